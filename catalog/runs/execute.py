"""Do a command's work on a run: tasks go out to the workers, and outcomes go into the database."""

import dataclasses
import logging
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from functools import partial

from sqlalchemy import Connection
from sqlalchemy.exc import SQLAlchemyError

from shortlist.catalog.db.locks import writing
from shortlist.catalog.runs.executors import executor, with_repeats
from shortlist.catalog.runs.executors.interface import MOST_MEMORY, USUAL_MEMORY, Oversight
from shortlist.catalog.runs.progress import progress
from shortlist.catalog.runs.record import load_run, save_run, set_state
from shortlist.catalog.runs.summary import RunSummary, hour_text, stored_problems, summarise
from shortlist.catalog.runs.task import Task, UnfitWorker
from shortlist.catalog.runs.tracking import Tracker
from shortlist.catalog.runs.work import Work, task_for
from shortlist.catalog.runs.writer import Finished, Written, write_outcomes
from shortlist.search.data.archive.cache import CacheError
from shortlist.search.data.loading import forget_files
from shortlist.search.errors import InstallationError, ShortlistError
from shortlist.search.records import SegmentResult

log = logging.getLogger(__name__)

# Faults of a machine, not of an hour's data: the next hour would meet them too.
FATAL = (UnfitWorker, CacheError, InstallationError, ImportError)


def execute(connection: Connection, work: Work, tracker: Tracker) -> Written:
    """Run every task that is due, and store each outcome as it comes."""
    with closing(_outcomes(connection, work, tracker)) as outcomes:
        return write_outcomes(connection, work, outcomes)


@contextmanager
def resumable(connection: Connection, run_name: str) -> Iterator[None]:
    """Mark the run as interrupted if the block does not reach its end."""
    try:
        yield
    except BaseException as error:
        is_stored = True
        with suppress(SQLAlchemyError, ShortlistError):
            if not connection.invalidated:
                with connection.begin():
                    is_stored = set_state(connection, run_name, "interrupted")
            elif isinstance(error, KeyboardInterrupt):
                # Ctrl-C within a statement closes the connection, and the lock goes with it.
                with writing(connection.engine, run_name) as new, new.begin():
                    is_stored = set_state(new, run_name, "interrupted")
        if is_stored:
            log.info("What was stored is kept. Run the same command again to resume.")
        raise


def conclude(
    connection: Connection, work: Work, written: Written, reports: Sequence[str]
) -> RunSummary:
    """Give the run its last state, and sum it up with the ``reports`` of ranking and matching."""
    with connection.begin():
        run = load_run(connection, work.run.name)
        lost = stored_problems(connection, run.name)
        is_whole = not (lost or written.problems)
        if not written.problems:
            run = dataclasses.replace(run, plan=dataclasses.replace(run.plan, unfinished=None))
        elif work.before and work.inventory is None and not written.segments:
            # A request for passes of which nothing could be met does not stay with the run.
            run, is_whole = work.before, not (lost or work.before.plan.unfinished)
        save_run(connection, run, "complete" if is_whole else "incomplete")
        return summarise(connection, run, written.segments, reports, [*lost, *written.problems])


def _outcomes(
    connection: Connection, work: Work, tracker: Tracker
) -> Generator[Finished, None, None]:
    due, resources, plan = work.schedule.due, work.resources, work.run.plan
    if not due:
        return
    tracker.begin("searching", len(due))
    work.watch.on_wait = tracker.stuck
    memory = MOST_MEMORY if plan.simulations or plan.campaigns else USUAL_MEMORY
    oversight = Oversight(hour_text, tracker.stuck, memory)
    # In this process, an hour that kills its worker would end every command at the same place.
    apart = tracker.was_killed or bool(work.schedule.deadly)
    workers = min(resources.workers, len(due))

    def to_repeat(task: Task, outcome: SegmentResult | Exception) -> int | None:
        if isinstance(outcome, FATAL):
            raise outcome
        inputs = getattr(outcome, "inputs", ())  # a result has them, and so has InputsChanged
        return task.index if work.watch.must_repeat(task.index, inputs) else None

    try:
        with (
            executor(workers, resources.scheduler, oversight, apart) as run_tasks,
            progress(len(due)) as count_one,
        ):
            prepare = partial(task_for, connection, work)
            for task, outcome in with_repeats(run_tasks, due, prepare, to_repeat):
                yield task, outcome
                tracker.advance()
                count_one()
    finally:
        forget_files()
