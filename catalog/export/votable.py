"""VOTable 1.4, streamed as TABLEDATA."""

import re
from collections.abc import Iterator
from xml.sax.saxutils import escape, quoteattr

from catalog.columns import Column
from catalog.export.cells import cell_text, unit_without_erg
from catalog.export.document import Document, batches

_TYPES = {
    "float": {"datatype": "double"},
    "int": {"datatype": "long"},
    "bool": {"datatype": "boolean"},
    "time": {"datatype": "char", "arraysize": "*", "xtype": "timestamp"},
    "text": {"datatype": "unicodeChar", "arraysize": "*"},
}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def write_votable(document: Document) -> Iterator[bytes]:
    columns = document.columns
    facts = (("mock", str(document.mock).lower()), *document.provenance)
    head = [
        '<?xml version="1.0" encoding="utf-8"?>',
        '<VOTABLE version="1.4" xmlns="http://www.ivoa.net/xml/VOTable/v1.3">',
        '<RESOURCE type="results">',
        *(f"<INFO name={quoteattr(key)} value={quoteattr(_xml(value))}/>" for key, value in facts),
        '<COOSYS ID="icrs" system="ICRS"/>',
        f"<TABLE name={quoteattr(document.name)}>",
        f"<DESCRIPTION>{escape(_xml(document.title))}</DESCRIPTION>",
        *map(_field, columns),
        "<DATA><TABLEDATA>\n",
    ]
    yield "\n".join(head).encode()
    for batch in batches(document.rows):
        rows = ("</TD><TD>".join(map(escape, map(cell_text, columns, row))) for row in batch)
        yield _xml("".join(f"<TR><TD>{row}</TD></TR>\n" for row in rows)).encode()
    yield b"</TABLEDATA></DATA>\n</TABLE>\n</RESOURCE>\n</VOTABLE>\n"


def _xml(text: str) -> str:
    return _NOT_XML.sub("\N{REPLACEMENT CHARACTER}", text)


def _field(column: Column) -> str:
    attributes = {
        "name": column.name,
        **_TYPES[column.type],
        "unit": column.unit and re.sub(r"(-?\d+)", r"**\1", unit_without_erg(column.unit)),
        "ucd": column.ucd,
        "ref": "icrs" if (column.ucd or "").startswith("pos.eq") else None,
    }
    written = " ".join(f"{name}={quoteattr(value)}" for name, value in attributes.items() if value)
    return f"<FIELD {written}><DESCRIPTION>{escape(column.description)}</DESCRIPTION></FIELD>"
