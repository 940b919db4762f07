"""A few filters that stand in for the whole bank.

The scan uses 64 means of similar filters. Near its peaks every template is tried, but as a sum of
at most 128 `anchors`: templates whose weights span all others to about a part in a thousand. Both
are chosen once, on a typical background, and only the anchors' weights follow the real one.
"""

from __future__ import annotations

import functools
from dataclasses import dataclass

import numpy as np

from shortlist.search.config.detect import DetectConfig
from shortlist.search.data.detectors import N_CHANNELS, N_DETECTORS
from shortlist.search.data.typical import typical_rates
from shortlist.search.derived import kept_on_disk
from shortlist.search.detect.event_block import EventBlock
from shortlist.search.detect.filters import (
    Filters,
    bank_filters,
    make_filters,
    pad_to_row_width,
    signal_weights,
    threshold_signals,
)
from shortlist.search.detect.row_operations import ROW_WIDTH
from shortlist.search.templates.bank import Bank

SHORT = 30  # ms; shorter boxes have a tuning of their own
_ROUNDS = 8
_MOST_ANCHORS = 2 * ROW_WIDTH
_SPANNED = 1e-3  # of its variance that a filter may have outside the anchors' span, if they suffice
_GROUP = 2  # channels that are taken together for the skewness; more would misjudge it in a flare


@dataclass(frozen=True)
class SpannedFilters:
    """The bank's filters, with unit variance per second, as the sums ``basis @ expansion``."""

    basis: np.ndarray  # (1792, m)
    expansion: np.ndarray | None  # (m, n); None if the basis is the bank itself
    level: np.ndarray  # (n,) as in `Filters`
    skewness: np.ndarray

    def expand(self, sums: np.ndarray) -> np.ndarray:
        """Sums of the bank's weights (..., n) from those of the basis (..., m)."""
        if self.expansion is None:
            return sums
        return (sums.reshape(-1, sums.shape[-1]) @ self.expansion).reshape(*sums.shape[:-1], -1)


