"""Triggers of every kind. ``catalog.db.columns`` describes each column."""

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

from shortlist.catalog.db.schema.base import SCHEMA, Name, belongs_to, doubles, metadata

_CANDIDATES = text("is_candidate")
_FILTERED = (
    *("run", "met", "snr", "p_astro", "far_per_year", "duration", "epeak", "ra", "dec"),
    *("bayes_earth", "bayes_sun", "area90", "class", "known", "in_short_selection"),
)


def _listing(name: str, *keys: str) -> Index:
    """An index in one of the usual orders that also holds every column the list can filter on.

    Counting and skipping candidates then never reads the table, whose rows are five times as wide.
    """
    rest = [column for column in _FILTERED if column not in (key.split()[0] for key in keys)]
    parts = (text(key) if " " in key else key for key in keys)
    return Index(name, *parts, postgresql_include=rest, postgresql_where=_CANDIDATES)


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
    # Written by ranking, with `class`.
    *doubles("p_short", "p_long", "p_galactic", "p_solar", "p_terrestrial", "p_other"),
    Column("likely_source", Text),
    # From the fits of the whole emission, but for the first.
    *doubles("fit_quality", "total_fluence", "total_fluence_error", "total_start", "total_stop"),
    *doubles(
        *(
            name + end
            for name in ("total_epeak", "total_alpha", "total_beta", "cutoff_epeak", "cutoff_alpha")
            for end in ("", "_low", "_high")
        )
    ),
    *doubles("band_gain", "total_fit_quality", "peak_flux_start"),
    *doubles("peak_flux_256", "peak_flux_256_error", "peak_flux_1024", "peak_flux_1024_error"),
    Column("total_model", Text),
    Column("main_detector", Text),
    belongs_to("passes", "run", "segment", "kind", "pass_index"),
    UniqueConstraint("run", "kind", "pass_index", "met"),
    Index("triggers_segment", "run", "segment", "kind", "pass_index"),
    Index("triggers_name", "name", "run"),
    Index("triggers_gbm_trigger", "gbm_trigger", postgresql_where=text("gbm_trigger IS NOT NULL")),
    Index(
        "triggers_snr", "snr", "met", "run", "kind", "pass_index", postgresql_include=["vetoed_by"]
    ),
    Index("candidates_time", "time_utc", postgresql_where=_CANDIDATES),
    Index(
        "candidates_tally",
        "run",
        "class",
        "known",
        "in_short_selection",
        postgresql_where=_CANDIDATES,
    ),
    # The default order, for when nothing is filtered and a narrow index is twice as quick.
    Index("candidates_order", "snr", "met", "run", postgresql_where=_CANDIDATES),
    _listing("candidates_met", "met", "run"),
    _listing("candidates_snr", "snr", "met", "run"),
    _listing("candidates_p_astro", "p_astro NULLS FIRST", "snr", "met", "run"),
    _listing("candidates_far", "far_per_year DESC NULLS FIRST", "snr", "met", "run"),
    _listing("candidates_sky", "dec", "ra"),
)

# In the order of the fields of `search.detect.footprints.Footprints`.
FOOTPRINT_COLUMNS = tuple(
    triggers.c[name]
    for name in (
        *("met", "duration", "emission_start", "emission_stop", "snr"),
        *("quick_ra", "quick_dec", "quick_epeak", "detectors"),
    )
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
    Column("data", LargeBinary, nullable=False),  # written and read by catalog.db.blobs
)

# What a run saw at the time of a catalog's event. It is kept by time, so it outlives the catalog.
glimpses = Table(
    "glimpses",
    metadata,
    Column("run", Name, primary_key=True),
    Column("met", Double, primary_key=True),
    Column("segment", Integer, nullable=False),
    *doubles("snr", "box_met", "duration"),
    Column("data", LargeBinary, nullable=False),
    belongs_to("segments", "run", "segment"),
    Index("glimpses_segment", "run", "segment"),
)

# Written by `catalog.db.sky_regions`, which describes it, for each search trigger with a sky map.
sky_regions = Table(
    "sky_regions",
    metadata,
    Column(
        "trigger_id",
        BigInteger,
        ForeignKey(f"{SCHEMA}.triggers.id", ondelete="CASCADE"),
        primary_key=True,
        autoincrement=False,
    ),
    *doubles("met", "ra", "dec", "scale", nullable=False),
    Column("run", Name, nullable=False),
    Column("cells", LargeBinary, nullable=False),
    Column("levels", LargeBinary, nullable=False),
    Index("sky_regions_met", "met", "run", unique=True),
)
