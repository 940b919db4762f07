import numpy as np
import pytest
from scipy.optimize import minimize_scalar

from benchmarks.boxes import BACKGROUND, EDGES, mock_box
from shortlist.search.localize import kernels
from shortlist.search.localize.channels import COARSE, FINE, group, live_fraction
from shortlist.search.localize.grouped import group_counts
from shortlist.search.localize.likelihood import fit_between, fit_templates
from shortlist.search.localize.matrices import matrices_for
from shortlist.search.localize.priors import (
    FLUX_KNEE,
    SHORT_BURSTS,
    log_euclidean,
    log_marginal,
)
from shortlist.search.templates.response import fold
from shortlist.search.templates.response_energy import photon_vectors
from shortlist.search.templates.response_tables import triangles
from shortlist.search.templates.spectra import draw_spectra
from shortlist.search.templates.sphere import draw_directions
from tests.search.localize import oracle


def near_templates(rng, mock, n):
    """The true template, then ever worse ones."""
    true = group(mock.rates, FINE).ravel() / mock.flux
    spread = np.r_[0, np.geomspace(1e-3, 1, n - 1)][:, None]
    return (true * np.exp(spread * rng.normal(size=(n, len(true))))).astype(np.float32)


@pytest.mark.parametrize(("snr", "duration"), [(6, 0.003), (8, 3.6), (50, 0.1), (1000, 3.6)])
@pytest.mark.parametrize("detectors", [tuple(range(14)), (3, 12)])
def test_kernel_finds_the_maximum_that_scipy_finds(snr, duration, detectors):
    rng = np.random.default_rng(1)
    mock = mock_box(rng, snr, duration, detectors=detectors)
    box, templates = group_counts(mock.observation, FINE), near_templates(rng, mock, 12)
    fits = fit_templates(box, templates)
    for index, template in enumerate(templates.astype(float)):
        best = minimize_scalar(
            lambda a, t=template: -oracle.log_likelihood(box, t, a * mock.flux),
            bounds=(0, 5),
            options={"xatol": 1e-9},
        )
        assert fits.log_likelihood[index] == pytest.approx(-best.fun, abs=0.03)
        assert abs(fits.amplitude[index] - best.x * mock.flux) < 0.1 * fits.error[index]


def test_a_deficit_or_a_blind_template_has_no_amplitude():
    mock = mock_box(np.random.default_rng(2), 10)
    observation = mock.observation
    observation.counts[:] = observation.background // 2
    templates = np.array([group(mock.rates, FINE).ravel(), np.zeros(224)])
    fits = fit_templates(group_counts(observation, FINE), templates)
    np.testing.assert_allclose(fits.log_likelihood, 0, atol=0.01)
    np.testing.assert_array_equal(fits.amplitude, 0)
    assert np.isfinite(log_marginal(fits, 1.0)).all()
    assert (log_euclidean(fits, 1.0, 0.5) < 0.01).all()


def test_starting_from_a_neighbours_amplitude_changes_nothing():
    rng = np.random.default_rng(3)
    mock = mock_box(rng, 100)
    box, matrices = group_counts(mock.observation, FINE), matrices_for(EDGES, None)
    mix = photon_vectors(draw_spectra(rng, 8)) @ matrices.projection
    table = np.maximum(matrices.total.transpose(0, 2, 1) @ mix.T, 0)
    corners, weights = triangles(draw_directions(rng, 200))
    templates = np.einsum("pk,pkcs->psc", weights, table[corners]).reshape(-1, 224)
    np.testing.assert_allclose(
        fit_between(box, table, corners, weights).log_likelihood.ravel(),
        fit_templates(box, templates).log_likelihood,
        atol=0.05,
    )


@pytest.mark.parametrize(("snr", "duration"), [(7, 0.005), (7, 1.0), (30, 0.1)])
def test_amplitude_integrals_agree_with_quadrature(snr, duration):
    rng = np.random.default_rng(4)
    mock = mock_box(rng, snr, duration)
    box, templates = group_counts(mock.observation, FINE), near_templates(rng, mock, 6)
    fits = fit_templates(box, templates)
    amplitudes = mock.flux * np.geomspace(0.02, 5, 600)[:, None]
    knee = FLUX_KNEE / np.sqrt(duration)

    def euclidean(flux):
        return (1 + (flux / knee) ** 2) ** -1.25 / (1.19814 * knee)

    expected = oracle.log_integral(box, templates, amplitudes, euclidean)
    np.testing.assert_allclose(log_euclidean(fits, 1.0, duration), expected, atol=0.2)
    expected = oracle.log_integral(box, templates, amplitudes, lambda a: 1 / a)
    np.testing.assert_allclose(log_marginal(fits, 1.0), expected - np.log(2 * np.pi) / 2, atol=0.15)


def test_population_prior_is_normalised():
    density = SHORT_BURSTS.density(draw_spectra(np.random.default_rng(5), 100_000))
    assert abs(density.mean() - 1) < 2.58 * density.std() / np.sqrt(len(density))


def test_reduced_basis_reproduces_the_full_response():
    rng = np.random.default_rng(6)
    directions, spectra = draw_directions(rng, 200), draw_spectra(rng, 200)
    earth = draw_directions(rng, 1)[0]
    matrices = matrices_for(EDGES, earth)
    mix = photon_vectors(spectra) @ matrices.projection
    reduced = kernels.fold_pairs(
        matrices.total, *triangles(directions), np.arange(3 * len(mix)), mix
    )
    full = group(fold(directions, spectra, EDGES, earth), FINE).reshape(200, -1)
    noise = np.sqrt(group(BACKGROUND, FINE).ravel())
    error = np.linalg.norm((reduced - full) / noise, axis=1) / np.linalg.norm(full / noise, axis=1)
    assert np.median(error) < 1e-3
    assert error.max() < 0.01


@pytest.mark.parametrize("bounds", [FINE, COARSE])
def test_groups_are_sums_of_their_channels(bounds):
    values = np.random.default_rng(7).random((2, 14, 128))
    grouped = group(values, bounds)
    np.testing.assert_allclose(grouped[:, :12].sum(axis=-1), values[:, :12, 4:127].sum(axis=-1))
    assert grouped[1, 13, 1] == pytest.approx(values[1, 13, slice(*bounds[13, 1:3])].sum())


def test_the_quick_look_keeps_the_snr_of_a_hard_burst():
    directions = draw_directions(np.random.default_rng(8), 50)
    rates = fold(directions, np.tile([-0.5, -2.5, 600], (50, 1)), EDGES)
    kept = (group(rates, COARSE) ** 2 / group(BACKGROUND, COARSE)).sum(axis=(1, 2))
    assert (kept / (rates**2 / BACKGROUND).sum(axis=(1, 2))).min() > 0.9


def test_dead_time_of_ordinary_and_overflow_events():
    counts = np.zeros((14, 128))
    counts[0, 30], counts[0, 127] = 900, 100
    assert live_fraction(counts, 1.0)[0] == pytest.approx(0.99666)
