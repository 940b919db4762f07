"""The counts that each detector saw in a box, beside those that the fitted source gives."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from shortlist.search.data.detectors import N_NAI, NAMES, NORMALS
from shortlist.search.records import Details
from shortlist.search.templates.sphere import angle_between

FACING = 60.0  # degrees; GBM's analysts use the NaI detectors that lie this near the source


@dataclass(frozen=True)
class DetectorCounts:
    name: str
    excess: float  # over the background
    error: float  # of the counts that the fit, or else the background, leads one to expect
    predicted: float | None
    angle: float | None  # degrees between its axis and the source

    @property
    def residual(self) -> float:
        """In sigma."""
        return (self.excess - (self.predicted or 0)) / self.error


def detector_at_fault(row: Mapping[str, Any]) -> str | None:
    """The detector that alone made a vetoed trigger, if one did and the run stored which."""
    is_spike = row.get("vetoed_by") in ("contaminant", "single_detector")
    return row["main_detector"] if is_spike else None


def source_angles(details: Details) -> np.ndarray | None:
    """Degrees (14,) from each detector's axis to the best direction; None if that is not stored."""
    if details.fit_inputs is None:
        return None
    return np.asarray(angle_between(NORMALS, details.fit_inputs.direction))


def facing_detectors(details: Details, live: list[int]) -> list[int]:
    """The live NaI detectors within ``FACING`` of the source, or else the nearest two."""
    angles = source_angles(details)
    if angles is None:
        return []
    nearest = sorted((d for d in live if d < N_NAI), key=lambda d: angles[d])
    return sorted(nearest[:2] + [d for d in nearest[2:] if angles[d] <= FACING])


def detector_counts(details: Details) -> list[DetectorCounts]:
    """One for each live detector."""
    spectrum, angles = details.count_spectrum, source_angles(details)
    counts, background = (
        v.sum(axis=1, dtype=float) for v in (spectrum.counts, spectrum.background)
    )
    model = None if spectrum.model is None else spectrum.model.sum(axis=1, dtype=float)
    return [
        DetectorCounts(
            NAMES[d],
            float(counts[d] - background[d]),
            float(np.sqrt(background[d] + (0 if model is None else model[d]))),
            None if model is None else float(model[d]),
            None if angles is None else float(angles[d]),
        )
        for d in np.flatnonzero(background > 0)
    ]
