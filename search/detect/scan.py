"""The first stage: slide every box over the events with 64 filters, and list the peaks."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from shortlist.search.detect import scan_kernels
from shortlist.search.detect.background import Background, running_projection
from shortlist.search.detect.event_block import EventBlock
from shortlist.search.detect.filters import Filters
from shortlist.search.detect.kernels import BIN, FARTHEST, GAP, aligned_rows
from shortlist.search.detect.windows import background_window
from shortlist.search.stats.calibration import rough_threshold

_USUAL_HITS = 1_000_000  # rows that are set aside; those not written take no memory
_RMS_WEIGHT = 8  # of the background's events, in the units of the whole numbers


class Hits(NamedTuple):
    """Boxes of one length that passed the scan's threshold, in order of time."""

    centres: np.ndarray  # ms
    heights: np.ndarray  # the largest ratio to a filter's threshold


def scan(
    block: EventBlock,
    background: Background,
    filters: Filters,
    thresholds: np.ndarray,
    span: tuple[int, int],
    lengths: Sequence[int],
    shift: int,
    steps_per_box: int,
) -> np.ndarray:
    """Boxes above threshold, as rows of length (ms), centre (ms) and ratio to the threshold.

    ``thresholds`` (lengths, 64) are roughly calibrated SNRs. Boxes are centred in ``span`` (ms),
    are rounded to whole steps of ``2**shift`` ms, and advance by about 1 / ``steps_per_box`` of
    their length.
    """
    durations = np.array(lengths) / 1000
    whole, units = _whole_weights(filters, shift)
    weights = whole * units
    steps = np.maximum(np.rint(np.array(lengths) / 2**shift), 1).astype(np.int64)
    strides = 2 ** np.floor(np.log2(np.maximum(steps / steps_per_box, 1))).astype(np.int64)
    windows = np.array([background_window(duration) for duration in durations])
    raw = rough_threshold(thresholds, filters.skewness / np.sqrt(durations)[:, None])

    reach = windows.max() / 2 + GAP * durations.max() + 2
    bins = _bins_near(span, reach)
    exposure = background.moments.m0[bins]
    if exposure[-1] - exposure[0] < (span[1] - span[0]) / 1000 + 2 * reach - 3 * BIN:
        bins = _bins_near(span, reach + FARTHEST)  # windows move outward only past unused time
    first = bins.start
    total = np.zeros((len(block.counts) + 1, filters.weights.shape[1]))
    projected = running_projection(block.counts[bins] @ weights, background.quiet[bins])
    total[first : first + len(projected)] = projected

    limits, skews = thresholds.astype(np.float32), (raw - thresholds).astype(np.float32)
    scan_into = partial(
        scan_kernels.scan_block,
        photons=block.photons,
        moments=background.moments,
        total=total,
        weights=whole,
        units=units,
        level=filters.level,
        thresholds=limits,
        skews=skews,
        begin=span[0],
        end=span[1],
        shift=shift,
        steps=steps,
        strides=strides,
        windows=windows,
        longest=int(steps.max()),
        usual=np.outer(np.arange(2**shift + 1) / -1000, filters.level).astype(np.float32),
        workspace=scan_kernels.Workspace.for_boxes(int(steps.max())),
    )
    hits = np.empty((_USUAL_HITS, 3))
    if (found := scan_into(hits=hits)) > len(hits):
        scan_into(hits=(hits := np.empty((found, 3))))
    hits = hits[:found].copy()
    hits[:, 0] = np.array(lengths)[hits[:, 0].astype(int)]
    return np.asarray(hits)


def _bins_near(span: tuple[int, int], reach: float) -> slice:
    return slice(max(int((span[0] / 1000 - reach) / BIN), 0), int((span[1] / 1000 + reach) / BIN))


def _whole_weights(filters: Filters, shift: int) -> tuple[np.ndarray, np.ndarray]:
    """The weights as uint16, which add twice as fast as float32, and their units (1, ROW_WIDTH).

    Rounding costs 0.1% of the SNR. A step's sum is capped only at over ten times its usual value.
    """
    units = np.maximum(1 / (_RMS_WEIGHT * np.sqrt(filters.rate)), filters.level * 2**shift / 6e6)
    units = np.maximum(units, filters.weights.max(axis=0) / 4096).astype(np.float32)[None]
    whole = aligned_rows(len(filters.weights), np.uint16)
    whole[:] = np.rint(filters.weights / units)
    return whole, units


def hits_of(rows: np.ndarray, length: int) -> Hits:
    """Those of ``scan``'s rows that have one length."""
    rows = rows[rows[:, 0] == length]
    rows = rows[np.argsort(rows[:, 1], kind="stable")]
    return Hits(rows[:, 1].astype(np.int64), rows[:, 2].copy())
