"""A trigger and its details, on the way into the database and out again."""

import dataclasses

import numpy as np
import pytest

from shortlist.catalog.db import blobs
from shortlist.catalog.query import queries
from shortlist.catalog.runs.rows import trigger_row
from shortlist.search import records
from shortlist.search.errors import ShortlistError
from tests.stored_runs import START, make_trigger, store_run


def make_details(seed=0):
    rng = np.random.default_rng(seed)
    curve = records.LightCurve(
        START,
        np.float32(0.5),
        rng.random((14, 4)).astype(">f8"),
        rng.poisson(9, (14, 3, 20)).astype(np.uint16).transpose(2, 0, 1),
        rng.random((20, 14, 3), np.float32),
        np.ones(20),
    )
    skymap = records.SkyMap(np.arange(4, 16), np.full(12, 1 / (4 * np.pi)))
    fit = [records.Estimate(*(value + np.array([0, -1, 1, -2, 2]))) for value in (500, 4, 5, 6, 7)]
    return records.Details(
        (curve,),
        records.CountSpectrum(np.ones((14, 1)), np.zeros((14, 0)), np.zeros((14, 0)), None),
        records.Localisation(skymap, 10.0, -20.0, 30.0, 90.0, np.inf, 0.0, 1, 2, 67, 4, 5),
        records.SpectralFit(*fit),
        records.Timing(t90=1.5, t90_error=0.25),
    )


def test_details_come_back_unchanged():
    details = make_details()
    back = blobs.unpack(blobs.pack(details))
    np.testing.assert_equal(dataclasses.asdict(back), dataclasses.asdict(details))
    assert back.light_curves[0].counts.dtype == np.uint16
    assert blobs.pack(back) == blobs.pack(details)


def test_damaged_and_newer_details_are_refused():
    blob = blobs.pack(make_details())
    for damaged in (blob[:-9], blob[:40] + b"\0\1\2" + blob[43:], b"", b"other"):
        with pytest.raises(ShortlistError, match="damaged"):
            blobs.unpack(damaged)
    with pytest.raises(ShortlistError, match="newer"):
        blobs.unpack(b"SLD" + bytes([blobs.VERSION + 1]) + blob[4:])


def test_a_row_prefers_the_full_posterior_and_keeps_the_cheap_estimates():
    cheap = trigger_row(make_trigger(START + 1.9, log_bayes=np.nan))
    full = trigger_row(make_trigger(START + 1.9, details=make_details()))

    assert cheap.keys() == full.keys()
    assert (cheap["ra"], cheap["epeak"], cheap["area90"], cheap["log_bayes"]) == (
        120,
        400,
        None,
        None,
    )
    assert (full["ra"], full["quick_ra"], full["bayes_sun"], full["t90"]) == (10, 120, 0, 1.5)
    assert (full["epeak_low"], full["epeak"], full["epeak_high"]) == (499, 500, 501)
    assert full["name"] == "SL140101_000001"


def test_a_candidate_gets_its_own_details_not_those_of_a_namesake(database, reader):
    quiet = make_trigger(START + 1.1, 7, 0.01, details=make_details(1))
    loud = make_trigger(START + 1.8, 9, 0.01, details=make_details(2))
    store_run(database, "run", [quiet, loud])
    with reader.connect() as connection:
        found = queries.details(connection, "run", "SL140101_000001")
    assert blobs.pack(found) == blobs.pack(loud.details)
