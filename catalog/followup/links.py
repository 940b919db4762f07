"""Download a sky map, when the user has asked for it."""

import logging
import tempfile
from urllib.parse import urlsplit

import requests

from shortlist.search.errors import ShortlistError
from shortlist.search.followup.map_files import read_map
from shortlist.search.followup.records import OutsideEvent

log = logging.getLogger(__name__)

LARGEST_MAP_DOWNLOAD = 500_000_000  # bytes
TIMEOUT = 60.0  # s of silence


def is_link(text: str) -> bool:
    return text.lower().startswith(("http://", "https://"))


def fetch_map(url: str) -> OutsideEvent:
    """The map at a web address. TLS is always verified."""
    shown = ascii(url.partition("?")[0][:200])[1:-1]
    try:
        is_plain = is_link(url) and urlsplit(url).username is None
    except ValueError:
        is_plain = False
    if not is_plain:
        raise ShortlistError(
            "The link to the sky map is no http(s) address without a login. Fetch the map "
            "yourself, and give it with --skymap."
        )
    log.info("Downloading %s", shown)
    with tempfile.TemporaryFile() as file:
        try:
            headers = {"User-Agent": "gbm-shortlist"}
            with requests.get(url, headers=headers, stream=True, timeout=TIMEOUT) as response:
                if response.status_code != 200:
                    raise _unavailable(shown, f"the server answered {response.status_code}")
                for chunk in response.iter_content(1 << 20):
                    file.write(chunk)
                    if file.tell() > LARGEST_MAP_DOWNLOAD:
                        limit = f"it is past the limit of {LARGEST_MAP_DOWNLOAD / 1e6:g} MB"
                        raise _unavailable(shown, limit)
        except requests.exceptions.SSLError:
            raise _unavailable(shown, "its TLS certificate cannot be verified") from None
        except (requests.RequestException, ValueError):
            raise _unavailable(shown, "it cannot be reached, or dropped the connection") from None
        file.seek(0)
        return read_map(file, shown)


def _unavailable(url: str, cause: str) -> ShortlistError:
    return ShortlistError(f"{url}: {cause}. Fetch the map yourself, and give it with --skymap.")
