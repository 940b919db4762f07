"""Responses at the 272 simulated directions, in the fits' groups of channels."""

import functools
from dataclasses import dataclass

import numpy as np

from search.data.detectors import N_DETECTORS, N_NAI
from search.templates.response import direct_matrices
from search.templates.response_atmosphere import ORDERS, albedo_modes, earth_view, scattered_modes
from search.templates.response_energy import N_PHOTON, line_operator
from search.templates.response_tables import N_ENERGIES, N_VERTICES, load_tables


@dataclass(frozen=True)
class Responses:
    """What does not depend on where the Earth is. Channels run over detectors and groups."""

    direct: np.ndarray  # (272, spectra, channels) counts/s
    lines: np.ndarray  # (272, 70, channels) cm2 at the simulated energies
    albedo: tuple[np.ndarray, np.ndarray]  # for NaI and BGO, from `albedo_modes`

    def folded(self, photons: np.ndarray) -> "Responses":
        """With the spectra ``photons`` (n, 96) in place of the photon axis."""
        albedo = albedo_modes(0, photons), albedo_modes(N_NAI, photons)
        return Responses(photons @ self.direct, self.lines, albedo)

    def total(self, earth: np.ndarray | None) -> np.ndarray:
        """``direct`` plus the atmosphere's share, if the Earth's direction is known."""
        if earth is None:
            return self.direct
        view = earth_view(earth)
        channels = self.direct.shape[-1]
        arriving = view.arrival @ self.lines.reshape(N_VERTICES, -1)
        kinds = np.split(
            arriving.reshape(len(ORDERS), -1, channels), [channels // N_DETECTORS * N_NAI], axis=-1
        )
        modes = np.concatenate(list(map(scattered_modes, self.albedo, kinds)), axis=-1)
        total = view.source.reshape(N_VERTICES, -1) @ modes.reshape(len(modes), -1)
        total += self.direct.reshape(N_VERTICES, -1)
        return np.maximum(total, 0, out=total).reshape(self.direct.shape)


def build_responses(edges: np.ndarray) -> Responses:
    """The responses on the photon axis, for groups with ``edges`` (14, groups + 1) keV."""
    groups = edges.shape[1] - 1
    direct = np.empty((N_VERTICES, N_PHOTON, N_DETECTORS, groups), dtype=np.float32)
    lines = np.empty((N_VERTICES, N_ENERGIES, N_DETECTORS, groups), dtype=np.float32)
    for detector, row in enumerate(edges):
        direct[:, :, detector] = direct_matrices(detector, row)
        areas = line_operator(detector, row) @ load_tables().areas[detector]
        lines[:, :, detector] = areas.T.reshape(N_VERTICES, N_ENERGIES, groups)
    return Responses(
        direct.reshape(N_VERTICES, N_PHOTON, -1),
        lines.reshape(N_VERTICES, N_ENERGIES, -1),
        (albedo_modes(0), albedo_modes(N_NAI)),
    )


def responses_for(edges: np.ndarray) -> Responses:
    """``build_responses``, kept for the next candidate: edges change only between epochs."""
    return _responses_for(np.asarray(edges, dtype=float).tobytes())


@functools.lru_cache(maxsize=1)
def _responses_for(edge_bytes: bytes) -> Responses:
    return build_responses(np.frombuffer(edge_bytes).reshape(N_DETECTORS, -1))
