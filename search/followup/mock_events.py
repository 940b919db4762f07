"""Made-up mergers for a folder of mock data, with maps like the arcs that two detectors give."""

import csv
from pathlib import Path

import numpy as np

from shortlist.search.data.attitude import unit_vectors
from shortlist.search.followup.records import OutsideEvent
from shortlist.search.followup.regions import Pixels, to_skymap
from shortlist.search.localize.healpix import centres, to_uniq
from shortlist.search.mock.orbit import mock_attitude
from shortlist.search.records import SkyMap
from shortlist.search.templates.sphere import angle_between, frame_about

DELAY = 1.7  # s from the merger to its burst, as for GRB 170817A
_ORDER = 6
_RING, _THICKNESS, _LENGTH = 55.0, 2.5, 22.0  # degrees


def mock_mergers(folder: Path) -> tuple[OutsideEvent, OutsideEvent]:
    """One just before the faintest burst in truth.csv, and one in the longest quiet time."""
    with (folder / "truth.csv").open(newline="") as file:
        truths = list(csv.DictReader(file))
    burst = min(
        (row for row in truths if row["kind"] == "burst"), key=lambda row: float(row["snr"])
    )
    source = unit_vectors(float(burst["ra"]), float(burst["dec"]))
    times = np.sort([float(row["met"]) for row in truths])
    longest = int(np.diff(times).argmax())
    quiet = float(times[longest : longest + 2].mean())
    pointing = mock_attitude(quiet - 1, quiet + 1).at(quiet)
    assert pointing is not None
    # A little above the limb, so that the Earth hides part of the map.
    across, _, down = frame_about(pointing.rotation @ pointing.earth)
    angle = np.radians(pointing.earth_radius + 15)
    places = {
        float(burst["met"]) - DELAY: source,
        quiet: np.cos(angle) * down + np.sin(angle) * across,
    }
    first, second = (
        OutsideEvent(
            round(met, 3),
            skymap=arc(place),
            distance=150.0,
            far=1e-8,
            is_gravitational_wave=True,
            is_test=True,
        )
        for met, place in places.items()
    )
    return first, second


def arc(place: np.ndarray) -> SkyMap:
    """Part of a thin ring that passes through the unit vector ``place``."""
    pixels = np.arange(12 * 4**_ORDER)
    vectors, (east, north, _) = centres(to_uniq(_ORDER, pixels)), frame_about(place)
    axis = np.cos(np.radians(_RING)) * place + np.sin(np.radians(_RING)) * (
        0.6 * east + 0.8 * north
    )
    across, along = angle_between(vectors, axis) - _RING, angle_between(vectors, place)
    mass = np.exp(-0.5 * ((across / _THICKNESS) ** 2 + (along / _LENGTH) ** 2))
    return to_skymap(Pixels(np.full(len(pixels), _ORDER), pixels, mass / mass.sum()))
