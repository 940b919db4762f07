"""The flux that the counts in a box imply, for the three standard spectra.

With d counts, b background and T the counts per unit flux, the estimate is linear:

    F = sum w (d - b) / sum w T,    w = T / (b + F0 T).

These weights maximise the Poisson likelihood near the flux F0, and F is unbiased at any flux.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from shortlist.search.data.attitude import Pointing
from shortlist.search.data.detectors import N_CHANNELS, N_DETECTORS
from shortlist.search.detect import kernels
from shortlist.search.detect.triggers import SearchContext
from shortlist.search.detect.windows import background_window
from shortlist.search.localize.channels import FINE, group, group_edges, live_fraction
from shortlist.search.templates.response import fold_grid
from shortlist.search.templates.response_tables import load_tables, triangles
from shortlist.search.templates.spectra import as_cutoff, energy_flux

# Those of the GBM team's targeted search, in the order of `records.LIMIT_SPECTRA`.
STANDARD_SPECTRA = np.vstack(
    [(-1.9, -3.7, 70.0), (-1.0, -2.3, 230.0), as_cutoff(np.array([(-0.5, 0.0, 1500.0)]))]
)
FLUX_UNIT = 1e-7  # erg/cm2/s, which keeps the sums within float32
_TUNED_SNR = 5.0
_BINS_AT_ONCE = 2000


@dataclass(frozen=True)
class Boxes:
    """Boxes of one duration that hold data and have a background, in the ``FINE`` groups."""

    excess: np.ndarray  # (n, groups) counts less the background
    variance: np.ndarray  # (n, groups) of that in noise, with the error of the background's fit
    exposure: np.ndarray  # (n,) s

    def rows(self, chosen: np.ndarray) -> Boxes:
        return Boxes(self.excess[chosen], self.variance[chosen], self.exposure[chosen])


@dataclass(frozen=True)
class FluxEstimates:
    """Each is (boxes, templates), in ``FLUX_UNIT``."""

    flux: np.ndarray
    variance: np.ndarray  # in noise
    shot: np.ndarray  # a source of flux F adds F times this to the variance

    def upper_limits(self, sigmas: float) -> np.ndarray:
        """The flux U from which the estimate falls ``sigmas`` short: U = F + sigmas * sigma(U)."""
        flux, lift = np.maximum(self.flux, 0), sigmas**2 * self.shot / 2
        return np.asarray(
            flux + lift + np.sqrt(lift * (lift + 2 * flux) + sigmas**2 * self.variance)
        )


class Photometer:
    """Measures fluxes in one block, while the spacecraft has one pointing."""

    def __init__(self, context: SearchContext, pointing: Pointing) -> None:
        self._block, self._background = context.block, context.background
        self._rotation = pointing.rotation
        self._total = _grouped(context.background.total).astype(np.float64)
        rates = context.background.spectrum(pointing.met - self._block.origin, 60.0)
        self._rates = _grouped(rates[None])[0].astype(np.float32)
        edges = group_edges(self._block.edges, FINE)
        counts = fold_grid(load_tables().vertices, STANDARD_SPECTRA, edges, pointing.earth)
        counts *= live_fraction(rates.reshape(N_DETECTORS, N_CHANNELS), 1.0)[:, None]
        counts *= (FLUX_UNIT / energy_flux(STANDARD_SPECTRA))[:, None, None]
        self.at_vertices = counts.reshape(*counts.shape[:2], -1) * (self._rates > 0)

    def templates(self, vectors: np.ndarray) -> np.ndarray:
        """Counts/s per ``FLUX_UNIT`` (n, spectra, groups) from J2000 unit ``vectors`` (n, 3)."""
        corners, weights = triangles(vectors @ self._rotation)
        return np.asarray(
            sum(weights[:, k, None, None] * self.at_vertices[corners[:, k]] for k in range(3))
        )

    def running_counts(self, edges: np.ndarray) -> np.ndarray:
        """The counts (edges, groups) from the first of the rising ``edges`` (s) up to each."""
        parts = [
            _grouped(self._block.histogram(edges[first : first + _BINS_AT_ONCE + 1]))
            for first in range(0, len(edges) - 1, _BINS_AT_ONCE)
        ]
        return np.cumsum(np.vstack([np.zeros(len(self._rates)), *parts]), axis=0)

    def boxes(
        self, starts: np.ndarray, duration: float, counts: np.ndarray
    ) -> tuple[Boxes, np.ndarray]:
        """The usable ones of the boxes with ``starts`` (s) and ``counts``, and which those are."""
        exposure = self._block.exposure(np.column_stack([starts, starts + duration]))[:, 0]
        rates, noise = kernels.gapped_rates(
            self._background.moments,
            self._total,
            starts + duration / 2,
            duration,
            background_window(duration),
        )
        usable = (2 * exposure >= duration) & np.isfinite(noise)
        exposure, rates, noise = exposure[usable, None], rates[usable], noise[usable, None]
        variance = exposure * np.maximum(rates, self._rates / 10) * (1 + exposure * noise)
        excess = counts[usable] - exposure * rates
        return Boxes(*(a.astype(np.float32) for a in (excess, variance, exposure[:, 0]))), usable

    def estimates(self, boxes: Boxes, duration: float, templates: np.ndarray) -> FluxEstimates:
        """The flux in each box for each of ``templates`` (n, groups)."""
        rates = np.where(self._rates > 0, self._rates, np.float32(np.inf))
        tuned = _TUNED_SNR / np.sqrt(np.float32(duration) * (templates**2 @ (1 / rates)))
        weights = templates / (rates + tuned[:, None] * templates)
        weights /= np.sum(weights * templates, axis=1, keepdims=True)
        exposure = boxes.exposure[:, None]
        return FluxEstimates(
            flux=boxes.excess / exposure @ weights.T,
            variance=boxes.variance / exposure**2 @ (weights**2).T,
            shot=np.sum(weights**2 * templates, axis=1) / exposure,
        )


def _grouped(values: np.ndarray) -> np.ndarray:
    """(n, 1792) in the ``FINE`` groups, shape (n, groups)."""
    return group(values.reshape(-1, N_DETECTORS, N_CHANNELS), FINE).reshape(len(values), -1)
