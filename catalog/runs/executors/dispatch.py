"""Hand segments to a Dask scheduler's workers, which may come, go and die at any time.

The command places every segment itself, and takes it back when its worker goes. Left to Dask, a
segment that was meant for a worker that has gone would wait for ever if no other was there at that
moment, and one that kills its worker would take the blame onto whatever was queued beside it.
"""

from __future__ import annotations

import asyncio
import concurrent.futures
import logging
import pickle
import socket
import time
import traceback
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any
from uuid import uuid4

from distributed import Client, Future, KilledWorker

from shortlist.catalog.runs.executors.interface import Oversight, Prepare, WorkerDied
from shortlist.catalog.runs.executors.queues import WorkerQueues
from shortlist.catalog.runs.executors.workforce import Workforce, scheduler_answers, scheduler_lost
from shortlist.catalog.runs.progress import duration_text

log = logging.getLogger(__name__)

POLL = 1.0  # s between looks for workers that have come or gone
MOST_DEATHS = 4  # of workers that held one segment, before it is given up
QUIET_WAIT = 20.0  # s without any worker before the user is told
REMINDER = 600.0  # s after which the user is told again
OVERDUE = 900.0  # s; a segment is reported if it takes this long, and ten times the mean
_CANCELLED = (asyncio.CancelledError, concurrent.futures.CancelledError)


@dataclass(frozen=True)
class _Assignment:
    index: int
    call: Any
    future: Future
    # The outcome, once it has reached this process. A finished future's is still on its worker.
    outcome: concurrent.futures.Future
    began: float  # by the monotonic clock


class Dispatcher:
    """Keeps one segment on each worker, so that memory does not grow with the run."""

    def __init__(self, client: Client, prepare: Prepare, oversight: Oversight) -> None:
        self._client, self._prepare, self._oversight = client, prepare, oversight
        self._workforce = Workforce(client, oversight.memory)
        self._queues = WorkerQueues(())
        self._running: dict[str, _Assignment] = {}  # by worker
        self._finished: list[tuple[Any, Any]] = []
        self._deaths: Counter[int] = Counter()
        self._done, self._busy_time = 0, 0.0
        self._staffed = time.monotonic()  # when there last was a worker
        self._stuck: str | None = None
        self._told = 0.0

    def outcomes(self, indices: Sequence[int]) -> Iterator[tuple[Any, Any]]:
        """Each call with its result or exception, in the order in which they end."""
        self._queues = WorkerQueues(indices)
        try:
            while self._queues or self._running:
                # Workers are listed first, so that one that ends its call and leaves is not blamed.
                ready, present = self._workforce.look()
                self._collect()
                self._take_back(ready, present)
                self._assign(ready)
                self._tell(self._hindrance(ready, present))
                # Results are handed over only now, so that workers are busy while they are stored.
                while self._finished:
                    yield self._finished.pop()
                self._wait()
        finally:
            for assignment in self._running.values():
                _withdraw(assignment)
        self._tell(None)

    def _collect(self) -> None:
        for worker, assignment in list(self._running.items()):
            if not assignment.outcome.done():
                continue
            del self._running[worker]
            with scheduler_answers():
                outcome = assignment.outcome.result()
            if isinstance(outcome, _CANCELLED):
                raise scheduler_lost()
            if isinstance(outcome, KilledWorker):  # it kept coming back under the same address
                self._after_death(worker, assignment, outcome.allowed_failures + 1)
                continue
            self._workforce.note_success(worker)
            self._done += 1
            self._busy_time += time.monotonic() - assignment.began
            self._finished.append((assignment.call, outcome))

    def _take_back(self, ready: set[str], present: set[str]) -> None:
        for worker in self._queues.holders() - ready:
            self._queues.release(worker)
        for worker in self._running.keys() - ready:
            assignment = self._running.pop(worker)
            _withdraw(assignment)
            if worker in present:
                self._queues.give_back(assignment.index)
            else:
                self._after_death(worker, assignment, 1)

    def _after_death(self, worker: str, assignment: _Assignment, deaths: int) -> None:
        index, name = assignment.index, self._oversight.name(assignment.index)
        self._workforce.note_death(worker)
        self._deaths[index] += deaths
        if self._deaths[index] < MOST_DEATHS:
            log.warning("The worker %s is gone; %s goes to another.", worker, name)
            self._queues.give_back(index)
            return
        cause = (
            f"{WorkerDied.CAUSE}; is there {self._oversight.memory / 1e9:g} GB of memory for each?"
        )
        self._finished.append((assignment.call, WorkerDied(cause)))

    def _assign(self, ready: set[str]) -> None:
        for worker in sorted(ready - self._running.keys()):
            if (taken := self._queues.take(worker, len(ready))) is None:
                continue
            call = self._prepare(*taken)
            with scheduler_answers():
                key = f"segment-{taken[0]}-{uuid4().hex}"
                future = self._client.submit(_call, call, key=key, workers=[worker])
                loop = self._client.loop.asyncio_loop  # type: ignore[union-attr]
                outcome = asyncio.run_coroutine_threadsafe(_outcome_of(future), loop)
            self._running[worker] = _Assignment(taken[0], call, future, outcome, time.monotonic())

    def _wait(self) -> None:
        if self._running:
            outcomes = [assignment.outcome for assignment in self._running.values()]
            concurrent.futures.wait(outcomes, POLL, concurrent.futures.FIRST_COMPLETED)
        elif self._queues:
            time.sleep(POLL)

    def _hindrance(self, ready: set[str], present: set[str]) -> str | None:
        """What holds the work up, if anything does."""
        now = time.monotonic()
        if ready:
            self._staffed = now
        elif now - self._staffed > QUIET_WAIT:
            if present:
                return "Dask has paused every worker; start them with a higher --memory-limit"
            return "waiting for a worker to join the scheduler"
        limit = max(OVERDUE, 10 * self._busy_time / max(self._done, 1))
        for worker, assignment in self._running.items():
            if self._done and now - assignment.began > limit:
                return (
                    f"{self._oversight.name(assignment.index)} is taking very long on the worker "
                    f"{worker}; if you stop that worker, another takes over"
                )
        return None

    def _tell(self, hindrance: str | None) -> None:
        now = time.monotonic()
        if hindrance != self._stuck:
            self._oversight.on_stuck(hindrance)
        if hindrance and (hindrance != self._stuck or now - self._told > REMINDER):
            idle = now - self._staffed
            since = f" (no worker for {duration_text(idle)})" if idle > REMINDER else ""
            log.warning("%s%s%s.", hindrance[0].upper(), hindrance[1:], since)
            self._told = now
        self._stuck = hindrance


def _call(call: Any) -> Any:
    """Run on a worker. An error is returned, since Dask hangs on a traceback that it cannot pickle.

    The traceback travels as text, which also serves a command that lacks the worker's files.
    """
    try:
        return call()
    except Exception as error:
        note = f"On a worker of {socket.gethostname()}:\n{traceback.format_exc()}"
        error.__traceback__ = error.__cause__ = error.__context__ = None
        try:
            copy = pickle.loads(pickle.dumps(error))
        except Exception:
            copy = RuntimeError(f"{type(error).__name__}: {error}")
        copy.add_note(note)
        return copy


async def _outcome_of(future: Future) -> Any:
    """Run in the client's own loop, since fetching from a worker that has died never ends."""
    try:
        return await future
    except Exception as error:
        return error.with_traceback(None)


def _withdraw(assignment: _Assignment) -> None:
    with suppress(RuntimeError):  # the client's loop may have ended
        assignment.outcome.cancel()
        assignment.future.release()
