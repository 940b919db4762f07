"""Fermi's place and its time since the SAA, against the real files' own values."""

import numpy as np
import pytest
from astropy.io import fits

from shortlist.search.data.decoding import decode_poshist, decode_trigdat
from shortlist.search.data.geography import place_below
from shortlist.search.records import Spacecraft
from shortlist.webapp.presentation.orbit import OrbitPlace


@pytest.fixture(scope="module")
def day(real_data):
    (path,) = (real_data / "poshist").glob("glg_poshist*")
    return decode_poshist(path.read_bytes()), fits.getdata(path, 1)


def test_the_place_is_that_in_the_poshist_file(day):
    attitude, table = day
    for row in table[100::4000]:
        pointing = attitude.at(row["SCLK_UTC"])
        latitude, longitude = place_below(pointing.met, *pointing.earth_radec)
        assert latitude == pytest.approx(row["SC_LAT"], abs=0.2)  # the file's is geodetic
        assert (longitude - row["SC_LON"] + 180) % 360 == pytest.approx(180, abs=0.3)


def test_the_time_since_the_saa_follows_the_flags_even_in_a_later_hour(day):
    attitude, table = day
    met, inside = table["SCLK_UTC"], table["FLAGS"] & 2 > 0
    for now in met[~inside][5000::7000]:
        earlier = met[inside & (met < now)]
        seconds, is_limit = attitude.clip(now - 300, now + 300).since_saa(now)
        assert is_limit == (not len(earlier))
        assert seconds == pytest.approx(now - (met[0] if is_limit else earlier[-1]), abs=1)
    assert inside.any()


def test_a_trigdat_file_gives_the_place_but_not_the_saa(real_data):
    (path,) = (real_data / "triggers" / "bn131229277").glob("glg_trigdat*")
    attitude, header = decode_trigdat(path.read_bytes()), fits.getheader(path)
    place = place_below(header["TRIGTIME"], *attitude.at(header["TRIGTIME"]).earth_radec)
    assert place == pytest.approx((header["GEO_LAT"], header["GEO_LONG"] - 360), abs=0.5)
    assert attitude.since_saa(header["TRIGTIME"]) is None


@pytest.mark.oracle("gdt")
def test_mcilwain_l_between_the_tables_points_is_the_toolkits():
    from gdt.missions.fermi.mcilwainl import calc_mcilwain_l

    rng = np.random.default_rng(15)
    places = zip(rng.uniform(-25.6, 25.6, 200), rng.uniform(-180, 180, 200), strict=True)
    errors = [
        OrbitPlace(lat, lon, Spacecraft(0, 0)).mcilwain_l
        - np.squeeze(calc_mcilwain_l(lat, lon % 360))
        for lat, lon in places
    ]
    assert np.abs(errors).max() < 0.02
