"""Listings and downloads from the archive or a mirror, with retries."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from pathlib import Path
from typing import BinaryIO, TypeVar
from urllib.parse import unquote, urlsplit

import requests
import urllib3

from shortlist.search.data.archive import layout, s3
from shortlist.search.data.archive.layout import RemoteFile
from shortlist.search.errors import ShortlistError
from shortlist.search.retrying import TryAgain, with_retries

T = TypeVar("T")
Listing = dict[str, int | None]  # the names in a folder, with their sizes in bytes if it tells

HEASARC = "https://heasarc.gsfc.nasa.gov/FTP/fermi/data/gbm/"
LARGEST_LISTING = 20_000_000  # bytes; a day's is about 60 kB
LARGEST_DOWNLOAD = 1_000_000_000  # bytes; an hourly file is about 25 MB
FITS_BLOCK = 2880
CHUNK = 1 << 20
MOST_PAGES = 200  # of one folder in a bucket; a day's fits on one
HURRIED_TIMEOUT = 10.0  # s

# For each root that turned out to lie in an S3 bucket, the bucket's own address.
_buckets: dict[str, str] = {}


class ArchiveError(ShortlistError):
    """The archive did not give what was asked for."""


class NotFound(ArchiveError):
    """The archive answered that it has no such folder or file."""


class ArchiveUnavailable(ArchiveError):
    """Every attempt failed in a way that may pass."""


def went_unanswered(error: str) -> bool:
    """Whether a file's recorded error came from `ArchiveUnavailable`."""
    return bool(re.search(r"\(attempts: \d+\)$", error)) and not re.search(
        "answered (404|410)", error
    )


def archive_url(default: str | None = None) -> str:
    """``SHORTLIST_ARCHIVE_URL``, ``default`` or HEASARC, with a final slash.

    A path is given as file://, and an s3:// address as the http(s):// one that it stands for. So
    a run, and each worker, knows the server without any setting.
    """
    text = os.environ.get("SHORTLIST_ARCHIVE_URL", "").strip() or default or HEASARC
    setting = "SHORTLIST_ARCHIVE_URL"
    if text.lower().startswith("s3://"):
        bucket, _, prefix = text[len("s3://") :].partition("/")
        if not s3.BUCKET_NAME.fullmatch(bucket):
            raise ArchiveError(
                f"{setting} names no valid bucket. Write it as s3://BUCKET/FOLDER, without a login."
            )
        text, setting = s3.web_address(bucket, prefix), s3.ENDPOINT
        if not re.match(r"https?://[^/]", text):
            raise ArchiveError(f"{setting} must be an http(s):// address. Unset it to use AWS.")
    if "://" not in text and Path(text).expanduser().is_dir():
        text = Path(text).expanduser().absolute().as_uri()
    try:
        parts = urlsplit(text)
        valid = parts.scheme == "file" or (parts.scheme in ("http", "https") and parts.hostname)
        valid = valid and parts.port != 0
    except ValueError:
        valid = False
    if valid and parts.username is not None:
        # Each file's URL is stored with the run, shown on its pages and exported.
        raise ArchiveError(f"{setting} holds a login. Put that in ~/.netrc instead.")
    if not valid:
        raise ArchiveError(
            f"{setting} gives {text!r}, which is neither an http(s)://, s3:// or file:// address "
            "nor a folder. Correct it, or unset it to use HEASARC."
        )
    return text if text.endswith("/") else text + "/"


def local_path(url: str) -> Path | None:
    """The path of a file:// URL; None for any other."""
    parts = urlsplit(url)
    if parts.scheme != "file":
        return None
    return Path(unquote(parts.netloc.removeprefix("localhost") + parts.path))


