"""The rank command, on runs stored from made-up triggers."""

import numpy as np
import pytest
from sqlalchemy import text

from shortlist.catalog.db.locks import writing
from shortlist.catalog.ranking import rank_run
from shortlist.catalog.ranking.reports import place, ranking_report
from shortlist.search.config import Config
from shortlist.search.records import QuickLook
from shortlist.search.significance.false_alarms import YEAR
from shortlist.search.significance.real_sky import SOURCE_CLASSES
from tests.stored_runs import START, make_trigger, store_run

FLASH = QuickLook(2800.0, 10.0, 10.0, 1e5, 0.0, 1.0)
SEARCH = [
    make_trigger(START + 100, 20),
    make_trigger(START + 110, 6.1),
    make_trigger(START + 400, 6.45),
    make_trigger(START + 700, 12, 0.003, quick=FLASH),
    make_trigger(START + 1000, 40, vetoed_by="particle"),
    make_trigger(START + 3590, 50, 3.606, emission_start=START + 3580, emission_stop=START + 3610),
    make_trigger(START + 3660, 9),
]
SLIDES = [
    [
        make_trigger(START + 50, 6.2),
        make_trigger(START + 500, 6.6),
        make_trigger(START + 510, 6.5),
        make_trigger(START + 900, 30, vetoed_by="single_detector"),
    ],
    [make_trigger(START + 505, 6.5, 0.003, quick=FLASH), make_trigger(START + 4000, 6.3)],
]
SIMULATIONS = [[make_trigger(START + 50, 6.1)]]


def rows(engine, query="SELECT * FROM candidates ORDER BY met"):
    with engine.connect() as connection:
        return connection.execute(text(query)).mappings().all()


def column(engine, name):
    return [row[name] for row in rows(engine)]


@pytest.fixture
def run(database):
    config = Config.from_dict({"detect": {"threshold": 6}})
    store_run(database, "r", SEARCH, slides=SLIDES, simulations=SIMULATIONS, config=config)


def test_rates_count_only_the_slides_would_be_candidates(run, reader, shortlist):
    outcome = shortlist("rank", "--run", "r", "--ranking", "snr")
    assert outcome.status == 0
    assert "5 candidates by SNR against 4 events in 4.00 h of slides" in outcome.out
    assert " short, 1 long, 1 terrestrial" in outcome.out
    floor = YEAR / (4 * 3600)
    assert column(reader, "far_per_year") == pytest.approx(floor * np.array([1, 3, 1, 1, 1]))
    assert column(reader, "far_is_limit") == [True, False, True, True, True]
    # The slid flash is outside the selection, and so is the real one.
    assert column(reader, "in_short_selection") == [True, True, False, True, True]
    assert column(reader, "short_far_per_year")[1:3] == [pytest.approx(2 * floor), None]
    loud, faint = rows(reader)[:2]
    assert loud["p_astro"] > 0.999
    assert faint["p_astro_low"] < faint["p_astro"] < faint["p_astro_high"] < 1
    assert "extrapolation" in loud["p_astro_note"]
    assert "p_astro assumes" in faint["p_astro_note"]


def test_groups_and_classes_cross_the_hour(run, database, reader):
    rank_run(database, "r")
    assert column(reader, "class") == ["short", "short", "terrestrial", "long", "long"]
    names = column(reader, "name")
    assert column(reader, "group_leader") == [*names[:4], names[3]]
    others = rows(reader, "SELECT * FROM triggers WHERE kind = 'search' AND NOT is_candidate")
    assert [(row["class"], row["p_astro"]) for row in others] == [(None, None)] * 2


def test_sql_can_check_a_rate_from_the_stored_scores(run, database, reader):
    rank_run(database, "r")
    query = """
        SELECT far_per_year, (1 + (SELECT count(*) FROM triggers t WHERE t.run = c.run
            AND t.kind = 'slide' AND t.score >= c.score)) * 31557600 / slide_livetime AS counted
        FROM candidates c JOIN runs r ON r.name = c.run"""
    found = rows(reader, query)
    assert len({row["far_per_year"] for row in found}) > 1
    assert [r["far_per_year"] for r in found] == pytest.approx([r["counted"] for r in found])


