"""Data to look at for what is no candidate: loud vetoed triggers, decoys, and catalogs' events."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from shortlist.search.config.detect import DetectConfig
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.segment import Segment
from shortlist.search.detect.boxes import Box, filter_box
from shortlist.search.detect.surroundings import bin_nearby, observe
from shortlist.search.detect.triggers import SearchContext, detect
from shortlist.search.localize.channels import FROM_THE_FIRST
from shortlist.search.localize.details import without_fits
from shortlist.search.localize.lightcurves import brief_curves, curves_around
from shortlist.search.observation import Binner
from shortlist.search.records import Details, Glimpse, Injection, Spacecraft, Trigger

LOUD_VETOED = 8.0  # SNR from which a vetoed trigger keeps its light curves
SLIDES_WITH_DECOYS = 3  # the first ones; each gives its loudest trigger
INJECTED_DECOYS = 4  # of each hour's first round
GLIMPSE_REACH = 3.0  # s on each side of a catalog's event
LEAST_GLIMPSED = 3.0  # SNR
_GLIMPSE_WIDTHS = (0.016, 0.064, 0.256)  # s
_PLAIN_BOX = 0.256  # s

# Given the triggers of one block that passed the vetoes, it returns the places of the decoys.
DecoyChoice = Callable[[Sequence[Trigger]], list[int]]


@dataclass(frozen=True)
class _DeepConfig(DetectConfig):
    """Settings that may have a lower threshold than a whole search could afford."""

    def __post_init__(self) -> None:
        pass


def loudest(triggers: Sequence[Trigger]) -> list[int]:
    """The decoy of a slide: the noise that looks most like a burst."""
    return sorted(range(len(triggers)), key=lambda place: -triggers[place].snr)[:1]


def faintest_of(truths: Sequence[Injection]) -> DecoyChoice:
    """The decoys of a round of injections: those of its bursts that are hardest to judge."""

    def choose(triggers: Sequence[Trigger]) -> list[int]:
        made = [
            place
            for place, found in enumerate(triggers)
            if any(abs(found.met - t.met) < (found.duration + t.duration) / 2 for t in truths)
        ]
        return sorted(made, key=lambda place: triggers[place].snr)[:INJECTED_DECOYS]

    return choose


def spacecraft_at(segment: Segment, met: float) -> Spacecraft | None:
    """Where Fermi was; None without an attitude."""
    pointing = segment.attitude.at(met) if segment.attitude else None
    if segment.attitude is None or pointing is None:
        return None
    return Spacecraft(*pointing.earth_radec, *segment.attitude.since_saa(met) or ())


def vetoed_exhibit(segment: Segment, context: SearchContext, box: Box) -> Details:
    """Light curves and counts, with no fit."""
    observation, binner = observe(context, box, None), _plain_binner(context, box)
    details = without_fits(observation, binner, brief_curves(observation, binner), FROM_THE_FIRST)
    return replace(details, spacecraft=spacecraft_at(segment, observation.met))


def glimpse(
    segment: Segment, context: SearchContext, met: float, config: DetectConfig
) -> Glimpse | None:
    """Light curves about ``met``, and the loudest box near it, before any veto.

    Returns None if the block has no data or no background there.
    """
    block, time = context.block, met - context.block.origin
    live = block.live & Intervals([(time - GLIMPSE_REACH, time + GLIMPSE_REACH)])
    near = replace(context, block=replace(block, live=live))
    best = None
    # A low threshold is slow beside a bright burst, so it is tried only where there is none.
    for least in (config.threshold, 4.5, LEAST_GLIMPSED) if len(live) else ():
        deep = replace(_DeepConfig(**vars(config)), threshold=least, lower_threshold=least)
        if best := max(detect(near, deep), key=lambda found: found.snr, default=None):
            break
    box = best.box if best else _plain_box(context, time, config)
    if box is None:
        return None
    observation, binner = observe(context, box, None), _plain_binner(context, box)
    curves = curves_around(observation, binner, met, _GLIMPSE_WIDTHS)
    details = without_fits(observation, binner, curves)
    details = replace(details, spacecraft=spacecraft_at(segment, met))
    if best is None:
        return Glimpse(met, None, None, None, details)
    return Glimpse(met, best.snr, round(observation.met, 4), box.duration, details)


def _plain_box(context: SearchContext, time: float, config: DetectConfig) -> Box | None:
    return filter_box(
        context.block,
        context.background,
        time,
        _PLAIN_BOX,
        bank=context.templates,
        templates=np.arange(1),
        amplitude_snr=config.amplitude_snr,
    )


def _plain_binner(context: SearchContext, box: Box) -> Binner:
    """With the search's own background, which spares fitting another."""
    centre = context.block.origin + box.time
    return lambda met_edges: bin_nearby(context, box, np.asarray(met_edges) - centre)
