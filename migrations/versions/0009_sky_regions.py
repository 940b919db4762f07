"""Credible levels that SQL can read. ``catalog.db.migrate`` fills them in for stored sky maps."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    op.create_table(
        "sky_regions",
        sa.Column("trigger_id", sa.BigInteger(), autoincrement=False, nullable=False),
        *(sa.Column(name, sa.Double(), nullable=False) for name in ("met", "ra", "dec", "scale")),
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("cells", sa.LargeBinary(), nullable=False),
        sa.Column("levels", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(
            ["trigger_id"],
            ["store.triggers.id"],
            name=op.f("sky_regions_triggers_trigger_id_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("trigger_id", name=op.f("sky_regions_pkey")),
        schema="store",
    )
    op.create_index("sky_regions_met", "sky_regions", ["met", "run"], unique=True, schema="store")
