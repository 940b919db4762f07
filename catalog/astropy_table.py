"""A selection as an Astropy table."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from catalog import queries
from catalog.columns import Column
from catalog.database import readonly_engine
from catalog.selection import Selection

if TYPE_CHECKING:
    from astropy.table import MaskedColumn, Table

_TYPES = {"float": np.float64, "int": np.int64, "bool": np.bool_}


def query_candidates(**filters: Any) -> Table:
    """The stored candidates that pass the site's filters, with units; NULL is masked.

    Every column comes unless ``columns`` names some. The ``class`` filter is spelt ``class_``.
    """
    from astropy.table import Table

    chosen = {name.removesuffix("_"): value for name, value in filters.items() if value is not None}
    selection = Selection.parse({"columns": "all"} | chosen)
    with readonly_engine().connect() as connection:
        if selection.run:
            queries.require_run(connection, selection.run)
        rows = connection.execute(queries.statement(selection)).all()
    return Table([_column(c, [row[k] for row in rows]) for k, c in enumerate(selection.output)])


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
