"""The time that an event's designation spells."""

import re
from dataclasses import dataclass
from datetime import date

from shortlist.search.data.calendar_text import full_year, midnight
from shortlist.search.data.characters import fold
from shortlist.search.data.times import DAY, HOUR

_DESIGNATION = re.compile(
    r"(?P<prefix>bn|grb|gw|sl|s|frb|ep|ic|icecube|[ot]?tgf|teb|sgr|sfl|sflare)?[- _]?"
    r"(?P<year>(?:19|20)?\d\d)(?P<month>\d\d)(?P<day>\d\d)"
    r"(?:_(?P<clock>\d{6})|\.?(?P<thousandths>\d{3})[a-z]?|(?P<letters>[a-z]{0,3}))\*?",
    re.I | re.A,
)


@dataclass(frozen=True)
class SpelledTime:
    """The event lies within ``reach`` seconds of ``met``."""

    day: date
    met: float
    reach: float
    part: str  # what the name gives: "day", "thousandth of a day" or "second"


def spelled_time(name: str, *, bare: bool = False) -> SpelledTime | None:
    """What a name such as GRB 170817A, bn170817529 or GW190425_081805 says of its time.

    Digits alone, such as 041217, may be any serial number, so they count only with ``bare``.
    """
    found = _DESIGNATION.fullmatch(fold(name).strip())
    if not found or not (bare or found["prefix"] or found["letters"] or found["clock"]):
        return None
    try:
        day = date(full_year(int(found["year"])), int(found["month"]), int(found["day"]))
    except ValueError:
        return None
    start = midnight(day)
    if clock := found["clock"]:
        hours, minutes, seconds = int(clock[:2]), int(clock[2:4]), int(clock[4:])
        if hours > 23 or minutes > 59 or seconds > 60:
            return None
        return SpelledTime(day, start + hours * HOUR + minutes * 60 + seconds + 0.5, 0.5, "second")
    if thousandths := found["thousandths"]:
        # Most lists round to the thousandth and some truncate, so it may be off by a whole one.
        met = start + int(thousandths) * DAY / 1000
        return SpelledTime(day, met, DAY / 1000, "thousandth of a day")
    half = (midnight(date.fromordinal(day.toordinal() + 1)) - start) / 2
    return SpelledTime(day, start + half, half, "day")
