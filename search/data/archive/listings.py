"""Which of the archive's files an hour or a trigger needs."""

import dataclasses
import re
import threading
from collections import OrderedDict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext
from datetime import date

from shortlist.search.data.archive import layout
from shortlist.search.data.archive.cache import Cache
from shortlist.search.data.archive.client import (
    Archive,
    ArchiveError,
    ArchiveUnavailable,
    local_path,
)
from shortlist.search.data.archive.layout import RemoteFile
from shortlist.search.data.archive.outages import ArchiveDown, OutageWatch
from shortlist.search.data.archive.prefetch import prefetch
from shortlist.search.data.archive.source import PATIENT_FAILURES, is_remote
from shortlist.search.data.scanning import scan
from shortlist.search.data.times import segment_bounds
from shortlist.search.records import InputFile

DAYS_KEPT = 256  # listings in memory: a few for each worker
MOST_FAILURES = 3  # days in a row that may fail before the archive is taken to be down

_Day = tuple[RemoteFile, ...] | ArchiveError


class DailyListings:
    """The daily folders, each listed when it is first needed.

    A failure is kept too, or each of a day's hours would wait through every retry.
    """

    def __init__(self, archive: Archive, watch: OutageWatch | None = None) -> None:
        self._archive, self._watch = archive, watch or OutageWatch()
        self._days: OrderedDict[str, _Day] = OrderedDict()
        self._sound_folder: str | None = None  # the latest that could be listed
        self._failures = 0  # in a row

    def hour(self, index: int) -> list[InputFile]:
        """An hour's own event files and its day's attitude, with the spans that their names give.

        Raises:
            ArchiveDown: if no day can be listed, and waiting does not help.
            ArchiveError: if this day cannot be listed.
        """
        folder = layout.daily_folder(index)
        if folder not in self._days:
            self._keep(folder, self._list_through_outage(folder))
            if self._sound_folder is None:
                self._stop_if_failing(self._days[folder])
        self._days.move_to_end(folder)
        listing = self._days[folder]
        if isinstance(listing, ArchiveError):
            raise type(listing)(*listing.args)
        midnight = index - index % 24
        spans = {
            layout.hour_stamp(index): segment_bounds(index),
            layout.day_stamp(index): (
                segment_bounds(midnight)[0],
                segment_bounds(midnight + 23)[1],
            ),
        }
        return [_record(file, *spans[file.stamp]) for file in listing if file.stamp in spans]

    def list_together(self, folders: Sequence[str]) -> None:
        """List several days at once, ready for `hour`.

        Raises:
            ArchiveDown: after `MOST_FAILURES` in a row.
        """
        wanted = [folder for folder in folders if folder not in self._days]
        found: dict[str, _Day] = {}

        def list_one(folder: str) -> None:
            found[folder] = self._list(self._archive, folder)

        # Daemons, unlike a pool's threads, do not hold up Ctrl-C.
        threads = [threading.Thread(target=list_one, args=[each], daemon=True) for each in wanted]
        for thread in threads:
            thread.start()
        for folder, thread in zip(wanted, threads, strict=True):
            thread.join()
            self._keep(folder, found[folder])
            self._stop_if_failing(found[folder])

    def _list_through_outage(self, folder: str) -> _Day:
        hurried = self._archive.hurried()
        listing = self._list(
            hurried if self._failures > PATIENT_FAILURES else self._archive, folder
        )
        if not isinstance(listing, ArchiveUnavailable) or (sound := self._sound_folder) is None:
            return listing

        def is_up() -> bool:
            return not isinstance(self._list(hurried, sound), ArchiveError)

        if is_up():  # the fault is this day's own, unless an outage has ended just now
            again = self._list(hurried, folder)
            return listing if isinstance(again, ArchiveError) else again
        self._watch.wait_until(is_up, str(listing))
        return self._list(self._archive, folder)

    @staticmethod
    def _list(archive: Archive, folder: str) -> _Day:
        try:
            if not (files := archive.list(folder)):
                archive.require_layout()
        except ArchiveError as error:
            return error.with_traceback(None)
        return files

    def _keep(self, folder: str, listing: _Day) -> None:
        self._days[folder] = listing
        if len(self._days) > DAYS_KEPT:
            self._days.popitem(last=False)
        if isinstance(listing, ArchiveUnavailable):
            self._failures += 1
        elif not isinstance(listing, ArchiveError):
            self._failures, self._sound_folder = 0, folder

    def _stop_if_failing(self, last: _Day) -> None:
        if self._failures >= MOST_FAILURES:
            raise ArchiveDown(
                f"{self._failures} days in a row could not be listed, the last {last}"
            )


def newest_hours(archive: Archive, since: int) -> Iterator[tuple[int, tuple[str, ...]]]:
    """Each segment from ``since`` on that has event files, and their names; the latest first."""
    first = layout.hour_of(since).date()
    for day in _days_backwards(archive, first):
        midnight = (day - layout.GRID_EPOCH.date()).days * 24
        files = archive.list(layout.daily_folder(midnight))
        for index in reversed(range(max(midnight, since), midnight + 24)):
            if names := tuple(f.name for f in files if f.stamp == layout.hour_stamp(index)):
                yield index, names


def _days_backwards(archive: Archive, first: date) -> Iterator[date]:
    def numbers(folder: str, digits: int) -> list[int]:
        names = archive.contents(folder) or {}
        return sorted((int(n) for n in names if re.fullmatch("[0-9]" * digits, n)), reverse=True)

    if not (years := numbers("daily/", 4)):
        archive.require_layout()
    for year in (year for year in years if year >= first.year):
        for month in numbers(f"daily/{year}/", 2):
            if (year, month) < (first.year, first.month):
                return
            for number in numbers(f"daily/{year}/{month:02}/", 2):
                try:
                    day = date(year, month, number)
                except ValueError:
                    continue
                if day < first:
                    return
                yield day


def list_trigger(archive: Archive, name: str) -> list[InputFile]:
    """A trigger's event and trigdat files, without their times."""
    folder = layout.trigger_folder(name)
    files = [_record(file) for file in archive.list(folder) if file.stamp == name]
    if not any(file.content == "tte" for file in files):
        archive.require_layout()
        raise ArchiveError(
            f"{archive.root}{folder} has no TTE files. "
            "Check the trigger's name in the GBM trigger catalog."
        )
    return files


def with_times(files: Iterable[InputFile], archive: Archive, cache: Cache) -> list[InputFile]:
    """Each file as its header describes it, or with its `error`. This downloads them."""
    files = list(files)
    prefetch(cache, archive, filter(is_remote, files))
    described, failures = [], 0
    for file in files:
        asked = archive.hurried() if failures >= PATIENT_FAILURES else archive
        on_disk = local_path(file.location)
        try:
            with nullcontext(on_disk) if on_disk else cache.pinned(asked, file.location) as path:
                usable, lost = scan([path])
        except ArchiveError as error:
            failures += isinstance(error, ArchiveUnavailable)
            cause = str(error).removeprefix(f"{file.location}: ")
            described.append(dataclasses.replace(file, error=cause))
            continue
        failures = 0
        if lost:
            cache.discard(file.location)
        records = [*(handle.record for handle in usable), *lost]
        described += [
            dataclasses.replace(record, location=file.location, checksum=None) for record in records
        ]
    return described


def _record(file: RemoteFile, start: float | None = None, stop: float | None = None) -> InputFile:
    return InputFile(file.url, file.content, file.detector, start, stop, file.size)
