"""The light curves and the grid of significances that a follow-up's page draws."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.ndimage import maximum_filter1d

from shortlist.search.followup.fluxes import FLUX_UNIT, STANDARD_SPECTRA, Photometer
from shortlist.search.followup.on_source import WindowPart
from shortlist.search.followup.records import FluxCurve, FollowupCandidate, SignificanceGrid
from shortlist.search.followup.regions import gathered

_COLUMNS = 240
_LEAST_SHOWN = 2.0  # SNR
_WIDTHS = (8.192, 1.024, 0.128, 0.016)  # s
_BINS = (8, 1000)  # the fewest and the most across the window
_CLOSE_UP_BINS = 48


def significance_grid(parts: Sequence[WindowPart], window: tuple[float, float]) -> SignificanceGrid:
    durations = parts[0].scanner.lengths / 1000
    width = (window[1] - window[0]) / _COLUMNS
    snr, has_data = np.zeros((len(durations), _COLUMNS)), np.zeros(_COLUMNS, bool)
    for part in parts:
        start = window[0] - part.context.block.origin
        rows, times, values = part.scanner.snrs(part.context, part.live, _LEAST_SHOWN)
        columns = np.clip((times - start) // width, 0, _COLUMNS - 1).astype(int)
        np.maximum.at(snr, (rows, columns), values)
        has_data |= np.diff(part.live.before(start + width * np.arange(_COLUMNS + 1))) > 0
    for row, duration in zip(snr, durations, strict=True):
        # Long boxes lie up to a quarter of their length apart, which may be several columns.
        row[:] = maximum_filter1d(row, math.ceil(duration / 4 / width))
    return SignificanceGrid(durations, np.where(has_data, snr, np.nan).astype(np.float16))


def empty_curves(
    met: float, window: tuple[float, float], best: FollowupCandidate | None
) -> list[FluxCurve]:
    """The window in a few widths of bin, with an edge at ``met``; then a close-up of ``best``."""
    layouts = []
    for width in _WIDTHS:
        first = math.floor((window[0] - met) / width)
        bins = math.ceil((window[1] - met) / width) - first
        if _BINS[0] < bins <= _BINS[1]:
            layouts.append((met + first * width, width, bins))
    if best:
        width = best.duration / (4 if best.snr > 10 else 1)
        layouts.append(
            (best.met - best.duration / 2 - width * (_CLOSE_UP_BINS // 2), width, _CLOSE_UP_BINS)
        )
    return [
        FluxCurve(start, width, *np.full((2, len(STANDARD_SPECTRA), bins), np.nan, np.float32))
        for start, width, bins in layouts
    ]


def fill_curves(curves: Sequence[FluxCurve], part: WindowPart, photometer: Photometer) -> None:
    """Measure the bins centred in the part, with the mean response to the visible map.

    The weights follow from the map alone, so a candidate's own noise cannot flatter it.
    """
    _, vectors, masses = gathered(part.piece.vectors, part.piece.masses, 3)
    templates = np.average(photometer.templates(vectors), axis=0, weights=masses)
    for curve in curves:
        edges = (
            curve.start
            - part.context.block.origin
            + curve.width * np.arange(curve.flux.shape[1] + 1)
        )
        rows = np.flatnonzero(part.live.contains(edges[:-1] + curve.width / 2))
        if not len(rows):
            continue
        running = photometer.running_counts(edges[rows[0] : rows[-1] + 2])
        counts = np.diff(running, axis=0)[rows - rows[0]]
        boxes, usable = photometer.boxes(edges[rows], curve.width, counts)
        found = photometer.estimates(boxes, curve.width, templates)
        curve.flux[:, rows[usable]] = FLUX_UNIT * found.flux.T
        curve.error[:, rows[usable]] = FLUX_UNIT * np.sqrt(found.variance.T)
