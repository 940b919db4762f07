"""The AAS journals' machine-readable table.

Astropy's writer fails on a column with no values and on a table with no rows.
"""

import textwrap
from collections.abc import Iterator
from typing import Any

from shortlist.catalog.db.columns import Column
from shortlist.catalog.export.cells import ascii_text, cell_text, unit_without_erg
from shortlist.catalog.export.document import Document

_RULE = "-" * 80


def write_mrt(document: Document) -> Iterator[bytes]:
    columns = document.columns
    rows = [list(map(_cell, columns, row)) for row in document.rows]
    cells = [[row[at] for row in rows] for at in range(len(columns))]
    widths = [
        max([*map(len, values), _least_width(c)]) for c, values in zip(columns, cells, strict=True)
    ]
    about = "; ".join(f"{key}: {value}" for key, value in document.provenance)
    lines = [
        *_wrap(f"Title: {document.title}"),
        "Authors: ",
        *_wrap(f"Table: {document.name} ({about})"),
        "=" * 80,
        f"Byte-by-byte Description of file: {document.name}.mrt",
        _RULE,
        *_describe(columns, widths, [not all(values) for values in cells]),
        _RULE,
    ]
    for row in rows:
        fields = zip(columns, row, widths, strict=True)
        lines.append(" ".join(t.ljust(w) if c.type == "text" else t.rjust(w) for c, t, w in fields))
    yield "".join(f"{line}\n" for line in lines).encode("ascii")


def _wrap(text: str, first: str = "", rest: str = "    ") -> list[str]:
    return textwrap.wrap(
        ascii_text(text), 80, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
    )


def _float_format(column: Column) -> tuple[str, int]:
    """Fortran's letter and decimals. Its readers scale a number that has no decimal point."""
    precision = column.precision or ".17g"
    digits = int(precision.partition(".")[2][:-1])
    return ("F", digits) if precision[-1] == "f" else ("E", digits - (precision[-1] == "g"))


def _cell(column: Column, value: Any) -> str:
    if value is None:
        return ""
    if column.type == "float":
        letter, decimals = _float_format(column)
        return format(value, f"#.{decimals}{letter}")
    return str(int(value)) if column.type == "bool" else ascii_text(cell_text(column, value))


def _least_width(column: Column) -> int:
    return len(_cell(column, 0.0)) if column.type == "float" else 1


def _describe(columns: tuple[Column, ...], widths: list[int], blanks: list[bool]) -> list[str]:
    label_width = max(5, *(len(column.name) for column in columns))
    lines = [f"    Bytes Format Units    {'Label':{label_width}} Explanations", _RULE]
    start = 1
    for column, width, has_blanks in zip(columns, widths, blanks, strict=True):
        stop = start + width - 1
        place = f"{start:4}-{stop:4}" if width > 1 else f"{stop:9}"
        form = f"{'I' if column.type in ('int', 'bool') else 'A'}{width}"
        if column.type == "float":
            letter, decimals = _float_format(column)
            form = f"{letter}{width}.{decimals}"
        unit = unit_without_erg(column.unit or "---")
        flags = ("[0/1]" if column.type == "bool" else "") + ("?" if has_blanks else "")
        first = f"{place} {form:6} {unit:8} {column.name:{label_width}} "
        explanation = column.description.replace("True if", "1 if").replace("NULL", "blank")
        lines += _wrap(f"{flags} {explanation}".strip(), first, " " * (len(first) + 1))
        start = stop + 2
    return lines
