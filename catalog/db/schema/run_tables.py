"""Runs, and what they read and covered. ``catalog.db.views`` describes each column."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    CheckConstraint,
    Column,
    DateTime,
    Identity,
    Index,
    Integer,
    SmallInteger,
    Table,
    Text,
    func,
    text,
)
from sqlalchemy.dialects.postgresql import JSONB

from shortlist.catalog.db.schema.base import (
    Name,
    belongs_to,
    code_columns,
    doubles,
    metadata,
    run_column,
)

runs = Table(
    "runs",
    metadata,
    Column("name", Name, primary_key=True),
    Column("mock", Boolean, nullable=False),
    Column("state", Text, nullable=False, server_default="running"),
    Column("config", JSONB, nullable=False),
    Column("seed", BigInteger, nullable=False),
    Column("code_version", Text, nullable=False),
    Column("bank_digest", Text, nullable=False),
    Column("source", JSONB, nullable=False, server_default="{}"),
    Column("options", JSONB, nullable=False, server_default="{}"),
    Column("excluded", JSONB, nullable=False, server_default="[]"),
    Column("background_excluded", JSONB, nullable=False, server_default="[]"),
    *doubles("span_start", "span_stop"),
    Column("created", DateTime(timezone=True), nullable=False, server_default=func.now()),
    Column("updated", DateTime(timezone=True), nullable=False, server_default=func.now()),
    CheckConstraint("name ~ '^[A-Za-z0-9][A-Za-z0-9._-]*$'", name="name"),
)

segments = Table(
    "segments",
    metadata,
    run_column(primary_key=True),
    Column("segment", Integer, primary_key=True, autoincrement=False),
    *doubles("start", "stop", nullable=False),
    Column("state", Text, nullable=False),
    Column("fingerprint", Text),
    Column("error", Text),
    Column("warnings", JSONB, nullable=False, server_default="[]"),
    *code_columns(),
    *doubles("shower_share"),
    Column("accepted", DateTime(timezone=True)),
    Column("accepted_note", Text),
)

inputs = Table(
    "inputs",
    metadata,
    Column("id", BigInteger, Identity(), primary_key=True),
    run_column(),
    Column("segment", Integer),  # NULL for a file too broken to tell its time
    Column("location", Text, nullable=False),
    Column("content", Text, nullable=False),
    Column("detector", SmallInteger),
    *doubles("start", "stop"),
    Column("size", BigInteger),
    Column("checksum", Text),
    Column("error", Text),
    Column("trigger_name", Text),
    *doubles("trigger_met", "onboard_sigma"),
    belongs_to("segments", "run", "segment"),
    Index("inputs_segment", "run", "segment"),
    Index(
        "inputs_trigger", "run", "trigger_name", postgresql_where=text("trigger_name IS NOT NULL")
    ),
)

passes = Table(
    "passes",
    metadata,
    Column("run", Name, primary_key=True),
    Column("segment", Integer, primary_key=True),
    Column("kind", Text, primary_key=True),
    Column("pass_index", Integer, primary_key=True),
    *doubles("livetime", nullable=False),
    *code_columns(),
    belongs_to("segments", "run", "segment"),
    CheckConstraint("kind IN ('search', 'slide', 'simulation', 'injection')", name="kind"),
)

coverage = Table(
    "coverage",
    metadata,
    Column("run", Name, nullable=False),
    Column("segment", Integer, nullable=False),
    *doubles("start", "stop", nullable=False),
    Column("detectors", SmallInteger, nullable=False),
    *doubles("earth_ra", "earth_dec", "earth_radius", "flux_limit"),
    belongs_to("segments", "run", "segment"),
    Index("coverage_segment", "run", "segment"),
    Index("coverage_start", "start"),
)

losses = Table(
    "losses",
    metadata,
    Column("run", Name, nullable=False),
    Column("segment", Integer, nullable=False),
    *doubles("start", "stop", nullable=False),
    Column("reason", Text, nullable=False),
    Column("detector", SmallInteger),
    belongs_to("segments", "run", "segment"),
    Index("losses_segment", "run", "segment"),
    Index("losses_start", "start"),
)

# Facts about this one database, such as the digest of its views. A backup leaves them out.
housekeeping = Table(
    "housekeeping",
    metadata,
    Column("key", Text, primary_key=True),
    Column("value", Text, nullable=False),
)
