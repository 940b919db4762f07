"""A table as a download, or a page that says why there is none."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack

import sqlalchemy as sa
from django.http import HttpRequest
from django.http.response import HttpResponseBase

from shortlist.catalog.db.database import DatabaseUnavailable
from shortlist.catalog.export import FORMATS
from shortlist.search.errors import ShortlistError
from shortlist.webapp.views import errors
from shortlist.webapp.views.common import streamed


def table_download(
    request: HttpRequest,
    produce: Callable[[sa.Connection, ExitStack], Iterator[bytes]],
    form: str,
    name: str,
) -> HttpResponseBase:
    """What ``produce`` writes in the format ``form``, as a file called ``name`` and its suffix."""
    try:
        return streamed(produce, FORMATS[form].content_type, name + FORMATS[form].suffix)
    except DatabaseUnavailable:
        raise
    except ShortlistError as error:
        return errors.problem(request, 400, "This cannot be exported", str(error))
