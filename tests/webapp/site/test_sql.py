import pytest
import sqlalchemy as sa
from django.test import override_settings

from shortlist.catalog.db.views import all_views
from shortlist.catalog.query.console import Limits
from shortlist.webapp.views import sql
from tests.webapp.site.conftest import rows, soup, text
from tests.webapp.site.sample import BURST, FAINT


@pytest.fixture
def run(client):
    return lambda query, **fields: soup(client.post("/sql/", {"query": query, **fields}))


def test_the_views_and_their_columns_stand_beside_the_editor(get):
    panel = get("/sql/").find(id="views")
    assert [text(name) for name in panel.select("summary")] == list(all_views())
    assert "epeak Peak energy of the Band spectrum (keV)" in text(panel)


def test_a_query_gives_a_table_and_a_link_that_only_fills_the_editor(run, get):
    query = "SELECT name, snr, NULL AS nothing FROM candidates WHERE known;"
    page = run(query)
    assert rows(page.find(id="result")) == [{"name": BURST, "snr": "25.00", "nothing": "NULL"}]
    linked = get(page.find("a", string="Link to this query")["href"])
    assert linked.find("textarea").text.strip() == query
    assert not linked.find(id="result")


def test_a_download_keeps_numbers_and_defuses_formulas(client):
    response = client.post("/sql/", {"query": "SELECT -1.5 AS a, '=1+1' AS b", "download": "csv"})
    assert response.content.decode().splitlines() == ["a,b", "-1.5,'=1+1"]


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("DELETE FROM store.triggers", "only reads"),
        ("WITH gone AS (DELETE FROM store.runs RETURNING name) SELECT * FROM gone", "only reads"),
        ("SELECT 1; SELECT 2", "one statement"),
        ("SET statement_timeout = 0", "not allowed"),
        ("SELECT set_config('statement_timeout', '0', false)", "limits"),
        ("SELECT * FROM store.runs", "permission denied"),
        ("SELECT nmae FROM candidates", "does not exist"),
        ("", "Enter a query"),
    ],
)
def test_refusals(run, catalog, query, message):
    assert message in text(run(query).find(id="query-error"))
    with catalog.connect() as connection:
        assert connection.scalar(sa.text("SELECT count(*) FROM candidates")) == FAINT + 3


def test_a_slow_query_ends_with_a_message(run, monkeypatch):
    monkeypatch.setattr(sql, "PAGE_LIMITS", Limits(seconds=0.3))
    assert "time limit" in text(run("SELECT pg_sleep(60)").find(id="query-error"))


def test_a_long_result_says_that_it_is_cut_and_is_never_downloaded_in_part(run, monkeypatch):
    query = "SELECT * FROM generate_series(1, 1500)"
    assert text(run(query).select_one("#result h2")) == "The first 1,000 rows"
    monkeypatch.setattr(sql, "FILE_LIMITS", Limits(rows=1200))
    assert "too large" in text(run(query, download="csv").find(id="query-error"))


@pytest.mark.parametrize("setting", [None, False])
def test_the_console_is_off_unless_it_is_turned_on(client, setting):
    with override_settings(SQL_CONSOLE=setting):
        page = soup(client.post("/sql/", {"query": "SELECT 1"}), 403)
    assert "SHORTLIST_SQL_CONSOLE" in text(page)
