"""Shortlist's Python API: read GBM data, search it, and query the stored candidates.

These names are stable. The packages behind them are private and may change.
"""

from catalog.astropy_table import query_candidates
from search.api import read_segment, read_segments, search_segment
from search.config import Config
from search.data.times import met_to_utc, utc_to_met
from search.errors import ShortlistError
from search.records import Trigger

__all__ = [
    "Config",
    "ShortlistError",
    "Trigger",
    "met_to_utc",
    "query_candidates",
    "read_segment",
    "read_segments",
    "search_segment",
    "utc_to_met",
]
