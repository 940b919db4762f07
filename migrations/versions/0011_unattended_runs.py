"""Accepted gaps, the progress of commands, and the notices for users' hooks."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0011"
down_revision = "0010"


def upgrade() -> None:
    moment, name = sa.DateTime(timezone=True), sa.Text(collation="C")
    op.add_column("segments", sa.Column("accepted", moment), schema="store")
    op.add_column("segments", sa.Column("accepted_note", sa.Text()), schema="store")
    op.create_table(
        "progress",
        sa.Column("id", sa.Integer(), sa.Identity(cycle=True), nullable=False),
        sa.Column("run", name, nullable=False),
        sa.Column("stage", sa.Text(), nullable=False),
        sa.Column("done", sa.Integer()),
        sa.Column("total", sa.Integer()),
        sa.Column("began", moment, nullable=False),
        sa.Column("advanced", moment),
        sa.Column("next_look", moment),
        sa.Column("stuck", sa.Text()),
        sa.Column("stuck_since", moment),
        sa.Column("error", sa.Text()),
        sa.PrimaryKeyConstraint("id", name=op.f("progress_pkey")),
        schema="store",
    )
    op.create_table(
        "notices",
        sa.Column("id", sa.BigInteger(), sa.Identity(), nullable=False),
        sa.Column("hook", sa.Text(), nullable=False),
        sa.Column("run", name),
        sa.Column("candidate", name),
        sa.Column("start", sa.Double()),
        sa.Column("stop", sa.Double()),
        sa.Column("followup", name),
        sa.Column("version", sa.Integer()),
        sa.Column("message", JSONB(), nullable=False),
        sa.Column("state", sa.Text(), server_default="pending", nullable=False),
        sa.Column("attempts", sa.Integer(), server_default="0", nullable=False),
        sa.Column("error", sa.Text()),
        sa.Column("updated", moment, server_default=sa.text("now()"), nullable=False),
        sa.CheckConstraint(
            "state IN ('pending', 'unconfirmed', 'sent')", name=op.f("notices_state_check")
        ),
        sa.ForeignKeyConstraint(
            ["run"], ["store.runs.name"], name=op.f("notices_runs_run_fkey"), ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(
            ["followup", "version"],
            ["store.followups.name", "store.followups.version"],
            name=op.f("notices_followups_followup_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("notices_pkey")),
        sa.UniqueConstraint(
            "followup", "version", "hook", name=op.f("notices_followup_version_hook_key")
        ),
        schema="store",
    )
    op.create_index("notices_run", "notices", ["run"], schema="store")
