"""Each row's time, checked against the table's other times and against the date in its name."""

import statistics
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from shortlist.catalog.importing.headings import Heading
from shortlist.catalog.importing.layout import (
    EVENT_TIME_STEMS,
    dated_columns,
    is_bookkeeping,
    is_time_heading,
    mostly,
)
from shortlist.catalog.importing.mission_clock import (
    doubt_of_clock,
    is_said_to_be_fermis,
    stated_mission,
)
from shortlist.catalog.importing.name_checks import NameCheck
from shortlist.catalog.importing.records import CatalogError
from shortlist.catalog.importing.time_columns import TimeColumn, TimeColumns
from shortlist.catalog.importing.timecells import Anchor, Timed
from shortlist.catalog.query import event_names
from shortlist.search.data.calendar_text import is_clock, midnight
from shortlist.search.data.times import DAY, met_to_iso, met_to_utc

SLACK = 1.0  # s by which two columns may differ, beyond their last digits
_OF_THE_EVENT = frozenset(f"{EVENT_TIME_STEMS} datetime dateandtime timestamp".split())
_OTHER_MOMENTS = ("peaktime", "tpeak", "timeinf", "time400")  # meant to differ from the rest
_MOST_COMPARED = 8  # columns


@dataclass
class RowTimes:
    """The rows' times by their place in the table, and an account of how they were read."""

    times: list[Timed | None]
    problems: dict[int, str]  # the rows that are left out, and why
    notes: list[str] = field(default_factory=list)


def read_times(columns: TimeColumns) -> RowTimes:
    """The times of a table that has a time column. Raises an error where they are in doubt."""
    return _Comparison(columns, columns.layout.roles["time"], NameCheck(columns)).result()


def differ(one: Timed, other: Timed, slack: float = SLACK) -> bool:
    return abs(one[0] - other[0]) > max(one[1], other[1]) + slack


