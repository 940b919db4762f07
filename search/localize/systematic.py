"""Blurring a sky map by the systematic error, and packing the result for storage."""

from functools import cache
from typing import Any

import numpy as np
from ducc0 import sht
from ducc0.healpix import Healpix_Base

from shortlist.search.localize.healpix import credible_area, rasterize, solid_angles, to_uniq
from shortlist.search.records import SkyMap

MOST_PIXELS = 4000
_BEAM_FLOOR = 1e-5  # harmonics that the blur damps below this are dropped


def blur(skymap: SkyMap, gaussians: tuple[tuple[float, float], ...]) -> SkyMap:
    """Convolve with a mixture of (sigma in degrees, share), keeping at most 4,000 pixels."""
    narrowest = min(sigma for sigma, _ in gaussians)
    nside = 128 if narrowest >= 1 else 256
    # A wide map has no detail that a coarser input would lose.
    wide = credible_area(skymap, 0.5) > 100 and narrowest >= 1.5
    input_nside = nside // 2 if wide else nside
    lmax = min(int(np.sqrt(-2 * np.log(_BEAM_FLOOR)) / np.radians(narrowest)), 3 * input_nside - 1)
    degree = np.arange(lmax + 1)
    beam = np.sum(
        [
            share * np.exp(-0.5 * degree * (degree + 1) * np.radians(sigma) ** 2)
            for sigma, share in gaussians
        ],
        axis=0,
    )
    rings, layout = _rings(input_nside)
    raster = np.empty((1, len(rings)))
    raster[0, rings] = rasterize(skymap, input_nside)
    harmonics = sht.adjoint_synthesis(map=raster, lmax=lmax, spin=0, **layout)
    harmonics *= np.concatenate([beam[m:] for m in degree])
    rings, layout = _rings(nside)
    blurred = sht.synthesis(alm=harmonics, lmax=lmax, spin=0, **layout)[0, rings]
    # What the dropped harmonics leave behind is ripple about zero, not probability.
    blurred[blurred < -2 * min(blurred.min(), 0)] = 0
    return compress(blurred / blurred.sum())


@cache
def _rings(nside: int) -> tuple[np.ndarray, dict[str, Any]]:
    """The RING number of each NESTED pixel, and the rings' layout for the transforms."""
    pixels = Healpix_Base(nside, "RING")
    return pixels.nest2ring(np.arange(pixels.npix())), pixels.sht_info()


def compress(probability: np.ndarray) -> SkyMap:
    """A NESTED raster as a multi-order map that spends its pixels where the density changes.

    The peak keeps the raster's resolution, so it stays where it is.
    """
    finest = (len(probability) // 12).bit_length() // 2
    peak = int(probability.argmax())
    masses = {finest: probability}
    # A pixel's loss bounds the probability that is misplaced if it is not split. It is never below
    # a child's, so the largest losses always form whole branches.
    losses = {finest: np.zeros(len(probability))}
    for order in reversed(range(finest)):
        children = masses[order + 1].reshape(-1, 4)
        masses[order] = children @ np.ones(4)
        misplaced = np.abs(children - masses[order][:, None] / 4) + losses[order + 1].reshape(-1, 4)
        losses[order] = misplaced @ np.ones(4)
        losses[order][peak >> 2 * (finest - order)] = 4.0
    splits = (MOST_PIXELS - 12) // 3
    candidates = np.concatenate([losses[order] for order in range(finest)])
    limit = max(np.partition(candidates, -splits - 1)[-splits - 1], 1e-9)

    pixels, leaves, leaf_masses = np.arange(12), [], []
    for order in range(finest + 1):
        split = losses[order][pixels] > limit
        leaves.append(to_uniq(order, pixels[~split]))
        leaf_masses.append(masses[order][pixels[~split]])
        pixels = (4 * pixels[split, None] + np.arange(4)).ravel()
    uniq = np.concatenate(leaves)
    return SkyMap(uniq, np.concatenate(leaf_masses) / solid_angles(uniq))
