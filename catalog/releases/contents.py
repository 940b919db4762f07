"""The files in a release."""

import io
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import PurePosixPath
from typing import Any

import sqlalchemy as sa

from shortlist.catalog.db import blobs
from shortlist.catalog.db.columns import Column, View
from shortlist.catalog.db.views import view
from shortlist.catalog.export import FORMATS, export
from shortlist.catalog.export.delimited import write_csv
from shortlist.catalog.export.document import (
    MOCK_NOTICE,
    Document,
    Row,
    batches,
    codes_of,
    provenance,
    runs_of,
)
from shortlist.catalog.export.tables import stream_rows
from shortlist.catalog.export.views import export_labels
from shortlist.catalog.query import queries
from shortlist.catalog.query.selection import Selection
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.times import met_to_iso, met_to_mjd
from shortlist.search.localize.healpix import from_uniq, gbm_fits
from shortlist.search.records import Localisation

LAYOUT = 1  # of the archive; it rises when a file changes its meaning
SKYMAP_FORMS = ("gbm", "multiorder", "none")

File = tuple[str, Iterable[bytes]]

_ABOUT_SKYMAPS = {
    "gbm": "HEALPix at nside 128, in the layout of GBM's own maps",
    "multiorder": "multi-order HEALPix (NUNIQ), as ligo.skymap reads it",
}
_ABOUT_COLUMNS = tuple(
    Column(name, "text", "") for name in ("table", "name", "type", "unit", "ucd", "description")
)


@dataclass(frozen=True)
class ReleaseRequest:
    """What to freeze. The selection names one run's candidates."""

    name: str
    version: str
    selection: Selection
    description: str | None = None
    skymaps: str = "gbm"


def release_files(connection: sa.Connection, plan: ReleaseRequest, count: int) -> Iterator[File]:
    """Each file's path and pieces. Take a file's pieces before asking for the next file."""
    selection = replace(plan.selection, columns=None)
    runs = view("runs").table
    run = connection.execute(sa.select(runs).where(runs.c.name == selection.run)).mappings().one()
    formats = {key: form for key, form in FORMATS.items() if count <= (form.max_rows or count)}
    facts = provenance(connection, selection, runs_of(connection, selection))
    suffixes = [form.suffix for form in formats.values()]
    yield "README.md", [_readme(plan, count, run["mock"], suffixes, facts).encode()]
    yield "release.json", [_record(connection, plan, count, run)]
    yield "config.toml", [_toml(run["config"]).encode()]
    title = f"{plan.name}, version {plan.version}"
    for key, form in formats.items():
        # The printed table has the chosen columns, and the others have all.
        chosen, columns = (plan.selection, None) if form.is_printed else (selection, "all")
        yield f"candidates{form.suffix}", export(connection, chosen, key, columns, title)
    yield "matches.csv", _csv(view("matches").columns, _matches(connection, selection))
    yield "labels.csv", export_labels(connection, selection.run, "csv")
    yield "inputs.csv", _csv(view("inputs").columns[1:], _inputs(connection, run["name"]))
    bounds = tuple(view("coverage").by_name[name] for name in ("start", "stop"))
    yield "livetime.csv", _csv(bounds, _live_time(connection, run["name"]))
    described = [view("candidates"), view("matches"), view("labels"), view("inputs")]
    described.append(replace(view("coverage"), name="livetime", columns=bounds))
    yield "columns.csv", _csv(_ABOUT_COLUMNS, _describe(described))
    if plan.skymaps != "none":
        yield from _skymaps(connection, selection, plan.skymaps, run["mock"])


def _csv(columns: tuple[Column, ...], rows: Iterable[Row]) -> Iterator[bytes]:
    return write_csv(Document("", "", columns, rows))


def _describe(tables: list[View]) -> Iterator[Row]:
    for table in tables:
        for c in table.columns[1:] if table.name == "inputs" else table.columns:
            yield table.name, c.name, c.type, c.unit, c.ucd, c.description


def _matches(connection: sa.Connection, selection: Selection) -> Iterator[Row]:
    matches = view("matches").table
    chosen = queries.statement(selection, ["met"]).order_by(None)
    query = sa.select(matches).where(matches.c.run == selection.run, matches.c.met.in_(chosen))
    return stream_rows(connection, query.order_by("met", "catalog", "event"))


def _inputs(connection: sa.Connection, run: str) -> Iterator[Row]:
    """A local file goes by its name and checksum: its folder is nobody else's business."""
    inputs = view("inputs").table
    query = sa.select(inputs).where(inputs.c.run == run).order_by("segment", "location", "content")
    for _, segment, location, *rest in stream_rows(connection, query):
        if not location.startswith(("http://", "https://")):
            path, location = location, PurePosixPath(location).name
            rest = [v.replace(path, location) if isinstance(v, str) else v for v in rest]
        yield segment, location, *rest


def _live_time(connection: sa.Connection, run: str) -> Iterator[Row]:
    coverage = view("coverage").table
    query = sa.select(coverage.c.start, coverage.c.stop).where(coverage.c.run == run)
    # A mission has millions of pieces, most of which touch the next.
    pieces = batches(stream_rows(connection, query.order_by("start")))
    return iter(Intervals(pair for batch in pieces for pair in Intervals(batch)))


