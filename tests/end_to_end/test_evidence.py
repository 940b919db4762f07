"""What there is to look at after a search: on the site, in files and in the terminal."""

import csv
import io
import json
import os
import re
import shutil

import django
import numpy as np
import pytest
from bs4 import BeautifulSoup
from django.test import Client

from shortlist.catalog import demo
from shortlist.catalog.db import blobs
from shortlist.catalog.query import queries
from shortlist.catalog.query.browse.triggers import stored_details
from shortlist.search.data.detectors import NAMES, NORMALS
from shortlist.search.data.times import met_to_iso
from shortlist.search.home import home
from shortlist.search.mock.orbit import mock_attitude
from shortlist.webapp.presentation import lightcurves
from shortlist.webapp.presentation.curve_choice import choose_curve
from shortlist.webapp.presentation.detector_counts import detector_counts
from tests.catalog.made_up import imported, rows
from tests.stored_runs import make_trigger, store_run

os.environ["DJANGO_SETTINGS_MODULE"] = "shortlist.webapp.settings"
django.setup()

SMALL = {"SECONDS": 600, "BURSTS": 4, "SLIDES": 3, "INJECTIONS": 4, "OFF_SOURCE": 1.0}
SMALL["ARTEFACTS"] = {"nai_spike": 1, "flash": 1}


@pytest.fixture(scope="module")
def made(new_database, shortlist):
    """A smaller demo, and the rows of its truth.csv."""
    with new_database() as engine, pytest.MonkeyPatch.context() as patch:
        for name, value in SMALL.items():
            patch.setattr(demo, name, value)
        outcome = shortlist("demo", "--no-serve")
        assert outcome.status == 0 and "MOCK DATA" in outcome.out, outcome.err
        assert "0 stored just now" in shortlist("demo", "--no-serve").out
        with (home() / "demo" / "truth.csv").open() as file:
            yield engine, list(csv.DictReader(file))
        shutil.rmtree(home() / "demo")


@pytest.fixture
def client(made):
    return Client(headers={"host": "localhost"})


def page_text(client, address):
    reply = client.get(address)
    assert reply.status_code == 200
    return " ".join(BeautifulSoup(reply.content, "html.parser").get_text(" ").split())


def planted(made, kind):
    return sorted((t for t in made[1] if t["kind"] == kind), key=lambda t: -float(t["snr"]))


def candidate_at(engine, truth):
    near = {"start": float(truth["met"]) - 1, "stop": float(truth["met"]) + 1, "columns": "all"}
    with engine.connect() as connection:
        (row,) = queries.page(connection, queries.Selection.parse(near))
        return row, stored_details(connection, row)


def test_the_demo_is_ranked_and_has_its_passes_and_follow_ups(made):
    engine = made[0]
    assert None not in rows(engine, "SELECT p_astro, far_per_year, ra, area90 FROM candidates")[0]
    kinds = dict(rows(engine, "SELECT kind, count(*) FROM passes GROUP BY kind"))
    assert kinds == {"search": 1, "slide": 3, "simulation": 1, "injection": 1}
    query = "SELECT p_is_limit, overlap, time_offset, state, p_value FROM followup_history"
    found, limit = rows(engine, f"{query} WHERE mock ORDER BY name")
    assert found[0] and found[1] > 1 and abs(found[2] - 1.7) < 1
    assert limit[3] == "complete" and limit[4] > 0.01


def test_its_published_table_holds_only_planted_short_bursts(made, client):
    table = b"".join(client.get("/export/csv?preset=publish&columns=met").streaming_content)
    times = [float(row["met"]) for row in csv.DictReader(io.StringIO(table.decode()))]
    short = [truth for truth in planted(made, "burst") if float(truth["duration"]) < 2]
    bursts = np.array([float(truth["met"]) for truth in short])
    assert len(short) < SMALL["BURSTS"]  # a long one is planted too, beside the flash and the spike
    assert times and all(np.abs(bursts - met).min() < 0.5 for met in times)


