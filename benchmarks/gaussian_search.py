"""A baseline for the follow-up: a targeted search with a Gaussian likelihood and three spectra.

It follows the method of Blackburn et al. (2015) as Goldstein et al. (2019) run it: boxes of 0.064
to 8.192 s, a few broad bands, and the likelihood ratio averaged over the flux, the three standard
spectra and the visible map. The best box stands for the window. So that only the statistic differs,
it is given Shortlist's cleaning, background and responses, with the atmosphere.
"""

import numpy as np
from scipy.special import log_ndtr, logsumexp

from shortlist.search.data.attitude import Pointing
from shortlist.search.data.detectors import N_CHANNELS, N_DETECTORS
from shortlist.search.detect import kernels
from shortlist.search.detect.triggers import SearchContext
from shortlist.search.detect.windows import background_window
from shortlist.search.followup.fluxes import STANDARD_SPECTRA
from shortlist.search.localize.channels import group, group_edges
from shortlist.search.templates.response import fold_grid
from shortlist.search.templates.response_tables import interpolation_matrix, load_tables

# Near the edges of GBM's eight CTIME channels, without the lowest and the overflow.
BANDS = np.array(12 * [(8, 20, 33, 51, 85, 106, 127)] + 2 * [(0, 8, 17, 40, 65, 95, 127)])
DURATIONS = 0.064 * 2 ** np.arange(8)
BIN = 0.016  # s; boxes advance by an eighth of their length, and by this at the least
_CONTENDERS = 3  # boxes of each duration that get the full likelihood


def vertex_responses(edges: np.ndarray, pointing: Pointing) -> np.ndarray:
    """Counts/s per unit flux (272, 3, bands) in the spacecraft's frame."""
    vertices, wide = load_tables().vertices, group_edges(edges, BANDS)
    return fold_grid(vertices, STANDARD_SPECTRA, wide, pointing.earth).reshape(len(vertices), 3, -1)


class GaussianSearch:
    """One block's counts in the bands."""

    def __init__(self, context: SearchContext) -> None:
        self._context, block = context, context.block
        self._used = np.repeat(np.isin(np.arange(N_DETECTORS), block.detectors), BANDS.shape[1] - 1)
        total = group(context.background.total.reshape(-1, N_DETECTORS, N_CHANNELS), BANDS)
        self._total = np.ascontiguousarray(total.reshape(len(total), -1)[:, self._used])
        photons, bands, counts = block.photons, BANDS.shape[1] - 1, []
        edges = np.arange(0, 1000 * len(photons.alive), round(1e6 * BIN))
        for d in block.detectors:
            first, last = np.searchsorted(
                photons.ticks[d], (photons.base + edges[[0, -1]]).astype(np.uint32)
            )
            ticks = photons.ticks[d][first:last] - np.uint32(photons.base)
            band = np.searchsorted(BANDS[d], np.arange(N_CHANNELS), side="right").astype(np.uint32)
            band = band[photons.channels[d][first:last]] * photons.alive[ticks // 1000]
            cells = ticks // np.uint32(edges[1]) * np.uint32(bands + 2) + band
            binned = np.bincount(cells, minlength=len(edges) * (bands + 2))
            counts.append(binned.reshape(len(edges), -1)[:, 1:-1].astype(np.int32))
        self._running = np.cumsum(np.hstack(counts), axis=0, dtype=np.int32)  # to each bin's end

    def statistic(
        self,
        start: float,
        stop: float,
        responses: np.ndarray,
        directions: np.ndarray,
        prior: np.ndarray,
    ) -> float:
        """ln of the best likelihood ratio of the boxes centred from ``start`` to ``stop`` (s).

        ``directions`` (n, 3) have the probabilities ``prior`` (n,).
        """
        block, moments = self._context.block, self._context.background.moments
        rates = np.tensordot(interpolation_matrix(directions), responses, 1)[..., self._used]
        rates = rates.reshape(-1, rates.shape[-1])
        log_prior = np.log(np.repeat(prior / prior.sum() / 3, 3))
        running = self._running
        best = -np.inf
        for duration in DURATIONS.tolist():
            bins = round(duration / BIN)
            first, last = (round((t - duration / 2) / BIN) for t in (start, stop))
            rows = np.arange(max(first - 1, 0), min(last, len(running) - bins), max(bins // 8, 1))
            centres = BIN * (rows + 1) + duration / 2
            level, noise = kernels.gapped_rates(
                moments, self._total, centres, duration, background_window(duration)
            )
            exposure = block.exposure(centres[:, None] + duration * np.array([-0.5, 0.5]))
            kept = (centres >= start) & (centres < stop) & np.isfinite(noise)
            kept &= (exposure[:, 0] > duration / 2) & (level > 0).all(axis=1)
            if not kept.any():
                continue
            expected = (exposure * level)[kept]
            excess = (running[rows + bins] - running[rows])[kept] - expected
            variance = expected * (1 + exposure * noise[:, None])[kept]
            filters = (rates / np.sqrt(1 / variance.mean(0) @ rates.T**2)[:, None]).astype("f4")
            snr = (excess / variance).astype("f4") @ filters.T
            rough = (snr * np.abs(snr) / 2 + log_prior.astype("f4")).max(axis=1)
            for row in np.argsort(-rough)[:_CONTENDERS]:
                ratios = _log_ratios(excess[row], variance[row], rates)
                best = max(best, float(logsumexp(ratios + log_prior)))
        return best


def _log_ratios(excess: np.ndarray, variance: np.ndarray, rates: np.ndarray) -> np.ndarray:
    """For each template, with the source's own variance, and a prior of 1/s on its amplitude s."""
    amplitude = np.zeros((len(rates), 1))
    for _ in range(3):
        with_source = variance + amplitude * rates
        precision = np.sum(rates**2 / with_source, axis=1, keepdims=True)
        amplitude = np.maximum((rates / with_source) @ excess[:, None] / precision, 0)
    with_source = variance + amplitude * rates
    terms = excess**2 / variance - (excess - amplitude * rates) ** 2 / with_source
    snr = (amplitude * np.sqrt(precision))[:, 0]
    # The prior is flattened below 2.5 sigma, where it would diverge.
    flux_prior = np.log(-np.expm1(-np.maximum(snr, 1e-3) / 2.5) / np.maximum(snr, 1e-3))
    return np.asarray(
        np.sum(terms + np.log(variance / with_source), axis=1) / 2 + flux_prior + log_ndtr(snr)
    )
