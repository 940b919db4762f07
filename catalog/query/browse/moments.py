"""Whether one moment or day was searched, and what could be seen in it."""

from dataclasses import dataclass
from typing import Literal

import sqlalchemy as sa

from shortlist.catalog.query.browse.rows import Row, fetch
from shortlist.search.data.detectors import from_mask
from shortlist.search.data.times import segment_index

EARTH_SPEED = 0.064  # degrees per second across the sky, for Fermi's 95-minute orbit
LIMB_MARGIN = 1.0  # degrees, for the atmosphere and the Earth's flattening

Visibility = Literal["visible", "behind the Earth", "at the Earth's limb"]


@dataclass(frozen=True)
class Moment:
    """One run's account of one time. What the run cannot tell is None."""

    run: str
    mock: bool
    searched: bool
    reason: str | None  # why it was not searched
    detectors: tuple[int, ...]
    flux_limit: float | None  # erg/cm2/s, as in the view `coverage`
    earth: tuple[float, float, float] | None  # RA, declination and radius
    limb_distance: float | None  # degrees of the position above the limb
    visibility: Visibility | None


def moment(
    connection: sa.Connection, met: float, ra: float | None = None, dec: float | None = None
) -> list[Moment]:
    """The account of each run that has a segment at ``met``."""
    rows = fetch(
        connection,
        """SELECT r.name AS run, r.mock, c.stop - c.start AS length, c.detectors, c.flux_limit,
                  c.earth_ra, c.earth_dec, c.earth_radius,
                  angular_separation(c.earth_ra, c.earth_dec, :ra, :dec) - c.earth_radius AS limb,
                  coalesce((SELECT min(reason) FROM losses l
                            WHERE l.run = s.run AND l.segment = s.segment AND l.detector IS NULL
                              AND l.start <= :met AND :met < l.stop), s.error) AS reason
           FROM runs r JOIN segments s ON s.run = r.name AND s.segment = :segment
           LEFT JOIN coverage c ON c.run = s.run AND c.segment = s.segment
                               AND c.start <= :met AND :met < c.stop
           ORDER BY r.mock, c.start IS NULL, r.name""",
        met=met,
        segment=segment_index(met),
        ra=ra,
        dec=dec,
    )
    return [
        Moment(
            run=row["run"],
            mock=row["mock"],
            searched=row["length"] is not None,
            reason=None if row["length"] is not None else row["reason"],
            detectors=from_mask(row["detectors"] or 0),
            flux_limit=row["flux_limit"],
            earth=None
            if row["earth_ra"] is None
            else (row["earth_ra"], row["earth_dec"], row["earth_radius"]),
            limb_distance=row["limb"],
            visibility=None if row["limb"] is None else _visibility(row["limb"], row["length"]),
        )
        for row in rows
    ]


def live_times(connection: sa.Connection, start: float, stop: float) -> list[Row]:
    """The ``seconds`` from ``start`` to ``stop`` that each run searched, if it searched any."""
    return fetch(
        connection,
        """SELECT r.name AS run, r.mock,
                  sum(least(c.stop, :stop) - greatest(c.start, :start)) AS seconds
           FROM runs r JOIN coverage c ON c.run = r.name AND c.segment BETWEEN :first AND :last
           WHERE c.start < :stop AND c.stop > :start
           GROUP BY r.name, r.mock ORDER BY r.mock, r.name""",
        start=start,
        stop=stop,
        first=segment_index(start),
        last=segment_index(stop),
    )


def _visibility(limb_distance: float, length: float) -> Visibility:
    """The Earth's place is stored once for a piece of ``length`` s, during which it moves."""
    if abs(limb_distance) <= LIMB_MARGIN + EARTH_SPEED * length / 2:
        return "at the Earth's limb"
    return "visible" if limb_distance > 0 else "behind the Earth"
