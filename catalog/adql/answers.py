"""Run one ADQL query under the console's limits."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from shortlist.catalog.adql.model import Cells, Field, NamedTable
from shortlist.catalog.adql.translation import translate
from shortlist.catalog.query.console import Limits, QueryError, run_query

MOST_ATTACHED_CELLS = 2_000_000


@dataclass(frozen=True)
class Answer:
    fields: tuple[Field, ...]
    rows: list[tuple]
    is_cut_short: bool  # by the limit on rows or on size


def answer(
    adql: str, tables: Sequence[NamedTable], limits: Limits, is_abandoned: Callable[[], bool] = bool
) -> Answer:
    assert limits.seconds is not None and limits.rows is not None
    latest, translation = time.monotonic() + limits.seconds, translate(adql, tables)
    cells = sum((table.rows or 0) * len(places) for table, places in translation.attached)
    if cells > MOST_ATTACHED_CELLS:
        raise QueryError(
            f"A query may read at most {MOST_ATTACHED_CELLS:,} cells of releases and uploads. "
            "Name fewer columns."
        )
    values: list[Cells] = []
    for table, places in translation.attached:
        assert table.read is not None
        values += table.read(places)
        if time.monotonic() > latest:
            raise QueryError(f"Reading the tables took over {limits.seconds:g} s. Name fewer.")
    # With a limit in the statement, the server can stop early and sort less.
    sql = f"SELECT * FROM ({translation.sql}) AS limited LIMIT {limits.rows + 1}"
    left = replace(limits, seconds=max(round(latest - time.monotonic()), min(limits.seconds, 1)))
    result = run_query(sql, left, values, is_abandoned)
    return Answer(translation.fields, result.rows, result.truncated is not None)
