"""The plain records that workers return and the database stores.

Times are MET or seconds, angles degrees (J2000), energies keV. Unknown is ``None``, never NaN.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

Kind = Literal["search", "slide", "simulation", "injection"]


@dataclass(frozen=True)
class InputFile:
    """A file that was read, or that could not be."""

    location: str  # absolute path or URL
    content: str  # "tte", "poshist" or "trigdat"
    detector: int | None = None
    start: float | None = None
    stop: float | None = None
    size: int | None = None  # bytes as stored
    checksum: str | None = None  # "<algorithm>:<hex>" of the bytes as stored
    error: str | None = None  # why it is lost
    trigger_name: str | None = None  # trigdat only, like the two below
    trigger_met: float | None = None
    onboard_sigma: float | None = None


@dataclass(frozen=True)
class Loss:
    """Time that was not searched, in one detector or (``detector`` is None) at all."""

    start: float
    stop: float
    reason: str
    detector: int | None = None


@dataclass(frozen=True)
class Coverage:
    """A short piece of live time, and what could be seen in it."""

    start: float
    stop: float
    detectors: int  # bit mask
    earth_ra: float | None = None
    earth_dec: float | None = None
    earth_radius: float | None = None
    # 10-1000 keV erg/cm2/s that gives a 1 s Band(-1, -2.3, 230 keV) burst an ideal SNR of 7:
    # the median over the sky that the Earth does not hide.
    flux_limit: float | None = None


@dataclass(frozen=True)
class VetoStatistics:
    """Each test's statistic, in sigma; None where the data cannot support the test."""

    contaminant: float | None = None
    single_detector: float | None = None
    timing_glitch: float | None = None
    particle: float | None = None
    occultation: float | None = None


@dataclass(frozen=True)
class QuickLook:
    """The cheap estimates made alike for every passing trigger, of every kind."""

    epeak: float | None = None
    ra: float | None = None
    dec: float | None = None
    bayes_earth: float | None = None
    bayes_sun: float | None = None
    # ln of the box's likelihood ratio to noise, averaged over unocculted sky, spectrum, amplitude
    log_evidence: float | None = None
    no_position: str | None = None  # why `ra` and `dec` are None


@dataclass(frozen=True)
class Estimate:
    """A posterior median with its central 68% and 90% intervals."""

    value: float
    low: float
    high: float
    low90: float
    high90: float


@dataclass(frozen=True)
class SkyMap:
    """A multi-order HEALPix posterior, the systematic error included."""

    uniq: np.ndarray  # (n,) NUNIQ pixel numbers that tile the sky
    density: np.ndarray  # (n,) probability per steradian


@dataclass(frozen=True)
class Localisation:
    skymap: SkyMap
    ra: float
    dec: float
    area50: float  # deg2
    area90: float
    bayes_earth: float
    bayes_sun: float
    earth_ra: float
    earth_dec: float
    earth_radius: float
    sun_ra: float
    sun_dec: float


@dataclass(frozen=True)
class SpectralFit:
    """Band parameters and brightness, 10-1000 keV. A cut-off power law has a ``beta`` of -20."""

    epeak: Estimate
    alpha: Estimate
    beta: Estimate
    flux: Estimate  # erg/cm2/s
    fluence: Estimate  # erg/cm2
    quality: float | None = None  # the chance that a right model fits worse


@dataclass(frozen=True)
class TotalSpectrum:
    """The fits of all the emission that could be seen, from ``start`` to ``stop`` (MET)."""

    start: float
    stop: float
    band: SpectralFit
    cutoff: SpectralFit
    band_gain: float  # in 2 ln L, over the cut-off power law
    model: str  # "band" or "cutoff": the one that the data prefer
    fluence: float | None  # erg/cm2, with the faint tails; None if the data miss part of it
    fluence_error: float | None


@dataclass(frozen=True)
class Timing:
    """Durations and peak fluxes (10-1000 keV photons/cm2/s), with 1 sigma errors."""

    t50: float | None = None
    t50_error: float | None = None
    t90: float | None = None
    t90_error: float | None = None
    t90_start: float | None = None  # MET
    peak_flux: float | None = None  # in 64 ms
    peak_flux_error: float | None = None
    peak_flux_start: float | None = None  # MET
    peak_flux_256: float | None = None
    peak_flux_256_error: float | None = None
    peak_flux_1024: float | None = None
    peak_flux_1024_error: float | None = None


@dataclass(frozen=True)
class LightCurve:
    """Counts in equal bins. A detector that is not live has no counts and no background."""

    start: float
    width: float
    bands: np.ndarray  # (14, bands + 1) keV
    counts: np.ndarray  # (bins, 14, bands)
    background: np.ndarray  # (bins, 14, bands) expected counts
    exposure: np.ndarray  # (bins,) s


