"""Reading selections from the public views. Any connection will do, the read-only one included."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import sqlalchemy as sa

from shortlist.catalog.db import blobs
from shortlist.catalog.db.columns import Column
from shortlist.catalog.db.views.run_views import RUNS
from shortlist.catalog.db.views.trigger_views import CANDIDATES, DETAILS
from shortlist.catalog.query.judgements import is_publishable, judged_as
from shortlist.catalog.query.selection import BOUNDS, FILTERS, PRESETS, Selection, SelectionError
from shortlist.search.errors import ShortlistError
from shortlist.search.records import Details

__all__ = [
    "FILTERS",
    "PRESETS",
    "Selection",
    "SelectionError",
    "candidate",
    "conditions",
    "count",
    "details",
    "page",
    "require_run",
    "sample",
    "statement",
    "stream",
]

Row = dict[str, Any]
Columns = Sequence[str | Column] | None  # None stands for the selection's own

_ROUNDING = 1e-9  # degrees by which a cone is widened, so that its very edge is inside
_NEVER_NULL = ("run", "name", "time_utc", "met", "duration", "snr")


def conditions(selection: Selection) -> list[sa.ColumnElement[bool]]:
    """The WHERE clauses, on ``selection.view.table``."""
    chosen, c = selection.resolved(), selection.view.table.c
    clauses = [
        c[column] >= value if name.endswith("_min") else c[column] <= value
        for name, column in BOUNDS.items()
        if (value := getattr(chosen, name)) is not None
    ]
    for name in ("run", "kind", "mock"):
        if getattr(chosen, name) is not None:
            clauses.append(c[name] == getattr(chosen, name))
    for column, wanted in ((c.known, chosen.known), (c.in_short_selection, chosen.short)):
        if wanted is not None:
            clauses.append(column.is_(True) if wanted else column.is_not(True))
    if chosen.name:
        clauses.append(
            sa.func.starts_with(c.name, chosen.name.upper())
            | sa.func.starts_with(c.gbm_trigger, chosen.name.lower())
        )
    if chosen.start is not None:
        clauses.append(c.met >= chosen.start)
    if chosen.stop is not None:
        clauses.append(c.met < chosen.stop)
    if chosen.classes:
        clauses.append(c["class"].in_(chosen.classes))
    for name in ("label", "reviewed_class"):
        if values := getattr(chosen, name):
            clauses.append(judged_as(selection.view.table, name, values))
    if chosen.publishable is not None:
        fit = is_publishable(selection.view.table)
        clauses.append(fit if chosen.publishable else ~fit)
    if chosen.vetoed_by in ("any", "none"):
        clauses.append(
            c.vetoed_by.is_not(None) if chosen.vetoed_by == "any" else c.vetoed_by.is_(None)
        )
    elif chosen.vetoed_by:
        clauses.append(c.vetoed_by == chosen.vetoed_by)
    if chosen.ra is not None and chosen.dec is not None and chosen.radius is not None:
        clauses += _cone(selection.view.table, chosen.ra, chosen.dec, chosen.radius + _ROUNDING)
    if chosen.level is not None:
        holding = sa.func.public.skymaps_holding(chosen.ra, chosen.dec, chosen.level)
        maps = holding.table_valued("run", "met")
        # Written so, the run's name is not hashed, which would only slow the join.
        clauses.append(sa.exists().where(maps.c.met == c.met, (maps.c.run == c.run).is_(True)))
        clauses += [] if selection.view == CANDIDATES else [c.kind == "search"]
    return clauses


def statement(selection: Selection, columns: Columns = None) -> sa.Select:
    """The SELECT of the whole selection, in its order."""
    table = selection.view.table
    query = sa.select(*(table.c[name] for name in _names(selection, columns)))
    return query.where(*conditions(selection)).order_by(*_order(selection, table))


def count(connection: sa.Connection, selection: Selection) -> int:
    query = sa.select(sa.func.count()).select_from(selection.view.table)
    return _execute(connection, query.where(*conditions(selection))).scalar_one()


def page(
    connection: sa.Connection,
    selection: Selection,
    number: int = 1,
    size: int = 50,
    columns: Columns = None,
    total: int | None = None,
) -> list[Row]:
    """Page ``number``, from 1; empty past the end. No row is on two pages.

    Given ``total``, the selection's count, it reaches a late page from the far end.
    """
    if number < 1 or size < 0:
        raise SelectionError({"page": "Pages count from 1."})
    keys = statement(selection, _key(selection))
    offset = min((number - 1) * size, 2**62)
    if total is not None and offset > total / 2:
        offset, size = max(total - offset - size, 0), max(min(size, total - offset), 0)
        keys = keys.order_by(None).order_by(*_order(selection, selection.view.table, True))
    return _fetch(connection, selection, keys.offset(offset).limit(size), columns)


def sample(
    connection: sa.Connection,
    selection: Selection,
    limit: int,
    columns: Columns = None,
    total: int | None = None,
) -> list[Row]:
    """``limit`` rows drawn evenly and repeatably, or all if there are no more than that.

    ``total`` is the selection's count, for a caller that has it already.
    """
    total = count(connection, selection) if total is None else total
    keys = statement(selection, _key(selection)).order_by(None)
    if total > limit:
        # A hash is uniform over 32 bits. Cutting it first leaves only a few rows to sort.
        draw = sa.func.hashfloat8(selection.view.table.c.met)
        share = min(1, (limit + 6 * math.sqrt(limit) + 10) / total)
        keys = keys.where(draw <= int(share * (2**32 - 1)) - 2**31).order_by(draw)
    return _fetch(connection, selection, keys.limit(limit), columns)


def stream(
    connection: sa.Connection, selection: Selection, columns: Columns = None
) -> Iterator[Row]:
    """Every row in order, through a cursor on the server, so that memory stays flat."""
    query = statement(selection, columns).execution_options(yield_per=2000)
    with connection.execute(query) as result:
        names = list(result.keys())
        for row in result:
            yield dict(zip(names, row, strict=True))


def candidate(connection: sa.Connection, run: str, name: str) -> Row | None:
    """Every column of one candidate."""
    if not (run + name).isprintable():
        return None
    table = CANDIDATES.table
    query = sa.select(table).where(table.c.run == run, table.c.name == name)
    row = connection.execute(query.order_by(table.c.snr.desc())).mappings().first()
    return dict(row) if row else None


def details(connection: sa.Connection, run: str, name: str) -> Details | None:
    """A candidate's light curves, spectrum and sky map."""
    found = candidate(connection, run, name)
    if found is None:
        return None
    c = DETAILS.table.c
    # A vetoed or clustered trigger in the same second has the same name.
    query = sa.select(c.data).where(c.run == run, c.name == name, c.met == found["met"])
    blob = connection.scalar(query)
    return None if blob is None else blobs.unpack(blob)


