"""Text files as people save them give the rows of a clean one, or a message with the cause."""

import codecs
import gzip
import re
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shortlist.catalog.importing import CatalogError, ReadOptions, read_catalog, read_file
from tests.catalog.made_up import read

CLEAN = """\
name,time,ra,dec,t90,type
Zoë,2014-01-31 12:00:00.250,10.5,-0.75,1024.5,burst
B,2014-02-01 00:00:07.125,350.25,45.5,,flash
C,2014-03-15 23:59:59.875,,,0.064,burst
"""
SEMICOLONS = CLEAN.replace(",", ";")
LINES = CLEAN.splitlines()


def events(content, **options):
    return [replace(event, original={}) for event in read(content, **options).events]


def test_the_clean_file():
    first, second, third = read(CLEAN).events
    # 4,778.5 days since 2001, and three leap seconds.
    assert (first.name, first.met, first.time_precision) == ("Zoë", 4778.5 * 86400 + 3.25, 0.001)
    assert (first.ra, first.dec, first.t90, first.type) == (10.5, -0.75, 1024.5, "burst")
    assert (second.t90, third.ra, third.dec) == (None, None, None)
    assert second.original == {
        **{"name": "B", "time": "2014-02-01 00:00:07.125", "ra": "350.25", "dec": "45.5"},
        **{"t90": None, "type": "flash"},
    }


