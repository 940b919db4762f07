"""Signing in and out, and what only a reviewer may do."""

import functools
from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import rotate_token
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from shortlist.catalog.db import database
from shortlist.webapp import accounts
from shortlist.webapp.presentation import links
from shortlist.webapp.views import errors
from shortlist.webapp.views.common import Turnstile

_hashing = Turnstile(places=2, patience=5.0)


def reviewers_only(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Refuse whoever is not signed in. The view gets the reviewer after the request."""

    @functools.wraps(view)
    def guarded(request: HttpRequest, **route: Any) -> HttpResponse:
        if reviewer := accounts.signed_in(request):
            return view(request, reviewer, **route)
        message = "Only a reviewer who is signed in can do this. Nothing was stored."
        return errors.problem(request, 403, "Not signed in", message)

    return guarded


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def page(request: HttpRequest) -> HttpResponse:
    reviewer, error, status = None, None, 403
    if request.method == "POST":
        name = " ".join(request.POST.get("name", "").split())
        try:
            with _hashing:
                reviewer = accounts.reviewer_of_password(
                    request, name, request.POST.get("password", "").strip()
                )
            error = "The name or the password is wrong."
        except accounts.TooManyFailures:
            minutes = accounts.FAILURES_COUNT_FOR // 60
            error, status = f"Too many sign-ins have failed. Wait {minutes} minutes.", 429
    elif "token" in request.GET:
        reviewer = accounts.reviewer_of_link(request.GET["token"])
        error = "This link is from another start of the site. Use the one that it printed last."
    if reviewer is None:
        context = {"error": error, "can_label": database.current().can_label}
        return render(request, "sign_in.html", context, status=status if error else 200)
    following = request.GET.get("next", "")
    is_ours = following.startswith("/") and url_has_allowed_host_and_scheme(following, None)
    response = redirect(following if is_ours else links.address("review"))
    accounts.sign_in(request, response, reviewer)
    rotate_token(request)
    return response


@require_POST
def sign_out(request: HttpRequest) -> HttpResponse:
    response = redirect(links.address("home"))
    accounts.sign_out(request, response)
    return response
