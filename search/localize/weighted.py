"""A burst's light curve, weighted with its best template, and how far its emission reaches."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from shortlist.search.localize.channels import FINE, group, live_fraction
from shortlist.search.localize.grouped import GroupedCounts
from shortlist.search.observation import Binned, Binner

CHUNK = 256  # bins asked of the binner at once, each 14 x 128 numbers
LONGEST_STEP = 8.0  # s by which the emission grows at once: the background is an extrapolation
NEARBY = 4.0  # s
_NARROWEST_SPIKE = 0.032  # s
_TAIL_SNR = 2.5  # an adjacent stretch this significant joins the burst
_LONGEST = 600.0  # s


class WeightedCurve(NamedTuple):
    """Photons/cm2 in each bin, in 10-1000 keV, if the spectrum is the template's."""

    fluence: np.ndarray
    variance: np.ndarray  # from the counts
    noise: np.ndarray  # the variance from the background alone
    exposure: np.ndarray  # s


@dataclass(frozen=True)
class Weigher:
    """Makes the weighted curve, corrected for dead time, between any edges."""

    binner: Binner
    weights: np.ndarray  # (14, groups) photons/cm2 for each count
    box_snr: float  # in the channels that the fits use
    rate_error: float  # photons/cm2/s: the background's, which is common to all bins

    @classmethod
    def for_fit(
        cls, box: GroupedCounts, template: np.ndarray, flux: float, binner: Binner
    ) -> Weigher:
        """``template`` (channels,) is counts/s per unit flux, and ``flux`` its fit to ``box``."""
        source = flux * template * box.livetime
        weights = template * box.livetime / np.maximum(box.background + source, 1e-30)
        weights /= max(weights @ template, 1e-300)
        noise = np.sqrt(max(weights**2 @ box.background, 1e-300))
        rate_error = np.sqrt(box.background_variance) * noise / box.livetime.max()
        return cls(binner, weights.reshape(len(FINE), -1), weights @ source / noise, rate_error)

    def curve(self, edges: np.ndarray) -> WeightedCurve:
        """In the bins between ``edges`` (MET)."""
        firsts = range(0, len(edges) - 1, CHUNK)
        parts = [self.weigh(self.binner(edges[k : k + CHUNK + 1])) for k in firsts]
        return WeightedCurve(*np.hstack(parts))

    def widened(self, start: float, stop: float) -> tuple[float, float]:
        """An interval of emission (MET), widened for as long as what adjoins it is significant."""
        steps = np.arange(9) / 8
        while stop - start < _LONGEST:
            reach = min(stop - start, LONGEST_STEP) * steps
            growth = []
            for edges, outward in ((start - reach[::-1], -1), (stop + reach, 1)):
                curve = self.curve(edges)
                noise = np.sqrt(np.maximum(np.cumsum(curve.noise[::outward]), 1e-60))
                snr = np.cumsum(curve.fluence[::outward]) / noise
                growth.append(reach[snr.argmax() + 1] if snr.max() > _TAIL_SNR else 0.0)
            if not any(growth):
                break
            start, stop = start - growth[0], stop + growth[1]
        return start, stop

    def neighbours(self, start: float, stop: float, length: float) -> list[tuple[float, float]]:
        """Fainter spikes within ``NEARBY`` of an interval (MET), one or two ``length`` s long.

        With the burst's own weights there are few trials, so they stand out well below the search's
        threshold. Noise makes one beside a twentieth of the bursts.
        """
        width = max(length, _NARROWEST_SPIKE) / 2
        steps, found = width * np.arange(int(NEARBY / width) + 1), []
        if len(steps) <= 4:
            return []
        least = -ndtri(0.05 / (2 * len(steps)))
        for edges in (start - steps[::-1], stop + steps):
            curve = self.curve(edges)
            for bins in (2, 4):
                fluence, variance = (np.convolve(v, np.ones(bins), "valid") for v in curve[:2])
                loud = np.flatnonzero(fluence > least * np.sqrt(variance + 1e-60))
                found += [(edges[first], edges[first + bins]) for first in loud]
        return found

    def weigh(self, binned: Binned) -> WeightedCurve:
        live = live_fraction(binned.counts, binned.exposure)[..., None]
        quiet = live_fraction(binned.background, binned.exposure)[..., None]
        counts = group(binned.counts, FINE) / live
        background = group(binned.background, FINE) / quiet
        squares = self.weights**2
        terms = (counts - background) * self.weights, counts / live * squares, background * squares
        fluence, variance, noise = (term.sum(axis=(1, 2)) for term in terms)
        return WeightedCurve(fluence, variance, noise, binned.exposure)


def with_margins(start: float, stop: float, share: float) -> tuple[float, float]:
    """An interval with this ``share`` of its length on each side, for what is too faint to see."""
    margin = min(share * (stop - start), LONGEST_STEP)
    return start - margin, stop + margin
