"""The bins, detectors and energies of a light curve: those on offer, and those that were chosen.

The default owes nothing to the counts. It sums every NaI detector and every energy, in bins on a
fixed grid. Any choice that is made by looking at the box makes noise look like a burst.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from shortlist.search.data.detectors import N_NAI, NAMES
from shortlist.search.records import Details, LightCurve
from shortlist.webapp.presentation import formatting, lightcurves
from shortlist.webapp.presentation.detector_counts import detector_at_fault, facing_detectors

# Each choice's first band, and the one after its last.
ENERGIES = {"all": (0, 4), "hard": (2, 3), "soft": (0, 2), "1": (0, 1), "2": (1, 2), "4": (3, 4)}

Options = list[tuple[str, str, bool]]  # value, label, chosen


@dataclass(frozen=True)
class CurveChoice:
    curve: LightCurve
    detectors: list[int]
    bands: slice
    description: str  # of the detectors and energies
    is_flattering: bool  # the detectors were chosen by looking at the box
    bins: Options
    sets: Options
    energies: Options

    def summed(self, curve: LightCurve) -> tuple[np.ndarray, np.ndarray]:
        """The counts and background (bins,) of any of the trigger's curves, for this choice."""
        return lightcurves.summed(curve, self.detectors, self.bands)


def choose_curve(row: Mapping[str, Any], details: Details, asked: Mapping[str, Any]) -> CurveChoice:
    """From the parameters ``bin``, ``detectors`` and ``energy``, where those are on offer."""
    curves = details.light_curves
    width = _width(curves, row, asked.get("bin"))
    sets = detector_sets(row, details)
    # A sum would hide the spike for which a trigger was vetoed.
    default = next(key for key in (detector_at_fault(row), "nai", "all") if key in sets)
    key = asked.get("detectors", "")
    key = key if key in sets else default
    label, detectors = sets[key]

    energy = asked.get("energy", "")
    energy = energy if energy in ENERGIES else "all"
    alike = [d for d in detectors if d < N_NAI] or detectors  # a BGO's bands are other energies
    energies = {
        name: lightcurves.band_label(curves[0], alike, slice(*bands)) if alike else name
        for name, bands in ENERGIES.items()
    } | {"all": "all energies"}
    box_start = row["met"] - row["duration"] / 2
    return CurveChoice(
        curve=lightcurves.rebinned(curves, width, 0.0 if details.context else box_start),
        detectors=detectors if energy == "all" else alike,
        bands=slice(*ENERGIES[energy]),
        description=f"{label}, {energies[energy]}",
        is_flattering=key in ("brightest", "facing"),
        bins=[(f"{w:.4g}", formatting.span(w, 4), w == width) for w in lightcurves.widths(curves)],
        sets=[(name, text, name == key) for name, (text, _) in sets.items()],
        energies=[(name, text, name == energy) for name, text in energies.items()],
    )


def detector_sets(row: Mapping[str, Any], details: Details) -> dict[str, tuple[str, list[int]]]:
    """Each set that has a live detector, with its label."""
    curves, start = details.light_curves, row["met"] - row["duration"] / 2
    live = lightcurves.live_detectors(curves[-1])
    facing = facing_detectors(details, live)
    brightest = lightcurves.brightest_detectors(curves, start, start + row["duration"])
    sets = {
        "nai": ("All NaI", [d for d in live if d < N_NAI]),
        "facing": (f"Facing it ({formatting.detectors(facing)})", facing),
        "brightest": (f"Brightest ({formatting.detectors(brightest)})", brightest),
        "bgo": ("All BGO", [d for d in live if d >= N_NAI]),
        "all": ("All detectors", live),
        **{NAMES[d]: (NAMES[d], [d]) for d in live},
    }
    return {key: entry for key, entry in sets.items() if entry[1] or key == "all"}


def _width(curves: tuple[LightCurve, ...], row: Mapping[str, Any], asked: Any) -> float:
    try:
        wanted = float(asked)
    except (TypeError, ValueError):
        wanted = math.nan
    if 1e-6 <= wanted <= 1e6:
        return lightcurves.nearest_width(curves, wanted)
    return lightcurves.natural_width(curves, row["duration"], row["snr"])
