"""The ways into the database: as its owner, as a login that only reads, and as one that labels."""

import logging
import os
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import psycopg
import sqlalchemy as sa

from shortlist.catalog.db import logins, migrate, roles
from shortlist.catalog.db.logins import (
    DATABASE_URL,
    LABEL_URL,
    READONLY_URL,
    DatabaseUnavailable,
    Login,
)
from shortlist.catalog.db.schema import metadata
from shortlist.catalog.db.server import OWNER, READER, Server
from shortlist.search.errors import ShortlistError
from shortlist.search.home import home

__all__ = ["DatabaseUnavailable", "engine", "explain", "readonly_engine", "refresh_statistics"]

logger = logging.getLogger(__name__)

_databases: dict[tuple, "Database"] = {}
_lock = threading.RLock()


@dataclass
class Database:
    """The database that the environment names. Nothing connects until it is asked to."""

    server: Server | None  # None for an outside one
    owner: Login | None
    reader: Login | None
    labeller: Login | None = None
    is_prepared: bool = False

    @cached_property
    def engine(self) -> sa.Engine:
        return _engine(self.connect_owner)

    @cached_property
    def readonly_engine(self) -> sa.Engine:
        return _engine(self.connect_reader)

    @cached_property
    def labelling_engine(self) -> sa.Engine:
        return _engine(self.connect_labeller)

    @property
    def can_label(self) -> bool:
        """Whether the environment gives any way to the log of labels."""
        return bool(self.server or self.owner or self.labeller)

    def connect_owner(self) -> psycopg.Connection:
        if self.server:
            return _connect_embedded(self.server, OWNER)
        if self.owner is None:
            raise ShortlistError(
                f"Only {READONLY_URL} is set, and this command needs to write. "
                f"Set {DATABASE_URL} too, or unset both to use the embedded database."
            )
        cure = f"Check that the server is up and that {DATABASE_URL} is right."
        return logins.connect(self.owner, cure)

    def connect_reader(self) -> psycopg.Connection:
        login = self.reader_login()
        if self.server:
            connection = _connect_embedded(self.server, READER)
        else:
            cure = "Check that the server is up. `shortlist migrate` sets up the read-only login."
            connection = logins.connect(login, cure)
        connection.read_only = True
        try:
            roles.require_weak(connection)
            connection.rollback()
        except BaseException:
            connection.close()
            raise
        return connection

    def connect_labeller(self) -> psycopg.Connection:
        cure = "Check that the server is up. `shortlist migrate` sets up the labelling login."
        connection = logins.connect(self.labeller_login(), cure)
        try:
            roles.require_log_only(connection)
            connection.rollback()
        except BaseException:
            connection.close()
            raise
        return connection

    def labeller_login(self) -> Login:
        if self.server or self.owner:
            self.prepare()
        if self.labeller:
            return self.labeller
        stored = None
        if self.server or self.owner:
            with self.engine.connect() as connection:
                stored = migrate.stored_login(connection, "labeller")
                connection.invalidate()  # the site keeps no stronger connection
        if stored is None:
            raise ShortlistError(f"Set {LABEL_URL}, or run `shortlist migrate` to make a login.")
        return (self.server.login(OWNER) if self.server else self.owner or {}) | stored

    def reader_login(self) -> Login:
        if self.server or self.owner:
            self.prepare()
        if self.server:
            self.server.start()
            return self.server.login(READER)
        if self.reader:
            return self.reader
        with self.engine.connect() as connection:
            stored = migrate.stored_login(connection, "reader")
        if stored is None or self.owner is None:
            raise ShortlistError(f"Set {READONLY_URL}, or run `shortlist migrate` to make a login.")
        return self.owner | stored

    def prepare(self) -> None:
        """Migrate the embedded database, or an empty outside one. Others wait to be asked."""
        with _lock:
            if self.is_prepared:
                return
            with self.engine.connect() as connection:
                is_current, found = migrate.is_current(connection), migrate.revision(connection)
            if not is_current:
                if not self.server and found in migrate.revisions()[:-1]:
                    raise ShortlistError(
                        "The database is from an older Shortlist. Back it up, then run "
                        "`shortlist migrate`."
                    )
                if self.migrate().for_administrator:
                    logger.warning(
                        "The read-only login is not fully set up: run `shortlist migrate`."
                    )
            self.engine.dispose()  # a process that only reads keeps no stronger connection
            self.is_prepared = True

    def migrate(self) -> migrate.MigrationReport:
        with self.engine.begin() as connection:
            return migrate.migrate(connection, self.chosen_reader(), self.labeller)

    def chosen_reader(self) -> Login | None:
        """The read-only login that ``migrate`` is to set up; None leaves the choice to it."""
        return self.server.login(READER) if self.server else self.reader

    def close(self) -> None:
        self.engine.dispose()
        self.readonly_engine.dispose()
        self.labelling_engine.dispose()


