"""What a command has to tell about a run when it ends."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sqlalchemy import Connection, Row, func, select

from shortlist.catalog.db.schema import inputs, passes, segments, triggers
from shortlist.catalog.query.tabulate import aligned_lines
from shortlist.catalog.runs.progress import duration_text
from shortlist.catalog.runs.record import Run
from shortlist.search.data.times import met_to_iso, segment_bounds

MOST_LINES = 30
SHOWN_CANDIDATES = 10


@dataclass(frozen=True)
class RunSummary:
    run: Run
    stored: int  # segments that this command wrote
    hours: int
    livetimes: dict[str, float]  # s, by kind of pass
    candidates: int
    best: Sequence[Row]
    reports: Sequence[str]  # from ranking and cross-matching
    problems: Sequence[str]  # any makes the exit status non-zero
    open_gaps: int = 0  # lost hours that the user has not accepted
    accepted: int = 0  # lost hours that the user has accepted
    undelivered: Sequence[str] = ()  # why hooks did not get their notices

    def __str__(self) -> str:
        plan, live = self.run.plan, self.livetimes
        lines = [
            f"Run {self.run.name}{' (MOCK DATA)' if self.run.mock else ''}: "
            f"{counted(self.candidates, 'candidate')} in {duration_text(live.get('search', 0))} of "
            f"live time; {counted(self.hours, 'segment')}, {self.stored:,} stored just now."
        ]
        lines += [
            f"{counted(number, kind)}: {duration_text(live.get(kind, 0))} of background."
            for kind, number in (("slide", plan.slides), ("simulation", plan.simulations))
            if number
        ]
        if self.accepted:
            lines.append(f"Accepted as gaps: {counted(self.accepted, 'hour')}.")
        lines += self.reports
        if self.best:
            lines += ["", *_table(self.best)]
        if self.candidates > len(self.best):
            lines.append(f"and {self.candidates - len(self.best):,} more")
        return "\n".join([*lines, "", "`shortlist serve` shows the run in a browser."])


def _table(candidates: Sequence[Row]) -> list[str]:
    def cell(value: float | None, style: str) -> str:
        return "" if value is None else format(value, style)

    rows = [("Candidate", "UTC", "Box (s)", "SNR", "FAR (1/yr)", "p_astro", "Class", "GBM trigger")]
    rows += [
        (
            row.name,
            met_to_iso(row.met).replace("T", " "),
            cell(row.duration, ".3f"),
            cell(row.snr, ".1f"),
            "< " * bool(row.far_is_limit) + cell(row.far_per_year, ".3g"),
            cell(row.p_astro, ".3f"),
            row._mapping["class"] or "",
            row.gbm_trigger or "",
        )
        for row in candidates
    ]
    return aligned_lines(rows, to_right=[side == ">" for side in "<<>>>><<"])


def summarise(
    connection: Connection, run: Run, stored: int, reports: Sequence[str], problems: Sequence[str]
) -> RunSummary:
    t = triggers.c
    is_candidate = (t.run == run.name) & t.is_candidate
    live = connection.execute(
        select(passes.c.kind, func.sum(passes.c.livetime).label("total"))
        .where(passes.c.run == run.name)
        .group_by(passes.c.kind)
    )
    best = connection.execute(
        select(triggers)
        .where(is_candidate)
        .order_by(t.far_per_year.asc().nulls_last(), t.snr.desc())
        .limit(SHOWN_CANDIDATES)
    )
    counts = select(
        func.count(),
        func.count().filter(segments.c.state != "done"),
        func.count(segments.c.accepted),
    )
    hours, lost, accepted = connection.execute(counts.where(segments.c.run == run.name)).one()
    return RunSummary(
        run,
        stored,
        hours=hours,
        livetimes={row.kind: row.total for row in live},
        candidates=connection.scalar(select(func.count()).where(is_candidate)) or 0,
        best=best.all(),
        reports=reports,
        problems=problems,
        open_gaps=lost - accepted,
        accepted=accepted,
    )


def stored_problems(connection: Connection, run_name: str) -> list[str]:
    """Each lost file, and each stretch of hours that was not searched in full.

    Accepted hours are left out, and so are their files.
    """
    middle = (inputs.c.start + inputs.c.stop) / 2
    in_accepted_hour = select(segments.c.segment).where(
        segments.c.run == run_name,
        segments.c.accepted.is_not(None),
        (segments.c.segment == inputs.c.segment)
        | (inputs.c.segment.is_(None) & middle.between(segments.c.start, segments.c.stop)),
    )
    files = connection.execute(
        select(inputs.c.location, inputs.c.error)
        .where(inputs.c.run == run_name, inputs.c.error.is_not(None), ~in_accepted_hour.exists())
        .distinct()
        .order_by(inputs.c.location)
    )
    hours = connection.execute(
        select(segments.c.segment, segments.c.state, segments.c.error)
        .where(
            segments.c.run == run_name, segments.c.state != "done", segments.c.accepted.is_(None)
        )
        .order_by(segments.c.segment)
    )
    return [*_stretches(hours.all()), *(f"{file.location}: {file.error}" for file in files)]


def _stretches(rows: Sequence[Row]) -> Iterator[str]:
    first = 0
    for position, row in enumerate(rows):
        following = tuple(rows[position + 1]) if position + 1 < len(rows) else None
        if following != (row.segment + 1, row.state, row.error):
            count = position - first + 1
            hours = hour_text(rows[first].segment)
            hours += f" and the next {counted(count - 1, 'hour')} are" if count > 1 else " is"
            yield f"{hours} {row.state}: {row.error}"
            first = position + 1


def hour_text(index: int) -> str:
    return met_to_iso(segment_bounds(index)[0], digits=0)[:-3].replace("T", " ") + " UTC"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(lines: Sequence[str]) -> str:
    """Indented lines without repeats, cut short when there are many."""
    unique = list(dict.fromkeys(lines))
    rest = [f"and {len(unique) - MOST_LINES:,} more"] if len(unique) > MOST_LINES else []
    return "\n".join(f"  {line}" for line in (*unique[:MOST_LINES], *rest))
