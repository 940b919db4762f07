"""The start and end of a solar flare. A stored list gets them when it is imported again."""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    for name in ("start_met", "stop_met"):
        op.add_column("catalog_events", sa.Column(name, sa.Double()), schema="store")
