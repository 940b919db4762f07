"""A made-up instrument's catalog of a folder of mock data."""

import csv
from pathlib import Path

import numpy as np

from shortlist.search.data.times import met_to_iso
from shortlist.search.mock.orbit import mock_attitude

_EARLY = 0.4  # s by which the instrument's times precede the bursts' centres


def mock_catalog(folder: Path) -> str:
    """CSV with every outcome of a cross-match in it, from the folder's truth.csv.

    It lists the brighter half of the bursts, an event in a quiet time, one behind the Earth, and
    one at the time of another burst but on the far side of the sky.
    """
    with (folder / "truth.csv").open(newline="") as file:
        truths = list(csv.DictReader(file))
    bursts = sorted((t for t in truths if t["kind"] == "burst"), key=lambda t: -float(t["snr"]))
    places = [(float(t["met"]) - _EARLY, float(t["ra"]), float(t["dec"])) for t in bursts]
    events = places[: len(places) // 2]
    met, ra, dec = places[len(events)]
    events.append((met, (ra + 180) % 360, -dec))

    times = np.sort([float(truth["met"]) for truth in truths])
    for gap, is_hidden in zip(np.argsort(-np.diff(times))[1:], (False, True), strict=False):
        met = float(times[gap : gap + 2].mean())
        pointing = mock_attitude(met - 1, met + 1).at(met)
        assert pointing is not None
        ra, dec = pointing.earth_radec
        events.append((met, ra, dec) if is_hidden else (met, (ra + 180) % 360, -dec))
    rows = (
        f"MOCK-{number},{met_to_iso(met)},{ra:.3f},{dec:.3f},0.05,GRB\n"
        for number, (met, ra, dec) in enumerate(sorted(events), 1)
    )
    return "name,time,ra,dec,error_radius,type\n" + "".join(rows)
