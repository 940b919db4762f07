import re
from pathlib import Path

import pytest

from shortlist.catalog.query import console
from shortlist.catalog.query.console import Limits, QueryError, run_query
from shortlist.catalog.query.cookbook import EXAMPLES
from shortlist.catalog.review.log import Judgement, record
from shortlist.search.records import InputFile, QuickLook
from tests.stored_followups import store_followup
from tests.stored_runs import make_trigger, store_run

BURST = 580437952.65


@pytest.fixture(scope="module", autouse=True)
def stored(new_database):
    triggers = [
        make_trigger(BURST, 20, quick=QuickLook(400, 338.02, 8.45, 0.01, 0.01, 190)),
        make_trigger(BURST + 100, 9, vetoed_by="particle"),
    ]
    with new_database() as engine:
        store_run(
            engine,
            "short",
            triggers,
            live=[(BURST - 100, BURST + 332)],
            slides=[[make_trigger(BURST + 50, 7.5)], [make_trigger(BURST + 50, 6.5)]],
            inputs=[InputFile("/data/cut.fit", "tte", error="truncated")],
            earth=(338.02, 60, 67),
        )
        store_followup(engine, "wave", BURST + 200)
        judged = {"run": "old", "name": "SL", "met": 9.0, "duration": 1.0, "mock": False}
        for author, label in (("one", "unsure"), ("two", "noise"), ("one", "real")):
            record(engine, judged, Judgement(label, None, None), author)
        with engine.begin() as connection:
            connection.exec_driver_sql("UPDATE store.triggers SET class = 'short', p_astro = 0.95")
        yield


@pytest.mark.parametrize(
    ("statement", "rows"),
    [
        ("select 1;", [(1,)]),
        ("-- why; not\n/* a; b */ (SELECT ';' ) ; -- done;", [(";",)]),
        ("SELECT $a$;$$'$a$, E'\\';', 1 AS \";\", '100%s' -- it's", [(";$$'", "';", 1, "100%s")]),
        ("/* a /* nested; */ comment's */ SELECT ';' /* b /* c */ ' */;", [(";",)]),
        ("SELECT 'a\\', ';'", [("a\\", ";")]),
        ("SELECT 1 AS a, 2 AS a, NULL, 'ü', 4 AS fits, 5 AS q", [(1, 2, None, "ü", 4, 5)]),
        ("WITH n AS (VALUES (1), (3), (2)) TABLE n ORDER BY 1 DESC", [(3,), (2,), (1,)]),
        ("SHOW timezone", [("UTC",)]),
        ("SELECT name FROM candidates\r\nWHERE snr > 100", []),
    ],
)
def test_queries_as_people_write_them(statement, rows):
    result = run_query(statement)
    assert (result.rows, result.truncated) == (rows, None)
    assert len(result.columns) == len((rows or [["name"]])[0])


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("", "Enter a query"),
        ("-- nothing;", "Enter a query"),
        ("DELETE FROM runs", "only reads"),
        ("WITH gone AS (DELETE FROM runs RETURNING name) SELECT * FROM gone", "only reads"),
        ("SELECT 1 INTO mine", "only reads"),
        ("SELECT * FROM runs FOR UPDATE", "only reads"),
        ("SELECT * FROM store.runs", "only reads"),
        ("DO $$ BEGIN END $$", "DO is not allowed"),
        ("SELECT 1; SELECT 2", "one statement"),
        ("SELECT 1; COMMIT; DELETE FROM runs", "one statement"),
        ("SET statement_timeout = 0", "SET is not allowed"),
        ("SELECT set_config('statement_timeout', '0', false)", "cannot change settings"),
        ("SELECT U&\"set\\005fconfig\"('statement_timeout', '0', false)", "permission denied"),
        ("SELECT 1 /* a /* b */", "never ends"),
        ("SELECT 1) AS q, (SELECT 2", "syntax error"),
        ("SELECT snrr FROM candidates", 'candidates.snr"'),
        ("SELECT * FROM bursts", "The views are candidates"),
        ("SELECT 1 / (3 - n) FROM generate_series(1, 5) n", "division by zero"),
        ("SELECT 'infinity'::timestamptz", "too large"),
        ("SELECT '\0'", "not text"),
        pytest.param("SELECT " + "1," * 60_000, "at most 100,000 characters", id="long"),
        ("SELECT repeat('x', 6000000)", "One row alone is over the size limit"),
    ],
)
def test_refusals(statement, message):
    with pytest.raises(QueryError, match=message):
        run_query(statement)


