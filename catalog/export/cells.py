"""One value as text."""

from typing import Any

from shortlist.catalog.db.columns import Column
from shortlist.catalog.query.spreadsheet import spreadsheet_text


def cell_text(column: Column, value: Any) -> str:
    """The value at the column's precision, a time in ISO 8601; empty for NULL."""
    text = column.format(value)
    return text.replace(" ", "T") if column.type == "time" else text


def spreadsheet_cell(column: Column, value: Any) -> str:
    text = cell_text(column, value)
    return spreadsheet_text(text) if column.type == "text" else text


def unit_without_erg(unit: str) -> str:
    """The same unit for the CDS and VO standards, which lack the erg: 1 erg/cm2 is 1 mJ/m2."""
    unit = unit.replace("erg cm-2 s-1", "mW m-2").replace("erg cm-2", "mJ m-2")
    return unit.replace("erg s-1", "10-7W").replace(" ", ".")


def ascii_text(text: str) -> str:
    """One line of printable ASCII, with escapes such as ``\\xe9`` for all else."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(c if " " <= c <= "~" else c.encode("unicode_escape").decode() for c in text)
