"""Where the spacecraft was and how it was turned."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from shortlist.search.data.intervals import Intervals
from shortlist.search.data.times import DAY

EARTH_RADIUS = 6_371_000.0  # m, the mean
J2000_MET = -31_579_264.184  # 2000-01-01 12:00 TT
_SHORTEST_SAA = 30.0  # s; a shorter gap in the flags hides no passage worth the name


def unit_vectors(ra: ArrayLike, dec: ArrayLike) -> np.ndarray:
    """Unit vectors (..., 3) of longitudes and latitudes in degrees."""
    lon, lat = np.broadcast_arrays(np.radians(ra), np.radians(dec))
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def to_angles(vectors: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
    """Longitudes in [0, 360) and latitudes, in degrees, of vectors (..., 3) of any length."""
    x, y, z = np.moveaxis(np.asarray(vectors, dtype=np.float64), -1, 0)
    # The first remainder of a tiny negative angle rounds to 360.
    return np.degrees(np.arctan2(y, x)) % 360 % 360, np.degrees(np.arctan2(z, np.hypot(x, y)))


def sun_radec(met: float) -> tuple[float, float]:
    """The Sun's J2000 position, to about 0.01 degrees, from the Earth's mean orbit."""
    days = (met - J2000_MET) / DAY
    anomaly = np.radians(357.528 + 0.9856003 * days)
    # The sidereal mean motion keeps the longitude on the J2000 equinox.
    mean_longitude = 280.460 + 0.98560912 * days
    longitude = np.radians(mean_longitude + 1.915 * np.sin(anomaly) + 0.020 * np.sin(2 * anomaly))
    tilt = np.radians(23.4393)
    ra, dec = to_angles(
        [np.cos(longitude), np.cos(tilt) * np.sin(longitude), np.sin(tilt) * np.sin(longitude)]
    )
    return float(ra), float(dec)


@dataclass(frozen=True)
class Pointing:
    """The spacecraft at one moment. Angles are degrees, J2000."""

    met: float
    quaternion: np.ndarray  # (4,) scalar last; turns spacecraft axes into J2000
    position: np.ndarray  # (3,) m from the Earth's centre, J2000

    @cached_property
    def rotation(self) -> np.ndarray:
        """The (3, 3) matrix whose columns are the spacecraft's axes in J2000."""
        x, y, z, w = np.asarray(self.quaternion) / np.linalg.norm(self.quaternion)
        cross = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
        return np.asarray(np.eye(3) + 2 * w * cross + 2 * cross @ cross)

    def to_spacecraft(self, ra: ArrayLike, dec: ArrayLike) -> np.ndarray:
        """Unit vectors (..., 3) in the spacecraft frame."""
        return np.asarray(unit_vectors(ra, dec) @ self.rotation)

    def to_sky(self, vectors: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
        """Right ascension and declination of spacecraft-frame vectors (..., 3)."""
        return to_angles(np.asarray(vectors) @ self.rotation.T)

    @property
    def earth(self) -> np.ndarray:
        """The unit vector to the Earth's centre, in the spacecraft frame."""
        return np.asarray(-np.asarray(self.position) @ self.rotation / self._distance)

    @property
    def earth_radius(self) -> float:
        """The angular radius of the solid Earth."""
        return float(np.degrees(np.arcsin(EARTH_RADIUS / self._distance)))

    @property
    def earth_radec(self) -> tuple[float, float]:
        ra, dec = to_angles(-np.asarray(self.position))
        return float(ra), float(dec)

    @property
    def sun_radec(self) -> tuple[float, float]:
        return sun_radec(self.met)

    @property
    def _distance(self) -> float:
        return float(np.linalg.norm(self.position))


@dataclass(frozen=True)
class Attitude:
    """Samples of the attitude and orbit, and the time in which they may be interpolated."""

    met: np.ndarray  # (n,) increasing
    quaternion: np.ndarray  # (n, 4) scalar last
    position: np.ndarray  # (n, 3) m
    covered: Intervals
    saa: Intervals = field(default_factory=Intervals)  # in the South Atlantic Anomaly
    flagged: Intervals = field(default_factory=Intervals)  # when it is known whether it was

    @classmethod
    def from_samples(
        cls,
        met: np.ndarray,
        quaternion: np.ndarray,
        position: np.ndarray,
        longest_step: float,
        saa: Intervals | None = None,
    ) -> Attitude:
        """Sort the samples and drop unphysical ones. A step over ``longest_step`` s is a gap."""
        distance = np.linalg.norm(position, axis=1)
        sound = np.abs(np.linalg.norm(quaternion, axis=1) - 1) < 0.01
        sound &= np.isfinite(met) & (distance > EARTH_RADIUS) & (distance < 2 * EARTH_RADIUS)
        met, first = np.unique(met[sound], return_index=True)
        steps = np.column_stack([met[:-1], met[1:]])
        covered = Intervals(steps[np.diff(met) <= longest_step])
        flags = (Intervals(), Intervals()) if saa is None else (saa, covered.bridge(_SHORTEST_SAA))
        return cls(met, quaternion[sound][first], position[sound][first], covered, *flags)

    def at(self, met: float) -> Pointing | None:
        """The pointing at ``met``, or None in a gap."""
        if not self.covered.contains(met):
            return None
        after = int(np.searchsorted(self.met, met, side="right"))
        share = (met - self.met[after - 1]) / (self.met[after] - self.met[after - 1])
        first, second = self.quaternion[after - 1 : after + 1]
        # q and -q are one rotation, and the telemetry switches between them.
        quaternion = (1 - share) * first + share * np.copysign(1, first @ second) * second
        position = (1 - share) * self.position[after - 1] + share * self.position[after]
        return Pointing(float(met), quaternion / np.linalg.norm(quaternion), position)

    def since_saa(self, met: float) -> tuple[float, bool] | None:
        """The seconds since the SAA, and whether that is only a lower limit; None if unknown."""
        known = self.flagged.clip(met - DAY, met)
        if not len(known) or known.stops[-1] < met:
            return None
        passages = self.saa.clip(known.starts[-1], met)
        last = passages.stops[-1] if len(passages) else known.starts[-1]
        return float(met - last), not len(passages)

    def clip(self, start: float, stop: float) -> Attitude:
        """What is needed between ``start`` and ``stop``, and the earlier passages of the SAA."""
        first, last = np.searchsorted(self.met, [start, stop], side="right")
        rows = slice(max(first - 1, 0), last + 1)
        return Attitude(
            self.met[rows].copy(),
            self.quaternion[rows].copy(),
            self.position[rows].copy(),
            self.covered.clip(start, stop),
            self.saa.clip(start - DAY, stop),
            self.flagged.clip(start - DAY, stop),
        )


def join_attitudes(parts: Sequence[Attitude]) -> Attitude | None:
    """One attitude, in which earlier parts win where several cover a time; None if none does."""
    covered, saa, flagged = Intervals(), Intervals(), Intervals()
    kept = []
    for part in parts:
        new = ~covered.contains(part.met)
        kept.append((part.met[new], part.quaternion[new], part.position[new]))
        covered, saa, flagged = covered | part.covered, saa | part.saa, flagged | part.flagged
    if not len(covered):
        return None
    met, quaternion, position = (np.concatenate(column) for column in zip(*kept, strict=True))
    met, first = np.unique(met, return_index=True)
    return Attitude(met, quaternion[first], position[first], covered, saa, flagged)
