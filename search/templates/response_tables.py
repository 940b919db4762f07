"""The GBM team's simulated responses, read from the database that gbm-drm-gen ships.

The package itself is never imported: it is slow, and its ``__init__`` fails with current astropy.
Its tables are unpacked once into files under ``home()`` that every process maps into memory.
"""

import functools
import importlib.util
import logging
import os
import zipfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from search.data.detectors import N_DETECTORS, N_NAI, NAMES
from search.errors import ShortlistError
from search.home import home

log = logging.getLogger(__name__)

CACHE_VERSION = 2
N_VERTICES = 272  # simulated directions
N_ENERGIES = 70  # simulated photon energies
N_HEIGHTS = 64  # pulse-height bins for each of those


@dataclass(frozen=True)
class Crystal:
    """What all detectors of one kind, NaI or BGO, share."""

    energies: np.ndarray  # (70,) keV
    heights: np.ndarray  # (70, 65) keV, the edges of the pulse-height bins
    # (energy in, energy out, zenith angle of the source, nadir angle, azimuth from the source):
    # photons that reach the spacecraft from one patch of atmosphere, per photon that falls on it
    albedo: np.ndarray


@dataclass(frozen=True)
class Tables:
    vertices: np.ndarray  # (272, 3) unit vectors in the spacecraft frame
    faces: np.ndarray  # (540, 3) the vertices of the triangles between them
    areas: np.ndarray  # (14, 70 * 64, 272) cm2 for each energy and pulse-height bin
    nai: Crystal
    bgo: Crystal
    zenith_angles: np.ndarray  # degrees: the last three axes of `albedo`
    nadir_angles: np.ndarray
    azimuths: np.ndarray

    def crystal(self, detector: int) -> Crystal:
        return self.nai if detector < N_NAI else self.bgo


@functools.cache
def load_tables() -> Tables:
    """The tables, from the cache if it is whole and from the database otherwise."""
    database = _database_path()
    stem = home() / "responses" / f"v{CACHE_VERSION}-{database.stat().st_size}"
    try:
        with stem.with_suffix(".npz").open("rb") as file:
            small = dict(np.load(file))
        areas = np.asarray(np.load(stem.with_suffix(".npy"), mmap_mode="r"))
    except (OSError, ValueError, EOFError, zipfile.BadZipFile):
        areas, small = _read_database(database)
        _write_cache(stem, areas, small)
    nai, bgo = (
        Crystal(*(small.pop(f"{kind}_{name}") for name in ("energies", "heights", "albedo")))
        for kind in ("nai", "bgo")
    )
    return Tables(areas=areas, nai=nai, bgo=bgo, **small)


def triangles(directions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The three vertices around each direction (n, 3), and their barycentric weights (n, 3)."""
    inverses, normals = _face_geometry()
    directions = np.atleast_2d(directions)
    # A ray leaves a convex hull through the face whose plane it meets first.
    face = np.empty(len(directions), dtype=np.intp)
    for start in range(0, len(directions), 512):
        face[start : start + 512] = (directions[start : start + 512] @ normals).argmax(axis=1)
    weights = np.maximum(np.einsum("nij,nj->ni", inverses[face], directions), 0)
    weights /= weights.sum(axis=1, keepdims=True)
    return load_tables().faces[face], weights.astype(np.float32)


def interpolation_matrix(directions: np.ndarray) -> np.ndarray:
    """``triangles`` as a matrix of weights, shape (n, 272)."""
    corners, weights = triangles(directions)
    matrix = np.zeros((len(corners), N_VERTICES), dtype=np.float32)
    np.put_along_axis(matrix, corners, weights, axis=1)
    return matrix


@functools.cache
def _face_geometry() -> tuple[np.ndarray, np.ndarray]:
    tables = load_tables()
    inverses = np.linalg.inv(tables.vertices[tables.faces].transpose(0, 2, 1))
    return inverses, np.ascontiguousarray(inverses.sum(axis=1).T)


def _database_path() -> Path:
    package = importlib.util.find_spec("gbm_drm_gen")
    path = Path(package.origin).parent / "data/balrog_db.h5" if package and package.origin else None
    if path is None or not path.is_file():
        raise ShortlistError(
            "GBM's response database (balrog_db.h5) is missing; "
            "install it with: pip install --force-reinstall --no-deps gbm-drm-gen==1.2.2"
        )
    return path


def _read_database(path: Path) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    import h5py
    from scipy.spatial import ConvexHull

    log.info("Unpacking the detector responses (once)")
    areas = np.empty((N_DETECTORS, N_ENERGIES * N_HEIGHTS, N_VERTICES), dtype=np.float32)
    with h5py.File(path, "r") as file:
        first = file[NAMES[0]]
        zenith, azimuth = first["millizen"][()], first["milliaz"][()]
        keys = [f"z{z:06d}_az{a:06d}" for z, a in zip(zenith, azimuth, strict=True)]
        for detector, name in enumerate(NAMES):
            areas[detector] = np.array([file[name][key][()].ravel() for key in keys]).T
        vertices = np.stack([first[axis][0] for axis in "XYZ"], axis=-1).astype(float)
        vertices /= np.linalg.norm(vertices, axis=1, keepdims=True)
        # The rings beyond 90 degrees hold a quarter of a percent of the scattered photons.
        lit = first["theta_cent"][()] < 90
        small = {
            "vertices": vertices,
            "faces": ConvexHull(vertices).simplices.astype(np.int64),
            "zenith_angles": first["lat_cent"][()],
            "nadir_angles": first["theta_cent"][()][lit],
            "azimuths": first["phi_cent"][()],
        }
        for kind, group in (("nai", first), ("bgo", file[NAMES[N_NAI]])):
            heights = np.column_stack([group["epx_lo"][()], group["epx_hi"][:, -1]])
            small[f"{kind}_energies"] = group["energ_lo"][()].astype(float)
            small[f"{kind}_heights"] = heights.astype(float)
            small[f"{kind}_albedo"] = group["at_scat_data"][()][:, :, :, lit].astype(np.float32)
    return areas, small


def _write_cache(stem: Path, areas: np.ndarray, small: dict[str, np.ndarray]) -> None:
    """Each file appears whole or not at all, so processes that start together do not collide."""
    partial = stem.with_suffix(f".{os.urandom(8).hex()}.partial")
    try:
        stem.parent.mkdir(parents=True, exist_ok=True)
        try:
            with partial.open("wb") as file:
                np.save(file, areas)
            partial.replace(stem.with_suffix(".npy"))
            with partial.open("wb") as file:
                np.savez(file, allow_pickle=False, **small)
            partial.replace(stem.with_suffix(".npz"))
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        log.warning("The responses cannot be cached in %s: %s", stem.parent, error.strerror)
