"""What a run that follows the archive should search at each look."""

import dataclasses
import time

from sqlalchemy import Connection

from shortlist.catalog.db.run_rows import unknown_run
from shortlist.catalog.runs.record import Run, find_run
from shortlist.catalog.runs.request import Recheck, Request
from shortlist.search.data.archive.client import Archive, archive_url
from shortlist.search.data.archive.listings import newest_hours
from shortlist.search.data.times import segment_bounds, segment_index
from shortlist.search.errors import ShortlistError

RECENT = 72  # hours before the newest, in which late files are looked for at every look
FULL_CHECK = 86_400.0  # s between two checks of all the run's hours


class Follower:
    """Turns one request without an end into a request for each look."""

    def __init__(self, request: Request, retries: int) -> None:
        self.has_arrived = False  # whether the last request reached the user's --stop
        self._request, self._retries = request, retries
        self._newest: tuple[int, tuple[str, ...]] | None = None  # at the last look
        self._ready: int | None = None
        self._idle_looks = 0  # since an hour last became ready
        self._checked: float | None = None  # by the monotonic clock
        self._was_stored = False

    def next_request(self, connection: Connection) -> Request | None:
        """None while the archive has nothing for a run that is not stored yet."""
        request = self._request
        with connection.begin():
            stored = find_run(connection, request.name)
        if self._was_stored and stored is None:
            raise unknown_run(request.name)
        self._was_stored = stored is not None
        start = self._start(stored)
        archive = Archive(archive_url(stored.origin.archive if stored else None), self._retries)
        ready = self._last_ready_hour(archive, segment_index(start))
        self._idle_looks = self._idle_looks + 1 if ready == self._ready else 0
        self._ready = ready
        if ready is None:
            return dataclasses.replace(request, start=None, stop=None) if stored else None
        stop = segment_bounds(ready)[1]
        self.has_arrived = request.stop is not None and request.stop <= stop
        return dataclasses.replace(
            request,
            start=start,
            stop=request.stop if self.has_arrived else stop,
            recheck=self._recheck(ready),
        )

    def note_finished(self, request: Request) -> None:
        """Say that a request was met, so that the next need not do all of it again."""
        self._was_stored = True
        self._request = dataclasses.replace(
            self._request, gaps=dataclasses.replace(request.gaps, reopen=(), accept=self._to_come())
        )
        if request.recheck.since is None:
            self._checked = time.monotonic()

    def _to_come(self) -> tuple[tuple[float, float], ...]:
        """The gaps that the user named in hours which the run has not reached yet."""
        reached = 0.0 if self._ready is None else segment_bounds(self._ready)[1]
        return tuple(s for s in self._request.gaps.accept if s[0] > 0 and s[1] >= reached)

    def _start(self, stored: Run | None) -> float:
        request, origin = self._request, stored.origin if stored else None
        if request.paths or request.trigger or (origin and (origin.paths or origin.trigger)):
            raise ShortlistError(
                "--follow is for the archive's continuous data, not for files or a trigger. To "
                "follow a local copy of the archive, name it in SHORTLIST_ARCHIVE_URL."
            )
        start = (
            stored.span[0] if request.start is None and stored and stored.span else request.start
        )
        if start is None:
            raise ShortlistError("Give --start, the time from which to follow the archive.")
        if request.stop is not None and request.stop <= start:
            raise ShortlistError("--stop must come after --start.")
        return start

    def _last_ready_hour(self, archive: Archive, first: int) -> int | None:
        """An hour's files arrive one by one, so the newest hour waits for a look without change."""
        before, self._newest = self._newest, next(newest_hours(archive, first), None)
        if self._newest is None:
            return None
        ready = self._newest[0] - (self._newest != before)
        return ready if ready >= first else None

    def _recheck(self, ready: int) -> Recheck:
        is_due = self._checked is None or time.monotonic() - self._checked > FULL_CHECK
        if is_due or self.has_arrived:
            return Recheck()
        # After 0, 1, 2, 4, 8... idle looks, so that a lasting fault does not keep the workers busy.
        return Recheck(ready - RECENT, retry_lost=self._idle_looks.bit_count() <= 1)
