"""From the raw matched filter to a Gaussian-equivalent SNR.

With few counts the statistic's tail is far heavier than a normal's. The saddlepoint approximation
(Lugannani & Rice 1980) to a weighted sum of Poisson counts, whose cumulant generating function is
K(s) = sum b (exp(s w) - 1), gives the tail without a Monte Carlo.
"""

import numpy as np

from shortlist.search.stats.logarithm import log_one_plus
from shortlist.search.stats.matched_filter import matched_filter, row_products

_NEAR_MEAN = 0.05  # sigma; inside it r and u cancel, and the first-order limit is used
_TOLERANCE = 1e-5  # the SNR's error
_ROUGHLY = 5e-3  # a relative step after which Newton's method is within that
_LONGEST_STEP = 4.0  # in s w, so that one step cannot overflow the largest weight's term


def calibrate(raw: np.ndarray, weights: np.ndarray, background: np.ndarray) -> np.ndarray:
    """The SNR: the normal deviate that noise exceeds as rarely as it exceeds S (eq. 16).

    Let x be the weighted sum of counts that gave S, and s the root of K'(s) = x. Then

        SNR = r + ln(u / r) / r,  with r = sqrt(2 (s x - K(s))) and u = s sqrt(K''(s))

    (Barndorff-Nielsen 1986). This form does not underflow, as a p-value would.

    Args:
        raw: S of each filter, shape (n,).
        weights: w, not negative, shape (n, channels).
        background: b, the expected counts, shape (channels,).

    Returns:
        The SNR in sigma, shape (n,).
    """
    raw, b = np.asarray(raw, np.float64), np.asarray(background, np.float64)
    w = np.asarray(weights, np.float64)
    w = w / np.sqrt((w * w) @ b)[:, None]
    bw = w * b
    bw2 = bw * w
    mean, skewness = bw.sum(1), row_products(bw2, w)
    # No counts at all is the least that can be seen, and has no finite saddlepoint.
    x = np.maximum(mean + raw, 1e-3 * mean)
    s = np.log1p(np.maximum(raw, 0) * skewness) / skewness  # as for one count
    s = np.minimum(s, _LONGEST_STEP / w.max(1))
    # Single precision is three times as fast, and comes so close that one exact round is left.
    with np.errstate(all="ignore"):
        near = _saddlepoint(
            [each.astype(np.float32) for each in (w, bw, bw2)], x, s, _ROUGHLY, rounds=8
        )[0]
    tolerance = np.minimum(_TOLERANCE * np.maximum(np.abs(raw), 0.1), 1e-4)
    s = np.where(np.isfinite(near), near, s)
    _, s, growth, curvature = _saddlepoint([w, bw, bw2], x, s, tolerance, rounds=100)
    r = np.sign(s) * np.sqrt(np.maximum(2 * (s * x - (growth - 1) @ b), 0))
    with np.errstate(divide="ignore", invalid="ignore"):
        snr = r + np.log(s * np.sqrt(curvature) / r) / r
    return np.where(np.abs(raw) < _NEAR_MEAN, raw + skewness / 6, snr)


def _saddlepoint(
    terms: list[np.ndarray],
    x: np.ndarray,
    s: np.ndarray,
    tolerance: np.ndarray | float,
    rounds: int,
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Solve K'(s) = x from a first ``s``, to a relative ``tolerance``.

    ``terms`` holds w, b w and b w^2, and sets the precision. Returns the next guess, the last s
    that was tried, and exp(s w) and K''(s) there.
    """
    w, bw, bw2 = terms
    growth, longest, guess = np.empty_like(w), _LONGEST_STEP / w.max(1), s
    for _ in range(rounds):
        s = guess
        np.exp(np.multiply(s.astype(w.dtype)[:, None], w, out=growth), out=growth)
        slope, curvature = row_products(bw, growth), row_products(bw2, growth)
        step = np.log(x / slope) * slope / curvature  # Newton on ln K', which is nearly straight
        guess = s + np.minimum(step, longest)
        if np.all(np.abs(step) <= tolerance * np.abs(s) + 1e-12):
            break
    return guess, s, growth, curvature


def rough_calibration(raw: np.ndarray, skewness: np.ndarray) -> np.ndarray:
    """A fast stand-in for ``calibrate`` that needs only the statistic's skewness.

    It treats the weighted sum as one scaled Poisson count with the same skewness,
    sum b w^3 / (sum b w^2)^1.5. The SNR comes out too high rather than too low, so it is safe for
    discarding boxes. ``raw`` is S, which should be positive; the two arrays broadcast.
    """
    raw, skewness = np.maximum(raw, 0.5), np.maximum(skewness, 0.01)
    y = raw * skewness
    s = log_one_plus(np.array(y))
    r = np.sqrt(2 * ((1 + y) * s - y)) / skewness
    return np.asarray(r + np.log(s * np.sqrt(1 + y) / (skewness * r)) / r)


def rough_threshold(snr: np.ndarray, skewness: np.ndarray) -> np.ndarray:
    """The raw statistic at which ``rough_calibration`` gives ``snr``."""
    raw = np.asarray(snr + 0 * skewness, np.float64)
    for _ in range(12):
        raw = raw * snr / rough_calibration(raw, skewness)
    return raw


def ideal_snr(signal: np.ndarray, background: np.ndarray) -> float:
    """The SNR that a burst would have with no noise and a perfect template.

    That is S for an excess of exactly ``signal``, with w = ln(1 + signal / b), then calibrated.
    Both arguments are counts in the box, of one shape. Channels with no background, such as those
    of a dead detector, are left out.
    """
    used = np.ravel(background) > 0
    source, b = (np.ravel(a)[used].astype(np.float64) for a in (signal, background))
    if not np.any(source > 0):
        return 0.0
    weights = np.log1p(source / b)
    raw = matched_filter(source, b, weights)
    return float(calibrate(np.array([raw]), weights[None], b)[0])
