"""The drift correction: how a filter really behaves in the quiet boxes around a trigger.

The paper divides by the measured variance. With 100 or so boxes that measurement is itself noisy
enough to turn a nominal 8 sigma into 7, so here it is shrunk toward what Poisson statistics
predict, by as much as its own error warrants.
"""

from __future__ import annotations

import numpy as np

from shortlist.search.detect import kernels
from shortlist.search.detect.background import Background
from shortlist.search.detect.event_block import EventBlock, to_ticks
from shortlist.search.detect.filters import pad_to_row_width
from shortlist.search.detect.kernels import BIN, GAP
from shortlist.search.detect.windows import constant_interval

LARGEST_GAIN = 0.1  # sigma that the correction may add; the search's shortcuts rely on it
_USUAL_DRIFT = 0.05  # the prior's width, for the mean and for the variance
_OUTLIER = 6.0  # sigma beyond which a box is taken for another event
_FEWEST = 8


def quiet_boxes(
    block: EventBlock, background: Background, edges: np.ndarray, time: float, duration: float
) -> np.ndarray:
    """Which bins between ``edges`` (s) are whole, unmasked and clear of the box at ``time``."""
    usable = np.diff(
        np.interp(edges / BIN, np.arange(len(block.counts) + 1), background.moments.m0)
    )
    # A bin of the background's grid that a hole cuts thins `usable`, and is left out with it.
    whole = np.minimum(usable, block.exposure(edges)) > 0.999 * np.diff(edges)
    beside = (edges[1:] <= time - GAP * duration / 2) | (edges[:-1] >= time + GAP * duration / 2)
    return np.asarray(whole & beside)


def measure_drift(
    block: EventBlock, background: Background, time: float, duration: float, weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """How each filter's statistic is distributed in the quiet boxes near a trigger (eq. 8).

    The boxes have the trigger's ``duration``, overlap by half, and span ``constant_interval`` about
    ``time`` (both in s). ``weights`` is (n, 1792).

    Returns:
        The mean and the standard deviation, each (n,) in sigma, after ``shrunk_moments``. They are
        0 and 1 for a perfect background, and where there are too few boxes to tell.
    """
    n = len(weights)
    reach = round(constant_interval(duration) / duration)
    edges = time + duration / 2 * np.arange(-reach, reach + 1)
    good = quiet_boxes(block, background, edges, time, duration)
    boxes = np.flatnonzero(good[1:] & good[:-1])
    if len(boxes) < _FEWEST:
        return np.zeros(n), np.ones(n)
    table = pad_to_row_width(weights.T)
    halves = np.zeros((len(good), n), np.float32)
    for first, last in _runs(good):
        sums = kernels.project(block.photons, to_ticks(edges[None, first : last + 1]), table)
        halves[first:last] = sums[0, :, :n]
    # Short boxes share the background at the middle of each half second.
    hold = max(int(BIN / (duration / 2)), 1)
    nodes, node_of = np.unique(boxes // hold, return_inverse=True)
    rates, noise = background.rates(
        edges[1] + duration / 2 * (hold * nodes + (hold - 1) / 2), duration
    )
    squares = weights * weights
    variance = duration * np.maximum(rates @ squares.T, 1e-12)
    sigma = np.sqrt(variance * (1 + duration * noise).astype(np.float32)[:, None])
    expected = duration * rates @ weights.T
    series = (halves[boxes] + halves[boxes + 1] - expected[node_of]) / sigma[node_of]

    kurtosis = duration * (rates.mean(0) @ (squares * squares).T) / variance.mean(0) ** 2
    return shrunk_moments(series, kurtosis)


def _runs(good: np.ndarray) -> np.ndarray:
    """The first place (runs, 2) of each run of true values, and the one after its last."""
    return np.flatnonzero(np.diff(good, prepend=False, append=False)).reshape(-1, 2)


def shrunk_moments(series: np.ndarray, kurtosis: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The mean and standard deviation of a statistic, shrunk toward 0 and 1.

    N boxes that overlap by half measure the mean m and the variance V with squared errors

        e^2(m) = 2 max(V, 1) / N    and    e^2(V) = (3 + 2 k) / N.

    Each of m and V - 1 goes through ``_shrink`` with its error. The result never lowers the
    variance below 1, nor adds more than ``LARGEST_GAIN`` to an SNR. Outliers are other events, and
    are left out.

    Args:
        series: The statistic in each box for each filter, shape (boxes, n).
        kurtosis: k, its Poisson excess kurtosis, sum b w^4 / (sum b w^2)^2, shape (n,).

    Returns:
        The mean and the standard deviation, each (n,).
    """
    size = np.abs(series)
    kept = size < _OUTLIER * np.maximum(1.25 * size.mean(0), 1)
    count = kept.sum(0)
    values = np.where(kept, series, 0)
    mean = values.sum(0, dtype=np.float64) / count
    variance = np.square(values).sum(0, dtype=np.float64) / count - mean**2
    excess = _shrink(variance - 1, (3 + 2 * kurtosis) / count)
    mean = _shrink(mean, 2 * np.maximum(variance, 1) / count)
    # Less than Poisson noise is luck, not information.
    return np.maximum(mean, -LARGEST_GAIN), np.sqrt(1 + np.maximum(excess, 0))


def _shrink(measured: np.ndarray, error2: np.ndarray) -> np.ndarray:
    """The posterior mean of x, measured with error e, under a normal prior of width p about 0.

    It is x p^2 / (p^2 + e^2), with p^2 = max(0.05^2, x^2 - 3 e^2). So a drift that is plainly there
    keeps nearly all of its size.
    """
    prior2 = np.maximum(_USUAL_DRIFT**2, measured**2 - 3 * error2)
    return np.asarray(measured * prior2 / (prior2 + error2))
