"""From a stretch of data to its loudest boxes."""

from __future__ import annotations

import functools
from dataclasses import dataclass

import numpy as np

from shortlist.search.config.detect import DetectConfig
from shortlist.search.data.intervals import Intervals
from shortlist.search.detect.background import Background, make_background
from shortlist.search.detect.boxes import Box, Detection, correct_drift, filter_box
from shortlist.search.detect.emission import find_emission, with_tails
from shortlist.search.detect.event_block import EventBlock
from shortlist.search.detect.light_curves import FilteredCurves
from shortlist.search.detect.peaks import find_peaks
from shortlist.search.detect.smoothing import smoothing_matrices
from shortlist.search.detect.tuning import tune
from shortlist.search.detect.window_limits import WindowLimits
from shortlist.search.templates.bank import Bank

_LIKELIEST = 6  # templates
_OTHERS_GAIN = 0.1  # SNR by which a peak's other templates may beat those
_DOUBTFUL = 0.8  # a peak whose ceiling is less far above the threshold usually fails it
_MASKING_BOX = 1000  # ms, to which the filters that find bright emission are tuned


@dataclass(frozen=True)
class SearchContext:
    """A block with what is known about it before any box is tried."""

    block: EventBlock
    bank: Bank
    emission: Intervals  # s, bright enough to be masked
    limits: WindowLimits
    background: Background

    @property
    def templates(self) -> np.ndarray:
        """The bank's counts (n, 1792) for the block's channel edges."""
        return self.bank.templates(self.block.edges)


def prepare_search(
    block: EventBlock, bank: Bank, config: DetectConfig, is_noise: bool = False
) -> SearchContext:
    """Mask the block's bright emission (see ``find_emission``) and estimate its background."""
    counts = block.counts.sum(0).reshape(len(block.edges), -1, 1)
    smoothed = np.maximum(smoothing_matrices(block.edges) @ counts, 1).ravel()
    rates = (block.used * smoothed / max(block.bin_exposure.sum(), 1e-3)).astype(np.float32)
    tuning = tune(bank, block, [_MASKING_BOX], config.amplitude_snr)
    curves = FilteredCurves.of(block, tuning.means(rates))
    emission = find_emission(curves, config, is_noise)
    limits = curves.limits(with_tails(emission))
    background = make_background(block, with_tails(emission), limits)
    return SearchContext(block, bank, emission, limits, background)


def detect(context: SearchContext, config: DetectConfig) -> list[Detection]:
    """The block's triggers in order of time: each box above threshold that no louder box overlaps.

    Every peak has three estimates of its SNR, each dearer than the last: the scan's ceiling, the
    exact statistic's ceiling, and the drift-corrected SNR. A dearer one is worked out only where it
    could change the outcome.
    """
    block, background = context.block, context.background
    peaks = find_peaks(block, background, context.bank, config)
    peaks = list({(peak.start, peak.length): peak for peak in peaks}.values())

    # A bright burst has too many peaks to keep all their weights.
    @functools.lru_cache(maxsize=32)
    def box(i: int, most_templates: int | None = None) -> Box | None:
        peak = peaks[i]
        time, duration = (peak.start + peak.length / 2) / 1000, peak.length / 1000
        if not block.live.contains(time):
            return None
        return filter_box(
            block,
            background,
            time,
            duration,
            bank=context.templates,
            templates=peak.templates[:most_templates],
            amplitude_snr=config.amplitude_snr,
        )

    @functools.cache
    def ceiling(i: int) -> float:
        threshold = config.threshold_for(peaks[i].length / 1000)
        if not config.exhaustive and peaks[i].ceiling < threshold + _DOUBTFUL:
            # Most peaks are noise that falls short, and the likeliest templates show that.
            first = box(i, _LIKELIEST)
            if first is None or first.ceiling + _OTHERS_GAIN < threshold:
                return -np.inf
        return found.ceiling if (found := box(i)) else -np.inf

    @functools.cache
    def snr(i: int) -> float:
        threshold = config.threshold_for(peaks[i].length / 1000)
        is_loud = ceiling(i) >= threshold and detection(i).snr >= threshold
        return detection(i).snr if is_loud else -np.inf

    @functools.lru_cache(maxsize=32)
    def detection(i: int) -> Detection:
        found = box(i)
        assert found is not None
        return correct_drift(block, background, found)

    starts = np.array([peak.start for peak in peaks])
    stops = starts + np.array([peak.length for peak in peaks])
    rough = np.array([peak.ceiling for peak in peaks])
    known = np.full(len(peaks), -np.inf)
    found = []
    for i in np.argsort(-rough, kind="stable").tolist():
        rivals = np.flatnonzero((starts < stops[i]) & (stops > starts[i]))
        rivals = rivals[rivals != i]
        loudest = known[rivals].max(initial=-np.inf)
        if loudest > rough[i] or loudest > ceiling(i) or snr(i) == -np.inf:
            continue
        known[i] = snr(i)
        rivals = rivals[rough[rivals] >= known[i]]
        for j in rivals[np.argsort(-rough[rivals], kind="stable")].tolist():
            if ceiling(j) >= known[i]:
                known[j] = snr(j)
                if (known[j], -j) > (known[i], -i):
                    break
        else:
            if loudest <= known[i]:
                found.append(detection(i))
    return sorted(found, key=lambda each: each.box.time)
