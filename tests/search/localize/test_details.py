import dataclasses
import pickle
from dataclasses import replace

import healpy
import numpy as np
import pytest
from scipy import stats
from scipy.stats import qmc

from benchmarks.boxes import box_binner, mock_box, random_pointing
from benchmarks.localisation_pp import run_trial
from shortlist.search.config.localize import LocalizeConfig
from shortlist.search.localize.channels import FINE
from shortlist.search.localize.details import describe
from shortlist.search.localize.grouped import group_counts
from shortlist.search.localize.healpix import credible_level, rasterize
from shortlist.search.localize.likelihood import fit_table, normalised
from shortlist.search.localize.priors import log_marginal
from shortlist.search.localize.quick import quick_look
from shortlist.search.templates.spectra import TYPICAL_SPECTRUM, energy_flux, spectra_from_cube
from tests.search.localize import oracle

DEFAULT, STATISTICAL = LocalizeConfig(), LocalizeConfig(systematic=False)


def fit(mock, config=DEFAULT, **changes):
    box = replace(mock.observation, **changes)
    emission = (box.met - box.duration / 2, box.met + box.duration / 2)
    return describe(box, box_binner(np.random.default_rng(0), mock), emission, config)


def numbers(value):
    """Every number and array inside nested records."""
    if dataclasses.is_dataclass(value):
        value = tuple(vars(value).values())
    if isinstance(value, tuple):
        return [number for item in value for number in numbers(item)]
    return [] if value is None or isinstance(value, str) else [value]


def test_posterior_agrees_with_a_brute_force_grid():
    mock = mock_box(np.random.default_rng(1), 9, spectrum=TYPICAL_SPECTRUM)
    observation, box = mock.observation, group_counts(mock.observation, FINE)
    directions = np.column_stack(healpy.pix2vec(8, np.arange(768), nest=True))
    directions = directions @ observation.pointing.rotation
    spectra = spectra_from_cube(qmc.Sobol(3, seed=1).random(2048))
    terms = []
    for part in np.split(spectra, 8):
        table = oracle.grid_templates(observation, FINE, directions, part).transpose(0, 2, 1)
        terms.append(log_marginal(fit_table(box, np.ascontiguousarray(table)), 1.0))
    posterior = normalised(np.hstack(terms))

    details = fit(mock, STATISTICAL)
    misplaced = np.abs(rasterize(details.localisation.skymap, 8) - posterior.sum(axis=1)).sum() / 2
    assert misplaced < 0.06
    for name, values in zip(("alpha", "beta", "epeak"), spectra.T, strict=True):
        estimate = getattr(details.spectrum, name)
        quantiles = [estimate.low90, estimate.low, estimate.value, estimate.high, estimate.high90]
        below = [posterior[:, values < quantile].sum() for quantile in quantiles]
        np.testing.assert_allclose(below, [0.05, 0.159, 0.5, 0.841, 0.95], atol=0.05)


def test_regions_and_intervals_cover():
    """A small version of benchmarks/localisation_pp.py."""
    rng = np.random.default_rng(2)
    trials = [run_trial(rng, (10, 50)) for _ in range(16)]
    for levels in ([t.sky_level for t in trials], [t.epeak_level for t in trials]):
        assert stats.kstest(levels, "uniform").pvalue > 0.01
    assert stats.spearmanr([t.snr for t in trials], [t.area90 for t in trials]).statistic < -0.4


def test_a_very_bright_burst_is_resolved_and_corrected_for_dead_time():
    mock = mock_box(np.random.default_rng(3), 500, 0.5, spectrum=TYPICAL_SPECTRUM)
    assert mock.observation.counts.sum(axis=1).max() / 0.5 * 2.6e-6 > 0.05
    details = fit(mock, STATISTICAL)
    place, spectrum = details.localisation, details.spectrum
    assert place.area90 < 4
    assert credible_level(place.skymap, mock.ra, mock.dec) < 0.999
    assert place.skymap.uniq.nbytes + place.skymap.density.nbytes < 100_000
    assert spectrum.epeak.value == pytest.approx(230, rel=0.04)
    flux = mock.flux * energy_flux(mock.spectrum)[0]
    assert spectrum.flux.value == pytest.approx(flux, rel=0.02)
    assert spectrum.fluence.value == pytest.approx(flux / 2, rel=0.02)
    counts = details.count_spectrum
    expected = counts.background + counts.model
    assert stats.chi2.sf(((counts.counts - expected) ** 2 / expected).sum(), 224 - 6) > 0.01


@pytest.mark.parametrize("origin", ["earth", "sun", "sky"])
def test_bayes_factors_name_the_origin(origin):
    rng = np.random.default_rng(4)
    pointing = random_pointing(rng)
    sun = pointing.to_spacecraft(*pointing.sun_radec)
    # With the Sun 90 degrees from the Earth's centre, the zenith is far from both.
    nadir = np.cross(sun, [0, 0, 1]) / np.linalg.norm(np.cross(sun, [0, 0, 1]))
    pointing = replace(pointing, position=-6.91e6 * pointing.rotation @ nadir)
    direction, spectrum, duration = {
        "earth": (nadir, (-1.0, -2.0, 3000.0), 0.003),
        "sun": (sun, (-1.0, -4.0, 15.0), 2.0),
        "sky": (-nadir, TYPICAL_SPECTRUM, 0.5),
    }[origin]
    mock = mock_box(rng, 40, duration, pointing=pointing, direction=direction, spectrum=spectrum)
    for result in (fit(mock).localisation, quick_look(mock.observation, DEFAULT)):
        assert (result.bayes_earth > 1) == (origin == "earth")
        assert (result.bayes_sun > 1) == (origin == "sun")
        assert min(result.bayes_earth, result.bayes_sun) > 0


