"""Searching, ranking and matching, each followed by what it puts out of date; and follow-ups.

This is the only place that chains them. A search changes the ranking; ranking draws the groups
anew, and matches reach as far as the groups; an imported catalog changes every run's matches.
"""

from __future__ import annotations

import logging
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

from sqlalchemy import Connection, Engine, select

from shortlist.catalog import importing
from shortlist.catalog.crossmatch import MatchSummary, Rules, crossmatch_run
from shortlist.catalog.crossmatch.reports import MatchReport, report
from shortlist.catalog.db.database import refresh_statistics
from shortlist.catalog.db.locks import writing
from shortlist.catalog.db.schema import runs
from shortlist.catalog.error_log import report_bug
from shortlist.catalog.importing import ImportReport, Reading
from shortlist.catalog.ranking import RankingSummary, rank_run
from shortlist.catalog.runs.execute import FATAL, conclude, execute, resumable
from shortlist.catalog.runs.executors import executor
from shortlist.catalog.runs.executors.interface import WorkerDied
from shortlist.catalog.runs.more_passes import MorePasses
from shortlist.catalog.runs.progress import progress
from shortlist.catalog.runs.request import Request, Resources
from shortlist.catalog.runs.summary import RunSummary
from shortlist.catalog.runs.work import Work, glimpses_work, passes_work, search_work
from shortlist.catalog.version import science_digest
from shortlist.search.config.significance import Ranking
from shortlist.search.errors import ShortlistError

if TYPE_CHECKING:  # these import healpy, which takes a second that a search may never need
    from shortlist.catalog.followup.record import Question
    from shortlist.catalog.followup.tasks import FollowupReport

log = logging.getLogger(__name__)

MANY_SEGMENTS = 24  # after this many, the planner's statistics are out of date


def search(engine: Engine, request: Request, resources: Resources) -> RunSummary:
    """Begin, resume or extend a run; then rank and match it."""
    with writing(engine, request.name) as connection:
        return _complete(engine, connection, search_work(connection, request, resources))


def add_passes(
    engine: Engine, name: str, more: MorePasses, data: Sequence[str], resources: Resources
) -> RunSummary:
    """Give a run more slides, simulations or injections; then rank and match it.

    ``data`` says where its files are, if they have moved. After an interruption, the same call
    resumes.
    """
    with writing(engine, name) as connection:
        return _complete(engine, connection, passes_work(connection, name, more, data, resources))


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
    with writing(engine, name) as connection:
        return execute(connection, glimpses_work(connection, name, data, resources)).problems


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


def follow_up(engine: Engine, question: Question, resources: Resources) -> FollowupReport:
    """Answer one question, unless its stored answer came from the same code and files."""
    from shortlist.catalog.followup import files, tasks

    report, finder = tasks.FollowupReport(), files.FileFinder(resources.cache, resources.retries)
    if (task := tasks.due_task(engine, lambda: question, finder, only_waiting=False)) is None:
        return tasks.FollowupReport(unchanged=[question.name])
    with executor(1, resources.scheduler) as run_tasks:
        for _, outcome in run_tasks([0], lambda *_: task):
            if isinstance(outcome, WorkerDied):
                raise ShortlistError(f"{question.name}: {outcome}")
            if isinstance(outcome, BaseException):
                raise outcome
            tasks.store_outcome(engine, task, outcome, report)
    return report


def follow_up_each(
    engine: Engine, questions: Mapping[str, Callable[[], Question]], resources: Resources
) -> FollowupReport:
    """Answer those that have no answer yet, or one that waits. Each is stored as it ends."""
    from shortlist.catalog.followup import files, tasks

    report, finder = tasks.FollowupReport(), files.FileFinder(resources.cache, resources.retries)
    due = []
    for name, make in questions.items():
        try:
            task = tasks.due_task(engine, make, finder, only_waiting=True)
        except ShortlistError as error:
            report.problems.append(f"{name}: {error}")
            continue
        if task is None:
            report.unchanged.append(name)
        elif task.is_quick:
            tasks.store_outcome(engine, task, task(), report)
        else:
            due.append((make, task.found))  # without its map, of which there may be thousands
    if not due:
        return report

    def prepare(index: int, following: int | None) -> tasks.FollowupTask:
        make, found = due[index]
        return tasks.FollowupTask(make(), found, science_digest())

    with (
        executor(min(resources.workers, len(due)), resources.scheduler) as run_tasks,
        progress(len(due), "events") as count_one,
    ):
        for task, outcome in run_tasks(range(len(due)), prepare):
            if isinstance(outcome, FATAL):
                raise outcome
            if isinstance(outcome, BaseException):
                name, is_bug = (
                    task.question.name,
                    not isinstance(outcome, ShortlistError | WorkerDied),
                )
                cause = report_bug(outcome, f"following up {name}") if is_bug else outcome
                report.problems.append(f"{name}: {cause}")
            else:
                tasks.store_outcome(engine, task, outcome, report)
            count_one()
    return report


def _complete(engine: Engine, connection: Connection, work: Work) -> RunSummary:
    with resumable(connection, work.run.name):
        written = execute(connection, work)
        if written.segments >= MANY_SEGMENTS:
            refresh_statistics(engine)
        reports = [rank_run(engine, work.run.name), *crossmatch_run(engine, work.run.name)]
    return conclude(connection, work, written, [str(each) for each in reports])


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
