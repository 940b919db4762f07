"""What every writer is given: columns, rows, and where they came from."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

import sqlalchemy as sa

from shortlist.catalog.db.columns import Column
from shortlist.catalog.db.views import view
from shortlist.catalog.query import queries
from shortlist.catalog.query.selection import Selection
from shortlist.catalog.version import code_version, describe_code

MOCK_NOTICE = "MOCK DATA: simulated, not observed"
REFERENCE = "Perera, Zackay & Venumadhav (2025)"

# The values that may be upper limits, and the flags that say so.
LIMIT_FLAGS = {"far_per_year": "far_is_limit", "short_far_per_year": "short_far_is_limit"}
LIMIT_FLAGS |= {"p_value": "p_is_limit", "joint_far_per_year": "joint_far_is_limit"}

Row = tuple[Any, ...]


@dataclass(frozen=True)
class Document:
    """A table to write. It holds no time of writing, so equal contents give equal bytes."""

    name: str
    title: str
    columns: tuple[Column, ...]
    rows: Iterable[Row]
    mock: bool = False
    provenance: tuple[tuple[str, str], ...] = ()  # distinct keys, and one line for each
    notes: tuple[str, ...] = ()  # sentences to print under the table


def batches(rows: Iterable[Row]) -> Iterator[list[Row]]:
    remaining = iter(rows)
    while batch := list(islice(remaining, 2000)):
        yield batch


def runs_of(connection: sa.Connection, selection: Selection) -> list[sa.RowMapping]:
    """The run that the selection names, or else those that give it a row."""
    runs, rows = view("runs").table, selection.view.table
    shown = ("name", "mock", "state", "livetime", "seed", "code_version", "bank_digest", "config")
    query = sa.select(*(runs.c[name] for name in shown)).order_by(runs.c.name)
    if selection.run is not None:
        queries.require_run(connection, selection.run)
        query = query.where(runs.c.name == selection.run)
    else:
        query = query.where(
            sa.exists().where(rows.c.run == runs.c.name, *queries.conditions(selection))
        )
    return list(connection.execute(query).mappings())


def provenance(
    connection: sa.Connection, selection: Selection, runs: list[sa.RowMapping]
) -> tuple[tuple[str, str], ...]:
    filters = {k: v for k, v in selection.to_params().items() if k != "columns"}
    lines = [
        ("creator", f"Shortlist {code_version()}"),
        ("method", REFERENCE),
        ("selection", " ".join(f"{k}={v}" for k, v in filters.items()) or "all candidates"),
    ]
    for number, run in enumerate(runs, 1):
        suffix = f"_{number}" if len(runs) > 1 else ""
        lines.append((f"run{suffix}", _describe_run(run)))
        lines.append((f"code{suffix}", _describe_codes(connection, run["name"])))
        for key, query in (("ranking", _RANKING), ("matched", _MATCHED)):
            described = connection.scalars(sa.text(query), {"run": run["name"]}).all()
            lines.append((f"{key}{suffix}", "; ".join(described) or "none"))
    return tuple(lines)


_RANKING = """
    SELECT 'by ' || ranking || coalesce(
        ', against ' || round(background_livetime::numeric, 1) || ' s of ' || background || 's',
        ', with no background')
    FROM public.rankings WHERE run = :run AND selection = 'all'
"""
_MATCHED = """
    SELECT c.name || ' (' || left(c.checksum, 19) || ') within ' || m.time_window || ' s'
        || coalesce(', ' || m.max_separation || ' deg', '')
        || coalesce(', credible level ' || m.max_level, '')
    FROM public.crossmatches m JOIN public.catalogs c ON c.name = m.catalog
    WHERE m.run = :run ORDER BY c.name
"""


def codes_of(connection: sa.Connection, run: str) -> list[dict[str, str | None]]:
    """Each version in a run, with its science digest and its role: "searched" or "ranked"."""
    query = """
        SELECT 'searched' AS role, code_version, science_digest FROM public.passes WHERE run = :run
        UNION SELECT 'ranked', code_version, science_digest FROM public.rankings WHERE run = :run
        ORDER BY 1 DESC, 2, 3"""
    return [dict(row) for row in connection.execute(sa.text(query), {"run": run}).mappings()]


def _describe_codes(connection: sa.Connection, run: str) -> str:
    described = (
        f"{code['role']} by {describe_code(str(code['code_version']), code['science_digest'])}"
        for code in codes_of(connection, run)
    )
    return "; ".join(described) or "none"


def _describe_run(run: sa.RowMapping) -> str:
    config = hashlib.sha256(json.dumps(run["config"], sort_keys=True).encode()).hexdigest()
    return (
        f"{run['name']}{' (mock data)' if run['mock'] else ''}, {run['state']}, "
        f"live time {run['livetime']:.1f} s, Shortlist {run['code_version']}, seed {run['seed']}, "
        f"bank {run['bank_digest'][:16]}, configuration {config[:16]}"
    )
