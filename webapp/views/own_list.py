"""The matches of a list that a reader brings."""

import base64
from dataclasses import replace
from typing import Any

import sqlalchemy as sa
from django.conf import settings
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.views.decorators.http import require_http_methods

from shortlist.catalog.crossmatch import Rules, match_list
from shortlist.catalog.db.columns import Column
from shortlist.catalog.export.outcomes import outcomes_csv
from shortlist.catalog.importing import (
    DATE_ORDERS,
    TIME_FORMATS,
    CatalogError,
    ReadOptions,
    read_catalog,
)
from shortlist.catalog.query.browse.runs import mock_flags
from shortlist.search.data.times import met_to_utc
from shortlist.webapp.presentation import links, tables
from shortlist.webapp.views.common import Turnstile, number, reading

MOST_ROWS = 500  # on the page
MOST_EVENTS = 20_000  # in a reader's list
WIDEST_WINDOW = 600.0  # s
CHOICES = {"time_format": TIME_FORMATS, "date_order": DATE_ORDERS}
# The reader's messages name these as flags of import_catalog.
TEXT_OPTIONS = ["time_column", "date_column", "name_column", "ra_column", "dec_column"]
TEXT_OPTIONS += ["encoding", "delimiter", "decimal", "sheet", "error_radius"]

_lists = Turnstile(places=2, patience=5.0)


def list_form(runs: dict[str, bool], posted: QueryDict | None = None) -> dict[str, Any]:
    given = posted or {}
    options = [
        (name, f"--{name.replace('_', '-')}", given.get(name, ""), CHOICES.get(name))
        for name in (*CHOICES, *TEXT_OPTIONS)
    ]
    return {
        "runs": runs,
        "options": options,
        "options_in_use": any(value for _, _, value, _ in options),
        "largest_megabytes": settings.LARGEST_UPLOAD // 1_000_000,
        "most_events": MOST_EVENTS,
    }


@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest) -> HttpResponse:
    """Match a pasted or uploaded list. Nothing of it is kept, so the page carries its file."""
    with reading() as connection:
        runs = mock_flags(connection)
        context = list_form(runs, request.POST)
        if request.method == "POST":
            run = request.POST.get("run") or None
            window = number(request.POST.get("window") or "3", 0, WIDEST_WINDOW)
            if run is not None and run not in runs:
                context["errors"] = {"run": "There is no such run."}
            elif window is None:
                context["errors"] = {"window": f"Enter a number from 0 to {WIDEST_WINDOW:g}."}
            else:
                try:
                    with _lists:
                        context |= _matched(connection, request, run, window, runs)
                except CatalogError as error:
                    context["errors"] = {"list": str(error)}
    return render(request, "own_list.html", context)


def _matched(
    connection: sa.Connection,
    request: HttpRequest,
    run: str | None,
    window: float,
    runs: dict[str, bool],
) -> dict[str, Any]:
    upload, text = request.FILES.get("file"), request.POST.get("text", "")
    if not upload and not text.strip():
        raise CatalogError("Paste a list, or choose a file that is not empty.")
    data, source = (upload.read(), upload.name) if upload else (text.encode(), "The pasted list")
    given: dict[str, Any] = {n: request.POST.get(n) or None for n in (*CHOICES, *TEXT_OPTIONS)}
    if given["error_radius"]:
        given["error_radius"] = number(given["error_radius"])
        if given["error_radius"] is None:
            raise CatalogError("--error-radius must be a number of degrees")
    read = read_catalog(data, source, ReadOptions(**given), limit=settings.LARGEST_UPLOAD)
    if len(read.events) > MOST_EVENTS:
        raise CatalogError(
            f"{source}: the site matches up to {MOST_EVENTS:,} events at once. "
            "For more, use shortlist import_catalog."
        )
    outcomes = match_list(connection, read.events, run, Rules(window=window))
    rows = [
        vars(outcome)
        | {
            "time_utc": None if outcome.met is None else met_to_utc(outcome.met),
            "mock": runs.get(outcome.run or ""),
            "reason": ": ".join(filter(None, [outcome.reason, outcome.detail])) or None,
        }
        for outcome in outcomes
    ]
    # Matches first, then what was searched in vain: a long list is mostly outside every run.
    rows.sort(key=lambda row: (row["candidate"] is None, row["run"] is None))
    chance = replace(tables.columns_of("matches", "chance_probability")[0], label="By chance")
    columns = tables.columns_of(
        "matches",
        *("event", "candidate", Column("reason", "text", "Why it has none", label="Why not")),
        *("run", "snr", "time_offset", "separation", "credible_level", chance),
        *tables.columns_of("catalog_events", "time_utc"),
    )
    linked = tables.TRIGGER_LINKS | {"time_utc": _moment_link}
    problems = [*read.skipped, *read.warnings]
    return {
        "read": read,
        "problems": problems[:20],
        "more_problems": max(0, len(problems) - 20),
        "matched": len({row["event"] for row in rows if row["candidate"] and not row["reason"]}),
        "outcomes": tables.table("Matches of your list", columns, rows[:MOST_ROWS], linked),
        "is_cut": len(rows) > MOST_ROWS,
        "any_mock": any(row["mock"] for row in rows),
        "csv": base64.b64encode(outcomes_csv(outcomes)).decode(),
    }


def _moment_link(row: Any) -> str:
    return links.address("find", q=f"MET {row['met']:.3f}", ra=row.get("ra"), dec=row.get("dec"))
