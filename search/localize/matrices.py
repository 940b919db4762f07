"""Responses at the 272 simulated directions, reduced to what the fits need.

Band spectra are smooth, so a few dozen basis spectra span them all, and fewer still span what the
atmosphere sends back. Working in those bases makes a candidate's response several times cheaper.
"""

import functools
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from shortlist.search.data.attitude import unit_vectors
from shortlist.search.data.detectors import N_DETECTORS, N_NAI
from shortlist.search.data.typical import typical_edges, typical_rates
from shortlist.search.derived import kept_on_disk
from shortlist.search.localize.channels import FINE, group, group_edges
from shortlist.search.templates.response import direct_matrices
from shortlist.search.templates.response_atmosphere import (
    ORDERS,
    albedo_modes,
    earth_view,
    scattered_modes,
)
from shortlist.search.templates.response_energy import N_PHOTON, line_operator, photon_vectors
from shortlist.search.templates.response_tables import N_ENERGIES, N_VERTICES, load_tables
from shortlist.search.templates.spectra import draw_spectra

N_BASIS = 32  # a multiple of four, for `kernels.fold_pairs`
# Fermi's survey tilts its z axis 50 degrees from the zenith.
USUAL_EARTHS = unit_vectors(np.arange(0, 360, 60), -40)
_N_SCATTERED = 16
_KINDS = (range(N_NAI), range(N_NAI, N_DETECTORS))


@dataclass(frozen=True)
class Responses:
    """What does not depend on where the Earth is. Channels run over detectors and groups."""

    direct: np.ndarray  # (272, spectra, channels) counts/s
    lines: np.ndarray  # (272, scattered basis, channels)
    albedo: tuple[np.ndarray, ...]  # for NaI and BGO: `albedo_modes` in the scattered basis

    def total(self, earth: np.ndarray | None) -> np.ndarray:
        """``direct`` plus the atmosphere's share: its usual one, if ``earth`` is not known."""
        if earth is None:
            return np.mean([self.total(usual) for usual in USUAL_EARTHS], axis=0)
        view = earth_view(earth)
        channels = self.direct.shape[-1]
        arriving = view.arrival @ self.lines.reshape(N_VERTICES, -1)
        kinds = np.split(
            arriving.reshape(len(ORDERS), -1, channels), [channels // N_DETECTORS * N_NAI], axis=-1
        )
        modes = np.concatenate(list(map(scattered_modes, self.albedo, kinds)), axis=-1)
        # A vertex lights the Earth from between two zenith angles, or from none.
        total = sparse.csr_array(view.source.reshape(N_VERTICES, -1)) @ modes.reshape(
            len(modes), -1
        )
        total += self.direct.reshape(N_VERTICES, -1)
        return total.reshape(self.direct.shape)

    def mixed(self, mix: np.ndarray) -> "Responses":
        """For the sums ``mix`` (n, spectra) of the spectra."""
        return Responses(mix @ self.direct, self.lines, tuple(mix @ part for part in self.albedo))


@dataclass(frozen=True)
class Matrices:
    """The response for one Earth direction."""

    total: np.ndarray  # (272, basis spectra, channels)
    projection: np.ndarray  # (96, basis spectra): from a photon vector to its coefficients


def matrices_for(edges: np.ndarray, earth: np.ndarray | None) -> Matrices:
    """The response in the ``FINE`` groups of the channels ``edges`` (14, 129)."""
    responses, projection = _fine_responses(edges.astype(float).tobytes())
    return Matrices(responses.total(earth), projection)


@functools.lru_cache(maxsize=1)  # a detector's edges seldom change
@kept_on_disk
def _fine_responses(edge_bytes: bytes) -> tuple[Responses, np.ndarray]:
    return build_responses(np.frombuffer(edge_bytes).reshape(N_DETECTORS, -1), FINE)


def build_responses(edges: np.ndarray, bounds: np.ndarray) -> tuple[Responses, np.ndarray]:
    """The basis spectra's responses in the groups ``bounds``, and the projection onto them."""
    edges = group_edges(edges, bounds)
    groups = edges.shape[1] - 1
    basis, projection = _spectral_basis(edges, bounds, _samples())
    direct = np.empty((N_VERTICES, N_BASIS, N_DETECTORS, groups), dtype=np.float32)
    lines = np.empty((N_VERTICES, _N_SCATTERED, N_DETECTORS, groups), dtype=np.float32)
    albedo = []
    for kind in _KINDS:
        scattered = _scattered_basis(kind[0])
        modes = albedo_modes(kind[0], basis)
        albedo.append((modes.reshape(-1, N_ENERGIES) @ scattered.T).reshape(*modes.shape[:3], -1))
        for detector in kind:
            direct[:, :, detector] = basis @ direct_matrices(detector, edges[detector])
            areas = line_operator(detector, edges[detector]) @ load_tables().areas[detector]
            areas = scattered @ areas.reshape(N_ENERGIES, -1)
            lines[:, :, detector] = areas.reshape(-1, groups, N_VERTICES).transpose(2, 0, 1)
    responses = Responses(
        direct.reshape(N_VERTICES, N_BASIS, -1),
        lines.reshape(N_VERTICES, _N_SCATTERED, -1),
        tuple(albedo),
    )
    return responses, projection


def _spectral_basis(
    edges: np.ndarray, bounds: np.ndarray, samples: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The basis (32, 96) that loses the least SNR of ``samples``, and the projection onto it."""
    noise = np.sqrt(group(typical_rates(typical_edges()), bounds))
    metric = np.zeros((N_PHOTON, N_PHOTON))
    for detector, row in enumerate(edges):
        whitened = direct_matrices(detector, row, np.arange(0, N_VERTICES, 17)) / noise[detector]
        metric += np.tensordot(whitened, whitened, axes=((0, 2), (0, 2)))
    # A little weight on each energy alone keeps the basis tame where the detectors are blind.
    metric += np.diag(1e-6 * np.diag(metric))
    unit = samples / np.sqrt(((samples @ metric) * samples).sum(axis=1, keepdims=True))
    values, vectors = np.linalg.eigh(unit @ metric @ unit.T)
    basis = (vectors[:, -N_BASIS:] / np.sqrt(values[-N_BASIS:])).T @ unit
    return basis.astype(np.float32), (metric @ basis.T).astype(np.float32)


@functools.cache
def _samples() -> np.ndarray:
    return photon_vectors(draw_spectra(np.random.default_rng(0), 400))


@functools.cache
def _scattered_basis(detector: int) -> np.ndarray:
    """An orthonormal basis (16, 70) for the photons that the atmosphere returns."""
    scattered = (_samples()[:100] @ albedo_modes(detector)[0]).astype(float)
    scattered /= np.sqrt((scattered**2).sum(axis=(0, 2), keepdims=True))
    scattered = scattered.reshape(-1, N_ENERGIES)
    return np.linalg.eigh(scattered.T @ scattered)[1][:, -_N_SCATTERED:].T.astype(np.float32)
