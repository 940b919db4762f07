"""Runs, their segments and their triggers."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects import postgresql

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "housekeeping",
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("value", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("key", name=op.f("housekeeping_pkey")),
        schema="store",
    )
    op.create_table(
        "runs",
        sa.Column("name", sa.Text(collation="C"), nullable=False),
        sa.Column("mock", sa.Boolean(), nullable=False),
        sa.Column("state", sa.Text(), server_default="running", nullable=False),
        sa.Column("config", postgresql.JSONB(), nullable=False),
        sa.Column("seed", sa.BigInteger(), nullable=False),
        sa.Column("code_version", sa.Text(), nullable=False),
        sa.Column("bank_digest", sa.Text(), nullable=False),
        sa.Column("source", postgresql.JSONB(), server_default="{}", nullable=False),
        sa.Column("options", postgresql.JSONB(), server_default="{}", nullable=False),
        sa.Column("excluded", postgresql.JSONB(), server_default="[]", nullable=False),
        sa.Column("background_excluded", postgresql.JSONB(), server_default="[]", nullable=False),
        sa.Column("span_start", sa.Double(), nullable=True),
        sa.Column("span_stop", sa.Double(), nullable=True),
        sa.Column(
            "created", sa.DateTime(timezone=True), server_default=sa.text("now()"), nullable=False
        ),
        sa.Column(
            "updated", sa.DateTime(timezone=True), server_default=sa.text("now()"), nullable=False
        ),
        sa.CheckConstraint("name ~ '^[A-Za-z0-9][A-Za-z0-9._-]*$'", name=op.f("runs_name_check")),
        sa.PrimaryKeyConstraint("name", name=op.f("runs_pkey")),
        schema="store",
    )
    op.create_table(
        "segments",
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("segment", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("start", sa.Double(), nullable=False),
        sa.Column("stop", sa.Double(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("fingerprint", sa.Text(), nullable=True),
        sa.Column("error", sa.Text(), nullable=True),
        sa.Column("warnings", postgresql.JSONB(), server_default="[]", nullable=False),
        sa.ForeignKeyConstraint(
            ["run"], ["store.runs.name"], name=op.f("segments_runs_run_fkey"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("run", "segment", name=op.f("segments_pkey")),
        schema="store",
    )
    op.create_table(
        "coverage",
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("segment", sa.Integer(), nullable=False),
        sa.Column("start", sa.Double(), nullable=False),
        sa.Column("stop", sa.Double(), nullable=False),
        sa.Column("detectors", sa.SmallInteger(), nullable=False),
        sa.Column("earth_ra", sa.Double(), nullable=True),
        sa.Column("earth_dec", sa.Double(), nullable=True),
        sa.Column("earth_radius", sa.Double(), nullable=True),
        sa.Column("flux_limit", sa.Double(), nullable=True),
        sa.ForeignKeyConstraint(
            ["run", "segment"],
            ["store.segments.run", "store.segments.segment"],
            name=op.f("coverage_segments_run_fkey"),
            ondelete="CASCADE",
        ),
        schema="store",
    )
    op.create_index(
        "coverage_segment", "coverage", ["run", "segment"], unique=False, schema="store"
    )
    op.create_index("coverage_start", "coverage", ["start"], unique=False, schema="store")
    op.create_table(
        "inputs",
        sa.Column("id", sa.BigInteger(), sa.Identity(always=False), nullable=False),
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("segment", sa.Integer(), nullable=True),
        sa.Column("location", sa.Text(), nullable=False),
        sa.Column("content", sa.Text(), nullable=False),
        sa.Column("detector", sa.SmallInteger(), nullable=True),
        sa.Column("start", sa.Double(), nullable=True),
        sa.Column("stop", sa.Double(), nullable=True),
        sa.Column("size", sa.BigInteger(), nullable=True),
        sa.Column("checksum", sa.Text(), nullable=True),
        sa.Column("error", sa.Text(), nullable=True),
        sa.Column("trigger_name", sa.Text(), nullable=True),
        sa.Column("trigger_met", sa.Double(), nullable=True),
        sa.Column("onboard_sigma", sa.Double(), nullable=True),
        sa.ForeignKeyConstraint(
            ["run", "segment"],
            ["store.segments.run", "store.segments.segment"],
            name=op.f("inputs_segments_run_fkey"),
            ondelete="CASCADE",
        ),
        sa.ForeignKeyConstraint(
            ["run"], ["store.runs.name"], name=op.f("inputs_runs_run_fkey"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("inputs_pkey")),
        schema="store",
    )
    op.create_index("inputs_segment", "inputs", ["run", "segment"], unique=False, schema="store")
    op.create_index(
        "inputs_trigger",
        "inputs",
        ["run", "trigger_name"],
        unique=False,
        schema="store",
        postgresql_where=sa.text("trigger_name IS NOT NULL"),
    )
    op.create_table(
        "losses",
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("segment", sa.Integer(), nullable=False),
        sa.Column("start", sa.Double(), nullable=False),
        sa.Column("stop", sa.Double(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("detector", sa.SmallInteger(), nullable=True),
        sa.ForeignKeyConstraint(
            ["run", "segment"],
            ["store.segments.run", "store.segments.segment"],
            name=op.f("losses_segments_run_fkey"),
            ondelete="CASCADE",
        ),
        schema="store",
    )
    op.create_index("losses_segment", "losses", ["run", "segment"], unique=False, schema="store")
    op.create_index("losses_start", "losses", ["start"], unique=False, schema="store")
    op.create_table(
        "passes",
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("segment", sa.Integer(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("pass_index", sa.Integer(), nullable=False),
        sa.Column("livetime", sa.Double(), nullable=False),
        sa.CheckConstraint(
            "kind IN ('search', 'slide', 'simulation', 'injection')", name=op.f("passes_kind_check")
        ),
        sa.ForeignKeyConstraint(
            ["run", "segment"],
            ["store.segments.run", "store.segments.segment"],
            name=op.f("passes_segments_run_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("run", "segment", "kind", "pass_index", name=op.f("passes_pkey")),
        schema="store",
    )
    op.create_table(
        "triggers",
        sa.Column("id", sa.BigInteger(), sa.Identity(always=False), nullable=False),
        sa.Column("run", sa.Text(collation="C"), nullable=False),
        sa.Column("segment", sa.Integer(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("pass_index", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(collation="C"), nullable=False),
        sa.Column("time_utc", sa.DateTime(timezone=True), nullable=False),
        sa.Column("met", sa.Double(), nullable=False),
        sa.Column("duration", sa.Double(), nullable=False),
        sa.Column("snr", sa.Double(), nullable=False),
        sa.Column("snr_raw", sa.Double(), nullable=False),
        sa.Column("template", sa.Integer(), nullable=False),
        sa.Column("detectors", sa.SmallInteger(), nullable=False),
        sa.Column("drift_mean", sa.Double(), nullable=False),
        sa.Column("drift_sigma", sa.Double(), nullable=False),
        sa.Column("emission_start", sa.Double(), nullable=False),
        sa.Column("emission_stop", sa.Double(), nullable=False),
        sa.Column("saturated", sa.Boolean(), server_default=sa.text("false"), nullable=False),
        sa.Column("vetoed_by", sa.Text(), nullable=True),
        sa.Column("clustered_into", sa.Text(collation="C"), nullable=True),
        sa.Column(
            "is_candidate",
            sa.Boolean(),
            sa.Computed(
                "kind = 'search' AND vetoed_by IS NULL AND clustered_into IS NULL", persisted=True
            ),
            nullable=False,
        ),
        sa.Column("veto_contaminant", sa.Double(), nullable=True),
        sa.Column("veto_single_detector", sa.Double(), nullable=True),
        sa.Column("veto_timing_glitch", sa.Double(), nullable=True),
        sa.Column("veto_particle", sa.Double(), nullable=True),
        sa.Column("veto_occultation", sa.Double(), nullable=True),
        sa.Column("bgo_excess", postgresql.ARRAY(sa.Double()), nullable=True),
        sa.Column("quick_ra", sa.Double(), nullable=True),
        sa.Column("quick_dec", sa.Double(), nullable=True),
        sa.Column("quick_epeak", sa.Double(), nullable=True),
        sa.Column("quick_bayes_earth", sa.Double(), nullable=True),
        sa.Column("quick_bayes_sun", sa.Double(), nullable=True),
        sa.Column("quick_log_evidence", sa.Double(), nullable=True),
        sa.Column("log_bayes", sa.Double(), nullable=True),
        sa.Column("no_position", sa.Text(), nullable=True),
        sa.Column("ra", sa.Double(), nullable=True),
        sa.Column("dec", sa.Double(), nullable=True),
        sa.Column("epeak", sa.Double(), nullable=True),
        sa.Column("bayes_earth", sa.Double(), nullable=True),
        sa.Column("bayes_sun", sa.Double(), nullable=True),
        sa.Column("area50", sa.Double(), nullable=True),
        sa.Column("area90", sa.Double(), nullable=True),
        sa.Column("epeak_low", sa.Double(), nullable=True),
        sa.Column("epeak_high", sa.Double(), nullable=True),
        sa.Column("alpha", sa.Double(), nullable=True),
        sa.Column("alpha_low", sa.Double(), nullable=True),
        sa.Column("alpha_high", sa.Double(), nullable=True),
        sa.Column("beta", sa.Double(), nullable=True),
        sa.Column("beta_low", sa.Double(), nullable=True),
        sa.Column("beta_high", sa.Double(), nullable=True),
        sa.Column("flux", sa.Double(), nullable=True),
        sa.Column("flux_low", sa.Double(), nullable=True),
        sa.Column("flux_high", sa.Double(), nullable=True),
        sa.Column("fluence", sa.Double(), nullable=True),
        sa.Column("fluence_low", sa.Double(), nullable=True),
        sa.Column("fluence_high", sa.Double(), nullable=True),
        sa.Column("t50", sa.Double(), nullable=True),
        sa.Column("t50_error", sa.Double(), nullable=True),
        sa.Column("t90", sa.Double(), nullable=True),
        sa.Column("t90_error", sa.Double(), nullable=True),
        sa.Column("t90_start", sa.Double(), nullable=True),
        sa.Column("peak_flux", sa.Double(), nullable=True),
        sa.Column("peak_flux_error", sa.Double(), nullable=True),
        sa.Column("score", sa.Double(), nullable=True),
        sa.Column("far_per_year", sa.Double(), nullable=True),
        sa.Column("far_is_limit", sa.Boolean(), nullable=True),
        sa.Column("p_astro", sa.Double(), nullable=True),
        sa.Column("p_astro_low", sa.Double(), nullable=True),
        sa.Column("p_astro_high", sa.Double(), nullable=True),
        sa.Column("p_astro_note", sa.Text(), nullable=True),
        sa.Column("class", sa.Text(), nullable=True),
        sa.Column("group_leader", sa.Text(collation="C"), nullable=True),
        sa.Column("in_short_selection", sa.Boolean(), nullable=True),
        sa.Column("short_far_per_year", sa.Double(), nullable=True),
        sa.Column("short_far_is_limit", sa.Boolean(), nullable=True),
        sa.Column("short_p_astro", sa.Double(), nullable=True),
        sa.Column("gbm_trigger", sa.Text(collation="C"), nullable=True),
        sa.Column("known", sa.Boolean(), nullable=True),
        sa.ForeignKeyConstraint(
            ["run", "segment", "kind", "pass_index"],
            [
                "store.passes.run",
                "store.passes.segment",
                "store.passes.kind",
                "store.passes.pass_index",
            ],
            name=op.f("triggers_passes_run_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("triggers_pkey")),
        sa.UniqueConstraint(
            "run", "kind", "pass_index", "met", name=op.f("triggers_run_kind_pass_index_met_key")
        ),
        schema="store",
    )
    op.create_index(
        "candidates_far",
        "triggers",
        [sa.literal_column("far_per_year DESC NULLS FIRST"), "snr", "met", "run"],
        unique=False,
        schema="store",
        postgresql_include=[
            "p_astro",
            "duration",
            "epeak",
            "ra",
            "dec",
            "bayes_earth",
            "bayes_sun",
            "area90",
            "class",
            "known",
            "in_short_selection",
        ],
        postgresql_where=sa.text("is_candidate"),
    )
    op.create_index(
        "candidates_met",
        "triggers",
        ["met", "run"],
        unique=False,
        schema="store",
        postgresql_include=[
            "snr",
            "p_astro",
            "far_per_year",
            "duration",
            "epeak",
            "ra",
            "dec",
            "bayes_earth",
            "bayes_sun",
            "area90",
            "class",
            "known",
            "in_short_selection",
        ],
        postgresql_where=sa.text("is_candidate"),
    )
    op.create_index(
        "candidates_order",
        "triggers",
        ["snr", "met", "run"],
        unique=False,
        schema="store",
        postgresql_where=sa.text("is_candidate"),
    )
    op.create_index(
        "candidates_p_astro",
        "triggers",
        [sa.literal_column("p_astro NULLS FIRST"), "snr", "met", "run"],
        unique=False,
        schema="store",
        postgresql_include=[
            "far_per_year",
            "duration",
            "epeak",
            "ra",
            "dec",
            "bayes_earth",
            "bayes_sun",
            "area90",
            "class",
            "known",
            "in_short_selection",
        ],
        postgresql_where=sa.text("is_candidate"),
    )
    op.create_index(
        "candidates_sky",
        "triggers",
        ["dec", "ra"],
        unique=False,
        schema="store",
        postgresql_include=[
            "run",
            "met",
            "snr",
            "p_astro",
            "far_per_year",
            "duration",
            "epeak",
            "bayes_earth",
            "bayes_sun",
            "area90",
            "class",
            "known",
            "in_short_selection",
        ],
        postgresql_where=sa.text("is_candidate"),
    )
    op.create_index(
        "candidates_snr",
        "triggers",
        ["snr", "met", "run"],
        unique=False,
        schema="store",
        postgresql_include=[
            "p_astro",
            "far_per_year",
            "duration",
            "epeak",
            "ra",
            "dec",
            "bayes_earth",
            "bayes_sun",
            "area90",
            "class",
            "known",
            "in_short_selection",
        ],
        postgresql_where=sa.text("is_candidate"),
    )
    op.create_index(
        "candidates_tally",
        "triggers",
        ["run", "class", "known", "in_short_selection"],
        unique=False,
        schema="store",
        postgresql_where=sa.text("is_candidate"),
    )
    op.create_index(
        "candidates_time",
        "triggers",
        ["time_utc"],
        unique=False,
        schema="store",
        postgresql_where=sa.text("is_candidate"),
    )
    op.create_index(
        "triggers_gbm_trigger",
        "triggers",
        ["gbm_trigger"],
        unique=False,
        schema="store",
        postgresql_where=sa.text("gbm_trigger IS NOT NULL"),
    )
    op.create_index("triggers_name", "triggers", ["name", "run"], unique=False, schema="store")
    op.create_index(
        "triggers_segment",
        "triggers",
        ["run", "segment", "kind", "pass_index"],
        unique=False,
        schema="store",
    )
    op.create_index(
        "triggers_snr",
        "triggers",
        ["snr", "met", "run", "kind", "pass_index"],
        unique=False,
        schema="store",
        postgresql_include=["vetoed_by"],
    )
    op.create_table(
        "details",
        sa.Column("trigger_id", sa.BigInteger(), nullable=False),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(
            ["trigger_id"],
            ["store.triggers.id"],
            name=op.f("details_triggers_trigger_id_fkey"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("trigger_id", name=op.f("details_pkey")),
        schema="store",
    )
