"""Read a catalog of any format into events, storing nothing."""

import hashlib
import re
from dataclasses import replace
from pathlib import Path

from shortlist.catalog.importing import flares, frames
from shortlist.catalog.importing.choosing import list_columns
from shortlist.catalog.importing.events import LONGEST_NAME, RowReader, original_keys
from shortlist.catalog.importing.formats import read_table
from shortlist.catalog.importing.layout import Layout, mostly, recognise
from shortlist.catalog.importing.listing import describe_columns
from shortlist.catalog.importing.numbers import decimal_mark, is_blank
from shortlist.catalog.importing.records import (
    LARGEST_FILE,
    CatalogError,
    Problem,
    RawTable,
    Reading,
    ReadOptions,
    Row,
    too_large,
)
from shortlist.catalog.importing.repeats import distinct
from shortlist.catalog.importing.split_columns import add_joined_columns
from shortlist.catalog.importing.start_of_data import holds_start_of_data
from shortlist.catalog.importing.time_columns import TimeColumns
from shortlist.catalog.importing.timing import RowTimes, read_times
from shortlist.catalog.query import event_names
from shortlist.catalog.query.imported import Event
from shortlist.search.data.characters import fold

_DEFAULTS = ReadOptions()
_BORROWING = "each event takes its time from another imported catalog that has its name"


