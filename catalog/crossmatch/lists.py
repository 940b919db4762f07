"""Match a list of events that is not stored, such as one pasted into the site."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from sqlalchemy import Connection, Row, text

from shortlist.catalog.crossmatch.nearby import run_spans
from shortlist.catalog.crossmatch.outcomes import Outcome, Target, match_targets
from shortlist.catalog.crossmatch.pairs import Rules
from shortlist.catalog.query.event_names import SAME_EVENT, shared_key
from shortlist.catalog.query.imported import Event


def match_list(
    connection: Connection,
    events: Sequence[Event],
    run: str | None = None,
    rules: Rules | None = None,
) -> list[Outcome]:
    """Each event's outcomes in one run or in all, in the list's order. Every event has one."""
    stored = _namesakes(connection, events)
    completed = [_target(event, stored.get(shared_key(event.name), [])) for event in events]
    targets = [target for target in completed if target]
    judged = [
        match_targets(connection, span, targets, rules or Rules())
        for span in run_spans(connection, run)
    ]
    outcomes, place = [], 0
    for event, target in zip(events, completed, strict=True):
        if target is None:
            outcomes.append(Outcome(event.name, None, event.ra, event.dec, reason="no time"))
            continue
        outcomes += [outcome for of_run in judged for outcome in of_run.get(place, ())] or [
            Outcome(event.name, target.met, event.ra, event.dec, run, reason="outside the run")
        ]
        place += 1
    return outcomes


def _namesakes(connection: Connection, events: Sequence[Event]) -> dict[str | None, list[Row]]:
    """The imported events that share a key with one of ``events``, the best timed first."""
    query = """
        SELECT key, met, time_precision, covers_from, covers_to FROM public.catalog_events
        WHERE key = ANY(CAST(:keys AS text[])) AND met IS NOT NULL
        ORDER BY time_precision, catalog, name
    """
    found = defaultdict(list)
    for row in connection.execute(text(query), {"keys": [shared_key(e.name) for e in events]}):
        found[row.key].append(row)
    return found


def _target(event: Event, namesakes: list[Row]) -> Target | None:
    """The event with the time and T90 that an import would lend it; None if it has no time."""
    met, precision = event.met, event.time_precision
    if met is None or precision is None:
        if not namesakes or any(abs(o.met - namesakes[0].met) >= SAME_EVENT for o in namesakes):
            return None
        met, precision = namesakes[0].met, namesakes[0].time_precision
    covers = [
        (other.covers_from, other.covers_to)
        for other in namesakes
        if other.covers_to is not None and abs(other.met - met) < SAME_EVENT
    ]
    if event.t90 is not None:
        start = met + (event.t90_start or 0)
        covers.append((start, start + event.t90))
    return Target(
        event.name,
        met,
        precision,
        ra=event.ra,
        dec=event.dec,
        error_radius=event.error_radius,
        type=event.type,
        precise=event.precise,
        covers_from=min((start for start, _ in covers), default=None),
        covers_to=max((stop for _, stop in covers), default=None),
    )
