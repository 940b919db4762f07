"""Random events, written through Astropy, come back at the same instants and positions."""

import io
import warnings

import numpy as np
import pytest
from astropy import units
from astropy.coordinates import FK4, FK5, ICRS, Galactic, SkyCoord
from astropy.io import fits
from astropy.table import QTable, Table
from astropy.time import Time, TimeDelta
from astropy.utils import iers
from hypothesis import example, given, settings
from hypothesis import strategies as st

from shortlist.catalog.importing import CatalogError
from tests.catalog.made_up import read

SCALES = ["utc", "tai", "tt", "tdb", "tcg", "tcb", "ut1"]
TIME_FORMATS = ["isot", "iso", "fits", "yday", "datetime64", "ymdhms", "mjd", "jd", "jyear"]
TIME_FORMATS += ["gps", "unix", "unix_tai", "cxcsec", "galexsec"]
ANGLES = ["deg", "arcmin", "arcsec", "mas", "uas", "rad", "mrad", "hourangle"]
DURATIONS = ["ns", "us", "ms", "s", "min", "h", "ks", "d"]
FRAMES = {"icrs": ICRS(), "fk5": FK5(equinox="J1975"), "fk4": FK4(), "galactic": Galactic()}
LEAP_DAY = 504_900_004.25  # MET in the evening of 2016-12-31, a day of 86,401 s
AWKWARD = [(LEAP_DAY, 359.9999, -0.25, 0.001, 0.016), (LEAP_DAY + 21_610, 0.0, 89.9, 4.5, 300.0)]

events = st.lists(
    st.tuples(
        st.integers(240_000_000_000, 760_000_000_000).map(lambda ms: ms / 1000),
        st.floats(0, 359.999).map(lambda ra: round(ra, 6)),
        st.floats(-89.9, 89.9).map(lambda dec: round(dec, 6)),
        st.floats(1e-4, 30),
        st.floats(1e-3, 1000),
    ),
    min_size=1,
    max_size=4,
)


@pytest.fixture(autouse=True, scope="module")
def offline():
    with iers.conf.set_temp("auto_download", False), iers.conf.set_temp("auto_max_age", None):
        yield


def table_of(rows, scale="utc", form="isot", frame="icrs", angle="deg", duration="s"):
    met, ra, dec, error, t90 = map(np.array, zip(*rows, strict=True))
    time = getattr(Time("2001-01-01", precision=6) + TimeDelta(met, format="sec"), scale)
    time.format = form
    return QTable(
        {
            "name": [f"E{n}" for n in range(len(rows))],
            "time": time,
            "coord": SkyCoord(ra, dec, unit="deg").transform_to(FRAMES[frame]),
            "error": (error * units.deg).to(angle),
            "t90": (t90 * units.s).to(duration),
        }
    )


def written(table, form, **options):
    file = io.StringIO() if form.startswith("ascii") else io.BytesIO()
    with warnings.catch_warnings(action="ignore"):  # of units that a format has no name for
        table.write(file, format=form, **options)
    return file.getvalue()


def assert_same(content, rows):
    reading = read(content)
    assert (reading.skipped, reading.warnings) == ([], [])
    met, ra, dec, error, t90 = map(np.array, zip(*rows, strict=True))

    def found(name):
        return np.array([getattr(event, name) for event in reading.events], float)

    # A JD in one 64-bit number is good to 40 microseconds.
    np.testing.assert_allclose(found("met"), met, rtol=0, atol=5e-5)
    np.testing.assert_allclose(found("dec"), dec, rtol=0, atol=1e-6)
    assert np.all(abs((found("ra") - ra + 180) % 360 - 180) * np.cos(np.radians(dec)) < 1e-6)
    np.testing.assert_allclose([found("error_radius"), found("t90")], [error, t90], rtol=1e-6)


@pytest.mark.parametrize("form", TIME_FORMATS)
@settings(max_examples=2)
@given(rows=events)
def test_every_format_of_time_in_every_scale(form, rows):
    rows = [*rows, *AWKWARD]
    for scale in SCALES:
        assert_same(written(table_of(rows, scale, form), "ascii.ecsv"), rows)


@pytest.mark.parametrize("scale", SCALES)
@settings(max_examples=2)
@given(rows=events, frame=st.sampled_from(list(FRAMES)))
@example(rows=AWKWARD, frame="galactic")
def test_times_in_two_parts(scale, rows, frame):
    table = table_of(rows, scale, frame=frame)
    assert_same(written(table, "fits"), rows)
    assert_same(written(table, "ascii.ecsv", serialize_method={Time: "jd1_jd2"}), rows)


@pytest.mark.parametrize("frame", FRAMES)
@pytest.mark.parametrize("form", ["fits", "ascii.ecsv"])
@settings(max_examples=2)
@given(rows=events)
@example(rows=AWKWARD)
def test_every_frame(form, frame, rows):
    assert_same(written(table_of(rows, frame=frame), form), rows)


@pytest.mark.parametrize("form", ["fits", "votable", "ascii.ecsv", "ascii.ipac"])
@settings(max_examples=2)
@given(rows=events)
def test_every_unit(form, rows):
    for angle, duration in zip(ANGLES, DURATIONS, strict=True):
        if angle == "hourangle" and form in ("fits", "votable"):
            continue  # these have no name for it
        table = table_of(rows, angle=angle, duration=duration)
        place = table["coord"]
        table["time"], table["ra"], table["dec"] = table["time"].isot, place.ra, place.dec
        table["ra"], table["dec"] = table["ra"].to(angle), table["dec"].to(angle)
        del table["coord"]
        assert_same(written(Table(table), form), rows)


