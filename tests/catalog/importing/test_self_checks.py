"""A table that is no standard one checks itself, obeys its units, and gets a true report."""

import io
import tracemalloc

import openpyxl
import pytest

from shortlist.catalog.importing import CatalogError
from shortlist.search.data.times import met_to_iso
from tests.catalog.made_up import read

WHEN, MET, MJD = "2021-03-04T05:06:07.800", 636527172.8, 59277.212590278

SAME_TIME = {
    "another clock beside UTC": f"name,trig_met,trig_utc\nA,{MET + 20},{WHEN}",
    "a few seconds off": f"name,met,mjd\nA,{MET + 0.7},{MJD}",
    "Fermi's by agreement": f"name,met,utc\nGRB210304X,{MET},{WHEN[:-4]}",
    "Fermi's by the heading": f"name,GBM MET,bat_snr\nGRB210304X,{MET},3",
    "Fermi's by the title": f"# Bursts seen by Fermi\nname,met\nGRB210304X,{MET}",
    "Fermi's by the names": f"name,met,bat_snr\nbn210304213,{MET},3",
    "the user's own MET": f"name,met\nmine,{MET}",
    "the name decides": f"name,utc,mjd\nGRB210304X,2021-04-03T05:06:07.8,{MJD}",
    "the name orders the date": "name,time\nGRB210304X,04/03/2021 05:06:07.8",
    "the name finds the year": "name,date,time\nGRB210304X,210304,05:06:07.8",
    "the date tells Unix time": "date,time\n2021-03-04,1614834367.8",
    "the heading orders the date": "date (yy/mm/dd),time\n21/03/04,05:06:07.8",
    "seconds of the day": "date,T0 (s UT)\n20210304,18367.8",
    "seconds without a unit": "date,t0\n2021-03-04,18367.8",
    "seconds beside an MJD": "mjd,t0 (s)\n59277,18367.8",
    "seconds beside a name": "name,trigger_time_sod\nGRB 210304X,18367.8",
    "an MJD beside its date": f"date,time\n2021-03-04,{MJD}",
    "hours of the day": "date,time (h)\n2021-03-04,5.1021666667",
    "hhmmss": "date,time (hhmmss)\n2021-03-04,50607.8",
    "a compact date": "time\n20210304T05:06:07.8",
    "all compact": "time\n20210304T050607.8Z",
    "parts of a date": "Obs.Y,Obs.M,Obs.D,Obs.h,Obs.m,Obs.s\n2021,3,4,5,6,7.8",
    "apart, with spaces": "name date time ra dec\nA 2021-03-04 05:06:07.8 1 2",
    "headings with spaces": "Burst name  Trigger time  RA\nA 1  2021-03-04 05:06:07.8  1",
    "TT in the heading": "time (TT)\n2021-03-04 05:07:16.984",
    "TAI in a comment": "# TIMESYS = 'TAI'\ntime\n2021-03-04 05:06:44.8",
    "an epoch in a comment": "# MJDREF = 59277\n# TIMEUNIT = s\ntime\n18367.8",
    "an offset in the heading": "time (UTC+8)\n2021-03-04 13:06:07.8",
    "milliseconds": "unix_ms\n1614834367800",
    "a better column than the barycentre's": f"bjd,mjd\n2459277.71,{MJD}",
    "one column in bars": f"|time   |\n|{WHEN}|",
    "the same from a spreadsheet": f";time;;\n;{WHEN};;",
}


@pytest.mark.parametrize("form", SAME_TIME)
def test_one_time_in_many_tables(form):
    (event,) = read(SAME_TIME[form]).events
    assert met_to_iso(event.met) == WHEN


REFUSED = {
    "two plain times": (f"name,utc,mjd\nA,{WHEN},{MJD + 0.25}", "differ by about 21600 s"),
    "another mission": (f"name,swift_met\nA,{MET}", "follows Swift's clock"),
    "a title": (f"# From Swift\nname,met\nA,{MET}", "speaks of 'Swift'"),
    "nobody's clock": (f"name,met\nGRB210304X,{MET}", "nothing says that the mission is Fermi"),
    "a later epoch": ("name,time\nbn210304213,289285570.8", "do not fit the name"),
    "an unrelated column": (f"t0,date_obs\n{MET + 99},{WHEN}", "differ by about 99 s"),
    "neither MJD nor seconds": ("date,t0\n2021-03-04,50607.8", "--time-format"),
    "seconds with no date": ("name,t0 (s)\nA,58850.75", "nothing gives its date"),
    "a spreadsheet's date": ("time\n44259.21259", "spreadsheet"),
    "an unknown angle": (f"time,ra,dec,error (pixels)\n{WHEN},1,2,3", "unit 'pixels'.*an angle"),
    "an area": (f"time,ra,dec,error [deg2]\n{WHEN},1,2,3", "unit 'deg2'"),
    "an unknown duration": (f"time,t90 (bins)\n{WHEN},3", "unit 'bins'.*--t90-column"),
    "a shifted MJD": ("time (MJD-50000)\n9277.2", "unit '50000'"),
    "minutes from nowhere": ("time (min)\n59277.5", "does not say from when"),
    "the start of GBM's data": (
        f"met_time,met_end_time,trigger_type\n{MET},{MET + 614.4},GRB",
        "data start",
    ),
}


