"""The two priors: one for estimating a burst's parameters, one for ranking triggers."""

import math
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr

from shortlist.search.localize.likelihood import Fits
from shortlist.search.stats.logarithm import log_one_plus
from shortlist.search.templates.spectra import ALPHA_RANGE, BETA_RANGE, EPEAK_RANGE

FLUX_KNEE = 0.5  # photons/cm2/s in a 1 s box: about half the faintest flux that can be detected
_SNR_KNEE = 3.0
_EUCLIDEAN_NORM = math.sqrt(math.pi) * math.gamma(0.75) / (2 * math.gamma(1.25))


class SpectralLaw(NamedTuple):
    """A normal law of alpha, beta and ln Epeak for a ``share`` of bursts; the rest are uniform."""

    mean: tuple[float, float, float]
    width: tuple[float, float, float]
    share: float

    def density(self, spectra: np.ndarray) -> np.ndarray:
        """How much likelier each spectrum (n, 3) is than under the uniform prior."""
        low, high = np.array([ALPHA_RANGE, BETA_RANGE, np.log(EPEAK_RANGE)]).T
        mean, width = np.array(self.mean), np.array(self.width)
        values = np.column_stack([spectra[:, :2], np.log(spectra[:, 2])])
        inside = ndtr((high - mean) / width) - ndtr((low - mean) / width)
        normal = np.exp(-0.5 * ((values - mean) / width) ** 2) / (width * math.sqrt(2 * math.pi))
        return np.asarray(self.share * (normal * (high - low) / inside).prod(1) + 1 - self.share)


# The bursts that GBM's catalog and that of Perera et al. (2026) share in the even years, on each
# side of a T90 of 2 s. Their beta is seldom measured, so its law is wider than theirs.
SHORT_BURSTS = SpectralLaw((-0.3, -3.7, math.log(470)), (0.55, 1.2, 0.8), 0.95)
LONG_BURSTS = SpectralLaw((-0.6, -3.6, math.log(210)), (0.7, 1.2, 1.0), 0.9)


def burst_law(box: float) -> SpectralLaw:
    """The spectra of the bursts that a ``box`` of this length in s usually holds."""
    return SHORT_BURSTS if box < 1.7 else LONG_BURSTS


def log_marginal(fits: Fits, temperature: float) -> np.ndarray:
    """ln L integrated over the amplitude A with the prior 1/A, up to a constant.

    That prior has no scale, so it favours no direction or spectrum for being easy to detect. It is
    flattened near zero. Laplace's method gives L times error/A; the -1 is the next order.
    """
    significance = np.minimum(fits.amplitude / fits.error, np.float32(1e6))
    squared = significance**2 / temperature
    return fits.log_likelihood / temperature - 0.5 * np.log(np.maximum(squared - 1, 1))


def log_euclidean(fits: Fits, temperature: float, duration: float) -> np.ndarray:
    """ln L averaged over the photon flux F, with the prior (1 + (F/knee)^2)^(-5/4).

    That is F^(-5/2) wherever a burst can be seen. The knee follows the detection limit as
    duration^(-1/2), so boxes of all lengths have equal weight at equal SNR.
    """
    knee = np.float32(FLUX_KNEE / math.sqrt(duration))
    base = 1 + np.minimum(fits.amplitude / knee, np.float32(1e8)) ** 2
    density = 1 / (base * np.sqrt(np.sqrt(base)))
    share = density * fits.width * np.float32(math.sqrt(temperature) / (_EUCLIDEAN_NORM * knee))
    return fits.log_likelihood / temperature + np.log(np.clip(share, 1e-30, 1))


def log_snr_prior(snr: np.ndarray) -> np.ndarray:
    """ln of the density of bursts in SNR: the law of ``log_euclidean``, with its knee at SNR 3.

    Catalogs list the spectra of bursts that were detected, so those laws hold at a given SNR.
    """
    return np.asarray(
        -1.25 * log_one_plus(np.asarray((snr / _SNR_KNEE) ** 2))
        - math.log(_EUCLIDEAN_NORM * _SNR_KNEE)
    )
