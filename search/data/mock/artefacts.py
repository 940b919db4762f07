"""Mock events that pass a matched filter but are not bursts.

Their shapes are drawn here and not taken from the vetoes, which would then be tested on their own
templates.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable

import numpy as np

from search.data.detectors import N_CHANNELS, N_NAI
from search.data.mock.bursts import burst, open_direction, point_source
from search.data.mock.transients import Scene, Transient, Truth
from search.errors import ShortlistError
from search.significance.profiles import best_snr, flux_for_snr
from search.templates.response import fold_grid
from search.templates.sphere import angle_between, fibonacci_sphere, frame_about

_CHANNELS = np.arange(N_CHANNELS)
STEP_BOX = 3.606  # s; a step's SNR is that of its full height in the search's longest box
_STEP_STAYS, _STEP_FADES = 100.0, 400.0  # s


def artefact(
    kind: str, scene: Scene, rng: np.random.Generator, snr: float, duration: float | None = None
) -> Transient:
    """One of `ARTEFACTS` with an ideal ``snr``; its duration is drawn unless it is given."""
    build, durations = _KINDS[kind]
    drawn = float(np.exp(rng.uniform(*np.log(durations))))
    return build(scene, rng, snr, drawn if duration is None else duration)


def sun_is_up(scene: Scene) -> bool:
    """Whether the Sun is well clear of the Earth."""
    if scene.pointing is None:
        return False
    sun = scene.pointing.to_spacecraft(*scene.pointing.sun_radec)
    return bool(angle_between(sun, scene.pointing.earth) > scene.pointing.earth_radius + 3)


def _scaled(
    kind: str, scene: Scene, pattern: np.ndarray, snr: float, duration: float, shape: str = "box"
) -> Transient:
    """Counts in the proportions of ``pattern`` (14, 128)."""
    rates = pattern * (100 / pattern.sum())
    rates *= flux_for_snr(snr, shape, duration, rates, scene.background)
    struck = np.flatnonzero(rates.any(axis=1))
    ideal = best_snr(shape, duration, rates, scene.background)
    detector = int(struck[0]) if len(struck) == 1 else None
    truth = Truth(kind, scene.met, duration, ideal, shape=shape, detector=detector)
    return Transient.shaped(truth, rates)


def _in_one(scene: Scene, rng: np.random.Generator, bgo: bool, channels: np.ndarray) -> np.ndarray:
    choices = scene.detectors[(scene.detectors >= N_NAI) == bgo]
    if not len(choices):
        raise ShortlistError(f"a spike needs a live {'BGO' if bgo else 'NaI'} detector; add one")
    pattern = np.zeros_like(scene.background)
    pattern[rng.choice(choices)] = channels
    return pattern


def _nai_spike(scene: Scene, rng: np.random.Generator, snr: float, duration: float) -> Transient:
    """Phosphorescence after a cosmic ray: the lowest channels, with a tail up to channel 10."""
    core = np.exp(-0.5 * ((_CHANNELS - rng.uniform(0, 2)) / rng.uniform(0.7, 1.5)) ** 2)
    tail = rng.uniform(0, 0.3) * np.exp(-_CHANNELS / 3)
    pattern = _in_one(scene, rng, False, (core + tail) * (_CHANNELS <= 10))
    return _scaled("nai_spike", scene, pattern, snr, duration, "pulse")


def _bgo_spike(scene: Scene, rng: np.random.Generator, snr: float, duration: float) -> Transient:
    channels = np.exp(-_CHANNELS / rng.uniform(1, 6))
    return _scaled("bgo_spike", scene, _in_one(scene, rng, True, channels), snr, duration)


def _single_detector(
    scene: Scene, rng: np.random.Generator, snr: float, duration: float
) -> Transient:
    """What a burst leaves in its brightest detector, as in slid data."""
    rates = burst(scene, rng, duration, flux=1.0).rates
    live = scene.detectors
    brightest = live[np.argmax(np.sum(rates[live] ** 2 / scene.background[live], axis=1))]
    pattern = np.zeros_like(rates)
    pattern[brightest] = rates[brightest]
    return _scaled("single_detector", scene, pattern, snr, duration)


def _timing_glitch(
    scene: Scene, rng: np.random.Generator, snr: float, duration: float
) -> Transient:
    """Background with the wrong time tags. The hole that it came from can be an hour away."""
    return _scaled("timing_glitch", scene, scene.background, snr, duration)


def _particle(scene: Scene, rng: np.random.Generator, snr: float, duration: float) -> Transient:
    """Bremsstrahlung from all around, which every NaI detector sees alike to 5%."""
    spectrum = np.array([[rng.uniform(-1.4, -0.8), -3.0, np.exp(rng.uniform(4, 6.5))]])
    pattern = fold_grid(fibonacci_sphere(48), spectrum, scene.edges)[:, 0].mean(axis=0, dtype=float)
    pattern[:N_NAI] = pattern[:N_NAI].mean(axis=0) * rng.normal(1, 0.05, (N_NAI, 1))
    return _scaled("particle", scene, pattern, snr, duration)


def _occultation(scene: Scene, rng: np.random.Generator, snr: float, duration: float) -> Transient:
    """A steady source that rises or sets in ``duration``. Its other end is too slow to trigger."""
    spectrum = (-1.5, rng.uniform(-3.5, -2.1), rng.uniform(20, 60))
    limb = scene.pointing.earth_radius + 1 if scene.pointing else 0
    direction = _around_nadir(scene, rng, limb)
    step = point_source("occultation", scene, direction, spectrum, "box", STEP_BOX, snr=snr)
    offsets = np.array([-duration / 2, duration / 2, _STEP_STAYS, _STEP_STAYS + _STEP_FADES])
    heights = np.array([0.0, 1.0, 1.0, 0.0])
    rising = rng.random() < 0.5
    if not rising:
        offsets, heights = -offsets[::-1], heights[::-1]
    shape = "rising" if rising else "setting"
    truth = dataclasses.replace(step.truth, duration=duration, shape=shape, fluence=None)
    return Transient(truth, offsets, heights, step.rates)


def _flash(scene: Scene, rng: np.random.Generator, snr: float, duration: float) -> Transient:
    """A terrestrial gamma-ray flash: very hard, from a storm within 50 degrees of the nadir."""
    direction = _around_nadir(scene, rng, 50 * np.sqrt(rng.random()))
    return point_source("flash", scene, direction, (-0.8, -2.5, 3000), "box", duration, snr=snr)


def _flare(scene: Scene, rng: np.random.Generator, snr: float, duration: float) -> Transient:
    if scene.pointing is None or not sun_is_up(scene):
        raise ShortlistError("a solar flare needs the Sun in view; choose another time")
    sun = scene.pointing.to_spacecraft(*scene.pointing.sun_radec)
    spectrum = (-1.4, rng.uniform(-5, -3.5), rng.uniform(10, 20))
    return point_source("flare", scene, sun, spectrum, "pulse", duration, snr=snr)


def _around_nadir(scene: Scene, rng: np.random.Generator, degrees: float) -> np.ndarray:
    """A direction that far from the Earth's centre; any direction without attitude."""
    if scene.pointing is None:
        return open_direction(scene, rng)
    zenith, azimuth = np.radians(degrees), rng.uniform(0, 2 * np.pi)
    local = np.append(np.sin(zenith) * np.array([np.cos(azimuth), np.sin(azimuth)]), np.cos(zenith))
    return np.asarray(local @ frame_about(scene.pointing.earth))


# Each kind's builder, and the range in s of its log-uniform durations.
_KINDS: dict[
    str, tuple[Callable[[Scene, np.random.Generator, float, float], Transient], tuple[float, float]]
] = {
    "nai_spike": (_nai_spike, (0.005, 0.3)),
    "bgo_spike": (_bgo_spike, (0.003, 0.3)),
    "single_detector": (_single_detector, (0.01, 2.0)),
    "timing_glitch": (_timing_glitch, (0.02, 0.5)),
    "particle": (_particle, (0.05, 3.6)),
    "occultation": (_occultation, (1.0, 8.0)),
    "flash": (_flash, (0.0002, 0.001)),
    "flare": (_flare, (4.0, 20.0)),
}
ARTEFACTS = tuple(_KINDS)
