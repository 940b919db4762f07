"""Imported catalogs and their events, as importing, matching and searching all know them."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from sqlalchemy import Connection, Row, RowMapping, text

from shortlist.search.errors import ShortlistError

COARSEST = 100.0  # s: an event whose time is known less well matches nothing
COARSEST_GLIMPSED = 3.0  # s: nor is a glimpse at its time of any use beyond this
MOCK_KIND = "mock"  # of the demo's catalog, which only mock runs are matched with
FLARE_TYPES = frozenset(["sflare", "sfl", "solar flare", "solar_flare"])

# Seconds before and after an event's time. GBM cannot trigger again for about eight minutes, so a
# flare's one entry has to stand for all of that time.
AROUND_FLARE = (60.0, 480.0)
AROUND_BURST_WITHOUT_T90 = (30.0, 120.0)
AROUND_OTHERS = (30.0, 30.0)  # also around a T90


@dataclass(frozen=True)
class Event:
    """One catalog row. Times are MET or seconds, angles degrees (J2000); unknown is None."""

    name: str
    met: float | None = None
    time_precision: float | None = None  # the unit of the time's last digit
    ra: float | None = None
    dec: float | None = None
    error_radius: float | None = None
    precise: bool = False  # the position is good enough to test a GBM sky map against
    type: str | None = None
    t90: float | None = None
    t90_start: float | None = None  # from `met`
    snr: float | None = None
    start_met: float | None = None  # of a solar flare whose list gives its start and end
    stop_met: float | None = None
    original: dict[str, str | None] = field(default_factory=dict)


def list_catalogs(connection: Connection) -> list[RowMapping]:
    return list(connection.execute(text("SELECT * FROM public.catalogs ORDER BY name")).mappings())


def timed_events(connection: Connection) -> Sequence[Row]:
    """Every real imported event whose time is known well enough, with its type in lower case."""
    query = """
        SELECT met, time_precision, lower(type) AS type, covers_from, covers_to, ra, dec,
            start_met, stop_met
        FROM public.catalog_events WHERE time_precision <= :coarsest
            AND catalog NOT IN (SELECT name FROM public.catalogs WHERE kind = :mock)
        ORDER BY met, catalog, name
    """
    return connection.execute(text(query), {"coarsest": COARSEST, "mock": MOCK_KIND}).all()


def extent(event: Row) -> tuple[float, float]:
    """The MET between which one of `timed_events` may have been shining."""
    if event.start_met is not None:
        return event.start_met, event.stop_met
    before, after = AROUND_OTHERS
    if event.type in FLARE_TYPES:
        before, after = AROUND_FLARE
    elif event.type == "grb" and event.covers_to is None:
        before, after = AROUND_BURST_WITHOUT_T90
    start, stop = event.met - before, event.met + after
    if event.covers_to is not None:
        start = min(start, event.covers_from - AROUND_OTHERS[0])
        stop = max(stop, event.covers_to + AROUND_OTHERS[1])
    return start - event.time_precision, stop + event.time_precision


def unknown_catalog(connection: Connection, name: str) -> ShortlistError:
    names = ", ".join(catalog["name"] for catalog in list_catalogs(connection))
    cure = f"The catalogs are {names}." if names else "`shortlist import_catalog` imports one."
    return ShortlistError(f"There is no catalog named {name}. {cure}")
