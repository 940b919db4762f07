"""All that is said of a candidate, another trigger or a missed event: on its page and by `show`."""

from collections.abc import Mapping
from typing import Any

import sqlalchemy as sa

from shortlist.catalog.crossmatch.reports import candidate_matches
from shortlist.catalog.query import judgements
from shortlist.catalog.query.browse import runs, triggers
from shortlist.catalog.query.browse.rows import Row
from shortlist.catalog.ranking.reports import place, ranking_report
from shortlist.search.data.times import DAY
from shortlist.webapp.presentation import facts, tables, verdict
from shortlist.webapp.presentation.curve_choice import choose_curve
from shortlist.webapp.presentation.detector_counts import detector_counts
from shortlist.webapp.presentation.orbit import orbit_place
from shortlist.webapp.presentation.subjects import Subject, glimpse_subject, trigger_subject

NEARBY = 150.0  # s
MOST_NEARBY = 40
MATCH_COLUMNS = ["event", "catalog", "event_type", "rule", "time_offset", "separation"]
MATCH_COLUMNS += ["credible_level", "positions_agree", "chance_probability"]
LOG_COLUMNS = ["created", "author", "label", "class", "note", "run", "blind"]

Dossier = dict[str, Any]
Options = Mapping[str, Any]  # the reader's choice of bins, detectors and energies


def of_candidate(connection: sa.Connection, row: Row, options: Options) -> Dossier:
    row = row | {"vetoed_by": None}
    matches = [dict(match) for match in candidate_matches(connection, row["run"], row["name"])]
    matches = [match for match in matches if match["met"] == row["met"]]
    log, report = judgements.history(connection, row), ranking_report(connection, row["run"], "all")
    siblings = (
        triggers.same_source(connection, row, DAY, MOST_NEARBY) if row["likely_source"] else []
    )
    columns = tables.columns_of("candidates", "name", tables.OFFSET, "snr", "duration", "epeak")
    return _of_any_trigger(connection, row, options) | {
        "verdict": verdict.of_candidate(row, matches, log),
        "matches": tables.table("Matches", tables.columns_of("matches", *MATCH_COLUMNS), matches),
        "log": tables.table(
            "Judgements",
            tables.columns_of("labels", *LOG_COLUMNS),
            [entry | {"mock": False} for entry in log],
            linked={},
        ),
        "siblings": tables.table("Its other bursts within a day", columns, siblings),
        "siblings_total": siblings[0]["total"] if siblings else 0,
        "report": report,
        "place": place(report, row) if report else None,
    }


def of_trigger(connection: sa.Connection, row: Row, options: Options) -> Dossier:
    """For a trigger that is no candidate."""
    return _of_any_trigger(connection, row, options) | {"verdict": verdict.of_trigger(row)}


def of_missed_event(
    connection: sa.Connection, run: str, met: float, options: Options
) -> Dossier | None:
    """None if the run missed no imported event within a second of ``met``."""
    events = triggers.missed_at(connection, run, met)
    if not events:
        return None
    event, subject = events[0], glimpse_subject(connection, run, met)
    return {
        "event": event,
        "run": runs.provenance(connection, run),
        "verdict": verdict.of_missed_event(event, subject),
        **_nearby(connection, run, event["met"], None),
        **_of_subject(subject, options),
    }


def _of_any_trigger(connection: sa.Connection, row: Row, options: Options) -> Dossier:
    run = runs.provenance(connection, row["run"])
    assert run is not None
    files = triggers.input_files(connection, row["run"], row["segment"])
    own = row["met"] if row.get("kind", "search") == "search" else None
    return {
        "row": row,
        "run": run,
        "sections": facts.sections(row),
        "vetoes": facts.veto_results(row, run["config"]["vetoes"]),
        "files": tables.table(
            "Input files",
            tables.columns_of("inputs", "location", "size", "checksum", "error"),
            files,
        ),
        **_nearby(connection, row["run"], row["met"], own),
        **_of_subject(trigger_subject(connection, row), options),
    }


def _nearby(connection: sa.Connection, run: str, met: float, leave_out: float | None) -> Dossier:
    near = triggers.nearby(connection, met, NEARBY, MOST_NEARBY + 1, run)
    # The page says already whether the run is mock.
    near = [other | {"mock": False} for other in near if other["met"] != leave_out]
    columns = ("name", tables.OFFSET, "duration", "snr")
    return {
        "reach": NEARBY,
        "is_cut": len(near) >= MOST_NEARBY,
        "nearby": tables.triggers_table("Nearby triggers", near, *columns),
    }


def _of_subject(subject: Subject | None, options: Options) -> Dossier:
    if subject is None:
        return {}
    return {
        "subject": subject,
        "details": subject.details,
        "choice": choose_curve(subject.row, subject.details, options),
        "orbit": orbit_place(subject.zero, subject.details),
        "detector_counts": detector_counts(subject.details) if subject.has_box else [],
    }
