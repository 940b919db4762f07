"""Async queries. Each job is a folder in the home, so every process of the site sees it.

The process that is told to run a job runs it, in a thread.
"""

import fcntl
import json
import logging
import re
import secrets
import shutil
import threading
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from sqlalchemy.exc import SQLAlchemyError

from shortlist.catalog.error_log import report_bug
from shortlist.catalog.query.console import FILE_LIMITS, QueryError
from shortlist.search.errors import ShortlistError
from shortlist.search.files import replacing
from shortlist.search.home import home
from shortlist.webapp.tap import queries
from shortlist.webapp.views.common import Busy

log = logging.getLogger(__name__)

LIMITS = FILE_LIMITS
MOST_JOBS = 100
MOST_ACTIVE = 10  # queued or executing
MOST_BYTES = 200_000_000  # of all uploads and packed results
LIFETIME = 3600  # seconds
ACTIVE = ("QUEUED", "EXECUTING")

_LONGEST_ACTIVE = 600  # seconds; after that, the job's process must have gone
_runners = threading.BoundedSemaphore(2)


@dataclass
class QueryJob:
    name: str
    parameters: dict[str, str]
    created: float
    destruction: float
    seconds: float  # that the query may take
    phase: str = "PENDING"
    queued: float | None = None
    started: float | None = None
    ended: float | None = None
    error: str | None = None

    @property
    def folder(self) -> Path:
        return _root() / self.name

    def end(self, phase: str, error: str | None = None) -> None:
        self.phase, self.error, self.ended = phase, error, time.time()


def create(parameters: dict[str, str], upload: bytes | None) -> QueryJob:
    assert LIMITS.seconds is not None
    now = time.time()
    job = QueryJob(secrets.token_hex(16), parameters, now, now + LIFETIME, LIMITS.seconds)
    with _locked():
        _make_room(jobs=1, size=0)
        job.folder.mkdir()
        _save(job)
        if upload is not None:
            keep(job, "upload", upload)
    return job


def find(name: str) -> QueryJob | None:
    if not re.fullmatch("[0-9a-f]{32}", name):
        return None
    try:
        job = QueryJob(**json.loads((_root() / name / "job.json").read_bytes()))
    except (OSError, ValueError, TypeError):
        return None
    if job.phase in ACTIVE and time.time() > (job.queued or 0) + _LONGEST_ACTIVE:
        job.end("ERROR", "The site was stopped while it had this job. Submit it again.")
    return job if time.time() < job.destruction else None


def every_job() -> list[QueryJob]:
    """The oldest first."""
    found = (find(folder.name) for folder in _root().glob("*"))
    return sorted(filter(None, found), key=lambda job: job.created)


@contextmanager
def changing(name: str) -> Iterator[QueryJob | None]:
    """The job, which is saved at the end, and which nobody else changes meanwhile."""
    with _locked():
        yield (job := find(name))
        if job:
            _save(job)


def delete(name: str) -> None:
    with _locked():
        if job := find(name):
            shutil.rmtree(job.folder)


def start(name: str) -> None:
    with changing(name) as job:
        if job is None or job.phase != "PENDING":
            return
        if sum(other.phase in ACTIVE for other in every_job()) >= MOST_ACTIVE:
            raise Busy
        job.phase, job.queued = "QUEUED", time.time()
    threading.Thread(target=_run, args=(name,), daemon=True).start()


def keep(job: QueryJob, what: str, content: bytes) -> None:
    """Store a job's "upload" or "result". The caller holds the lock."""
    packed = zlib.compress(content, 1)
    _make_room(jobs=0, size=len(packed), spared=job.name)
    with replacing(job.folder / what) as file:
        file.write(packed)


def kept(job: QueryJob, what: str) -> bytes | None:
    try:
        return zlib.decompress((job.folder / what).read_bytes())
    except FileNotFoundError:
        return None


def _run(name: str) -> None:
    def is_abandoned() -> bool:
        return (now := find(name)) is None or now.phase != "EXECUTING"

    with _runners:
        with changing(name) as job:
            if job is None or job.phase != "QUEUED":
                return
            job.phase, job.started = "EXECUTING", time.time()
        try:
            limits = replace(LIMITS, seconds=job.seconds)
            content = queries.run(job.parameters, kept(job, "upload"), limits, is_abandoned)
            with changing(name) as job:
                if job and job.phase == "EXECUTING":
                    keep(job, "result", content)
                    job.end("COMPLETED")
        except Exception as error:
            reason = _public_reason(error)
            with changing(name) as job:
                if job and job.phase == "EXECUTING":
                    job.end("ERROR", reason)


def _public_reason(error: Exception) -> str:
    if isinstance(error, QueryError):
        return str(error)
    if isinstance(error, Busy):
        return "The site has no room for the result. Try again in a moment."
    is_known = isinstance(error, ShortlistError | SQLAlchemyError)
    log.error("A TAP job failed: %s", error if is_known else report_bug(error, "running a TAP job"))
    return "The site could not run the job. Its log has the details."


def _make_room(jobs: int, size: int, spared: str = "") -> None:
    """Remove what has expired, and then the oldest jobs at rest until as much more fits."""
    living = every_job()
    for folder in set(_root().glob("*/")) - {job.folder for job in living}:
        shutil.rmtree(folder, ignore_errors=True)
    sizes = {job.name: sum(file.stat().st_size for file in job.folder.iterdir()) for job in living}
    resting = [job for job in living if job.phase not in ACTIVE and job.name != spared]
    while len(sizes) + jobs > MOST_JOBS or sum(sizes.values()) + size > MOST_BYTES:
        if not resting:
            raise Busy
        shutil.rmtree((oldest := resting.pop(0)).folder)
        del sizes[oldest.name]


def _save(job: QueryJob) -> None:
    with replacing(job.folder / "job.json") as file:
        file.write(json.dumps(asdict(job)).encode())


def _root() -> Path:
    return home() / "tap-jobs"


@contextmanager
def _locked() -> Iterator[None]:
    try:
        _root().mkdir(mode=0o700, parents=True, exist_ok=True)
        with (_root() / "lock").open("w") as lock:
            with suppress(OSError):  # some network file systems have no locks
                fcntl.flock(lock, fcntl.LOCK_EX)
            yield
    except OSError as error:
        log.error("Cannot keep TAP jobs in %s: %s", _root(), error.strerror)
        raise QueryError("The site cannot store jobs now. Use a sync query.") from error
