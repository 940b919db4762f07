"""The log of judgements: what it holds, what it survives, and who can change it."""

import csv
import io
import zipfile
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
import sqlalchemy as sa

from shortlist.catalog.db import database as databases
from shortlist.catalog.db import logins, roles
from shortlist.catalog.db.schema import metadata
from shortlist.catalog.export import FORMATS
from shortlist.catalog.export.views import export_labels
from shortlist.catalog.query import queries
from shortlist.catalog.review.log import Judgement, record
from shortlist.search.data.times import candidate_name
from shortlist.search.errors import ShortlistError
from tests.catalog.export.readers import READERS
from tests.catalog.made_up import rows
from tests.latex import compiled
from tests.stored_runs import START, make_trigger, store_run

TIMES = [START + 100.5, START + 300.5, START + 500.5]
FIRST, SECOND, THIRD = map(candidate_name, TIMES)
NOTE = r'=cmd() <b>bold</b> & "quoted", \input{/etc/passwd} 100% $x_1$ ]]>'


@pytest.fixture
def run(database):
    store_run(database, "a", [make_trigger(met, 12.0) for met in TIMES])
    return database


def labelled(engine, run="a"):
    query = f"SELECT label, reviewed_class FROM candidates WHERE run = '{run}' ORDER BY met"
    return rows(engine, query)


def selected(engine, **filters):
    with engine.connect() as connection:
        chosen = queries.Selection.parse(filters | {"sort": "met", "run": "a"})
        return [row["name"] for row in queries.page(connection, chosen)]


def test_the_latest_label_and_class_count_and_the_log_keeps_all(run, shortlist):
    for arguments in (
        [FIRST, "noise", "--by", "one"],
        [FIRST, "--class", "long", "--by", "one"],
        [FIRST.lower(), "Real", "--note", " two\n lines ", "--by", "two"],
        [SECOND, "artifact", "--run", "a", "--by", "one"],
    ):
        assert shortlist("label", *arguments).status == 0
    assert labelled(run) == [("real", "long"), ("artefact", None), (None, None)]
    assert rows(run, "SELECT label, class, note, author FROM labels ORDER BY created") == [
        ("noise", None, None, "one"),
        (None, "long", None, "one"),
        ("real", None, "two lines", "two"),
        ("artefact", None, None, "one"),
    ]
    assert selected(run, label="real") == [FIRST]
    assert selected(run, label="noise") == []
    assert selected(run, label="any") == [FIRST, SECOND]
    assert selected(run, label="none,artefact") == [SECOND, THIRD]
    assert selected(run, reviewed_class="none") == [SECOND, THIRD]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([FIRST, "good"], "is no label"),
        ([FIRST, "real", "--class", "grb"], "is no class"),
        ([FIRST], "Give a label"),
        ([FIRST, "real", "--note", "x" * 2001], "at most 2,000"),
        ([FIRST, "real", "--note", "\x1b[2J"], "not text"),
        ([FIRST, "real", "--by", " "], "name has 1 to 64"),
        ([FIRST[:-2], "real"], "no candidate"),
        ([FIRST, "real", "--run", "b"], "no run called b"),
    ],
)
def test_a_mistake_is_refused_and_stores_nothing(run, shortlist, arguments, cause):
    outcome = shortlist("label", *arguments)
    assert outcome.status == 1 and cause in outcome.err
    assert rows(run, "SELECT * FROM labels") == []


def test_a_label_follows_its_event_into_other_runs_and_outlives_its_own(run, shortlist):
    shortlist("label", FIRST, "real")
    shortlist("label", SECOND, "noise")
    # Another box on the first event; beside the second, one that does not touch it.
    other = [make_trigger(TIMES[0] + 0.55, duration=1.086), make_trigger(TIMES[1] + 0.3)]
    store_run(run, "b", other)
    store_run(run, "mock", [make_trigger(TIMES[0])], mock=True)
    assert labelled(run, "b") == [("real", None), (None, None)]
    assert labelled(run, "mock") == [(None, None)]
    assert "Choose one with --run" in shortlist("label", FIRST, "real").err

    store_run(run, "a", [make_trigger(met + 0.01, 12.0) for met in TIMES])  # its hour, anew
    assert shortlist("rank", "--run", "a").status == 0
    assert labelled(run)[:2] == [("real", None), ("noise", None)]
    assert shortlist("delete", "--run", "a", "--yes").status == 0
    assert labelled(run, "b")[0] == ("real", None)
    assert shortlist("export", "--labels", "--run", "b", "--output", "/dev/null").status == 0


