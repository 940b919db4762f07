"""Triggers found by their key, their name or their time."""

import sqlalchemy as sa

from shortlist.catalog.db import blobs
from shortlist.catalog.query.browse.rows import Row, fetch, fetch_one
from shortlist.search.records import Details


def trigger(connection: sa.Connection, run: str, kind: str, index: int, met: float) -> Row | None:
    return fetch_one(
        connection,
        """SELECT * FROM triggers
           WHERE run = :run AND kind = :kind AND pass_index = :index AND met = :met""",
        run=run,
        kind=kind,
        index=index,
        met=met,
    )


def nearby(
    connection: sa.Connection, met: float, reach: float, limit: int, run: str | None = None
) -> list[Row]:
    """Up to ``limit`` search triggers within ``reach`` s, in order of time.

    The nearest are kept, candidates before the rest. Each has its ``offset`` from ``met``.
    """
    rows = fetch(
        connection,
        # One run at a time, because the index starts with the run.
        """SELECT t.*, t.met - :met AS "offset" FROM runs r, LATERAL (
               SELECT * FROM triggers
               WHERE run = r.name AND kind = 'search' AND pass_index = 0
                 AND met BETWEEN :start AND :stop OFFSET 0) t
           WHERE r.name = coalesce(:run, r.name)
           ORDER BY NOT is_candidate, abs(t.met - :met) LIMIT :limit""",
        met=met,
        start=met - reach,
        stop=met + reach,
        run=run,
        limit=limit,
    )
    return sorted(rows, key=lambda row: (row["met"], row["run"]))


def named(connection: sa.Connection, name: str, limit: int) -> list[Row]:
    """The search triggers whose names start with ``name``, or that match that GBM trigger."""
    return fetch(
        connection,
        """SELECT * FROM triggers WHERE kind = 'search'
             AND (name >= :name AND name < :after OR gbm_trigger = :trigger)
           ORDER BY NOT is_candidate, snr DESC LIMIT :limit""",
        name=name.upper(),
        after=name.upper() + "~",
        trigger=name.lower(),
        limit=limit,
    )


def catalog_events(connection: sa.Connection, name: str, limit: int) -> list[Row]:
    """Imported events of that name, whatever its case and spaces; the best timed first."""
    return fetch(
        connection,
        """SELECT catalog, name, time_utc, met, time_precision, ra, dec, type, url
           FROM catalog_events
           WHERE upper(replace(name, ' ', '')) IN (:name, regexp_replace(:name, '^GRB', ''))
           ORDER BY met IS NULL, time_precision, catalog LIMIT :limit""",
        name=name.upper().replace(" ", ""),
        limit=limit,
    )


def events_near(connection: sa.Connection, met: float, reach: float, limit: int) -> list[Row]:
    """Imported events within ``reach`` s, the nearest first."""
    return fetch(
        connection,
        """SELECT catalog, name, time_utc, met, ra, dec, type, url, met - :met AS "offset"
           FROM catalog_events WHERE met BETWEEN :start AND :stop
           ORDER BY abs(met - :met), catalog LIMIT :limit""",
        met=met,
        start=met - reach,
        stop=met + reach,
        limit=limit,
    )


def matched_positions(connection: sa.Connection, run: str, name: str) -> list[Row]:
    """Where other catalogs place the events that a candidate matches."""
    return fetch(
        connection,
        """SELECT e.catalog, e.name, e.ra, e.dec FROM matches m
           JOIN catalog_events e ON e.catalog = m.catalog AND e.name = m.event
           WHERE m.run = :run AND m.candidate = :name AND e.ra IS NOT NULL""",
        run=run,
        name=name,
    )


def input_files(connection: sa.Connection, run: str, segment: int) -> list[Row]:
    return fetch(
        connection,
        """SELECT location, size, checksum, error FROM inputs
           WHERE run = :run AND segment = :segment ORDER BY content DESC, location""",
        run=run,
        segment=segment,
    )


def same_source(connection: sa.Connection, row: Row, reach: float, limit: int) -> list[Row]:
    """The run's other likely events within ``reach`` s from a candidate's likely source.

    The nearest in time are kept. Each has its ``offset``, and in ``total`` how many there are.
    """
    rows = fetch(
        connection,
        """SELECT run, name, met, snr, duration, epeak, p_astro, met - :met AS "offset",
                  count(*) OVER () AS total
           FROM candidates
           WHERE run = :run AND met BETWEEN :met - :reach AND :met + :reach AND met <> :met
             AND likely_source = :likely_source AND coalesce(p_astro, 1) >= 0.5
           ORDER BY abs(met - :met) LIMIT :limit""",
        **{name: row[name] for name in ("run", "met", "likely_source")},
        reach=reach,
        limit=limit,
    )
    return sorted(rows, key=lambda other: other["met"])


def onboard_triggers(connection: sa.Connection, run: str, met: float, reach: float) -> list[Row]:
    """GBM's own triggers within ``reach`` s: from the run's trigdat files, or from a catalog."""
    return fetch(
        connection,
        """SELECT DISTINCT ON (name) name, met FROM (
               SELECT trigger_name COLLATE "C" AS name, trigger_met AS met, 0 AS precision
               FROM inputs WHERE run = :run AND trigger_name IS NOT NULL
               UNION ALL
               SELECT key, met, time_precision FROM catalog_events
               WHERE key ~ '^bn[0-9]{9}$' AND time_precision <= 1) t
           WHERE met BETWEEN :start AND :stop ORDER BY name, precision""",
        run=run,
        start=met - reach,
        stop=met + reach,
    )


def stored_details(connection: sa.Connection, row: Row) -> Details | None:
    """What was kept to look at for a row of ``triggers`` or ``candidates``, if anything."""
    kind = row.get("kind", "search")
    if kind == "search" and row.get("vetoed_by") is None:
        source = "details WHERE name = :name"
    else:
        source = "exhibits WHERE kind = :kind AND pass_index = :index"
    key = {"run": row["run"], "met": row["met"], "name": row["name"], "kind": kind}
    sql = sa.text(f"SELECT data FROM {source} AND run = :run AND met = :met")
    blob = connection.scalar(sql, key | {"index": row.get("pass_index")})
    return None if blob is None else blobs.unpack(blob)


def glimpse(connection: sa.Connection, run: str, met: float) -> tuple[Row, Details] | None:
    """A run's glimpse within a second of ``met``."""
    sql = """SELECT * FROM glimpses WHERE run = :run AND met BETWEEN :met - 1 AND :met + 1
             ORDER BY abs(met - :met) LIMIT 1"""
    row = fetch_one(connection, sql, run=run, met=met)
    return None if row is None else (row, blobs.unpack(row.pop("data")))


def missed_at(connection: sa.Connection, run: str, met: float) -> list[Row]:
    """The events within a second of ``met`` that a run missed, the nearest first."""
    sql = """SELECT * FROM missed_events WHERE run = :run AND met BETWEEN :met - 1 AND :met + 1
             ORDER BY abs(met - :met), catalog"""
    return fetch(connection, sql, run=run, met=met)
