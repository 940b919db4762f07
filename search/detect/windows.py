"""The paper's background windows for each box length."""

import bisect

# (longest box, background window, interval over which the weights' background is held), in s.
_TABLE = (
    (0.022, 20.0, 30.0),
    (0.098, 80.0, 120.0),
    (1.086, 120.0, 180.0),
    (2.671, 200.0, 270.0),
    (float("inf"), 200.0, 300.0),
)


def _row(duration: float) -> tuple[float, float, float]:
    return _TABLE[bisect.bisect_left(_TABLE, (duration - 1e-9,))]


def background_window(duration: float) -> float:
    """Seconds of data, both sides of the gap together, that estimate a box's background."""
    return _row(duration)[1]


def constant_interval(duration: float) -> float:
    """Seconds over which the background in the weights, and the drift, are measured."""
    return _row(duration)[2]
