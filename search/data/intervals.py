"""Sets of time intervals."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike


class Intervals:
    """Sorted, disjoint, half-open intervals [start, stop), with ``|``, ``&`` and ``-``."""

    __slots__ = ("bounds",)

    def __init__(self, pairs: Iterable[Sequence[float]] | np.ndarray = ()) -> None:
        """Take pairs in any order; overlapping and touching ones merge, empty ones vanish."""
        rows = pairs if isinstance(pairs, np.ndarray) else list(pairs)
        bounds = np.array(rows, dtype=np.float64).reshape(-1, 2)
        bounds = bounds[bounds[:, 1] > bounds[:, 0]]
        if len(bounds) > 1:
            bounds = bounds[np.argsort(bounds[:, 0])]
            reach = np.maximum.accumulate(bounds[:, 1])
            opens = np.append(True, bounds[1:, 0] > reach[:-1])
            bounds = np.column_stack([bounds[opens, 0], reach[np.append(opens[1:], True)]])
        self.bounds: np.ndarray = bounds

    @property
    def starts(self) -> np.ndarray:
        return self.bounds[:, 0]

    @property
    def stops(self) -> np.ndarray:
        return self.bounds[:, 1]

    @property
    def total(self) -> float:
        """The summed length."""
        return float(np.sum(self.stops - self.starts))

    def __len__(self) -> int:
        return len(self.bounds)

    def __iter__(self) -> Iterator[tuple[float, float]]:
        return ((start, stop) for start, stop in self.bounds.tolist())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Intervals) and np.array_equal(self.bounds, other.bounds)

    def __repr__(self) -> str:
        return f"Intervals({list(self)})"

    def __invert__(self) -> Intervals:
        return Intervals(np.concatenate([[-np.inf], self.bounds.ravel(), [np.inf]]))

    def __or__(self, other: Intervals) -> Intervals:
        return Intervals(np.concatenate([self.bounds, other.bounds]))

    def __and__(self, other: Intervals) -> Intervals:
        return ~(~self | ~other)

    def __sub__(self, other: Intervals) -> Intervals:
        return ~(~self | other)

    def clip(self, start: float, stop: float) -> Intervals:
        """The part inside [start, stop)."""
        return Intervals(np.clip(self.bounds, start, max(start, stop)))

    def shift(self, seconds: float) -> Intervals:
        return Intervals(self.bounds + seconds)

    def pad(self, seconds: float) -> Intervals:
        """Each interval widened at both ends, or narrowed when ``seconds`` is negative."""
        return Intervals(self.bounds + [-seconds, seconds])

    def bridge(self, seconds: float) -> Intervals:
        """The same intervals with every gap of at most ``seconds`` filled."""
        gaps = np.column_stack([self.stops[:-1], self.starts[1:]])
        return self | Intervals(gaps[gaps[:, 1] - gaps[:, 0] <= seconds])

    def contains(self, times: ArrayLike) -> np.ndarray:
        """Whether each time lies inside."""
        return np.asarray(np.searchsorted(self.bounds.ravel(), times, side="right") % 2 == 1)

    def before(self, times: ArrayLike) -> np.ndarray:
        """The length that lies before each time; its differences are exposures."""
        if not len(self):
            return np.zeros(np.shape(times))
        lengths = self.stops - self.starts
        ends = np.cumsum(lengths)
        knots = np.column_stack([ends - lengths, ends]).ravel()
        return np.asarray(np.interp(np.asarray(times, float), self.bounds.ravel(), knots))
