"""The list of runs, and one run: its live time, losses, ranking, vetoes and efficiency."""

import json
from collections.abc import Sequence

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from shortlist.catalog.db.columns import VETOES, Column
from shortlist.catalog.query.browse import runs
from shortlist.catalog.query.browse.rows import Row
from shortlist.catalog.query.standing import standing
from shortlist.catalog.ranking.efficiency import efficiency
from shortlist.catalog.ranking.reports import ranking_report
from shortlist.webapp.figures.sections import chosen_selection
from shortlist.webapp.presentation import formatting, links, tables, verdict
from shortlist.webapp.presentation.standing import progress_report
from shortlist.webapp.views.common import number, reading, run_or_404

MOST_FAULTS = 100
LOWEST_FAR, HIGHEST_FAR = 1e-9, 1e12  # per year

RUN_COLUMNS = (
    Column("run", "text", "Name of the run"),
    Column("first", "text", "Start of its first hour", label="From (UTC)"),
    Column("last", "text", "End of its last hour", label="To (UTC)"),
    Column("searched", "text", "Live time", label="Searched"),
    Column("slid", "text", "Live time of all slides together", label="Slides"),
    tables.count_column("candidates", "Candidates, noise included"),
    tables.count_column("known", "Candidates that match an imported catalog"),
    tables.count_column(
        "likely_new", "New candidates with p_astro of 0.9 or more", "New, p_astro ≥ 0.9"
    ),
    Column("state", "text", "How far the run has come"),
)
LOSS_COLUMNS = (
    Column("reason", "text", "What became of the time", label="Time"),
    Column("seconds", "float", "In all detectors", "s", ",.1f", label="All detectors"),
    Column("share", "float", "Of the run's hours", "%", ".2f"),
    Column(
        "detector_seconds", "float", "Summed over detectors", "s", ",.1f", label="Single detectors"
    ),
)
FAULT_COLUMNS = (
    Column("location", "text", "The file, or the first hour affected", label="Where"),
    Column("message", "text", "What went wrong", label="What"),
)
GAP_COLUMNS = (
    Column("first", "text", "Start of the first hour", label="From (UTC)"),
    tables.count_column("hours", "Hours in a row"),
    Column("state", "text", "missing (no data), partial (a file is lost) or failed"),
    Column("error", "text", "Why the first was not searched in full", label="Why"),
    Column("verdict", "text", "When it was accepted, and the reason given", label="Accepted"),
)


def runs_table(rows: Sequence[Row]) -> tables.Table:
    shown = [
        row
        | {
            "run": row["name"],
            "first": formatting.utc(row["start"])[:16],
            "last": formatting.utc(row["stop"])[:16],
            "searched": formatting.span(row["livetime"]),
            "slid": formatting.span(row["slide_livetime"] or None),
        }
        for row in rows
    ]
    linked = tables.TRIGGER_LINKS | {
        "candidates": lambda row: links.address("candidates", run=row["run"])
    }
    return tables.table("Runs", RUN_COLUMNS, shown, linked)


def chosen_far(request: HttpRequest) -> float | None:
    return number(request.GET.get("far"), LOWEST_FAR, HIGHEST_FAR)


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    with reading() as connection:
        rows = runs.list_runs(connection)
    if not rows:
        return render(request, "empty.html")
    return render(request, "runs.html", {"runs": runs_table(rows)})


@require_safe
def page(request: HttpRequest, run: str) -> HttpResponse:
    selection, far = chosen_selection(request.GET), chosen_far(request)
    with reading() as connection:
        frozen = run_or_404(connection, run)
        extent = runs.extent(connection, run)
        losses = runs.losses_by_reason(connection, run)
        faults = runs.faults(connection, run, MOST_FAULTS)
        stands = standing(connection, run)
        fates = runs.fates(connection, run)
        galactic = runs.galactic_events(connection, run, 1)
        report = ranking_report(connection, run, selection)
        recovery = efficiency(connection, run, far)

    context = {
        "run": frozen,
        "extent": extent,
        "candidates": sum(row["triggers"] for row in fates if row["is_candidate"]),
        "time": _time_table(extent["livetime"], losses),
        "faults": tables.table(
            "Faults",
            FAULT_COLUMNS,
            [row | {"location": row["location"] or formatting.utc(row["start"])} for row in faults],
        ),
        "progress": progress_report(stands),
        "gaps": _gaps_table(stands.gaps[:MOST_FAULTS]),
        "gaps_total": len(stands.gaps),
        "open_hours": sum(gap["hours"] for gap in stands.gaps if not gap["accepted"]),
        "accepted_hours": sum(gap["hours"] for gap in stands.gaps if gap["accepted"]),
        "faults_total": faults[0]["total"] if faults else 0,
        "fates": _fates_table(run, fates),
        "galactic": galactic[0]["total"] if galactic else 0,
        "selection": selection,
        "report": report,
        "note": verdict.plain_note(report.note if report else None),
        "efficiency": recovery,
        "far_is_wrong": far is None and bool(request.GET.get("far")),
        "vetoes": [(test, test.replace("_", " ").capitalize()) for test in VETOES],
        "config": json.dumps(frozen["config"], indent=2),
        "has_figures": True,
    }
    return render(request, "run.html", context)


def _gaps_table(gaps: Sequence[Row]) -> tables.Table:
    def described(gap: Row) -> Row:
        when = f"{gap['accepted']:%Y-%m-%d}" if gap["accepted"] else "no"
        words = ": ".join(filter(None, [when, gap["accepted_note"]]))
        return gap | {"first": formatting.utc(gap["start"])[:16], "verdict": words}

    return tables.table("Gaps", GAP_COLUMNS, map(described, gaps))


def _time_table(livetime: float, losses: list[Row]) -> tables.Table:
    rows = [{"reason": "searched", "seconds": livetime}, *losses]
    total = sum(row["seconds"] or 0 for row in rows)
    for row in rows:
        row["share"] = 100 * row["seconds"] / total if row["seconds"] else None
    return tables.table("Live time and losses", LOSS_COLUMNS, rows)


def _fates_table(run: str, fates: list[Row]) -> tables.Table:
    def described(row: Row) -> Row:
        if row["is_candidate"]:
            words = f"candidate, {row['class']}" if row["class"] else "candidate"
            url = links.address("candidates", run=run, **{"class": row["class"]})
        else:
            test = row["vetoed_by"]
            words = f"vetoed: {test.replace('_', ' ')}" if test else "clustered into a louder one"
            url = links.address(
                "candidates", view="triggers", run=run, kind="search", vetoed_by=test or "none"
            )
        return row | {"fate": words, "url": url}

    columns = (tables.FATE, tables.count_column("triggers", "Triggers of the search itself"))
    linked = {"fate": lambda row: row["url"]}
    return tables.table("What became of the triggers", columns, map(described, fates), linked)
