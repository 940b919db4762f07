"""The targeted search and its limits, on segments in memory."""

from dataclasses import replace
from itertools import islice

import healpy
import numpy as np
import pytest
from scipy.optimize import brentq

from benchmarks import followup_data, followup_limits, gaussian_search
from shortlist import read_segment
from shortlist.search.config import Config
from shortlist.search.data.attitude import to_angles
from shortlist.search.data.exposure import bin_detector, dead_time
from shortlist.search.data.intervals import Intervals
from shortlist.search.followup.alerts import at_position
from shortlist.search.followup.analysis import follow_up, open_window
from shortlist.search.followup.fluxes import STANDARD_SPECTRA
from shortlist.search.followup.limits import PIXELS, SHAPE, summarise_limits
from shortlist.search.followup.off_source import noise_windows
from shortlist.search.followup.on_source import judge_window, window_parts
from shortlist.search.followup.records import OutsideEvent, SearchWindow
from shortlist.search.followup.regions import circle, samples
from shortlist.search.followup.sightlines import Piece
from shortlist.search.followup.statistic import best_of_window
from shortlist.search.mock.artefacts import artefact
from shortlist.search.mock.background import mock_segment, true_rates
from shortlist.search.mock.bursts import burst
from shortlist.search.mock.transients import add_transients, instrument_at
from shortlist.search.templates.bank import load_bank
from shortlist.search.templates.response import fold
from shortlist.search.templates.spectra import energy_flux
from tests.followed_up import elsewhere

CONFIG = Config()
NARROW = SearchWindow(5, 5, 1000)
TYPICAL = (-0.5, -2.6, 450)


@pytest.fixture(scope="module")
def noise():
    return mock_segment(400, 14)


def zenith(segment, met):
    return tuple(map(float, to_angles(segment.attitude.at(met).position)))


def peaks_of(segment, event, window=NARROW):
    _, pieces = open_window(segment, event, window, CONFIG)
    return judge_window(
        *window_parts(segment, event.met, pieces, CONFIG, load_bank(CONFIG.bank)), CONFIG
    )


def test_faint_bursts_pass_the_vetoes_and_favour_their_own_direction(noise):
    rng, times = np.random.default_rng(1), noise.start + np.arange(60, 350, 24)
    places = [followup_data.open_point(t, noise.attitude.at(t), rng) for t in times]
    bursts = [
        burst(instrument_at(noise, e.met), rng, 0.3, snr=6.5, radec=(e.ra, e.dec), spectrum=TYPICAL)
        for e in places
    ]
    data, gains = add_transients(noise, bursts, rng), []
    for event in places:
        (known, *_), vetoed = peaks_of(data, event)
        assert (
            not vetoed and abs(known.peak.context.block.origin + known.peak.time - event.met) < 0.3
        )
        gains.append(known.log_bayes - peaks_of(data, OutsideEvent(event.met))[0][0].log_bayes)
    # The gain is about ln of the open sky over the burst's own 90% region, of some 6,000 deg2.
    assert np.mean(gains) == pytest.approx(np.log(28_700 / 6000), abs=1)


@pytest.mark.parametrize(
    ("kind", "snr", "tests"),
    [
        ("single_detector", 9, {"single_detector", "contaminant"}),
        ("particle", 25, {"particle", "timing_glitch"}),
    ],
)
def test_an_artefact_makes_no_candidate(noise, kind, snr, tests):
    rng, met = np.random.default_rng(2), noise.start + 200
    data = add_transients(noise, [artefact(kind, instrument_at(noise, met), rng, snr)], rng)
    passed, vetoed = peaks_of(data, OutsideEvent(met))
    assert vetoed[0].vetoed_by in tests
    assert all(each.log_bayes < 1 for each in passed)


def test_the_same_seconds_rank_alike_on_and_off_source(noise):
    """That is what makes the p-value uniform. The benchmark's baseline must see a burst too."""
    met, bank = noise.start + 200, load_bank(CONFIG.bank)
    event, rng = at_position(OutsideEvent(met), *zenith(noise, met)), np.random.default_rng(6)
    faint = burst(
        instrument_at(noise, met + 2),
        rng,
        0.5,
        snr=8,
        radec=(event.ra, event.dec),
        spectrum=(-1, -2.3, 230),
    )
    for data in (noise, add_transients(noise, [faint], rng)):
        _, pieces = open_window(data, event, NARROW, CONFIG)
        parts, layout = window_parts(data, met, pieces, CONFIG, bank)
        best = judge_window(parts, layout, CONFIG)[0][0]
        others = ~Intervals([(met - 5 - 4.096, met + 5.1 + 4.096)])  # cut out with a margin
        elsewhere_in_time = (met + 100, met + 110)
        (window, *_) = islice(
            noise_windows(data, elsewhere_in_time, others, layout, CONFIG, bank), 1
        )
        assert window.met == pytest.approx(met - 5) and not window.is_slid
        assert best_of_window(window.peaks, CONFIG, -np.inf) == pytest.approx(
            best.log_bayes, abs=0.3
        )
    context, pointing = parts[0].context, pieces[0].pointing
    start, direction = met - 5 - context.block.origin, pointing.to_spacecraft(event.ra, event.dec)
    responses = gaussian_search.vertex_responses(data.edges, pointing)
    baseline = gaussian_search.GaussianSearch(context).statistic(
        start, start + 10, responses, direction[None], np.ones(1)
    )
    assert np.sqrt(2 * baseline) == pytest.approx(best.found.snr, rel=0.15)


