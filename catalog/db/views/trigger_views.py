"""Candidates, triggers and their details."""

from dataclasses import replace

from shortlist.catalog.db.columns import CANDIDATE_COLUMNS, TRIGGER_COLUMNS, Column, View
from shortlist.catalog.db.columns.trigger_columns import (
    KIND,
    MET,
    NAME,
    PASS_INDEX,
    RUN,
    met_column,
)

# Every trigger has a run, but only a left join is dropped from a query that does not need it.
_TRIGGERS = "store.triggers t LEFT JOIN store.runs r ON r.name = t.run"

CANDIDATES = View(
    "candidates",
    "Search triggers that passed every veto and are the loudest of their event",
    f"{_TRIGGERS} WHERE t.is_candidate",
    CANDIDATE_COLUMNS,
)

TRIGGERS = View(
    "triggers",
    "Every stored trigger: vetoed and clustered ones, slides, simulations and injections too",
    _TRIGGERS,
    TRIGGER_COLUMNS,
)

_WITH_DATA = "store.triggers t JOIN store.details d ON d.trigger_id = t.id"
_DATA = Column("data", "bytes", "Packed in Shortlist's own format", sql="d.data")
_PASSED_THE_SEARCH = "t.kind = 'search' AND t.vetoed_by IS NULL"

DETAILS = View(
    "details",
    "The light curves, count spectrum and sky map behind each candidate's page",
    f"{_WITH_DATA} WHERE {_PASSED_THE_SEARCH}",
    (RUN, NAME, MET, _DATA),
)
EXHIBITS = View(
    "exhibits",
    "The same for loud vetoed triggers, and for the slides and injections of the blind review",
    f"{_WITH_DATA} WHERE NOT ({_PASSED_THE_SEARCH})",
    (RUN, KIND, PASS_INDEX, MET, _DATA),
)
GLIMPSES = View(
    "glimpses",
    "Light curves at the time of a catalog's event, and the loudest box within 3 s, before vetoes",
    "store.glimpses t",
    (
        RUN,
        met_column("met", "The event's time, in Fermi mission elapsed time", "MET"),
        Column("snr", "float", "SNR of that box; NULL below 3", None, ".2f", "stat.snr", "SNR"),
        met_column("box_met", "Centre of that box"),
        Column("duration", "float", "Length of that box", "s", ".3f", "time.duration"),
        replace(_DATA, sql=None),
    ),
)
SKY_REGIONS = View(
    "sky_regions",
    "Each sky map's credible levels on a grid, which skymap_level and skymaps_holding read",
    "store.sky_regions t",
    (
        RUN,
        MET,
        *(CANDIDATES.by_name[name] for name in ("ra", "dec")),
        Column("scale", "float", "Sets the spacing of the grid's rings", "deg", ".2f"),
        Column("cells", "bytes", "Where on the sky the map may reach three levels"),
        Column("levels", "bytes", "The grid"),
    ),
)

VIEWS = (CANDIDATES, TRIGGERS, DETAILS, EXHIBITS, GLIMPSES, SKY_REGIONS)
