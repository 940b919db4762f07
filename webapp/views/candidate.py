"""One candidate, other trigger or missed event, and the candidate's downloads."""

import csv
import io

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from shortlist.catalog.crossmatch.reports import candidate_matches
from shortlist.catalog.db.columns import CANDIDATE_COLUMNS, CLASSES, LABELS
from shortlist.catalog.export.spectra import spectra_zip
from shortlist.catalog.query import judgements
from shortlist.catalog.query.browse.rows import Row
from shortlist.catalog.review.log import LONGEST_NOTE
from shortlist.search.data.detectors import NAMES
from shortlist.search.errors import ShortlistError
from shortlist.search.localize.healpix import gbm_fits
from shortlist.search.records import Details
from shortlist.webapp.presentation import dossier, lightcurves, links
from shortlist.webapp.presentation.curve_choice import choose_curve
from shortlist.webapp.views.api import plain, units
from shortlist.webapp.views.common import attachment, candidate_or_404, number, reading, run_or_404
from shortlist.webapp.views.subjects import subject_or_404, trigger_or_404

CURVE_HEADINGS = ["met_start", "met_stop", "exposure", "detector", "energy_low", "energy_high"]
CURVE_HEADINGS += ["counts", "background", "mock"]


def details_or_404(run: str, name: str) -> tuple[Row, Details]:
    with reading() as connection:
        subject = subject_or_404(connection, run, name=name)
    return subject.row, subject.details


@require_safe
def page(request: HttpRequest, run: str, name: str) -> HttpResponse:
    with reading() as connection:
        row = candidate_or_404(connection, run, name)
        context = dossier.of_candidate(connection, row, request.GET)
    context |= {"labels": LABELS, "classes": CLASSES, "longest_note": LONGEST_NOTE}
    return render(request, "candidate.html", context | {"has_figures": True})


@require_safe
def trigger(request: HttpRequest, run: str, kind: str, index: str, met: str) -> HttpResponse:
    with reading() as connection:
        row = trigger_or_404(connection, run, kind, index, met)
        if row["is_candidate"]:
            return redirect(links.page_of(row))
        context = dossier.of_trigger(connection, row, request.GET)
    return render(request, "trigger.html", context | {"has_figures": "subject" in context})


@require_safe
def missed(request: HttpRequest, run: str, met: str) -> HttpResponse:
    with reading() as connection:
        run_or_404(connection, run)
        context = dossier.of_missed_event(connection, run, number(met) or 0.0, request.GET)
    if context is None:
        raise Http404(f"The run {run} missed no imported event at that time.")
    return render(request, "missed.html", context | {"has_figures": "subject" in context})


@require_safe
def as_json(request: HttpRequest, run: str, name: str) -> HttpResponse:
    with reading() as connection:
        row = candidate_or_404(connection, run, name)
        matches = [dict(match) for match in candidate_matches(connection, run, name)]
        frozen, log = run_or_404(connection, run), judgements.history(connection, row)
    content = {
        "candidate": plain(row),
        "units": units(CANDIDATE_COLUMNS),
        "matches": [plain(match) for match in matches],
        "run": plain(frozen),
        "labels": [plain(entry) for entry in log],
    }
    return JsonResponse(content, json_dumps_params={"indent": 1})


@require_safe
def skymap(request: HttpRequest, run: str, name: str) -> HttpResponse:
    row, details = details_or_404(run, name)
    if details.localisation is None:
        raise Http404(f"{name} has no sky map: {row['no_position'] or 'it has no position'}.")
    content = gbm_fits(details.localisation, row["met"], name, row["mock"])
    return attachment(content, "application/fits", _filename(row, "skymap.fits"))


@require_safe
def spectra(request: HttpRequest, run: str, name: str) -> HttpResponse:
    row, details = details_or_404(run, name)
    try:
        content = spectra_zip(row, details)
    except ShortlistError as error:
        raise Http404(str(error)) from error
    return attachment(content, "application/zip", _filename(row, "spectra.zip"))


@require_safe
def light_curve(request: HttpRequest, run: str, name: str) -> HttpResponse:
    """One row for each bin, live detector and band."""
    row, details = details_or_404(run, name)
    curve = choose_curve(row, details, request.GET).curve
    edges = lightcurves.edges(curve)
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(CURVE_HEADINGS)
    for detector in lightcurves.live_detectors(curve):
        for band in range(curve.counts.shape[2]):
            energies = [f"{energy:.1f}" for energy in curve.bands[detector, band : band + 2]]
            writer.writerows(
                [f"{edges[i]:.6f}", f"{edges[i + 1]:.6f}", f"{exposure:.6g}", NAMES[detector]]
                + energies
                + [f"{curve.counts[i, detector, band]:.0f}"]
                + [f"{curve.background[i, detector, band]:.5g}", str(row["mock"]).lower()]
                for i, exposure in enumerate(curve.exposure)
            )
    return attachment(text.getvalue().encode(), "text/csv", _filename(row, "lightcurve.csv"))


def _filename(row: Row, ending: str) -> str:
    return f"{'mock_' if row['mock'] else ''}{row['name']}_{ending}"
