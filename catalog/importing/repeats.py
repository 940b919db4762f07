"""One event for each name, where several rows share one."""

from collections import defaultdict
from dataclasses import replace

from shortlist.catalog.importing.events import RowReader
from shortlist.catalog.importing.numbers import is_number, parse_number
from shortlist.catalog.importing.records import Problem, Row
from shortlist.catalog.query import event_names
from shortlist.catalog.query.imported import Event
from shortlist.search.data.times import met_to_iso


def distinct(
    found: list[tuple[Row, Event]], reader: RowReader
) -> tuple[list[Event], list[Problem]]:
    """One event for each name, and the rows that this leaves out.

    Of an event's versions the highest is kept, and of its pulses the first. A name that recurs at
    other times, as a repeating source's does, gets the time appended; a row with no name is named
    by its time.
    """
    by_name: dict[str, list[tuple[Row, Event]]] = defaultdict(list)
    for row, event in found:
        by_name[event.name or _time_name(event)].append((row, event))
    kept: dict[str, tuple[Row, Event]] = {}
    skipped = []
    for name, entries in by_name.items():
        versions = [_rank(reader, row) for row, _ in entries]
        one_event = len(set(versions)) > 1 or event_names.gbm_trigger(name) is not None
        recurs = not one_event and len({_time_name(event) for _, event in entries}) > 1
        newest_first = sorted(range(len(entries)), key=lambda n: -versions[n])
        for row, event in (entries[n] for n in newest_first):
            unique = f"{name} {_time_name(event)}".strip() if recurs else name
            if unique in kept:
                other = kept[unique][0]
                older = _rank(reader, row) < max(versions)
                lesser = (
                    "a later pulse of" if "part" in reader.layout.roles else "an older version of"
                )
                relation = lesser if older else "a repeat of"
                reason = f"{relation} {name} ({reader.table.counted_in} {other.line})"
                skipped.append(replace(reader.table.problem(row, reason), is_repeat=True))
            else:
                kept[unique] = row, replace(event, name=unique)
    return [event for _, event in sorted(kept.values(), key=lambda pair: pair[0].line)], skipped


def _time_name(event: Event) -> str:
    return "" if event.met is None else met_to_iso(event.met)


def _rank(reader: RowReader, row: Row) -> float:
    """Of the rows of one event, that with the highest rank is kept."""
    if "part" in reader.layout.roles:
        return -_version(reader.text(row, "part"))
    return _version(reader.text(row, "version"))


def _version(cell: str) -> float:
    digits = cell.lower().removeprefix("v")
    return parse_number(digits, ".") if is_number(digits) else -1.0
