from tests.stored_runs import START, make_trigger, store_run
from tests.webapp.site.conftest import facts, rows, text
from tests.webapp.site.sample import BURST, FAINT


def test_totals_leave_mock_runs_out(get):
    page = get("/")
    totals = facts(page.select_one(".tiles"))
    assert totals["Searched"] == "2.72 hours"  # 9,800 s
    assert totals["Candidates"].split()[0] == str(FAINT + 1)
    assert (totals["Known"], totals["New"]) == ("1", str(FAINT))
    assert "leave out 1 mock run" in text(page)


def test_best_new_candidates_are_new_real_and_in_order(get):
    best = rows(get("/"))
    assert len(best) == 10
    assert BURST not in [row["Name"] for row in best]
    assert {row["Run"] for row in best} == {"survey"}
    p_astro = [float(row["p_astro"]) for row in best]
    assert p_astro == sorted(p_astro, reverse=True)


def test_an_empty_database_says_what_to_run(get, database):
    for path in ("/", "/candidates/", "/runs/"):
        assert "shortlist search" in text(get(path))
    assert "shortlist release" in text(get("/releases/"))
    assert "Match your own list" in text(get("/crossmatch/"))


def test_mock_runs_alone_are_counted_and_labelled(get, database):
    store_run(database, "demo", [make_trigger(START + 5)], mock=True)
    page = get("/")
    assert "Mock data" in text(page.select_one(".notice.mock"))
    assert facts(page.select_one(".tiles"))["New"] == "1"
    assert "shortlist import_catalog" in text(page)
