"""Which triggers are candidates."""

import numpy as np
from numpy.typing import ArrayLike


def cluster(met: ArrayLike, snr: ArrayLike, window: float) -> np.ndarray:
    """For each passing trigger, the position of the candidate that it is clustered into.

    A candidate, marked -1, has no louder trigger within ``window`` seconds; of two equally loud
    ones the earlier wins. Any other trigger follows its loudest neighbour up to a candidate.
    """
    times, loudness = np.asarray(met, np.float64), np.asarray(snr, np.float64)
    order = np.argsort(times, kind="stable")
    times, loudness = times[order], loudness[order]
    firsts = np.searchsorted(times, times - window, side="left")
    lasts = np.searchsorted(times, times + window, side="right")
    leader = np.arange(len(times))
    for i in np.flatnonzero(lasts - firsts > 1):
        leader[i] = firsts[i] + np.argmax(loudness[firsts[i] : lasts[i]])
    while np.any(leader[leader] != leader):
        leader = leader[leader]
    result = np.empty(len(times), np.int64)
    result[order] = np.where(leader == np.arange(len(times)), -1, order[leader])
    return result
