"""The stored trigger that a command's argument names."""

import sqlalchemy as sa

from shortlist.catalog.query import queries
from shortlist.catalog.query.browse import triggers
from shortlist.catalog.query.browse.rows import Row
from shortlist.search.errors import ShortlistError

_MOST = 200


def triggers_called(connection: sa.Connection, name: str, run: str | None) -> list[Row]:
    """The search triggers with this whole name or GBM trigger: candidates first, then the loudest.

    Raises an error if they belong to several runs.
    """
    if run is not None:
        queries.require_run(connection, run)
    name = name.strip()
    rows = [
        row
        for row in (triggers.named(connection, name, _MOST) if name.isprintable() else [])
        if name.lower() in (row["name"].lower(), row["gbm_trigger"]) and run in (None, row["run"])
    ]
    if len(runs := sorted({row["run"] for row in rows})) > 1:
        raise ShortlistError(f"{name} is in the runs {', '.join(runs)}. Choose one with --run.")
    return rows
