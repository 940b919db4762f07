"""The detection bank: Band spectra and directions, thinned by random placement."""

from __future__ import annotations

import functools
import hashlib
import json
import logging
import zipfile
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np

from shortlist.search.config.detect import BankConfig
from shortlist.search.data.typical import typical_edges, typical_rates
from shortlist.search.derived import kept_on_disk
from shortlist.search.errors import InstallationError
from shortlist.search.files import replacing
from shortlist.search.home import home
from shortlist.search.stats.matched_filter import threshold_amplitudes
from shortlist.search.templates.response import fold
from shortlist.search.templates.spectra import draw_spectra
from shortlist.search.templates.sphere import fibonacci_sphere
from shortlist.search.threads import one_thread

log = logging.getLogger(__name__)

DEFAULT_BANK_FILE = Path(__file__).parent / "tables" / "default_bank.npz"
FORMAT = 1  # raise it when the same settings would give another bank
PLACEMENT_DURATION = 0.1  # s, the middle of the searched range in the logarithm
PLACEMENT_SNR = 7.0
_BATCH = 500
_UNREADABLE = (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile)


@dataclass(frozen=True, eq=False)
class Bank:
    """Templates as parameters. Their counts depend on the channel edges of the data."""

    directions: np.ndarray  # (n, 3) unit vectors in the spacecraft frame
    spectra: np.ndarray  # (n, 3) alpha, beta, Epeak

    def __len__(self) -> int:
        return len(self.spectra)

    def __hash__(self) -> int:
        return hash(self.digest)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Bank) and self.digest == other.digest

    @functools.cached_property
    def digest(self) -> str:
        """SHA-256 of the parameters, as 32-bit numbers."""
        values = np.hstack([self.directions, self.spectra]).astype("<f4")
        return hashlib.sha256(values.tobytes()).hexdigest()

    def templates(self, edges: np.ndarray) -> np.ndarray:
        """Counts/s (n, 1792) per unit photon flux, for channel edges (14, 129). Read-only."""
        return _folded(self, np.asarray(edges, np.float64).tobytes())


@functools.lru_cache(maxsize=2)
@kept_on_disk
def _folded(bank: Bank, edges: bytes) -> np.ndarray:
    templates = flat_templates(bank.directions, bank.spectra, np.frombuffer(edges).reshape(14, -1))
    templates.flags.writeable = False
    return templates


def flat_templates(directions: np.ndarray, spectra: np.ndarray, edges: np.ndarray) -> np.ndarray:
    """Direct responses (n, 1792), floored so that no set of detectors makes one vanish."""
    counts = fold(directions, spectra, edges).reshape(len(spectra), -1)
    return np.asarray(np.maximum(counts, 1e-9 * counts.max(1, keepdims=True)), np.float32)


def match_vectors(templates: np.ndarray, background: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Rows such that ``signals @ filters.T`` is the match (the paper's eq. 3) of each pair.

    M(T, T') is the SNR of T filtered with the weights of T', over that with its own, both at the
    threshold amplitude. ``background`` (channels,) is expected counts.
    """
    signals = threshold_amplitudes(templates, background, PLACEMENT_SNR)[:, None] * templates
    filters = np.log1p(signals / background)
    filters /= np.sqrt(filters**2 @ background)[:, None]
    return signals / np.sum(signals * filters, axis=1, keepdims=True), filters


@one_thread()
def build_bank(config: BankConfig) -> Bank:
    """Offer random templates in turn, and keep one when no kept one matches it well enough."""
    rng = np.random.default_rng(config.seed)
    directions = rng.permutation(fibonacci_sphere(config.proposals))
    spectra = draw_spectra(rng, config.proposals)
    edges = typical_edges()
    background = (PLACEMENT_DURATION * typical_rates(edges)).ravel().astype(np.float32)
    kept: list[int] = []
    kept_filters = np.empty((0, len(background)), np.float32)
    for first in range(0, config.proposals, _BATCH):
        batch = slice(first, first + _BATCH)
        templates = flat_templates(directions[batch], spectra[batch], edges)
        signals, filters = match_vectors(templates, background)
        best = (signals @ kept_filters.T).max(1, initial=0)
        added = []
        for i in np.flatnonzero(best < config.min_match).tolist():
            if best[i] < config.min_match:
                added.append(i)
                best = np.maximum(best, signals @ filters[i])
        kept += [first + i for i in added]
        kept_filters = np.vstack([kept_filters, filters[added]])
        if (done := first + len(signals)) % (10 * _BATCH) == 0:
            log.info("Template bank: %d of %d offered, %d kept", done, config.proposals, len(kept))
    return Bank(directions[kept], spectra[kept])


def load_bank(config: BankConfig) -> Bank:
    """The bank for these settings.

    The default one comes with the package, because the placement compares rounded sums with a
    threshold and so differs between processors. Another is built on first use, and then read from
    ``SHORTLIST_HOME``.
    """
    return _default_bank() if config == BankConfig() else _cached(config, _cache_file(config))


def find_bank(config: BankConfig, digest: str) -> Bank | None:
    """The very bank that a run began with, or None if this machine neither has nor builds it."""
    if config == BankConfig() and _default_bank().digest == digest:
        return _default_bank()
    for path in sorted(_cache_file(config).parent.glob("*.npz")):
        with suppress(*_UNREADABLE):
            if (bank := _read(path)).digest == digest:
                return bank
    bank = _cached(config, _cache_file(config))
    return bank if bank.digest == digest else None


def _cache_file(config: BankConfig) -> Path:
    key = hashlib.sha256(json.dumps([FORMAT, asdict(config)]).encode()).hexdigest()[:16]
    return home() / "banks" / f"detection-{key}.npz"


def _read(path: Path) -> Bank:
    with path.open("rb") as file, np.load(file) as stored:
        return Bank(stored["directions"], stored["spectra"])


@functools.cache
def _default_bank() -> Bank:
    try:
        return _read(DEFAULT_BANK_FILE)
    except _UNREADABLE as error:
        raise InstallationError(DEFAULT_BANK_FILE, error) from error


@functools.lru_cache(maxsize=4)
def _cached(config: BankConfig, path: Path) -> Bank:
    try:
        return _read(path)
    except _UNREADABLE:
        log.info("Building the template bank; later searches reuse it")
    bank = build_bank(config)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as file:
            np.savez(file, directions=bank.directions, spectra=bank.spectra)
    except OSError as error:
        log.warning("The template bank could not be saved in %s: %s", path.parent, error.strerror)
    return bank
