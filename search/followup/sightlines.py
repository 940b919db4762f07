"""What a burst from the outside map would look like in the detectors, during part of the window."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass

import numpy as np

from shortlist.search.data.attitude import Attitude, Pointing
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.typical import typical_rates
from shortlist.search.detect.row_operations import ROW_WIDTH
from shortlist.search.followup.regions import gathered, samples
from shortlist.search.localize.channels import COARSE, group
from shortlist.search.localize.priors import burst_law
from shortlist.search.localize.quick import spectral_shares, template_table
from shortlist.search.records import SkyMap
from shortlist.search.significance.score import BURST_DURATION
from shortlist.search.templates.response_tables import triangles

LONGEST_PIECE = 64.0  # s with one pointing; the sky moves by 4 degrees in that time
LONGEST_BOX = 8.192  # s

# An outside event need not be a gamma-ray burst, so the priors leave more room for other things.
_BURSTS_SHARE = 0.8  # of the spectra, and of the durations; the rest are uniform
_PROMPT_DELAY = (1.5, 3.0)  # s: the centre and the half-width
_DIRECTION_ORDER = 2  # cells of 15 degrees; a faint burst's own position is no better than that
_LEAST_SHARE = 1e-4  # of the visible probability, below which a cell is left out
_MARGINAL_SNR = 4.5
_ROUNDS = 6


@dataclass(frozen=True)
class Piece:
    """Part of the window's live time, and the part of the outside map that the Earth left clear."""

    live: Intervals  # MET
    pointing: Pointing
    vectors: np.ndarray  # (n, 3) J2000, at most a degree apart
    masses: np.ndarray  # (n,) the probability at each; they sum to the visible share

    @property
    def visible(self) -> float:
        return min(float(self.masses.sum()), 1.0)


def cut_into_pieces(live: Intervals, met: float, attitude: Attitude, skymap: SkyMap) -> list[Piece]:
    """The ``live`` time, all of which has an attitude, in equal lengths.

    The piece that holds the event's time ``met`` is seen as at that time, and the others as in
    their middle.
    """
    vectors, masses = samples(skymap)
    first, last = live.starts[0], live.stops[-1]
    cuts = np.linspace(first, last, math.ceil((last - first) / LONGEST_PIECE) + 1)
    pieces = []
    for start, stop in zip(cuts[:-1], cuts[1:], strict=True):
        if not len(own := live.clip(start, stop)):
            continue
        pointing = attitude.at(met if own.contains(met) else float(moments(own, own.total / 2)))
        assert pointing is not None
        seen = is_visible(vectors, pointing)
        pieces.append(Piece(own, pointing, vectors[seen], masses[seen]))
    return pieces


def is_visible(vectors: np.ndarray, pointing: Pointing) -> np.ndarray:
    """Which J2000 unit vectors (n, 3) the solid Earth does not hide."""
    to_earth = pointing.rotation @ pointing.earth
    return np.asarray(vectors @ to_earth < math.cos(math.radians(pointing.earth_radius)))


def moments(live: Intervals, passed: np.ndarray | float) -> np.ndarray:
    """The times at which ``passed`` seconds of ``live`` have gone by."""
    before = live.before(live.starts)
    row = np.maximum(np.searchsorted(before, passed, side="right") - 1, 0)
    return np.asarray(live.starts[row] + passed - before[row])


def duration_prior(durations: np.ndarray) -> np.ndarray:
    """The density of bursts in ln of their duration in s."""
    median, dex = BURST_DURATION
    width = dex * math.log(10)
    bursts = (
        np.exp(-0.5 * (np.log(durations / median) / width) ** 2) / width / math.sqrt(2 * math.pi)
    )
    return np.asarray(_BURSTS_SHARE * bursts + (1 - _BURSTS_SHARE) / math.log(LONGEST_BOX / 0.003))


def log_delay_prior(delays: np.ndarray, live: Intervals) -> np.ndarray:
    """ln of how much likelier each delay is than the mean over ``live``; both in s from the event.

    Half of the prior is flat. The other half is a Lorentzian about the prompt delays that mergers
    and radio bursts are expected to have; GRB 170817A came 1.7 s late.
    """
    centre, width = _PROMPT_DELAY
    area = width * np.diff(np.arctan((live.bounds - centre) / width)).sum()
    return np.log(0.5 + 0.5 * live.total / area / (1 + ((delays - centre) / width) ** 2))


