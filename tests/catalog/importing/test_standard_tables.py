"""Made-up rows in the forms of the field's standard tables, and the shared lists of such forms."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from shortlist.catalog.importing import CatalogError, read_file
from shortlist.search.data.times import met_to_iso
from tests.catalog.made_up import read

WHEN = "2021-03-04T05:06:07.800"  # MET 636527172.8, MJD 59277.21259028

BAT = """\
## Trig_time_met: on Swift's clock
GRBname | Trig_ID | Trig_time_met | Trig_time_UTC | RA_ground | DEC_ground | Image_position_err | \
Image_SNR | T90 | comment
GRB210304X | 1000001 | 636527193.100 | 2021-03-04T05:06:07.800000 | 1.05e+01 | -2.05e+01 | 3.0 | \
9.5 | 1.2e-01 |
GRB210305X | 1000002 | 636600000.000 | N/A | N/A | N/A | N/A | N/A | N/A | No data.
"""
GRBWEB = """\
# Format:
# GRB_name     GRB_name_Fermi  T0         ra          decl        pos_error     T90   T90_start  \
redshift  GBM_located  mjd (T0)
#                              (UTC)      (°, J2000)  (°, J2000)  (°, 1-sigma)  (s)   (UTC)      \
                       (day)

  GRB210304X*  GRB210304213    5:06:07.8  10.5        -20.5       0.4           2.5   5:06:08.3  \
-999      True         59277.21259028
  GRB210305X   None            23:59:59   11.5        -21.5       0.001         -999  -999       \
1.5       False        59277.99998843
  GRB210306X   None            1:00:00    -999        -999        -999          -999  -999       \
