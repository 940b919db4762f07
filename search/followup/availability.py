"""Whether a window can be searched and, if it cannot, why, and whether that may yet change."""

from __future__ import annotations

from dataclasses import replace

from shortlist.search.config.data import DataConfig
from shortlist.search.data import livetime
from shortlist.search.data.archive.layout import FIRST_DAY
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.segment import Segment
from shortlist.search.data.times import iso_to_met

_SWITCHING = 60.0  # s from the flagged SAA within which the detectors may be off for it
CONTINUOUS_FROM = iso_to_met(FIRST_DAY.isoformat())
_NEGLIGIBLE = 0.5  # s

IN_SAA = "Fermi was in or beside the South Atlantic Anomaly (SAA), where GBM is switched off"
NOT_YET = "no event files cover it yet; they reach the archive some hours after they are taken"
IN_GAP = "it lies in a gap in the events, and no attitude file puts that in the SAA"
TOO_EARLY = f"GBM's continuous events begin on {FIRST_DAY}, and no other files cover it"
_CAUSES = {
    livetime.EDGE: "it lies in the seconds that are cut at each end of the data",
    livetime.FEW_DETECTORS: "too few detectors have data",
    livetime.UNREADABLE: "its event files cannot be read",
}


def live_in(segment: Segment, window: tuple[float, float], config: DataConfig) -> Intervals:
    """The part of the ``window`` (MET) in which boxes may be centred."""
    return livetime.live_time(replace(segment, start=window[0], stop=window[1]), config)


def can_search(
    live: Intervals, met: float, window: tuple[float, float], config: DataConfig
) -> bool:
    """Whether ``live`` holds the event's own moment, or else at least half of its window."""
    holds_event = len(live.bridge(config.short_hole).clip(met - 0.01, met + 0.01)) > 0
    return holds_event or 2 * live.total >= window[1] - window[0]


def explain_gap(segment: Segment, lost: Intervals, config: DataConfig) -> tuple[str, bool]:
    """The main reason why the time ``lost`` (MET) has no data, and whether more files may come."""
    saa = segment.attitude.saa if segment.attitude else Intervals()
    near_saa = saa.pad(_SWITCHING + config.edge_cut)
    if len(lost & near_saa):
        return IN_SAA, False
    first, last = lost.starts[0], lost.stops[-1]
    causes: dict[str, float] = {}
    for loss in livetime.account(replace(segment, start=first, stop=last), config):
        if loss.detector is None:
            causes[loss.reason] = (
                causes.get(loss.reason, 0) + lost.clip(loss.start, loss.stop).total
            )
    cause = max(causes, key=causes.__getitem__, default=livetime.NO_DATA)
    if cause == livetime.NO_DATA:
        if last < CONTINUOUS_FROM:
            return TOO_EARLY, False
        has_later = any(len(good) and good.stops[-1] > last for good in segment.good.values())
        has_earlier = any(len(good) and good.starts[0] < first for good in segment.good.values())
        return IN_GAP if has_earlier and has_later else NOT_YET, True
    return _CAUSES.get(cause, f"the data were lost ({cause})"), cause in _CAUSES


def missing_part(
    segment: Segment, live: Intervals, window: tuple[float, float], met: float, config: DataConfig
) -> tuple[str | None, bool]:
    """What a searched window lacks, in a sentence, and whether more files may supply it."""
    lost = Intervals([window]) - live
    if lost.total < _NEGLIGIBLE:
        return None, False
    without_events = Intervals([window]) - live_in(segment, window, config)
    cause, is_waiting = "there is no attitude for it yet", True
    if 2 * without_events.total >= lost.total:
        cause, is_waiting = explain_gap(segment, without_events, config)
    start, stop = lost.starts[0] - met, lost.stops[-1] - met
    told = f"{lost.total:.1f} s between {start:+.1f} and {stop:+.1f} s were not searched: {cause}"
    return told, is_waiting
