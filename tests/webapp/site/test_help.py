"""The help page, the links to it, and notes in plain sentences."""

import pytest

from shortlist.catalog.db.views import all_views
from shortlist.search.significance.assessment import EXTRAPOLATED, FEW_SIGNALS
from shortlist.webapp.presentation.terms import help_address
from shortlist.webapp.presentation.verdict import plain_note
from tests.webapp.site.conftest import soup, text
from tests.webapp.site.sample import BURST_PAGE


@pytest.fixture
def anchors(get):
    return {f"/help/#{element['id']}" for element in get("/help/").select("[id]")}


@pytest.mark.parametrize(
    "path", [BURST_PAGE, "/candidates/", "/runs/survey/", "/help/", "/review/"]
)
def test_pages_link_to_terms_that_exist(get, anchors, path):
    linked = {link["href"] for link in get(path).select("main a[href^='/help/']")}
    assert linked and linked <= anchors


def test_every_columns_term_exists(anchors):
    addresses = {help_address(name) for view in all_views().values() for name in view.names}
    assert len(addresses) > 15 and addresses - {None} <= anchors


def test_it_explains_p_astro_without_markdown_and_says_how_to_cite(get):
    page = get("/help/")
    assert "The probability that a candidate is a real transient" in text(page.find(id="p_astro"))
    assert "2507.05739" in text(page.find(id="cite")) and "](" not in text(page)


def test_a_released_note_on_p_astro_becomes_sentences():
    old = "louder than the background: its fitted tail is extrapolated; few signals: their rate"
    assert plain_note(old) == f"{EXTRAPOLATED} {FEW_SIGNALS}" == plain_note(plain_note(old))


def test_the_console_rounds_and_links_names(client):
    query = """SELECT run, name, snr, met, 1 / 3.0::float8 AS third, 1e-9::float8 AS p_astro
               FROM candidates WHERE run = 'survey' ORDER BY snr DESC LIMIT 1"""
    cells = soup(client.post("/sql/", {"query": query})).select("#result td")
    assert list(map(text, cells[2:])) == ["25.00", "410227303.2500", "0.33333", "1e-09"]
    assert cells[4]["title"] == repr(1 / 3) and cells[0].a["href"] == "/runs/survey/"
    assert client.get(cells[1].a["href"]).url == BURST_PAGE
