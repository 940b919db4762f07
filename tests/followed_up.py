"""A few minutes of mock data with one burst, for the tests that follow events up."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from shortlist.search.data.attitude import to_angles, unit_vectors
from shortlist.search.data.times import iso_to_met
from shortlist.search.mock.dataset import write_mock
from shortlist.search.mock.orbit import mock_attitude

START = iso_to_met("2014-01-01T05:10:00")
QUICK = ("--before", 4, "--after", 4, "--off-source", 1)  # 100 short windows


@dataclass(frozen=True)
class MockSky:
    folder: Path
    met: float
    snr: float
    place: tuple
    earth: tuple
    elsewhere: tuple  # in the open sky, 60 degrees from the burst


def mock_sky(folder):
    met = START + 120
    (burst,) = write_mock(folder, 300, 14, start=START, times=[met], snr=(25, 25))
    place, pointing = (burst.ra, burst.dec), mock_attitude(met - 1, met + 1).at(met)
    return MockSky(folder, met, burst.snr, place, pointing.earth_radec, elsewhere(place, pointing))


def elsewhere(place, pointing):
    """A position 60 degrees from ``place``, on the side away from the Earth."""
    vector = unit_vectors(*place)
    up = pointing.position - (pointing.position @ vector) * vector
    return tuple(map(float, to_angles(vector + np.sqrt(3) * up / np.linalg.norm(up))))
