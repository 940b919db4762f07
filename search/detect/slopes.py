"""Tell a smooth rise or fall of the background, however high, from a transient.

Beside the South Atlantic Anomaly the rate changes tenfold within a minute, and trapped particles
and slews make humps. All of that stands far above a parabola through 200 s, as a long burst does.
But a burst rises within seconds, so the two differ in their height over their steepest slope.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter1d, minimum_filter1d, uniform_filter1d

from shortlist.search.data.intervals import Intervals
from shortlist.search.detect.kernels import BIN
from shortlist.search.detect.light_curves import FilteredCurves

_BESIDE = 40.0  # s on each side of an excess that show its shape
_KNOTS = 10.0  # s between those of the cubic spline, which follows any such change to about 0.1%
_SPLINE_ERROR = 0.003  # allowed all the same, as a share of the change within `_LOCAL`
_LOCAL = 30.0  # s
_STIFFNESS = 1e-3  # s; it only carries the spline across holes and masked time
_BOXES = (1, 3, 7)  # bins, of the brief emission on top
_SUSPECT = 0.6  # of the SNR that is masked: less, since the spline has taken up some of it
_MOST_ON_TOP = 3  # a change with more peaks than this on it is a burst
_LAG = 8.0  # s over which a slope is measured
_SLOPE_NOISE = 2.0  # sigma of a slope that are put down to noise
_LEAST_HEIGHT = 12.0  # in the same sigma; a lower excess has no measurable shape
_AROUND_SLOPE = 60.0  # s
# The change in that time over the slope, in s. It is 60 for a straight line, 43 for a Gaussian hump
# with a sigma of 30 s, and under 25 for nearly all bursts and impulsive flares.
_LEAST_RISE_TIME, _LEAST_RISE_TIME_AT_END = 35.0, 18.0
_END = 10.0  # s at an end of the data, where the anomaly may be steeper still


@dataclass(frozen=True)
class SmoothFit:
    """A spline through every filter's light curve, but for the brief emission on top of it."""

    times: np.ndarray  # (bins,) s
    rates: np.ndarray  # (bins, filters) per second
    on_top: Intervals  # s
    peaks: int  # that the spline cannot follow, fainter ones included
    ends: tuple[float, float]  # s, of the unbroken data that it lies in