def test_bayes_factors_are_the_mass_ratios_of_the_stored_map():
    rng = np.random.default_rng(5)
    pointing = random_pointing(rng)
    sun = pointing.to_spacecraft(*pointing.sun_radec)
    nadir = 0.25 * sun + 0.968 * np.cross(sun, [0, 0, 1]) / np.linalg.norm(np.cross(sun, [0, 0, 1]))
    pointing = replace(pointing, position=-6.91e6 * pointing.rotation @ nadir)
    mock = mock_box(rng, 12, pointing=pointing, direction=sun, spectrum=TYPICAL_SPECTRUM)
    place = fit(mock).localisation
    masses = rasterize(place.skymap, 128)

    def disc(ra, dec, radius):
        centre = healpy.ang2vec(ra, dec, lonlat=True)
        return set(healpy.query_disc(128, centre, np.radians(radius), nest=True))

    earth = disc(place.earth_ra, place.earth_dec, place.earth_radius)
    on_earth = masses[list(earth)].sum()
    on_sun = masses[list(disc(place.sun_ra, place.sun_dec, 10) - earth)].sum()
    assert min(on_earth, on_sun) > 0.01
    assert place.bayes_earth == pytest.approx(on_earth / (1 - on_earth - on_sun), rel=0.1)
    assert place.bayes_sun == pytest.approx(on_sun / (1 - on_earth - on_sun), rel=0.1)


def test_without_pointing_there_is_a_spectrum_but_no_map():
    details = fit(mock_box(np.random.default_rng(6), 30, spectrum=TYPICAL_SPECTRUM), pointing=None)
    assert details.localisation is None
    assert 130 < details.spectrum.epeak.value < 400


@pytest.mark.parametrize("detectors", [(0, 1), (3, 12), (12, 13)])
@pytest.mark.parametrize(("snr", "duration"), [(0.1, 0.001), (300, 0.003)])
def test_few_detectors_and_extreme_counts_give_finite_numbers(detectors, snr, duration):
    mock = mock_box(np.random.default_rng(7), snr, duration, detectors=detectors)
    details = fit(mock)
    assert all(np.isfinite(value).all() for value in numbers(details))
    dead = [d for d in range(14) if d not in detectors]
    for record in (*details.light_curves, details.count_spectrum):
        assert not record.counts[..., dead, :].any() and not record.background[..., dead, :].any()


def test_the_same_counts_give_the_same_bytes():
    mock = mock_box(np.random.default_rng(8), 12)
    assert pickle.dumps(fit(mock)) == pickle.dumps(fit(mock))


@pytest.mark.parametrize("duration", [0.003, 0.327, 3.606])
def test_light_curves_hold_the_events(duration):
    rng = np.random.default_rng(9)
    mock = mock_box(rng, 20, duration)
    binner, met = box_binner(rng, mock), mock.observation.met
    emission = (met - duration / 2, met + duration / 2)
    curves = describe(
        replace(mock.observation, pointing=None), binner, emission, DEFAULT
    ).light_curves
    assert [curve.width for curve in curves] == sorted({curve.width for curve in curves})
    assert curves[0].width < duration and curves[-1].width * len(curves[-1].counts) >= 32
    for curve in curves:
        whole = binner(curve.start + curve.width * np.array([0, len(curve.counts)]))
        assert curve.counts.sum() == whole.counts[..., 4:127].sum()
        assert curve.background.sum() == pytest.approx(whole.background[..., 4:127].sum(), rel=2e-4)
        np.testing.assert_allclose(curve.bands[0], [8.2, 25, 50, 300, 1000], rtol=0.04)
        steps = curve.start / curve.width  # the bins do not follow the box
        assert steps == pytest.approx(round(steps), abs=1e-3)


def test_the_systematic_error_follows_the_length_of_the_emission_and_not_of_the_box():
    rng = np.random.default_rng(20)
    pointing = random_pointing(rng)
    mock = mock_box(rng, 300, 0.5, pointing=pointing, direction=-pointing.earth)
    config = LocalizeConfig(systematic_short=(10.0, 10.0, 1.0), systematic_long=(3.0, 3.0, 1.0))
    met = mock.observation.met
    for seconds, sigma in [(0.5, 10), (6, 3)]:
        emission = (met - seconds / 2, met + seconds / 2)
        details = describe(mock.observation, box_binner(rng, mock), emission, config)
        gaussian = 2 * np.pi * sigma**2 * np.log(10)
        assert details.localisation.area90 == pytest.approx(gaussian, rel=0.15)
