"""Triggers of every kind. ``catalog.columns`` describes each column."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Computed,
    DateTime,
    Double,
    ForeignKey,
    Identity,
    Index,
    Integer,
    LargeBinary,
    SmallInteger,
    Table,
    Text,
    UniqueConstraint,
    false,
    text,
)
from sqlalchemy.dialects.postgresql import ARRAY

from catalog.schema.base import SCHEMA, Name, belongs_to, doubles, metadata

triggers = Table(
    "triggers",
    metadata,
    # Depends on the order of writing, so no view shows it.
    Column("id", BigInteger, Identity(), primary_key=True),
    Column("run", Name, nullable=False),
    Column("segment", Integer, nullable=False),
    Column("kind", Text, nullable=False),
    Column("pass_index", Integer, nullable=False),
    Column("name", Name, nullable=False),
    Column("time_utc", DateTime(timezone=True), nullable=False),
    *doubles("met", "duration", "snr", "snr_raw", nullable=False),
    Column("template", Integer, nullable=False),
    Column("detectors", SmallInteger, nullable=False),
    *doubles("drift_mean", "drift_sigma", "emission_start", "emission_stop", nullable=False),
    Column("saturated", Boolean, nullable=False, server_default=false()),
    Column("vetoed_by", Text),
    Column("clustered_into", Name),
    Column(
        "is_candidate",
        Boolean,
        Computed("kind = 'search' AND vetoed_by IS NULL AND clustered_into IS NULL", True),
        nullable=False,
    ),
    *doubles("veto_contaminant", "veto_single_detector", "veto_timing_glitch"),
    *doubles("veto_particle", "veto_occultation"),
    Column("bgo_excess", ARRAY(Double)),
    # The cheap estimates, made alike for signal and background.
    *doubles("quick_ra", "quick_dec", "quick_epeak", "quick_bayes_earth", "quick_bayes_sun"),
    *doubles("quick_log_evidence", "log_bayes"),
    Column("no_position", Text),
    # From the full posteriors where there are any; otherwise the cheap estimates.
    *doubles("ra", "dec", "epeak", "bayes_earth", "bayes_sun"),
    *doubles("area50", "area90", "epeak_low", "epeak_high"),
    *doubles("alpha", "alpha_low", "alpha_high", "beta", "beta_low", "beta_high"),
    *doubles("flux", "flux_low", "flux_high", "fluence", "fluence_low", "fluence_high"),
    *doubles("t50", "t50_error", "t90", "t90_error", "t90_start", "peak_flux", "peak_flux_error"),
    # Written by ranking.
    *doubles("score", "far_per_year"),
    Column("far_is_limit", Boolean),
    *doubles("p_astro", "p_astro_low", "p_astro_high"),
    Column("p_astro_note", Text),
    Column("class", Text),
    Column("group_leader", Name),
    Column("in_short_selection", Boolean),
    *doubles("short_far_per_year"),
    Column("short_far_is_limit", Boolean),
    *doubles("short_p_astro"),
    # Written by cross-matching.
    Column("gbm_trigger", Name),
    Column("known", Boolean),
    belongs_to("passes", "run", "segment", "kind", "pass_index"),
    UniqueConstraint("run", "kind", "pass_index", "met"),
    Index("triggers_segment", "run", "segment", "kind", "pass_index"),
    Index("triggers_name", "name", "run", postgresql_where=text("kind = 'search'")),
    Index("triggers_gbm_trigger", "gbm_trigger", postgresql_where=text("gbm_trigger IS NOT NULL")),
    Index("candidates_met", "met", "run", postgresql_where=text("is_candidate")),
    Index("candidates_snr", "snr", "met", "run", postgresql_where=text("is_candidate")),
    Index("candidates_sky", "dec", "ra", postgresql_where=text("is_candidate")),
)

details = Table(
    "details",
    metadata,
    Column(
        "trigger_id",
        BigInteger,
        ForeignKey(f"{SCHEMA}.triggers.id", ondelete="CASCADE"),
        primary_key=True,
    ),
    Column("data", LargeBinary, nullable=False),  # written and read by catalog.blobs
)
