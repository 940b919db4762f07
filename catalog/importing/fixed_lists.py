"""Standard lists that have no usable row of headings, and are known by the form of their lines.

Each is turned into a table with plain headings. A spreadsheet may have put tabs, commas or quotes
between the fields.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import chain, islice

from shortlist.catalog.importing.records import Problem, RawTable, Row
from shortlist.search.data.calendar_text import (
    CLOCK_PATTERN,
    DATE_PATTERN,
    CalendarError,
    full_year,
    read_date,
)
from shortlist.search.data.characters import fold

_KNOWN_WITHIN = 200  # lines
_CLOCK = CLOCK_PATTERN.replace("[.,]", "[.]") + r"(?: [ap]m)?"
_HHMM = r"[ABUDE]?(\d{1,4}|////)[ABUDE]?"  # a letter marks a time as a limit, or as uncertain
_SWPC_DAY = re.compile(r":Date: (\d{4}) (\d\d?) (\d\d?)|:Product: (\d{4})(\d\d)(\d\d)events")


@dataclass(frozen=True)
class _ListForm:
    label: str
    columns: tuple[str, ...]
    line: re.Pattern[str]
    cells: Callable[[re.Match[str], str], list[str]]  # given the day that the file last named
    entry: re.Pattern[str]  # a line that is meant as an entry, though it may be broken


def _clock(hhmm: str) -> str:
    return "" if hhmm == "////" else f"{hhmm.zfill(4)[:2]}:{hhmm.zfill(4)[2:]}"


def _gbm_flare(found: re.Match[str], day: str) -> list[str]:
    *times, rest = found.groups()
    detectors = " ".join(re.findall(r"\bn[0-9ab]\b", rest))
    numbers = (re.split(r"\b[nb]", rest)[0].split() + [""] * 3)[:3]
    trigger = re.search(r"bn\d{9}", rest)
    return [*times, *numbers, detectors, trigger[0] if trigger else ""]


def _ngdc_flare(found: re.Match[str], day: str) -> list[str]:
    year, month, number, start, end, peak, rest = found.groups()
    size = re.search(r"(?<!\S)([ABCMX]) ?(\d{2,3})(?!\S)", rest)
    day = f"{full_year(int(year))}-{month}-{number}"
    goes_class = f"{size[1]}{int(size[2]) / 10}" if size else ""
    return [day, _clock(start), _clock(peak or "////"), _clock(end), goes_class]


def _swpc_flare(found: re.Match[str], day: str) -> list[str]:
    return [day, *map(_clock, found.groups()[:3]), found[4] or ""]


def _ipn_burst(found: re.Match[str], day: str) -> list[str]:
    day, day_of_year, clock = found.groups()
    if (date := read_date(day, "dmy")).timetuple().tm_yday != int(day_of_year):
        raise CalendarError(f"is on {date}, which is not day {day_of_year} of its year")
    return [f"{date} {clock}", day_of_year]


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text, re.I | re.A)


_FLARE_COLUMNS = ("date", "start", "peak", "end", "goes_class")
_FORMS = (
    _ListForm(
        "GBM's list of solar flares",
        ("flare", "date", "start", "peak", "end", "duration", "peak_rate", "total_counts")
        + ("sunward_detectors", "trigger"),
        _pattern(rf"(\d{{6}}_\d{{4}}) ({DATE_PATTERN})[ t]({_CLOCK}) ({_CLOCK}) ({_CLOCK})( .*|)"),
        _gbm_flare,
        _pattern(r"\d{6}_\d{4}\b"),
    ),
    _ListForm(
        "NOAA's yearly list of GOES flares",
        _FLARE_COLUMNS,
        _pattern(rf"31777(\d\d)(\d\d)(\d\d) {_HHMM} ?{_HHMM}(?: ?{_HHMM})?((?: .*)?)"),
        _ngdc_flare,
        _pattern(r"31777\d"),
    ),
    _ListForm(
        "SWPC's daily list of solar events, of which the X-ray flares are taken",
        _FLARE_COLUMNS,
        _pattern(rf"\d{{1,4}} (?:\+ )?{_HHMM} {_HHMM} {_HHMM} \w+ \S XRA \S+(?: (\S+).*)?"),
        _swpc_flare,
        _pattern(r"\d.* XRA "),
    ),
    _ListForm(
        "the IPN's master list",
        ("time", "doy"),
        _pattern(rf"(?:\w*\. ?)?(\d\d? [a-z]{{3}} \d\d) (\d{{1,3}}) ({_CLOCK})(?: .*)?"),
        _ipn_burst,
        _pattern(r"(?:\w*\. ?)?\d\d? [a-z]{3} \d\d "),
    ),
)


def read_fixed_list(lines: Iterable[tuple[int, str]], unit: str = "line") -> RawTable | None:
    """The table in these numbered lines, if they are one of the known lists."""
    plain = ((n, " ".join(re.split(r'[\s,;|"]+', fold(line))).strip()) for n, line in lines)
    head = list(islice(plain, _KNOWN_WITHIN))
    form = next((f for f in _FORMS if any(f.line.fullmatch(line) for _, line in head)), None)
    if form is None:
        return None
    table, day = RawTable(list(form.columns), [], decimal=".", counted_in=unit), ""
    table.notes.append(f"read as {form.label}")
    for number, line in chain(head, plain):
        if named := _SWPC_DAY.match(line):
            day = "-".join(filter(None, named.groups()))
        try:
            if found := form.line.fullmatch(line):
                table.rows.append(Row(number, form.cells(found, day)))
            elif form.entry.match(line):
                raise CalendarError("lacks a date or a time")
        except CalendarError as error:
            table.skipped.append(Problem(number, f"{line[:60]!r} {error}", unit))
    return table