class Sightlines:
    """The templates and priors of one piece, in the spacecraft's frame.

    Off-source windows are searched with the very same ones, so only their noise differs.

    Attributes:
        directions: Unit vectors (m, 3) that stand for the visible part of the map.
        table: Counts/s per unit flux (m, channels, 64) in the ``COARSE`` groups, with the
            atmosphere.
        templates: Counts/s (ROW_WIDTH, 1792), each the mean of a group of the table's.
    """

    def __init__(self, piece: Piece, edges: np.ndarray, exposure: float) -> None:
        """``exposure`` is the sum over all pieces of the live time times the visible share."""
        self.pointing, self.edges = piece.pointing, edges
        _, vectors, masses = gathered(piece.vectors, piece.masses, _DIRECTION_ORDER)
        kept = masses > _LEAST_SHARE * piece.visible
        self.directions = vectors[kept] @ piece.pointing.rotation
        self._rates = masses[kept] / exposure  # of one burst somewhere in the window, per second
        corners, weights = triangles(self.directions)
        vertices = template_table(edges, piece.pointing)
        self.table = np.einsum("nk,nkcs->ncs", weights, vertices[corners], order="C")
        self.templates, self._alike = self._mean_templates()

    def log_prior(self, duration: float) -> np.ndarray:
        """ln of the chance per second (m, 64) of a burst with each direction and spectrum."""
        return np.log(np.outer(self._rates, _spectra_for(duration)))

    def log_weights(self, duration: float) -> np.ndarray:
        """ln of the chance (ROW_WIDTH,) of a faint burst that a box and template would catch."""
        chance = np.outer(self._rates, _spectra_for(duration)).ravel() @ self._alike
        return np.log(chance * duration * duration_prior(np.array(duration)))

    def _mean_templates(self) -> tuple[np.ndarray, np.ndarray]:
        """Group the table by k-means, with more groups where the prior is greater.

        Also returns how much of each entry's likelihood (entries, ROW_WIDTH) a faint burst with
        each mean template keeps.
        """
        rates = typical_rates(self.edges)
        noise = np.sqrt(group(rates, COARSE)).ravel()
        entries = self.table.transpose(0, 2, 1).reshape(-1, len(noise)) / noise
        entries /= np.linalg.norm(entries, axis=1, keepdims=True)
        pull = np.sqrt(np.outer(self._rates, _spectra_for(0.1) + _spectra_for(LONGEST_BOX))).ravel()
        seeds, nearest = [], np.zeros(len(entries))
        for _ in range(ROW_WIDTH):
            seeds.append(int(np.argmax(pull * (1 - nearest))))
            nearest = np.maximum(nearest, entries @ entries[seeds[-1]])
        means = entries[seeds]
        for _ in range(_ROUNDS):
            members = (entries @ means.T).argmax(axis=1) == np.arange(ROW_WIDTH)[:, None]
            means = (members * pull) @ entries + 1e-9 * pull.max() * means
            means /= np.linalg.norm(means, axis=1, keepdims=True)
        alike = np.exp(-(_MARGINAL_SNR**2) / 2 * (1 - (entries @ means.T) ** 2))
        return _in_channels(means / noise, rates), alike


@functools.cache
def _spectra_for(duration: float) -> np.ndarray:
    return spectral_shares(burst_law(duration)._replace(share=_BURSTS_SHARE))


def _in_channels(contrasts: np.ndarray, rates: np.ndarray) -> np.ndarray:
    """Counts (n, 1792) with ``contrasts`` (n, groups) to the background ``rates`` (14, 128)."""
    by_detector = contrasts.reshape(len(contrasts), len(COARSE), -1)
    spread = np.zeros((len(contrasts), *rates.shape), np.float32)
    for detector, bounds in enumerate(COARSE):
        inside = np.repeat(by_detector[:, detector], np.diff(bounds), axis=1)
        spread[:, detector, bounds[0] : bounds[-1]] = inside
    counts = (spread * rates).reshape(len(contrasts), -1).astype(np.float32)
    return np.asarray(np.maximum(counts, 1e-9 * counts.max(axis=1, keepdims=True)))
