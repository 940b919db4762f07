"""The compiled loops of the matched filter. The modules that call them explain the method.

``photons`` is a ``Photons`` tuple and ``clock`` a ``Clock`` tuple. Times count from the scene's
origin: whole milliseconds where they are integers, and seconds where they are floats.
"""

from typing import NamedTuple

import numpy as np
from numba import njit

from search.detect.lanes import LANES, add_row, rise_exceeds

BIN_MS = 500  # the background's time grid
BIN = BIN_MS / 1000
WINDOWS = 6  # background windows, half on each side of the gap
GAP = 3.0  # box lengths
FARTHEST = 150.0  # s that a window may move out when the data beside the gap are masked
NOISIEST = 30.0  # the most variance that a fit may have, over that of a plain mean
_CHANNELS = 128
_FILL = 256  # steps of the running sum filled at a time, so that they stay in the cache


class Photons(NamedTuple):
    """The events of all 14 detectors; those not searched are empty."""

    ticks: tuple[np.ndarray, ...]
    channels: tuple[np.ndarray, ...]
    base: int  # the tick of the scene's origin
    alive: np.ndarray  # (ms,) uint8; events in a dead millisecond are ignored


class Clock(NamedTuple):
    """Running integrals of 1, t and t^2 over the time that the background may use."""

    m0: np.ndarray  # (bins + 1,)
    m1: np.ndarray
    m2: np.ndarray


@njit(cache=True, inline="always")
def _first_event(ticks: np.ndarray, tick: int) -> int:
    low, high = 0, len(ticks)
    while low < high:
        middle = (low + high) >> 1
        if ticks[middle] < tick:
            low = middle + 1
        else:
            high = middle
    return low


