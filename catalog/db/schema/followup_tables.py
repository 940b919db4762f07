"""Follow-ups of outside events. ``catalog.db.views`` describes each column."""

from sqlalchemy import (
    Boolean,
    CheckConstraint,
    Column,
    DateTime,
    Double,
    Index,
    Integer,
    LargeBinary,
    SmallInteger,
    Table,
    Text,
    func,
    text,
)
from sqlalchemy.dialects.postgresql import JSONB

from shortlist.catalog.db.schema.base import Name, belongs_to, code_columns, doubles, metadata


def _key() -> list[Column]:
    version = Column("version", Integer, primary_key=True, autoincrement=False)
    return [Column("name", Name, primary_key=True), version]


# A follow-up outlives its catalog, so `catalog` is no foreign key.
followups = Table(
    "followups",
    metadata,
    *_key(),
    Column("is_latest", Boolean, nullable=False),
    Column("state", Text, nullable=False),
    Column("reason", Text),
    Column("waiting", Boolean, nullable=False),
    Column("mock", Boolean, nullable=False),
    Column("event", Text),
    Column("catalog", Name),
    Column("time_utc", DateTime(timezone=True)),
    *doubles("met"),
    *doubles("before", "after", nullable=False),
    Column("sky_from", Text),
    *doubles("ra", "dec", "radius", "area50", "area90", "distance", "event_far_per_year"),
    *doubles("visible", "livetime"),
    Column("detectors", SmallInteger),
    Column("request", JSONB, nullable=False),  # what it takes to ask again, beside `data`
    Column("question", Text, nullable=False),  # a digest of the event, the window and the settings
    Column("files", Text),  # a digest of the files; NULL if they are to be tried again
    *code_columns(),
    Column("created", DateTime(timezone=True), nullable=False, server_default=func.now()),
    Column("data", LargeBinary, nullable=False),
    CheckConstraint("name ~ '^[A-Za-z0-9][A-Za-z0-9._-]*$'", name="name"),
    Index("followups_latest", "name", unique=True, postgresql_where=text("is_latest")),
    Index("followups_met", "met"),
)

followup_candidates = Table(
    "followup_candidates",
    metadata,
    *_key(),
    Column("number", SmallInteger, primary_key=True, autoincrement=False),
    Column("time_utc", DateTime(timezone=True), nullable=False),
    *doubles("met", "time_offset", "duration", "snr", "log_bayes", nullable=False),
    *doubles("overlap", "p_value"),
    Column("p_is_limit", Boolean),
    Column("background", Text),
    Column("windows", Integer),
    *doubles("far_per_year", "joint_far_per_year"),
    Column("joint_far_is_limit", Boolean),
    Column("joint_note", Text),
    *doubles("ra", "dec", "area90", "epeak", "fluence", "bayes_earth", "bayes_sun"),
    belongs_to("followups", "name", "version"),
)

upper_limits = Table(
    "upper_limits",
    metadata,
    *_key(),
    Column("spectrum", Text, primary_key=True),
    Column("duration", Double, primary_key=True),
    *doubles("flux_limit", "flux_limit_90", "luminosity_limit"),
    belongs_to("followups", "name", "version"),
)
