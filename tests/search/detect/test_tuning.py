"""The stand-ins for the bank, against its filters written out in plain NumPy."""

import numpy as np
import pytest

from shortlist.search.config import Config
from shortlist.search.detect import kernels
from shortlist.search.detect.tuning import exact_filters, length_groups, tune
from shortlist.search.mock.background import mock_segment

DETECT = Config().detect


@pytest.mark.parametrize("detectors", [range(14), (0, 12)])
@pytest.mark.parametrize("lengths", length_groups(DETECT), ids=["short", "long"])
def test_the_anchors_give_every_filter_on_another_background(setting_of, detectors, lengths):
    context = setting_of(mock_segment(100, 3, detectors))
    rates = context.background.spectrum(50, 60).reshape(14, -1) * np.float32(3)
    rates[:6, :25] *= 10  # as in a solar flare
    rates, setting = rates.ravel(), (context.bank, context.block, lengths, DETECT.amplitude_snr)
    spanned, exact = tune(*setting).spanned(rates), exact_filters(*setting, rates).basis
    weights = spanned.basis @ spanned.expansion
    assert rates @ weights**2 == pytest.approx(1, abs=1e-3)
    assert (rates @ (weights * exact)).min() > 0.97
    assert np.median(rates @ (weights * exact)) > 0.995
    assert spanned.skewness == pytest.approx(rates @ exact**3, rel=0.15)


def test_projected_events_are_their_histogram_times_the_weights(setting_of):
    block = setting_of(mock_segment(100, 4, (0, 5, 13))).block
    weights = np.random.default_rng(4).normal(size=(1792, 128)).astype(np.float32)
    edges = np.array([[-500, 900, 900, 40_000], [99_000_000, 99_500_001, 99_900_000, 10**9]])
    expected = [kernels.histogram(block.photons, row) @ weights for row in edges]
    assert kernels.project(block.photons, edges, weights) == pytest.approx(
        np.array(expected), abs=0.01
    )
