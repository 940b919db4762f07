import gzip
import io

import healpy
import numpy as np
import pytest
from astropy.io import fits
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from shortlist.search.data.times import met_to_iso
from shortlist.search.followup.map_files import MapError, read_map, read_map_file
from shortlist.search.followup.regions import circle, overlap, samples, sigma_of, whole_sky
from shortlist.search.localize.healpix import credible_area, credible_level, rasterize
from tests.map_files import blob, flat_map, map_bytes

MASS = blob(359, 40, 9, 16)
NESTED = {"ORDERING": "NESTED", "NSIDE": 16}
UNIQ = 4 * 16**2 + np.arange(len(MASS))
DENSITY = MASS / healpy.nside2pixarea(16)


def read(content):
    return read_map(io.BytesIO(content), "map.fits")


@pytest.mark.parametrize(
    ("name", "time", "areas", "distance", "shared"),
    [
        ("GW170817_skymap.fits.gz", "2017-08-17T12:41:04.429", (5.0, 16.2), 38.03, None),
        (
            "GW150914_LALInference_skymap.fits.gz",
            "2015-09-14T09:50:45.416",
            (149.1, 616.4),
            None,
            None,
        ),
        ("S190425z_bayestar.fits.gz", "2019-04-25T08:18:05.018", (2806, 10183), 154.6, None),
        (
            "S190425z_bayestar.multiorder.fits",
            "2019-04-25T08:18:05.018",
            (2806, 10183),
            154.6,
            None,
        ),
        ("glg_healpix_all_bn180116026.fit", "2018-01-16T00:36:52.807", (None, 572), None, 2.23),
        ("S200219ac_GBM_Event1_healpix.fit", "2020-02-19T09:44:26.141", (None, 3885), None, 2.04),
        ("GRB220617A_IPN_map_hpx.fits.gz", None, (None, None), None, None),
    ],
)
def test_real_maps(real_data, name, time, areas, distance, shared):
    event = read_map_file(real_data / "skymaps" / name)
    assert (event.met and met_to_iso(event.met)) == time
    assert event.distance == (distance and pytest.approx(distance, rel=1e-3))
    for level, area in zip((0.5, 0.9), areas, strict=True):
        assert area is None or credible_area(event.skymap, level) == pytest.approx(area, rel=4e-3)
    if shared:
        wide = read_map_file(real_data / "skymaps" / "S190425z_bayestar.multiorder.fits")
        assert overlap(event.skymap, wide.skymap) == pytest.approx(shared, abs=0.005)
    if "170817" in name:
        host = (197.450374, -23.381495)
        assert credible_level(event.skymap, *host) == pytest.approx(0.383, abs=0.002)
        assert overlap(event.skymap, circle(*host, [(0, 1)])) == pytest.approx(3582, abs=1)
    if "IPN" in name:
        ring = healpy.read_map(real_data / "skymaps" / name)
        peak = np.ravel(healpy.pix2vec(2048, int(ring.argmax())))
        vectors, masses = samples(event.skymap)
        assert vectors[masses.argmax()] @ peak > np.cos(np.radians(0.05))


def unsigned_uniq():
    table = fits.BinTableHDU.from_columns(
        [
            fits.Column("UNIQ", "K", bzero=2**63, array=UNIQ[::-1].astype(np.uint64)),
            fits.Column("PROBDENSITY", "D", array=DENSITY[::-1]),
        ]
    )
    file = io.BytesIO()
    table.writeto(file)
    return file.getvalue()


