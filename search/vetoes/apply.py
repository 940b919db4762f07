"""Run every test on a trigger."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from shortlist.search.config import Config
from shortlist.search.config.vetoes import VetoConfig
from shortlist.search.data.attitude import Pointing
from shortlist.search.data.detectors import N_CHANNELS, N_NAI
from shortlist.search.detect.boxes import Detection
from shortlist.search.detect.triggers import SearchContext
from shortlist.search.records import VetoStatistics
from shortlist.search.vetoes.contaminant import contaminant_statistic
from shortlist.search.vetoes.occultation import occultation_statistic
from shortlist.search.vetoes.particle import particle_statistic
from shortlist.search.vetoes.single_detector import single_detector_statistic
from shortlist.search.vetoes.timing_glitch import timing_glitch_statistic

TESTS = ("contaminant", "single_detector", "timing_glitch", "particle", "occultation")
_BEST_TEMPLATES = 8
_SEEN_BY_THE_OTHERS = 5.0  # sigma, without the main detector; a spike leaves about 0 there


@dataclass(frozen=True)
class VetoDecision:
    """Each test's statistic, and the first test that failed, if any."""

    statistics: VetoStatistics
    vetoed_by: str | None
    bgo_excess: np.ndarray | None  # (128,) counts, when one BGO alone made the trigger
    main_detector: int  # the one without which the least SNR is left


def failed_tests(statistics: VetoStatistics, config: VetoConfig) -> list[str]:
    """The tests that veto, in the order in which they are applied. A missing value never does."""
    failed = []
    for name in TESTS:
        value, threshold = getattr(statistics, name), getattr(config, name)
        if value is not None and (
            value < threshold if name == "single_detector" else value > threshold
        ):
            failed.append(name)
    return failed


def apply_vetoes(
    context: SearchContext, found: Detection, pointing: Pointing | None, config: Config
) -> VetoDecision:
    """Every test's statistic, whether or not an earlier one has failed."""
    block, box, settings = context.block, found.box, config.detect
    best = {found.template, *box.templates[np.argsort(-box.snr)[:_BEST_TEMPLATES]].tolist()}
    without_one, culprit = single_detector_statistic(found, block.detectors)
    spike = contaminant_statistic(
        found, block.detectors, config.vetoes.bgo_shape, settings.amplitude_snr
    )
    statistics = VetoStatistics(
        # A flare softer than any template fits a spike best, but the other detectors see it too.
        contaminant=min(spike, _SEEN_BY_THE_OTHERS - without_one),
        single_detector=without_one,
        timing_glitch=timing_glitch_statistic(found, context.templates[sorted(best)]),
        particle=particle_statistic(context, found, sorted(best), pointing),
        occultation=occultation_statistic(
            block, context.background, found, float(settings.threshold_for(box.duration))
        ),
    )
    failed = failed_tests(statistics, config.vetoes)
    excess = None
    if "single_detector" in failed and culprit >= N_NAI:
        excess = (box.counts - box.expected).reshape(-1, N_CHANNELS)[culprit].copy()
    return VetoDecision(statistics, failed[0] if failed else None, excess, culprit)
