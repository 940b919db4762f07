"""Which candidates are known, and which known events were missed."""

from catalog.crossmatch.excluded import exclusions
from catalog.crossmatch.lists import match_list, outcomes_csv
from catalog.crossmatch.outcomes import Outcome
from catalog.crossmatch.pairs import Rules, match_times
from catalog.crossmatch.reports import Summary, unknown_catalog
from catalog.crossmatch.store import crossmatch_every_run, crossmatch_run, lock_catalogs

__all__ = [
    "Outcome",
    "Rules",
    "Summary",
    "crossmatch_every_run",
    "crossmatch_run",
    "exclusions",
    "lock_catalogs",
    "match_list",
    "match_times",
    "outcomes_csv",
    "unknown_catalog",
]
