"""Which worker gets which segment next."""

from collections import deque
from collections.abc import Sequence

LONGEST_QUEUE = 48  # segments


class WorkerQueues:
    """Hands each worker consecutive segments, because it keeps their shared files decoded.

    Starting a queue costs reading the two neighbouring hours, so queues are long; they are bounded
    so that a run still fills in roughly by date. Near the end, an idle worker takes the later half
    of the longest queue.
    """

    def __init__(self, indices: Sequence[int]) -> None:
        self._waiting = deque(indices)
        self._queues: dict[str, deque[int]] = {}

    def __len__(self) -> int:
        return len(self._waiting) + sum(map(len, self._queues.values()))

    def take(self, worker: str, workers: int) -> tuple[int, int | None] | None:
        """A segment for ``worker``, one of ``workers``, and the next in its queue; None if done."""
        queue = self._queues.get(worker) or self._new_queue(workers)
        self._queues[worker] = queue
        if not queue:
            return None
        return queue.popleft(), queue[0] if queue else None

    def release(self, worker: str) -> None:
        """Give back the queue of a worker that is gone."""
        self._waiting.extendleft(reversed(self._queues.pop(worker, ())))

    def give_back(self, index: int) -> None:
        """Make a segment that was taken, and not finished, the next to be handed out."""
        self._waiting.appendleft(index)

    def holders(self) -> set[str]:
        """The workers that have a queue."""
        return set(self._queues)

    def _new_queue(self, workers: int) -> deque[int]:
        if self._waiting:
            without_queue = max(1, workers - sum(1 for queue in self._queues.values() if queue))
            length = min(LONGEST_QUEUE, -(-len(self._waiting) // without_queue))
            return deque(self._waiting.popleft() for _ in range(length))
        longest = max(self._queues.values(), key=len, default=deque())
        return deque(reversed([longest.pop() for _ in range(-(-len(longest) // 2))]))
