"""Stored follow-ups, read through the public views."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import sqlalchemy as sa

from shortlist.catalog.db import blobs
from shortlist.catalog.db.columns import View
from shortlist.catalog.db.views import followup_views as views
from shortlist.catalog.query.browse.rows import Row, fetch
from shortlist.search.errors import ShortlistError
from shortlist.search.followup import coincidence
from shortlist.search.followup.records import LIMIT_SPECTRA, STATES, Followup

TABLES = {
    view.name: view for view in (views.FOLLOWUPS, views.FOLLOWUP_CANDIDATES, views.UPPER_LIMITS)
}
SIGNIFICANT = 0.01  # the p-value up to which a candidate is called significant
DISAGREES = 0.05  # the overlap below which a candidate is taken to come from elsewhere


@dataclass(frozen=True)
class FollowupFilter:
    """Which follow-ups; None stands for any."""

    name: str | None = None
    catalog: str | None = None
    state: str | None = None

    def __post_init__(self) -> None:
        if self.state not in (None, *STATES):
            raise ShortlistError(f"The state must be one of {', '.join(STATES)}.")
        if not all(text is None or text.isprintable() for text in (self.name, self.catalog)):
            raise ShortlistError("A name holds only printable characters.")

    def conditions(self, table: sa.FromClause) -> list[sa.ColumnElement[bool]]:
        return [table.c[key] == value for key, value in vars(self).items() if value is not None]


@dataclass(frozen=True)
class StoredFollowup:
    """One result, with all that its page shows."""

    row: Row
    candidates: list[Row]
    limits: list[Row]
    history: list[Row]  # every result of the same name, newest first
    details: Followup


@dataclass(frozen=True)
class Combination:
    """The joint significance of several events' follow-ups."""

    events: int
    p_value: float  # of Fisher's test
    best: str  # the name of the most significant
    best_p_value: float  # the chance that the best of so many is as significant
    has_limits: bool  # some p-values are upper limits, and so are both of these
    overlapping: int  # left out, because their windows share data with one that was counted
    elsewhere: int  # left out, because a transient from another direction outshines their window


def table_named(name: str) -> View:
    if name not in TABLES:
        raise ShortlistError(f"There is no table {name[:40]!r}. Choose from {', '.join(TABLES)}.")
    return TABLES[name]


def statement(view: View, chosen: FollowupFilter, by_p_value: bool = False) -> sa.Select:
    """The rows of one of ``TABLES``, with the latest event first, or the most significant."""
    owners = views.FOLLOWUPS.table
    query = sa.select(view.table).where(*chosen.conditions(owners))
    order: list[sa.ColumnElement] = [owners.c.met.desc().nulls_last(), owners.c.name]
    if by_p_value:
        order[:0] = [owners.c.p_value.nulls_last(), owners.c.log_bayes.desc()]
    if view == views.FOLLOWUPS:
        return query.order_by(*order)
    query = query.join_from(view.table, owners, view.table.c.followup == owners.c.name)
    return query.order_by(*order, *_within(view))


def count(connection: sa.Connection, view: View, chosen: FollowupFilter) -> int:
    rows = statement(view, chosen).order_by(None).subquery()
    return connection.execute(sa.select(sa.func.count()).select_from(rows)).scalar_one()


def rows_of(connection: sa.Connection, query: sa.Select) -> list[Row]:
    return [dict(row) for row in connection.execute(query).mappings()]


def require_followup(connection: sa.Connection, name: str) -> None:
    if not count(connection, views.FOLLOWUPS, FollowupFilter(name)):
        raise ShortlistError(
            f"There is no follow-up called {name}. `shortlist export --followups` lists them."
        )