SAME = {
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 without a mark": CLEAN.encode("utf-16-le"),
    "UTF-32": CLEAN.encode("utf-32"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "decomposed accent": CLEAN.replace("ë", "e\u0308"),
    "gzip": gzip.compress(CLEAN.encode()),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "tabs": CLEAN.replace(",", "\t"),
    "semicolons": SEMICOLONS,
    "decimal commas": SEMICOLONS.replace(".", ","),
    "thousands points": SEMICOLONS.replace(".", ",").replace("1024", "1.024"),
    "thousands spaces": SEMICOLONS.replace(".", ",").replace("1024", "1\u00a0024"),
    "thousands commas": CLEAN.replace("1024.5", '"1,024.5"'),
    "exponents": CLEAN.replace("1024.5", "1.0245E+03"),
    "typographic minus": CLEAN.replace("-0.75", "\u22120.75"),
    "all quoted": "\n".join('"' + line.replace(",", '","') + '"' for line in LINES),
    "padded": CLEAN.replace(",", " , "),
    "upper-case headings": CLEAN.replace(LINES[0], LINES[0].upper()),
    "headings as words": CLEAN.replace(
        LINES[0], "Event name,Time (UTC),RA [deg],Dec.,T90 (s),Type"
    ),
    "commented headings": f"# made by hand, with time in UTC\n# {CLEAN}",
    "title": f"My bursts, by time\n\nDate:,2024-01-31\nName:,mine\n{CLEAN}",
    "group headings": f"Event,,Position,,,\n{CLEAN}",
    "sep line": f"sep=;\n{SEMICOLONS}",
    "row of units": CLEAN.replace("type\n", "type\n,UTC,deg,deg,s,\n"),
    "blank rows": CLEAN.replace("\nB", "\n\n  \n,,,,,\nB") + ",,,,,\n\n",
    "headings again": CLEAN.replace("\nB", f"\n{LINES[0]}\nB"),
    "totals": CLEAN + "Total,,360.75,44.75,1024.564,\n",
    "footer": CLEAN + "\nNumber of rows: 3\nExported on 1 May, by me\n",
    "empty last column": CLEAN.replace("\n", ",\n"),
    "reversed columns": "\n".join(",".join(line.split(",")[::-1]) for line in LINES),
    "n/a": CLEAN.replace(",,,", ",n/a,NaN,"),
    "code fence": f"```csv\n{CLEAN}```\n",
    "Markdown": "\n".join(
        f"| {line.replace(',', ' | ')} |" for line in [LINES[0], ",".join(["---"] * 6), *LINES[1:]]
    ),
    "aligned with spaces": CLEAN.replace(",,,", ",-,-,").replace(",,", ",-,").replace(",", "   "),
    "day first": re.sub(r"(\d{4})-(\d\d)-(\d\d)", r"\3.\2.\1", CLEAN),
    "month first": re.sub(r"(\d{4})-(\d\d)-(\d\d)", r"\2/\3/\1", CLEAN),
    "T and Z": re.sub(r" (\d\d:[\d:.]+)", r"T\1Z", CLEAN),
    "date and time apart": re.sub(r"(\d) ", r"\1,", CLEAN).replace("time", "date,time"),
    "sexagesimal": CLEAN.replace("10.5,-0.75", "00:42:00,-00:45:00"),
    "h m s": CLEAN.replace("10.5,-0.75", "0h42m00s,-0°45′00″"),
}


@pytest.mark.parametrize("variant", SAME)
def test_a_variant_gives_the_same_events(variant):
    assert events(SAME[variant]) == events(CLEAN)
    assert read(SAME[variant]).skipped == []


def test_decimal_commas_are_kept_as_points_so_that_sql_can_cast_them():
    assert read(SAME["decimal commas"]).events[0].original["t90"] == "1024.5"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        (" \n\n", "empty"),
        (LINES[0], "no rows"),
        ("<!DOCTYPE html><html><title>503 Busy</title></html>", "HTML page .'503 Busy'"),
        ('{"events": []}', "JSON"),
        (bytes(range(256)) * 4, "not a table"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-20], "gzip"),
        (CLEAN.replace("Zoë", "Всплеск").encode("cp1251"), "line 2 .* --encoding"),
        (CLEAN.replace("Zoë", "狡荚复灰").encode("gbk"), "line 2 .* --encoding"),
        (CLEAN.replace("B,", '"B,'), "line 3 has a quotation mark"),
        (CLEAN.replace("Zoë", '"Zoë').replace("\nC", '\nC"'), "line 2 has a quotation mark"),
        ("name,ra,dec\nA,1,2\n", "no column of times .* name, ra, dec; .* --time-column"),
        ("on,off\n2014-01-01 10:00,2014-01-01 11:00\n", "--time-column"),
        ("time,Time\n2014-01-01 10:00,2014-01-01 11:00\n", "both 'time' and 'Time'"),
        ("name,time\nA,12:00:00\n", "--date-column"),
        ("name,time\nA,12.5\n", "'12.5' is not an MJD, MET or GPS time"),
        ("time (PST)\n2014-01-01 10:00:00\n", "UTC"),
        ("BJD\n2456700.12345\n", "barycentre"),
        ("time,RA (B1950),dec\n2014-01-01 10:00,1,2\n", "not J2000"),
        ("time;t90\n2014-01-01 10:00;1,024\n", "--decimal"),
        ("time,ra,dec\n" + "2014-01-01 10:00,10,200\n" * 3, "positions .* -90 and 90"),
        ("time,ra,dec\n2014-01-01 10:00,10,5,20,5\n", "5 cells under 3 headings"),
        ("hello\nworld\n", "no column of times"),
        ("x" * 200_000, "line of over"),
    ],
    ids=lambda value: repr(value[:25]),
)
def test_what_cannot_be_read_is_refused_with_the_cause(content, cause):
    with pytest.raises(CatalogError, match=f"^list.csv: .*{cause}"):
        read(content)


def test_flags_settle_what_is_not_recognised():
    russian = CLEAN.replace("Zoë", "Всплеск").encode("cp1251")
    assert read(russian, encoding="cp1251").events[0].name == "Всплеск"
    assert read("time;t90\n2014-01-01 10:00;1,024\n", decimal=",").events[0].t90 == 1.024
    assert read("time;t90\n2014-01-01 10:00;1,024\n", decimal=".").events[0].t90 == 1024
    roles = {"name": "who", "time": "WHEN", "ra": "x", "dec": "y", "t90": "long", "type": "what"}
    options = {f"{role}_column": column for role, column in roles.items()}
    renamed = CLEAN.replace(LINES[0], "who,when,x,y,long,what").replace(",", "~")
    assert events(renamed, delimiter="~", **options) == events(CLEAN)
    with pytest.raises(CatalogError, match="--time-column nope: no such column; there are name, "):
        read(CLEAN, time_column="nope")


