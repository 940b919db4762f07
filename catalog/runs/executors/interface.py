"""What every executor takes and gives."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from shortlist.search.errors import ShortlistError

# Given a segment's index and the one that the same worker is likely to get next, the picklable
# call that does its work.
Prepare = Callable[[int, int | None], Callable[[], Any]]

USUAL_MEMORY = 2e9  # bytes to allow a worker for hours of 14 detectors, one after another
MOST_MEMORY = 2.5e9  # the same with simulations or injections


class WorkerDied(Exception):
    """Several workers in a row died while they held the same segment."""

    CAUSE = "every worker that took it died"


class SchedulerLost(ShortlistError):
    """The Dask scheduler cannot be reached."""


@dataclass(frozen=True)
class Oversight:
    """What an executor needs to know in order to tell the user what holds the work up."""

    name: Callable[[int], str] = str  # of the work with that index
    on_stuck: Callable[[str | None], None] = lambda reason: None  # None: it goes on again
    memory: float = USUAL_MEMORY  # bytes that a call may need


class Executor(Protocol):
    def __call__(self, indices: Sequence[int], prepare: Prepare) -> Iterator[tuple[Any, Any]]:
        """Each call with its result, or the exception that it raised, in any order."""