def fit_smooth(curves: FilteredCurves, start: float, stop: float, least_snr: float) -> SmoothFit:
    """Fit the surroundings of an excess from ``start`` to ``stop`` (s).

    What stands ``least_snr`` above the spline is emission, and is left out of it.
    """
    data = curves.data.bridge(_KNOTS)
    touched = data.bounds[(data.stops > start) & (data.starts < stop)]
    ends = (touched[0, 0], touched[-1, 1]) if len(touched) else (start, stop)
    first, last = max(start - _BESIDE, ends[0]), min(stop + _BESIDE, ends[1])
    bins = slice(round(first / BIN), round(last / BIN))
    values, exposure = curves.values[bins].astype(np.float64), curves.exposure[bins]
    times = first + BIN * (np.arange(len(values)) + 0.5)

    # The brightest is left out first, because it drags the spline up and down around itself.
    left_out = np.zeros(len(times), bool)
    for _ in range(2 * _MOST_ON_TOP):
        rates = _spline(times, values, exposure, left_out)
        snrs = _box_snrs(values, exposure * ~left_out, rates, curves.level)
        box, centre = np.unravel_index(snrs.argmax(), snrs.shape)
        if snrs[box, centre] < _SUSPECT * least_snr:
            break
        left_out[max(centre - _BOXES[box] // 2 - 1, 0) : centre + _BOXES[box] // 2 + 2] = True
    rates = _spline(times, values, exposure, left_out)
    loud = times[_box_snrs(values, exposure, rates, curves.level).max(axis=0) >= least_snr]
    suspects = Intervals(times[left_out, None] + [-BIN / 2, BIN / 2])
    on_top = Intervals((a, b) for a, b in suspects if np.any((loud > a) & (loud < b)))
    return SmoothFit(times, rates, on_top, len(suspects), ends)


def is_smooth(fit: SmoothFit, column: int, level: float, start: float, stop: float) -> bool:
    """Whether the excess from ``start`` to ``stop`` (s) changes too slowly to be a transient.

    ``column`` is the filter in which it is loudest, and ``level`` that filter's normal rate.
    """
    times, rates, lag = fit.times, fit.rates[:, column], round(_LAG / BIN)
    if fit.peaks > _MOST_ON_TOP:
        return False
    at_end = start < fit.ends[0] + _END / 2 or stop > fit.ends[1] - _END / 2
    noise = np.sqrt(2 / _KNOTS * np.maximum(rates / level, 0.05))
    if not at_end:  # the orbit's own slope must not add to the height of a faint transient
        rates = rates - np.polyval(np.polyfit(times - start, rates, 1), times - start)
    if np.ptp(rates) < _LEAST_HEIGHT * np.median(noise) and not at_end:
        return False
    slopes = (np.abs(rates[lag:] - rates[:-lag]) - _SLOPE_NOISE * noise[lag:]) / _LAG
    heights = _local_change(rates, _AROUND_SLOPE)[lag // 2 :][: len(slopes)]
    inside = (times[:-lag] > max(start - 2 * _LAG, fit.ends[0] + _END)) & (
        times[lag:] < min(stop + 2 * _LAG, fit.ends[1] - _END)
    )
    rise_time = _LEAST_RISE_TIME_AT_END if at_end else _LEAST_RISE_TIME
    return bool(np.all((slopes * rise_time <= heights)[inside]))


def _local_change(rates: np.ndarray, seconds: float) -> np.ndarray:
    """The range of ``rates`` (bins, ...) within a window of ``seconds`` about each bin."""
    size = round(seconds / BIN)
    return np.asarray(maximum_filter1d(rates, size, axis=0) - minimum_filter1d(rates, size, axis=0))


def _spline(
    times: np.ndarray, values: np.ndarray, exposure: np.ndarray, left_out: np.ndarray
) -> np.ndarray:
    """The least-squares rates (bins, filters) for sums ``values`` (bins, filters)."""
    length = times[-1] - times[0] + BIN
    pieces = max(round(length / _KNOTS), 1)
    # Cubic B-splines on even knots, by their distances in knots. SciPy's are slow to import.
    apart = np.abs(
        ((times - times[0] + BIN / 2) * pieces / length)[:, None] - np.arange(-1, pieces + 2)
    )
    basis = (np.maximum(2 - apart, 0) ** 3 - 4 * np.maximum(1 - apart, 0) ** 3) / 6
    bends = np.diff(np.eye(basis.shape[1]), 2, axis=0)
    kept = basis.T * ~left_out
    normal = (kept * exposure) @ basis + _STIFFNESS * bends.T @ bends
    return np.asarray(basis @ np.linalg.lstsq(normal, kept @ values, rcond=None)[0])


def _box_snrs(
    values: np.ndarray, exposure: np.ndarray, rates: np.ndarray, level: np.ndarray
) -> np.ndarray:
    """The best filter's SNR (boxes, bins) above ``rates``, for a box centred on each bin."""
    live, change = exposure[:, None], _local_change(rates, _LOCAL)
    excess = np.where(live > 0, values - live * rates, 0)
    variance = live * np.maximum(rates / level, 0.05)
    snrs = []
    for length in _BOXES:
        total, poisson, error = (
            length * uniform_filter1d(each, length, axis=0, mode="constant")
            for each in (excess, variance, _SPLINE_ERROR * change * live)
        )
        snrs.append(np.max(total / np.sqrt(np.maximum(poisson + error**2, 1e-3)), axis=1))
    return np.array(snrs)
