"""The ranking statistic of a peak, and the vetoes that suit a faint one."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from shortlist.search.config import Config
from shortlist.search.data.detectors import N_CHANNELS
from shortlist.search.detect.boxes import Box, Detection, correct_drift, filter_box
from shortlist.search.detect.surroundings import observe
from shortlist.search.followup.peaks import TUNED_SNR, PromisingBox
from shortlist.search.followup.sightlines import duration_prior
from shortlist.search.localize.channels import COARSE
from shortlist.search.localize.evidence import EDGES, log_bayes, time_resolved_for
from shortlist.search.localize.grouped import group_counts
from shortlist.search.localize.likelihood import fit_table
from shortlist.search.localize.quick import table_spectra
from shortlist.search.templates.response import fold
from shortlist.search.vetoes.contaminant import contaminant_statistic
from shortlist.search.vetoes.occultation import occultation_statistic
from shortlist.search.vetoes.particle import particle_statistic
from shortlist.search.vetoes.single_detector import single_detector_statistic
from shortlist.search.vetoes.timing_glitch import timing_glitch_statistic

RIVALS = 4  # peaks that passed the vetoes and compete to be the best of a window
LARGEST_GAIN = 2.0  # by which `log_bayes` exceeds a faint peak's promise, with rare exceptions
VETTED_FROM = -1.0  # log_bayes; below it a peak is too faint for any test to tell, or to matter
_PREFERRED = 3.0  # sigma by which another explanation must fit better, at the most
_SEEN_BY_THE_OTHERS = 4.0  # sigma without the main detector, from which a peak is no spike
_BEST_TEMPLATES = 8


@dataclass(frozen=True)
class JudgedPeak:
    peak: PromisingBox
    found: Detection
    log_bayes: float
    vetoed_by: str | None


def judge(peak: PromisingBox, config: Config) -> JudgedPeak | None:
    """ln of the likelihood ratio of a burst at the peak to noise; None if the box lacks data.

    The ratio is averaged over the visible map, the spectrum, the light curve, its width, its time
    and its flux, with the prior of one burst somewhere in the window. See ``evidence.log_bayes``.
    """
    context, sightlines = peak.context, peak.sightlines
    promise = np.maximum(_rough_snrs(peak, sightlines.templates), 0) ** 2 / 2
    best = np.argmax(promise + sightlines.log_weights(peak.duration), keepdims=True)
    block, background = context.block, context.background
    box = filter_box(
        block, background, peak.time, peak.duration, sightlines.templates, best, TUNED_SNR
    )
    if box is None:
        return None

    def evidence(found: Detection) -> float:
        prior = sightlines.log_prior(peak.duration)
        data = time_resolved_for(context, found, sightlines.table, prior)
        own = np.diff(peak.taken.before(peak.time + peak.duration * EDGES))[:, None] == 0
        data = replace(data, counts=own * data.counts, background=own * data.background)
        return log_bayes(data, width_prior=duration_prior) + peak.log_delay

    found = Detection(box, int(best[0]), box.weights[0], float(box.raw[0]), 0, 1, float(box.snr[0]))
    value = evidence(found)
    if value < VETTED_FROM:
        return JudgedPeak(peak, found, value, None)
    if test := _one_detector_veto(peak, found, config):
        return JudgedPeak(peak, found, value, test)
    found = correct_drift(block, background, box)
    return JudgedPeak(peak, found, evidence(found), _shared_veto(peak, found, config))


def best_of_window(peaks: Iterable[PromisingBox], config: Config, floor: float) -> float:
    """The highest ``log_bayes`` among a window's first ``RIVALS`` peaks that pass the vetoes.

    A result below ``floor`` may be only an estimate, which spares most of the integrals.
    """
    best, passed = -math.inf, 0
    for peak in sorted(peaks, key=lambda peak: -peak.promise):
        if passed == RIVALS or peak.promise + LARGEST_GAIN < best:
            break
        if peak.promise + LARGEST_GAIN < floor and peak.promise < VETTED_FROM:
            return max(best, peak.promise)
        if (judged := judge(peak, config)) and judged.vetoed_by is None:
            best, passed = max(best, judged.log_bayes), passed + 1
    return best


def best_template(peak: PromisingBox, box: Box) -> np.ndarray:
    """Counts/s (1, 1792) of the likeliest direction and spectrum that the outside map allows."""
    context, sightlines = peak.context, peak.sightlines
    fits = fit_table(group_counts(observe(context, box, None), COARSE), sightlines.table)
    posterior = fits.log_likelihood + sightlines.log_prior(box.duration)
    direction, spectrum = np.unravel_index([posterior.argmax()], posterior.shape)
    directions, spectra = sightlines.directions[direction], table_spectra()[spectrum]
    counts = fold(directions, spectra, context.block.edges, sightlines.pointing.earth)
    return np.asarray(np.maximum(counts, 1e-9 * counts.max()).reshape(1, -1))


def _rough_snrs(peak: PromisingBox, templates: np.ndarray) -> np.ndarray:
    """The box's SNR for each of ``templates`` (n, 1792), as if its counts were Gaussian."""
    block, background = peak.context.block, peak.context.background
    edges = peak.time + peak.duration * np.array([-0.5, 0.5])
    rates = background.smooth_rates(np.array([peak.time]), peak.duration, peak.time)[0]
    expected = np.where(block.used, block.exposure(edges)[0] * rates + 1e-12, np.inf)
    excess = np.where(block.used, block.histogram(edges)[0] / expected - 1, 0).astype(np.float32)
    return np.asarray(
        templates @ excess / np.sqrt(templates**2 @ (1 / expected).astype(np.float32))
    )


