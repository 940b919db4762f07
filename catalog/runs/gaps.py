"""Lost hours that the user has accepted, so that they no longer hide new faults.

Accepting changes no result: the hour keeps its state, and its time stays out of the live time.
"""

import logging
import math
from dataclasses import dataclass

from sqlalchemy import ColumnElement, Connection, func, select, true, update

from shortlist.catalog.db.schema import segments
from shortlist.catalog.runs.record import Span
from shortlist.search.data.times import met_to_iso, segment_index

log = logging.getLogger(__name__)

EVERY_GAP = (-math.inf, math.inf)


@dataclass(frozen=True)
class GapChoices:
    """Each span (MET) stands for the hours that it touches. It may be a single instant."""

    accept: tuple[Span, ...] = ()
    reopen: tuple[Span, ...] = ()
    note: str | None = None


def choose_before_search(connection: Connection, run_name: str, choices: GapChoices) -> None:
    """Apply the choices to the stored hours, so that an accepted one is not tried again."""
    for span in choices.reopen:
        is_chosen = (segments.c.run == run_name) & segments.c.accepted.is_not(None) & _in(span)
        change = update(segments).where(is_chosen).values(accepted=None, accepted_note=None)
        if not connection.execute(change).rowcount:
            log.warning("The run %s has no accepted gap%s.", run_name, _where(span))
    for span in choices.accept:
        _accept(connection, run_name, span, choices.note)


def choose_after_search(connection: Connection, run_name: str, choices: GapChoices) -> None:
    """Accept the named hours that this command lost. `EVERY_GAP` never covers a new one."""
    for span in choices.accept:
        if span != EVERY_GAP and not _accept(connection, run_name, span, choices.note):
            log.warning("The run %s has no gap to accept%s.", run_name, _where(span))


def acceptance_to_keep(
    connection: Connection, run_name: str, index: int, state: str
) -> dict[str, object]:
    """The columns that an hour keeps when it is stored anew, in the given ``state``.

    It stays accepted only if it is still missing. Any other fault, with other files, is a new one.
    """
    if state != "missing":
        return {}
    query = select(segments.c.accepted, segments.c.accepted_note).where(
        segments.c.run == run_name,
        segments.c.segment == index,
        segments.c.state == "missing",
        segments.c.accepted.is_not(None),
    )
    return dict(connection.execute(query).mappings().first() or {})


def restore_acceptance(
    connection: Connection, run_name: str, index: int, kept: dict[str, object]
) -> None:
    if kept:
        is_own = (segments.c.run == run_name) & (segments.c.segment == index)
        connection.execute(update(segments).where(is_own).values(kept))


def _accept(connection: Connection, run_name: str, span: Span, note: str | None) -> int:
    """Returns the number of lost hours in the span."""
    is_chosen = (segments.c.run == run_name) & (segments.c.state != "done") & _in(span)
    # A later `all` does not write its note over those of the gaps that were accepted before.
    notes = (
        (segments.c.accepted_note, note) if span == EVERY_GAP else (note, segments.c.accepted_note)
    )
    values = {
        "accepted": func.coalesce(segments.c.accepted, func.now()),
        "accepted_note": func.coalesce(*notes),
    }
    return connection.execute(update(segments).where(is_chosen).values(values)).rowcount


def _in(span: Span) -> ColumnElement[bool]:
    if span == EVERY_GAP:
        return true()
    last = max(span[0], math.nextafter(span[1], 0))
    return segments.c.segment.between(segment_index(span[0]), segment_index(last))


def _where(span: Span) -> str:
    if span == EVERY_GAP:
        return ""
    start, stop = (met_to_iso(met, digits=0) for met in span)
    return f" at {start}" if start == stop else f" from {start} to {stop}"
