"""What a command is doing to a run, kept in the database for `status` and the site."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any, Literal

from sqlalchemy import Connection, delete, func, insert, select, update
from sqlalchemy.exc import SQLAlchemyError

from shortlist.catalog.db.schema.progress_tables import PROGRESS_LOCK, progress
from shortlist.catalog.db.views.progress_views import is_alive
from shortlist.search.errors import ShortlistError

Stage = Literal["checking", "searching", "ranking", "following"]


class Tracker:
    """One command's row. Without a connection it records nothing.

    The row is written when the first stage begins. Each call is a transaction of its own.
    """

    def __init__(self, connection: Connection | None = None, run_name: str = "") -> None:
        self.was_killed = False  # whether the last command died in the middle of its search
        self._connection, self._run = connection, run_name
        self._id: int | None = None

    def begin(self, stage: Stage, total: int | None = None, pause: float | None = None) -> None:
        """Start a stage of ``total`` hours, or one that lasts for ``pause`` seconds."""
        if self._connection is None:
            return
        values = {
            "stage": stage,
            "total": total,
            "done": None if total is None else 0,
            "began": func.now(),
            "advanced": None,
            "next_look": None if pause is None else func.now() + timedelta(seconds=pause),
            "stuck": None,
            "stuck_since": None,
        }
        if self._id is not None:
            self._update(**values)
            return
        with self._connection.begin():
            dead = delete(progress).where(progress.c.run == self._run, ~is_alive(progress))
            left = self._connection.execute(dead.returning(progress.c.stage, progress.c.error))
            self.was_killed = ("searching", None) in [tuple(row) for row in left]
            row = insert(progress).values(run=self._run, **values).returning(progress.c.id)
            self._id = self._connection.execute(row).scalar_one()
            self._connection.execute(select(func.pg_advisory_lock(PROGRESS_LOCK, self._id)))

    def advance(self, hours: int = 1) -> None:
        self._update(done=progress.c.done + hours, advanced=func.now())

    def stuck(self, reason: str | None) -> None:
        """Say what the command is waiting for, or with None that it goes on."""
        self._update(stuck=reason, stuck_since=func.now() if reason else None)

    def end(self, error: str | None = None) -> None:
        """Remove the row, or leave it with the ``error`` that stopped the command."""
        if self._connection is None or self._id is None:
            return
        if error is None:
            with self._connection.engine.begin() as connection:  # Ctrl-C may have closed its own
                connection.execute(delete(progress).where(progress.c.id == self._id))
        elif not self._connection.invalidated:
            self._update(error=error.encode(errors="backslashreplace").decode())

    def _update(self, **values: Any) -> None:
        if self._connection is not None and self._id is not None:
            change = update(progress).where(progress.c.id == self._id).values(values)
            with self._connection.begin():
                self._connection.execute(change)


@contextmanager
def tracking(connection: Connection, run_name: str) -> Iterator[Tracker]:
    """A tracker on a connection that is closed after the block, which frees its lock."""
    tracker, cause = Tracker(connection, run_name), None
    try:
        yield tracker
    except Exception as error:
        cause = str(error) if isinstance(error, ShortlistError) else type(error).__name__
        raise
    finally:
        with suppress(SQLAlchemyError, ShortlistError):
            tracker.end(cause)
