"""Windows of noise, searched as the event's window is, and a candidate's rank among them.

The real data on each side come first, nearest first. Where they are too few, time slides of the
same data follow. Counting stops for a candidate once ``ENOUGH`` windows were as loud (Besag &
Clifford 1991), so plain noise costs little, and a p-value is good to about a fifth until the
windows run out.
"""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.special import bdtrc

from shortlist.search.config import Config
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.segment import Segment
from shortlist.search.detect.triggers import SearchContext
from shortlist.search.followup.peaks import PromisingBox, WindowLayout, separate_peaks
from shortlist.search.followup.records import OffSource, Rank
from shortlist.search.followup.sightlines import LONGEST_BOX, moments
from shortlist.search.followup.statistic import best_of_window
from shortlist.search.pipeline import search_contexts, search_segment
from shortlist.search.significance.background import loud_intervals
from shortlist.search.significance.slides import slide
from shortlist.search.templates.bank import Bank

ENOUGH = 20  # louder windows
FEWEST_WINDOWS = 50
_LEAST_LIMIT = 100  # windows, however long each is
_MOST_SLIDES = 10_000
_MOST_EMPTY_SLIDES = 20
_SLIDES_DISAGREE = 0.01  # the chance of so many loud real windows, below which they alone count


@dataclass
class NoiseWindow:
    met: float = math.inf  # at which it begins
    is_slid: bool = False
    peaks: list[PromisingBox] = field(default_factory=list)


def bright_time(segment: Segment, config: Config, bank: Bank) -> Intervals:
    """The events that are plainly no noise, as the blind search leaves them out of its slides."""
    loud = config.significance.loud_snr
    quick = replace(config, detect=replace(config.detect, threshold=loud, lower_threshold=loud))
    margin = config.data.margin
    whole = replace(segment, start=segment.start - margin, stop=segment.stop + margin)
    return loud_intervals(search_segment(whole, quick, bank=bank).triggers, config)


def noise_windows(
    segment: Segment,
    on_source: tuple[float, float],
    bright: Intervals,
    layout: WindowLayout,
    config: Config,
    bank: Bank,
) -> Iterator[NoiseWindow]:
    """The real windows, nearest to ``on_source`` (MET) first, and then slid ones without end."""
    tiling = _Tiling(layout)
    apart = ~(Intervals([on_source]).pad(LONGEST_BOX) | bright.pad(LONGEST_BOX / 2))
    real = list(tiling.add(search_contexts(segment, apart, config, bank), is_slid=False))
    yield from sorted(real, key=lambda window: abs(window.met - on_source[0]))
    del real
    rng, empty = np.random.default_rng(round(1000 * on_source[0])), 0
    for _ in range(_MOST_SLIDES):
        before = tiling.passed
        slid = slide(segment, rng, config, bright)
        yield from tiling.add(search_contexts(slid, ~Intervals(), config, bank, True), is_slid=True)
        empty = empty + 1 if tiling.passed == before else 0
        if empty == _MOST_EMPTY_SLIDES:
            return


def most_windows(off_source: float, livetime: float) -> int:
    """The most windows of ``livetime`` s that are searched for ``off_source`` s of noise."""
    return max(round(off_source / livetime), _LEAST_LIMIT)


def rank_levels(
    levels: Sequence[float], windows: Iterable[NoiseWindow], most: int, config: Config
) -> tuple[list[Rank | None], OffSource]:
    """The rank of each value of ``log_bayes`` among up to ``most`` windows; None without any."""
    values: list[float] = []
    is_slid: list[bool] = []
    louder = dict.fromkeys(levels, 0)  # for each level that is still being counted
    ranks: dict[float, Rank | None] = {}
    for window in itertools.islice(windows, most if levels else 0):
        is_early = len(values) < FEWEST_WINDOWS
        values.append(best_of_window(window.peaks, config, -math.inf if is_early else min(louder)))
        is_slid.append(window.is_slid)
        for level in list(louder):
            louder[level] += values[-1] >= level
            if louder[level] >= ENOUGH and len(values) >= FEWEST_WINDOWS:
                ranks[level] = rank_among(level, np.array(values), np.array(is_slid))
                del louder[level]
        if not louder:
            break
    noise = OffSource(np.array(values, float), np.array(is_slid, bool), 0)
    ranks |= {level: rank_among(level, noise.log_bayes, noise.is_slid) for level in louder}
    return [ranks[level] for level in levels], noise


def rank_among(level: float, values: np.ndarray, is_slid: np.ndarray) -> Rank | None:
    """p = (k + 1) / (n + 1) for k of n windows as loud, or k / n if the kth ended the count.

    Slides lack all that several detectors see together. If the real windows are plainly louder
    than slides would have them, they alone decide.
    """
    if not len(values):
        return None
    is_louder = values >= level
    louder, real_louder = int(is_louder.sum()), int(is_louder[~is_slid].sum())
    windows, real = len(values), int(np.sum(~is_slid))
    was_stopped = louder == ENOUGH and windows > FEWEST_WINDOWS and is_louder[-1]
    p_value = louder / windows if was_stopped else (louder + 1) / (windows + 1)
    if real_louder and bdtrc(real_louder - 1, real, p_value) < _SLIDES_DISAGREE:
        return Rank((real_louder + 1) / (real + 1), False, real_louder, real, 0)
    return Rank(p_value, louder == 0, louder, windows, windows - real)


class _Tiling:
    """Cuts live time into windows that each have the pieces of the event's window, in turn.

    A window runs on across a gap, and from one slide into the next, so no live time is wasted.
    """

    def __init__(self, layout: WindowLayout) -> None:
        self._layout, self._cuts = layout, np.cumsum([0, *layout.seconds])
        self._open: dict[int, NoiseWindow] = defaultdict(NoiseWindow)
        self.passed = 0.0  # s of live time so far

    def add(self, contexts: Iterable[SearchContext], is_slid: bool) -> Iterator[NoiseWindow]:
        """Scan the blocks, and yield each window that they complete."""
        length = self._cuts[-1]
        for context in contexts:
            live, first = context.block.live, int(self.passed // length)
            numbers = np.arange(first, int((self.passed + live.total) // length) + 1)
            passed = np.clip(length * numbers[:, None] + self._cuts - self.passed, 0, live.total)
            times = moments(live, passed)  # (windows, pieces + 1)
            for number, start in zip(numbers.tolist(), times[:, 0], strict=True):
                window = self._open[number]
                window.met = min(window.met, context.block.origin + start)
                window.is_slid |= is_slid
            for piece, scanner in enumerate(self._layout.scanners):
                rows = scanner.promising(context, Intervals(times[:, piece : piece + 2]) & live)
                rows = rows[np.argsort(rows[:, 0], kind="stable")]
                parts = np.split(rows, np.searchsorted(rows[:, 0], times[1:, 0]))
                for number, part in zip(numbers.tolist(), parts, strict=True):
                    within = self.passed + live.before(part[:, 0]) - number * length
                    self._open[number].peaks += separate_peaks(
                        context, scanner.sightlines, part, self._layout.log_delays(within)
                    )
            self.passed += live.total
            yield from (self._open.pop(number) for number in numbers[:-1].tolist())
