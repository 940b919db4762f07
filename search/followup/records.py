"""What a follow-up is asked, and what it answers. Units are those of ``search.records``."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from shortlist.search.records import InputFile, Localisation, SkyMap, SpectralFit

State = Literal["complete", "no data", "no attitude", "occulted", "retracted"]
STATES = ("complete", "no data", "no attitude", "occulted", "retracted")

LIMIT_SPECTRA = ("soft", "normal", "hard")
LIMIT_DURATIONS = (0.128, 1.024, 8.192)  # s
LIMIT_ORDER = 5  # of the HEALPix map of limits: nside 32, or pixels of 1.8 degrees

DEFAULT_REACH = 30.0  # s searched on each side of the event
LONGEST_REACH = 1000.0
SHORTEST_WINDOW = 0.5  # s
DEFAULT_OFF_SOURCE = 30_000.0  # s
LONGEST_OFF_SOURCE = 10_000_000.0


@dataclass(frozen=True)
class OutsideEvent:
    """What another instrument saw. Without a sky map it may lie anywhere."""

    met: float | None = None
    name: str | None = None  # the one that its own instrument gave it
    skymap: SkyMap | None = None  # it need not tile the sky: what is left out has no probability
    ra: float | None = None  # these three only if the map was made from a position
    dec: float | None = None
    radius: float | None = None  # that holds 90%; None for an exact position
    distance: float | None = None  # luminosity distance, Mpc
    far: float | None = None  # its false-alarm rate, Hz
    is_gravitational_wave: bool = False
    is_retracted: bool = False
    is_test: bool = False  # the alert says that it is a test, a mock or an injection
    issued: float | None = None  # MET at which the alert was sent
    map_link: str | None = None  # where the alert says that its map is


@dataclass(frozen=True)
class SearchWindow:
    """The time that is searched around the event, and the most noise that it is compared with."""

    before: float = DEFAULT_REACH
    after: float = DEFAULT_REACH
    off_source: float = DEFAULT_OFF_SOURCE  # s, slides included

    def around(self, met: float) -> tuple[float, float]:
        return met - self.before, met + self.after


@dataclass(frozen=True)
class Rank:
    """How a candidate stands among the best candidates of windows of noise."""

    p_value: float
    is_limit: bool  # no window was as loud
    louder: int
    windows: int
    slid: int  # of those windows


@dataclass(frozen=True)
class FollowupCandidate:
    """A peak in the window that passed the vetoes."""

    met: float  # the centre of its best box
    duration: float
    emission_start: float
    emission_stop: float
    snr: float  # with the best template that the outside map allows
    log_bayes: float  # ln of the likelihood ratio of a burst at this peak to noise
    log_delay: float = 0.0  # the part of that which comes from the prior on its delay
    localisation: Localisation | None = None  # GBM's alone, without the outside map
    spectrum: SpectralFit | None = None
    overlap: float | None = None  # of that map with the outside one
    rank: Rank | None = None
    far: float | None = None  # Hz, in a search of the whole sky; only where `joint_far` needs it
    joint_far: float | None = None  # Hz
    joint_is_limit: bool | None = None
    joint_note: str | None = None  # why there is no joint rate, though the alert has a rate


@dataclass(frozen=True)
class VetoedPeak:
    met: float
    duration: float
    snr: float
    vetoed_by: str


@dataclass(frozen=True)
class UpperLimit:
    """Summaries of one map of limits, in 10-1000 keV erg/cm2/s."""

    spectrum: str
    duration: float
    flux: float | None  # the mean over the visible probability
    flux_90: float | None  # it holds over 90% of that
    luminosity: float | None  # erg/s in 1 keV to 10 MeV, from `flux`


@dataclass(frozen=True)
class FluxCurve:
    """The flux that a source in the outside map would need to give each bin's counts."""

    start: float  # MET
    width: float
    flux: np.ndarray  # (spectra, bins) 10-1000 keV erg/cm2/s; NaN where there are no data
    error: np.ndarray  # (spectra, bins) its scatter in noise


@dataclass(frozen=True)
class SignificanceGrid:
    """The highest SNR of any template, by duration and in equal steps across the window."""

    durations: np.ndarray  # (d,)
    snr: np.ndarray  # (d, columns); 0 where it is low, and NaN where there are no data


@dataclass(frozen=True)
class OffSource:
    """The best candidate of each window of noise."""

    log_bayes: np.ndarray  # (windows,); only estimated where it is far below the candidates'
    is_slid: np.ndarray  # (windows,)
    bright_events: int  # that were cut out of the data first


@dataclass(frozen=True)
class SkyState:
    """The Earth and the Sun at the event's time."""

    earth_ra: float
    earth_dec: float
    earth_radius: float
    sun_ra: float
    sun_dec: float


@dataclass(frozen=True)
class FollowupResult:
    """The answer. Unless it is complete, it has little but its reason."""

    state: State
    reason: str | None = None  # why it is not complete, or what part of the window it lacks
    is_waiting: bool = False  # files that may yet come would change it
    mock: bool = False
    visible: float | None = None  # the share of the probability that the Earth did not hide
    sky: SkyState | None = None
    livetime: float | None = None  # s of the window that were searched
    detectors: int | None = None  # bit mask
    candidates: tuple[FollowupCandidate, ...] = ()  # the best first
    vetoed: tuple[VetoedPeak, ...] = ()
    limits: tuple[UpperLimit, ...] = ()
    limit_maps: np.ndarray | None = None  # (spectra, durations, NESTED pixels); NaN where hidden
    curves: tuple[FluxCurve, ...] = ()  # widest bins first
    grid: SignificanceGrid | None = None
    off_source: OffSource | None = None
    inputs: tuple[InputFile, ...] = ()


@dataclass(frozen=True)
class Followup:
    """A question with its answer, as it is stored."""

    event: OutsideEvent
    window: SearchWindow
    result: FollowupResult
