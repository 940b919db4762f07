"""Fetch the GBM catalogs from HEASARC's table dumps, or from a mirror of them."""

import logging
import os
from time import sleep
from urllib.parse import urlsplit

import requests

from catalog.importing.formats import too_large
from catalog.importing.reader import read_catalog
from catalog.importing.records import LARGEST_FILE, CatalogError, Reading, ReadOptions

log = logging.getLogger(__name__)

HEASARC_DUMPS = "https://heasarc.gsfc.nasa.gov/FTP/heasarc/dbase/tdat_files/"
ATTEMPTS = 3
FIRST_WAIT = 1.0  # s; it doubles
TIMEOUT = 60.0  # s of silence


def table_url(table: str) -> str:
    """Where ``fermigtrig`` or ``fermigbrst`` is, below ``SHORTLIST_CATALOG_URL`` or at HEASARC."""
    root = os.environ.get("SHORTLIST_CATALOG_URL", "").strip() or HEASARC_DUMPS
    try:
        parts = urlsplit(root)
        # A login would be stored with the catalog and shown on the site.
        valid = parts.scheme in ("http", "https") and parts.hostname and parts.username is None
    except ValueError:
        valid = False
    if not valid:
        raise CatalogError(
            "SHORTLIST_CATALOG_URL must be an http(s):// address without a login; "
            "correct it, or unset it to use HEASARC"
        )
    return f"{root.rstrip('/')}/heasarc_{table}.tdat.gz"


def download_catalog(table: str, options: ReadOptions) -> Reading:
    """Download one of the GBM tables and read it. TLS is always verified."""
    url = table_url(table)
    log.info("Downloading %s", url)
    for attempt in range(ATTEMPTS):
        if attempt:
            sleep(FIRST_WAIT * 2 ** (attempt - 1))
        try:
            return read_catalog(_fetch(url), url, options)
        except requests.exceptions.SSLError as error:
            raise CatalogError(
                f"{url}: the server's TLS certificate cannot be verified. If a private authority "
                "signed it, set REQUESTS_CA_BUNDLE to that authority's certificate."
            ) from error
        except requests.HTTPError as error:
            assert error.response is not None
            cause = f"the server answered {error.response.status_code} {error.response.reason}"
            if error.response.status_code < 500 and error.response.status_code != 429:
                break
        except requests.RequestException:
            cause = "the server cannot be reached, or dropped the connection"
    raise CatalogError(f"{url}: {cause}. Try again later, or fetch the table and import the file.")


def _fetch(url: str) -> bytes:
    headers = {"User-Agent": "gbm-shortlist"}
    with requests.get(url, headers=headers, stream=True, timeout=TIMEOUT) as response:
        response.raise_for_status()
        data = bytearray()
        for chunk in response.iter_content(1 << 20):
            data += chunk
            if len(data) > LARGEST_FILE:
                raise CatalogError(f"{url}: {too_large(LARGEST_FILE)}")
    return bytes(data)
