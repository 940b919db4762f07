"""Tables for spreadsheets, astronomers' tools and journals, from the one column registry."""

from shortlist.catalog.export.files import save
from shortlist.catalog.export.tables import (
    COLUMN_SETS,
    FORMATS,
    PAPER_COLUMNS,
    Format,
    caveats,
    export,
)
from shortlist.catalog.query.spreadsheet import spreadsheet_text

__all__ = [
    "COLUMN_SETS",
    "FORMATS",
    "PAPER_COLUMNS",
    "Format",
    "caveats",
    "export",
    "save",
    "spreadsheet_text",
]
