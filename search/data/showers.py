"""Remove cosmic-ray showers.

A shower strikes several detectors at once, so its events share a 2 us time tag. They are not
independent counts: they fatten the statistic's tail at milliseconds, and slides, which break them
up, would underestimate that background. A group is cut only where the events around it make it too
unlikely by chance, so the cut turns itself off in a bright burst or a terrestrial flash.
"""

from __future__ import annotations

import dataclasses

import numpy as np
from scipy.special import gammaincinv

from shortlist.search.config.data import DataConfig
from shortlist.search.data import quality_kernels
from shortlist.search.data.detectors import N_NAI, OVERFLOW_CHANNEL
from shortlist.search.data.segment import Events, Segment

_LARGEST_GROUP = 32
_HARD_ENERGY = 90.0  # keV
# Showers are about 4% of real events. Far more share a time tag only if the times were rounded.
ABSURD_SHARE = 0.1
_FEWEST_FOR_SHARE = 1000  # events
_SAMPLED_CELLS = 4000


def remove_showers(segment: Segment, config: DataConfig, *, consume: bool = False) -> Segment:
    """The segment without the events of its showers, and with their ``shower_share``.

    If that share is absurd, nothing is removed. ``consume`` overwrites the segment's arrays.
    """
    if config.shower_chance == 0 or len(segment.events) < 2:
        return segment
    ticks, channels = segment.arrays()
    is_hard = hard_channels(segment.edges).astype(np.uint8)
    means = _highest_means(config.shower_chance)
    cells = quality_kernels.find_showers(ticks, channels, is_hard, means)
    total = max(sum(len(tick) for tick in ticks), 1)
    share = _events_in(cells, ticks) / total
    if share > ABSURD_SHARE and total >= _FEWEST_FOR_SHARE:
        return dataclasses.replace(segment, shower_share=min(share, 1.0))
    events = {}
    for detector in segment.events:
        tick, channel = (a[detector] if consume else a[detector].copy() for a in (ticks, channels))
        kept = quality_kernels.drop_cells(tick, channel, cells)
        events[detector] = Events(tick[:kept], channel[:kept])
    share = 1 - max(sum(len(own) for own in events.values()), 1) / total
    return dataclasses.replace(segment, events=events, shower_share=share)


def _events_in(cells: np.ndarray, ticks: tuple[np.ndarray, ...]) -> float:
    """The number of events with one of the time tags ``cells``, estimated from a sample of them."""
    sample = cells[:: len(cells) // _SAMPLED_CELLS + 1] * np.uint32(2)
    found = sum(
        np.sum(
            np.searchsorted(tick, sample + np.uint32(1), "right") - np.searchsorted(tick, sample)
        )
        for tick in ticks
    )
    return float(found * len(cells) / max(len(sample), 1))


def hard_channels(edges: np.ndarray) -> np.ndarray:
    """The channels (14, 128) in which a mere pair of events is cut as if they were three.

    Most pairs are chance, but showers are hard and the background is soft, so in real data most
    pairs in these channels are showers. BGO detectors count too fast for that to be assumed.
    """
    hard = edges[:, :-1] >= _HARD_ENERGY
    hard[N_NAI:] = hard[:, OVERFLOW_CHANNEL] = False
    return hard


def _highest_means(chance: float) -> np.ndarray:
    """For each group size, the most events per time tag at which such a group is still cut.

    At that mean, an event has ``size - 1`` or more companions with probability ``chance``.
    """
    sizes = np.arange(_LARGEST_GROUP + 1)
    return np.where(sizes >= 3, gammaincinv(np.maximum(sizes - 1, 1), chance), -1.0)
