"""The energy axes of a response: from photon spectra to the tables, and on to channels.

A spectrum enters as its photon flux per unit ln E at ``PHOTON_ENERGIES``, taken as linear in ln E
between them. That is the "photon axis" of every response matrix in this package.
"""

import functools

import numpy as np
from scipy import sparse

from shortlist.search.data.detectors import N_NAI
from shortlist.search.templates.response_tables import N_ENERGIES, N_HEIGHTS, load_tables
from shortlist.search.templates.spectra import band

PHOTON_ENERGIES = np.geomspace(4.0, 2e5, 96)  # keV
N_PHOTON = len(PHOTON_ENERGIES)
_STEP = np.log(PHOTON_ENERGIES[1] / PHOTON_ENERGIES[0])
_SUBSTEPS = 6  # quadrature points per step: closer than the narrowest photopeak is wide


def on_photon_axis(density: np.ndarray) -> np.ndarray:
    """Photons/cm2/s/keV at ``PHOTON_ENERGIES`` (n, 96) as the vectors that matrices act on."""
    values = density * PHOTON_ENERGIES.astype(density.dtype)
    # Chords overestimate the integral of a convex curve by a twelfth of its second difference.
    values[:, 1:-1] -= np.diff(values, n=2, axis=1) / 12
    return np.maximum(values, 1e-20).astype(np.float32)  # denormal floats are slow


def photon_vectors(spectra: np.ndarray) -> np.ndarray:
    """Band spectra (n, 3) on the photon axis, shape (n, 96)."""
    return on_photon_axis(band(np.asarray(spectra, dtype=float), PHOTON_ENERGIES))


def table_weights(detector: int) -> np.ndarray:
    """(96, 70): the photons that each point of the photon axis gives each simulated energy."""
    _, photon, photon_weight, table, table_weight = _quadrature(detector >= N_NAI)
    weights = np.zeros((N_PHOTON, N_ENERGIES))
    products = photon_weight[:, :, None] * table_weight[:, None, :]
    np.add.at(weights, (photon[:, :, None], table[:, None, :]), products)
    return weights.astype(np.float32)


def continuum_operator(detector: int, edges: np.ndarray) -> sparse.csr_array:
    """(96 * channels, 70 * 64): turns one direction's table into its response matrix."""
    return _continuum_operator(detector >= N_NAI, np.asarray(edges, dtype=float).tobytes())


def line_operator(detector: int, edges: np.ndarray) -> sparse.csr_array:
    """(70 * channels, 70 * 64): the same for photons of exactly the simulated energies."""
    return _line_operator(detector >= N_NAI, np.asarray(edges, dtype=float).tobytes())


@functools.lru_cache(maxsize=64)
def _continuum_operator(bgo: bool, edge_bytes: bytes) -> sparse.csr_array:
    edges = np.frombuffer(edge_bytes)
    channels = len(edges) - 1
    crystal = load_tables().bgo if bgo else load_tables().nai
    energy, photon, photon_weight, table, table_weight = _quadrature(bgo)
    # Between two simulated energies the pulse heights scale with the photon's energy, so that
    # the photopeak moves instead of splitting in two.
    relative = crystal.heights / crystal.energies[:, None]
    heights = energy[:, None] * np.einsum("ek,ekh->eh", table_weight, relative[table])
    row, height, channel, share = _overlaps(heights, edges)
    # A point of the photon axis draws on only a few simulated energies, from its `first` on. So
    # the terms can be summed in a dense band, which is quicker than sorting them.
    first = np.full(N_PHOTON, N_ENERGIES)
    np.minimum.at(first, photon, table[:, :1])
    nth = table[:, None, :] - first[photon][:, :, None]
    width = (nth.max() + 1) * N_HEIGHTS
    cells = (photon[:, :, None] * channels * width + nth * N_HEIGHTS).reshape(-1, 4)
    weights = (photon_weight[:, :, None] * table_weight[:, None, :]).reshape(-1, 4)
    cells, weights = cells[row] + (channel * width + height)[:, None], weights[row] * share[:, None]
    banded = np.zeros(N_PHOTON * channels * width, np.float32)
    np.add.at(banded, cells.ravel(), weights.ravel().astype(np.float32))
    rows, places = np.divmod(held := np.flatnonzero(banded != 0), width)
    starts = np.searchsorted(rows, np.arange(N_PHOTON * channels + 1))
    return sparse.csr_array(
        (banded[held], first[rows // channels] * N_HEIGHTS + places, starts),
        shape=(N_PHOTON * channels, N_ENERGIES * N_HEIGHTS),
    )


@functools.lru_cache(maxsize=64)
def _line_operator(bgo: bool, edge_bytes: bytes) -> sparse.csr_array:
    edges = np.frombuffer(edge_bytes)
    channels = len(edges) - 1
    crystal = load_tables().bgo if bgo else load_tables().nai
    row, height, channel, share = _overlaps(crystal.heights, edges)
    return sparse.csr_array(
        (share.astype(np.float32), (row * channels + channel, row * N_HEIGHTS + height)),
        shape=(N_ENERGIES * channels, N_ENERGIES * N_HEIGHTS),
    )


@functools.cache
def _quadrature(bgo: bool) -> tuple[np.ndarray, ...]:
    """Energies (m,), then their two neighbours and weights (m, 2) on each of the two axes."""
    simulated = (load_tables().bgo if bgo else load_tables().nai).energies
    steps = (np.arange((N_PHOTON - 1) * _SUBSTEPS) + 0.5) / _SUBSTEPS
    energy = PHOTON_ENERGIES[0] * np.exp(steps * _STEP)
    energy = energy[(energy > simulated[0]) & (energy < simulated[-1])]
    photon, photon_weight = _neighbours(PHOTON_ENERGIES, energy)
    return energy, photon, photon_weight * _STEP / _SUBSTEPS, *_neighbours(simulated, energy)


def _neighbours(grid: np.ndarray, energy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    low = np.searchsorted(grid, energy) - 1
    fraction = np.log(energy / grid[low]) / np.log(grid[low + 1] / grid[low])
    return np.column_stack([low, low + 1]), np.column_stack([1 - fraction, fraction])


def _overlaps(heights: np.ndarray, edges: np.ndarray) -> tuple[np.ndarray, ...]:
    """Row, bin, channel and the bin's share, wherever a bin of ``heights`` meets a channel."""
    merged = np.hstack([heights, np.broadcast_to(edges, (len(heights), len(edges)))])
    order = np.argsort(merged, axis=1, kind="stable")
    width = np.diff(np.take_along_axis(merged, order, axis=1), axis=1)
    height = np.cumsum(order <= N_HEIGHTS, axis=1)[:, :-1] - 1
    channel = np.cumsum(order > N_HEIGHTS, axis=1)[:, :-1] - 1
    inside = (height >= 0) & (height < N_HEIGHTS) & (channel >= 0) & (channel < len(edges) - 1)
    row, place = np.nonzero(inside & (width > 0))
    height, channel = height[row, place], channel[row, place]
    return row, height, channel, width[row, place] / np.diff(heights, axis=1)[row, height]
