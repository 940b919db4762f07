"""The result of a TAP query as VOTable, CSV or TSV, and its failure as a VOTable."""

import csv
import io
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Any
from xml.sax.saxutils import escape

from shortlist.catalog.adql import Answer, Field
from shortlist.catalog.adql.tap_schema import votable_type
from shortlist.catalog.export.document import batches
from shortlist.catalog.export.votable import element, table_xml, votable_xml
from shortlist.catalog.query.spreadsheet import spreadsheet_text

VOTABLE = "application/x-votable+xml"
# Each name that a client may give a format, and the media type that it then gets.
MEDIA_TYPES = {
    "votable": VOTABLE,
    "votable/td": VOTABLE,
    VOTABLE: VOTABLE,
    f"{VOTABLE};serialization=tabledata": VOTABLE,
    "text/xml": "text/xml",
    "csv": "text/csv;header=present",
    "text/csv": "text/csv;header=present",
    "text/csv;header=present": "text/csv;header=present",
    "tsv": "text/tab-separated-values",
    "text/tab-separated-values": "text/tab-separated-values",
}
_SPECIAL = {"inf": "+Inf", "-inf": "-Inf", "nan": "NaN"}


def is_votable(media_type: str) -> bool:
    return media_type.endswith("xml")


def result(answer: Answer, media_type: str, adql: str) -> bytes:
    """Numbers keep all their digits."""
    if is_votable(media_type):
        return "".join(votable_xml("1.4", _table(answer, adql))).encode()
    file = io.StringIO()
    writer = csv.writer(file, delimiter="," if "csv" in media_type else "\t")
    writer.writerow(spreadsheet_text(field.name) for field in answer.fields)
    writer.writerows(
        [spreadsheet_text(v) if isinstance(v, str) else _text(v) for v in row]
        for row in answer.rows
    )
    return file.getvalue().encode()


def error(message: str) -> bytes:
    status = element("INFO", escape(message), name="QUERY_STATUS", value="ERROR")
    return "".join(votable_xml("1.4", [element("RESOURCE", status, type="results")])).encode()


def _table(answer: Answer, adql: str) -> Iterator[str]:
    status = element("INFO", name="QUERY_STATUS", value="OK")
    overflow = element("INFO", name="QUERY_STATUS", value="OVERFLOW")
    return table_xml(
        "result",
        [_field(field) for field in answer.fields],
        ([list(map(_cell, row)) for row in batch] for batch in batches(answer.rows)),
        before=[
            status,
            element("INFO", name="QUERY", value=adql),
            element("COOSYS", ID="icrs", system="ICRS"),
        ],
        after=[overflow] if answer.is_cut_short else [],
    )


def _field(field: Field) -> str:
    description = field.description and element("DESCRIPTION", escape(field.description))
    is_ours = field.datatype is None  # an upload's frame is not known
    frame = "icrs" if is_ours and (field.ucd or "").startswith("pos.eq") else None
    return element("FIELD", description, name=field.name, **votable_type(field), ref=frame)


def _cell(value: Any) -> str:
    return escape(value, {"\r": "&#13;"}) if isinstance(value, str) else _text(value)


def _text(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, datetime):
        return value.astimezone(UTC).replace(tzinfo=None).isoformat()
    if isinstance(value, list):  # a point or a circle
        return " ".join(_text(number) or "NaN" for number in value)
    return _SPECIAL.get(text := str(value), text)
