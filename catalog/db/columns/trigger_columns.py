"""The columns of candidates and triggers, in groups."""

from dataclasses import replace

from shortlist.catalog.db.columns.model import Column

POOR_FIT = 0.001  # as a fit_quality
LARGEST_BAYES = 0.999e12  # the Earth's and the Sun's Bayes factors are stored clipped, both ways
CLASSES = ("short", "long", "terrestrial", "solar", "galactic", "unclear")
LABELS = ("real", "noise", "artefact", "unsure")
REJECTING_LABELS = ("noise", "artefact")
KINDS = ("search", "slide", "simulation", "injection")
VETOES = ("contaminant", "single_detector", "timing_glitch", "particle", "occultation")


def met_column(name: str, description: str, label: str | None = None) -> Column:
    return Column(name, "float", description, "s", ".4f", "time.epoch", label)


def _with_interval(column: Column) -> tuple[Column, ...]:
    """A posterior median and the ends of its central 68% interval."""
    ends = (
        replace(
            column,
            name=f"{column.name}_{suffix}",
            description=f"{end} end of the 68% interval of {column.name}",
            ucd=f"{column.ucd};{ucd}",
            label=f"{column.heading} {suffix}",
        )
        for suffix, end, ucd in (("low", "Lower", "stat.min"), ("high", "Upper", "stat.max"))
    )
    return (column, *ends)


def _with_error(column: Column) -> tuple[Column, ...]:
    error = replace(
        column,
        name=f"{column.name}_error",
        description=f"1 sigma error of {column.name}",
        ucd=f"stat.error;{column.ucd}",
        label=f"{column.heading} error",
    )
    return (column, error)


def _quick(column: Column) -> Column:
    return replace(
        column,
        name=f"quick_{column.name}",
        description=f"The cheap estimate of {column.name}, made alike for signal and background",
        ucd=column.ucd and column.ucd.removesuffix(";meta.main"),
        label=f"Quick {column.heading}",
    )


def same_event(label: str, trigger: str, mock: str) -> str:
    """The SQL condition under which a row of the log speaks of a trigger: their boxes overlap.

    The first two comparisons let an index find either from the other; no box is over 30 s long.
    """
    return (
        f"{label}.met BETWEEN {trigger}.met - 30 AND {trigger}.met + 30 "
        f"AND {trigger}.met BETWEEN {label}.met - 30 AND {label}.met + 30 "
        f"AND 2 * abs({label}.met - {trigger}.met) < {label}.duration + {trigger}.duration - 2e-4 "
        f"AND {label}.mock = {mock}"
    )


def _latest(field: str) -> str:
    return (
        f"(SELECT l.{field} FROM store.labels l WHERE t.kind = 'search' AND l.{field} IS NOT NULL "
        f"AND {same_event('l', 't', 'r.mock')} ORDER BY l.created DESC, l.id DESC LIMIT 1)"
    )


# fmt: off
RUN = Column("run", "text", "Name of the run", ucd="meta.id.parent")
MOCK = Column("mock", "bool", "True if the run searched mock data", ucd="meta.code", sql="r.mock")
SEGMENT = Column("segment", "int", "The segment: UTC hours since 2001-01-01", ucd="meta.id.part")
KIND = Column("kind", "text", "search, slide, simulation or injection", ucd="meta.code")
PASS_INDEX = Column("pass_index", "int", "Which slide, simulation or round of injections, from 0",
                    ucd="meta.id.part", label="Pass")
NAME = Column("name", "text", "SLyymmdd_hhmmss in UTC, seconds truncated", ucd="meta.id;meta.main")
MET = met_column("met", "Centre of the box, in Fermi mission elapsed time", "MET")
DETECTORS = Column("detectors", "int", "Detectors searched: bits 0-11 are n0-nb, 12-13 b0-b1",
                   ucd="meta.code;instr.det")

_RA = Column("ra", "float", "Right ascension (J2000) of the most probable position",
             "deg", ".2f", "pos.eq.ra;meta.main", "RA")
_DEC = Column("dec", "float", "Declination (J2000) of the most probable position",
              "deg", ".2f", "pos.eq.dec;meta.main", "Dec")
_EPEAK = Column("epeak", "float", "Peak energy of the Band spectrum", "keV", ".1f", "em.energy",
                "Epeak")
_BAYES_EARTH = Column("bayes_earth", "float", "Bayes factor for the Earth against the open sky; "
                      "1e-12 and 1e12 are limits",
                      None, ".3g", "stat.likelihood", "B Earth")
_BAYES_SUN = Column("bayes_sun", "float", "Bayes factor for the Sun against the open sky; "
                    "1e-12 and 1e12 are limits",
                    None, ".3g", "stat.likelihood", "B Sun")

