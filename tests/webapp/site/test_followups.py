"""The pages of follow-ups, through Django's client and in Chromium."""

import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from shortlist.search.data.times import met_to_iso
from tests.followed_up import QUICK, mock_sky
from tests.map_files import blob, flat_map, lvk_alert
from tests.webapp.site.conftest import rows, serving, soup, text
from tests.webapp.site.test_browser import settle

MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture(scope="module")
def sky(new_database, shortlist, tmp_path_factory):
    """A detection in two versions, a limit, a burst from elsewhere, and two without a result."""
    folder = tmp_path_factory.mktemp("followups")
    sky = mock_sky(folder / "data")
    (folder / "alert.json").write_text(
        lvk_alert(sky.met - 2, flat_map(blob(*sky.place, 15)), MARKUP)
    )
    (folder / "wide.fits").write_bytes(flat_map(blob(*sky.earth, 50), DISTMEAN=120.0))
    (folder / "gone.json").write_text(
        json.dumps({"superevent_id": "S9", "alert_type": "RETRACTION"})
    )
    data = ("--data", sky.folder, *QUICK)
    with new_database():
        for arguments in [
            (
                "--name",
                "found",
                "--time",
                sky.met - 2,
                "--ra",
                sky.earth[0],
                f"--dec={sky.earth[1]}",
                *data,
            ),
            (folder / "alert.json", "--name", "found"),
            ("--name", "limit", "--time", sky.met + 70, "--skymap", folder / "wide.fits", *data),
            (
                "--name",
                "other",
                "--time",
                sky.met,
                "--ra",
                sky.elsewhere[0],
                f"--dec={sky.elsewhere[1]}",
                *data,
            ),
            ("--name", "late", "--time", sky.met + 9000, *data),
            (folder / "gone.json",),
        ]:
            outcome = shortlist("followup", *arguments)
            assert outcome.status == 0, outcome.err
        assert shortlist("search", sky.folder, "--run", "blind", "--slides", 0).status == 0
        yield sky


@pytest.fixture
def client(sky):
    return Client(headers={"host": "localhost"})


@pytest.mark.parametrize(
    ("path", "answer"),
    [
        ("found/", "A significant transient was found at +"),
        ("found/?version=1", "It was behind the Earth"),
        ("limit/", "No counterpart was found"),
        ("other/", "came from another direction"),
        ("late/", "There are no data"),
        ("S9/", "It was retracted"),
    ],
)
def test_each_page_leads_with_its_answer(client, path, answer):
    page = soup(client.get(f"/followups/{path}"))
    assert answer in text(page.select_one("#verdict"))
    assert ("a later result" in text(page)) == ("version" in path)
    assert page.select_one("main img") is None
    assert text(page.select_one("#circular-text")).isascii()


def test_the_page_the_api_and_the_files_agree(client):
    numbers = client.get("/api/followups/limit/").json()
    page = soup(client.get("/followups/limit/"))
    table, limits = rows(page.select_one("#limits")), numbers["upper_limits"]
    assert [(r["Spectrum"], float(r["Duration"])) for r in table] == [
        (r["spectrum"], r["duration"]) for r in limits
    ]
    assert table[4]["Flux limit"].startswith(f"{limits[4]['flux_limit']:.2e}"[:4])
    assert f"only for the {int(100 * numbers['visible'])}%" in text(page.select_one("#verdict"))
    assert 0.2 < numbers["visible"] < 0.8 and numbers["units"]["luminosity_limit"] == "erg s-1"
    for path in ("limit/limits.fits", "found/candidates/1/skymap.fits"):
        reply = client.get(f"/followups/{path}")
        assert reply.content.startswith(b"SIMPLE") and "mock_" in reply["Content-Disposition"]
    csv = b"".join(client.get("/export/upper_limits/csv?name=limit").streaming_content)
    assert len(csv.splitlines()) == 10
    assert MARKUP in text(soup(client.get("/followups/found/")).select_one("#numbers"))


