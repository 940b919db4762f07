"""Reading and searching data from Python, without a database."""

from __future__ import annotations

import inspect
import os
import warnings
from collections.abc import Iterable, Iterator
from numbers import Integral

import numpy as np

from shortlist.search import pipeline
from shortlist.search.arguments import ArgumentError, checked_paths, checks_call, shown
from shortlist.search.config import Config
from shortlist.search.data.livetime import live_time
from shortlist.search.data.quality import clean
from shortlist.search.data.segment import Segment
from shortlist.search.data.source import LocalSource
from shortlist.search.data.time_conversion import to_met
from shortlist.search.data.time_text import named_time
from shortlist.search.data.times import met_to_iso, segment_bounds, segment_index
from shortlist.search.errors import ShortlistError
from shortlist.search.records import InputFile, Trigger
from shortlist.search.threads import one_thread

Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


@checks_call
def read_segments(paths: Paths, config: Config | None = None) -> Iterator[Segment]:
    """Each UTC hour in which the files or folders have live time, cleaned and ready to search.

    The arguments are checked at once, and each hour is read when it is asked for. A file that
    cannot be read gives a warning, and the rest is used.
    """
    config = _checked_config(config)
    return _live_hours(_open(paths, config), config)


@checks_call
def read_segment(paths: Paths, met: float | None = None, config: Config | None = None) -> Segment:
    """The UTC hour that holds ``met``, which may be left out if the files lie in one hour."""
    met, config = _checked_met(met), _checked_config(config)
    with one_thread():
        source = _open(paths, config)
        return _load(source, _chosen_hour(source.segments(), met), config)


@checks_call
def search_segment(
    segment: Segment, config: Config | None = None, *, details: bool = True
) -> list[Trigger]:
    """The segment's triggers in order of time, the vetoed ones included.

    With ``details``, each passing trigger that has no louder one nearby in this segment also gets
    its sky map, spectrum and light curves.
    """
    if not isinstance(segment, Segment):
        raise ArgumentError(
            "segment must be what read_segment returns, or one of those that read_segments "
            f"yields, not {shown(segment)}"
        )
    if not isinstance(details, Integral | np.bool_ | None):
        raise ArgumentError(f"details must be True or False, not {shown(details)}")
    config = _checked_config(config)
    with one_thread():
        return list(pipeline.search_segment(segment, config, details=bool(details)).triggers)


def _checked_config(config: object) -> Config:
    if isinstance(config, Config):
        return config
    if isinstance(config, dict | str | bool | None) and not config:  # such as {}: nothing is set
        return Config()
    raise ArgumentError(
        f"config must be a Config, not {shown(config)}; make one with Config.from_toml(path) or "
        "Config.from_dict(values)"
    )


def _checked_met(met: object) -> float | None:
    if met is None:
        return None
    # A name need not give an instant here, as long as it leaves no doubt of the hour.
    named = named_time(met) if isinstance(met, str) else None
    if named and segment_index(named.earliest) == segment_index(named.latest):
        return named.met
    seconds = to_met(met, numbers_are_met=True)
    if not isinstance(seconds, float):
        raise ArgumentError(f"met must be one time, not {shown(met)}")
    return seconds


def _chosen_hour(hours: list[int], met: float | None) -> int:
    first, last = segment_bounds(hours[0])[0], segment_bounds(hours[-1])[1]
    extent = f"{met_to_iso(first, 0)} to {met_to_iso(last, 0)} UTC (MET {first:.0f} to {last:.0f})"
    if met is None and len(hours) > 1:
        raise ShortlistError(
            f"the files lie in {len(hours)} hours, {extent}; give `met`, or use read_segments"
        )
    if met is not None and not (first <= met < last and segment_index(met) in hours):
        raise ShortlistError(f"the files hold nothing in the hour of MET {met}; they span {extent}")
    return hours[0] if met is None else segment_index(met)


def _live_hours(source: LocalSource, config: Config) -> Iterator[Segment]:
    for index in source.segments():
        with one_thread():  # not around the yield, where the caller's own code runs
            segment = _load(source, index, config)
            is_live = len(live_time(segment, config.data)) > 0
        if is_live:
            yield segment


def _open(paths: Paths, config: Config) -> LocalSource:
    source = LocalSource(checked_paths(paths))
    source.require_searchable(config.data)
    _warn(source.lost)
    return source


def _load(source: LocalSource, index: int, config: Config) -> Segment:
    segment, inputs = source.load(index, config.data)
    known = {file.location for file in source.lost}
    _warn(file for file in inputs if file.location not in known)
    return clean(segment, config.data)


def _warn(files: Iterable[InputFile]) -> None:
    """Warn of each lost file, at the line of the program that called the API."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__") in (__name__, checks_call.__module__):
        frame, level = frame.f_back, level + 1
    for file in files:
        if file.error:
            warnings.warn(f"{file.location}: {file.error}", stacklevel=level)