@dataclass
class _Comparison:
    """The time column under ``heading``, held against the table's other times."""

    columns: TimeColumns
    heading: Heading
    names: NameCheck
    notes: list[str] = field(default_factory=list)
    _doubtful: list[TimeColumn] = field(default_factory=list)  # other counts of the same moment

    def result(self) -> RowTimes:
        options = self.columns.options
        if options.time_format:  # the user has settled what the file leaves open
            column = self._checked(
                self.columns.read(self.heading, self.anchors, options.time_format)
            )
        else:
            column = self._trusted_column()
        timing = RowTimes(list(column.times), dict(column.problems))
        if not (options.time_column or options.time_format):
            for witness in self.witnesses:
                if witness.heading != column.heading:
                    self._compare(timing, column.heading, witness)
            for other in self._doubtful:
                if offsets := _offsets(timing.times, other.times):
                    self.notes.append(
                        f"{other.heading.text!r} is not used: nothing names its clock, and it "
                        f"differs by {_typical(offsets)}"
                    )
        self.notes += self.names.check(timing.times, column)
        timing.notes = [f"times from {column.heading.text!r}, as {column.example}", *self.notes]
        return timing

    @cached_property
    def witnesses(self) -> list[TimeColumn]:
        """The other columns that give a time beyond doubt, the most precise first."""
        table, layout = self.columns.table, self.columns.layout
        if layout.lists_flares or self.heading.stem in _OTHER_MOMENTS:
            return []
        others = [h for h in layout.headings if is_time_heading(h) and h.stem not in _OTHER_MOMENTS]
        dated = [h for h in dated_columns(table, layout.headings) if not is_bookkeeping(h)]
        others += [h for h in dated if len(dated) == 1 and not is_time_heading(h)]
        found = []
        for heading in [h for h in others if h != self.heading][:_MOST_COMPARED]:
            try:
                column = self.columns.read(heading, self._stated_days)
            except CatalogError:
                continue  # it is not needed, so its faults do not count
            steps = [time[1] for time in column.times if time]
            is_certain = not (column.is_guessed or column.is_elapsed)
            if not is_certain and self._is_same_moment(heading):
                self._doubtful.append(column)
            elif is_certain and len(steps) > len(column.problems) and min(steps) < DAY:
                found.append((statistics.median(steps), column))
        return [column for _, column in sorted(found, key=lambda pair: pair[0])]

    @cached_property
    def _stated_days(self) -> list[Anchor]:
        """Each row's day from the date column, or else from its name."""
        columns = self.columns
        if "date" in columns.layout.roles and columns.layout.roles["date"] != self.heading:
            return list(columns.days)
        return [event_names.day_of(name) for name in columns.names]

    @cached_property
    def anchors(self) -> list[Anchor]:
        """What dates a bare time of day. A column such as an MJD counts before the name."""
        columns, days = self.columns, self._stated_days
        if "date" in columns.layout.roles:
            return days
        for heading in filter(is_time_heading, columns.layout.headings):
            is_day_count = heading != self.heading and heading.time_format in ("mjd", "jd")
            if is_day_count and self._is_time_of_day():
                times = columns.read(heading, days).times
                return [_anchor(time) or day for time, day in zip(times, days, strict=True)]
        return days

    def _is_time_of_day(self) -> bool:
        is_counted = self.heading.time_format == "sod" or bool(self.heading.unit)
        return is_counted or mostly(self.columns.table, self.heading, is_clock)

    def _is_same_moment(self, other: Heading) -> bool:
        """Whether both columns claim to be the event's time, as "t0" and "MJD" do."""
        one = self.heading
        if one.stem == other.stem or one.is_bare or other.is_bare:
            return is_time_heading(other) and other.stem != "missiontime"
        return {one.stem, other.stem} <= _OF_THE_EVENT

    def _trusted_column(self) -> TimeColumn:
        """The time column itself, or another one if it is in doubt and that one is not."""
        is_free = not self.columns.options.time_column
        rival = next(
            (w for w in self.witnesses if is_free and self._is_same_moment(w.heading)), None
        )
        try:
            column = self._checked(self._read_with_evidence())
        except CatalogError as error:
            if rival is None:
                raise
            self.notes.append(f"{self.heading.text!r} is not used: {str(error).split('; ')[0]}")
            return rival
        if not (column.is_guessed or column.is_elapsed):
            return column
        doubt = doubt_of_clock(column, self.columns) if column.is_elapsed else None
        is_foreign = stated_mission(column, self.columns) not in (None, "Fermi")
        witness = rival or next(iter(self.witnesses), None)
        offsets = _offsets(column.times, witness.times, slack=0.01) if witness else None
        if witness and offsets == [] and _is_fine(witness) and not is_foreign:
            return column
        if rival and (offsets or doubt):
            reason = doubt or "follows a clock that the other column does not confirm"
            gap = (
                f", and differs from {rival.heading.text!r} by {_typical(offsets)}"
                if offsets
                else ""
            )
            self.notes.append(f"{self.heading.text!r} is not used: it {reason}{gap}")
            return rival
        is_said = column.is_elapsed and is_said_to_be_fermis(column, self.columns)
        if witness and is_free and not is_said and _offsets(column.times, witness.times):
            raise self._disagreement(column.heading, column.times, witness)
        if doubt:
            raise CatalogError(
                f"the column {self.heading.text!r} {doubt}; add a column of UTC, take the times "
                "from another catalog with --time-column none, or give --time-format met if it is "
                "Fermi's"
            )
        if column.is_elapsed and not is_said:
            self.notes.append("the MET is taken to be Fermi's, as the file names no other mission")
        return column

    def _read_with_evidence(self) -> TimeColumn:
        """Where only their size tells the format of numbers, a date or a name may tell better."""
        try:
            column = self.columns.read(self.heading, self.anchors)
            fits = any(column.times) and not self.names.is_mostly_off(column.times)
            if fits or (any(column.times) and not column.is_guessed):
                return column
            refusal = None
        except CatalogError as error:
            refusal = error
        for form in ("met", "gps", "unix") if not self.heading.time_format else ():
            if any(self.names.expected):
                other = self.columns.read(self.heading, self.anchors, form)
                if any(other.times) and not self.names.is_mostly_off(other.times):
                    return other
        if refusal:
            raise refusal
        return column

    def _checked(self, column: TimeColumn) -> TimeColumn:
        table = self.columns.table
        if column.problems and (
            not any(column.times) or len(column.problems) > max(len(table.rows) / 2, 2)
        ):
            at, reason = next(iter(column.problems.items()))
            raise CatalogError(
                f"{len(column.problems)} of {len(table.rows)} times cannot be read "
                f"({table.problem(table.rows[at], reason)}); "
                "correct them, or give --time-column, --date-column or --time-format"
            )
        if not any(column.times):
            raise CatalogError(
                f"the column {column.heading.text!r} holds no times; choose with --time-column"
            )
        return column

    def _compare(self, timing: RowTimes, heading: Heading, witness: TimeColumn) -> None:
        """Where two plain times differ, the name decides. If it cannot, the row is left out."""
        if not self._is_same_moment(witness.heading):
            if offsets := _offsets(timing.times, witness.times):
                self.notes.append(
                    f"{witness.heading.text!r} differs from it by {_typical(offsets)}, "
                    "and is not used"
                )
            return
        original, taken, undecided = list(timing.times), 0, {}
        for at, (own, other) in enumerate(zip(original, witness.times, strict=True)):
            if other is None or (own and not differ(own, other)):
                continue
            if own is None or (self.names.is_off(at, own) and not self.names.is_off(at, other)):
                timing.times[at], taken = other, taken + 1
                timing.problems.pop(at, None)
            elif self.names.is_off(at, own) or not self.names.is_off(at, other):
                undecided[at] = (
                    f"{heading.text} gives {met_to_iso(own[0])}, "
                    f"but {witness.heading.text} gives {met_to_iso(other[0])}"
                )
        if len(undecided) > sum(map(bool, original)) / 2:
            raise self._disagreement(heading, original, witness)
        timing.problems |= undecided
        if taken:
            self.notes.append(
                f"{taken} times come from {witness.heading.text!r}, where "
                f"{heading.text!r} has none or does not fit the name"
            )

    def _disagreement(
        self, heading: Heading, times: list[Timed | None], witness: TimeColumn
    ) -> CatalogError:
        offsets = _offsets(times, witness.times) or [0.0]
        return CatalogError(
            f"the columns {heading.text!r} and {witness.heading.text!r} differ by "
            f"{_typical(offsets)}, and nothing shows which is the event's time; "
            "choose with --time-column"
        )


def _anchor(time: Timed | None) -> date | float | None:
    """A whole MJD gives the day, and one with a fraction the moment."""
    if time is None:
        return None
    utc = met_to_utc(time[0])
    return utc.date() if time[1] >= DAY or time[0] == midnight(utc.date()) else time[0]


def _offsets(
    times: list[Timed | None], others: list[Timed | None], slack: float = SLACK
) -> list[float] | None:
    """The differences, if over a tenth of the rows differ; None if no row has both times."""
    pairs = [(one, other) for one, other in zip(times, others, strict=True) if one and other]
    found = [abs(one[0] - other[0]) for one, other in pairs if differ(one, other, slack)]
    return None if not pairs else found if len(found) > len(pairs) / 10 else []


def _typical(offsets: list[float]) -> str:
    seconds = statistics.median(offsets)
    return f"about {seconds / DAY:,.0f} days" if seconds > 2 * DAY else f"about {seconds:.5g} s"


def _is_fine(column: TimeColumn) -> bool:
    """Whether it could show that a clock is a few seconds off."""
    return statistics.median(time[1] for time in column.times if time) <= 1
