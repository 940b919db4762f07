"""A candidate's stored light curves at the binning, detectors and band that a reader chose."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.special import ndtr, pdtrik

from shortlist.search.data.detectors import N_NAI
from shortlist.search.records import LightCurve

FEWEST_BINS = 15


def widths(curves: Sequence[LightCurve]) -> list[float]:
    """The bin widths on offer (s): each stored one, and doublings of it short of the next."""
    offered: list[float] = []
    limits = [curve.width for curve in curves[1:]] + [math.inf]
    for curve, limit in zip(curves, limits, strict=False):
        offered.append(curve.width)
        factor = 2
        while factor * curve.width < 0.75 * limit and len(curve.counts) >= factor * FEWEST_BINS:
            offered.append(factor * curve.width)
            factor *= 2
    return offered


def natural_width(curves: Sequence[LightCurve], duration: float, snr: float) -> float:
    """The offered width that splits the box into bins of about 7 sigma, and at most 16."""
    wanted = duration / np.clip((snr / 7) ** 2, 1, 16)
    return nearest_width(curves, float(wanted))


def nearest_width(curves: Sequence[LightCurve], wanted: float) -> float:
    return min(widths(curves), key=lambda width: abs(math.log(width / wanted)))


def rebinned(curves: Sequence[LightCurve], width: float, anchor: float) -> LightCurve:
    """The curve in bins of an offered ``width``, with an edge as near as can be to ``anchor``."""
    curve = [curve for curve in curves if curve.width <= width * (1 + 1e-9)][-1]
    factor = round(width / curve.width)
    first = round((anchor - curve.start) / curve.width) % factor
    bins = (len(curve.counts) - first) // factor

    def summed(values: np.ndarray) -> np.ndarray:
        kept = np.asarray(values[first : first + bins * factor], dtype=float)
        return kept.reshape(bins, factor, *values.shape[1:]).sum(axis=1)

    return LightCurve(
        start=curve.start + first * curve.width,
        width=factor * curve.width,
        bands=curve.bands,
        counts=summed(curve.counts),
        background=summed(curve.background),
        exposure=summed(curve.exposure),
    )


def summed(
    curve: LightCurve, detectors: Sequence[int], bands: slice
) -> tuple[np.ndarray, np.ndarray]:
    """The counts and the background (bins,) of some detectors and bands together."""
    counts, background = (
        values[:, list(detectors), bands].sum(axis=(1, 2), dtype=float)
        for values in (curve.counts, curve.background)
    )
    return counts, background


def noise_range(expected: np.ndarray, sigmas: float) -> tuple[np.ndarray, np.ndarray]:
    """The counts between which Poisson noise stays as often as a Gaussian within ``sigmas``."""
    low, high = (
        np.ceil(pdtrik(ndtr(sign * sigmas), np.maximum(expected, 1e-9))) for sign in (-1, 1)
    )
    return low, high


def edges(curve: LightCurve) -> np.ndarray:
    """(bins + 1,) MET."""
    return curve.start + curve.width * np.arange(len(curve.counts) + 1)


def live_detectors(curve: LightCurve) -> list[int]:
    return np.flatnonzero(curve.background.sum(axis=(0, 2)) > 0).tolist()


def brightest_detectors(curves: Sequence[LightCurve], start: float, stop: float) -> list[int]:
    """The detectors whose plain sum shows the box from ``start`` to ``stop`` most clearly."""
    covering = [c for c in curves if edges(c)[0] <= start and edges(c)[-1] >= stop]
    curve = covering[0] if covering else curves[-1]
    bounds = edges(curve)
    inside = (bounds[1:] > start) & (bounds[:-1] < stop)
    background = curve.background[inside].sum(axis=(0, 2), dtype=float)
    excess = curve.counts[inside].sum(axis=(0, 2), dtype=float) - background
    live = np.flatnonzero(background > 0)
    if not live.size:
        return live_detectors(curve)
    order = live[np.argsort(-excess[live] / np.sqrt(background[live]))]
    together = np.cumsum(excess[order]) / np.sqrt(np.cumsum(background[order]))
    # Two at least, so that a spike in one detector is not shown alone.
    return sorted(order[: max(2, int(np.argmax(together)) + 1)].tolist())


def rates(curve: LightCurve, counts: np.ndarray) -> np.ndarray:
    """(bins,) counts as counts/s; NaN in a bin with next to no exposure."""
    exposed = curve.exposure > 0.05 * curve.width
    return np.divide(counts, curve.exposure, out=np.full(len(counts), np.nan), where=exposed)


def band_label(curve: LightCurve, detectors: Sequence[int], bands: slice) -> str:
    """The bands' range in keV, averaged over ``detectors``, which are all NaI or all BGO."""
    ends = curve.bands[list(detectors)].mean(0)[[bands.start, bands.stop]]
    low, high = (float(f"{energy:.2g}") for energy in ends)
    kind = "NaI" if detectors[0] < N_NAI else "BGO"
    return f"{kind} {low:,g}–{high:,g} keV"
