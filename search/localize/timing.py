"""T50, T90 and the 64 ms peak flux, from a light curve weighted with the best-fitting template."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from search.localize.box import Box
from search.localize.channels import FINE, group, live_fraction
from search.observation import Binner
from search.records import Timing

PEAK_WINDOW = 0.064  # s
LEAST_DURATION_SNR = 10.0  # of all the emission: below it the tails are lost in noise
LEAST_PEAK_SNR = 5.0  # below it the highest bin is mostly a fluctuation
_TAIL_SNR = 3.0  # an adjacent stretch this significant joins the burst
_MARGIN = 0.15  # of the burst's length, added on each side for what is fainter still
_LEAST_COVERAGE = 0.9  # of the window, for durations
_LONGEST = 600.0  # s
_BINS = 128
_CHUNK = 256  # bins asked of the binner at once, each 14 x 128 numbers
_TRIALS = 400


@dataclass(frozen=True)
class _Curve:
    """Photons/cm2 in each bin, in 10-1000 keV."""

    fluence: np.ndarray
    variance: np.ndarray  # from the counts
    noise: np.ndarray  # the variance from the background alone
    exposure: np.ndarray  # s


_Measure = Callable[[np.ndarray], _Curve]


def measure_timing(
    box: Box,
    template: np.ndarray,
    flux: float,
    binner: Binner,
    emission: tuple[float, float],
) -> Timing:
    """``template`` (channels,) is counts/s per unit flux, and ``flux`` its best fit to ``box``."""
    expected = np.maximum(box.background + flux * template * box.livetime, 1e-30)
    weights = template * box.livetime / expected
    source = flux * template * box.livetime
    # The whole emission may be much louder than a box, but not if the box is all there is.
    box_snr = weights @ source / np.sqrt(max(weights**2 @ box.background, 1e-30))
    if box_snr < LEAST_PEAK_SNR:
        return Timing()
    weights = (weights / (weights @ template)).reshape(len(FINE), -1)

    def measure(edges: np.ndarray) -> _Curve:
        pieces = [
            _weigh(binner, edges[first : first + _CHUNK + 1], weights)
            for first in range(0, len(edges) - 1, _CHUNK)
        ]
        return _Curve(*np.concatenate(pieces, axis=1))

    start, stop = _window(measure, *emission)
    # The background's error is common to all bins. As a rate, it is the same as in the box.
    rate_error = np.sqrt(box.background_variance * (weights.ravel() ** 2 @ box.background))
    durations = _durations(measure, start, stop, rate_error / box.livetime.max())
    return Timing(*durations, *_peak(measure, start, stop))


def _weigh(binner: Binner, edges: np.ndarray, weights: np.ndarray) -> np.ndarray:
    binned = binner(edges)
    live = live_fraction(binned.counts, binned.exposure)[..., None]
    quiet = live_fraction(binned.background, binned.exposure)[..., None]
    counts, background = group(binned.counts, FINE) / live, group(binned.background, FINE) / quiet
    terms = (counts - background) * weights, counts * weights**2, background * weights**2
    return np.array([*(term.sum(axis=(1, 2)) for term in terms), binned.exposure])


def _window(measure: _Measure, start: float, stop: float) -> tuple[float, float]:
    """Widen the emission for as long as what adjoins it is significant, then add a margin."""
    steps = np.arange(9) / 8
    while stop - start < _LONGEST:
        # A long burst is followed in steps short enough for its background to be trusted.
        reach = min(stop - start, 16.0) * steps
        curve = measure(np.r_[start - reach[::-1], stop + reach])
        growth = []
        for side in (slice(7, None, -1), slice(9, None)):
            noise = np.sqrt(np.maximum(np.cumsum(curve.noise[side]), 1e-60))
            snr = np.cumsum(curve.fluence[side]) / noise
            growth.append(reach[snr.argmax() + 1] if snr.max() > _TAIL_SNR else 0.0)
        if not any(growth):
            break
        start, stop = start - growth[0], stop + growth[1]
    margin = _MARGIN * (stop - start)
    return start - margin, stop + margin


def _durations(
    measure: _Measure, start: float, stop: float, rate_error: float
) -> tuple[float | None, ...]:
    """T50, its error, T90, its error, and T90's start."""
    unknown = (None,) * 5
    width = (stop - start) / _BINS
    curve = measure(start + width * np.arange(_BINS + 1))
    seen = curve.exposure > width / 4
    drift = rate_error * width
    if curve.exposure.sum() < _LEAST_COVERAGE * (stop - start) or not (seen[0] and seen[-1]):
        return unknown
    if curve.fluence.sum() < LEAST_DURATION_SNR * np.sqrt(curve.noise.sum()):
        return unknown

    # Short holes in the data are bridged.
    scale, bins = width / curve.exposure[seen], np.arange(_BINS)
    fluence = np.interp(bins, bins[seen], curve.fluence[seen] * scale)
    error = np.interp(bins, bins[seen], np.sqrt(curve.variance[seen]) * scale)
    rng = np.random.default_rng(0)
    noise = error * rng.normal(size=(_TRIALS, _BINS)) + drift * rng.normal(size=(_TRIALS, 1))
    t05, t25, t75, t95 = width * _crossings(np.vstack([fluence, fluence + noise]))
    values: list[float] = []
    for span in (t75 - t25, t95 - t05):
        # The rms about the measured value, so that the shift that noise causes counts as error.
        scatter = np.sqrt(np.mean((span[1:] - span[0]) ** 2))
        values += [float(span[0]), float(np.hypot(scatter, width / np.sqrt(6)))]
    return (*values, float(start + t05[0]))


def _crossings(fluence: np.ndarray) -> np.ndarray:
    """When each curve (n, bins) reaches 5, 25, 75 and 95% of its total, in bins, shape (4, n).

    A noisy sum crosses a level many times. The time it spends below the level is the crossing of a
    rising curve, and lies among the crossings of any other.
    """
    total = np.cumsum(np.pad(fluence, ((0, 0), (1, 0))), axis=1)
    low, high = np.minimum(total[:, :-1], total[:, 1:]), np.maximum(total[:, :-1], total[:, 1:])
    levels = np.array([0.05, 0.25, 0.75, 0.95])[:, None, None] * total[:, -1:]
    return np.clip((levels - low) / np.maximum(high - low, 1e-30), 0, 1).sum(axis=2)


def _peak(measure: _Measure, start: float, stop: float) -> tuple[float | None, float | None]:
    """The highest flux in 64 ms, and its error."""
    # Overlapping windows catch a short pulse whole; a long burst gets GBM's plain 64 ms bins.
    parts = 4 if stop - start < 4 else 1
    step = PEAK_WINDOW / parts
    bins = int(np.ceil((stop - start) / step)) + parts - 1
    curve = measure((start + stop) / 2 + step * (np.arange(bins + 1) - bins / 2))
    fluence, variance, noise, exposure = (
        np.convolve(values, np.ones(parts), mode="valid")
        for values in (curve.fluence, curve.variance, curve.noise, curve.exposure)
    )
    flux = np.where(exposure > 0.75 * PEAK_WINDOW, fluence / np.maximum(exposure, 1e-9), 0)
    best = flux.argmax()
    if flux[best] * exposure[best] <= LEAST_PEAK_SNR * np.sqrt(noise[best]):
        return None, None
    return float(flux[best]), float(np.sqrt(variance[best]) / exposure[best])