@dataclass(frozen=True)
class Archive:
    """A folder with ``daily/`` and ``triggers/`` in it, on a web server, in S3 or on disk."""

    root: str  # URL with a final slash
    retries: int = 6
    first_wait: float = 0.5  # s; it doubles after each failure
    timeout: float = 60.0  # s of silence that ends an attempt

    def hurried(self) -> Archive:
        """The same archive with one short attempt at everything, for when it seems to be down."""
        return replace(self, retries=0, timeout=min(self.timeout, HURRIED_TIMEOUT))

    def list(self, folder: str) -> tuple[RemoteFile, ...]:
        """The highest version of each useful file in a folder; nothing if it does not exist."""
        url, listing = self.root + folder, self.contents(folder) or {}
        found = (layout.describe(url + name, size) for name, size in listing.items())
        return layout.newest(file for file in found if file)

    def contents(self, folder: str) -> Listing | None:
        """The files and subfolders of a folder below the root; None if it does not exist."""
        url = self.root + folder
        if (path := local_path(url)) is not None:
            return self._list_disk(path)
        try:
            # Most absent folders are truly absent, so one more attempt is enough for a 404.
            return self._patiently(url, lambda: self._list_server(url), absences=2, tell=True)
        except NotFound:
            return None

    def require_layout(self) -> None:
        """Refuse a root that is no GBM archive, such as a mistyped one. An empty one may yet be."""
        try:
            if any(self.contents(folder) is not None for folder in ("daily/", "triggers/")):
                return
            top = self.contents("")
        except ArchiveUnavailable:
            raise
        except ArchiveError:  # a server may list the folders of data, and forbid those above
            return
        if top is None or top:
            found = f"holds only {', '.join(sorted(top)[:5])[:200]}" if top else "does not exist"
            raise NotFound(
                f"{self.root} {found}. SHORTLIST_ARCHIVE_URL must name the folder that holds "
                "daily/ and triggers/; in HEASARC's archive it ends in fermi/data/gbm/."
            )

    def answers_for(self, url: str) -> bool:
        """Whether a request for a file now gets its first bytes, or a definite refusal."""

        def attempt() -> None:
            with self._request("GET", url) as response:
                if not response.raw.read(8).startswith((b"\x1f\x8b", b"SIMPLE  ")):
                    raise TryAgain("the reply is not a FITS file")

        try:
            self._patiently(url, attempt, absences=1)
        except ArchiveError as error:
            return not isinstance(error, ArchiveUnavailable)
        return True

    def size(self, url: str) -> int | None:
        """A file's size in bytes, if the server states it."""

        def attempt() -> int | None:
            with self._request("HEAD", url) as response:
                return _stated_length(response)

        return self._patiently(url, attempt, absences=2)

    def download(
        self, url: str, destination: Callable[[int | None], AbstractContextManager[BinaryIO]]
    ) -> None:
        """Write a whole FITS file into ``destination(stated size)``, opened for each attempt.

        An attempt that fails leaves that context by an exception.
        """

        def attempt() -> None:
            with self._request("GET", url) as response:
                stated = _stated_length(response)
                _refuse_oversize(url, stated or 0)
                with destination(stated) as file:
                    _copy_fits(url, response, file)

        self._patiently(url, attempt, absences=self.retries + 1)

    def _list_disk(self, path: Path) -> Listing | None:
        root = local_path(self.root)
        if root is None or not root.is_dir():
            raise ArchiveError(f"SHORTLIST_ARCHIVE_URL names {root}, which is not a folder.")
        try:
            return {
                entry.name: entry.stat().st_size if entry.is_file() else None
                for entry in path.iterdir()
                if entry.exists()
            }
        except FileNotFoundError:
            return None
        except OSError as error:
            raise ArchiveError(f"{path}: {error.strerror}") from error

    def _list_server(self, url: str) -> Listing | None:
        if self.root not in _buckets:
            with self._send("GET", url) as response:
                page = _body(url, response) if response.status_code == 200 else b""
            if (listing := layout.parse_names(page.decode(errors="replace"))) is not None:
                return listing
            if not s3.is_from_s3(response.headers):
                _require_success(url, response)
                raise TryAgain("the reply is not a whole folder listing")
            _buckets[self.root] = self._find_bucket()
        return self._list_bucket(_buckets[self.root], url)

    def _find_bucket(self) -> str:
        """An address does not tell where the bucket's name ends, so each place is tried."""
        codes = set()
        for bucket in s3.possible_buckets(self.root):
            url = s3.listing_url(bucket, self.root)
            with self._send("GET", url, redirects=False) as response:
                body = _body(url, response)
            if s3.parse_page(body) is not None:
                return bucket
            if _may_pass(response.status_code):
                _require_success(url, response)
            codes.add(s3.error_code(body))
        if "NoSuchBucket" in codes:
            cause = "the S3 server has no such bucket"
        elif "PermanentRedirect" in codes:
            cause = f"the bucket is in another region, whose address {s3.ENDPOINT} must give"
        elif "AccessDenied" in codes:
            cause = "the bucket does not exist, or may not be listed without a login"
        else:
            raise TryAgain("the S3 server gave no listing of a bucket")
        raise ArchiveError(f"{self.root}: {cause}. Check SHORTLIST_ARCHIVE_URL.")

    def _list_bucket(self, bucket: str, url: str) -> Listing | None:
        """A bucket has no folders of its own, so one without keys does not exist."""
        listing: Listing = {}
        token = None
        for _ in range(MOST_PAGES):
            with self._request("GET", s3.listing_url(bucket, url, token)) as response:
                page = s3.parse_page(_body(url, response))
            if page is None:
                raise TryAgain("the reply is not a whole listing of a bucket")
            listing |= page.sizes
            if (token := page.next_token) is None:
                return listing or None
        raise ArchiveError(f"{url} has too many pages to be a folder of the archive.")

    def _send(self, method: str, url: str, redirects: bool = True) -> requests.Response:
        headers = {"User-Agent": "gbm-shortlist", "Accept-Encoding": "identity"}
        return requests.request(
            method,
            url,
            headers=headers,
            stream=True,
            timeout=self.timeout,
            allow_redirects=redirects,
        )

    def _request(self, method: str, url: str) -> requests.Response:
        response = self._send(method, url)
        _require_success(url, response)
        return response

    def _patiently(
        self, url: str, attempt: Callable[[], T], absences: int, tell: bool = False
    ) -> T:
        """The result of the first attempt that works; ``absences`` 404s mean that none will.

        With ``tell``, the user hears of it when the first few fail.
        """

        def once() -> T:
            try:
                return attempt()
            except (requests.RequestException, urllib3.exceptions.HTTPError) as error:
                raise TryAgain(_explain(url, error)) from error

        try:
            return with_retries(
                once,
                retries=self.retries,
                first_wait=self.first_wait,
                absences=absences,
                subject=url if tell else None,
            )
        except TryAgain as failure:
            kind = NotFound if failure.absent else ArchiveUnavailable
            raise kind(f"{url}: {failure} (attempts: {failure.attempts})") from None


