"""The one registry of columns: it drives the views, filters, API, exports and column reference."""

from shortlist.catalog.db.columns.model import Column, View
from shortlist.catalog.db.columns.trigger_columns import (
    CANDIDATE_COLUMNS,
    CLASSES,
    GROUPS,
    KINDS,
    LABELS,
    LARGEST_BAYES,
    POOR_FIT,
    REJECTING_LABELS,
    TRIGGER_COLUMNS,
    VETOES,
)

__all__ = [
    "CANDIDATE_COLUMNS",
    "CLASSES",
    "GROUPS",
    "KINDS",
    "LABELS",
    "LARGEST_BAYES",
    "POOR_FIT",
    "REJECTING_LABELS",
    "TRIGGER_COLUMNS",
    "VETOES",
    "Column",
    "View",
]
