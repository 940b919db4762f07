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

__all__ = [
    "DATE_ORDERS",
    "TIME_FORMATS",
    "CatalogError",
    "Event",
    "Problem",
    "ReadOptions",
    "Reading",
    "read_catalog",
    "read_file",
]
