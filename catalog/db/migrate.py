"""Bringing a database up to date: its tables, its views and its two weak logins."""

import hashlib
import json
import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import TYPE_CHECKING

import psycopg
import sqlalchemy as sa
from psycopg import sql
from sqlalchemy.dialects.postgresql import insert

from shortlist.catalog.db import roles, sky_regions
from shortlist.catalog.db.columns import View
from shortlist.catalog.db.logins import Login
from shortlist.catalog.db.schema import SCHEMA, housekeeping
from shortlist.catalog.db.views import all_views
from shortlist.search.errors import ShortlistError

if TYPE_CHECKING:
    from alembic.config import Config

OLDEST_SERVER = 14
_LOCK = 0x534C_4D49_4752  # any number that no other advisory lock uses

# Vincenty's formula, which keeps its precision from 0 to 180 degrees. Plain SQL, so it is inlined.
_FUNCTIONS = (
    # PostgreSQL takes an underflow for an error, so "+ 1 - 1" rounds a tiny term to zero.
    """CREATE OR REPLACE FUNCTION public.angular_separation(
        ra1 float8, dec1 float8, ra2 float8, dec2 float8
    ) RETURNS float8 LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN atan2d(
        sqrt((cosd(dec2) * sind(ra2 - ra1) + 1 - 1) ^ 2
             + (cosd(dec1) * sind(dec2) - sind(dec1) * cosd(dec2) * cosd(ra2 - ra1) + 1 - 1) ^ 2),
        sind(dec1) * sind(dec2) + cosd(dec1) * cosd(dec2) * cosd(ra2 - ra1))""",
    """COMMENT ON FUNCTION public.angular_separation
        IS 'The angle between two positions; all five are in degrees'""",
)


@dataclass(frozen=True)
class MigrationReport:
    before: str | None  # the schema's revision; None for an empty database
    after: str
    reader: str
    reader_exists: bool
    for_administrator: tuple[str, ...]  # SQL that this login is not allowed to run
    labeller: str
    for_labeller: tuple[str, ...]  # the same for that login, which only reviewing needs


def driver(connection: sa.Connection) -> psycopg.Connection:
    """The psycopg connection underneath, for COPY and composed SQL."""
    raw = connection.connection.driver_connection
    assert isinstance(raw, psycopg.Connection)
    return raw


def revisions() -> list[str]:
    """Every revision, oldest first. The file names tell, so Alembic need not be imported."""
    names = (file.name for file in (files("shortlist.migrations") / "versions").iterdir())
    return sorted(name.split("_")[0] for name in names if name[0].isdigit())


def revision(connection: sa.Connection) -> str | None:
    if not _has_table(connection, "alembic_version"):
        return None
    return connection.scalar(sa.text(f"SELECT version_num FROM {SCHEMA}.alembic_version"))


def is_current(connection: sa.Connection) -> bool:
    return revision(connection) == revisions()[-1] and _recall(connection, "views") == _digest()


def stored_login(connection: sa.Connection, role: str) -> Login | None:
    """The user and password that ``migrate`` made up for a ``role``: "reader" or "labeller"."""
    stored = _recall(connection, role)
    return json.loads(stored) if stored else None


def migrate(
    connection: sa.Connection, reader: Login | None, labeller: Login | None = None
) -> MigrationReport:
    """Do all that is due, in the caller's transaction. A login that is not given is made up."""
    raw = driver(connection)
    if raw.info.server_version < OLDEST_SERVER * 10_000:
        raise ShortlistError(f"The server is too old: Shortlist needs PostgreSQL {OLDEST_SERVER}+.")
    if raw.info.parameter_status("server_encoding") != "UTF8":
        raise ShortlistError("The database is not UTF-8. Create one with ENCODING 'UTF8'.")
    lock(connection)
    before = revision(connection)
    upgrade(connection)
    if before is not None and before < sky_regions.FIRST_REVISION:
        sky_regions.fill_regions(connection)
    if before != revisions()[-1] or not is_current(connection):
        _build_views(raw)
        _remember(connection, "views", _digest())
    reader = reader or _made_up_login(connection, "reader")
    user = reader.get("user") or raw.info.user
    left = _admit_reader(raw, user, reader.get("password"))
    labeller = labeller or _made_up_login(connection, "labeller")
    other = labeller.get("user") or raw.info.user
    if roles.exists(raw, other):
        roles.require_log_only(raw, other)
    grants = roles.log_grants(raw.info.dbname, other)
    return MigrationReport(
        before=before,
        after=revisions()[-1],
        reader=user,
        reader_exists=roles.exists(raw, user),
        for_administrator=_as_text(raw, left),
        labeller=other,
        for_labeller=_as_text(raw, _admit(raw, other, labeller.get("password"), grants)),
    )


