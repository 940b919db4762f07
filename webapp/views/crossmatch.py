"""A run against an imported catalog: what was recovered, what was missed, and what is new."""

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

import sqlalchemy as sa
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.views.decorators.http import require_safe

from shortlist.catalog.crossmatch.reports import summary
from shortlist.catalog.crossmatch.tables import MATCH_TABLES, MatchFilter, match_statement
from shortlist.catalog.export import FORMATS
from shortlist.catalog.export.views import export_query
from shortlist.catalog.query.browse.runs import closest_catalog, mock_flags
from shortlist.catalog.query.imported import list_catalogs
from shortlist.search.errors import ShortlistError
from shortlist.webapp.presentation import links, tables
from shortlist.webapp.views.common import number, reading
from shortlist.webapp.views.downloads import table_download
from shortlist.webapp.views.own_list import list_form

MOST_ROWS = 500  # of each table on the page
TITLES = {"recovered": "Recovered events", "missed": "Missed events", "new": "New candidates"}
_STATE = ("q", "snr_min", *(f"{name}_sort" for name in MATCH_TABLES))


def require_pair(connection: sa.Connection, parameters: QueryDict) -> MatchFilter:
    """The run and the catalog that the address names, with its filters."""
    run, catalog = parameters.get("run", ""), parameters.get("catalog", "")
    catalogs = [row["name"] for row in list_catalogs(connection)]
    if run not in mock_flags(connection) or catalog not in catalogs:
        raise Http404("There is no such run or catalog.")
    return _filtered(MatchFilter(run, catalog), parameters)


def _filtered(pair: MatchFilter, parameters: QueryDict) -> MatchFilter:
    text = parameters.get("q", "").replace("\0", "").strip()[:200]
    return replace(pair, text=text, snr_min=number(parameters.get("snr_min")))


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    with reading() as connection:
        runs = mock_flags(connection)
        catalogs = [row["name"] for row in list_catalogs(connection)]
        context = list_form(runs)
        if runs and catalogs:
            run = request.GET.get("run") or min(runs, key=runs.__getitem__)  # a real one first
            closest = closest_catalog(connection, run) if run in runs else None
            catalog = request.GET.get("catalog") or closest or catalogs[0]
            context |= {"catalogs": catalogs, "run": run, "catalog": catalog}
            context |= {"bad_run": run not in runs, "bad_catalog": catalog not in catalogs}
            if run in runs and catalog in catalogs:
                chosen = _filtered(MatchFilter(run, catalog), request.GET)
                context |= _report(connection, chosen, request.GET) | {"mock": runs[run]}
    return render(request, "crossmatch.html", context)


def _report(connection: sa.Connection, chosen: MatchFilter, asked: QueryDict) -> dict[str, Any]:
    try:
        tally = summary(connection, chosen.run, chosen.catalog)
    except ShortlistError as error:  # a run that is still searching has not been matched yet
        return {"unmatched": str(error)}
    state = {"run": chosen.run, "catalog": chosen.catalog} | {k: asked.get(k, "") for k in _STATE}
    context = {name: _listed(connection, name, chosen, state) for name in MATCH_TABLES}
    return context | {
        "summary": tally,
        "is_filtered": bool(chosen.text) or chosen.snr_min is not None,
        "bad_snr": chosen.snr_min is None and bool(state["snr_min"].strip()),
        "most_rows": MOST_ROWS,
        "figures_url": f"/figures/crossmatch.json?{urlencode(state)}",
        "has_figures": bool(context["recovered"]["table"].rows),
    }


def _listed(
    connection: sa.Connection, name: str, chosen: MatchFilter, state: dict[str, str]
) -> dict[str, Any]:
    kind = MATCH_TABLES[name]
    sort = state[f"{name}_sort"] or kind.sort
    query = match_statement(name, chosen, sort).limit(MOST_ROWS + 1)
    rows = [dict(row) for row in connection.execute(query).mappings()]

    def address(new_sort: str) -> str:
        return links.address("crossmatch", **state | {f"{name}_sort": new_sort}) + f"#{name}"

    columns = tables.columns_of(kind.view.name, *kind.shown)
    headings = [
        tables.sortable(c, sort, address, "snr" in c.name or c.name == "p_astro") for c in columns
    ]
    linked = tables.TRIGGER_LINKS | ({"event": links.missed_event} if name == "missed" else {})
    return {
        "table": tables.table(TITLES[name], columns, rows[:MOST_ROWS], linked, headings),
        "is_cut": len(rows) > MOST_ROWS,
        "downloads": [
            (form.label, links.address("crossmatch_download", name, key, **state))
            for key, form in FORMATS.items()
        ],
    }


@require_safe
def download(request: HttpRequest, table: str, form: str) -> HttpResponseBase:
    if table not in MATCH_TABLES or form not in FORMATS:
        raise Http404("There is no such table or format.")

    def produce(connection: sa.Connection, stack: ExitStack) -> Iterator[bytes]:
        chosen, kind = require_pair(connection, request.GET), MATCH_TABLES[table]
        query = match_statement(table, chosen, request.GET.get(f"{table}_sort"))
        return export_query(
            connection,
            query.with_only_columns(*(kind.view.table.c[c.name] for c in kind.downloaded)),
            kind.downloaded,
            form,
            name=table,
            title=f"{TITLES[table]}: run {chosen.run} against {chosen.catalog}",
            mock=mock_flags(connection)[chosen.run],
        )

    return table_download(request, produce, form, table)
