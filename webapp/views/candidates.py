"""The list of candidates or triggers, and its downloads."""

from collections.abc import Iterator
from contextlib import ExitStack
from typing import Any

import sqlalchemy as sa
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.views.decorators.http import require_safe

from shortlist.catalog.db.columns import GROUPS, Column
from shortlist.catalog.db.columns.trigger_columns import FATE
from shortlist.catalog.export import COLUMN_SETS, FORMATS, caveats, export
from shortlist.catalog.export.views import export_labels
from shortlist.catalog.query import queries
from shortlist.catalog.query.browse.runs import mock_flags
from shortlist.catalog.query.queries import PRESETS, Selection, SelectionError
from shortlist.webapp.presentation import links, tables
from shortlist.webapp.presentation.filter_form import as_written, filter_form
from shortlist.webapp.views import errors
from shortlist.webapp.views.common import Turnstile, reading
from shortlist.webapp.views.downloads import table_download
from shortlist.webapp.views.listing import Paging, read_listing

SHOWN = {
    "candidates": "name run snr p_astro far_per_year class label duration epeak ra dec gbm_trigger",
    "triggers": "name run kind vetoed_by main_detector clustered_into time_utc snr duration epeak",
}
LARGEST_FIRST = (
    *("snr", "p_astro", "score", "log_bayes", "short_p_astro", "flux", "fluence"),
    *("p_short", "p_long", "p_galactic", "p_solar", "p_terrestrial", "p_other"),
)
LARGE_EXPORT = 20_000  # rows

_large_exports = Turnstile(places=2)


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    with reading() as connection:
        runs = mock_flags(connection)
        if not runs and not request.GET:
            return render(request, "empty.html")
        try:
            selection, paging = read_listing(connection, request.GET)
        except SelectionError as error:
            written = as_written(request.GET)
            kept = {k: v for k, v in written.items() if k not in error.errors}
            context = _controls(written, kept, error.errors, runs) | {"has_errors": True}
            return render(request, "candidates.html", context)
        total = queries.count(connection, selection)
        paging = Paging(min(paging.number, paging.last(total)), paging.size)
        every_column = selection.view.columns
        rows = queries.page(connection, selection, paging.number, paging.size, every_column, total)
        notes = caveats(connection, selection)

    state = selection.to_params()
    state |= {name: request.GET[name] for name in ("page_size", "frame") if name in request.GET}
    columns = _shown_columns(selection)
    headings = [_sortable(column, selection, state) for column in columns]
    mock_runs = [run for run, mock in runs.items() if mock and selection.run in (None, run)]
    context = _controls(selection.resolved().to_params(), state, {}, runs) | {
        "total": total,
        "caveats": notes,
        "review": selection.view.name == "candidates"
        and links.address("review", **selection.to_params() | {"columns": ""}),
        "table": tables.table(selection.view.name, columns, rows, headings=headings),
        "mock_runs": mock_runs if selection.mock is not False else [],
        "pages": _pages(state, paging, total),
        "downloads": _downloads(selection, total),
        "column_groups": _column_groups(selection, columns),
        "beside_columns": {"frame": ""} | {k: v for k, v in state.items() if k != "columns"},
        "has_figures": total > 0,
    }
    return render(request, "candidates.html", context)


def _controls(
    values: dict[str, str], state: dict[str, str], wrong: dict[str, str], runs: dict[str, bool]
) -> dict[str, Any]:
    """The presets and the filter form, which are shown even when a filter is wrong."""
    is_triggers = state.get("view") == "triggers"
    scope = {name: state.get(name) for name in ("run", "mock", "frame")}
    filters = set(state) - {*scope, "sort", "columns", "page_size"}
    presets = [("All candidates", "", links.address("candidates", **scope), not filters)]
    presets += [
        (
            preset.label,
            preset.description,
            links.address("candidates", **scope, preset=name),
            state.get("preset") == name,
        )
        for name, preset in PRESETS.items()
    ]
    vetoed = links.address("candidates", **scope, view="triggers", kind="search", vetoed_by="any")
    is_vetoed = state.get("vetoed_by", "none") != "none"
    presets.append(("Vetoed triggers", "What the vetoes removed", vetoed, is_vetoed))
    carried = ("view", "sort", "columns", "page_size", "frame")
    return {
        "noun": "trigger" if is_triggers else "candidate",
        "presets": presets,
        "form": filter_form(values, wrong, runs),
        "beside_filters": {name: state.get(name, "") for name in carried},
    }


