"""The slides and injections that a blind review mixes in among candidates."""

from collections.abc import Sequence

import sqlalchemy as sa

from shortlist.catalog.query.browse.rows import Row, fetch

_DECOYS = """
    FROM exhibits e JOIN triggers t USING (run, kind, pass_index, met)
    WHERE e.run = ANY(:runs) AND e.kind = :kind AND t.clustered_into IS NULL"""
_KEY = "SELECT e.run, e.kind, e.pass_index, e.met"


def decoys(
    connection: sa.Connection, runs: Sequence[str], each: int
) -> tuple[list[Row], list[Row]]:
    """The keys of up to ``each`` of the runs' best slid triggers and faintest injections."""
    best = f"{_KEY} {_DECOYS} ORDER BY t.score DESC NULLS LAST, t.snr DESC LIMIT :limit"
    faintest = f"{_KEY} {_DECOYS} ORDER BY t.snr LIMIT :limit"
    return (
        fetch(connection, best, runs=list(runs), kind="slide", limit=each),
        fetch(connection, faintest, runs=list(runs), kind="injection", limit=each),
    )