MAIN = (
    RUN,
    NAME,
    Column("time_utc", "time", "Centre of the box, in UTC", ucd="time.epoch", label="Time (UTC)"),
    MET,
    Column("duration", "float", "Length of the best box", "s", ".3f", "time.duration"),
    Column("snr", "float", "Signal-to-noise ratio, drift-corrected and calibrated to a Gaussian",
           None, ".2f", "stat.snr", "SNR"),
    _RA,
    _DEC,
    Column("area90", "float", "Area of the 90% credible region, systematic error included",
           "deg2", ".1f", "phys.angArea", "90% area"),
    _EPEAK,
    _BAYES_EARTH,
    _BAYES_SUN,
    Column("far_per_year", "float", "False-alarm rate: background events ranked as high, per year",
           "yr-1", ".3g", "arith.rate", "FAR"),
    Column("far_is_limit", "bool", "True if no background event ranks as high, so that "
           "far_per_year is an upper limit", ucd="meta.code.error", label="FAR is a limit"),
    Column("p_astro", "float", "Probability of a real coincident transient, of any class",
           None, ".3f", "stat.probability", "p_astro"),
    Column("class", "text", "The likeliest kind of source, if it is real: short, long, "
           "terrestrial, solar, galactic or unclear", ucd="src.class"),
    Column("gbm_trigger", "text", "The GBM trigger that it matches", ucd="meta.id.cross",
           label="GBM trigger"),
    Column("known", "bool", "True if it matches an imported event whose position does not "
           "disagree; NULL until it is cross-matched", ucd="meta.code"),
    MOCK,
)

SIGNIFICANCE = (
    Column("score", "float", "ln of the likelihood ratio of signal to noise, by which candidates "
           "are ranked unless the run is ranked by SNR; of a background, only the best 10,000 "
           "events keep it", None, ".2f", "stat.value"),
    Column("log_bayes", "float", "ln of the likelihood ratio to noise, averaged over sky, "
           "spectrum, amplitude, light curve and time", None, ".2f", "stat.likelihood", "ln B"),
    Column("p_astro_low", "float", "Lower end of the 90% interval of p_astro",
           None, ".3f", "stat.probability;stat.min", "p_astro low"),
    Column("p_astro_high", "float", "Upper end of the 90% interval of p_astro",
           None, ".3f", "stat.probability;stat.max", "p_astro high"),
    Column("p_astro_note", "text", "Says when p_astro rests on a prior or an extrapolation",
           ucd="meta.note", label="p_astro note"),
    Column("group_leader", "text", "The candidate that leads the burst or flare this is part of",
           ucd="meta.id.assoc"),
    Column("in_short_selection", "bool", "True if it passes the short-burst selection",
           ucd="meta.code.member"),
    Column("short_far_per_year", "float", "False-alarm rate within the short-burst selection",
           "yr-1", ".3g", "arith.rate", "FAR (short)"),
    Column("short_far_is_limit", "bool", "True if short_far_per_year is an upper limit",
           ucd="meta.code.error", label="FAR (short) is a limit"),
    Column("short_p_astro", "float", "p_astro within the short-burst selection",
           None, ".3f", "stat.probability", "p_astro (short)"),
)

SOURCE = (
    Column("area50", "float", "Area of the 50% credible region, systematic error included",
           "deg2", ".1f", "phys.angArea", "50% area"),
    Column("no_position", "text", "Why ra and dec are unknown", ucd="meta.note"),
    *_with_interval(_EPEAK)[1:],
    *_with_interval(Column("alpha", "float", "Low-energy index of the Band spectrum",
                           None, ".2f", "spect.index")),
    *_with_interval(Column("beta", "float", "High-energy index of the Band spectrum",
                           None, ".2f", "spect.index")),
    *_with_interval(Column("flux", "float", "Mean 10-1000 keV energy flux in the box",
                           "erg cm-2 s-1", ".2e", "phot.flux")),
    *_with_interval(Column("fluence", "float", "10-1000 keV fluence in the box",
                           "erg cm-2", ".2e", "phot.fluence")),
    *_with_error(Column("t50", "float", "Time in which 25% to 75% of the counts arrive",
                        "s", ".4g", "time.duration")),
    *_with_error(Column("t90", "float", "Time in which 5% to 95% of the counts arrive",
                        "s", ".4g", "time.duration")),
    met_column("t90_start", "MET at which t90 starts"),
    *_with_error(Column("peak_flux", "float", "10-1000 keV photon flux in the brightest 64 ms "
                        "bin, less the noise that made it the brightest",
                        "cm-2 s-1", ".2f", "phot.flux")),
)

DETECTION = (
    Column("snr_raw", "float", "The matched-filter statistic before drift correction and "
           "calibration", None, ".2f", "stat.snr", "Raw SNR"),
    Column("template", "int", "Place of the best template in the bank", ucd="meta.id"),
    DETECTORS,
    Column("drift_mean", "float", "Local mean of the raw statistic", None, ".3f",
           "stat.value;stat.mean"),
    Column("drift_sigma", "float", "Local standard deviation of the raw statistic",
           None, ".3f", "stat.stdev"),
    met_column("emission_start", "MET at which the unbroken emission around the box starts"),
    met_column("emission_stop", "MET at which the unbroken emission around the box ends"),
    Column("saturated", "bool", "True if pile-up or lost telemetry distorts its numbers",
           ucd="meta.code.qual"),
    SEGMENT,
    *(_quick(column) for column in (_RA, _DEC, _EPEAK, _BAYES_EARTH, _BAYES_SUN)),
    Column("quick_log_evidence", "float", "ln of the box's likelihood ratio to noise, averaged "
           "over sky, spectrum and amplitude", None, ".2f", "stat.likelihood", "Quick ln B"),
)