def test_a_few_points_among_decimal_commas_make_neither_a_mark_of_thousands():
    content = "time;ra;dec;t90;flux\n2014-01-01 10:00;10,25;-0,5;1,024;2.5E-07\n"
    first, second = read(content + "2014-01-01 11:00;1,5;2,5;2.048;\n").events
    assert (first.t90, second.t90) == (1.024, 2.048)


def test_the_only_column_of_dates_is_the_time_whatever_its_heading():
    assert read("wann,wo\n2014-01-31 12:00:00.250,hier\n").events[0].met == events(CLEAN)[0].met


def test_a_bad_row_is_skipped_and_a_bad_cell_left_unknown_each_with_its_line():
    reading = read(CLEAN + "D,2014-02-30 10:00,1,2,3,x\nE,2014-04-01 10:00,#REF!,2,inf,x\n")
    assert [str(problem) for problem in reading.skipped] == [
        "line 5: time '2014-02-30 10:00' is not a date in the calendar"
    ]
    assert [problem.line for problem in reading.warnings] == [6, 6]
    last = reading.events[-1]
    assert (last.name, last.ra, last.dec, last.t90) == ("E", None, None, None)


def test_a_file_that_ends_in_mid_row_does_not_give_a_time_with_fewer_digits():
    whole = "name,mjd,ra,dec\n" + "".join(f"e{n},56700.{n}23456,1,2\n" for n in range(5))
    reading = read(whole[:-9])
    assert len(reading.events) == 4
    assert str(reading.skipped[0]) == "line 6: the file ends in mid-row"


def test_a_bare_list_may_mix_its_forms():
    reading = read(
        "2014-01-31 12:00:00.250\n"
        "2014-01-31T12:00:01.250 10.5 -0.75\n"
        "GRB 140131A, 412862405.25, 00:42:00, -00:45:00\n"
        "56688.5 00 42 00 -00 45 00 noon\n"
        "tomorrow\n"
        "2014-01-31 12:00:09 10.5\n"
    )
    assert [(e.name, e.met - 412862403, e.ra, e.dec) for e in reading.events] == [
        ("2014-01-31T12:00:00.250", 0.25, None, None),
        ("2014-01-31T12:00:01.250", 1.25, 10.5, -0.75),
        ("GRB 140131A", 2.25, 10.5, -0.75),
        ("noon", 0, 10.5, -0.75),
    ]
    assert [problem.line for problem in reading.skipped] == [5, 6]


def test_names_are_made_distinct():
    reading = read(
        "name,time\nSGR,2014-01-01 10:00:00\nSGR,2014-01-01 11:00:00\nSGR,2014-01-01 11:00:00\n"
    )
    names = [event.name for event in reading.events]
    assert names == ["SGR 2014-01-01T10:00:00.000", "SGR 2014-01-01T11:00:00.000"]
    assert str(reading.skipped[0]) == "line 4: a repeat of SGR (line 3)"


def test_the_highest_version_is_kept():
    reading = read("name,version,gps\nGW1,2,1100000000.2\nGW1,10,1100000000.4\nGW1,1,1100000000\n")
    assert [event.met for event in reading.events] == [pytest.approx(437657587.4, abs=1e-6)]
    assert [problem.line for problem in reading.skipped] == [2, 4]


def test_the_limit_applies_to_what_a_file_expands_to():
    with pytest.raises(CatalogError, match="more than 0.01 MB"):
        read_catalog(gzip.compress(b"\n" * 10**6), "bomb.gz", ReadOptions(), limit=10_000)


def test_a_missing_file_and_a_folder_are_named(tmp_path):
    for path in (tmp_path / "absent.csv", tmp_path):
        with pytest.raises(CatalogError, match=re.escape(str(path))):
            read_file(path)


@given(st.lists(st.tuples(st.integers(0, len(CLEAN)), st.text('0189,;.:-e"\n\t #²é', max_size=6))))
def test_no_damage_crashes_the_reader(edits):
    damaged = CLEAN
    for at, insert in edits:
        damaged = damaged[:at] + insert + damaged[at + 1 :]
    try:
        reading = read(damaged)
    except CatalogError as error:
        assert str(error).startswith("list.csv: ")
    else:
        assert len({event.name for event in reading.events}) == len(reading.events) > 0
