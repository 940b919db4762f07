"""A source that reads exactly the files it is given, from an archive or from disk."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from shortlist.search.config.data import DataConfig
from shortlist.search.data.archive.cache import Cache, CacheError
from shortlist.search.data.archive.client import (
    Archive,
    ArchiveError,
    ArchiveUnavailable,
    local_path,
)
from shortlist.search.data.archive.prefetch import prefetch
from shortlist.search.data.loading import load_segment
from shortlist.search.data.rawfits import FileError
from shortlist.search.data.segment import Segment
from shortlist.search.errors import ShortlistError
from shortlist.search.records import InputFile

PATIENT_FAILURES = 2  # files in a row that get all their retries; the next get one attempt each


class InputsChanged(ShortlistError):
    """Files that a run has searched are no longer there, or no longer the same."""

    inputs: tuple[InputFile, ...] = ()  # every file of the load, as it was found


@dataclass(frozen=True)
class ListedSource:
    """One segment's files. One that comes with a checksum must be there and must match it."""

    files: tuple[InputFile, ...]
    archive: Archive = Archive("")  # its settings; each file has its own whole URL
    cache: Cache = Cache()
    ahead: tuple[InputFile, ...] = ()  # to download while this segment is searched
    span: tuple[float, float] | None = None  # MET; read in place of the hour, as in `load_segment`

    def load(self, index: int, config: DataConfig) -> tuple[Segment, tuple[InputFile, ...]]:
        # Damage on the way shows only when a file is decoded, so such a file gets a second chance.
        for _ in range(2):
            attempt = _Attempt(self)
            handles = [_Handle(file, attempt) for file in self.files]
            segment, records = load_segment(index, handles, config, self.span)
            if attempt.fatal:
                raise attempt.fatal
            if not attempt.discarded:
                break
        self._check(records)
        if not attempt.failures:
            prefetch(self.cache, self.archive, filter(is_remote, self.ahead))
        return segment, records

    def _check(self, records: tuple[InputFile, ...]) -> None:
        expected = {file.location: file.checksum for file in self.files if file.checksum}
        faults = [
            f"{record.location}: {record.error or 'it has changed since the search'}"
            for record in records
            if record.location in expected
            and (record.error or record.checksum != expected[record.location])
        ]
        if faults:
            error = InputsChanged("\n".join(faults))
            error.inputs = records
            raise error


def is_remote(file: InputFile) -> bool:
    return file.location.startswith(("http://", "https://"))


@dataclass
class _Attempt:
    """What the handles of one load have met."""

    source: ListedSource
    discarded: bool = False
    failures: int = 0  # files in a row that the archive did not answer for
    fatal: CacheError | None = None
    requested: set[float | None] = field(default_factory=set)  # starts of the hours being fetched


@dataclass(frozen=True)
class _Handle:
    record: InputFile
    attempt: _Attempt

    @property
    def stamp(self) -> str:
        return self.record.checksum or str(self.record.size)

    @contextmanager
    def open(self) -> Iterator[Path]:
        location, source = self.record.location, self.attempt.source
        if not is_remote(self.record):
            yield local_path(location) or Path(location)
            return
        if self.attempt.fatal:
            raise self.attempt.fatal
        is_hurried = self.attempt.failures >= PATIENT_FAILURES
        archive = source.archive.hurried() if is_hurried else source.archive
        is_cached = source.cache.path(location).exists()
        if self.record.start not in self.attempt.requested and not self.attempt.failures:
            # The loader asks for one file at a time; the rest of that hour will follow.
            self.attempt.requested.add(self.record.start)
            others = [
                file
                for file in source.files
                if file.start == self.record.start and file != self.record and is_remote(file)
            ]
            prefetch(source.cache, source.archive, others)
        try:
            with source.cache.pinned(archive, location) as path:
                if not is_cached:
                    self.attempt.failures = 0
                yield path
        except CacheError as error:
            self.attempt.fatal = error
            raise
        except ArchiveError as error:
            self.attempt.failures += isinstance(error, ArchiveUnavailable)
            raise FileError(str(error).removeprefix(f"{location}: ")) from error
        except FileError:
            source.cache.discard(location)
            self.attempt.discarded = True
            raise
