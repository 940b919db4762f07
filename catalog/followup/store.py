"""Each follow-up's results. A new one never replaces an earlier one."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sqlalchemy import Connection, Engine, Row, func, insert, select

from shortlist.catalog.db import blobs
from shortlist.catalog.db.schema.followup_tables import followup_candidates, followups, upper_limits
from shortlist.catalog.followup.record import Question
from shortlist.catalog.query.followups import require_followup
from shortlist.catalog.version import code_version, science_digest
from shortlist.search.config import Config
from shortlist.search.data.times import met_to_utc
from shortlist.search.followup.records import Followup, FollowupCandidate, FollowupResult, Rank
from shortlist.search.localize.healpix import credible_area
from shortlist.search.significance.false_alarms import YEAR

_BRIEF = [
    followups.c[key] for key in ("version", "state", "reason", "waiting", "question", "files")
]


def latest(connection: Connection, name: str) -> Row | None:
    """Enough of the latest result to tell whether there is anything to do."""
    query = select(*_BRIEF).where(followups.c.name == name, followups.c.is_latest)
    return connection.execute(query).first()


def latest_question(connection: Connection, name: str) -> Question | None:
    query = select(followups).where(followups.c.name == name, followups.c.is_latest)
    if (row := connection.execute(query).first()) is None:
        return None
    details = blobs.unpack_followup(row.data)
    return Question(
        name=name,
        event=details.event,
        window=details.window,
        config=Config.from_dict(row.request["config"]),
        paths=tuple(row.request["paths"]),
        sky_from=row.sky_from,
        catalog=row.catalog,
        is_distance_given=row.request["is_distance_given"],
    )


def waiting_names(connection: Connection) -> list[str]:
    query = select(followups.c.name).where(followups.c.is_latest, followups.c.waiting)
    return list(connection.scalars(query.order_by(followups.c.met, followups.c.name)))


def save(
    engine: Engine,
    question: Question,
    result: FollowupResult,
    files: str | None,
    on_stored: Callable[[Connection, str], None] | None = None,
) -> bool:
    """Store the result as the latest, in one transaction, unless it says nothing new.

    ``files`` is a digest of those that it had, or None if they are worth trying again.
    ``on_stored`` is called with the name of a new result, within that transaction.
    """
    name, digest = question.name, question.digest()
    with engine.begin() as connection:
        _lock(connection, name)
        before = latest(connection, name)
        is_own = (followups.c.name == name) & followups.c.is_latest
        if before and before.question == digest:
            # Files that have gone, or an archive that is down, take no result away.
            if result.is_waiting and result.state != "complete" and not _is_pending(before):
                return False
            is_same = (before.state, before.reason) == (result.state, result.reason)
            if is_same and (result.state != "complete" or before.files == files):
                values: dict[str, Any] = {"files": files, "request": _request(question)}
                connection.execute(followups.update().where(is_own).values(values))
                return False
        key = {"name": name, "version": before.version + 1 if before else 1}
        connection.execute(followups.update().where(is_own).values(is_latest=False))
        row = _row(question, result) | key | {"question": digest, "files": files}
        connection.execute(insert(followups), row)
        for number, candidate in enumerate(result.candidates, 1):
            values = _candidate_row(candidate, question.event.met or 0) | {"number": number}
            connection.execute(insert(followup_candidates), values | key)
        for limit in result.limits:
            values = {
                "spectrum": limit.spectrum,
                "duration": limit.duration,
                "flux_limit": limit.flux,
            }
            values |= {"flux_limit_90": limit.flux_90, "luminosity_limit": limit.luminosity}
            connection.execute(insert(upper_limits), values | key)
        if on_stored:
            on_stored(connection, name)
    return True


def delete_followup(engine: Engine, name: str) -> None:
    """Delete every result of that name."""
    with engine.begin() as connection:
        _lock(connection, name)
        require_followup(connection, name)
        connection.execute(followups.delete().where(followups.c.name == name))


def _is_pending(row: Row) -> bool:
    return bool(row.waiting and row.state != "complete")


def _lock(connection: Connection, name: str) -> None:
    key = func.hashtextextended(f"shortlist follow-up {name}", 0)
    connection.execute(select(func.pg_advisory_xact_lock(key)))


def _request(question: Question) -> dict[str, Any]:
    return {
        "config": question.config.to_dict(),
        "paths": question.paths,
        "is_distance_given": question.is_distance_given,
    }


def _row(question: Question, result: FollowupResult) -> dict[str, Any]:
    event = question.event
    region = None if event.ra is not None and event.radius is None else event.skymap
    return {
        "is_latest": True,
        "state": result.state,
        "reason": result.reason,
        "waiting": result.is_waiting,
        "mock": result.mock or event.is_test,
        "event": event.name,
        "catalog": question.catalog,
        "time_utc": None if event.met is None else met_to_utc(event.met),
        "met": event.met,
        "before": question.window.before,
        "after": question.window.after,
        "sky_from": question.sky_from,
        "ra": event.ra,
        "dec": event.dec,
        "radius": event.radius,
        "area50": region and credible_area(region, 0.5),
        "area90": region and credible_area(region, 0.9),
        "distance": event.distance,
        "event_far_per_year": _per_year(event.far),
        "visible": result.visible,
        "livetime": result.livetime,
        "detectors": result.detectors,
        "request": _request(question),
        "code_version": code_version(),
        "science_digest": science_digest(),
        "data": blobs.pack(Followup(event, question.window, result)),
    }


def _candidate_row(candidate: FollowupCandidate, met: float) -> dict[str, Any]:
    rank, place, fit = candidate.rank, candidate.localisation, candidate.spectrum
    names = ("ra", "dec", "area90", "bayes_earth", "bayes_sun")
    return {name: getattr(place, name, None) for name in names} | {
        "time_utc": met_to_utc(candidate.met),
        "met": candidate.met,
        "time_offset": round(candidate.met - met, 4),
        "duration": candidate.duration,
        "snr": candidate.snr,
        "log_bayes": candidate.log_bayes,
        "overlap": candidate.overlap,
        "p_value": rank and rank.p_value,
        "p_is_limit": rank and rank.is_limit,
        "background": rank and _background(rank),
        "windows": rank and rank.windows,
        "far_per_year": _per_year(candidate.far),
        "joint_far_per_year": _per_year(candidate.joint_far),
        "joint_far_is_limit": candidate.joint_is_limit,
        "joint_note": candidate.joint_note,
        "epeak": fit and fit.epeak.value,
        "fluence": fit and fit.fluence.value,
    }


def _background(rank: Rank) -> str:
    kinds = ["off-source"] * (rank.slid < rank.windows) + ["slides"] * (rank.slid > 0)
    return " and ".join(kinds)


def _per_year(rate: float | None) -> float | None:
    return None if rate is None else rate * YEAR
