import csv
from datetime import UTC, datetime, timedelta, timezone

import numpy as np
import pytest
from astropy.io import fits
from astropy.time import Time, TimeDelta
from astropy.utils import iers
from hypothesis import given
from hypothesis import strategies as st

from search.data import times

LEAP = 504921604.0  # the MET of 2016-12-31 23:59:60


@pytest.fixture(autouse=True)
def offline():
    with iers.conf.set_temp("auto_download", False), iers.conf.set_temp("auto_max_age", None):
        yield


def test_grb_170817a():
    met = 524666471.474598
    assert times.met_to_iso(met, 4) == "2017-08-17T12:41:06.4746"
    assert times.met_to_utc(met) == datetime(2017, 8, 17, 12, 41, 6, 474598, UTC)
    assert times.met_to_gps(met) == pytest.approx(1187008884.474598, abs=1e-6)
    assert times.gps_to_met(1187008884.474598) == pytest.approx(met, abs=1e-6)


def test_the_leap_seconds_are_those_of_the_iers():
    listed = iers.LeapSeconds.from_iers_leap_seconds()[1:]  # the first row starts the table
    assert tuple(zip(listed["year"], listed["month"], strict=True)) == times.LEAP_MONTHS


def test_conversions_agree_with_astropy():
    mets = np.random.default_rng(1).integers(-4e11, 8e11, 200) / 1000
    mets = np.append(mets, LEAP + np.array([-0.5, 0, 0.5, 1, 1.5]))
    expected = Time("2001-01-01", scale="utc") + TimeDelta(mets, format="sec")
    assert [times.met_to_iso(met) for met in mets] == list(expected.isot)
    assert [times.iso_to_met(text) for text in expected.isot] == pytest.approx(mets, abs=1e-6)
    # Astropy squeezes 86,401 s into the MJD of a day with a leap second, and HEASARC does not.
    usual = [text[5:10] not in ("06-30", "12-31") for text in expected.isot]
    assert times.met_to_mjd(mets[usual]) == pytest.approx(expected.mjd[usual], abs=1e-10)
    assert times.mjd_to_met(expected.mjd[usual]) == pytest.approx(mets[usual], abs=1e-5)
    assert times.met_to_gps(mets) == pytest.approx(expected.gps, abs=1e-6)


def test_heasarcs_mjd_and_iso_times_agree_on_days_with_a_leap_second(real_data):
    with (real_data / "catalogs" / "fermigtrig_grpype.csv").open() as file:
        iso = {row["trigger_name"].strip(): row["trigger_time"] for row in csv.DictReader(file)}
    rows = fits.getdata(real_data / "catalogs" / "fermigtrig_browse_8cols.fits")
    errors = [
        times.mjd_to_met(float(mjd)) - times.iso_to_met(iso[name.strip().lower()])
        for name, mjd in zip(rows["TRIGGER_NAME"], rows["TRIGGER_TIME"], strict=True)
        if name[2:8] in ("081231", "120630", "150630", "161231")
    ]
    assert len(errors) > 5
    assert np.abs(errors).max() < 0.001


def test_a_leap_second_belongs_to_the_hour_that_it_ends():
    assert times.segment_bounds(times.segment_index(LEAP + 0.5)) == (LEAP - 3600, LEAP + 1)
    assert times.met_to_utc(LEAP + 0.5) == datetime(2016, 12, 31, 23, 59, 59, 999999, UTC)
    assert times.candidate_name(LEAP + 0.5) == "SL161231_235960"


@given(st.floats(2e8, 9e8))
def test_every_time_lies_in_its_own_utc_hour(met):
    start, stop = times.segment_bounds(times.segment_index(met))
    assert start <= met < stop
    assert times.met_to_iso(start).endswith(":00:00.000")


def test_names_truncate_and_iso_times_round():
    met = times.iso_to_met("2019-12-31T23:59:59.9997")
    assert times.candidate_name(met) == "SL191231_235959"
    assert times.met_to_iso(met) == "2020-01-01T00:00:00.000"


@pytest.mark.parametrize(
    "text", ["2014-01-02", "2014-01-02 00:00", " 2014-01-02t00:00:00z", "2014-01-02 00:00:00 UTC"]
)
def test_spellings_of_one_time(text):
    in_paris = datetime(2014, 1, 2, 1, tzinfo=timezone(timedelta(hours=1)))
    assert times.iso_to_met(text) == times.utc_to_met(in_paris) == 410313603


@pytest.mark.parametrize("text", ["", "02/01/2014", "2014-13-01", "2014-01-01T25:00"])
def test_other_text_is_refused(text):
    with pytest.raises(times.TimeError, match="not a UTC time"):
        times.iso_to_met(text)
