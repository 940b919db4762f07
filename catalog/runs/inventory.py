"""What data there are for each hour of a run: in files, in the daily archive, or for a trigger."""

from __future__ import annotations

import functools
import hashlib
import itertools
import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Protocol

from shortlist.catalog.runs.record import Span
from shortlist.search.data.archive import layout
from shortlist.search.data.archive.cache import Cache
from shortlist.search.data.archive.client import Archive, ArchiveError
from shortlist.search.data.archive.listings import DailyListings, list_trigger, with_times
from shortlist.search.data.archive.outages import ArchiveDown, OutageWatch
from shortlist.search.data.archive.source import ListedSource
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.source import DataSource, LocalSource
from shortlist.search.data.times import segment_bounds, segment_index
from shortlist.search.records import InputFile

LONGEST_HOLE = 24  # hours; files further apart than this were not meant to be continuous
LONGEST_TRIGGER_FILE = 1500.0  # s
_HOURLY_NAME = re.compile(r"_\d{6}_\d\dz", re.IGNORECASE)


@dataclass(frozen=True)
class HourFiles:
    """The files for one segment and its margins."""

    source: DataSource
    files: tuple[InputFile, ...]
    fingerprint: str  # changes when the files do
    missing: str | None = None  # why the hour has no files of its own
    flaw: str | None = None  # what else is known to be lost before any file is read
    unlisted: str | None = None  # why its day, or a neighbour's, could not be listed


class Inventory(Protocol):
    @property
    def lost(self) -> Sequence[InputFile]:
        """Files that were found unusable before the search."""

    @property
    def hours(self) -> Sequence[int]:
        """The segments that the run should have, in order."""

    def hour_files(self, index: int, following: int | None = None) -> HourFiles:
        """A segment's files. Those of ``following`` may be downloaded meanwhile."""

    def look_ahead(self, hours: Iterable[int]) -> None:
        """Find the files of these segments all at once, where that is faster than one by one."""


def hours_in(span: Span) -> range:
    return range(segment_index(span[0]), segment_index(math.nextafter(span[1], 0)) + 1)


def owned(index: int, span: Span | None) -> Span:
    """The part of an hour that a run searches."""
    start, stop = segment_bounds(index)
    return (max(start, span[0]), min(stop, span[1])) if span else (start, stop)


def midpoint(file: InputFile) -> float:
    return ((file.start or 0) + (file.stop or 0)) / 2


class FolderInventory:
    """Files on disk.

    An hour with no files is missing if ``span`` asks for it or, without one, if it lies between
    hourly files of about the same day.
    """

    def __init__(self, source: LocalSource, span: Span | None) -> None:
        self._source, self._span = source, span
        self.files = source.files
        self.lost = [file for file in source.lost if span is None or _may_touch(file, span)]
        if span:
            self._expected = set(hours_in(span))
            self.hours = sorted(self._expected)
        else:
            self._expected = _holes(file for file in source.files if _is_hourly(file))
            self.hours = sorted(self._expected.union(source.segments()))

    def hour_files(self, index: int, following: int | None = None) -> HourFiles:
        source, own = self._source.around(index), owned(index, self._span)
        broken = [f for f in self.lost if f.start and segment_index(midpoint(f)) == index]
        is_missing = index in self._expected and not _has_events(source.files, index, own)
        return HourFiles(
            source,
            source.files,
            source.fingerprint(index),
            missing="no usable TTE files for this hour" if is_missing else None,
            flaw=_count_lost(broken),
        )

    def look_ahead(self, hours: Iterable[int]) -> None:
        """The folders have been read already."""


