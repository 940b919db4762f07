"""What ``shortlist followup`` prints."""

import textwrap
from collections.abc import Iterator, Sequence

from sqlalchemy import Connection

from shortlist.catalog.db.columns import View
from shortlist.catalog.db.views.followup_views import FOLLOWUP_CANDIDATES, FOLLOWUPS, UPPER_LIMITS
from shortlist.catalog.export.document import LIMIT_FLAGS
from shortlist.catalog.followup.tasks import FollowupReport
from shortlist.catalog.query import followups
from shortlist.catalog.query.browse.rows import Row
from shortlist.catalog.query.followups import FollowupFilter, StoredFollowup
from shortlist.catalog.query.tabulate import aligned_lines
from shortlist.webapp.presentation import formatting
from shortlist.webapp.presentation.followups import answer, combined, in_brief

MOST_LISTED = 20
_CANDIDATE = ("time_offset", "duration", "snr", "log_bayes", "p_value", "overlap")
_LIMIT = ("spectrum", "duration", "flux_limit", "flux_limit_90", "luminosity_limit")
# A scheduler's terminal may know only ASCII.
_PLAIN = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-") | {ord("≤"): "<=", ord("σ"): " sigma"}


def result_lines(stored: StoredFollowup) -> Iterator[str]:
    row, verdict = stored.row, answer(stored)
    when = "" if row["met"] is None else f", {formatting.utc(row['met'], 3)} UTC"
    mock = " (MOCK)" if row["mock"] else ""
    yield f"{row['name']}{mock}{when}: {row['state']}, version {row['version']}"
    yield _plain(" ".join([verdict.headline, *verdict.reasons, *verdict.cautions]))
    if stored.candidates:
        yield ""
        yield from _table(
            FOLLOWUP_CANDIDATES, stored.candidates, (*_CANDIDATE, "joint_far_per_year")
        )
    if stored.limits:
        yield "\n3 sigma upper limits, in erg/cm2/s at 10-1000 keV and erg/s at 1 keV-10 MeV:"
        yield from _table(UPPER_LIMITS, stored.limits, _LIMIT)
    yield f"\n`shortlist serve` shows it at /followups/{row['name']}/"


def batch_lines(
    connection: Connection, report: FollowupReport, catalog: str | None
) -> Iterator[str]:
    if catalog is None and not (report.stored or report.unchanged or report.problems):
        yield "No follow-up is waiting. `shortlist followup --help` says how to start one."
        return
    yield f"{len(report.stored):,} stored, {len(report.unchanged):,} unchanged."
    query = followups.statement(FOLLOWUPS, FollowupFilter(catalog=catalog), by_p_value=True)
    if catalog is None:
        query = query.where(FOLLOWUPS.table.c.name.in_(report.stored[:10_000]))
    rows = followups.rows_of(connection, query.limit(MOST_LISTED))
    if rows:
        named = [
            row | {"state": in_brief(row) + (" (MOCK)" if row["mock"] else "")} for row in rows
        ]
        yield from _table(FOLLOWUPS, named, ("name", "state", "visible", *_CANDIDATE))
    states = followups.states(connection, catalog)
    counts = ", ".join(f"{row['followups']:,} {row['state']}" for row in states)
    waiting = sum(row["waiting"] for row in states)
    yield f"In all: {counts or 'none'}; {waiting:,} waiting for files."
    if catalog is not None and (found := followups.combination(connection, catalog)):
        yield _plain(combined(found))


def _table(view: View, rows: Sequence[Row], names: Sequence[str]) -> list[str]:
    """Without the columns that are empty."""
    columns = [view.by_name[name] for name in names if any(row[name] is not None for row in rows)]
    cells = [
        [
            ("<" if row.get(LIMIT_FLAGS.get(c.name, "")) else "") + c.format(row[c.name])
            for c in columns
        ]
        for row in rows
    ]
    return aligned_lines([[c.name for c in columns], *cells], [c.type == "float" for c in columns])


def _plain(text: str) -> str:
    plain = text.replace("×10", "e").translate(_PLAIN)
    return textwrap.fill(plain, 100, break_on_hyphens=False, break_long_words=False)
