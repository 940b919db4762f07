"""The search box: a name leads to its candidate, a time or a day to an account of it."""

from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Any

import sqlalchemy as sa
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from shortlist.catalog.db.columns import CANDIDATE_COLUMNS
from shortlist.catalog.query import followups, queries
from shortlist.catalog.query.browse import triggers
from shortlist.catalog.query.browse.moments import live_times, moment
from shortlist.catalog.query.named_times import names_in
from shortlist.catalog.query.queries import Selection, SelectionError
from shortlist.search.data.time_text import TypedTime, named_time
from shortlist.search.data.times import TimeError, iso_to_met, met_to_gps, met_to_iso, met_to_mjd
from shortlist.search.errors import ShortlistError
from shortlist.webapp.presentation import finder, links, tables
from shortlist.webapp.views import map_comparison
from shortlist.webapp.views.common import reading

NEARBY = 300.0  # s
CONE = 10.0  # degrees around a position that comes without a time
MOST_ROWS = 50
LONGEST_TEXT = 200
TRIGGER_COLUMNS = ("snr", "duration", "p_astro", "far_per_year", "ra", "dec", "gbm_trigger")


@dataclass
class Lookup:
    text: str
    time: TypedTime | None = None
    day: date | None = None  # where the text gives no time of day
    position: tuple[float, float] | None = None
    errors: dict[str, str] = field(default_factory=dict)

    def take(self, time: TypedTime | None) -> None:
        """Ask about the whole day if the text gives no more, and else about the moment."""
        if time and finder.is_in_range(time):
            self.time, self.day = None if time.day else time, time.day


@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest) -> HttpResponse:
    """Only a sky map is posted; all else is in the address, so that it can be linked to."""
    question = _read(request.POST or request.GET)
    context: dict[str, Any] = {"errors": question.errors}
    if request.method == "POST" and not question.errors:
        return _with_map(request, question)
    if question.position and not (question.errors or question.text):
        ra, dec = question.position
        return redirect(links.address("candidates", ra=ra, dec=dec, radius=CONE))
    if question.errors or not question.text:
        return render(request, "find.html", context)

    with reading() as connection:
        if question.time is None and question.day is None:
            named = triggers.named(connection, question.text, MOST_ROWS)
            followed = followups.named(connection, question.text, MOST_ROWS)
            exact = [row for row in named if row["is_candidate"]] or named
            if question.position is None and (
                address := _sole_page(question.text, exact, followed)
            ):
                return redirect(address)
            events = triggers.catalog_events(connection, question.text, MOST_ROWS)
            context["named"] = tables.triggers_table(
                "Triggers of that name", named, "name", "run", "time_utc", *TRIGGER_COLUMNS
            )
            context["events"] = tables.events_table("Catalog events of that name", events)
            context["followed"] = tables.followups_table("Follow-ups of that name", followed)
            context["position_source"] = _fill_from_name(connection, question, events)
        if question.time:
            context |= _account(connection, question.time, question.position)
        elif question.day:
            context |= _account_of_day(connection, question.day)
    return render(request, "find.html", context | {"question": question})


def _with_map(request: HttpRequest, question: Lookup) -> HttpResponse:
    """The account of the time that was typed, or else of the map's own, with the overlaps."""
    try:
        if "skymap" not in request.FILES:
            raise ShortlistError("Choose a HEALPix FITS file.")
        if question.text and question.time is None:
            with reading() as connection:
                _take_name(connection, question)
            if question.time is None:
                raise ShortlistError(
                    "Give a time of day or the name of a stored event, or leave it empty."
                )
        event = map_comparison.read_upload(request.FILES["skymap"])
    except ShortlistError as error:
        return render(request, "find.html", {"errors": {"skymap": str(error)}})
    time = question.time
    if time is None and event.met is not None and 0 < event.met < finder.LATEST:
        time = TypedTime(event.met, "the time in the map")
    with reading() as connection:
        context = map_comparison.compare(connection, event, time.met if time else None, NEARBY)
        context |= _account(connection, time, None) if time else {}
    return render(request, "find.html", context | {"map_name": request.FILES["skymap"].name})