@dataclass(frozen=True)
class CountSpectrum:
    """Counts in the trigger's box, in groups of channels."""

    edges: np.ndarray  # (14, groups + 1) keV
    counts: np.ndarray  # (14, groups)
    background: np.ndarray  # (14, groups)
    model: np.ndarray | None  # (14, groups) the best fit's source counts


@dataclass(frozen=True)
class ChannelCounts:
    """Counts in every channel, summed over intervals. All are zero for a detector without data."""

    intervals: np.ndarray  # (n, 2) MET
    counts: np.ndarray  # (14, 128)
    background: np.ndarray  # (14, 128) expected counts
    livetime: np.ndarray  # (14,) s
    background_variance: float  # of that estimate, as a fraction of the Poisson variance


@dataclass(frozen=True)
class FitInputs:
    """What it takes to fit a candidate's spectrum again. Vectors are in the spacecraft frame."""

    edges: np.ndarray  # (14, 129) keV
    direction: np.ndarray  # (3,) to the source
    earth: np.ndarray | None  # (3,) to the Earth's centre
    trusted: np.ndarray  # (14, 128) the channels that the fit of the whole emission uses
    box: ChannelCounts
    total: ChannelCounts | None


@dataclass(frozen=True)
class Spacecraft:
    """Where Fermi was."""

    earth_ra: float  # the direction of the Earth's centre
    earth_dec: float
    since_saa: float | None = None  # s since it left the SAA; None without a poshist file
    since_saa_is_limit: bool = False  # the file begins that long before, and holds no passage


@dataclass(frozen=True)
class Details:
    """All that a candidate's page shows beyond the trigger itself."""

    light_curves: tuple[LightCurve, ...]  # finest first
    count_spectrum: CountSpectrum
    localisation: Localisation | None
    spectrum: SpectralFit | None  # in the box
    timing: Timing
    total: TotalSpectrum | None = None
    fit_inputs: FitInputs | None = None
    # The minutes around it. Details without this also have bins that start with the box.
    context: LightCurve | None = None
    spacecraft: Spacecraft | None = None


@dataclass(frozen=True)
class Trigger:
    """The loudest box and template among boxes that overlap in time."""

    met: float  # the box's centre
    duration: float
    snr: float  # drift-corrected and calibrated
    snr_raw: float  # the paper's statistic, before both
    template: int
    detectors: int  # bit mask of those searched
    drift_mean: float
    drift_sigma: float
    # The unbroken emission that the box belongs to: the box itself unless that lasts longer.
    emission_start: float
    emission_stop: float
    vetoes: VetoStatistics = VetoStatistics()
    vetoed_by: str | None = None  # the first test that failed: a field of VetoStatistics
    saturated: bool = False  # so bright that pile-up or lost telemetry distorts its numbers
    quick: QuickLook | None = None  # for every trigger that passed
    log_bayes: float | None = (
        None  # ln of the likelihood ratio to noise, averaged over all unknowns
    )
    details: Details | None = None  # for each search trigger that may be a candidate
    bgo_excess: np.ndarray | None = None  # (128,) counts, when one BGO alone made the trigger
    main_detector: int | None = None  # the one without which the least SNR is left
    # In place of `details`, for a loud vetoed trigger or a decoy of the blind review.
    exhibit: Details | None = None


@dataclass(frozen=True)
class Glimpse:
    """The data at the time of a catalog's event, and the loudest box near it."""

    met: float  # the event's
    snr: float | None  # None, like the next two, if no box reaches the least that is looked for
    box_met: float | None
    duration: float | None
    details: Details


@dataclass(frozen=True)
class Injection:
    """The truth about a burst that was added to the data."""

    met: float  # centre of the interval that holds its emission
    duration: float
    shape: str  # "box" or "pulse"
    ra: float | None  # None without attitude
    dec: float | None
    alpha: float
    beta: float
    epeak: float
    flux: float  # 10-1000 keV photons/cm2/s, averaged over `duration`
    fluence: float  # 10-1000 keV erg/cm2
    ideal_snr: float
    onboard_sigma: float | None  # the second-brightest NaI in the onboard model's best algorithm
    onboard_triggered: bool | None


@dataclass(frozen=True)
class Pass:
    """One search of one segment: as it is, or one slide, simulation or round of injections."""

    kind: Kind
    index: int  # 0 for the search itself; counts from 0 within the other kinds
    livetime: float
    triggers: tuple[Trigger, ...]
    injections: tuple[Injection, ...] = ()


@dataclass(frozen=True)
class SegmentResult:
    """What a worker returns. Coverage and losses come with the pass of kind ``search``."""

    index: int
    start: float
    stop: float
    mock: bool
    inputs: tuple[InputFile, ...]
    passes: tuple[Pass, ...]
    coverage: tuple[Coverage, ...] = ()
    losses: tuple[Loss, ...] = ()
    warnings: tuple[str, ...] = ()
    code_version: str | None = None  # the worker's, if it is not this process
    shower_share: float | None = None
    glimpses: tuple[Glimpse, ...] = ()
