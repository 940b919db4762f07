"""What the catalog readers take and return."""

from dataclasses import dataclass, field
from decimal import Decimal

from shortlist.catalog.query.imported import Event
from shortlist.search.data.time_scales import TimeCount
from shortlist.search.errors import ShortlistError

TIME_FORMATS = ("iso", "mjd", "jd", "met", "gps", "unix", "sod")
DATE_ORDERS = ("dmy", "mdy", "ymd")
LARGEST_FILE = 100_000_000  # bytes, after decompression
MOST_ROWS = 1_000_000
MOST_COLUMNS = 2000  # of a sheet or a web page; cells farther right are not read


class CatalogError(ShortlistError):
    """A file that cannot be read as a catalog without guessing."""


def too_large(limit: int) -> CatalogError:
    return CatalogError(
        f"it holds more than {limit / 1e6:g} MB, the limit; split it or leave out columns"
    )


class CellError(ValueError):
    """One cell that cannot be read. The message completes "'the cell' ..."."""


@dataclass(frozen=True)
class ReadOptions:
    """What the user says about a file. None leaves it to the reader."""

    time_column: str | None = None  # "none": the times come from another catalog
    date_column: str | None = None
    time_format: str | None = None
    date_order: str | None = None
    name_column: str | None = None
    ra_column: str | None = None
    dec_column: str | None = None
    type_column: str | None = None
    t90_column: str | None = None
    snr_column: str | None = None
    error_column: str | None = None
    error_radius: float | None = None  # deg, for positions that come without one
    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    sheet: str | None = None

    def __post_init__(self) -> None:
        for flag, value, allowed in (
            ("--time-format", self.time_format, TIME_FORMATS),
            ("--date-order", self.date_order, DATE_ORDERS),
            ("--decimal", self.decimal, (".", ",")),
        ):
            if value is not None and value not in allowed:
                raise CatalogError(f"{flag} must be one of {' '.join(allowed)}, not {value!r}")
        if self.error_radius is not None and not 0 <= self.error_radius <= 180:
            raise CatalogError("--error-radius must be from 0 to 180 degrees")


@dataclass(frozen=True)
class Problem:
    """Something wrong with one line of a text file, or one row of any other."""

    line: int
    reason: str
    unit: str = "line"
    is_repeat: bool = False  # another row gives the same event

    def __str__(self) -> str:
        return f"{self.unit} {self.line}: {self.reason}"


@dataclass(frozen=True, slots=True)
class Row:
    line: int
    cells: list[str]


@dataclass(frozen=True)
class DeclaredTime:
    """What a file's format says of a column of times."""

    scale: str = "utc"
    count: TimeCount | None = None  # how its numbers count, where that is said in full
    epoch: Decimal | None = None  # or else the MJD that they count from
    unit: str = ""  # of that count, unless the column has its own
    mission: str | None = None  # whose uncorrected clock it follows
    refusal: str | None = None  # why it cannot be used; it completes "the column ..."


@dataclass(frozen=True)
class SkyFrame:
    """A frame of coordinates, as Astropy names it."""

    name: str
    equinox: str | None = None  # such as "J1975.0"


@dataclass
class RawTable:
    """A table of any format, with every cell as text."""

    columns: list[str]
    rows: list[Row]
    units: dict[int, str] = field(default_factory=dict)  # by column, where the format has them
    single_precision: frozenset[int] = frozenset()  # columns stored as 32-bit floats
    decimal: str | None = None  # the decimal mark, where the format fixes it
    counted_in: str = "line"
    skipped: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # What the file declares, for the whole table and by column.
    preamble: str = ""  # the title, comments or keywords above the table
    clock: DeclaredTime | None = None
    frame: SkyFrame | None = None
    declared: dict[int, DeclaredTime] = field(default_factory=dict)
    frames: dict[int, SkyFrame] = field(default_factory=dict)
    descriptions: dict[int, str] = field(default_factory=dict)
    # Columns that are joined from others stand after the file's own.
    own_columns: int | None = None
    parts: frozenset[int] = frozenset()  # the columns that they are joined from
    shown_as: dict[int, str] = field(default_factory=dict)  # those columns' names

    def cells(self, column: int, most: int | None = None) -> list[str]:
        return [row.cells[column] for row in self.rows[:most]]

    def problem(self, row: Row, reason: str) -> Problem:
        return Problem(row.line, reason, self.counted_in)


@dataclass(frozen=True)
class Reading:
    """A file's events, and an account of all that did not become one."""

    source: str
    checksum: str
    kind: str  # "gbm", "swift", "gravitational-wave" or "other"
    columns: list[str]
    events: list[Event]
    skipped: list[Problem]  # rows left out
    warnings: list[Problem]  # cells left unknown in rows that were kept
    notes: list[str]  # how the file was understood
