"""Candidates and follow-ups as Astropy tables."""

from __future__ import annotations

from numbers import Number
from typing import TYPE_CHECKING, Any

import numpy as np

from shortlist.catalog.db.columns import Column
from shortlist.catalog.db.database import readonly_engine
from shortlist.catalog.query import followups, queries
from shortlist.catalog.query.named_times import look_up_name
from shortlist.catalog.query.selection import Selection
from shortlist.search.arguments import ArgumentError, checks_call, shown
from shortlist.search.data.time_conversion import is_astropy_time, to_met, utc_to_met

if TYPE_CHECKING:
    from astropy.table import MaskedColumn, Table

_TYPES = {"float": np.float64, "int": np.int64, "bool": np.bool_}


@checks_call
def query_candidates(**filters: Any) -> Table:
    """The stored candidates that pass the site's filters, with units; NULL is masked.

    Every column comes unless ``columns`` names some. The ``class`` filter is spelt ``class_``.
    """
    from astropy.table import Table

    chosen = {
        name.removesuffix("_"): _parameter(name, value)
        for name, value in filters.items()
        if value is not None
    }
    selection = Selection.parse({"columns": "all"} | chosen, look_up_name)
    with readonly_engine().connect() as connection:
        if selection.run:
            queries.require_run(connection, selection.run)
        rows = connection.execute(queries.statement(selection)).all()
    return Table([_column(c, [row[k] for row in rows]) for k, c in enumerate(selection.output)])


@checks_call
def query_followups(
    table: str = "followups",
    *,
    name: str | None = None,
    catalog: str | None = None,
    state: str | None = None,
) -> Table:
    """The view ``followups``, ``followup_candidates`` or ``upper_limits``, with units.

    The other arguments choose the follow-ups. NULL is masked.
    """
    from astropy.table import Table

    for value in (table, name, catalog, state):
        if not isinstance(value, str | None):
            raise ArgumentError(f"query_followups takes text, not {shown(value)}")
    view, chosen = (
        followups.table_named(table or ""),
        followups.FollowupFilter(name, catalog, state),
    )
    with readonly_engine().connect() as connection:
        if name is not None:
            followups.require_followup(connection, name)
        rows = connection.execute(followups.statement(view, chosen)).all()
    return Table([_column(c, [row[k] for row in rows]) for k, c in enumerate(view.columns)])


def _parameter(name: str, value: Any) -> Any:
    """A filter's value for the site's parser, which reads the text of whatever it is given."""
    if is_astropy_time(value) and value.isscalar and name in ("start", "stop"):
        return f"MET {utc_to_met(value)}"  # its own text would not tell its scale
    if hasattr(value, "unit") and name in ("start", "stop") and getattr(value, "shape", 0) == ():
        return f"MET {to_met(value, numbers_are_met=True)}"
    for item in value if isinstance(value, list | tuple) else [value]:
        has_text = isinstance(item, Number | None) or type(item).__str__ is not object.__str__
        is_array = getattr(item, "shape", ()) != ()
        if not has_text or is_array or isinstance(item, bytes):
            raise ArgumentError(
                f"{name}: Give text, a number or a list of them, not {shown(item)}."
            )
    return value


def _column(column: Column, values: list[Any]) -> MaskedColumn:
    from astropy.table import MaskedColumn

    data: np.ndarray
    if column.type in _TYPES:
        data = np.array([value or 0 for value in values], _TYPES[column.type])
    else:
        data = np.array([column.format(value) for value in values], str)
    return MaskedColumn(
        data,
        name=column.name,
        mask=[value is None for value in values],
        unit=column.unit,
        format=column.precision if column.type == "float" else None,
        description=column.description,
        meta={"ucd": column.ucd} if column.ucd else None,
    )
