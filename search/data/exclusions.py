"""Read a user's list of intervals to leave out of a search."""

from __future__ import annotations

import csv
import logging
import re
from pathlib import Path

from shortlist.search.data import calendar_text
from shortlist.search.data.characters import DASHES
from shortlist.search.data.headers import LAST_MET
from shortlist.search.data.livetime import EXCLUDED
from shortlist.search.data.time_text import NameLookup, TypedTime, read_time
from shortlist.search.data.times import TimeError
from shortlist.search.errors import ShortlistError
from shortlist.search.records import Loss

log = logging.getLogger(__name__)

LARGEST_FILE = 10_000_000  # bytes
_LONGEST_NOTE = 100
_TIMES = ("start", "stop")
_UNHEADED = {"start": 0, "stop": 1}
_NAMES = {
    "start": ("start", "tstart", "begin", "from"),
    "stop": ("stop", "tstop", "end", "to"),
    "reason": ("reason", "note", "comment", "name"),
}
# A time that has spaces or a comma in it.
_SPACED_TIME = re.compile(
    rf"(?<![\w.])(?:{calendar_text.MOMENT_AMONG_COMMAS}"
    rf"|{calendar_text.DATE_PATTERN}|(?:met|gps|m?jd|unix|grb|frb) \d{{5}})",
    re.I,
)
_HIDDEN = {" ": "\ue000", ",": "\ue001"}  # stand-ins, while a line is split
_COMMENT = re.compile(r'[ \t"]*#(?!N/A|[A-Z/0]+[!?]|#+[,;\t])')  # but not a spreadsheet's error
_EXAMPLE = "write a start and a stop, such as 2014-01-31T12:00:00 or a MET"


def read_intervals(path: str | Path, lookup: NameLookup | None = None) -> tuple[Loss, ...]:
    """Lines of a start, a stop and an optional reason, split by commas, tabs, semicolons or spaces.

    Times are in any form that `read_time` takes, with ``lookup`` for names. A header line may name
    the columns, in any order; a title may stand above it. Lines that start with # are comments.
    """
    lines = [
        (number, fields)
        for number, line in enumerate(_read_text(Path(path)).splitlines(), 1)
        if not _COMMENT.match(line) and any(fields := _split(line))
    ]
    columns = _UNHEADED
    for position, (_, fields) in enumerate(lines):
        if named := _header(fields):
            columns, lines = named, lines[position + 1 :]
            break
        if _starts_as_time(fields[0]):
            break
    try:
        order = calendar_text.settle_date_order(
            field for _, fields in lines for at in _TIMES for field in fields[columns[at] :][:1]
        )
    except calendar_text.DateOrderError:
        order = None  # the first line that needs it will say so
    losses = []
    for number, fields in lines:
        if _header(fields) == columns:  # files that were joined
            continue
        try:
            losses.append(_interval(fields, columns, lookup, order))
        except ShortlistError as error:
            raise ShortlistError(f"{path}, line {number}: {error}") from None
    if not losses:
        log.warning("%s lists no intervals, so it excludes nothing.", path)
    return tuple(losses)


def _read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            raw = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise ShortlistError(f"{path}: {error.strerror}; give a text file of intervals") from None
    if len(raw) > LARGEST_FILE:
        raise ShortlistError(f"{path} is over the limit of 10 MB for a list of intervals")
    if raw[:2] in (b"\xff\xfe", b"\xfe\xff"):
        text = raw.decode("utf-16", errors="replace")
    else:
        try:
            text = raw.decode("utf-8")
        except UnicodeDecodeError:
            # Times are ASCII, so a wrong guess of the code page can only misspell a reason.
            log.warning("%s is not UTF-8, so its reasons are read as Windows-1252.", path)
            text = raw.decode("cp1252", errors="replace")
    if "\0" in text:
        raise ShortlistError(f"{path} is not a text file; save the intervals as CSV")
    return text.replace("\ufeff", "").replace("\xa0", " ").translate(DASHES)


def _starts_as_time(field: str) -> bool:
    return bool(re.match(r"\d{4}", field) or _SPACED_TIME.match(field))


def _split(line: str) -> list[str]:
    hide, show = str.maketrans(_HIDDEN), str.maketrans({v: k for k, v in _HIDDEN.items()})
    line = _SPACED_TIME.sub(lambda time: time[0].translate(hide), line[:10_000].strip())
    return [field.translate(show) for field in _split_fields(line)]


def _split_fields(line: str) -> list[str]:
    # The separator is whatever follows the first field. A comma may also be a decimal point.
    first = re.match(r'(?:"[^"]*"|[^\s,;|]*\d,\d{1,12}(?=\s*[;\t|])|[^,;\t|]*) *([,;\t|])', line)
    if first is None or re.match(r"\S*\d{4}\S*\s+\S*\d{4}\S*\s", line[: first.start(1)]):
        return line.split(maxsplit=2)
    fields = next(csv.reader([line], delimiter=first[1], skipinitialspace=True))
    return [field.strip() for field in fields]


def _header(fields: list[str]) -> dict[str, int] | None:
    columns: dict[str, int] = {}
    for position, field in enumerate(fields):
        words = re.findall(r"[a-z]+", field.lower())
        for column, names in _NAMES.items():
            if any(word in names for word in words):
                columns.setdefault(column, position)
    has_times = any(map(_starts_as_time, fields))
    complete = "start" in columns and columns.get("stop") not in (None, columns["start"])
    return columns if complete and not has_times else None


def _interval(
    fields: list[str], columns: dict[str, int], lookup: NameLookup | None, order: str | None
) -> Loss:
    last_time = max(columns["start"], columns["stop"])
    if len(fields) <= last_time:
        raise ShortlistError(f"{' '.join(fields)[:60]!r} is not an interval; {_EXAMPLE}")
    first, last = (_time(fields[columns[at]], lookup, order) for at in _TIMES)
    start, stop = first.earliest, last.latest
    if stop <= start:
        raise ShortlistError("the stop must come after the start")
    at = columns.get("reason", last_time + 1)
    if columns is _UNHEADED and any(calendar_text.is_date(f) and ":" in f for f in fields[2:3]):
        raise ShortlistError("it has three times; add a header line that names start and stop")
    words = "".join(fields[at : at + 1]).lstrip("# ").split()
    note = "".join(filter(str.isprintable, " ".join(words)))[:_LONGEST_NOTE]
    return Loss(start, stop, f"{EXCLUDED}: {note}" if note else EXCLUDED)


def _time(text: str, lookup: NameLookup | None, order: str | None) -> TypedTime:
    if re.fullmatch(r"\d([.,]\d{1,7})?[eE]\+?\d+", text):
        raise ShortlistError(f"{text} has lost digits, as a spreadsheet drops them; {_EXAMPLE}")
    # The separators are known by now, so a comma in a number marks its decimals.
    time = read_time(re.sub(r"^(\d+),(\d+)$", r"\1.\2", text), lookup, order=order)
    if time.met >= LAST_MET:
        raise TimeError(f"{text[:60]!r} lies after the year 2095; {_EXAMPLE}")
    return time