def _record(
    connection: sa.Connection, plan: ReleaseRequest, count: int, run: sa.RowMapping
) -> bytes:
    def rows(query: str) -> list[dict[str, Any]]:
        found = connection.execute(sa.text(query), {"run": run["name"]})
        return [dict(row) for row in found.mappings()]

    private = ("source", "created", "updated")
    record = {
        "layout": LAYOUT,
        "name": plan.name,
        "version": plan.version,
        "description": plan.description,
        "mock": run["mock"],
        "candidates": count,
        "selection": plan.selection.to_params(),
        "skymaps": plan.skymaps,
        "run": {key: value for key, value in run.items() if key not in private},
        "code": codes_of(connection, run["name"]),
        "rankings": rows("SELECT * FROM public.rankings WHERE run = :run ORDER BY selection"),
        "catalogs": rows(
            "SELECT name, kind, events, checksum, time_window, max_separation, max_level "
            "FROM public.catalogs JOIN public.crossmatches ON catalog = name "
            "WHERE run = :run ORDER BY name"
        ),
    }
    return (json.dumps(record, indent=1, sort_keys=True) + "\n").encode()


def _toml(config: dict[str, dict[str, Any]]) -> str:
    """The settings are numbers, text and lists, which JSON and TOML write alike."""
    tables = (
        f"[{table}]\n"
        + "".join(f"{k} = {json.dumps(v)}\n" for k, v in sorted(values.items()) if v is not None)
        for table, values in sorted(config.items())
    )
    return "\n".join(tables)


def _skymaps(
    connection: sa.Connection, selection: Selection, form: str, mock: bool
) -> Iterator[File]:
    details = view("details").table
    chosen = queries.statement(selection, ["met"]).order_by(None)
    query = sa.select(details.c.name, details.c.met, details.c.data).where(
        details.c.run == selection.run, details.c.met.in_(chosen)
    )
    write = gbm_fits if form == "gbm" else _multiorder_fits
    with connection.execute(query.order_by("met").execution_options(yield_per=50)) as rows:
        for name, met, blob in rows:
            if localisation := blobs.unpack(blob).localisation:
                yield f"skymaps/{name}.fits", [write(localisation, met, name, mock)]


def _multiorder_fits(localisation: Localisation, met: float, name: str, mock: bool) -> bytes:
    from astropy.io import fits

    skymap = localisation.skymap
    table = fits.BinTableHDU.from_columns(
        [
            fits.Column("UNIQ", "K", array=skymap.uniq),
            fits.Column("PROBDENSITY", "D", unit="sr-1", array=skymap.density),
        ]
    )
    table.header.update(PIXTYPE="HEALPIX", ORDERING="NUNIQ", COORDSYS="C", INDXSCHM="EXPLICIT")
    table.header.update(MOCORDER=int(from_uniq(skymap.uniq)[0].max()), OBJECT=name, MOCK=mock)
    table.header.update({"TRIGTIME": met, "DATE-OBS": met_to_iso(met), "MJD-OBS": met_to_mjd(met)})
    file = io.BytesIO()
    table.writeto(file)
    return file.getvalue()


def _readme(
    plan: ReleaseRequest,
    count: int,
    mock: bool,
    suffixes: list[str],
    facts: tuple[tuple[str, str], ...],
) -> str:
    files = {
        "candidates.*": f"The catalog, as {', '.join(suffixes)}",
        "matches.csv": "The candidates' matches with other catalogs",
        "labels.csv": "Every judgement of the run's candidates, rejections too, as it then stood",
        "livetime.csv": "The intervals that were searched, in MET",
        "inputs.csv": "The GBM files that were read, with their checksums",
        "columns.csv": "Each column of those tables, with its unit and meaning",
        "config.toml": "The run's configuration, which `shortlist search --config` reads",
        "release.json": "The selection, the run's seed and excluded intervals, and its ranking",
    }
    if plan.skymaps != "none":
        files["skymaps/"] = f"A map for each candidate that has one: {_ABOUT_SKYMAPS[plan.skymaps]}"
    files["SHA256SUMS"] = "Checksums: `sha256sum --check SHA256SUMS`"
    paragraphs = [
        f"# {plan.name}, version {plan.version}",
        f"**{MOCK_NOTICE}.**" if mock else None,
        plan.description,
        f"Candidates from a Shortlist search of Fermi/GBM time-tagged events: {count}.\n"
        "Angles are degrees (J2000). MET counts SI seconds from 2001-01-01 00:00:00 UTC.\n"
        "An empty cell is unknown. Where `far_is_limit` is true, the false-alarm rate is an upper "
        "limit.",
        "## Files",
        "| File | Contents |\n| --- | --- |\n"
        + "\n".join(f"| `{name}` | {about} |" for name, about in files.items()),
        "## Provenance",
        "\n".join(f"- {key}: {value}" for key, value in facts),
    ]
    return "\n\n".join(filter(None, paragraphs)) + "\n"
