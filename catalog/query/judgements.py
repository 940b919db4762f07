"""What reviewers have said, and which candidates are fit to publish."""

from collections.abc import Mapping, Sequence
from typing import Any

import sqlalchemy as sa

from shortlist.catalog.db.columns import REJECTING_LABELS
from shortlist.catalog.db.columns.trigger_columns import same_event
from shortlist.catalog.db.views.review_views import REVIEWED
from shortlist.catalog.db.views.trigger_views import CANDIDATES
from shortlist.catalog.query.browse.rows import Row, fetch

CONFIDENT = 0.9  # as a p_short

Condition = sa.ColumnElement[bool]

# Worked out once in a query, however many conditions use it.
_REVIEWED = (
    sa.select(*(REVIEWED.table.c[name] for name in ("run", "met", "label", "reviewed_class")))
    .cte("judged")
    .prefix_with("MATERIALIZED")
)


def history(connection: sa.Connection, trigger: Mapping[str, Any]) -> list[Row]:
    """The entries of the log, from any run, about a row of ``triggers``; the latest first."""
    sql = f"""SELECT l.* FROM labels l,
                  (SELECT CAST(:met AS float8) AS met, CAST(:duration AS float8) AS duration) t
              WHERE {same_event("l", "t", ":mock")} ORDER BY created DESC"""
    return fetch(connection, sql, **{name: trigger[name] for name in ("met", "duration", "mock")})


def about_run(log: sa.FromClause, run: str) -> Condition:
    """Which rows of the view ``labels`` were made in a run, or speak of one of its candidates."""
    overlaps = sa.text(
        "EXISTS (SELECT FROM public.candidates c "
        f"WHERE c.run = :judged_run AND {same_event('labels', 'c', 'c.mock')})"
    )
    return sa.or_(log.c.run == run, overlaps.bindparams(judged_run=run))


def judged_as(table: sa.FromClause, column: str, values: Sequence[str]) -> Condition:
    """Rows whose ``label`` or ``reviewed_class`` is one of ``values``, which may be any or none."""
    judged = _REVIEWED.c[column]
    wanted = judged.is_not(None) if "any" in values else judged.in_(values)
    if "none" in values:
        return ~_among_reviewed(table, judged.is_not(None) & ~wanted)
    return _among_reviewed(table, wanted)


def is_publishable(table: sa.FromClause) -> Condition:
    """A short burst that is confident, by p_short or by a reviewer, and that none rejected last.

    Each event has one row: a further candidate of a published burst is left out, unless a reviewer
    gave it a class of its own.
    """
    leader, judged = CANDIDATES.table.alias("leader"), _REVIEWED.c
    has_published_leader = sa.exists().where(
        leader.c.run == table.c.run,
        leader.c.name == table.c.group_leader,
        _is_confident_short(leader),
    )
    return _is_confident_short(table) & sa.or_(
        sa.func.coalesce(table.c.group_leader, table.c.name) == table.c.name,
        _among_reviewed(table, judged.reviewed_class.is_not(None)),
        ~has_published_leader,
    )


def _is_confident_short(table: sa.FromClause) -> Condition:
    judged = _REVIEWED.c
    is_refused = judged.label.in_(REJECTING_LABELS) | (judged.reviewed_class != "short")
    is_short = table.c["class"].is_not_distinct_from("short") | _among_reviewed(
        table, judged.reviewed_class == "short"
    )
    # A reviewer who calls it short has settled the class, which leaves only whether it is real.
    is_confident = sa.or_(
        sa.func.coalesce(table.c.p_short, 0) >= CONFIDENT,
        _among_reviewed(table, judged.label == "real"),
        (sa.func.coalesce(table.c.p_astro, 0) >= CONFIDENT)
        & _among_reviewed(table, judged.reviewed_class == "short"),
    )
    return is_short & is_confident & ~_among_reviewed(table, is_refused)


def _among_reviewed(table: sa.FromClause, condition: Condition) -> Condition:
    judged = _REVIEWED.c
    chosen = sa.select(judged.run, judged.met).where(condition).correlate(None)
    # IS TRUE makes it a look-up in a hash table. As a join, whose size the planner cannot guess,
    # it can take a hundred times as long.
    return sa.tuple_(table.c.run, table.c.met).in_(chosen).self_group().is_(True)