def test_a_backup_holds_the_log_but_no_reviewer(run, new_database, shortlist, tmp_path):
    shortlist("label", FIRST, "real", "--note", NOTE)
    shortlist("reviewers", "--add", "one")
    before = rows(run, "SELECT * FROM labels")
    assert shortlist("backup", tmp_path / "all.zip").status == 0
    assert "reviewers.copy" not in zipfile.ZipFile(tmp_path / "all.zip").namelist()
    with new_database() as other:
        assert shortlist("restore", tmp_path / "all.zip").status == 0
        assert rows(other, "SELECT * FROM labels") == before
        assert shortlist("label", FIRST, "noise").status == 0
        assert labelled(other)[0] == ("noise", None)


def test_a_release_freezes_the_labels(run, shortlist, tmp_path):
    shortlist("label", FIRST, "real", "--class", "short")
    shortlist("label", SECOND, "noise")
    assert shortlist("release", "r", "--run", "a", "--preset", "publish").status == 0
    shortlist("label", FIRST, "noise")
    shortlist("release", "r", "--output", tmp_path / "r.zip")
    archive = zipfile.ZipFile(tmp_path / "r.zip")
    log, table = (
        list(csv.DictReader(io.StringIO(archive.read(f"r-1/{name}.csv").decode())))
        for name in ("labels", "candidates")
    )
    assert [entry["label"] for entry in log] == ["real", "noise"]
    assert [(row["name"], row["label"]) for row in table] == [(FIRST, "real")]


@pytest.mark.parametrize("form", FORMATS)
def test_markup_in_a_note_stays_text_in_every_export(run, shortlist, tmp_path, form):
    shortlist("label", FIRST, "real", "--note", NOTE)
    with run.connect() as connection:
        data = b"".join(export_labels(connection, None, form))
    if FORMATS[form].is_printed:
        assert rb"\textbackslash{}input\{/etc/passwd\} 100\% \$x\_1\$" in data
        assert "(/etc/passwd" not in compiled(data, tmp_path)  # as TeX names a file that it reads
    else:
        assert READERS[form](data)[0]["note"] == [f"'{NOTE}" if form == "csv" else NOTE]


def test_reviewers_who_write_at_once_lose_nothing(run):
    with run.connect() as connection:
        row = queries.candidate(connection, "a", FIRST)
    writer = databases.current().labelling_engine

    def write(number):
        record(writer, row, Judgement.checked("real", None, str(number)), f"by {number % 2}")

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(write, range(80)))
    assert sorted(int(note) for (note,) in rows(run, "SELECT note FROM labels")) == list(range(80))


def test_not_even_the_owner_changes_the_log(run, shortlist):
    shortlist("label", FIRST, "real")
    for statement in (
        "UPDATE store.labels SET label = 'noise'",
        "DELETE FROM labels",
        "TRUNCATE store.labels",
    ):
        with pytest.raises(sa.exc.DBAPIError, match="only grows"), run.begin() as connection:
            connection.exec_driver_sql(statement)


def test_the_labelling_login_can_change_nothing_but_the_log(run):
    refused = [
        statement
        for table in metadata.sorted_tables
        for statement in (
            f"DELETE FROM {table.fullname}",
            f"TRUNCATE {table.fullname} CASCADE",
            f'UPDATE {table.fullname} SET "{table.columns[1].name}" = DEFAULT',
            *([f"INSERT INTO {table.fullname} DEFAULT VALUES"] * (table.name != "labels")),
            *([f"SELECT * FROM {table.fullname}"] * (table.name != "reviewers")),
        )
    ]
    refused += [
        "INSERT INTO store.labels (created) VALUES (now())",
        "INSERT INTO public.labels (run) VALUES ('a')",
        "CREATE TABLE public.mine ()",
        "CREATE TABLE store.mine ()",
        "CREATE TEMPORARY TABLE mine ()",
        "ALTER TABLE store.labels DISABLE TRIGGER ALL",
        "SELECT lo_create(0)",
        "SELECT setval('store.labels_id_seq', 1)",
        "SET ROLE shortlist",
    ]
    with databases.current().connect_labeller() as connection:
        for statement in refused:
            with pytest.raises(psycopg.errors.InsufficientPrivilege):
                connection.execute(statement)
            connection.rollback()


def test_a_labelling_login_that_could_do_more_is_refused(run, monkeypatch):
    current = databases.current()
    user = current.labeller_login()["user"]
    with current.connect_owner() as connection:
        roles.require_log_only(connection, user)
        connection.execute(f"GRANT UPDATE (known) ON store.triggers TO {user}")
        with pytest.raises(ShortlistError, match="may change more than the log"):
            roles.require_log_only(connection, user)
    monkeypatch.setenv(logins.LABEL_URL, logins.to_url(current.owner))
    with pytest.raises(ShortlistError, match="is a superuser"):
        databases.current().connect_labeller()
