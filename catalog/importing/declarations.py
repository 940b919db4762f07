"""What a format declares of its times and positions: FITS keywords, VOTable's and Astropy's."""

import re
import warnings
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal, InvalidOperation
from typing import Any

from shortlist.catalog.importing.records import CatalogError, DeclaredTime, RawTable, SkyFrame
from shortlist.catalog.importing.units import seconds_in
from shortlist.search.data import calendar_text
from shortlist.search.data.time_scales import COUNTS, SCALES, TimeCount
from shortlist.search.data.times import DAY, EPOCH_MJD

AT_BARYCENTRE = (
    "holds times at the Sun or the barycentre, which differ from Fermi's by up to 500 s; "
    "give the times at the Earth"
)
_JD_TO_MJD = Decimal("2400000.5")
_OLDER_SCALES = {"tdt": "tt", "et": "tt", "iat": "tai", "gmt": "utc", "ut": "utc"}
_FAR_PLACES = ("bary", "helio", "solar")
_KEYWORD = re.compile(
    r"\b(TIMESYS|M?JDREF[IF]?|DATEREF|TIMEUNIT|TIMEZERO|TIMEOFFS|TREFPOS|TIMEREF|TELESCOP|CLOCKAPP"
    r"|RADESYS|RADECSYS|EQUINOX) *[=:] *['\"]? *([-+\w.:]+)",
    re.I,
)
_YEAR = Decimal("365.25")
# Astropy's formats for numbers. The first two count days in the time's own scale.
_ASTROPY_COUNTS = {
    "mjd": replace(COUNTS["mjd"], leaps="spread"),
    "jd": replace(COUNTS["jd"], leaps="spread"),
    "jyear": TimeCount(
        "Julian years", Decimal("51544.5") - 2000 * _YEAR, _YEAR * DAY, "", "spread"
    ),
    "gps": COUNTS["gps"],
    "unix": replace(COUNTS["unix"], leaps="spread"),
    "unix_tai": TimeCount("TAI seconds from 1970", Decimal(40587), scale="tai"),
    "cxcsec": TimeCount("Chandra's seconds", Decimal(50814), scale="tt"),
    "galexsec": TimeCount("GALEX's seconds", Decimal(44244), leaps="spread"),
}
_ASTROPY_DATES = ("iso", "isot", "fits", "yday", "datetime", "datetime64", "ymdhms")


def keywords_in(text: str) -> dict[str, str]:
    """FITS keywords that a text file keeps above its table, as in ``# TIMESYS = TT``."""
    return {key.upper(): value for key, value in _KEYWORD.findall(text)}


def declare_keywords(table: RawTable, keywords: Mapping[str, Any]) -> None:
    """Apply FITS keywords, those of the whole table and those of single columns."""
    table.preamble += f" {keywords.get('TELESCOP', '')} {keywords.get('INSTRUME', '')}"
    table.clock = _fits_clock(keywords, None)
    for index in range(len(table.columns)):
        scale = str(keywords.get(f"TCTYP{index + 1}", "")).strip().lower()
        if re.split(r"\W", scale)[0] in (*SCALES, *_OLDER_SCALES, "time", "local"):
            table.declared[index] = _fits_clock(keywords, index + 1) or DeclaredTime()
    system = keywords.get("RADESYS") or keywords.get("RADECSYS")
    table.frame = _frame(str(system or ""), keywords.get("EQUINOX"))


def declare_astropy(table: RawTable, header: list[str]) -> dict[str, Any]:
    """Apply and return the YAML in which Astropy describes its `Time` and `SkyCoord` columns."""
    from astropy.table import meta

    try:
        with warnings.catch_warnings(action="ignore"):  # of units, which are judged later
            described = meta.get_header_from_yaml(header)
        serialized = dict((described.get("meta") or {}).get("__serialized_columns__", {}))
        for name, column in serialized.items():
            parts = [n for n, c in enumerate(table.columns) if f"{c}.".startswith(f"{name}.")]
            kind = column["__class__"].rpartition(".")[2]
            if kind == "Time":
                is_split = "jd1" in column or any(map(_is_pair, _first_cells(table, parts)))
                declared = _astropy_time("jd" if is_split else column["format"], column["scale"])
                table.declared |= dict.fromkeys(parts, declared)
            elif kind == "TimeDelta" and column["format"] in ("sec", "jd"):
                table.units |= dict.fromkeys(parts, "s" if column["format"] == "sec" else "d")
            elif kind == "SkyCoord":
                frame = SkyFrame(column["frame"], _year_of(column.get("equinox")))
                table.frames |= dict.fromkeys(parts, frame)
    except (meta.YamlParseError, KeyError, TypeError, AttributeError, ValueError, RecursionError):
        raise CatalogError(
            "Astropy's description of its columns is damaged; save it again"
        ) from None
    _apply_masks(table)
    return dict(described)


def declare_votable(table: RawTable, document: Any, fields: list[Any]) -> None:
    """Apply the TIMESYS and COOSYS elements that the fields refer to."""
    clocks = {element.ID: element for element in document.iter_timesys()}
    systems = {element.ID: element for element in document.iter_coosys()}
    for index, field in enumerate(fields):
        if clock := clocks.get(field.ref):
            table.declared[index] = _votable_clock(clock)
        elif system := systems.get(field.ref):
            name = str(system.system or "icrs").removeprefix("eq_")
            table.frames[index] = _frame(name, system.equinox) or SkyFrame("icrs")
    table.descriptions = {n: field.description or "" for n, field in enumerate(fields)}


