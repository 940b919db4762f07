"""A sky map's credible levels on a small polar grid, which SQL can interpolate.

The grid is centred on the map's peak. Ring k lies at ``scale`` * sinh(k * step) degrees, where the
step puts the last ring at the antipode. So rings are even near the peak and widen further out. Each
node holds the level L as the radius sqrt(-2 ln(1 - L)), which for a Gaussian map rises linearly
with the distance, and so interpolates well.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from shortlist.search.data.attitude import to_angles, unit_vectors
from shortlist.search.localize.healpix import credible_level
from shortlist.search.records import Localisation

RINGS, SPOKES = 24, 36  # the first ring is the peak itself; spokes run from north through east
STEPS_PER_SIGMA = 56  # so that a byte reaches a level of 0.99997
# To rule a map out quickly, a bit says for each cell of the sky whether it may lie within a level.
CELL_LEVELS = (0.5, 0.9, 0.99)
CELL_HEIGHT, CELL_WIDTH = 10, 10  # degrees of declination and of right ascension
CELLS = (180 // CELL_HEIGHT) * (360 // CELL_WIDTH)

Position = tuple[float, float]  # RA and declination


@dataclass(frozen=True)
class LevelGrid:
    ra: float
    dec: float
    scale: float  # degrees
    cells: bytes  # (3, CELLS) bits, the lowest of each byte first
    levels: bytes  # (RINGS, SPOKES)


def level_grid(place: Localisation) -> LevelGrid:
    scale = float(np.sqrt(place.area90 / np.pi))
    peak = (place.ra, place.dec)
    nodes = _directions(peak, scale, np.arange(RINGS), np.arange(SPOKES))
    levels = np.minimum(credible_level(place.skymap, *to_angles(nodes)), 1 - 1e-9)
    radii = np.minimum(np.rint(STEPS_PER_SIGMA * np.sqrt(-2 * np.log1p(-levels))), 255)
    return grid_about(peak, scale, radii.astype(np.uint8))


def grid_about(peak: Position, scale: float, radii: np.ndarray) -> LevelGrid:
    cells = np.packbits(_reachable_cells(peak, scale, radii), bitorder="little")
    return LevelGrid(*peak, scale, cells.tobytes(), radii.tobytes())


def _distances(scale: float, rings: np.ndarray) -> np.ndarray:
    """Radians from the peak."""
    return np.asarray(np.radians(scale * np.sinh(rings * np.arcsinh(180 / scale) / (RINGS - 1))))


def _directions(peak: Position, scale: float, rings: np.ndarray, spokes: np.ndarray) -> np.ndarray:
    """Unit vectors (rings, spokes, 3); both may be fractional."""
    centre, east = unit_vectors(*peak), unit_vectors(peak[0] + 90, 0)
    bearing = (2 * np.pi / SPOKES * spokes)[:, None]
    outward = np.cos(bearing) * np.cross(centre, east) + np.sin(bearing) * east
    distance = _distances(scale, rings)[:, None, None]
    return np.asarray(np.cos(distance) * centre + np.sin(distance) * outward)


def _reachable_cells(peak: Position, scale: float, radii: np.ndarray) -> np.ndarray:
    """(3, CELLS): true wherever the interpolated level could be within each of ``CELL_LEVELS``.

    Between four nodes it is at least their least, and the patch lies in a cap about its middle.
    """
    least = np.minimum(radii[:-1], radii[1:])
    least = np.minimum(least, np.roll(least, -1, axis=1)).ravel()
    middles = _directions(peak, scale, np.arange(RINGS - 1) + 0.5, np.arange(SPOKES) + 0.5)
    corners = _directions(peak, scale, np.arange(RINGS), np.zeros(1))[:, 0]
    nearness = [np.sum(middles[:, 0] * ends, axis=1) for ends in (corners[:-1], corners[1:])]
    reach = np.repeat(np.arccos(np.clip(np.minimum(*nearness), -1, 1)), SPOKES)
    limits = STEPS_PER_SIGMA * np.sqrt(-2 * np.log1p(-np.array(CELL_LEVELS)))
    kept = least <= limits[-1]
    centres, sizes = _cell_caps()
    cosines = (centres @ middles.reshape(-1, 3)[kept].T).astype(np.float32)
    touches = cosines >= np.cos((sizes[:, None] + 1.01 * reach[kept]).astype(np.float32))
    return np.array([touches[:, least[kept] <= limit].any(axis=1) for limit in limits])


@cache
def _cell_caps() -> tuple[np.ndarray, np.ndarray]:
    """Each cell's centre (CELLS, 3), and the radians to its furthest corner."""
    dec, ra = np.mgrid[-90:90:CELL_HEIGHT, 0:360:CELL_WIDTH].reshape(2, -1)
    centres = unit_vectors(ra + CELL_WIDTH / 2, dec + CELL_HEIGHT / 2)
    nearness = [np.sum(centres * unit_vectors(ra, dec + up), axis=1) for up in (0, CELL_HEIGHT)]
    return centres, np.arccos(np.minimum(*nearness)) + 1e-3
