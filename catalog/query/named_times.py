"""The stored time of a name: of an imported event, a GBM trigger, a candidate or a follow-up."""

import re

import sqlalchemy as sa

from shortlist.catalog.db.database import readonly_engine
from shortlist.catalog.query import event_names
from shortlist.catalog.query.imported import COARSEST, MOCK_KIND
from shortlist.search.data.time_names import spelled_time
from shortlist.search.data.time_text import COARSEST_NAMED, NameLookup, TypedTime
from shortlist.search.data.times import TimeError, met_to_iso

# Each gives the name as it is stored, where, the MET and its precision. The first to answer counts.
_SOURCES = (
    """SELECT e.name, e.catalog AS source, e.met, e.time_precision AS precision
       FROM catalog_events e JOIN catalogs c ON c.name = e.catalog
       WHERE e.time_precision <= :coarsest AND (e.key = :key OR e.key IS NULL AND e.name = :digits)
       ORDER BY c.kind = :mock, e.time_precision, e.catalog""",
    """SELECT trigger_name AS name, 'the run ' || run AS source, trigger_met AS met, 0 AS precision
       FROM inputs WHERE trigger_name = :key AND trigger_met IS NOT NULL ORDER BY run""",
    """SELECT name, 'the run ' || run AS source, met, 0 AS precision FROM triggers
       WHERE kind = 'search' AND name = :upper ORDER BY mock, NOT is_candidate, snr DESC, run""",
    """SELECT name, 'the follow-ups' AS source, met, 0 AS precision FROM followups
       WHERE met IS NOT NULL AND :upper IN (upper(name), upper(replace(event, ' ', '')))
       ORDER BY upper(name) <> :upper, name""",
)


def stored_time(connection: sa.Connection, name: str) -> TypedTime | None:
    """The best known time of this whole name. Raises `TimeError` if it names several events."""
    upper = name.upper().replace(" ", "")
    values = {
        "key": event_names.shared_key(name),
        "upper": upper,
        "digits": upper.removeprefix("GRB"),
        "coarsest": COARSEST,
        "mock": MOCK_KIND,
    }
    for source in _SOURCES:
        if rows := connection.execute(sa.text(f"{source} LIMIT 100"), values).all():
            return _best(name, list(rows))
    # Catalogs list some gravitational waves, such as GW190425_081805, under their day alone.
    short, spelled = re.fullmatch(r"(GW\d{6})_\d{6}", upper), spelled_time(name)
    found = stored_time(connection, short[1]) if short else None
    return found if found and spelled and abs(found.met - spelled.met) < COARSEST_NAMED else None


def names_in(connection: sa.Connection) -> NameLookup:
    """For `read_time`: look names up through this connection."""
    return lambda name: stored_time(connection, name)


def look_up_name(name: str) -> TypedTime | None:
    """For `read_time`: open the database, which so happens only when a name is given."""
    with readonly_engine().connect() as connection:
        return stored_time(connection, name)


def _best(name: str, rows: list[sa.Row]) -> TypedTime:
    best = rows[0]
    for other in rows:
        if abs(other.met - best.met) >= event_names.SAME_EVENT:
            raise TimeError(
                f"{name[:60]!r} is at {met_to_iso(best.met, 0)} in {best.source}, but at "
                f"{met_to_iso(other.met, 0)} in {other.source}; give the time itself"
            )
    reach = best.precision if best.precision > COARSEST_NAMED else 0.0
    reading = f"the time of {best.name} in {best.source}"
    return TypedTime(best.met, reading, reach=reach, is_stored=True)
