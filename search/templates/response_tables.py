"""The GBM team's simulated responses. ``tables/README.md`` gives their source and licence."""

import functools
import io
import struct
import zipfile
from dataclasses import dataclass
from pathlib import Path

import deflate
import numpy as np

from shortlist.search.data.detectors import N_DETECTORS, N_NAI, NAMES
from shortlist.search.errors import InstallationError

RESPONSES_FILE = Path(__file__).parent / "tables" / "responses.npz"
N_VERTICES = 272  # simulated directions
N_ENERGIES = 70  # simulated photon energies
N_HEIGHTS = 64  # pulse-height bins for each of those


@dataclass(frozen=True)
class Crystal:
    """What all detectors of one kind, NaI or BGO, share."""

    kind: str
    energies: np.ndarray  # (70,) keV
    heights: np.ndarray  # (70, 65) keV, the edges of the pulse-height bins

    @property
    def albedo(self) -> np.ndarray:
        """Photons that reach the spacecraft from one patch of atmosphere, per photon that hits it.

        The axes are energy in, energy out, the source's zenith angle, nadir angle, and azimuth
        from the source.
        """
        return _read(f"{self.kind}_albedo")


@dataclass(frozen=True)
class Tables:
    nai: Crystal
    bgo: Crystal
    vertices: np.ndarray  # (272, 3) unit vectors in the spacecraft frame
    faces: np.ndarray  # (540, 3) the vertices of the triangles between them
    zenith_angles: np.ndarray  # degrees: the last three axes of `albedo`
    nadir_angles: np.ndarray
    azimuths: np.ndarray

    def crystal(self, detector: int) -> Crystal:
        return self.nai if detector < N_NAI else self.bgo

    @functools.cached_property
    def areas(self) -> np.ndarray:
        """(14, 70 * 64, 272) cm2 for each energy and pulse-height bin.

        A detector's areas take only a few thousand distinct values, because they count simulated
        photons. So the file lists those values, and each area's position in the list as two bytes.
        """
        areas = np.empty((N_DETECTORS, N_ENERGIES * N_HEIGHTS, N_VERTICES), np.float32)
        for detector, name in enumerate(NAMES):
            high, low = _read(f"{name}_positions")
            positions = high.astype(np.uint16) << 8 | low
            np.take(_read(f"{name}_values"), positions, out=areas[detector], mode="clip")
        areas.flags.writeable = False
        return areas


@functools.cache
def load_tables() -> Tables:
    """The tables that come with the package. The large ones are read when they are needed."""
    nai, bgo = (Crystal(k, _read(f"{k}_energies"), _read(f"{k}_heights")) for k in ("nai", "bgo"))
    angles = ("vertices", "faces", "zenith_angles", "nadir_angles", "azimuths")
    return Tables(nai, bgo, *map(_read, angles))


def _read(name: str) -> np.ndarray:
    """One array of the compressed file, in a third of the time that ``np.load`` takes."""
    try:
        with RESPONSES_FILE.open("rb") as file:
            member = zipfile.ZipFile(file).getinfo(f"{name}.npy")
            file.seek(member.header_offset + 26)  # the sizes of the header's last two fields
            file.seek(sum(struct.unpack("<HH", file.read(4))), io.SEEK_CUR)
            content = deflate.deflate_decompress(file.read(member.compress_size), member.file_size)
        if deflate.crc32(content) != member.CRC:
            raise ValueError(f"the checksum of {name} is wrong")
    except (OSError, ValueError, KeyError, zipfile.BadZipFile, deflate.DeflateError) as error:
        raise InstallationError(RESPONSES_FILE, error) from error
    return np.asarray(np.load(io.BytesIO(content)))


def triangles(directions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The three vertices around each direction (n, 3), and their barycentric weights (n, 3)."""
    inverses, normals = _face_geometry()
    directions = np.atleast_2d(directions)
    # A ray leaves a convex hull through the face whose plane it meets first.
    face, rough = np.empty(len(directions), dtype=np.intp), directions.astype(np.float32)
    for start in range(0, len(directions), 512):
        face[start : start + 512] = (rough[start : start + 512] @ normals).argmax(axis=1)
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
    return inverses, np.ascontiguousarray(inverses.sum(axis=1).T, np.float32)
