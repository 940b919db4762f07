"""Searching, ranking and matching, each followed by what it puts out of date; and follow-ups.

This is the only place that chains them. A search changes the ranking; ranking draws the groups
anew, and matches reach as far as the groups; an imported catalog changes every run's matches.
"""

from __future__ import annotations

import dataclasses
import logging
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING

from sqlalchemy import Connection, Engine, select
from sqlalchemy.exc import OperationalError

from shortlist.catalog import importing
from shortlist.catalog.crossmatch import MatchSummary, Rules, crossmatch_run
from shortlist.catalog.crossmatch.reports import MatchReport, report
from shortlist.catalog.db.database import DatabaseUnavailable, explain, refresh_statistics
from shortlist.catalog.db.locks import RunBusy, writing
from shortlist.catalog.db.schema import runs
from shortlist.catalog.error_log import report_bug
from shortlist.catalog.importing import ImportReport, Reading
from shortlist.catalog.ranking import RankingSummary, rank_run
from shortlist.catalog.runs import gaps
from shortlist.catalog.runs.execute import FATAL, conclude, execute, resumable
from shortlist.catalog.runs.executors import executor, with_repeats
from shortlist.catalog.runs.executors.interface import Oversight, SchedulerLost, WorkerDied
from shortlist.catalog.runs.following import Follower
from shortlist.catalog.runs.more_passes import MorePasses
from shortlist.catalog.runs.progress import progress
from shortlist.catalog.runs.request import Request, Resources
from shortlist.catalog.runs.summary import RunSummary
from shortlist.catalog.runs.tracking import Tracker, tracking
from shortlist.catalog.runs.work import Work, glimpses_work, passes_work, search_work
from shortlist.catalog.runs.writer import NothingSearched
from shortlist.catalog.version import science_digest
from shortlist.search.config.significance import Ranking
from shortlist.search.data.archive.client import ArchiveError, ArchiveUnavailable
from shortlist.search.data.archive.outages import ArchiveDown, OutageWatch
from shortlist.search.errors import ShortlistError

if TYPE_CHECKING:  # these import healpy, which takes a second that a search may never need
    from shortlist.catalog.followup.record import Question
    from shortlist.catalog.followup.tasks import FollowupReport, FollowupTask
    from shortlist.catalog.notices.hooks import Hooks

log = logging.getLogger(__name__)

MANY_SEGMENTS = 24  # after this many, the planner's statistics are out of date
# What a run that follows the archive outlives, since the next look may not meet it.
PASSING = (ArchiveUnavailable, DatabaseUnavailable, NothingSearched, OperationalError, RunBusy)
# The same, once a look has shown that the addresses are right.
PASSING_LATER = (*PASSING, ArchiveError, SchedulerLost)


def search(
    engine: Engine, request: Request, resources: Resources, hooks: Hooks | None = None
) -> RunSummary:
    """Begin, resume or extend a run; then rank and match it, and tell the hooks of new bursts."""
    summary = _search(engine, request, resources, hooks, only_if_due=False)
    assert summary is not None
    return dataclasses.replace(summary, undelivered=_deliver(engine, hooks, request.name))


def follow(
    engine: Engine, request: Request, resources: Resources, pause: float, hooks: Hooks | None = None
) -> Iterator[RunSummary]:
    """Extend a run as hours reach the archive, with a look every ``pause`` seconds.

    Yields a summary whenever it has searched, and ends when the run has reached its ``stop``, if it
    has one. Between two looks other commands may write to the run.
    """
    follower = Follower(request, resources.retries)
    passing: tuple[type[Exception], ...] = PASSING
    is_ranked, trouble = False, None
    while True:
        earlier_trouble, trouble = trouble, None
        try:
            with engine.connect() as connection:
                due = follower.next_request(connection)
            if due is not None:
                may_skip, is_ranked = is_ranked and not follower.has_arrived, False
                summary = _search(engine, due, resources, hooks, only_if_due=may_skip)
                follower.note_finished(due)
                is_ranked = True
                undelivered = _deliver(engine, hooks, request.name)
                if summary is not None:
                    yield dataclasses.replace(summary, undelivered=undelivered)
                elif undelivered:
                    log.warning("A hook failed: %s.", undelivered[0])
                if follower.has_arrived:
                    return
            passing = PASSING_LATER
        except passing as error:
            if follower.has_arrived and isinstance(error, NothingSearched):
                raise
            trouble = explain(error) if isinstance(error, OperationalError) else str(error)
            if trouble != earlier_trouble:
                log.warning("%s\nThe run goes on at the next look.", trouble)
        _pause(engine, request.name, pause, trouble)