def test_the_home_page_leaves_the_flash_out_of_the_best_new_candidates(made, client):
    flash, _ = candidate_at(made[0], planted(made, "flash")[0])
    faintest, _ = candidate_at(made[0], planted(made, "burst")[-1])
    assert (flash["class"], flash["known"]) == ("terrestrial", False) and flash["p_astro"] > 0.9
    home_page = page_text(client, "/")
    assert faintest["name"] in home_page and flash["name"] not in home_page


def test_its_mock_catalog_gives_every_outcome_and_meets_no_real_run(made, shortlist):
    engine = made[0]
    assert rows(engine, "SELECT count(*) FROM matches WHERE positions_agree") == [(2,)]
    missed = dict(rows(engine, "SELECT reason, best_snr FROM missed_events"))
    assert set(missed) == {"below threshold", "behind the Earth", "position disagrees"}
    assert 3 < missed["below threshold"] < 6 < missed["position disagrees"]
    store_run(engine, "real", [make_trigger(float(planted(made, "burst")[0]["met"]))])
    shortlist("rank", "--run", "real")
    assert rows(engine, "SELECT * FROM crossmatches WHERE run = 'real'") == []
    shortlist("delete", "--run", "real", "--yes")


def test_a_missed_event_of_a_later_catalog_gets_the_same_glimpse_on_request(
    made, client, shortlist
):
    engine = made[0]
    ((met, best),) = rows(engine, "SELECT met, best_snr FROM missed_events WHERE reason ~ 'below'")
    assert f"has SNR {best:.1f}" in page_text(client, f"/missed/demo/{met}/")
    imported(engine, "later", f"name,time\nnear,{met_to_iso(met + 1.2)}\nfar,{met_to_iso(met + 9)}")
    assert "crossmatch --run demo --light-curves" in page_text(client, f"/missed/demo/{met + 9}/")
    stored = rows(engine, "SELECT data FROM glimpses ORDER BY met")
    outcome = shortlist("crossmatch", "--run", "demo", "--light-curves")
    assert outcome.status == 0 and "far missed: below threshold; the best SNR" in outcome.out
    assert len(rows(engine, "SELECT data FROM glimpses")) == len(stored) + 2
    with engine.begin() as connection:
        connection.exec_driver_sql(f"DELETE FROM store.glimpses WHERE met = {met}")
    shortlist("crossmatch", "--run", "demo", "--light-curves")
    assert set(stored) <= set(rows(engine, "SELECT data FROM glimpses"))
    shortlist("import_catalog", "--delete", "--name", "later")


def test_a_spike_shows_its_light_curves_and_names_its_detector(made, client):
    (spike,) = planted(made, "nai_spike")
    ((met,),) = rows(made[0], "SELECT met FROM exhibits WHERE kind = 'search'")
    assert met == pytest.approx(float(spike["met"]), abs=0.3)
    address = f"/triggers/demo/search/0/{met}/"
    assert f"The detector at fault is {spike['detector']}." in page_text(client, address)
    assert set(client.get(f"{address}figures/light.json").json()["slots"]) >= {"sum", "context"}
    ((data,),) = rows(made[0], "SELECT data FROM exhibits WHERE kind = 'search'")
    counts = sorted(detector_counts(blobs.unpack(data)), key=lambda each: each.residual)
    assert counts[-1].name == spike["detector"] and counts[-2].residual < 4 < counts[-1].residual
    assert rows(made[0], f"SELECT * FROM details WHERE met = {met}") == []


def test_the_injected_decoys_are_the_injected_bursts(made):
    query = """SELECT outcome FROM exhibits e LEFT JOIN injections i ON i.found_met = e.met
               WHERE e.kind = 'injection'"""
    outcomes = rows(made[0], query)
    assert outcomes and set(outcomes) == {("found",)}


