"""Numbers and blanks, as people and spreadsheets write them."""

import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal

from shortlist.catalog.importing.records import CatalogError, CellError
from shortlist.search.data.characters import fold

_BLANKS = frozenset(
    ["", "-", "--", "---", "...", "?", "n/a", "na", "#n/a", "nan", "nat", "null", "none", "indef"]
)
_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?", re.I | re.A)
_SIMPLE = re.compile(r"-?\d+\.?\d*", re.A)
_SPACED = re.compile(r"[-+]?[1-9]\d{0,2}([ ']\d{3})+([.,]\d*)?")
_GROUPED = {
    ".": re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ",": re.compile(r"[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}
_EITHER_WAY = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_PLACEHOLDER = re.compile(r"-9{3,}([.,](0*|9+))?|-9[.,]990*e\+?0*2|-9[.,]9990*e\+?0*3", re.I)
_ONE_MARK = re.compile(r"[-+]?\d+([.,])\d+(e[-+]?\d+)?", re.I)


def is_blank(cell: str) -> bool:
    return len(cell) < 6 and fold(cell).lower() in _BLANKS


def is_placeholder(cell: str) -> bool:
    """Whether it is -999, -9999.0 or the like, which stand for no value."""
    return cell[1:2] == "9" and bool(_PLACEHOLDER.fullmatch(fold(cell)))


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that the unambiguous cells show, if they show one.

    It is ".," for commas with a few points among them, which a spreadsheet leaves in cells that
    it took for text. Neither then marks thousands.
    """
    marks: Counter[str] = Counter()
    for cell in cells:
        if _EITHER_WAY.fullmatch(cell):
            continue
        if found := _ONE_MARK.fullmatch(cell):
            marks[found[1]] += 1
        elif "," in cell and "." in cell:
            marks.update(mark for mark, grouped in _GROUPED.items() if grouped.fullmatch(cell))
    if len(marks) == 2:
        return ".," if marks[","] > marks["."] else None
    return next(iter(marks), None)


def parse_decimal(cell: str, mark: str | None) -> Decimal:
    """The number with the digits that it was written with. ``mark`` settles 1,234 and 1.234."""
    if mark == "." and len(cell) < 25 and _SIMPLE.fullmatch(cell):
        return Decimal(cell)
    text = fold(cell)
    if text.endswith("-"):
        text = "-" + text[:-1]
    if _EITHER_WAY.fullmatch(text):
        if mark is None and "," in text:
            raise CatalogError(
                f"the comma in {cell!r} may mark decimals or thousands; "
                "give the decimal mark with --decimal , or --decimal ."
            )
        thousands = {".": ",", ",": "."}.get(mark or "", "")
        text = text.replace(thousands, "").replace(",", ".")
    elif not _PLAIN.fullmatch(text):
        if _SPACED.fullmatch(text):
            text = text.replace(" ", "").replace("'", "")
        elif _GROUPED["."].fullmatch(text):
            text = text.replace(",", "")
        elif _GROUPED[","].fullmatch(text):
            text = text.replace(".", "")
        text = text.replace(",", ".")
    if not _PLAIN.fullmatch(text) or (number := Decimal(text)).adjusted() > 100:
        raise CellError("is not a number")
    return number


def parse_number(cell: str, mark: str | None) -> float:
    return float(parse_decimal(cell, mark))


def is_number(cell: str) -> bool:
    try:
        parse_decimal(cell, ".")
    except CellError:
        return False
    return True


def with_point(cell: str, mark: str | None) -> str:
    """The cell with a decimal point, if it is a number with a decimal comma."""
    has_comma = "," in (mark or "") and "," in cell and is_number(cell)
    return str(parse_decimal(cell, mark)) if has_comma else cell
