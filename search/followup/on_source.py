"""The search of the event's own window: its candidates, and what its page draws."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from shortlist.search.config import Config
from shortlist.search.data.attitude import Attitude
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.segment import Segment
from shortlist.search.detect.boxes import Detection, correct_drift, filter_box
from shortlist.search.detect.surroundings import emission_around, observe
from shortlist.search.detect.triggers import SearchContext
from shortlist.search.followup.peaks import TUNED_SNR, Scanner, WindowLayout, separate_peaks
from shortlist.search.followup.records import FollowupCandidate, VetoedPeak
from shortlist.search.followup.regions import overlap
from shortlist.search.followup.sightlines import Piece, Sightlines, log_delay_prior
from shortlist.search.followup.statistic import (
    RIVALS,
    VETTED_FROM,
    JudgedPeak,
    best_template,
    judge,
)
from shortlist.search.localize.details import locate
from shortlist.search.pipeline import search_contexts
from shortlist.search.records import SkyMap
from shortlist.search.stats.matched_filter import matched_filter
from shortlist.search.templates.bank import Bank

MOST_CANDIDATES = 10
_ALWAYS_LISTED = 3
_NEIGHBOURING_LENGTHS = 2.0  # the factor within which a peak's best box is sought
_FINE_STEPS = 16  # of a box


@dataclass(frozen=True)
class WindowPart:
    """The time of one piece in which one set of detectors was live."""

    piece: Piece
    scanner: Scanner
    context: SearchContext
    live: Intervals  # s in the block
    event_time: float  # s in the block


def window_parts(
    segment: Segment, met: float, pieces: Sequence[Piece], config: Config, bank: Bank
) -> tuple[list[WindowPart], WindowLayout]:
    """All that is to be searched, and the layout that off-source windows must copy."""
    exposure = sum(piece.visible * piece.live.total for piece in pieces)
    scanners = [
        Scanner(Sightlines(piece, segment.edges, exposure), config.detect) for piece in pieces
    ]
    window = Intervals([(pieces[0].live.starts[0], pieces[-1].live.stops[-1])])
    parts = [
        WindowPart(piece, scanner, context, live, met - context.block.origin)
        for context in search_contexts(segment, window, config, bank)
        for piece, scanner in zip(pieces, scanners, strict=True)
        if len(live := piece.live.shift(-context.block.origin) & context.block.live)
    ]
    delays = Intervals(np.vstack([piece.live.bounds for piece in pieces]) - met)
    return parts, WindowLayout(tuple(scanners), tuple(piece.live.total for piece in pieces), delays)


def judge_window(
    parts: Sequence[WindowPart], layout: WindowLayout, config: Config
) -> tuple[list[JudgedPeak], list[VetoedPeak]]:
    """The peaks that passed, best first, and those that were vetoed.

    The first ``RIVALS`` compete as they do off-source. Beyond the best three, only loud ones stay.
    """
    peaks = [
        peak
        for part in parts
        for rows in [part.scanner.promising(part.context, part.live)]
        for log_delays in [log_delay_prior(rows[:, 0] - part.event_time, layout.delays)]
        for peak in separate_peaks(part.context, part.scanner.sightlines, rows, log_delays)
    ]
    passed: list[JudgedPeak] = []
    vetoed = []
    for peak in sorted(peaks, key=lambda peak: -peak.promise):
        is_rival = len(passed) < RIVALS
        if len(passed) == MOST_CANDIDATES or not (is_rival or peak.promise > VETTED_FROM):
            break
        if (judged := judge(peak, config)) is None:
            continue
        met = round(peak.context.block.origin + peak.time, 4)
        if judged.vetoed_by:
            vetoed.append(VetoedPeak(met, peak.duration, judged.found.snr, judged.vetoed_by))
        elif any(_share_emission(judged, other) for other in passed):
            continue
        elif is_rival or judged.log_bayes >= VETTED_FROM:
            passed.append(judged)
    passed.sort(key=lambda judged: -judged.log_bayes)
    loud = [judged for judged in passed[_ALWAYS_LISTED:] if judged.log_bayes >= VETTED_FROM]
    return passed[:_ALWAYS_LISTED] + loud, vetoed


def _share_emission(first: JudgedPeak, second: JudgedPeak) -> bool:
    """A burst on the boundary between two pieces peaks in both."""
    (a, b), (c, d) = (
        each.peak.context.block.origin
        + np.array(emission_around(each.peak.context, each.found.box))
        for each in (first, second)
    )
    return bool(a < d and c < b)


def describe_peak(
    judged: JudgedPeak,
    parts: Sequence[WindowPart],
    attitude: Attitude,
    skymap: SkyMap | None,
    config: Config,
) -> FollowupCandidate:
    """The peak's best box, and its own map and spectrum, which know nothing of the outside map."""
    context = judged.peak.context
    own = [part for part in parts if part.context is context]
    live = Intervals(np.vstack([part.live.bounds for part in own]))
    found = _best_box(judged, live, own[0].scanner.lengths / 1000)
    origin = context.block.origin
    start, stop = emission_around(context, found.box)
    candidate = FollowupCandidate(
        met=round(origin + found.box.time, 4),
        duration=found.box.duration,
        emission_start=round(origin + start, 4),
        emission_stop=round(origin + stop, 4),
        snr=found.snr,
        log_bayes=judged.log_bayes,
        log_delay=judged.peak.log_delay,
    )
    observation = observe(context, found.box, attitude.at(candidate.met))
    if (fits := locate(observation, stop - start, config.localize)) is None:
        return candidate
    shared = None if skymap is None else overlap(skymap, fits[0].skymap)
    return replace(candidate, localisation=fits[0], spectrum=fits[1], overlap=shared)


def _best_box(judged: JudgedPeak, live: Intervals, durations: np.ndarray) -> Detection:
    """The loudest box near the peak, with the likeliest direction and spectrum in every channel."""
    box, template = judged.found.box, best_template(judged.peak, judged.found.box)
    block, background = judged.peak.context.block, judged.peak.context.background
    weights = judged.found.weights.astype(np.float64)
    near = np.abs(np.log(durations / box.duration)) < math.log(_NEIGHBOURING_LENGTHS)
    places = [(box.time, box.duration)]
    for duration in durations[near].tolist():
        step = duration / _FINE_STEPS
        edges = box.time + step * np.arange(-_FINE_STEPS, _FINE_STEPS + 1)
        running = np.cumsum(np.vstack([0 * weights, block.histogram(edges)]), axis=0)
        counts = running[_FINE_STEPS:] - running[:-_FINE_STEPS]
        times = edges[:-_FINE_STEPS] + duration / 2
        exposure = block.exposure(times[:, None] + duration * np.array([-0.5, 0.5]))
        expected = exposure * background.rates(times, duration)[0]
        snrs = matched_filter((counts - expected).T, box.expected, weights)
        if (allowed := live.contains(times)).any():
            places.append((float(times[allowed][snrs[allowed].argmax()]), duration))
    tried = (
        filter_box(block, background, *place, template, np.array([0]), TUNED_SNR)
        for place in places
    )
    best = max(filter(None, tried), key=lambda each: each.snr[0], default=box)
    return correct_drift(block, background, best)