def test_the_list_filters_and_sorts(client):
    def listed(query):
        return {
            r["Name"].split()[0]: r["Outcome"]
            for r in rows(soup(client.get(f"/followups/{query}")).select_one("#results"))
        }

    assert listed("") == {
        "late": "waiting: no data",
        "limit": "upper limits",
        "other": "transient from elsewhere",
        "found": "transient",
        "S9": "retracted",
    }
    assert list(listed("?state=complete&sort=p_value")) == ["found", "other", "limit"]
    assert client.get("/api/followups/?state=retracted").json()["count"] == 1


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/followups/absent/", 404),
        ("/followups/found/?version=9", 404),
        ("/followups/found/?version=x", 404),
        ("/followups/late/limits.fits", 404),
        ("/followups/found/candidates/0/skymap.fits", 404),
        ("/followups/late/figures/limits.json", 200),
        ("/followups/S9/figures/light.json", 200),
        ("/followups/?state=x", 400),
        ("/followups/?catalog=%00", 400),
        ("/api/followups/?page=0", 400),
        ("/api/followups/absent/", 404),
        ("/export/runs/csv", 404),
        ("/export/followups/csv?name=absent", 400),
    ],
)
def test_mistakes(client, path, status):
    assert client.get(path).status_code == status


def test_the_search_box_leads_to_them(client, sky):
    assert client.get("/find/", {"q": "LIMIT"})["Location"] == "/followups/limit/"
    near = soup(client.get("/find/", {"q": met_to_iso(sky.met)})).select_one("#followups")
    assert [row["Name"].split()[0] for row in rows(near)] == ["other", "found", "limit"]
    assert "shortlist followup --name NAME --time 2015" in text(
        soup(client.get("/find/", {"q": "2015-01-01 00:00"}))
    )


def test_a_sky_map_is_compared_with_the_stored_candidates(client, sky):
    def compare(content, **fields):
        return soup(
            client.post("/find/", {"skymap": SimpleUploadedFile("m.fits", content), **fields})
        )

    def best(page):
        return max(rows(page.select_one("#compared")), key=lambda row: float(row["SNR"]))

    dated = best(compare(flat_map(blob(*sky.place, 10), DATE_OBS=met_to_iso(sky.met - 2))))
    assert float(dated["Overlap"]) > 10 and float(dated["Offset"]) == pytest.approx(2, abs=0.5)
    wrong = best(compare(flat_map(blob(*sky.elsewhere, 3))))["Overlap"]
    assert wrong == "0" or "×10⁻" in wrong
    assert "None." in text(
        compare(flat_map(blob(0, 0, 9)), q="2015-01-01 00:00").select_one("#compared")
    )
    assert "m.fits: its probabilities sum to 2" in text(compare(flat_map(2 * blob(0, 0, 9))))
    assert "m.fits: the site takes up to 5 MB" in text(compare(flat_map(blob(0, 0, 9, 256))))


def test_every_figure_draws_and_fits_a_phone(sky, browser):
    phone = {"viewport": {"width": 400, "height": 800}, "has_touch": True, "is_mobile": True}
    with serving() as site, browser.new_context(**phone) as context:
        page, faults = context.new_page(), []
        page.on("console", lambda m: m.type in ("error", "warning") and faults.append(m.text))
        page.on("pageerror", faults.append)
        for path, plots in {"": 0, "found/?version=1": 1, "found/": 7, "limit/": 7}.items():
            page.goto(f"{site}/followups/{path}")
            settle(page)
            assert page.locator("[data-plot] > .bk-Figure").count() == plots
            assert page.evaluate("document.documentElement.scrollWidth") <= 400
        with page.expect_response(lambda reply: "light.json?spectrum=hard" in reply.url):
            page.locator("#limits [name=spectrum]").select_option("hard")
        settle(page)
        assert page.locator("#light [name=spectrum]").input_value() == "hard"
    assert faults == []
