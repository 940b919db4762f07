"""One value as text."""

from typing import Any

from catalog.columns import Column


def cell_text(column: Column, value: Any) -> str:
    """The value at the column's precision, a time in ISO 8601; empty for NULL."""
    text = column.format(value)
    return text.replace(" ", "T") if column.type == "time" else text


def spreadsheet_text(text: str) -> str:
    """Text that a spreadsheet shows as it is, where it would have run it as a formula."""
    return (
        f"'{text}"
        if text.lstrip()[:1] in ("=", "+", "-", "@") or text[:1] in ("\t", "\r")
        else text
    )


def spreadsheet_cell(column: Column, value: Any) -> str:
    text = cell_text(column, value)
    return spreadsheet_text(text) if column.type == "text" else text


def ascii_text(text: str) -> str:
    """One line of printable ASCII, with escapes such as ``\\xe9`` for all else."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(c if " " <= c <= "~" else c.encode("unicode_escape").decode() for c in text)
