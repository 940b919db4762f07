"""The binned counts that a candidate's page shows."""

import bisect
import math
from collections.abc import Sequence

import numpy as np

from shortlist.search.data.detectors import N_DETECTORS, N_NAI
from shortlist.search.localize.channels import FINE, FROM_THE_FIRST, group, group_edges
from shortlist.search.observation import Binner, Observation
from shortlist.search.records import LightCurve

_NAI_BANDS = (25.0, 50.0, 300.0)  # keV between the bands; the outer edges are those of the fits
_BGO_BANDS = (1000.0, 3000.0, 10_000.0)
_WIDTHS = (0.001, 0.004, 0.016, 0.064, 0.256, 1.024, 4.096)  # s; GBM's customary bins
_OVERVIEW_WIDTH = 0.512  # s, or a doubling of it for long emission
_CONTEXT_WIDTH, _CONTEXT_BINS = 4.096, 72  # five minutes
_FEWEST_BINS, _MOST_BINS = 64, 224
_BRIGHT = 10.0  # sigma in the box of one detector, from which fine bins show structure


def light_curves(
    observation: Observation, binner: Binner, emission: tuple[float, float]
) -> tuple[LightCurve, ...]:
    """Curves of a candidate, finest first: about its box, in 16 and 64 ms, and of all its emission.

    Bins of 16 and 64 ms are left out where the box would span more than 16 of them, unless the
    burst is bright. Every bin edge is a multiple of its width in MET. An edge that followed the box
    would gather into one bin the very fluctuation that the search picked out.
    """
    met, duration = observation.met, observation.duration
    layouts = dict.fromkeys(_widths_near(duration), (met, 6 * duration))
    excess = (observation.counts - observation.background).sum(axis=1)
    is_bright = (excess > _BRIGHT * np.sqrt(observation.background.sum(axis=1) + 1)).any()
    for width in (0.016, 0.064):
        if duration <= width * (_MOST_BINS / 2 if is_bright else 16):
            layouts[width] = (met, 6 * duration)
    span = 3 * (emission[1] - emission[0])
    width = _OVERVIEW_WIDTH * 2 ** max(0, math.ceil(math.log2(span / _OVERVIEW_WIDTH / _MOST_BINS)))
    if width >= max(layouts) or span > _FEWEST_BINS * max(layouts):
        layouts[width] = ((emission[0] + emission[1]) / 2, max(span, 6 * duration))
    return tuple(
        _curve(observation, binner, width, centre, _bins_for(span, width))
        for width, (centre, span) in sorted(layouts.items())
    )


def brief_curves(observation: Observation, binner: Binner) -> tuple[LightCurve, ...]:
    """Only the two curves about the box, from the first channel up, for a vetoed trigger."""
    met, duration = observation.met, observation.duration
    return tuple(
        _curve(observation, binner, width, met, _bins_for(6 * duration, width), FROM_THE_FIRST)
        for width in _widths_near(duration)
    )


def curves_around(
    observation: Observation, binner: Binner, met: float, widths: Sequence[float]
) -> tuple[LightCurve, ...]:
    """Curves centred on ``met``, wherever the box of ``observation`` lies."""
    return tuple(_curve(observation, binner, width, met, 2 * _FEWEST_BINS) for width in widths)


def context_curve(observation: Observation, binner: Binner) -> LightCurve:
    """The minutes around the box."""
    return _curve(observation, binner, _CONTEXT_WIDTH, observation.met, _CONTEXT_BINS)


def _widths_near(duration: float) -> tuple[float, ...]:
    """The widest customary bin of which the box holds four, and the next."""
    place = max(bisect.bisect_right(_WIDTHS, duration / 4) - 1, 0)
    return _WIDTHS[place : place + 2]


def _bins_for(span: float, width: float) -> int:
    return min(max(math.ceil(span / width), _FEWEST_BINS), _MOST_BINS)


def _curve(
    observation: Observation,
    binner: Binner,
    width: float,
    centre: float,
    bins: int,
    groups: np.ndarray = FINE,
) -> LightCurve:
    first = round(centre / width - bins / 2)
    binned = binner(width * np.arange(first, first + bins + 1))
    bounds = np.hstack([groups[:, :1], _band_bounds(observation.edges)[:, 1:]])
    live = np.isin(np.arange(N_DETECTORS), observation.detectors)[:, None]
    return LightCurve(
        start=first * width,
        width=width,
        bands=group_edges(observation.edges, bounds).astype(np.float32),
        counts=np.rint(group(binned.counts, bounds) * live).astype(np.int32),
        background=round_for_storage(group(binned.background, bounds) * live),
        exposure=np.asarray(binned.exposure, dtype=np.float32),
    )


def round_for_storage(values: np.ndarray) -> np.ndarray:
    """float32 good to one part in 8,192, whose zero bits compress well."""
    mantissa, exponent = np.frexp(values)
    return np.ldexp(np.round(mantissa * 8192) / 8192, exponent).astype(np.float32)


def _band_bounds(edges: np.ndarray) -> np.ndarray:
    """The channel numbers nearest to the bands' edges, shape (14, 5)."""
    wanted = np.array(N_NAI * [_NAI_BANDS] + (N_DETECTORS - N_NAI) * [_BGO_BANDS])
    inner = np.abs(edges[:, None, :] - wanted[:, :, None]).argmin(axis=2)
    # Whatever the gain, each band keeps at least one channel.
    steps = np.arange(1, wanted.shape[1] + 1)
    inner = np.clip(inner - steps, FINE[:, :1], FINE[:, -1:] - len(steps) - 1)
    inner = np.maximum.accumulate(inner, axis=1) + steps
    return np.hstack([FINE[:, :1], inner, FINE[:, -1:]])
