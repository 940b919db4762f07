"""ADQL cones and the sky-map filter on a large catalog, over HTTP.

    python -m benchmarks.tap [--candidates 1000000]

Every candidate gets the map of a noise candidate from a mock search, moved to a random place. Such
maps are the widest, and most of a real catalog.
"""

import argparse
import subprocess
from pathlib import Path
from urllib.parse import urlencode

import numpy as np
import sqlalchemy as sa

from benchmarks.site import COMMAND, REPEATS, build, own_home, serving, time_each
from shortlist.catalog.db import blobs, database
from shortlist.search.localize.level_grid import RINGS, SPOKES, grid_about, level_grid

PLACES = 2000
_GIVE_MAPS = f"""
    INSERT INTO store.sky_regions (trigger_id, run, met, ra, dec, scale, cells, levels)
    SELECT t.id, t.run, t.met, m.ra, m.dec, m.scale, m.cells, m.levels
    FROM store.triggers t JOIN moved m ON m.place = t.id % {PLACES}
    WHERE t.is_candidate ORDER BY t.id ON CONFLICT DO NOTHING"""
_CONE = "1 = CONTAINS(POINT('ICRS', ra, dec), CIRCLE('ICRS', {}, {}, 10))"
_HELD = "skymap_level(run, met, {}, {}) <= 0.9"
_SHOWN = "run, name, time_utc, snr, ra, dec, p_astro"
_QUERIES = {
    "Cone of 10 degrees, every row": f"SELECT {_SHOWN} FROM candidates WHERE {_CONE}",
    "Cone, counted": f"SELECT COUNT(*) FROM candidates WHERE {_CONE}",
    "Level 0.9, counted": f"SELECT COUNT(*) FROM candidates WHERE {_HELD}",
    "Level 0.9, the loudest 1,000": f"SELECT TOP 1000 {_SHOWN} FROM candidates WHERE {_HELD} "
    "ORDER BY snr DESC",
    "Level 0.9, p_astro from 0.5": f"SELECT {_SHOWN} FROM candidates WHERE {_HELD} "
    "AND p_astro >= 0.5",
}


def give_maps(connection: sa.Connection, folder: Path) -> None:
    (folder / "low.toml").write_text("[detect]\nthreshold = 5.5")
    for arguments in (
        "mockdata noise --seconds 3600 --seed 16 --bursts 0",
        "search noise --run noise --slides 0 --config low.toml",
    ):
        subprocess.run([*COMMAND, *arguments.split()], check=True, capture_output=True, cwd=folder)
    noise = connection.scalars(sa.text("SELECT data FROM details WHERE run = 'noise'"))
    places = [place for blob in noise if (place := blobs.unpack(blob).localisation)]
    area = np.mean([place.area90 for place in places])
    print(f"{len(places)} maps, whose 90% regions average {area:,.0f} square degrees.")
    grids, rng, rows = [level_grid(place) for place in places], np.random.default_rng(16), []
    for k in range(PLACES):
        grid, peak = (
            grids[k % len(grids)],
            (rng.uniform(0, 360), np.degrees(np.arcsin(rng.uniform(-1, 1)))),
        )
        radii = np.frombuffer(grid.levels, np.uint8).reshape(RINGS, SPOKES)
        rows.append({"place": k} | vars(grid_about(peak, grid.scale, radii)))
    columns = "place int, ra float8, dec float8, scale float8, cells bytea, levels bytea"
    connection.execute(sa.text(f"CREATE TEMPORARY TABLE moved ({columns})"))
    values = ":place, :ra, :dec, :scale, :cells, :levels"
    connection.execute(sa.text(f"INSERT INTO moved VALUES ({values})"), rows)
    connection.execute(sa.text(_GIVE_MAPS))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--candidates", type=int, default=1_000_000)
    parser.add_argument("--keep", type=Path, help="a folder that keeps the database for next time")
    options = parser.parse_args()
    with own_home(options.keep and options.keep.absolute()) as folder:
        if not (folder / "mock").exists():
            build(options.candidates, folder)
        with database.engine().begin() as connection:
            if connection.scalar(sa.text("SELECT count(*) FROM sky_regions")) < PLACES:
                give_maps(connection, folder)
            held = (
                "SELECT count(*) FROM candidates JOIN skymaps_holding(37, 17, 0.9) USING (run, met)"
            )
            print(f"{connection.scalar(sa.text(held)):,} maps hold one position within 0.9.")
        database.refresh_statistics(database.engine())
        places = [(37 * n % 360, 17 * n % 160 - 80) for n in range(REPEATS)]
        addresses = {
            title: [f"/tap/sync?{urlencode({'QUERY': adql.format(*place)})}" for place in places]
            for title, adql in _QUERIES.items()
        }
        listed = [f"/candidates/?ra={ra}&dec={dec}&level=0.9" for ra, dec in places]
        with serving() as (site, _):
            time_each(site, addresses | {"The list's page, level 0.9": listed})


if __name__ == "__main__":
    main()