@pytest.mark.parametrize("form", REFUSED)
def test_what_is_in_doubt_is_refused_with_the_cause(form):
    content, cause = REFUSED[form]
    with pytest.raises(CatalogError, match=cause):
        read(content)


def test_flags_overrule_the_checks():
    assert read(REFUSED["nobody's clock"][0], time_format="met").events[0].met == MET
    assert read(REFUSED["two plain times"][0], time_column="utc").events[0].met == MET
    (event,) = read(REFUSED["neither MJD nor seconds"][0], time_format="sod").events
    assert met_to_iso(event.met) == "2021-03-04T14:03:27.800"


def test_a_row_whose_times_disagree_is_skipped_and_one_against_its_name_is_told():
    reading = read(f"name,utc,mjd\nA,{WHEN},{MJD}\nB,{WHEN},{MJD + 0.5}\nGRB200101A,{WHEN},{MJD}")
    assert [event.name for event in reading.events] == ["A", "GRB200101A"]
    assert "but mjd gives 2021-03-04T17:06:07.800" in str(reading.skipped[0])
    assert "1 of 1 times do not fit the name" in str(reading.notes)


def test_a_column_that_is_passed_over_is_told():
    reading = read(f"name,time,utc\nA,{MET + 20},{WHEN}")
    assert (
        "'time' is not used: nothing names its clock, and it differs by about 20 s" in reading.notes
    )


def test_the_start_of_gbms_data_is_no_trigger_time_in_any_format():
    assert read(f"name,met_time\nGRB210304213,{MET - 135}").events[0].met is None
    assert read(f"name,met_time\nGRB210304213,{MET}").events[0].met == MET


def test_a_sexagesimal_position_is_not_taken_for_the_time_of_day():
    (event,) = read("date,ra,dec\n2021-03-04,05:06:07,-10:00:00").events
    assert event.time_precision == 86400


@pytest.mark.parametrize(
    ("headings", "cells", "expected"),
    [
        ("RAh,RAm,RAs,DE-,DEd,DEm,DEs", "0,42,0.0,-,0,45,0", (10.5, -0.75, None)),
        ("RA_h,RA_m,Dec_d,Dec_m", "0,42.0,-00,45", (10.5, -0.75, None)),
        ("coord", "00:42:00 -00:45:00", (10.5, -0.75, None)),
        ("GLON,GLAT", "0,90", (192.85948, 27.12825, None)),
        ("ra,dec,error_mas", "1,2,3600", (1, 2, 0.001)),
        ("ra,dec,error (90% C.L.; arcmin)", "1,2,30", (1, 2, 0.5)),
        ("ra,dec,error [10-3deg]", "1,2,30", (1, 2, 0.03)),
        ("ra,dec,error", "1,2,30'", (1, 2, 0.5)),
        ("ra,dec,error", "1,2,-999", (1, 2, None)),
        ("ra,dec,ra_err,dec_err", "1,60,3,2", (1, 60, 3)),
        (
            "ra,dec,ra_err_plus,ra_err_minus,dec_err_plus,dec_err_minus",
            "1,60,3,-1,1,-2",
            (1, 60, 2),
        ),
        ("RAJ2000,DEJ2000,e_RAJ2000 (s),e_DEJ2000 (arcsec)", "1,60,48,1", (1, 60, 0.1)),
    ],
)
def test_positions_and_their_errors(headings, cells, expected):
    reading = read(f"time,{headings}\n{WHEN},{cells}")
    (event,) = reading.events
    assert (event.ra, event.dec, event.error_radius) == pytest.approx(expected, abs=1e-5)
    assert len(event.original) == len(reading.columns) == len(headings.split(",")) + 1


def test_the_report_names_only_columns_that_gave_something():
    report = read(f"time,ra,dec,t90\n{WHEN},,,\n{WHEN}1,north,,n/a").notes[-1]
    assert report == (
        "no T90, since 't90' holds none that can be read; "
        "no positions, since none can be read from 'ra' and 'dec'"
    )
    report = read(f"time,xrt_ra,xrt_dec,bat_ra,bat_dec\n{WHEN},,,1,2\n{MJD + 1},,,,").notes[-1]
    assert report.startswith("positions from 'bat_ra' and 'bat_dec', for 1 of 2 events")


def sheet_with(stray):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in [["mjd"], *([56700 + n / 1024] for n in range(1000))]:
        book.active.append(row)
    for row, column in stray:
        book.active.cell(row, column, "note")
    book.save(file)
    return file.getvalue()


def peak_memory(data):
    tracemalloc.start()
    try:
        assert len(read(data).events) == 1000
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_a_workbooks_memory_follows_its_filled_cells():
    far, near = sheet_with([(1, 1999), (700, 1998), (900, 16384)]), sheet_with([(1, 2)])
    read(near)  # so that no import counts
    assert peak_memory(far) < 1.5 * peak_memory(near)


def test_a_table_that_is_nearly_all_empty_cells_is_refused():
    headings = ",".join(["mjd", *(f"c{n}" for n in range(2000))])
    with pytest.raises(CatalogError, match="nearly all of them empty"):
        read(headings + "\n56700.5" * 2000)
