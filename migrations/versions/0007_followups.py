"""Follow-ups of outside events, with their candidates and upper limits."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import postgresql

revision = "0007"
down_revision = "0006"


def _key() -> list[sa.Column]:
    return [
        sa.Column("name", sa.Text(collation="C"), nullable=False),
        sa.Column("version", sa.Integer(), autoincrement=False, nullable=False),
    ]


def _doubles(*names: str, nullable: bool = True) -> list[sa.Column]:
    return [sa.Column(name, sa.Double(), nullable=nullable) for name in names]


def _of_followup(table: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint(
        ["name", "version"],
        ["store.followups.name", "store.followups.version"],
        name=op.f(f"{table}_followups_name_fkey"),
        ondelete="CASCADE",
    )


def upgrade() -> None:
    op.create_table(
        "followups",
        *_key(),
        sa.Column("is_latest", sa.Boolean(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text()),
        sa.Column("waiting", sa.Boolean(), nullable=False),
        sa.Column("mock", sa.Boolean(), nullable=False),
        sa.Column("event", sa.Text()),
        sa.Column("catalog", sa.Text(collation="C")),
        sa.Column("time_utc", sa.DateTime(timezone=True)),
        *_doubles("met"),
        *_doubles("before", "after", nullable=False),
        sa.Column("sky_from", sa.Text()),
        *_doubles("ra", "dec", "radius", "area50", "area90", "distance", "event_far_per_year"),
        *_doubles("visible", "livetime"),
        sa.Column("detectors", sa.SmallInteger()),
        sa.Column("request", postgresql.JSONB(), nullable=False),
        sa.Column("question", sa.Text(), nullable=False),
        sa.Column("files", sa.Text()),
        sa.Column("code_version", sa.Text()),
        sa.Column("science_digest", sa.Text()),
        sa.Column(
            "created", sa.DateTime(timezone=True), server_default=sa.text("now()"), nullable=False
        ),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        sa.CheckConstraint(
            "name ~ '^[A-Za-z0-9][A-Za-z0-9._-]*$'", name=op.f("followups_name_check")
        ),
        sa.PrimaryKeyConstraint("name", "version", name=op.f("followups_pkey")),
        schema="store",
    )
    op.create_index(
        "followups_latest",
        "followups",
        ["name"],
        unique=True,
        schema="store",
        postgresql_where=sa.text("is_latest"),
    )
    op.create_index("followups_met", "followups", ["met"], schema="store")
    op.create_table(
        "followup_candidates",
        *_key(),
        sa.Column("number", sa.SmallInteger(), autoincrement=False, nullable=False),
        sa.Column("time_utc", sa.DateTime(timezone=True), nullable=False),
        *_doubles("met", "time_offset", "duration", "snr", "log_bayes", nullable=False),
        *_doubles("overlap", "p_value"),
        sa.Column("p_is_limit", sa.Boolean()),
        sa.Column("background", sa.Text()),
        sa.Column("windows", sa.Integer()),
        *_doubles("far_per_year", "joint_far_per_year"),
        sa.Column("joint_far_is_limit", sa.Boolean()),
        sa.Column("joint_note", sa.Text()),
        *_doubles("ra", "dec", "area90", "epeak", "fluence", "bayes_earth", "bayes_sun"),
        _of_followup("followup_candidates"),
        sa.PrimaryKeyConstraint("name", "version", "number", name=op.f("followup_candidates_pkey")),
        schema="store",
    )
    op.create_table(
        "upper_limits",
        *_key(),
        sa.Column("spectrum", sa.Text(), nullable=False),
        *_doubles("duration", nullable=False),
        *_doubles("flux_limit", "flux_limit_90", "luminosity_limit"),
        _of_followup("upper_limits"),
        sa.PrimaryKeyConstraint(
            "name", "version", "spectrum", "duration", name=op.f("upper_limits_pkey")
        ),
        schema="store",
    )
