"""The two weak logins. One may read the public views; the other may add to the log of labels."""

import psycopg
from psycopg import sql

from shortlist.catalog.db.schema import SCHEMA
from shortlist.catalog.db.views import all_views
from shortlist.search.errors import ShortlistError

# PostgreSQL lets everyone call these, though they write, take locks, end other sessions or change
# limits. Only a superuser can take them away.
_RISKY_FUNCTIONS = """
    SELECT oid::regprocedure::text FROM pg_proc
    WHERE pronamespace = 'pg_catalog'::regnamespace
      AND has_function_privilege('public', oid, 'EXECUTE')
      AND (proname ~ '^(lo_|lowrite$|pg_(try_)?advisory_)'
           OR proname IN ('pg_logical_emit_message', 'pg_notify', 'set_config',
                          'pg_terminate_backend', 'pg_cancel_backend'))
    ORDER BY 1
"""

_POWERS = f"""
    SELECT power FROM pg_roles me, LATERAL (VALUES
        ('is a superuser', rolsuper),
        ('may create roles or databases', rolcreaterole OR rolcreatedb),
        ('may replicate the server', rolreplication),
        ('is a member of another role', EXISTS (SELECT FROM pg_auth_members WHERE member = me.oid)),
        ('may reach the private tables', EXISTS (
            SELECT FROM pg_namespace n
            WHERE nspname = '{SCHEMA}' AND has_schema_privilege(me.oid, n.oid, 'USAGE'))),
        ('may create objects', has_database_privilege(me.oid, current_database(), 'CREATE')),
        ('may write to a view or table', EXISTS (
            SELECT FROM pg_class c
            WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'v', 'p')
              AND has_table_privilege(me.oid, c.oid, 'INSERT, UPDATE, DELETE, TRUNCATE')))
    ) AS powers (power, held)
    WHERE rolname = coalesce(%s, session_user) AND held
"""


# The server sets the rest of a row, so this login cannot backdate one.
_LOG_COLUMNS = "run, candidate, met, duration, mock, label, class, note, author, blind"

_POWERS_BEYOND_THE_LOG = f"""
    SELECT power FROM pg_roles me, LATERAL (VALUES
        ('is a superuser', rolsuper),
        ('may create roles or databases', rolcreaterole OR rolcreatedb OR rolreplication),
        ('is a member of another role', EXISTS (SELECT FROM pg_auth_members WHERE member = me.oid)),
        ('may create objects', has_database_privilege(me.oid, current_database(), 'CREATE')),
        ('may change more than the log', EXISTS (
            SELECT FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
            WHERE nspname IN ('public', '{SCHEMA}') AND relkind IN ('r', 'v', 'p') AND (
                has_table_privilege(me.oid, c.oid, 'INSERT, DELETE, TRUNCATE, TRIGGER')
                OR has_any_column_privilege(me.oid, c.oid, 'UPDATE')
                OR has_any_column_privilege(me.oid, c.oid, 'INSERT')
                    AND (nspname, relname) <> ('{SCHEMA}', 'labels'))))
    ) AS powers (power, held)
    WHERE rolname = coalesce(%s, session_user) AND held
"""


def exists(connection: psycopg.Connection, user: str) -> bool:
    query = "SELECT FROM pg_roles WHERE rolname = %s"
    return connection.execute(query, [user]).fetchone() is not None


def require_weak(connection: psycopg.Connection, user: str | None = None) -> None:
    """Refuse a read-only login (by default, the connection's own) that could do more than read."""
    if power := connection.execute(_POWERS, [user]).fetchone():
        raise ShortlistError(
            f"The read-only login {user or connection.info.user} {power[0]}. Set "
            "SHORTLIST_READONLY_URL to a new user with a password, and run `shortlist migrate`."
        )


def require_log_only(connection: psycopg.Connection, user: str | None = None) -> None:
    """Refuse a labelling login (by default, the connection's own) that could do more."""
    if power := connection.execute(_POWERS_BEYOND_THE_LOG, [user]).fetchone():
        raise ShortlistError(
            f"The labelling login {user or connection.info.user} {power[0]}. Set "
            "SHORTLIST_LABEL_URL to a new user with a password, and run `shortlist migrate`."
        )


def log_grants(database: str, user: str) -> list[sql.Composed]:
    """What the database's owner runs to let ``user`` check a sign-in and add to the log."""
    templates = (
        "GRANT CONNECT ON DATABASE {database} TO {user}",
        f"GRANT USAGE ON SCHEMA {SCHEMA} TO {{user}}",
        f"GRANT SELECT ON {SCHEMA}.reviewers TO {{user}}",
        f"GRANT INSERT ({_LOG_COLUMNS}) ON {SCHEMA}.labels TO {{user}}",
    )
    names = {"database": sql.Identifier(database), "user": sql.Identifier(user)}
    return [sql.SQL(template).format(**names) for template in templates]


def creation(user: str, password: str | None, *, exists: bool = False) -> sql.Composed:
    """The statement that makes the login, or resets its password."""
    template = (
        "ALTER ROLE {} PASSWORD {}" if exists else "CREATE ROLE {} LOGIN NOINHERIT PASSWORD {}"
    )
    return sql.SQL(template).format(sql.Identifier(user), password)


def scramble(connection: psycopg.Connection, user: str, password: str) -> str:
    """The password's SCRAM verifier, which is safe in a server's log."""
    hashed = connection.pgconn.encrypt_password(password.encode(), user.encode(), b"scram-sha-256")
    return hashed.decode()


def grants(database: str, user: str) -> list[sql.Composed]:
    """What the database's owner runs to let ``user`` read the views."""
    names = {
        "database": sql.Identifier(database),
        "user": sql.Identifier(user),
        "views": sql.SQL(", ").join(sql.Identifier("public", name) for name in all_views()),
    }
    templates = (
        "REVOKE CREATE, TEMPORARY ON DATABASE {database} FROM PUBLIC",
        "REVOKE CREATE ON SCHEMA public FROM PUBLIC",
        "GRANT CONNECT ON DATABASE {database} TO {user}",
        "GRANT USAGE ON SCHEMA public TO {user}",
        "GRANT SELECT ON {views} TO {user}",
    )
    return [sql.SQL(template).format(**names) for template in templates]


def hardening(connection: psycopg.Connection, user: str) -> list[sql.Composed]:
    """What only a superuser can run, in this database; nothing if it has been done."""
    functions = [sql.SQL(row[0]) for row in connection.execute(_RISKY_FUNCTIONS)]
    if not functions:
        return []
    names = {
        "database": sql.Identifier(connection.info.dbname),
        "owner": sql.Identifier(connection.info.user),
        "user": sql.Identifier(user),
        "functions": sql.SQL(",\n    ").join(functions),
    }
    templates = (
        "REVOKE EXECUTE ON FUNCTION\n    {functions}\n    FROM PUBLIC",
        "GRANT EXECUTE ON FUNCTION\n    {functions}\n    TO {owner}, pg_database_owner",
        "ALTER ROLE {user} IN DATABASE {database} SET default_transaction_read_only = on",
        "ALTER ROLE {user} IN DATABASE {database} SET temp_file_limit = '10GB'",
    )
    return [sql.SQL(template).format(**names) for template in templates]
