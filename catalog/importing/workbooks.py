"""Excel workbooks. Only the cells that hold something are kept, wherever on the sheet they lie."""

import io
import zipfile
from collections.abc import Iterable
from itertools import compress, count, islice, repeat
from operator import is_not
from typing import Any

from shortlist.catalog.importing.cell_text import cell_text
from shortlist.catalog.importing.fixed_lists import read_fixed_list
from shortlist.catalog.importing.grid import (
    HEADER_WITHIN,
    check_emptiness,
    find_header,
    is_filler,
    table_below,
)
from shortlist.catalog.importing.records import (
    MOST_COLUMNS,
    CatalogError,
    RawTable,
    ReadOptions,
    Row,
    too_large,
)
from shortlist.catalog.importing.text import table_of_list

_SparseRow = tuple[int, dict[int, str]]  # the row's number, and its filled cells by column
Sheets = dict[str, list[_SparseRow]]


def read_xlsx(data: bytes, limit: int) -> Sheets:
    import openpyxl

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            raise CatalogError("it is a zip archive, but no .xlsx workbook; unpack or convert it")
        if sum(member.file_size for member in archive.infolist()) > limit:
            raise too_large(limit)
    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    sheets = {}
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some writers state the sheet's size wrongly
        sheets[sheet.title] = _filled_cells(islice(sheet.iter_rows(values_only=True), 2**20))
    return sheets


def read_xls(data: bytes) -> Sheets:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True)

    def value(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_DATE:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
            return moment.time() if cell.value < 1 else moment
        return "#ERROR" if cell.ctype == xlrd.XL_CELL_ERROR else cell.value

    return {
        sheet.name: _filled_cells([*map(value, row)] for row in sheet.get_rows())
        for sheet in book.sheets()
    }


def best_sheet(sheets: Sheets, options: ReadOptions) -> RawTable:
    """The sheet that the user names, or the only one with known headings."""
    names = ", ".join(map(repr, sheets))
    if options.sheet is not None:
        sheets = {name: rows for name, rows in sheets.items() if name == options.sheet}
        if not sheets:
            raise CatalogError(f"--sheet {options.sheet}: no such sheet; there are {names}")
    sheets = {name: rows for name, rows in sheets.items() if rows}
    if not sheets:
        raise CatalogError("the workbook is empty; save it again")
    headers = {name: find_header(_top_of(rows), options) for name, rows in sheets.items()}
    known = [name for name, found in headers.items() if found and found[0][0]] or list(sheets)
    if len(known) > 1:
        raise CatalogError(f"the workbook has several tables ({names}); choose one with --sheet")
    header = headers[known[0]]
    table = _table_of(sheets[known[0]], header[1] if header else None)
    if len(sheets) > 1:
        table.notes.append(f"read the sheet {known[0]!r}")
    return table


def _filled_cells(values: Iterable[Any]) -> list[_SparseRow]:
    rows = []
    for number, cells in enumerate(values, 1):
        present = compress(count(), map(is_not, cells[:MOST_COLUMNS], repeat(None)))
        if filled := {at: text for at in present if (text := cell_text(cells[at]))}:
            rows.append((number, filled))
    return rows


def _dense(rows: list[_SparseRow], columns: list[int]) -> list[Row]:
    return [Row(number, [cells.get(at, "") for at in columns]) for number, cells in rows]


def _top_of(rows: list[_SparseRow]) -> list[Row]:
    top = rows[: HEADER_WITHIN + 12]
    return _dense(top, sorted({at for _, cells in top for at in cells}))


def _table_of(rows: list[_SparseRow], header: int | None) -> RawTable:
    if fixed := read_fixed_list(((n, " ".join(cells.values())) for n, cells in rows), "row"):
        return fixed
    if header is None:
        packed = (Row(number, [*cells.values()]) for number, cells in rows)
        return table_of_list([row for row in packed if not is_filler(row.cells)], "row")
    # A cell under no heading belongs to no column. The first may still mark a comment or a total.
    first = min(at for _, cells in rows for at in cells)
    columns = sorted({first, *rows[header][1]})
    check_emptiness(len(rows) * len(columns), sum(len(cells) for _, cells in rows))
    headings, *body = _dense(rows[header:], columns)
    table = table_below(headings, body, ragged=True, unit="row")
    table.preamble = " ".join(text for _, cells in rows[:header] for text in cells.values())
    return table
