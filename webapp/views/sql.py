"""The SQL console. A link fills the editor; only the form runs a query."""

import csv
import io
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods

from shortlist.catalog.db.views import all_views
from shortlist.catalog.export import spreadsheet_text
from shortlist.catalog.query.console import (
    FILE_LIMITS,
    PAGE_LIMITS,
    QueryError,
    Result,
    cell_text,
    run_query,
)
from shortlist.catalog.query.cookbook import EXAMPLES
from shortlist.webapp.presentation import links
from shortlist.webapp.presentation.console_table import is_number, result_table
from shortlist.webapp.views import errors
from shortlist.webapp.views.common import Turnstile, attachment

users_queries = Turnstile(places=3)


@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest) -> HttpResponse:
    if not settings.SQL_CONSOLE:
        message = (
            "It is off unless the site listens on loopback alone. Whoever runs the site can turn "
            "it on with SHORTLIST_SQL_CONSOLE=on. The same queries work with shortlist sql."
        )
        return errors.problem(request, 403, "The SQL console is off", message)

    is_run = request.method == "POST"
    statement = (
        request.POST.get("query", "") if is_run else request.GET.get("query", EXAMPLES[0].sql)
    )
    context: dict[str, Any] = {
        "query": statement,
        "views": all_views().values(),
        "examples": EXAMPLES,
        "page_limits": PAGE_LIMITS,
        "file_limits": FILE_LIMITS,
    }
    if is_run:
        wants_file = "download" in request.POST
        try:
            with users_queries:
                result = run_query(statement, FILE_LIMITS if wants_file else PAGE_LIMITS)
        except QueryError as error:
            return render(request, "sql.html", context | {"error": str(error)})
        if wants_file and result.truncated:
            # A file could not say that it is cut short, and would pass for the whole.
            context["error"] = (
                f"The result is too large to download here ({FILE_LIMITS.rows:,} rows at most). "
                "Narrow it down, or use shortlist sql."
            )
        elif wants_file:
            return attachment(_csv(result), "text/csv; charset=utf-8", "query.csv")
        else:
            table = result_table(result)
            context |= {
                "result": result,
                "table": table,
                "is_cut": bool(result.truncated) or len(table.rows) < len(result.rows),
                "link": links.address("sql", query=statement),
            }
    return render(request, "sql.html", context)


def _csv(result: Result) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(spreadsheet_text, result.columns))
    writer.writerows(
        [cell_text(v) if is_number(v) else spreadsheet_text(cell_text(v)) for v in row]
        for row in result.rows
    )
    return text.getvalue().encode()
