"""Noise and events for the studies of the follow-up."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.real_passes import PIECE, piece_starts
from shortlist.search.data.attitude import Attitude, Pointing
from shortlist.search.data.detectors import N_DETECTORS
from shortlist.search.data.intervals import Intervals
from shortlist.search.data.sampling import select
from shortlist.search.data.segment import Segment
from shortlist.search.followup.alerts import at_position
from shortlist.search.followup.map_files import read_map_file
from shortlist.search.followup.records import OutsideEvent
from shortlist.search.followup.regions import samples
from shortlist.search.followup.sightlines import is_visible
from shortlist.search.mock.orbit import mock_attitude
from shortlist.search.mock.real_counts import RealCounts
from shortlist.search.records import SkyMap
from shortlist.search.templates.sphere import draw_directions


def real_pieces(data: Path) -> Iterator[tuple[Path, float]]:
    """Each folder of real counts, with the MET at which each of its pieces begins."""
    for folder in sorted((data / "orbits").iterdir()):
        yield from ((folder, start) for start in piece_starts(folder))


def real_counts(folder: Path, start: float, seed: int) -> Segment:
    """One piece as raw events. The real attitude has gaps, so it gets the mock one."""
    segment = RealCounts(folder, seed).segment(start, start + PIECE, range(N_DETECTORS))
    return replace(segment, attitude=mock_attitude(start - 1, start + PIECE + 1))


def cut_out(segment: Segment, start: float, stop: float) -> Segment:
    """Only the data between two METs, as a trigger's files would hold them."""
    time = Intervals([(start, stop)])
    return replace(
        segment,
        events={d: select(events, time, segment.origin) for d, events in segment.events.items()},
        good={d: good & time for d, good in segment.good.items()},
    )


def held_still(segment: Segment, pointing: Pointing) -> Segment:
    """The segment as if the spacecraft kept one place and attitude."""
    ends = np.array([segment.origin - 100, segment.origin + 2 * PIECE])
    quaternions, positions = (np.array([x, x]) for x in (pointing.quaternion, pointing.position))
    return replace(segment, attitude=Attitude.from_samples(ends, quaternions, positions, np.inf))


def wide_map(data: Path) -> SkyMap:
    """That of the neutron-star merger S190425z, whose 90% region covers a quarter of the sky."""
    skymap = read_map_file(data / "skymaps" / "S190425z_bayestar.multiorder.fits").skymap
    assert skymap is not None
    return skymap


def open_point(met: float, pointing: Pointing, rng: np.random.Generator) -> OutsideEvent:
    """An event at a random exact position that the Earth does not hide."""
    vectors = draw_directions(rng, 64)
    ra, dec = pointing.to_sky(vectors[is_visible(vectors, pointing)][0] @ pointing.rotation)
    return at_position(OutsideEvent(met), float(ra), float(dec))


def draw_from(skymap: SkyMap, pointing: Pointing, rng: np.random.Generator) -> np.ndarray:
    """A J2000 unit vector (3,) drawn from the part of the map that the Earth does not hide."""
    vectors, masses = samples(skymap)
    masses = masses * is_visible(vectors, pointing)
    return np.asarray(vectors[rng.choice(len(masses), p=masses / masses.sum())])