def stored(
    connection: sa.Connection, name: str, version: int | None = None
) -> StoredFollowup | None:
    """The latest result of that name, or an earlier ``version``."""
    table = views.FOLLOWUP_HISTORY.table
    history = rows_of(
        connection, sa.select(table).where(table.c.name == name).order_by(table.c.version.desc())
    )
    row = next((row for row in history if version in (None, row["version"])), None)
    if row is None:
        return None

    def own(view: View) -> list[Row]:
        c = view.table.c
        query = sa.select(view.table).where(c.followup == name, c.version == row["version"])
        return rows_of(connection, query.order_by(*_within(view)))

    details = blobs.unpack_followup(own(views.FOLLOWUP_DETAILS)[0]["data"])
    return StoredFollowup(
        row, own(views.CANDIDATE_HISTORY), own(views.LIMIT_HISTORY), history, details
    )


def named(connection: sa.Connection, text: str, limit: int) -> list[Row]:
    """Those whose own name or whose event's starts with ``text``, whatever its case and spaces."""
    return fetch(
        connection,
        """SELECT * FROM followups
           WHERE starts_with(upper(name), :text)
              OR starts_with(upper(replace(event, ' ', '')), :text)
           ORDER BY name LIMIT :limit""",
        text=text.upper().replace(" ", ""),
        limit=limit,
    )


def near(connection: sa.Connection, met: float, reach: float, limit: int) -> list[Row]:
    """Those of events within ``reach`` s, the nearest first."""
    return fetch(
        connection,
        """SELECT * FROM followups WHERE met BETWEEN :start AND :stop
           ORDER BY abs(met - :met), name LIMIT :limit""",
        met=met,
        start=met - reach,
        stop=met + reach,
        limit=limit,
    )


def states(connection: sa.Connection, catalog: str | None = None) -> list[Row]:
    """How many there are in each ``state``, and how many of those are ``waiting``."""
    return fetch(
        connection,
        """SELECT state, count(*) AS followups, count(*) FILTER (WHERE waiting) AS waiting
           FROM followups WHERE catalog = :catalog OR CAST(:catalog AS text) IS NULL
           GROUP BY state ORDER BY state""",
        catalog=catalog,
    )


def catalogs(connection: sa.Connection) -> list[str]:
    query = "SELECT DISTINCT catalog FROM followups WHERE catalog IS NOT NULL ORDER BY 1"
    return list(connection.scalars(sa.text(query)))


def combination(connection: sa.Connection, catalog: str) -> Combination | None:
    """That of a catalog's complete follow-ups; None if there are none."""
    query = statement(views.FOLLOWUPS, FollowupFilter(catalog=catalog, state="complete"))
    return combine(rows_of(connection, query))


def combine(rows: Sequence[Row]) -> Combination | None:
    """Rows of ``followups``. Those that share data, or are about another source, are left out."""
    counted: list[Row] = []
    overlapping, elsewhere, reached = 0, 0, -math.inf
    for row in sorted(rows, key=lambda row: (row["met"], row["name"])):
        if row["met"] - row["before"] < reached:
            overlapping += 1
            continue
        reached = row["met"] + row["after"]
        if is_from_elsewhere(row):
            elsewhere += 1
        elif row["snr"] is None:  # a window without any peak
            counted.append(row | {"p_value": 1.0})
        elif row["p_value"] is not None:
            counted.append(row)
    if not counted:
        return None
    p_values = [row["p_value"] for row in counted]
    return Combination(
        events=len(counted),
        p_value=coincidence.combined_p_value(p_values),
        best=min(counted, key=lambda row: (row["p_value"], -(row["log_bayes"] or 0)))["name"],
        best_p_value=coincidence.p_value_of_best(p_values),
        has_limits=any(row["p_is_limit"] for row in counted),
        overlapping=overlapping,
        elsewhere=elsewhere,
    )


def is_significant(row: Row) -> bool:
    return row["p_value"] is not None and row["p_value"] <= SIGNIFICANT


def is_from_elsewhere(row: Row) -> bool:
    return row["overlap"] is not None and row["overlap"] < DISAGREES


def _within(view: View) -> list[sa.ColumnElement]:
    """The order of one follow-up's rows."""
    c = view.table.c
    if "spectrum" in c:
        return [
            sa.case({name: k for k, name in enumerate(LIMIT_SPECTRA)}, value=c.spectrum),
            c.duration,
        ]
    return [c.number] if "number" in c else []
