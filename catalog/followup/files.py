"""The files that a follow-up needs, on disk or in the archive."""

from __future__ import annotations

import functools
import hashlib
import logging
from dataclasses import dataclass

from shortlist.catalog.followup.record import Question
from shortlist.search.data.archive.cache import Cache
from shortlist.search.data.archive.client import Archive, ArchiveError, archive_url
from shortlist.search.data.archive.listings import DailyListings
from shortlist.search.data.archive.outages import ArchiveDown
from shortlist.search.data.archive.source import ListedSource
from shortlist.search.data.source import LocalSource
from shortlist.search.data.times import segment_bounds, segment_index
from shortlist.search.followup.availability import CONTINUOUS_FROM
from shortlist.search.followup.job import needed_time
from shortlist.search.records import InputFile

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class FoundFiles:
    source: ListedSource
    digest: str  # changes when the files do
    mock: bool = False
    failure: str | None = None  # why some may be missing though they exist


class FileFinder:
    """Looks through each folder, and lists each day of the archive, only once."""

    def __init__(self, cache: Cache, retries: int) -> None:
        self._cache, self._retries = cache, retries
        self._scanned: dict[tuple[str, ...], LocalSource] = {}

    def find(self, question: Question) -> FoundFiles:
        assert question.event.met is not None
        start, stop = needed_time(question.event.met, question.window)
        hours = range(segment_index(start), segment_index(stop) + 1)
        if question.paths:
            return self._on_disk(question.paths, hours, start, stop)
        files: dict[str, InputFile] = {}
        failure = None
        for hour in hours:
            if segment_bounds(hour)[1] > CONTINUOUS_FROM:
                try:
                    files |= {file.location: file for file in self._listings.hour(hour)}
                except ArchiveDown:
                    raise
                except ArchiveError as error:
                    failure = f"the archive could not be listed ({error})"
        source = ListedSource(tuple(files.values()), self._archive, self._cache)
        # The archive never changes a file without raising the version in its name.
        return FoundFiles(
            source, _digest([url.rpartition("/")[2] for url in files]), False, failure
        )

    def _on_disk(
        self, paths: tuple[str, ...], hours: range, start: float, stop: float
    ) -> FoundFiles:
        if paths not in self._scanned:
            self._scanned[paths] = LocalSource(paths)
            for file in self._scanned[paths].lost[:20]:
                log.warning("%s: %s", file.location, file.error)
        local = self._scanned[paths]
        files = {
            file.location: file
            for hour in hours
            for file in local.around(hour).files
            if (file.start or 0) < stop and start < (file.stop or 0)
        }
        digest = _digest([local.fingerprint(hour) for hour in hours])
        return FoundFiles(ListedSource(tuple(files.values())), digest, local.mock)

    @functools.cached_property
    def _archive(self) -> Archive:
        return Archive(archive_url(), self._retries)

    @functools.cached_property
    def _listings(self) -> DailyListings:
        return DailyListings(self._archive)


def _digest(words: list[str]) -> str:
    return hashlib.sha256(" ".join(sorted(words)).encode()).hexdigest()[:32]
