"""A trigger's numbers with their units and errors, and its vetoes beside their thresholds."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from shortlist.catalog.db.columns import VETOES, Column
from shortlist.catalog.db.views import view
from shortlist.search.data.times import met_to_gps, met_to_mjd
from shortlist.webapp.presentation import formatting
from shortlist.webapp.presentation.terms import help_address
from shortlist.webapp.presentation.verdict import VETO_SUSPECTS

# A label replaces the registry's, which is cut short to head a table.
SECTIONS = {
    "Detection": {
        "snr": "SNR",
        "duration": "Best box",
        "p_astro": "p_astro",
        "far_per_year": "False-alarm rate",
        "in_short_selection": "In the paper's selection",
        "short_p_astro": "p_astro within it",
        "short_far_per_year": "False-alarm rate within it",
        "score": "Score",
        "snr_raw": "Raw SNR",
        "detectors": "Detectors",
        "main_detector": "Main detector",
    },
    "Kind of source": {
        "p_short": "Short burst",
        "p_long": "Long burst",
        "p_galactic": "Galactic",
        "p_solar": "Solar flare",
        "p_terrestrial": "Terrestrial flash",
        "p_other": "Other",
        "likely_source": "Likely source",
    },
    "Time and place": {
        "time_utc": "UTC",
        "met": "MET",
        "gps": "GPS",
        "mjd": "MJD",
        "ra": "RA",
        "dec": "Dec",
        "area50": "50% region",
        "area90": "90% region",
        "bayes_earth": "Earth Bayes factor",
        "bayes_sun": "Sun Bayes factor",
    },
    "Spectrum in the box": {
        "epeak": "Epeak",
        "alpha": "α",
        "beta": "β",
        "flux": "Flux in the box",
        "fluence": "Fluence in the box",
        "fit_quality": "Fit quality",
    },
    "Whole emission": {
        "t50": "T50",
        "t90": "T90",
        "total_fluence": "Total fluence",
        "peak_flux": "64 ms peak flux",
        "peak_flux_256": "256 ms peak flux",
        "peak_flux_1024": "1,024 ms peak flux",
    },
    "Its spectrum": {
        "total_model": "Preferred model",
        "cutoff_epeak": "Cut-off Epeak",
        "cutoff_alpha": "Cut-off α",
        "total_epeak": "Band Epeak",
        "total_alpha": "Band α",
        "total_beta": "Band β",
        "total_fit_quality": "Fit quality",
    },
}
_TIMES = {
    "gps": Column("gps", "float", "Centre of the box, in GPS seconds", "s", ".4f"),
    "mjd": Column("mjd", "float", "Centre of the box, as a UTC modified Julian date", None, ".8f"),
}


@dataclass(frozen=True)
class Fact:
    """Reads as ``value +above −below power unit``; a symmetric error is part of ``value``."""

    label: str
    hint: str
    value: str
    unit: str = ""
    above: str = ""
    below: str = ""
    power: str = ""
    help: str | None = None  # the address that explains it


@dataclass(frozen=True)
class VetoResult:
    test: str
    suspect: str
    value: str
    rule: str
    result: str  # "passed", "failed" or "not tested"


def sections(row: Mapping[str, Any]) -> dict[str, list[Fact]]:
    """A vetoed trigger is neither fitted nor ranked, so it shows only what it has."""
    known = view("triggers").by_name | _TIMES
    row = {**row, "gps": met_to_gps(row["met"]), "mjd": met_to_mjd(row["met"])}
    found = {
        title: [
            replace(fact(known[name], label, row), help=help_address(name))
            for name, label in labels.items()
            if row[name] is not None or not row.get("vetoed_by")
        ]
        for title, labels in SECTIONS.items()
    }
    return {title: facts for title, facts in found.items() if facts}


def fact(column: Column, label: str, row: Mapping[str, Any]) -> Fact:
    name, hint, unit = column.name, column.description, formatting.unit(column.unit)
    value, text = row[name], formatting.value(column, row)
    low, high, error = (row.get(f"{name}_{end}") for end in ("low", "high", "error"))
    if value is None:
        return Fact(label, hint, text)
    shown, scale, power = column.precision or ".3g", 1.0, ""
    if shown.endswith("e") and value > 0:
        exponent = math.floor(math.log10(value))
        shown, scale = shown[:-1] + "f", 10.0**exponent
        power = formatting.typeset(f"1e{exponent}").removeprefix("1")
    if error is not None:
        digits = _decimals(error / scale) if error > 0 else 3
        pair = f"{value / scale:.{digits}f} ± {error / scale:.{digits}f}"
        return Fact(label, hint, f"({pair})" if power else pair, unit, power=power)
    if low is None or high is None:
        return Fact(label, hint, text, unit)
    if name == "p_astro":
        return Fact(label, hint, f"{text} (90%: {low:.3f}–{high:.3f})")

    if shown.endswith("f") and (least := min(high - value, value - low) / scale) > 0:
        shown = f".{min(int(shown[1:-1]), _decimals(least))}f"
    middle, above, below = (
        formatting.typeset(format(number / scale, shown))
        for number in (value, high - value, value - low)
    )
    return Fact(label, hint, middle, unit, f"+{above}", f"−{below}", power)


def _decimals(error: float) -> int:
    """Those that reach the second digit of an error."""
    return max(0, 1 - math.floor(math.log10(error)))


def veto_results(row: Mapping[str, Any], thresholds: Mapping[str, float]) -> list[VetoResult]:
    """Each test against the ``thresholds`` that the run froze."""
    results = []
    for test in VETOES:
        value, threshold = row[f"veto_{test}"], thresholds[test]
        is_floor = test == "single_detector"
        if value is None:
            result = "not tested"
        else:
            # Only the first failure is stored, so later ones are read from their statistics.
            beyond = value < threshold if is_floor else value > threshold
            failed = row["vetoed_by"] == test or (row["vetoed_by"] is not None and beyond)
            result = "failed" if failed else "passed"
        results.append(
            VetoResult(
                test.replace("_", " ").capitalize(),
                VETO_SUSPECTS[test],
                formatting.UNKNOWN if value is None else formatting.typeset(f"{value:.2f}"),
                f"{'≥' if is_floor else '≤'} {formatting.significant(threshold)}",
                result,
            )
        )
    return results