class DailyInventory:
    """The archive's continuous events."""

    lost: Sequence[InputFile] = ()

    def __init__(
        self, archive: Archive, cache: Cache, span: Span, watch: OutageWatch | None = None
    ) -> None:
        self._archive, self._cache = archive, cache
        self._listings = DailyListings(archive, watch)
        self.hours = hours_in(span)
        self._listings.hour(self.hours[0])  # an archive that is out of reach is reported at once

    def hour_files(self, index: int, following: int | None = None) -> HourFiles:
        files, failure = self._around(index)
        ahead = [] if following is None else self._around(following)[0]
        has_own = any(f.content == "tte" and segment_index(midpoint(f)) == index for f in files)
        absent = f"no TTE files for this hour in {self._archive.root}{layout.daily_folder(index)}"
        if layout.hour_of(index).date() < layout.FIRST_HOURLY_DAY:
            absent += f"; before {layout.FIRST_HOURLY_DAY} they may have names without the hour"
        return HourFiles(
            ListedSource(
                files, self._archive, self._cache, tuple(f for f in ahead if f not in files)
            ),
            files,
            _names_digest(files),
            missing=None if has_own else failure or absent,
            flaw=failure if has_own else None,
            unlisted=failure,
        )

    def look_ahead(self, hours: Iterable[int]) -> None:
        self._listings.list_together([layout.daily_folder(index) for index in hours])

    def _around(self, index: int) -> tuple[tuple[InputFile, ...], str | None]:
        """The files of an hour and its neighbours, and why a listing failed, if one did."""
        files: dict[str, InputFile] = {}
        failure = None
        for hour in (index - 1, index + 1, index):
            try:
                files |= {file.location: file for file in self._listings.hour(hour)}
            except ArchiveDown:
                raise
            except ArchiveError as error:
                failure = str(error)
        return tuple(files[location] for location in sorted(files)), failure


class TriggerInventory:
    """The archive's files for one onboard trigger. They are downloaded to learn their times."""

    def __init__(self, archive: Archive, cache: Cache, name: str, span: Span | None) -> None:
        self._archive, self._cache, self._span = archive, cache, span
        self.listed = list_trigger(archive, name)

    @property
    def lost(self) -> Sequence[InputFile]:
        return [file for file in self._described if file.error]

    @property
    def hours(self) -> Sequence[int]:
        time = _event_time(self._usable).clip(*self._span or (0, math.inf))
        return sorted({index for piece in time for index in hours_in(piece)})

    def hour_files(self, index: int, following: int | None = None) -> HourFiles:
        files = self._usable
        source = ListedSource(files, self._archive, self._cache)
        return HourFiles(source, files, _names_digest(files), flaw=_count_lost(self.lost))

    def look_ahead(self, hours: Iterable[int]) -> None:
        """The trigger's one folder has been listed already."""

    @functools.cached_property
    def _described(self) -> list[InputFile]:
        return with_times(self.listed, self._archive, self._cache)

    @property
    def _usable(self) -> tuple[InputFile, ...]:
        return tuple(file for file in self._described if not file.error)


def _names_digest(files: Iterable[InputFile]) -> str:
    """The archive never changes a file without raising its version, and mirrors share its names."""
    names = sorted(file.location.rpartition("/")[2] for file in files)
    return hashlib.sha256(" ".join(names).encode()).hexdigest()[:32]


def _count_lost(files: Sequence[InputFile]) -> str | None:
    return f"{len(files)} of its files cannot be read" if files else None


def _may_touch(file: InputFile, span: Span) -> bool:
    return file.start is None or file.stop is None or (file.start < span[1] and span[0] < file.stop)


def _is_hourly(file: InputFile) -> bool:
    is_long = (file.stop or 0) - (file.start or 0) > LONGEST_TRIGGER_FILE
    return file.content == "tte" and (is_long or bool(_HOURLY_NAME.search(file.location)))


def _holes(hourly: Iterable[InputFile]) -> set[int]:
    present = sorted({segment_index(midpoint(file)) for file in hourly})
    return {
        index
        for before, after in itertools.pairwise(present)
        if after - before - 1 <= LONGEST_HOLE
        for index in range(before + 1, after)
    }


def _event_time(files: Iterable[InputFile]) -> Intervals:
    return Intervals((f.start or 0, f.stop or 0) for f in files if f.content == "tte")


def _has_events(files: Sequence[InputFile], index: int, own: Span) -> bool:
    """Whether an hour has more than the two minutes by which its neighbours' files overlap it."""
    if any(f.content == "tte" and segment_index(midpoint(f)) == index for f in files):
        return True
    return _event_time(files).clip(*own).total > (own[1] - own[0]) / 2