def read_file(path: str | Path, options: ReadOptions = _DEFAULTS) -> Reading:
    """The events in a file."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise CatalogError(f"{path}: {error.strerror}; give the path of a catalog file") from None
    return read_catalog(data, str(path), options)


def read_catalog(
    data: bytes, source: str, options: ReadOptions = _DEFAULTS, *, limit: int = LARGEST_FILE
) -> Reading:
    """The events in ``data``, which messages call ``source`` and which may fill ``limit`` bytes."""
    source = source.encode("utf-8", "replace").decode()  # a file's name need not be UTF-8
    try:
        if len(data) > limit:
            raise too_large(limit)
        table = read_table(data, options, limit)
        return _read_events(table, options, source, f"sha256:{hashlib.sha256(data).hexdigest()}")
    except CatalogError as error:
        raise CatalogError(f"{source}: {error}") from error


def lists_flares(data: bytes, limit: int) -> bool:
    """Whether ``data`` is a table of solar flares with their starts and ends."""
    try:
        return recognise(read_table(data, _DEFAULTS, limit), _DEFAULTS).lists_flares
    except CatalogError:
        return False


def _read_events(table: RawTable, options: ReadOptions, source: str, checksum: str) -> Reading:
    if not table.rows:
        if table.skipped:
            raise CatalogError(
                f"no row fits the headings ({table.skipped[0]}); "
                "quote cells that hold the delimiter, or name it with --delimiter"
            )
        raise CatalogError("it has headings but no rows; fetch or save it again")
    sample = (fold(cell) for row in table.rows[:2000] for cell in row.cells)
    decimal = options.decimal or table.decimal or decimal_mark(sample)
    add_joined_columns(table)
    layout = recognise(table, options)
    reader = RowReader(table, layout, options, _kind(table, layout), decimal)
    found, skipped, time_notes = _read_rows(reader)
    _refuse_unreadable_positions(reader)
    events, repeats = distinct(found, reader)
    frame = layout.positions[0].frame if layout.positions else None
    if frame and not frames.is_j2000(frame):
        events = frames.to_j2000(events, frame)
    standard = layout.standard
    known = [". ".join(filter(None, [f"read as {standard.label}", standard.remark]))]
    return Reading(
        source=source,
        checksum=checksum,
        kind=reader.kind,
        columns=[key for key in original_keys(table.columns[: table.own_columns]) if key],
        events=events,
        skipped=sorted([*table.skipped, *skipped, *repeats], key=lambda problem: problem.line),
        warnings=sorted(sum(reader.unreadable.values(), []), key=lambda problem: problem.line),
        notes=[
            *table.notes,
            *known * bool(standard.label),
            *time_notes,
            describe_columns(reader, events),
        ],
    )


def _kind(table: RawTable, layout: Layout) -> str:
    name = layout.roles.get("name")
    if layout.standard.kind or layout.lists_flares:
        return layout.standard.kind or "other"
    if name and mostly(table, name, event_names.gbm_trigger):
        return "gbm"
    if "batra" in layout.stems:
        return "swift"
    if name and mostly(table, name, re.compile(r"GW\d{6}", re.I).match):
        return "gravitational-wave"
    return "other"


def _read_rows(reader: RowReader) -> tuple[list[tuple[Row, Event]], list[Problem], list[str]]:
    """The rows that hold an event, those that do not, and notes on how the times were read."""
    table = reader.table
    names = [reader.name(row) for row in table.rows]
    columns = TimeColumns(table, reader.layout, reader.options, reader.decimal, names)
    timing, spans = _read_times(reader, columns)
    found, skipped = [], []
    for at, row in enumerate(table.rows):
        if at in timing.problems:
            skipped.append(table.problem(row, timing.problems[at]))
            continue
        event = reader.event(row, *(timing.times[at] or (None, None)))
        if event.met is None and not event.name:
            skipped.append(table.problem(row, "neither a time nor a name"))
        elif len(event.name) > LONGEST_NAME:
            skipped.append(table.problem(row, f"a name of over {LONGEST_NAME} characters"))
        elif spans and reader.is_flare(row):
            start, stop = spans.spans[at] or (None, None)
            if at in spans.problems:
                problem = table.problem(row, spans.problems[at])
                reader.unreadable[reader.layout.roles["stop"]].append(problem)
            found.append((row, replace(event, start_met=start, stop_met=stop)))
        else:
            found.append((row, event))
    if not found:
        raise CatalogError(f"no row can be read ({skipped[0]}); choose with --time-column")
    has_spans = spans and any(event.start_met is not None for _, event in found)
    return found, skipped, timing.notes + ([spans.note] if spans and has_spans else [])


def _read_times(
    reader: RowReader, columns: TimeColumns
) -> tuple[RowTimes, flares.FlareSpans | None]:
    table, roles = reader.table, reader.layout.roles
    heading = roles.get("time")
    untimed = RowTimes([None] * len(table.rows), {}, [f"no times; {_BORROWING}"])
    if heading and reader.layout.lists_flares:
        return flares.read_flare_times(columns)
    if heading is None or all(map(is_blank, table.cells(heading.index))):
        if "name" in roles and (reader.kind == "gbm" or reader.options.time_column):
            return untimed, None
        if heading is None:
            raise CatalogError(
                f"no column of times was recognised among {list_columns(table.columns)}; "
                "name it with --time-column"
            )
    if holds_start_of_data(columns, reader.kind == "gbm"):
        note = f"{heading.text!r} is when GBM's data start, not the trigger time"
        if not any(columns.names):
            raise CatalogError(f"{note}; add the column trigger_time or trigger_name")
        return replace(untimed, notes=[f"{note}; {_BORROWING}"]), None
    # In GBM's own tables, a start and an end are those of the data.
    has_spans = reader.kind != "gbm" and "start" in roles and "stop" in roles
    has_flares = has_spans and any(reader.is_flare(row) for row in table.rows)
    timing = read_times(columns)
    if has_spans and "peak" in roles and not has_flares:
        timing.notes.append(
            "nothing marks these as solar flares, so no run leaves them out; "
            "a column of GOES classes, or of the type 'solar flare', would"
        )
    return timing, flares.read_spans(columns) if has_flares else None


def _refuse_unreadable_positions(reader: RowReader) -> None:
    """One bad cell is a slip; many mean that the column is not what it seems."""
    for columns in reader.layout.positions:
        for role, heading in (("ra", columns.ra), ("dec", columns.dec)):
            problems = reader.unreadable.get(heading, [])
            if len(problems) > max(2, len(reader.table.rows) / 10):
                raise CatalogError(
                    f"{len(problems)} positions cannot be read ({problems[0]}); correct them, "
                    f"choose another column with --{role}-column, or give --{role}-column none"
                )
