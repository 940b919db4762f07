"""Remove cosmic-ray showers.

A shower strikes several detectors at once, so its events share a 2 us time tag. They are not
independent counts: they fatten the statistic's tail at milliseconds, and slides, which break them
up, would underestimate that background. A group is cut only where the events around it make it too
unlikely by chance, so the cut turns itself off in a bright burst or a terrestrial flash.
"""

from __future__ import annotations

import dataclasses

import numpy as np
from numba.typed import List
from scipy.special import gammaincinv

from search.config.data import DataConfig
from search.data import quality_kernels
from search.data.segment import Events, Segment

_LARGEST_GROUP = 32


def remove_showers(segment: Segment, config: DataConfig) -> Segment:
    """The segment without the events of its showers."""
    if config.shower_chance == 0 or len(segment.events) < 2:
        return segment
    ticks = List([np.ascontiguousarray(events.tick) for events in segment.events.values()])
    cells = quality_kernels.find_showers(ticks, _highest_means(config.shower_chance))
    events = {
        detector: Events(*quality_kernels.drop_cells(own.tick, own.channel, cells))
        for detector, own in segment.events.items()
    }
    return dataclasses.replace(segment, events=events)


def _highest_means(chance: float) -> np.ndarray:
    """For each group size, the most events per time tag at which such a group is still cut.

    At that mean, an event has ``size - 1`` or more companions with probability ``chance``.
    """
    sizes = np.arange(_LARGEST_GROUP + 1)
    return np.where(sizes >= 3, gammaincinv(np.maximum(sizes - 1, 1), chance), -1.0)
