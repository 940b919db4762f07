"""Pages for what went wrong. None of them reads the database."""

import logging

from django.conf import settings
from django.core.exceptions import DisallowedHost, RequestDataTooBig
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from shortlist.webapp.presentation import tap_results
from shortlist.webapp.views import cone_replies

log = logging.getLogger(__name__)


def problem(request: HttpRequest, status: int, title: str, message: str) -> HttpResponse:
    """The message in the form that the address promises: a page, JSON or a VOTable."""
    if request.path.startswith("/api/cone"):
        return HttpResponse(
            cone_replies.error(message), content_type=cone_replies.TYPE, status=status
        )
    if request.path.startswith("/tap/"):
        return HttpResponse(tap_results.error(message), tap_results.VOTABLE, status)
    if request.path.startswith("/api/") or request.path.endswith(".json"):
        return JsonResponse({"error": message}, status=status)
    return render(request, "error.html", {"title": title, "message": message}, status=status)


def bad_request(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig):
        return too_large(request)
    message = "The site could not read this request."
    if isinstance(exception, DisallowedHost):
        message = "The site does not answer to this name. Add it to SHORTLIST_ALLOWED_HOSTS."
    return problem(request, 400, "Bad request", message)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    message = "The form did not come from this site. Allow its cookie, reload it and try again."
    return problem(request, 403, "Form refused", message)


def not_found(request: HttpRequest, exception: Exception | None = None) -> HttpResponse:
    told = exception.args[0] if isinstance(exception, Http404) and exception.args else None
    message = told if isinstance(told, str) else "There is nothing at this address."
    return problem(request, 404, "Not found", message)


def too_large(request: HttpRequest) -> HttpResponse:
    message = (
        f"The site takes up to {settings.LARGEST_UPLOAD / 1e6:g} MB. "
        "For a longer list, use shortlist import_catalog and shortlist crossmatch; for a larger "
        "sky map, shortlist followup."
    )
    return problem(request, 413, "Too large", message)


def server_error(request: HttpRequest) -> HttpResponse:
    return problem(request, 500, "Something broke", "The server's log has the details.")


def busy(request: HttpRequest) -> HttpResponse:
    message = "The site is working on other slow requests of this kind. Try again in a moment."
    response = problem(request, 503, "Busy", message)
    response["Retry-After"] = "10"
    return response


def unavailable(request: HttpRequest, error: Exception) -> HttpResponse:
    # The cause can name hosts, users and paths, so it goes to the log alone.
    log.error("The database is unavailable: %s", getattr(error, "orig", error))
    message = (
        "The site cannot reach its database. It carries on by itself once the database is back. "
        "If you run the site, shortlist status names the cause."
    )
    response = problem(request, 503, "The database is not answering", message)
    response["Retry-After"] = "10"
    return response
