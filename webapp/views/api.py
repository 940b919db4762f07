"""Candidates as JSON, the IVOA Simple Cone Search, and the page that describes both."""

import math
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.shortcuts import render
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_safe

from shortlist.catalog.db.columns import Column
from shortlist.catalog.db.columns.trigger_columns import MAIN
from shortlist.catalog.query import queries
from shortlist.catalog.query.queries import FILTERS, SelectionError
from shortlist.webapp.presentation import links, tables
from shortlist.webapp.views import cone_replies
from shortlist.webapp.views.common import number, reading
from shortlist.webapp.views.listing import LARGEST_PAGE, Paging, read_listing

PAGE_SIZE = 100
MOST_CONE_ROWS = 10_000
# What a link to a row needs; and `mock`, which no choice of columns may hide.
KEY = ("run", "name", "met", "mock", "kind", "pass_index", "is_candidate")
VERBOSITIES = {
    "1": ("run", "name", "ra", "dec", "mock"),
    "2": tuple(column.name for column in MAIN),
    "3": ("all",),
}
_CONE_NAMES = {"ra": "RA", "dec": "DEC", "radius": "SR"}


def plain(row: Mapping[str, Any]) -> dict[str, Any]:
    """A row in the types that JSON has. Times are ISO 8601 in UTC."""

    def convert(value: Any) -> Any:
        if isinstance(value, datetime):
            return value.astimezone(UTC).isoformat("T", "microseconds").replace("+00:00", "Z")
        return None if isinstance(value, float) and not math.isfinite(value) else value

    return {name: convert(value) for name, value in row.items()}


def units(columns: Iterable[Column]) -> dict[str, str]:
    return {column.name: column.unit for column in columns if column.unit}


def page_keys(
    request: HttpRequest, route: str, state: Mapping[str, str], paging: Paging, total: int
) -> dict[str, Any]:
    """Where a page of ``total`` rows stands. Its neighbours' addresses keep the ``state``."""

    def neighbour(page_number: int) -> str | None:
        if not 1 <= page_number <= paging.last(total):
            return None
        address = links.address(route, **{**state, "page": page_number})
        return request.build_absolute_uri(address)

    return {
        "count": total,
        "page": paging.number,
        "pages": paging.last(total),
        "next": neighbour(paging.number + 1),
        "previous": neighbour(paging.number - 1),
    }


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    columns = (Column("name", "text", "", label="Parameter"), Column("description", "text", ""))
    rows = [
        {"name": item.name, "description": f"{item.help}{f' ({item.unit})' if item.unit else ''}"}
        for item in FILTERS
    ]
    for row, item in zip(rows, FILTERS, strict=True):
        if item.choices and item.name != "columns":
            row["description"] += f": {', '.join(item.choices)}"
    context = {
        "site": request.build_absolute_uri("/").rstrip("/"),
        "filters": tables.table("Filters", columns, rows, linked={}),
        "page_size": PAGE_SIZE,
        "largest_page": LARGEST_PAGE,
        "most_cone_rows": MOST_CONE_ROWS,
    }
    return render(request, "api.html", context)


@require_safe
@gzip_page
def candidates(request: HttpRequest) -> HttpResponse:
    with reading() as connection:
        try:
            selection, paging = read_listing(connection, request.GET, PAGE_SIZE)
        except SelectionError as error:
            return JsonResponse({"error": str(error), "errors": error.errors}, status=400)
        names = [*(column.name for column in selection.output), "mock"]
        key = [name for name in KEY if name in selection.view.names]
        total = queries.count(connection, selection)
        rows = queries.page(connection, selection, paging.number, paging.size, names + key, total)

    site = request.build_absolute_uri("/").rstrip("/")
    state = selection.to_params() | {"page": "", "page_size": str(paging.size)}
    content = page_keys(request, "api_candidates", state, paging, total) | {
        "units": units(selection.output),
        "results": [
            plain({name: row[name] for name in names}) | {"url": site + links.page_of(row)}
            for row in rows
        ],
    }
    return JsonResponse(content)


@require_safe
@gzip_page
def cone(request: HttpRequest) -> HttpResponse:
    """The protocol reports a mistake in the document, with status 200."""
    with reading() as connection:
        try:
            parameters, most = _cone_parameters(request.GET)
            selection, _ = read_listing(connection, parameters)
        except SelectionError as error:
            faults = (
                f"{_CONE_NAMES.get(name, name)}: {text}" for name, text in error.errors.items()
            )
            return HttpResponse(
                cone_replies.error(" ".join(faults)), content_type=cone_replies.TYPE
            )
        rows = queries.page(connection, selection, 1, most + 1)
    content = cone_replies.results(selection.output, rows[:most], overflow=len(rows) > most)
    return HttpResponse(content, content_type=cone_replies.TYPE)


def _cone_parameters(given: QueryDict) -> tuple[QueryDict, int]:
    """The protocol's parameters, in any case, as the list's; and the most rows to return."""
    parameters = QueryDict(mutable=True)
    for name, values in given.lists():
        for value in values:
            parameters.appendlist("radius" if name.lower() == "sr" else name.lower(), value)
    missing = [name for name in _CONE_NAMES if not parameters.get(name, "").strip()]
    errors = dict.fromkeys(missing, "This is required, in decimal degrees.")
    verbosity = parameters.get("verb") or "2"
    if verbosity not in VERBOSITIES:
        errors["VERB"] = "Choose from 1, 2, 3."
    most = number(parameters.get("maxrec") or str(MOST_CONE_ROWS), 0)
    if most is None:
        errors["MAXREC"] = "Enter a whole number."
    if errors or most is None:
        raise SelectionError(errors)
    # The standard says to ignore what a service does not know.
    for name in set(parameters) - {item.name for item in FILTERS} | {"view"}:
        parameters.pop(name, None)
    parameters["columns"] = ",".join(VERBOSITIES[verbosity])
    return parameters, int(min(most, MOST_CONE_ROWS))
