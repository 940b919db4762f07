"""A selection as a file in any format."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import sqlalchemy as sa

from shortlist.catalog.db.columns import Column
from shortlist.catalog.db.views.catalog_views import COUNTERPARTS
from shortlist.catalog.db.views.trigger_views import CANDIDATES
from shortlist.catalog.export.delimited import write_csv, write_ecsv
from shortlist.catalog.export.document import (
    LIMIT_FLAGS,
    MOCK_NOTICE,
    Document,
    Row,
    provenance,
    runs_of,
)
from shortlist.catalog.export.fits import write_fits
from shortlist.catalog.export.latex import write_aastex, write_latex
from shortlist.catalog.export.mrt import write_mrt
from shortlist.catalog.export.votable import write_votable
from shortlist.catalog.query import queries
from shortlist.catalog.query.selection import DEFAULT_SORT, PRESETS, Selection
from shortlist.search.errors import ShortlistError


@dataclass(frozen=True)
class Format:
    label: str
    suffix: str
    content_type: str
    write: Callable[[Document], Iterator[bytes]]
    max_rows: int | None = None  # for a format that is built in memory
    is_printed: bool = False


FORMATS = {
    "csv": Format("CSV", ".csv", "text/csv; charset=utf-8", write_csv),
    "ecsv": Format("ECSV", ".ecsv", "text/plain; charset=utf-8", write_ecsv),
    "fits": Format("FITS", ".fits", "application/fits", write_fits, 200_000),
    "votable": Format("VOTable", ".vot", "application/x-votable+xml", write_votable),
    "mrt": Format("AAS MRT", ".mrt", "text/plain; charset=utf-8", write_mrt, 50_000),
    "latex": Format("LaTeX", ".tex", "application/x-tex", write_latex, 10_000, True),
    "aastex": Format("AASTeX", ".aastex.tex", "application/x-tex", write_aastex, 10_000, True),
}

# The results table of Perera et al. (2025): GBM's values beside the search's.
PAPER_COLUMNS = (
    *("gbm_trigger", "time_utc", "gbm_t90", "gbm_snr", "gbm_ra", "gbm_dec", "duration", "snr"),
    *("ra", "dec", "epeak", "bayes_earth", "bayes_sun", "also_seen_by"),
)
PUBLISH_COLUMNS = (
    *("name", "time_utc", "snr", "far_per_year", "p_astro", "p_short", "label"),
    *("ra", "dec", "area90", "duration", "t90", "t90_error"),
    *(name + end for name in ("epeak", "alpha", "fluence") for end in ("", "_low", "_high")),
    *("total_fluence", "total_fluence_error", "gbm_trigger", "also_seen_by"),
)
COLUMN_SETS = {"paper": PAPER_COLUMNS, "publish": PUBLISH_COLUMNS}
_ABOUT_PUBLISHED = (
    "Errors hold 68%. Duration is the length of the search's best box, in which Epeak and alpha "
    "are fitted. The fluence covers 10-1000 keV. Positions are J2000, and their areas include the "
    "systematic error."
)
_TOO_WIDE_TO_PRINT = ("met", "known", "mock")
_PUBLISHED_ONLY_IN_FILES = ("label", "fluence", "fluence_low", "fluence_high")


def export(
    connection: sa.Connection,
    selection: Selection,
    format: str,
    columns: Sequence[str] | str | None = None,
    title: str | None = None,
) -> Iterator[bytes]:
    """The file, in pieces. ``columns`` are names or one of ``COLUMN_SETS``; None: the selection's.

    A bad request is refused by this call, before any piece. The connection must stay open until
    the last piece has been taken.
    """
    chosen = format_named(format)
    runs = runs_of(connection, selection)
    require_room(chosen, lambda: queries.count(connection, selection))
    mock = any(run["mock"] for run in runs)
    if selection.preset == "publish" and selection.view == CANDIDATES:
        columns = columns or (None if selection.columns else "publish")
        selection = replace(selection, sort="met") if selection.sort == DEFAULT_SORT else selection
    notes = caveats(connection, selection, runs)
    output = _columns(selection, _names(selection, format, columns, mock, len(runs)))
    title = title or f"Shortlist {selection.view.name}" + (
        f" of run {selection.run}" if selection.run else ""
    )
    return chosen.write(
        Document(
            name=selection.view.name,
            title=f"{title} ({MOCK_NOTICE})" if mock else title,
            columns=output,
            rows=stream_rows(connection, _statement(selection, output)),
            mock=mock,
            provenance=provenance(connection, selection, runs)
            + ((("note", " ".join(notes)),) if notes else ()),
            notes=(*notes, *([_ABOUT_PUBLISHED] if columns == "publish" else [])),
        )
    )


def caveats(
    connection: sa.Connection, selection: Selection, runs: list[sa.RowMapping] | None = None
) -> list[str]:
    """What a reader of a preset's table must know, in sentences."""
    if selection.preset == "paper":
        return [f"The paper's cut: {PRESETS['paper'].description}."]
    if selection.preset != "publish":
        return []
    notes = [f"{PRESETS['publish'].description}."]
    scope = Selection(run=selection.run, mock=selection.mock)
    table = CANDIDATES.table
    unranked = sa.select(table.c.run).where(*queries.conditions(scope), table.c.p_short.is_(None))
    if names := connection.scalars(unranked.distinct().order_by("run").limit(5)).all():
        notes.append(
            f"Only reviewed bursts can appear from {', '.join(names)}, where p_short is unknown: "
            "shortlist timeslides and shortlist rank give it."
        )
    if len(runs_of(connection, selection) if runs is None else runs) > 1:
        notes.append("A burst that several runs found has a row for each.")
    return notes


