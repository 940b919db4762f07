"""Rows and registry columns as the cells that ``_table.html`` shows."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.html import format_html
from django.utils.safestring import mark_safe

from shortlist.catalog.db.columns import Column
from shortlist.catalog.db.views import view
from shortlist.webapp.presentation import followups, formatting, links
from shortlist.webapp.presentation.terms import help_address

# Free text, which may wrap; every other cell stays on one line.
PROSE = {"reason", "detail", "message", "error", "location", "description", "p_astro_note", "fate"}
PROSE |= {"note", "review_note"}

Link = Callable[[Any], str | None]


@dataclass(frozen=True)
class TableHeading:
    text: str
    unit: str = ""
    hint: str = ""
    style: str = ""
    url: str | None = None
    order: str | None = None  # "ascending" or "descending" if the rows are sorted by it
    help: str | None = None  # the address that explains it


@dataclass(frozen=True)
class Cell:
    text: str
    style: str = ""
    url: str | None = None
    mock: bool = False
    exact: str = ""  # shown on hovering, where the text is rounded

    def html(self) -> str:
        """The ``td`` element. Built here because templates are slow over thousands of cells."""
        text = format_html('<a href="{}">{}</a>', self.url, self.text) if self.url else self.text
        badge = mark_safe(' <span class="badge mock">mock</span>') if self.mock else ""
        title = format_html(' title="{}"', self.exact) if self.exact else ""
        return format_html('<td class="{}"{}>{}{}</td>', self.style, title, text, badge)


@dataclass(frozen=True)
class Table:
    label: str  # for screen readers
    headings: Sequence[TableHeading]
    rows: Sequence[Sequence[Cell]]


def _candidate_in(name: str) -> Link:
    def link(row: Mapping[str, Any]) -> str | None:
        # In a slide or simulation the name is that of another trigger of the same pass.
        is_search = row.get("kind", "search") == "search"
        return links.page_of({"run": row["run"], "name": row[name]}) if is_search else None

    return link


TRIGGER_LINKS: dict[str, Link] = {
    "name": links.page_of,
    "run": lambda row: links.address("run", row["run"]),
    "candidate": _candidate_in("candidate"),
    "group_leader": _candidate_in("group_leader"),
    "clustered_into": lambda row: (
        links.address("find", q=row["clustered_into"]) if row.get("kind") == "search" else None
    ),
    "gbm_trigger": lambda row: links.address("find", q=row["gbm_trigger"]),
    "event": lambda row: links.outside(row.get("url")),
}

OFFSET = Column("offset", "float", "Time after the one asked about", "s", "+.3f")
FATE = Column("fate", "text", "What became of it")


def sortable(
    column: Column, sort: str, address: Callable[[str], str], largest_first: bool
) -> TableHeading:
    """A heading that links to the ``address`` of the rows in its order, or in the reverse."""
    order = {column.name: "ascending", f"-{column.name}": "descending"}.get(sort)
    descend = order == "ascending" if order else largest_first
    return heading(column, address("-" * descend + column.name), order)


def columns_of(view_name: str, *wanted: str | Column) -> list[Column]:
    """Columns of a view by name, with any others among them as they are."""
    known = view(view_name).by_name
    return [known[item] if isinstance(item, str) else item for item in wanted]


def count_column(name: str, description: str, label: str | None = None) -> Column:
    return Column(name, "int", description, ucd="meta.number", label=label)


def heading(column: Column, url: str | None = None, order: str | None = None) -> TableHeading:
    unit = formatting.unit(column.unit)
    return TableHeading(
        column.heading,
        unit,
        column.description,
        _style(column),
        url,
        order,
        help_address(column.name),
    )


def table(
    label: str,
    columns: Sequence[Column],
    rows: Iterable[Any],
    linked: Mapping[str, Link] = TRIGGER_LINKS,
    headings: Sequence[TableHeading] | None = None,
) -> Table:
    """The table of ``rows``. A row of a mock run is marked, whichever columns are shown."""
    names = [column.name for column in columns]
    marked = "run" if "run" in names else names[0]

    def cell(column: Column, row: Mapping[str, Any]) -> Cell:
        link = linked.get(column.name) if row.get(column.name) is not None else None
        mock = column.name == marked and bool(row.get("mock"))
        return Cell(
            formatting.value(column, row), _style(column), link(row) if link else None, mock
        )

    cells = [[cell(column, row) for column in columns] for row in rows]
    return Table(label, headings or [heading(column) for column in columns], cells)


def fate(row: Mapping[str, Any]) -> str:
    """What became of a trigger, in a few words."""
    if row["vetoed_by"]:
        return f"vetoed: {row['vetoed_by'].replace('_', ' ')}"
    if row["clustered_into"]:
        return f"clustered into {row['clustered_into']}"
    words = f"candidate, {row['class']}" if row["class"] else "candidate"
    return f"{words}; labelled {row['label']}" if row.get("label") else words


def triggers_table(label: str, rows: Iterable[Mapping[str, Any]], *wanted: str | Column) -> Table:
    """Search triggers, each with its fate."""
    with_fates = [{**row, "fate": fate(row)} for row in rows]
    return table(label, columns_of("triggers", *wanted, FATE), with_fates)


def events_table(label: str, rows: Iterable[Mapping[str, Any]], *extra: Column) -> Table:
    """Events of imported catalogs, linked to their sources."""
    columns = columns_of(
        "catalog_events", "name", "catalog", "time_utc", *extra, "ra", "dec", "type"
    )
    return table(label, columns, rows, {"name": TRIGGER_LINKS["event"]})


def followups_table(label: str, rows: Iterable[Mapping[str, Any]]) -> Table:
    """Follow-ups, each with its outcome in a few words and its best candidate."""
    outcome = Column("outcome", "text", "What was found, or why nothing could be")
    best = ("time_offset", "duration", "snr", "p_value", "overlap")
    columns = columns_of("followups", "name", "time_utc", outcome, "visible", *best)
    rows = [{**row, "outcome": followups.in_brief(dict(row))} for row in rows]
    return table(label, columns, rows, {"name": lambda row: links.address("followup", row["name"])})


def _style(column: Column) -> str:
    if column.type in ("float", "int") and column.name != "detectors":
        return "number"
    return "wrap" if column.name in PROSE else ""
