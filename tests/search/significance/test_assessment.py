from dataclasses import replace

import numpy as np
import pytest

from shortlist.search.significance.assessment import EXTRAPOLATED, FEW_BACKGROUND, FEW_SIGNALS
from shortlist.search.significance.sample import Sample
from shortlist.search.significance.score import fit_noise
from shortlist.search.significance.signals import LIKE_NOISE
from tests.search.significance.made_up import CONFIG, joined, judged, noise, signals


def bursts(snr, duration=0.242):
    one = np.ones(len(snr))
    snr = np.array(snr, float)
    log_bayes = snr**2 / 2 - 6 * np.log(snr) + np.log(duration)
    return Sample(duration * one, snr, log_bayes, 300 * one, 0.1 * one, 0.1 * one)


@pytest.mark.parametrize("ranking", ["score", "snr"])
@pytest.mark.parametrize(("median", "power"), [(0.25, 4.0), (0.03, 4.0), (0.25, 2.5)])
def test_p_astro_is_calibrated_even_when_the_signals_do_not_follow_the_prior(
    ranking, median, power
):
    rng = np.random.default_rng(1)
    found = joined(noise(rng, 12_000), signals(rng, 3000, median, power))
    real = np.arange(len(found)) >= 12_000
    result = judged(found, noise(rng, 120_000), 10, ranking)
    p = result.p_astro
    for index in range(5):
        inside = np.minimum((5 * p).astype(int), 4) == index
        error = np.sqrt(np.sum(p[inside] * (1 - p[inside])))
        assert abs(real[inside].sum() - p[inside].sum()) < 2.576 * error
    assert result.signals[1] == pytest.approx(3000, abs=2.576 * np.sqrt(3000))
    assert result.signal_power == pytest.approx(power, abs=0.2)
    assert result.caveats == ()


def test_a_trigger_that_fits_no_signal_keeps_the_share_of_those_that_look_like_noise():
    rng = np.random.default_rng(7)
    unlike = replace(bursts([6.0], 0.003), log_bayes=np.array([-100.0]))
    found = joined(unlike, noise(rng, 400), signals(rng, 4000))
    p = judged(found, noise(rng, 4000), 10).p_astro[0]
    assert p / (1 - p) == pytest.approx(LIKE_NOISE * 4000 / 400, rel=0.2)


def test_the_interval_of_the_number_of_signals_covers():
    rng = np.random.default_rng(2)
    covered = 0
    for _ in range(80):
        found = joined(noise(rng, rng.poisson(100)), signals(rng, rng.poisson(15), power=2.8))
        low, _, high = judged(found, noise(rng, rng.poisson(1000)), 10).signals
        covered += low <= 15 <= high
    assert abs(covered - 72) <= 2.576 * np.sqrt(80 * 0.9 * 0.1)


def test_noise_alone_sums_to_almost_no_signal():
    rng = np.random.default_rng(3)
    sums = [judged(noise(rng, 300), noise(rng, 3000), 10).p_astro.sum() for _ in range(15)]
    assert np.median(sums) < 1


@pytest.mark.parametrize("events", [0, 3, 40])
def test_one_loud_burst_in_minutes_of_data_is_real_and_says_what_that_rests_on(events):
    result = judged(bursts([6.2, 22.0, 900.0], 0.009), noise(np.random.default_rng(4), events), 20)
    assert result.far_is_limit[1:].all()
    assert np.all(result.p_astro_low[1:] > 0.99)
    assert np.all((result.p_astro_low <= result.p_astro) & (result.p_astro <= result.p_astro_high))
    assert result.p_astro_note[1] == f"{EXTRAPOLATED} {FEW_BACKGROUND} {FEW_SIGNALS}"


def test_more_background_narrows_the_interval():
    rng = np.random.default_rng(5)
    found = joined(bursts([6.6], 0.03), noise(rng, 2000), signals(rng, 300))
    few, many = (judged(found, noise(rng, 200 * n), n / 10) for n in (1, 200))
    assert (many.p_astro_high - many.p_astro_low)[0] < 0.7 * (few.p_astro_high - few.p_astro_low)[0]


def test_the_same_candidate_is_likelier_real_where_signals_are_common():
    rng = np.random.default_rng(6)
    background, quiet = noise(rng, 20_000), joined(bursts([6.3]), noise(rng, 2000))
    skies = (joined(quiet, signals(rng, n, power=2.5)) for n in (20, 400))
    rare, common = (judged(sky, background, 10) for sky in skies)
    odds = [r.p_astro[0] / (1 - r.p_astro[0]) for r in (rare, common)]
    assert 10 < odds[1] / odds[0] < 40


def test_the_score_rises_with_snr_even_past_a_heavy_tail():
    rng = np.random.default_rng(7)
    background = joined(noise(rng, 3000), bursts([8, 9, 11, 15]))
    ladder = bursts(np.geomspace(6, 1000, 200))
    model = fit_noise(background, CONFIG)
    assert np.all(np.diff(model.score(ladder)) > 0)
    assert model.score(bursts([25]))[0] > model.score(background).max()


def test_a_band_with_a_heavy_tail_is_marked_down_and_no_other():
    rng = np.random.default_rng(8)
    clean = noise(rng, 5000)
    leaky = joined(clean, bursts(6 * (1 + rng.pareto(9, 200)), 0.004))
    probes = joined(bursts([8.0], 0.004), bursts([8.0], 0.441))
    change = fit_noise(leaky, CONFIG).score(probes) - fit_noise(clean, CONFIG).score(probes)
    assert change[0] < -4
    assert abs(change[1]) < 0.5


def test_the_score_recovers_more_signals_than_the_snr_at_one_false_alarm_rate():
    rng = np.random.default_rng(9)
    background, real = noise(rng, 20_000), signals(rng, 3000)
    score = fit_noise(background, CONFIG).score
    by_score = np.sum(score(real) > np.sort(score(background))[-100])
    assert by_score > 1.15 * np.sum(real.snr > np.sort(background.snr)[-100])


def test_a_loud_flash_that_fits_no_burst_is_still_real():
    flash = replace(bursts([14.0], 0.003), log_bayes=np.array([-50.0]), bayes_earth=np.array([1e9]))
    unknown = replace(bursts([14.0]), log_bayes=np.array([np.nan]), epeak=np.array([np.nan]))
    result = judged(joined(flash, unknown), noise(np.random.default_rng(10), 500), 20)
    assert np.all(result.p_astro > 0.999)
    assert result.far_is_limit.all()