def add_passes(
    engine: Engine, name: str, more: MorePasses, data: Sequence[str], resources: Resources
) -> RunSummary:
    """Give a run more slides, simulations or injections; then rank and match it.

    ``data`` says where its files are, if they have moved. After an interruption, the same call
    resumes.
    """
    with writing(engine, name) as connection, tracking(connection, name) as tracker:
        work = passes_work(connection, name, more, data, resources)
        return _complete(engine, connection, work, tracker, gaps.GapChoices())


def rank(
    engine: Engine,
    name: str,
    background: str | None = None,
    ranking: Ranking | None = None,
    background_from: str | None = None,
) -> list[RankingSummary | MatchSummary]:
    """Rank and match a stored run again. The choices are those of ``rank_run``."""
    with writing(engine, name):
        ranked = rank_run(
            engine, name, background=background, ranking=ranking, background_from=background_from
        )
        return [ranked, *crossmatch_run(engine, name)]


def crossmatch(
    engine: Engine, name: str, catalog: str | None, rules: Rules, limit: int
) -> list[MatchReport]:
    """Match a run with one catalog or with all, and list up to ``limit`` events of each outcome."""
    with writing(engine, name) as connection:
        summaries = crossmatch_run(engine, name, catalog, rules)
        if not summaries:
            raise ShortlistError(
                "No catalog is imported. Run `shortlist import_catalog FILE --name NAME`."
            )
        return [report(connection, name, summary.catalog, limit) for summary in summaries]


def glimpse_missed(
    engine: Engine, name: str, data: Sequence[str], resources: Resources
) -> Sequence[str]:
    """Read the hours of a run's missed events again, for their light curves. Returns problems."""
    with writing(engine, name) as connection, tracking(connection, name) as tracker:
        work = glimpses_work(connection, name, data, resources)
        return execute(connection, work, tracker).problems


def import_reading(
    engine: Engine, reading: Reading, name: str, *, remove_absent: bool = False
) -> tuple[ImportReport, list[MatchSummary]]:
    """Store a file's events as the catalog ``name``. Also returns each run's matches with it."""
    imported = importing.store_reading(engine, reading, name, remove_absent=remove_absent)
    return imported, [each for each in _match_every_run(engine) if each.catalog == name]


def delete_catalog(engine: Engine, name: str) -> None:
    """Remove a catalog, and match every run again without it."""
    importing.delete_catalog(engine, name)
    _match_every_run(engine)


def follow_up(
    engine: Engine, question: Question, resources: Resources, hooks: Hooks | None = None
) -> FollowupReport:
    """Answer one question, unless its stored answer came from the same code and files."""
    from shortlist.catalog.followup import files, tasks

    report, finder = tasks.FollowupReport(), files.FileFinder(resources.cache, resources.retries)
    if (task := tasks.due_task(engine, lambda: question, finder, only_waiting=False)) is None:
        report.unchanged.append(question.name)
    else:
        with executor(1, resources.scheduler, Oversight(lambda _: question.name)) as run_tasks:
            [(_, outcome)] = run_tasks([0], lambda *_: task)
        if isinstance(outcome, WorkerDied):
            raise ShortlistError(f"{question.name}: {outcome}")
        if isinstance(outcome, BaseException):
            raise outcome
        tasks.store_outcome(engine, task, outcome, report, _noting(hooks))
    return _told(engine, hooks, report)


def follow_up_each(
    engine: Engine,
    questions: Mapping[str, Callable[[], Question]],
    resources: Resources,
    hooks: Hooks | None = None,
) -> FollowupReport:
    """Answer those that have no answer yet, or one that waits. Each is stored as it ends."""
    from shortlist.catalog.followup import files, tasks

    report, finder = tasks.FollowupReport(), files.FileFinder(resources.cache, resources.retries)
    due: dict[str, Callable[[], FollowupTask]] = {}

    def rebuilt(name: str, found: files.FoundFiles | None) -> FollowupTask:
        return tasks.FollowupTask(questions[name](), found, science_digest())

    try:
        with progress(len(questions), "events checked", quiet=len(questions) < 10) as count_one:
            for name, make in questions.items():
                try:
                    task = tasks.due_task(engine, make, finder, only_waiting=True)
                except ArchiveDown:
                    raise
                except ShortlistError as error:
                    report.problems.append(f"{name}: {error}")
                else:
                    if task is None:
                        report.unchanged.append(name)
                    elif task.is_quick:
                        tasks.store_outcome(engine, task, task(), report, _noting(hooks))
                    else:  # kept without its map, of which there may be thousands
                        due[name] = partial(rebuilt, name, task.found)
                count_one()
        if due:
            _answer_each(engine, due, resources, hooks, report)
    except ArchiveDown as error:
        report.problems.insert(0, f"The rest were not tried. {error}")
    return _told(engine, hooks, report)


