"""The compiled statistic against the plain NumPy one."""

from dataclasses import replace

import numpy as np
import pytest

from shortlist.search.config import Config
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.sampling import add_events, draw_events
from shortlist.search.data.source import LocalSource
from shortlist.search.data.typical import typical_rates
from shortlist.search.detect import reference, scan_kernels
from shortlist.search.detect.background import make_background
from shortlist.search.detect.boxes import correct_drift, filter_box
from shortlist.search.detect.drift import measure_drift
from shortlist.search.mock.background import mock_segment

TRIGGER = 580437952.651712


@pytest.fixture(scope="module")
def real(real_data, setting_of):
    source = LocalSource([real_data / "triggers" / "bn190525032"])
    segment = source.load(source.segments()[0], Config().data)[0]
    return segment, setting_of(segment)


def both(segment, context, met, duration, template):
    """The compiled box and the oracle's, with the same time left out of the background."""
    block = context.block
    bins = block.origin + 0.5 * np.arange(len(block.counts))
    whole = context.background.quiet & (block.bin_exposure == 0.5)
    usable = Intervals(np.column_stack([bins, bins + 0.5])[whole])
    background = make_background(block, (~usable).shift(-block.origin).clip(0, 1e4))
    rows = np.array([template])
    box = filter_box(block, background, met - block.origin, duration, context.templates, rows, 7.0)
    expected = reference.box_statistic(
        segment, block.detectors, usable, context.templates[template], met, duration, 7.0
    )
    return box, correct_drift(block, background, box), expected


@pytest.mark.parametrize(
    ("offset", "duration", "template"),
    [(0.35, 0.804, 3), (0.2, 0.098, 40), (0.35, 3.606, 7), (200.0, 0.012, 500), (-110.0, 1.979, 9)],
)
def test_real_data(real, offset, duration, template):
    box, found, expected = both(*real, round(TRIGGER + offset, 3), duration, template)
    assert box.raw[0] == pytest.approx(expected.raw, abs=2e-3, rel=1e-4)
    assert box.snr[0] == pytest.approx(expected.snr, abs=0.01, rel=2e-3)
    # The correction is the measured one, shrunk toward none.
    assert 1 <= found.drift_sigma <= max(expected.drift_sigma, 1) + 2e-3
    assert abs(found.drift_mean) <= abs(expected.drift_mean) + 2e-3


def test_the_drift_of_a_restless_background_is_the_measured_one(setting_of):
    """A flickering source doubles the variance, so next to nothing is shrunk away."""
    segment, rng = mock_segment(260, 3, (0, 1)), np.random.default_rng(3)
    knots = np.arange(0, 260, 0.05)
    flicker = np.outer(rng.uniform(0, 1, len(knots)), typical_rates(segment.edges)[0])
    segment = add_events(segment, {0: draw_events(rng, knots, flicker)})
    context = setting_of(segment)
    flat = np.tile(typical_rates(segment.edges).ravel(), (1, 1)).astype(np.float32)
    block, background, usable = context.block, context.background, segment.good[0]
    box = filter_box(block, background, 130.1, 0.098, flat, np.array([0]), 7.0)
    expected = reference.box_statistic(
        segment, (0, 1), usable, flat, block.origin + 130.1, 0.098, 7
    )
    assert expected.drift_sigma > 1.3
    sigma = measure_drift(block, background, 130.1, 0.098, box.weights)[1][0]
    assert sigma == pytest.approx(expected.drift_sigma, rel=0.01)


def test_rounding_has_not_built_up_at_the_end_of_an_hour(setting_of):
    segment = mock_segment(4200, 1, (0, 12))
    context = setting_of(segment)
    for duration in (0.03, 3.606):
        box, _, expected = both(segment, context, segment.start + 3890, duration, 11)
        assert box.raw[0] == pytest.approx(expected.raw, abs=2e-3)

    # The scan's float32 running sum, in its longest piece.
    block, start, steps = context.block, 3_880_000, 5000
    whole = np.random.default_rng(1).integers(40, size=(1792, 64), dtype=np.uint16)
    units = np.linspace(0.01, 0.03, 64, dtype=np.float32)[None]
    weights = whole * units
    level = block.counts[-100:].mean(0) @ weights / 500
    usual = np.outer(-np.arange(5), level).astype(np.float32)
    sums = np.zeros((steps + 1, 64), np.float32)
    scan_kernels.running_sum(
        block.photons, start, 2, whole, units, usual, sums, np.zeros((512, 64), np.uint16)
    )
    edges = block.origin + (start + 4 * np.arange(steps + 1)) / 1000
    exact = reference.bin_counts(segment, (0, 12), edges) @ weights[block.used].astype(float)
    assert np.abs(np.diff(sums, axis=0) - (exact + usual[4])).max() < 1e-3 * exact.std(0).min()


def test_a_box_that_a_hole_cuts_counts_only_its_live_part(setting_of):
    segment = mock_segment(200, 2, (0, 1))
    hole = Intervals([(segment.start + 100.1, segment.start + 100.4)])
    context = setting_of(replace(segment, good=segment.good | {0: segment.good[0] - hole}))
    block, rows = context.block, np.arange(20)
    time = segment.start + 100.25 - block.origin

    def box(duration):
        return filter_box(block, context.background, time, duration, context.templates, rows, 7.0)

    assert box(1.086).exposure == pytest.approx(0.786)
    assert box(1.086).counts.sum() == pytest.approx(box(1.086).expected.sum(), rel=0.08)
    assert box(0.441) is None
