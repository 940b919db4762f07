"""Multi-order HEALPix maps: areas, credible levels, and the file that GBM's tools read.

The search uses ducc0 for pixels, because importing healpy takes over a second.
"""

import io
from typing import overload

import numpy as np
from ducc0.healpix import Healpix_Base

from shortlist.search.data.attitude import unit_vectors
from shortlist.search.data.times import met_to_iso
from shortlist.search.records import Localisation, SkyMap

FILE_NSIDE = 128
SQUARE_DEGREES = (180 / np.pi) ** 2  # in a steradian
_DEEPEST = 20  # an order finer than any map's


def nested(order: int) -> Healpix_Base:
    """The NESTED pixels of one order."""
    return Healpix_Base(1 << int(order), "NEST")


def to_uniq(order: np.ndarray | int, pixel: np.ndarray) -> np.ndarray:
    """The NUNIQ numbers of NESTED pixels."""
    return (np.int64(4) << 2 * np.asarray(order, dtype=np.int64)) + pixel


def from_uniq(uniq: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Orders and NESTED pixels."""
    uniq = np.asarray(uniq, dtype=np.int64)
    order = (np.frexp(uniq)[1].astype(np.int64) - 3) // 2
    return order, uniq - (np.int64(4) << 2 * order)


def solid_angles(uniq: np.ndarray) -> np.ndarray:
    """Each pixel's steradians."""
    return np.pi / 3 / 4.0 ** from_uniq(uniq)[0]


def centres(uniq: np.ndarray) -> np.ndarray:
    """Each pixel's centre as a J2000 unit vector, shape (n, 3)."""
    order, pixel = from_uniq(uniq)
    vectors = np.empty((len(pixel), 3))
    for level in np.unique(order):
        vectors[order == level] = nested(level).pix2vec(pixel[order == level])
    return vectors


def rasterize(skymap: SkyMap, nside: int) -> np.ndarray:
    """The probability in each NESTED pixel of one resolution, shape (12 nside^2,)."""
    if nside < 1 or nside & (nside - 1):
        raise ValueError(f"nside must be a power of two, not {nside}")
    target = int(nside).bit_length() - 1
    order, pixel = from_uniq(skymap.uniq)
    masses = _masses(skymap)
    raster = np.zeros(12 * nside**2)
    for level in np.unique(order):
        here = order == level
        if level <= target:
            children = 4 ** (target - level)
            raster.reshape(-1, children)[pixel[here]] = masses[here, None] / children
        else:
            np.add.at(raster, pixel[here] >> 2 * (level - target), masses[here])
    return raster


def credible_area(skymap: SkyMap, level: float) -> float:
    """The square degrees of the smallest region that holds the probability ``level``."""
    ranked = np.argsort(-skymap.density, kind="stable")
    mass = np.cumsum(np.r_[0, _masses(skymap)[ranked]])
    area = np.cumsum(np.r_[0, solid_angles(skymap.uniq)[ranked]])
    return float(np.interp(level, mass, area) * SQUARE_DEGREES)


@overload
def credible_level(skymap: SkyMap, ra: float, dec: float) -> float: ...
@overload
def credible_level(skymap: SkyMap, ra: np.ndarray, dec: np.ndarray) -> np.ndarray: ...
def credible_level(
    skymap: SkyMap, ra: float | np.ndarray, dec: float | np.ndarray
) -> float | np.ndarray:
    """The probability of the smallest credible region that holds a position: 0 at the peak."""
    order, pixel = from_uniq(skymap.uniq)
    starts = pixel << 2 * (_DEEPEST - order)
    by_start = np.argsort(starts)
    place = nested(_DEEPEST).vec2pix(unit_vectors(ra, dec))
    inside = by_start[np.searchsorted(starts[by_start], place, side="right") - 1]
    level = _levels(skymap.density, _masses(skymap))[inside]
    return float(level) if np.ndim(level) == 0 else level


def gbm_fits(localisation: Localisation, met: float, name: str, mock: bool) -> bytes:
    """The map in the layout of GBM's ``glg_healpix`` files. Equal input gives equal bytes."""
    import healpy
    from astropy.io import fits

    from shortlist.search.localize.healpix_headers import map_cards, primary_cards

    probability = rasterize(localisation.skymap, FILE_NSIDE)
    # A coarse pixel fills many here with one value. Without a strict peak, readers that reorder
    # the pixels would each report another of them.
    best = healpy.ang2pix(FILE_NSIDE, localisation.ra, localisation.dec, nest=True, lonlat=True)
    probability[best] *= 1 + 1e-6
    columns = {"PROBABILITY": probability, "SIGNIFICANCE": 1 - _levels(probability, probability)}
    table = fits.BinTableHDU.from_columns(
        [
            fits.Column(label, "1024E", array=values.astype(np.float32).reshape(-1, 1024))
            for label, values in columns.items()
        ],
        name="HEALPIX",
    )
    table.header.extend(map_cards(localisation, name, mock, FILE_NSIDE))
    primary = fits.PrimaryHDU()
    primary.header.extend(primary_cards(localisation, met, met_to_iso(met), name, mock))
    for hdu in (primary, table):
        hdu.add_checksum(when="FITS checksum")  # the default comment holds the current time
    file = io.BytesIO()
    fits.HDUList([primary, table]).writeto(file)
    return file.getvalue()


def _masses(skymap: SkyMap) -> np.ndarray:
    masses = skymap.density * solid_angles(skymap.uniq)
    return masses / masses.sum()


def _levels(density: np.ndarray, masses: np.ndarray) -> np.ndarray:
    """For each pixel, the mass of all denser ones and half that of those as dense."""
    _, rank = np.unique(-density, return_inverse=True)
    tied = np.bincount(rank, masses)
    return np.clip(np.cumsum(tied) - tied / 2, 0, 1)[rank]
