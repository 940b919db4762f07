import io
import re
import subprocess
import time
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import pytest
import pyvo
import requests
from astropy import units
from astropy.io import votable
from astropy.table import Table
from django.test import override_settings

from shortlist.webapp.tap import jobs, sync
from tests.archive_server import archive_server
from tests.webapp.site.conftest import text
from tests.webapp.site.sample import BURST, BURST_POSITION, MARKUP

MANUAL = Path(__file__).parents[3] / "docs" / "tap.md"
LOUDEST = "SELECT TOP 1 name, time_utc, flux, mock, gbm_trigger FROM candidates WHERE NOT mock"
LOUDEST += " ORDER BY snr DESC"
ENDLESS = "SELECT SUM(a.snr * d.snr) FROM triggers a, triggers b, triggers c, triggers d"


@contextmanager
def whole_replies():
    """A session that leaves no socket open. pyvo does not close all the replies that it streams."""
    replies = []
    with requests.Session() as session:
        session.hooks["response"].append(lambda reply, **_: replies.append(reply))
        yield session
        for reply in replies:
            reply.close()


@pytest.fixture
def service(site):
    with whole_replies() as session:
        yield pyvo.dal.TAPService(f"{site}/tap", session=session)


@pytest.fixture
def own_jobs(client, monkeypatch, tmp_path):
    """Submit a job in this process, to a store of its own; gives its address."""
    monkeypatch.setattr(jobs, "_root", lambda: tmp_path)

    def submit(query=LOUDEST, **more):
        reply = client.post("/tap/async", {"LANG": "ADQL", "QUERY": query, **more})
        assert reply.status_code == 303
        return reply["Location"]

    return submit


def until(is_so):
    for _ in range(600):
        if is_so():
            return
        time.sleep(0.05)
    raise AssertionError("it never came about")


def phase(client, job):
    return client.get(f"{job}/phase").content.decode()


def test_taplint_finds_no_error(site):
    command = ["stilts", "taplint", f"{site}/tap", "report=EWFS", "stages=-OBS -LOC"]
    report = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    totals = re.search(r"Totals: Errors: (\d+); Warnings: (\d+);.* Failures: (\d+)", report)
    assert totals and totals.groups() == ("0", "0", "0"), report
    assert all(f"Section {stage}" in report for stage in ("UWS", "MDQ", "UPL", "EXA"))


@pytest.mark.parametrize("method", ["search", "run_async"])
def test_pyvo_gets_rows_with_their_units(service, method):
    table = getattr(service, method)(LOUDEST).to_table()
    assert list(table[0])[:2] == [BURST, "2014-01-01T00:01:40.250000"]
    assert table["flux"].quantity[0] == 2.5e-6 * units.Unit("erg / (cm2 s)")
    with pytest.raises(pyvo.dal.DALQueryError, match="no table nothing"):
        getattr(service, method)("SELECT * FROM nothing")


def test_pyvo_reads_the_tables_examples_and_limits(service):
    assert {"shortlist.candidates", "release.first_v1", "TAP_SCHEMA.keys"} < {
        *service.tables.keys()
    }
    columns = {column.name: column for column in service.tables["release.first_v1"].columns}
    assert (columns["ra"].unit, columns["ra"].ucd) == ("deg", "pos.eq.ra;meta.main")
    assert len(service.examples) >= 5 and service.hardlimit == 100_000


def test_an_upload_meets_the_sky_maps(service):
    ra, dec = BURST_POSITION
    mine = Table({"source": ["near", "far"], "ra": [ra, ra], "dec": [dec + 6, dec + 12]})
    adql = """SELECT m.source, c.name FROM TAP_UPLOAD.mine AS m JOIN candidates AS c
              ON skymap_level(c.run, c.met, m.ra, m.dec) <= 0.9 WHERE c.run = 'survey'"""
    for method in (service.search, service.run_async):
        assert method(adql, uploads={"mine": mine}).to_table().as_array().tolist() == [
            ("near", BURST)
        ]


def test_an_upload_is_fetched_only_from_a_listed_host_or_a_job(client, own_jobs, tmp_path_factory):
    def count(address):
        query = {"QUERY": "SELECT COUNT(*) FROM TAP_UPLOAD.t", "FORMAT": "csv"}
        return client.get("/tap/sync", query | {"UPLOAD": f"t,{address}"}).content.decode()

    folder = tmp_path_factory.mktemp("served")
    Table({"x": [1, 2, 3]}).write(folder / "t.vot", format="votable")
    with archive_server(folder) as server:
        host = f"127.0.0.1:{server.server_port}"
        assert "does not fetch" in count(f"http://{host}/t.vot") and not server.requests
        assert "UPLOAD takes" in count(f"file://{folder}/t.vot")
        with override_settings(TAP_UPLOAD_HOSTS=[host]):
            assert count(f"http://{host}/t.vot").split() == ["count", "3"]
            assert "status 404" in count(f"http://{host}/none.vot")
    job = own_jobs(PHASE="RUN")
    until(lambda: phase(client, job) == "COMPLETED")
    assert count(f"{job}/results/result").split() == ["count", "1"]


