"""Numbers, units and lengths of time as people read them."""

import re
from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import Any

from shortlist.catalog.db.columns import LARGEST_BAYES, Column
from shortlist.search.data.detectors import N_DETECTORS, NAMES, from_mask
from shortlist.search.data.times import met_to_iso

UNKNOWN = "–"
YEAR = 365.25 * 86400  # s

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SPANS = ((YEAR, "years"), (86400, "days"), (3600, "hours"), (60, "min"), (1, "s"), (1e-3, "ms"))


def unit(text: str | None) -> str:
    """``erg cm-2 s-1`` with its powers raised."""
    return re.sub(r"-?\d+", lambda power: power[0].translate(_RAISED), text or "")


def typeset(number: str) -> str:
    """A formatted number with a true minus, and ``1.2e-07`` as a power of ten."""
    mantissa, _, exponent = number.partition("e")
    if exponent and 0 < int(exponent) < 6:
        return f"{float(number):,.0f}".replace("-", "−")
    power = f"×10{str(int(exponent)).translate(_RAISED)}" if exponent else ""
    return mantissa.replace("-", "−") + power


def significant(value: float, digits: int = 3) -> str:
    return typeset(f"{value:.{digits}g}")


def span(seconds: float | None, digits: int = 3) -> str:
    """A length of time in the largest unit of which it holds at least two."""
    if seconds is None:
        return UNKNOWN
    if not seconds:
        return "0 s"
    size, name = next((s for s in _SPANS if seconds >= (1 if s[0] == 1 else 2) * s[0]), _SPANS[-1])
    return f"{significant(seconds / size, digits)} {name}"


def utc(met: float | None, digits: int = 0) -> str:
    return UNKNOWN if met is None else met_to_iso(met, digits).replace("T", " ")


def detectors(numbers: Iterable[int]) -> str:
    names = [NAMES[number] for number in numbers]
    return f"all {N_DETECTORS}" if len(names) == N_DETECTORS else " ".join(names)


def value(column: Column, row: Mapping[str, Any]) -> str:
    """One cell at the registry's precision. A false-alarm rate that is a limit says so."""
    held = row.get(column.name)
    if held is None:
        return UNKNOWN
    if isinstance(held, bool):
        return "yes" if held else "no"
    if column.name == "detectors":
        return detectors(from_mask(held))
    if column.name == "time_utc" and row.get("met") is not None:
        return utc(row["met"], 3)  # a datetime cannot show a leap second
    if isinstance(held, datetime) or column.type not in ("float", "int"):
        return column.format(held)
    if column.name.endswith("far_per_year") and row.get(limit_flag(column.name)):
        return f"< {typeset(column.format(held))}"
    if column.name == "p_value" and row.get("p_is_limit"):
        return f"< {typeset(column.format(held))}"
    if "bayes_" in column.name and not 1 / LARGEST_BAYES < held < LARGEST_BAYES:
        return f"{'≤' if held < 1 else '≥'} {typeset(column.format(held))}"
    if column.ucd == "meta.number" and column.type == "int":
        return f"{held:,}"
    return typeset(column.format(held))


def limit_flag(name: str) -> str:
    """The column that says whether the false-alarm rate ``name`` is an upper limit."""
    return name.replace("per_year", "is_limit")
