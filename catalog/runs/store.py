"""Writing what a worker returned. The caller wraps each call in one transaction."""

import dataclasses
import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from sqlalchemy import Connection, Table, delete, insert

from shortlist.catalog.db import blobs, schema
from shortlist.catalog.db.run_rows import stamp
from shortlist.catalog.db.schema.ranking import injections
from shortlist.catalog.db.sky_regions import store_region
from shortlist.catalog.runs.clustering import recluster
from shortlist.catalog.runs.record import Run
from shortlist.catalog.runs.rows import trigger_row
from shortlist.search.records import InputFile, SegmentResult


def store_segment(
    connection: Connection,
    run: Run,
    result: SegmentResult,
    fingerprint: str | None = None,
    state: str = "done",
    error: str | None = None,
) -> None:
    """Store a searched segment in place of all that the run held for it."""
    segments = schema.segments
    connection.execute(
        delete(segments).where(segments.c.run == run.name, segments.c.segment == result.index)
    )
    key = {"run": run.name, "segment": result.index}
    connection.execute(
        insert(segments).values(
            **key,
            start=float(result.start),
            stop=float(result.stop),
            state=state,
            fingerprint=fingerprint,
            error=_plain(error),
            warnings=[_plain(warning) for warning in result.warnings],
            shower_share=_plain(result.shower_share),
            **stamp(connection, run.name, result.code_version),
        )
    )
    _insert_records(connection, schema.inputs, key, result.inputs)
    _insert_records(connection, schema.coverage, key, result.coverage)
    _insert_records(connection, schema.losses, key, result.losses)
    store_glimpses(connection, run.name, result)
    store_passes(connection, run, result)


def store_glimpses(connection: Connection, run_name: str, result: SegmentResult) -> None:
    """Add a stored segment's glimpses of catalogs' events."""
    for glimpse in result.glimpses:
        row = {
            name: _plain(getattr(glimpse, name)) for name in ("met", "snr", "box_met", "duration")
        }
        row |= {"run": run_name, "segment": result.index, "data": blobs.pack(glimpse.details)}
        connection.execute(insert(schema.glimpses), row)


def store_passes(connection: Connection, run: Run, result: SegmentResult) -> None:
    """Add passes to a stored segment, and cluster their triggers with the neighbours'."""
    code = stamp(connection, run.name, result.code_version)
    for each in result.passes:
        key = {
            "run": run.name,
            "segment": result.index,
            "kind": each.kind,
            "pass_index": each.index,
        }
        connection.execute(insert(schema.passes), key | code | {"livetime": float(each.livetime)})
        if each.triggers:
            identities = connection.scalars(
                insert(schema.triggers).returning(
                    schema.triggers.c.id, sort_by_parameter_order=True
                ),
                [key | trigger_row(trigger) for trigger in each.triggers],
            ).all()
            for identity, trigger in zip(identities, each.triggers, strict=True):
                if details := trigger.details or trigger.exhibit:
                    row = {"trigger_id": identity, "data": blobs.pack(details)}
                    connection.execute(insert(schema.details), row)
                if trigger.details and (place := trigger.details.localisation):
                    store_region(connection, identity, run.name, trigger.met, place)
        _insert_records(connection, injections, key, each.injections)
    recluster(connection, run.name, result.index, run.config.detect)


def store_lost_files(connection: Connection, run_name: str, files: Iterable[InputFile]) -> None:
    """Replace the run's list of files that are too broken to belong to any segment."""
    inputs = schema.inputs
    connection.execute(delete(inputs).where(inputs.c.run == run_name, inputs.c.segment.is_(None)))
    _insert_records(connection, inputs, {"run": run_name, "segment": None}, files)


def _insert_records(
    connection: Connection, table: Table, key: dict[str, Any], records: Iterable[Any]
) -> None:
    rows = [
        key | {name: _plain(value) for name, value in dataclasses.asdict(record).items()}
        for record in records
    ]
    if rows:
        connection.execute(insert(table), rows)


def _plain(value: Any) -> Any:
    """A value that PostgreSQL accepts. A file's name need not be valid UTF-8."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, str):
        return value.encode(errors="backslashreplace").decode().replace("\0", "")
    return None if isinstance(value, float) and math.isnan(value) else value