def require_run(connection: sa.Connection, run: str) -> None:
    names = connection.scalars(sa.select(RUNS.table.c.name).order_by("name")).all()
    if run not in names:
        known = f"The runs are {', '.join(names[:20])}." if names else "Nothing has been searched."
        raise ShortlistError(f"There is no run called {run}. {known}")


def _cone(
    table: sa.TableClause, ra: float, dec: float, radius: float
) -> list[sa.ColumnElement[bool]]:
    """A box that an index can serve, then the exact test."""
    c = table.c
    ra, dec = round(ra, 13), round(dec, 13)  # PostgreSQL takes an underflow for an error
    clauses: list[sa.ColumnElement[bool]] = [c.dec.between(dec - radius, dec + radius)]
    if abs(dec) + radius < 89.9:
        reach = math.asin(math.sin(math.radians(radius)) / math.cos(math.radians(dec)))
        low, high = ra - math.degrees(reach), ra + math.degrees(reach)
        if low > 0 and high < 360:
            clauses.append(c.ra.between(low, high))
        else:
            clauses.append((c.ra >= (low % 360 or 360)) | (c.ra <= high % 360))
    if radius < 1:
        return [*clauses, sa.func.public.angular_separation(c.ra, c.dec, ra, dec) <= radius]
    # A wide cone tests many rows. The cosine rule is thrice as quick, and as precise at this size.
    sin, cos, degree = sa.func.sin, sa.func.cos, math.pi / 180
    cosine = sin(c.dec * degree) * math.sin(dec * degree) + (
        cos(c.dec * degree) * cos((c.ra - ra) * degree) * math.cos(dec * degree)
    )
    return [*clauses, cosine >= (math.cos(radius * degree) if radius < 180 else -2)]


def _names(selection: Selection, columns: Columns) -> list[str]:
    chosen = selection.output if columns is None else columns
    return list(dict.fromkeys(c if isinstance(c, str) else c.name for c in chosen))


def _key(selection: Selection) -> tuple[str, ...]:
    """The columns that tell any two rows apart."""
    return ("met", "run") if selection.view == CANDIDATES else ("met", "run", "kind", "pass_index")


def _order(
    selection: Selection, table: sa.FromClause, backwards: bool = False
) -> list[sa.ColumnElement]:
    """Unknown values come last either way. Ties follow the sort, as an index has them."""
    name, is_descending = selection.sort.removeprefix("-"), selection.sort.startswith("-")
    is_descending ^= backwards
    if name in ("time_utc", "name"):
        name = "met"  # the same order
    direction = sa.desc if is_descending else sa.asc
    first: list[sa.ColumnElement] = [direction(table.c[name])]
    if name not in _NEVER_NULL:
        first = [first[0].nulls_first() if backwards else first[0].nulls_last()]
    if name in ("p_astro", "far_per_year"):
        # Both saturate. Among the most significant, the loudest come first.
        direction = sa.desc if is_descending == (name == "p_astro") else sa.asc
        first.append(direction(table.c.snr))
    return first + [direction(table.c[key]) for key in _key(selection) if key != name]


def _fetch(
    connection: sa.Connection, selection: Selection, keys: sa.Select, columns: Columns
) -> list[Row]:
    """The rows with these keys. An index alone finds the keys, so skipped rows are never read."""
    found, rows = keys.subquery("found"), selection.view.table.alias("chosen")
    same = sa.and_(*(rows.c[key] == found.c[key] for key in _key(selection)))
    query = sa.select(*(rows.c[name] for name in _names(selection, columns)))
    query = query.join_from(found, rows, same).order_by(*_order(selection, rows))
    return [dict(row) for row in _execute(connection, query).mappings()]


def _execute(connection: sa.Connection, query: sa.Select) -> sa.CursorResult:
    # The best plan depends on the filters' values, so a repeated query must not get a generic one.
    connection.exec_driver_sql("SET LOCAL plan_cache_mode = force_custom_plan")
    return connection.execute(query)
