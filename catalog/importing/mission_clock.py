"""Whose clock a column of mission elapsed time follows.

Swift counts from the same day as Fermi, but its clock drifts, and was 29 s ahead in 2024. Neither
the numbers nor the day in a name can tell the two apart.
"""

import re

from shortlist.catalog.importing.headings import FERMI, OTHER_MISSION
from shortlist.catalog.importing.time_columns import TimeColumn, TimeColumns
from shortlist.catalog.query import event_names

_CANDIDATE = re.compile(r"SL\d{6}_\d{6}")


def is_said_to_be_fermis(column: TimeColumn, columns: TimeColumns) -> bool:
    """Whether the heading, the kind of table, the names or the text above the table say so."""
    if mission := stated_mission(column, columns):
        return mission == "Fermi"
    names = [name for name in columns.names if name]
    own = sum(bool(event_names.gbm_trigger(name) or _CANDIDATE.fullmatch(name)) for name in names)
    context = _context(columns)
    return own > len(names) / 2 or bool(FERMI.search(context) and not OTHER_MISSION.search(context))


def doubt_of_clock(column: TimeColumn, columns: TimeColumns) -> str | None:
    """Why the column cannot be taken for Fermi's MET, if it cannot.

    A list that names no mission and no outside event is the user's own, and in Shortlist's own
    documents "MET" means Fermi's.
    """
    if is_said_to_be_fermis(column, columns):
        return None
    if mission := stated_mission(column, columns):
        return f"follows {mission}'s clock, not Fermi's"
    if other := OTHER_MISSION.search(_context(columns)):
        return f"may follow another clock than Fermi's, since the file speaks of {other[0]!r}"
    if sum(map(bool, columns.spelled)) > sum(map(bool, columns.names)) / 2:
        return "is a mission's elapsed time, but nothing says that the mission is Fermi"
    return None


def stated_mission(column: TimeColumn, columns: TimeColumns) -> str | None:
    """The mission that the column's heading, its description or the kind of table gives it."""
    for text in (column.heading.text, columns.table.descriptions.get(column.heading.index, "")):
        if other := OTHER_MISSION.search(text):
            return other[0].capitalize() if other[0].islower() else other[0]
        if FERMI.search(text):
            return "Fermi"
    return column.mission or columns.layout.standard.clock


def _context(columns: TimeColumns) -> str:
    """The title, the headings, and the first cells of a column that names the instrument."""
    table = columns.table
    naming = re.compile("mission|instrument|telescope|satellite|observatory|spacecraft").search
    cells = (c for h in columns.layout.headings if naming(h.stem) for c in table.cells(h.index))
    return " ".join([table.preamble, *table.columns, *set(cells)])
