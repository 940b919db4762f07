"""The release's routes and SQL examples answer as they did, on the data that it stored."""

import html
import re
import subprocess
import sys
from urllib.parse import urljoin

import pytest
import pyvo
import requests

from tests.released import observe
from tests.released.conftest import MANAGE, ROOT, recorded, restored_backup, select


@pytest.fixture(scope="module")
def site(new_database):
    with restored_backup(new_database), observe.serving(MANAGE) as address:
        yield address


def test_every_route_answers_as_it_did(site):
    changes = []
    for each in recorded("replies"):
        today = observe.reply(site, each["path"], each.get("form"))
        changes += observe.differences(each["reply"], today, each["path"] + " ")
    assert changes == []


def test_each_candidates_page_shows_its_stored_details(site):
    view = recorded("views")["candidates"]
    for cells in view["rows"]:
        row = {name: cell for (name, _), cell in zip(view["columns"], cells, strict=True)}
        page = f"{site}/candidates/{row['run']}/{row['name']}/"
        assert f"{row['snr']:.2f}" in requests.get(page).text
        for name in ("figures/light.json", "figures/spectrum.json", "lightcurve.csv"):
            assert requests.get(page + name).status_code == 200
        assert requests.get(page + "skymap.fits").status_code == (404 if row["ra"] is None else 200)
        refusal = requests.get(page + "spectra.zip")
        assert refusal.status_code == 404 and "search its data again" in refusal.text


def test_the_documented_clients_read_every_page_and_a_cone(site):
    url, names = f"{site}/api/candidates/?preset=confident&page_size=3&sort=met", []
    while url:
        page = requests.get(url).json()
        names += [row["name"] for row in page["results"]]
        url = page["next"]
    assert names == ["SL200101_005705", "SL200101_005926", "SL200101_010240", "SL200101_025455"]

    service = pyvo.dal.SCSService(f"{site}/api/cone")
    (record,) = service.search((325.0, 20.0), radius=15, p_astro_min=0.5, mock=True)
    assert (record.id, round(record["snr"], 1)) == ("mock/SL200101_005705", 23.2)


def test_any_wsgi_server_can_run_the_site(site):
    program = """
import re
from wsgiref.util import setup_testing_defaults
from webapp.wsgi import application

def get(path):
    environ = {"PATH_INFO": path}
    setup_testing_defaults(environ)
    return b"".join(application(environ, lambda status, headers: print(status))).decode()

page = get("/candidates/")
assert "SL200101_005705" in page
get(re.search(r'"(/static/[^"?]*[.]css)', page)[1])
"""
    output = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT, text=True)
    assert output.splitlines() == ["200 OK", "200 OK"]


def test_the_documented_sql_gives_the_same_rows(site):
    changes = []
    for example in recorded("sql_examples"):
        query, released, today = example["query"], example["rows"], select(example["query"])
        if "ORDER BY" not in query:
            released, today = observe.in_order(released), observe.in_order(today)
        changes += observe.differences(released, today, query)
    assert changes == []


def test_every_page_and_figure_shows_and_says_what_the_release_did_not_store(site):
    pages = ["/", "/help/", "/review/", "/candidates/?preset=publish", "/crossmatch/"]
    pages += [f"/runs/{row['name']}/" for row in select("SELECT name FROM runs")]
    pages += [f"/missed/{r['run']}/{r['met']}/" for r in select("SELECT * FROM missed_events")]
    notes = dict.fromkeys(pages, "")
    for row in select("SELECT * FROM triggers WHERE kind = 'search'"):
        if row["is_candidate"]:
            notes[f"/candidates/{row['run']}/{row['name']}/"] = "An earlier version searched"
            card = requests.get(f"{site}/review/card.json?item=~{row['run']}~{row['met']}")
            assert "<svg" in card.json()["html"]
        elif row["vetoed_by"]:
            notes[f"/triggers/{row['run']}/search/0/{row['met']}/"] = "No light curves are stored"
    for page, note in notes.items():
        reply = requests.get(site + page)
        assert reply.status_code == 200 and note in reply.text, page
        for figures in re.findall('data-figures="(.+?)"', reply.text):
            assert requests.get(urljoin(reply.url, html.unescape(figures))).status_code == 200
