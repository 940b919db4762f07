"""Who is signed in. Signing and hashing are Django's own.

A named reviewer's cookie is signed with a key that holds the hash of their password. So it works in
every process of the site, and stops working when the reviewer is removed or given a new password.
On one's own machine, `serve` prints a link that is signed with a key that dies with the process.
"""

import hashlib
import secrets
from dataclasses import dataclass
from typing import Any

from django.conf import settings
from django.contrib.auth.hashers import check_password, make_password
from django.core import signing
from django.core.cache import cache
from django.http import HttpRequest, HttpResponse
from django.utils.functional import SimpleLazyObject
from sqlalchemy.exc import SQLAlchemyError

from shortlist.catalog.db import database
from shortlist.catalog.review.reviewers import password_hash_of
from shortlist.search.errors import ShortlistError

SIGNED_IN_FOR = 14 * 86400  # s
MOST_FAILURES = {"name": 5, "address": 20}
FAILURES_COUNT_FOR = 15 * 60  # s

_PROCESS_KEY = secrets.token_urlsafe(50)


class TooManyFailures(Exception):
    """Sign-ins under this name, or from this address, are refused for a while."""


@dataclass(frozen=True)
class Reviewer:
    name: str
    key: str  # a secret that lasts as long as they may stay signed in
    is_local: bool = False


def local_token() -> str:
    """What the link that `serve` prints carries."""
    return signing.dumps(settings.LOCAL_REVIEWER, key=_PROCESS_KEY, salt="link")


def reviewer_of_link(token: str) -> Reviewer | None:
    try:
        signing.loads(token, key=_PROCESS_KEY, salt="link", fallback_keys=[])
    except (signing.BadSignature, UnicodeError):
        return None
    return _local_reviewer()


def reviewer_of_password(request: HttpRequest, name: str, password: str) -> Reviewer | None:
    """None for a wrong name and a wrong password alike, after the same work."""
    counters = {"name": name.casefold(), "address": _address(request)}
    keys = {
        k: f"{k}-{hashlib.sha256(v.encode(errors='replace')).hexdigest()}"
        for k, v in counters.items()
    }
    # An attempt counts before it is checked, so that many at once gain nothing.
    for kind in ("address", "name"):
        cache.add(keys[kind], 0, FAILURES_COUNT_FOR)
        if cache.incr(keys[kind]) > MOST_FAILURES[kind]:
            raise TooManyFailures
    stored = _password_hash(name)
    if not check_password(password, stored or make_password(None)) or stored is None:
        return None
    cache.delete(keys["name"])
    cache.decr(keys["address"])
    return Reviewer(name, settings.CHOSEN_SECRET_KEY + stored)


def signed_in(request: HttpRequest) -> Reviewer | None:
    """The reviewer of a request's cookie, checked against the database each time."""
    claim, _, proof = request.COOKIES.get(_cookie_name(request), "").partition(".")
    if not proof:
        return None
    try:
        name = bytes.fromhex(claim).decode()
        reviewer = _named_reviewer(name) if name else _local_reviewer()
        if reviewer:
            signing.loads(
                proof, reviewer.key, f"cookie {name}", max_age=SIGNED_IN_FOR, fallback_keys=[]
            )
    except (signing.BadSignature, ValueError):
        return None
    return reviewer


def page_context(request: HttpRequest) -> dict[str, Any]:
    """``reviewer``, for every page. A page that says that the database is down must not need it."""

    def look_up() -> str:
        try:
            reviewer = signed_in(request)
        except (ShortlistError, SQLAlchemyError):
            return ""
        return reviewer.name if reviewer else ""

    return {"reviewer": SimpleLazyObject(look_up)}


def sign_in(request: HttpRequest, response: HttpResponse, reviewer: Reviewer) -> None:
    name = "" if reviewer.is_local else reviewer.name
    proof = signing.dumps(secrets.token_hex(4), reviewer.key, f"cookie {name}")
    response.set_cookie(
        _cookie_name(request),
        f"{name.encode().hex()}.{proof}",
        max_age=SIGNED_IN_FOR,
        secure=settings.HTTPS,
        httponly=True,
        samesite="Lax",
    )


def sign_out(request: HttpRequest, response: HttpResponse) -> None:
    response.delete_cookie(_cookie_name(request), samesite="Lax")


def _local_reviewer() -> Reviewer | None:
    return (
        Reviewer(settings.LOCAL_REVIEWER, _PROCESS_KEY, True) if settings.LOCAL_REVIEWER else None
    )


def _named_reviewer(name: str) -> Reviewer | None:
    stored = _password_hash(name)
    return None if stored is None else Reviewer(name, settings.CHOSEN_SECRET_KEY + stored)


def _password_hash(name: str) -> str | None:
    current = database.current()
    return password_hash_of(current.labelling_engine, name) if current.can_label else None


def _cookie_name(request: HttpRequest) -> str:
    """Browsers share cookies between ports, and one machine may serve several databases."""
    return f"reviewer_{request.META.get('SERVER_PORT', '')}"


def _address(request: HttpRequest) -> str:
    """Behind the proxy, the last address in its header is the one that it saw itself."""
    forwarded = request.headers.get("X-Forwarded-For", "") if settings.HTTPS else ""
    return forwarded.rpartition(",")[2].strip() or str(request.META.get("REMOTE_ADDR", ""))
