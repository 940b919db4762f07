"""Follow-ups of outside events: their list, each one's page and figures, and their downloads."""

from typing import Any

import sqlalchemy as sa
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_safe

from shortlist.catalog.db.columns import Column
from shortlist.catalog.db.views.followup_views import FOLLOWUP_CANDIDATES, FOLLOWUPS, UPPER_LIMITS
from shortlist.catalog.export import FORMATS
from shortlist.catalog.export.followups import export_followups, limits_fits
from shortlist.catalog.query import followups
from shortlist.catalog.query.followups import FollowupFilter, StoredFollowup
from shortlist.search.errors import ShortlistError
from shortlist.search.followup.records import LIMIT_DURATIONS, LIMIT_SPECTRA, STATES
from shortlist.search.localize.healpix import gbm_fits
from shortlist.webapp.figures import followup as figures
from shortlist.webapp.figures import followup_sky
from shortlist.webapp.figures.sections import Figures, chosen_frame
from shortlist.webapp.presentation import followups as wording
from shortlist.webapp.presentation import formatting, links, tables
from shortlist.webapp.views import errors
from shortlist.webapp.views.api import page_keys, plain, units
from shortlist.webapp.views.common import attachment, number, reading
from shortlist.webapp.views.downloads import table_download
from shortlist.webapp.views.figures import FiguresOf, figure_view
from shortlist.webapp.views.listing import Paging

PAGE_SIZE = 100
CANDIDATE_COLUMNS = ["number", "time_offset", "duration", "snr", "log_bayes", "p_value", "overlap"]
CANDIDATE_COLUMNS += ["joint_far_per_year", "ra", "dec", "area90", "background", "windows"]
LIMIT_COLUMNS = ["spectrum", "duration", "flux_limit", "flux_limit_90", "luminosity_limit"]
FACTS = ["event", "catalog", "sky_from", "ra", "dec", "radius", "area50", "area90", "distance"]
FACTS += [
    "event_far_per_year",
    "visible",
    "before",
    "after",
    "livetime",
    "detectors",
    "code_version",
]
VETOED_BY = Column("vetoed_by", "text", "The test that it failed")


def _filter(request: HttpRequest) -> FollowupFilter:
    return FollowupFilter(
        **{key: request.GET.get(key) or None for key in ("name", "catalog", "state")}
    )


def _listed(request: HttpRequest) -> tuple[list[dict[str, Any]], Paging, int]:
    """The page of follow-ups that the address asks for, and how many there are in all."""
    chosen, paging = _filter(request), Paging(int(number(request.GET.get("page")) or 1), PAGE_SIZE)
    query = followups.statement(FOLLOWUPS, chosen, request.GET.get("sort") == "p_value")
    with reading() as connection:
        rows = followups.rows_of(
            connection, query.offset((paging.number - 1) * PAGE_SIZE).limit(PAGE_SIZE)
        )
        return rows, paging, followups.count(connection, FOLLOWUPS, chosen)


def _mistake(request: HttpRequest) -> HttpResponse | None:
    """The reply to an address whose filters or page are wrong."""
    try:
        _filter(request)
    except ShortlistError as error:
        return errors.problem(request, 400, "Bad filter", str(error))
    if number(request.GET.get("page") or "1", 1, 1e9) is None:
        return errors.problem(request, 400, "Bad filter", "Pages count from 1.")
    return None


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    if mistake := _mistake(request):
        return mistake
    (rows, paging, total), catalog = _listed(request), _filter(request).catalog
    with reading() as connection:
        catalogs = followups.catalogs(connection)
        together = followups.combination(connection, catalog) if catalog else None
    context = {
        "followups": tables.followups_table("Follow-ups", rows),
        "total": total,
        "page": paging.number,
        "pages": paging.last(total),
        "states": STATES,
        "catalogs": catalogs,
        "together": together and wording.combined(together),
        "any_mock": any(row["mock"] for row in rows),
        "tables": followups.TABLES,
        "formats": FORMATS,
    }
    return render(request, "followups.html", context)


def stored_or_404(name: str, parameters: QueryDict) -> StoredFollowup:
    with reading() as connection:
        return _stored_or_404(connection, name, parameters)


