"""Read one column of times, settling its format from what the user, the file and its cells say."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cached_property

from shortlist.catalog.importing import timecells
from shortlist.catalog.importing.declarations import AT_BARYCENTRE, described_time
from shortlist.catalog.importing.headings import Heading
from shortlist.catalog.importing.layout import Layout
from shortlist.catalog.importing.numbers import is_blank, is_number, is_placeholder, parse_decimal
from shortlist.catalog.importing.records import (
    DATE_ORDERS,
    CatalogError,
    CellError,
    DeclaredTime,
    RawTable,
    ReadOptions,
)
from shortlist.catalog.importing.timecells import Anchor, Timed, TimeReader
from shortlist.search.data import calendar_text
from shortlist.search.data.calendar_text import CalendarError, DateOrderError, is_date, split_date
from shortlist.search.data.time_names import SpelledTime, spelled_time
from shortlist.search.data.time_scales import COUNTS, TimeCount, day_count_of, in_scale
from shortlist.search.data.times import DAY, met_to_iso

_TWO_DIGIT_YEAR = re.compile(r"\d\d?[-/.]\d\d?[-/.]\d\d?(?!\d)")


@dataclass(frozen=True)
class TimeColumn:
    """A column's times, by the place of their row in the table."""

    heading: Heading
    times: list[Timed | None]  # None where the cell is blank or unreadable
    problems: dict[int, str]
    example: str  # how its first time was understood
    is_guessed: bool  # only the size of its numbers tells their format
    is_elapsed: bool  # it counts a mission's seconds, and no epoch is declared
    mission: str | None = None  # whose clock that is, where the format says so


