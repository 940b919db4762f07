"""A reading, as text for the person who gave the file."""

import csv
import io
from dataclasses import fields

from shortlist.catalog.importing.events import RowReader
from shortlist.catalog.importing.frames import is_j2000
from shortlist.catalog.importing.position_columns import PositionColumns
from shortlist.catalog.importing.records import Reading
from shortlist.catalog.query.imported import Event
from shortlist.catalog.query.spreadsheet import spreadsheet_text
from shortlist.search.data.times import met_to_iso


def account(reading: Reading, most: int | None) -> str:
    """How the file was understood, and up to ``most`` problems of each kind."""
    lines = [f"{reading.source}:", *reading.notes]
    for label, problems in (("skipped", reading.skipped), ("left unknown in", reading.warnings)):
        lines += [f"{label} {problem}" for problem in problems[:most]]
        if most is not None and len(problems) > most:
            lines.append(f"... and {len(problems) - most} more; --verbose lists them")
    return "\n  ".join(lines)


def describe_columns(reader: RowReader, events: list[Event]) -> str:
    """The columns that gave the events something. One that gave nothing is said to be empty."""
    parts = []
    for role, label in {"name": "names", "type": "types", "t90": "T90", "snr": "SNR"}.items():
        heading = reader.layout.roles.get(role)
        if heading and not (role == "type" and reader.layout.lists_flares):
            is_used = heading.index in reader.used
            parts.append(
                f"{label} from {heading.text!r}"
                if is_used
                else f"no {label}, since {heading.text!r} holds none that can be read"
            )
    return "; ".join([*parts, _describe_positions(reader, events)])


def events_csv(reading: Reading) -> str:
    """The events without their original columns. Solar flares add their start and end."""
    left_out = ("name", "original", "start_met", "stop_met")
    names = [field.name for field in fields(Event) if field.name not in left_out]
    ends = ["start", "stop"] if any(e.start_met is not None for e in reading.events) else []
    file = io.StringIO()
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(["name", "time_utc", *names, *(f"{end}_utc" for end in ends)])
    for event in reading.events:
        cells = [event.name, _utc(event.met), *(getattr(event, name) for name in names)]
        cells += [_utc(getattr(event, f"{end}_met")) for end in ends]
        writer.writerow(spreadsheet_text(c) if isinstance(c, str) else c for c in cells)
    return file.getvalue()


def _utc(met: float | None) -> str | None:
    return None if met is None else met_to_iso(met, 6)


def _describe_positions(reader: RowReader, events: list[Event]) -> str:
    offered = reader.layout.positions
    placed = sum(event.ra is not None for event in events)
    if not placed:
        named = " or ".join(map(_named, offered))
        return f"no positions, since none can be read from {named}" if offered else "no positions"
    taken = [columns for columns in offered if columns in reader.placed_by]
    text = f"positions from {' or else '.join(map(_named, taken))}"
    if (frame := taken[0].frame) and not is_j2000(frame):
        text += f", turned from the frame {frame.name} to J2000"
    if placed < len(events):
        text += f", for {placed} of {len(events)} events"
    if reader.takes_positions_as_exact:
        return f"{text}, taken as exact (--error-radius gives their error)"
    errors = [h for c in taken for h in (c.error, *(a.heading for a in c.axis_errors)) if h]
    used = [
        repr(h.text) + (f" in {h.unit}" if h.unit and h.unit not in h.text else "")
        for h in dict.fromkeys(errors)
        if h.index in reader.used
    ]
    return f"{text}; errors from {', '.join(used)}" if used else text


def _named(columns: PositionColumns) -> str:
    return " and ".join(dict.fromkeys([repr(columns.ra.text), repr(columns.dec.text)]))