def current() -> Database:
    variables = (DATABASE_URL, READONLY_URL, LABEL_URL)
    key = (os.getpid(), home(), *map(os.environ.get, variables))
    with _lock:
        if key not in _databases:
            owner, reader, labeller = map(logins.from_environment, variables)
            server = Server(home()) if owner is None and reader is None else None
            _databases[key] = Database(server, owner, reader, None if server else labeller)
        return _databases[key]


def engine() -> sa.Engine:
    """The owner's engine, on a database that is running and up to date."""
    database = current()
    database.prepare()
    return database.engine


def readonly_engine() -> sa.Engine:
    """An engine that can read the public views and nothing else."""
    return current().readonly_engine


def refresh_statistics(owner: sa.Engine) -> None:
    """After many rows have changed, let queries use their indexes without autovacuum's delay."""
    tables = ", ".join(table.fullname for table in metadata.sorted_tables)
    with owner.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
        connection.exec_driver_sql(f"VACUUM (ANALYZE, SKIP_LOCKED) {tables}")


def explain(error: BaseException) -> str:
    """A database error in a few lines, without the statement or its values."""
    cause = getattr(error, "orig", None) or error
    diagnosis = getattr(cause, "diag", None)
    text = getattr(diagnosis, "message_primary", None) or str(cause).strip().split("\n")[0]
    state = getattr(cause, "sqlstate", None) or ""
    if isinstance(cause, psycopg.errors.DiskFull) or "No space left" in text:
        return f"The database's disk is full: {text}.\nFree some space and run the command again."
    if isinstance(cause, psycopg.OperationalError) and state[:3] in ("", "080", "57P"):
        return (
            f"The connection to the database was lost: {text}.\n"
            "What was committed is safe. Run the command again."
        )
    hint = getattr(diagnosis, "message_hint", None)
    if isinstance(cause, psycopg.errors.InsufficientPrivilege):
        hint = f"{DATABASE_URL} must name the database's owner; then run `shortlist migrate`."
    return f"The database answered: {text}." + (f"\n{hint}" if hint else "")


def _engine(connect: Callable[[], psycopg.Connection]) -> sa.Engine:
    return sa.create_engine(
        "postgresql+psycopg://", creator=connect, pool_pre_ping=True, pool_size=8, max_overflow=16
    )


def _connect_embedded(server: Server, user: str) -> psycopg.Connection:
    """Waits out the moments in which a server is dying, or recovering from a crashed session."""
    cure = f"`shortlist status --stop` stops it, and the next command starts it. See {server.log}."
    deadline = time.monotonic() + 30
    while True:
        server.start()
        try:
            return logins.connect(server.login(user), cure)
        except DatabaseUnavailable as error:
            if "authentication failed" in str(error):
                raise DatabaseUnavailable(
                    f"The database refused the password of {user} in {server.password_file}. "
                    "`shortlist migrate` resets the read-only one."
                ) from error
            if time.monotonic() > deadline:
                raise
            time.sleep(0.1)
