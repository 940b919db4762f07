"""Dates and times of day as people write them. Flags, filters and imported lists share these."""

import re
from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from shortlist.search.data.characters import fold
from shortlist.search.data.time_scales import decimals, scale_to_met
from shortlist.search.data.times import DAY, EPOCH, HOUR

_MONTH_NAMES = (
    "january february march april may june july august september october november december"
)
_MONTHS = {
    name: number
    for number, full in enumerate(_MONTH_NAMES.split(), start=1)
    for name in (full, full[:3], full[:4])
}
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
_COMPACT_DATE = r"(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])"
CLOCK_PATTERN = r"\d{1,2}:\d\d(?::\d{1,2}(?:[.,]\d*)?)?"
DATE_PATTERN = (
    r"\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}"
    rf"|\d{{1,4}}[-/ ]{_MONTH}\.?,?[-/ ]\d{{1,4}}"
    rf"|{_MONTH}\.? \d{{1,2}},? \d{{4}}"
    rf"|{_COMPACT_DATE}"
    r"|\d{4}:\d{3}"  # the day of the year
)
# A date with its time of day and its zone, to be kept together though spaces part them.
MOMENT_PATTERN = (
    rf"(?:{DATE_PATTERN})(?:t|,? +){CLOCK_PATTERN}(?: ?[ap]m\b)?"
    r"(?: ?(?:z|(?-i:[A-Z]{1,3}T|UTC|TAI|TDB))\b)?(?:[-+]\d\d(?::?\d\d)?| [-+]\d\d:?\d\d$)?"
)
MOMENT_AMONG_COMMAS = MOMENT_PATTERN.replace("[.,]", "[.]")  # where a comma ends a field
_CLOCK = re.compile(
    rf"(?P<clock>{CLOCK_PATTERN}) ?(?P<half>[ap]m)? ?\(?(?P<scale>z|utc?|gmt|tt|tai)?\)? ?"
    r"(?:(?P<sign>[-+])(?P<hours>\d\d|\d$):?(?P<minutes>\d\d)?)?",
    re.I | re.A,
)
_DATE_TIME = re.compile(
    rf"(?P<date>{DATE_PATTERN})(?:(?:[t_:]|,? +|(?<=^\d{{8}})(?=\d{{6}}(?!\d)))(?P<rest>.+))?",
    re.I | re.A,
)
_COMPACT_CLOCK = re.compile(r"^(\d\d)(\d\d)(\d\d)(?![\d:])", re.A)


class CalendarError(ValueError):
    """A date or time that cannot be read. The message completes "'the text' ..."."""


class DateOrderError(ValueError):
    """Dates that do not show which number is the day. The message is a clause of its own."""


def is_clock(text: str) -> bool:
    """Whether the text is a time of day with no date."""
    return bool(_CLOCK.fullmatch(fold(text)))


def split_date(text: str) -> tuple[str, str | None] | None:
    """The date that the text starts with, and whatever follows it; None if there is no date."""
    found = _DATE_TIME.fullmatch(fold(text))
    if not found:
        return None
    rest = found["rest"]
    if rest is None or rest.lower() in ("ut", "utc"):
        return found["date"], None
    return found["date"], _COMPACT_CLOCK.sub(r"\1:\2:\3", rest)


def is_date(text: str) -> bool:
    """Whether the text is a calendar date, with or without a time of day."""
    parts = split_date(text)
    return parts is not None and (not parts[1] or is_clock(parts[1]))


