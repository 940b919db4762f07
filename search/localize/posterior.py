"""The joint posterior of direction and Band parameters, by sequential Monte Carlo.

A fixed grid of spectra is too coarse for a bright burst, whose Epeak is known to a few percent.
So a population of particles starts from the prior and follows the likelihood as it is switched on
in steps. The prior is isotropic, Earth included, and uniform in alpha, beta and ln Epeak. The
amplitude is integrated out. The likelihood is that of the paper's appendix E.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from shortlist.search.localize import kernels
from shortlist.search.localize.grouped import GroupedCounts
from shortlist.search.localize.likelihood import Fits, fit_templates, normalised, resample
from shortlist.search.localize.matrices import Matrices
from shortlist.search.localize.priors import log_marginal
from shortlist.search.templates.response_energy import (
    PHOTON_ENERGIES,
    on_photon_axis,
    photon_vectors,
)
from shortlist.search.templates.response_tables import triangles
from shortlist.search.templates.spectra import as_cutoff, band_shape, spectra_from_cube
from shortlist.search.templates.sphere import draw_directions

N_PARTICLES = 1024
# Below a ln L that an SNR of about 7 gives, the posterior is so wide that fewer particles map it.
FAINT_PARTICLES, FAINT_LIKELIHOOD = 320, 22.0
_SEED = 0  # fixed: the same counts always give the same numbers
_KEPT_SHARE = 0.5  # of the effective sample size, at each step of the likelihood's power
# With a third as many moves, the median's own quantile scatters by 0.1 in place of 0.02.
_MOVES = 3.0  # accepted per particle after each step
_FINAL_MOVES = 2.0  # between the copies of the population that are kept
_COPIES = 4
_MOST_SWEEPS = 40
_ENERGIES = PHOTON_ENERGIES.astype(np.float32)


@dataclass(frozen=True)
class Posterior:
    """Equally weighted samples, and the best fit among them."""

    directions: np.ndarray  # (n, 3) in the spacecraft frame
    spectra: np.ndarray  # (n, 3)
    flux: np.ndarray  # (n,) 10-1000 keV photons/cm2/s
    best_template: np.ndarray  # (channels,) counts/s per unit flux
    best_flux: float
    best_direction: np.ndarray  # (3,)
    best_log_likelihood: float
    parameters: int  # that were free, the flux included
    temperature: float  # the drift correction that was applied

    @property
    def is_faint(self) -> bool:
        return len(self.flux) < _COPIES * N_PARTICLES


@dataclass
class _Particles:
    directions: np.ndarray
    cube: np.ndarray  # spectra, as `spectra_from_cube` takes them
    log_weight: np.ndarray


def sample_posterior(
    box: GroupedCounts,
    matrices: Matrices,
    direction: np.ndarray | None = None,
    cutoff: bool = False,
) -> Posterior:
    """About 4,000 samples for counts in the ``FINE`` groups, or 1,300 if they are faint.

    A ``direction`` (3,) is held fixed. With ``cutoff`` the spectrum is a cut-off power law.
    """
    rng = np.random.default_rng(_SEED)
    directions, cube = draw_directions(rng, N_PARTICLES), rng.random((N_PARTICLES, 3))
    if direction is not None:
        directions[:] = direction  # steps are differences between particles, so it stays

    def to_spectra(cube: np.ndarray) -> np.ndarray:
        spectra = spectra_from_cube(cube)
        return as_cutoff(spectra) if cutoff else spectra

    fold = partial(templates_at, matrices) if direction is None else _fixed(matrices, direction)

    def log_weights(directions: np.ndarray, cube: np.ndarray) -> np.ndarray:
        templates = fold(directions, _shapes(to_spectra(cube)))
        return log_marginal(fit_templates(box, templates), temperature)

    templates = fold(directions, _shapes(to_spectra(cube)))
    fits = fit_templates(box, templates)
    template, amplitude = _best(templates, fits)
    temperature = box.temperature(amplitude * template * box.livetime)

    def move(particles: _Particles, power: float, wanted: float) -> None:
        accepted = 0.0
        for _ in range(_MOST_SWEEPS):
            accepted += _sweep(rng, particles, power, log_weights)
            if accepted >= wanted:
                return

    particles = _Particles(directions, cube, log_marginal(fits, temperature))
    is_faint = fits.log_likelihood.max() < FAINT_LIKELIHOOD
    power, count = 0.0, FAINT_PARTICLES if is_faint else N_PARTICLES
    while power < 1:
        step = _longest_step(particles.log_weight, 1 - power)
        kept = resample(normalised(step * particles.log_weight), count, rng.random())
        particles = _Particles(
            particles.directions[kept], particles.cube[kept], particles.log_weight[kept]
        )
        power = 1.0 if step == 1 - power else power + step
        move(particles, power, _MOVES)

    copies = [(particles.directions.copy(), particles.cube.copy())]
    while len(copies) < _COPIES:
        move(particles, 1.0, _FINAL_MOVES)
        copies.append((particles.directions.copy(), particles.cube.copy()))
    directions, cube = (np.concatenate(part) for part in zip(*copies, strict=True))
    spectra = to_spectra(cube)
    templates = fold(directions, photon_vectors(spectra))
    fits = fit_templates(box, templates)
    flux = np.abs(rng.normal(fits.amplitude, fits.error * np.sqrt(temperature)))
    return Posterior(
        directions,
        spectra,
        flux,
        *_best(templates, fits),
        best_direction=directions[fits.log_likelihood.argmax()],
        best_log_likelihood=float(fits.log_likelihood.max()),
        parameters=4 - cutoff + 2 * (direction is None),
        temperature=temperature,
    )


def _sweep(
    rng: np.random.Generator,
    particles: _Particles,
    power: float,
    log_weights: Callable[[np.ndarray, np.ndarray], np.ndarray],
) -> float:
    """One Metropolis step for every particle; returns the share that moved."""
    directions, cube = _propose(rng, particles)
    tried = np.flatnonzero(((cube >= 0) & (cube <= 1)).all(axis=1))
    log_weight = log_weights(directions[tried], cube[tried])
    better = power * (log_weight - particles.log_weight[tried]) > -rng.exponential(size=len(tried))
    moved = tried[better]
    particles.directions[moved] = directions[moved]
    particles.cube[moved] = cube[moved]
    particles.log_weight[moved] = log_weight[better]
    return len(moved) / len(cube)


def _propose(rng: np.random.Generator, particles: _Particles) -> tuple[np.ndarray, np.ndarray]:
    """Differential evolution: step by a share of the difference between two other particles.

    Swapping the two reverses the step, so the proposal is symmetric, and it follows the
    posterior's scale and correlations without tuning.
    """
    n = len(particles.cube)
    a, b = rng.integers(n, size=(2, n))
    share = rng.uniform(0.3, 1.0, size=(n, 1))
    cube = particles.cube + share * (particles.cube[a] - particles.cube[b])
    # On the sphere the step is a rotation, here in Cayley's form.
    axis = share / 2 * np.cross(particles.directions[b], particles.directions[a])
    turn = np.cross(axis, particles.directions)
    turn = 2 * (turn + np.cross(axis, turn)) / (1 + (axis**2).sum(axis=1, keepdims=True))
    return particles.directions + turn, cube


def _longest_step(log_weight: np.ndarray, limit: float) -> float:
    """The rise in the likelihood's power that keeps enough of the effective sample size."""
    step = limit
    while np.sum(normalised(step * log_weight) ** 2) * len(log_weight) * _KEPT_SHARE > 1:
        step *= 0.85
    return step


