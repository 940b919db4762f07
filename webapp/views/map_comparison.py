"""A sky map that a reader brings, against the stored candidates' maps. Nothing of it is stored."""

from typing import Any

import sqlalchemy as sa
from django.conf import settings
from django.core.files.uploadedfile import UploadedFile

from shortlist.catalog.db.columns import CANDIDATE_COLUMNS, Column
from shortlist.catalog.query import queries
from shortlist.catalog.query.browse import triggers
from shortlist.search.errors import ShortlistError
from shortlist.search.followup.map_files import read_map
from shortlist.search.followup.records import OutsideEvent
from shortlist.search.followup.regions import overlap
from shortlist.search.localize.healpix import credible_area
from shortlist.webapp.presentation import tables
from shortlist.webapp.views.common import Turnstile

MOST_COMPARED = 200
OVERLAP = Column("overlap", "float", "Above 1 the maps agree; far below 1 they do not", None, ".3g")

_maps = Turnstile(places=1, patience=10.0)  # a flat map can take 250 MB while it is read


def read_upload(upload: UploadedFile) -> OutsideEvent:
    name = upload.name or "The map"
    if (upload.size or 0) > settings.LARGEST_UPLOAD:
        raise ShortlistError(
            f"{name}: the site takes up to {settings.LARGEST_UPLOAD / 1e6:g} MB. Give the "
            "multi-order map, or use shortlist followup."
        )
    with _maps:
        return read_map(upload.file, name)


def compare(
    connection: sa.Connection, event: OutsideEvent, met: float | None, reach: float
) -> dict[str, Any]:
    """The candidates within ``reach`` s of ``met`` or, without a time, the most significant."""
    assert event.skymap is not None
    if met is None:
        best = queries.Selection.parse({"sort": "-p_astro"})
        rows = queries.page(connection, best, 1, MOST_COMPARED, CANDIDATE_COLUMNS)
    else:
        rows = [
            row
            for row in triggers.nearby(connection, met, reach, MOST_COMPARED)
            if row["is_candidate"]
        ]
    with _maps:
        for row in rows:
            details = queries.details(connection, row["run"], row["name"])
            place = details.localisation if details else None
            row["overlap"] = place and overlap(event.skymap, place.skymap)
    rows.sort(key=lambda row: -1 if row["overlap"] is None else row["overlap"], reverse=True)
    when = "time_utc" if met is None else tables.OFFSET
    columns = tables.columns_of(
        "candidates", "name", "run", OVERLAP, when, "snr", "duration", "p_astro", "area90"
    )
    return {
        "map_areas": [credible_area(event.skymap, level) for level in (0.5, 0.9)],
        "compared": tables.table("Overlap with the map", columns, rows),
        "most_compared": MOST_COMPARED,
    }
