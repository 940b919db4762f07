"""The figures of each page: as Bokeh documents, which pages fetch, and as files to download."""

import functools
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa
from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_safe

from shortlist.catalog.crossmatch.tables import match_statement
from shortlist.catalog.query import queries
from shortlist.catalog.query.browse.runs import mock_flags
from shortlist.catalog.query.named_times import look_up_name
from shortlist.webapp.figures import run as run_figures
from shortlist.webapp.figures import sections, style
from shortlist.webapp.figures import selection as selection_figures
from shortlist.webapp.figures.sections import MOST_POINTS, Figures, chosen_frame
from shortlist.webapp.presentation.subjects import Subject
from shortlist.webapp.views import errors
from shortlist.webapp.views.common import (
    Turnstile,
    attachment,
    candidate_or_404,
    reading,
    run_or_404,
)
from shortlist.webapp.views.crossmatch import require_pair
from shortlist.webapp.views.listing import selection_parameters
from shortlist.webapp.views.runs import chosen_far
from shortlist.webapp.views.subjects import subject_or_404

_downloads = Turnstile(places=2, patience=10.0)


@dataclass(frozen=True)
class FiguresOf:
    """Figures, and what they show."""

    figures: Figures
    name: str  # which starts a download's
    mock: bool


def figure_view(build: Callable[..., FiguresOf]) -> Callable[..., HttpResponse]:
    """A view of all the figures as JSON or, given a ``plot`` and a ``form``, of one as a file.

    ``build`` gets the request, a connection and the rest of the route's arguments.
    """

    @require_safe
    @gzip_page
    @functools.wraps(build)
    def view(request: HttpRequest, plot: str = "", form: str = "", **route: Any) -> HttpResponse:
        try:
            with reading() as connection:
                made = build(request, connection, **route)
        except queries.SelectionError as error:
            return errors.problem(request, 400, "Bad filter", str(error))
        plots = made.figures.plots
        if not form:
            document = style.to_json(plots, made.figures.note)
            return HttpResponse(document, content_type="application/json")
        from shortlist.webapp.figures import vector  # Matplotlib, which only downloads need

        if plot not in plots or form not in vector.CONTENT_TYPES:
            raise Http404(f"The figures here are {', '.join(plots) or 'none'}, as PDF, SVG or PNG.")
        with _downloads:
            content = vector.render({plot: plots[plot]}, form, vector.MOCK_TITLE * made.mock)
        name = f"{'mock_' * made.mock}{made.name}_{plot}.{form}"
        return attachment(content, vector.CONTENT_TYPES[form], name)

    return view


@figure_view
def of_subject(
    request: HttpRequest, connection: sa.Connection, section: str, **key: str
) -> FiguresOf:
    subject: Subject = subject_or_404(connection, **key)
    figures = sections.OF_A_SUBJECT[section](connection, subject, request.GET)
    return FiguresOf(figures, subject.row["name"], subject.row["mock"])


@figure_view
def background(request: HttpRequest, connection: sa.Connection, run: str, name: str) -> FiguresOf:
    row = candidate_or_404(connection, run, name)
    return FiguresOf(sections.background(connection, row), name, row["mock"])


@figure_view
def of_run(request: HttpRequest, connection: sa.Connection, section: str, run: str) -> FiguresOf:
    mock = run_or_404(connection, run)["mock"]
    options = request.GET.dict() | {"far": chosen_far(request)}
    return FiguresOf(sections.OF_A_RUN[section](connection, run, options), f"{run}_{section}", mock)


@figure_view
def selection(request: HttpRequest, connection: sa.Connection) -> FiguresOf:
    chosen = queries.Selection.parse(selection_parameters(request.GET), look_up_name)
    wanted = (*selection_figures.COLUMNS, "is_candidate", "kind", "pass_index", "vetoed_by")
    columns = [column for column in chosen.view.columns if column.name in wanted]
    total = queries.count(connection, chosen)
    rows = queries.sample(connection, chosen, MOST_POINTS, columns, total)
    notes = []
    if len(rows) < total:
        notes.append(f"These figures show a sample of {len(rows):,} of the {total:,} rows.")
    if 0 < (unplaced := sum(row["ra"] is None for row in rows)) < len(rows):
        verb = "is" if unplaced == 1 else "are"
        notes.append(f"{unplaced:,} without a position {verb} missing from the map.")
    plots = selection_figures.selection(rows, chosen_frame(request.GET)) if rows else {}
    return FiguresOf(Figures(plots, " ".join(notes)), "selection", any(r["mock"] for r in rows))


@figure_view
def crossmatch(request: HttpRequest, connection: sa.Connection) -> FiguresOf:
    pair = require_pair(connection, request.GET)
    query = match_statement("recovered", pair).limit(MOST_POINTS)
    rows = [dict(row) for row in connection.execute(query).mappings()]
    if plot := run_figures.snr_comparison(rows):
        is_cut = len(rows) == MOST_POINTS
        figures = Figures({"snr": plot}, f"The first {MOST_POINTS:,} are shown." * is_cut)
    else:
        figures = Figures(
            note="Neither the catalog nor the run's trigdat files give a significance."
        )
    return FiguresOf(figures, f"{pair.run}_{pair.catalog}", mock_flags(connection)[pair.run])