def _may_pass(status: int) -> bool:
    return status in (408, 425, 429) or status >= 500


def _require_success(url: str, response: requests.Response) -> None:
    status = response.status_code
    if status == 200:
        return
    response.close()
    cause = f"the server answered {status} {response.reason}"
    if status in (404, 410) or _may_pass(status):
        raise TryAgain(cause, _requested_wait(response), absent=status in (404, 410))
    raise ArchiveError(f"{url}: {cause}. Check SHORTLIST_ARCHIVE_URL.")


def _body(url: str, response: requests.Response) -> bytes:
    page = bytearray()
    for chunk in response.iter_content(CHUNK):
        page += chunk
        if len(page) > LARGEST_LISTING:
            raise ArchiveError(f"{url} is too large to be a folder listing.")
    return bytes(page)


def _copy_fits(url: str, response: requests.Response, file: BinaryIO) -> None:
    """Copy the body as the server stores it, and refuse one that cannot be a whole FITS file."""
    size, head, tail = 0, b"", b""
    # Some servers label .gz files with Content-Encoding; the checksum is of the stored bytes.
    for chunk in response.raw.stream(CHUNK, decode_content=False):
        size += len(chunk)
        _refuse_oversize(url, size)
        head, tail = (head + chunk[:8])[:8], (tail + chunk[-4:])[-4:]
        file.write(chunk)
    if head.startswith(b"\x1f\x8b"):
        size = int.from_bytes(tail, "little")  # a gzip stream ends with its expanded size
    elif head != b"SIMPLE  ":
        raise TryAgain("the reply is not a FITS file" if size else "the reply is empty")
    if size == 0 or size % FITS_BLOCK:
        raise TryAgain("the file is truncated")


def _refuse_oversize(url: str, size: int) -> None:
    if size > LARGEST_DOWNLOAD:
        raise ArchiveError(f"{url} is larger than {LARGEST_DOWNLOAD / 1e9:g} GB, the limit.")


def _stated_length(response: requests.Response) -> int | None:
    text = response.headers.get("Content-Length", "")
    return int(text) if text.isdecimal() else None


def _requested_wait(response: requests.Response) -> float:
    """Retry-After in seconds; the header holds a number or a date."""
    text = response.headers.get("Retry-After", "").strip()
    if text.isdecimal():
        return float(text)
    try:
        return (parsedate_to_datetime(text) - datetime.now(UTC)).total_seconds()
    except (TypeError, ValueError):
        return 0.0


def _explain(url: str, error: Exception) -> str:
    """A network error in a few words. A bad certificate is raised, since waiting cannot cure it."""
    text = str(error)
    if "CERTIFICATE_VERIFY_FAILED" in text:
        raise ArchiveError(
            f"{url}: the server's TLS certificate cannot be verified. If a private authority "
            "signed it, set REQUESTS_CA_BUNDLE to that authority's certificate."
        ) from error
    if "timed out" in text:
        return "the server did not answer in time"
    if "NameResolutionError" in text:
        return "the host name is unknown"
    if "NewConnectionError" in text:
        return "the server cannot be reached"
    return "the connection was dropped"
