"""Follow-ups of outside events: the latest result of each, and every result that it has had."""

from dataclasses import replace

from shortlist.catalog.db.columns import Column, View
from shortlist.catalog.db.columns.trigger_columns import met_column

_FLUX = "erg cm-2 s-1"
_TO_FOLLOWUP = "JOIN store.followups f USING (name, version)"
_TO_BEST = (
    "LEFT JOIN store.followup_candidates c "
    "ON c.name = t.name AND c.version = t.version AND c.number = 1"
)

# fmt: off
_FOLLOWUP = Column("followup", "text", "Name of the follow-up", ucd="meta.id", label="Follow-up",
                   sql="t.name")
_VERSION = Column("version", "int", "Counts the follow-up's results from 1", ucd="meta.version")
_MOCK = Column("mock", "bool", "True if the data are mock, or the alert says that it is a test",
               ucd="meta.code")
_OF_FOLLOWUP = (_VERSION, replace(_MOCK, sql="f.mock"))

_SIGNIFICANCE = (
    Column("time_offset", "float", "Centre of the candidate's box minus the event's time",
           "s", "+.3f", "time.interval", "Delay"),
    Column("duration", "float", "Length of that box", "s", ".3f", "time.duration"),
    Column("snr", "float", "Its SNR, with the best template that the outside map allows",
           None, ".2f", "stat.snr", "SNR"),
    Column("log_bayes", "float", "ln of the likelihood ratio of a burst to noise, averaged over "
           "the visible map, spectrum, light curve, delay and flux", None, ".2f",
           "stat.likelihood", "ln B"),
    Column("overlap", "float", "4 pi times the integral of the product of its own sky map and the "
           "outside one: far below 1 if they disagree; NULL without an outside map",
           None, ".3g", "stat.likelihood"),
    Column("p_value", "float", "The chance that noise gives as good a candidate anywhere in the "
           "window", None, ".2g", "stat.probability", "p-value"),
    Column("p_is_limit", "bool", "True if no window of noise was as loud, so that p_value is an "
           "upper limit", ucd="meta.code.qual"),
    Column("background", "text", "What p_value rests on: off-source, slides, or off-source and "
           "slides", ucd="meta.code"),
    Column("windows", "int", "The number of those windows", ucd="meta.number"),
    Column("joint_far_per_year", "float", "RAVEN's false-alarm rate for the pair of events",
           "yr-1", ".2g", "arith.rate;stat.falsePositive", "Joint FAR"),
    Column("joint_far_is_limit", "bool", "True if that is an upper limit", ucd="meta.code.qual"),
)

_FOLLOWUPS = (
    Column("name", "text", "Name of the follow-up", ucd="meta.id;meta.main"),
    Column("time_utc", "time", "The event's time, in UTC", ucd="time.epoch", label="Time (UTC)"),
    met_column("met", "The event's time, in Fermi mission elapsed time", "MET"),
    Column("state", "text", "complete, no data, no attitude, occulted or retracted",
           ucd="meta.code.status"),
    Column("reason", "text", "Why it is not complete, or what a complete one lacks",
           ucd="meta.note"),
    Column("waiting", "bool", "True if files that may yet come would change it",
           ucd="meta.code.status"),
    Column("visible", "float", "The share of the probability that the Earth did not hide",
           None, ".3f", "stat.probability"),
    *(replace(column, sql=f"c.{column.name}",
              description=f"Of the best candidate. {column.description}")
      for column in _SIGNIFICANCE),
    Column("event", "text", "The event's name in its alert, map or catalog", ucd="meta.id.cross"),
    Column("catalog", "text", "The imported catalog that it came from", ucd="meta.id.parent"),
    Column("sky_from", "text", "Where its map came from; NULL if the whole sky was searched",
           ucd="meta.ref"),
    Column("ra", "float", "The event's right ascension (J2000), if it was given a position",
           "deg", ".4f", "pos.eq.ra", "RA"),
    Column("dec", "float", "Its declination (J2000)", "deg", ".4f", "pos.eq.dec", "Dec"),
    Column("radius", "float", "The radius that holds 90%; NULL for an exact position",
           "deg", ".3g", "stat.error;pos"),
    Column("area50", "float", "Area of the outside map's 50% region", "deg2", ".4g",
           "phys.angArea", "50% area"),
    Column("area90", "float", "Area of its 90% region", "deg2", ".5g", "phys.angArea", "90% area"),
    Column("distance", "float", "The luminosity distance that was given, or the map's mean",
           "Mpc", ".4g", "pos.distance"),
    Column("event_far_per_year", "float", "The alert's own false-alarm rate", "yr-1", ".3g",
           "arith.rate;stat.falsePositive", "Event's FAR"),
    Column("before", "float", "The window starts this long before the event", "s", ".4g",
           "time.interval"),
    Column("after", "float", "and ends this long after it", "s", ".4g", "time.interval"),
    Column("livetime", "float", "The part of the window that had data", "s", ".1f",
           "time.duration", "Live time"),
    Column("detectors", "int", "Those searched, as a bit mask from n0 to b1", ucd="meta.code"),
    _VERSION, _MOCK,
    Column("code_version", "text", "The version of Shortlist that made it", ucd="meta.version"),
    Column("science_digest", "text", "A digest of that version's search", ucd="meta.checksum"),
    Column("created", "time", "When this result was stored", ucd="time.processing"),
)

