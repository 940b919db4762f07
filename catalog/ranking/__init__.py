"""Give a stored run its false-alarm rates, p_astro, groups and classes."""

from catalog.ranking.injections import store_injections

__all__ = ["store_injections"]
