"""A table on a saved web page, which is the only form that GCN's tables have."""

from html.parser import HTMLParser

from shortlist.catalog.importing.decode import clean
from shortlist.catalog.importing.grid import find_header, table_below
from shortlist.catalog.importing.records import MOST_COLUMNS, RawTable, ReadOptions, Row


class _TableParser(HTMLParser):
    """Older pages close neither their cells nor their rows, so each ends where the next starts."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[list[Row]] = []
        self.is_cut = False
        self._row: Row | None = None
        self._pieces: list[str] | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("table", "tr", "td", "th"):
            self._end_cell()
        if tag == "table":
            self.tables.append([])
            self._row, self.is_cut = None, True
        elif tag == "tr" and self.tables:
            self._row = Row(self.getpos()[0], [])
            self.tables[-1].append(self._row)
        elif tag in ("td", "th") and self._row and len(self._row.cells) < MOST_COLUMNS:
            self._pieces = []
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("table", "tr", "td", "th"):
            self._end_cell()
        if tag == "table":
            self.is_cut = False

    def handle_data(self, data: str) -> None:
        if self._pieces is not None:
            self._pieces.append(data)

    def _end_cell(self) -> None:
        if self._row and self._pieces is not None:
            self._row.cells.append(clean(" ".join("".join(self._pieces).split())))
        self._pieces = None


def read_html_table(text: str, options: ReadOptions) -> RawTable | None:
    """The page's longest table that has several known headings; None if it has none."""
    parser = _TableParser()
    try:
        parser.feed(text)
    except AssertionError:  # how the parser reports a broken declaration
        return None
    for rows in sorted(parser.tables, key=len, reverse=True)[:10]:
        # A page may be written on one line, so its rows are counted instead.
        rows = [Row(n, row.cells) for n, row in enumerate(rows, 1) if row.cells]
        if (found := find_header(rows, options)) and found[0][2] > 1:
            table = table_below(rows[found[1]], rows[found[1] + 1 :], ragged=True, unit="row")
            if parser.is_cut:
                table.notes.append("the page ends inside its table, so rows may be missing")
            return table
    return None
