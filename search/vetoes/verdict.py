"""Run every test on a trigger."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from search.config import Config
from search.config.vetoes import VetoConfig
from search.data.attitude import Pointing
from search.data.detectors import N_CHANNELS, N_NAI
from search.detect.statistic import Detection
from search.detect.triggers import Setting
from search.records import VetoStatistics
from search.vetoes.contaminant import contaminant_statistic
from search.vetoes.occultation import occultation_statistic
from search.vetoes.particle import particle_statistic
from search.vetoes.single_detector import single_detector_statistic
from search.vetoes.timing_glitch import timing_glitch_statistic

TESTS = ("contaminant", "single_detector", "timing_glitch", "particle", "occultation")
_BEST_TEMPLATES = 8


@dataclass(frozen=True)
class Verdict:
    statistics: VetoStatistics
    vetoed_by: str | None
    bgo_excess: np.ndarray | None  # (128,) counts, when one BGO alone made the trigger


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


def judge(setting: Setting, found: Detection, pointing: Pointing | None, config: Config) -> Verdict:
    """Every test's statistic, whether or not an earlier one has failed."""
    scene, box, settings = setting.scene, found.box, config.detect
    best = {found.template, *box.templates[np.argsort(-box.snr)[:_BEST_TEMPLATES]].tolist()}
    without_one, culprit = single_detector_statistic(found, scene.detectors)
    statistics = VetoStatistics(
        contaminant=contaminant_statistic(
            found, scene.detectors, config.vetoes.bgo_shape, settings.amplitude_snr
        ),
        single_detector=without_one,
        timing_glitch=timing_glitch_statistic(found, setting.templates[sorted(best)]),
        particle=particle_statistic(setting, found, sorted(best), pointing),
        occultation=occultation_statistic(scene, setting.background, found, settings.threshold),
    )
    failed = failed_tests(statistics, config.vetoes)
    excess = None
    if "single_detector" in failed and culprit >= N_NAI:
        excess = (box.counts - box.expected).reshape(-1, N_CHANNELS)[culprit].copy()
    return Verdict(statistics, failed[0] if failed else None, excess)
