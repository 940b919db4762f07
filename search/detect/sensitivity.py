"""What could be seen in each minute of live time."""

from __future__ import annotations

import functools

import numpy as np

from shortlist.search.data.detectors import to_mask
from shortlist.search.data.segment import Segment
from shortlist.search.derived import kept_on_disk
from shortlist.search.detect.triggers import SearchContext
from shortlist.search.records import Coverage
from shortlist.search.stats.matched_filter import threshold_amplitudes
from shortlist.search.templates.bank import flat_templates
from shortlist.search.templates.spectra import TYPICAL_SPECTRUM, energy_flux
from shortlist.search.templates.sphere import angle_between, fibonacci_sphere

PIECE = 60.0  # s
LIMIT_SNR = 7.0
_DIRECTIONS = 72


@functools.lru_cache(maxsize=2)
@kept_on_disk
def _typical_burst(edges: bytes) -> np.ndarray:
    """Counts/s (directions, 1792) per erg/cm2/s, scaled by 1e-7 to suit float32."""
    spectra = np.tile(TYPICAL_SPECTRUM, (_DIRECTIONS, 1))
    counts = flat_templates(
        fibonacci_sphere(_DIRECTIONS), spectra, np.frombuffer(edges).reshape(14, -1)
    )
    return np.asarray(counts * 1e-7 / energy_flux(spectra)[:, None], np.float32)


def coverage(segment: Segment, context: SearchContext) -> list[Coverage]:
    """The block's live time within the segment's own range, cut at each minute of the segment.

    The flux limit leaves out photons scattered by the atmosphere, so it errs on the safe side.
    """
    block, used = context.block, context.background.used
    burst = _typical_burst(np.asarray(block.edges, np.float64).tobytes())[:, used]
    directions, mask = fibonacci_sphere(_DIRECTIONS), to_mask(block.detectors)
    live, pieces = block.live.shift(block.origin), []
    for minute in np.arange(segment.start, segment.stop, PIECE).tolist():
        parts = live.clip(minute, min(minute + PIECE, segment.stop))
        if not len(parts):
            continue
        rates = context.background.spectrum(parts.bounds.mean() - block.origin, PIECE)[used]
        limits = 1e-7 * threshold_amplitudes(burst, rates, LIMIT_SNR)
        for start, stop in parts:
            pointing = segment.attitude.at((start + stop) / 2) if segment.attitude else None
            if pointing is None:
                pieces.append(Coverage(start, stop, mask, flux_limit=float(np.median(limits))))
                continue
            seen = angle_between(directions, pointing.earth) > pointing.earth_radius
            earth = (*pointing.earth_radec, pointing.earth_radius)
            pieces.append(Coverage(start, stop, mask, *earth, float(np.median(limits[seen]))))
    return pieces
