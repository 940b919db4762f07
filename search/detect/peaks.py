"""Find the boxes that are worth an exact evaluation.

A scan with 64 mean filters lists peaks at a low threshold. Each is then slid in fine steps with
the whole bank, as ``tuning.py`` describes. Both stages use one set of weights for several
durations, a rough calibration and no drift correction, so their thresholds leave room;
``boxes.py`` alone decides a trigger's SNR.
"""

from __future__ import annotations

import bisect
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from shortlist.search.config.detect import DetectConfig
from shortlist.search.detect import kernels, scan_kernels
from shortlist.search.detect.background import Background
from shortlist.search.detect.event_block import EventBlock
from shortlist.search.detect.filters import make_filters
from shortlist.search.detect.row_operations import ROW_WIDTH
from shortlist.search.detect.scan import Hits, hits_of, scan
from shortlist.search.detect.tuning import SHORT, SpannedFilters, exact_filters, length_groups, tune
from shortlist.search.stats.calibration import rough_calibration
from shortlist.search.templates.bank import Bank

_SPAN = 300_000  # ms that share their weights
_BATCH = 32  # boxes that are refined together
_PLACES = 4  # of each, in time, at which the whole bank is tried
_STEP_MATCH = 0.97  # what the scan's coarser steps leave of the SNR
_SCATTER = 1.0  # sigma of a mean filter's scatter about its members that the scan allows for
_SLACK = 0.35  # SNR that the exact evaluation may add
_LOOSENESS = 1.05  # the factor by which it may raise a bright peak
_RIVALS = 0.85  # templates this close to the best are evaluated exactly, ROW_WIDTH at most
_OUTSHONE = 1.6  # a peak is dropped when an overlapping one is this many times as high
_EXHAUSTIVE_SLACK = 1.2  # below the threshold, when the whole bank is scanned
_EXHAUSTIVE_RIVALS = 0.75
# Steps that divide an hour, so that neighbouring segments try the same boxes.
_STEPS = [step for step in range(1, 1001) if 3_600_000 % step == 0]


@dataclass(frozen=True)
class Peak:
    """A box, in the block's milliseconds, and the templates that may be loudest in it."""

    start: int
    length: int
    templates: np.ndarray
    ceiling: float  # an SNR that the exact evaluation will not exceed


def box_step(length: int) -> int:
    """The spacing (ms) of the boxes of one length: at most a sixteenth of it, or 1 ms."""
    return _STEPS[max(bisect.bisect_right(_STEPS, length / 16) - 1, 0)]


def find_peaks(
    block: EventBlock, background: Background, bank: Bank, config: DetectConfig
) -> list[Peak]:
    """The boxes that could reach the threshold with one of the bank's templates."""
    stages = [_Stage(block, background, bank, config, group) for group in length_groups(config)]
    lengths = [length for stage in stages for length in stage.lengths]
    peaks = []
    for span in _spans(block):
        rates = background.spectrum(sum(span) / 2000, max(span[1] - span[0], 60_000) / 1000)
        filters = [stage.filters(rates) for stage in stages]
        rows = np.vstack([s.scan(b, rates, span) for s, b in zip(stages, filters, strict=True)])
        hits = {length: hits_of(rows, length) for length in lengths}
        for stage, weights in zip(stages, filters, strict=True):
            wanted = {n: _worth_refining(block, hits, n, config.exhaustive) for n in stage.lengths}
            peaks += stage.refine(
                weights, {n: centres for n, centres in wanted.items() if len(centres)}
            )
    return peaks


