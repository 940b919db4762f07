"""Keep catalogs in the database."""

import re
from dataclasses import dataclass
from typing import Any

from psycopg.types.json import Jsonb
from sqlalchemy import Connection, Engine, delete, func, select, text
from sqlalchemy.dialects.postgresql import insert

from shortlist.catalog.db.locks import lock_catalogs
from shortlist.catalog.db.migrate import driver
from shortlist.catalog.db.schema.catalog_tables import catalog_events, catalogs
from shortlist.catalog.importing.records import CatalogError, Reading
from shortlist.catalog.query import event_names
from shortlist.catalog.query.imported import Event, unknown_catalog
from shortlist.search.data.times import met_to_utc

_TRIGGER_FOLDERS = "https://heasarc.gsfc.nasa.gov/FTP/fermi/data/gbm/triggers"
_FROM_FILE = (
    *("key", "own_met", "own_precision", "own_utc", "ra", "dec", "error_radius", "precise"),
    *("type", "t90", "t90_start", "snr", "start_met", "stop_met", "url", "original"),
)
_SAME_NAME = "e.catalog = :catalog AND e.name = i.name"

_COMPLETE_TIMES = """
WITH untimed AS (
    SELECT catalog, name, key FROM store.catalog_events WHERE own_met IS NULL
), lent AS (
    SELECT DISTINCT ON (key) key, catalog, own_met, own_precision, own_utc,
        max(own_met) OVER same - min(own_met) OVER same AS spread
    FROM store.catalog_events WHERE own_met IS NOT NULL AND key IN (SELECT key FROM untimed)
    WINDOW same AS (PARTITION BY key) ORDER BY key, own_precision, catalog, name
)
UPDATE store.catalog_events e
SET met = l.own_met, time_precision = l.own_precision, time_utc = l.own_utc, time_from = l.catalog
FROM untimed u LEFT JOIN lent l ON l.key = u.key AND l.spread < :same
WHERE (e.catalog, e.name) = (u.catalog, u.name)
    AND (e.met, e.time_precision, e.time_from) IS DISTINCT FROM
        (l.own_met, l.own_precision, l.catalog)
"""
_COMPLETE_T90 = """
WITH known AS (
    SELECT catalog, name, met + coalesce(t90_start, 0) AS start, t90 FROM store.catalog_events
    WHERE t90 IS NOT NULL OR covers_to IS NOT NULL
    UNION ALL
    SELECT e.catalog, e.name, o.met + coalesce(o.t90_start, 0), o.t90
    FROM store.catalog_events e JOIN store.catalog_events o ON o.key = e.key
    WHERE o.t90 IS NOT NULL AND abs(o.met - e.met) < :same
), best AS (
    SELECT catalog, name, min(start) FILTER (WHERE t90 IS NOT NULL) AS start,
        max(start + t90) AS stop
    FROM known GROUP BY catalog, name
)
UPDATE store.catalog_events e SET covers_from = b.start, covers_to = b.stop
FROM best b WHERE (e.catalog, e.name) = (b.catalog, b.name)
    AND (e.covers_from, e.covers_to) IS DISTINCT FROM (b.start, b.stop)
"""


@dataclass(frozen=True)
class ImportReport:
    name: str
    reading: Reading
    added: int
    changed: int
    removed: int
    kept: int  # stored before, and not in the file
    untimed: int  # of all the catalog's events, after borrowing

    @property
    def unchanged(self) -> int:
        return len(self.reading.events) - self.added - self.changed

    def __str__(self) -> str:
        parts = [
            f"{self.name}: {len(self.reading.events) + self.kept} events ({self.added} added, "
            f"{self.changed} changed, {self.unchanged} unchanged"
            + (f", {self.removed} removed" if self.removed else "")
            + f"); {len(self.reading.skipped)} rows skipped."
        ]
        if self.kept:
            parts.append(f"{self.kept} stored events are not in the file; --replace removes them.")
        if self.untimed:
            parts.append(
                f"{self.untimed} events have no time, and match nothing until a catalog "
                "with their names and times is imported."
            )
        return "\n".join(parts)


def store_reading(
    engine: Engine, reading: Reading, name: str, *, remove_absent: bool = False
) -> ImportReport:
    """Add and update the catalog's events in one transaction."""
    with engine.begin() as connection:
        lock_catalogs(connection)
        _save_catalog(connection, reading, name, remove_absent)
        _copy_incoming(connection, reading, name)
        return _merge(connection, reading, name, remove_absent)


def delete_catalog(engine: Engine, name: str) -> None:
    """Remove a catalog with its matches, and whatever other catalogs had borrowed from it."""
    with engine.begin() as connection:
        lock_catalogs(connection)
        if not connection.execute(delete(catalogs).where(catalogs.c.name == name)).rowcount:
            raise unknown_catalog(connection, name)
        _complete(connection)