def _sole_page(
    text: str, named: list[dict[str, Any]], followed: list[dict[str, Any]]
) -> str | None:
    """The page of the one trigger, or of the one follow-up, that has this whole name."""
    if len(named) == 1 and not followed and _is_whole(text, named[0]):
        return links.page_of(named[0])
    if len(followed) == 1 and not named and followed[0]["name"].lower() == text.lower():
        return links.address("followup", followed[0]["name"])
    return None


def _read(parameters: QueryDict) -> Lookup:
    question = Lookup(parameters.get("q", "").replace("\0", "").strip())
    if len(question.text) > LONGEST_TEXT:
        question.errors["q"] = f"Use at most {LONGEST_TEXT} characters."
        return question
    try:
        question.take(finder.sought_time(question.text))
    except TimeError as error:
        question.errors["q"] = error.as_sentence()
    if parameters.get("ra", "").strip() or parameters.get("dec", "").strip():
        given = {name: parameters.get(name) for name in ("ra", "dec")}
        try:
            cone = Selection.parse(given | {"radius": 0})
        except SelectionError as error:
            question.errors |= {
                name: message if (given[name] or "").strip() else "Give both RA and Dec."
                for name, message in error.errors.items()
            }
        else:
            assert cone.ra is not None and cone.dec is not None
            question.position = (cone.ra, cone.dec)
    return question


def _is_whole(text: str, row: dict[str, Any]) -> bool:
    return text.lower() in (row["name"].lower(), row["gbm_trigger"])


def _fill_from_name(
    connection: sa.Connection, question: Lookup, events: list[dict[str, Any]]
) -> str | None:
    """Give a name its time, and its position if none was asked. Returns the position's source."""
    event = next((event for event in events if event["met"] is not None), None)
    if event is None:
        _take_name(connection, question)
        return None
    # The page lists every event of that name, and says which of them it follows.
    source = f"the time of {event['name']} in {event['catalog']}"
    question.time = TypedTime(event["met"], source, reach=event["time_precision"] or 0.0)
    if question.position is None and event["ra"] is not None:
        question.position = (event["ra"], event["dec"])
        return event["catalog"]
    return None


def _take_name(connection: sa.Connection, question: Lookup) -> None:
    try:
        question.take(named_time(question.text, names_in(connection)))
    except TimeError as error:
        question.errors["q"] = error.as_sentence()


def _account_of_day(connection: sa.Connection, day: date) -> dict[str, Any]:
    dates = {"start": day.isoformat(), "stop": (day + timedelta(days=1)).isoformat()}
    start, stop = map(iso_to_met, dates.values())
    around = ((start + stop) / 2, (stop - start) / 2, MOST_ROWS)
    found = queries.page(connection, Selection.parse(dates), 1, MOST_ROWS, CANDIDATE_COLUMNS)
    columns = tables.columns_of("candidates", "name", "run", "time_utc", *TRIGGER_COLUMNS)
    return {
        "day": dates,
        "live_times": live_times(connection, start, stop),
        "day_candidates": tables.table("That day's candidates", columns, found),
        "day_address": links.address("candidates", **dates),
        "day_followups": tables.followups_table(
            "That day's follow-ups", followups.near(connection, *around)
        ),
        "day_events": tables.events_table(
            "That day's catalog events", triggers.events_near(connection, *around)
        ),
    }


def _account(
    connection: sa.Connection, time: TypedTime, position: tuple[float, float] | None
) -> dict[str, Any]:
    near = triggers.nearby(connection, time.met, NEARBY, MOST_ROWS)
    events = triggers.events_near(connection, time.met, NEARBY, MOST_ROWS)
    return {
        "time": time,
        "gps": met_to_gps(time.met),
        "mjd": met_to_mjd(time.met),
        "moments": moment(connection, time.met, *(position or ())),
        "exact_time": met_to_iso(time.met),
        "search_start": met_to_iso(time.met - 2 * NEARBY, 0),
        "search_stop": met_to_iso(time.met + 2 * NEARBY, 0),
        "reach": NEARBY,
        "is_cut": len(near) == MOST_ROWS,
        "nearby": tables.triggers_table(
            "Nearby triggers", near, "name", "run", tables.OFFSET, *TRIGGER_COLUMNS
        ),
        "nearby_followups": tables.followups_table(
            "Nearby follow-ups", followups.near(connection, time.met, NEARBY, MOST_ROWS)
        ),
        "nearby_events": tables.events_table("Nearby catalog events", events, tables.OFFSET),
    }
