"""What commands are doing, and what they have told the user's hooks."""

from sqlalchemy import (
    BigInteger,
    CheckConstraint,
    Column,
    DateTime,
    ForeignKey,
    ForeignKeyConstraint,
    Identity,
    Index,
    Integer,
    Table,
    Text,
    UniqueConstraint,
    func,
)
from sqlalchemy.dialects.postgresql import JSONB

from shortlist.catalog.db.schema.base import SCHEMA, Name, doubles, metadata

# A command holds the advisory lock (PROGRESS_LOCK, its row's id) for as long as it lives.
PROGRESS_LOCK = 0x534C_5052

# A new run is stored only with its first live time, so `run` is no foreign key. The rows speak of
# this server's sessions, and a backup leaves them out.
progress = Table(
    "progress",
    metadata,
    Column("id", Integer, Identity(cycle=True), primary_key=True),
    Column("run", Name, nullable=False),
    Column("stage", Text, nullable=False),
    Column("done", Integer),
    Column("total", Integer),
    Column("began", DateTime(timezone=True), nullable=False),
    Column("advanced", DateTime(timezone=True)),
    Column("next_look", DateTime(timezone=True)),
    Column("stuck", Text),
    Column("stuck_since", DateTime(timezone=True)),
    Column("error", Text),
)

# One row for each event and kind of hook. It has either a run or a follow-up, and goes with it.
notices = Table(
    "notices",
    metadata,
    Column("id", BigInteger, Identity(), primary_key=True),
    Column("hook", Text, nullable=False),
    Column("run", Name, ForeignKey(f"{SCHEMA}.runs.name", ondelete="CASCADE")),
    Column("candidate", Name),
    *doubles("start", "stop"),  # MET of the burst, by which it is known under any later name
    Column("followup", Name),
    Column("version", Integer),
    Column("message", JSONB, nullable=False),
    Column("state", Text, nullable=False, server_default="pending"),
    Column("attempts", Integer, nullable=False, server_default="0"),
    Column("error", Text),
    Column("updated", DateTime(timezone=True), nullable=False, server_default=func.now()),
    ForeignKeyConstraint(
        ["followup", "version"],
        [f"{SCHEMA}.followups.name", f"{SCHEMA}.followups.version"],
        ondelete="CASCADE",
    ),
    UniqueConstraint("followup", "version", "hook"),
    CheckConstraint("state IN ('pending', 'unconfirmed', 'sent')", name="state"),
    Index("notices_run", "run"),
)
