"""sql, status and delete."""

import csv
import io
import json

import pytest
import sqlalchemy as sa

from shortlist.catalog.db.locks import writing
from shortlist.catalog.db.schema import metadata
from shortlist.catalog.query import tabulate
from tests.commands import shortlist
from tests.stored_runs import START, make_trigger, store_run


def type_in(monkeypatch, data):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(data)))


def test_sql_shows_every_column_with_times_in_utc(database, monkeypatch):
    monkeypatch.setenv("PGTZ", "Asia/Tokyo")
    monkeypatch.setenv("PGDATESTYLE", "German")
    store_run(database, "short", [make_trigger(580437952.651712, 22.5)])

    heading, _, row = shortlist("sql", "select * from candidates").out.splitlines()

    assert heading.split()[-1] == "main_detector"
    assert "2019-05-25 00:45:47.651712+00:00  580437952.651712" in row


def test_sql_formats_keep_values_and_defuse_text(database):
    query = r"""SELECT -0.1::float8 - 0.2 AS x, NULL AS "=y", E'a,"b"\nü' AS t, '=1+1' AS f,
                       E'\x1b[2J' AS e, 'NaN'::float8 AS n"""

    as_csv = list(csv.reader(io.StringIO(shortlist("sql", query, "--format", "csv").out)))
    as_json = json.loads(shortlist("sql", query, "--format", "json").out)
    as_table = shortlist("sql", query).out

    assert as_csv[0] == ["x", "'=y", "t", "f", "e", "n"]
    assert as_csv[1][:4] == [repr(-0.1 - 0.2), "", 'a,"b"\nü', "'=1+1"]
    assert list(as_json[0].values()) == [-0.1 - 0.2, None, 'a,"b"\nü', "=1+1", "\x1b[2J", "nan"]
    assert "\x1b" not in as_table and len(as_table.splitlines()) == 3


def test_sql_gives_all_rows_or_none(database):
    many = shortlist("sql", "SELECT generate_series(1, 12000) AS n").out.split()
    assert many[2:] == [str(n) for n in range(1, 12001)]
    none = "SELECT name FROM runs"
    assert shortlist("sql", none, "--format=csv").out == "name\n"
    assert json.loads(shortlist("sql", none, "--format=json").out) == []
    assert "Scan" in shortlist("sql", f"EXPLAIN {none}").out


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_sql_reads_a_saved_query(database, monkeypatch, encoding):
    type_in(monkeypatch, "-- naïve\r\nSELECT 'é' AS a;\r\n".encode(encoding))
    assert shortlist("sql", "-", "--format=csv").out == "a\né\n"


@pytest.mark.parametrize("query", ["DELETE FROM runs", "SELECT 1 / 0", "SELECT 1 INTO mine"])
def test_a_failed_query_prints_no_result(database, query):
    outcome = shortlist("sql", query, "--format=csv")
    assert (outcome.status, outcome.out) == (1, "") and outcome.err.startswith("Error: ")


def test_a_table_too_wide_for_the_terminal_becomes_a_list():
    lines = tabulate.table_lines(["name", "snr"], [("SL140101_000001", 7.25)], width=15)
    assert list(lines) == ["-- row 1 --", "name  SL140101_000001", "snr   7.25"]


def test_status_lists_runs_and_marks_mock_ones(database):
    assert "No runs yet" in shortlist("status").out
    triggers = [make_trigger(START + 9), make_trigger(START + 99, vetoed_by="particle")]
    store_run(database, "trial", triggers, mock=True, slides=[[], []])

    [line] = [line for line in shortlist("status").out.splitlines() if line.startswith("trial")]

    assert line.split() == ["trial", "MOCK", "complete", "3600", "7200", "0", "1"]
    assert "only to the embedded" in shortlist("status", "--stop").err


def row_counts(engine):
    with engine.connect() as connection:
        count = sa.select(sa.func.count())
        return {t.name: connection.scalar(count.select_from(t)) for t in metadata.sorted_tables}


def test_delete_asks_first_and_removes_only_that_run(database, monkeypatch):
    triggers = [make_trigger(START + 9)]
    store_run(database, "keep", triggers)
    before = row_counts(database)
    store_run(database, "drop", triggers, slides=[triggers], live=[(START, START + 99)])
    both = row_counts(database)

    for answer in (b"", b"\n", b"no\n"):
        type_in(monkeypatch, answer)
        declined = shortlist("delete", "--run", "drop")
        assert declined.status == 1 and "1 candidates, 2 triggers" in declined.err
    with writing(database, "drop"):
        assert "Another command" in shortlist("delete", "--run", "drop", "--yes").err
    assert row_counts(database) == both

    type_in(monkeypatch, b"Y\n")
    assert shortlist("delete", "--run", "drop").status == 0
    assert row_counts(database) == before
    assert "The runs are keep" in shortlist("delete", "--run", "drop", "--yes").err