def test_a_bright_burst_beyond_the_window_lends_nothing_to_it(noise):
    rng, met = np.random.default_rng(5), noise.start + 260
    place = zenith(noise, met)
    outside = burst(instrument_at(noise, met + 7), rng, 1.0, snr=150, radec=place, spectrum=TYPICAL)
    data, event = add_transients(noise, [outside], rng), at_position(OutsideEvent(met), *place)
    passed, _ = peaks_of(data, event, SearchWindow(1, 1))
    assert max(each.peak.duration for each in passed) > 2  # whose light curves would reach it
    assert passed[0].log_bayes < 1


def test_a_real_spike_makes_no_candidate(real_data):
    met = 409991967.483492 + 156.75
    passed, vetoed = peaks_of(
        read_segment(real_data / "triggers/bn131229277", met), OutsideEvent(met)
    )
    assert (vetoed[0].met, vetoed[0].vetoed_by) == (pytest.approx(met, abs=0.1), "contaminant")
    assert all(each.log_bayes < 1 for each in passed)


def test_a_long_window_follows_the_sky_and_a_detection_gets_ravens_rate(noise):
    """From the zenith the atmosphere lights all detectors alike, as particles would."""
    rng, met = np.random.default_rng(3), noise.start + 200
    place = zenith(noise, met)
    bright = burst(instrument_at(noise, met + 2), rng, 0.3, snr=25, radec=place, spectrum=TYPICAL)
    late = burst(instrument_at(noise, met + 55), rng, 0.3, snr=15, radec=place, spectrum=TYPICAL)
    event = at_position(OutsideEvent(met, far=1e-6, is_gravitational_wave=True), *place, 10)
    window = SearchWindow(10, 60, 150 * 70)
    assert len(open_window(noise, event, window, CONFIG)[1]) == 2
    result = follow_up(add_transients(noise, [bright, late], rng), event, window, CONFIG)
    first, second = result.candidates[:2]
    assert (first.met - met, second.met - met) == pytest.approx((2, 55), abs=0.06)
    assert first.snr == pytest.approx(25, abs=3) and first.overlap > 20
    assert (first.rank.p_value, first.rank.is_limit) == (1 / 151, True)
    product = 12 * 1e-6 * -np.log(1 - 1 / 151) / 70
    expected = product * (1 - np.log(product / (12e-4 / 86400))) / first.overlap
    assert first.joint_far == pytest.approx(expected, rel=1e-3, abs=0) and first.joint_is_limit
    assert second.joint_far is None and "-1 to +11 s" in second.joint_note
    # The light curve is in units of the flux, and its band is the scatter of its noise.
    curve = next(curve for curve in result.curves if curve.width == 0.128)
    sigmas = curve.flux[1] / curve.error[1]
    assert np.nanstd(sigmas[np.abs(sigmas) < 4.5]) == pytest.approx(1, abs=0.07)
    near = np.abs(curve.start + 0.128 * (np.arange(len(sigmas)) + 0.5) - met - 2) < 0.3
    assert 0.128 * curve.flux[1, near].sum() == pytest.approx(bright.truth.fluence, rel=0.4)


def test_states(noise):
    met = noise.start + 200

    def state(segment, event=None, window=NARROW):
        result = open_window(segment, event or OutsideEvent(met), window, CONFIG)[0]
        return result.state, result.is_waiting, result.reason or ""

    empty = replace(noise, events={}, good={})
    hidden = at_position(OutsideEvent(met), *noise.attitude.at(met).earth_radec, 5)
    in_saa = replace(empty, attitude=replace(noise.attitude, saa=Intervals([(met - 99, met + 99)])))
    assert state(noise) == ("complete", False, "")
    assert state(empty)[:2] == ("no data", True)
    assert state(replace(noise, attitude=None))[:2] == ("no attitude", True)
    assert state(noise, hidden)[:2] == state(empty, hidden)[:2] == ("occulted", False)
    assert state(in_saa)[:2] == ("no data", False) and "SAA" in state(in_saa)[2]
    assert state(empty, OutsideEvent(3e8))[:2] == ("no data", False)
    gap = replace(noise, good={d: good - in_saa.attitude.saa for d, good in noise.good.items()})
    assert state(gap)[:2] == ("no data", True) and "a gap in the events" in state(gap)[2]
    partial = state(noise, OutsideEvent(noise.stop - 25), SearchWindow())
    assert partial[:2] == ("complete", True) and "20.0 s between +10.0 and +30.0 s" in partial[2]
    radius = np.radians(noise.attitude.at(met).earth_radius)
    visible = open_window(noise, OutsideEvent(met), NARROW, CONFIG)[0].visible
    assert visible == pytest.approx((1 + np.cos(radius)) / 2, abs=0.002)


