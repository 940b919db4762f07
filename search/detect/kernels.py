"""Compiled loops that count events and fit the background; their callers explain the method.

Times count from the origin of the block of events: whole milliseconds where they are integers, and
seconds where they are floats.
"""

import math
from typing import NamedTuple

import numpy as np

from shortlist.search.compiled import kernel
from shortlist.search.data.detectors import N_CHANNELS, N_DETECTORS
from shortlist.search.detect.row_operations import ROW_WIDTH, plus, put_row, row_at

BIN_MS = 500  # the background's time grid
BIN = BIN_MS / 1000
WINDOWS = 6  # background windows, half on each side of the gap
GAP = 3.0  # box lengths
FARTHEST = 150.0  # s that a window may move out when the data beside the gap are masked
NOISIEST = 30.0  # the most variance that a fit may have, over that of a plain mean
LIMITS_BOX = 3.606  # s; the box for which `window_limits.py` measures the fit's error
_BENDING_WINDOW, _BEND_VARIANCE = 50.0, 0.3  # a limit in s, and the squared error there in sigma


class Photons(NamedTuple):
    """The events of all 14 detectors; those not searched are empty."""

    ticks: tuple[np.ndarray, ...]
    channels: tuple[np.ndarray, ...]
    base: int  # the tick of the block's origin
    alive: np.ndarray  # (ms,) uint8; events in a dead millisecond are ignored
    lived: np.ndarray  # (ms + 1,) live milliseconds before each one


class ExposureMoments(NamedTuple):
    """Running integrals of 1, t and t^2 over the background's time, and its windows' limits."""

    m0: np.ndarray  # (bins + 1,)
    m1: np.ndarray
    m2: np.ndarray
    # (bins,) each; see `window_limits.py`
    longest_window: np.ndarray  # s
    model_variance: np.ndarray  # 1/s
    guards_long_boxes: bool  # whether a box over LIMITS_BOX is held to more; not so for masking


def aligned_rows(rows: int, dtype: type = np.float32) -> np.ndarray:
    """Zeros (rows, ROW_WIDTH) that start on a cache line, where rows add a third faster."""
    room: np.ndarray = np.zeros(rows * ROW_WIDTH + 32, dtype)
    first = -room.ctypes.data % 64 // room.itemsize
    return room[first : first + rows * ROW_WIDTH].reshape(rows, ROW_WIDTH)


@kernel(inline="always")
def first_event(ticks: np.ndarray, tick: int) -> int:
    low, high = 0, len(ticks)
    while low < high:
        middle = (low + high) >> 1
        if ticks[middle] < tick:
            low = middle + 1
        else:
            high = middle
    return low


@kernel(inline="always")
def _is_whole(photons: Photons, start: int, stop: int) -> bool:
    """Whether all is live from ``start`` to ``stop``, microseconds that lie within the block."""
    first, last = start // 1000, (stop + 999) // 1000
    return bool(photons.lived[last] - photons.lived[first] == last - first)


