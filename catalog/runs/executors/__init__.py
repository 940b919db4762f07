"""Where segments are searched: in this process, or on Dask workers."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from typing import Any

from shortlist.catalog.runs.executors.interface import Executor, Oversight, Prepare
from shortlist.search.errors import ShortlistError


def in_process(indices: Sequence[int], prepare: Prepare) -> Iterator[tuple[Any, Any]]:
    """The executor that needs no other process."""
    for index, following in zip(indices, [*indices[1:], None], strict=False):
        call = prepare(index, following)
        try:
            outcome = call()
        except Exception as error:
            outcome = error
        yield call, outcome


@contextmanager
def executor(
    workers: int = 1,
    scheduler: str | None = None,
    oversight: Oversight | None = None,
    apart: bool = False,
) -> Iterator[Executor]:
    """An executor on an existing scheduler, on ``workers`` local processes, or in this one.

    With ``apart``, even a single worker is a process of its own, whose death the command outlives.
    """
    if workers < 1:
        raise ShortlistError(f"--workers must be at least 1, not {workers}.")
    if scheduler is None and workers == 1 and not apart:
        yield in_process
        return
    from shortlist.catalog.runs.executors import cluster

    with cluster.connect(scheduler) if scheduler else cluster.start_local(workers) as client:
        yield lambda indices, prepare: cluster.distribute(client, indices, prepare, oversight)


def with_repeats(
    run_tasks: Executor,
    indices: Sequence[int],
    prepare: Prepare,
    to_repeat: Callable[[Any, Any], int | None],
) -> Iterator[tuple[Any, Any]]:
    """Each call with its last outcome.

    ``to_repeat(call, outcome)`` gives the call's index if it is to be made again, after the others.
    """
    while indices:
        again = []
        with closing(run_tasks(indices, prepare)) as outcomes:  # type: ignore[type-var]
            for call, outcome in outcomes:
                if (index := to_repeat(call, outcome)) is None:
                    yield call, outcome
                else:
                    again.append(index)
        indices = sorted(again)
