"""The figures of a trigger and of a run, in the groups that pages, downloads and `show` share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import sqlalchemy as sa

from shortlist.catalog.db.columns import CANDIDATE_COLUMNS
from shortlist.catalog.query import queries
from shortlist.catalog.query.browse import runs, triggers
from shortlist.catalog.query.browse.rows import Row
from shortlist.catalog.ranking import efficiency as efficiencies
from shortlist.catalog.ranking.reports import place, ranking_report
from shortlist.webapp.figures import (
    evidence,
    lightcurve,
    significance,
    sky,
    skymap,
    spectrum,
    style,
)
from shortlist.webapp.figures import run as run_figures
from shortlist.webapp.figures.galactic import galactic_events
from shortlist.webapp.figures.selection import sky_by_class
from shortlist.webapp.presentation.curve_choice import choose_curve, detector_sets
from shortlist.webapp.presentation.detector_counts import detector_counts
from shortlist.webapp.presentation.orbit import orbit_place
from shortlist.webapp.presentation.subjects import Subject

MOST_POINTS = 2000
MOST_RANKS = 1000

Options = Mapping[str, Any]  # what the reader chose, under the names of the page's address


@dataclass(frozen=True)
class Figures:
    plots: style.Plots = field(default_factory=dict)
    note: str = ""


def chosen_frame(options: Options) -> sky.Frame:
    return "galactic" if options.get("frame") == "galactic" else "equatorial"


def light(connection: sa.Connection, subject: Subject, options: Options) -> Figures:
    choice = choose_curve(subject.row, subject.details, options)
    note = f"{choice.description}."
    if choice.is_flattering:
        note += " These detectors were chosen from the counts in the box, which flatters noise."
    return Figures(lightcurve.light_curves(subject, choice), note)


def checks(connection: sa.Connection, subject: Subject, options: Options) -> Figures:
    plots = {}
    if subject.has_box and (counts := detector_counts(subject.details)):
        plots["counts"] = evidence.counts_by_detector(counts)
    if where := orbit_place(subject.zero, subject.details):
        plots["orbit"] = evidence.earth_map(where)
    if subject.row.get("p_short") is not None:
        plots["classes"] = evidence.class_probabilities(subject.row)
    return Figures(plots)


def sky_maps(connection: sa.Connection, subject: Subject, options: Options) -> Figures:
    if subject.details.localisation is None:
        return Figures(note="It has no sky map.")
    events = triggers.matched_positions(connection, subject.row["run"], subject.row["name"])
    events = events if subject.row.get("kind", "search") == "search" else []
    markers = [skymap.Marker(f"{e['name']} in {e['catalog']}", e["ra"], e["dec"]) for e in events]
    return Figures(skymap.sky_maps(subject.details.localisation, markers, chosen_frame(options)))


def count_spectrum(connection: sa.Connection, subject: Subject, options: Options) -> Figures:
    """In the detectors that were asked for, or else in those that see the most of it."""
    if not subject.has_box:
        return Figures()
    sets = detector_sets(subject.row, subject.details)
    label, detectors = sets.get(options.get("detectors", "")) or sets.get("brightest", sets["all"])
    stored, duration = subject.details.count_spectrum, subject.row["duration"]
    return Figures(spectrum.count_spectrum(stored, duration, detectors), f"{label}.")


def background(connection: sa.Connection, row: Row) -> Figures:
    report = ranking_report(connection, row["run"], "all")
    standing = place(report, row) if report else None
    if report is None or standing is None or not report.rates.statistic:
        return Figures()
    plot = significance.place_in_background(
        report.rates, report.ranking, standing.statistic, row["far_per_year"]
    )
    return Figures({"background": plot})


def results(connection: sa.Connection, run: str, options: Options) -> Figures:
    """The paper's three: cumulative counts, our SNR against the onboard one, and the sky."""
    report, plots, notes = ranking_report(connection, run, chosen_selection(options)), {}, []
    if report and "search" in report.histograms:
        plots["cumulative"] = significance.cumulative_counts(report.histograms)
    triggered = runs.onboard_comparison(connection, run, MOST_POINTS)
    injected = runs.found_injections(connection, run, MOST_POINTS)
    if comparison := run_figures.snr_comparison(triggered, injected):
        plots["onboard"] = comparison
    if not triggered:
        notes.append("No candidate has an onboard significance, which is only in trigdat files.")
    if rows := runs.likely_events(connection, run, MOST_POINTS):
        plots["classes"] = sky_by_class(rows, chosen_frame(options))
        notes += [f"The map has the {len(rows):,} loudest."] * (rows[0]["total"] > len(rows))
    else:
        notes.append("No event with a position has a p_astro of 0.9, so there is no map.")
    return Figures(plots, " ".join(notes))


