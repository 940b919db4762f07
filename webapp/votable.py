"""Replies of the IVOA Simple Cone Search protocol, version 1.03.

It asks for things that an exported VOTable does not have: three UCDs of the old vocabulary, an
identifier that is unique in the table, and errors as documents.
"""

import re
from collections.abc import Mapping, Sequence
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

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
    data = SubElement(SubElement(table, "DATA"), "TABLEDATA")
    for row in rows:
        cells = SubElement(data, "TR")
        SubElement(cells, "TD").text = f"{row['run']}/{row['name']}"
        for column in columns:
            SubElement(cells, "TD").text = _text(column, row[column.name])
    return tostring(root, encoding="utf-8", xml_declaration=True)


def error(message: str) -> bytes:
    root = _document()
    SubElement(root, "INFO", ID="Error", name="Error", value=_NOT_XML.sub("?", message))
    return tostring(root, encoding="utf-8", xml_declaration=True)


def _document() -> Element:
    root = Element("VOTABLE", version="1.1", xmlns="http://www.ivoa.net/xml/VOTable/v1.1")
    SubElement(root, "DESCRIPTION").text = "Shortlist candidates from Fermi/GBM data"
    return root


def _text(column: Column, value: Any) -> str:
    if value is None:
        return ""
    if column.type == "time":
        return column.format(value).replace(" ", "T")
    if column.type == "bool":
        return "T" if value else "F"
    # This version's strings are ASCII.
    return _NOT_XML.sub("?", str(value)).encode("ascii", "replace").decode()
