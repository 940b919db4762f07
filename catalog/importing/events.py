"""From a table's rows to events."""

import math
import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from shortlist.catalog.importing.flares import SOLAR_FLARE
from shortlist.catalog.importing.headings import Heading
from shortlist.catalog.importing.layout import Layout
from shortlist.catalog.importing.numbers import is_blank, is_placeholder, parse_number, with_point
from shortlist.catalog.importing.position_columns import AxisError, PositionColumns
from shortlist.catalog.importing.positions import parse_angle, parse_dec, parse_ra
from shortlist.catalog.importing.records import CellError, Problem, RawTable, ReadOptions, Row
from shortlist.catalog.importing.timecells import TimeReader
from shortlist.catalog.importing.units import degrees_in, seconds_in
from shortlist.catalog.query import event_names
from shortlist.catalog.query.imported import FLARE_TYPES, Event
from shortlist.search.data.calendar_text import is_clock, is_date
from shortlist.search.data.characters import fold
from shortlist.search.data.times import DAY

PRECISE_RADIUS = 0.5  # deg: small beside GBM's systematic error
LONGEST_NAME = 200
_GBM_PLACEHOLDER_RADII = (0, 50)
_NO = ("", "false", "f", "no", "n", "0", "falsch", "faux", "falso")
_ARCMINUTE_POSITIONS = re.compile("swift|known source|integral", re.I)