@dataclass(frozen=True)
class TimeColumns:
    """Reads any of a table's columns as times."""

    table: RawTable
    layout: Layout
    options: ReadOptions
    decimal: str | None
    names: list[str]

    @cached_property
    def spelled(self) -> list[SpelledTime | None]:
        """What each row's name says of its time."""
        return [spelled_time(name) for name in self.names]

    @cached_property
    def days(self) -> list[date | None]:
        """Each row's day in the date column, where there is one."""
        heading = self.layout.roles.get("date")
        return self.days_in(heading) if heading else [None] * len(self.table.rows)

    def days_in(self, heading: Heading) -> list[date | None]:
        cells = self._cells(heading)
        for cell in cells:
            if len(cell) == 5 and cell.isdigit() and timecells.is_serial_date(int(cell)):
                raise CatalogError(f"{heading.text} {cell!r} {timecells.SERIAL_DATE}")
        # 240610 is a date with a two-digit year, whose order is settled like any other's. Five
        # digits are an MJD, unless a spreadsheet has dropped the zero of the year 08 or 09.
        cells = [re.sub(r"^(\d\d|[89])(\d\d)(\d\d)$", r"\1/\2/\3", cell) for cell in cells]
        order = self._date_order(heading, cells)
        return [_day_in(cell, order) for cell in cells]

    def read(
        self, heading: Heading, anchors: Sequence[Anchor], form: str | None = None
    ) -> TimeColumn:
        """``anchors`` date a bare time of day. ``form`` overrides what the file says of numbers."""
        cells = self._cells(heading)
        declared = self._declared(heading)
        reader = self._reader(heading, cells, declared, form, any(anchors))
        times: list[Timed | None] = [None] * len(cells)
        problems, example, counts = {}, "", set()
        for at, cell in enumerate(cells):
            if not cell:
                continue
            try:
                times[at] = met, _ = reader.read(cell, anchors[at])
            except CellError as error:
                problems[at] = f"{heading.text} {cell[:60]!r} {error}"
                continue
            example = example or f"{reader.label(cell)}: {cell} is {met_to_iso(met)}"
            if reader.is_count(cell):
                counts.add(reader.count_of(parse_decimal(cell, self.decimal)).label)
        has_epoch = reader.count is not None and declared.epoch is not None and not form
        mission = declared.mission if has_epoch and counts else None
        return TimeColumn(
            heading,
            times,
            problems,
            example,
            is_guessed=bool(counts) and reader.count is None,
            is_elapsed="MET" in counts or mission is not None,
            mission=mission,
        )

    def _cells(self, heading: Heading) -> list[str]:
        cells = self.table.cells(heading.index)
        return ["" if is_blank(cell) or is_placeholder(cell) else cell for cell in cells]

    def _declared(self, heading: Heading) -> DeclaredTime:
        """A column's own declaration counts first, then its heading, then the whole table's."""
        own = self.table.declared.get(heading.index)
        declared = own or described_time(self.table.descriptions.get(heading.index, ""))
        declared = declared or self.table.clock or DeclaredTime()
        if own is None and heading.time_scale and heading.time_format != "gps":
            # Whoever heads a column TDB has as a rule moved its times to the barycentre.
            refusal = AT_BARYCENTRE if heading.time_scale in ("tdb", "tcb") else None
            is_same = heading.time_scale == declared.scale
            declared = declared if is_same else DeclaredTime(heading.time_scale, refusal=refusal)
        refusal = AT_BARYCENTRE if "barycentric" in heading.qualifiers else declared.refusal
        if refusal:
            raise CatalogError(f"the column {heading.text!r} {refusal}")
        is_zone = "zone" in heading.qualifiers or re.fullmatch("[A-Z]{2,4}T", heading.unit)
        if is_zone and not self.options.time_column:
            raise CatalogError(
                f"the column {heading.text!r} does not seem to be in UTC; convert it, or give its "
                "offset as in 'time (UTC+2)'. If it is in UTC, name it with --time-column"
            )
        return declared

    def _reader(
        self,
        heading: Heading,
        cells: list[str],
        declared: DeclaredTime,
        form: str | None,
        is_dated: bool,
    ) -> TimeReader:
        is_counted = bool(declared.count or (form or heading.time_format) in ("met", "gps", "unix"))
        numeric = (c for c in cells if is_number(c) and (is_counted or not is_date(c)))
        numbers = [parse_decimal(cell, self.decimal) for cell in numeric]
        reader = TimeReader(
            decimal=self.decimal,
            takes_numbers=form != "iso",
            scale="gps" if heading.time_format == "gps" else declared.scale,
            zone=heading.zone,
            date_order=self._date_order(heading, cells),
            least_decimals=timecells.least_decimals(numbers),
            single_precision=heading.index in self.table.single_precision,
        )
        if not numbers or form == "iso":
            return reader
        if declared.count and not form:
            return replace(reader, count=declared.count)
        if "hhmmss" in heading.qualifiers:
            return replace(reader, digits_of_day=6)
        unit = heading.seconds("time") if heading.unit else None
        named = form or heading.time_format
        if named == "sod":
            return replace(reader, unit_of_day=unit or 1.0)
        if declared.epoch is not None and not form and named in (None, "met"):
            return replace(reader, count=_from_epoch(declared, heading, unit))
        if named:
            count = _with_unit(in_scale(named, declared.scale), heading, unit)
            if not form:
                timecells.refuse_future_met(numbers, count)
            return replace(reader, count=count)
        return self._by_size(reader, heading, numbers, unit, is_dated)

    def _by_size(
        self,
        reader: TimeReader,
        heading: Heading,
        numbers: list[Decimal],
        unit: float | None,
        is_dated: bool,
    ) -> TimeReader:
        """For numbers whose format nothing names."""
        typical = float(sorted(numbers)[len(numbers) // 2])
        if unit and 0 <= typical * unit <= DAY:
            return replace(reader, unit_of_day=unit)
        if unit is None and is_dated and self.layout.lists_flares and 0 <= typical <= 2400:
            return replace(reader, digits_of_day=4)
        if unit is None and typical <= DAY and self._are_seconds_of_day(heading, numbers):
            return replace(reader, unit_of_day=1.0)
        if unit and unit != (DAY if day_count_of(typical) else 1):
            raise CatalogError(
                f"the column {heading.text!r} counts in {heading.unit!r}, but does not say from "
                "when; give --time-format, or convert it to UTC"
            )
        return replace(reader, seconds_format=timecells.seconds_format([*map(float, numbers)]))

    def _are_seconds_of_day(self, heading: Heading, numbers: list[Decimal]) -> bool:
        """Beside a date, unless they are that date's MJD or could be hours, minutes or hhmmss."""
        if heading == self.layout.roles.get("date") or not any(self.days):
            return False
        pairs = zip(self._cells(heading), self.days, strict=True)
        for cell, day in pairs:
            if day and is_number(cell):
                as_mjd = COUNTS["mjd"].to_met(parse_decimal(cell, self.decimal))
                if abs(as_mjd - calendar_text.midnight(day)) < 2 * DAY:
                    return False
        return any(n > 2400 and (n % 100 >= 60 or n % 10_000 >= 6000) for n in numbers)

    def _date_order(self, heading: Heading, cells: list[str]) -> str | None:
        declared = next((order for order in DATE_ORDERS if order in heading.qualifiers), None)
        if order := self.options.date_order or declared:
            return order
        if self.layout.standard.date_order and any(map(_TWO_DIGIT_YEAR.match, cells)):
            return self.layout.standard.date_order
        try:
            return calendar_text.settle_date_order(cells)
        except DateOrderError as error:
            fitting = [order for order in DATE_ORDERS if self._fits_names(cells, order)]
            readings = {tuple(_day_in(cell, order) for cell in cells) for order in fitting}
            if len(readings) == 1:
                return fitting[0]
            raise CatalogError(f"{error}; say which with --date-order dmy, mdy or ymd") from None

    def _fits_names(self, cells: list[str], order: str) -> bool:
        pairs = [(c, s.day) for c, s in zip(cells, self.spelled, strict=True) if c and s]
        return sum(_day_in(cell, order) == day for cell, day in pairs) > 0.9 * len(pairs)


def _day_in(cell: str, order: str | None) -> date | None:
    if re.fullmatch(r"\d{5}", cell) and day_count_of(float(cell)):
        return date.fromordinal(date(1858, 11, 17).toordinal() + int(cell))
    try:
        return calendar_text.read_date(parts[0], order) if (parts := split_date(cell)) else None
    except CalendarError:
        return None


def _with_unit(count: TimeCount, heading: Heading, unit: float | None) -> TimeCount:
    """GPS or Unix time may be in milliseconds, but an MJD can only be in days."""
    if unit is None or unit == count.unit:
        return count
    if count.unit == DAY:
        raise CatalogError(
            f"the column {heading.text!r} is given as {count.label}, but in {heading.unit!r} "
            "rather than days; correct the one or the other"
        )
    return replace(count, unit=Decimal(str(unit)))


def _from_epoch(declared: DeclaredTime, heading: Heading, unit: float | None) -> TimeCount:
    assert declared.epoch is not None
    size = Decimal(str(unit or replace(heading, unit=declared.unit).seconds("time")))
    if declared.epoch == COUNTS["jd"].epoch and size == DAY:
        return replace(COUNTS["jd"], scale=declared.scale, leaps="spread")
    label = f"{heading.unit or declared.unit or 's'} from MJD {float(declared.epoch):.12g}"
    return TimeCount(
        label, declared.epoch, size, declared.scale, "skipped" if size == DAY else "counted"
    )
