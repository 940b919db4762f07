"""Angles in degrees or sexagesimal."""

import re

from shortlist.catalog.importing.headings import GALACTIC_LONGITUDES, Heading
from shortlist.catalog.importing.numbers import is_number, parse_number
from shortlist.catalog.importing.records import CellError
from shortlist.catalog.importing.units import degrees_in
from shortlist.search.data.characters import fold

_SEXAGESIMAL = re.compile(
    r"""(?P<sign>[-+]?)\ ?(?P<whole>\d{1,3})(?P<mark>[hd°o:\ ])\ ?
    (?P<minutes>\d{1,2}(?:[.,]\d*)?)(?:[m'′’:\ ]\ ?(?P<seconds>\d{1,2}(?:[.,]\d*)?))?[ms'"′’”]*""",
    re.I | re.X,
)
_OWN_UNIT = re.compile(r" ?(°|deg|d|arcmin|arcsec|mas|′′|''|['′’\"”])$", re.I)


def parse_angle(cell: str, heading: Heading, decimal: str | None, role: str) -> float:
    """Degrees, from a cell of the column that plays ``role``: "ra", "dec" or "error".

    A sexagesimal right ascension counts hours, unless it is marked as degrees.
    """
    text = fold(cell).removeprefix("~").strip()
    if is_number(text):
        return parse_number(text, decimal) * heading.degrees(role)
    if (unit := _OWN_UNIT.search(text)) and is_number(bare := text[: unit.start()]):
        return parse_number(bare, decimal) * (degrees_in(unit[1]) or 1)
    found = _SEXAGESIMAL.fullmatch(text)
    if not found:
        raise CellError("is not an angle in degrees or sexagesimal")
    minutes, seconds = (float((found[k] or "0").replace(",", ".")) for k in ("minutes", "seconds"))
    if minutes > 60 or seconds > 60:
        raise CellError("has more than 60 minutes or seconds")
    value = int(found["whole"]) + minutes / 60 + seconds / 3600
    if (
        role == "ra"
        and heading.stem not in GALACTIC_LONGITUDES.split()
        and found["mark"].lower() in "h: "
    ):
        value *= 15
    # The sign is read apart from the degrees, or -00 40 48 would lose it.
    return -value if found["sign"] == "-" else value


def parse_ra(cell: str, heading: Heading, decimal: str | None) -> float:
    value = parse_angle(cell, heading, decimal, "ra")
    if not -180 <= value <= 360:
        raise CellError("is not between 0 and 360 degrees")
    return value % 360


def parse_dec(cell: str, heading: Heading, decimal: str | None) -> float:
    value = parse_angle(cell, heading, decimal, "dec")
    if abs(value) > 90:
        raise CellError("is not between -90 and 90 degrees")
    return value
