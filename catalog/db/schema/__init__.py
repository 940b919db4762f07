"""The tables. Every module of this package adds its own to ``metadata``."""

import importlib
import pkgutil

from shortlist.catalog.db.schema.base import SCHEMA, metadata
from shortlist.catalog.db.schema.run_tables import (
    coverage,
    housekeeping,
    inputs,
    losses,
    passes,
    runs,
    segments,
)
from shortlist.catalog.db.schema.trigger_tables import details, glimpses, triggers

__all__ = [
    "SCHEMA",
    "coverage",
    "details",
    "glimpses",
    "housekeeping",
    "inputs",
    "losses",
    "metadata",
    "passes",
    "runs",
    "segments",
    "triggers",
]

for _module in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_module.name}")