def _one_detector_veto(peak: PromisingBox, found: Detection, config: Config) -> str | None:
    """The blind search asks for 4 sigma without any one detector, which a faint burst lacks.

    Here that is only enough to pass. With less, a peak is vetoed if a spike fits better, or if the
    other detectors see far less than a burst would give them: with a share f of the SNR squared in
    the main detector, they should have SNR sqrt(1 - f), give or take sqrt(f).
    """
    detectors = peak.context.block.detectors
    without, main = single_detector_statistic(found, detectors)
    if without >= _SEEN_BY_THE_OTHERS:
        return None
    spike = contaminant_statistic(found, detectors, config.vetoes.bgo_shape, TUNED_SNR)
    if spike > config.vetoes.contaminant:
        return "contaminant"
    variances = (found.weights**2 * found.box.expected).reshape(-1, N_CHANNELS).sum(axis=1)
    share = variances[main] / variances.sum()
    shortfall = found.snr * math.sqrt(max(1 - share, 0)) - without
    return "single_detector" if shortfall > _PREFERRED * math.sqrt(share) else None


def _shared_veto(peak: PromisingBox, found: Detection, config: Config) -> str | None:
    """The tests for what several detectors see.

    Their bursts come from all the sky, so that one from elsewhere is not taken for an artefact.
    The overlap of its map then says that it is unrelated.
    """
    context, limits = peak.context, config.vetoes
    rows = np.sort(np.argsort(-_rough_snrs(peak, context.templates))[:_BEST_TEMPLATES]).tolist()

    def first_failure(expected: np.ndarray) -> str | None:
        glitch = timing_glitch_statistic(found, np.vstack([context.templates[rows], expected]))
        if glitch is not None and glitch > limits.timing_glitch:
            return "timing_glitch"
        particle = particle_statistic(context, found, rows, peak.sightlines.pointing, expected)
        return "particle" if particle is not None and particle > limits.particle else None

    # The bank lacks the atmosphere, so a peak that fails is tried against its own best template.
    is_doubted = first_failure(context.templates[:0])
    if is_doubted and (test := first_failure(best_template(peak, found.box))):
        return test
    # With no threshold to fall below, a step must explain half of the excess.
    step = occultation_statistic(context.block, context.background, found, 0.0)
    return "occultation" if step is not None and step > limits.occultation else None
