import pytest
from astropy.time import Time

from shortlist.catalog.query.browse.moments import live_times
from shortlist.search.data.time_text import named_time
from shortlist.search.errors import ShortlistError
from shortlist.webapp.presentation.finder import sought_time
from tests.stored_runs import START
from tests.webapp.site.conftest import facts, rows, soup, text
from tests.webapp.site.sample import BURST, BURST_MET, BURST_PAGE

GRB_170817A = 524666471.475  # MET
WHEN = Time("2017-08-17 12:41:06.475")


@pytest.mark.parametrize(
    ("written", "scale"),
    [
        ("2017-08-17 12:41:06.475", "UTC"),
        (" 2017-08-17t12:41:06.475z ", "UTC"),
        ("2017-08-17T14:41:06.475+02:00", "UTC"),
        ("524666471.475", "MET"),
        ("met=524666471.475", "MET"),
        (f"{WHEN.gps:.3f}", "GPS"),
        (f"{WHEN.gps:.3f} GPS", "GPS"),
        (f"{WHEN.mjd:.9f}", "MJD"),
        (f"MJD {WHEN.mjd:.9f}", "MJD"),
    ],
)
def test_every_scale_gives_the_same_moment(written, scale):
    time = sought_time(written)
    assert (time.met, time.reading) == (pytest.approx(GRB_170817A, abs=1e-3), scale)


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("2017-02-30", "not a date in the calendar"),
        ("2017", "no MET, GPS time"),
        ("999999999999", "no MET, GPS time"),
        ("GPS 5", "2001 to 2099"),
        ("9999-01-01", "2001 to 2099"),
    ],
)
def test_an_impossible_time_is_refused(written, cause):
    with pytest.raises(ShortlistError, match=cause):
        sought_time(written)


@pytest.mark.parametrize("name", ["bn170817529", "GRB 170817529", "SL170817_124106"])
def test_a_name_spells_its_time_to_the_stated_precision(name):
    time = named_time(name)
    assert abs(time.met - GRB_170817A) <= time.reach < 90


@pytest.mark.parametrize("name", [BURST, BURST.lower(), "bn140101001", " BN140101001 "])
def test_a_name_or_trigger_leads_to_the_candidate(client, name):
    assert client.get("/find/", {"q": name}).url == BURST_PAGE


def test_the_start_of_a_name_lists_the_triggers(get):
    found = rows(get("/find/", q="SL140101_0001"))
    assert [row["Fate"].split()[0] for row in found] == ["candidate,", "vetoed:", "clustered"]


def test_a_searched_moment_gives_its_flux_and_neighbours(get):
    page = get("/find/", q=f"MET {BURST_MET - 2}")
    answer = facts(page)
    assert answer["Searched?"] == "Yes, with detectors: all 14."
    assert "2×10⁻⁷ erg" in answer["What would have been seen?"]
    assert {row["Name"]: row["Offset"] for row in rows(page)}[BURST] == "+2.000"


def test_a_position_is_judged_against_the_earth(get):
    def answer(ra, dec):  # in a piece of 800 s, during which the limb moves by 25 degrees each way
        return facts(get("/find/", q=START + 10400, ra=ra, dec=dec))["Behind the Earth?"]

    assert answer(300, -30).startswith("Yes")
    assert "113° from the limb" in answer(120, 30)
    assert answer("08:00:00", "+30:00:00").startswith("No: RA 120.00°")
    assert answer(300, 40).startswith("Too close to call")


def test_a_moment_that_was_not_searched_says_why(get):
    assert facts(get("/find/", q=START + 9500))["Searched?"] == "No: no data."
    assert "No run covers this time" in text(get("/find/", q="2020-02-02 00:00"))


@pytest.mark.parametrize("written", ["2014-01-01", "GRB 140101A", "gw140101", "S140101ab"])
def test_a_date_or_a_name_that_spells_one_stands_for_the_whole_day(get, written):
    page = get("/find/", q=written)
    assert rows(page.select_one("#day-candidates"))[0]["Name"] == BURST
    assert "Run survey searched" in text(page.select_one("#day"))


def test_a_day_holds_only_its_own_time(get, catalog):
    with catalog.connect() as connection:
        found = live_times(connection, START + 50, START + 150.5)
    assert {row["run"]: row["seconds"] for row in found}["survey"] == pytest.approx(100.5)
    for day in ("2013-12-31", "2014-01-03"):
        page = get("/find/", q=day)
        assert "Not searched" in text(page) and not page.select("#day-candidates")
    assert "does not read as a time" in text(get("/find/", q="GRB 990123"))


def test_a_position_alone_leads_to_the_candidates_near_it(client, get):
    def names(ra):
        address = client.get("/find/", {"ra": ra, "dec": 30}).url
        return text(soup(client.get(address)).select_one("main"))

    assert BURST in names(125) and BURST not in names(140)


def test_a_missed_catalog_event_is_explained_by_its_name(get):
    assert "(from known) was behind the Earth" in text(get("/find/", q="bn140101095"))


def test_mistakes_get_messages(get):
    page = get("/find/", q="2014-13-01", ra="400", dec="north")
    assert [error["id"] for error in page.select(".error")] == ["q-error", "ra-error", "dec-error"]
    assert "does not read as a time" in text(get("/find/", q="Betelgeuse"))


def test_compact_dates_julian_dates_and_other_names_of_a_trigger(get):
    assert "2014-01-01, the whole day" in text(get("/find/", q="20140101"))
    assert "2014-01-01 06:00:00.000 UTC" in text(get("/find/", q="2456658.75"))
    assert "Read as the time of bn140101095 in known" in text(get("/find/", q="GRB140101095"))


def test_the_lists_filters_take_a_stored_name(get):
    assert BURST in text(get("/candidates/", start=BURST).select_one("table"))
    assert BURST_PAGE not in str(get("/candidates/", stop=BURST))
