"""How far the credible levels that SQL gives lie from those of the stored sky maps.

    python -m benchmarks.level_grids

It uses the candidates of the database that the environment names, such as the demo's. Positions are
drawn from each map itself, as true counterparts would be.
"""

import numpy as np
import sqlalchemy as sa

from shortlist.catalog.db import blobs, database
from shortlist.search.data.attitude import to_angles
from shortlist.search.localize.healpix import (
    centres,
    credible_level,
    from_uniq,
    solid_angles,
    to_uniq,
)
from shortlist.search.records import SkyMap

_LEVELS = """SELECT skymap_level(:run, :met, ra, declination)
             FROM unnest(CAST(:ra AS float8[]), CAST(:dec AS float8[])) AS p (ra, declination)"""


def drawn(skymap: SkyMap, count: int, rng: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    masses = skymap.density * solid_angles(skymap.uniq)
    order, pixel = from_uniq(rng.choice(skymap.uniq, count, p=masses / masses.sum()))
    return to_angles(centres(to_uniq(order + 4, 256 * pixel + rng.integers(256, size=count))))


def main() -> None:
    rng = np.random.default_rng(16)
    pairs: dict[str, list[np.ndarray]] = {"SNR below 8": [], "SNR from 8": []}
    query = "SELECT run, met, snr, data FROM candidates JOIN details USING (run, met) LIMIT 500"
    with database.readonly_engine().connect() as connection:
        for run, met, snr, blob in connection.execute(sa.text(query)).all():
            if place := blobs.unpack(blob).localisation:
                ra, dec = drawn(place.skymap, 2000, rng)
                values = {"run": run, "met": met, "ra": ra.tolist(), "dec": dec.tolist()}
                quick = connection.scalars(sa.text(_LEVELS), values).all()
                exact = credible_level(place.skymap, ra, dec)
                pairs["SNR from 8" if snr >= 8 else "SNR below 8"].append(np.array([exact, quick]))
    for title, found in pairs.items():
        exact, levels = np.hstack(found)
        median, most = np.percentile(np.abs(levels - exact), [50, 99])
        print(
            f"{title}: {len(found)} maps. The level is off by {median:.3f} at the median, and by "
            f"{most:.3f} at 99%. Level 0.9 holds {np.mean(levels <= 0.9):.1%} of the positions, "
            f"and {np.mean((levels <= 0.9) != (exact <= 0.9)):.1%} change sides."
        )


if __name__ == "__main__":
    main()
