"""Templates as the weights of filters, for one background."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from shortlist.search.detect.kernels import aligned_rows
from shortlist.search.detect.row_operations import ROW_WIDTH
from shortlist.search.stats.logarithm import log_one_plus
from shortlist.search.stats.matched_filter import threshold_amplitudes


@dataclass(frozen=True)
class Filters:
    """Weights with unit variance per second of the background that they were made for."""

    weights: np.ndarray  # (1792, n) float32; n is a multiple of ROW_WIDTH, padded with repeats
    level: np.ndarray  # (n,) the weighted background per second
    skewness: np.ndarray  # (n,) in one second; it falls as 1 / sqrt(duration)
    rate: float  # counts/s of that background


def pad_to_row_width(columns: np.ndarray) -> np.ndarray:
    """Repeat the last column of (rows, n) until the width is a multiple of ROW_WIDTH."""
    padded = np.pad(columns, [(0, 0), (0, -columns.shape[1] % ROW_WIDTH)], mode="edge")
    aligned = aligned_rows(padded.size // ROW_WIDTH).reshape(padded.shape)
    aligned[:] = padded
    return aligned


def make_filters(weights: np.ndarray, rates: np.ndarray) -> Filters:
    """Normalise ``weights`` (1792, n), in place, for the background ``rates`` (1792,)."""
    powers = weights * weights
    scale = 1 / np.sqrt(rates @ powers)
    powers *= weights
    weights *= scale
    return Filters(weights, rates @ weights, (rates @ powers) * scale**3, float(rates.sum()))


def threshold_signals(
    templates: np.ndarray, rates: np.ndarray, duration: float, snr: float
) -> np.ndarray:
    """Counts/s (1792, padded n) of templates (n, 1792) that reach ``snr`` in ``duration``.

    They are zero in channels where ``rates`` is.
    """
    used = rates > 0
    amplitudes = threshold_amplitudes(templates[:, used], duration * rates[used], snr) / duration
    return pad_to_row_width((amplitudes[:, None] * templates * used).T)


def signal_weights(signals: np.ndarray, rates: np.ndarray) -> np.ndarray:
    """The weights ln(1 + A T / b) for ``threshold_signals`` and the background ``rates``."""
    return log_one_plus(signals * (1 / np.maximum(rates, 1e-12))[:, None])


def bank_filters(signals: np.ndarray, rates: np.ndarray) -> Filters:
    """``signal_weights``, normalised."""
    return make_filters(pad_to_row_width(signal_weights(signals, rates)), rates)
