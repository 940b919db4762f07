"""Fermi's mission elapsed time (MET), and the time grid.

MET counts SI seconds from 2001-01-01 00:00:00 UTC, leap seconds included. The conversions need only
the table below, so they cost no Astropy import; a test holds the table against the IERS's.
"""

from __future__ import annotations

import math
import re
from datetime import UTC, datetime, timedelta
from typing import TypeVar, cast

import numpy as np

from shortlist.search.errors import ShortlistError

Seconds = TypeVar("Seconds", float, np.ndarray)

EPOCH = datetime(2001, 1, 1, tzinfo=UTC)
EPOCH_MJD = 51910
EPOCH_GPS = 662_342_413
HOUR = 3600
DAY = 86_400
LAUNCH = 234_835_201.0  # the MET of 2008-06-11 00:00 UTC

# The months whose first day followed a leap second.
LEAP_MONTHS = (
    *((1972, 7), (1973, 1), (1974, 1), (1975, 1), (1976, 1), (1977, 1), (1978, 1), (1979, 1)),
    *((1980, 1), (1981, 7), (1982, 7), (1983, 7), (1985, 7), (1988, 1), (1990, 1), (1991, 1)),
    *((1992, 7), (1993, 7), (1994, 7), (1996, 1), (1997, 7), (1999, 1), (2006, 1), (2009, 1)),
    *((2012, 7), (2015, 7), (2017, 1)),
)

# "Civil" seconds count from the epoch with 86,400 to every day, as a datetime does.
_LEAP_CIVIL = np.array([(datetime(*m, 1, tzinfo=UTC) - EPOCH).total_seconds() for m in LEAP_MONTHS])
_LEAPS_AT_EPOCH = int(np.sum(_LEAP_CIVIL < 0))
_LEAP_STARTS = _LEAP_CIVIL + np.arange(len(_LEAP_CIVIL)) - _LEAPS_AT_EPOCH  # MET of each 23:59:60
_SECOND_60 = re.compile(r"(?<=\d\d:\d\d:)60")


class TimeError(ShortlistError, ValueError):
    """Text that is not a time. The message is a clause, to follow the name of a flag or a file."""

    def as_sentence(self) -> str:
        """The message as it stands under the field of a form."""
        return f"{str(self)[:1].upper()}{str(self)[1:]}."


def _like(given: Seconds, result: np.ndarray) -> Seconds:
    return cast(Seconds, result if np.ndim(given) else float(result))


def civil_to_met(civil: Seconds) -> Seconds:
    """The MET of UTC seconds that count from the epoch with 86,400 to every day."""
    leaps = np.searchsorted(_LEAP_CIVIL, civil, side="right") - _LEAPS_AT_EPOCH
    return _like(civil, np.asarray(civil + leaps))


def _met_to_civil(met: Seconds) -> Seconds:
    """Civil time stands still during a leap second, a microsecond short of midnight."""
    finished = np.searchsorted(_LEAP_STARTS + 1, met, side="right")
    limit = np.append(_LEAP_CIVIL, np.inf)[finished] - 1e-6
    return _like(met, np.minimum(met - (finished - _LEAPS_AT_EPOCH), limit))


def met_to_utc(met: float) -> datetime:
    """An aware datetime. It cannot hold a leap second, which becomes 23:59:59.999999."""
    return EPOCH + timedelta(seconds=_met_to_civil(float(met)))


def utc_to_met(utc: datetime) -> float:
    """The MET of a datetime; a naive one is taken as UTC."""
    aware = utc.replace(tzinfo=UTC) if utc.tzinfo is None else utc
    return civil_to_met((aware - EPOCH).total_seconds())


def next_year() -> float:
    """The MET a year from now. No list of events that have happened holds a later time."""
    return utc_to_met(datetime.now(UTC)) + 366 * DAY


def in_leap_second(met: float) -> bool:
    """Whether a UTC clock shows 23:59:60 at this time."""
    return math.floor(met) in _LEAP_STARTS


def met_to_iso(met: float, digits: int = 3) -> str:
    """``YYYY-MM-DDThh:mm:ss.fff`` in UTC, rounded to ``digits`` decimals."""
    whole = math.floor(met)
    carry, fraction = divmod(round((met - whole) * 10**digits), 10**digits)
    text = met_to_utc(whole + carry).replace(tzinfo=None).isoformat(timespec="seconds")
    if in_leap_second(whole + carry):
        text = text[:-2] + "60"
    return f"{text}.{fraction:0{digits}d}" if digits else text


def iso_to_met(text: str) -> float:
    """The MET of an ISO 8601 date or time, which is UTC unless it names an offset."""
    cleaned, leap = _SECOND_60.subn("59", re.sub(r"\s*(UTC?|Z)$", "", text.strip().upper()))
    try:
        return utc_to_met(datetime.fromisoformat(cleaned)) + leap
    except (ValueError, OverflowError):
        raise TimeError(
            f"{text[:60]!r} is not a UTC time; write it like 2014-01-31 or 2014-01-31T12:00:00"
        ) from None


def met_to_mjd(met: Seconds) -> Seconds:
    """The UTC modified Julian date, with 86,400 s to every day."""
    return EPOCH_MJD + _met_to_civil(met) / DAY


def mjd_to_met(mjd: Seconds) -> Seconds:
    """The inverse of `met_to_mjd`."""
    return civil_to_met((mjd - EPOCH_MJD) * DAY)


def met_to_gps(met: Seconds) -> Seconds:
    return met + EPOCH_GPS


def gps_to_met(gps: Seconds) -> Seconds:
    return gps - EPOCH_GPS


def segment_index(met: float) -> int:
    """The UTC hour that holds ``met``, counted from the epoch."""
    return int(_met_to_civil(float(math.floor(met))) // HOUR)


def segment_bounds(index: int) -> tuple[float, float]:
    """The MET start and stop of that hour. One with a leap second lasts 3,601 s."""
    return civil_to_met(float(index * HOUR)), civil_to_met(float((index + 1) * HOUR))


def candidate_name(met: float) -> str:
    """``SLyymmdd_hhmmss``, with the seconds truncated."""
    text = met_to_iso(math.floor(met), digits=0)
    return "SL" + text[2:].replace("-", "").replace(":", "").replace("T", "_")
