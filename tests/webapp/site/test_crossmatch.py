import base64
import csv
import io

import pytest
import sqlalchemy as sa
from django.core.files.uploadedfile import SimpleUploadedFile

from shortlist.search.data.times import met_to_iso
from shortlist.webapp.views import own_list
from tests.stored_runs import START, make_trigger, store_run
from tests.webapp.site import sample
from tests.webapp.site.conftest import facts, rows, soup, text
from tests.webapp.site.sample import BURST, BURST_MET


@pytest.fixture
def post(client):
    return lambda status=200, **fields: soup(client.post("/crossmatch/list/", fields), status)


def outcomes(page):
    return {row["Event"]: row for row in rows(page.find(id="outcomes"))}


def test_recovered_new_and_missed(get):
    page = get("/crossmatch/")
    totals = [value.split()[0] for value in facts(page.select_one(".tiles")).values()]
    assert totals == ["4", "2", "2", str(sample.FAINT)]
    recovered = {row["Event"]: row for row in rows(page.find(id="recovered"))}["bn140101001"]
    assert (recovered["Candidate"], recovered["Catalog SNR"]) == (BURST, "7.50")
    reasons = {row["Event"]: row["Reason"] for row in rows(page.find(id="missed"))}
    assert reasons == {"bn140101095": "behind the Earth", "bn140101110": "outside live time"}


def test_an_unknown_run_or_catalog_gets_a_message(get):
    assert len(get("/crossmatch/", run="x", catalog="y").select("#pair .error")) == 2


def test_a_run_that_is_not_matched_yet_says_so(get, database, tmp_path):
    (tmp_path / "known.tsv").write_text(sample.catalog_text())
    sample.import_catalog(database, tmp_path / "known.tsv", "known", sample.ReadOptions())
    store_run(database, "young", [make_trigger(START + 5)])
    assert "shortlist crossmatch --run young" in text(get("/crossmatch/"))


def test_a_pasted_list_is_matched_and_not_stored(post, catalog):
    times = {"hit": BURST_MET + 1, "spike": sample.SPIKE_MET, "gap": START + 9500, "far": 5e8}
    page = post(text="\n".join(f"{name} {met_to_iso(met)} 120 30" for name, met in times.items()))
    shown = outcomes(page)
    assert (shown["hit"]["Candidate"], shown["hit"]["Time offset"]) == (BURST, "−1.000")
    reasons = [shown[name]["Why not"] for name in ("spike", "gap", "far")]
    assert reasons == ["vetoed: contaminant", "outside live time: no data", "outside the run"]

    content = base64.b64decode(page.find("a", download=True)["href"].split(",")[1])
    file = list(csv.DictReader(io.StringIO(content.decode())))
    assert [row["candidate"] for row in file] == [BURST, "", "", ""]
    with catalog.connect() as connection:
        assert connection.scalar(sa.text("SELECT count(*) FROM catalog_events")) == 4


def test_the_window_can_be_widened(post):
    listed = f"early {met_to_iso(BURST_MET - 6)} 120 30"
    assert outcomes(post(text=listed))["early"]["Candidate"] == "–"
    assert outcomes(post(text=listed, window="8"))["early"]["Candidate"] == BURST
    assert post(text=listed, window="wide").find(id="window-error")


def test_a_file_as_a_spreadsheet_saves_it(post):
    saved = f"Name;MET;RA;Dec\r\nété;{BURST_MET};120,5;30,0\r\n".replace(".", ",").encode("utf-16")
    assert outcomes(post(file=SimpleUploadedFile("mine.csv", saved)))["été"]["Candidate"] == BURST


def test_an_ambiguous_list_names_the_field_that_settles_it(post):
    listed = "name,time\nmine,01/02/2014 00:00:00.5"
    page = post(text=listed)
    assert "--date-order" in text(page.find(id="list-error"))
    assert page.find(id="date_order").find_parent("details").has_attr("open")
    settled = outcomes(post(text=listed, date_order="mdy"))["mine"]
    assert (settled["Candidate"], settled["Run"]) == ("SL140102_000000", "rehearsal mock")


@pytest.mark.parametrize(
    "fields",
    [
        {},
        {"text": "no times here"},
        {"text": "2014-01-01 00:00:01", "error_radius": "wide"},
        {"text": "2014-01-01 00:00:01", "time_format": "sundial"},
        {"text": "2014-01-01 00:00:01", "encoding": "no such"},
        {"file": SimpleUploadedFile("picture.png", bytes(range(256)))},
    ],
)
def test_what_cannot_be_read_gets_a_message(post, fields):
    assert text(post(**fields).find(id="list-error"))


def test_limits_on_a_list(post, monkeypatch):
    assert "5 MB" in text(
        post(file=SimpleUploadedFile("a.csv", b"1" * 5_000_001)).find(id="list-error")
    )
    assert "5 MB" in text(post(413, file=SimpleUploadedFile("b.csv", b"1" * 16_000_000)))
    monkeypatch.setattr(own_list, "MOST_EVENTS", 1)
    assert "up to 1 events" in text(post(text="2014-01-01 00:00:01\n2014-01-01 00:00:09"))


def test_the_tables_filter_sort_and_download(client, get):
    pair = {"run": "survey", "catalog": "known"}
    missed = rows(get("/crossmatch/", **pair, q="EARTH").find(id="missed"))
    assert [row["Event"] for row in missed] == ["bn140101095"]
    assert get("/crossmatch/", **pair, q="%").find(id="missed").find("table") is None
    chosen = pair | {"new_sort": "snr", "snr_min": 6.4}
    shown = [float(row["SNR"]) for row in rows(get("/crossmatch/", **chosen).find(id="new"))]
    assert shown == sorted(shown) and 6.4 <= shown[0] < shown[-1]
    file = b"".join(client.get("/crossmatch/new/csv", chosen).streaming_content).decode()
    assert [float(row["snr"]) for row in csv.DictReader(io.StringIO(file))] == shown
    for table in ("recovered", "missed"):
        reply = client.get(f"/crossmatch/{table}/votable", pair | {f"{table}_sort": "x; DROP"})
        assert b"bn1401" in b"".join(reply.streaming_content)
    assert client.get("/crossmatch/new/csv", {"run": "absent"}).status_code == 404
