"""The figures of each page, as Bokeh documents. Pages fetch them, so their text never waits."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_safe

from shortlist.catalog.crossmatch.reports import report as crossmatch_report
from shortlist.catalog.db.columns import CANDIDATE_COLUMNS
from shortlist.catalog.query import queries
from shortlist.catalog.query.browse import runs, triggers
from shortlist.catalog.ranking import efficiency as efficiencies
from shortlist.catalog.ranking.reports import place, ranking_report
from shortlist.webapp.figures import lightcurve, significance, sky, skymap, spectrum, style
from shortlist.webapp.figures import run as run_figures
from shortlist.webapp.figures import selection as selection_figures
from shortlist.webapp.figures.galactic import galactic_events
from shortlist.webapp.views import errors
from shortlist.webapp.views.candidate import choose_curve, details_or_404
from shortlist.webapp.views.common import candidate_or_404, reading, run_or_404
from shortlist.webapp.views.crossmatch import require_pair
from shortlist.webapp.views.listing import selection_parameters
from shortlist.webapp.views.runs import chosen_far, chosen_selection

MOST_POINTS = 2000
MOST_RANKS = 1000


def figures_reply(plots: style.Plots, note: str = "") -> HttpResponse:
    return HttpResponse(style.to_json(plots, note), content_type="application/json")


def chosen_frame(request: HttpRequest) -> sky.Frame:
    return "galactic" if request.GET.get("frame") == "galactic" else "equatorial"


@require_safe
@gzip_page
def selection(request: HttpRequest) -> HttpResponse:
    try:
        chosen = queries.Selection.parse(selection_parameters(request.GET))
    except queries.SelectionError as error:
        return errors.problem(request, 400, "Bad filter", str(error))
    wanted = (*selection_figures.COLUMNS, "is_candidate", "kind", "pass_index", "vetoed_by")
    columns = [column for column in chosen.view.columns if column.name in wanted]
    with reading() as connection:
        total = queries.count(connection, chosen)
        rows = queries.sample(connection, chosen, MOST_POINTS, columns, total)
    if not rows:
        return figures_reply({})
    notes = []
    if len(rows) < total:
        notes.append(f"These figures show a sample of {len(rows):,} of the {total:,} rows.")
    if 0 < (unplaced := sum(row["ra"] is None for row in rows)) < len(rows):
        verb = "is" if unplaced == 1 else "are"
        notes.append(f"{unplaced:,} without a position {verb} missing from the map.")
    return figures_reply(selection_figures.selection(rows, chosen_frame(request)), " ".join(notes))


@require_safe
@gzip_page
def light_curves(request: HttpRequest, run: str, name: str) -> HttpResponse:
    row, details = details_or_404(run, name)
    choice = choose_curve(row, details, request.GET)
    plots = lightcurve.light_curves(choice.curve, row["met"], row["duration"], choice.detectors)
    return figures_reply(plots)


@require_safe
@gzip_page
def count_spectrum(request: HttpRequest, run: str, name: str) -> HttpResponse:
    row, details = details_or_404(run, name)
    detectors = choose_curve(row, details, request.GET).detectors
    return figures_reply(
        spectrum.count_spectrum(details.count_spectrum, row["duration"], detectors)
    )


@require_safe
@gzip_page
def sky_maps(request: HttpRequest, run: str, name: str) -> HttpResponse:
    _, details = details_or_404(run, name)
    if details.localisation is None:
        return figures_reply({}, "It has no sky map.")
    with reading() as connection:
        events = triggers.matched_positions(connection, run, name)
    markers = [skymap.Marker(f"{e['name']} in {e['catalog']}", e["ra"], e["dec"]) for e in events]
    return figures_reply(skymap.sky_maps(details.localisation, markers, chosen_frame(request)))


@require_safe
@gzip_page
def background(request: HttpRequest, run: str, name: str) -> HttpResponse:
    with reading() as connection:
        row = candidate_or_404(connection, run, name)
        report = ranking_report(connection, run, "all")
    standing = place(report, row) if report else None
    if report is None or standing is None or not report.rates.statistic:
        return figures_reply({})
    plot = significance.place_in_background(
        report.rates, report.ranking, standing.statistic, row["far_per_year"]
    )
    return figures_reply({"background": plot})


@require_safe
@gzip_page
def ranking(request: HttpRequest, run: str) -> HttpResponse:
    name = chosen_selection(request)
    column = "short_p_astro" if name == "short" else "p_astro"
    with reading() as connection:
        run_or_404(connection, run)
        report = ranking_report(connection, run, name)
        best = queries.Selection.parse({"run": run, "sort": f"-{column}"})
        rows = queries.page(connection, best, 1, MOST_RANKS, CANDIDATE_COLUMNS)
    plots = {}
    if report and "search" in report.histograms:
        plots["snr"] = significance.snr_distributions(report.histograms)
    if report and report.counts.far_per_year:
        plots["counts"] = significance.observed_against_expected(report.counts)
    if rows := [row for row in rows if row[column] is not None]:
        plots["p_astro"] = significance.p_astro_by_rank(rows, column)
    is_cut = len(rows) == MOST_RANKS
    return figures_reply(plots, f"p_astro is shown for the first {MOST_RANKS:,}." if is_cut else "")


@require_safe
@gzip_page
def galactic(request: HttpRequest, run: str) -> HttpResponse:
    with reading() as connection:
        run_or_404(connection, run)
        rows = runs.galactic_events(connection, run, MOST_POINTS)
    if not rows:
        return figures_reply({})
    note = f"These are the {len(rows):,} loudest." if rows[0]["total"] > len(rows) else ""
    return figures_reply(galactic_events(rows), note)


@require_safe
@gzip_page
def vetoes(request: HttpRequest, run: str) -> HttpResponse:
    with reading() as connection:
        thresholds = run_or_404(connection, run)["config"]["vetoes"]
        histograms = runs.veto_histograms(connection, run)
    plots = {
        test: run_figures.veto_histogram(
            runs.VETO_EDGES, counts, thresholds[test], vetoes_below=test == "single_detector"
        )
        for test, counts in histograms.counts.items()
        if counts
    }
    if not histograms.complete:
        return figures_reply(
            plots, f"Only the first {runs.VETO_SAMPLE:,} triggers of a kind are counted."
        )
    return figures_reply(plots, "" if plots else "No trigger has been tested.")


@require_safe
@gzip_page
def efficiency(request: HttpRequest, run: str) -> HttpResponse:
    with reading() as connection:
        run_or_404(connection, run)
        found = efficiencies.efficiency(connection, run, chosen_far(request))
    if found is None:
        return figures_reply({})
    curves = {
        "flux": (found.by_flux, "Flux, 10–1000 keV (photons/cm²/s)"),
        "duration": (found.by_duration, "Duration (s)"),
        "snr": (found.by_snr, "Ideal SNR"),
    }
    return figures_reply(
        {name: run_figures.efficiency_curve(*entry) for name, entry in curves.items()}
    )


@require_safe
@gzip_page
def crossmatch(request: HttpRequest) -> HttpResponse:
    with reading() as connection:
        run, catalog = require_pair(connection, request.GET)
        found = crossmatch_report(connection, run, catalog, limit=MOST_POINTS)
    plot = run_figures.snr_comparison([dict(row) for row in found.recovered])
    if plot is None:
        return figures_reply(
            {}, "Neither the catalog nor the run's trigdat files give a significance."
        )
    is_cut = len(found.recovered) == MOST_POINTS
    return figures_reply({"snr": plot}, f"The first {MOST_POINTS:,} are shown." if is_cut else "")
