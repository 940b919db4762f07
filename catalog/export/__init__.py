"""Tables for spreadsheets, astronomers' tools and journals, from the one column registry."""

from catalog.spreadsheet import spreadsheet_text
from catalog.export.files import save
from catalog.export.tables import FORMATS, PAPER_COLUMNS, Format, export

__all__ = ["FORMATS", "PAPER_COLUMNS", "Format", "export", "save", "spreadsheet_text"]
