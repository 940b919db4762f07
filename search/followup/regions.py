"""Multi-order maps of outside events: making them, shrinking them and comparing them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import healpy
import numpy as np

from shortlist.search.data.attitude import unit_vectors
from shortlist.search.localize.healpix import centres, from_uniq, solid_angles, to_uniq
from shortlist.search.records import SkyMap
from shortlist.search.templates.sphere import angle_between

FINEST_ORDER = 16  # 3 arcseconds
MOST_CELLS = 200_000
_MISPLACED = 1e-6  # the probability that merging four pixels may move
_POINT_SIGMA = 0.002  # degrees: the width that stands for an exact position
_COARSEST_SAMPLE = 6  # the order, of 0.9 degrees, at which a map is cut by the Earth's limb


class Pixels(NamedTuple):
    """NESTED pixels of any orders, and the probability in each."""

    order: np.ndarray
    pixel: np.ndarray
    mass: np.ndarray


def whole_sky() -> SkyMap:
    return SkyMap(to_uniq(0, np.arange(12)), np.full(12, 1 / (4 * np.pi)))


def sigma_of(radius: float, containment: float) -> float:
    """The width per axis of a round Gaussian that holds ``containment`` within ``radius``."""
    return radius / math.sqrt(-2 * math.log(1 - containment))


def circle(ra: float, dec: float, gaussians: Sequence[tuple[float, float]]) -> SkyMap:
    """A mixture of Gaussians about a position, each given as (sigma in degrees, share).

    On the sphere a Gaussian is Fisher's distribution, exp((cos(angle) - 1) / sigma^2).
    """
    centre = unit_vectors(ra, dec)
    sigmas = [max(sigma, _POINT_SIGMA) for sigma, _ in gaussians]
    order, pixels = 0, np.arange(12)
    while True:
        size = healpy.max_pixrad(1 << order, degrees=True)
        angles = angle_between(centres(to_uniq(order, pixels)), centre)
        near = angles < 6 * max(sigmas) + size
        pixels, angles = pixels[near], angles[near]
        if size < min(sigmas) / 6 or order == FINEST_ORDER:
            break
        order, pixels = order + 1, (4 * pixels[:, None] + np.arange(4)).ravel()
    mass = np.zeros(len(pixels))
    for sigma, (_, share) in zip(sigmas, gaussians, strict=True):
        shape = np.exp(-2 * (np.sin(np.radians(angles) / 2) / np.radians(sigma)) ** 2)
        mass += share * shape / shape.sum()
    return to_skymap(Pixels(np.full(len(pixels), order), pixels, mass))


def merged(pixels: Pixels, misplaced: float = _MISPLACED) -> Pixels:
    """The same map with four pixels made one wherever that moves almost no probability.

    The pixels must not overlap. Those beyond ``FINEST_ORDER`` are always merged.
    """
    kept = []
    pixel, mass = np.empty(0, np.int64), np.empty(0)
    for order in range(int(pixels.order.max()), -1, -1):
        here = pixels.order == order
        pixel, mass = np.append(pixel, pixels.pixel[here]), np.append(mass, pixels.mass[here])
        if not len(pixel):
            continue
        rising = np.argsort(pixel, kind="stable")
        pixel, mass = pixel[rising], mass[rising]
        firsts = np.flatnonzero(np.diff(pixel >> 2, prepend=-1))
        sizes, sums = np.diff(firsts, append=len(pixel)), np.add.reduceat(mass, firsts)
        moved = np.add.reduceat(np.abs(mass - np.repeat(sums, sizes) / 4), firsts)
        merges = ((sizes == 4) & (moved <= misplaced) & (order > 0)) | (order > FINEST_ORDER)
        stays = ~np.repeat(merges, sizes)
        kept.append(Pixels(np.full(stays.sum(), order), pixel[stays], mass[stays]))
        pixel, mass = pixel[firsts[merges]] >> 2, sums[merges]
    return Pixels(*map(np.concatenate, zip(*kept, strict=True)))


def to_skymap(pixels: Pixels) -> SkyMap:
    """A normalised map of at most ``MOST_CELLS`` pixels, if merging can make them so few."""
    pixels, misplaced = merged(pixels), _MISPLACED
    while len(pixels.mass) > MOST_CELLS and misplaced < 1e-3:
        misplaced *= 4
        pixels = merged(pixels, misplaced)
    uniq = to_uniq(pixels.order, pixels.pixel)
    density = pixels.mass / pixels.mass.sum() / solid_angles(uniq)
    return SkyMap(uniq, density.astype(np.float32))


def samples(skymap: SkyMap) -> tuple[np.ndarray, np.ndarray]:
    """J2000 unit vectors (n, 3) at most a degree apart, and the probability (n,) at each."""
    held = skymap.density > 0
    order, pixel = from_uniq(skymap.uniq[held])
    splits = np.maximum(_COARSEST_SAMPLE - order, 0)
    children = 4**splits
    places = np.arange(children.sum()) - np.repeat(np.cumsum(children) - children, children)
    uniq = to_uniq(
        np.repeat(order + splits, children), np.repeat(pixel * children, children) + places
    )
    masses = np.repeat(skymap.density[held], children) * solid_angles(uniq)
    return centres(uniq), masses / masses.sum()


def gathered(
    vectors: np.ndarray, masses: np.ndarray, order: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The NESTED pixels of one order that hold samples, with their centroids and probabilities."""
    pixels, member = np.unique(
        healpy.vec2pix(1 << order, *vectors.T, nest=True), return_inverse=True
    )
    totals = np.bincount(member, masses)
    weights = masses / totals[member]
    sums = np.column_stack([np.bincount(member, weights * axis) for axis in vectors.T])
    return pixels, sums / np.linalg.norm(sums, axis=1, keepdims=True), totals


def overlap(first: SkyMap, second: SkyMap) -> float:
    """I = 4 pi times the integral of the two densities' product (Ashton et al. 2018).

    It is the Bayes factor for one source against two unrelated ones: 1 if either map says nothing.
    """
    spans = [_spans(each) for each in (first, second)]
    cuts = np.unique(
        np.concatenate([ends for starts, stops, _ in spans for ends in (starts, stops)])
    )
    product = np.diff(cuts) * (np.pi / 3 / 4.0**FINEST_ORDER)
    for starts, stops, density in spans:
        row = np.searchsorted(starts, cuts[:-1], side="right") - 1
        product *= np.where((row >= 0) & (cuts[:-1] < stops[row]), density[row], 0)
    return float(4 * np.pi * product.sum())


def _spans(skymap: SkyMap) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each pixel as a range of those of the finest order, in rising order, with its density."""
    order, pixel = from_uniq(skymap.uniq)
    shift = 2 * (FINEST_ORDER - order)
    rising = np.argsort(pixel << shift)
    density = skymap.density / (skymap.density @ solid_angles(skymap.uniq))
    return (pixel << shift)[rising], (pixel + 1 << shift)[rising], density[rising]
