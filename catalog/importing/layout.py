"""Which column plays which role."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from shortlist.catalog.importing.choosing import choose, preference
from shortlist.catalog.importing.headings import (
    Heading,
    parse_heading,
    spelling,
)
from shortlist.catalog.importing.numbers import is_blank
from shortlist.catalog.importing.position_columns import (
    POSITION_STEMS,
    PositionColumns,
    position_columns,
)
from shortlist.catalog.importing.records import RawTable, ReadOptions
from shortlist.catalog.importing.standard_tables import StandardTable, standard_table
from shortlist.search.data.calendar_text import is_clock, is_date

# Headings without their qualifiers, the most trusted first.
EVENT_TIME_STEMS = "triggertime trigtime eventtime bursttime t0 tzero"
_STEMS = {
    "time": f"{EVENT_TIME_STEMS} timeinf time t peaktime tpeak datetime dateandtime timestamp "
    "timeobs obstime dateobs epoch missiontime time400 triggerdate date",
    "date": "date triggerdate dateobs obsdate eventdate day",
    "name": "triggername trigname bn name gbmtrigger commonname eventname grbname grb tnsname "
    "frbname frb runnumeventnum runeventnum eventnumrunnum flareid flrid flare event eventid "
    "superevent supereventid designation candidate id trigger triggerid",
    "label": "name",  # beside a trigger_name, it starts with the type
    "type": "triggertype type classification class eventtype kind",
    "t90": "t90 batt90 gbmt90",
    "t90_start": "t90start",
    "snr": "snr networkmatchedfiltersnr trigsig imagesnr significance",
    "version": "version rev revision",
    "part": "",  # of an event that has a row for each of its pulses
    "located_by": "localizationsource",
    "gbm_located": "gbmlocated",
}
_EVENTS = "(g|gev|goes|flare|event|t|date|time)?"
# These count in lists of solar flares alone.
_FLARE_ROLES = {
    "start": re.compile(f"{_EVENTS}(start|begin)(time|date|datetime)?"),
    "peak": re.compile(f"{_EVENTS}(peak|max)(time|date|datetime)?"),
    "stop": re.compile(f"{_EVENTS}(end|stop)(time|date|datetime)?"),
}
_GOES_CLASS = re.compile(r"[ABCMX] ?\d{1,2}[.,]\d{1,2}|[ABCMX]\d\d?")
_FLARE_TYPE = re.compile(r"[ABCMX]\b|[ABCMX] ?[\d.]|\W*\d|fl$|xra$|sfl|.*flare", re.I)
_OF_FLARES = re.compile("gstart|gpeak|gevstart|goes|sunward|noaaar|flareclass")
_KNOWN = frozenset(
    " ".join([*_STEMS.values(), *(stems for group in POSITION_STEMS for stems in group)]).split()
)


@dataclass(frozen=True)
class Layout:
    """The columns that play each role. A row takes the first of ``positions`` that it fills."""

    headings: list[Heading]
    roles: dict[str, Heading]
    positions: list[PositionColumns]
    standard: StandardTable
    lists_flares: bool

    @cached_property
    def stems(self) -> frozenset[str]:
        return frozenset(heading.stem for heading in self.headings)


def count_known(cells: Sequence[str], options: ReadOptions) -> int:
    """How many different headings among the cells the reader knows or the user named."""
    named = {
        spelling(value)
        for option, value in vars(options).items()
        if option.endswith("_column") and value
    }
    return sum(
        _is_known(parse_heading(0, cell).stem) or spelling(cell) in named
        for cell in set(cells)
        if len(cell) < 200
    )


def recognise(table: RawTable, options: ReadOptions) -> Layout:
    """Give each role its column: the one that the user names, else a known heading."""
    headings = [
        replace(
            parse_heading(index, text, table.units.get(index, "")),
            text=table.shown_as.get(index, text),
        )
        for index, text in enumerate(table.columns)
        if text and index not in table.parts
    ]
    standard = standard_table({heading.stem for heading in headings})
    headings = [replace(h, unit=h.unit or standard.units.get(h.stem, "")) for h in headings]
    roles = {}
    for role, stems in _STEMS.items():
        preferred = standard.roles.get(role, "")
        stems = "" if preferred == "-" else f"{preferred} {stems}"
        if found := choose(headings, role, stems, getattr(options, f"{role}_column", None)):
            roles[role] = found
    for role, pattern in _FLARE_ROLES.items():
        named = (h for h in headings if pattern.fullmatch(h.stem))
        if timed := [h for h in named if role != "peak" or _holds_times(table, h)]:
            roles[role] = min(timed, key=lambda h: (h.stem.endswith("date"), preference(h)))
    lists_flares = "start" in roles and "stop" in roles and _is_of_flares(table, headings, roles)
    if not options.time_column:
        _settle_time(table, headings, roles, lists_flares)
    return Layout(
        headings, roles, position_columns(table, headings, options), standard, lists_flares
    )


def is_time_heading(heading: Heading) -> bool:
    return heading.stem in _STEMS["time"].split()


def dated_columns(table: RawTable, headings: list[Heading]) -> list[Heading]:
    """The columns that hold dates or are declared as times, and may be the event's."""
    return [
        heading
        for heading in headings
        if heading.index in table.declared or mostly(table, heading, is_date)
    ]


