"""The Poisson matched filter of Perera, Zackay & Venumadhav (2025), and its weights."""

import numpy as np

from shortlist.search.stats.logarithm import log_one_plus


def matched_filter(
    excess: np.ndarray,
    background: np.ndarray,
    weights: np.ndarray,
    background_variance: float = 0.0,
) -> np.ndarray:
    """The paper's statistic (eq. 5), S = sum (d - b) w / sqrt((1 + v) sum b w^2).

    In noise it has mean 0 and variance 1, though its tail is not a normal's: see ``calibrate``.

    Args:
        excess: d - b, the counts less the background, shape (channels,).
        background: b, the expected counts, shape (channels,).
        weights: w, one filter (channels,) or several (n, channels); see ``filter_weights``.
        background_variance: v, the variance of the background's estimate over the box's own
            Poisson variance. The paper has v = 0.

    Returns:
        S in units of sigma: a number, or shape (n,).
    """
    variance = (1 + background_variance) * filter_variance(background, weights)
    return weights @ excess / np.sqrt(variance)


def filter_variance(background: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """sum b w^2: the variance of the weighted counts in noise. Arguments as for the statistic."""
    return weights**2 @ background


def threshold_amplitudes(templates: np.ndarray, background: np.ndarray, snr: float) -> np.ndarray:
    """The A (n,) at which the expected counts A T of each template reach ``snr``.

    For counts b + A T the saddlepoint is s = 1, so r^2 = 2 sum((b + A T) ln(1 + A T / b) - A T).
    ``templates`` is (n, channels) and ``background`` (channels,), both positive.
    """
    contrast, totals = templates / background, templates.sum(1)
    amplitudes = snr / np.sqrt(row_products(templates, contrast))
    for _ in range(20):
        weights = log_one_plus(amplitudes[:, None] * contrast)
        gain = amplitudes * row_products(templates, weights)
        half_r2 = gain + weights @ background - amplitudes * totals
        step = np.log(snr**2 / 2 / half_r2) * half_r2 / gain
        amplitudes = amplitudes * np.exp(step)
        if np.abs(step).max() < 0.02:  # Newton's next step would be below 1e-4
            break
    return np.asarray(amplitudes)


def filter_weights(templates: np.ndarray, background: np.ndarray, snr: float) -> np.ndarray:
    """The matched filter's weights, w = ln(1 + A T / b), as in the paper's eq. 5.

    Args:
        templates: T, counts per unit amplitude, shape (n, channels).
        background: b, the expected counts in the box, shape (channels,), all positive.
        snr: A is set so that each template would have this SNR; see ``threshold_amplitudes``.

    Returns:
        w, shape (n, channels). It has no unit.
    """
    amplitudes = threshold_amplitudes(templates, background, snr)
    return log_one_plus(amplitudes[:, None] * templates / background)


def row_products(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """The inner product (n,) of each row of ``a`` (n, channels) with the same row of ``b``."""
    return np.asarray(np.einsum("ij,ij->i", a, b))
