"""One statement from a user, run by the read-only login within limits.

The login's privileges and a read-only transaction are what keep the data safe; the checks on the
text only give better messages. The limits on rows and size are kept on this side of the
connection, and the one on time on both, so no statement can lift them.
"""

import codecs
import json
import re
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import chain, islice
from typing import Any, BinaryIO

import psycopg
from psycopg import errors, pq
from psycopg.types.json import set_json_loads

from shortlist.catalog.db import database
from shortlist.catalog.db.views import all_views
from shortlist.search.errors import ShortlistError

LONGEST_STATEMENT = 100_000  # characters
DEEPEST_JSON = 100  # levels

_QUERIES = ("select", "with", "values", "table")
_TOKEN = re.compile(
    r"""--[^\r\n]*|/\*|[eE]'(?:[^'\\]|\\.|'')*+'|'[^']*'|"[^"]*"
    |(?P<tag>\$(?:[^\W\d]\w*)?\$).*?(?:(?P=tag)|\Z)|[\w$]+|.""",
    re.DOTALL | re.VERBOSE,
)
_COMMENT_MARK = re.compile(r"/\*|\*/")
_READ_ONLY = "This connection only reads: use SELECT on the public views."


class QueryError(ShortlistError):
    """The statement was refused, failed or ran out of time."""


@dataclass(frozen=True)
class Limits:
    """None lifts a limit."""

    seconds: float | None = 10
    rows: int | None = 1000
    size: int | None = 5_000_000  # characters, of all cells as text


PAGE_LIMITS = Limits(seconds=10, rows=1000, size=500_000)
FILE_LIMITS = Limits(seconds=30, rows=100_000, size=20_000_000)


@dataclass(frozen=True)
class Result:
    columns: tuple[str, ...]
    rows: list[tuple]
    truncated: str | None  # says which limit cut the rows short
    seconds: float


def run_query(
    statement: str,
    limits: Limits = Limits(),  # noqa: B008
    values: Sequence[Any] = (),
    is_abandoned: Callable[[], bool] = bool,
) -> Result:
    began, size, truncated = time.monotonic(), 0, None
    kept: list[tuple] = []
    with open_query(statement, limits, values, is_abandoned) as (columns, rows):
        for row in rows:
            size += sum(len(cell_text(value)) + 1 for value in row)
            if len(kept) == limits.rows:
                truncated = f"Only the first {len(kept):,} rows are shown."
                break
            if limits.size is not None and size > limits.size:
                truncated = f"Only the {len(kept):,} rows that fit the size limit are shown."
                break
            kept.append(row)
    return Result(columns, kept, truncated, time.monotonic() - began)


@contextmanager
def open_query(
    statement: str,
    limits: Limits,
    values: Sequence[Any] = (),
    is_abandoned: Callable[[], bool] = bool,
) -> Iterator[tuple[tuple[str, ...], Iterator[tuple]]]:
    """The column names, and the rows as they arrive. The caller limits their number and sum.

    ``values`` stand for $1, $2 and so on. A query with a time limit also stops once it
    ``is_abandoned``.
    """
    verb = _check(statement, limits)
    # A connection of its own, so that nothing the statement does to its session outlives it.
    with closing(database.current().connect_reader()) as connection:
        try:
            set_json_loads(_json_value, connection)
            with _deadline(connection, limits.seconds, is_abandoned):
                columns = _describe(connection, statement)
                guard = limits.size if verb in _QUERIES else None
                with closing(_rows(connection, statement, values, len(columns), guard)) as rows:
                    first = list(islice(rows, 1))  # most failures then come before any output
                    yield columns, chain(first, rows)
        except psycopg.Error as error:
            raise QueryError(_explain(error, limits)) from error


