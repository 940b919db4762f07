"""Which of a run's segments need work."""

from dataclasses import dataclass, field

from sqlalchemy import Connection, func, select

from shortlist.catalog.db.schema import passes, segments
from shortlist.catalog.runs.inventory import HourFiles, Inventory, owned
from shortlist.catalog.runs.plan import PassKey
from shortlist.catalog.runs.provenance import recorded_files, without_successor
from shortlist.catalog.runs.record import Run


@dataclass
class Schedule:
    search: set[int] = field(default_factory=set)  # new, changed or lost: searched from the start
    passes: set[int] = field(default_factory=set)  # stored, but short of passes
    kept: set[int] = field(default_factory=set)  # left as stored, since files of theirs are gone
    # Stored hours that are read again only for glimpses at these times.
    glimpses: dict[int, tuple[float, ...]] = field(default_factory=dict)

    @property
    def due(self) -> list[int]:
        return sorted(self.search | self.passes | set(self.glimpses))


def fingerprint(run: Run, index: int, hour_files: HourFiles) -> str:
    """Text that changes with all that a later command can change about a segment's search."""
    start, stop = owned(index, run.span)
    return f"{hour_files.fingerprint} {start!r} {stop!r}"


def schedule(connection: Connection, run: Run, inventory: Inventory | None) -> Schedule:
    """Without an inventory, nothing is searched anew."""
    result = Schedule()
    if inventory is not None:
        with connection.begin():
            rows = connection.execute(
                select(segments.c.segment, segments.c.state, segments.c.fingerprint).where(
                    segments.c.run == run.name
                )
            )
            stored = {row.segment: (row.state, row.fingerprint) for row in rows}
        for index in inventory.hours:
            if index not in stored:
                result.search.add(index)
                continue
            hour_files = inventory.hour_files(index)
            if stored[index] != ("done", fingerprint(run, index, hour_files)):
                with connection.begin():
                    recorded = recorded_files(connection, run.name, index)
                is_less = without_successor(recorded, hour_files.files)
                (result.kept if is_less else result.search).add(index)
    with connection.begin():
        result.passes = _short_of_passes(connection, run) - result.search
    return result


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
