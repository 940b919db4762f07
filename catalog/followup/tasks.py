"""One follow-up's way to a worker and back into the database."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from sqlalchemy import Connection, Engine

from shortlist.catalog.followup import store
from shortlist.catalog.followup.files import FileFinder, FoundFiles
from shortlist.catalog.followup.record import Question
from shortlist.catalog.version import science_digest
from shortlist.search.errors import ShortlistError
from shortlist.search.followup.job import FollowupJob
from shortlist.search.followup.records import FollowupResult

RETRACTED = FollowupResult("retracted", "its own observatory no longer takes it for real")


@dataclass
class FollowupReport:
    """What a command did."""

    stored: list[str] = field(default_factory=list)  # the names that have a new result
    unchanged: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)  # what was lost, and may be tried again
    undelivered: list[str] = field(default_factory=list)  # why hooks did not get their notices


@dataclass(frozen=True)
class FollowupTask:
    """What a worker is sent. Running it needs no database."""

    question: Question
    found: FoundFiles | None  # None for a retraction
    science_digest: str  # the command's

    def __call__(self) -> FollowupResult:
        if science_digest() != self.science_digest:
            raise ShortlistError(
                "A worker has another version of Shortlist's search than this command. Install the "
                "same version on every machine, and start the workers again."
            )
        if self.found is None:
            return RETRACTED
        asked = self.question
        result = FollowupJob(asked.event, asked.window, asked.config, self.found.source)()
        return replace(result, mock=result.mock or self.found.mock)

    @property
    def is_quick(self) -> bool:
        """Whether it has no events to search, so that a worker would not be worth its start."""
        return self.found is None or not any(f.content == "tte" for f in self.found.source.files)


def due_task(
    engine: Engine, make: Callable[[], Question], finder: FileFinder, only_waiting: bool
) -> FollowupTask | None:
    """The task for a question; None if its stored answer came from the same code and files.

    With ``only_waiting``, an answer that waits for nothing stands without a look at the files.
    """
    question = make()
    with engine.connect() as connection:
        before = store.latest(connection, question.name)
    is_answered = before is not None and before.question == question.digest()
    if before and is_answered and only_waiting and not before.waiting:
        return None
    found = None if question.event.is_retracted else finder.find(question)
    if (
        before
        and is_answered
        and (found is None or (before.files == found.digest and not found.failure))
    ):
        return None
    return FollowupTask(question, found, science_digest())


def store_outcome(
    engine: Engine,
    task: FollowupTask,
    result: FollowupResult,
    report: FollowupReport,
    on_stored: Callable[[Connection, str], None] | None = None,
) -> None:
    """Store a task's result. One that lost files says so, and waits to be tried again.

    ``on_stored`` is called with the name of a new result, in the transaction that stores it.
    """
    name, files = task.question.name, task.found.digest if task.found else None
    lost = [f"{file.location}: {file.error}" for file in result.inputs if file.error]
    failure = task.found.failure if task.found else None
    if lost or failure:
        report.problems += [f"{name}: {each}" for each in ([failure] if failure else lost)]
    if (lost or failure) and result.state != "occulted":
        cause = (
            "the archive could not be listed"
            if failure
            else f"{len(lost)} of its files could not be read"
        )
        reason = "; ".join(
            filter(None, [result.reason if result.state == "complete" else None, cause])
        )
        result, files = replace(result, reason=reason, is_waiting=True), None
    is_new = store.save(engine, task.question, result, files, on_stored)
    (report.stored if is_new else report.unchanged).append(name)
