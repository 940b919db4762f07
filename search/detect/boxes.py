"""The matched filter in one box, with no shortcut.

S = sum (d - b) w / sqrt(sum b w^2), with w = ln(1 + A T / b) and A the threshold amplitude
(Perera, Zackay & Venumadhav 2025). It is then corrected for drift, and calibrated.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from shortlist.search.detect.background import Background
from shortlist.search.detect.drift import LARGEST_GAIN, measure_drift
from shortlist.search.detect.event_block import EventBlock
from shortlist.search.detect.windows import constant_interval
from shortlist.search.stats.calibration import calibrate
from shortlist.search.stats.matched_filter import filter_variance, filter_weights, matched_filter


@dataclass(frozen=True)
class Box:
    """The counts in a box, and each template's statistic before the drift correction."""

    time: float  # s in the block, the centre
    duration: float
    exposure: float
    counts: np.ndarray  # (1792,)
    expected: np.ndarray  # (1792,) the smoothed background's counts
    background_variance: float  # the background fit's variance, over the box's own
    templates: np.ndarray  # (n,) numbers in the bank
    weights: np.ndarray  # (n, 1792)
    raw: np.ndarray  # (n,) S
    snr: np.ndarray  # (n,) S calibrated

    @property
    def ceiling(self) -> float:
        """An SNR that the drift correction cannot exceed."""
        return float(self.snr.max()) + LARGEST_GAIN


@dataclass(frozen=True)
class Detection:
    """A box with its best template. The drift is in units of the statistic's expected sigma."""

    box: Box
    template: int
    weights: np.ndarray  # (1792,)
    raw: float
    drift_mean: float
    drift_sigma: float
    snr: float


def filter_box(
    block: EventBlock,
    background: Background,
    time: float,
    duration: float,
    bank: np.ndarray,
    templates: np.ndarray,
    amplitude_snr: float,
) -> Box | None:
    """Evaluate the statistic (eq. 5) in one box, for some of the bank's templates.

    Args:
        block: The events.
        background: The block's background.
        time: The box's centre, in s from the block's origin.
        duration: The box's length in s.
        bank: Every template's counts/s per unit flux, shape (templates, 1792).
        templates: The rows of ``bank`` to use, shape (n,).
        amplitude_snr: The SNR to which the weights are tuned.

    Returns:
        The box, or None if less than half of it holds data, or if it has no background.
    """
    edges = time + duration * np.array([-0.5, 0.5])
    exposure = float(block.exposure(edges)[0])
    rates, noise = background.rates(np.array([time]), duration)
    if 2 * exposure < duration - 1e-9 or not np.isfinite(noise[0]):
        return None
    used = background.used
    steady = duration * background.spectrum(time, constant_interval(duration))
    weights = np.zeros((len(templates), len(used)), np.float32)
    used_weights = filter_weights(_columns(bank[templates], used), steady[used], amplitude_snr)
    weights[:, used] = used_weights
    counts, fitted = block.histogram(edges)[0], exposure * rates[0]
    if not np.all(filter_variance(fitted, weights) > 0):
        return None
    raw = matched_filter(counts - fitted, fitted, weights)
    expected = exposure * background.smooth_rates(np.array([time]), duration, time)[0]
    background_variance = exposure * float(noise[0])
    snr = calibrate(raw / np.sqrt(1 + background_variance), used_weights, expected[used])
    return Box(
        time,
        duration,
        exposure,
        counts,
        expected,
        background_variance,
        templates,
        weights,
        raw,
        snr,
    )


def correct_drift(block: EventBlock, background: Background, box: Box) -> Detection:
    """Correct each template for its own drift (eq. 8), and return the loudest.

        SNR = calibrate((S / sqrt(1 + v) - mean) / sigma)

    v is the box's ``background_variance``, and the mean and sigma come from ``measure_drift``.
    Templates too quiet to win after the largest possible correction are skipped.
    """
    used, order = background.used, np.argsort(-box.snr, kind="stable")
    best: Detection | None = None
    while len(order):
        rows, order = order[:64], order[64:]
        if best is not None and box.snr[rows[0]] + LARGEST_GAIN < best.snr:
            break
        mean, sigma = measure_drift(block, background, box.time, box.duration, box.weights[rows])
        corrected = (box.raw[rows] / np.sqrt(1 + box.background_variance) - mean) / sigma
        snr = calibrate(corrected, _columns(box.weights[rows], used), box.expected[used])
        k = int(snr.argmax())
        if best is None or snr[k] > best.snr:
            row = rows[k]
            values = (box.raw[row], mean[k], sigma[k], snr[k])
            best = Detection(box, int(box.templates[row]), box.weights[row], *map(float, values))
    assert best is not None
    return best


def _columns(rows: np.ndarray, used: np.ndarray) -> np.ndarray:
    """``rows[:, used]``, but stored row by row, so that sums along a row are fast."""
    return rows if used.all() else np.compress(used, rows, axis=1)