def described_time(description: str) -> DeclaredTime | None:
    """Journals' tables name a time's scale only where they describe its column."""
    if re.search(r"(?<!not )(?<!non-)\b(bary|helio)cent", description, re.I):
        return DeclaredTime(refusal=AT_BARYCENTRE)
    scales = set(re.findall(r"\b(UTC?|TT|TAI|TDB)\b", description))
    if scales == {"TDB"}:
        return DeclaredTime(refusal=AT_BARYCENTRE)
    return DeclaredTime(scales.pop().lower()) if scales in ({"TT"}, {"TAI"}) else None


def _first_cells(table: RawTable, columns: list[int]) -> Iterator[str]:
    return (cell for column in columns for cell in table.cells(column, 20))


def _is_pair(cell: str) -> bool:
    return cell.startswith("[")


def _apply_masks(table: RawTable) -> None:
    """Astropy may write a mask as a column of its own, and leave any value beneath it."""
    for mask, name in enumerate(table.columns):
        if name.endswith(".mask") and (owner := name.removesuffix(".mask")) in table.columns:
            column = table.columns.index(owner)
            for row in table.rows:
                if row.cells[mask] == "True":
                    row.cells[column] = ""


def _astropy_time(form: str, scale: str) -> DeclaredTime:
    declared = _in_scale(scale)
    if declared.refusal or form in _ASTROPY_DATES:
        return declared
    if form not in _ASTROPY_COUNTS:
        return DeclaredTime(
            refusal=f"is in Astropy's format {form[:20]!r}; write it as isot or mjd"
        )
    count = _ASTROPY_COUNTS[form]
    own_scale = form in ("mjd", "jd", "jyear")
    return replace(declared, count=replace(count, scale=scale) if own_scale else count)


def _in_scale(name: str, place: str = "") -> DeclaredTime:
    scale = re.split(r"\W", name.strip().lower())[0] or "utc"  # TT(TAI) is TT
    scale = _OLDER_SCALES.get(scale, scale)
    if place.strip().lower().startswith(_FAR_PLACES):
        return DeclaredTime(refusal=AT_BARYCENTRE)
    if scale not in SCALES:
        return DeclaredTime(refusal=f"is in the time scale {name[:20]!r}; convert it to UTC")
    return DeclaredTime(scale)


def _fits_clock(keywords: Mapping[str, Any], column: int | None) -> DeclaredTime | None:
    """The clock of the table, or of the column with that number."""
    own = str(keywords.get(f"TCTYP{column}", "")).strip()
    scale = own if own and own.upper() != "TIME" else str(keywords.get("TIMESYS", ""))
    places = (keywords.get(key) for key in (f"TRPOS{column}", "TREFPOS", "TIMEREF"))
    place = str(next(filter(None, places), ""))
    try:
        epoch = _epoch(keywords)
        offset = sum(_number(keywords.get(key, 0)) for key in ("TIMEZERO", "TIMEOFFS"))
    except (InvalidOperation, ValueError):
        return DeclaredTime(refusal="counts from an epoch that cannot be read; correct MJDREF")
    declared = _in_scale(scale, place)
    if declared.refusal or epoch is None:
        return declared if scale or declared.refusal else None
    unit = str(keywords.get(f"TCUNI{column}") or keywords.get("TIMEUNIT") or "").strip()
    if unit and not seconds_in(unit):
        return DeclaredTime(refusal=f"counts in the unit {unit[:20]!r}, which is not known")
    size = Decimal(str(seconds_in(unit or "s")))
    is_swifts = str(keywords.get("TELESCOP", "")).upper().startswith("SWIFT")
    return replace(
        declared,
        epoch=epoch + offset * size / DAY,
        unit=unit,
        mission="Swift" if is_swifts and keywords.get("CLOCKAPP") not in (True, "T") else None,
    )


def _number(value: Any) -> Decimal:
    number = Decimal(str(value).upper().replace("D", "E"))
    if not (number.is_finite() and abs(number) < 10**12):
        raise ValueError(value)
    return number


def _epoch(keywords: Mapping[str, Any]) -> Decimal | None:
    """As an MJD. The order of precedence is the FITS standard's."""
    for key, shift in (("MJDREF", 0), ("JDREF", _JD_TO_MJD)):
        if f"{key}I" in keywords:
            return _number(keywords[f"{key}I"]) + _number(keywords.get(f"{key}F", 0)) - shift
        if key in keywords:
            return _number(keywords[key]) - shift
    if "DATEREF" not in keywords:
        return None
    day, clock = calendar_text.split_date(str(keywords["DATEREF"])) or ("", None)
    # TAI has no leap seconds, so its clock gives the calendar's own count.
    moment = calendar_text.read_clock(calendar_text.read_date(day, None), clock, "tai")[0]
    return EPOCH_MJD + (Decimal(str(moment)) + 32) / DAY


def _votable_clock(element: Any) -> DeclaredTime:
    scale = str(element.timescale or "")
    declared = _in_scale("" if scale == "UNKNOWN" else scale, str(element.refposition or ""))
    origin = {"MJD-origin": _JD_TO_MJD, "JD-origin": 0}.get(element.timeorigin, element.timeorigin)
    if origin is None or declared.refusal:
        return declared
    return replace(declared, epoch=_number(origin) - _JD_TO_MJD, unit="d")


def _year_of(equinox: Any) -> str | None:
    return None if equinox is None else f"J{equinox.jyear:.6f}"


def _frame(system: str, equinox: Any) -> SkyFrame | None:
    """As FITS has it, an equinox before 1984 means FK4 unless the system is named."""
    year = re.search(r"\d{4}(\.\d+)?", str(equinox or ""))
    if not (system := system.strip().lower()) and not year:
        return None
    system = system or ("fk4" if year and float(year[0]) < 1984 else "fk5")
    return SkyFrame(system, year and f"{'B' if system == 'fk4' else 'J'}{year[0]}")
