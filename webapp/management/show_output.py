"""A page's contents as lines for a terminal."""

import textwrap
from collections.abc import Iterator
from typing import Any

import sqlalchemy as sa

from shortlist.catalog.query.browse import runs, triggers
from shortlist.catalog.query.browse.moments import moment
from shortlist.catalog.query.tabulate import aligned_lines
from shortlist.catalog.ranking.reports import ranking_report
from shortlist.webapp.presentation import formatting, tables, verdict
from shortlist.webapp.presentation.dossier import Dossier
from shortlist.webapp.presentation.facts import Fact

NEARBY = 300.0  # s
_MOCK = " (MOCK DATA)"


def dossier_lines(dossier: Dossier) -> Iterator[str]:
    """Of a candidate, another trigger or a missed event."""
    subject, run, said = dossier.get("row") or dossier["event"], dossier["run"], dossier["verdict"]
    name = subject.get("name") or subject["event"]
    yield f"{name}, {formatting.utc(subject['met'], 3)} UTC, run {run['name']}{_MOCK * run['mock']}"
    orbit = dossier.get("orbit")
    notes = [*(orbit.cautions() if orbit else ()), *getattr(dossier.get("subject"), "notes", ())]
    yield from _paragraph(said.headline, *said.reasons, *said.cautions, *notes)
    for title, facts in dossier.get("sections", {}).items():
        yield from _block(title, [[fact.label, _fact_text(fact)] for fact in facts])
    if orbit:
        yield from _block("Orbit", [list(pair) for pair in orbit.facts().items()])
    if counts := dossier.get("detector_counts"):
        rows = [
            [
                each.name,
                _number(each.angle),
                f"{each.excess:.0f} ± {each.error:.0f}",
                _number(each.predicted),
            ]
            for each in counts
        ]
        yield from _block(
            "Counts in the box", [["Detector", "Angle", "Excess", "Predicted"], *rows]
        )
    vetoes = [[v.test, v.value, v.rule, v.result] for v in dossier.get("vetoes", ())]
    yield from _block("Vetoes", vetoes)
    for key in ("log", "matches", "siblings", "nearby"):
        yield from table_lines(dossier.get(key))


def moment_lines(connection: sa.Connection, met: float, run: str | None) -> Iterator[str]:
    """Of a time at which nothing triggered."""
    yield f"{formatting.utc(met, 3)} UTC, MET {met:.3f}: no trigger lies at this time."
    accounts = [each for each in moment(connection, met) if run in (None, each.run)]
    for each in accounts:
        done = f"searched it with {formatting.detectors(each.detectors)}"
        done = done if each.searched else f"did not search it: {each.reason or 'no data'}"
        yield f"The run {each.run}{_MOCK * each.mock} {done}."
    if not accounts:
        yield "No run covers it."
    near = triggers.nearby(connection, met, NEARBY, 50, run)
    columns = ("name", "run", tables.OFFSET, "snr", "duration", "p_astro")
    yield from table_lines(tables.triggers_table("Nearby triggers", near, *columns))
    events = triggers.events_near(connection, met, NEARBY, 50)
    yield from table_lines(tables.events_table("Nearby catalog events", events, tables.OFFSET))


def run_lines(connection: sa.Connection, name: str) -> Iterator[str]:
    run, extent = runs.provenance(connection, name), runs.extent(connection, name)
    assert run is not None
    yield f"Run {name}{_MOCK * run['mock']}, {run['state']}"
    yield from _paragraph(
        f"From {formatting.utc(extent['start'])} to {formatting.utc(extent['stop'])} UTC it "
        f"searched {formatting.span(extent['livetime'])}, with "
        f"{formatting.span(extent['slide_livetime'])} of slides.",
        verdict.plain_note(getattr(ranking_report(connection, name), "note", None)),
    )
    fates = [
        [
            tables.fate(row | {"clustered_into": None if row["is_candidate"] else "a louder one"}),
            f"{row['triggers']:,}",
        ]
        for row in runs.fates(connection, name)
    ]
    yield from _block("What became of the triggers", fates)
    lost = runs.losses_by_reason(connection, name)
    yield from _block(
        "Time lost", [[r["reason"], formatting.span(r["seconds"])] for r in lost if r["seconds"]]
    )


def table_lines(table: tables.Table | None) -> Iterator[str]:
    if table and table.rows:
        headings = [f"{h.text} ({h.unit})" if h.unit else h.text for h in table.headings]
        yield from _block(
            table.label, [headings, *([cell.text for cell in row] for row in table.rows)]
        )


def printable(line: str) -> str:
    """A catalog's cell must not be able to drive the terminal."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in line)


def _block(title: str, rows: list[list[str]]) -> Iterator[str]:
    if rows:
        yield from (
            "",
            title,
            *(f"  {line}" for line in aligned_lines(rows, [False] * len(rows[0]))),
        )


def _paragraph(*sentences: str) -> list[str]:
    return textwrap.wrap(" ".join(sentences), 100)


def _fact_text(fact: Fact) -> str:
    value = f"{fact.value} {fact.above} {fact.below}" if fact.above else fact.value
    return " ".join(
        filter(None, [f"({value})" if fact.above and fact.power else value, fact.power, fact.unit])
    )


def _number(value: Any) -> str:
    return formatting.UNKNOWN if value is None else f"{value:.0f}"
