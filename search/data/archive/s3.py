"""The little of S3 that reading a public bucket takes. Nothing is signed, and no login is sought.

A bucket's files are plain HTTP downloads. Only its folders differ: they are listed by a query,
in pages of XML.
"""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from urllib.parse import quote, unquote, urlencode, urlsplit

ENDPOINT = "SHORTLIST_S3_ENDPOINT"
PAGE_SIZE = 1000  # keys; the most that S3 gives
BUCKET_NAME = re.compile(r"[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]")


@dataclass(frozen=True)
class BucketPage:
    """One page of a folder's listing."""

    sizes: dict[str, int | None]  # bytes, by name; None for a subfolder
    next_token: str | None  # asks for the next page; None on the last


def web_address(bucket: str, prefix: str) -> str:
    """The URL of ``s3://bucket/prefix``, on the server that `ENDPOINT` names or else at AWS."""
    path = quote(prefix.lstrip("/"))
    if endpoint := os.environ.get(ENDPOINT, "").strip():
        return f"{endpoint.rstrip('/')}/{bucket}/{path}"
    if "." in bucket:  # AWS's certificate does not cover such a host name
        return f"https://s3.amazonaws.com/{bucket}/{path}"
    return f"https://{bucket}.s3.amazonaws.com/{path}"


def is_from_s3(headers: Mapping[str, str]) -> bool:
    """Whether a reply came from an S3 server, all of which number their replies like this."""
    return "x-amz-request-id" in headers


def possible_buckets(root: str) -> Iterator[str]:
    """Each start of ``root`` that could be a bucket's address: its host, or a folder below it."""
    parts = urlsplit(root)
    folders = [name for name in parts.path.split("/") if name]
    for depth in range(len(folders) + 1):
        yield "/".join([f"{parts.scheme}://{parts.netloc}", *folders[:depth], ""])


def listing_url(bucket: str, folder_url: str, token: str | None = None) -> str:
    """The query for a page of the folder at ``folder_url``, which starts with ``bucket``."""
    prefix = unquote(folder_url.removeprefix(bucket))
    query = {"list-type": "2", "prefix": prefix, "delimiter": "/", "max-keys": str(PAGE_SIZE)}
    if token:
        query["continuation-token"] = token
    return f"{bucket}?{urlencode(query, quote_via=quote)}"


def parse_page(body: bytes) -> BucketPage | None:
    """None if ``body`` is not a whole page of a listing."""
    from xml.etree import ElementTree

    try:
        page = ElementTree.fromstring(body)
    except ElementTree.ParseError:
        return None
    if page.tag.rpartition("}")[2] != "ListBucketResult":
        return None
    sizes: dict[str, int | None] = {}
    for prefix in page.iterfind("{*}CommonPrefixes/{*}Prefix"):
        sizes[(prefix.text or "").rstrip("/").rpartition("/")[2]] = None
    for entry in page.iterfind("{*}Contents"):
        size = entry.findtext("{*}Size", "")
        name = entry.findtext("{*}Key", "").rpartition("/")[2]
        sizes[name] = int(size) if size.isdecimal() else None
    sizes.pop("", None)  # some tools store an empty object for the folder itself
    if page.findtext("{*}IsTruncated") != "true":
        return BucketPage(sizes, None)
    token = page.findtext("{*}NextContinuationToken")
    return BucketPage(sizes, token) if token else None


def error_code(body: bytes) -> str | None:
    """S3's name for a refusal, such as ``NoSuchBucket``."""
    found = re.search(rb"<Code>(\w{1,60})</Code>", body)
    return found[1].decode() if found else None
