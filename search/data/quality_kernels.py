"""Compiled loops for data quality. `quality` and `showers` explain them."""

from collections.abc import Sequence

import numpy as np
from numba import njit

# A cell is one 2 us time tag.
CHUNK = 1 << 15  # cells counted at a time, which fit the fastest cache
WIDE = 128  # cells on each side that give the local rate
NEAR = 12  # the same for a rate that changes faster, as in a terrestrial flash
NEAR_EVENTS = 5  # fewer than this in the near cells are not evidence of a higher rate
GAP_BLOCK = 256  # events


@njit(cache=True)
def find_showers(ticks: Sequence[np.ndarray], highest_means: np.ndarray) -> np.ndarray:
    """The sorted cells whose events, over all detectors, are too many for the local rate."""
    last = total = 0
    for tick in ticks:
        if len(tick):
            last, total = max(last, tick[-1] >> 1), total + len(tick)
    found = np.empty(total // 3 + 1, np.uint32)  # untouched pages take no memory
    count = 0
    occupancy = np.zeros(CHUNK + 2 * WIDE, np.uint8)
    crowded = np.empty(len(occupancy) + 1, np.int64)
    cursors = np.zeros(len(ticks), np.int64)
    for base in range(-WIDE, last + 1 - WIDE, CHUNK):
        occupancy[:] = 0
        n_crowded = 0
        for detector in range(len(ticks)):
            tick = ticks[detector]
            at = np.uint64(cursors[detector])
            while at < np.uint64(len(tick)):
                cell = np.int64(tick[at] >> 1) - base
                if cell >= len(occupancy):
                    break
                held = occupancy[np.uint64(cell)]
                occupancy[np.uint64(cell)] = held + (held < 255)
                if held == 2:
                    crowded[n_crowded] = cell
                    n_crowded += 1
                at += np.uint64(1)
            # The next chunk reads the cells that it shares with this one again.
            back = np.int64(at)
            while back > 0 and (tick[back - 1] >> 1) >= base + CHUNK:
                back -= 1
            cursors[detector] = back
        first = count
        for cell in crowded[:n_crowded]:
            if WIDE <= cell < WIDE + CHUNK and _is_shower(occupancy, cell, highest_means):
                place = count
                while place > first and found[place - 1] > base + cell:
                    found[place] = found[place - 1]
                    place -= 1
                found[place] = base + cell
                count += 1
    return found[:count].copy()


@njit(cache=True, inline="always")
def _is_shower(occupancy: np.ndarray, cell: int, highest_means: np.ndarray) -> bool:
    own = occupancy[cell - 1 : cell + 2].sum()
    mean = (occupancy[cell - WIDE : cell + WIDE + 1].sum() - own) / (2 * WIDE - 2)
    near = occupancy[cell - NEAR : cell + NEAR + 1].sum() - own
    if near >= NEAR_EVENTS:
        mean = max(mean, near / (2 * NEAR - 2))
    return mean <= highest_means[min(occupancy[cell], len(highest_means) - 1)]


@njit(cache=True)
def drop_cells(
    tick: np.ndarray, channel: np.ndarray, cells: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The events that lie neither in nor next to one of the sorted ``cells``."""
    kept_tick, kept_channel = np.empty_like(tick), np.empty_like(channel)
    at = kept = np.uint64(0)
    size, one = np.uint64(len(tick)), np.uint64(1)
    for number in range(len(cells) + 1):
        first = 2 * (np.int64(cells[number]) - 1) if number < len(cells) else 1 << 33
        while at < size and tick[at] < first:
            kept_tick[kept], kept_channel[kept] = tick[at], channel[at]
            at += one
            kept += one
        while at < size and tick[at] < first + 6:
            at += one
    return kept_tick[:kept], kept_channel[:kept]


@njit(cache=True)
def long_waits(tick: np.ndarray, factor: float, always: int) -> np.ndarray:
    """Each i whose wait for event i + 1 is over ``factor`` times the mean nearby, or ``always``."""
    found = []
    for first in range(0, len(tick) - 1, GAP_BLOCK):
        block = tick[first : first + GAP_BLOCK + 1]
        later, longest = block[1:], np.uint32(0)
        for i in range(len(later)):
            longest = max(longest, np.uint32(later[i] - block[i]))
        limit = min(factor * (block[-1] - block[0]) / GAP_BLOCK, always)
        if longest > limit:
            for i in range(len(later)):
                if later[i] - block[i] > limit:
                    found.append(first + i)
    return np.array(found, np.int64)
