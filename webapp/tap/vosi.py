"""What the service says of itself: its page, the VOSI documents and its examples."""

from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_safe
from sqlalchemy import text
from sqlalchemy.exc import SQLAlchemyError

from shortlist.catalog.adql import SCHEMAS, NamedTable, published_tables
from shortlist.catalog.adql.examples import EXAMPLES
from shortlist.catalog.adql.tap_schema import column_rows, link_rows
from shortlist.catalog.export.votable import fit_for_xml
from shortlist.search.errors import ShortlistError
from shortlist.webapp.tap import jobs, queries
from shortlist.webapp.views.common import reading

# The optional parts of ADQL that the service has, by their kind in TAPRegExt.
FEATURES = {
    "adqlgeo": "POINT CIRCLE CONTAINS INTERSECTS DISTANCE COORD1 COORD2 COORDSYS CENTROID AREA",
    "adql-string": "LOWER UPPER ILIKE",
    "adql-sets": "UNION EXCEPT INTERSECT",
    "adql-common-table": "WITH",
    "adql-type": "CAST",
    "adql-offset": "OFFSET",
}


def xml_reply(template: str, context: dict[str, Any], media_type: str = "text/xml") -> HttpResponse:
    content = fit_for_xml(render_to_string(f"tap/{template}", context))
    return HttpResponse(content, f"{media_type}; charset=utf-8")


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    off = None if settings.SQL_CONSOLE else queries.OFF
    return render(request, "tap/page.html", _service(request) | {"off": off})


@require_safe
def availability(request: HttpRequest) -> HttpResponse:
    fault = None if settings.SQL_CONSOLE else queries.OFF
    try:
        with reading() as connection:
            connection.execute(text("SELECT 1"))
    except (ShortlistError, SQLAlchemyError):
        fault = "The site cannot reach its database."
    return xml_reply("availability.xml", {"fault": fault})


@queries.endpoint()
def capabilities(request: HttpRequest) -> HttpResponse:
    return describe_service(request)


def describe_service(request: HttpRequest) -> HttpResponse:
    features = {kind: forms.split() for kind, forms in FEATURES.items()}
    return xml_reply("capabilities.xml", _service(request) | {"features": features})


@queries.endpoint()
def examples(request: HttpRequest) -> HttpResponse:
    return xml_reply("examples.xhtml", _service(request), "application/xhtml+xml")


@gzip_page
@queries.endpoint()
def tables(request: HttpRequest) -> HttpResponse:
    in_full, every = queries.given(request).get("detail") != "min", published_tables()
    schemas = [
        {"name": name, "description": description, "tables": held}
        for name, description in SCHEMAS.items()
        if (held := [_described(table, in_full) for table in every if table.schema == name])
    ]
    return xml_reply("tables.xml", {"schemas": schemas})


@queries.endpoint()
def table(request: HttpRequest, name: str) -> HttpResponse:
    for found in published_tables():
        if found.full_name.lower() == name.lower():
            return xml_reply("table.xml", {"table": _described(found, True), "is_root": True})
    raise Http404(f"There is no table {name}.")


def _service(request: HttpRequest) -> dict[str, Any]:
    return {
        "service": request.build_absolute_uri("/tap"),
        "examples": EXAMPLES,
        "limits": jobs.LIMITS,
        "lifetime": jobs.LIFETIME,
        "largest_upload": settings.LARGEST_UPLOAD,
    }


def _described(table: NamedTable, in_full: bool) -> dict[str, Any]:
    about = {
        "name": table.full_name,
        "description": table.description,
        "is_view": bool(table.query),
    }
    return about | ({"columns": column_rows(table), "links": link_rows(table)} if in_full else {})
