"""What the figures draw, against geometry and arithmetic done another way."""

from dataclasses import replace

import numpy as np
import pytest
from astropy.coordinates import Angle, SkyCoord
from bokeh.models import MultiPolygons
from matplotlib.projections.geo import MollweideAxes
from scipy import stats

from shortlist.catalog.ranking.curves import Counts, Histogram
from shortlist.webapp.figures import lightcurve, significance, sky, skymap, spectrum
from shortlist.webapp.presentation import lightcurves
from shortlist.webapp.presentation.curve_choice import choose_curve
from shortlist.webapp.presentation.subjects import Subject
from shortlist.webapp.views import figures
from tests.webapp.site import sample
from tests.webapp.site.sample import BURST_DURATION, BURST_MET

CURVES = (sample.light_curve(0.1, 64), sample.light_curve(0.4, 48))
BOX = (BURST_MET - BURST_DURATION / 2, BURST_MET + BURST_DURATION / 2)


def drawn(plot, label):
    (item,) = [item for item in plot.legend[0].items if item.label.value == label]
    return item.renderers[-1].data_source.data


def filled_area(renderer):
    def area(x, y):
        x, y = np.asarray(x, dtype=float), np.asarray(y, dtype=float)
        return abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2

    data = renderer.data_source.data
    shapes = zip(data["xs"][0], data["ys"][0], strict=True)
    return sum(area(xs[0], ys[0]) - sum(map(area, xs[1:], ys[1:])) for xs, ys in shapes)


def test_the_galactic_map_agrees_with_astropy_and_matplotlib():
    rng = np.random.default_rng(1)
    ra, dec = rng.uniform(0, 360, 200), rng.uniform(-90, 90, 200)
    galactic = SkyCoord(ra, dec, unit="deg").galactic
    angles = np.column_stack([-galactic.l.wrap_at("180d").rad, galactic.b.rad])  # east is left
    expected = MollweideAxes.MollweideTransform(100).transform(angles) / np.sqrt(2)
    assert np.column_stack(sky.project(ra, dec, "galactic")) == pytest.approx(expected, abs=3e-3)


@pytest.mark.parametrize("position", [(120, 30), (0.5, -10), (200, 88)])
@pytest.mark.parametrize("frame", ["equatorial", "galactic"])
def test_regions_and_the_earth_have_their_true_areas(position, frame):
    place = sample.localisation(*position)
    plots = skymap.sky_maps(place, [], frame)
    fills = {
        name: [filled_area(r) for r in plot.renderers if isinstance(r.glyph, MultiPolygons)]
        for name, plot in plots.items()
    }
    whole_sky = 4 * np.pi * np.degrees(1) ** 2
    earth = whole_sky * (1 - np.cos(np.radians(place.earth_radius))) / 2
    # Mollweide's projection keeps areas, and its ellipse has the area 2 pi.
    on_map = np.array(fills["sky"]) * whole_sky / (2 * np.pi)
    assert on_map == pytest.approx([earth, place.area90, place.area50], rel=0.04)
    assert fills["close_up"][1:] == pytest.approx([place.area90, place.area50], rel=0.04)


def test_the_close_up_has_east_to_the_left_and_true_offsets():
    marker = SkyCoord(120, 30, unit="deg").directional_offset_by(Angle("90d"), Angle("5d"))
    markers = [skymap.Marker("other", marker.ra.deg, marker.dec.deg)]
    plot = skymap.sky_maps(sample.localisation(120, 30), markers, "equatorial")["close_up"]
    (data,) = [
        r.data_source.data for r in plot.renderers if r.data_source.data.get("label") == ["other"]
    ]
    assert (data["x"][0], data["y"][0]) == pytest.approx((5, 0), abs=1e-6)
    assert plot.x_range.start > plot.x_range.end


def test_the_brightest_detectors_are_those_with_the_burst():
    assert lightcurves.brightest_detectors(CURVES, *BOX) == [1, 2]


def test_rebinning_puts_an_edge_on_the_start_of_the_box():
    curve = lightcurves.rebinned(CURVES, 0.2, BOX[0] + 0.1)
    assert np.abs(lightcurves.edges(curve) - BOX[0] - 0.1).min() < 1e-6


def summed_plot(details, onboard=(), **asked):
    row = {"met": BURST_MET, "duration": BURST_DURATION, "snr": 6.2}
    subject = Subject(row, details, BURST_MET, list(onboard))
    return lightcurve.light_curves(subject, choose_curve(row, details, asked))["sum"]


