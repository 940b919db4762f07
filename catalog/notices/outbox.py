"""The stored notices. Each is written down before its hook is called, so none is sent twice."""

from __future__ import annotations

import dataclasses
import logging
from typing import Any

import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import insert

from shortlist.catalog.db.schema.progress_tables import notices
from shortlist.catalog.db.views import view
from shortlist.catalog.notices.hooks import HookFailed, Hooks, HookUnconfirmed
from shortlist.catalog.notices.messages import (
    BURST_COLUMNS,
    FOLLOWUP_COLUMNS,
    burst_message,
    followup_message,
)
from shortlist.catalog.query.queries import conditions
from shortlist.search.data.intervals import Intervals

log = logging.getLogger(__name__)

SAME_BURST = 1.0  # s between two spans of emission, within which they are one burst
MOST_FAILURES = 3  # in a row, after which a hook is left until the next command


def add_bursts(connection: sa.Connection, run_name: str, hooks: Hooks) -> None:
    """Write a notice of each of a ranked run's chosen bursts that has had none.

    A burst is known by its time, since searching its hour again may rename it. Notices that are
    still pending are written anew, so that none goes out with the figures of an older ranking.
    """
    bursts = _chosen_bursts(connection, run_name, hooks)
    for kind in hooks.kinds:
        is_own = (notices.c.run == run_name) & (notices.c.hook == kind)
        stale = sa.delete(notices).where(is_own, notices.c.state == "pending")
        tried = connection.execute(stale.returning(notices.c.candidate, notices.c.attempts))
        attempts = {row.candidate: row.attempts for row in tried}
        spans = connection.execute(sa.select(notices.c.start, notices.c.stop).where(is_own))
        told = Intervals((row.start - SAME_BURST, row.stop + SAME_BURST) for row in spans)
        rows = [
            burst | {"hook": kind, "attempts": attempts.get(burst["candidate"], 0)}
            for burst in bursts
            if not told.clip(burst["start"], burst["stop"]).total
        ]
        if rows:
            connection.execute(sa.insert(notices), rows)


def add_followup(connection: sa.Connection, name: str, hooks: Hooks) -> None:
    """Write a notice of a follow-up's latest result, unless that only waits for files."""
    c = view("followups").table.c
    query = sa.select(*(c[column] for column in FOLLOWUP_COLUMNS)).where(
        c.name == name, (c.state == "complete") | ~c.waiting
    )
    if (row := connection.execute(query).mappings().first()) is not None:
        values = {
            "followup": name,
            "version": row["version"],
            "message": followup_message(dict(row)),
        }
        for kind in hooks.kinds:
            connection.execute(insert(notices).values(hook=kind, **values).on_conflict_do_nothing())


def deliver(engine: sa.Engine, hooks: Hooks, run_name: str | None) -> list[str]:
    """Send a run's pending notices, or with None the follow-ups'. Returns what went wrong."""
    problems = []
    for kind in hooks.kinds:
        query = sa.select(notices.c.id).where(
            notices.c.hook == kind,
            notices.c.state == "pending",
            notices.c.run.is_not_distinct_from(run_name),
        )
        with engine.connect() as connection:
            pending = connection.scalars(query.order_by(notices.c.attempts, notices.c.id)).all()
        failures = 0
        for number, identity in enumerate(pending):
            if failures == MOST_FAILURES:
                problems.append(f"{len(pending) - number:,} more were not tried")
                break
            problem = _send(engine, hooks, kind, identity)
            failures = failures + 1 if problem else 0
            problems += [problem] if problem else []
    return problems


def _send(engine: sa.Engine, hooks: Hooks, kind: str, identity: int) -> str | None:
    change = sa.update(notices).where(notices.c.id == identity).values(updated=sa.func.now())
    claim = change.where(notices.c.state == "pending").values(
        state="unconfirmed", attempts=notices.c.attempts + 1, error=None
    )
    with engine.begin() as connection:
        message = connection.scalar(claim.returning(notices.c.message))
    if message is None:  # another command has taken it
        return None
    state, cause = "sent", None
    try:
        hooks.call(kind, message)
        log.info("Told the hook of %s.", message["name"])
    except HookFailed as error:
        state, cause = "pending", str(error)
    except HookUnconfirmed as error:
        state, cause = "unconfirmed", str(error)
    with engine.begin() as connection:
        connection.execute(change.values(state=state, error=cause))
    fate = "it will be tried again" if state == "pending" else "it will not be sent again"
    return cause and f"{message['name']}: {cause}; {fate}"


def _chosen_bursts(connection: sa.Connection, run_name: str, hooks: Hooks) -> list[dict[str, Any]]:
    """For each group of candidates, the loudest that the filter takes, with the group's span."""
    c = view("candidates").table.c
    group = sa.func.coalesce(c.group_leader, c.name).label("leader")
    chosen = sa.select(group, *(c[name] for name in BURST_COLUMNS)).where(
        *conditions(dataclasses.replace(hooks.bursts, run=run_name)),
        sa.func.coalesce(c.label, "").not_in(["noise", "artefact"]),
    )
    loudest = {row.leader: row for row in connection.execute(chosen.order_by(c.snr))}
    first = sa.func.min(sa.func.least(c.emission_start, c.met - c.duration / 2))
    last = sa.func.max(sa.func.greatest(c.emission_stop, c.met + c.duration / 2))
    spans = sa.select(group, first, last).where(
        c.run == run_name, group == sa.any_(sa.literal(list(loudest), sa.ARRAY(sa.Text)))
    )
    return [
        {
            "run": run_name,
            "candidate": loudest[leader].name,
            "start": start,
            "stop": stop,
            "message": burst_message(loudest[leader]._asdict()),
        }
        for leader, start, stop in connection.execute(spans.group_by(group).order_by(first))
    ]
