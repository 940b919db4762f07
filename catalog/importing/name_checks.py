"""Check times against what the names and the column of dates say of them."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from shortlist.catalog.importing.records import CatalogError
from shortlist.catalog.importing.time_columns import TimeColumn, TimeColumns
from shortlist.catalog.importing.timecells import Timed
from shortlist.search.data.calendar_text import midnight
from shortlist.search.data.times import DAY, met_to_iso

NAME_SLACK = 600.0  # s by which a time may lie outside what the name spells


@dataclass(frozen=True)
class NameCheck:
    """Rows are given by their place in the table."""

    columns: TimeColumns

    @cached_property
    def expected(self) -> list[tuple[float, float, str] | None]:
        """The MET near which each row's name or date puts it, how near, and which of them does."""
        columns = self.columns
        # A repeating source keeps the name of its first burst.
        repeats = Counter(columns.names)
        has_dates = columns.layout.roles.get("date") not in (None, columns.layout.roles["time"])
        try:
            days = columns.days if has_dates else [None] * len(columns.names)
        except CatalogError:
            days = [None] * len(columns.names)
        found: list[tuple[float, float, str] | None] = []
        for name, spelled, day in zip(columns.names, columns.spelled, days, strict=True):
            if spelled and repeats[name] == 1:
                found.append((spelled.met, spelled.reach, f"the name {name[:40]!r}"))
            else:
                found.append((midnight(day) + DAY / 2, DAY / 2, f"the date {day}") if day else None)
        return found

    def is_off(self, at: int, time: Timed) -> bool:
        expected = self.expected[at]
        if expected is None:
            return False
        return abs(time[0] - expected[0]) > expected[1] + time[1] + NAME_SLACK

    def _misfits(self, times: list[Timed | None]) -> tuple[list[int], int]:
        """The rows whose time does not fit their name or date, and how many could be checked."""
        checked = [(at, time) for at, time in enumerate(times) if time and self.expected[at]]
        return [at for at, time in checked if self.is_off(at, time)], len(checked)

    def is_mostly_off(self, times: list[Timed | None]) -> bool:
        off, checked = self._misfits(times)
        return len(off) > checked / 2

    def check(self, times: list[Timed | None], column: TimeColumn) -> list[str]:
        """A time of a stated format stands against a name; one whose format was guessed does not.

        Returns a note on the times that do not fit, if there are any.
        """
        table, options = self.columns.table, self.columns.options
        first_day = self.columns.layout.standard.first_day
        for at, time in enumerate(times if first_day and not options.date_order else ()):
            if first_day and time and time[0] < midnight(first_day):
                reason = f"{met_to_iso(time[0], 0)} is before such alerts began"
                raise CatalogError(
                    f"{table.problem(table.rows[at], reason)}; a spreadsheet may have taken the "
                    "year of a date such as 24/06/10 for its day, so save the table again"
                )
        off, checked = self._misfits(times)
        if not off:
            return []
        time, expected = times[off[0]], self.expected[off[0]]
        assert time and expected
        example = table.problem(table.rows[off[0]], f"{met_to_iso(time[0], 0)} and {expected[2]}")
        misfit = (
            f"{len(off)} of {checked} times do not fit the name or date beside them ({example})"
        )
        if len(off) > checked / 2 and column.is_guessed:
            raise CatalogError(
                f"{misfit}; name the format of {column.heading.text!r} with --time-format, "
                "which is sod for seconds of the day"
            )
        return [f"{misfit}; the times are kept"]
