"""Tables in plain text: delimited, aligned with spaces, and bare lists of times."""

import csv
import io
import re
from collections.abc import Iterator

from shortlist.catalog.importing.declarations import declare_keywords, keywords_in
from shortlist.catalog.importing.decode import clean
from shortlist.catalog.importing.described_text import declare_ecsv, read_ipac, read_tdat
from shortlist.catalog.importing.fixed_lists import read_fixed_list
from shortlist.catalog.importing.grid import HEADER_WITHIN, find_header, is_filler, table_below
from shortlist.catalog.importing.numbers import is_blank, is_number
from shortlist.catalog.importing.records import (
    MOST_ROWS,
    CatalogError,
    Problem,
    RawTable,
    ReadOptions,
    Row,
)
from shortlist.catalog.importing.timecells import could_be_time
from shortlist.search.data.calendar_text import MOMENT_AMONG_COMMAS, MOMENT_PATTERN

_GAP = "  "  # two spaces or more, in a table whose headings or cells have single ones
_DELIMITERS = ("\t", "|", ";", ",", " ", _GAP)  # a tie goes to the first
_SPELLED = {"tab": "\t", "\\t": "\t", "space": " ", "comma": ",", "semicolon": ";", "pipe": "|"}
_LONGEST_LINE = 100_000
# A date stays with its time of day, and a heading with its unit, though spaces part them.
_WITH_UNIT = r"#?[a-z]\S{0,60}(?: [(\[][^()\[\]]{1,40}[)\]]){1,3}"
_WORD = re.compile(rf'"([^"]*)"(?!\S)|((?:{MOMENT_PATTERN}|{_WITH_UNIT})(?!\S)|\S+)', re.I)
_LIST_WORD = re.compile(rf'"([^"]*)"|({MOMENT_AMONG_COMMAS}(?![^\s,])|[^\s,]+)', re.I)
_ONE_FRAMED_CELL = re.compile(r" *([|;,])\1*+[^\t|;,]*+\1*+ *|[^\t|;,]*+([|;,])\2*+ *")  # |time|
_BRACKETED = re.compile(r"[(\[][^()\[\]]{0,40}[)\]]")


def read_text(text: str, options: ReadOptions) -> RawTable:
    lines = text.split("\n")
    if len(lines) > 2 * MOST_ROWS:
        raise CatalogError(f"it has more than {MOST_ROWS:,} rows; split it")
    if max(map(len, lines)) > _LONGEST_LINE:
        raise CatalogError(f"it has a line of over {_LONGEST_LINE:,} characters, so is no table")
    if any(line.strip().upper() == "<HEADER>" for line in lines[:20]):
        return read_tdat(lines)
    table = read_ipac(lines) or read_fixed_list(enumerate(lines, 1)) or _read_plain(lines, options)
    if keywords := keywords_in(table.preamble):
        declare_keywords(table, keywords)
    if text.startswith("# %ECSV"):
        declare_ecsv(table, lines)
    return table


def _read_plain(lines: list[str], options: ReadOptions) -> RawTable:
    head = lines[: HEADER_WITHIN + 12]
    if lines[0].startswith("# %ECSV"):  # its comments describe the columns, and do not head them
        described = next((n for n, line in enumerate(lines) if not line.startswith("#")), 0)
        head = lines[described : described + 12]
    else:
        described = 0
    found = _find_layout(head, described + 1, options)
    if found is None or not found[0][0]:
        # No known heading: a bare list, unless other words stand above the first time.
        rows = _list_rows(lines)
        first = next((row for row in rows if any(map(could_be_time, row.cells))), None)
        headed = found is not None and found[0][1] and found[0][-1] > 1
        if found is None or (first and (first.line < found[2] or not headed)):
            table = _read_list(rows)
            table.preamble = "\n".join(lines[: min(table.rows[0].line - 1, HEADER_WITHIN)])
            return table
    _, delimiter, line = found
    header, *rows = _split(lines[line - 1 :], delimiter, line)
    table = table_below(header, rows, ragged=not delimiter.startswith(" "))
    table.preamble = "\n".join(lines[: line - 1])
    if not table.units and rows:
        table.units = _commented_units(lines[line - 1], lines[line], table.columns, delimiter)
    _drop_cut_row(table, rows, len(header.cells), len(lines))
    return table


def _find_layout(
    head: list[str], first: int, options: ReadOptions
) -> tuple[tuple[int, ...], str, int] | None:
    """The score, delimiter and line number of the likeliest headings, from line ``first`` on."""
    delimiters: tuple[str, ...] = _DELIMITERS
    if options.delimiter:
        delimiters = (_SPELLED.get(options.delimiter, options.delimiter),)
        if len(delimiters[0]) != 1 or delimiters[0] in '"\n\r':
            raise CatalogError("--delimiter must be one character, or tab or space")
    best = None
    for delimiter in delimiters:
        rows = [Row(n, _split_line(line, delimiter)) for n, line in enumerate(head, first)]
        if not options.delimiter:
            rows = [row for row in rows if _may_part(delimiter, head[row.line - first])]
        if (found := find_header(rows, options)) and (best is None or found[0] > best[0]):
            best = found[0], delimiter, rows[found[1]].line
    return best


def _may_part(delimiter: str, line: str) -> bool:
    if framed := _ONE_FRAMED_CELL.fullmatch(line.replace('"', "")):
        return delimiter == (framed[1] or framed[2])
    # Headings have spaces in them, so spaces part only those that nothing else does.
    return not (delimiter.startswith(" ") and re.search("[\t|;,]", _BRACKETED.sub("", line)))


