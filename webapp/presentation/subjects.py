"""Whatever has light curves to look at: a candidate, another trigger, or a missed event."""

from dataclasses import dataclass

import sqlalchemy as sa

from shortlist.catalog.query.browse import triggers
from shortlist.catalog.query.browse.rows import Row
from shortlist.catalog.query.browse.runs import mock_flags
from shortlist.search.data.times import candidate_name
from shortlist.search.records import Details

_REACH = 300.0  # s; no light curve goes further


@dataclass(frozen=True)
class Subject:
    """``row`` has at least run, name, mock, snr, and the box's met and duration."""

    row: Row
    details: Details
    zero: float  # the MET that figures count from
    onboard: list[Row]  # GBM's own triggers nearby, each with its name and met

    @property
    def has_box(self) -> bool:
        return bool(self.row.get("has_box", True))

    @property
    def notes(self) -> list[str]:
        """What its figures lack, because the version that searched it stored too little."""
        if self.details.context is not None:
            return []
        lacks = "the minutes around it, the time since the SAA"
        lacks += ", the detectors' angles" if self.details.fit_inputs is None else ""
        return [
            f"An earlier version searched this run. It did not store {lacks} or bins on a fixed "
            "grid. These bins start with the box, which makes a faint candidate look stronger. "
            "Search the data again to get the rest."
        ]


def trigger_subject(connection: sa.Connection, row: Row) -> Subject | None:
    """For a row of ``candidates`` or ``triggers``; None if it has no light curves."""
    details = triggers.stored_details(connection, row)
    if details is None or not details.light_curves:
        return None
    onboard = triggers.onboard_triggers(connection, row["run"], row["met"], _REACH)
    return Subject(row, details, row["met"], onboard if row.get("kind") in (None, "search") else [])


def glimpse_subject(connection: sa.Connection, run: str, met: float) -> Subject | None:
    """For the event that a run has a glimpse of at ``met``."""
    found = triggers.glimpse(connection, run, met)
    if found is None:
        return None
    glimpse, details = found
    row = {
        "run": run,
        "name": candidate_name(glimpse["met"]).replace("SL", "missed_"),
        "mock": mock_flags(connection)[run],
        "met": glimpse["box_met"] or glimpse["met"],
        "duration": glimpse["duration"] or details.light_curves[-1].width,
        "snr": glimpse["snr"] or 0.0,
        "has_box": glimpse["snr"] is not None,
    }
    onboard = triggers.onboard_triggers(connection, run, met, _REACH)
    return Subject(row, details, glimpse["met"], onboard)
