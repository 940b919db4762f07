"""What becomes of each segment's outcome: stored, recorded as lost, or set aside."""

import dataclasses
import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sqlalchemy import Connection

from shortlist.catalog.error_log import report_bug
from shortlist.catalog.runs.executors.interface import WorkerDied
from shortlist.catalog.runs.gaps import acceptance_to_keep, restore_acceptance
from shortlist.catalog.runs.provenance import recorded_files, without_successor
from shortlist.catalog.runs.record import Run, save_run
from shortlist.catalog.runs.schedule import fingerprint
from shortlist.catalog.runs.store import (
    store_glimpses,
    store_lost_files,
    store_passes,
    store_segment,
)
from shortlist.catalog.runs.summary import hour_text, listed
from shortlist.catalog.runs.task import Task, unsearched
from shortlist.catalog.runs.work import Work
from shortlist.search.data.archive.source import InputsChanged
from shortlist.search.errors import ShortlistError
from shortlist.search.records import InputFile, SegmentResult

log = logging.getLogger(__name__)

SEARCH_FAILED = "search failed"
MOST_WARNINGS = 20  # distinct ones that are printed; all are stored


Finished = tuple[Task, SegmentResult | Exception]


class NothingSearched(ShortlistError):
    """A new run has no live time at all."""


@dataclass(frozen=True)
class Written:
    """What a command stored."""

    segments: int
    problems: Sequence[str]  # those that no stored row tells of


@dataclass(frozen=True)
class _SearchedHour:
    """An hour's search, ready to be stored."""

    result: SegmentResult
    fingerprint: str
    state: str
    error: str | None  # why the state is not "done"


def write_outcomes(connection: Connection, work: Work, outcomes: Iterator[Finished]) -> Written:
    """Store the run, and then each outcome in a transaction of its own."""
    outcomes = _telling_warnings(outcomes)
    if work.before is None:
        run, segments = _begin_run(connection, work, outcomes)
    else:
        run, segments = work.run, 0
        with connection.begin():
            _save_run(connection, run, work)
    problems: list[str] = []
    for task, outcome in outcomes:
        if task.hour_files is None:
            refusals = _write_passes(connection, run, task.index, outcome)
        else:
            refusals = _write_search(connection, run, _searched_hour(run, task, outcome))
        problems += refusals
        segments += not refusals
    return Written(segments, problems)


def _begin_run(connection: Connection, work: Work, outcomes: Iterator[Finished]) -> tuple[Run, int]:
    """Take outcomes up to the first with live time, and store those with the new run.

    So a search that finds no data stores nothing. Returns the run, which only now is known to be
    of mock or of real data, and the number of segments that were stored.
    """
    hours = []
    for task, outcome in outcomes:
        hours.append(_searched_hour(work.run, task, outcome))
        if any(each.livetime for each in hours[-1].result.passes):
            break
    else:
        raise _nothing_searched(work, hours)
    is_mock = work.run.mock or any(hour.result.mock for hour in hours)
    run = dataclasses.replace(work.run, mock=is_mock)
    with connection.begin():
        _save_run(connection, run, work)
        for hour in hours:
            _store_hour(connection, run, hour)
    return run, len(hours)


def _write_search(connection: Connection, run: Run, hour: _SearchedHour) -> list[str]:
    """Store a search, unless the stored one had files that this one lacks. Returns why not."""
    index = hour.result.index
    if hour.result.mock and not run.mock:
        raise ShortlistError(
            f"{hour_text(index)} holds mock data, and the run {run.name} is of real "
            "data. Search mock files under another run name."
        )
    with connection.begin():
        if without_successor(recorded_files(connection, run.name, index), hour.result.inputs):
            cause = hour.error or "some of its files are gone"
            return [f"{hour_text(index)} keeps its earlier results: {cause}"]
        _store_hour(connection, run, hour)
    return []


def _write_passes(
    connection: Connection, run: Run, index: int, outcome: SegmentResult | Exception
) -> list[str]:
    """Store further passes of an hour. Returns why not, if they could not be made."""
    if isinstance(outcome, InputsChanged):
        return [
            *str(outcome).splitlines(),
            f"{hour_text(index)} was skipped: it needs the very files that were searched. "
            "If they have moved, give their folder with --data.",
        ]
    if isinstance(outcome, Exception):
        return [f"{hour_text(index)} was skipped: {_explain(outcome, index)}"]
    with connection.begin():
        store_glimpses(connection, run.name, outcome)
        store_passes(connection, run, outcome)
    return []


def _save_run(connection: Connection, run: Run, work: Work) -> None:
    save_run(connection, run)
    if work.inventory is not None:
        store_lost_files(connection, run.name, work.inventory.lost)


def _store_hour(connection: Connection, run: Run, hour: _SearchedHour) -> None:
    accepted = acceptance_to_keep(connection, run.name, hour.result.index, hour.state)
    store_segment(
        connection,
        run,
        hour.result,
        fingerprint=hour.fingerprint,
        state=hour.state,
        error=hour.error,
    )
    restore_acceptance(connection, run.name, hour.result.index, accepted)


def _telling_warnings(outcomes: Iterator[Finished]) -> Iterator[Finished]:
    """The same outcomes, with each new warning of theirs logged as it passes."""
    told: set[str] = set()
    for task, outcome in outcomes:
        for warning in () if isinstance(outcome, Exception) else outcome.warnings:
            if warning not in told and len(told) < MOST_WARNINGS:
                told.add(warning)
                log.warning("%s", warning)
        yield task, outcome


def _searched_hour(run: Run, task: Task, outcome: SegmentResult | Exception) -> _SearchedHour:
    """What to store for an hour's search. If that was not done in full, the user is warned."""
    files = task.hour_files
    assert files is not None
    error: str | None
    if isinstance(outcome, Exception):
        state, error = "failed", _explain(outcome, task.index)
        outcome = unsearched(task.index, task.span, SEARCH_FAILED)
    elif files.missing:
        state, error = "missing", files.missing
    else:
        error = _unreadable(outcome.inputs) or files.flaw
        state = "partial" if error else "done"
    if error:
        log.warning("%s is %s: %s", hour_text(task.index), state, error)
    return _SearchedHour(outcome, fingerprint(run, task.index, files), state, error)


def _unreadable(inputs: Sequence[InputFile]) -> str | None:
    lost = [file.location.rpartition("/")[2] for file in inputs if file.error]
    others = f" and {len(lost) - 1} more" if len(lost) > 1 else ""
    return f"{lost[0]}{others} cannot be read" if lost else None


def _nothing_searched(work: Work, hours: Sequence[_SearchedHour]) -> ShortlistError:
    lost = work.inventory.lost if work.inventory else ()
    causes = [f"{file.location}: {file.error}" for file in lost]
    for hour in hours:
        causes += [f"{file.location}: {file.error}" for file in hour.result.inputs if file.error]
        causes.append(f"{hour_text(hour.result.index)}: {hour.error or _why_not_live(hour.result)}")
    return NothingSearched(
        f"Nothing could be searched, so the run {work.run.name} was not stored.\n"
        + listed(causes or ["no files hold events between --start and --stop"])
    )


def _explain(error: Exception, index: int) -> str:
    if isinstance(error, ShortlistError | WorkerDied):
        return str(error)
    return report_bug(error, f"searching {hour_text(index)}")


def _why_not_live(result: SegmentResult) -> str:
    reasons = sorted({loss.reason for loss in result.losses if loss.detector is None})
    return f"no live time ({', '.join(reasons)})"
