"""The compiled loops that slide boxes over the events. Units are those of ``kernels``."""

from typing import NamedTuple

import numpy as np

from shortlist.search.compiled import kernel
from shortlist.search.data.detectors import N_CHANNELS, N_DETECTORS
from shortlist.search.detect.kernels import (
    WINDOWS,
    ExposureMoments,
    Photons,
    aligned_rows,
    combine_windows,
    first_event,
    fit_windows,
)
from shortlist.search.detect.row_operations import (
    ROW_WIDTH,
    add_row,
    clear_row,
    minus,
    plus,
    put_row,
    rise_exceeds,
    row_at,
    scaled,
)

_CHUNK = 2048  # least steps in one running sum; restarting it bounds float32 rounding
_FILL = 1024  # steps of the running sum filled at a time, so that they stay in the cache
_PER_MS = 274_877_907  # 2**38 / 1000, rounded up: a product and a shift divide any uint32 exactly
_RATE_HOLD = 500  # ms for which one background estimate serves


@kernel(nogil=True)
def running_sum(
    photons: Photons,
    start: int,
    shift: int,
    weights: np.ndarray,
    units: np.ndarray,
    level: np.ndarray,
    sums: np.ndarray,
    counted: np.ndarray,
) -> None:
    """Fill ``sums`` (steps + 1, ROW_WIDTH) with its first row plus the weights since ``start``.

    The ``weights`` are uint16, in the ``units`` (1, ROW_WIDTH) of each filter. A step is
    ``2**shift`` ms. ``level`` (2**shift + 1, ROW_WIDTH) holds minus the usual sum for each number
    of live milliseconds in a step; adding it keeps the sum small enough for float32.
    ``counted`` is room for a piece of the steps: uint16 zeros, which it leaves as it found them.
    """
    base, alive, lived, steps = photons.base, photons.alive, photons.lived, len(sums) - 1
    cursor = np.empty(N_DETECTORS, np.int64)
    for d in range(N_DETECTORS):
        cursor[d] = first_event(photons.ticks[d], base + 1000 * max(start, 0))
    total, unit, bits = row_at(sums, 0), row_at(units, 0), np.uint64(38 + shift)
    for low in range(0, steps, len(counted)):
        high = min(low + len(counted), steps)
        first, last = start + (low << shift), max(min(start + (high << shift), len(alive)), 0)
        is_whole = lived[last] - lived[min(max(first, 0), last)] == (high - low) << shift
        zero, end = base + 1000 * first, base + 1000 * last
        for d in range(N_DETECTORS):
            ticks, channels = photons.ticks[d], photons.channels[d]
            table = weights[d * N_CHANNELS :]
            i, count = np.uint64(cursor[d]), np.uint64(len(ticks))
            while i < count and ticks[i] < end:
                if is_whole or alive[np.uint32(ticks[i] - base) // np.uint32(1000)]:
                    step = np.uint64(ticks[i] - zero) * np.uint64(_PER_MS) >> bits
                    add_row(counted, step, table, channels[i])
                i += np.uint64(1)
            cursor[d] = i
        for k in range(high - low):
            live = 1 << shift
            if not is_whole:
                at = first + (k << shift)
                live = lived[min(max(at + live, 0), last)] - lived[min(max(at, 0), last)]
            total = plus(total, plus(scaled(row_at(counted, k), unit), row_at(level, live)))
            put_row(sums, low + k + 1, total)
            clear_row(counted, k)


@kernel(fastmath=True, error_model="numpy")
def _set_limits(
    rate: np.ndarray,
    noise: float,
    exposure: float,
    level: np.ndarray,
    thresholds: np.ndarray,
    skew: np.ndarray,
    limits: np.ndarray,
) -> None:
    """Fill ``limits`` (2, ROW_WIDTH) with the rise that crosses the threshold, and the mean."""
    sigma = np.float32(np.sqrt(exposure * (1 + exposure * noise)))
    for j in range(ROW_WIDTH):
        # The filters have unit variance at their usual level, and variance grows with the rate.
        scale = np.sqrt(max(rate[j] / level[j], np.float32(0.05)))
        limits[1, j] = np.float32(exposure) * (rate[j] - level[j])
        limits[0, j] = limits[1, j] + sigma * (thresholds[j] * scale + skew[j])


@kernel()
def _skip_quiet(
    sums: np.ndarray,
    before: np.ndarray,
    first: int,
    stop: int,
    stride: int,
    steps: int,
    live: int,
    limits: np.ndarray,
) -> int:
    """The first box from ``first`` on that crosses ``limits`` or is not ``live`` ms long."""
    i, n, limit = np.uint64(first), np.uint64(steps), row_at(limits, 0)
    while i < np.uint64(stop):
        if before[i + n] - before[i] != live:
            break
        if rise_exceeds(row_at(sums, i + n), row_at(sums, i), limit):
            break
        i += np.uint64(stride)
    return int(np.int64(i))


@kernel(fastmath=True, error_model="numpy")
def _height(sums: np.ndarray, first: int, steps: int, limits: np.ndarray) -> float:
    height = np.float32(0)
    for j in range(ROW_WIDTH):
        excess = sums[first + steps, j] - sums[first, j] - limits[1, j]
        height = max(height, excess / (limits[0, j] - limits[1, j]))
    return float(height)


class Workspace(NamedTuple):
    """The arrays that ``scan_block`` works in. Making them in a kernel is slow to compile."""

    sums: np.ndarray
    counted: np.ndarray
    before: np.ndarray  # live milliseconds before each of the sums
    rate: np.ndarray
    limits: np.ndarray

    @classmethod
    def for_boxes(cls, longest: int) -> "Workspace":
        """For boxes of up to ``longest`` steps."""
        sums = aligned_rows(max(_CHUNK, 4 * longest) + longest + 1)
        before, counted = np.empty(len(sums), np.int32), aligned_rows(_FILL, np.uint16)
        return cls(sums, counted, before, aligned_rows(1)[0], aligned_rows(2))


@kernel(nogil=True, error_model="numpy")
def scan_block(
    photons: Photons,
    moments: ExposureMoments,
    total: np.ndarray,
    weights: np.ndarray,
    units: np.ndarray,
    level: np.ndarray,
    thresholds: np.ndarray,
    skews: np.ndarray,
    begin: int,
    end: int,
    shift: int,
    steps: np.ndarray,
    strides: np.ndarray,
    windows: np.ndarray,
    longest: int,
    usual: np.ndarray,
    workspace: Workspace,
    hits: np.ndarray,
) -> int:
    """Count the boxes centred in [begin, end) that stand out, and list as many as ``hits`` holds.

    Its rows are (box number, centre, height). ``usual`` is the ``level`` of ``running_sum``.
    Box k is ``steps[k]`` long, advances by ``strides[k]``, and needs ``thresholds[k] + skews[k]``
    sigma in some filter. ``total`` is the weighted counts' running sum on the background's grid.
    """
    step, lived, found = 1 << shift, photons.lived, 0
    sums, counted, before, rate, limits = workspace
    chunk, lead = len(sums) - longest - 1, longest // 2
    bounds, gains = np.empty(WINDOWS + 2, np.int64), np.empty(WINDOWS + 1)

    for centre in range(begin, end, chunk * step):
        count, start = min(chunk, -((centre - end) // step)), centre - lead * step
        known = 0 if centre == begin else longest  # steps shared with the last chunk
        restart = row_at(sums, chunk)
        for i in range(known + 1):
            put_row(sums, i, minus(row_at(sums, chunk + i), restart))
        unknown = sums[known : count + longest + 1]
        running_sum(photons, start + known * step, shift, weights, units, usual, unknown, counted)
        for i in range(count + longest + 1):
            before[i] = lived[min(max(start + i * step, 0), len(lived) - 1)]
        for k in range(len(steps)):
            n, stride, threshold, skew = steps[k], strides[k], thresholds[k], skews[k]
            first, hold = lead - n // 2, max(_RATE_HOLD // (stride * step), 1) * stride
            for low in range(first, first + count, hold):
                high = min(low + hold, first + count)
                time = (start + step * (low + max(high - stride, low) + n) / 2) / 1000
                noise = fit_windows(moments, time, n * step / 1000, windows[k], bounds, gains)
                if not np.isfinite(noise):
                    continue
                combine_windows(total, bounds, gains, rate)
                ready, i = int(np.int64(-1)), low  # a literal would compile `_skip_quiet` twice
                while i < high:
                    i = _skip_quiet(sums, before, i, high, stride, n, ready, limits)
                    if i >= high:
                        break
                    live = before[i + n] - before[i]
                    if live == ready:
                        if found < len(hits):
                            hits[found, 0], hits[found, 1] = k, start + i * step + n * step // 2
                            hits[found, 2] = _height(sums, i, n, limits)
                        found += 1
                    elif 2 * live >= n * step:
                        ready = live
                        _set_limits(rate, noise, live / 1000, level, threshold, skew, limits)
                        continue
                    i += stride
    return found


@kernel()
def local_maxima(times: np.ndarray, heights: np.ndarray, reach: int) -> np.ndarray:
    """Which rising ``times`` have no greater height within ``reach``; the first wins a tie."""
    keep = np.ones(len(times), np.bool_)
    for i in range(len(times)):
        for j in range(i + 1, len(times)):
            if times[j] - times[i] > reach:
                break
            keep[i if heights[j] > heights[i] else j] = False
    return keep


@kernel()
def raise_to_neighbours(
    times: np.ndarray, levels: np.ndarray, others: np.ndarray, heights: np.ndarray, reach: int
) -> None:
    """Raise each of ``levels`` to the greatest height among the rising ``others`` within reach."""
    for i in range(len(times)):
        j = first_event(others, times[i] - reach)
        while j < len(others) and others[j] <= times[i] + reach:
            levels[i] = max(levels[i], heights[j])
            j += 1


@kernel(nogil=True, error_model="numpy")
def slid_excess(
    sums: np.ndarray,
    opens: np.ndarray,
    closes: np.ndarray,
    lived: np.ndarray,
    starts: np.ndarray,
    offsets: np.ndarray,
    length: int,
    rates: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """Slide each box by ``offsets``, and give each filter's excess / sqrt(exposure).

    ``sums`` (boxes, bins, n) are the weighted counts about each box, and become their running sums.
    A slid box holds the bins from ``opens`` to before ``closes``.
    ``lived`` counts the live milliseconds before each one, and ``rates``
    (boxes, n) is the weighted background per second. Returns the excess (boxes, offsets, n), and
    whether half of the box is live (boxes, offsets).
    """
    n = sums.shape[2]
    excess = np.zeros((len(starts), len(offsets), n), np.float32)
    is_live = np.zeros((len(starts), len(offsets)), np.bool_)
    nothing = np.zeros(n, np.float32)
    for box in range(len(starts)):
        for k in range(1, sums.shape[1]):
            before, after = sums[box, k - 1], sums[box, k]
            for j in range(n):
                after[j] += before[j]
        for k in range(len(offsets)):
            start = starts[box] + offsets[k]
            live = lived[min(max(start + length, 0), len(lived) - 1)]
            live -= lived[min(max(start, 0), len(lived) - 1)]
            is_live[box, k] = 2 * live >= length
            if is_live[box, k]:
                exposure, scale = np.float32(live / 1000), np.float32(np.sqrt(1000 / live))
                before = sums[box, opens[k] - 1] if opens[k] else nothing
                after, rate, out = sums[box, closes[k] - 1], rates[box], excess[box, k]
                for j in range(n):
                    out[j] = (after[j] - before[j] - exposure * rate[j]) * scale
    return excess, is_live
