"""A user's own VOTable, as a table of one query. It is never stored in the database."""

import io
import re
import warnings
from collections.abc import Sequence
from typing import Any
from xml.etree import ElementTree

import numpy as np

from shortlist.catalog.adql.model import Cells, Field, NamedTable
from shortlist.catalog.query.console import QueryError

MOST_ROWS = 100_000
MOST_COLUMNS = 500
MOST_CELLS = 1_000_000

_TYPES = {
    **dict.fromkeys(("unsignedByte", "short", "int", "long"), "int"),
    **dict.fromkeys(("float", "double"), "float"),
    **dict.fromkeys(("char", "unicodeChar"), "text"),
    "boolean": "bool",
    "bit": "bool",
}
_BYTES = {"short": 2, "unicodeChar": 2, "int": 4, "float": 4, "long": 8, "double": 8}
_WIDEST_CELL = 10_000  # elements


def uploaded_table(name: str, votable: bytes) -> NamedTable:
    """Columns of arrays are left out."""
    from astropy.io.votable import parse_single_table

    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,99}", name):
        raise QueryError("An upload's name is a letter, then letters, digits or underscores.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            table = parse_single_table(io.BytesIO(_made_safe(votable)), verify="ignore")
    except Exception as error:  # Astropy raises many kinds for a damaged file
        raise QueryError(f"The upload {name} cannot be read: {str(error)[:300]}") from None
    kept = [
        (_field(given), table.array[key])
        for given, key in zip(table.fields, table.array.dtype.names, strict=True)
        if _TYPES.get(given.datatype) == "text" or _is_scalar(given)
    ]
    if not kept or len(table.array) > MOST_ROWS:
        raise QueryError(f"The upload {name} must have a column, and at most {MOST_ROWS:,} rows.")

    def read(places: Sequence[int]) -> list[Cells]:
        return [_cells(kept[place][1]) for place in places]

    fields = tuple(field for field, _ in kept)
    return NamedTable("TAP_UPLOAD", name, "", fields, read=read, rows=len(table.array))


def _made_safe(votable: bytes) -> bytes:
    """The first table alone, if it fetches nothing and asks for no more memory than it fills."""
    if b"<!ENTITY" in votable.replace(b"\0", b""):
        raise ValueError("it defines XML entities")
    root = ElementTree.fromstring(votable)
    for node in root.iter():
        node.tag = node.tag.rpartition("}")[2]
    table = root.find(".//TABLE")
    if root.tag != "VOTABLE" or table is None:
        raise ValueError("it is not a VOTable with a table")
    if table.find(".//FITS") is not None or table.find(".//STREAM[@href]") is not None:
        raise ValueError("its rows must be within it, as TABLEDATA, BINARY or BINARY2")
    fields, rows = table.findall("FIELD"), len(table.findall(".//TR"))
    stream = "".join(node.text or "" for node in table.iter("STREAM"))
    widths = [_width(field, is_binary=bool(stream)) for field in fields]
    least_bytes = sum(map(_least_bytes, fields, widths))
    rows = max(rows, 3 * len(stream) // 4 // max(least_bytes, 1))
    if not 0 < len(fields) <= MOST_COLUMNS or rows * len(fields) > MOST_CELLS:
        raise ValueError(
            f"it must have 1 to {MOST_COLUMNS} columns, and {MOST_CELLS:,} cells at most"
        )
    if rows * sum(widths) > 20 * MOST_CELLS:
        raise ValueError("its columns of arrays are too wide")
    plain = ElementTree.Element("TABLE")
    plain.extend([*fields, *table.findall("DATA")[:1]])
    for stream_node in plain.iter("STREAM"):
        stream_node.attrib = {"encoding": "base64"}
    inner = ElementTree.tostring(plain, "unicode")
    return f'<VOTABLE version="1.4"><RESOURCE>{inner}</RESOURCE></VOTABLE>'.encode()


def _width(field: ElementTree.Element, is_binary: bool) -> int:
    """The elements that a cell reserves. Where it can, text is made to reserve none."""
    size = field.get("arraysize", "1")
    if _TYPES.get(field.get("datatype", "")) == "text" and (size.endswith("*") or not is_binary):
        field.set("arraysize", size := "*")
    width = 1
    for length in re.findall(r"\d+", size):
        width *= int(length[:9])
    if not 0 < width <= _WIDEST_CELL:
        raise ValueError(f"the column {field.get('name')} has an arraysize of {size[:30]}")
    return width


def _least_bytes(field: ElementTree.Element, width: int) -> int:
    """Of one cell in a binary stream."""
    if field.get("arraysize", "").endswith("*"):
        return 4
    return width * _BYTES.get(field.get("datatype", ""), 1)


def _is_scalar(given: Any) -> bool:
    return given.datatype in _TYPES and given.arraysize in (None, "1")


def _field(given: Any) -> Field:
    kind = "time" if given.xtype == "timestamp" else _TYPES[given.datatype]
    datatype = "boolean" if given.datatype == "bit" else given.datatype
    unit = None if given.unit is None else str(given.unit).replace(" ", "")
    return Field(given.name, kind, given.description, unit, given.ucd, datatype, given.xtype)


def _cells(column: np.ma.MaskedArray) -> Cells:
    """An empty string and NaN are unknown, as in the standard."""
    known = ~np.ma.getmaskarray(column).reshape(len(column))
    texts = (str(value).replace("\0", "") for value in column.data.reshape(len(column)))
    return [text or None if is_known else None for text, is_known in zip(texts, known, strict=True)]
