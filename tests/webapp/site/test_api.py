import io
import re
import shlex
import urllib.request
from pathlib import Path

import numpy as np
import pytest
import pyvo
from astropy import units
from astropy.coordinates import SkyCoord
from astropy.io import votable

from tests.webapp.site.sample import BURST, BURST_MET, BURST_PAGE, BURST_POSITION, FAINT

MANUAL = Path(__file__).parents[3] / "docs" / "api.md"


def test_pages_lead_through_the_whole_selection(client):
    address, names = "/api/candidates/?run=survey&page_size=50", []
    while address:
        content = client.get(address).json()
        names += [row["name"] for row in content["results"]]
        address = content["next"]
    assert len(set(names)) == len(names) == content["count"] == FAINT + 1
    assert (content["page"], content["pages"]) == (3, 3)
    assert client.get("/api/candidates/?page=99").json()["results"] == []


def test_a_row_has_types_units_and_an_address(client):
    content = client.get("/api/candidates/", {"known": "true"}).json()
    (row,) = content["results"]
    assert (row["name"], row["met"], row["far_is_limit"]) == (BURST, BURST_MET, True)
    assert row["time_utc"] == "2014-01-01T00:01:40.250000Z"
    assert row["url"] == f"http://localhost{BURST_PAGE}"
    assert content["units"]["duration"] == "s"


def test_chosen_columns_keep_null_and_mock(client):
    content = client.get("/api/candidates/?run=rehearsal&columns=ra&sort=snr").json()
    first = content["results"][0]
    assert (set(first), first["ra"], first["mock"]) == ({"ra", "mock", "url"}, None, True)


def test_mistakes_are_reported_by_parameter(client):
    response = client.get("/api/candidates/?snr_min=x&page_size=5000&run=no&colour=red")
    assert response.status_code == 400
    assert set(response.json()["errors"]) == {"snr_min", "page_size", "run", "colour"}


@pytest.mark.parametrize(
    ("ra", "dec", "radius", "least"),
    [(0, 10, 1, 2), (360, 10, 4, 3), (359.9, 0, 40, 4), (0, 90, 1, 2), (123, 88, 4, 3)]
    + [(45, -90, 30, 1), (*BURST_POSITION, 1e-6, 2), (0, 0, 180, FAINT + 2)],
)
def test_pyvo_gets_the_rows_that_astropy_finds(site, client, ra, dec, radius, least):
    every = client.get("/api/candidates/?page_size=1000").json()["results"]
    placed = [row for row in every if row["ra"] is not None]
    sky = SkyCoord([row["ra"] for row in placed], [row["dec"] for row in placed], unit="deg")
    inside = np.flatnonzero(sky.separation(SkyCoord(ra, dec, unit="deg")).deg <= radius)
    expected = {f"{placed[i]['run']}/{placed[i]['name']}": placed[i]["dec"] for i in inside}
    found = pyvo.dal.SCSService(f"{site}/api/cone").search((ra, dec), radius)
    assert {record.id: record.pos.dec.deg for record in found} == expected
    assert len(expected) >= least


def test_a_cone_is_a_valid_votable_with_units_and_nulls(client):
    content = client.get("/api/cone?ra=120&dec=30&sr=1&VERB=3&run=survey").content
    table = votable.parse_single_table(io.BytesIO(content), verify="exception").to_table()
    assert list(table["name"]) == [BURST]
    assert table["flux"].unit == units.Unit("erg / (cm2 s)")
    assert table["veto_occultation"].mask.all()


def test_a_cut_cone_says_so_and_an_empty_one_has_its_columns(site, client):
    assert b'value="OVERFLOW"' in client.get("/api/cone?RA=0&DEC=0&SR=180&MAXREC=5").content
    empty = pyvo.dal.SCSService(f"{site}/api/cone").search((1, 1), 0)
    assert (len(empty), empty.fieldname_with_ucd("POS_EQ_RA_MAIN")) == (0, "ra")


def test_a_cone_ignores_parameters_that_it_does_not_know(client):
    plain = client.get("/api/cone?RA=120&DEC=30&SR=1").content
    extra = "&_=1&CATALOG=x&Format=votable&page=no&page_size=no&view=no&columns=no&"
    assert BURST.encode() in plain
    assert client.get(f"/api/cone?RA=120&DEC=30&SR=1{extra}").content == plain


def test_a_bad_cone_is_an_error_that_pyvo_understands(site, client):
    with pytest.raises(pyvo.dal.DALQueryError, match="snr_min"):
        pyvo.dal.SCSService(f"{site}/api/cone").search((1, 1), 1, snr_min="x")
    assert b'name="Error" value="DEC: ' in client.get("/api/cone?RA=1&DEC=91&SR=1").content
    assert b"SR: This is required" in client.get("/api/cone?RA=1&DEC=1").content


def test_the_examples_of_the_manual_and_of_the_page_work(site, get, capsys):
    manual = MANUAL.read_text().replace("http://127.0.0.1:8000", site)
    examples = re.findall(r"```(?:sh|python)\n(.*?)```", manual, re.DOTALL)
    examples += [pre.text.replace("http://localhost", site) for pre in get("/api/").select("pre")]
    assert len(examples) >= 7
    for example in examples:
        if not example.startswith("curl"):
            exec(example, {})
            continue
        for line in example.splitlines():
            with urllib.request.urlopen(shlex.split(line)[-1]) as reply:
                assert len(reply.read()) > 200
    assert capsys.readouterr().out.count(BURST) == 2  # each of the manual's scripts prints it