@dataclass
class RowReader:
    """Reads the cells of a row other than its time, and notes those that it cannot."""

    table: RawTable
    layout: Layout
    options: ReadOptions
    kind: str
    decimal: str | None
    unreadable: dict[Heading, list[Problem]] = field(default_factory=lambda: defaultdict(list))
    used: set[int] = field(default_factory=set)  # the columns from which an event has a value
    placed_by: set[PositionColumns] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._keys = original_keys(self.table.columns[: self.table.own_columns])

    @property
    def takes_positions_as_exact(self) -> bool:
        """Whether the table has positions and nobody has said that they have errors."""
        stated = any(columns.error or columns.axis_errors for columns in self.layout.positions)
        unstated = (
            not (stated or self.layout.standard.is_rough) and self.options.error_radius is None
        )
        return bool(self.layout.positions) and unstated and self.kind != "gbm"

    def text(self, row: Row, role: str) -> str:
        heading = self.layout.roles.get(role)
        cell = row.cells[heading.index] if heading else ""
        if heading is None or self._is_missing(cell):
            return ""
        self.used.add(heading.index)
        return " ".join(cell.split())

    def name(self, row: Row) -> str:
        name = self.text(row, "name")
        if self.kind == "swift" and name.isdigit():
            return name.zfill(6)
        return (event_names.gbm_trigger(fold(name)) or name) if self.kind == "gbm" else name

    def event(self, row: Row, met: float | None, precision: float | None) -> Event:
        ra, dec, radius = self._position(row)
        t90 = self._value(row, self.layout.roles.get("t90"), self._duration)
        return Event(
            name=self.name(row),
            met=met,
            time_precision=precision,
            ra=ra,
            dec=dec,
            error_radius=radius,
            precise=ra is not None and self._is_precise(row, radius),
            type=self._type(row),
            t90=t90,
            t90_start=self._value(
                row, self.layout.roles.get("t90_start"), partial(self._t90_start, met)
            ),
            snr=self._snr(row),
            original={
                key: None if self._is_missing(cell) else with_point(cell, self.decimal)
                for key, cell in zip(self._keys, row.cells, strict=False)
                if key
            },
        )

    def is_flare(self, row: Row) -> bool:
        return (self._type(row) or "").lower() in FLARE_TYPES

    def _is_missing(self, cell: str) -> bool:
        return is_blank(cell) or (self.layout.standard.has_placeholders and is_placeholder(cell))

    def _value(
        self, row: Row, heading: Heading | None, parse: Callable[[str, Heading], float]
    ) -> float | None:
        if heading is None or is_blank(cell := row.cells[heading.index]) or is_placeholder(cell):
            return None
        try:
            value = parse(cell, heading)
        except CellError as error:
            reason = f"{heading.text} {cell[:60]!r} {error}"
            self.unreadable[heading].append(self.table.problem(row, reason))
            return None
        self.used.add(heading.index)
        return value

    def _number(self, cell: str, heading: Heading) -> float:
        return parse_number(cell.removeprefix("~"), self.decimal)

    def _offset(self, cell: str, heading: Heading) -> float:
        seconds = self._number(cell, heading)
        # Dividing by 1000 gives the nearest float to 0.064, which multiplying by 0.001 may not.
        size = heading.seconds("t90")
        seconds = seconds * size if size >= 1 else seconds / round(1 / size, 6)
        if abs(seconds) > DAY:
            raise CellError("is more than a day")
        return seconds

    def _t90_start(self, met: float | None, cell: str, heading: Heading) -> float:
        """Seconds after the event's time. GRBweb gives the time of day instead."""
        if not (is_clock(cell) or is_date(cell)):
            return self._offset(cell, heading)
        if met is None:
            raise CellError("has no time of the event to count from")
        if abs(seconds := round(TimeReader().read(cell, met)[0] - met, 6)) > DAY:
            raise CellError("is more than a day from the event's time")
        return seconds

    def _snr(self, row: Row) -> float | None:
        snr = self._value(row, self.layout.roles.get("snr"), self._number)
        return None if snr == 0 and self.layout.standard.label else snr  # 0 is their placeholder

    def _duration(self, cell: str, heading: Heading) -> float:
        if (seconds := self._offset(cell, heading)) < 0:
            raise CellError("is negative")
        return seconds

    def _radius(self, cell: str, heading: Heading) -> float:
        if not 0 <= (radius := parse_angle(cell, heading, self.decimal, "error")) <= 180:
            raise CellError("is not between 0 and 180 degrees")
        return radius

    def _angle(self, parse: Callable[..., float], cell: str, heading: Heading) -> float:
        return parse(cell, heading, self.decimal)

    def _position(self, row: Row) -> tuple[float | None, float | None, float | None]:
        for columns in self.layout.positions:
            ra = self._value(row, columns.ra, partial(self._angle, parse_ra))
            dec = self._value(row, columns.dec, partial(self._angle, parse_dec))
            if ra is None or dec is None or (self.kind == "gbm" and ra == dec == 0):
                continue
            self.placed_by.add(columns)
            radius = self._value(row, columns.error, self._radius)
            radius = self._largest_error(row, columns, dec) if radius is None else radius
            if self.kind == "gbm" and radius in _GBM_PLACEHOLDER_RADII:
                radius = None
            return ra, dec, self.options.error_radius if radius is None else radius
        return None, None, None

    def _largest_error(self, row: Row, columns: PositionColumns, dec: float) -> float | None:
        """The largest of the errors along RA and Dec, as an angle on the sky."""
        errors = (
            self._value(row, axis.heading, partial(self._axis_error, axis, dec))
            for axis in columns.axis_errors
        )
        return max((error for error in errors if error is not None), default=None)

    def _axis_error(self, axis: AxisError, dec: float, cell: str, heading: Heading) -> float:
        """One-sided errors and seconds of time are steps in RA, which shrink towards a pole."""
        unit = heading.unit
        in_time = axis.is_ra and unit and not degrees_in(unit) and seconds_in(unit)
        if in_time:
            error = abs(self._number(cell, heading)) * in_time / 240
        else:
            error = abs(parse_angle(cell.lstrip("±"), heading, self.decimal, "error"))
        if error > 360:
            raise CellError("is more than 360 degrees")
        is_coordinate = axis.is_ra and (axis.is_one_sided or in_time)
        return min(error * math.cos(math.radians(dec)) if is_coordinate else error, 180.0)

    def _is_precise(self, row: Row, radius: float | None) -> bool:
        located_by = self.text(row, "located_by")
        if radius is None:
            return self.takes_positions_as_exact or bool(_ARCMINUTE_POSITIONS.search(located_by))
        # A radius from GBM's data is statistical alone, however small. So is Perera et al.'s.
        from_gbm = "gbm" in located_by.lower() or "bandepeakmedian" in self.layout.stems
        from_gbm = from_gbm or self.text(row, "gbm_located").lower() not in _NO
        return radius <= PRECISE_RADIUS and not from_gbm

    def _type(self, row: Row) -> str | None:
        if self.layout.lists_flares:
            return SOLAR_FLARE
        if given := self.text(row, "type"):
            return fold(given).upper().rstrip(".") if self.kind == "gbm" else given
        named = event_names.type_of(self.text(row, "label")) or event_names.type_of(
            self.text(row, "name")
        )
        lists_bursts = self.kind == "swift" or (self.kind == "gbm" and "t90" in self.layout.roles)
        return self.layout.standard.type or named or ("GRB" if lists_bursts else None)


def original_keys(columns: list[str]) -> list[str]:
    """The columns' names in lower case, made distinct; empty for a column that has none."""
    keys: list[str] = []
    for column in columns:
        key = column.lower()
        keys.append(f"{key}_{len(keys) + 1}" if key and key in keys else key)
    return keys
