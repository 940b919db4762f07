"""Which of a Dask scheduler's workers can be given work."""

from __future__ import annotations

import logging
import math
import time
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from typing import Any

from distributed import Client, Status

from shortlist.catalog.runs.executors.interface import SchedulerLost
from shortlist.search.data.loading import forget_files
from shortlist.search.errors import ShortlistError
from shortlist.search.memory import release_memory

log = logging.getLogger(__name__)

KILLED_AT = 0.95  # of its memory limit, Dask kills a worker
LONGEST_PAUSE = 10.0  # s for which an idle worker may stay paused for lack of memory
MOST_STARVED = 3  # workers in a row that may die of a small limit before such ones are refused
LOCAL_PATIENCE = 600.0  # s for which this machine's own workers may all be absent


class Workforce:
    """Watches the workers, and their limits of memory. ``memory`` is what a call may need."""

    def __init__(self, client: Client, memory: float) -> None:
        self._client, self._memory = client, memory
        self._small: dict[str, int] = {}  # the limits that may not be enough, by worker
        self._proven: set[str] = set()  # small workers that have finished a call
        self._starved = 0  # small workers in a row that died in their first call
        self._paused: dict[str, float] = {}  # since when, by the monotonic clock
        self._relieved: set[str] = set()  # paused ones that have been made to free their memory
        self._last_seen = time.monotonic()

    def look(self) -> tuple[set[str], set[str]]:
        """The addresses of the workers that can take work, and of all that are there."""
        with scheduler_answers():
            found = self._client.sync(self._client.scheduler.identity, n_workers=-1)["workers"]
        if self._client.status != "running":
            raise scheduler_lost()
        if self._client.cluster is not None:
            self._replace_local_workers(any_left=bool(found))
        for worker, facts in found.items():
            self._check_limit(worker, facts["memory_limit"])
        refused = self._small.keys() - self._proven if self._starved >= MOST_STARVED else set()
        if found and found.keys() <= refused:
            advice = self._advice(self._small[min(found)])
            raise ShortlistError(
                f"The workers die as soon as they get work. {advice} What was stored is kept: run "
                "the same command to resume."
            )
        stalled = {worker for worker, facts in found.items() if self._is_stalled(worker, facts)}
        return found.keys() - refused - stalled, set(found)

    def note_success(self, worker: str) -> None:
        if worker in self._small:
            self._proven.add(worker)
            self._starved = 0

    def note_death(self, worker: str) -> None:
        self._starved += worker in self._small and worker not in self._proven

    def _check_limit(self, worker: str, limit: int | None) -> None:
        if limit and limit * KILLED_AT < self._memory and worker not in self._small:
            if limit not in self._small.values():
                log.warning("%s", self._advice(limit))
            self._small[worker] = limit

    def _advice(self, limit: int) -> str:
        return (
            f"A worker's memory limit is {limit / 1e9:.2g} GB, at which Dask kills it, and the "
            f"work may need {self._memory / 1e9:g} GB. Start fewer workers on each machine, with "
            f"`dask worker --memory-limit {math.ceil(self._memory / 0.85e9)}GB`."
        )

    def _is_stalled(self, worker: str, facts: dict[str, Any]) -> bool:
        """Dask pauses a worker near its limit, and an idle one would never shrink by itself."""
        is_busy = facts["metrics"].get("task_counts", {}).get("executing")
        if facts["status"] != "paused" or is_busy:
            self._paused.pop(worker, None)
            self._relieved.discard(worker)
            return False
        paused_for = time.monotonic() - self._paused.setdefault(worker, time.monotonic())
        if paused_for > LONGEST_PAUSE / 2 and worker not in self._relieved:
            self._relieved.add(worker)
            self._client.run(_free_memory, workers=[worker], on_error="ignore")
        return paused_for > LONGEST_PAUSE

    def _replace_local_workers(self, any_left: bool) -> None:
        """Dask restarts a worker that dies, but not one that dies again while it starts."""
        cluster = self._client.cluster
        for name, nanny in list(cluster.workers.items()):
            if nanny.status in (Status.closed, Status.failed):
                cluster.workers.pop(name, None)
        if len(cluster.workers) < len(cluster.worker_spec):
            cluster.scale(len(cluster.worker_spec))
        if any_left:
            self._last_seen = time.monotonic()
        elif time.monotonic() - self._last_seen > LOCAL_PATIENCE:
            raise ShortlistError(
                "The workers died and do not start again. Is this machine out of memory or disk? "
                "What was stored is kept: run the same command to resume."
            )


def _free_memory() -> None:
    forget_files()
    release_memory()


@contextmanager
def scheduler_answers() -> Iterator[None]:
    try:
        yield
    except (OSError, CancelledError, RuntimeError, AttributeError) as error:
        raise scheduler_lost() from error  # a client that has closed has no `scheduler`


def scheduler_lost() -> SchedulerLost:
    return SchedulerLost(
        "The Dask scheduler is gone. What was stored is kept: run the same command to resume."
    )