def _answer_each(
    engine: Engine,
    due: Mapping[str, Callable[[], FollowupTask]],
    resources: Resources,
    hooks: Hooks | None,
    report: FollowupReport,
) -> None:
    from shortlist.catalog.followup import tasks

    names, watch = list(due), OutageWatch(resources.patience)

    def to_repeat(task: FollowupTask, outcome: object) -> int | None:
        if isinstance(outcome, FATAL):
            raise outcome
        index = names.index(task.question.name)
        return index if watch.must_repeat(index, getattr(outcome, "inputs", ())) else None

    workers, oversight = min(resources.workers, len(due)), Oversight(names.__getitem__)
    with (
        executor(workers, resources.scheduler, oversight, resources.workers > 1) as run_tasks,
        progress(len(due), "events") as count_one,
    ):
        for task, outcome in with_repeats(
            run_tasks, range(len(due)), lambda index, _: due[names[index]](), to_repeat
        ):
            name = task.question.name
            if isinstance(outcome, BaseException):
                is_bug = not isinstance(outcome, ShortlistError | WorkerDied)
                cause = report_bug(outcome, f"following up {name}") if is_bug else outcome
                report.problems.append(f"{name}: {cause}")
            else:
                tasks.store_outcome(engine, task, outcome, report, _noting(hooks))
            count_one()


def _search(
    engine: Engine, request: Request, resources: Resources, hooks: Hooks | None, only_if_due: bool
) -> RunSummary | None:
    """With ``only_if_due``, a run that has nothing to search is not ranked again."""
    name = request.name
    with writing(engine, name) as connection, tracking(connection, name) as tracker:
        with connection.begin():
            gaps.choose_before_search(connection, name, request.gaps)
        work = search_work(connection, request, resources, tracker)
        if only_if_due and not work.schedule.due:
            return None
        summary = _complete(engine, connection, work, tracker, request.gaps)
        if hooks:
            from shortlist.catalog.notices.outbox import add_bursts

            with connection.begin():
                add_bursts(connection, name, hooks)
        return summary


def _complete(
    engine: Engine, connection: Connection, work: Work, tracker: Tracker, choices: gaps.GapChoices
) -> RunSummary:
    with resumable(connection, work.run.name):
        written = execute(connection, work, tracker)
        tracker.begin("ranking")
        if written.segments >= MANY_SEGMENTS:
            refresh_statistics(engine)
        reports = [rank_run(engine, work.run.name), *crossmatch_run(engine, work.run.name)]
        with connection.begin():
            gaps.choose_after_search(connection, work.run.name, choices)
    return conclude(connection, work, written, [str(each) for each in reports])


def _pause(engine: Engine, name: str, seconds: float, trouble: str | None) -> None:
    """Sleep between two looks, and let `status` know, if the database is there to be told."""
    wake = time.monotonic() + seconds
    try:
        with engine.connect() as connection:
            try:
                with tracking(connection, name) as tracker:
                    tracker.begin("following", pause=seconds)
                    tracker.stuck(trouble)
                    time.sleep(seconds)
            finally:
                connection.invalidate()
    except (DatabaseUnavailable, OperationalError):
        time.sleep(max(0.0, wake - time.monotonic()))


def _noting(hooks: Hooks | None) -> Callable[[Connection, str], None] | None:
    """The call that writes the notices of a follow-up's result."""
    if hooks is None:
        return None
    from shortlist.catalog.notices.outbox import add_followup

    return partial(add_followup, hooks=hooks)


def _told(engine: Engine, hooks: Hooks | None, report: FollowupReport) -> FollowupReport:
    """The report, once the hooks have been told of each result that they have not had."""
    if note := _noting(hooks):
        with engine.begin() as connection:
            for name in report.unchanged:
                note(connection, name)
    report.undelivered = _deliver(engine, hooks, None)
    return report


def _deliver(engine: Engine, hooks: Hooks | None, run_name: str | None) -> list[str]:
    if hooks is None:
        return []
    from shortlist.catalog.notices.outbox import deliver

    return deliver(engine, hooks, run_name)


def _match_every_run(engine: Engine) -> list[MatchSummary]:
    """Match each run again with every catalog, since one may lend another its times and T90s."""
    with engine.connect() as connection:
        names = list(connection.scalars(select(runs.c.name).order_by(runs.c.name)))
    summaries = []
    for name in names:
        try:
            with writing(engine, name):
                summaries += crossmatch_run(engine, name)
        except ShortlistError as error:
            log.warning("%s was not matched: %s (shortlist crossmatch --run %s)", name, error, name)
    return summaries