def test_a_cut_result_says_so_or_is_refused(client, monkeypatch):
    def ask(**more):
        return client.get("/tap/sync", {"query": "SELECT name FROM runs", "other": "x"} | more)

    assert b"OVERFLOW" in ask(MAXREC=1).content and b"OVERFLOW" not in ask(MAXREC=2).content
    assert len(ask(MAXREC=1, RESPONSEFORMAT="tsv").content.splitlines()) == 2
    monkeypatch.setattr(sync, "LIMITS", replace(sync.LIMITS, rows=1))
    assert b"OVERFLOW" in ask(MAXREC=99).content
    assert ask(FORMAT="csv").status_code == 400


def test_text_stays_text(client, own_jobs):
    adql = f"SELECT name AS \"<b>\", '=1+1' FROM catalog_events WHERE name = '{MARKUP}'"
    content = client.get("/tap/sync", {"QUERY": adql}).content
    assert list(votable.parse_single_table(io.BytesIO(content)).array[0]) == [MARKUP, "=1+1"]
    assert b"'=1+1" in client.get("/tap/sync", {"QUERY": adql, "FORMAT": "csv"}).content
    job = pyvo.io.uws.parse_job(io.BytesIO(client.get(own_jobs(f"{adql}\x01")).content))
    assert f"{adql}\N{REPLACEMENT CHARACTER}" in [each.content for each in job.parameters]


@pytest.mark.parametrize(
    "mistake",
    [
        {"LANG": "SQL"},
        {"MAXREC": "-1"},
        {"FORMAT": "fits"},
        {"QUERY": ""},
        {"UPLOAD": "t,param:no"},
    ],
)
def test_a_bad_request_gets_an_error_document(client, mistake):
    reply = client.post("/tap/sync", {"QUERY": LOUDEST} | mistake)
    assert reply.status_code == 400 and b'value="ERROR"' in reply.content


def test_it_is_off_when_the_console_is(client, get):
    with override_settings(SQL_CONSOLE=False):
        for path in ("sync", "async", "tables", "capabilities"):
            assert client.get(f"/tap/{path}", {"QUERY": LOUDEST}).status_code == 403
        assert b"<available>false" in client.get("/tap/availability").content
        assert "SHORTLIST_SQL_CONSOLE" in text(get("/tap"))


def test_a_job_cannot_raise_its_limits_and_stops_at_them(client, own_jobs):
    job = own_jobs(ENDLESS, EXECUTIONDURATION=9999, DESTRUCTION="2999-01-01T00:00:00Z")
    assert client.get(f"{job}/executionduration").content == b"30"
    assert jobs.every_job()[0].destruction <= time.time() + jobs.LIFETIME
    client.post(f"{job}/executionduration", {"EXECUTIONDURATION": 1})
    client.post(f"{job}/phase", {"PHASE": "RUN"})
    until(lambda: phase(client, job) == "ERROR")
    assert b"time limit of 1 s" in client.get(f"{job}/error").content


def test_an_aborted_job_ends_its_query(client, own_jobs, monkeypatch):
    outcomes, run = [], jobs.queries.run

    def watched(*arguments):
        try:
            return run(*arguments)
        finally:
            outcomes.append("ended")

    monkeypatch.setattr(jobs, "LIMITS", replace(jobs.LIMITS, seconds=300))
    monkeypatch.setattr(jobs.queries, "run", watched)
    job = own_jobs(ENDLESS, PHASE="RUN")
    until(lambda: phase(client, job) == "EXECUTING")
    client.post(f"{job}/phase", {"PHASE": "ABORT"})
    until(lambda: outcomes)
    assert phase(client, job) == "ABORTED"


def test_jobs_are_bounded_in_number_size_and_age(client, own_jobs, monkeypatch, tmp_path):
    monkeypatch.setattr(jobs, "MOST_JOBS", 3)
    made = [own_jobs() for _ in range(5)]
    assert [client.get(job).status_code for job in made] == [404, 404, 200, 200, 200]

    monkeypatch.setattr(jobs, "MOST_ACTIVE", 0)
    assert client.post(f"{made[-1]}/phase", {"PHASE": "RUN"}).status_code == 503
    monkeypatch.setattr(jobs, "MOST_ACTIVE", 1)
    monkeypatch.setattr(jobs, "MOST_BYTES", 2000)
    large = own_jobs("SELECT * FROM triggers", PHASE="RUN")
    until(lambda: phase(client, large) == "ERROR")
    assert b"no room" in client.get(f"{large}/error").content

    client.post(f"{large}/destruction", {"DESTRUCTION": "2020-01-01T00:00:00"})
    assert client.get(large).status_code == 404
    latest = own_jobs()
    assert [folder.name for folder in tmp_path.glob("*/")] == [latest.rpartition("/")[2]]


def test_a_site_for_other_people_lists_no_jobs(client, own_jobs):
    name = own_jobs().rpartition("/")[2].encode()
    assert name in client.get("/tap/async").content
    with override_settings(PUBLIC_HOSTS=["shortlist.example"]):
        assert name not in client.get("/tap/async").content


def test_the_examples_of_the_manual_and_of_the_page_work(site, get, capsys):
    manual = MANUAL.read_text().replace("http://127.0.0.1:8000", site)
    examples = re.findall(r"```python\n(.*?)```", manual, re.DOTALL)
    examples.append(get("/tap").pre.text.replace("http://localhost", site))
    with whole_replies() as session:
        exec("\n".join(examples).replace('/tap")', '/tap", session=session)'), {"session": session})
    assert capsys.readouterr().out.count(BURST) == 2