@dataclass(frozen=True)
class Tuning:
    """The bank for one set of detectors and one duration, worked out on a typical background."""

    mix: np.ndarray  # (padded n, ROW_WIDTH) turns the bank's filters into mean filters
    worst: np.ndarray  # (ROW_WIDTH,) each mean's least correlation with a member of its group
    anchors: np.ndarray  # (1792, m) counts/s at the threshold amplitude
    expansion: np.ndarray  # (m, padded n) from the anchors' weights to the bank's filters
    grouped: np.ndarray  # (1792 / _GROUP, padded n) all templates' counts/s in groups of channels
    ungrouping: np.ndarray  # (padded n,) the skewness over that in the groups

    def spanned(self, rates: np.ndarray) -> SpannedFilters:
        basis, expansion = self._span(rates)
        skewness = self.ungrouping * _grouped_skewness(self.grouped, rates)
        return SpannedFilters(basis, expansion, rates @ basis @ expansion, skewness)

    def means(self, rates: np.ndarray, spanned: SpannedFilters | None = None) -> Filters:
        basis, expansion = (spanned.basis, spanned.expansion) if spanned else self._span(rates)
        return make_filters(np.maximum(basis @ (expansion @ self.mix), 0), rates)

    def _span(self, rates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The anchors' filters, and their sums that give the bank's; all of unit variance."""
        basis = pad_to_row_width(signal_weights(self.anchors, rates))
        whitened = basis * np.sqrt(rates)[:, None]
        overlap = whitened.T @ whitened
        variance = np.sum(overlap @ self.expansion * self.expansion, axis=0)
        spread = np.sqrt(np.diag(overlap))
        basis /= spread
        return basis, self.expansion * spread[:, None] / np.sqrt(variance)


def length_groups(config: DetectConfig) -> list[list[int]]:
    """The boxes' lengths in ms, in the one or two groups that share a tuning."""
    lengths = [round(1000 * duration) for duration in config.durations]
    groups = ([n for n in lengths if n < SHORT], [n for n in lengths if n >= SHORT])
    return [group for group in groups if group]


def tune(bank: Bank, block: EventBlock, lengths: list[int], snr: float) -> Tuning:
    """Tune the bank to boxes of these ``lengths`` (ms), and to bursts of SNR ``snr`` in the block.

    The result is cached, so slides and later hours reuse it.
    """
    return _tune(bank, *_setting(block, lengths), snr)


def exact_filters(
    bank: Bank, block: EventBlock, lengths: list[int], snr: float, rates: np.ndarray
) -> SpannedFilters:
    """What ``tune(...).spanned(rates)`` stands in for."""
    filters = bank_filters(_signals(bank, *_setting(block, lengths), snr)[0], rates)
    return SpannedFilters(filters.weights, None, filters.level, filters.skewness)


def _setting(block: EventBlock, lengths: list[int]) -> tuple[bytes, tuple[int, ...], float]:
    typical = float(np.sqrt(lengths[0] * lengths[-1])) / 1000
    return np.asarray(block.edges, np.float64).tobytes(), block.detectors, typical


def _signals(
    bank: Bank, raw_edges: bytes, detectors: tuple[int, ...], duration: float, snr: float
) -> tuple[np.ndarray, np.ndarray]:
    """``threshold_signals`` on the typical background, and that background."""
    edges = np.frombuffer(raw_edges).reshape(N_DETECTORS, -1)
    used = np.repeat(np.isin(np.arange(N_DETECTORS), detectors), N_CHANNELS)
    rates = (used * typical_rates(edges).ravel()).astype(np.float32)
    return threshold_signals(bank.templates(edges), rates, duration, snr), rates


@functools.lru_cache(maxsize=12)
@kept_on_disk
def _tune(
    bank: Bank, raw_edges: bytes, detectors: tuple[int, ...], duration: float, snr: float
) -> Tuning:
    signals, rates = _signals(bank, raw_edges, detectors, duration, snr)
    used = rates > 0
    filters = bank_filters(signals, rates)
    whitened = filters.weights[used] * np.sqrt(rates[used])[:, None]
    overlap = whitened.T @ whitened
    chosen, expansion = _anchors(overlap)
    anchors = signals[:, chosen].copy()
    expansion /= np.sqrt(rates @ signal_weights(anchors, rates) ** 2)[:, None]
    grouped = signals.reshape(-1, _GROUP, signals.shape[1]).sum(axis=1)
    ungrouping = filters.skewness / _grouped_skewness(grouped, rates)
    return Tuning(*_means(overlap), anchors, expansion, grouped, ungrouping)


def _grouped_skewness(grouped: np.ndarray, rates: np.ndarray) -> np.ndarray:
    rates = rates.reshape(-1, _GROUP).sum(axis=1)
    weights = signal_weights(grouped, rates)
    powers = weights * weights
    variance = rates @ powers
    powers *= weights
    return np.asarray(rates @ powers / variance**1.5)


def _anchors(overlap: np.ndarray) -> tuple[list[int], np.ndarray]:
    """Take in turn the filter that lies furthest from the span of those taken (pivoted Cholesky).

    Returns them, padded to whole rows, and the coefficients (m, n) of every filter in them.
    """
    left, factor = np.ones(len(overlap)), np.zeros((_MOST_ANCHORS, len(overlap)))
    chosen: list[int] = []
    while (k := len(chosen)) < _MOST_ANCHORS and left.max() > _SPANNED:
        chosen.append(pivot := int(left.argmax()))
        factor[k] = (overlap[pivot] - factor[:k, pivot] @ factor[:k]) / np.sqrt(left[pivot])
        left -= factor[k] ** 2
    expansion = (np.linalg.inv(factor[:k, chosen]) @ factor[:k]).astype(np.float32)
    spare = -k % ROW_WIDTH
    return chosen + spare * chosen[:1], np.pad(expansion, [(0, spare), (0, 0)])


def _means(overlap: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Group the filters about ROW_WIDTH mean filters.

    Returns the matrix (n, ROW_WIDTH) that mixes the means, and each mean's worst correlation with a
    member of its group. The grouping is k-means with extra pull from the worst-served members.
    """
    nearest, seeds = overlap[0].copy(), [0]
    while len(seeds) < ROW_WIDTH:
        seeds.append(int(nearest.argmin()))
        np.maximum(nearest, overlap[seeds[-1]], out=nearest)

    members = np.arange(len(overlap))
    mix = np.zeros((len(overlap), ROW_WIDTH), np.float32)
    mix[seeds, np.arange(ROW_WIDTH)] = 1
    pull = np.ones(len(overlap), np.float32)
    for remaining in range(_ROUNDS, -1, -1):
        products = overlap @ mix
        match = products / np.sqrt(np.sum(mix * products, axis=0))
        group, best = match.argmax(1), match.max(1)
        if remaining:
            pull *= np.sqrt((1.02 - best) / np.mean(1.02 - best))
            mix[:, group] = 0
            mix[members, group] = pull
    worst = np.ones(ROW_WIDTH)
    np.minimum.at(worst, group, best)
    return mix, worst