def _stored_or_404(connection: sa.Connection, name: str, parameters: QueryDict) -> StoredFollowup:
    version = parameters.get("version")
    wanted = None if not version else int(number(version, 1, 1e9) or 0)
    stored = followups.stored(connection, name, wanted)
    if stored is None:
        raise Http404(
            f"There is no such {'version of a ' if version else ''}follow-up called {name}."
        )
    return stored


@require_safe
def page(request: HttpRequest, name: str) -> HttpResponse:
    stored = stored_or_404(name, request.GET)
    row, result = stored.row, stored.details.result
    own = f"?version={row['version']}"
    vetoed = [
        {
            "time_offset": p.met - row["met"],
            "duration": p.duration,
            "snr": p.snr,
            "vetoed_by": p.vetoed_by.replace("_", " "),
        }
        for p in result.vetoed
    ]

    def table(
        label: str, view: str, names: list[Any], rows: list[Any], **linked: Any
    ) -> tables.Table:
        columns = [
            c for c in tables.columns_of(view, *names) if any(r[c.name] is not None for r in rows)
        ]
        return (
            tables.table(label, columns, [r | {"mock": False} for r in rows], linked)
            if rows
            else tables.Table(label, [], [])
        )

    context = {
        "row": row,
        "result": result,
        "is_latest": row is stored.history[0],
        "verdict": wording.answer(stored),
        "circular": wording.circular(stored),
        "facts": [
            (column, formatting.value(column, row))
            for column in tables.columns_of("followups", *FACTS)
            if row[column.name] is not None
        ],
        "candidates": table(
            "Candidates",
            "followup_candidates",
            CANDIDATE_COLUMNS,
            stored.candidates,
            area90=lambda c: links.address("followup_skymap", name, c["number"]) + own,
        ),
        "vetoed": table(
            "Vetoed peaks",
            "followup_candidates",
            ["time_offset", "duration", "snr", VETOED_BY],
            vetoed,
        ),
        "limits": table("Upper limits", "upper_limits", LIMIT_COLUMNS, stored.limits),
        "history": table(
            "Results",
            "followups",
            ["version", "created", "state", "sky_from", "visible", "snr", "p_value"],
            stored.history,
            version=lambda other: links.address("followup", name, version=other["version"]),
        ),
        "files": table(
            "Input files",
            "inputs",
            ["location", "size", "checksum", "error"],
            [vars(file) for file in result.inputs],
        ),
        "spectra": LIMIT_SPECTRA,
        "spectrum": LIMIT_SPECTRA[_spectrum(request)],
        "durations": [f"{duration:g}" for duration in LIMIT_DURATIONS],
        "duration": f"{LIMIT_DURATIONS[_duration(request)]:g}",
        "has_sky": bool(result.sky or stored.details.event.skymap),
        "has_figures": True,
    }
    return render(request, "followup.html", context)


def _spectrum(request: HttpRequest) -> int:
    wanted = request.GET.get("spectrum")
    return LIMIT_SPECTRA.index(wanted if wanted in LIMIT_SPECTRA else "normal")


def _duration(request: HttpRequest) -> int:
    wanted = number(request.GET.get("duration"))
    return LIMIT_DURATIONS.index(wanted if wanted in LIMIT_DURATIONS else 1.024)


def _figures_of(stored: StoredFollowup, plots: dict[str, Any], note: str = "") -> FiguresOf:
    return FiguresOf(Figures(plots, note), stored.row["name"], stored.row["mock"])


@figure_view
def sky_figure(request: HttpRequest, connection: sa.Connection, name: str) -> FiguresOf:
    stored = _stored_or_404(connection, name, request.GET)
    shown = wording.counterpart(stored) or next(
        filter(followups.is_significant, stored.candidates), None
    )
    significant = [stored.details.result.candidates[shown["number"] - 1]] if shown else []
    plot = followup_sky.outside_map(stored.details, significant, chosen_frame(request.GET))
    return _figures_of(stored, {"sky": plot})


