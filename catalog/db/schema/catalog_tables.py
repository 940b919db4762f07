"""Imported catalogs, their matches, and releases. ``catalog.db.views`` describes each column."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    DateTime,
    ForeignKey,
    ForeignKeyConstraint,
    Index,
    Integer,
    LargeBinary,
    Table,
    Text,
    func,
)
from sqlalchemy.dialects.postgresql import JSONB

from shortlist.catalog.db.schema.base import SCHEMA, Name, belongs_to, doubles, metadata, run_column


def _catalog_column() -> Column:
    owner = ForeignKey(f"{SCHEMA}.catalogs.name", ondelete="CASCADE")
    return Column("catalog", Name, owner, primary_key=True)


def _belongs_to_event() -> ForeignKeyConstraint:
    targets = [f"{SCHEMA}.catalog_events.{column}" for column in ("catalog", "name")]
    return ForeignKeyConstraint(["catalog", "event"], targets, ondelete="CASCADE")


catalogs = Table(
    "catalogs",
    metadata,
    Column("name", Name, primary_key=True),
    Column("kind", Text, nullable=False),
    Column("source", Text, nullable=False),
    Column("checksum", Text, nullable=False),
    Column("columns", JSONB, nullable=False),
    Column("imported", DateTime(timezone=True), nullable=False, server_default=func.now()),
)

catalog_events = Table(
    "catalog_events",
    metadata,
    _catalog_column(),
    Column("name", Name, primary_key=True),
    # As the file has it.
    Column("key", Name),
    *doubles("own_met", "own_precision"),
    Column("own_utc", DateTime(timezone=True)),
    *doubles("ra", "dec", "error_radius"),
    Column("precise", Boolean, nullable=False),
    Column("type", Text),
    *doubles("t90", "t90_start", "snr"),
    Column("url", Text),
    Column("original", JSONB, nullable=False),
    # Completed from every catalog with the same key, after each import.
    *doubles("met", "time_precision"),
    Column("time_utc", DateTime(timezone=True)),
    Column("time_from", Name),
    *doubles("covers_from", "covers_to"),
    # As the file has them, for a solar flare.
    *doubles("start_met", "stop_met"),
    Index("catalog_events_met", "met"),
    Index("catalog_events_key", "key"),
)

crossmatches = Table(
    "crossmatches",
    metadata,
    run_column(primary_key=True),
    _catalog_column(),
    *doubles("time_window", nullable=False),
    *doubles("max_separation", "max_level"),
    Index("crossmatches_catalog", "catalog"),
)

matches = Table(
    "matches",
    metadata,
    Column(
        "trigger_id",
        BigInteger,
        ForeignKey(f"{SCHEMA}.triggers.id", ondelete="CASCADE"),
        primary_key=True,
    ),
    Column("catalog", Name, primary_key=True),
    Column("event", Name, primary_key=True),
    Column("run", Name, nullable=False),
    Column("rule", Text, nullable=False),
    *doubles("time_offset", nullable=False),
    *doubles("separation", "credible_level", "chance_probability"),
    Column("positions_agree", Boolean),
    belongs_to("crossmatches", "run", "catalog"),
    _belongs_to_event(),
    Index("matches_run", "run", "catalog"),
    Index("matches_event", "catalog", "event"),
)

missed_events = Table(
    "missed_events",
    metadata,
    Column("run", Name, primary_key=True),
    Column("catalog", Name, primary_key=True),
    Column("event", Name, primary_key=True),
    Column("reason", Text, nullable=False),
    Column("detail", Text),
    belongs_to("crossmatches", "run", "catalog"),
    _belongs_to_event(),
    Index("missed_events_event", "catalog", "event"),
)

# A release outlives its run, so `run` is no foreign key.
releases = Table(
    "releases",
    metadata,
    Column("name", Name, primary_key=True),
    Column("version", Name, primary_key=True),
    Column("run", Name, nullable=False),
    Column("mock", Boolean, nullable=False),
    Column("description", Text),
    Column("created", DateTime(timezone=True), nullable=False),
    Column("candidates", Integer, nullable=False),
    Column("size", BigInteger, nullable=False),
    Column("sha256", Text, nullable=False),
)

# The archive in pieces, because one value can hold at most 1 GB and cannot be streamed.
release_parts = Table(
    "release_parts",
    metadata,
    Column("name", Name, primary_key=True),
    Column("version", Name, primary_key=True),
    Column("part", Integer, primary_key=True, autoincrement=False),
    Column("data", LargeBinary, nullable=False),
    belongs_to("releases", "name", "version"),
)
