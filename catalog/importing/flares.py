"""The start and end of solar flares."""

from collections.abc import Sequence
from dataclasses import dataclass

from shortlist.catalog.importing.records import CatalogError
from shortlist.catalog.importing.time_columns import TimeColumn, TimeColumns
from shortlist.catalog.importing.timecells import Anchor, Timed
from shortlist.catalog.importing.timing import RowTimes
from shortlist.search.data.times import DAY, met_to_iso

SOLAR_FLARE = "solar flare"


@dataclass(frozen=True)
class FlareSpans:
    """By the place of their row in the table."""

    spans: list[tuple[float, float] | None]
    problems: dict[int, str]  # why a row has none
    note: str


def read_flare_times(columns: TimeColumns) -> tuple[RowTimes, FlareSpans]:
    """Each flare's time, which is its peak or else its start, and its start and end."""
    start, stop = _start_and_stop(columns)
    heading = columns.layout.roles["time"]
    peak = start if heading == start.heading else _after(columns, "time", start)
    spans = _spans(start, stop)
    times = [
        own if own and _lies_within(own, span) else first
        for own, first, span in zip(peak.times, start.times, spans.spans, strict=True)
    ]
    problems = {at: why for at, why in (peak.problems | start.problems).items() if not times[at]}
    if not any(times) or len(problems) > max(len(times) / 2, 2):
        at, why = next(iter(problems.items()), (0, "it has no start"))
        problem = columns.table.problem(columns.table.rows[at], why)
        raise CatalogError(
            f"the flares' times cannot be read ({problem}); "
            "correct them, or give --date-column or --time-format"
        )
    taken = peak if any(peak.times) else start
    note = f"times from {taken.heading.text!r}, as {taken.example}"
    return RowTimes(times, problems, [note]), spans


def read_spans(columns: TimeColumns) -> FlareSpans:
    """For a table that holds flares among other events."""
    return _spans(*_start_and_stop(columns))


def _start_and_stop(columns: TimeColumns) -> tuple[TimeColumn, TimeColumn]:
    roles = columns.layout.roles
    days: Sequence[Anchor] = columns.days
    if "date" not in roles:  # as in a "start date" beside a "start time"
        dates = (h for h in columns.layout.headings if h.stem in ("startdate", "begindate"))
        if (dated := next(dates, None)) and dated != roles["start"]:
            days = columns.days_in(dated)
    start = columns.read(roles["start"], days, columns.options.time_format)
    return start, _after(columns, "stop", start)


def _after(columns: TimeColumns, role: str, start: TimeColumn) -> TimeColumn:
    """A bare time of day lies within 12 hours of the start, and so may be past midnight."""
    anchors = [time[0] if time else None for time in start.times]
    return columns.read(columns.layout.roles[role], anchors, columns.options.time_format)


def _lies_within(peak: Timed, span: tuple[float, float] | None) -> bool:
    """NOAA's lists have a few peaks that are mistyped, and lie hours from their flare."""
    return span is None or span[0] - peak[1] <= peak[0] <= span[1] + peak[1]


def _spans(start: TimeColumn, stop: TimeColumn) -> FlareSpans:
    spans: list[tuple[float, float] | None] = []
    problems = stop.problems | start.problems
    for at, (first, last) in enumerate(zip(start.times, stop.times, strict=True)):
        is_timed = first and last and max(first[1], last[1]) <= 60
        if first and last and is_timed and 0 <= last[0] - first[0] <= DAY:
            # A flare within one minute of a list in minutes still takes that minute.
            spans.append((first[0], last[0] if last[0] > first[0] else last[0] + last[1]))
            continue
        spans.append(None)
        if first and last and is_timed:
            ends = f"{met_to_iso(first[0], 0)} to {met_to_iso(last[0], 0)}"
            problems[at] = f"the flare's span, since none can last from {ends}"
        else:
            problems.setdefault(at, "the flare's span, since its start or end has no time of day")
    note = f"solar flares last from {start.heading.text!r} to {stop.heading.text!r}"
    return FlareSpans(spans, problems, note)
