"""The whole database in one file, which any supported PostgreSQL server can take back.

A backup is a zip archive: ``manifest.json``, and each table in the binary format of COPY. It holds
no logins, passwords or SQL, and needs no ``pg_dump`` of the server's version.
"""

import json
import zipfile
import zlib
from contextlib import ExitStack
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import IO

import psycopg
import sqlalchemy as sa
from psycopg import sql

from shortlist.catalog.db import migrate
from shortlist.catalog.db.database import Database, refresh_statistics
from shortlist.catalog.db.schema import SCHEMA
from shortlist.search.errors import ShortlistError
from shortlist.search.files import replacing

FORMAT = "shortlist-backup"
VERSION = 1

_LOCAL_TABLES = ("alembic_version", "housekeeping", "progress", "reviewers")
_LARGEST_MANIFEST = 1_000_000  # bytes
_CHUNK = 1 << 20


@dataclass(frozen=True)
class Manifest:
    revision: str
    columns: dict[str, list[str]]  # by table
    rows: dict[str, int]

    def __str__(self) -> str:
        counts = (f"{rows:,} {table}" for table, rows in sorted(self.rows.items()) if rows)
        return f"rows: {', '.join(counts) or 'none'}"


def backup(database: Database, path: Path, *, overwrite: bool = False) -> Manifest:
    """Write one consistent snapshot, while searches go on. An older schema is saved as it is."""
    if path.exists() and not path.is_file():
        raise ShortlistError(f"{path} is not a file. Name the file to write.")
    if path.exists() and path.stat().st_size and not overwrite:
        raise ShortlistError(f"{path} exists. Choose another name, or add --overwrite.")
    with database.engine.connect() as connection:
        is_new = migrate.revision(connection) is None
    if is_new:
        database.prepare()
    try:
        with replacing(path.resolve(), durable=True) as file:
            manifest = _write(database.engine, file)
    except OSError as error:
        raise ShortlistError(f"Cannot write {path}: {error.strerror}.") from error
    return manifest


def restore(database: Database, path: Path) -> Manifest:
    """Fill an empty database in one transaction, then migrate it if the backup is older."""
    with ExitStack() as stack:
        try:
            archive = stack.enter_context(zipfile.ZipFile(path))
            manifest = _read_manifest(archive, path)
            database.prepare()
            with database.engine.begin() as connection:
                _load(connection, archive, manifest)
                migrate.migrate(connection, database.chosen_reader(), database.labeller)
        except (
            zipfile.BadZipFile,
            zlib.error,
            EOFError,
            KeyError,
            TypeError,
            ValueError,
            NotImplementedError,
            RecursionError,
            psycopg.DataError,
            psycopg.IntegrityError,
        ) as error:
            cause = str(error).split("\n")[0] or "it ends too soon"
            raise ShortlistError(
                f"{path} is damaged, or is not a Shortlist backup ({cause}). Nothing was restored."
            ) from error
    refresh_statistics(database.engine)
    return manifest


def _write(engine: sa.Engine, file: IO[bytes]) -> Manifest:
    with (
        engine.connect().execution_options(isolation_level="REPEATABLE READ") as connection,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
    ):
        manifest = Manifest(migrate.revision(connection) or "", _tables(connection), {})
        cursor = migrate.driver(connection).cursor()
        for table, columns in manifest.columns.items():
            with (
                archive.open(f"{table}.copy", "w", force_zip64=True) as member,
                cursor.copy(_copy(table, columns, "TO STDOUT")) as copy,
            ):
                pending = bytearray()
                for row in copy:
                    pending += row
                    if len(pending) >= _CHUNK:
                        member.write(pending)
                        pending.clear()
                member.write(pending)
            manifest.rows[table] = cursor.rowcount
        header = {"format": FORMAT, "version": VERSION, "created": datetime.now(UTC).isoformat()}
        archive.writestr("manifest.json", json.dumps(header | vars(manifest), indent=1))
    return manifest


def _read_manifest(archive: zipfile.ZipFile, path: Path) -> Manifest:
    with archive.open("manifest.json") as member:
        values = json.loads(member.read(_LARGEST_MANIFEST))
    if not isinstance(values, dict) or values.get("format") != FORMAT:
        raise ValueError("its manifest is of another kind")
    if values["version"] != VERSION or values["revision"] not in migrate.revisions():
        raise ShortlistError(f"A newer Shortlist wrote {path}. Upgrade this one to restore it.")
    return Manifest(values["revision"], dict(values["columns"]), dict(values["rows"]))


def _load(connection: sa.Connection, archive: zipfile.ZipFile, manifest: Manifest) -> None:
    migrate.lock(connection)
    cursor = migrate.driver(connection).cursor()
    for table in _tables(connection):
        name = sql.Identifier(SCHEMA, table)
        cursor.execute(sql.SQL("LOCK {} IN EXCLUSIVE MODE").format(name))
        if cursor.execute(sql.SQL("SELECT 1 FROM {} LIMIT 1").format(name)).fetchone():
            raise ShortlistError(
                f"The database is not empty: it holds {table}. Restore into a new one, "
                "named by SHORTLIST_DATABASE_URL or by another SHORTLIST_HOME."
            )
    if manifest.revision != migrate.revision(connection):
        migrate.start_again(connection, manifest.revision)
    tables = _tables(connection)
    if {t: set(c) for t, c in tables.items()} != {t: set(c) for t, c in manifest.columns.items()}:
        raise ValueError(f"its tables are not those of revision {manifest.revision}")
    for table in tables:
        with (
            archive.open(f"{table}.copy") as member,
            cursor.copy(_copy(table, manifest.columns[table], "FROM STDIN")) as copy,
        ):
            while chunk := member.read(_CHUNK):
                copy.write(chunk)
        if cursor.rowcount != manifest.rows[table]:
            raise ValueError(f"{table} has {cursor.rowcount} of {manifest.rows[table]} rows")
    _advance_sequences(cursor)


def _tables(connection: sa.Connection) -> dict[str, list[str]]:
    """The stored columns as the server has them, each table after those that it refers to."""
    found = sa.MetaData()
    found.reflect(connection, schema=SCHEMA)
    return {
        table.name: [column.name for column in table.columns if column.computed is None]
        for table in found.sorted_tables
        if table.name not in _LOCAL_TABLES
    }


def _copy(table: str, columns: list[str], direction: str) -> sql.Composed:
    names = sql.SQL(", ").join(map(sql.Identifier, columns))
    template = sql.SQL(f"COPY {{}} ({{}}) {direction} (FORMAT binary)")
    return template.format(sql.Identifier(SCHEMA, table), names)


def _advance_sequences(cursor: psycopg.Cursor) -> None:
    """New rows must get ids that the restored ones do not have."""
    query = """
        SELECT table_name, column_name,
               pg_get_serial_sequence(format('%%I.%%I', table_schema, table_name), column_name)
        FROM information_schema.columns WHERE table_schema = %s"""
    for table, column, sequence in cursor.execute(query, [SCHEMA]).fetchall():
        if sequence:
            advance = sql.SQL("SELECT setval(%s, max({})) FROM {}")
            names = sql.Identifier(column), sql.Identifier(SCHEMA, table)
            cursor.execute(advance.format(*names), [sequence])
