"""How far noise lifts the highest bin of a light curve.

The highest of many equal bins lies two or three errors above their level, and that of a lone spike
not at all. So the bias is measured on a copy of the curve from which the noise has been taken out.
"""

import numpy as np

_TRIALS = 400
_BATCH = 32  # bins whose pieces are worked out together
_STEP_COST, _RAMP_COST, _SLOPE_COST = 3.0, 4.0, 1.0  # in ln likelihood, for each piece and slope
_NEAR_TOP = 5.0  # errors; a bin further below the top is never the highest


def highest_bin_bias(values: np.ndarray) -> tuple[float, float]:
    """The mean excess of the highest of ``values`` over the true maximum, and its own error.

    ``values`` (bins,) have errors of 1. Noise is added to two fits of them, one of steps and one of
    ramps. Steps flatten a smooth peak and ramps sharpen it, so their biases are averaged, and half
    their difference is the error.
    """
    rng, biases = np.random.default_rng(0), []
    for fit in (_pieces(values, _STEP_COST, np.inf), _pieces(values, _RAMP_COST, _SLOPE_COST)):
        below = fit[fit > fit.max() - _NEAR_TOP] - fit.max()
        noise = rng.standard_normal((_TRIALS // 2, len(below)))
        biases.append(np.mean((below + np.vstack([noise, -noise])).max(axis=1)))
    return float(np.mean(biases)), float(np.ptp(biases) / 2)


def _pieces(values: np.ndarray, cost: float, slope_cost: float) -> np.ndarray:
    """The best fit of straight pieces, by the dynamic programming of Scargle et al. (2013).

    Each piece must gain ``cost`` in ln likelihood, and ``slope_cost`` more if it is not level.
    """
    bins = np.arange(len(values))
    total, moment = (np.append(0, np.cumsum(each)) for each in (values, values * bins))

    def lines(
        first: np.ndarray, stop: np.ndarray | int
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The mean, slope and gain of the pieces that begin at each of ``first``."""
        length, area = np.maximum(stop - first, 1), total[stop] - total[first]
        tilt = moment[stop] - moment[first] - area * (first + stop - 1) / 2
        slope = tilt / np.maximum(length * (length**2 - 1.0) / 12, 0.5)
        tilted = np.maximum(slope * tilt / 2 - slope_cost, 0)
        return area / length, slope * (tilted > 0), area**2 / length / 2 + tilted - cost

    best, begins = np.zeros(len(values) + 1), np.zeros(len(values) + 1, int)
    firsts, splitting = bins[:0], cost + (slope_cost if np.isfinite(slope_cost) else 0)
    for low in range(0, len(values), _BATCH):
        earlier, firsts = len(firsts), np.append(firsts, bins[low : low + _BATCH])
        stops = firsts[earlier:] + 1
        for k, (stop, gains) in enumerate(
            zip(stops, lines(firsts, stops[:, None])[2], strict=True), 1
        ):
            gains = gains[: earlier + k] + best[firsts[: earlier + k]]
            best[stop], begins[stop] = gains[top := gains.argmax()], firsts[top]
        # A start that is this far behind can never lead again (Killick et al. 2012).
        firsts = firsts[gains + splitting >= best[stop]]
    fit, stop = np.empty(len(values)), len(values)
    while stop:
        first = begins[stop]
        mean, slope, _ = lines(np.array(first), stop)
        fit[first:stop] = mean + slope * (bins[first:stop] - (first + stop - 1) / 2)
        stop = first
    return fit
