"""One segment in, its triggers out. Real, slid, simulated and injected data all come this way."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from shortlist.search.config import Config
from shortlist.search.data.attitude import Pointing
from shortlist.search.data.detectors import to_mask
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.livetime import live_time, stretches
from shortlist.search.data.segment import Segment
from shortlist.search.detect.boxes import Detection
from shortlist.search.detect.clustering import cluster
from shortlist.search.detect.event_block import make_event_block
from shortlist.search.detect.footprints import Footprints
from shortlist.search.detect.sensitivity import coverage
from shortlist.search.detect.surroundings import emission_around, make_binner, observe
from shortlist.search.detect.triggers import SearchContext, detect, prepare_search
from shortlist.search.exhibits import (
    LOUD_VETOED,
    DecoyChoice,
    glimpse,
    spacecraft_at,
    vetoed_exhibit,
)
from shortlist.search.localize.details import describe
from shortlist.search.localize.evidence import log_bayes, time_resolved
from shortlist.search.localize.quick import quick_look
from shortlist.search.records import Coverage, Details, Glimpse, Kind, Pass, Trigger
from shortlist.search.significance.groups import find_groups
from shortlist.search.templates.bank import Bank, load_bank
from shortlist.search.threads import one_thread
from shortlist.search.vetoes.apply import apply_vetoes

_LEAST_OVERLAP = 10.0  # s


@dataclass(frozen=True)
class Findings:
    """A pass, and what else was learnt in making it."""

    result: Pass
    nearby: tuple[Trigger, ...]  # those centred in the margins, as far as they were searched
    coverage: tuple[Coverage, ...]
    glimpses: tuple[Glimpse, ...]


def overlap(config: Config) -> float:
    """The seconds beyond a segment's ends in which boxes are tried.

    An event on the boundary then has the same rivals, and the same loudest box, in both segments.
    """
    return max(_LEAST_OVERLAP, *config.detect.durations)


def search_segment(
    segment: Segment,
    config: Config,
    *,
    kind: Kind = "search",
    index: int = 0,
    details: bool = False,
    bank: Bank | None = None,
) -> Pass:
    """Search a cleaned segment. With ``details``, candidates get maps, spectra and light curves."""
    return search_with_margins(
        segment, config, kind=kind, index=index, details=details, bank=bank
    ).result


@one_thread()
def search_with_margins(
    segment: Segment,
    config: Config,
    *,
    kind: Kind = "search",
    index: int = 0,
    details: bool = False,
    bank: Bank | None = None,
    reach: float = 0.0,
    decoys: DecoyChoice | None = None,
    event_times: Sequence[float] = (),
) -> Findings:
    """``search_segment``, also looking ``reach`` seconds further into the margins.

    The triggers that ``decoys`` chooses are fitted like candidates. Each of the ``event_times``
    (MET) that is live gets a glimpse.
    """
    reach += overlap(config)
    bank = bank or load_bank(config.bank)
    owned: list[Trigger] = []
    nearby: list[Trigger] = []
    pieces: list[Coverage] = []
    glimpses: list[Glimpse] = []
    time = Intervals([(segment.start - reach, segment.stop + reach)])
    is_noise = kind in ("slide", "simulation")
    for context in search_contexts(segment, time, config, bank, is_noise):
        inside, outside = _triggers(segment, context, config, details, decoys)
        glimpses += _glimpses(segment, context, event_times, config)
        owned += inside
        nearby += outside
        if details:
            pieces += coverage(segment, context)
    owned.sort(key=lambda trigger: trigger.met)
    result = Pass(kind, index, live_time(segment, config.data).total, tuple(owned))
    pieces.sort(key=lambda piece: piece.start)
    return Findings(result, tuple(nearby), tuple(pieces), tuple(glimpses))


@one_thread()
def look_at(
    segment: Segment, event_times: Sequence[float], config: Config, bank: Bank | None = None
) -> tuple[Glimpse, ...]:
    """The glimpses that a search would have made, with no search."""
    reach = config.significance.max_shift + overlap(config)
    time = Intervals([(segment.start - reach, segment.stop + reach)])
    contexts = search_contexts(segment, time, config, bank or load_bank(config.bank))
    return tuple(g for each in contexts for g in _glimpses(segment, each, event_times, config))


def search_contexts(
    segment: Segment, time: Intervals, config: Config, bank: Bank, is_noise: bool = False
) -> Iterator[SearchContext]:
    """The segment's live part of ``time`` (MET), in blocks that each have one set of detectors."""
    for stretch in stretches(segment, config.data):
        for live in _groups(stretch.live & time):
            block = make_event_block(segment, stretch, live)
            yield prepare_search(block, bank, config.detect, is_noise)