def settle_date_order(texts: Iterable[str]) -> str:
    """Whether dates such as 01/02/2014 are "dmy" or "mdy", if any of them shows it."""
    possible, example = {"dmy", "mdy"}, None
    for text in texts:
        found = split_date(text)
        parts = re.split(r"[-/.]", found[0]) if found else []
        if len(parts) != 3 or not all(map(str.isdigit, parts)) or len(parts[0]) > 2:
            continue
        if len(parts[2]) <= 2:
            raise DateOrderError(
                f"the date in {text[:60]!r} does not show which number is the year"
            )
        first, second = int(parts[0]), int(parts[1])
        if (first > 12) != (second > 12):
            possible.discard("mdy" if first > 12 else "dmy")
        elif first != second:
            example = example or text
    if not possible:
        raise DateOrderError("some dates put the day first and some the month")
    if len(possible) == 2 and example:
        raise DateOrderError(f"the date in {example[:60]!r} may have the day or the month first")
    return min(possible)


def full_year(year: int) -> int:
    """A year of two digits lies from 1972 to 2071."""
    return year if year >= 100 else year + (1900 if year >= 72 else 2000)


def read_date(text: str, order: str | None) -> date:
    """The day of a `DATE_PATTERN`. ``order`` counts only where the text does not show its own."""
    parts = re.findall(r"\d+|[a-z]+", text.lower())
    try:
        if len(parts) == 2:
            day = date.fromordinal(date(int(parts[0]), 1, 1).toordinal() + int(parts[1]) - 1)
            return day.replace(year=day.year if day.year == int(parts[0]) else 0)
        if len(parts) == 1:
            parts = [text[:4], text[4:6], text[6:]]
        if parts[0].isalpha():
            order = "mdy"
        elif len(parts[0]) == 4:
            order = "ymd"
        elif parts[1].isalpha() and (len(parts[2]) == 4 or order != "ymd"):
            order = "dmy"
        numbers = [_MONTHS[part] if part.isalpha() else int(part) for part in parts]
        fields = dict(zip(order or "dmy", numbers, strict=True))
        year = fields["y"] if len(parts[0]) == 4 else full_year(fields["y"])
        return date(year, fields["m"], fields["d"])
    except (KeyError, ValueError):
        raise CalendarError("is not a date in the calendar") from None


def midnight(day: date, scale: str = "utc") -> float:
    """The MET at which the day begins."""
    return scale_to_met(_seconds_before(day), scale)


def read_clock(
    day: date, text: str | None, scale: str = "utc", zone: float = 0.0
) -> tuple[float, float]:
    """The MET of a time on that day, and the unit of its last digit in seconds.

    Without a time it is the day's start. ``scale``, and ``zone`` in seconds east of Greenwich,
    count unless the text names its own.
    """
    if not text:
        return scale_to_met(_seconds_before(day) - zone, scale), float(DAY)
    found = _CLOCK.fullmatch(fold(text))
    if not found:
        raise CalendarError("has no time of day in UTC, or with an offset such as +02:00")
    hours, minutes, *given = found["clock"].replace(",", ".").split(":")
    hour, seconds = int(hours), Decimal(given[0] if given else 0)
    ends_day = (hour, int(minutes), seconds) == (24, 0, 0) and not found["half"]
    if (hour > (12 if found["half"] else 23) and not ends_day) or minutes > "59" or seconds >= 61:
        raise CalendarError("is not a time of day")
    if found["half"]:
        hour = hour % 12 + (12 if found["half"].lower() == "pm" else 0)
    if named := (found["scale"] or "").lower():
        scale, zone = named if named in ("tt", "tai") else "utc", 0.0
    if found["sign"]:
        zone = int(found["hours"]) * HOUR + int(found["minutes"] or 0) * 60
        zone = -zone if found["sign"] == "-" else zone
        if abs(zone) >= DAY:
            raise CalendarError("has an offset from UTC of a day or more")
    minute = _seconds_before(day) + hour * HOUR + int(minutes) * 60 - zone
    # Counting the seconds from the start of their minute lets a leap second be the 60th.
    met = scale_to_met(minute, scale) + float(seconds)
    return met, 10.0 ** -decimals(seconds) if given else 60.0


def _seconds_before(day: date) -> float:
    return float((day - EPOCH.date()).days * DAY)
