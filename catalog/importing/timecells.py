"""The cells of one column of times: each one's MET, and the precision it was written with."""

import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

from shortlist.catalog.importing.numbers import is_number, parse_decimal
from shortlist.catalog.importing.records import CatalogError, CellError
from shortlist.search.data import calendar_text
from shortlist.search.data.calendar_text import CalendarError, is_clock, is_date, midnight
from shortlist.search.data.time_scales import COUNTS, TimeCount, day_count_of, decimals, in_scale
from shortlist.search.data.times import DAY, LAUNCH, gps_to_met, met_to_iso, met_to_utc, next_year

FINEST = 1e-6  # s: about what a 64-bit MJD can hold
SERIAL_DATE = "looks like a spreadsheet's number for a date, so format that column as dates"
_EARLIEST, _LATEST = midnight(date(1972, 1, 1)), midnight(date(2100, 1, 1))

Timed = tuple[float, float]  # a MET, and the unit of its last digit in seconds
# What gives a time of day its date: the day itself, or a MET that it lies within 12 hours of.
Anchor = date | float | None


def could_be_time(cell: str) -> bool:
    if is_date(cell):
        return True
    return is_number(cell) and bool(possible_formats(float(parse_decimal(cell, "."))))


@dataclass(frozen=True)
class TimeReader:
    """Reads the cells of one column, once the whole column has settled what is ambiguous."""

    decimal: str | None = None
    count: TimeCount | None = None  # of numbers, where something names it
    seconds_format: str | None = None  # "met" or "gps", inferred for numbers of that size
    unit_of_day: float | None = None  # s, where numbers count from midnight
    digits_of_day: int | None = None  # 4 or 6, where numbers are hhmm or hhmmss
    takes_numbers: bool = True
    scale: str = "utc"
    zone: float = 0.0  # s east of Greenwich
    date_order: str | None = None
    least_decimals: int = -10
    single_precision: bool = False

    def read(self, cell: str, anchor: Anchor = None) -> Timed:
        try:
            met, precision = self._read(cell, anchor)
        except CalendarError as error:
            raise CellError(str(error)) from None
        if not _EARLIEST <= met < _LATEST:
            raise CellError(f"is not between 1972 and 2100 as {self.label(cell)}")
        return round(met, 6), max(precision, FINEST)

    def label(self, cell: str) -> str:
        """The name of the cell's format."""
        scale = self.scale.upper() + (f"{self.zone / 3600:+g}" if self.zone else "")
        if not self.is_count(cell):
            return f"a time of day in {scale}" if is_number(cell) and not is_date(cell) else scale
        count = self.count_of(parse_decimal(cell, self.decimal))
        is_plain = count.scale == "utc" or count.label.startswith(("GPS", count.scale.upper()))
        return count.label if is_plain else f"{count.label} in {count.scale.upper()}"

    def is_count(self, cell: str) -> bool:
        """Whether the cell is a number that counts from an epoch."""
        if self.unit_of_day or self.digits_of_day or not self.takes_numbers:
            return False
        return is_number(cell) and (self.count is not None or not is_date(cell))

    def count_of(self, number: Decimal) -> TimeCount:
        if self.count:
            return self.count
        possible = possible_formats(float(number))
        if not possible and is_serial_date(float(number)):
            raise CellError(SERIAL_DATE)
        if not possible:
            raise CellError("is not an MJD, MET or GPS time of Fermi's era")
        form = next((form for form in possible if form == self.seconds_format), possible[0])
        return in_scale(form, self.scale)

    def _read(self, cell: str, anchor: Anchor) -> Timed:
        is_compact = cell.isdigit() and self.count is not None and self.count.unit != DAY
        if not is_compact and (parts := calendar_text.split_date(cell)):
            day = calendar_text.read_date(parts[0], self.date_order)
            if not 1972 <= day.year < 2100:
                raise CellError("is not between 1972 and 2100")
            return calendar_text.read_clock(day, parts[1], self.scale, self.zone)
        if is_clock(cell) or (is_number(cell) and (self.unit_of_day or self.digits_of_day)):
            return self._time_of_day(cell, anchor)
        if not (self.takes_numbers and is_number(cell)):
            raise CellError("is not a date and time, MJD, MET or GPS time")
        number = parse_decimal(cell, self.decimal)
        count = self.count_of(number)
        if abs(number * count.unit) > 10**12:
            raise CellError(f"is too large for {count.label}")
        return count.to_met(number) - self.zone, self._step(number, float(count.unit))

    def _step(self, number: Decimal, unit: float) -> float:
        step = 10.0 ** -max(decimals(number), self.least_decimals)
        if self.single_precision:
            step = max(step, abs(float(number)) * 2.0**-23)
        return step if unit == 1 else float(f"{step * unit:.3g}")

    def _time_of_day(self, cell: str, anchor: Anchor) -> Timed:
        if anchor is None:
            raise CellError("is a time of day, and nothing gives its date")
        if isinstance(anchor, date):
            return self._on_day(cell, anchor)
        day = met_to_utc(anchor).date()
        met, _ = self._on_day(cell, day)
        return self._on_day(cell, day + timedelta(days=round((anchor - met) / DAY)))

    def _on_day(self, cell: str, day: date) -> Timed:
        if is_clock(cell):
            return calendar_text.read_clock(day, cell, self.scale, self.zone)
        number = parse_decimal(cell, self.decimal)
        if self.digits_of_day:
            whole, point, fraction = f"{number:f}".partition(".")
            pairs = [whole.zfill(self.digits_of_day)[n : n + 2] for n in (0, 2, 4)]
            if len(whole) > self.digits_of_day or number < 0:
                raise CellError("is not a time of day")
            clock = ":".join(filter(None, pairs)) + (point + fraction if pairs[2] else "")
            return calendar_text.read_clock(day, clock, self.scale, self.zone)
        assert self.unit_of_day is not None
        if not 0 <= (seconds := float(number) * self.unit_of_day) < DAY + 1:
            raise CellError("is not a time of day, counted from midnight")
        return midnight(day, self.scale) - self.zone + seconds, self._step(number, self.unit_of_day)


