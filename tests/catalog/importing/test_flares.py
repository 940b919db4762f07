"""Lists of solar flares exclude their own start and end, as imports and through --exclude."""

import io

import openpyxl
import pytest

from shortlist.catalog.importing.intervals import read_exclusions
from shortlist.catalog.runs.excluded import exclusions
from shortlist.search.data.times import iso_to_met
from shortlist.search.errors import ShortlistError
from tests.catalog.made_up import imported, read, rows

START, PEAK, STOP = map(iso_to_met, ["2021-03-04T23:50", "2021-03-04T23:58", "2021-03-05T00:07"])
GBM_ROW = " 210304_2350  4-Mar-2021 23:50:00 23:58:00 00:07:00  1020  3000  150000  n5 n1 n3 n4"
LISTS = {
    "SolarSoft": 'GSTART,GEND,GPEAK,CLASS\n" 4-Mar-2021 23:50:00"," 5-Mar-2021 00:07:00",'
    '" 4-Mar-2021 23:58:00","M2.5"',
    "HEK": "event_starttime,event_peaktime,event_endtime,fl_goescls\n"
    "2021-03-04T23:50:00,2021-03-04T23:58:00,2021-03-05T00:07:00,M2.5",
    "DONKI": "flrID,beginTime,peakTime,endTime,classType\n"
    "F1,2021-03-04T23:50Z,2021-03-04T23:58Z,2021-03-05T00:07Z,M2.5",
    "time is the peak": "time,start_time,end_time,flare_class\n"
    "2021-03-04 23:58,2021-03-04 23:50,2021-03-05 00:07,M2.5",
    "times of day": "date,start,peak,end,class\n2021-03-04,23:50,23:58,00:07,M2.5",
    "hhmm": "date;begin;max;end;class\n2021-03-04;2350;2358;7;M2,5",
    "NOAA's yearly list": "31777210304  2350 0007 2358 S07E50         M 25    G16  1.9E-03 12253",
    "SWPC's daily list": ":Date: 2021 03 04\n#Event Begin Max End Obs Q Type Loc/Frq Particulars\n"
    "4080 +   2350   2358  A0007  G16  5   XRA  1-8A      M2.5    1.9E-03   2290\n"
    "4080     2351   2352   2359  LEA  3   FLA  N19W66    SF                2290",
    "GBM": f"Fermi GBM Flare List\n\n  Flare  Start time  Peak  End  Dur\n    s\n\n{GBM_ROW}\n",
    "GBM from a spreadsheet": ";".join(GBM_ROW.split()) + ";;\r\n",
}


@pytest.mark.parametrize("form", LISTS)
def test_one_flare_over_midnight_in_every_form(form, tmp_path):
    (event,) = read(LISTS[form]).events
    assert (event.type, event.t90) == ("solar flare", None)
    assert (event.start_met, event.met, event.stop_met) == (START, PEAK, STOP)
    (tmp_path / "flares.txt").write_text(LISTS[form])
    (loss,) = read_exclusions(tmp_path / "flares.txt")
    assert (loss.start, loss.stop, loss.reason) == (START, STOP, "excluded: solar flare")


def test_gbms_list_pasted_into_a_workbook():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(GBM_ROW.split())
    book.save(file)
    assert read(file.getvalue()).events[0].stop_met == STOP


def test_a_new_run_leaves_out_an_imported_flares_own_span(database):
    imported(database, "goes", LISTS["SolarSoft"])
    assert rows(database, "SELECT start_met, stop_met FROM catalog_events") == [(START, STOP)]
    with database.connect() as connection:
        (loss,), background = exclusions(connection)
    assert (loss.start, loss.stop) == (START, STOP) == tuple(*background)


def test_only_the_suns_flares_have_a_span():
    span = "2021-03-04T23:50:00,2021-03-05T00:07:00"
    mixed = read(f"name,type,start,end,goes_class\nA,solar flare,{span},M2.5\nB,GRB,{span},\n")
    assert [(e.type, e.stop_met) for e in mixed.events] == [("solar flare", STOP), ("GRB", None)]
    (magnetar,) = read(f"flare,time,start,end\nA,2021-03-04T23:58:00,{span}\n").events
    assert (magnetar.type, magnetar.stop_met) == (None, None)


def test_mistyped_flares(tmp_path, caplog):
    path = tmp_path / "flares.csv"
    path.write_text(
        "date,start,peak,end,class\n"
        "2021-03-04,23:50,03:11,00:07,M2.5\n2021-03-06,10:00,10:05,09:00,C1.0\n"
    )
    reading = read(path.read_text())
    assert (reading.events[0].met, reading.events[1].stop_met) == (START, None)
    assert "line 3: the flare's span" in str(reading.warnings[0])
    assert [loss.stop - loss.start for loss in read_exclusions(path)] == [1020, 540]
    assert "1 flares have no usable start and end" in caplog.text
    path.write_text(f"{GBM_ROW}\n 210305_0100  5-Mar-2021 01:00\n")
    with pytest.raises(ShortlistError, match="flares.csv, line 2: .*lacks a date or a time"):
        read_exclusions(path)
