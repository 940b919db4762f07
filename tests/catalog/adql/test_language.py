import math
from dataclasses import replace
from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shortlist.catalog.adql import answer, published_tables
from shortlist.catalog.adql.examples import EXAMPLES
from shortlist.catalog.adql.translation import translate
from shortlist.catalog.query.console import FILE_LIMITS, QueryError
from tests.catalog.adql.conftest import SNR


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("LOG(10)", math.log(10)),
        ("log10(1000)", 3.0),
        ("1e-7", 1e-7),
        ("2.5E+3 + .5 - -1.", 2501.5),
        ("2 + 3 * 4 - 6 / 2 - 1", 10),
        ("2000000000 * 3", 6_000_000_000),
        ("POWER(2, -1)", 0.5),
        ("MOD(-7, 3)", -1),
        ("MOD(7.5, 2)", 1.5),
        ("ROUND(2.348, 2)", 2.35),
        ("TRUNCATE(-2.348, 2)", -2.34),
        ("ROUND(1250.4, -2)", 1300.0),
        ("CEILING(1.2) + FLOOR(-1.2) + ABS(-3)", 3.0),
        ("DEGREES(ATAN2(1, -1)) + SIN(PI() / 2)", 136.0),
        ("'it''s \\ 100%s $1 -- /* ; \"'", "it's \\ 100%s $1 -- /* ; \""),
        ("UPPER('ü') IS NOT NULL AND 'a' || 'B' = 'a' 'B'", True),
        ("'a\\b' LIKE 'a\\_' AND 'ABC' ILIKE 'a%' AND 'ABC' NOT LIKE 'a%'", True),
        ("CAST('12' AS INTEGER) + CAST(1 AS DOUBLE PRECISION) / 2", 12.5),
        ("CAST('2019-05-25T00:45:47' AS TIMESTAMP)", datetime(2019, 5, 25, 0, 45, 47, tzinfo=UTC)),
        ("CAST(name AS CHAR(2))", "sk"),
        ("CASE WHEN mock THEN 1 ELSE 2.5 END", 2.5),
        ("CASE name WHEN 'x' THEN 1 WHEN 'sky' THEN 2 END", 2),
        ("COALESCE(NULLIF(1, 1), 7)", 7),
        ("mock = 0 AND mock = 'false' AND mock <> TRUE AND NOT mock", True),
        ("3 NOT BETWEEN 1 AND 2 AND 3 IN (1, 3) OR 1 = 0", True),
        ("(SELECT MAX(snr) FROM candidates AS c WHERE c.run = r.name)", SNR.max()),
        ("COORD2(POINT('', 10, 20)) + DISTANCE(POINT(359, 0), POINT(NULL, 1, 0))", 22.0),
        ("AREA(CIRCLE(POINT(0, 0), 180))", 4 * math.pi * math.degrees(1) ** 2),
        ("CONTAINS(CIRCLE(0, 0, 1), CIRCLE(0, 2, 2.9))", 0),
        ("INTERSECTS(CIRCLE(0, 0, 1), CIRCLE(0, 2, 1.1))", 1),
        ("POINT('ICRS', 1, 2)", [1.0, 2.0]),
    ],
)
def test_an_expression_has_its_value_and_the_declared_type(ask, expression, value):
    found = ask(f"SELECT {expression} FROM runs r WHERE name = 'sky'")
    assert found.rows == [(pytest.approx(value, rel=1e-12) if type(value) is float else value,)]
    kinds = {"float": float, "int": int, "bool": bool, "text": str, "time": datetime, "point": list}
    assert type(found.rows[0][0]) is kinds[found.fields[0].type]


