"""Where segments are searched: in this process, or on Dask workers."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Protocol

from search.errors import ShortlistError

# Given a segment's index and the one that the same worker is likely to get next, the picklable
# call that does its work.
Prepare = Callable[[int, int | None], Callable[[], Any]]


class WorkerDied(Exception):
    """Several workers in a row died while they held the same segment."""


class Executor(Protocol):
    def __call__(self, indices: Sequence[int], prepare: Prepare) -> Iterator[tuple[int, Any]]:
        """Each index with its call's result, or the exception that it raised, in any order."""


def in_process(indices: Sequence[int], prepare: Prepare) -> Iterator[tuple[int, Any]]:
    """The executor that needs no other process."""
    for index, following in zip(indices, [*indices[1:], None], strict=False):
        call = prepare(index, following)
        try:
            outcome = call()
        except Exception as error:
            outcome = error
        yield index, outcome


@contextmanager
def executor(workers: int = 1, scheduler: str | None = None) -> Iterator[Executor]:
    """An executor on an existing scheduler, on ``workers`` local processes, or in this one."""
    if workers < 1:
        raise ShortlistError(f"--workers must be at least 1, not {workers}.")
    if scheduler is None and workers == 1:
        yield in_process
        return
    from catalog.runs.executors import cluster  # Dask takes half a second to import

    with cluster.connect(scheduler) if scheduler else cluster.start_local(workers) as client:
        yield lambda indices, prepare: cluster.distribute(client, indices, prepare)