def ranking(connection: sa.Connection, run: str, options: Options) -> Figures:
    name = chosen_selection(options)
    column = "short_p_astro" if name == "short" else "p_astro"
    report = ranking_report(connection, run, name)
    best = queries.Selection.parse({"run": run, "sort": f"-{column}"})
    wanted = [c for c in CANDIDATE_COLUMNS if "p_astro" in c.name or c.name in ("run", "name")]
    rows = queries.page(connection, best, 1, MOST_RANKS, wanted)
    plots = {}
    if report and "search" in report.histograms:
        plots["snr"] = significance.snr_distributions(report.histograms)
    if report and report.counts.far_per_year:
        plots["counts"] = significance.observed_against_expected(report.counts)
    if rows := [row for row in rows if row[column] is not None]:
        plots["p_astro"] = significance.p_astro_by_rank(rows, column)
    is_cut = len(rows) == MOST_RANKS
    return Figures(plots, f"p_astro is shown for the first {MOST_RANKS:,}." if is_cut else "")


def galactic(connection: sa.Connection, run: str, options: Options) -> Figures:
    rows = runs.galactic_events(connection, run, MOST_POINTS)
    if not rows:
        return Figures()
    note = f"These are the {len(rows):,} loudest." if rows[0]["total"] > len(rows) else ""
    return Figures(galactic_events(rows), note)


def vetoes(connection: sa.Connection, run: str, options: Options) -> Figures:
    frozen, histograms = runs.provenance(connection, run), runs.veto_histograms(connection, run)
    assert frozen is not None
    thresholds = frozen["config"]["vetoes"]
    plots = {
        test: run_figures.veto_histogram(
            runs.VETO_EDGES, counts, thresholds[test], vetoes_below=test == "single_detector"
        )
        for test, counts in histograms.counts.items()
        if counts
    }
    if not histograms.complete:
        return Figures(
            plots, f"Only the first {runs.VETO_SAMPLE:,} triggers of a kind are counted."
        )
    return Figures(plots, "" if plots else "No trigger has been tested.")


def efficiency(connection: sa.Connection, run: str, options: Options) -> Figures:
    """``far`` among the options is a number, or None."""
    found = efficiencies.efficiency(connection, run, options.get("far"))
    if found is None:
        return Figures()
    curves = {
        "flux": (found.by_flux, "Flux, 10–1000 keV (photons/cm²/s)"),
        "duration": (found.by_duration, "Duration (s)"),
        "snr": (found.by_snr, "Ideal SNR"),
    }
    return Figures({name: run_figures.efficiency_curve(*entry) for name, entry in curves.items()})


def chosen_selection(options: Options) -> str:
    return "short" if options.get("selection") == "short" else "all"


OF_A_SUBJECT: dict[str, Callable[[sa.Connection, Subject, Options], Figures]] = {
    "light": light,
    "checks": checks,
    "sky": sky_maps,
    "spectrum": count_spectrum,
}
OF_A_RUN: dict[str, Callable[[sa.Connection, str, Options], Figures]] = {
    "results": results,
    "ranking": ranking,
    "galactic": galactic,
    "efficiency": efficiency,
    "vetoes": vetoes,
}