@pytest.mark.parametrize(
    ("adql", "rows"),
    [
        ("select top 2 SNR from Shortlist.Candidates order by 1 desc;", [(SNR[-1],), (SNR[-2],)]),
        ('SELECT "snr" s FROM public.candidates ORDER BY s LIMIT 1 OFFSET 1 -- second', [(6.0,)]),
        ("SELECT TOP 1 run FROM candidates ORDER BY dec DESC", [("sky",)]),  # unknowns go last
        ("SELECT DISTINCT UPPER(run) FROM candidates ORDER BY UPPER(run)", [("BLIND",), ("SKY",)]),
        (
            "SELECT FLOOR(snr / 20) AS bin, COUNT(*) FROM candidates GROUP BY bin "
            "HAVING SUM(snr) > 1 ORDER BY bin",
            [(0, 1 + (SNR < 20).sum()), (1, (SNR >= 20).sum())],
        ),
        ("SELECT COUNT(*) FROM candidates WHERE time_utc < '2014-01-01T00:02:30'", [(4,)]),
        ("SELECT COUNT(DISTINCT run), COUNT(ra) FROM candidates", [(2, len(SNR))]),
        (
            "SELECT r.name FROM runs r LEFT OUTER JOIN candidates c ON c.run = r.name AND snr > 9 "
            "WHERE c.met IS NULL",
            [("blind",)],
        ),
        (
            "SELECT * FROM (SELECT name, 1 AS a FROM runs WHERE mock) AS x FULL JOIN "
            "(SELECT 2 AS b, name FROM runs WHERE NOT mock) y USING (name) ORDER BY name",
            [("blind", 1, None), ("sky", None, 2)],
        ),
        ("SELECT COUNT(*) FROM runs a NATURAL JOIN (SELECT name FROM runs) b, runs c", [(4,)]),
        (
            "WITH loud AS (SELECT run FROM candidates WHERE snr > 9) SELECT name FROM runs "
            "WHERE name NOT IN (SELECT run FROM loud) AND EXISTS (SELECT * FROM loud)",
            [("blind",)],
        ),
        (
            "SELECT TOP 1 1 AS n FROM runs UNION ALL (SELECT TOP 1 snr FROM candidates "
            "ORDER BY snr) ORDER BY n DESC",
            [(5.0,), (1.0,)],
        ),
        ("SELECT name FROM runs EXCEPT SELECT run FROM candidates WHERE ra >= 0", [("blind",)]),
        ("SELECT COUNT(*) FROM runs WHERE config LIKE '{%'", [(2,)]),
        (
            "SELECT unit FROM tap_schema.columns "
            "WHERE table_name = 'shortlist.candidates' AND column_name = 'flux'",
            [("mW.m**-2",)],
        ),
    ],
)
def test_a_query_gives_its_rows(ask, adql, rows):
    assert ask(adql).rows == rows


def test_a_column_keeps_its_unit_through_a_subquery_but_not_through_a_sum(ask):
    fields = ask("SELECT x, x, x + 1, t.* FROM (SELECT TOP 1 ra AS x FROM candidates) t").fields
    assert [(f.name, f.unit) for f in fields] == [
        *(("x", "deg"), ("x_2", "deg"), ("value", None), ("x_3", "deg"))
    ]
    mixed = ask("SELECT ra FROM candidates UNION SELECT duration FROM candidates").fields
    assert mixed[0].unit is None


def test_every_table_and_example_can_be_read(ask):
    for table in published_tables():
        assert len(ask(f"SELECT TOP 1 * FROM {table.full_name}").fields) == len(table.fields)
    assert all(ask(adql).fields for adql in EXAMPLES.values())


