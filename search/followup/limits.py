"""Upper limits on the flux, direction by direction, and their summaries over the outside map.

The limit in one direction is that of a known position there. A map's summaries are averages of
those limits, never of their errors: every pixel uses the same counts, so none adds to another.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import healpy
import numpy as np

from shortlist.search.data.intervals import Intervals
from shortlist.search.followup.fluxes import FLUX_UNIT, STANDARD_SPECTRA, Photometer
from shortlist.search.followup.records import (
    LIMIT_DURATIONS,
    LIMIT_ORDER,
    LIMIT_SPECTRA,
    UpperLimit,
)
from shortlist.search.followup.regions import gathered
from shortlist.search.followup.sightlines import Piece, is_visible
from shortlist.search.templates.spectra import energy_flux

SIGMAS = 3.0
LUMINOSITY_BAND = (1.0, 10_000.0)  # keV
CM_PER_MPC = 3.0856775814913673e24
PIXELS = 12 * 4**LIMIT_ORDER
SHAPE = (len(LIMIT_SPECTRA), len(LIMIT_DURATIONS), PIXELS)

_STEPS = 32  # of a box, between one and the next
_WORST_SHARE = 1 - 0.5 / _STEPS  # of a burst as long as a box, that the nearest box holds
_CONTENDERS = 3  # boxes from each simulated direction that may set the limit between them
_ROUNDING = 512  # steps in the stored mantissa


def piece_limits(photometer: Photometer, piece: Piece, live: Intervals) -> np.ndarray:
    """The greatest limit of the boxes centred in ``live`` (s in the block), shape ``SHAPE``.

    It is NaN behind the Earth, and for a duration whose boxes mostly lack a background. A pixel
    that holds probability is measured where that lies, so an exact position gets its own limit.
    """
    vectors = np.column_stack(healpy.pix2vec(1 << LIMIT_ORDER, np.arange(PIXELS), nest=True))
    seen = is_visible(vectors, piece.pointing)
    held, centroids, _ = gathered(piece.vectors, piece.masses, LIMIT_ORDER)
    vectors[held], seen[held] = centroids, True
    templates = photometer.templates(vectors[seen])

    step = LIMIT_DURATIONS[0] / _STEPS
    first, last = live.starts[0] - LIMIT_DURATIONS[-1] / 2, live.stops[-1] + LIMIT_DURATIONS[-1] / 2
    edges = first + step * np.arange(math.ceil((last - first) / step) + 1)
    running = photometer.running_counts(edges)
    limits = np.full(SHAPE, np.nan, np.float32)
    for column, duration in enumerate(LIMIT_DURATIONS):
        length = round(duration / step)
        rows = np.arange(0, len(edges) - length, length // _STEPS)
        rows = rows[live.pad(duration / _STEPS / 2).contains(edges[rows] + duration / 2)]
        counts = running[rows + length] - running[rows]
        boxes, usable = photometer.boxes(edges[rows], duration, counts)
        if 2 * usable.sum() <= len(usable):
            continue
        for spectrum in range(len(LIMIT_SPECTRA)):
            coarse = photometer.estimates(boxes, duration, photometer.at_vertices[:, spectrum])
            order = np.argpartition(
                -coarse.upper_limits(SIGMAS).T, min(_CONTENDERS, usable.sum() - 1)
            )
            highest = boxes.rows(np.unique(order[:, :_CONTENDERS]))
            fine = photometer.estimates(highest, duration, templates[:, spectrum])
            limits[spectrum, column, seen] = fine.upper_limits(SIGMAS).max(axis=0)
    return _rounded_up(limits * (FLUX_UNIT / _WORST_SHARE))


def summarise_limits(
    maps: np.ndarray, pieces: Sequence[Piece], distance: float | None
) -> tuple[UpperLimit, ...]:
    """Each map's mean and 90% quantile over the visible probability, and the mean's luminosity."""
    weights = np.zeros(PIXELS)
    for piece in pieces:
        pixels, _, masses = gathered(piece.vectors, piece.masses, LIMIT_ORDER)
        weights[pixels] += masses * piece.live.total
    wider = energy_flux(STANDARD_SPECTRA, *LUMINOSITY_BAND) / energy_flux(STANDARD_SPECTRA)
    summaries = []
    for spectrum, by_duration, factor in zip(LIMIT_SPECTRA, maps, wider.tolist(), strict=True):
        for duration, limits in zip(LIMIT_DURATIONS, by_duration, strict=True):
            known = (weights > 0) & np.isfinite(limits)
            if weights[known].sum() < 0.99 * weights.sum():
                summaries.append(UpperLimit(spectrum, duration, None, None, None))
                continue
            values, shares = limits[known].astype(float), weights[known]
            mean = float(np.average(values, weights=shares))
            high = float(np.quantile(values, 0.9, weights=shares, method="inverted_cdf"))
            luminosity = distance and 4 * math.pi * (distance * CM_PER_MPC) ** 2 * factor * mean
            summaries.append(UpperLimit(spectrum, duration, mean, high, luminosity))
    return tuple(summaries)


def _rounded_up(values: np.ndarray) -> np.ndarray:
    """Higher by at most 0.4%, in float32 whose zero bits compress well."""
    mantissa, exponent = np.frexp(values)
    return np.asarray(np.ldexp(np.ceil(mantissa * _ROUNDING) / _ROUNDING, exponent), np.float32)
