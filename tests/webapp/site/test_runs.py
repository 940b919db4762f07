from shortlist.catalog.db.locks import writing
from shortlist.catalog.ranking import rank_run
from shortlist.catalog.runs.tracking import Tracker
from shortlist.search.data.times import candidate_name
from shortlist.search.records import QuickLook
from tests.stored_runs import START, make_trigger, store_run
from tests.webapp.site.conftest import rows, soup, text
from tests.webapp.site.sample import FAINT


def test_the_list_of_runs_marks_the_mock_one(get):
    shown = {row["Run"]: row for row in rows(get("/runs/"))}
    assert set(shown) == {"survey", "rehearsal mock"}
    assert shown["survey"]["Slides"] == "13.6 hours"
    assert shown["survey"]["Candidates"] == str(FAINT + 1)


def test_live_time_and_losses_account_for_every_second(get):
    shown = [list(row.values())[:3] for row in rows(get("/runs/survey/").find(id="time"))]
    assert shown == [["searched", "9,800.0", "90.74"], ["no data", "1,000.0", "9.26"]]


def test_every_trigger_has_one_fate(get):
    fates = {r["Fate"]: int(r["Triggers"]) for r in rows(get("/runs/survey/").find(id="fates"))}
    assert sum(fates.values()) == FAINT + 3
    assert fates["vetoed: contaminant"] == fates["clustered into a louder one"] == 1


def test_a_lost_file_is_named_once(get):
    (fault,) = rows(get("/runs/survey/").find(id="faults"))
    assert fault["What"].endswith("is not FITS")


def test_efficiency_at_a_chosen_rate(get):
    shown = text(get("/runs/survey/", far=1000).find(id="efficiency"))
    assert "6 of 10 injected bursts are recovered at a false-alarm rate of 1,000 per year" in shown
    assert "onboard trigger finds 3" in shown
    assert get("/runs/survey/", far="-1").find(id="far-error")


def test_the_short_selection_has_its_own_background(get):
    every, short = (
        text(get("/runs/survey/", selection=s).find(id="ranking")) for s in ("", "short")
    )
    assert f"against {5 * FAINT} events" in every
    assert f"against {5 * FAINT} events" not in short
    assert "events in 13.6 hours of slides" in short


def test_a_run_without_background_says_what_to_run(get):
    page = text(get("/runs/rehearsal/"))
    assert "Mock data" in page
    assert "shortlist timeslides --run rehearsal" in page
    assert "shortlist inject --run rehearsal" in page


def test_a_run_maps_its_galactic_events_if_it_has_any(client, database):
    soft = QuickLook(30.0, 293.7, 21.9, 1e-3, 1e-3, 400.0)
    bursts = [make_trigger(START + 100 * n, 30, 0.098, quick=soft) for n in (1, 2, 3)]
    store_run(database, "storm", bursts, slides=[[]])
    assert b'id="galactic"' not in client.get("/runs/storm/").content
    rank_run(database, "storm")
    assert b">3 events</a>" in client.get("/runs/storm/").content
    figures = client.get("/runs/storm/figures/galactic.json").content.decode()
    assert figures.count("SGR 1935+2154") == 3 + 1  # each event's source, and its own cross
    page = client.get(f"/candidates/storm/{candidate_name(START + 100)}/").content.decode()
    assert "probably from SGR 1935+2154" in page


def test_progress_what_is_stuck_and_gaps_show_on_the_page_and_in_status(
    client, database, shortlist
):
    def shown(name="standing"):
        return soup(client.get("/runs/year/")).find(id=name)

    def run_sql(statement):
        with database.begin() as connection:
            connection.exec_driver_sql(statement)

    store_run(database, "year", live=[(START, START + 5 * 3600)], span=(START, START + 360_000))
    run_sql(f"UPDATE store.segments SET state = 'missing', error = 'none' WHERE start > {START}")
    run_sql(
        "UPDATE store.segments SET accepted = '2026-02-03 12:00Z', accepted_note = '<b>safe</b>' "
        f"WHERE start > {START + 3600}"
    )
    assert [(row["Hours"], row["Accepted"]) for row in rows(shown("gaps"))] == [
        ("1", "no"),
        ("3", "2026-02-03: <b>safe</b>"),
    ]
    with writing(database, "year") as connection:
        tracker = Tracker(connection, "year")
        tracker.begin("searching", 100)
        tracker.advance(25)
        run_sql("UPDATE store.progress SET began = advanced - interval '30 min'")
        line = "Searching: 25 of 100 hours (25%), 50 per hour, about 90.0 min left."
        assert line in text(shown()) and line in shortlist("status").out
        assert (shown().progress["value"], shown().progress["max"]) == ("25", "100")
        run_sql("UPDATE store.progress SET began = began - '1 h'::interval, advanced = began")
        assert "No hour has been finished for 30.0 min" in text(shown())
        tracker.stuck("waiting for a worker")
        assert "waiting for a worker" in text(shown()) and " left" not in text(shown())
    with writing(database, "year"):  # which waits until the server has seen the last one go
        assert "killed while searching" in text(shown()) and "5 of 100 hours" in text(shown())
