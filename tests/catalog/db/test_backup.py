import json
import zipfile

import pytest
import sqlalchemy as sa

from shortlist.catalog.db import backup
from shortlist.catalog.db import database as databases
from shortlist.catalog.db.schema import housekeeping, metadata, segments
from shortlist.catalog.db.schema.progress_tables import progress
from shortlist.catalog.db.schema.review_tables import reviewers
from shortlist.catalog.db.server import OWNER, READER, Server
from shortlist.catalog.export import FORMATS
from shortlist.catalog.notices.hooks import Hooks
from shortlist.catalog.notices.outbox import add_followup
from shortlist.catalog.runs.store import store_glimpses
from shortlist.search.data.times import candidate_name, met_to_iso, segment_index
from shortlist.search.records import Glimpse, Injection, InputFile, SegmentResult
from tests.catalog.db.test_blobs import make_details
from tests.catalog.outside import handed_over
from tests.commands import shortlist
from tests.conftest import temporary_home
from tests.stored_followups import store_followup
from tests.stored_runs import START, make_trigger, store_in_first_schema, store_run

TABLES = [
    table for table in metadata.sorted_tables if table not in (housekeeping, progress, reviewers)
]


def succeed(*arguments):
    outcome = shortlist(*arguments)
    assert outcome.status == 0, outcome.err
    return outcome


def contents():
    with databases.engine().connect() as connection:
        return {t.name: sorted(map(repr, connection.execute(sa.select(t)))) for t in TABLES}


def exports(folder):
    folder.mkdir()
    for name in FORMATS:
        succeed("export", "--run=kept", "--format", name, "--output", folder / name)
    succeed("export", "--view=triggers", "--columns=all", "--output", folder / "triggers")
    succeed("release", "first", "--output", folder / "release")
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """A backup of an embedded database, what its tables held, its exports and its passwords."""
    folder = tmp_path_factory.mktemp("backup")
    triggers = [make_trigger(START + 100 * i + 1 / 3, 6 + i / 7) for i in range(1, 30)]
    triggers.append(make_trigger(START + 3100, 30, details=make_details()))
    triggers.append(make_trigger(START + 3200, vetoed_by="particle", bgo_excess=[0.1, 2]))
    truth = Injection(START + 50, 0.2, "box", None, None, -1, -2.3, 230, 5, 1e-7, 12, None, None)
    (folder / "list.csv").write_text(
        f'name,time\n"Zoë\'s \\N",{met_to_iso(START + 3100)}\nmissed,{met_to_iso(START + 3400)}\n'
    )
    with temporary_home() as home:
        store_run(
            databases.engine(),
            "kept",
            triggers,
            live=[(START, START + 3500)],
            slides=[triggers[:9]],
            injections=[([truth], [make_trigger(START + 50)])],
            inputs=[InputFile("/a\tb\\c\n.fit", "tte")],
        )
        store_followup(databases.engine(), "wave", START + 200)
        succeed("rank", "--run=kept")
        succeed("import_catalog", folder / "list.csv", "--name=mine")
        succeed("label", candidate_name(START + 3100), "real", "--note", "Zoë's \\N")
        with databases.engine().begin() as connection:
            hour = segment_index(START)
            glimpses = (Glimpse(START + 3400, None, None, None, make_details()),)
            result = SegmentResult(hour, START, START + 3600, False, (), (), glimpses=glimpses)
            store_glimpses(connection, "kept", result)
            add_followup(connection, "wave", Hooks.checked("true", None))
            connection.execute(
                sa.update(segments).values(accepted=sa.func.now(), accepted_note="so")
            )
        succeed("release", "first", "--run=kept")
        succeed("backup", folder / "all.zip")
        passwords = [Server(home).password(user) for user in (OWNER, READER)]
        return folder / "all.zip", contents(), exports(folder / "before"), passwords


def test_a_restore_into_an_outside_server_gives_identical_exports(
    saved, server, administer, tmp_path
):
    path, tables, files, _ = saved
    assert all(tables.values()), "the backup should have rows in every table"
    with handed_over(server, administer, powers="CREATEROLE"):
        succeed("restore", path)

        assert contents() == tables
        assert exports(tmp_path / "after") == files
        # New rows get new ids.
        store_run(
            databases.engine(), "next", [make_trigger(START + 9)], inputs=[InputFile("a", "tte")]
        )
        succeed("release", "second", "--run=next")