@pytest.mark.parametrize(
    ("adql", "cause"),
    [
        ("DELETE FROM store.triggers", "not ADQL from line 1, column 1"),
        ("SELECT * FROM runs; DROP VIEW runs", "not ADQL"),
        ("SELECT * INTO copy FROM runs", "not ADQL"),
        ("SELECT * FROM runs FOR UPDATE", "not ADQL"),
        ("WITH gone AS (DELETE FROM runs) SELECT * FROM gone", "not ADQL"),
        ("SELECT * FROM store.reviewers", "no table store.reviewers"),
        ("SELECT * FROM pg_catalog.pg_roles", "no table"),
        ("SELECT * FROM pg_settings", "no table"),
        ('SELECT * FROM "runs"" , store.reviewers --"', "no table"),
        ("SELECT pg_sleep(100) FROM runs", "no function PG_SLEEP"),
        ("SELECT set_config('statement_timeout', '0', false) FROM runs", "no function"),
        ("SELECT current_user FROM runs", "no column current_user"),
        ("SELECT r FROM runs r", "no column r"),
        ("SELECT CAST('store.labels' AS regclass) FROM runs", "not to regclass"),
        ("SELECT data FROM details", "no column data"),
        ("SELECT p_astr FROM candidates", "Did you mean p_astro"),
        ('SELECT "SNR" FROM candidates', "no column"),
        ("SELECT mock FROM candidates, runs", "More than one column"),
        ("SELECT snr", "ends too soon"),
        ("SELECT name + 1 FROM runs", "needs a number, and name is a string"),
        ("SELECT * FROM runs WHERE name = 1", "cannot mix a number with a string"),
        ("SELECT POINT('GALACTIC', 1, 2) FROM runs", "Positions are ICRS"),
        ("SELECT BOX(1, 2, 3, 4) FROM runs", "BOX is not offered"),
        ("SELECT SQRT(1, 2) FROM runs", "does not take 2"),
        ("SELECT 1e999 FROM runs", "too large"),
        ("SELECT 1 / 0 FROM runs", "division by zero"),
        ("SELECT TOP 1.5 name FROM runs", "whole number"),
        ("SELECT '\0' FROM runs", "not text"),
        pytest.param(f"SELECT {'-(' * 5000}1{')' * 5000} FROM runs", "deeply", id="nested"),
        pytest.param(f"SELECT {'1+' * 20000}1 FROM runs", "too long", id="long"),
        pytest.param(f"SELECT 1 FROM {'runs, ' * 200}runs", "at most 100 tables", id="tables"),
        pytest.param(f"SELECT {'*, ' * 50}* FROM candidates", "1,000 columns", id="columns"),
    ],
)
def test_what_is_not_allowed_is_refused_with_its_cause(ask, adql, cause):
    with pytest.raises(QueryError, match=cause):
        ask(adql)


def test_a_name_that_a_user_gives_never_reaches_the_server(ask):
    name = 'x"; DROP VIEW runs; --'
    quoted = '"' + name.replace('"', '""') + '"'
    adql = f"SELECT {quoted}.name AS {quoted} FROM runs AS {quoted}"
    assert "DROP" not in translate(adql, published_tables()).sql
    assert ask(adql).fields[0].name == name


def test_a_query_cannot_outlast_or_outgrow_its_limits(sky):
    tables, many = published_tables(), "candidates a, candidates b, candidates c, candidates d"
    with pytest.raises(QueryError, match="time limit of 1 s"):
        answer(f"SELECT SUM(a.snr * d.snr) FROM {many}", tables, replace(FILE_LIMITS, seconds=1))
    for limits, count in ((replace(FILE_LIMITS, rows=7), 7), (replace(FILE_LIMITS, size=200), 12)):
        found = answer(f"SELECT a.name FROM {many}", tables, limits)
        assert (len(found.rows), found.is_cut_short) == (count, True)


_PIECES = """SELECT FROM WHERE runs r name mock * , ( ) . 1 2.5 'a' NULL = < + - || AND OR NOT IN AS
    COUNT( POINT( CIRCLE( CONTAINS( DISTANCE( COORD1( ROUND( skymap_level(
    ORDER_BY GROUP_BY UNION"""


@settings(max_examples=300, derandomize=True, deadline=None)
@given(*2 * [st.lists(st.sampled_from(_PIECES.split()), max_size=7)])
def test_any_jumble_of_words_is_answered_or_refused(sky, before, after):
    adql = " ".join(["SELECT", *before, "FROM runs", *after]).replace("_BY", " BY")
    try:
        assert answer(adql, published_tables(), FILE_LIMITS).fields
    except QueryError as error:
        assert "syntax error" not in str(error)  # the SQL that we write is always well formed
