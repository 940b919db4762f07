"""The likelihood ratio of a burst near a trigger, whatever its light curve, place and spectrum."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from shortlist.search.data.attitude import Pointing
from shortlist.search.detect.boxes import Detection
from shortlist.search.detect.surroundings import bin_nearby
from shortlist.search.detect.triggers import SearchContext
from shortlist.search.localize.channels import COARSE, group
from shortlist.search.localize.grouped import GroupedCounts
from shortlist.search.localize.likelihood import fit_table, log_sum, normalised, resample
from shortlist.search.localize.priors import burst_law, log_snr_prior
from shortlist.search.localize.quick import log_prior, template_table
from shortlist.search.stats.pulses import (
    SHAPES,
    WIDTH_RATIO,
    Pulses,
    box,
    pulse_snrs,
    pulses_near_box,
)

EDGES = np.arange(-30, 41) / 10  # of the bins, in box lengths from the box's centre
IN_BOX = np.abs(EDGES[:-1] + EDGES[1:]) < 1
_WIDTH_DENSITY = 1 / math.log(10 / 0.003)  # in ln of the width, from 3 ms to 10 s
_SAMPLE = 256  # templates
_LEAST_AMPLITUDE = 3.0  # errors; a template that the box disfavours may still fit another pulse


@dataclass(frozen=True)
class TimeResolved:
    """The counts around a trigger in the bins ``EDGES``, and the bursts that might explain them."""

    duration: float  # s, of the trigger's box
    counts: np.ndarray  # (bins, channels)
    background: np.ndarray  # (bins, channels) expected counts; zero where there are no data
    table: np.ndarray  # (directions, channels, spectra) counts/s per unit flux
    log_prior: np.ndarray  # (directions, spectra)
    background_variance: float  # as in `Box`
    drift_mean: float  # as in `Detection`
    drift_sigma: float


def time_resolved(
    context: SearchContext, found: Detection, pointing: Pointing | None
) -> TimeResolved:
    """What ``log_bayes`` needs of a trigger that may lie anywhere in the open sky."""
    table = template_table(context.block.edges, pointing)
    prior = log_prior(pointing, burst_law(found.box.duration))
    return time_resolved_for(context, found, table, prior)


def time_resolved_for(
    context: SearchContext, found: Detection, table: np.ndarray, prior: np.ndarray
) -> TimeResolved:
    """The same for any ``table`` in the ``COARSE`` groups of channels, with ln of its ``prior``."""
    duration = found.box.duration
    binned = bin_nearby(context, found.box, duration * EDGES)
    counts, background = (
        group(values, COARSE).reshape(len(values), -1)
        for values in (binned.counts, binned.background)
    )
    return TimeResolved(
        duration=duration,
        counts=counts * (background > 0),
        background=background,
        table=table,
        log_prior=prior,
        background_variance=found.box.background_variance,
        drift_mean=found.drift_mean,
        drift_sigma=found.drift_sigma,
    )


def log_bayes(
    data: TimeResolved,
    boxes_only: bool = False,
    width_prior: Callable[[np.ndarray], np.ndarray] | None = None,
) -> float:
    """ln of the Bayes factor for a burst near the trigger against noise, at one burst per second.

    The paper's appendix A starts from this integral, and then keeps only its largest term. Here

        B = sum over pulses j and templates k of P_k P_j dt_j sqrt(2 pi) p(r) exp(r^2 / 2).

    r is the pair's SNR from ``pulse_snrs``, with the trigger's corrections for drift and for the
    background's error, and p(r) the prior on it. P_k is the prior on direction and spectrum. The
    pulses have the ``SHAPES``, unless they are ``boxes_only``, and a prior P_j that is uniform in
    ln of their width, or has the density ``width_prior`` there. They lie dt_j apart in time.
    """
    contrasts, log_weights = _likely_templates(data)
    pulses = _pulses(boxes_only)
    widths = pulses.widths[:, None]
    snrs = pulse_snrs(data.counts, data.background, contrasts, pulses.heights)
    # An error of the background's rate counts for more in a wider pulse.
    snrs /= np.sqrt(1 + data.background_variance * widths)
    snrs = np.maximum(snrs - data.drift_mean * np.sqrt(widths), 0) / data.drift_sigma
    by_pulse = log_sum(snrs**2 / 2 + log_snr_prior(snrs) + log_weights.astype(snrs.dtype), axis=1)
    density = width_prior(data.duration * pulses.widths) if width_prior else _WIDTH_DENSITY
    prior = pulses.steps * data.duration * density * math.log(WIDTH_RATIO) * math.sqrt(2 * math.pi)
    return float(log_sum(by_pulse + np.log(prior)))


def _likely_templates(data: TimeResolved) -> tuple[np.ndarray, np.ndarray]:
    """A sample of the table that is dense where it fits the trigger's box.

    Returns each one's fitted counts over the background's (channels, k), and ln of the weights (k,)
    that make a sum over the sample stand for the average over the prior.
    """
    counts, background = data.counts[IN_BOX].sum(0), data.background[IN_BOX].sum(0)
    fits = fit_table(GroupedCounts(counts, background, 1.0 * (background > 0), None, 0), data.table)
    # Another pulse holds other noise, so the sample must be wider than this box's posterior.
    proposal = sum(
        share * normalised(data.log_prior + power * fits.log_likelihood).ravel()
        for power, share in ((1.0, 0.4), (0.5, 0.5), (0.0, 0.1))
    )
    chosen, log_weights = _importance_sample(np.asarray(proposal), _SAMPLE)
    direction, spectrum = np.unravel_index(chosen, data.log_prior.shape)
    amplitudes = np.maximum(fits.amplitude, _LEAST_AMPLITUDE * fits.error)[direction, spectrum]
    source = amplitudes * data.table[direction, :, spectrum].T
    contrasts = source / np.where(background > 0, background, np.inf)[:, None]
    return contrasts, log_weights + data.log_prior[direction, spectrum]


def _importance_sample(proposal: np.ndarray, n: int) -> tuple[np.ndarray, np.ndarray]:
    """Distinct indices, and ln of the weights that make their sum stand for the whole sum."""
    # Sorted, the picks cannot fall into step with the grid's rows.
    order = np.argsort(proposal.astype(np.float32))
    chosen = np.unique(order[resample(proposal[order], n)])
    return chosen, -np.log(np.minimum(n * proposal[chosen], 1))


@functools.cache
def _pulses(boxes_only: bool) -> Pulses:
    return pulses_near_box(EDGES, [(box, 1.0)] if boxes_only else SHAPES)
