"""The particle test: radiation made in the spacecraft lights every NaI alike."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from search.data.detectors import N_CHANNELS, N_DETECTORS, N_NAI
from search.detect.statistic import Detection
from search.vetoes.likelihood import preference

FEWEST_NAI = 4  # fewer can all see a real burst at the same angle


def particle_statistic(
    found: Detection, bursts: np.ndarray, detectors: Sequence[int]
) -> float | None:
    """By how many sigma the NaI counts prefer one spectrum in every NaI to any of ``bursts``.

    ``bursts`` (n, 1792) are the box's best templates, and each lends its spectrum in the loudest
    NaI. None with too few NaI detectors.
    """
    nai = [d for d in detectors if d < N_NAI]
    if len(nai) < FEWEST_NAI:
        return None
    box, shape = found.box, (N_DETECTORS, N_CHANNELS)
    counts, b, w = (a.reshape(shape)[nai] for a in (box.counts, box.expected, found.weights))
    loudest = np.argmax(np.sum(w * (counts - b), axis=1) / np.sqrt(np.sum(w * w * b, axis=1)))
    shapes = bursts.reshape(-1, *shape)[:, nai]
    copies = np.tile(shapes[:, loudest], len(nai))
    return preference(counts.ravel(), b.ravel(), shapes.reshape(len(bursts), -1), copies)
