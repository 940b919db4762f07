"""Read and write whole columns as arrays. A mission's slides hold millions of rows."""

from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np
import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import ARRAY

_SEGMENTS_PER_ROW = 100
_ROWS_PER_UPDATE = 20_000


def read_numbers(
    connection: sa.Connection, table: sa.Table, numbers: Sequence[Any], *conditions: Any
) -> np.ndarray:
    """The expressions ``numbers`` as float64 (len(numbers), rows), with NaN for NULL.

    The server packs the bytes, which spares Python an object for each value. Rows are ordered by
    the first expression and then the next, whatever order they were stored in.
    """
    nan: sa.ColumnElement[float] = sa.literal_column("'NaN'::float8")
    fields: list[sa.ColumnElement[Any]] = [
        sa.func.float8send(sa.func.coalesce(sa.cast(n, sa.Double), nan)) for n in numbers
    ]
    row = reduce(lambda left, right: left.op("||")(right), fields)
    query = (
        sa.select(sa.func.string_agg(row, sa.literal_column("''::bytea"), type_=sa.LargeBinary))
        .select_from(table)
        .where(*conditions)
        .group_by(table.c.segment.op("/")(sa.literal_column(str(_SEGMENTS_PER_ROW))))
    )
    result = connection.execute(query.execution_options(yield_per=10)).scalars()
    blocks = [np.frombuffer(block, ">f8").astype(np.float64) for block in result]
    values = np.concatenate([np.empty(0), *blocks]).reshape(-1, len(numbers))
    del blocks
    return values[np.lexsort(values.T[1::-1])].T


def update_rows(
    connection: sa.Connection,
    table: sa.Table,
    keys: Mapping[str, Any],
    values: Mapping[str, Any],
    *conditions: Any,
) -> None:
    """Set ``values`` in the rows with those ``keys``; both map column names to equal sequences.

    NaN is stored as NULL. A row that would not change is left alone, so ranking twice costs no
    disk.
    """
    columns = {**keys, **values}
    arrays = (
        sa.cast(sa.bindparam(f"new_{name}"), ARRAY(_plain(table.c[name].type))) for name in columns
    )
    new = sa.func.unnest(*arrays).table_valued(*columns).render_derived("new")
    statement = (
        table.update()
        .where(*conditions, *(table.c[name] == new.c[name] for name in keys))
        .where(sa.or_(*(table.c[name].is_distinct_from(new.c[name]) for name in values)))
        .values({name: new.c[name] for name in values})
    )
    for first in range(0, len(next(iter(keys.values()))), _ROWS_PER_UPDATE):
        rows = slice(first, first + _ROWS_PER_UPDATE)
        connection.execute(
            statement, {f"new_{name}": _items(column[rows]) for name, column in columns.items()}
        )


def _plain(kind: Any) -> Any:
    """A cast cannot name a collation."""
    return sa.Text() if isinstance(kind, sa.Text) else kind


def _items(column: Any) -> list[Any]:
    items = column.tolist() if isinstance(column, np.ndarray) else column
    return [None if item != item else item for item in items]