@figure_view
def window_figures(request: HttpRequest, connection: sa.Connection, name: str) -> FiguresOf:
    stored = _stored_or_404(connection, name, request.GET)
    row, result, plots = stored.row, stored.details.result, {}
    if result.grid:
        plots["grid"] = figures.significance_map(
            result.grid, row["before"], row["after"], stored.candidates
        )
    if result.off_source and row["p_value"] is not None:
        plots["rank"] = figures.rank_among_noise(result.off_source, row)
    return _figures_of(stored, plots)


@figure_view
def light_figures(request: HttpRequest, connection: sa.Connection, name: str) -> FiguresOf:
    stored = _stored_or_404(connection, name, request.GET)
    curves, best = list(stored.details.result.curves), next(iter(stored.candidates), None)
    named = {"close_up": curves.pop()} if best else {}
    named |= dict(zip(("coarse", "fine"), curves[-2:], strict=False))
    spectrum, met = _spectrum(request), stored.row["met"]
    plots = {slot: figures.flux_curve(curve, spectrum, met, best) for slot, curve in named.items()}
    return _figures_of(stored, plots)


@figure_view
def limits_figure(request: HttpRequest, connection: sa.Connection, name: str) -> FiguresOf:
    stored = _stored_or_404(connection, name, request.GET)
    maps = stored.details.result.limit_maps
    limits = None if maps is None else maps[_spectrum(request), _duration(request)]
    if limits is None or not (limits > 0).any():
        note = "There is no limit for that duration: its background could not be fitted."
        return _figures_of(stored, {}, note)
    plot = followup_sky.limits_map(limits, stored.details.event, chosen_frame(request.GET))
    return _figures_of(stored, {"limits": plot})


@require_safe
def limits(request: HttpRequest, name: str) -> HttpResponse:
    stored = stored_or_404(name, request.GET)
    if not stored.limits:
        raise Http404(f"{name} has no upper limits: {stored.row['reason']}.")
    return attachment(limits_fits(stored), "application/fits", _file_name(stored, "limits.fits"))


@require_safe
def skymap(request: HttpRequest, name: str, place: int) -> HttpResponse:
    stored = stored_or_404(name, request.GET)
    candidates = stored.details.result.candidates
    if not 1 <= place <= len(candidates) or not (found := candidates[place - 1].localisation):
        raise Http404(f"{name} has no such candidate with a sky map.")
    content = gbm_fits(found, candidates[place - 1].met, f"{name[:40]}_{place}", stored.row["mock"])
    return attachment(content, "application/fits", _file_name(stored, f"{place}_skymap.fits"))


def _file_name(stored: StoredFollowup, ending: str) -> str:
    return f"{'mock_' if stored.row['mock'] else ''}{stored.row['name']}_{ending}"


@require_safe
def download(request: HttpRequest, table: str, form: str) -> HttpResponseBase:
    if table not in followups.TABLES or form not in FORMATS:
        raise Http404("There is no such table or format.")
    if mistake := _mistake(request):
        return mistake
    chosen = _filter(request)
    return table_download(
        request, lambda c, _: export_followups(c, table, chosen, form), form, table
    )


@require_safe
@gzip_page
def api_list(request: HttpRequest) -> HttpResponse:
    if mistake := _mistake(request):
        return mistake
    rows, paging, total = _listed(request)

    state = {key: request.GET.get(key, "") for key in ("name", "catalog", "state", "sort")}
    content = page_keys(request, "api_followups", state, paging, total) | {
        "units": units(FOLLOWUPS.columns),
        "results": [
            plain(row) | {"url": request.build_absolute_uri(links.address("followup", row["name"]))}
            for row in rows
        ],
    }
    return JsonResponse(content)


@require_safe
@gzip_page
def api_one(request: HttpRequest, name: str) -> HttpResponse:
    stored = stored_or_404(name, request.GET)
    content = plain(stored.row) | {
        "answer": wording.answer(stored).headline,
        "circular": wording.circular(stored),
        "candidates": [plain(row) for row in stored.candidates],
        "upper_limits": [plain(row) for row in stored.limits],
        "versions": [row["version"] for row in stored.history],
        "units": units(FOLLOWUPS.columns + FOLLOWUP_CANDIDATES.columns + UPPER_LIMITS.columns),
    }
    return JsonResponse(content)
