"""The sky posterior on a HEALPix grid that is refined where the posterior is narrow.

p(direction) is the mean of p(direction | spectrum) over spectra drawn from the posterior. Each of
those is evaluated on the grid, so the map is smooth far into its tails, where no sample falls.
"""

import numpy as np

from shortlist.search.data.attitude import Pointing
from shortlist.search.localize.grouped import GroupedCounts
from shortlist.search.localize.healpix import centres, nested, solid_angles, to_uniq
from shortlist.search.localize.likelihood import fit_between, log_sum
from shortlist.search.localize.matrices import Matrices
from shortlist.search.localize.posterior import Posterior
from shortlist.search.localize.priors import log_marginal
from shortlist.search.records import SkyMap
from shortlist.search.templates.response_energy import photon_vectors
from shortlist.search.templates.response_tables import triangles

BASE_ORDER = 4  # 3,072 pixels
FINEST_ORDER = 11  # 1.7 arcminutes
N_SPECTRA = 192
_FIRST_SPECTRA = 64  # enough for the pixels that hold almost nothing, and for a faint trigger
_NEGLIGIBLE = 2e-3  # their total probability
_SPLIT_SHARE = 0.015  # a pixel with more of the samples is split, and its neighbours with it


def statistical_map(
    box: GroupedCounts, matrices: Matrices, posterior: Posterior, pointing: Pointing
) -> SkyMap:
    """The posterior without systematic error."""
    uniq = _grid(posterior.directions @ pointing.rotation.T)
    corners, weights = triangles(centres(uniq) @ pointing.rotation)
    areas = solid_angles(uniq)
    # Evenly through the samples sorted by Epeak, in an order whose start is spread evenly too.
    ranks = (np.arange(N_SPECTRA) + 0.5) / N_SPECTRA * len(posterior.spectra)
    chosen = np.argsort(posterior.spectra[:, 2])[ranks.astype(int)]
    chosen = np.roll(chosen, -1).reshape(_FIRST_SPECTRA, -1).T.ravel()
    mix = photon_vectors(posterior.spectra[chosen]) @ matrices.projection

    def conditionals(pixels: np.ndarray, spectra: slice) -> np.ndarray:
        """The sum over ``spectra`` of each one's density, normalised over ``pixels``."""
        vertices, local = np.unique(corners[pixels], return_inverse=True)
        table = matrices.total[vertices].transpose(0, 2, 1) @ np.ascontiguousarray(mix[spectra].T)
        np.maximum(table, 0, out=table)
        fits = fit_between(box, table, local.reshape(-1, 3), weights[pixels])
        log_density = log_marginal(fits, posterior.temperature)
        log_density -= log_sum(log_density + np.log(areas[pixels, None]), axis=0)
        return np.exp(log_sum(log_density, axis=1))

    density = conditionals(np.arange(len(uniq)), slice(_FIRST_SPECTRA)) / _FIRST_SPECTRA
    if posterior.is_faint:
        return SkyMap(uniq, density / (density @ areas))
    rising = np.argsort(density)
    likely = np.sort(rising[np.cumsum((density * areas)[rising]) > _NEGLIGIBLE])
    others = conditionals(likely, slice(_FIRST_SPECTRA, None)) * (density @ areas - _NEGLIGIBLE)
    density[likely] = (density[likely] * _FIRST_SPECTRA + others) / N_SPECTRA
    return SkyMap(uniq, density / (density @ areas))


def _grid(samples: np.ndarray) -> np.ndarray:
    """NUNIQ pixels that tile the sky, finer where the J2000 vectors ``samples`` crowd."""
    pixels, leaves = np.arange(12 * 4**BASE_ORDER), []
    for order in range(BASE_ORDER, FINEST_ORDER):
        held, counts = np.unique(nested(order).vec2pix(samples), return_counts=True)
        crowded = held[counts > _SPLIT_SHARE * len(samples)]
        neighbours = nested(order).neighbors(crowded) if len(crowded) else crowded
        split = np.isin(pixels, np.r_[crowded, neighbours.ravel()])
        leaves.append(to_uniq(order, pixels[~split]))
        pixels = (4 * pixels[split, None] + np.arange(4)).ravel()
    return np.concatenate([*leaves, to_uniq(FINEST_ORDER, pixels)])
