"""Readings of a clock in any time scale, and numbers that count from an epoch, as MET."""

import functools
import math
from dataclasses import dataclass, replace
from decimal import Decimal

from shortlist.search.data.times import DAY, EPOCH_MJD, civil_to_met

# What each clock showed at MET 0, in seconds after 2001-01-01 00:00:00.
_AHEAD_AT_EPOCH = {"tai": 32.0, "tt": 64.184, "gps": 13.0}
_DRIFTING = ("tdb", "tcg", "tcb", "ut1")
SCALES = ("utc", *_AHEAD_AT_EPOCH, *_DRIFTING)


def scale_to_met(seconds: float, scale: str) -> float:
    """The MET at which a clock in one of `SCALES` shows ``seconds`` after 2001-01-01 00:00:00.

    ``seconds`` has 86,400 to every day, as a calendar does.
    """
    if scale == "utc":
        return civil_to_met(seconds)
    if scale in _AHEAD_AT_EPOCH:
        return seconds - _AHEAD_AT_EPOCH[scale]
    # These drift by milliseconds a day, so a straight line between midnights is good to 1 µs.
    day, part = divmod(seconds / DAY, 1)
    before, after = (_ahead_at_midnight(int(day) + n, scale) for n in (0, 1))
    return seconds - (before + part * (after - before))


@functools.lru_cache(maxsize=50_000)
def _ahead_at_midnight(day: int, scale: str) -> float:
    import warnings

    from astropy.time import Time
    from astropy.utils import iers

    # Astropy would otherwise download newer tables, and warn of years beyond those that it has.
    with (
        iers.conf.set_temp("auto_download", False),
        iers.conf.set_temp("auto_max_age", None),
        warnings.catch_warnings(action="ignore"),
    ):
        midnight = Time(EPOCH_MJD + day, format="mjd", scale=scale)
        tai = midnight.tai
    return float((midnight.jd1 - tai.jd1) + (midnight.jd2 - tai.jd2)) * DAY + _AHEAD_AT_EPOCH["tai"]


@dataclass(frozen=True)
class TimeCount:
    """How a number counts time.

    In UTC there are three ways past a leap second, which ``leaps`` names. With "skipped" every day
    has 86,400 s, as in Unix time and HEASARC's MJD. With "counted" the number is elapsed time.
    With "spread" the longer day is divided evenly, as Astropy divides it.
    """

    label: str
    epoch: Decimal  # an MJD in `scale`
    unit: Decimal = Decimal(1)  # s
    scale: str = "utc"
    leaps: str = "skipped"

    def to_met(self, number: Decimal) -> float:
        start = (self.epoch - EPOCH_MJD) * DAY
        if self.scale == "utc" and self.leaps == "counted":
            return civil_to_met(float(start)) + float(number * self.unit)
        if self.unit == DAY:
            seconds = (float(self.epoch + number) - EPOCH_MJD) * DAY
        else:
            seconds = float(start + number * self.unit)
        if self.scale == "utc" and self.leaps == "spread":
            midnight = float(math.floor(seconds / DAY) * DAY)
            first, last = civil_to_met(midnight), civil_to_met(midnight + DAY)
            return first + (seconds - midnight) * (last - first) / DAY
        return scale_to_met(seconds, self.scale)


COUNTS = {
    "met": TimeCount("MET", Decimal(EPOCH_MJD), leaps="counted"),
    "gps": TimeCount("GPS", Decimal(44244), scale="gps"),
    "mjd": TimeCount("MJD", Decimal(0), Decimal(DAY)),
    "jd": TimeCount("JD", Decimal("-2400000.5"), Decimal(DAY)),
    "unix": TimeCount("UNIX", Decimal(40587)),
}
_DAY_COUNTS = {(f, s): replace(COUNTS[f], scale=s) for f in ("mjd", "jd") for s in SCALES}


def in_scale(form: str, scale: str) -> TimeCount:
    """One of `COUNTS`. An MJD or JD may be in any scale; the others have their own."""
    return _DAY_COUNTS.get((form, scale), COUNTS[form])


def day_count_of(value: float) -> str | None:
    """Whether a number is an "mjd" or a "jd", if it is either for a day from 1990 to 2077."""
    return "mjd" if 48_000 <= value < 80_000 else "jd" if 2_448_000 <= value < 2_480_000 else None


def decimals(number: Decimal) -> int:
    """Negative for 1.18701E+09, which is what a spreadsheet can leave of a GPS time."""
    return -int(number.as_tuple().exponent)
