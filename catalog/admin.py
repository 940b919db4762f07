"""Looking after a database: what it holds, how to reach it, and deleting runs."""

import os
import shlex
from dataclasses import dataclass

import sqlalchemy as sa

from shortlist.catalog.db import installations, logins
from shortlist.catalog.db.database import Database
from shortlist.catalog.db.installations import Installation
from shortlist.catalog.db.locks import writing
from shortlist.catalog.db.schema import runs
from shortlist.catalog.db.schema.progress_tables import progress
from shortlist.catalog.db.server import OWNER, READER, Server
from shortlist.catalog.query import followups
from shortlist.catalog.query.queries import require_run
from shortlist.catalog.query.standing import Standing, standings, unsent_notices
from shortlist.search.errors import ShortlistError

_RUNS = """
    SELECT name AS run, CASE WHEN mock THEN 'MOCK' ELSE 'real' END AS data, state,
           round(livetime)::bigint AS "live (s)", round(slide_livetime)::bigint AS "slid (s)",
           (SELECT count(*) FROM public.segments s
            WHERE s.run = r.name AND s.state <> 'done' AND s.accepted IS NULL)
               AS "hours with faults",
           (SELECT count(*) FROM public.candidates c WHERE c.run = r.name) AS candidates
    FROM public.runs r ORDER BY created, name
"""


@dataclass(frozen=True)
class Status:
    place: str
    version: str
    size: str
    columns: tuple[str, ...]
    runs: list[tuple]
    installation: Installation | None  # what the embedded server runs from
    followups: list[dict]  # how many are in each state
    standings: list[Standing]
    followup_notices: dict[str, int]  # that are not sent, by state


def status(database: Database) -> Status:
    # The owner can answer while the read-only login still waits for an administrator.
    if can_write := bool(database.server or database.owner):
        database.prepare()
    with (database.engine if can_write else database.readonly_engine).connect() as connection:
        facts = "current_setting('server_version'), "
        facts += "pg_size_pretty(pg_database_size(current_database()))"
        version, size = connection.execute(sa.text(f"SELECT {facts}")).one()
        result = connection.execute(sa.text(_RUNS))
        columns, rows = tuple(result.keys()), [tuple(row) for row in result]
        states = followups.states(connection)
        of_runs, unsent = standings(connection), unsent_notices(connection, None)
    version = version.split()[0]
    # Not the installation that this command would choose: another may have started the server.
    folder = database.server.last_programs() if database.server else None
    running = Installation(folder, version, installations.provider_of(folder)) if folder else None
    return Status(place(database), version, size, columns, rows, running, states, of_runs, unsent)


def place(database: Database) -> str:
    if database.server:
        return f"embedded, in {database.server.folder}"
    return logins.to_url(database.owner or database.reader or {}, secret=False)


def reader_url(database: Database, *, secret: bool = False) -> str:
    """The read-only login's URL. The embedded one names the file that holds its password."""
    login = database.reader_login()
    if database.server:
        login = login | {"passfile": str(database.server.password_file)}
    return logins.to_url(login, secret=secret)


def connection_help(database: Database, *, secret: bool = False) -> str:
    """How to connect other tools, read-only."""
    url, server = reader_url(database, secret=secret), database.server
    psql = shlex.quote(_psql(server)) if server else "psql"
    alchemy = url.replace("postgresql://", "postgresql+psycopg://", 1)
    lines = [
        "Connect read-only:",
        f"  psql:    {psql} {shlex.quote(url)}",
        f'  pandas:  pandas.read_sql("SELECT * FROM candidates", "{alchemy}")',
    ]
    if server and (port := server.tcp_port()):
        login = server.login(READER)
        password = login["password"] if secret else "shown by `shortlist status --password`"
        jdbc = f"jdbc:postgresql://127.0.0.1:{port}/{login['dbname']}"
        lines.append(f"  TOPCAT:  {jdbc}, user {READER}, password {password}")
    elif server:
        lines.append(
            "  TOPCAT:  needs a port; `shortlist status --port 5433` opens one on loopback"
        )
    elif not secret:
        lines.append("`shortlist status --password` adds the password.")
    return "\n".join(lines)


def _psql(server: Server) -> str:
    """The psql that came with the running server, or else the one on the PATH."""
    folder = server.last_programs()
    return str(folder / "psql") if folder and os.access(folder / "psql", os.X_OK) else "psql"


def idle_server(database: Database) -> Server:
    """The embedded server, provided that stopping it would cut no command short."""
    if database.server is None:
        raise ShortlistError(
            "This applies only to the embedded database, and an outside one is set."
        )
    database.close()
    if database.server.pid() is None:
        return database.server
    query = """
        SELECT count(*) FROM pg_stat_activity a
        WHERE usename = %s AND backend_type = 'client backend' AND pid <> pg_backend_pid()
          AND (state <> 'idle' OR EXISTS (SELECT FROM pg_locks l WHERE l.pid = a.pid))"""
    try:
        with logins.connect(database.server.login(OWNER), "") as connection:
            is_busy = connection.execute(query, [OWNER]).fetchone() != (0,)
    except logins.DatabaseUnavailable:
        is_busy = False  # a server that takes no connections is the one that most needs stopping
    if is_busy:
        raise ShortlistError("Another command is writing to the database. Try again when it ends.")
    return database.server


def describe_run(engine: sa.Engine, name: str) -> str:
    """What deleting a run would lose, in a few words."""
    query = sa.text(
        "SELECT count(*) FILTER (WHERE is_candidate), count(*) "
        "FROM public.triggers WHERE run = :run"
    )
    with engine.connect() as connection:
        require_run(connection, name)
        candidates, triggers = connection.execute(query, {"run": name}).one()
    return f"{candidates:,} candidates, {triggers:,} triggers"


def describe_followup(engine: sa.Engine, name: str) -> str:
    """What deleting a follow-up would lose, in a few words."""
    query = sa.text("SELECT count(*) FROM public.followup_history WHERE name = :name")
    with engine.connect() as connection:
        followups.require_followup(connection, name)
        results = connection.execute(query, {"name": name}).scalar_one()
    return f"{results:,} result{'s' * (results > 1)}"


def delete_run(engine: sa.Engine, name: str) -> None:
    """Delete a run with all its rows, in one transaction. Releases and catalogs stay."""
    with writing(engine, name) as connection, connection.begin():
        require_run(connection, name)
        connection.execute(runs.delete().where(runs.c.name == name))
        connection.execute(progress.delete().where(progress.c.run == name))