@njit(cache=True, nogil=True)
def histogram(photons: Photons, edges: np.ndarray) -> np.ndarray:
    """Counts (bins, 1792) between rising ``edges``, in microseconds."""
    counts = np.zeros((len(edges) - 1, 14 * _CHANNELS), np.float32)
    base, alive = photons.base, photons.alive
    end = 1000 * len(alive)
    for d in range(14):
        ticks, channels = photons.ticks[d], photons.channels[d]
        e = _first_event(ticks, base + min(max(edges[0], 0), end))
        for k in range(len(edges) - 1):
            stop = _first_event(ticks, base + min(max(edges[k + 1], 0), end))
            row = counts[k, d * _CHANNELS : (d + 1) * _CHANNELS]
            for i in range(np.uint64(e), np.uint64(stop)):
                row[channels[i]] += alive[np.uint32(ticks[i] - base) // np.uint32(1000)]
            e = stop
    return counts


@njit(cache=True, nogil=True)
def project(photons: Photons, edges: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Each event's weights (1792, n) summed between rising ``edges``, in microseconds.

    n is a multiple of LANES. Returns (bins, n).
    """
    bins, parts = len(edges) - 1, weights.shape[1] // LANES
    sums = np.zeros((bins * parts, LANES), np.float32)
    table = weights.reshape(-1, LANES)
    base, alive = photons.base, photons.alive
    for d in range(14):
        ticks, channels = photons.ticks[d], photons.channels[d]
        first = _first_event(ticks, base + max(edges[0], 0))
        last = _first_event(ticks, base + min(edges[-1], 1000 * len(alive)))
        k = 0
        for i in range(first, last):
            time = ticks[i] - base
            while time >= edges[k + 1]:
                k += 1
            if alive[time // 1000]:
                row = (d * _CHANNELS + channels[i]) * parts
                for part in range(parts):
                    add_row(sums, k * parts + part, table, row + part)
    return sums.reshape(bins, parts * LANES)


@njit(cache=True, nogil=True)
def accumulate(counts: np.ndarray, keep: np.ndarray) -> np.ndarray:
    """The exact running sum (bins + 1, n) of the rows of ``counts`` that ``keep`` marks."""
    total = np.empty((len(counts) + 1, counts.shape[1]), np.int32)
    total[0] = 0
    for k in range(len(counts)):
        before, row, after, kept = total[k], counts[k], total[k + 1], np.int32(keep[k])
        for n in range(len(row)):
            after[n] = before[n] + kept * np.int32(row[n])
    return total


@njit(cache=True)
def _place_windows(m0: np.ndarray, near: int, far: int, half: float, bounds: np.ndarray) -> float:
    """Split one side, from bin ``near`` outward, into windows of equal exposure."""
    sign = 1 if far >= near else -1
    exposure = min(sign * (m0[far] - m0[near]), half)
    bounds[0] = near
    for k in range(1, len(bounds)):
        wanted = exposure * k / (len(bounds) - 1) - 1e-6
        low, high = 0, sign * (far - near)
        while low < high:
            middle = (low + high) >> 1
            if sign * (m0[near + sign * middle] - m0[near]) < wanted:
                low = middle + 1
            else:
                high = middle
        bounds[k] = near + sign * low
    return exposure


@njit(cache=True)
def fit_windows(
    clock: Clock, time: float, duration: float, window: float, bounds: np.ndarray, gains: np.ndarray
) -> float:
    """The background's windows and their gains, for a box centred on ``time``.

    Fills ``bounds`` (WINDOWS + 2,), the rising bin edges with the gap in the middle, and ``gains``
    (WINDOWS + 1,), zero for the gap: the rate is the sum of each window's counts times its gain.
    Returns the variance of that rate per unit rate (1/s), or infinity when there are no data.
    """
    m0, m1, m2 = clock
    bins, side, half = len(m0) - 1, WINDOWS // 2, window / 2
    low = min(max(int(np.floor((time - GAP * duration / 2) / BIN)), 0), bins)
    high = min(max(int(np.ceil((time + GAP * duration / 2) / BIN)), 0), bins)
    reach, farther = int(half / BIN), int((half + FARTHEST) / BIN)
    left, right = bounds[side::-1], bounds[side + 1 :]
    if _place_windows(m0, low, max(low - reach, 0), half, left) < half / 2:
        _place_windows(m0, low, max(low - farther, 0), half, left)
    if _place_windows(m0, high, min(high + reach, bins), half, right) < half / 2:
        _place_windows(m0, high, min(high + farther, bins), half, right)

    g00 = g01 = g02 = g11 = g12 = g22 = 0.0
    x1, x2, filled = np.zeros(WINDOWS + 1), np.zeros(WINDOWS + 1), 0
    for k in range(WINDOWS + 1):
        a, b = bounds[k], bounds[k + 1]
        exposure = m0[b] - m0[a]
        gains[k] = 0.0
        if k != side and exposure > 1e-6:
            mean = (m1[b] - m1[a]) / exposure
            x1[k] = (mean - time) / half
            x2[k] = ((m2[b] - m2[a]) / exposure - 2 * time * mean + time * time) / half**2
            gains[k] = 1.0
            filled += 1
            g00, g01, g02 = g00 + exposure, g01 + exposure * x1[k], g02 + exposure * x2[k]
            g11, g12 = g11 + exposure * x1[k] ** 2, g12 + exposure * x1[k] * x2[k]
            g22 += exposure * x2[k] ** 2
    if filled == 0:
        return np.inf

    # The first row of the inverse normal matrix, for the highest order that the data support.
    c0, c1, c2 = g11 * g22 - g12 * g12, g02 * g12 - g01 * g22, g01 * g12 - g02 * g11
    determinant, noisiest = g00 * c0 + g01 * c1 + g02 * c2, NOISIEST / min(window, 2 * g00)
    if filled < 3 or not 0 < c0 < noisiest * determinant:
        c0, c1, c2, determinant = g11, -g01, 0.0, g00 * g11 - g01 * g01
        if filled < 2 or not 0 < c0 < noisiest * determinant:
            c0, c1, determinant = 1.0, 0.0, g00
    for k in range(WINDOWS + 1):
        gains[k] *= (c0 + c1 * x1[k] + c2 * x2[k]) / determinant
    return c0 / determinant


@njit(cache=True, inline="always")
def _combine(total: np.ndarray, bounds: np.ndarray, gains: np.ndarray, rate: np.ndarray) -> None:
    rate[:] = 0
    for k in range(WINDOWS + 1):
        gain = np.float32(gains[k])
        if gain != 0:
            before, after = total[bounds[k]], total[bounds[k + 1]]
            for n in range(len(rate)):
                rate[n] += gain * np.float32(after[n] - before[n])


@njit(cache=True, nogil=True)
def gapped_rates(
    clock: Clock, total: np.ndarray, times: np.ndarray, duration: float, window: float
) -> tuple[np.ndarray, np.ndarray]:
    """Background rates (times, n) from running sums (bins + 1, n), and each fit's variance."""
    rates, variance = np.empty((len(times), total.shape[1]), np.float32), np.empty(len(times))
    bounds, gains = np.empty(WINDOWS + 2, np.int64), np.empty(WINDOWS + 1)
    for i in range(len(times)):
        variance[i] = fit_windows(clock, times[i], duration, window, bounds, gains)
        _combine(total, bounds, gains, rates[i])
    return rates, variance


@njit(cache=True, nogil=True)
def running_sum(
    photons: Photons,
    start: int,
    shift: int,
    weights: np.ndarray,
    level: np.ndarray,
    sums: np.ndarray,
) -> None:
    """Fill ``sums`` (steps + 1, LANES) with the events' weights summed from ``start``.

    A step is ``2**shift`` ms. ``level`` (2**shift + 1, LANES) holds minus the usual sum for each
    number of live milliseconds in a step; adding it keeps the sum small enough for float32.
    """
    base, alive, steps = photons.base, photons.alive, len(sums) - 1
    cursor = np.empty(14, np.int64)
    for d in range(14):
        cursor[d] = _first_event(photons.ticks[d], base + 1000 * max(start, 0))
    sums[0] = 0
    for low in range(0, steps, _FILL):
        high = min(low + _FILL, steps)
        sums[low + 1 : high + 1] = 0
        end = base + 1000 * max(min(start + (high << shift), len(alive)), 0)
        for d in range(14):
            ticks, channels = photons.ticks[d], photons.channels[d]
            i, count = np.uint64(cursor[d]), np.uint64(len(ticks))
            while i < count and ticks[i] < end:
                ms = np.uint32(ticks[i] - base) // np.uint32(1000)
                if alive[ms]:
                    step = (np.int64(ms) - start) >> shift
                    add_row(sums, step + 1, weights, d * _CHANNELS + np.int64(channels[i]))
                i += np.uint64(1)
            cursor[d] = i
        for k in range(low, high):
            live = 0
            first = start + (k << shift)
            for ms in range(max(first, 0), min(first + (1 << shift), len(alive))):
                live += alive[ms]
            add_row(sums, k + 1, level, live)
            add_row(sums, k + 1, sums, k)


@njit(cache=True, nogil=True, fastmath=True, error_model="numpy")
def scan_boxes(
    sums: np.ndarray,
    shift: int,
    lived: np.ndarray,
    first: int,
    last: int,
    steps: int,
    stride: int,
    rates: np.ndarray,
    noise: np.ndarray,
    boxes_per_rate: int,
    shape: np.ndarray,
    hits: np.ndarray,
    heights: np.ndarray,
) -> int:
    """Find the boxes of ``steps`` steps, starting at ``range(first, last, stride)``, that stand out.

    ``lived`` counts the live milliseconds before each step. Each row of ``rates`` (weighted
    background per second) and ``noise`` (its fit's variance) serves ``boxes_per_rate`` boxes.
    ``shape`` has four rows: the usual weighted rate, its variance per second, the threshold, and
    what skewness adds to the threshold. Fills ``hits`` with start steps and ``heights`` with the
    largest ratio to the threshold, and returns their number.
    """
    usual, variance, threshold, skew = shape[0], shape[1], shape[2], shape[3]
    floor, limit = np.empty(LANES, np.float32), np.empty((1, LANES), np.float32)
    found, length = 0, steps << shift
    for node in range(len(rates)):
        rate, ready = rates[node], -1
        begin = first + node * boxes_per_rate * stride
        for i in range(begin, min(begin + boxes_per_rate * stride, last), stride):
            live = lived[i + steps] - lived[i]
            if 2 * live < length:
                continue
            if live != ready:
                ready, exposure = live, np.float32(live / 1000)
                spread = np.float32(exposure * (1 + exposure * noise[node]))
                for j in range(LANES):
                    ratio = max(rate[j] / usual[j], np.float32(0.05))
                    floor[j] = exposure * (rate[j] - usual[j])
                    height = threshold[j] * np.sqrt(ratio) + skew[j]
                    limit[0, j] = floor[j] + height * np.sqrt(spread * variance[j])
            if rise_exceeds(sums, i + steps, sums, i, limit, 0):
                best = np.float32(0)
                for j in range(LANES):
                    rise = sums[i + steps, j] - sums[i, j]
                    best = max(best, (rise - floor[j]) / (limit[0, j] - floor[j]))
                hits[found], heights[found] = i, best
                found += 1
    return found


@njit(cache=True)
def local_maxima(times: np.ndarray, heights: np.ndarray, reach: int) -> np.ndarray:
    """Which of the rising ``times`` have no greater height within ``reach``; the first wins ties."""
    keep = np.ones(len(times), np.bool_)
    for i in range(len(times)):
        for j in range(i + 1, len(times)):
            if times[j] - times[i] > reach:
                break
            keep[i if heights[j] > heights[i] else j] = False
    return keep


@njit(cache=True, nogil=True, error_model="numpy")
def best_positions(
    photons: Photons,
    lived: np.ndarray,
    starts: np.ndarray,
    offsets: np.ndarray,
    length: int,
    weights: np.ndarray,
    rates: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """Slide each box by ``offsets`` and keep each template's largest excess / sqrt(exposure).

    ``lived`` counts the live milliseconds before each one, and ``rates`` (boxes, n) is the weighted
    background per second. Returns the excess and the offset that gave it, both (boxes, n).
    """
    n = weights.shape[1]
    best = np.full((len(starts), n), -np.inf, np.float32)
    where = np.zeros((len(starts), n), np.int32)
    edges = np.unique(np.concatenate((offsets, offsets + length)))
    opens, closes = np.searchsorted(edges, offsets), np.searchsorted(edges, offsets + length)
    total = np.zeros((len(edges), n), np.float32)
    for box in range(len(starts)):
        sums = project(photons, 1000 * (starts[box] + edges), weights)
        for k in range(len(sums)):
            before, extra, after = total[k], sums[k], total[k + 1]
            for j in range(n):
                after[j] = before[j] + extra[j]
        top, at, rate = best[box], where[box], rates[box]
        for k in range(len(offsets)):
            start, offset = starts[box] + offsets[k], np.int32(offsets[k])
            live = lived[min(max(start + length, 0), len(lived) - 1)]
            live -= lived[min(max(start, 0), len(lived) - 1)]
            if 2 * live < length:
                continue
            exposure, scale = np.float32(live / 1000), np.float32(np.sqrt(1000 / live))
            before, after = total[opens[k]], total[closes[k]]
            for j in range(n):
                excess = (after[j] - before[j] - exposure * rate[j]) * scale
                at[j] = offset if excess > top[j] else at[j]
                top[j] = max(excess, top[j])
    return best, where
