"""Going through a selection quickly, and the one thing that the site writes: a judgement."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.views.decorators.cache import never_cache
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_POST, require_safe

from shortlist.catalog.crossmatch.reports import candidate_matches
from shortlist.catalog.db import database
from shortlist.catalog.db.columns import CLASSES, LABELS, Column
from shortlist.catalog.export import FORMATS
from shortlist.catalog.query import judgements, queries
from shortlist.catalog.query.browse import triggers
from shortlist.catalog.query.browse.rows import Row
from shortlist.catalog.query.queries import SelectionError
from shortlist.catalog.review.log import LONGEST_NOTE, Judgement, record
from shortlist.search.errors import ShortlistError
from shortlist.search.records import Details
from shortlist.webapp import accounts
from shortlist.webapp.accounts import Reviewer
from shortlist.webapp.figures import sketches
from shortlist.webapp.presentation import facts, formatting, links, tables, verdict
from shortlist.webapp.presentation.blind_score import score_sentences
from shortlist.webapp.presentation.curve_choice import choose_curve
from shortlist.webapp.presentation.detector_counts import detector_counts
from shortlist.webapp.presentation.orbit import orbit_place
from shortlist.webapp.views import errors, review_items
from shortlist.webapp.views.common import candidate_or_404, reading
from shortlist.webapp.views.listing import read_listing
from shortlist.webapp.views.signing_in import reviewers_only

LONGEST_QUEUE = 500
# Slides and injections have these too, and they look alike there.
BLIND_FACTS = {"snr": "SNR", "duration": "Box"}
OPEN_FACTS = {"p_astro": "p_astro", "p_short": "p_short", "far_per_year": "FAR", "epeak": "Epeak"}
OPEN_FACTS |= {"t90": "T90", "area90": "90% region"}


@never_cache
@require_safe
def page(request: HttpRequest) -> HttpResponse:
    parameters, reviewer = request.GET.copy(), accounts.signed_in(request)
    wants_blind = parameters.pop("blind", [""])[-1] not in ("", "0", "false", "off")
    with reading() as connection:
        try:
            selection, paging = read_listing(connection, parameters, LONGEST_QUEUE)
            if selection.view.name != "candidates":
                raise SelectionError({"view": "Only candidates are reviewed."})
        except SelectionError as error:
            return errors.problem(request, 400, "Bad filter", str(error))
        total, size = queries.count(connection, selection), min(paging.size, LONGEST_QUEUE)
        shown = ("run", "name", "met", "label", "mock")
        rows = queries.page(connection, selection, paging.number, size, shown, total)
        hidden = (
            review_items.blind_queue(connection, rows, reviewer)
            if wants_blind and reviewer
            else None
        )
    items = [
        {"item": review_items.plain_item(r), "name": r["name"], "label": r["label"]} for r in rows
    ]
    state = selection.to_params()
    scope = {"run": selection.run, "mock": state.get("mock"), "preset": "publish"}
    context = {
        "queue": items if hidden is None else [{"item": item} for item in hidden],
        "is_blind": hidden is not None,
        "cannot_be_blind": wants_blind and hidden is None,
        "any_mock": any(row["mock"] for row in rows),
        "total": total,
        "is_cut": total > len(rows),
        "urls": {
            "list": links.address("candidates", **state),
            "open": links.address("review", **state),
            "blind": links.address("review", **state, blind="1"),
            "unlabelled": links.address("review", **state | {"label": "none"}),
            "publish": links.address("export", "latex", **scope),
        },
        "downloads": [
            (f.label, links.address("export", key, **scope)) for key, f in FORMATS.items()
        ],
        "logs": [
            (f.label, links.address("export_labels", key, run=selection.run))
            for key, f in FORMATS.items()
        ],
        "labels": LABELS,
        "classes": CLASSES,
        "longest_note": LONGEST_NOTE,
    }
    return render(request, "review.html", context)


@never_cache
@require_safe
@gzip_page
def card(request: HttpRequest) -> HttpResponse:
    """One item's numbers and deciding plots, as a piece of the page."""
    item = request.GET.get("item", "")
    is_blind = review_items.is_blind(item)
    with reading() as connection:
        row = review_items.row_of(
            connection, item, accounts.signed_in(request) if is_blind else None
        )
        details = triggers.stored_details(connection, row)
        context: dict[str, Any] = {}
        if not is_blind:
            matches = [dict(m) for m in candidate_matches(connection, row["run"], row["name"])]
            said = verdict.of_candidate(row, matches, judgements.history(connection, row))
            context = {"row": row, "url": links.page_of(row), "verdict": said}
    wanted = BLIND_FACTS | ({} if is_blind else OPEN_FACTS)
    columns = tables.columns_of("triggers", *wanted)
    context["facts"] = [
        facts.fact(c, wanted[c.name], {c.name: row[c.name]} | _flags(row)) for c in columns
    ]
    if details and details.light_curves:
        context["panels"] = _panels(row, details, is_blind)
        context["orbit"] = None if is_blind else orbit_place(row["met"], details)
    return JsonResponse({"html": render_to_string("_review_card.html", context)})


