"""The groups of channels that the fits use, and dead time."""

import numpy as np

from shortlist.search.data.detectors import N_DETECTORS, N_NAI
from shortlist.search.data.exposure import dead_time

_LEAST_LIVE = 0.05


def _bounds(nai: tuple[int, ...], bgo: tuple[int, ...]) -> np.ndarray:
    return np.array(N_NAI * [nai] + (N_DETECTORS - N_NAI) * [bgo])


# Channel numbers of the groups' edges, shape (14, groups + 1), near even steps in ln E. NaI's first
# four channels are not Poisson and the overflow channel has no upper edge, so both are left out.
# The full fit starts BGO at about 250 keV, clear of its threshold, as GBM's spectral fits do.
FINE = _bounds(
    (4, 8, 11, 14, 18, 22, 27, 32, 38, 45, 53, 62, 72, 84, 97, 112, 127),
    (4, 6, 8, 11, 14, 18, 23, 29, 36, 44, 53, 63, 74, 86, 99, 113, 127),
)
# For showing what is not fitted: a spike can lie wholly in the lowest channels.
FROM_THE_FIRST = np.column_stack([np.zeros(N_DETECTORS, int), FINE[:, 1:]])
# The evidence must see what the detection sees, and a hard burst is loud in BGO's first channels.
# These edges keep 99.3% of a short burst's SNR.
COARSE = _bounds(
    (4, 11, 18, 27, 38, 43, 53, 66, 72, 85, 97, 125, 127),
    (0, 1, 2, 3, 4, 6, 8, 14, 19, 24, 42, 74, 127),
)


def group(values: np.ndarray, bounds: np.ndarray) -> np.ndarray:
    """Sum (..., 14, 128) between the channel numbers ``bounds``, giving (..., 14, groups)."""
    lead, channels = values.shape[:-2], values.shape[-1]
    starts = (bounds + channels * np.arange(N_DETECTORS)[:, None]).ravel()
    flat = np.asarray(values, dtype=float).reshape(*lead, N_DETECTORS * channels)
    return np.add.reduceat(flat, starts, axis=-1).reshape(*lead, *bounds.shape)[..., :-1]


def group_edges(edges: np.ndarray, bounds: np.ndarray) -> np.ndarray:
    """The groups' edges in keV, shape (14, groups + 1)."""
    return np.take_along_axis(np.asarray(edges, dtype=float), bounds, axis=1)


def live_fraction(counts: np.ndarray, exposure: np.ndarray | float) -> np.ndarray:
    """The share of the time in which each detector could count: 1 - dead time / ``exposure``.

    ``counts`` is (..., 14, 128), ``exposure`` is (...) in s, and the result is (..., 14).
    """
    dead = dead_time(counts)
    return np.maximum(1 - dead / np.maximum(exposure, 1e-9)[..., None], _LEAST_LIVE)
