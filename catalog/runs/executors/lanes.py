"""Which worker gets which segment next."""

from collections import deque
from collections.abc import Sequence

LONGEST_LANE = 48  # segments


class Lanes:
    """Hands each worker consecutive segments, because it keeps their shared files decoded.

    Starting a lane costs reading the two neighbouring hours, so lanes are long; they are bounded
    so that a run still fills in roughly by date. Near the end, an idle worker takes the later half
    of the longest lane.
    """

    def __init__(self, indices: Sequence[int]) -> None:
        self._waiting = deque(indices)
        self._lanes: dict[str, deque[int]] = {}

    def __len__(self) -> int:
        return len(self._waiting) + sum(map(len, self._lanes.values()))

    def take(self, worker: str, workers: int) -> tuple[int, int | None] | None:
        """A segment for ``worker``, one of ``workers``, and the next in its lane; None if done."""
        lane = self._lanes.get(worker) or self._new_lane(workers)
        self._lanes[worker] = lane
        if not lane:
            return None
        return lane.popleft(), lane[0] if lane else None

    def release(self, worker: str) -> None:
        """Give back the lane of a worker that is gone."""
        self._waiting.extendleft(reversed(self._lanes.pop(worker, ())))

    def _new_lane(self, workers: int) -> deque[int]:
        if self._waiting:
            without_lane = max(1, workers - sum(1 for lane in self._lanes.values() if lane))
            length = min(LONGEST_LANE, -(-len(self._waiting) // without_lane))
            return deque(self._waiting.popleft() for _ in range(length))
        longest = max(self._lanes.values(), key=len, default=deque())
        return deque(reversed([longest.pop() for _ in range(-(-len(longest) // 2))]))
