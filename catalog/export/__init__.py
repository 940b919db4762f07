"""Tables for spreadsheets, astronomers' tools and journals, from the one column registry."""

from catalog.export.files import save
from catalog.export.tables import FORMATS, PAPER_COLUMNS, Format, export
from catalog.spreadsheet import spreadsheet_text

__all__ = ["FORMATS", "PAPER_COLUMNS", "Format", "export", "save", "spreadsheet_text"]
