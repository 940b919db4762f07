"""Store the truth about injections."""

from collections.abc import Iterable
from dataclasses import asdict

from sqlalchemy import Connection

from catalog.schema.ranking import injections
from search.records import Injection


def store_injections(
    connection: Connection, run: str, segment: int, pass_index: int, truths: Iterable[Injection]
) -> None:
    """Add one round's bursts, after the row of its pass; they are deleted with that row."""
    key = {"run": run, "segment": segment, "pass_index": pass_index}
    if rows := [key | asdict(truth) for truth in truths]:
        connection.execute(injections.insert(), rows)