def is_serial_date(value: float) -> bool:
    """Whether it is how a spreadsheet counts a day from 2008 to 2031, which no MJD here can be."""
    return 39_448 <= value < 48_000


def possible_formats(value: float) -> list[str]:
    """The formats in which the number is a time that a list of transients might hold."""
    if day_count := day_count_of(value):
        return [day_count]
    soon = next_year()
    fits = {"met": LAUNCH <= value < soon, "gps": 0 <= gps_to_met(value) < soon}
    return [form for form, fit in fits.items() if fit]


def seconds_format(numbers: Sequence[float]) -> str | None:
    """Whether the column's large numbers are "met" or "gps", if any of them shows it."""
    possible = [(value, possible_formats(value)) for value in numbers if value > 1e8]
    certain = {forms[0]: value for value, forms in possible if len(forms) == 1}
    if len(certain) == 2:
        raise CatalogError(
            f"the times mix MET ({certain['met']}) and GPS ({certain['gps']}); "
            "write them in one format, and name it with --time-format met or --time-format gps"
        )
    if certain:
        return certain.popitem()[0]
    for value, forms in possible:
        if forms:
            raise CatalogError(
                f"the time {value} may be MET ({met_to_iso(value, 0)}) or GPS "
                f"({met_to_iso(gps_to_met(value), 0)}); "
                "say which with --time-format met or --time-format gps"
            )
    return None


def refuse_future_met(numbers: Sequence[Decimal], count: TimeCount) -> None:
    value = float(statistics.median(numbers) * count.unit)
    if count.label == COUNTS["met"].label and next_year() < value < _LATEST:
        raise CatalogError(
            f"the heading says MET, but MET {value} is in {met_to_iso(value)[:4]}; "
            "give --time-format gps, or --time-format met if that is meant"
        )


def least_decimals(numbers: Sequence[Decimal]) -> int:
    """A spreadsheet writes 55056.17410 as 55056.1741, which makes it no coarser than the rest."""
    if len(numbers) < 3 or any(decimals(n) > 1 and n.as_tuple().digits[-1] == 0 for n in numbers):
        return -10
    return statistics.median_low(decimals(number) for number in numbers)
