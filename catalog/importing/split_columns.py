"""Values that a table spreads over several columns, or packs into one.

Each is added as a column in the usual form. The file's own columns stay as they are.
"""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal

from shortlist.catalog.importing.headings import parse_heading, spelling
from shortlist.catalog.importing.numbers import is_blank, is_number, parse_decimal
from shortlist.catalog.importing.records import RawTable
from shortlist.search.data.characters import fold

# The spellings of each part. The first two of an angle, and a whole date, must be there.
_RA = ("rah|rahr|rahours?|rahh", "ram|ramin|ramm", "ras|rasec|rass")
_DEC = ("dec?(d|deg|dd)", "dec?(m|min|mm|arcmin)", "dec?(s|sec|ss|arcsec)")
_OWNER = "(obs|time|date|trig|t0|ut)?"
_DATE = (f"{_OWNER}(y|yr|year|yyyy)", f"{_OWNER}(m|mo|mon|month|mm)", f"{_OWNER}(d|day|dd)")
_CLOCK = (
    f"{_OWNER}(h|hr|hours?|hh)",
    f"{_OWNER}(m|min|minutes?|mm)",
    f"{_OWNER}(s|sec|seconds?|ss)",
)
_BOTH_AXES = re.compile(r"(sky)?coord(inate)?s?|position|pos|radec")
_JD_DIGITS = Decimal("1e-11")  # days, about a microsecond


def add_joined_columns(table: RawTable) -> None:
    """Join sexagesimal parts, dates' parts and two-part Julian dates; part RA from Dec."""
    table.own_columns = len(table.columns)
    spellings = [spelling(re.sub(r"[(\[].*", "", column)) for column in table.columns]
    stems = [parse_heading(0, column).stem for column in table.columns]
    ra, dec = _find(spellings, _RA), _find(spellings, _DEC)
    if len(ra) > 1 and len(dec) > 1:
        signs = [
            n for n, c in enumerate(table.columns) if re.fullmatch(r"dec?[_ ]?(-|sign)", c, re.I)
        ]
        _hide(table, [*ra, *dec, *signs])
        _add(table, "ra", ra, _sexagesimal)
        _add(table, "dec", [*signs[:1], *dec], _signed if signs else _sexagesimal)
    elif "ra" not in stems:
        for index, stem in enumerate(stems):
            if _BOTH_AXES.fullmatch(stem) or table.units.get(index, "").startswith("deg,deg"):
                _part_position(table, index)
                break
    if len(day := _find(spellings, _DATE)) == 3 and "date" not in stems:
        clock = _find(["" if n in day else s for n, s in enumerate(spellings)], _CLOCK)
        parts = [*day, *clock] if len(clock) > 1 else day
        _hide(table, parts)
        _add(table, "date", parts, _calendar)
    _join_julian_dates(table)


def _find(spellings: list[str], patterns: Sequence[str]) -> list[int]:
    """The columns of the first parts, as far as each is there."""
    found = []
    for pattern in patterns:
        matching = [n for n, text in enumerate(spellings) if re.fullmatch(pattern, text)]
        if not matching:
            break
        found.append(matching[0])
    return found


def _hide(table: RawTable, columns: list[int]) -> None:
    """A part, such as RA_h, must not pass for the whole."""
    table.parts |= frozenset(columns)


def _add(table: RawTable, role: str, parts: list[int], join: Callable[[list[str]], str]) -> None:
    index = len(table.columns)
    table.columns.append(role)
    table.shown_as[index] = " ".join(table.columns[part] for part in parts)
    for declarations in (table.declared, table.frames):
        if parts[0] in declarations:
            declarations[index] = declarations[parts[0]]  # type: ignore[assignment]
    for row in table.rows:
        row.cells.append(join([fold(row.cells[part]) for part in parts]))


def _whole(cell: str) -> str:
    """A spreadsheet may write 19 as 19.0, or as 19,00."""
    return re.sub(r"[.,]0*$", "", cell)


def _sexagesimal(cells: list[str]) -> str:
    filled = [cell for cell in cells if not is_blank(cell)]
    if not filled or filled != cells[: len(filled)]:
        return ":".join(cells) if filled else ""
    return ":".join([*map(_whole, filled), "0"][: max(len(filled), 2)])


def _signed(cells: list[str]) -> str:
    angle = _sexagesimal(cells[1:])
    return cells[0].strip("'") + angle if angle else ""


def _calendar(cells: list[str]) -> str:
    if any(map(is_blank, cells[:3])):
        return ""
    clock = [_whole(cell).zfill(2) for cell in cells[3:] if not is_blank(cell)]
    return f"{'-'.join(map(_whole, cells[:3]))} {':'.join(clock)}".strip()


def _part_position(table: RawTable, index: int) -> None:
    def axes(cell: str) -> list[str]:
        words = re.split(
            r"\s*[,;]\s*" if re.search(r"\..*,|, |;", cell) else r"\s+", cell.strip("()")
        )
        words = re.split(",", words[0]) if len(words) == 1 else words
        return [" ".join(words[:3]), " ".join(words[3:])] if len(words) == 6 else words

    cells = [cell for cell in table.cells(index, 200) if not is_blank(cell)]
    are_angles = re.compile(r"[-+]?\d[\d.,:hdmse°'\"′ +-]*").fullmatch
    pairs = sum(len(pair := axes(fold(c))) == 2 and all(map(are_angles, pair)) for c in cells)
    if pairs > len(cells) / 2:
        _add(table, "ra", [index], lambda cells: axes(cells[0])[0])
        _add(table, "dec", [index], lambda cells: " ".join(axes(cells[0])[1:]))


def _join_julian_dates(table: RawTable) -> None:
    """Astropy keeps a time as the sum of two numbers: in two columns, or as a pair in one."""
    for index, name in enumerate(list(table.columns)):
        if name.endswith(".jd1") and (second := f"{name[:-1]}2") in table.columns:
            parts = [index, table.columns.index(second)]
        elif index in table.declared and any(c.startswith("[") for c in table.cells(index, 20)):
            parts = [index]
        else:
            continue
        _hide(table, parts)
        _add(table, name.removesuffix(".jd1"), parts, _sum)


def _sum(cells: list[str]) -> str:
    numbers = [number.strip() for number in ",".join(cells).strip("[]").split(",")]
    if len(numbers) != 2 or not all(map(is_number, numbers)):
        return "" if any(map(is_blank, numbers)) else " ".join(cells)
    total = parse_decimal(numbers[0], ".") + parse_decimal(numbers[1], ".")
    return f"{total.quantize(_JD_DIGITS) if abs(total) < 10**12 else total:f}"