@kernel(nogil=True)
def fill_histogram(photons: Photons, edges: np.ndarray, counts: np.ndarray) -> None:
    """Fill ``counts`` (bins, 1792) with the events between rising ``edges`` in the block."""
    base, alive = photons.base, photons.alive
    row = np.zeros(2 * N_CHANNELS, np.int32)  # whole numbers add with less delay
    for d in range(N_DETECTORS):
        ticks, channels = photons.ticks[d], photons.channels[d]
        i, count = np.uint64(first_event(ticks, base + edges[0])), np.uint64(len(ticks))
        for k in range(len(edges) - 1):
            end, is_whole = base + edges[k + 1], _is_whole(photons, edges[k], edges[k + 1])
            while i < count and ticks[i] < end:
                if is_whole or alive[np.uint32(ticks[i] - base) // np.uint32(1000)]:
                    row[channels[i]] += 1
                i += np.uint64(1)
            out = counts[k, d * N_CHANNELS : (d + 1) * N_CHANNELS]
            for channel in range(N_CHANNELS):
                out[channel], row[channel] = row[channel], 0


def _within(photons: Photons, edges: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(np.minimum(np.maximum(edges, 0), 1000 * len(photons.alive)))


def histogram(photons: Photons, edges: np.ndarray) -> np.ndarray:
    """Counts (bins, 1792) between rising ``edges``, in microseconds."""
    # NumPy asks for huge pages and numba does not, which triples the cost of a large array.
    counts = np.empty((len(edges) - 1, N_DETECTORS * N_CHANNELS), np.float32)
    fill_histogram(photons, _within(photons, edges), counts)
    return counts


def project(photons: Photons, edges: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Each event's weights (1792, n) summed between each row of rising ``edges``, in microseconds.

    n is a multiple of ROW_WIDTH. Returns (rows, bins, n).
    """
    shape = (len(edges), edges.shape[1] - 1, weights.shape[1])
    sums = aligned_rows(math.prod(shape) // ROW_WIDTH)
    fill_projection(photons, _within(photons, edges), weights.reshape(-1, ROW_WIDTH), sums)
    return sums.reshape(shape)


@kernel(nogil=True)
def fill_projection(
    photons: Photons, edges: np.ndarray, table: np.ndarray, sums: np.ndarray
) -> None:
    """``project``, with the weights and the sums cut into rows of ROW_WIDTH."""
    rows, bins, parts = len(edges), edges.shape[1] - 1, len(table) // (N_DETECTORS * N_CHANNELS)
    base, alive = photons.base, photons.alive
    for d in range(N_DETECTORS):
        ticks, channels = photons.ticks[d], photons.channels[d]
        count = np.uint64(len(ticks))
        for r in range(rows):
            is_whole = _is_whole(photons, edges[r, 0], edges[r, -1])
            first = np.uint64(first_event(ticks, base + edges[r, 0]))
            for part in range(parts):
                i, own = first, table[d * N_CHANNELS * parts + part :]
                for k in range(bins):
                    end, at = base + edges[r, k + 1], (r * bins + k) * parts + part
                    total = row_at(sums, at)
                    while i < count and ticks[i] < end:
                        if is_whole or alive[np.uint32(ticks[i] - base) // np.uint32(1000)]:
                            total = plus(total, row_at(own, channels[i] * parts))
                        i += np.uint64(1)
                    put_row(sums, at, total)


@kernel(nogil=True)
def accumulate(counts: np.ndarray, keep: np.ndarray, total: np.ndarray) -> np.ndarray:
    """Fill ``total`` (bins + 1, n) with the running sum of the rows that ``keep`` marks."""
    total[0] = 0
    for k in range(len(counts)):
        before, row, after, kept = total[k], counts[k], total[k + 1], np.int32(keep[k])
        for n in range(len(row)):
            after[n] = before[n] + kept * total.dtype.type(row[n])
    return total


@kernel()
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


@kernel(inline="always")
def _moments(
    m0: np.ndarray, m1: np.ndarray, m2: np.ndarray, a: int, b: int, time: float, unit: float
) -> tuple[float, float, float]:
    """A window's exposure, and the mean and mean square of (t - ``time``) / ``unit`` in it."""
    exposure = m0[b] - m0[a]
    if exposure < 1e-6:
        return 0.0, 0.0, 0.0
    mean, square = (m1[b] - m1[a]) / exposure, (m2[b] - m2[a]) / exposure
    return exposure, (mean - time) / unit, (square - 2 * time * mean + time * time) / unit**2


@kernel()
def fit_windows(
    moments: ExposureMoments,
    time: float,
    duration: float,
    window: float,
    bounds: np.ndarray,
    gains: np.ndarray,
) -> float:
    """The background's windows and their gains, for a box centred on ``time``.

    Fills ``bounds`` (WINDOWS + 2,), the rising bin edges with the gap in the middle, and ``gains``
    (WINDOWS + 1,), zero for the gap: the rate is the sum of each window's counts times its gain.
    Returns the variance of that rate per unit rate (1/s), or infinity if it is not to be used.
    """
    m0, m1, m2, longest_window, model_variance, guards_long_boxes = moments
    own = min(max(int(time / BIN), 0), len(m0) - 2)
    window = min(window, longest_window[own])
    bins, side, half = len(m0) - 1, WINDOWS // 2, window / 2
    low = min(max(int(np.floor((time - GAP * duration / 2) / BIN)), 0), bins)
    high = min(max(int(np.ceil((time + GAP * duration / 2) / BIN)), 0), bins)
    reach, farther = int(half / BIN), int((half + FARTHEST) / BIN)
    left, right = bounds[side::-1], bounds[side + 1 :: 1]
    before = _place_windows(m0, low, max(low - reach, 0), half, left)
    after = _place_windows(m0, high, min(high + reach, bins), half, right)
    if before < half / 2:
        _place_windows(m0, low, max(low - farther, 0), half, left)
    if after < half / 2:
        _place_windows(m0, high, min(high + farther, bins), half, right)

    g00 = g01 = g02 = g11 = g12 = g22 = 0.0
    filled = 0
    for k in range(WINDOWS + 1):
        exposure, x1, x2 = _moments(m0, m1, m2, bounds[k], bounds[k + 1], time, half)
        if k != side and exposure > 0:
            filled += 1
            g00, g01, g02 = g00 + exposure, g01 + exposure * x1, g02 + exposure * x2
            g11, g12 = g11 + exposure * x1**2, g12 + exposure * x1 * x2
            g22 += exposure * x2**2
    if filled == 0:
        gains[:] = 0
        return np.inf

    # The first row of the inverse normal matrix, for the highest order that the data support.
    c0, c1, c2 = g11 * g22 - g12 * g12, g02 * g12 - g01 * g22, g01 * g12 - g02 * g11
    determinant, noisiest = g00 * c0 + g01 * c1 + g02 * c2, NOISIEST / min(window, 2 * g00)
    if filled < 3 or not 0 < c0 < noisiest * determinant:
        c0, c1, c2, determinant = g11, -g01, 0.0, g00 * g11 - g01 * g01
        if filled < 2 or not 0 < c0 < noisiest * determinant:
            c0, c1, determinant = 1.0, 0.0, g00
    for k in range(WINDOWS + 1):
        exposure, x1, x2 = _moments(m0, m1, m2, bounds[k], bounds[k + 1], time, half)
        gains[k] = (c0 + c1 * x1 + c2 * x2) / determinant if k != side and exposure > 0 else 0.0
    is_guarded = guards_long_boxes and duration > LIMITS_BOX
    # From one side alone, a parabola misses a bend by more than a longer box's noise.
    if is_guarded and min(before, after) < min(2 * duration, half / 2):
        return np.inf
    # A parabola's error grows at least as the cube of the distance to its windows.
    distance = (GAP * duration + half) / (GAP * LIMITS_BOX + half)
    variance = c0 / determinant + model_variance[own] * distance**6
    if is_guarded:
        # The limit holds that error near the noise of LIMITS_BOX, and a short limit means a bend.
        bend = _BEND_VARIANCE * min(_BENDING_WINDOW / longest_window[own], 1.0) ** 3
        variance += bend / LIMITS_BOX * (distance**8 - 1)
    return variance


@kernel(inline="always")
def combine_windows(
    total: np.ndarray, bounds: np.ndarray, gains: np.ndarray, rate: np.ndarray
) -> None:
    rate[:] = 0
    for k in range(WINDOWS + 1):
        gain = np.float32(gains[k])
        if gain != 0:
            before, after = total[bounds[k]], total[bounds[k + 1]]
            for n in range(len(rate)):
                rate[n] += gain * np.float32(after[n] - before[n])


def gapped_rates(
    moments: ExposureMoments, total: np.ndarray, times: np.ndarray, duration: float, window: float
) -> tuple[np.ndarray, np.ndarray]:
    """Background rates (times, n) from running sums (bins + 1, n), and each fit's variance."""
    rates, variance = np.empty((len(times), total.shape[1]), np.float32), np.empty(len(times))
    times = np.array(times, np.float64)  # any other type or layout would be compiled anew
    fill_rates(moments, total, times, float(duration), float(window), rates, variance)
    return rates, variance


@kernel(nogil=True)
def fill_rates(
    moments: ExposureMoments,
    total: np.ndarray,
    times: np.ndarray,
    duration: float,
    window: float,
    rates: np.ndarray,
    variance: np.ndarray,
) -> None:
    bounds, gains = np.empty(WINDOWS + 2, np.int64), np.empty(WINDOWS + 1)
    for i in range(len(times)):
        variance[i] = fit_windows(moments, times[i], duration, window, bounds, gains)
        combine_windows(total, bounds, gains, rates[i])
