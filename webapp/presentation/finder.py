"""What the search box makes of its text: a time on one of four scales, or else a name."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta

from shortlist.search.data.times import gps_to_met, iso_to_met, mjd_to_met, utc_to_met
from shortlist.search.errors import ShortlistError

LAUNCH = utc_to_met(datetime(2008, 6, 11, tzinfo=UTC))
LATEST = utc_to_met(datetime(2100, 1, 1, tzinfo=UTC))

_SCALES: dict[str, Callable[[float], float]] = {"MET": float, "GPS": gps_to_met, "MJD": mjd_to_met}
_NUMBER = re.compile(r"(MET|GPS|MJD)?[\s:=]*(\d{1,12}(?:\.\d*)?(?:E\+?\d)?)\s*(MET|GPS|MJD)?", re.A)
_DATE = re.compile(r"(?:UTC\s*)?(\d{4}-\d\d-\d\d.*)", re.A)
_TIMED_NAME = re.compile(r"(?:SL|GW)(\d{6}_\d{6})", re.A)
_DAY_FRACTION = re.compile(r"(?:BN|GRB\s*)(\d{6})(\d{3})", re.A)
_DAY = re.compile(r"(?:UTC\s*)?(\d{4}-\d\d-\d\d)", re.A)
_DATED_NAME = re.compile(r"(?:GRB|GW|S)\s*(\d{6})[A-Z]{0,3}", re.A)


@dataclass(frozen=True)
class Time:
    met: float
    scale: str  # how the text was read
    precision: float = 0.0  # s on either side, where the text gives the time only roughly
    alternative: str | None = None  # the text that asks for another possible reading


def read_time(text: str) -> Time | None:
    """The time in ``text``; None if it is not meant as one, and an error if it is a wrong one."""
    text = text.strip().upper()
    if found := _DATE.fullmatch(text):
        try:
            return Time(_in_range(iso_to_met(found[1])), "UTC")
        except (ValueError, OverflowError, ShortlistError) as error:
            raise ShortlistError(
                "That is not a UTC time from 2001 to 2099. Write it as 2017-08-17 12:41:06.47."
            ) from error
    if found := _NUMBER.fullmatch(text):
        value, scale = float(found[2]), found[1] or found[3]
        if scale:
            return Time(_in_range(_SCALES[scale](value), f"{scale} {found[2]}"), scale)
        # From mid-2029 a MET can also be a GPS time after Fermi's launch.
        scale = "MJD" if value < 1e6 else "GPS" if gps_to_met(value) >= LAUNCH else "MET"
        now = utc_to_met(datetime.now(UTC))
        alternative = f"MET {found[2]}" if scale == "GPS" and value <= now else None
        return Time(_in_range(_SCALES[scale](value), f"{scale} {found[2]}"), scale, 0, alternative)
    return None


def time_in_name(text: str) -> Time | None:
    """The time that a candidate's, a gravitational wave's or a GBM trigger's name spells."""
    text = text.strip().upper()
    try:
        if found := _TIMED_NAME.fullmatch(text):
            second = datetime.strptime(f"20{found[1]}", "%Y%m%d_%H%M%S")
            return Time(utc_to_met(second) + 0.5, "the time in the name", 0.5)
        if found := _DAY_FRACTION.fullmatch(text):
            day = datetime.strptime(f"20{found[1]}", "%Y%m%d")
            utc = day + timedelta(days=int(found[2]) / 1000)
            return Time(utc_to_met(utc), "the thousandth of a day in the name", 86.4)
    except ValueError:
        pass  # no such date, so it is only a name
    return None


def read_day(text: str) -> date | None:
    """The day of a date that has no time of day, or of a name such as GRB 170817A."""
    text = text.strip().upper()
    try:
        if found := _DAY.fullmatch(text):
            return date.fromisoformat(found[1])
        if found := _DATED_NAME.fullmatch(text):
            # Bursts have been named so since 1967, and Fermi's clock began in 2001.
            day = datetime.strptime(found[1], "%y%m%d").date()
            return day if day.year > 2000 else None
    except ValueError:
        pass  # no such date
    return None


def _in_range(met: float, reading: str = "That") -> float:
    if not 0 <= met < LATEST:
        raise ShortlistError(
            f"{reading} is not a time from 2001 to 2099. Put MET, GPS or MJD before a number "
            "to say which it is."
        )
    return met
