"""A query that is answered at once."""

from dataclasses import replace

from django.http import HttpRequest, HttpResponse
from django.views.decorators.gzip import gzip_page

from shortlist.catalog.query.console import FILE_LIMITS, PAGE_LIMITS
from shortlist.webapp.tap import queries, vosi
from shortlist.webapp.tap.uploads import attached_file
from shortlist.webapp.views.sql import users_queries

LIMITS = replace(FILE_LIMITS, seconds=PAGE_LIMITS.seconds)


@gzip_page
@queries.endpoint("POST")
def query(request: HttpRequest) -> HttpResponse:
    parameters = queries.query_parameters(request)
    if parameters.get("request", "").lower() == "getcapabilities":  # TAP 1.0
        return vosi.describe_service(request)
    upload = attached_file(request)
    with users_queries:
        content = queries.run(parameters, upload, LIMITS)
    return HttpResponse(content, queries.media_type(parameters))
