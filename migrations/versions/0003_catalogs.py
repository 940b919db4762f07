"""Imported catalogs, matches and releases."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import postgresql

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "catalogs",
        sa.Column("name", sa.Text(collation="C"), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("checksum", sa.Text(), nullable=False),
        sa.Column("columns", postgresql.JSONB(), nullable=False),
        sa.Column(
            "imported", sa.DateTime(timezone=True), server_default=sa.text("now()"), nullable=False
        ),
        sa.PrimaryKeyConstraint("name", name=op.f("catalogs_pkey")),
        schema="store",
    )
    op.create_table(
        "releases",
        sa.Column("name", sa.Text(collation="C"), nullable=False),
        sa.Column("version", sa.Text(collation="C"), nullable=False),
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("mock", sa.Boolean(), nullable=False),
        sa.Column("description", sa.Text(), nullable=True),
        sa.Column("created", sa.DateTime(timezone=True), nullable=False),
        sa.Column("candidates", sa.Integer(), nullable=False),
        sa.Column("size", sa.BigInteger(), nullable=False),
        sa.Column("sha256", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("name", "version", name=op.f("releases_pkey")),
        schema="store",
    )
    op.create_table(
        "catalog_events",
        sa.Column("catalog", sa.Text(collation="C"), nullable=False),
        sa.Column("name", sa.Text(collation="C"), nullable=False),
        sa.Column("key", sa.Text(collation="C"), nullable=True),
        sa.Column("own_met", sa.Double(), nullable=True),
        sa.Column("own_precision", sa.Double(), nullable=True),
        sa.Column("own_utc", sa.DateTime(timezone=True), nullable=True),
        sa.Column("ra", sa.Double(), nullable=True),
        sa.Column("dec", sa.Double(), nullable=True),
        sa.Column("error_radius", sa.Double(), nullable=True),
        sa.Column("precise", sa.Boolean(), nullable=False),
        sa.Column("type", sa.Text(), nullable=True),
        sa.Column("t90", sa.Double(), nullable=True),
        sa.Column("t90_start", sa.Double(), nullable=True),
        sa.Column("snr", sa.Double(), nullable=True),
        sa.Column("url", sa.Text(), nullable=True),
        sa.Column("original", postgresql.JSONB(), nullable=False),
        sa.Column("met", sa.Double(), nullable=True),
        sa.Column("time_precision", sa.Double(), nullable=True),
        sa.Column("time_utc", sa.DateTime(timezone=True), nullable=True),
        sa.Column("time_from", sa.Text(collation="C"), nullable=True),
        sa.Column("covers_from", sa.Double(), nullable=True),
        sa.Column("covers_to", sa.Double(), nullable=True),
        sa.ForeignKeyConstraint(
            ["catalog"],
            ["store.catalogs.name"],
            name=op.f("catalog_events_catalogs_catalog_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("catalog", "name", name=op.f("catalog_events_pkey")),
        schema="store",
    )
    op.create_index("catalog_events_key", "catalog_events", ["key"], unique=False, schema="store")
    op.create_index("catalog_events_met", "catalog_events", ["met"], unique=False, schema="store")
    op.create_table(
        "crossmatches",
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("catalog", sa.Text(collation="C"), nullable=False),
        sa.Column("time_window", sa.Double(), nullable=False),
        sa.Column("max_separation", sa.Double(), nullable=True),
        sa.Column("max_level", sa.Double(), nullable=True),
        sa.ForeignKeyConstraint(
            ["catalog"],
            ["store.catalogs.name"],
            name=op.f("crossmatches_catalogs_catalog_fkey"),
            ondelete="CASCADE",
        ),
        sa.ForeignKeyConstraint(
            ["run"],
            ["store.runs.name"],
            name=op.f("crossmatches_runs_run_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("run", "catalog", name=op.f("crossmatches_pkey")),
        schema="store",
    )
    op.create_index(
        "crossmatches_catalog", "crossmatches", ["catalog"], unique=False, schema="store"
    )
    op.create_table(
        "release_parts",
        sa.Column("name", sa.Text(collation="C"), nullable=False),
        sa.Column("version", sa.Text(collation="C"), nullable=False),
        sa.Column("part", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(
            ["name", "version"],
            ["store.releases.name", "store.releases.version"],
            name=op.f("release_parts_releases_name_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("name", "version", "part", name=op.f("release_parts_pkey")),
        schema="store",
    )
    op.create_table(
        "missed_events",
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("catalog", sa.Text(collation="C"), nullable=False),
        sa.Column("event", sa.Text(collation="C"), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("detail", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(
            ["catalog", "event"],
            ["store.catalog_events.catalog", "store.catalog_events.name"],
            name=op.f("missed_events_catalog_events_catalog_fkey"),
            ondelete="CASCADE",
        ),
        sa.ForeignKeyConstraint(
            ["run", "catalog"],
            ["store.crossmatches.run", "store.crossmatches.catalog"],
            name=op.f("missed_events_crossmatches_run_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("run", "catalog", "event", name=op.f("missed_events_pkey")),
        schema="store",
    )
    op.create_index(
        "missed_events_event", "missed_events", ["catalog", "event"], unique=False, schema="store"
    )
    op.create_table(
        "matches",
        sa.Column("trigger_id", sa.BigInteger(), nullable=False),
        sa.Column("catalog", sa.Text(collation="C"), nullable=False),
        sa.Column("event", sa.Text(collation="C"), nullable=False),
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("rule", sa.Text(), nullable=False),
        sa.Column("time_offset", sa.Double(), nullable=False),
        sa.Column("separation", sa.Double(), nullable=True),
        sa.Column("credible_level", sa.Double(), nullable=True),
        sa.Column("chance_probability", sa.Double(), nullable=True),
        sa.ForeignKeyConstraint(
            ["catalog", "event"],
            ["store.catalog_events.catalog", "store.catalog_events.name"],
            name=op.f("matches_catalog_events_catalog_fkey"),
            ondelete="CASCADE",
        ),
        sa.ForeignKeyConstraint(
            ["run", "catalog"],
            ["store.crossmatches.run", "store.crossmatches.catalog"],
            name=op.f("matches_crossmatches_run_fkey"),
            ondelete="CASCADE",
        ),
        sa.ForeignKeyConstraint(
            ["trigger_id"],
            ["store.triggers.id"],
            name=op.f("matches_triggers_trigger_id_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("trigger_id", "catalog", "event", name=op.f("matches_pkey")),
        schema="store",
    )
    op.create_index("matches_event", "matches", ["catalog", "event"], unique=False, schema="store")
    op.create_index("matches_run", "matches", ["run", "catalog"], unique=False, schema="store")
