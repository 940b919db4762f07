"""The particle test: radiation made in the spacecraft lights every NaI alike."""

from __future__ import annotations

import numpy as np

from shortlist.search.data.attitude import Pointing
from shortlist.search.data.detectors import N_CHANNELS, N_DETECTORS, N_NAI
from shortlist.search.detect.boxes import Detection
from shortlist.search.detect.triggers import SearchContext
from shortlist.search.stats.likelihood import log_likelihoods, preference
from shortlist.search.stats.matched_filter import matched_filter
from shortlist.search.templates.response import fold_grid
from shortlist.search.templates.sphere import angle_between, fibonacci_sphere

FEWEST_NAI = 4  # fewer can all see a real burst at the same angle
# From this SNR on, what the bank misses of a real burst can itself reach the test's threshold.
REFIT_SNR = 20.0
_SHAPE = (N_DETECTORS, N_CHANNELS)
_DIRECTIONS = 200
_KEPT = 4  # of the models that are sifted on summed counts
# Without attitude the Earth is tried below the spacecraft, at the survey's usual rocking angle.
_USUAL_EARTHS = np.array([[0.77, 0, -0.64], [-0.77, 0, -0.64], [0, 0.77, -0.64], [0, -0.77, -0.64]])


def particle_statistic(
    context: SearchContext,
    found: Detection,
    rows: list[int],
    pointing: Pointing | None,
    expected: np.ndarray | None = None,
) -> float | None:
    """By how many sigma the NaI counts prefer one spectrum in every NaI to a burst.

    ``rows`` are the box's best templates. Each is a burst model, and lends its spectrum in the
    loudest NaI to a particle model. None with too few NaI detectors. ``expected`` (n, 1792) are
    further burst models, for a caller that knows where the source may be.

    Those templates were picked for their direction as much as for their spectrum, so the bank's
    spectra that best fit the summed counts are particle models too.
    """
    nai = [d for d in context.block.detectors if d < N_NAI]
    if len(nai) < FEWEST_NAI:
        return None
    box = found.box
    counts, b, w = (a.reshape(_SHAPE)[nai] for a in (box.counts, box.expected, found.weights))
    loudest = np.argmax(list(map(matched_filter, counts - b, b, w)))
    shares = np.isin(np.arange(_SHAPE[0]), nai) / np.float32(len(nai))
    spectra = shares.astype(np.float32) @ context.templates.reshape(-1, *_SHAPE)
    spectra = spectra[np.argsort(-log_likelihoods(counts.sum(0), b.sum(0), spectra))[:_KEPT]]

    def compare(bursts: np.ndarray) -> float:
        copies = np.tile(np.vstack([bursts[:, loudest], spectra]), len(nai))
        return preference(counts.ravel(), b.ravel(), bursts.reshape(len(bursts), -1), copies)

    bursts = context.templates[rows]
    bursts = bursts if expected is None else np.vstack([bursts, expected])
    bursts = bursts.reshape(-1, *_SHAPE)[:, nai]
    statistic = compare(bursts)
    if statistic > 0 and found.snr >= REFIT_SNR:
        # The atmosphere scatters a burst into detectors that face away, and so evens them out.
        scattered = _with_atmosphere(context.bank.spectra[rows], context.block.edges, pointing)
        best = _best_few(counts, b, scattered[:, nai])
        statistic = compare(np.concatenate([bursts, best]))
    return statistic


def _with_atmosphere(
    spectra: np.ndarray, edges: np.ndarray, pointing: Pointing | None
) -> np.ndarray:
    """Full responses (n, 14, 128) to the spectra from all over the open sky."""
    sky = fibonacci_sphere(_DIRECTIONS)
    earths = pointing.earth[None] if pointing else _USUAL_EARTHS
    limb = pointing.earth_radius if pointing else 67.0
    parts = [
        fold_grid(sky[angle_between(sky, earth) > limb], spectra, edges, earth)
        for earth in earths / np.linalg.norm(earths, axis=1, keepdims=True)
    ]
    return np.maximum(np.concatenate(parts).reshape(-1, *_SHAPE), 1e-12)


def _best_few(counts: np.ndarray, background: np.ndarray, shapes: np.ndarray) -> np.ndarray:
    """The shapes that fit best when channels are added eight at a time."""
    d, b, models = (a.reshape(*a.shape[:-2], -1, 8).sum(-1) for a in (counts, background, shapes))
    return np.asarray(shapes[np.argsort(-log_likelihoods(d, b, models))[:_KEPT]])