def _shapes(spectra: np.ndarray) -> np.ndarray:
    """Photon vectors of any norm, which the amplitude's prior does not depend on."""
    photons = on_photon_axis(band_shape(spectra.astype(np.float32), _ENERGIES))
    return photons / photons.max(axis=1, keepdims=True)


def templates_at(matrices: Matrices, directions: np.ndarray, photons: np.ndarray) -> np.ndarray:
    """Counts/s (n, channels) for pairs of ``directions`` (n, 3) and photon vectors (n, 96)."""
    mix = photons @ matrices.projection
    corners, weights = triangles(directions)
    order = np.argsort(corners.ravel().astype(np.int16), kind="stable")
    return np.maximum(kernels.fold_pairs(matrices.total, corners, weights, order, mix), 0)


def _fixed(matrices: Matrices, direction: np.ndarray) -> Callable[..., np.ndarray]:
    """``templates_at`` for pairs that all have this direction."""
    (corners,), (weights,) = triangles(direction)
    matrix = np.tensordot(weights, matrices.total[corners], 1)
    return lambda _, photons: np.maximum(photons @ matrices.projection @ matrix, 0)


def _best(templates: np.ndarray, fits: Fits) -> tuple[np.ndarray, float]:
    best = fits.log_likelihood.argmax()
    return templates[best].astype(float), float(fits.amplitude[best])
