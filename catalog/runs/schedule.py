"""Which of a run's segments need work."""

import itertools
import logging
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from sqlalchemy import Connection, Row, func, select

from shortlist.catalog.db.schema import inputs, passes, segments
from shortlist.catalog.runs.executors.interface import WorkerDied
from shortlist.catalog.runs.inventory import HourFiles, Inventory, owned
from shortlist.catalog.runs.plan import PassKey
from shortlist.catalog.runs.progress import progress
from shortlist.catalog.runs.provenance import recorded_files, without_successor
from shortlist.catalog.runs.record import Run
from shortlist.catalog.runs.request import Recheck
from shortlist.catalog.runs.tracking import Tracker
from shortlist.search.data.archive.cache import Cache

log = logging.getLogger(__name__)

FEW_DAYS = 4  # are checked without a word of progress


@dataclass
class Schedule:
    search: set[int] = field(default_factory=set)  # new, changed or lost: searched from the start
    passes: set[int] = field(default_factory=set)  # stored, but short of passes
    kept: set[int] = field(default_factory=set)  # left as stored, since files of theirs are gone
    # Stored hours that were not checked for new files, and why their day could not be listed.
    unlisted: dict[int, str] = field(default_factory=dict)
    deadly: set[int] = field(default_factory=set)  # searched again, though they killed workers
    # Stored hours that are read again only for glimpses at these times.
    glimpses: dict[int, tuple[float, ...]] = field(default_factory=dict)

    @property
    def due(self) -> list[int]:
        return sorted(self.search | self.passes | set(self.glimpses))


def fingerprint(run: Run, index: int, hour_files: HourFiles) -> str:
    """Text that changes with all that a later command can change about a segment's search."""
    start, stop = owned(index, run.span)
    return f"{hour_files.fingerprint} {start!r} {stop!r}"


def schedule(
    connection: Connection,
    run: Run,
    inventory: Inventory | None,
    recheck: Recheck | None = None,
    tracker: Tracker | None = None,
    together: int = Cache.connections,
) -> Schedule:
    """Without an inventory, nothing is searched anew. ``together`` days are listed at once."""
    result, recheck = Schedule(), recheck or Recheck()
    if inventory is not None:
        with connection.begin():
            stored = _stored_hours(connection, run.name)
        result.search = set(inventory.hours) - stored.keys()
        checked = {
            i: stored[i] for i in inventory.hours if i in stored and i >= (recheck.since or 0)
        }
        for index in _day_by_day(inventory, checked, tracker or Tracker(), together):
            row, hour_files = stored[index], inventory.hour_files(index)
            is_same = row.fingerprint == fingerprint(run, index, hour_files)
            if hour_files.unlisted:
                result.unlisted[index] = hour_files.unlisted
            elif not is_same or (recheck.retry_lost and _may_do_better(row, hour_files)):
                with connection.begin():
                    recorded = recorded_files(connection, run.name, index)
                is_less = without_successor(recorded, hour_files.files)
                (result.kept if is_less else result.search).add(index)
        result.deadly = {
            index
            for index in result.search & stored.keys()
            if (stored[index].error or "").startswith(WorkerDied.CAUSE)
        }
    with connection.begin():
        result.passes = _short_of_passes(connection, run) - result.search
    return result


def _stored_hours(connection: Connection, run_name: str) -> dict[int, Row]:
    s = segments.c
    lost_file = select(inputs.c.id).where(
        inputs.c.run == s.run, inputs.c.segment == s.segment, inputs.c.error.is_not(None)
    )
    query = select(
        s.segment,
        s.state,
        s.fingerprint,
        s.error,
        s.accepted,
        ((s.state != "done") & lost_file.exists()).label("lost_a_file"),
    )
    return {row.segment: row for row in connection.execute(query.where(s.run == run_name))}


def _may_do_better(stored: Row, hour_files: HourFiles) -> bool:
    """Whether a second search of the same files is worth its cost."""
    if stored.state == "done" or stored.accepted:
        return False
    return stored.state != "missing" or stored.lost_a_file or stored.error != hour_files.missing


def _day_by_day(
    inventory: Inventory, stored: Mapping[int, Row], tracker: Tracker, together: int
) -> Iterator[int]:
    """The stored hours in order, with their days listed ahead and the progress shown."""
    days = [list(hours) for _, hours in itertools.groupby(stored, lambda index: index // 24)]
    if not days:
        return
    is_long = len(days) > FEW_DAYS
    if is_long:
        log.info("Checking %s stored days for new files.", f"{len(days):,}")
    tracker.begin("checking", len(stored))
    with progress(len(days), "days checked", quiet=not is_long) as count_one:
        for number, hours in enumerate(days):
            if number % together == 0:
                # A day that was lost before may fail again, and that is no sign of an outage.
                inventory.look_ahead(
                    day[0]
                    for day in days[number : number + together + 1]
                    if any(stored[index].state != "missing" for index in day)
                )
            yield from hours
            count_one()
            tracker.advance(len(hours))


def livetimes(connection: Connection, run_name: str) -> dict[int, float]:
    """The live time of each segment that has any."""
    rows = connection.execute(
        select(passes.c.segment, passes.c.livetime).where(
            passes.c.run == run_name, passes.c.kind == "search", passes.c.livetime > 0
        )
    )
    return {row.segment: row.livetime for row in rows}


def missing_passes(connection: Connection, run: Run, index: int) -> set[PassKey]:
    rows = connection.execute(
        select(passes.c.kind, passes.c.pass_index).where(
            passes.c.run == run.name, passes.c.segment == index
        )
    )
    return run.plan.wanted(index) - {(row.kind, row.pass_index) for row in rows}


def _short_of_passes(connection: Connection, run: Run) -> set[int]:
    rows = connection.execute(
        select(passes.c.segment, func.count().label("number"))
        .where(passes.c.run == run.name, passes.c.kind != "search")
        .group_by(passes.c.segment)
    )
    stored = {row.segment: row.number for row in rows}
    return {
        index
        for index in livetimes(connection, run.name)
        if stored.get(index, 0) < len(run.plan.wanted(index))
    }