@pytest.mark.parametrize("form", ["ipac", "mrt", "csv", "tab", "fixed_width", "html"])
@settings(max_examples=3)
@given(rows=events, time=st.sampled_from(["isot", "iso", "yday"]))
@example(rows=AWKWARD, time="isot")
def test_formats_that_keep_no_scale_or_frame(form, rows, time):
    if form == "mrt":  # Astropy writes -00 15 as +00 15, so the file itself would be wrong
        rows = [(met, ra, -dec if -1 < dec < 0 else dec, *rest) for met, ra, dec, *rest in rows]
    table = table_of(rows, form=time)
    table["error"].info.format = table["t90"].info.format = ".12f"
    assert_same(written(table, f"ascii.{form}"), rows)


def fits_table(values, unit=None, **keywords):
    hdu = fits.BinTableHDU.from_columns([fits.Column("TIME", "D", unit, array=values)])
    hdu.header.update(keywords)
    file = io.BytesIO()
    hdu.writeto(file)
    return file.getvalue()


@pytest.mark.parametrize("scale", ["utc", "tai", "tt", "tdb"])
@pytest.mark.parametrize("keyword", ["MJDREF", "MJDREFI", "JDREF", "DATEREF"])
@settings(max_examples=2)
@given(rows=events, day=st.integers(50_000, 54_000), unit=st.sampled_from(["s", "min"]))
def test_the_epoch_of_a_fits_table(scale, keyword, rows, day, unit):
    epoch = Time(day, 0.25, format="mjd", scale=scale)
    keywords = {
        "MJDREF": {"MJDREF": epoch.mjd},
        "MJDREFI": {"MJDREFI": day, "MJDREFF": 0.25},
        "JDREF": {"JDREF": epoch.jd},
        "DATEREF": {"DATEREF": epoch.isot},
    }[keyword]
    elapsed = (table_of(rows, scale)["time"] - epoch).to_value(unit)
    reading = read(fits_table(elapsed, TIMESYS=scale.upper(), TIMEUNIT=unit, **keywords))
    assert {round(event.met, 3) for event in reading.events} == {row[0] for row in rows}


def test_fermis_own_keywords_give_its_met_and_swifts_do_not():
    keywords = {"TIMESYS": "TT", "MJDREFI": 51910, "MJDREFF": 7.428703703703703e-4}
    assert read(fits_table([5e8], "s", TELESCOP="GLAST", **keywords)).events[0].met == 5e8
    assert read(fits_table([1e8], "s", TIMEZERO=4e8, **keywords)).events[0].met == 5e8
    with pytest.raises(CatalogError, match="Swift's clock"):
        read(fits_table([5e8], "s", TELESCOP="SWIFT", CLOCKAPP=False, **keywords))


def votable(scale, place, origin, value):
    return f"""<VOTABLE version="1.4" xmlns="http://www.ivoa.net/xml/VOTable/v1.3"><RESOURCE>
        <TIMESYS ID="t" timescale="{scale}" refposition="{place}" timeorigin="{origin}"/>
        <COOSYS ID="c" system="eq_FK4" equinox="B1950"/><TABLE>
        <FIELD name="when" datatype="double" unit="d" ref="t"/>
        <FIELD name="ra" datatype="double" ref="c"/><FIELD name="dec" datatype="double" ref="c"/>
        <DATA><TABLEDATA><TR><TD>{value}</TD><TD>10</TD><TD>20</TD></TR></TABLEDATA></DATA>
        </TABLE></RESOURCE></VOTABLE>"""


@pytest.mark.parametrize(("origin", "value"), [("MJD-origin", 56700.5), ("2456700.5", 0.5)])
def test_a_votables_own_clock_and_frame(origin, value):
    (event,) = read(votable("TAI", "GEOCENTER", origin, value)).events
    assert event.met == pytest.approx(
        (Time(56700.5, format="mjd", scale="tai") - Time("2001-01-01")).sec, abs=1e-5
    )
    place = SkyCoord(10, 20, unit="deg", frame="fk4").icrs
    assert (event.ra, event.dec) == pytest.approx((place.ra.deg, place.dec.deg))


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: votable("TDB", "BARYCENTER", "MJD-origin", 56700.5), "barycentre"),
        (lambda: fits_table([56700.5], TIMESYS="TDB", TIMEREF="SOLARSYSTEM"), "barycentre"),
        (lambda: fits_table([56700.5], TIMESYS="LOCAL"), "time scale 'LOCAL'"),
        (lambda: fits_table([5.5], "furlong", MJDREF=56700), "unit 'furlong'"),
        (lambda: written(table_of(AWKWARD, form="plot_date"), "ascii.ecsv"), "'plot_date'"),
        (
            lambda: written(table_of(AWKWARD), "ascii.ecsv").replace("frame: icrs", "frame: cirs"),
            "frame 'cirs'",
        ),
    ],
    ids=["VOTable", "barycentre", "scale", "unit", "format", "frame"],
)
def test_a_declaration_that_cannot_be_obeyed_is_refused(make, cause):
    with pytest.raises(CatalogError, match=cause):
        read(make())


@pytest.mark.parametrize("form", ["fits", "ascii.ecsv"])
def test_a_masked_time_is_unknown(form):
    table = table_of(AWKWARD, "tt")
    table["time"][0] = np.ma.masked
    assert [event.met is None for event in read(written(table, form)).events] == [True, False]
