"""From what a user gives, and what is stored under the same name, to one whole question."""

from __future__ import annotations

import hashlib
import json
import logging
import os
import re
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from sqlalchemy import Connection

from shortlist.catalog.followup.links import fetch_map, is_link
from shortlist.catalog.followup.record import Question
from shortlist.catalog.followup.store import latest_question
from shortlist.search.config import Config
from shortlist.search.data.times import candidate_name, met_to_iso
from shortlist.search.errors import ShortlistError
from shortlist.search.followup.alerts import at_position, read_alert, with_map
from shortlist.search.followup.map_files import read_map_file
from shortlist.search.followup.records import SHORTEST_WINDOW, OutsideEvent, SearchWindow

log = logging.getLogger(__name__)

SAME_EVENT = 60.0  # s by which an update may move an event's time
LONGEST_NAME = 100
_YEARS = (0.0, 3e9)  # MET: 2001 to 2095


@dataclass(frozen=True)
class FollowupOptions:
    """How to search. None stands for what the follow-up already has, or else for the default."""

    paths: tuple[str, ...] | None = None  # empty for the archive
    before: float | None = None
    after: float | None = None
    off_source: float | None = None
    config: Config | None = None

    def applied_to(self, question: Question) -> Question:
        given = {k: v for k in asdict(SearchWindow()) if (v := getattr(self, k)) is not None}
        window = replace(question.window, **given)
        if window.before + window.after < SHORTEST_WINDOW:
            raise ShortlistError(
                f"--before and --after must add up to at least {SHORTEST_WINDOW} s."
            )
        paths = question.paths if self.paths is None else self.paths
        paths = tuple(os.path.abspath(os.path.expanduser(path)) for path in paths)  # noqa: PTH100, PTH111
        return replace(question, window=window, paths=paths, config=self.config or question.config)


@dataclass(frozen=True)
class EventRequest:
    """What a user says of one event. Each of the others overrides what the alert says."""

    name: str | None = None
    alert: str | None = None
    met: float | None = None
    skymap: str | None = None  # a path or a web address
    ra: float | None = None
    dec: float | None = None
    radius: float | None = None  # that holds 90%
    distance: float | None = None
    fetch_links: bool = False


def ask(connection: Connection, request: EventRequest, options: FollowupOptions) -> Question:
    """Read the request's files. What it leaves out comes from the follow-up of the same name."""
    event = read_alert(request.alert) if request.alert else OutsideEvent()
    event = event if request.met is None else replace(event, met=request.met)
    stated_time = event.met
    event, sky_from = _with_sky(event, request)
    name = request.name or _default_name(event, request)
    earlier = latest_question(connection, name)
    question = Question(name, event, sky_from=sky_from)
    if earlier and _is_same_event(earlier.event, event.met if stated_time else None):
        if _is_outdated(event, earlier.event):
            log.warning(
                "%s is older than the alert that %s has, which is kept.", request.alert, name
            )
            return options.applied_to(earlier)
        question = _updated(
            earlier,
            replace(event, met=stated_time or earlier.event.met or event.met),
            sky_from,
            request,
        )
    if request.distance:
        event = replace(question.event, distance=request.distance)
        question = replace(question, event=event, is_distance_given=True)
    _check(question, request)
    return options.applied_to(question)


def safe_name(text: str) -> str:
    """A follow-up's name from any text. Different texts give different names."""
    name = re.sub(r"[^A-Za-z0-9._-]", "_", text).lstrip("._-")
    if name and name == text.replace(" ", "_") and len(name) <= LONGEST_NAME:
        return name
    digest = hashlib.sha256(json.dumps(text).encode()).hexdigest()[:8]
    return f"{name[: LONGEST_NAME - 9]}-{digest}".lstrip("-")


def _with_sky(event: OutsideEvent, request: EventRequest) -> tuple[OutsideEvent, str | None]:
    """The event with the map or position that takes precedence, and where that came from."""
    if (request.ra is None) != (request.dec is None) or (request.ra is None and request.radius):
        raise ShortlistError("Give --ra and --dec together; --radius needs both.")
    if request.ra is not None and request.dec is not None:
        if request.skymap:
            raise ShortlistError("Give either --skymap, or --ra and --dec.")
        return at_position(event, request.ra, request.dec, request.radius), "the position given"
    link = event.map_link if request.fetch_links and not event.is_retracted else None
    if not (place := request.skymap or link):
        return event, _label(request.alert) if request.alert and event.skymap else None
    # An alert is someone else's text, so its link is never taken for a file on this machine.
    mapped = read_map_file(place) if request.skymap and not is_link(place) else fetch_map(place)
    if event.met and mapped.met and abs(event.met - mapped.met) > SAME_EVENT:
        log.warning("The map is of an event at %s UTC, not at this time.", met_to_iso(mapped.met))
    return with_map(event, mapped), _label(place)


def _label(place: str) -> str:
    """A file's name alone, without folders or a query that may hold a key."""
    name = Path(place.partition("?")[0] if is_link(place) else place).name
    return "".join(c if c.isprintable() else "?" for c in name)[:200]


def _default_name(event: OutsideEvent, request: EventRequest) -> str:
    """The alert's name for it. A map's is used only if the map also gives the time."""
    if event.name and (request.alert or request.met is None):
        return safe_name(event.name)
    if event.met is None or not _YEARS[0] < event.met < _YEARS[1]:
        raise ShortlistError("Give an alert, or the event's time with --time, and a --name.")
    return "FU" + candidate_name(event.met).removeprefix("SL")


def _is_same_event(earlier: OutsideEvent, met: float | None) -> bool:
    return met is None or earlier.met is None or abs(met - earlier.met) <= SAME_EVENT


def _is_outdated(event: OutsideEvent, earlier: OutsideEvent) -> bool:
    """Alerts may be handled out of order. A retraction is always an event's last word."""
    if event.is_retracted or event.name != earlier.name:
        return False
    return bool(event.issued and earlier.issued and event.issued < earlier.issued)


def _updated(
    earlier: Question, new: OutsideEvent, sky_from: str | None, request: EventRequest
) -> Question:
    old = earlier.event
    event = old if new.skymap is None else with_map(old, new)
    event = replace(
        event,
        met=new.met,
        distance=old.distance if earlier.is_distance_given else new.distance or old.distance,
        is_retracted=old.is_retracted and request.met is None,
    )
    if request.alert:
        event = replace(
            event,
            name=new.name or old.name,
            far=new.far or old.far,
            is_gravitational_wave=new.is_gravitational_wave,
            is_retracted=new.is_retracted,
            is_test=new.is_test,
            issued=new.issued,
            map_link=new.map_link,
        )
    return replace(earlier, event=event, sky_from=sky_from or earlier.sky_from)


def _check(question: Question, request: EventRequest) -> None:
    event = question.event
    if event.met is None and not event.is_retracted:
        lacking = (
            f"{request.skymap} gives no time"
            if request.skymap
            else f"There is no follow-up called {question.name}"
        )
        raise ShortlistError(f"{lacking}. Give the event's time with --time, or give its alert.")
    if event.met is not None and not _YEARS[0] < event.met < _YEARS[1]:
        raise ShortlistError(
            f"{request.alert or request.skymap}: its time is not in the years 2001 to 2095."
        )
    if (
        request.alert
        and event.map_link
        and not (request.fetch_links or request.skymap or event.is_retracted)
    ):
        used = "the whole sky is" if event.skymap is None else f"{question.sky_from} is"
        log.warning(
            "%s only links to its sky map, so %s used. Give the map with --skymap, or add "
            "--fetch-links.",
            request.alert,
            used,
        )
