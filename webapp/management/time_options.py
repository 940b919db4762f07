"""Argparse types for the flags that take a time. Each gives a MET."""

from __future__ import annotations

import math
import re
import sys
from argparse import ArgumentTypeError
from collections.abc import Iterator
from contextlib import contextmanager

from shortlist.search.data.time_text import TypedTime, read_time
from shortlist.search.data.times import TimeError, met_to_iso

TIME_HELP = "UTC, MET, 'MJD 56688.5', 'GPS 1075204816' or a name such as GW170817"
COARSEST_STEP = 60.0  # s: the last digit of an event's time stands for at most this
_LAST_MET = 3e9


def start_time(text: str) -> float:
    with _as_argument_error():
        return _told(text, time := _read(text), time.earliest)


def stop_time(text: str) -> float:
    with _as_argument_error():
        return _told(text, time := _read(text), time.latest)


def instant(text: str) -> float:
    """A moment that the user chooses, so that a date means its midnight."""
    with _as_argument_error():
        return _told(text, time := _read(text), time.instant(text))


def gap_span(text: str) -> tuple[float, float]:
    """The METs of ``all``, ``START..STOP``, a whole day, or an instant (twice)."""
    if text.strip().lower() == "all":
        return -math.inf, math.inf
    first, is_span, last = text.partition("..")
    start = instant(first)
    if not is_span:
        is_day = re.fullmatch(r"\d{4}-\d\d-\d\d", text.strip())
        return start, start + (86_399 if is_day else 0)
    if (stop := instant(last)) <= start:
        raise ArgumentTypeError(f"{text!r} does not end after it starts")
    return start, stop


def event_time(text: str) -> float:
    """When something happened, which a date alone or a short MJD does not tell."""
    with _as_argument_error():
        time = _read(text, past=True)
        if time.step > COARSEST_STEP:
            raise TimeError(
                f"{text!r} gives the time only to {time.step:,.0f} s, and an instant is needed; "
                "add the time of day, or more digits"
            )
        return _told(text, time, time.instant(text))


def stored_name(name: str) -> TypedTime | None:
    """The stored time of a name. The database's modules are loaded only when one is given."""
    from shortlist.catalog.query.named_times import look_up_name

    return look_up_name(name)


@contextmanager
def _as_argument_error() -> Iterator[None]:
    try:
        yield
    except TimeError as error:
        raise ArgumentTypeError(str(error)) from None


def _read(text: str, past: bool = False) -> TypedTime:
    time = read_time(text, stored_name, past=past)
    if not 0 < time.met < _LAST_MET:
        raise TimeError(f"{text!r} lies outside the years 2001 to 2095")
    return time


def _told(text: str, time: TypedTime, met: float) -> float:
    """Say what a name was taken for, since that depends on what is stored."""
    if time.reach is not None:
        print(f"{text} is read as {met_to_iso(met)} UTC, from {time.reading}.", file=sys.stderr)
    return met
