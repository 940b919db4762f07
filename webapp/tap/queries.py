"""What a sync request and an async job share: their parameters, and running the query."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import wraps
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from shortlist.catalog.adql import NamedTable, answer, published_tables, uploaded_table
from shortlist.catalog.query.console import LONGEST_STATEMENT, Limits, QueryError
from shortlist.webapp.presentation import tap_results
from shortlist.webapp.views import errors

OFF = (
    "TAP is off, as the SQL console is. Both are off unless the site listens on loopback alone. "
    "Whoever runs the site can turn them on with SHORTLIST_SQL_CONSOLE=on."
)
_KNOWN = ("request", "version", "lang", "query", "format", "maxrec", "upload", "runid")
_LANGUAGES = ("adql", "adql-2.0", "adql-2.1")

View = Callable[..., HttpResponse]


def endpoint(*methods: str) -> Callable[[View], View]:
    """A view of the service. No cookie gives it any power, so it needs no CSRF token."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, **names: Any) -> HttpResponse:
            if not settings.SQL_CONSOLE:
                return errors.problem(request, 403, "TAP is off", OFF)
            try:
                return view(request, **names)
            except QueryError as error:
                return errors.problem(request, 400, "Bad query", str(error))

        allowed: View = csrf_exempt(require_http_methods(["GET", "HEAD", *methods])(guarded))
        return allowed

    return decorate


def given(request: HttpRequest) -> dict[str, str]:
    """Every parameter, by its name in lower case."""
    return {
        name.lower(): value for part in (request.GET, request.POST) for name, value in part.items()
    }


def query_parameters(request: HttpRequest) -> dict[str, str]:
    """Those that describe a query. The standard says to ignore all others."""
    every = given(request)
    if "responseformat" in every:
        every["format"] = every["responseformat"]
    parameters = {name: every[name] for name in _KNOWN if name in every}
    for name, value in parameters.items():
        if len(value) > (longest := LONGEST_STATEMENT if name == "query" else 200):
            raise QueryError(f"{name.upper()} may have at most {longest:,} characters.")
    return parameters


def media_type(parameters: Mapping[str, str]) -> str:
    name = parameters.get("format", "").lower().replace(" ", "") or "votable"
    if name not in tap_results.MEDIA_TYPES:
        raise QueryError(f"There is no format {name}. Choose votable, csv or tsv.")
    return tap_results.MEDIA_TYPES[name]


def run(
    parameters: Mapping[str, str],
    upload: bytes | None,
    limits: Limits,
    is_abandoned: Callable[[], bool] = bool,
) -> bytes:
    if parameters.get("lang", "adql").lower() not in _LANGUAGES:
        raise QueryError(f"There is no language {parameters['lang']}. Set LANG to ADQL.")
    if parameters.get("request", "doquery").lower() != "doquery":
        raise QueryError("REQUEST must be doQuery, or be left out.")
    if not (adql := parameters.get("query", "").strip()):
        raise QueryError("Give a QUERY, such as: SELECT TOP 10 * FROM candidates")
    form, asked = media_type(parameters), parameters.get("maxrec", "").strip()
    if asked and not (asked.isascii() and asked.isdigit()):
        raise QueryError("MAXREC must be a whole number.")
    assert limits.rows is not None
    rows = min(int(asked or limits.rows), limits.rows)
    tables: list[NamedTable] = published_tables()
    if upload is not None:
        tables.append(uploaded_table(parameters["upload"].partition(",")[0].strip(), upload))
    found = answer(adql, tables, replace(limits, rows=rows), is_abandoned)
    is_as_asked = bool(asked) and len(found.rows) == int(asked)
    if found.is_cut_short and not is_as_asked and not tap_results.is_votable(form):
        # Such a file could not say that it is cut short, and would pass for the whole.
        raise QueryError("The result is too large. Narrow it down, or ask for a VOTable.")
    return tap_results.result(
        replace(found, is_cut_short=found.is_cut_short or not rows), form, adql
    )