_CANDIDATES = (
    _FOLLOWUP,
    Column("number", "int", "Its place by log_bayes, from 1", ucd="meta.id.part", label="No."),
    Column("time_utc", "time", "Centre of its box, in UTC", ucd="time.epoch", label="Time (UTC)"),
    met_column("met", "Centre of its box, in Fermi mission elapsed time", "MET"),
    *_SIGNIFICANCE,
    Column("far_per_year", "float", "The rate of its own that the joint rate uses: that of a "
           "search without the outside map", "yr-1", ".3g", "arith.rate;stat.falsePositive", "FAR"),
    Column("joint_note", "text", "Why it has no joint rate, though the alert has a rate",
           ucd="meta.note"),
    Column("ra", "float", "Right ascension (J2000) of the peak of its own map", "deg", ".2f",
           "pos.eq.ra", "RA"),
    Column("dec", "float", "Declination (J2000) of that peak", "deg", ".2f", "pos.eq.dec", "Dec"),
    Column("area90", "float", "Area of its own 90% region", "deg2", ".0f", "phys.angArea",
           "90% area"),
    Column("epeak", "float", "Peak energy of a Band function in its box; of no use unless it is "
           "significant", "keV", ".0f", "em.energy"),
    Column("fluence", "float", "10-1000 keV fluence in its box; likewise", "erg cm-2", ".2g",
           "phot.fluence"),
    Column("bayes_earth", "float", "Its own map's odds for the Earth against the open sky",
           None, ".2g", "stat.likelihood"),
    Column("bayes_sun", "float", "The same for the Sun", None, ".2g", "stat.likelihood"),
    *_OF_FOLLOWUP,
)

_LIMITS = (
    _FOLLOWUP,
    Column("spectrum", "text", "soft, normal or hard", ucd="meta.code"),
    Column("duration", "float", "Length of the burst", "s", ".3f", "time.duration"),
    Column("flux_limit", "float", "3 sigma limit on the 10-1000 keV flux: the mean over the "
           "visible probability of each direction's limit", _FLUX, ".2e", "phot.flux;stat.max"),
    Column("flux_limit_90", "float", "The limit that holds over 90% of the visible probability",
           _FLUX, ".2e", "phot.flux;stat.max", "Flux limit, 90%"),
    Column("luminosity_limit", "float", "flux_limit as an isotropic luminosity in 1 keV to 10 MeV, "
           "at the follow-up's distance", "erg s-1", ".2e", "phys.luminosity;stat.max"),
    *_OF_FOLLOWUP,
)

FOLLOWUP_HISTORY = View("followup_history", "Every result of every follow-up, the latest included",
                        f"store.followups t {_TO_BEST}", _FOLLOWUPS)
CANDIDATE_HISTORY = View("followup_candidate_history", "The candidates of every result",
                         f"store.followup_candidates t {_TO_FOLLOWUP}", _CANDIDATES)
LIMIT_HISTORY = View("upper_limit_history", "The upper limits of every result",
                     f"store.upper_limits t {_TO_FOLLOWUP}", _LIMITS)
FOLLOWUPS = View("followups", "The latest result of each follow-up of an outside event",
                 f"{FOLLOWUP_HISTORY.source} WHERE t.is_latest", _FOLLOWUPS)
FOLLOWUP_CANDIDATES = View("followup_candidates", "The best peaks in each follow-up's window, "
                           "significant or not", f"{CANDIDATE_HISTORY.source} WHERE f.is_latest",
                           _CANDIDATES)
UPPER_LIMITS = View("upper_limits", "Each follow-up's limits, by spectrum and duration",
                    f"{LIMIT_HISTORY.source} WHERE f.is_latest", _LIMITS)
FOLLOWUP_DETAILS = View("followup_details", "What the page of each result draws",
                        "store.followups t", (
    _FOLLOWUP, _VERSION,
    Column("data", "bytes", "Its maps, light curves and off-source windows, compressed"),
))
# fmt: on

VIEWS = (
    *(FOLLOWUPS, FOLLOWUP_CANDIDATES, UPPER_LIMITS, FOLLOWUP_DETAILS),
    *(FOLLOWUP_HISTORY, CANDIDATE_HISTORY, LIMIT_HISTORY),
)