def read_statement(file: BinaryIO) -> str:
    """The text of a saved query, whichever Unicode form an editor gave it."""
    raw = file.read(4 * LONGEST_STATEMENT + 5)
    if raw[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
        return raw.decode("utf-16", errors="replace")
    return raw.decode("utf-8-sig", errors="surrogateescape")


def cell_text(value: Any) -> str:
    """A value with nothing rounded away; empty for NULL."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, datetime):
        return str(value.astimezone(UTC) if value.tzinfo else value)
    if isinstance(value, bytes):
        return "\\x" + value.hex()
    if isinstance(value, dict | list):
        return json.dumps(value, ensure_ascii=False, default=cell_text)
    return str(value)


def _check(statement: str, limits: Limits) -> str:
    """The statement's first word, if it may be run."""
    if len(statement) > LONGEST_STATEMENT:
        raise QueryError(f"A statement may have at most {LONGEST_STATEMENT:,} characters.")
    if re.search("[\0\ud800-\udfff]", statement):
        raise QueryError("The statement holds a character that is not text. Save it as UTF-8.")
    words = [token.lower() for token in _tokens(statement) if token.strip("(; \t\r\n\f")]
    verb = words[0] if words else ""
    if not verb:
        raise QueryError("Enter a query, such as: SELECT * FROM candidates LIMIT 10")
    # A plan can quote a constant of any size, and cannot be measured before it is sent.
    allowed = (*_QUERIES, "show", *(["explain"] if limits.size is None else []))
    if verb not in allowed:
        raise QueryError(f"{verb[:30].upper()} is not allowed. {_READ_ONLY}")
    if "set_config" in (word.strip('"') for word in words):
        raise QueryError("set_config is not allowed: a query cannot change settings or its limits.")
    return verb


def _describe(connection: psycopg.Connection, statement: str) -> tuple[str, ...]:
    """Have the server parse the text, without running it. It accepts one statement only."""
    result = connection.pgconn.prepare(b"", statement.encode())
    if result.status == pq.ExecStatus.COMMAND_OK:
        result = connection.pgconn.describe_prepared(b"")
    if result.status != pq.ExecStatus.COMMAND_OK:
        raise errors.error_from_result(result)
    return tuple((result.fname(i) or b"").decode() for i in range(result.nfields))


def _rows(
    connection: psycopg.Connection,
    statement: str,
    values: Sequence[Any],
    width: int,
    largest: int | None,
) -> Any:
    """Rows one by one. The server holds back any single row that is over ``largest`` bytes."""
    cursor = psycopg.RawCursor(connection)
    if largest is None or width == 0:
        yield from cursor.stream(statement.encode(), values or None)
        return
    bare = "".join(token for token in _tokens(statement) if token != ";")
    names = [f"c{i}" for i in range(width)]
    cells = ", ".join(f"CASE WHEN fits THEN {name} END" for name in names)
    guarded = (
        f"SELECT fits, {cells} FROM (SELECT *, octet_length(q::text) <= {largest} AS fits "
        f"FROM ({bare}) AS q ({', '.join(names)}) OFFSET 0) AS measured"
    )
    with closing(cursor.stream(guarded.encode(), values or None)) as rows:  # type: ignore[type-var]
        for fits, *row in rows:
            if not fits:
                raise QueryError(f"One row alone is over the size limit of {largest:,} bytes.")
            yield tuple(row)


def _json_value(text: str | bytes) -> Any:
    """The value of a JSON cell, unless it is more than Python can hold and write again."""
    too_deep = f"is nested more than {DEEPEST_JSON} levels deep"
    try:
        value = json.loads(text)
    except RecursionError:
        fault = too_deep
    except ValueError:
        fault = "holds a number that is too long"
    else:
        level = [value]
        for _ in range(DEEPEST_JSON + 1):
            nested = [item for item in level if isinstance(item, dict | list)]
            if not nested:
                return value
            level = [v for n in nested for v in (n.values() if isinstance(n, dict) else n)]
        fault = too_deep
    raise QueryError(f"A JSON value in the result {fault}. Cast it to text.")


def _tokens(statement: str) -> Iterator[str]:
    """Words, quoted strings and single characters, with a line break for each comment."""
    position = 0
    while token := _TOKEN.match(statement, position):
        position, depth = token.end(), int(token[0] == "/*")
        while depth:  # comments nest
            mark = _COMMENT_MARK.search(statement, position)
            if mark is None:
                raise QueryError("A comment that starts with /* never ends.")
            position, depth = mark.end(), depth + (1 if mark[0] == "/*" else -1)
        yield "\n" if token[0].startswith(("--", "/*")) else token[0]


@contextmanager
def _deadline(
    connection: psycopg.Connection, seconds: float | None, is_abandoned: Callable[[], bool]
) -> Iterator[None]:
    connection.execute("SET LOCAL search_path = public")
    if seconds is None:
        yield
        return

    is_done, latest = threading.Event(), time.monotonic() + seconds + 1

    def watch() -> None:
        while not is_done.wait(0.25):
            if time.monotonic() > latest or is_abandoned():
                with suppress(psycopg.Error):
                    connection.cancel_safe()

    connection.execute(f"SET LOCAL statement_timeout = {max(1, round(seconds * 1000))}")
    watchdog = threading.Thread(target=watch, daemon=True)
    watchdog.start()
    try:
        yield
    finally:
        is_done.set()
        watchdog.join()


def _explain(error: psycopg.Error, limits: Limits) -> str:
    text = error.diag.message_primary or str(error)
    if isinstance(error, errors.QueryCanceled) and limits.seconds is not None:
        return f"The query was stopped at the time limit of {limits.seconds:g} s. Narrow it down."
    if "multiple commands" in text:
        return "Run one statement at a time."
    if isinstance(error, errors.ReadOnlySqlTransaction | errors.InsufficientPrivilege):
        return f"{text}. {_READ_ONLY}"
    if "data-modifying" in text or "INTO is not allowed" in text:
        return f"The statement would write. {_READ_ONLY}"
    if isinstance(error, psycopg.OperationalError) and not (error.sqlstate or "").startswith("5"):
        return database.explain(error)
    hint = error.diag.message_hint
    if isinstance(error, errors.UndefinedTable) and not hint:
        hint = f"The views are {', '.join(all_views())}."
    return f"{text[:500]}. {hint}" if hint else f"{text[:500]}."