-999      False        59279.04166667
"""
ICECAT = """\
NAME,RUNID,EVENTID,START,EVENTMJD,I3TYPE,RA,DEC,RA_ERR_PLUS,RA_ERR_MINUS,DEC_ERR_PLUS,DEC_ERR_MINUS
IC210304X,100001,20210102,2021-03-04 05:06:07.8,59277.21259028,gfu-gold,10.5,60,3,-8,0.4,0.9
"""
AMON = """\
EVENT,EVENT,EVENT,EVENT,EVENT,OBSERVATION,OBSERVATION,OBSERVATION,OBSERVATION
RunNum_EventNum,Rev,Date,Time UT,NoticeType,RA [deg],Dec [deg],Error90 [arcmin],Error50 [arcmin]
100001_22,0,21/03/04,05:06:07.80,GOLD,11.0,-21.0,30.0,12.0
100001_22,1,21/03/04,05:06:07.80,GOLD,10.5,-20.5,90.0,40.0
"""
AMON_PAGE = (
    "<html><title>Alerts</title><table border=2>"
    + "".join(
        "<tr align=left><td>" + line.replace(",", "</td><td>").replace(" [", "<br>[")
        for line in AMON.splitlines()
    )
    + "</table>"
)
CHIME = """\
tns_name,repeater_name,ra,ra_err,dec,dec_err,gl,gb,bonsai_snr,sub_num,mjd_400,mjd_400_err,mjd_inf
FRB20210304X,-9999,10.5,0.3,-20.5,0.2,1,2,12.5,1,59277.2128,1e-9,59277.2125903500
FRB20210304X,-9999,10.5,0.3,-20.5,0.2,1,2,12.5,0,59277.2128,1e-9,59277.2125902778
"""
FRBCAT = """\
"frb_name","utc","telescope","rop_raj","rop_decj","rop_gl","rop_gb","rmp_dm","rmp_snr"
"FRB210304","2021/03/04 05:06:07.800","Dish","00:42.0","-20:30","1","2","500&plusmn1","0"
"""
FLASHES = """\
#OS_ID, MET, file, BGO_0_N, Date, UTC, Width_ms, Lon, Lat, LST, TRIG_ID
oTGF210304213, 636527172.800000, a, 12, 2021-03-04, 05:06:07.800000, 0.2, 25.1, +3.2, 06:46, NULL
"""
FIRST_EVENTS = {
    "BAT": (BAT, "GRB210304X", "GRB", 10.5, -20.5, 0.05, True),
    "GRBweb": (GRBWEB, "GRB210304X*", "GRB", 10.5, -20.5, 0.4, False),
    "IceCat": (ICECAT, "IC210304X", "neutrino", 10.5, 60, 4.0, False),
    "AMON": (AMON, "100001_22", "neutrino", 10.5, -20.5, 1.5, False),
    "AMON's page": (AMON_PAGE, "100001_22", "neutrino", 10.5, -20.5, 1.5, False),
    "CHIME": (CHIME, "FRB20210304X", "FRB", 10.5, -20.5, 0.3, True),
    "FRBCAT": (FRBCAT, "FRB210304", "FRB", 10.5, -20.5, None, False),
    "flashes": (FLASHES, "oTGF210304213", "TGF", None, None, None, False),
    "IPN": (
        " DOY TIME  ULY\n  1234.04 MAR 21  63 05:06:07.8  YES\n",
        WHEN,
        None,
        *[None] * 3,
        False,
    ),
    "ipngrb": (
        f"|name|time|konus|\n|GRB 210304|{WHEN}|Y|\n",
        "GRB 210304",
        "GRB",
        *[None] * 3,
        False,
    ),
}


@pytest.mark.parametrize("table", FIRST_EVENTS)
def test_the_first_event_of_each_table(table):
    content, *expected = FIRST_EVENTS[table]
    event = read(content).events[0]
    assert met_to_iso(event.met) == WHEN
    found = [event.name, event.type, event.ra, event.dec, event.error_radius, event.precise]
    assert found == pytest.approx(expected)


def test_swifts_clock_never_stands_in_for_a_missing_utc():
    reading = read(BAT)
    assert (reading.kind, reading.events[1].met, reading.events[0].snr) == ("swift", None, 9.5)
    assert "Swift's clock, not Fermi's, and differs from 'Trig_time_UTC' by about 20.3 s" in str(
        reading.notes
    )
    alone = "## GRBname | Trig_ID | Trig_time_met\nGRB210304X | 1000001 | 636527193.1\n"
    with pytest.raises(CatalogError, match="'Trig_time_met' follows Swift's clock"):
        read(alone)
    assert read(alone, time_column="none").events[0].met is None


def test_grbwebs_day_comes_from_its_mjd_and_its_placeholders_are_unknown():
    first, second, third = read(GRBWEB).events
    assert (first.t90, first.t90_start, first.original["redshift"]) == (2.5, 0.5, None)
    assert (met_to_iso(second.met, 0), second.time_precision) == ("2021-03-04T23:59:59", 1)
    assert (second.precise, second.t90, third.ra, read(GRBWEB).warnings) == (True, None, None, [])


def test_a_burst_with_several_pulses_or_notices_is_one_event():
    assert [str(p) for p in read(CHIME).skipped] == [
        "line 2: a later pulse of FRB20210304X (line 3)"
    ]
    assert len(read(AMON).events) == 1
    assert (read(CHIME).events[0].snr, read(FRBCAT).events[0].snr) == (12.5, None)


def test_alerts_whose_dates_a_spreadsheet_has_turned_round_are_refused():
    with pytest.raises(CatalogError, match="spreadsheet"):
        read(AMON.replace("21/03/04", "21/03/2004"))


def test_the_ipns_day_of_the_year_checks_its_date():
    reading = read("  1234.04 MAR 21  63 05:06:07 YES\n  1235.05 MAR 21  63 05:06:07 YES\n")
    assert len(reading.events) == 1 and "not day 63" in str(reading.skipped[0])


@pytest.fixture
def lists():
    folder = Path(os.environ.get("SHORTLIST_TEST_DATA", "absent")) / "lists"
    if not folder.is_dir():
        pytest.skip("SHORTLIST_TEST_DATA has no lists/")
    return folder


PLACE = {"ra": 290.39, "dec": -7.58}
FLARE = {"met": 739713669, "type": "solar flare", "start_met": 739713655, "stop_met": 739713755}
RIGHT_VALUES = {
    "swift_clock_beside_utc.txt": PLACE | {"error_radius": 0.025},
    "three_heading_lines.txt": PLACE | {"name": "GRB240610X", "error_radius": 2.5, "t90": 0.9},
    "start_of_data_as_met.csv": {"met": None},
    "asymmetric_errors.csv": PLACE | {"error_radius": 4.460677, "precise": False},
    "goes_flares.csv": FLARE,
    "gbm_flares.txt": FLARE,
    "one_column_in_bars.txt": {"met": 739713669},
    "minutes_and_mas.ecsv": PLACE | {"t90": 120, "error_radius": 100 / 3.6e6},
    "accented_name.csv": PLACE | {"name": "Zoë 1"},
    **dict.fromkeys(["skycoord.fits", "sexagesimal_parts.mrt"], PLACE),
    **{n: {} for n in ["time_in_tai.ecsv", "timesys_tt.fits", "seconds_of_day.csv"]},
    "compact_date.csv": {},
}


@pytest.mark.parametrize("name", RIGHT_VALUES)
def test_the_shared_lists(lists, name):
    reading, expected = read_file(lists / name), {"met": 739713668.9} | RIGHT_VALUES[name]
    found = {key: getattr(reading.events[0], key) for key in expected}
    assert found == pytest.approx(expected, abs=1e-6)
    assert (reading.skipped, reading.warnings) == ([], [])


def test_a_dry_run_prints_any_name_in_an_ascii_locale(tmp_path):
    (tmp_path / "list.csv").write_text(f"name,time\nZoë,{WHEN}\n", encoding="utf-8")
    plain = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "shortlist", "import_catalog", "list.csv", "--dry-run"]
    output = subprocess.check_output(command, cwd=tmp_path, env=os.environ | plain)
    assert re.search(f"^Zoë,{WHEN}", output.decode(), re.MULTILINE)
