"""The rules that turn windows of noise into p-values, and those into joint ones."""

import numpy as np
import pytest
from scipy import stats

from shortlist.search.config import Config
from shortlist.search.data.intervals import Intervals
from shortlist.search.followup import coincidence, off_source
from shortlist.search.followup.off_source import NoiseWindow, rank_among, rank_levels
from shortlist.search.followup.sightlines import duration_prior, log_delay_prior, moments


def test_stopping_early_leaves_the_p_value_uniform(monkeypatch):
    monkeypatch.setattr(off_source, "best_of_window", lambda peaks, config, floor: peaks[0])
    rng, config = np.random.default_rng(14), Config()

    def p_value():
        windows = (NoiseWindow(0, k >= 8, [x]) for k, x in enumerate(rng.normal(size=300)))
        return rank_levels([rng.normal()], windows, 300, config)[0][0].p_value

    p = np.array([p_value() for _ in range(6000)])
    for level in (3 / 301, 0.1, 0.25, 30 / 51):
        assert stats.binomtest(int(np.sum(p <= level + 1e-9)), len(p), level).pvalue > 0.01


def test_a_rank_says_what_it_rests_on():
    is_slid, values = np.arange(500) >= 40, np.zeros(500)
    alone = rank_among(5, values, is_slid)
    assert (alone.p_value, alone.is_limit, alone.slid) == (1 / 501, True, 460)
    values[-3:] = 9
    assert rank_among(5, values, is_slid).p_value == 4 / 501
    # Four real windows of 40 and no slid one: the sky has something that slides lack.
    real = rank_among(5, 9.0 * (np.arange(500) < 4), is_slid)
    assert (real.p_value, real.windows, real.slid) == (5 / 41, 40, 0)
    assert rank_among(5, np.empty(0), np.empty(0, bool)) is None


def test_the_priors_are_normalised():
    live = Intervals([(-30, -4), (-1, 12)])
    delays = moments(live, np.linspace(0, live.total, 4001))
    assert np.exp(log_delay_prior(delays, live)).mean() == pytest.approx(1, abs=0.002)
    durations = np.geomspace(0.003, 8.192, 2001)
    assert np.trapezoid(duration_prior(durations), np.log(durations)) == pytest.approx(1, abs=0.005)


def test_ravens_rate():
    assert coincidence.joint_rate(12, 1e-6, 1e-5, 1) == pytest.approx(6.90e-10, rel=1e-3, abs=0)
    assert coincidence.joint_rate(12, 1e-6, 1e-5, 23) == pytest.approx(3e-11, rel=1e-3, abs=0)
    assert coincidence.joint_rate(12, 2e-5, 1e-5, 1) is None
    assert coincidence.joint_rate(12, 1e-6, 2e-4, 1) is None
    assert coincidence.rate_of(1 - np.exp(-0.6), 60) == pytest.approx(0.01)


def test_combined_p_values():
    p = [0.3, 0.002, 0.9, 0.11]
    assert coincidence.combined_p_value(p) == pytest.approx(stats.combine_pvalues(p).pvalue)
    assert coincidence.p_value_of_best(p) == pytest.approx(stats.beta(1, 4).cdf(0.002))