def _save_catalog(connection: Connection, reading: Reading, name: str, replacing: bool) -> None:
    kind = connection.scalar(select(catalogs.c.kind).where(catalogs.c.name == name))
    if kind not in (None, reading.kind) and "other" not in (kind, reading.kind) and not replacing:
        raise CatalogError(
            f"{reading.source} is a {reading.kind} list, but the catalog {name} holds {kind} "
            "events; choose another --name, or give --replace"
        )
    values = {
        "kind": reading.kind,
        "source": reading.source,
        "checksum": reading.checksum,
        "columns": reading.columns,
        "imported": func.now(),
    }
    statement = insert(catalogs).values(name=name, **values)
    connection.execute(statement.on_conflict_do_update(index_elements=["name"], set_=values))


def _copy_incoming(connection: Connection, reading: Reading, name: str) -> None:
    connection.execute(
        text("CREATE TEMPORARY TABLE incoming (LIKE store.catalog_events) ON COMMIT DROP")
    )
    statement = f"COPY incoming (catalog, name, {', '.join(_FROM_FILE)}) FROM STDIN"
    with driver(connection).cursor() as cursor, cursor.copy(statement) as copy:
        for event in reading.events:
            values = _stored_values(event)
            copy.write_row((name, event.name, *(values[column] for column in _FROM_FILE)))
    connection.execute(text("ANALYZE incoming (name, own_met)"))


def _stored_values(event: Event) -> dict[str, Any]:
    return vars(event) | {
        "key": event_names.shared_key(event.name),
        "own_met": event.met,
        "own_precision": event.time_precision,
        "own_utc": None if event.met is None else met_to_utc(event.met),
        "url": _url(event),
        "original": Jsonb(event.original),
    }


def _url(event: Event) -> str | None:
    if trigger := event_names.gbm_trigger(event.name):
        return f"{_TRIGGER_FOLDERS}/20{trigger[2:4]}/{trigger}/"
    links = (event.original.get(column) or "" for column in ("url", "link", "detail_url"))
    return next((link for link in links if re.fullmatch(r"https?://[^\s<>\"']+", link)), None)


def _merge(
    connection: Connection, reading: Reading, name: str, remove_absent: bool
) -> ImportReport:
    def run(statement: str) -> int:
        return connection.execute(text(statement), {"catalog": name}).rowcount

    if all(event.met is None for event in reading.events):
        # A form of the table without times must not erase those that another form gave.
        run(
            "UPDATE incoming i SET own_met = e.own_met, own_precision = e.own_precision, "
            f"own_utc = e.own_utc FROM store.catalog_events e WHERE {_SAME_NAME}"
        )
    absent = f"e.catalog = :catalog AND NOT EXISTS (SELECT FROM incoming i WHERE {_SAME_NAME})"
    # A name gains or loses its appended time when a second event of that name comes or goes.
    renamed = (
        "EXISTS (SELECT FROM incoming i WHERE i.own_met = e.own_met "
        "AND (starts_with(i.name, e.name || ' ') OR starts_with(e.name, i.name || ' ')))"
    )
    removed = run(
        f"DELETE FROM store.catalog_events e WHERE {absent} "
        f"AND {'true' if remove_absent else renamed}"
    )
    old, new = (", ".join(f"{table}.{column}" for column in _FROM_FILE) for table in "ei")
    changed = run(
        f"UPDATE store.catalog_events e SET ({', '.join(_FROM_FILE)}) = ({new}), time_from = NULL, "
        "met = i.own_met, time_precision = i.own_precision, time_utc = i.own_utc "
        f"FROM incoming i WHERE {_SAME_NAME} AND ({old}) IS DISTINCT FROM ({new})"
    )
    added = run(
        f"INSERT INTO store.catalog_events (catalog, name, {', '.join(_FROM_FILE)}, met, "
        f"time_precision, time_utc) SELECT catalog, name, {new}, own_met, own_precision, own_utc "
        "FROM incoming i ON CONFLICT DO NOTHING"
    )
    connection.execute(text("ANALYZE store.catalog_events (catalog, key, own_met, t90)"))
    _complete(connection)
    total, timed = connection.execute(
        select(func.count(), func.count(catalog_events.c.met)).where(
            catalog_events.c.catalog == name
        )
    ).one()
    kept = total - len(reading.events)
    return ImportReport(name, reading, added, changed, removed, kept, total - timed)


def _complete(connection: Connection) -> None:
    """Let events take their time and T90 from other catalogs, whichever was imported first."""
    for statement in (_COMPLETE_TIMES, _COMPLETE_T90):
        connection.execute(text(statement), {"same": event_names.SAME_EVENT})