HELD = np.flatnonzero(MASS > 1e-9)
FORMS = {
    "ring": lambda: flat_map(healpy.reorder(MASS, n2r=True), ORDERING="RING"),
    "1024 to a cell": lambda: map_bytes([("PROBABILITY", "1024E", MASS.reshape(3, -1))], **NESTED),
    "healpy's name": lambda: map_bytes([("T", "D", MASS)], **NESTED),
    "lower case": lambda: map_bytes([("prob", "D", MASS)], ORDERING="nested"),
    "flat density": lambda: map_bytes([("PROBDENSITY", "D", DENSITY)], **NESTED),
    "unseen": lambda: flat_map(np.where(MASS > 1e-9, MASS, healpy.UNSEEN)),
    "partial": lambda: map_bytes([("PIXEL", "J", HELD), ("PROB", "E", MASS[HELD])], **NESTED),
    "multi-order": lambda: map_bytes([("UNIQ", "K", UNIQ), ("PROBDENSITY", "D", DENSITY)]),
    "unsigned and reversed": unsigned_uniq,
    "gzipped twice": lambda: gzip.compress(gzip.compress(flat_map(MASS))),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_map(form):
    assert rasterize(read(FORMS[form]()).skymap, 16) == pytest.approx(MASS, rel=1e-5, abs=1e-6)


def with_card(content, old, new):
    return content.replace(old.encode(), new.encode().rjust(len(old)))


BAD = {
    "not a FITS file": lambda: b"<html>Not found</html>",
    "holds no table": lambda: flat_map(MASS)[:2880],
    "truncated": lambda: flat_map(MASS)[:-9000],
    "truncated or corrupt": lambda: gzip.compress(flat_map(MASS))[:-200],
    "sum to 0.5": lambda: flat_map(MASS / 2),
    "sum to 0,": lambda: flat_map(0 * MASS),
    "NaN": lambda: flat_map(np.where(MASS > 1e-9, MASS, np.nan)),
    "negative": lambda: flat_map(2 * MASS - np.roll(MASS, 1500)),
    "COORDSYS is G": lambda: flat_map(MASS, COORDSYS="G"),
    "ORDERING": lambda: map_bytes([("PROB", "D", MASS)], NSIDE=16),
    "no column PROB": lambda: map_bytes([("A", "D", MASS), ("B", "D", MASS)], **NESTED),
    "where NSIDE 32 has": lambda: flat_map(MASS, NSIDE=32),
    "power of two": lambda: flat_map(MASS, NSIDE=12),
    "limit for a flat map": lambda: flat_map(MASS, NSIDE=8192),
    "limit of 2 GB": lambda: with_card(flat_map(MASS), "        3072 /", "805306368 /"),
    "listed twice": lambda: map_bytes([("UNIQ", "K", [4, 16]), ("PROBDENSITY", "D", [1, 1])]),
    "no HEALPix pixels": lambda: map_bytes([("UNIQ", "K", [2]), ("PROBDENSITY", "D", [1])]),
    "one whole number": lambda: map_bytes([("UNIQ", "D", [4]), ("PROBDENSITY", "D", [1])]),
    "DATE-OBS": lambda: flat_map(MASS, DATE_OBS="the day before yesterday"),
}


@pytest.mark.parametrize("cause", BAD)
def test_a_bad_map_is_refused_by_name_and_cause(cause):
    with pytest.raises(MapError, match=f"^map.fits: .*{cause}"):
        read(BAD[cause]())


@given(
    st.sampled_from(["ring", "partial", "multi-order"]),
    st.integers(2880, 4000),
    st.sampled_from(b" 0919-TEX'"),
)
def test_a_damaged_header_is_read_or_refused(form, place, byte):
    content = bytearray(FORMS[form]())
    content[place] = byte
    try:
        assert rasterize(read(bytes(content)).skymap, 4).sum() == pytest.approx(1)
    except MapError as error:
        assert str(error).startswith("map.fits: ")


def test_gbms_time_is_its_trigger_and_not_the_start_of_its_data():
    primary = {"TELESCOP": "GLAST", "DATE-OBS": "2014-01-01T00:00:00", "TRIGTIME": 410227338.5}
    assert read(map_bytes([("PROB", "D", MASS)], primary, **NESTED)).met == 410227338.5
    assert read(flat_map(MASS, DATE_OBS="2014-01-01")).met is None


def test_the_distance_comes_from_the_pixels_if_the_header_lacks_it():
    def moment(power):
        return quad(lambda r: r**power * np.exp(-0.5 * ((r - 100) / 60) ** 2), 0, 900)[0]

    mu, sigma = np.where(MASS > 1e-9, 100.0, np.inf), np.full(len(MASS), 60.0)
    columns = [("PROB", "D", MASS), ("DISTMU", "D", mu), ("DISTSIGMA", "D", sigma)]
    assert read(map_bytes(columns, **NESTED)).distance == pytest.approx(moment(3) / moment(2))


@pytest.mark.parametrize("radius", [0.05, 2, 15])
@pytest.mark.parametrize("place", [(0.01, 0), (123, 89.99)])
def test_a_circle_holds_its_share(radius, place):
    skymap = circle(*place, [(sigma_of(radius, 0.9), 1)])
    assert credible_area(skymap, 0.9) == pytest.approx(np.pi * radius**2, rel=0.01)


def test_overlaps_have_their_closed_form():
    first, second = circle(10, 0, [(2, 1)]), circle(15, 0, [(3, 1)])
    variance = np.radians(1) ** 2 * (2**2 + 3**2)
    expected = 2 / variance * np.exp(-(np.radians(5) ** 2) / variance / 2)
    assert (overlap(first, second), overlap(second, first)) == pytest.approx(
        [expected] * 2, rel=0.01
    )
    assert overlap(first, whole_sky()) == pytest.approx(1)
    assert overlap(first, circle(200, 0, [(2, 1)])) == 0
