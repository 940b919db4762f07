"""A table as a journal prints it: errors beside their values, and limits as limits."""

import math
import re
from dataclasses import dataclass
from typing import Any

from shortlist.catalog.db.columns import LARGEST_BAYES, Column
from shortlist.catalog.export.document import LIMIT_FLAGS, Document
from shortlist.catalog.export.latex_text import latex_text

_HEADINGS = {
    "epeak": r"$E_\mathrm{peak}$",
    "bayes_earth": r"$\mathcal{B}_\oplus$",
    "bayes_sun": r"$\mathcal{B}_\odot$",
    "p_astro": r"$p_\mathrm{astro}$",
    "p_short": r"$p_\mathrm{short}$",
    "alpha": r"$\alpha$",
    "beta": r"$\beta$",
    "p_value": "$p$",
    "t50": "$T_{50}$",
    "t90": "$T_{90}$",
    "gbm_t90": "GBM $T_{90}$",
}
_MARKUP = re.compile(r"\\[a-zA-Z]+|[{}$^_]")


@dataclass(frozen=True)
class PrintedColumn:
    """All of it is LaTeX."""

    heading: str
    unit: str
    is_number: bool
    cells: list[str]

    @property
    def longest(self) -> int:
        """About how many characters its widest cell prints."""
        return max((len(_MARKUP.sub("", cell)) for cell in self.cells), default=0)


def printed_columns(document: Document, unknown: str) -> list[PrintedColumn]:
    """The columns, without those that go into another's cells. NULL prints as ``unknown``."""
    names = [column.name for column in document.columns]
    rows = [dict(zip(names, row, strict=True)) for row in document.rows]
    folded = {part for name in names for part in _parts_of(name, names)}
    return [
        PrintedColumn(
            _HEADINGS.get(column.name) or latex_text(column.heading),
            "(" + re.sub(r"(-?\d+)", r"$^{\1}$", column.unit) + ")" if column.unit else "",
            column.type in ("float", "int"),
            [unknown if row[column.name] is None else _cell(column, row) for row in rows],
        )
        for column in document.columns
        if column.name not in folded
    ]


def _parts_of(name: str, names: list[str]) -> list[str]:
    interval = [f"{name}_low", f"{name}_high"]
    parts = [LIMIT_FLAGS.get(name, ""), f"{name}_error"]
    return parts + interval if set(interval) <= set(names) else parts


def _cell(column: Column, row: dict[str, Any]) -> str:
    name, value = column.name, row[column.name]
    if column.type == "bool":
        return "yes" if value else "no"
    if column.type not in ("float", "int"):
        return latex_text(column.format(value))
    low, high, error = (row.get(f"{name}_{part}") for part in ("low", "high", "error"))
    if limit := _as_limit(column, row):
        return f"${limit}$"
    if error is not None:
        return f"${_with_errors(column, value, error, None)}$"
    if low is not None and high is not None:
        return f"${_with_errors(column, value, high - value, value - low)}$"
    return f"${_number(column.format(value))}$"


def _as_limit(column: Column, row: dict[str, Any]) -> str | None:
    name, value = column.name, row[column.name]
    text = column.format(value)
    if row.get(LIMIT_FLAGS.get(name, "")):
        return "<" + _number(text)
    if "bayes_" in name and not 1 / LARGEST_BAYES < value < LARGEST_BAYES:
        return "<10^{-12}" if value < 1 else ">10^{12}"
    if column.ucd == "stat.probability" and name.startswith(("p_", "short_p")):
        return {"1.000": ">0.999", "0.000": "<0.001"}.get(text)
    return None


def _with_errors(column: Column, value: float, above: float, below: float | None) -> str:
    """Rounded to the second digit of the smaller error. ``below`` is None for a symmetric one."""
    exponent = 0
    if (column.precision or "").endswith("e") and value:
        exponent = math.floor(math.log10(abs(value)))
    least = min((error for error in (above, below) if error), default=abs(value) / 100 or 1)
    decimals = min(max(1 - math.floor(math.log10(abs(least) / 10**exponent)), 0), 4)
    middle, up, down = (f"{x / 10**exponent:.{decimals}f}" for x in (value, above, below or 0))
    if below is None:
        together = rf"({middle}\pm{up})" if exponent else rf"{middle}\pm{up}"
    else:
        together = f"{middle}^{{+{up}}}_{{-{down}}}"
    return together + (rf"\times10^{{{exponent}}}" if exponent else "")


def _number(text: str) -> str:
    return re.sub(r"e\+?(-?)0*(\d+)", r"\\times10^{\1\2}", text)
