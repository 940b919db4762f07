"""One writer for each run, and one for the imported catalogs."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Connection, Engine, func, select, text
from sqlalchemy.exc import OperationalError

from shortlist.search.errors import ShortlistError

LOCK_NOT_AVAILABLE = "55P03"


class RunBusy(ShortlistError):
    """Another command holds the run's lock."""


@contextmanager
def writing(engine: Engine, run_name: str) -> Iterator[Connection]:
    """A connection, outside any transaction, that holds the run's lock until the block ends.

    The lock belongs to the connection, so it goes when a command is killed, and a command that
    has lost it has also lost the means to write. The run need not exist yet.
    """
    with engine.connect() as connection:
        try:
            with connection.begin():
                # The server takes a moment to notice that the last holder was killed.
                connection.execute(text("SET LOCAL lock_timeout = '2s'"))
                key = func.hashtextextended(f"shortlist run {run_name}", 0)
                connection.execute(select(func.pg_advisory_lock(key)))
        except OperationalError as error:
            if getattr(error.orig, "sqlstate", None) != LOCK_NOT_AVAILABLE:
                raise
            raise RunBusy(
                f"Another command is writing to the run {run_name}. "
                "Wait for it to end, or stop it, and try again."
            ) from None
        try:
            yield connection
        finally:
            # Closing it frees the lock in any state; back in the pool it would keep it.
            connection.invalidate()


def lock_catalogs(connection: Connection) -> None:
    """Keep every other command from changing catalogs or matches until the transaction ends."""
    connection.execute(
        select(func.pg_advisory_xact_lock(func.hashtextextended("shortlist catalogs", 0)))
    )
