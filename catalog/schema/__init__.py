"""The tables. Every module of this package adds its own to ``metadata``."""

import importlib
import pkgutil

from catalog.schema.base import SCHEMA, metadata
from catalog.schema.run_tables import (
    coverage,
    housekeeping,
    inputs,
    losses,
    passes,
    runs,
    segments,
)
from catalog.schema.trigger_tables import details, triggers

__all__ = [
    "SCHEMA",
    "coverage",
    "details",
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
