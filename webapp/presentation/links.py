"""The addresses that pages and figures link to."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from django.urls import reverse


def address(route: str, *parts: Any, **parameters: Any) -> str:
    """A route's path with a query of the ``parameters`` that have a value."""
    query = urlencode({k: v for k, v in parameters.items() if v not in (None, "")}, safe=",:")
    return reverse(route, args=parts) + (f"?{query}" if query else "")


def page_of(row: Mapping[str, Any]) -> str:
    """The page of a candidate, or of any other trigger."""
    # Not `reverse`, which is slow enough to matter for the thousands of points of a figure.
    if row.get("is_candidate", True):
        return f"/candidates/{row['run']}/{row['name']}/"
    return f"/triggers/{row['run']}/{row['kind']}/{row['pass_index']}/{row['met']!r}/"


def outside(url: str | None) -> str | None:
    """A catalog's link, if it is an ordinary web address."""
    return url if url and url.lower().startswith(("https://", "http://")) else None


def missed_event(row: Mapping[str, Any]) -> str:
    """The page of a row of ``missed_events``."""
    return f"/missed/{row['run']}/{row['met']:.3f}/"
