"""Assemble a segment from the files that touch it, decoding each only once in a process."""

from __future__ import annotations

import dataclasses
import math
import threading
from collections.abc import Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Protocol

from shortlist.search.config.data import DataConfig
from shortlist.search.data.attitude import Attitude, join_attitudes
from shortlist.search.data.decoding import Decoded, decode_file
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.livetime import UNREADABLE
from shortlist.search.data.rawfits import damaged
from shortlist.search.data.segment import Segment
from shortlist.search.data.times import segment_bounds
from shortlist.search.data.tte import Tte, join_files
from shortlist.search.data.typical import typical_edges
from shortlist.search.errors import ShortlistError
from shortlist.search.records import InputFile, Loss


class Handle(Protocol):
    """A file whose bytes are fetched only when they are needed."""

    @property
    def record(self) -> InputFile:
        """Its location, content and detector, and its span if that is known."""

    @property
    def stamp(self) -> str:
        """Text that changes when the file at that location does."""

    def open(self) -> AbstractContextManager[Path]:
        """Provide it as a local file, or raise a `ShortlistError`."""


# What the last load decoded of the files that the next hour needs, with the MET from which each
# is complete. It belongs to the process, because a source is pickled afresh for every job.
_kept: dict[tuple[str, str], tuple[Decoded, float]] = {}
_lock = threading.Lock()


def forget_files() -> None:
    """Free the memory that is held for the next hour."""
    with _lock:
        _kept.clear()


def load_segment(
    index: int,
    handles: Sequence[Handle],
    config: DataConfig,
    span: tuple[float, float] | None = None,
) -> tuple[Segment, tuple[InputFile, ...]]:
    """The raw segment, and a record of each file that it read or failed to read.

    A ``span`` (MET) of at most an hour takes the place of the hour ``index``.
    """
    start, stop = span or segment_bounds(index)
    origin = math.floor(start - config.margin)
    window = Intervals([(origin, stop + config.margin)])
    segment = Segment(index, float(origin), start, stop, {}, {}, typical_edges())
    handles = [handle for handle in handles if _span(handle.record) & window]
    records: list[InputFile] = []
    losses: list[Loss] = []
    attitude, mock = None, False
    with _lock:
        for key in _kept.keys() - {_key(handle) for handle in handles}:
            del _kept[key]
        # One detector at a time, so that this hour's files and the next's are never all in memory.
        for detector in sorted(
            {handle.record.detector for handle in handles}, key=lambda d: d or 0
        ):
            group = [handle for handle in handles if handle.record.detector == detector]
            files, lost = _decode(group, origin, math.floor(stop - config.margin))
            records += [file.record for file in files] + lost
            mock |= any(file.mock for file in files)
            if detector is None:
                attitude = _attitude(files, window)
                continue
            good = _add_detector(segment, detector, files, window)
            for record in lost:
                missing = (_span(record) & window) - good
                losses += [Loss(*pair, UNREADABLE, detector) for pair in missing]
    segment = dataclasses.replace(segment, attitude=attitude, losses=tuple(losses), mock=mock)
    return segment, tuple(sorted(records, key=lambda record: record.location))


def _decode(
    handles: Sequence[Handle], since: float, keep_from: float
) -> tuple[list[Decoded], list[InputFile]]:
    """Files in order of time, with their events from ``since`` on, and those that are lost."""
    files, lost = [], []
    for handle in handles:
        expected = handle.record
        file, complete_from = _kept.pop(_key(handle), (None, math.inf))
        try:
            if file is None or complete_from > since:
                with handle.open() as path:
                    file = decode_file(path, expected.location)
            if (file.record.content, file.record.detector) != (expected.content, expected.detector):
                raise damaged("it holds another detector or kind of data than it should")
        except ShortlistError as error:
            lost.append(dataclasses.replace(expected, error=str(error)))
            continue
        files.append(file)
        if (file.record.stop or 0) > keep_from:
            rest = file.data.after(keep_from) if isinstance(file.data, Tte) else file.data
            _kept[_key(handle)] = (dataclasses.replace(file, data=rest), keep_from)
    files.sort(key=lambda file: (file.record.start or 0, file.record.checksum))
    return files, lost


def _add_detector(
    segment: Segment, detector: int, files: list[Decoded], window: Intervals
) -> Intervals:
    """Fill in one detector of a segment under construction, and return its good time."""
    ttes = [file.data for file in files if isinstance(file.data, Tte)]
    events, good = join_files(ttes, window, int(segment.origin))
    if len(good):
        segment.events[detector], segment.good[detector] = events, good
        main = max(ttes, key=lambda tte: tte.good.clip(segment.start, segment.stop).total)
        segment.edges[detector] = main.edges
    return good


def _attitude(files: list[Decoded], window: Intervals) -> Attitude | None:
    # Poshist comes first: it has a row every second, in double precision.
    ordered = sorted(files, key=lambda file: file.record.content != "poshist")
    parts = [file.data for file in ordered if isinstance(file.data, Attitude)]
    return join_attitudes([part.clip(*window.bounds[0]) for part in parts])


def _span(record: InputFile) -> Intervals:
    return Intervals([(record.start or -math.inf, record.stop or math.inf)])


def _key(handle: Handle) -> tuple[str, str]:
    return handle.record.location, handle.stamp
