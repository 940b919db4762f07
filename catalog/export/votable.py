"""VOTables, streamed as TABLEDATA: the export in version 1.4, and the XML of any version."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from xml.sax.saxutils import escape, quoteattr

from shortlist.catalog.db.columns import Column
from shortlist.catalog.export.cells import cell_text, unit_without_erg
from shortlist.catalog.export.document import Document, batches

_TYPES = {
    "float": {"datatype": "double"},
    "int": {"datatype": "long"},
    "bool": {"datatype": "boolean"},
    "time": {"datatype": "char", "arraysize": "*", "xtype": "timestamp"},
    "text": {"datatype": "unicodeChar", "arraysize": "*"},
}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SCHEMAS = {"1.1": "v1.1", "1.4": "v1.3"}  # version 1.4 kept the namespace of 1.3


def write_votable(document: Document) -> Iterator[bytes]:
    columns = document.columns
    facts = (("mock", str(document.mock).lower()), *document.provenance)
    table = table_xml(
        document.name,
        [element("DESCRIPTION", escape(document.title)), *map(_field, columns)],
        (
            [list(map(escape, map(cell_text, columns, row))) for row in batch]
            for batch in batches(document.rows)
        ),
        before=[
            *(element("INFO", name=key, value=value) for key, value in facts),
            element("COOSYS", ID="icrs", system="ICRS"),
        ],
    )
    return (piece.encode() for piece in votable_xml("1.4", table))


def votable_xml(
    version: str, contents: Iterable[str], unfit: str = "\N{REPLACEMENT CHARACTER}"
) -> Iterator[str]:
    """A whole document, in pieces. ``unfit`` stands in for each character that XML forbids."""
    yield '<?xml version="1.0" encoding="utf-8"?>\n'
    namespace = f"http://www.ivoa.net/xml/VOTable/{_SCHEMAS[version]}"
    yield f'<VOTABLE version="{version}" xmlns="{namespace}">\n'
    yield from (fit_for_xml(piece, unfit) for piece in contents)
    yield "</VOTABLE>\n"


def fit_for_xml(text: str, unfit: str = "\N{REPLACEMENT CHARACTER}") -> str:
    return _NOT_XML.sub(unfit, text)


def table_xml(
    name: str,
    head: Sequence[str],
    row_batches: Iterable[Iterable[Sequence[str]]],
    before: Sequence[str],
    after: Sequence[str] = (),
) -> Iterator[str]:
    """A RESOURCE with the elements ``before``, and a TABLE that begins with those of ``head``.

    The rows' cells are already escaped. They are joined as text, because an XML element for each
    cell would take most of a second for a few thousand rows.
    """
    opening = ['<RESOURCE type="results">', *before, f"<TABLE name={quoteattr(name)}>", *head]
    yield "\n".join([*opening, "<DATA><TABLEDATA>\n"])
    for rows in row_batches:
        yield "".join(f"<TR><TD>{'</TD><TD>'.join(row)}</TD></TR>\n" for row in rows)
    yield "\n".join(["</TABLEDATA></DATA>\n</TABLE>", *after, "</RESOURCE>\n"])


def field_xml(column: Column, attributes: Mapping[str, str | None]) -> str:
    """A column's FIELD, with its name, its description and these ``attributes``."""
    description = element("DESCRIPTION", escape(column.description))
    return element("FIELD", description, name=column.name, **attributes)


def element(tag: str, inner: str | None = None, /, **attributes: str | None) -> str:
    """An element around the XML ``inner``. Attributes that are None are left out."""
    written = "".join(f" {k}={quoteattr(v)}" for k, v in attributes.items() if v is not None)
    return f"<{tag}{written}/>" if inner is None else f"<{tag}{written}>{inner}</{tag}>"


def vo_unit(unit: str) -> str:
    """A unit of the column registry, in VOUnit's syntax."""
    return re.sub(r"(?<=[a-z])(-?\d+)|(?<=^10)(-\d+)", r"**\1\2", unit_without_erg(unit))


def _field(column: Column) -> str:
    unit = column.unit and vo_unit(column.unit)
    frame = "icrs" if (column.ucd or "").startswith("pos.eq") else None
    return field_xml(column, {**_TYPES[column.type], "unit": unit, "ucd": column.ucd, "ref": frame})
