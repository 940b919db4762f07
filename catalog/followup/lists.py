"""The questions for every event of an imported catalog."""

from __future__ import annotations

import functools
import logging
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from sqlalchemy import Connection, Row, text

from shortlist.catalog.followup.questions import FollowupOptions, safe_name
from shortlist.catalog.followup.record import Question
from shortlist.catalog.query.imported import list_catalogs, unknown_catalog
from shortlist.search.errors import ShortlistError
from shortlist.search.followup.alerts import ONE_SIGMA, at_position, with_map
from shortlist.search.followup.map_files import read_map_file
from shortlist.search.followup.records import OutsideEvent

log = logging.getLogger(__name__)

UNSTATED_RADIUS = 5.0  # degrees, for a position that has no error and is not known to be precise


def catalog_questions(
    connection: Connection, catalog: str, skymaps: str | None, options: FollowupOptions
) -> dict[str, Callable[[], Question]]:
    """Each follow-up's name, in order of time, and the call that makes its question.

    Maps are made one at a time, since those of a long list would not fit in memory together.
    """
    kinds = {row["name"]: row["kind"] for row in list_catalogs(connection)}
    if catalog not in kinds:
        raise unknown_catalog(connection, catalog)
    query = """
        SELECT name, met, time_precision, ra, dec, error_radius, precise FROM public.catalog_events
        WHERE catalog = :catalog ORDER BY met, name"""
    rows = connection.execute(text(query), {"catalog": catalog}).all()
    template = options.applied_to(Question("", OutsideEvent(), catalog=catalog))
    reach = (template.window.before + template.window.after) / 2
    timed = [row for row in rows if 0 < (row.met or 0) < 3e9 and (row.time_precision or 0) <= reach]
    if len(timed) < len(rows):
        log.warning(
            "Left out: %d of %d events, which have no time since 2001, or none good to %g s.",
            len(rows) - len(timed),
            len(rows),
            reach,
        )
    maps = _map_files(skymaps) if skymaps else []
    return {
        name: functools.partial(_question, replace(template, name=name), row, kinds[catalog], maps)
        for row in timed
        for name in [safe_name(f"{catalog}.{row.name}")]
    }


def _map_files(folder: str) -> list[Path]:
    try:
        return sorted(path for path in Path(folder).expanduser().iterdir() if ".fit" in path.name)
    except OSError as error:
        raise ShortlistError(f"{folder}: {error.strerror}; --skymaps takes a folder.") from None


def _question(template: Question, row: Row, kind: str, maps: list[Path]) -> Question:
    event = OutsideEvent(row.met, row.name, is_gravitational_wave=kind == "gravitational-wave")
    # The name must stand whole: GW190521 is not GW190521_074359, nor S190425z S190425zz.
    name = re.escape(row.name.replace(" ", ""))
    pattern = re.compile(rf"(?<![a-z0-9]){name}(?![a-z0-9]|_\d{{6}})", re.IGNORECASE)
    own = [path for path in maps if pattern.search(path.name)]
    if len(own) > 1:
        raise ShortlistError(f"{own[0]} and {own[1].name} both have its name; keep one.")
    if own:
        return replace(template, event=with_map(event, read_map_file(own[0])), sky_from=own[0].name)
    if row.ra is None:
        return replace(template, event=event)
    # A catalog's radius may hold 68% or 90%. The first gives the wider map, and so is the safer.
    radius = row.error_radius or (None if row.precise else UNSTATED_RADIUS)
    from_gbm = kind == "gbm" and not row.precise
    event = at_position(event, row.ra, row.dec, radius, ONE_SIGMA, from_gbm)
    return replace(template, event=event, sky_from=f"its position in {template.catalog}")
