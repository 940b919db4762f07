"""From rows of cells, as a person laid them out, to a table."""

import re
from collections.abc import Sequence

from shortlist.catalog.importing.headings import is_unit
from shortlist.catalog.importing.layout import count_known
from shortlist.catalog.importing.numbers import is_blank, is_number
from shortlist.catalog.importing.records import MOST_ROWS, CatalogError, RawTable, ReadOptions, Row
from shortlist.catalog.importing.timecells import could_be_time
from shortlist.search.data.calendar_text import is_date

HEADER_WITHIN = 500  # rows that are searched for the headings
MOST_EMPTY_CELLS = 1_000_000  # beyond 20 for each that is filled
_RULE = re.compile(r"[-=+|: ]*[-=]{3}[-=+|: ]*|```\w*|Batch(Start|End)")
_SUMMARY = re.compile(
    r"((grand |sub)?totals?|sum|mean|average|median|count)\W*$|(number of|total:?) ", re.I
)
_ROW_COUNT = re.compile(r"number of rows: *(\d{1,9})", re.I)


def is_filler(cells: Sequence[str]) -> bool:
    """Blank rows, comments, rules and code fences."""
    first = next((cell for cell in cells if cell), None)
    if first is None or (cells[0].startswith("#") and not re.match(r"#(\d|[A-Z/0]+[!?]?$)", first)):
        return True
    return bool(_RULE.fullmatch(first)) and bool(_RULE.fullmatch("".join(cells)))


def headings_of(cells: Sequence[str]) -> list[str]:
    """The cells as headings, which may be written as a comment."""
    return [cells[0].lstrip("#").strip(), *cells[1:]] if cells else []


def header_score(rows: Sequence[Row], at: int, options: ReadOptions) -> tuple[int, ...] | None:
    """How much ``rows[at]`` looks like the headings of the rows below; None if it cannot be."""
    cells = headings_of(rows[at].cells)
    filled = [cell for cell in cells if cell]
    if not filled or _RULE.fullmatch("".join(filled)) or any(map(could_be_time, filled)):
        return None
    if len(filled) > 1 and all(cell.startswith(("(", "[")) for cell in filled):
        return None  # a row of units
    known = count_known(filled[:1000], options)
    if known < 2 and any(map(is_number, filled)):
        return None
    below = [row.cells for row in rows[at + 1 : at + 12] if not is_filler(row.cells)]
    aligned = 2 * sum(len(row) == len(cells) for row in below) >= len(below)
    comment = rows[at].cells[0].startswith("#")
    if comment and not (known and aligned and below):
        return None
    return known > 0, aligned, known, not comment, len(filled)


def find_header(rows: Sequence[Row], options: ReadOptions) -> tuple[tuple[int, ...], int] | None:
    """The best score and its row; of equals, the first."""
    scores = [
        (score, -at)
        for at in range(min(len(rows), HEADER_WITHIN))
        if (score := header_score(rows, at, options))
    ]
    if not scores:
        return None
    score, at = max(scores)
    return score, -at


def table_below(header: Row, rows: list[Row], *, ragged: bool, unit: str = "line") -> RawTable:
    """The table under ``header``, without its filler, row of units and footer.

    With ``ragged``, a row may leave out its last cells; otherwise a missing cell could be any.
    """
    columns = headings_of(header.cells)
    width = len(columns)
    body = [row for row in rows if not is_filler(row.cells) and row.cells != header.cells]
    table = RawTable(columns, [], counted_in=unit)
    if body and _is_row_of_units(body[0].cells):
        table.units = dict(enumerate(body.pop(0).cells))
    footer = []
    while body and _is_footer(body[-1].cells, width):
        footer.append(body.pop())
    if len(body) > MOST_ROWS:
        raise CatalogError(f"it has more than {MOST_ROWS:,} rows; split it")
    kept = max((n + 1 for n, column in enumerate(columns) if column), default=width)
    del table.columns[kept:]
    check_emptiness(len(body) * kept, sum(len(row.cells) for row in body))
    for row in body:
        if any(row.cells[width:]) or (len(row.cells) < width and not ragged):
            reason = f"{len(row.cells)} cells under {width} headings"
            table.skipped.append(table.problem(row, reason))
        else:
            table.rows.append(Row(row.line, (row.cells[:kept] + [""] * kept)[:kept]))
    if footer and not body:
        reason = f"{' '.join(footer[-1].cells)[:60]!r} is not a row of {width} cells"
        table.skipped.append(table.problem(footer[-1], reason))
    elif footer:
        table.notes.append(f"ignored the footer, from {unit} {footer[-1].line}")
    for row in footer:
        if (stated := _ROW_COUNT.match(" ".join(row.cells))) and int(stated[1]) != len(body):
            table.notes.append(f"the footer counts {stated[1]} rows, but there are {len(body)}")
    return table


def check_emptiness(cells: int, given: int) -> None:
    """Refuse a table whose empty cells would fill far more memory than the ``given`` ones."""
    if cells > MOST_EMPTY_CELLS + 21 * given:
        raise CatalogError(
            f"its rows and headings span {cells:,} cells, nearly all of them empty; "
            "remove the columns that are not used"
        )


def _is_row_of_units(cells: list[str]) -> bool:
    return any(map(is_unit, cells)) and not any(is_number(c) or is_date(c) for c in cells)


def _is_footer(cells: list[str], width: int) -> bool:
    filled = [cell for cell in cells if not is_blank(cell)]
    if any(map(is_date, filled)):
        return False
    if not filled or _SUMMARY.match(filled[0]):
        return True
    # A line of prose, where a lone name or time would be a row that lacks its other cells.
    lone = len(filled) == 1 or len(cells) < width / 2
    prose = " " in filled[0] and not re.match(r"[A-Z]{2,4} ?\d|\d", filled[0])
    return lone and prose