def test_the_standard_spectra():
    assert energy_flux(STANDARD_SPECTRA) == pytest.approx([6.868e-8, 1.461e-7, 4.683e-7], rel=1e-3)


def test_a_limit_is_that_of_a_plain_poisson_fit(noise):
    """Where the profile of ln L falls by 9/2, in all channels and with the true background."""
    met = noise.start + 200
    place, pointing = zenith(noise, met), noise.attitude.at(met)
    event = at_position(OutsideEvent(met), *place)
    ours = followup_limits.limits_of(noise, event, SearchWindow(2, 2), CONFIG)[1]
    shape, direction = STANDARD_SPECTRA[[1]], pointing.to_spacecraft(*place)
    b = 1.024 * true_rates(14, [met])[0]
    source = 1.024 * fold(direction[None], shape, noise.edges, pointing.earth)[0]
    source = source * (1 - dead_time(b))[:, None] * 1e-7 / energy_flux(shape)[0]
    limits = []
    for start in met - 2.512 + np.arange(0, 4, 0.032):
        d = np.array(
            [bin_detector(noise, k, start + np.array([0, 1.024]))[0][0] for k in range(14)]
        )
        d, t, level = (a[:, 4:127] for a in (d, source, b))

        def log_l(flux, d=d, t=t, level=level):
            return np.sum(d * np.log1p(flux * t / level) - flux * t)

        best = max(np.linspace(0, 2, 41), key=log_l)
        limits.append(brentq(lambda f, top=log_l(best): log_l(f) - top + 4.5, best, 20))  # noqa: B008
    assert (ours[4].spectrum, ours[4].duration) == ("normal", 1.024)
    assert ours[4].flux == pytest.approx(1e-7 * max(limits), rel=0.1)


def test_limits_hold_for_injected_bursts(noise):
    met = noise.start + 200
    event = OutsideEvent(met, skymap=circle(*zenith(noise, met), [(40, 1)]))
    ratios = [
        t.ratio for t in followup_limits.injected_trials(noise, event, 8, np.random.default_rng(4))
    ]
    assert len(ratios) == 8 and min(ratios) > 1 and np.median(ratios) < 2


def test_a_maps_summary_averages_limits_and_gives_luminosities():
    vectors, masses = samples(circle(0, 0, [(20, 1)]))
    piece = Piece(Intervals([(0, 60)]), None, vectors, masses)
    north = healpy.pix2vec(32, np.arange(PIXELS), nest=True)[2] > 0.01
    maps = np.broadcast_to(np.where(north, 2.8e-7, 1e-7), SHAPE)
    normal = summarise_limits(maps, [piece], 200.6)[3]
    assert (normal.flux, normal.flux_90) == pytest.approx((1.9e-7, 2.8e-7), rel=0.03)
    assert normal.luminosity == pytest.approx(1.3e48, rel=0.03)
    assert summarise_limits(maps, [piece], None)[3].luminosity is None


def test_the_reference_limits(real_data):
    met = followup_limits.REFERENCE_TIME
    segment = read_segment(real_data / "triggers" / "bn131229277", met)
    point = at_position(OutsideEvent(met), *followup_limits.REFERENCE_PLACE)
    wide = OutsideEvent(met, skymap=followup_data.wide_map(real_data))
    for event, table in ((point, followup_limits.REFERENCE), (wide, followup_limits.REFERENCE_MAP)):
        limits = followup_limits.limits_of(segment, event, SearchWindow(), CONFIG)[1]
        ratios = np.array([limit.flux for limit in limits]) / (1e-7 * table.ravel())
        assert ratios.min() > 1 / 1.4 and ratios.max() < 1.4


@pytest.mark.parametrize(
    ("name", "met", "place", "last"),
    [
        ("bn190525032", 580437952.651712, (338.02, 5.45), 1),
        ("bn131229277", 409991967.483492, (85.2317, -4.3963), 15),
    ],
)
def test_a_real_burst_is_found_and_disagrees_with_another_place(real_data, name, met, place, last):
    segment, window = read_segment(real_data / "triggers" / name, met), SearchWindow(off_source=1)
    other = elsewhere(place, segment.attitude.at(met))
    right, wrong = (
        follow_up(
            segment, at_position(OutsideEvent(met - 2), *map(float, each)), window, CONFIG
        ).candidates[0]
        for each in (place, other)
    )
    assert 0 < right.met - met < last and right.snr > 20 and right.rank.p_value < 0.01
    assert right.overlap > 20 and wrong.overlap < 0.01 and abs(wrong.met - right.met) < 3
