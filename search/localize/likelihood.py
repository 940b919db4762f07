"""The Poisson likelihood of a box for many templates, each at its own best amplitude.

With d counts, b background and t the template's counts per unit amplitude,

    ln L(A) = sum d ln(1 + A t/b) - A sum t

is the likelihood ratio to noise. Its maximum solves h(A) = sum t, with h = sum d t/(b + A t).
1/h is concave and nearly linear in A, so Newton's method on it converges from A = 0 in about three
steps. The kernels sum the deviance, which is small near a good fit, so that float32 is enough for
the brightest bursts.
"""

from dataclasses import dataclass

import numpy as np

from shortlist.search.localize import kernels
from shortlist.search.localize.grouped import GroupedCounts


@dataclass(frozen=True)
class Fits:
    """One value of each for every template."""

    log_likelihood: np.ndarray  # at the best amplitude
    amplitude: np.ndarray  # >= 0, in units of the template
    width: np.ndarray  # the integral of L over amplitudes >= 0, divided by its maximum

    @property
    def error(self) -> np.ndarray:
        """The amplitude's standard error."""
        return self.width / np.float32(np.sqrt(2 * np.pi))


def fit_table(box: GroupedCounts, table: np.ndarray) -> Fits:
    """``table`` is (directions, channels, spectra) counts/s; the fits are (directions, spectra)."""
    return _fits(box, kernels.fit_blocks(table, _data(box)))


def fit_between(
    box: GroupedCounts, table: np.ndarray, corners: np.ndarray, weights: np.ndarray
) -> Fits:
    """``fit_table`` at the directions that ``corners`` and ``weights`` (n, 3) interpolate to."""
    order = np.argsort(corners[:, 0] * len(table) + corners[:, 1], kind="stable")
    return _fits(box, kernels.fit_between(table, corners, weights, order, _data(box)))


def as_table(templates: np.ndarray) -> np.ndarray:
    """Templates (n, channels) in blocks for ``fit_table``; the last one repeats to fill them."""
    blocks = -(-len(templates) // kernels.BLOCK_WIDTH)
    rows = np.minimum(np.arange(blocks * kernels.BLOCK_WIDTH), len(templates) - 1)
    shaped = templates[rows].reshape(blocks, kernels.BLOCK_WIDTH, -1)
    return np.ascontiguousarray(shaped.transpose(0, 2, 1), dtype=np.float32)


def fit_templates(box: GroupedCounts, templates: np.ndarray) -> Fits:
    """``templates`` is (n, channels) counts/s; the fits are (n,)."""
    out = kernels.fit_blocks(as_table(templates), _data(box))
    return _fits(box, out.reshape(3, -1)[:, : len(templates)])


def log_sum(log_values: np.ndarray, axis: int | None = None) -> np.ndarray:
    """ln(sum(exp(log_values))); several times faster than SciPy's on these small arrays."""
    peak = log_values.max(axis=axis, keepdims=True)
    terms = np.exp(np.maximum(log_values - peak, -80).astype(np.float32))
    return np.log(terms.sum(axis=axis, dtype=float)) + peak.squeeze(axis)


def normalised(log_values: np.ndarray) -> np.ndarray:
    """Probabilities in proportion to exp(log_values)."""
    values = np.exp(np.maximum(log_values - log_values.max(), -200))
    return values / values.sum()


def resample(probabilities: np.ndarray, n: int, offset: float = 0.5) -> np.ndarray:
    """``n`` rising indices, each as often as its probability asks (systematic resampling)."""
    places = np.searchsorted(np.cumsum(probabilities), (np.arange(n) + offset) / n)
    return np.minimum(places, len(probabilities) - 1)


def _data(box: GroupedCounts) -> np.ndarray:
    return np.array([box.counts, box.background, box.livetime], dtype=np.float32)


def _fits(box: GroupedCounts, out: np.ndarray) -> Fits:
    seen = box.counts > 0
    counts, background = box.counts[seen], box.background[seen]
    perfect_fit = np.sum(counts * np.log(counts / background) - counts + background)
    return Fits(out[0].astype(float) + perfect_fit, out[1], out[2])
