"""Read other people's catalogs, and keep them in the database."""

from catalog.importing.reader import read_catalog, read_file
from catalog.importing.records import (
    DATE_ORDERS,
    TIME_FORMATS,
    CatalogError,
    Event,
    Problem,
    Reading,
    ReadOptions,
)
from catalog.importing.store import ImportReport, delete_catalog, import_catalog, store_reading

__all__ = [
    "DATE_ORDERS",
    "TIME_FORMATS",
    "CatalogError",
    "Event",
    "ImportReport",
    "Problem",
    "ReadOptions",
    "Reading",
    "delete_catalog",
    "import_catalog",
    "read_catalog",
    "read_file",
    "store_reading",
]
