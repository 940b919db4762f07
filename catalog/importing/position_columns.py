"""The columns that give positions and their errors."""

import re
from dataclasses import dataclass

from shortlist.catalog.importing.choosing import choose
from shortlist.catalog.importing.headings import GALACTIC_LONGITUDES, Heading
from shortlist.catalog.importing.records import CatalogError, RawTable, ReadOptions, SkyFrame

# The headings of RA, Dec and the error, without their qualifiers.
POSITION_STEMS = (
    (
        "ra raj2000 radeg raicrs rightascension ramedian raground ropraj raj",
        "dec de decl decj2000 dej2000 dedeg decdeg deicrs declination decmedian decground ropdecj "
        "decj",
        "errorradius errrad errradius poserr poserror positionerror imagepositionerr locerr "
        "error90 err90 r90 poserr90 errpos epos posunc posunc90 positionuncertainty angerr "
        "error err uncertainty radius",
    ),
    ("xrtra", "xrtdec", "xrt90errorradius"),
    ("batra", "batdec", "bat90errorradius"),
)
_GALACTIC = (GALACTIC_LONGITUDES, "glat bii gb b", POSITION_STEMS[0][2])
_AXIS = r"(?P<axis>ra|decl?|de)(j2000|deg|icrs|s)?"
_SIDE = r"(?P<side>plus|minus|pos|neg|p|m|upper|lower|up|low|hi|lo|high)?"
_ERROR = r"(err|error|unc|uncertainty)(90|68)?"
_AXIS_ERRORS = (
    re.compile(f"{_AXIS}{_ERROR}{_SIDE}"),
    re.compile(f"{_AXIS}{_SIDE}{_ERROR}"),
    re.compile(f"(e|{_ERROR}){_AXIS}{_SIDE}"),
)


@dataclass(frozen=True)
class AxisError:
    """A column of errors along one axis."""

    heading: Heading
    is_ra: bool
    is_one_sided: bool


@dataclass(frozen=True, eq=False)
class PositionColumns:
    """``ra`` and ``dec`` are the longitude and latitude in ``frame``, where there is one."""

    ra: Heading
    dec: Heading
    error: Heading | None
    axis_errors: tuple[AxisError, ...] = ()
    frame: SkyFrame | None = None


def position_columns(
    table: RawTable, headings: list[Heading], options: ReadOptions
) -> list[PositionColumns]:
    """Each set of such columns in the table, the most precise first."""
    chosen = options.ra_column or options.dec_column
    if chosen and chosen.lower() == "none":
        return []
    positions: list[PositionColumns] = []
    for group in POSITION_STEMS[:1] if chosen else (*POSITION_STEMS, _GALACTIC):
        if group is _GALACTIC and positions:
            break
        ra = choose(headings, "ra", group[0], options.ra_column)
        dec = choose(headings, "dec", group[1], options.dec_column)
        if ra and dec:
            error = choose(headings, "error", group[2], options.error_column)
            by_axis = group is POSITION_STEMS[0] and options.error_column is None
            axis_errors = _axis_errors(headings) if by_axis else ()
            positions.append(PositionColumns(ra, dec, error, axis_errors, _frame(table, ra)))
        elif chosen:
            raise CatalogError("a position needs both --ra-column and --dec-column")
    return positions


def _frame(table: RawTable, ra: Heading) -> SkyFrame | None:
    if ra.index in table.frames:
        return table.frames[ra.index]
    if ra.stem in _GALACTIC[0].split():
        return SkyFrame("galactic")
    if "b1950" in ra.qualifiers:
        raise CatalogError(
            f"the column {ra.text!r} is not J2000; convert the positions, "
            "or leave them out with --ra-column none"
        )
    return None if re.search("2000|icrs", ra.text.lower()) else table.frame


def _axis_errors(headings: list[Heading]) -> tuple[AxisError, ...]:
    found = []
    for heading in headings:
        matches = (pattern.fullmatch(heading.stem) for pattern in _AXIS_ERRORS)
        if match := next(filter(None, matches), None):
            is_one_sided = bool(match["side"] or re.search(r"[-+]\)?$", heading.text))
            found.append(AxisError(heading, match["axis"] == "ra", is_one_sided))
    return tuple(found)