def format_named(name: str) -> Format:
    if name not in FORMATS:
        raise ShortlistError(f"There is no format {name!r}. Choose from {', '.join(FORMATS)}.")
    return FORMATS[name]


def require_room(chosen: Format, count_rows: Callable[[], int]) -> None:
    """Refuse more rows than a format that is built in memory may hold."""
    if chosen.max_rows and (total := count_rows()) > chosen.max_rows:
        raise ShortlistError(
            f"{chosen.label} holds at most {chosen.max_rows:,} rows here, and the selection has "
            f"{total:,}. Narrow it, or choose CSV, ECSV or VOTable."
        )


def stream_rows(connection: sa.Connection, query: sa.Select) -> Iterator[Row]:
    """The rows through a cursor on the server, so that memory stays flat."""
    with connection.execute(query.execution_options(yield_per=2000)) as result:
        yield from map(tuple, result)


def _names(
    selection: Selection, format: str, asked: Sequence[str] | str | None, mock: bool, runs: int
) -> list[str]:
    if isinstance(asked, str):
        named = ["run"] if asked == "publish" and runs > 1 else []
        spared = _PUBLISHED_ONLY_IN_FILES * (asked == "publish" and FORMATS[format].is_printed)
        listed = COLUMN_SETS.get(asked) or asked.replace(",", " ").split()
        asked = [*named, *(name for name in listed if name not in spared)]
    if asked is not None and list(asked) == ["all"]:
        selection, asked = replace(selection, columns=("all",)), None
    names = list(asked or (column.name for column in selection.output))
    if FORMATS[format].is_printed and not asked and not selection.columns:
        names = [n for n in names if n not in _TOO_WIDE_TO_PRINT and (n != "run" or runs > 1)]
    # Without its flag, an upper limit would pass for a measured rate.
    for rate, flag in LIMIT_FLAGS.items():
        if rate in names and flag not in names and flag in selection.view.names:
            names.insert(names.index(rate) + 1, flag)
    if mock and format == "csv":
        names.append("mock")  # CSV has no other place to say so
    return list(dict.fromkeys(names))


def _columns(selection: Selection, names: list[str]) -> tuple[Column, ...]:
    known = selection.view.by_name
    if selection.view == CANDIDATES:
        known = COUNTERPARTS.by_name | known
    if unknown := [name for name in names if name not in known]:
        raise ShortlistError(
            f"The {selection.view.name} have no column {unknown[0][:40]!r}. "
            "docs/columns.md lists the columns."
        )
    return tuple(known[name] for name in names)


def _statement(selection: Selection, columns: tuple[Column, ...]) -> sa.Select:
    table, others = selection.view.table, COUNTERPARTS.table
    query = queries.statement(selection).with_only_columns(
        *((table if column.name in table.c else others).c[column.name] for column in columns)
    )
    if all(column.name in table.c for column in columns):
        return query
    same = (others.c.run == table.c.run) & (others.c.met == table.c.met)
    return query.select_from(table.outerjoin(others, same))