def test_detector_counts_fit_and_their_angles_point_to_the_planted_source(made):
    truth = planted(made, "burst")[0]
    row, details = candidate_at(made[0], truth)
    counts = detector_counts(details)
    assert [each.name for each in counts] == list(NAMES)
    assert sum(each.residual**2 for each in counts) < 29.1  # 99% for 14 degrees of freedom
    pointing = mock_attitude(row["met"] - 1, row["met"] + 1).at(row["met"])
    source = pointing.to_spacecraft(float(truth["ra"]), float(truth["dec"]))
    true_angles = np.degrees(np.arccos(NORMALS @ source))
    assert [each.angle for each in counts] == pytest.approx(true_angles, abs=10)


def test_bins_lie_on_a_fixed_grid_and_hold_16_and_64_ms_and_five_minutes(made):
    row, details = candidate_at(made[0], planted(made, "burst")[0])
    assert {0.016, 0.064} <= set(lightcurves.widths(details.light_curves))
    assert np.ptp(lightcurves.edges(details.context)) > 290
    for width in lightcurves.widths(details.light_curves):
        steps = choose_curve(row, details, {"bin": width}).curve.start / width
        assert steps == pytest.approx(round(steps), abs=1e-3)
    plain, hard = (choose_curve(row, details, asked) for asked in ({}, {"energy": "hard"}))
    assert plain.detectors == list(range(12)) and not plain.is_flattering
    assert re.fullmatch(r"All NaI, NaI (49|5\d)–(29|30|31)0 keV", hard.description)
    assert (hard.summed(hard.curve)[0] == hard.curve.counts[:, :12, 2].sum(axis=1)).all()


def test_every_figure_downloads_as_a_vector_file(made, client):
    row, _ = candidate_at(made[0], planted(made, "burst")[0])
    ((missed,), *_) = rows(made[0], "SELECT met FROM missed_events WHERE reason ~ 'below'")
    pages = [f"/candidates/demo/{row['name']}/", "/runs/demo/", "/followups/demo-detection/"]
    names = []
    for page in (*pages, f"/missed/demo/{missed}/"):
        sections = BeautifulSoup(client.get(page).content, "html.parser").select("[data-figures]")
        for address in (page + section["data-figures"] for section in sections):
            for slot in json.loads(client.get(address).content)["slots"]:
                reply = client.get(address.replace(".json", f"/{slot}.svg"))
                assert reply["Content-Type"] == "image/svg+xml", (address, slot)
                assert reply.content.count(b"<path") > 10 and b"Mock data" in reply.content
                assert (b"<image" in reply.content) == (slot in ("grid", "limits"))
                names.append(slot)
    assert {"context", "counts", "orbit", "classes", "cumulative", "onboard"} <= set(names)
    assert client.get(f"{pages[0]}figures/light/sum.pdf").content.startswith(b"%PDF")
    assert client.get(f"{pages[0]}figures/light/absent.pdf").status_code == 404


def test_show_says_what_the_page_says_and_saves_the_same_file(made, client, shortlist, tmp_path):
    row, _ = candidate_at(made[0], planted(made, "burst")[0])
    page, file = f"/candidates/demo/{row['name']}/", tmp_path / "figure.svg"
    by_name = shortlist(
        "show", row["name"], "--plot", file, "--figure", "light/sum", "--bin", 0.064
    )
    assert file.read_bytes() == client.get(f"{page}figures/light/sum.svg?bin=0.064").content
    assert shortlist("show", met_to_iso(row["met"] + 1)).out == by_name.out
    verdict = BeautifulSoup(client.get(page).content, "html.parser").select_one(".verdict")
    assert " ".join(verdict.get_text().split()) in " ".join(by_name.out.split())
    assert "MOCK DATA" in by_name.out and "McIlwain L" in by_name.out
    assert shortlist("show", "--run", "demo", "--plot", tmp_path / "run.pdf").status == 0
    assert (tmp_path / "run.pdf").read_bytes().startswith(b"%PDF")
    assert "No run covers it" in shortlist("show", "2015-01-01 12:00").out
    for wrong, cause in (
        (["nothing"], "no time of day"),
        ([row["name"], "--plot", "figure.doc"], "ends in .pdf"),
        ([row["name"], "--plot", file, "--figure", "sum"], "Choose from light/sum"),
    ):
        assert cause in shortlist("show", *wrong).err
