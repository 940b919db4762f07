"""The one reader of a typed time, for every flag, filter, search box and Python call."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

from shortlist.search.data import calendar_text
from shortlist.search.data.calendar_text import CalendarError, DateOrderError, midnight
from shortlist.search.data.characters import fold
from shortlist.search.data.time_names import spelled_time
from shortlist.search.data.time_scales import COUNTS, day_count_of, decimals
from shortlist.search.data.times import (
    DAY,
    LAUNCH,
    TimeError,
    gps_to_met,
    in_leap_second,
    iso_to_met,
    met_to_iso,
    met_to_utc,
    next_year,
)

FORMS = (
    "UTC such as 2014-01-31 12:00:00, a MET, a number after MJD, JD or GPS, "
    "or a name such as GRB 170817A"
)
COARSEST_NAMED = 2.0  # s: a name stands for an instant only if it gives the time this well
_LONGEST = 200  # characters
_LIMITS = (midnight(date(1, 1, 2)), midnight(date(9999, 12, 31)))
_FORMAT = "|".join(COUNTS)
_NUMBER = re.compile(
    rf"(?:(?P<before>{_FORMAT})[ :=]*)?"
    r"(?P<number>[-+]?(?:\d+(?:\.\d*)?|\.\d+|\d{4,},\d{1,2}|\d{4,},\d{4,})(?:e[-+]?\d{1,2})?)"
    rf" ?(?P<after>{_FORMAT})?",
    re.I | re.A,
)
_DAYS_AGO = {"today": 0, "yesterday": 1}


@dataclass(frozen=True)
class TypedTime:
    """A time, and how well the text gave it."""

    met: float
    reading: str  # how the text was understood, to follow "Read as"
    step: float = 0.0  # s: the unit of the last digit of a date or number
    reach: float | None = None  # s on either side within which a named event lies
    day: date | None = None  # where the text gives no more than a UTC day
    alternative: str | None = None  # the text that asks for another possible reading
    is_stored: bool = False  # the database gave it

    @property
    def earliest(self) -> float:
        """As the start of a span. A span from a name to a name holds both events."""
        return self.met - self.reach if self.reach else self.met

    @property
    def latest(self) -> float:
        """As the stop of a span. A date stands for its first instant, here too."""
        return self.met + self.reach if self.reach else self.met

    def instant(self, text: str) -> float:
        """The MET, unless ``text`` is a name that gives the time only roughly."""
        if (self.reach or 0) > COARSEST_NAMED:
            raise TimeError(
                f"{text[:60]!r} gives only {self.reading}, {met_to_iso(self.earliest, 0)} to "
                f"{met_to_iso(self.latest, 0)} UTC, and an instant is needed; give the time itself"
            )
        return self.met


NameLookup = Callable[[str], TypedTime | None]


def read_time(
    text: str, lookup: NameLookup | None = None, *, past: bool = False, order: str | None = None
) -> TypedTime:
    """The time that the text gives, in any form. Raises `TimeError` if it gives none.

    ``lookup`` finds the stored time of a name; failing that, the name gives what it spells.
    ``past`` and ``order`` are as for `written_time`.
    """
    found = written_time(text, past=past, order=order) or named_time(text, lookup)
    if found is None:
        raise TimeError(f"{text[:60]!r} is not a UTC time or a known event; give {FORMS}")
    return found


def written_time(text: str, *, past: bool = False, order: str | None = None) -> TypedTime | None:
    """The time in a date or a number; None for other text, and `TimeError` for a wrong one.

    A bare number from 897 million to 10⁹ is a MET after mid-2029, or a GPS time from 2008 to 2011.
    With ``past``, the time of something that has happened, it is GPS. ``order`` says whether a date
    such as 01/02/2014 is "dmy" or "mdy".
    """
    if len(text) > _LONGEST:
        raise TimeError(f"{text[:60]!r}... is too long for a time")
    plain = re.sub(r"^utc[ :=]*(?=\d)", "", " ".join(fold(text).lower().split()))
    if plain in _DAYS_AGO:
        day = datetime.now(UTC).date() - timedelta(days=_DAYS_AGO[plain])
        return TypedTime(midnight(day), "UTC", DAY, day=day)
    if parts := calendar_text.split_date(plain):
        found = _calendar_time(text, *parts, order)
    elif number := _NUMBER.fullmatch(plain):
        found = _counted_time(number, past)
    elif re.match(r"\d{4}-?w\d\d|\d{4}-\d\d-\d\d|\d{8}t", plain):
        found = TypedTime(iso_to_met(plain), "UTC")
    else:
        return None
    if not _LIMITS[0] <= found.met < _LIMITS[1]:
        raise TimeError(f"{text[:60]!r} lies outside the years 1 to 9999")
    return found


def named_time(text: str, lookup: NameLookup | None = None) -> TypedTime | None:
    """The stored time of a name, or what it spells if that is no coarser; None if neither."""
    name = " ".join(fold(text).split())
    spelled = spelled_time(name)
    may_be_name = spelled or (name.isprintable() and re.match(r"[^\W\d].*\d", name))
    stored = lookup(name) if lookup and may_be_name else None
    if spelled is None or (stored and (stored.reach or 0) <= spelled.reach):
        return stored
    day = spelled.day if spelled.part == "day" else None
    return TypedTime(spelled.met, f"the {spelled.part} in the name", reach=spelled.reach, day=day)


def _calendar_time(text: str, day_text: str, clock: str | None, order: str | None) -> TypedTime:
    try:
        order = order or calendar_text.settle_date_order([day_text])
        day = calendar_text.read_date(day_text, order)
        if clock and not calendar_text.is_clock(clock):
            # ISO 8601 has rarer forms, such as 2014-01-31T12 and 20140131T1200.
            return TypedTime(iso_to_met(f"{day}T{clock}"), "UTC", 60.0 if clock[2:] else 3600.0)
        met, step = calendar_text.read_clock(day, clock)
    except DateOrderError as error:
        raise TimeError(
            f"{text[:60]!r} is not a UTC time as it stands: {error}; put the year first"
        ) from None
    except CalendarError as error:
        raise TimeError(f"{text[:60]!r} is not a UTC time: it {error}") from None
    except TimeError:
        raise TimeError(
            f"{text[:60]!r} is not a UTC time: write its time of day like 12:00:00, "
            "or with an offset like 14:00:00+02:00"
        ) from None
    if clock and re.match(r"\d+:\d\d:60", clock) and not in_leap_second(met):
        raise TimeError(f"{text[:60]!r} is not a UTC time: that minute had no leap second")
    scale = re.search(r"tt|tai", clock or "")
    return TypedTime(met, scale[0].upper() if scale else "UTC", step, day=None if clock else day)


def _counted_time(found: re.Match[str], past: bool) -> TypedTime:
    digits, before, after = found["number"].replace(",", "."), found["before"], found["after"]
    if before and after and before != after:
        raise TimeError(f"{found[0][:60]!r} is marked as both {before.upper()} and {after.upper()}")
    number, alternative = Decimal(digits), None
    form = before or after
    if form is None:
        form, alternative = _format_by_size(digits, past)
    count = COUNTS[form]
    step = float(count.unit) * 10.0 ** -decimals(number)
    return TypedTime(count.to_met(number), count.label, step, alternative=alternative)


def _format_by_size(digits: str, past: bool) -> tuple[str, str | None]:
    """The format of a bare number, and the text that asks for another if that could be meant."""
    value = float(digits)
    if form := day_count_of(value):
        return form, None
    is_gps = LAUNCH <= gps_to_met(value) < next_year()
    if 1e8 <= value < 1e9 and not (is_gps and past):
        return "met", None
    if is_gps:
        has_been = value < 1e10 and met_to_utc(value) <= datetime.now(UTC)
        return "gps", f"MET {digits}" if has_been else None
    raise TimeError(
        f"{digits[:60]} is a number, but no MET, GPS time, MJD or JD of Fermi's years; "
        "put MET, GPS, MJD, JD or UNIX before it to say which it is"
    )
