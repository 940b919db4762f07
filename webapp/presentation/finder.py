"""What the search box and `shortlist show` make of a date or a number."""

from datetime import date

from shortlist.search.data.calendar_text import midnight
from shortlist.search.data.time_text import TypedTime, written_time
from shortlist.search.data.times import TimeError

LATEST = midnight(date(2100, 1, 1))


def is_in_range(time: TypedTime) -> bool:
    """Whether Fermi's clock was running, so that the site can give an account of the time."""
    return 0 <= time.met < LATEST


def sought_time(text: str) -> TypedTime | None:
    """The time in ``text``; None if it may be a name, and an error if it is a wrong time."""
    time = written_time(text, past=True)
    if time and not is_in_range(time):
        raise TimeError(f"{text[:60]!r} is not a time from 2001 to 2099")
    return time
