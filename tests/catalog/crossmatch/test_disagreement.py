"""A match in time whose positions disagree."""

import runpy

import pytest
import sqlalchemy as sa

from shortlist.catalog.crossmatch.reports import report
from shortlist.migrations.versions import __path__ as versions
from shortlist.search.data.times import met_to_iso
from tests.catalog.made_up import gaussian_details, imported, rows
from tests.stored_runs import START, make_trigger, store_run

MET = START + 100.5
STATE = """SELECT positions_agree, known, gbm_trigger, (SELECT reason FROM missed_events)
           FROM matches JOIN candidates USING (run, met)"""


def matched(engine, dec, error, kind="GRB", sigma=4.0):
    """A burst at RA 120, Dec 30, and an event 1 s from it."""
    store_run(engine, "a", [make_trigger(MET, 20.0, details=gaussian_details(120, 30, sigma))])
    row = f"bn140101001,{met_to_iso(MET + 1)},120,{dec},{error},{kind}"
    imported(engine, "list", f"name,time,ra,dec,error_radius,type\n{row}\n")


def test_an_event_107_degrees_away_is_not_recovered_and_leaves_the_burst_new(database, shortlist):
    matched(database, -77, 0.01)
    assert rows(database, STATE) == [(False, False, None, "position disagrees")]
    with database.connect() as connection:
        found = report(connection, "a", "list")
    assert (found.summary.recovered, found.summary.new, found.summary.missed) == (0, 1, 1)
    assert (len(found.recovered), len(found.new)) == (0, 1)
    said = " ".join(shortlist("show", found.new[0]["name"]).out.split())
    assert "It is new" in said and "107° away, outside its sky map: the positions disagree" in said


@pytest.mark.parametrize(
    ("dec", "error", "kind", "sigma", "agree"),
    [
        (0, 0.01, "GRB", 4.0, True),  # outside the map, but within GBM's worst systematic error
        (-30, 20, "GRB", 4.0, True),  # the event's own position is poor
        (-30, 0.01, "GRB", 30.0, True),  # ours is
        (-77, 0.01, "TGF", 4.0, None),  # a flash's listed position is no direction
    ],
)
def test_an_offset_that_the_errors_allow_still_makes_it_known(
    database, dec, error, kind, sigma, agree
):
    matched(database, dec, error, kind, sigma)
    assert rows(database, STATE) == [(agree, True, "bn140101001", None)]


@pytest.mark.parametrize("dec", [-77, 25])
def test_the_migration_judges_a_released_match_as_a_new_one_is_judged(database, dec):
    matched(database, dec, 0.01)
    today = rows(database, STATE)
    migration = runpy.run_path(f"{versions[0]}/0008_review.py")
    with database.begin() as connection:
        connection.exec_driver_sql(
            """UPDATE store.matches SET positions_agree = NULL; DELETE FROM store.missed_events;
               UPDATE store.triggers SET known = true, gbm_trigger = 'bn140101001'"""
        )
        for statement in migration["_JUDGE_POSITIONS"]:
            connection.execute(sa.text(statement))
    assert rows(database, STATE) == today