def _worth_refining(
    block: EventBlock, hits: dict[int, Hits], length: int, every: bool
) -> np.ndarray:
    """The centres (ms) at which the hits of one length peak."""
    centres, heights = hits[length]
    keep = scan_kernels.local_maxima(centres, heights, length // (8 if every else 2))
    keep &= block.live.pad(length / 1000).contains(centres / 1000)
    if not every:
        keep[keep] = ~_outshone(centres[keep], heights[keep], length, hits)
    return np.asarray(centres[keep])


def _spans(block: EventBlock) -> Iterator[tuple[int, int]]:
    """The live time, in nearly equal pieces of at most ``_SPAN`` ms."""
    for start, stop in block.live.bridge(30):
        first, last = int(1000 * start), int(np.ceil(1000 * stop))
        cuts = np.linspace(first, last, -((first - last) // _SPAN) + 1).astype(int).tolist()
        yield from zip(cuts[:-1], cuts[1:], strict=True)


def _outshone(
    centres: np.ndarray, heights: np.ndarray, length: int, hits: dict[int, Hits]
) -> np.ndarray:
    """Which peaks overlap a far louder box that is at least as long.

    Dropping them matters for a bright burst, which would otherwise bring thousands of peaks.
    """
    rivals = np.zeros(len(centres))
    for other, (their_centres, their_heights) in hits.items():
        if other >= length:
            reach = (other + length) // 2 - 2  # centres are rounded to the scan's steps
            scan_kernels.raise_to_neighbours(centres, rivals, their_centres, their_heights, reach)
    return np.asarray(rivals > _OUTSHONE * heights)


class _Stage:
    """The scan and the refinement for a group of box lengths that share their weights."""

    def __init__(
        self,
        block: EventBlock,
        background: Background,
        bank: Bank,
        config: DetectConfig,
        lengths: list[int],
    ) -> None:
        self.block, self.background, self.config = block, background, config
        self.lengths, self.bank = lengths, bank
        self.shift = 0 if lengths[0] < SHORT else 2  # the scan's steps are 1 or 4 ms
        self.tuning = tune(bank, block, lengths, config.amplitude_snr)
        match = _STEP_MATCH * np.minimum(self.tuning.worst, 1)
        self.least_snr = config.threshold_for(np.array(lengths) / 1000)[:, None]
        self.thresholds = match * self.least_snr - _SCATTER * np.sqrt(1 - match**2)

    def filters(self, rates: np.ndarray) -> SpannedFilters:
        if not self.config.exhaustive:
            return self.tuning.spanned(rates)
        return exact_filters(self.bank, self.block, self.lengths, self.config.amplitude_snr, rates)

    def scan(self, bank: SpannedFilters, rates: np.ndarray, span: tuple[int, int]) -> np.ndarray:
        if self.config.exhaustive:
            columns = np.split(bank.basis, bank.basis.shape[1] // ROW_WIDTH, axis=1)
            parts = [make_filters(each.copy(), rates) for each in columns]
            thresholds, steps = np.tile(self.least_snr - _EXHAUSTIVE_SLACK, ROW_WIDTH), 16
        else:
            parts, thresholds, steps = [self.tuning.means(rates, bank)], self.thresholds, 6
        return np.vstack(
            [
                scan(
                    self.block,
                    self.background,
                    part,
                    thresholds=thresholds,
                    span=span,
                    lengths=self.lengths,
                    shift=self.shift,
                    steps_per_box=steps,
                )
                for part in parts
            ]
        )

    def refine(self, bank: SpannedFilters, centres: dict[int, np.ndarray]) -> list[Peak]:
        """Slide boxes about each length's ``centres`` (ms) with the whole bank; keep the best."""
        if not centres:
            return []
        fits = [self.background.rates(c / 1000, length / 1000) for length, c in centres.items()]
        levels = np.vstack([rates for rates, _ in fits]) @ bank.basis
        parts = np.split(levels, np.cumsum([len(c) for c in centres.values()])[:-1])
        return [
            peak
            for length, level, (_, noise) in zip(centres, parts, fits, strict=True)
            for rows in (slice(first, first + _BATCH) for first in range(0, len(level), _BATCH))
            for peak in self._slide(bank, length, centres[length][rows], level[rows], noise[rows])
        ]

    def _slide(
        self,
        bank: SpannedFilters,
        length: int,
        centres: np.ndarray,
        level: np.ndarray,
        noise: np.ndarray,
    ) -> list[Peak]:
        block, duration, step = self.block, length / 1000, box_step(length)
        phase = round(1000 * block.origin)
        starts = (centres - length // 2 + phase + step // 2) // step * step - phase
        reach = max(length // 2 // step, 1)
        shifts = step * np.arange(-reach, reach + 1)
        edges = np.union1d(shifts, shifts + length)
        sums = kernels.project(block.photons, 1000 * (starts[:, None] + edges), bank.basis)
        opens, closes = np.searchsorted(edges, [shifts, shifts + length])
        slid, is_live = scan_kernels.slid_excess(
            sums, opens, closes, block.lived, starts, shifts, length, level
        )
        slid[~is_live] = -np.inf
        if not self.config.exhaustive and len(shifts) > _PLACES:
            # The anchors tell where in time a peak lies, if not how high it is.
            merit = slid.max(axis=2)
            places = np.argsort(-merit, axis=1, kind="stable")[:, :_PLACES]
        else:
            places = np.tile(np.arange(len(shifts)), (len(starts), 1))
        rows = np.arange(len(starts))[:, None]
        is_live = is_live[rows, places]
        slid = bank.expand(np.where(is_live[..., None], slid[rows, places], 0))
        slid[~is_live] = -np.inf
        excess = slid.max(axis=1)
        scale = np.sqrt(np.maximum(bank.expand(level) / bank.level, 0.05))
        raw = excess / (scale * np.sqrt(1 + duration * noise).astype(np.float32)[:, None])
        with np.errstate(invalid="ignore"):
            snr = rough_calibration(raw, bank.skewness / (scale * np.float32(np.sqrt(duration))))
        snr = snr[:, : len(self.bank)]

        peaks = []
        every = self.config.exhaustive
        slack, rivals = (2 * _SLACK, _EXHAUSTIVE_RIVALS) if every else (_SLACK, _RIVALS)
        for i in np.flatnonzero(snr.max(1) >= self.config.threshold_for(duration) - slack):
            order = np.argsort(-snr[i], kind="stable")
            best = float(snr[i, order[0]])
            order = order[snr[i, order] > rivals * best][: None if every else ROW_WIDTH]
            tried = order[snr[i, order] >= best - slack] if every else order[:1]
            for start in (
                starts[i] + shifts[np.unique(places[i, slid[i][:, tried].argmax(axis=0)])]
            ).tolist():
                peaks.append(Peak(start, length, order, _LOOSENESS * best + slack))
        return peaks
