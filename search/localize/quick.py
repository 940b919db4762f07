"""The cheap estimates that every passing trigger gets, slid and simulated ones too.

They use 64 fixed spectra and 12 groups of channels. ``details.py`` makes the full fit.
"""

import functools
from dataclasses import dataclass

import numpy as np

from shortlist.search.config.localize import LocalizeConfig
from shortlist.search.data.attitude import Pointing
from shortlist.search.data.detectors import N_DETECTORS
from shortlist.search.derived import kept_on_disk
from shortlist.search.localize.channels import COARSE
from shortlist.search.localize.grouped import GroupedCounts, group_counts
from shortlist.search.localize.likelihood import (
    Fits,
    fit_between,
    fit_table,
    log_sum,
    normalised,
)
from shortlist.search.localize.matrices import Responses, build_responses
from shortlist.search.localize.origin import bayes_factors, unocculted
from shortlist.search.localize.priors import SpectralLaw, burst_law, log_euclidean, log_marginal
from shortlist.search.observation import Observation
from shortlist.search.records import QuickLook
from shortlist.search.templates.response_energy import photon_vectors
from shortlist.search.templates.response_tables import load_tables, triangles
from shortlist.search.templates.spectra import spectra_from_cube
from shortlist.search.templates.sphere import fibonacci_sphere

NO_ATTITUDE = "no attitude data cover this time"
NO_DATA = "the box holds no usable data"

N_SPECTRA = 64
N_DIRECTIONS = 2500
_EARTH_STEPS = 50  # the atmosphere is placed to half a degree, so close triggers share a table
_VERTEX_BLUR = 3.5  # degrees: the rms half-width of a simulated direction's cell


@dataclass(frozen=True)
class _Grid:
    spectra: np.ndarray  # (64, 3)
    log_uniform: np.ndarray  # (64,) their weights under the uniform prior
    directions: np.ndarray  # (2500, 3)
    corners: np.ndarray  # (2500, 3), as from `triangles`
    weights: np.ndarray
    vertex_shares: np.ndarray  # (272,) of the sky


def quick_look(observation: Observation, config: LocalizeConfig) -> QuickLook:
    """Estimate a trigger's Epeak, position, Bayes factors and evidence on a fixed grid.

    The posterior is the likelihood of the paper's appendix E at 2,500 directions and 64 spectra.
    The position is its peak on the sky, and Epeak its median. The evidence is the likelihood ratio
    to noise, averaged over the open sky with the priors of real bursts. Without a pointing there is
    no position and there are no Bayes factors.
    """
    grid, pointing = _grid(), observation.pointing
    box = group_counts(observation, COARSE)
    if not box.livetime.any():
        return QuickLook(no_position=NO_DATA)
    table = template_table(observation.edges, pointing)
    fits = fit_table(box, table)
    temperature = _temperature(box, table, fits)
    evidence = log_euclidean(fits, temperature, observation.duration)
    evidence += log_prior(pointing, burst_law(observation.duration))

    at_vertices = log_marginal(fits, temperature) + grid.log_uniform
    by_vertex = log_sum(at_vertices, axis=1)
    # Between vertices a loud trigger's likelihood can rise far above theirs.
    margin = 7 + 0.05 * fits.log_likelihood.max() / temperature
    near = (by_vertex > by_vertex.max() - margin)[grid.corners].any(axis=1)
    refined, far = np.flatnonzero(near), np.flatnonzero(~near)
    joint = np.empty((N_DIRECTIONS, N_SPECTRA))
    joint[far] = (grid.weights[far, None] @ at_vertices[grid.corners[far]])[:, 0]
    between = fit_between(box, table, grid.corners[refined], grid.weights[refined])
    joint[refined] = log_marginal(between, temperature) + grid.log_uniform
    posterior = normalised(joint)

    epeak = float(np.exp(_median(np.log(grid.spectra[:, 2]), posterior.sum(axis=0))))
    log_evidence = float(log_sum(evidence))
    if pointing is None:
        return QuickLook(epeak=epeak, log_evidence=log_evidence, no_position=NO_ATTITUDE)
    masses = posterior.sum(axis=1)
    ra, dec = pointing.to_sky(grid.directions[masses.argmax()])
    earth, sun = bayes_factors(grid.directions, masses, pointing, observation.duration, config)
    return QuickLook(epeak, float(ra), float(dec), earth, sun, log_evidence)


def _temperature(box: GroupedCounts, table: np.ndarray, fits: Fits) -> float:
    row, column = np.unravel_index(fits.log_likelihood.argmax(), fits.amplitude.shape)
    return box.temperature(fits.amplitude[row, column] * table[row, :, column] * box.livetime)


def _median(values: np.ndarray, masses: np.ndarray) -> float:
    """The median of rising ``values``, with each one's mass spread about it."""
    return float(np.interp(0.5, np.cumsum(masses) - masses / 2, values))


def log_prior(pointing: Pointing | None, law: SpectralLaw) -> np.ndarray:
    """ln of the share (272, 64) of the bursts in the open sky at each vertex and spectrum."""
    grid = _grid()
    sky = grid.vertex_shares * unocculted(load_tables().vertices, pointing, _VERTEX_BLUR)
    # The floor lets a flash from the Earth, if it is bright enough, have evidence too.
    return np.log(np.outer(np.maximum(sky / sky.sum(), 1e-12), spectral_shares(law)))


def table_spectra() -> np.ndarray:
    """Alpha, beta and Epeak (64, 3) of the spectra in ``template_table``."""
    return _grid().spectra


def spectral_shares(law: SpectralLaw) -> np.ndarray:
    """The share (64,) of the bursts that each of those spectra stands for."""
    shares = np.exp(_grid().log_uniform) * law.density(table_spectra())
    return np.asarray(shares / shares.sum())


def template_table(edges: np.ndarray, pointing: Pointing | None) -> np.ndarray:
    """Counts/s per unit flux (272, channels, 64) in the ``COARSE`` groups of ``edges``."""
    earth = None if pointing is None else tuple(np.round(pointing.earth * _EARTH_STEPS))
    return _table_for(edges.astype(float).tobytes(), earth)


@functools.lru_cache(maxsize=1)
def _table_for(edge_bytes: bytes, earth: tuple[float, ...] | None) -> np.ndarray:
    total = _folded(edge_bytes).total(None if earth is None else np.array(earth))
    return np.maximum(total.transpose(0, 2, 1), 0, order="C")


@functools.lru_cache(maxsize=2)
@kept_on_disk
def _folded(edge_bytes: bytes) -> Responses:
    edges = np.frombuffer(edge_bytes).reshape(N_DETECTORS, -1)
    responses, projection = build_responses(edges, COARSE)
    return responses.mixed(photon_vectors(_grid().spectra) @ projection)


@functools.cache
def _grid() -> _Grid:
    # Epeak rises evenly while the slopes follow a low-discrepancy sequence. Alpha is sampled more
    # densely at its low end, where real bursts lie and where it changes the counts most.
    step = np.arange(N_SPECTRA) + 0.5
    alpha, beta = (step * 0.7548777) % 1, (step * 0.5698403) % 1
    spectra = spectra_from_cube(np.column_stack([alpha**1.5, beta, step / N_SPECTRA]))
    uniform = np.sqrt(alpha) / np.sqrt(alpha).sum()

    directions = fibonacci_sphere(N_DIRECTIONS)
    corners, weights = triangles(directions)
    shares = np.bincount(corners.ravel(), weights.ravel()) / N_DIRECTIONS
    return _Grid(spectra, np.log(uniform), directions, corners, weights, shares)
