import csv
import io

import healpy
import numpy as np
import pytest
from astropy.io import fits
from astropy.time import Time

from shortlist.catalog.db.views import view
from shortlist.search.config import Config
from shortlist.search.data.times import candidate_name
from shortlist.search.records import VetoStatistics
from shortlist.search.vetoes.apply import failed_tests
from shortlist.webapp.presentation.facts import fact
from shortlist.webapp.presentation.verdict import of_candidate
from tests.webapp.site import sample
from tests.webapp.site.conftest import facts, rows, text
from tests.webapp.site.sample import BURST, BURST_PAGE


def test_the_verdict_is_in_plain_words(get):
    verdict = text(get(BURST_PAGE).select_one("#verdict"))
    assert verdict.startswith("Almost certainly a real transient.")
    assert (
        "No background event ranks as high: noise does this less than once in 13.6 hours" in verdict
    )
    assert "short gamma-ray burst" in verdict
    assert "bn140101001" in verdict


def test_noise_is_called_noise(get):
    quietest = rows(get("/candidates/", run="survey", sort="snr").select_one("#results"))[0]
    verdict = text(get(f"/candidates/survey/{quietest['Name']}/").select_one("#verdict"))
    assert verdict.startswith("Most probably noise.")
    assert "If it is real" in verdict
    assert "It is new" in verdict


def test_numbers_have_units_and_errors(get):
    shown = facts(get(BURST_PAGE).select_one("#numbers"))
    assert shown["UTC"] == "2014-01-01 00:01:40.250"
    assert float(shown["GPS"].split()[0]) == pytest.approx(Time(shown["UTC"]).gps, abs=1e-3)
    assert shown["Epeak"] == "400+70 −50 keV"
    assert shown["Flux in the box"] == "2.50+0.30 −0.20 ×10⁻⁶ erg cm⁻² s⁻¹"
    assert shown["T90"] == "0.360 ± 0.040 s"
    assert shown["False-alarm rate"] == "< 644 yr⁻¹"  # one in five slides of 9,800 s


def test_a_flashs_duration_is_not_rounded_to_nothing():
    column, row = view("triggers").by_name["t90"], {"t90": 0.000284, "t90_error": 0.000031}
    assert fact(column, "T90", row).value == "0.000284 ± 0.000031"
    assert column.format(row["t90"]) == "0.000284"


def test_each_veto_stands_beside_its_threshold(get):
    shown = {row.pop("Test"): list(row.values()) for row in rows(get(BURST_PAGE).find(id="vetoes"))}
    assert shown["Single detector"] == ["12.50", "≥ 4", "passed"]
    assert shown["Particle"] == ["−3.00", "≤ 4", "passed"]
    assert shown["Occultation"] == ["–", "≤ 4", "not tested"]


def test_a_vetoed_trigger_shows_the_failures_that_the_search_found(get):
    page = get(f"/triggers/survey/search/0/{sample.SPIKE_MET}/")
    failed = [row["Test"] for row in rows(page.find(id="vetoes")) if row["Result"] == "failed"]
    expected = failed_tests(VetoStatistics(3.0, 1.1, 0.2, -1.0, 0.5), Config().vetoes)
    assert [test.lower().replace(" ", "_") for test in failed] == expected
    assert len(failed) == 2
    numbers = facts(page.find(id="numbers"))
    assert "SNR" in numbers and "–" not in numbers.values()


def test_neighbours_matches_slides_and_provenance(get):
    page = get(BURST_PAGE)
    fates = [row["Fate"] for row in rows(page.find(id="nearby"))]
    assert fates == ["vetoed: contaminant", f"clustered into {BURST}"]
    match = rows(page.find(id="matches"))[0]
    assert (match["Event"], match["Time offset"]) == ("bn140101001", "0.200")
    assert page.select_one("#matches td a")["href"].startswith("https://")
    assert f"as high: 0 of {5 * sample.FAINT}" in text(page.find(id="background"))
    assert "sha256:00ff" in text(page.find(id="provenance"))


def test_a_candidate_with_nothing_but_its_trigger(client, get):
    address = f"/candidates/rehearsal/{candidate_name(sample.START + 86500.5)}/"
    page = get(address)
    assert "Mock data" in text(page)
    assert "has not been measured" in text(page)
    assert "It has no position: no attitude." in text(page)
    assert facts(page.find(id="numbers"))["RA"] == "–"
    assert client.get(f"{address}skymap.fits").status_code == 404


def test_the_sky_map_peaks_at_the_position(client):
    response = client.get(f"{BURST_PAGE}skymap.fits")
    probability = fits.getdata(io.BytesIO(response.content), 1)["PROBABILITY"].ravel()
    peak = healpy.pix2ang(128, np.argmax(probability), nest=True, lonlat=True)
    assert peak == pytest.approx(sample.BURST_POSITION, abs=1)
    mock = client.get("/candidates/rehearsal/SL140102_000000/skymap.fits")
    assert 'filename="mock_' in mock["Content-Disposition"]


def test_json_holds_the_numbers_matches_and_configuration(client):
    content = client.get(f"{BURST_PAGE}candidate.json").json()
    assert content["candidate"]["met"] == sample.BURST_MET
    assert content["candidate"]["veto_occultation"] is None
    assert content["units"]["epeak"] == "keV"
    assert content["matches"][0]["event"] == "bn140101001"
    assert Config.from_dict(content["run"]["config"]) == Config()


@pytest.mark.parametrize("width", [0.1, 0.2, 0.4, 0.8])
def test_the_light_curve_keeps_the_burst_at_every_binning(client, width):
    content = client.get(f"{BURST_PAGE}lightcurve.csv", {"bin": width}).content.decode()
    table = list(csv.DictReader(io.StringIO(content)))
    assert {round(float(r["met_stop"]) - float(r["met_start"]), 5) for r in table} == {width}
    assert "n5" not in {row["detector"] for row in table}
    excess = sum(float(row["counts"]) - float(row["background"]) for row in table)
    assert excess == pytest.approx(2 * 4 * sample.BURST_RATE * sample.BURST_DURATION)


def test_what_does_not_exist_is_a_404(get, client):
    for path in ("/candidates/survey/SL000000_000000/", f"/candidates/other/{BURST}/", "/runs/x/"):
        assert "There is no" in text(get(path, 404))
    for key in ("search/0/5.0", "search/99999999999/nan", "x/y/z"):
        assert client.get(f"/triggers/survey/{key}/").status_code == 404
    assert client.get(f"/triggers/survey/search/0/{sample.BURST_MET}/").url == BURST_PAGE


@pytest.mark.parametrize(("quality", "warned"), [(1e-5, True), (0.02, False), (None, False)])
def test_a_poor_fit_is_warned_of(quality, warned):
    row = dict.fromkeys(view("candidates").names) | {"snr": 9.0, "fit_quality": quality}
    assert ("fits its box poorly" in " ".join(of_candidate(row, []).cautions)) == warned


def test_a_small_number_shares_its_power_of_ten_with_its_error():
    row = {"total_fluence": 2.61e-5, "total_fluence_error": 1.5e-6}
    shown = fact(view("candidates").by_name["total_fluence"], "", row)
    assert (shown.value, shown.power) == ("(2.61 ± 0.15)", "×10⁻⁵")
