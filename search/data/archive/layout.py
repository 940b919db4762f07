"""Where the archive keeps its files, and what their names and folder listings say."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime, timedelta

from shortlist.search.data.detectors import NAMES
from shortlist.search.errors import ShortlistError

FIRST_DAY = date(2012, 11, 26)  # of continuous events
FIRST_HOURLY_DAY = date(2013, 1, 1)  # before it, they may not be in files named by the hour
GRID_EPOCH = datetime(2001, 1, 1)  # UTC hour 0 of the segment grid

_FILE_NAME = re.compile(
    r"glg_(?P<content>tte|poshist|trigdat)_(?P<detector>n[0-9ab]|b[01]|all)_"
    r"(?P<stamp>bn\d{9}|\d{6}(?:_\d\dz)?)_v(?P<version>\d\d)\.fit(?P<gzip>\.gz)?"
)
_LINK = re.compile(
    r"""<a\s[^>]*?href=["']?(?P<target>[^"'\s>]+)[^>]*>.*?</a>(?P<rest>.*?)(?=<a\s|$)""",
    re.IGNORECASE | re.MULTILINE,
)
_SIZE = re.compile(r"\d\d:\d\d(?::\d\d)?\s+(\d+(?:\.\d+)?)([KMG]?)(?:\s|$)")
_UNITS = {"": 1, "K": 2**10, "M": 2**20, "G": 2**30}


@dataclass(frozen=True)
class RemoteFile:
    """A file in the archive, as its name describes it."""

    url: str
    content: str  # "tte", "poshist" or "trigdat"
    detector: int | None
    stamp: str  # "140101_05z", "140101" or "bn140101123"
    version: int
    size: int | None = None  # bytes; a listing rounds it to two or three digits

    @property
    def name(self) -> str:
        return self.url.rpartition("/")[2]


def describe(url: str, size: int | None = None) -> RemoteFile | None:
    """The file at ``url``, or None if the search has no use for one of that name."""
    parts = _FILE_NAME.fullmatch(url.rpartition("/")[2])
    if parts is None or (parts["content"] == "tte") == (parts["detector"] == "all"):
        return None
    detector = NAMES.index(parts["detector"]) if parts["content"] == "tte" else None
    return RemoteFile(url, parts["content"], detector, parts["stamp"], int(parts["version"]), size)


def newest(files: Iterable[RemoteFile]) -> tuple[RemoteFile, ...]:
    """The highest version of each file, and the gzipped copy where there are two."""
    best = {}
    for file in sorted(files, key=lambda file: (file.version, file.url)):
        best[file.content, file.detector, file.stamp] = file
    return tuple(sorted(best.values(), key=lambda file: file.url))


def parse_names(page: str) -> dict[str, int | None] | None:
    """What an HTML folder listing links to, with the sizes it states; None if it is no whole one.

    Only a link's last part is used, so a page cannot send the client to another place.
    """
    lower = page.lower()
    if "<html" in lower and "</html>" not in lower:
        return None
    sizes = {}
    for link in _LINK.finditer(page):
        name = link["target"].rstrip("/").rpartition("/")[2]
        if re.fullmatch(r"\w[\w.-]*", name) and "parent directory" not in link[0].lower():
            stated = _SIZE.search(re.sub(r"<[^>]*>|&nbsp;", " ", link["rest"]))
            sizes[name] = round(float(stated[1]) * _UNITS[stated[2]]) if stated else None
    is_listing = any(map(describe, sizes)) or "index of" in lower or "directory listing" in lower
    return sizes if is_listing else None


def hour_of(index: int) -> datetime:
    """The UTC hour of a segment."""
    return GRID_EPOCH + timedelta(hours=index)


def hour_stamp(index: int) -> str:
    """How the names of a segment's hourly files spell its hour."""
    return f"{hour_of(index):%y%m%d_%H}z"


def day_stamp(index: int) -> str:
    """How the name of a segment's attitude file spells its day."""
    return f"{hour_of(index):%y%m%d}"


def daily_folder(index: int) -> str:
    """The folder of a segment's day, below the archive's root."""
    return f"daily/{hour_of(index):%Y/%m/%d}/current/"


def trigger_name(text: str) -> str:
    """A trigger's name as the archive spells it, from that or from ``GRB170817529``."""
    parts = re.fullmatch(r"(?:bn|grb ?)?((\d{6})\d{3})", text.strip().lower())
    try:
        datetime.strptime(parts[2] if parts else "", "%y%m%d")
    except ValueError:
        parts = None
    if parts is None:
        raise ShortlistError(
            f"{text!r} is not a GBM trigger name. Give bnYYMMDDfff, such as bn170817529."
        )
    return f"bn{parts[1]}"


def trigger_folder(name: str) -> str:
    """The folder of the trigger ``bnYYMMDDfff``, below the archive's root."""
    return f"triggers/20{name[2:4]}/{name}/current/"