def test_the_light_curve_has_poisson_bands_and_marks_t90_and_gbms_trigger():
    plot = summed_plot(sample.burst_details(), [{"met": BURST_MET - 0.125}], detectors="n0")
    expected = 4 * sample.BACKGROUND_RATE * 0.4
    for sigmas, level in ((1, 0.6827), (3, 0.9973)):
        band = drawn(plot, f"±{sigmas}σ")
        ends = 0.4 * band["bottom"][0], 0.4 * band["top"][0]
        assert ends == pytest.approx(stats.poisson.interval(level, expected))
    assert drawn(plot, "T90")["x"] == pytest.approx([-0.18, 0.18], abs=1e-6)
    assert drawn(plot, "GBM trigger")["x0"] == pytest.approx([-0.125])


def test_the_default_light_curve_does_not_make_a_spike_of_noise():
    """The loudest of 20,000 boxes of pure noise, by the sum that suits each best."""
    rng, flat = np.random.default_rng(15), sample.light_curve(0.4, 48)
    boxes = rng.poisson(flat.background[0], (20_000, 14, 4))
    sigmas = (boxes.sum(axis=2) - flat.background[0].sum(axis=1)) / 20
    heights = {"": [], "brightest": []}
    for box in boxes[np.argsort((np.maximum(sigmas, 0) ** 2).sum(axis=1))[-20:]]:
        counts = rng.poisson(flat.background)
        counts[24] = box
        details = replace(sample.burst_details(), light_curves=(replace(flat, counts=counts),))
        for detectors, found in heights.items():
            row = {"met": BURST_MET, "duration": BURST_DURATION, "snr": 6.2}
            choice = choose_curve(row, details, {"detectors": detectors})
            seen, expected = choice.summed(choice.curve)
            found.append((seen[24] - expected[24]) / np.sqrt(expected[24]))
    assert np.median(heights[""]) < 3 < 4.5 < np.median(heights["brightest"])


def test_a_light_curve_shows_rates_over_the_exposure_and_leaves_gaps_empty():
    live = np.ones(48)
    live[3], live[4] = 0.5, 0
    whole = CURVES[1]
    curve = replace(
        whole,
        counts=whole.counts * live[:, None, None],
        background=whole.background * live[:, None, None],
        exposure=whole.exposure * live,
    )
    plot = summed_plot(
        replace(sample.burst_details(), light_curves=(curve,)), detectors="brightest"
    )
    time, rate = (drawn(plot, "Observed")[axis][::2] for axis in "xy")
    assert rate[3] == pytest.approx(8 * sample.BACKGROUND_RATE)
    assert np.isnan(rate[4])
    assert np.nanmax(rate) == pytest.approx(8 * (sample.BACKGROUND_RATE + sample.BURST_RATE))
    assert time[np.nanargmax(rate)] == pytest.approx(-BURST_DURATION / 2, abs=1e-6)


def test_the_count_spectrum_is_per_second_and_kev():
    stored = sample.burst_details().count_spectrum
    plot = spectrum.count_spectrum(stored, BURST_DURATION, [1, 2])["spectrum"]
    assert drawn(plot, "NaI")["y"] * np.diff(stored.edges[1]) * BURST_DURATION == pytest.approx(500)


def test_residuals_are_poisson_likelihood_ratios():
    counts, expected = np.array([0.0, 3, 40]), np.array([2.0, 0.5, 55])
    ratio = stats.poisson.logpmf(counts, counts) - stats.poisson.logpmf(counts, expected)
    assert spectrum.deviance(counts, expected) == pytest.approx([-1, 1, -1] * np.sqrt(2 * ratio))


def test_slides_are_scaled_to_the_live_time_of_the_search():
    edges = [36.0, 38.0, 40.0]
    plot = significance.snr_distributions(
        {"search": Histogram(edges, [9, 0], 100.0), "slide": Histogram(edges, [80, 20], 1000.0)}
    )
    assert drawn(plot, "Slides")["y"][::2] == pytest.approx([8, 2])


def test_the_band_of_noise_is_poissons():
    expected = [4.0, 30.0, 500.0]
    plot = significance.observed_against_expected(Counts([1.0, 7.5, 125.0], [5, 33, 490], expected))
    band = drawn(plot, "Its 90% range")
    assert np.array([band["y1"], band["y2"]]) == pytest.approx(
        np.array(stats.poisson.interval(0.9, expected))
    )


def test_figures_say_when_they_show_a_sample(client, monkeypatch):
    note = client.get("/figures/selection.json").json()["note"]
    assert note == "1 without a position is missing from the map."
    monkeypatch.setattr(figures, "MOST_POINTS", 40)
    reply = client.get("/figures/selection.json?run=survey")
    assert f"a sample of 40 of the {sample.FAINT + 1}" in reply.json()["note"]
    assert reply.content.count(b"/candidates/survey/") == 40
