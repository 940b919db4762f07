"""How far each run has come, and what holds it up."""

import math
from dataclasses import dataclass
from datetime import datetime

import sqlalchemy as sa

from shortlist.catalog.query.browse.rows import Row, fetch
from shortlist.search.data.times import segment_index


@dataclass(frozen=True)
class Standing:
    run: str
    now: datetime  # by the database's clock, like every time in the rows below
    state: str | None  # None for a new run, which is stored with its first live time
    stored: int  # hours
    wanted: int | None  # hours between --start and --stop
    commands: list[Row]  # of the view `progress`, the living ones last
    gaps: list[Row]  # stretches of hours that are not done
    notices: dict[str, int]  # how many are pending, and how many unconfirmed


_GAPS = """
    SELECT min(start) AS start, count(*) AS hours, state, min(error) AS error,
           min(accepted) AS accepted, accepted_note
    FROM (SELECT *, segment - row_number() OVER (
              PARTITION BY state, accepted IS NULL, accepted_note ORDER BY segment) AS stretch
          FROM public.segments WHERE run = :run AND state <> 'done') s
    GROUP BY state, accepted IS NULL, accepted_note, stretch
    ORDER BY accepted IS NULL DESC, 1"""


def standings(connection: sa.Connection) -> list[Standing]:
    """Of every run, those included that a command has begun and not stored yet."""
    query = "SELECT name FROM public.runs UNION SELECT run FROM public.progress ORDER BY 1"
    return [standing(connection, row["name"]) for row in fetch(connection, query)]


def standing(connection: sa.Connection, run: str) -> Standing:
    [facts] = fetch(
        connection,
        """SELECT now(), state, span_start, span_stop,
                  (SELECT count(*) FROM public.segments WHERE run = :run) AS stored
           FROM (SELECT) one LEFT JOIN public.runs ON name = :run""",
        run=run,
    )
    wanted = None
    if facts["span_start"] is not None:
        last = segment_index(math.nextafter(facts["span_stop"], 0))
        wanted = last - segment_index(facts["span_start"]) + 1
    commands = "SELECT * FROM public.progress WHERE run = :run ORDER BY alive, began"
    return Standing(
        run,
        facts["now"],
        facts["state"],
        facts["stored"],
        wanted,
        fetch(connection, commands, run=run),
        fetch(connection, _GAPS, run=run),
        unsent_notices(connection, run),
    )


def unsent_notices(connection: sa.Connection, run: str | None) -> dict[str, int]:
    """By state, for a run or, with None, for the follow-ups."""
    query = """SELECT state, count(*) AS number FROM public.notices
               WHERE run IS NOT DISTINCT FROM :run AND state <> 'sent' GROUP BY state"""
    return {row["state"]: row["number"] for row in fetch(connection, query, run=run)}
