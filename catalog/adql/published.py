"""The tables that a query can name: the public views, each release, and TAP_SCHEMA."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache, partial
from itertools import count
from typing import Any

import sqlalchemy as sa

from shortlist.catalog.adql.model import Cells, Field, NamedTable
from shortlist.catalog.adql.tap_schema import schema_tables
from shortlist.catalog.db.database import readonly_engine
from shortlist.catalog.db.views import all_views
from shortlist.catalog.export.document import MOCK_NOTICE
from shortlist.catalog.query.spreadsheet import spreadsheet_text
from shortlist.catalog.releases.archives import list_releases, open_release

SCHEMAS = {
    "shortlist": "The catalog as it stands now",
    "release": "The candidates of each release, as they were frozen",
    "TAP_SCHEMA": "The tables of this service, and their columns",
}
LARGEST_RELEASE = 100_000  # candidates; a query reads the archive's whole table


def published_tables() -> list[NamedTable]:
    tables = [*_views(), *_releases()]
    return [*tables, *schema_tables(SCHEMAS, tables)]


@cache
def _views() -> list[NamedTable]:
    """Without their packed columns, which only Shortlist can read."""
    tables = []
    for view in all_views().values():
        columns = [column for column in view.columns if column.type != "bytes"]
        as_text = [f'"{c.name}"::text' if c.type == "json" else f'"{c.name}"' for c in columns]
        listed = ", ".join(as_text) if any(c.type == "json" for c in columns) else "*"
        query = f"SELECT {listed} FROM public.{view.name}"
        fields = tuple(map(Field.of, columns))
        tables.append(NamedTable("shortlist", view.name, view.description, fields, query))
    return tables


def _releases() -> Iterator[NamedTable]:
    """The oldest come first, so that a new release never changes another's name."""
    with readonly_engine().connect() as connection:
        releases = list_releases(connection)[::-1]
    taken = set()
    for release in releases:
        stem = re.sub(r"\W", "_", f"{release['name']}_v{release['version']}").lower()
        stem = stem if stem[0].isalpha() else f"r{stem}"
        name = next(n for k in count(1) if (n := f"{stem}_{k}" if k > 1 else stem) not in taken)
        taken.add(name)
        if release["candidates"] <= LARGEST_RELEASE:
            notice = f" {MOCK_NOTICE}." if release["mock"] else ""
            about = f"{release['name']}, version {release['version']}, of the run {release['run']}."
            fields = _release_fields(release)
            read = partial(_release_columns, release, fields)
            yield NamedTable(
                "release", name, about + notice, fields, None, read, release["candidates"]
            )


@contextmanager
def _csv_file(release: sa.RowMapping, name: str) -> Iterator[Any]:
    with (
        readonly_engine().connect() as connection,
        open_release(connection, release) as archive,
        archive.open(f"{release['name']}-{release['version']}/{name}") as file,
    ):
        yield io.TextIOWrapper(file, "utf-8", newline="")


@lru_cache(maxsize=1000)
def _release_fields(release: sa.RowMapping) -> tuple[Field, ...]:
    with _csv_file(release, "columns.csv") as file:
        return tuple(
            Field(c["name"], c["type"], c["description"], c["unit"] or None, c["ucd"] or None)
            for c in csv.DictReader(file)
            if c["table"] == "candidates"
        )


def _release_columns(
    release: sa.RowMapping, fields: Sequence[Field], places: Sequence[int]
) -> list[Cells]:
    with _csv_file(release, "candidates.csv") as file:
        lines = csv.reader(file)
        headings = next(lines)
        wanted = [headings.index(fields[place].name) for place in places]
        rows = [[line[k] for k in wanted] for line in lines]
    return [[_unguarded(row[k]) or None for row in rows] for k in range(len(wanted))]


def _unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from taking it for a formula."""
    return cell[1:] if cell[:1] == "'" and spreadsheet_text(cell[1:]) == cell else cell
