"""The unit that a heading or a format declares, and what it is worth."""

import functools
import math
import re
import warnings

from shortlist.search.data.characters import fold
from shortlist.search.data.times import DAY, HOUR


def _each(names: str, size: float) -> dict[str, float]:
    return dict.fromkeys(names.split(), size)


_DEGREES = {
    **_each("deg degs degree degrees ° d", 1.0),
    **_each("arcmin arcmins arcminute arcminutes amin ' ′ ’", 1 / 60),
    **_each("arcsec arcsecs arcsecond arcseconds asec \" '' ′′ ”", 1 / 3600),
    **_each("mas milliarcsec", 1 / 3.6e6),
    **_each("uas μas", 1 / 3.6e9),
    **_each("rad radian radians", 180 / math.pi),
    **_each("mrad", 0.18 / math.pi),
    **_each("h hr hrs hour hours hourangle", 15.0),
}
_SECONDS = {
    **_each("s sec secs second seconds", 1.0),
    **_each("ms msec millisec millisecond milliseconds", 1e-3),
    **_each("us μs usec microsec microsecond microseconds", 1e-6),
    **_each("ns nanoseconds", 1e-9),
    **_each("min mins minute minutes", 60.0),
    **_each("h hr hrs hour hours", HOUR),
    **_each("ks ksec", 1e3),
    **_each("d day days", DAY),
}
# What brackets in a heading may hold besides a unit. Anything else is taken for one.
_REMARK = re.compile(
    r"""[\d.]+\ ?(-|to)\ ?[\d.]+\ ?[kmg]ev                       # an energy band
    |[\d.]*[- ]?(sigma|sig\b|σ)|[\d.]+\ ?(%|percent)|\bc\.?[li]\b\.?  # a confidence
    |[-+±]?\b(h+|d+|y+|m+)([-:/.\ t]\ ?(h+|d+|y+|m+|mon|s+|f+))+\b(?<!\bh\ s)  # a layout
    |\b(yy)?yymmdd\b|\b[jb]?(2000|1950)(\.0)?\b|^\d\d?$|^[-+±/]+$
    |\b(met|gps|m?jd|unix|utc?|gmt|isot?|tt|tai|tdb|tcg|tcb|ut1|t0|t90|sod|8601|z
        |icrs|fk5|eq|equatorial|galactic|hms|dms|sexagesimal|decimal|datime|date|time|timestamp
        |of\ (the\ )?day|since\ midnight|in|at|and|or|the|per|cent|n/a|none|null|unitless|iso8601
        |stat|statistical|sys|syst|systematic|total|radius|error|err|conf|confidence|containment
        |level|best|fit|median|mean|peak|max|start|end|trigger|obs|observed|observer|frame|approx
        |refined|final|ground|flight|onboard|optical|radio|x-ray|host|cent(er|re)|topocentric
        |geocentric|earth|fermi|gbm|lat|swift|bat|xrt|uvot|ipn|konus|icecube|chime|goes)\b\.?""",
    re.I | re.X,
)


def unit_in(aside: str) -> str:
    """What is left of a bracket's text without remarks such as "J2000" and "90%"."""
    parts = (_REMARK.sub(" ", part.strip()) for part in re.split(r"[,;]", fold(aside)[:200]))
    left = (" ".join(part.split()).strip("-:") for part in parts)
    return ", ".join(dict.fromkeys(part for part in left if part not in ("", '""', '" "')))


def is_known_unit(text: str) -> bool:
    return text.lower() in _DEGREES or text.lower() in _SECONDS


@functools.lru_cache(maxsize=256)
def degrees_in(unit: str) -> float | None:
    """The degrees in one ``unit``; None if it is no known angle."""
    return _DEGREES.get(unit.lower()) or _by_astropy(unit, "deg")


@functools.lru_cache(maxsize=256)
def seconds_in(unit: str) -> float | None:
    """The seconds in one ``unit``; None if it is no known length of time."""
    return (None if unit == "Ms" else _SECONDS.get(unit.lower())) or _by_astropy(unit, "s")


def _by_astropy(unit: str, wanted: str) -> float | None:
    """For prefixes and factors, as in ``10-3deg`` or ``0.1 arcsec``."""
    from astropy import units

    if len(unit) > 40 or re.search(r"\d{4}|(\^|\*\*).*(\^|\*\*)", unit):
        return None
    for form in ("generic", "cds"):
        try:
            with warnings.catch_warnings(action="ignore"):
                size = float(units.Unit(unit, format=form).to(wanted))
        except (ValueError, TypeError, ArithmeticError, units.UnitsError):
            continue
        return size if 0 < size < math.inf else None
    return None