def _groups(live: Intervals) -> list[Intervals]:
    """Live time in groups too far apart to share any background."""
    return [live.clip(start, stop) for start, stop in live.bridge(600)]


def _glimpses(
    segment: Segment, context: SearchContext, times: Sequence[float], config: Config
) -> list[Glimpse]:
    live = context.block.live.shift(context.block.origin)
    made = (glimpse(segment, context, met, config.detect) for met in times if live.contains(met))
    return [each for each in made if each]


def _triggers(
    segment: Segment,
    context: SearchContext,
    config: Config,
    details: bool,
    decoys: DecoyChoice | None,
) -> tuple[list[Trigger], list[Trigger]]:
    """Detect, veto, localise and describe: the triggers that the segment owns, and the others."""
    owned: list[Trigger] = []
    others: list[Trigger] = []
    passing: dict[int, Detection] = {}
    for found in detect(context, config.detect):
        trigger = _vetted(segment, context, found, config)
        if not segment.start <= trigger.met < segment.stop:
            others.append(trigger)
            continue
        if trigger.vetoed_by is None:
            passing[len(owned)] = found
            trigger = _localised(segment, context, found, trigger, config)
        elif details and trigger.snr >= LOUD_VETOED:
            trigger = replace(trigger, exhibit=vetoed_exhibit(segment, context, found.box))
        owned.append(trigger)
    if not (details or decoys):
        return owned, others

    # A louder trigger in another segment may yet claim one of these; the database decides.
    rows = Footprints.from_triggers(owned[i] for i in passing)
    parents = cluster(rows, config.detect)
    events = find_groups(rows, parents, config).leader
    loud = rows.snr >= config.significance.group_snr
    wanted = [(row, i) for row, i in enumerate(passing) if parents[row] < 0]
    if decoys:
        wanted = [wanted[place] for place in decoys([owned[i] for _, i in wanted])]
    for row, i in wanted:
        parts = (events == row) & loud
        episodes = list(zip(rows.start[parts], rows.stop[parts], strict=True))
        fitted = _described(segment, context, passing[i], owned[i], episodes, config)
        owned[i] = (
            replace(owned[i], exhibit=fitted) if decoys else replace(owned[i], details=fitted)
        )
    return owned, others


def _pointing(segment: Segment, met: float) -> Pointing | None:
    return segment.attitude.at(met) if segment.attitude else None


def _vetted(segment: Segment, context: SearchContext, found: Detection, config: Config) -> Trigger:
    box, origin = found.box, context.block.origin
    verdict = apply_vetoes(context, found, _pointing(segment, origin + box.time), config)
    met = round(origin + box.time, 4)
    emission_start, emission_stop = (round(origin + t, 4) for t in emission_around(context, box))
    return Trigger(
        met=met,
        duration=box.duration,
        snr=found.snr,
        snr_raw=found.raw,
        template=found.template,
        detectors=to_mask(context.block.detectors),
        drift_mean=found.drift_mean,
        drift_sigma=found.drift_sigma,
        emission_start=emission_start,
        emission_stop=emission_stop,
        vetoes=verdict.statistics,
        vetoed_by=verdict.vetoed_by,
        saturated=len(segment.saturated.clip(emission_start, emission_stop)) > 0,
        bgo_excess=verdict.bgo_excess,
        main_detector=verdict.main_detector,
    )


def _localised(
    segment: Segment, context: SearchContext, found: Detection, trigger: Trigger, config: Config
) -> Trigger:
    pointing = _pointing(segment, trigger.met)
    quick = quick_look(observe(context, found.box, pointing), config.localize)
    if pointing is None:
        reason = "in a gap in the attitude" if segment.attitude else "no attitude file"
        quick = replace(quick, no_position=reason)
    if quick.log_evidence is None:
        return replace(trigger, quick=quick)
    evidence = log_bayes(time_resolved(context, found, pointing))
    return replace(trigger, quick=quick, log_bayes=evidence)


def _described(
    segment: Segment,
    context: SearchContext,
    found: Detection,
    trigger: Trigger,
    episodes: list[tuple[float, float]],
    config: Config,
) -> Details:
    """A trigger's details. ``episodes`` is all the emission (MET) of the event that it leads."""
    pointing = _pointing(segment, trigger.met)
    observation, binner = observe(context, found.box, pointing), make_binner(context, found.box)
    emission = (trigger.emission_start, trigger.emission_stop)
    details = describe(observation, binner, emission, config.localize, episodes)
    return replace(details, spacecraft=spacecraft_at(segment, trigger.met))