def is_bookkeeping(heading: Heading) -> bool:
    """GBM's end_time and the like are dates too, but not the event's."""
    return bool(re.search("end|stop|modif|updat|creat|process|publi|submi", heading.stem))


def mostly(table: RawTable, heading: Heading, test: Callable[[str], object]) -> bool:
    """Whether most of the column's first filled cells pass ``test``."""
    cells = [cell for cell in table.cells(heading.index, 200) if not is_blank(cell)]
    return sum(bool(test(cell)) for cell in cells) > len(cells) / 2


def _is_known(stem: str) -> bool:
    return stem in _KNOWN or any(pattern.fullmatch(stem) for pattern in _FLARE_ROLES.values())


def _holds_times(table: RawTable, heading: Heading) -> bool:
    """A column headed "peak" may as well hold a flux."""
    is_named = heading.time_format or heading.index in table.declared
    hours = re.compile(r"[012]?\d[0-5]\d|[0-5]?\d").fullmatch
    return bool(is_named) or mostly(table, heading, lambda c: is_date(c) or is_clock(c) or hours(c))


def _is_of_flares(table: RawTable, headings: list[Heading], roles: dict[str, Heading]) -> bool:
    """Stars and magnetars flare too, so the word alone does not make a flare the Sun's."""
    types = table.cells(roles["type"].index) if "type" in roles else []
    if sum(not (is_blank(cell) or _FLARE_TYPE.match(cell)) for cell in types) > len(types) / 100:
        return False  # it lists other events too
    return any(
        _OF_FLARES.search(heading.stem)
        or (
            re.search("class|cls|type|xray|particulars|flare", heading.stem)
            and mostly(table, heading, _GOES_CLASS.fullmatch)
        )
        for heading in headings
    )


def _settle_time(
    table: RawTable, headings: list[Heading], roles: dict[str, Heading], lists_flares: bool
) -> None:
    """Find the time where no heading names it, or where the best one names only the day."""
    has_span = "start" in roles and "stop" in roles
    if lists_flares or (has_span and roles.get("time") in (None, roles.get("date"))):
        plain = roles["time"] if "time" in roles and roles["time"].stem == "time" else None
        if lists_flares or "type" in roles:
            roles["time"] = roles.get("peak") or plain or roles["start"]
            return
    if "time" not in roles:
        dated = dated_columns(table, headings)
        if len(dated) == 1 and not is_bookkeeping(dated[0]):
            roles["time"] = dated[0]
    time = roles.get("time")
    if time and time == roles.get("date") and not _has_time_of_day(table, time):
        others = (h for h in headings if not re.search("^ra|ra$|dec|^de|lst|local|dur", h.stem))
        if len(clocks := [h for h in others if mostly(table, h, is_clock)]) == 1:
            roles["time"] = clocks[0]


def _has_time_of_day(table: RawTable, heading: Heading) -> bool:
    return mostly(table, heading, lambda cell: ":" in cell or not is_date(cell))