def lock(connection: sa.Connection) -> None:
    """Wait until no other command is changing the schema; the transaction's end releases it."""
    connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_LOCK)))


def upgrade(connection: sa.Connection, target: str | None = None) -> None:
    """Run Alembic's migrations up to ``target``, by default the last."""
    found, target = revision(connection), target or revisions()[-1]
    if found is not None and found not in revisions():
        raise ShortlistError(
            f"A newer Shortlist has migrated this database, to revision {found}. Upgrade this one."
        )
    if found != target:
        from alembic import command

        command.upgrade(alembic_config(connection), target)


def start_again(connection: sa.Connection, target: str) -> None:
    """Replace the tables, and all that they hold, with empty ones of an earlier revision."""
    logins = {role: _recall(connection, role) for role in ("reader", "labeller")}
    connection.execute(sa.schema.DropSchema(SCHEMA, cascade=True))
    upgrade(connection, target)
    for role, login in logins.items():
        if login:
            _remember(connection, role, login)


def alembic_config(connection: sa.Connection) -> "Config":
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(files("shortlist.migrations")).replace("%", "%%"))
    return config


def _made_up_login(connection: sa.Connection, role: str) -> Login:
    name = f"{driver(connection).info.dbname[:40]}_{role}"
    login = stored_login(connection, role) or {"user": name, "password": secrets.token_hex(24)}
    _remember(connection, role, json.dumps(login))
    return login


def _admit_reader(raw: psycopg.Connection, user: str, password: str | None) -> list[sql.Composed]:
    if roles.exists(raw, user):
        roles.require_weak(raw, user)
    left = _admit(raw, user, password, roles.grants(raw.info.dbname, user))
    hardening = roles.hardening(raw, user)
    is_superuser = raw.info.parameter_status("is_superuser") == "on"
    return left if is_superuser and _attempt(raw, hardening) else left + hardening


def _admit(
    raw: psycopg.Connection, user: str, password: str | None, grants: list[sql.Composed]
) -> list[sql.Composed]:
    """Set up a login as far as this one may; returns the SQL that is left."""
    left: list[sql.Composed] = []
    existed = roles.exists(raw, user)
    if password or not existed:
        verifier = roles.scramble(raw, user, password) if password else None
        statement = roles.creation(user, verifier, exists=existed)
        if not _attempt(raw, [statement]) and not existed:
            left.append(statement)
    if left or not _attempt(raw, grants):
        left += grants
    return left


def _as_text(raw: psycopg.Connection, statements: list[sql.Composed]) -> tuple[str, ...]:
    return tuple(f"{statement.as_string(raw)};" for statement in statements)


def _attempt(raw: psycopg.Connection, statements: list[sql.Composed]) -> bool:
    try:
        with raw.transaction():
            for statement in statements:
                raw.execute(statement)
    except psycopg.errors.InsufficientPrivilege:
        return False
    return True


def _build_views(raw: psycopg.Connection) -> None:
    for statement in _FUNCTIONS:
        raw.execute(statement)
    for view in all_views().values():
        definition, *comments = _statements(view)
        try:
            # Replacing keeps users' own views and grants, but can only add columns at the end.
            with raw.transaction():
                raw.execute(definition)
        except psycopg.errors.InvalidTableDefinition:
            raw.execute(f"DROP VIEW public.{view.name}")
            raw.execute(definition)
        raw.execute(";".join(comments))
    for statement in sky_regions.FUNCTIONS:
        raw.execute(statement)


def _statements(view: View) -> Iterator[str]:
    yield f"CREATE OR REPLACE VIEW public.{view.name} AS {view.query}"
    yield f"COMMENT ON VIEW public.{view.name} IS {sql.quote(view.description)}"
    for column in view.columns:
        comment = column.description + (f" [{column.unit}]" if column.unit else "")
        yield f'COMMENT ON COLUMN public.{view.name}."{column.name}" IS {sql.quote(comment)}'


@cache
def _digest() -> str:
    return hashlib.sha256(
        repr((_FUNCTIONS, sky_regions.FUNCTIONS, all_views())).encode()
    ).hexdigest()


def _has_table(connection: sa.Connection, name: str) -> bool:
    # A plain query of pg_tables sees what another command has just committed.
    query = "SELECT count(*) FROM pg_tables WHERE schemaname = :schema AND tablename = :name"
    return bool(connection.scalar(sa.text(query), {"schema": SCHEMA, "name": name}))


def _recall(connection: sa.Connection, key: str) -> str | None:
    return connection.scalar(sa.select(housekeeping.c.value).where(housekeeping.c.key == key))


def _remember(connection: sa.Connection, key: str, value: str) -> None:
    row = insert(housekeeping).values(key=key, value=value)
    connection.execute(row.on_conflict_do_update(index_elements=["key"], set_={"value": value}))
