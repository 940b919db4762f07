"""The Earth and Sun Bayes factors: ratios of posterior mass."""

import functools

import numpy as np
from scipy.special import chndtr, ndtr

from search.config.localize import LocalizeConfig
from search.data.attitude import Pointing
from search.templates.sphere import angle_between

LEAST_MASS = 1e-12  # so that the factors are finite and never zero
_GRID_BLUR = 1.0  # degrees: a point of a sky grid stands for a cell, which a boundary may cut
_ANGLES = np.arange(0, 180.1, 0.25)


def bayes_factors(
    directions: np.ndarray,
    masses: np.ndarray,
    pointing: Pointing,
    duration: float,
    config: LocalizeConfig,
) -> tuple[float, float]:
    """The mass on the Earth, and on the unocculted Sun, each over that on the rest of the sky.

    ``masses`` (n,) is the statistical posterior at spacecraft-frame ``directions`` (n, 3). Blurring
    the regions' edges by the systematic error is the same as blurring the posterior.
    """
    depth = pointing.earth_radius - angle_between(directions, pointing.earth)
    from_sun = angle_between(directions, pointing.to_spacecraft(*pointing.sun_radec))
    earth = sun = sky = 0.0
    for systematic, share in config.systematic_for(duration) or ((0.0, 1.0),):
        sigma = float(np.hypot(systematic, _GRID_BLUR))
        visible = share * masses * ndtr(-depth / sigma)
        on_sun = np.interp(from_sun, _ANGLES, _inside_disc(config.sun_radius, sigma))
        earth += share * masses @ ndtr(depth / sigma)
        sun += visible @ on_sun
        sky += visible @ (1 - on_sun)
    bayes_earth, bayes_sun = np.maximum([earth, sun], LEAST_MASS) / max(sky, LEAST_MASS)
    return float(bayes_earth), float(bayes_sun)


def unocculted(directions: np.ndarray, pointing: Pointing | None, blur: float) -> np.ndarray:
    """The share of each cell, ``blur`` degrees in rms half-width, that the Earth leaves clear."""
    if pointing is None:
        return np.ones(len(directions))
    return ndtr((angle_between(directions, pointing.earth) - pointing.earth_radius) / blur)


@functools.lru_cache(maxsize=16)
def _inside_disc(radius: float, sigma: float) -> np.ndarray:
    """The chance that a Gaussian centred ``_ANGLES`` from a disc's centre lands inside it."""
    return chndtr((radius / sigma) ** 2, 2, (np.minimum(_ANGLES, radius + 12 * sigma) / sigma) ** 2)
