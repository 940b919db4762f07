"""Shortlist's Python API: read GBM data, search it, and query the stored candidates.

The names in ``__all__`` are stable. The packages behind them are private and may change. In the
repository those packages lie at the top, and this folder holds links to them.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from shortlist.catalog.query.astropy_table import query_candidates, query_followups
    from shortlist.search.api import read_segment, read_segments, search_segment
    from shortlist.search.config import Config
    from shortlist.search.data.time_conversion import met_to_utc, utc_to_met
    from shortlist.search.errors import ShortlistError
    from shortlist.search.records import Trigger

__all__ = [
    "Config",
    "ShortlistError",
    "Trigger",
    "met_to_utc",
    "query_candidates",
    "query_followups",
    "read_segment",
    "read_segments",
    "search_segment",
    "utc_to_met",
]

# Each is imported when it is first used. Every command passes through this file, and most of them
# need neither numba nor SciPy.
_MODULES = {
    "Config": "search.config",
    "ShortlistError": "search.errors",
    "Trigger": "search.records",
    "met_to_utc": "search.data.time_conversion",
    "query_candidates": "catalog.query.astropy_table",
    "query_followups": "catalog.query.astropy_table",
    "read_segment": "search.api",
    "read_segments": "search.api",
    "search_segment": "search.api",
    "utc_to_met": "search.data.time_conversion",
}


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return importlib.import_module("shortlist.catalog.version").code_version()
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"shortlist.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
