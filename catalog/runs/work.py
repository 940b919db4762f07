"""All that one command has to do for a run, worked out before anything is written."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sqlalchemy import Connection

from shortlist.catalog.runs.continuity import require_same_science, with_bank
from shortlist.catalog.runs.event_times import listed_times, unseen_times
from shortlist.catalog.runs.inventory import FolderInventory, Inventory, owned
from shortlist.catalog.runs.jobs import jobs_for
from shortlist.catalog.runs.more_passes import MorePasses, with_more_passes
from shortlist.catalog.runs.provenance import (
    Likeness,
    at_mirror,
    recorded_files,
    relocate,
    whereabouts,
)
from shortlist.catalog.runs.record import Run, load_run
from shortlist.catalog.runs.request import Request, Resources
from shortlist.catalog.runs.resolve import resolve_run
from shortlist.catalog.runs.schedule import Schedule, missing_passes, schedule
from shortlist.catalog.runs.summary import counted, hour_text
from shortlist.catalog.runs.task import Task
from shortlist.catalog.runs.tracking import Tracker
from shortlist.catalog.version import science_digest
from shortlist.search.data.archive.client import Archive, archive_url
from shortlist.search.data.archive.outages import OutageWatch
from shortlist.search.data.archive.source import ListedSource
from shortlist.search.data.source import LocalSource
from shortlist.search.records import InputFile
from shortlist.search.templates.bank import Bank

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Work:
    run: Run  # as it should be
    before: Run | None  # as it is stored; None for a new one
    bank: Bank
    schedule: Schedule
    resources: Resources
    inventory: Inventory | None  # None when passes are added and nothing is searched anew
    moved_files: Mapping[Likeness, str]  # where recorded files are now
    watch: OutageWatch


def search_work(
    connection: Connection, request: Request, resources: Resources, tracker: Tracker | None = None
) -> Work:
    """What it takes to begin, resume or extend a run."""
    if not resources.any_version:
        require_same_science(connection, request.name)
    watch = OutageWatch(resources.patience)
    run, before, inventory = resolve_run(connection, request, resources, watch)
    run, bank = with_bank(run)
    due = schedule(
        connection, run, inventory, request.recheck, tracker, resources.cache.connections
    )
    if due.unlisted:
        log.warning(
            "%s could not be checked for new files, from %s on: %s",
            counted(len(due.unlisted), "stored hour"),
            hour_text(min(due.unlisted)),
            due.unlisted[min(due.unlisted)],
        )
    if due.kept:
        log.warning(
            "Files are gone for %s, from %s on; the stored results are kept.",
            counted(len(due.kept), "searched hour"),
            hour_text(min(due.kept)),
        )
    moved = {}
    if due.passes and isinstance(inventory, FolderInventory):
        moved = whereabouts(inventory.files)
    return Work(run, before, bank, due, resources, inventory, moved, watch)


def passes_work(
    connection: Connection, name: str, more: MorePasses, data: Sequence[str], resources: Resources
) -> Work:
    """What it takes to give a run more passes. ``data`` says where its files are, if they moved."""
    if not resources.any_version:
        require_same_science(connection, name)
    with connection.begin():
        before = load_run(connection, name)
        run = with_more_passes(connection, before, more)
    moved = whereabouts(LocalSource(data).files) if data else {}
    run, bank = with_bank(run)
    due = schedule(connection, run, None)
    return Work(run, before, bank, due, resources, None, moved, OutageWatch(resources.patience))


def glimpses_work(
    connection: Connection, name: str, data: Sequence[str], resources: Resources
) -> Work:
    """What it takes to look at the events that a run missed, where it has not yet.

    A glimpse changes no result of the search, so any version may add it.
    """
    with connection.begin():
        before = load_run(connection, name)
        due = Schedule(glimpses=unseen_times(connection, name))
    moved = whereabouts(LocalSource(data).files) if data else {}
    run, bank = with_bank(before)
    return Work(run, before, bank, due, resources, None, moved, OutageWatch(resources.patience))


def task_for(connection: Connection, work: Work, index: int, following: int | None) -> Task:
    """The task for one hour. The files of the hour ``following`` may be downloaded meanwhile."""
    run, hour_files = work.run, None
    if work.inventory is not None and index in work.schedule.search:
        hour_files = work.inventory.hour_files(index, following)
        with connection.begin():
            times = listed_times(connection, *owned(index, run.span))
        wanted = run.plan.wanted(index)
        jobs = jobs_for(
            run, work.bank, index, hour_files.source, wanted, search=True, event_times=times
        )
        if not any(file.content == "tte" for file in hour_files.files):
            jobs = ()
    else:
        times = work.schedule.glimpses.get(index, ())
        with connection.begin():
            wanted = set() if times else missing_passes(connection, run, index)
        source = _recorded_source(connection, work, index, following)
        jobs = jobs_for(run, work.bank, index, source, wanted, search=False, event_times=times)
    return Task(index, owned(index, run.span), jobs, science_digest(), hour_files)


def _recorded_source(
    connection: Connection, work: Work, index: int, following: int | None
) -> ListedSource:
    """The very files that an hour's search read."""

    def files_of(hour: int) -> tuple[InputFile, ...]:
        with connection.begin():
            files = recorded_files(connection, work.run.name, hour)
        if work.run.origin.archive:
            files = at_mirror(files, archive_url(work.run.origin.archive))
        return relocate(files, work.moved_files)

    own = files_of(index)
    ahead = () if following is None else tuple(f for f in files_of(following) if f not in own)
    return ListedSource(own, Archive("", work.resources.retries), work.resources.cache, ahead)
