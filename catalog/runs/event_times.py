"""The times of imported events at which a run keeps a glimpse of the data."""

from collections import defaultdict
from collections.abc import Iterable

from sqlalchemy import Connection, text

from shortlist.catalog.query.imported import COARSEST_GLIMPSED
from shortlist.search.data.times import segment_index

MOST_IN_AN_HOUR = 20  # a storm's list would otherwise cost more than the search
_APART = 1.0  # s; events that lie closer, as one event in several catalogs does, share a glimpse


def listed_times(connection: Connection, start: float, stop: float) -> tuple[float, ...]:
    """Those of every imported event from ``start`` to ``stop`` (MET)."""
    query = """SELECT met FROM public.catalog_events
               WHERE met >= :start AND met < :stop AND time_precision <= :coarsest ORDER BY met"""
    values = {"start": start, "stop": stop, "coarsest": COARSEST_GLIMPSED}
    return _thinned(connection.scalars(text(query), values))


def unseen_times(connection: Connection, run: str) -> dict[int, tuple[float, ...]]:
    """By hour, those of the events that a run missed in its live time and has no glimpse of."""
    query = """
        SELECT m.met FROM public.missed_events m
        JOIN public.catalog_events e ON (e.catalog, e.name) = (m.catalog, m.event)
        WHERE m.run = :run AND m.glimpse_met IS NULL AND e.time_precision <= :coarsest
          AND m.reason <> 'outside live time'
        ORDER BY m.met"""
    hours = defaultdict(list)
    for met in connection.scalars(text(query), {"run": run, "coarsest": COARSEST_GLIMPSED}):
        hours[segment_index(met)].append(met)
    return {hour: _thinned(times) for hour, times in hours.items()}


def _thinned(times: Iterable[float]) -> tuple[float, ...]:
    kept: list[float] = []
    for met in times:
        if not kept or met - kept[-1] > _APART:
            kept.append(met)
    return tuple(kept[:MOST_IN_AN_HOUR])