VETO_STATISTICS = tuple(
    Column(f"veto_{test}", "float", f"Statistic of the {test.replace('_', ' ')} test, in sigma; "
           "NULL where the data cannot support the test", None, ".2f", "stat.value",
           f"{test.replace('_', ' ').capitalize()} veto")
    for test in VETOES
)

SOURCE_KIND = (
    *(
        Column(f"p_{kind}", "float", f"Probability of {what}; the six sum to p_astro", None, ".3f",
               "stat.probability", f"p_{kind}")
        for kind, what in (
            ("short", "a short gamma-ray burst"),
            ("long", "a long gamma-ray burst"),
            ("galactic", "a magnetar's burst, an X-ray burst or a binary's flare"),
            ("solar", "a solar flare"),
            ("terrestrial", "a terrestrial flash"),
            ("other", "particles, a coherent change of the background, or something unknown"),
        )
    ),
    Column("likely_source", "text", "The Sun, or the known Galactic source that is likelier than "
           "not", ucd="meta.id.assoc"),
)


def _whole(name: str, column: Column, what: str, label: str) -> tuple[Column, ...]:
    described = replace(column, name=name, description=f"{what} of the whole emission", label=label)
    return _with_interval(described)


_INDEX = Column("index", "float", "", None, ".2f", "spect.index")
WHOLE_EMISSION = (
    Column("fit_quality", "float", "Chance that a right model fits the box worse than its Band "
           f"spectrum does; below {POOR_FIT:g} the errors of that fit are too small", None, ".2g",
           "stat.fit.goodness"),
    *_with_error(Column("total_fluence", "float", "10-1000 keV fluence of the whole emission",
                        "erg cm-2", ".2e", "phot.fluence")),
    met_column("total_start", "MET at which the emission in the total spectrum starts"),
    met_column("total_stop", "MET at which the emission in the total spectrum ends"),
    Column("total_model", "text", "The model that the whole emission prefers: band, or cutoff for "
           "the cut-off power law", ucd="meta.code"),
    Column("band_gain", "float", "Twice the ln likelihood that the Band function gains over the "
           "cut-off power law", None, ".1f", "stat.likelihood"),
    Column("total_fit_quality", "float", "As fit_quality, for the whole emission and the model "
           "that it prefers", None, ".2g", "stat.fit.goodness"),
    *_whole("total_epeak", _EPEAK, "Band function's peak energy", "Total Epeak"),
    *_whole("total_alpha", _INDEX, "Band function's low-energy index", "Total alpha"),
    *_whole("total_beta", _INDEX, "Band function's high-energy index", "Total beta"),
    *_whole("cutoff_epeak", _EPEAK, "Cut-off power law's peak energy", "Cut-off Epeak"),
    *_whole("cutoff_alpha", _INDEX, "Cut-off power law's index", "Cut-off alpha"),
    met_column("peak_flux_start", "MET at which the bin of peak_flux starts"),
    *(
        column
        for ms in (256, 1024)
        for column in _with_error(Column(
            f"peak_flux_{ms}", "float", f"As peak_flux, in bins of {ms} ms", "cm-2 s-1", ".2f",
            "phot.flux", f"Peak flux ({ms} ms)"))
    ),
)

REVIEW = (
    Column("label", "text", "The latest label of this event, in any run: real, noise, artefact or "
           "unsure", ucd="meta.code.qual", sql=_latest("label")),
    Column("reviewed_class", "text", "The latest class that a reviewer gave it", ucd="src.class",
           sql=_latest("class")),
    Column("review_note", "text", "The latest note of a reviewer", ucd="meta.note",
           sql=_latest("note")),
    Column("main_detector", "text", "The detector without which the least SNR is left; for a "
           "spike, the one at fault", ucd="meta.id;instr.det"),
)

FATE = (
    KIND,
    PASS_INDEX,
    Column("vetoed_by", "text", "The first test that it failed; NULL if it passed all",
           ucd="meta.code.qual"),
    Column("clustered_into", "text", "Name of the louder trigger of the same pass that absorbs it",
           ucd="meta.id.assoc"),
    Column("is_candidate", "bool", "True for a search trigger neither vetoed nor clustered",
           ucd="meta.code"),
)
# fmt: on

GROUPS = {
    "Main": MAIN,
    "Significance": SIGNIFICANCE,
    "Position, spectrum and duration": SOURCE,
    "Detection": DETECTION,
    "Vetoes": VETO_STATISTICS,
    # New groups go last, since programs may read older columns by their place.
    "Kind of source": SOURCE_KIND,
    "Whole emission and fit quality": WHOLE_EMISSION,
    "Review": REVIEW,
}
CANDIDATE_COLUMNS = tuple(column for group in GROUPS.values() for column in group)
TRIGGER_COLUMNS = (RUN, *FATE, *CANDIDATE_COLUMNS[1:])
