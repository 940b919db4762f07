"""Every flag, filter, search box, file of intervals and Python call takes the same times."""

from argparse import ArgumentTypeError

import pytest
from sqlalchemy import text as sql

import shortlist
from shortlist.catalog.query.named_times import names_in
from shortlist.catalog.query.selection import Selection
from shortlist.search.data.exclusions import read_intervals
from shortlist.search.data.time_text import read_time
from shortlist.search.errors import ShortlistError
from shortlist.webapp.management import time_options
from shortlist.webapp.presentation.finder import sought_time
from tests import commands
from tests.catalog.made_up import imported
from tests.stored_runs import START, make_trigger, store_run

NEW_YEAR = 599_529_605  # 2020-01-01
LATER = NEW_YEAR + 3522  # 00:58:42
FORMS = {
    **dict.fromkeys(["2020-1-1", "20200101", "2020/01/01", "1 Jan 2020", "2020-W01-3"], NEW_YEAR),
    **dict.fromkeys(
        [
            *(
                "2020/01/01 00:58:42",
                "2020-01-01 0:58:42",
                "2020-01-01T00:58:42Z",
                "01-Jan-2020 00:58:42",
            ),
            *("20200101T005842", "20200101005842", "20200101T00:58:42", "2020:001:00:58:42"),
            *("31.12.2019 23:58:42-01:00", "Jan 1, 2020 12:58:42 AM", "2020-01-01 00:59:19 TAI"),
            *("599533127", "MET 599533127", "1261875540", "GPS 1261875540", "gps=1261875540"),
            *(
                "58849.040763889",
                "MJD 58849.040763889",
                "2458849.540763889",
                "JD 2458849.540763889",
            ),
            *("unix 1577840322", "2020\N{EN DASH}01\N{EN DASH}01\N{NO-BREAK SPACE}00:58:42"),
        ],
        LATER,
    ),
}


@pytest.mark.parametrize("text", FORMS, ids=ascii)
def test_every_reader_gives_the_same_time(text, tmp_path):
    found = [
        time_options.start_time(text),
        time_options.stop_time(text),
        time_options.instant(text),
        Selection.parse({"start": text}).start,
        Selection.parse({"stop": text}).stop,
        sought_time(text).met,
        shortlist.utc_to_met(text),
        shortlist.utc_to_met(shortlist.met_to_utc(text)),
    ]
    for separator in ",;\t ":
        (tmp_path / "list").write_text(f"{text}{separator}2021-01-01{separator}why\n", "utf-8")
        found += [loss.start for loss in read_intervals(tmp_path / "list")]
    assert found == pytest.approx([FORMS[text]] * 12, abs=1e-4, rel=0)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("01/02/2020", "day or the month first"),
        ("2020-02-30", "not a date in the calendar"),
        ("2020-01-01 25:00", "not a time of day"),
        ("2020-01-01 10:00 EST", "offset"),
        ("2020-06-30 23:59:60", "no leap second"),
        ("2020", "put MET, GPS, MJD"),
        ("MJD 58849 GPS", "both"),
        ("MJD 1e30", "outside the years"),
        ("soon", "not a UTC time or a known event"),
        ("9" * 300, "too long"),
    ],
    ids=lambda value: value[:20],
)
def test_every_reader_refuses_with_the_same_cause(text, cause):
    for reader in (time_options.start_time, shortlist.utc_to_met):
        with pytest.raises((ArgumentTypeError, ShortlistError), match=cause):
            reader(text)
    with pytest.raises(ShortlistError, match=cause):
        Selection.parse({"start": text})


def test_a_number_that_is_a_future_met_or_a_past_gps_time():
    assert Selection.parse({"stop": "999999999"}).stop == 999_999_999
    assert sought_time("999999999").reading == "GPS"


def test_one_clear_date_settles_a_file_of_intervals(tmp_path):
    path = tmp_path / "list"
    path.write_text("01/02/2020 00:00,01/02/2020 01:00\n13/02/2020 00:00,13/02/2020 01:00\n")
    assert read_intervals(path)[0].start == NEW_YEAR + 31 * 86400
    path.write_text("2020-01-01T00:00,2020-01-01T00:05,2020-01-01T00:20\n")
    with pytest.raises(ShortlistError, match="three times"):
        read_intervals(path)


@pytest.mark.parametrize(
    ("name", "start", "stop"),
    [
        ("GRB 200101A", 0, 86400),
        ("gw200101", 0, 86400),
        ("bn200101041", 3456, 3628.8),
        ("GW200101_005842", 3522, 3523),
        ("SL200101_005842", 3522, 3523),
    ],
)
def test_without_a_database_a_name_gives_what_it_spells(name, start, stop):
    chosen = Selection.parse({"start": name, "stop": name})
    assert (chosen.start - NEW_YEAR, chosen.stop - NEW_YEAR) == pytest.approx((start, stop))
    if stop - start > 1:
        with pytest.raises(ShortlistError, match="an instant is needed"):
            shortlist.utc_to_met(name)
    else:
        assert shortlist.utc_to_met(name) == LATER + 0.5


def test_a_name_takes_its_stored_time(database):
    store_run(database, "mine", [make_trigger(START + 9.25), make_trigger(START + 99)])
    names = ["bn140101000", "140101A", "GW140101", "AT2014a"]
    imported(
        database, "one", "name,time\n" + "".join(f"{n},2014-01-01T00:00:20.5\n" for n in names)
    )
    imported(database, "other", "name,time\nGW140101,2014-01-01T00:00\nAT2014a,2014-02-01T00:00\n")
    for name in ("GRB140101000", "grb 140101a", "GW140101", "GW140101_000020"):
        assert time_options.event_time(name) == START + 20.5
    assert time_options.event_time("SL140101_000009") == START + 9.25
    with database.connect() as connection, pytest.raises(ShortlistError, match="in one, but at"):
        read_time("AT2014a", names_in(connection))
    assert list(shortlist.query_candidates(start="GW140101")["met"]) == [START + 99]
    assert "SL140101_000139" not in commands.shortlist("export", "--stop", "GRB 140101A").out
    assert "00:00:20.5" in commands.shortlist("show", "GRB140101000").out


@pytest.mark.parametrize("time", ["GRB 200101A", "bn200101041", "2020-01-01", "MJD 58849.04"])
def test_a_follow_up_refuses_a_time_that_is_too_coarse(database, time):
    outcome = commands.shortlist("followup", "--name", "mine", "--time", time)
    assert outcome.status == 2 and "an instant is needed" in outcome.err
    with database.connect() as connection:
        assert connection.scalar(sql("SELECT count(*) FROM followups")) == 0
