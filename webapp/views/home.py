"""The home page: what has been searched, and the best of what is new."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from shortlist.catalog.db.columns import CANDIDATE_COLUMNS
from shortlist.catalog.db.views.followup_views import FOLLOWUPS
from shortlist.catalog.query import followups, queries
from shortlist.catalog.query.browse import runs
from shortlist.catalog.query.imported import list_catalogs
from shortlist.webapp.presentation import links, tables
from shortlist.webapp.views.common import reading
from shortlist.webapp.views.runs import runs_table

BEST = 10
# What looks like a gamma-ray burst, unless a reviewer has said otherwise.
BURSTS = {"class": "short,long", "label": "real,unsure,none", "reviewed_class": "short,long,none"}
RECENT_RUNS = 8
RECENT_FOLLOWUPS = 5
COLUMNS = ["name", "run", "snr", "p_astro", "far_per_year", "class", "time_utc", "duration"]
COLUMNS += ["epeak", "ra", "dec"]


@require_safe
def page(request: HttpRequest) -> HttpResponse:
    with reading() as connection:
        every_run = runs.list_runs(connection)
        query = followups.statement(FOLLOWUPS, followups.FollowupFilter()).limit(RECENT_FOLLOWUPS)
        latest = tables.followups_table(
            "The latest follow-ups", followups.rows_of(connection, query)
        )
        if not every_run:
            return render(request, "empty.html", {"followups": latest})
        # Mock runs never add to real totals; they stand in only when there is nothing else.
        only_mock = all(run["mock"] for run in every_run)
        counted = [run for run in every_run if run["mock"] == only_mock]
        scope = {} if len(counted) == len(every_run) else {"mock": "false"}
        is_ranked = any(run["ranked"] for run in counted)
        best_new = scope | {"known": "false", "sort": "-p_astro" if is_ranked else "-snr"}
        best_bursts = queries.Selection.parse(best_new | BURSTS)
        best = queries.page(connection, best_bursts, 1, BEST, CANDIDATE_COLUMNS)
        any_catalog = bool(list_catalogs(connection))

    sums = ("livetime", "candidates", "known", "new", "likely_new")
    context = {
        "totals": {name: sum(run[name] for run in counted) for name in sums},
        "runs_counted": len(counted),
        "mock_left_out": len(every_run) - len(counted),
        "only_mock": only_mock,
        "is_ranked": is_ranked,
        "any_catalog": any_catalog,
        "urls": {
            "all": links.address("candidates", **scope),
            "known": links.address("candidates", **scope, known="true"),
            "new": links.address("candidates", **best_new),
            "bursts": links.address("candidates", **best_new | BURSTS),
            "publish": links.address("candidates", **scope, preset="publish"),
            "review": links.address("review", **best_new | BURSTS | {"label": "none"}),
            "likely": links.address("candidates", **best_new, p_astro_min=0.9),
        },
        "best": tables.table(
            "The best new candidates", tables.columns_of("candidates", *COLUMNS), best
        ),
        "followups": latest,
        "runs": runs_table(every_run[:RECENT_RUNS]),
    }
    return render(request, "home.html", context)


@require_safe
def health(request: HttpRequest) -> HttpResponse:
    """200 if the database answers; the middleware makes it 503 if not."""
    with reading() as connection:
        runs.mock_flags(connection)
    return JsonResponse({"status": "ok"})
