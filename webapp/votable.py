"""Replies of the IVOA Simple Cone Search protocol, version 1.03.

It asks for things that an exported VOTable does not have: three UCDs of the old vocabulary, an
identifier that is unique in the table, and errors as documents.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring
from xml.sax.saxutils import escape

from catalog.columns import Column

TYPE = "text/xml; charset=utf-8"

IDENTIFIER = Column("id", "text", "The run and the name, joined by a slash", ucd="ID_MAIN")
_OLD_UCDS = {"ra": "POS_EQ_RA_MAIN", "dec": "POS_EQ_DEC_MAIN", "name": "meta.id"}
_DATATYPES = {"float": "double", "int": "long", "bool": "boolean"}
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def results(columns: Sequence[Column], rows: Sequence[Mapping[str, Any]], overflow: bool) -> bytes:
    root = _document()
    resource = SubElement(root, "RESOURCE", type="results")
    SubElement(resource, "INFO", name="QUERY_STATUS", value="OVERFLOW" if overflow else "OK")
    table = SubElement(resource, "TABLE", name="candidates")
    for column in (IDENTIFIER, *columns):
        attributes = {
            "name": column.name,
            "datatype": _DATATYPES.get(column.type, "char"),
            "arraysize": None if column.type in _DATATYPES else "*",
            "unit": column.unit and column.unit.replace(" ", "."),
            "ucd": _OLD_UCDS.get(column.name, column.ucd),
        }
        field = SubElement(table, "FIELD", {k: v for k, v in attributes.items() if v})
        SubElement(field, "DESCRIPTION").text = column.description
    SubElement(SubElement(table, "DATA"), "TABLEDATA")
    head, tail = tostring(root, encoding="utf-8", xml_declaration=True).split(b"<TABLEDATA />")
    # Written as text, since an element for each cell of a wide cone takes most of a second.
    cells = [_cells(IDENTIFIER, [f"{row['run']}/{row['name']}" for row in rows])]
    cells += [_cells(column, [row[column.name] for row in rows]) for column in columns]
    lines = (f"<TR><TD>{'</TD><TD>'.join(row)}</TD></TR>" for row in zip(*cells, strict=True))
    # This version's strings are ASCII.
    body = _NOT_XML.sub("?", "".join(lines)).encode("ascii", "replace")
    return b"".join([head, b"<TABLEDATA>", body, b"</TABLEDATA>", tail])


def error(message: str) -> bytes:
    root = _document()
    SubElement(root, "INFO", ID="Error", name="Error", value=_NOT_XML.sub("?", message))
    return tostring(root, encoding="utf-8", xml_declaration=True)


def _document() -> Element:
    root = Element("VOTABLE", version="1.1", xmlns="http://www.ivoa.net/xml/VOTable/v1.1")
    SubElement(root, "DESCRIPTION").text = "Shortlist candidates from Fermi/GBM data"
    return root


def _cells(column: Column, values: Sequence[Any]) -> list[str]:
    writers: dict[str, Callable[[Any], str]] = {
        "float": str,
        "int": str,
        "bool": lambda value: "T" if value else "F",
        "time": lambda value: column.format(value).replace(" ", "T"),
    }
    write = writers.get(column.type, lambda value: escape(str(value)))
    return ["" if value is None else write(value) for value in values]