def _shown_columns(selection: Selection) -> list[Column]:
    """The name always comes first: it is the way to a row's page."""
    names = SHOWN[selection.view.name].split()
    if selection.columns:
        names = [column.name for column in selection.output]
    else:
        names.append(selection.sort.removeprefix("-"))
    return [selection.view.by_name[name] for name in dict.fromkeys(["name", *names])]


def _sortable(column: Column, selection: Selection, state: dict[str, str]) -> tables.TableHeading:
    def address(sort: str) -> str:
        return links.address("candidates", **state | {"sort": sort}) + "#results"

    return tables.sortable(column, selection.sort, address, column.name in LARGEST_FIRST)


def _pages(state: dict[str, str], paging: Paging, total: int) -> dict[str, Any]:
    last = paging.last(total)
    targets = {"first": 1, "previous": paging.number - 1, "next": paging.number + 1, "last": last}
    urls = {
        name: links.address("candidates", **state, page=number)
        for name, number in targets.items()
        if 1 <= number <= last and number != paging.number
    }
    return {"number": paging.number, "count": last, **urls}


def _downloads(selection: Selection, total: int) -> list[tuple[str, str | None]]:
    """Each format's label, and its address unless the selection is too long for it."""
    state = selection.to_params()
    offered: list[tuple[str, str | None]] = []
    for name, form in FORMATS.items():
        if form.max_rows is not None and total > form.max_rows:
            offered.append((f"{form.label}: up to {form.max_rows:,} rows", None))
            continue
        offered.append((form.label, links.address("export", name, **state)))
        if (
            name == "latex"
            and selection.view.name == "candidates"
            and selection.preset != "publish"
        ):
            url = links.address("export", name, **state | {"columns": "paper"})
            offered.append((f"{form.label}, the paper's columns", url))
    return [*offered, ("JSON, by page", links.address("api_candidates", **state))]


def _column_groups(selection: Selection, shown: list[Column]) -> dict[str, list[Any]]:
    groups = GROUPS | ({"Fate": FATE} if selection.view.name == "triggers" else {})
    return {
        title: [(column, column in shown) for column in columns]
        for title, columns in groups.items()
    }


@require_safe
def download(request: HttpRequest, form: str) -> HttpResponseBase:
    if form not in FORMATS:
        raise Http404(f"The formats are {', '.join(FORMATS)}.")
    parameters = request.GET.copy()
    preset = parameters.pop("columns")[0] if parameters.get("columns") in COLUMN_SETS else None

    def produce(connection: sa.Connection, stack: ExitStack) -> Iterator[bytes]:
        if queries.count(connection, selection) > LARGE_EXPORT:
            stack.enter_context(_large_exports)
        return export(connection, selection, form, preset)

    try:
        with reading() as connection:
            selection, _ = read_listing(connection, parameters)
    except SelectionError as error:
        return errors.problem(request, 400, "This cannot be exported", str(error))
    name = "_".join(filter(None, ["shortlist", selection.run, selection.view.name]))
    return table_download(request, produce, form, name)


@require_safe
def download_labels(request: HttpRequest, form: str) -> HttpResponseBase:
    if form not in FORMATS:
        raise Http404(f"The formats are {', '.join(FORMATS)}.")
    run = request.GET.get("run", "").replace("\0", "") or None
    return table_download(request, lambda c, _: export_labels(c, run, form), form, "labels")