def _flags(row: Row) -> Row:
    return {"far_is_limit": row["far_is_limit"]}


def _panels(row: Row, details: Details, is_blind: bool) -> list[tuple[str, str]]:
    """Each caption and picture. A slide's minutes of context would give it away by their gaps."""
    box = (row["met"], row["duration"])
    plain = choose_curve(row, details, {})
    sharp = choose_curve(row, details, {"detectors": "facing", "energy": "hard"})
    bins = formatting.span(plain.curve.width, 4)
    panels = [
        (
            f"{plain.description}, in {bins}",
            sketches.light_curve(plain.curve, *plain.summed(plain.curve), *box),
        ),
        (
            sharp.description + (": this flatters noise" if sharp.is_flattering else ""),
            sketches.light_curve(sharp.curve, *sharp.summed(sharp.curve), *box),
        ),
        ("Each detector", sketches.detector_rows(plain.curve, *box)),
        (
            "Counts in the box, the fit as bars, and angles to the source",
            sketches.counts_by_detector(detector_counts(details)),
        ),
    ]
    if details.localisation:
        caption = "Sky: 50% and 90%; the Earth is grey, the Sun orange"
        panels.append((caption, sketches.sky_map(details.localisation)))
    around = details.context or details.light_curves[-1]
    if not is_blind:
        caption = f"Around it, in {formatting.span(around.width, 4)}"
        panels.append((caption, sketches.light_curve(around, *plain.summed(around), *box)))
    return panels


@never_cache
@require_safe
@gzip_page
def thumbnail(request: HttpRequest) -> HttpResponse:
    item = request.GET.get("item", "")
    reviewer = accounts.signed_in(request) if review_items.is_blind(item) else None
    with reading() as connection:
        row = review_items.row_of(connection, item, reviewer)
        details = triggers.stored_details(connection, row)
    picture = sketches.Sketch((0, 1), (0, 1))
    picture.label("No light curve is stored", x=0.45)
    svg = picture.svg()
    if details and details.light_curves:
        choice = choose_curve(row, details, {})
        svg = sketches.light_curve(
            choice.curve, *choice.summed(choice.curve), row["met"], row["duration"]
        )
    return HttpResponse(svg, content_type="image/svg+xml")


@require_POST
@reviewers_only
def label_item(request: HttpRequest, reviewer: Reviewer) -> HttpResponse:
    """The reply is the same for a decoy, whose label is not stored."""
    item = request.POST.get("item", "")
    with reading() as connection:
        row = review_items.row_of(connection, item, reviewer)
    refusal = _judge(request, reviewer, row, review_items.is_blind(item))
    return refusal or JsonResponse({"saved": True})


@require_POST
@reviewers_only
def label_candidate(request: HttpRequest, reviewer: Reviewer, run: str, name: str) -> HttpResponse:
    with reading() as connection:
        row = candidate_or_404(connection, run, name)
    return _judge(request, reviewer, row, False) or redirect(f"{links.page_of(row)}#judgements")


def _judge(request: HttpRequest, reviewer: Reviewer, row: Row, blind: bool) -> HttpResponse | None:
    """Store what was posted about a candidate, or return the reply that refuses it."""
    try:
        judgement = Judgement.checked(*(request.POST.get(k) for k in ("label", "class", "note")))
    except ShortlistError as error:
        return errors.problem(request, 400, "Nothing was stored", str(error))
    if row.get("kind", "search") == "search":
        record(database.current().labelling_engine, row, judgement, reviewer.name, blind)
    return None


@require_POST
@reviewers_only
def score(request: HttpRequest, reviewer: Reviewer) -> HttpResponse:
    """``answers`` has a line for each judged item: its label, a space, and the item."""
    answers = [line.partition(" ") for line in request.POST.get("answers", "").splitlines()]
    if len(answers) > 2 * LONGEST_QUEUE or any(label not in LABELS for label, _, _ in answers):
        raise Http404("These are not the answers of a review.")
    with reading() as connection:
        rows = [review_items.row_of(connection, i, reviewer) | {"answer": a} for a, _, i in answers]
    answer = Column("answer", "text", "The label that you gave it", label="You said")
    columns = tables.columns_of("triggers", "name", "kind", answer, "snr", "duration", "p_astro")
    ordered = sorted(rows, key=lambda row: (row["kind"] == "search", row["kind"], -row["snr"]))
    context = {
        "sentences": score_sentences(rows),
        "table": tables.table("Your answers", columns, ordered),
    }
    return JsonResponse({"html": render_to_string("_review_score.html", context)})
