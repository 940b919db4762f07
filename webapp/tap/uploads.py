"""The table that a request's UPLOAD names.

A site that fetched any address for anybody would let them reach the machines behind it. So an
address must be the result of one of its own jobs, or lie on a host that its owner has listed.
"""

import re
import time

import requests
from django.conf import settings
from django.http import HttpRequest

from shortlist.catalog.query.console import QueryError
from shortlist.webapp.tap import jobs, queries
from shortlist.webapp.views.sql import users_queries

_PATIENCE = 10  # seconds


def attached_file(request: HttpRequest) -> bytes | None:
    upload = queries.given(request).get("upload", "").rstrip("; ")
    if not upload:
        return None
    place = upload.partition(",")[2].strip()
    if ";" in place or not place.startswith(("param:", "http://", "https://")):
        raise QueryError("UPLOAD takes one table, as name,param:part or as name,URL.")
    own = re.escape(request.build_absolute_uri("/tap/async/")) + r"(\w+)/results/result"
    if place.startswith("param:"):
        file = request.FILES.get(part := place.removeprefix("param:"))
        content = file.read() if file else request.POST.get(part, "").encode()
    elif result := re.fullmatch(own, place):
        content = (job := jobs.find(result[1])) and jobs.kept(job, "result")
    else:
        content = _fetched(place)
    if not content:
        raise QueryError(f"The upload {place} is missing or empty.")
    if len(content) > settings.LARGEST_UPLOAD:
        raise QueryError(f"An upload may have at most {settings.LARGEST_UPLOAD / 1e6:g} MB.")
    return bytes(content)


def _fetched(address: str) -> bytes:
    host = re.match(r"https?://([^/]*)", address)
    if host is None or host[1].lower() not in settings.TAP_UPLOAD_HOSTS:
        raise QueryError(
            "The site does not fetch tables from that host. Send the file with the query, or ask "
            "whoever runs the site to add the host to SHORTLIST_TAP_UPLOAD_HOSTS."
        )
    content, latest = bytearray(), time.monotonic() + _PATIENCE
    try:
        with (
            users_queries,
            requests.get(address, timeout=_PATIENCE, stream=True, allow_redirects=False) as reply,
        ):
            if reply.status_code != 200:
                raise QueryError(f"{address} answered with status {reply.status_code}.")
            for piece in reply.iter_content(16_384):
                content += piece
                if time.monotonic() > latest:
                    raise QueryError(f"{address} took more than {_PATIENCE} s.")
                if len(content) > settings.LARGEST_UPLOAD:
                    break
    except requests.RequestException:
        raise QueryError(f"{address} could not be fetched.") from None
    return bytes(content)
