"""A selection and a page of it, read from an address. The list and the API share this."""

import math
import re
from dataclasses import dataclass

import sqlalchemy as sa
from django.http import QueryDict

from shortlist.catalog.query.browse.runs import mock_flags
from shortlist.catalog.query.named_times import names_in
from shortlist.catalog.query.queries import Selection, SelectionError

LARGEST_PAGE = 1000
_NOT_FILTERS = ("page", "page_size", "frame")


@dataclass(frozen=True)
class Paging:
    number: int
    size: int

    def last(self, total: int) -> int:
        return max(1, math.ceil(total / self.size))


def selection_parameters(parameters: QueryDict) -> QueryDict:
    filters = parameters.copy()
    for name in _NOT_FILTERS:
        filters.pop(name, None)
    return filters


def read_listing(
    connection: sa.Connection, parameters: QueryDict, default_size: int = 50
) -> tuple[Selection, Paging]:
    """Raises one ``SelectionError`` for all that is wrong."""
    errors, numbers = {}, []
    for name, default, most in (("page", 1, 10**9), ("page_size", default_size, LARGEST_PAGE)):
        text = parameters.get(name, "").strip() or str(default)
        if re.fullmatch(r"[0-9]{1,10}", text) and 1 <= int(text) <= most:
            numbers.append(int(text))
        else:
            errors[name] = f"Enter a whole number from 1 to {most:,}."
    run = parameters.get("run", "").strip()
    if run and run not in mock_flags(connection):
        errors["run"] = "There is no such run."
    try:
        selection = Selection.parse(selection_parameters(parameters), names_in(connection))
    except SelectionError as error:
        errors |= error.errors
    if errors:
        raise SelectionError(errors)
    return selection, Paging(*numbers)
