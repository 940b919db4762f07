"""Give a stored run its false-alarm rates, p_astro, groups and classes."""

from catalog.ranking.injections import store_injections
from catalog.ranking.run import Summary, rank_run

__all__ = ["Summary", "rank_run", "store_injections"]