def test_rows_and_size_are_limited_without_reading_the_rest():
    endless = "SELECT generate_series(1, 1e15::bigint), repeat('x', 97)"
    by_rows = run_query(endless, Limits(rows=5))
    by_size = run_query(endless, Limits(size=750))
    assert len(by_rows.rows) == 5 and "first 5 rows" in by_rows.truncated
    assert len(by_size.rows) == 7 and "size limit" in by_size.truncated
    assert run_query("SELECT generate_series(1, 5)", Limits(rows=5)).truncated is None


def test_a_slow_query_ends_with_a_message():
    with pytest.raises(QueryError, match=r"time limit of 0\.2 s"):
        run_query("SELECT pg_sleep(600)", Limits(seconds=0.2))


def test_the_time_limit_holds_even_if_the_servers_own_is_lifted(monkeypatch):
    describe = console._describe

    def lift_then_describe(connection, statement):
        connection.execute("SET statement_timeout = 0")
        return describe(connection, statement)

    monkeypatch.setattr(console, "_describe", lift_then_describe)
    with pytest.raises(QueryError, match="time limit"):
        run_query("SELECT pg_sleep(600)", Limits(seconds=0.1))


def test_the_cookbook_gives_the_right_answers():
    answers = [run_query(example.sql).rows for example in EXAMPLES]
    loudest, new, near, around, searched, classes, vetoes, rate, limits, *rest = answers
    disputed, lost, files = rest
    assert disputed == [("old", "SL", "one: real, two: noise")]

    for rows in (loudest, new, near, around):
        assert [row[:2] for row in rows] == [("short", "SL190525_004547")]
    assert near[0][-1] == pytest.approx(3)
    assert searched == [("short", 2e-7, True)]
    assert classes == [("short", "short", 1, 0.95)]
    assert vetoes == [("short", "particle", 1, 9)]
    assert rate == [("short", pytest.approx(86400 / (2 * 432)))]
    assert limits == [("wave", 0.75, 0.4, False, 1.5e-7, 4e48)]
    assert lost == [("short", "no data", pytest.approx(3600 - 432))]
    assert files == [("short", "/data/cut.fit", "truncated")]


def test_the_manual_holds_the_cookbook_and_all_its_queries_run():
    manual = (Path(__file__).parents[3] / "docs" / "sql.md").read_text()
    blocks = [block.strip() for block in re.findall(r"```sql\n(.*?)```", manual, re.DOTALL)]
    assert {example.sql for example in EXAMPLES} <= set(blocks)
    for block in blocks:
        assert run_query(block).columns


@pytest.mark.parametrize("kind", ["json", "jsonb"])
@pytest.mark.parametrize("depth", [101, 900, 5000])
def test_deeply_nested_json_is_refused(kind, depth):
    nested = f"(repeat('[', {depth}) || repeat(']', {depth}))::{kind}"
    for value in (nested, f"ARRAY[{nested}]"):
        with pytest.raises(QueryError, match="nested more than 100 levels"):
            run_query(f"SELECT {value}")
    assert run_query(f"SELECT {nested}::text").rows[0][0].count("[") == depth


def test_a_json_number_that_python_cannot_read_is_refused():
    with pytest.raises(QueryError, match="too long"):
        run_query("SELECT repeat('1', 5000)::json")
