"""Slide the map's templates over the data, and list the boxes that add most to the Bayes factor.

A box of SNR S adds about exp(S^2 / 2) times its prior weight. The ln of that is its `promise`. It
only decides which boxes get the full integral; no box is too faint to be the best of its window.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from shortlist.search.config.detect import DetectConfig
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.typical import typical_rates
from shortlist.search.detect.filters import bank_filters, threshold_signals
from shortlist.search.detect.scan import scan
from shortlist.search.detect.triggers import SearchContext
from shortlist.search.followup.sightlines import LONGEST_BOX, Sightlines, log_delay_prior, moments

TUNED_SNR = 5.0  # the weights suit bursts that are just significant
_SHORT = 30  # ms; shorter boxes are scanned in steps of 1 ms, the others in steps of 4 ms
_SPAN = 600.0  # s that share their weights
_STEPS_PER_BOX = 4
_LEAST_PROMISE = -6.0  # some dozens of boxes reach it in a window of noise of any length
_LEAST_SNR = 1.0
_CLEARANCE = 2.0  # lengths of a box by which it must miss a louder one, whose counts it would share
_LOUD = 1.0  # the promise from which a peak could lift the light curves that reach it
_MOST_PEAKS = 12  # in a window


@dataclass(frozen=True)
class PromisingBox:
    context: SearchContext
    sightlines: Sightlines
    time: float  # s in the block
    duration: float
    promise: float
    log_delay: float  # the part of that which comes from the prior on its delay
    taken: Intervals  # s; the counts there belong to other, louder events


class Scanner:
    """Scans any data for bursts along one set of sightlines."""

    def __init__(self, sightlines: Sightlines, config: DetectConfig) -> None:
        self.sightlines = sightlines
        durations = [d for d in config.durations if d < LONGEST_BOX] + [LONGEST_BOX]
        self.lengths = np.rint(1000 * np.array(durations)).astype(int)  # ms
        self._log_weights = np.array([sightlines.log_weights(d) + _offset(d) for d in durations])
        self._thresholds = np.sqrt(np.maximum(2 * (_LEAST_PROMISE - self._log_weights), _LEAST_SNR))
        self._signals: dict[tuple[tuple[int, ...], int], np.ndarray] = {}

    def promising(self, context: SearchContext, time: Intervals) -> np.ndarray:
        """Rows of centre (s), duration (s) and promise, for boxes centred in ``time`` (s)."""
        row, centres, heights = self._scan(context, time, self._thresholds)
        # The scan does not say which template it was. A less likely one needs a little more.
        least = self._thresholds.min(axis=1)[row]
        promise = ((heights * least) ** 2 / 2) + self._log_weights.max(axis=1)[row]
        return np.column_stack([centres, self.lengths[row] / 1000, promise])

    def snrs(
        self, context: SearchContext, time: Intervals, least: float
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each box above ``least``: its place in ``lengths``, its centre (s) and its best SNR."""
        row, centres, heights = self._scan(context, time, np.full_like(self._thresholds, least))
        return row, centres, least * heights

    def _scan(
        self, context: SearchContext, time: Intervals, thresholds: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        block, background, found = context.block, context.background, [np.empty((0, 3))]
        for span in _spans(time):
            rates = background.spectrum(sum(span) / 2000, max(span[1] - span[0], 60_000) / 1000)
            for rows, shift in ((self.lengths < _SHORT, 0), (self.lengths >= _SHORT, 2)):
                if rows.any():
                    filters = bank_filters(self._tuned(context, rows, shift), rates)
                    lengths = self.lengths[rows].tolist()
                    found.append(
                        scan(
                            block,
                            background,
                            filters,
                            thresholds=thresholds[rows],
                            span=span,
                            lengths=lengths,
                            shift=shift,
                            steps_per_box=_STEPS_PER_BOX,
                        )
                    )
        hits = np.vstack(found)
        hits = hits[time.contains(hits[:, 1] / 1000)]
        return np.searchsorted(self.lengths, hits[:, 0]), hits[:, 1] / 1000, hits[:, 2]

    def _tuned(self, context: SearchContext, rows: np.ndarray, shift: int) -> np.ndarray:
        """The templates (1792, ROW_WIDTH) at the amplitude that suits this group of boxes."""
        block = context.block
        if (key := (block.detectors, shift)) not in self._signals:
            rates = (block.used * typical_rates(block.edges).ravel()).astype(np.float32)
            typical = math.sqrt(self.lengths[rows][0] * self.lengths[rows][-1]) / 1000
            self._signals[key] = threshold_signals(
                self.sightlines.templates, rates, typical, TUNED_SNR
            )
        return self._signals[key]


@dataclass(frozen=True)
class WindowLayout:
    """How the event's window is searched. Every off-source window copies it."""

    scanners: tuple[Scanner, ...]  # one for each piece
    seconds: tuple[float, ...]  # the live time of each
    delays: Intervals  # all of that live time, in s from the event

    def log_delays(self, passed: np.ndarray) -> np.ndarray:
        """``log_delay_prior`` after ``passed`` seconds of a window's live time."""
        return log_delay_prior(moments(self.delays, passed), self.delays)


def separate_peaks(
    context: SearchContext, sightlines: Sightlines, rows: np.ndarray, log_delays: np.ndarray
) -> list[PromisingBox]:
    """The best rows from ``Scanner.promising``, each clear of the better ones' emission.

    ``log_delays`` is each row's ``log_delay_prior``.
    """
    rows = np.column_stack([rows[:, :2], rows[:, 2] + log_delays, log_delays])
    emission, taken = context.emission.bridge(1.0), Intervals()
    peaks: list[PromisingBox] = []
    while len(rows) and len(peaks) < _MOST_PEAKS:
        time, duration, promise, log_delay = rows[rows[:, 2].argmax()].tolist()
        start, stop = time - duration / 2, time + duration / 2
        is_own = (emission.starts < stop) & (emission.stops > start)
        # A bright event may lie outside the window, and so have no peak here.
        others = taken | Intervals(emission.bounds[~is_own])
        peaks.append(PromisingBox(context, sightlines, time, duration, promise, log_delay, others))
        touched = emission.bounds[is_own]
        start, stop = touched.min(initial=start), touched.max(initial=stop)
        if promise > _LOUD:
            taken |= Intervals([(start - duration, stop + duration)])
        reach = _CLEARANCE * rows[:, 1]
        rows = rows[(rows[:, 0] + reach < start) | (rows[:, 0] - reach > stop)]
    return peaks


def _offset(duration: float) -> float:
    """The median of ``log_bayes`` less the plain promise, in noise. Short boxes have few counts."""
    return min(-2.0 + 0.6 * math.log(duration / 0.5), -1.5)


def _spans(time: Intervals) -> Iterator[tuple[int, int]]:
    """Pieces in ms that cover ``time`` (s)."""
    for start, stop in time.bridge(5.0):
        cuts = np.linspace(1000 * start, 1000 * stop + 1, math.ceil((stop - start) / _SPAN) + 1)
        ends = cuts.astype(int).tolist()
        yield from zip(ends[:-1], ends[1:], strict=True)
