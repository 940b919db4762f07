"""Frozen, citable catalogs."""

from catalog.releases.archives import (
    create_release,
    describe,
    find_release,
    list_releases,
    release_archive,
)
from catalog.releases.compare import Comparison, compare_releases
from catalog.releases.contents import SKYMAP_FORMS, Plan

__all__ = [
    "SKYMAP_FORMS",
    "Comparison",
    "Plan",
    "compare_releases",
    "create_release",
    "describe",
    "find_release",
    "list_releases",
    "release_archive",
]
