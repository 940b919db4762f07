"""One stretch of a segment, arranged for the kernels."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from shortlist.search.data.detectors import N_CHANNELS, N_DETECTORS
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.segment import LONGEST_SEGMENT, TICKS_PER_SECOND, Segment, Stretch
from shortlist.search.detect import kernels
from shortlist.search.detect.kernels import BIN_MS, Photons

REACH = 300  # s of data that a box's background and drift can use on each side


@dataclass(frozen=True)
class EventBlock:
    """The events of one set of detectors. Its times count from ``origin``."""

    origin: float  # MET, a whole second
    live: Intervals  # s, where boxes may be centred
    detectors: tuple[int, ...]
    edges: np.ndarray  # (14, 129) keV
    photons: Photons
    counts: np.ndarray  # (bins, 1792) on the background's grid

    @property
    def lived(self) -> np.ndarray:
        return self.photons.lived

    @property
    def used(self) -> np.ndarray:
        """Which of the 1792 channels belong to the searched detectors."""
        return np.repeat(np.isin(np.arange(N_DETECTORS), self.detectors), N_CHANNELS)

    @property
    def bin_exposure(self) -> np.ndarray:
        """Live seconds in each bin of ``counts``."""
        return np.diff(self.lived[::BIN_MS]) / 1000

    def exposure(self, edges: np.ndarray) -> np.ndarray:
        """Live seconds between rising ``edges`` (s)."""
        alive = self.photons.alive
        ms = np.clip(np.round(np.asarray(edges) * 1000, 3), 0, len(alive))
        whole = np.minimum(ms.astype(np.int64), len(alive) - 1)
        return np.diff(self.lived[whole] + (ms - whole) * alive[whole]) / 1000

    def histogram(self, edges: np.ndarray) -> np.ndarray:
        """Counts (bins, 1792) between rising ``edges`` (s)."""
        return kernels.histogram(self.photons, to_ticks(edges))


def to_ticks(seconds: np.ndarray) -> np.ndarray:
    return np.asarray(np.rint(np.asarray(seconds) * TICKS_PER_SECOND), np.int64)


def make_event_block(segment: Segment, stretch: Stretch, live: Intervals) -> EventBlock:
    """Arrange the data that boxes centred in ``live`` (MET, part of the stretch) can need."""
    support = stretch.support.clip(live.starts[0] - REACH, live.stops[-1] + REACH)
    first = max(math.floor(support.starts[0] - segment.origin), 0)
    last = min(math.ceil(support.stops[-1] - segment.origin), LONGEST_SEGMENT)
    origin = segment.origin + first

    # Only whole milliseconds count as live, so that events and exposure always agree.
    alive = np.zeros(1000 * (last - first), np.uint8)
    for start, stop in support.clip(origin, segment.origin + last).shift(-origin):
        alive[math.ceil(1000 * start - 1e-3) : math.floor(1000 * stop + 1e-3)] = 1
    lived = np.zeros(len(alive) + 1, np.int32)
    np.cumsum(alive, dtype=np.int32, out=lived[1:])

    photons = Photons(*segment.arrays(stretch.detectors), first * TICKS_PER_SECOND, alive, lived)
    counts = kernels.histogram(photons, 1000 * np.arange(0, len(alive) + 1, BIN_MS))
    live = live.shift(-origin)
    return EventBlock(origin, live, stretch.detectors, segment.edges, photons, counts)