def test_ranking_again_keeps_the_choice_and_the_numbers(run, database, reader, shortlist):
    shortlist("rank", "--run", "r")
    by_slides = rows(reader)
    assert (
        "2.00 h of simulation" in shortlist("rank", "--run", "r", "--background", "simulation").out
    )
    by_simulation = rows(reader)
    assert by_simulation[0]["far_per_year"] == pytest.approx(YEAR / 7200)
    scored = rows(reader, "SELECT DISTINCT kind FROM triggers WHERE score IS NOT NULL ORDER BY 1")
    assert [row["kind"] for row in scored] == ["search", "simulation"]
    rank_run(database, "r")
    assert rows(reader) == by_simulation
    rank_run(database, "r", background="slide")
    assert rows(reader) == by_slides


def test_without_a_background_there_are_classes_and_no_made_up_numbers(database, reader, shortlist):
    store_run(database, "r", SEARCH)
    assert "timeslides --run r" in shortlist("rank", "--run", "r").out
    first = rows(reader)[0]
    assert (first["class"], first["far_per_year"], first["p_astro"]) == ("short", None, None)
    assert "Without slides" in first["p_astro_note"]


@pytest.mark.parametrize(("search", "slides"), [([], [[]]), (SEARCH, [[]]), ([], SLIDES)])
def test_an_empty_search_or_background_is_ranked(database, reader, search, slides):
    store_run(database, "r", search, slides=slides)
    summary = rank_run(database, "r")
    assert all(column(reader, "far_is_limit"))
    assert summary.everything.signals_low < summary.everything.signals_high
    assert "p_astro assumes" in str(summary)


def test_durations_that_miss_the_selection(database, reader):
    config = Config.from_dict({"detect": {"durations": [0.003]}})
    store_run(database, "r", SEARCH[3:4], slides=[[]], config=config)
    assert "No searched duration" in rank_run(database, "r").short.note
    assert column(reader, "p_astro")[0] > 0.99


def test_another_run_is_left_alone(run, database, reader):
    store_run(database, "other", SEARCH, slides=SLIDES)
    rank_run(database, "r")
    assert {row["run"] for row in rows(reader) if row["score"] is not None} == {"r"}


def test_mistakes_are_named_and_change_nothing(database, reader, shortlist):
    store_run(database, "r", SEARCH, slides=SLIDES)
    for arguments, cause in [
        (("--run", "nothing"), "nothing"),
        (("--run", "r", "--background", "simulation"), "shortlist simulate --run r"),
        (("--run", "r", "--far", "nan"), "positive number"),
    ]:
        outcome = shortlist("rank", *arguments)
        assert (outcome.status, cause in outcome.err) == (1, True)
    with writing(database, "r"):
        assert "Another command" in shortlist("rank", "--run", "r").err
    assert column(reader, "class") == [None] * 5


def test_the_pages_numbers_come_through_the_read_only_role(run, database, reader):
    with reader.connect() as connection:
        assert ranking_report(connection, "r") is None
    rank_run(database, "r", ranking="snr")
    with reader.connect() as connection:
        report, short = (ranking_report(connection, "r", name) for name in ("all", "short"))
    totals = {kind: (sum(h.counts), h.livetime) for kind, h in report.histograms.items()}
    assert totals == {"search": (5, 7200), "slide": (4, 14400), "simulation": (1, 7200)}
    assert report.counts.observed == [4, 4, 5, 5, 5]
    assert report.counts.expected == pytest.approx([0.5, 1, 1.5, 2, 2.5])
    assert report.rates.statistic == [6.2, 6.3, 6.5, 6.6]
    faint = rows(reader)[1]
    assert [(p.louder, p.of) for p in (place(report, faint), place(short, faint))] == [
        (2, 4),
        (1, 3),
    ]


def test_the_six_kinds_share_out_p_astro(run, database, reader):
    rank_run(database, "r")
    for row in rows(reader):
        kinds = {kind: row[f"p_{kind}"] for kind in SOURCE_CLASSES}
        assert sum(kinds.values()) == pytest.approx(row["p_astro"], rel=1e-5)
        assert max(kinds, key=kinds.get) == row["class"]


@pytest.mark.parametrize(("others", "is_burst"), [(12.0, False), (90.0, True)])
def test_a_flares_many_soft_triggers_outvote_its_loudest(database, reader, others, is_burst):
    def part(time, snr, epeak):
        emission = {"emission_start": START + 100, "emission_stop": START + 200}
        quick = QuickLook(epeak, 250.0, 5.0, 0.01, 0.01, snr**2 / 2)
        return make_trigger(START + time, snr, 3.606, quick=quick, **emission)

    flare = [part(105, 30, 170.0), *(part(time, 15, others) for time in range(120, 200, 10))]
    store_run(database, "r", flare, slides=SLIDES)
    rank_run(database, "r")
    (row,) = rows(reader)
    assert (row["p_long"] > 0.5) == is_burst