def _commented_units(
    headings: str, below: str, columns: list[str], delimiter: str
) -> dict[int, str]:
    """Units in brackets, on a comment line right below the headings."""
    if not below.startswith("#") or _BRACKETED.sub("", below).strip(f'# "{delimiter}'):
        return {}
    if not delimiter.startswith(" "):
        cells = _split_line(below.lstrip("#"), delimiter)
        is_whole = all(not cell or _BRACKETED.fullmatch(cell) for cell in cells)
        return dict(enumerate(cells)) if is_whole and len(cells) >= len(columns) else {}
    starts, end = [], 0
    for column in columns:
        starts.append(headings.find(column, end))
        end = starts[-1] + len(column)
    units = {unit.start(): unit[0] for unit in _BRACKETED.finditer(below)}
    if set(units) <= set(starts):  # each stands under its heading
        return {starts.index(start): unit for start, unit in units.items()}
    return dict(enumerate(units.values())) if len(units) == len(columns) else {}


def _split_line(line: str, delimiter: str, width: int | None = None) -> list[str]:
    if delimiter.startswith(" "):
        line = re.sub(r"^\s*#+\s+", "#", line)
        if delimiter == _GAP:
            return [clean(cell) for cell in re.split(r"\s{2,}", line.strip())]
        cells = [clean(quoted or word) for quoted, word in _WORD.findall(line)]
        # The date and the time of day may have a heading each.
        is_apart = width not in (None, len(cells)) and len(line.split()) == width
        return [*map(clean, line.split())] if is_apart else cells
    return [clean(c) for c in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]


def _split(lines: list[str], delimiter: str, first: int) -> list[Row]:
    if delimiter.startswith(" "):
        width = len(_split_line(lines[0], delimiter))
        return [Row(n, _split_line(line, delimiter, width)) for n, line in enumerate(lines, first)]
    try:
        return list(_split_quoted(lines, delimiter, first))
    except CatalogError:
        if delimiter in ",;":
            raise
        # Where cells hold no tab or bar there is no need to quote, and a quote is just text.
        return [Row(n, [*map(clean, line.split(delimiter))]) for n, line in enumerate(lines, first)]


def _split_quoted(lines: list[str], delimiter: str, first: int) -> Iterator[Row]:
    stream = io.StringIO("\n".join(line.rstrip(" ") for line in lines))
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True)
    line, width = first, 0
    try:
        for cells in reader:
            width = width or len(cells)
            spans_lines = first + reader.line_num > line + 1
            if spans_lines and max(cell.count(delimiter) for cell in cells) >= width - 1:
                raise csv.Error("the quote takes in whole rows")
            yield Row(line, [clean(cell) for cell in cells])
            line = first + reader.line_num
    except csv.Error:
        raise CatalogError(
            f"line {line} has a quotation mark that is not closed at the end of its cell; "
            "close it or remove it"
        ) from None


def _drop_cut_row(table: RawTable, rows: list[Row], width: int, last_line: int) -> None:
    """A download that stops in mid-row leaves a number with fewer digits, which still parses."""
    if not table.rows or table.rows[-1].line != last_line:
        return
    short = [r for r in rows if len(r.cells) < width and not is_filler(r.cells)]
    if len(table.rows) > 3 and short == rows[-1:]:
        table.skipped.append(table.problem(table.rows.pop(), "the file ends in mid-row"))


def _list_rows(lines: list[str]) -> list[Row]:
    rows = []
    for number, line in enumerate(map(clean, lines), 1):
        if re.search(r"[\t;|]", line):
            cells = [clean(cell).strip('"') for cell in re.split(r"[\t;|]", line)]
        else:
            cells = [quoted or word for quoted, word in _LIST_WORD.findall(line)]
        if not is_filler(cells):
            rows.append(Row(number, [cell for cell in cells if cell]))
    return rows


def _read_list(rows: list[Row]) -> RawTable:
    table = table_of_list(rows)
    if not table.rows:
        raise CatalogError(
            "it has no row of headings and no time that can be read; write one time to a line, "
            "as in 2017-08-17 12:41:06.475, or head the column with time, mjd, met or gps"
        )
    return table


def table_of_list(rows: list[Row], unit: str = "line") -> RawTable:
    """Rows without headings, each ``[name] time [ra dec]`` or ``time [ra dec] [name]``."""
    table = RawTable(["name", "time", "ra", "dec"], [], counted_in=unit)
    for row in rows:
        cells = row.cells
        at = next((n for n, cell in enumerate(cells) if could_be_time(cell)), None)
        if at is None and cells and is_number(cells[0]) and abs(len(cells) - 2) == 1:
            at = 0  # out of the usual range, which --time-format may allow
        if at is None:
            table.skipped.append(Problem(row.line, f"no time in {' '.join(cells)[:60]!r}", unit))
            continue
        name, rest = " ".join(cells[:at]), cells[at + 1 :]
        if not name and len(rest) % 2 and not is_number(rest[-1]) and ":" not in rest[-1]:
            name = rest.pop()
        if len(rest) == 6:
            rest = [" ".join(rest[:3]), " ".join(rest[3:])]
        if len(rest) not in (0, 2) or (at > 1 and all(map(is_number, cells[at - 2 : at]))):
            reason = "not of the form [name] time [ra dec]; add a row of headings"
            table.skipped.append(Problem(row.line, reason, unit))
        else:
            ra, dec = rest or ("", "")
            table.rows.append(Row(row.line, ["" if is_blank(name) else name, cells[at], ra, dec]))
    return table
