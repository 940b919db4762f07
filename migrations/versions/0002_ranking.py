"""Rankings and injections."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import postgresql

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "rankings",
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("selection", sa.Text(), nullable=False),
        sa.Column("ranking", sa.Text(), nullable=False),
        sa.Column("background", sa.Text(), nullable=True),
        sa.Column("livetime", sa.Double(), nullable=False),
        sa.Column("background_livetime", sa.Double(), nullable=False),
        sa.Column("candidates", sa.Integer(), nullable=False),
        sa.Column("background_events", sa.Integer(), nullable=False),
        sa.Column("signals", sa.Double(), nullable=True),
        sa.Column("signals_low", sa.Double(), nullable=True),
        sa.Column("signals_high", sa.Double(), nullable=True),
        sa.Column("note", sa.Text(), nullable=True),
        sa.Column("chosen", postgresql.JSONB(), nullable=False),
        sa.Column("curves", postgresql.JSONB(), nullable=False),
        sa.ForeignKeyConstraint(
            ["run"], ["store.runs.name"], name=op.f("rankings_runs_run_fkey"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("run", "selection", name=op.f("rankings_pkey")),
        schema="store",
    )
    op.create_table(
        "injections",
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("segment", sa.Integer(), nullable=False),
        sa.Column("kind", sa.Text(), server_default="injection", nullable=False),
        sa.Column("pass_index", sa.Integer(), nullable=False),
        sa.Column("met", sa.Double(), nullable=False),
        sa.Column("duration", sa.Double(), nullable=False),
        sa.Column("shape", sa.Text(), nullable=False),
        sa.Column("ra", sa.Double(), nullable=True),
        sa.Column("dec", sa.Double(), nullable=True),
        sa.Column("alpha", sa.Double(), nullable=False),
        sa.Column("beta", sa.Double(), nullable=False),
        sa.Column("epeak", sa.Double(), nullable=False),
        sa.Column("flux", sa.Double(), nullable=False),
        sa.Column("fluence", sa.Double(), nullable=False),
        sa.Column("ideal_snr", sa.Double(), nullable=False),
        sa.Column("onboard_sigma", sa.Double(), nullable=True),
        sa.Column("onboard_triggered", sa.Boolean(), nullable=True),
        sa.Column("outcome", sa.Text(), nullable=True),
        sa.Column("vetoed_by", sa.Text(), nullable=True),
        sa.Column("found_met", sa.Double(), nullable=True),
        sa.Column("found_duration", sa.Double(), nullable=True),
        sa.Column("snr", sa.Double(), nullable=True),
        sa.Column("score", sa.Double(), nullable=True),
        sa.Column("far_per_year", sa.Double(), nullable=True),
        sa.Column("far_is_limit", sa.Boolean(), nullable=True),
        sa.ForeignKeyConstraint(
            ["run", "segment", "kind", "pass_index"],
            [
                "store.passes.run",
                "store.passes.segment",
                "store.passes.kind",
                "store.passes.pass_index",
            ],
            name=op.f("injections_passes_run_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint(
            "run", "segment", "kind", "pass_index", "met", name=op.f("injections_pkey")
        ),
        schema="store",
    )
