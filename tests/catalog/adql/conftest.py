"""Candidates all over the sky, crowded where a cone is hardest to get right."""

import numpy as np
import pytest

from shortlist.catalog.adql import answer, published_tables
from shortlist.catalog.query.console import FILE_LIMITS
from shortlist.search.records import QuickLook
from tests.stored_runs import START, make_trigger, store_run

_rng = np.random.default_rng(16)
RA = np.r_[_rng.uniform(0, 360, 300), _rng.normal(0, 4, 100) % 360, 0.0, 123.0, 45.0]
DEC = np.r_[
    np.degrees(np.arcsin(_rng.uniform(-1, 1, 200))),
    _rng.choice([-1, 1], 100) * _rng.uniform(80, 90, 100),
    _rng.normal(0, 8, 100),
    (0.0, 90.0, -90.0),
]
SNR = 6 + np.arange(len(RA)) / 16
MET = START + 0.5 + 60 * np.arange(len(RA))


@pytest.fixture(scope="package")
def sky(new_database):
    triggers = [
        make_trigger(met, snr, quick=QuickLook(400.0, ra, dec, 0.01, 0.01, 20.0))
        for met, snr, ra, dec in zip(*map(np.ndarray.tolist, (MET, SNR, RA, DEC)), strict=True)
    ]
    unplaced = make_trigger(START + 0.5, 5.0, quick=QuickLook(no_position="no attitude"))
    with new_database() as engine:
        store_run(engine, "sky", triggers)
        store_run(engine, "blind", [unplaced], mock=True)
        yield engine


@pytest.fixture
def ask(sky):
    return lambda adql, *uploads: answer(adql, [*published_tables(), *uploads], FILE_LIMITS)
