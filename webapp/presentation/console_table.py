"""A query's result as a table: numbers rounded as on the other pages, and names linked."""

import re
from datetime import datetime
from decimal import Decimal
from functools import cache
from typing import Any

from shortlist.catalog.db.columns import Column
from shortlist.catalog.db.views import all_views
from shortlist.catalog.query.console import Result, cell_text
from shortlist.webapp.presentation import links
from shortlist.webapp.presentation.tables import Cell, Table, TableHeading

MOST_CELLS = 30_000  # more make a page too slow to build and to scroll
_TRIGGER_NAME = re.compile(r"SL\d{6}_\d{6}|bn\d{9}", re.A)
_STORED_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,99}")


def is_number(value: Any) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def result_table(result: Result) -> Table:
    rows = result.rows[: MOST_CELLS // max(1, len(result.columns))]
    styles = [
        "number" if any(is_number(row[place]) for row in rows) else ""
        for place in range(len(result.columns))
    ]
    headings = [
        TableHeading(name, style=style) for name, style in zip(result.columns, styles, strict=True)
    ]
    cells = [
        [_cell(*each) for each in zip(result.columns, row, styles, strict=True)] for row in rows
    ]
    return Table("The query's result", headings, cells)


def _cell(name: str, value: Any, style: str) -> Cell:
    if value is None:
        return Cell("NULL", f"{style} muted")
    exact, shown = cell_text(value), _rounded(name, value)
    return Cell(
        shown or exact, style, _link(name, value), exact=exact * (shown not in (None, exact))
    )


def _rounded(name: str, value: Any) -> str | None:
    if isinstance(value, datetime) and value.tzinfo:
        return Column(name, "time", "").format(value)
    if not isinstance(value, float | Decimal):
        return None
    if isinstance(value, Decimal) and len(value.as_tuple().digits) <= 12:
        return None  # the query itself has rounded it
    value = float(value)
    if (precision := _precisions().get(name)) and (not value or abs(value) >= 1e-3):
        return format(value, precision)
    # A large number is mostly a time, which needs its milliseconds.
    return f"{value:.3f}".rstrip("0").rstrip(".") if 1e5 <= abs(value) < 1e15 else f"{value:.5g}"


def _link(name: str, value: Any) -> str | None:
    if not isinstance(value, str):
        return None
    if _TRIGGER_NAME.fullmatch(value):
        return links.address("find", q=value)
    route = {"run": "run", "followup": "followup"}.get(name)
    return links.address(route, value) if route and _STORED_NAME.fullmatch(value) else None


@cache
def _precisions() -> dict[str, str]:
    """Each column's format, from the first view that has it: `candidates`, if that does."""
    columns = [column for view in all_views().values() for column in view.columns]
    return {column.name: column.precision for column in reversed(columns) if column.precision}
