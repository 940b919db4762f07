"""Async jobs by the IVOA's Universal Worker Service, version 1.1."""

import time
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.views.decorators.gzip import gzip_page

from shortlist.catalog.query.console import QueryError
from shortlist.webapp.presentation import tap_results
from shortlist.webapp.tap import jobs, queries
from shortlist.webapp.tap.jobs import QueryJob
from shortlist.webapp.tap.uploads import attached_file
from shortlist.webapp.tap.vosi import xml_reply
from shortlist.webapp.views.common import Busy, Turnstile, number

LONGEST_WAIT = 5  # seconds

_waiting = Turnstile(places=2, patience=0)


@queries.endpoint("POST")
def job_list(request: HttpRequest) -> HttpResponse:
    given = queries.given(request)
    if request.method == "POST":
        name = jobs.create(queries.query_parameters(request), attached_file(request)).name
        _change(name, given)
        return _see(request, name)
    # A job's address is all that guards it, so a site for other people lists none.
    listed = [] if settings.PUBLIC_HOSTS or settings.HTTPS else jobs.every_job()[::-1]
    phases = [
        v.upper() for k, values in request.GET.lists() if k.lower() == "phase" for v in values
    ]
    after = _moment(given["after"]) if "after" in given else 0
    listed = [job for job in listed if job.created > after and job.phase in (phases or [job.phase])]
    listed = listed[: int(number(given.get("last"), 0) or len(listed))]
    return xml_reply("jobs.xml", {"jobs": [_described(request, job) for job in listed]})


@queries.endpoint("POST", "DELETE")
def job(request: HttpRequest, name: str) -> HttpResponse:
    found, given = _job_or_404(name), queries.given(request)
    is_post = request.method == "POST"
    if request.method == "DELETE" or is_post and given.get("action", "").upper() == "DELETE":
        jobs.delete(name)
        return _see(request, "")
    if is_post:
        return _take_changes(request, name)
    patience = number(given.get("wait"))
    if patience and found.phase in ("PENDING", *jobs.ACTIVE):
        phase = given.get("phase", found.phase).upper()
        latest = time.monotonic() + (patience if 0 < patience < LONGEST_WAIT else LONGEST_WAIT)
        with suppress(Busy), _waiting:
            while found.phase == phase and time.monotonic() < latest:
                time.sleep(0.05)
                found = _job_or_404(name)
    return xml_reply("job.xml", _described(request, found))


@queries.endpoint("POST")
def job_part(request: HttpRequest, name: str, part: str) -> HttpResponse:
    found = _job_or_404(name)
    about = _described(request, found)
    plain = {"phase": found.phase, "quote": "", "owner": ""}
    plain |= {"executionduration": about["seconds"], "destruction": about["destruction"]}
    if part not in (*plain, "parameters", "results", "error"):
        raise Http404("A job has no such part.")
    if request.method == "POST":
        return _take_changes(request, name)
    if part in plain:
        return HttpResponse(plain[part], "text/plain")
    if part != "error":
        return xml_reply(f"{part}.xml", about | {"is_root": True})
    if found.error is None:
        raise Http404(f"The job has no error. It is {found.phase}.")
    return HttpResponse(tap_results.error(found.error), tap_results.VOTABLE)


@gzip_page
@queries.endpoint()
def result(request: HttpRequest, name: str) -> HttpResponse:
    found = _job_or_404(name)
    content = jobs.kept(found, "result")
    if content is None:
        raise Http404(f"The job has no result. It is {found.phase}.")
    return HttpResponse(content, queries.media_type(found.parameters))


def _take_changes(request: HttpRequest, name: str) -> HttpResponse:
    parameters, upload = queries.query_parameters(request), attached_file(request)
    with jobs.changing(name) as found:
        if found and parameters:
            if found.phase != "PENDING":
                raise QueryError(f"The job is {found.phase}, so its query cannot change.")
            found.parameters |= parameters
            if upload is not None:
                jobs.keep(found, "upload", upload)
    _change(name, queries.given(request))
    return _see(request, name)


def _change(name: str, given: dict[str, str]) -> None:
    """A job's limits can be lowered, and never raised past the service's."""
    phase = given.get("phase", "").upper()
    if phase not in ("", "RUN", "ABORT"):
        raise QueryError("PHASE must be RUN or ABORT.")
    with jobs.changing(name) as found:
        if found is None:
            return
        if "destruction" in given:
            found.destruction = min(_moment(given["destruction"]), found.created + jobs.LIFETIME)
        if "executionduration" in given and found.phase == "PENDING":
            seconds, most = number(given["executionduration"], 0), jobs.LIMITS.seconds or 0
            if seconds is None:
                raise QueryError("EXECUTIONDURATION must be a number of seconds.")
            found.seconds = min(max(1, round(seconds or most)), most)
        if phase == "ABORT" and found.ended is None:
            found.end("ABORTED")
    if phase == "RUN":
        jobs.start(name)


def _job_or_404(name: str) -> QueryJob:
    if (found := jobs.find(name)) is None:
        raise Http404(f"There is no such job. Jobs are kept for {jobs.LIFETIME} s at most.")
    return found


def _see(request: HttpRequest, name: str) -> HttpResponse:
    return HttpResponseRedirect(_address(request, name), status=303)


def _address(request: HttpRequest, name: str) -> str:
    return request.build_absolute_uri(f"/tap/async/{name}".rstrip("/"))


def _described(request: HttpRequest, job: QueryJob) -> dict[str, Any]:
    times = {
        key: _stamp(getattr(job, key)) for key in ("created", "started", "ended", "destruction")
    }
    return (
        vars(job)
        | times
        | {"address": _address(request, job.name), "seconds": f"{job.seconds:.0f}"}
    )


def _stamp(moment: float | None) -> str | None:
    if moment is None:
        return None
    return datetime.fromtimestamp(moment, UTC).isoformat("T", "milliseconds").replace("+00:00", "Z")


def _moment(text: str) -> float:
    try:
        moment = datetime.fromisoformat(text.strip())
        return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()
    except (ValueError, OverflowError):
        raise QueryError(f"{text[:40]!r} is not a time such as 2030-01-01T12:00:00Z.") from None