def test_a_backup_holds_no_password(saved):
    with zipfile.ZipFile(saved[0]) as archive:
        everything = b"".join(archive.read(name) for name in archive.namelist())
        assert "housekeeping.copy" not in archive.namelist()
    assert not any(password.encode() in everything for password in saved[3])


def test_a_database_in_use_is_not_restored_over(saved, database):
    store_run(database, "precious")
    before = contents()
    outcome = shortlist("restore", saved[0])
    assert outcome.status == 1 and "not empty" in outcome.err
    assert contents() == before


def test_a_damaged_backup_restores_nothing(saved, database, tmp_path):
    whole = saved[0].read_bytes()
    with zipfile.ZipFile(saved[0]) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
        middle = archive.getinfo("triggers.copy").header_offset + 300
    manifest = json.loads(members["manifest.json"])

    def repacked(**changes):
        with zipfile.ZipFile(tmp_path / "repacked", "w") as archive:
            for name, data in (members | changes).items():
                if data is not None:
                    archive.writestr(name, data)
        return (tmp_path / "repacked").read_bytes()

    def with_manifest(**changes):
        return repacked(**{"manifest.json": json.dumps(manifest | changes)})

    cases = [
        (b"", "damaged"),
        (b"-- PostgreSQL database dump", "not a Shortlist backup"),
        (whole[: len(whole) // 2], "damaged"),
        (whole[:middle] + bytes([whole[middle] ^ 1]) + whole[middle + 1 :], "damaged"),
        (repacked(**{"details.copy": None}), "damaged"),
        (repacked(**{"triggers.copy": members["triggers.copy"][:-50]}), "damaged"),
        (repacked(**{"manifest.json": "[]"}), "not a Shortlist backup"),
        (with_manifest(rows=manifest["rows"] | {"losses": 99}), "1 of 99 rows"),
        (with_manifest(columns=7), "damaged"),
        (with_manifest(revision="9999"), "A newer Shortlist"),
    ]
    for data, message in cases:
        (tmp_path / "bad.zip").write_bytes(data)
        outcome = shortlist("restore", tmp_path / "bad.zip")
        assert outcome.status == 1 and message in outcome.err and "bad.zip" in outcome.err
    assert "No such file" in shortlist("restore", tmp_path / "absent.zip").err
    assert not any(contents().values())


def test_an_older_database_is_saved_as_it_is_and_migrated_on_restore(new_database, tmp_path):
    with new_database(migrated=False) as engine:
        store_in_first_schema(engine, "old")
        assert backup.backup(databases.current(), tmp_path / "old.zip").revision == "0001"
    with new_database():
        succeed("restore", tmp_path / "old.zip")
        query = "SELECT run FROM candidates UNION ALL SELECT run FROM matches"
        assert succeed("sql", "--format=csv", query).out == "run\nold\n"


def test_a_backup_is_one_snapshot_though_a_search_commits_meanwhile(
    database, tmp_path, monkeypatch
):
    store_run(database, "early", [make_trigger(START + 9)])
    copy = backup._copy

    def search_between_tables(table, *rest):
        if table == "triggers":
            store_run(database, "late", [make_trigger(START + 9)])
        return copy(table, *rest)

    monkeypatch.setattr(backup, "_copy", search_between_tables)
    rows = backup.backup(databases.current(), tmp_path / "b.zip").rows
    assert (rows["runs"], rows["triggers"], len(contents()["triggers"])) == (1, 1, 2)


def test_an_existing_backup_is_replaced_only_on_request_and_only_by_a_whole_one(
    database, tmp_path, monkeypatch
):
    path = tmp_path / "b.zip"
    path.write_bytes(b"last week")
    assert "--overwrite" in shortlist("backup", path).err
    assert "Cannot write" in shortlist("backup", tmp_path / "absent" / "b.zip").err
    assert "not a file" in shortlist("backup", tmp_path, "--overwrite").err

    def disk_full(descriptor):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr("os.fsync", disk_full)
        assert "No space left" in shortlist("backup", path, "--overwrite").err
    assert list(tmp_path.iterdir()) == [path] and path.read_bytes() == b"last week"

    succeed("backup", path, "--overwrite")
    assert zipfile.is_zipfile(path)
