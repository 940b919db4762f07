"""Reading and searching data from Python, without a database."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator

from search import pipeline
from search.config import Config
from search.data.livetime import live_time
from search.data.quality import clean
from search.data.segment import Segment
from search.data.source import LocalSource
from search.data.times import met_to_iso, segment_bounds, segment_index
from search.errors import ShortlistError
from search.records import InputFile, Trigger

Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def read_segments(paths: Paths, config: Config | None = None) -> Iterator[Segment]:
    """Each UTC hour in which the files or folders have live time, cleaned and ready to search.

    A file that cannot be read gives a warning, and the rest is used.
    """
    config = config or Config()
    source = _open(paths, config)
    for index in source.segments():
        segment = _load(source, index, config)
        if len(live_time(segment, config.data)):
            yield segment


def read_segment(paths: Paths, met: float | None = None, config: Config | None = None) -> Segment:
    """The UTC hour that holds ``met``, which may be left out if the files lie in one hour."""
    config = config or Config()
    source = _open(paths, config)
    hours = source.segments()
    first, last = segment_bounds(hours[0])[0], segment_bounds(hours[-1])[1]
    extent = f"{met_to_iso(first, 0)} to {met_to_iso(last, 0)} UTC (MET {first:.0f} to {last:.0f})"
    if met is None and len(hours) > 1:
        raise ShortlistError(
            f"the files lie in {len(hours)} hours, {extent}; give `met`, or use read_segments"
        )
    if met is not None and not (first <= met < last and segment_index(met) in hours):
        raise ShortlistError(f"the files hold nothing in the hour of MET {met}; they span {extent}")
    return _load(source, hours[0] if met is None else segment_index(met), config)


def search_segment(
    segment: Segment, config: Config | None = None, *, details: bool = True
) -> list[Trigger]:
    """The segment's triggers in order of time, the vetoed ones included.

    With ``details``, each passing trigger that has no louder one nearby in this segment also gets
    its sky map, spectrum and light curves.
    """
    return list(pipeline.search_segment(segment, config or Config(), details=details).triggers)


def _open(paths: Paths, config: Config) -> LocalSource:
    source = LocalSource([paths] if isinstance(paths, str | os.PathLike) else paths)
    source.require_searchable(config.data)
    _warn(source.lost)
    return source


def _load(source: LocalSource, index: int, config: Config) -> Segment:
    segment, inputs = source.load(index, config.data)
    known = {file.location for file in source.lost}
    _warn(file for file in inputs if file.location not in known)
    return clean(segment, config.data)


def _warn(files: Iterable[InputFile]) -> None:
    for file in files:
        if file.error:
            warnings.warn(f"{file.location}: {file.error}", stacklevel=4)
