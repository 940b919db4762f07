"""Credible levels in SQL, against the closed form for maps that are Gaussians on the sphere."""

from dataclasses import replace

import healpy
import numpy as np
import pytest
import sqlalchemy as sa
from astropy.coordinates import SkyCoord

from shortlist.catalog.adql import answer, published_tables
from shortlist.catalog.db import database, sky_regions
from shortlist.catalog.query import queries
from shortlist.catalog.query.console import FILE_LIMITS
from shortlist.catalog.query.selection import Selection
from shortlist.search.records import Localisation, SkyMap
from tests.stored_runs import START, make_trigger, store_run
from tests.webapp.site.sample import burst_details

# Right ascension, declination and width, in degrees.
MAPS = [(359.0, 5.0, 4.0), (0.0, 90.0, 3.0), (140.0, -86.0, 6.0), (200.0, 20.0, 30.0)]
METS = [START + 0.5 + 100 * k for k in range(len(MAPS) + 1)]
LEVELS = """SELECT skymap_level('maps', :met, ra, declination)
            FROM unnest(CAST(:ra AS float8[]), CAST(:dec AS float8[])) AS p (ra, declination)"""


def details(*blobs):
    pixels = np.arange(12 * 128**2)
    directions, density = healpy.pix2vec(128, pixels, nest=True), 0
    for ra, dec, width in blobs:
        nearness = healpy.ang2vec(ra, dec, lonlat=True) @ directions
        density += np.exp((nearness - 1) / np.radians(width) ** 2)
    density /= density.sum() * healpy.nside2pixarea(128)
    skymap, (ra, dec, width) = SkyMap(4 * 128**2 + pixels, density.astype("f4")), blobs[0]
    areas = (len(blobs) * k * width**2 for k in (4.4, 14.5))
    place = Localisation(skymap, ra, dec, *areas, 0.1, 0.1, 0, 0, 67, 0, 0)
    return replace(burst_details(), localisation=place)


def true_level(blob, ra, dec):
    apart = SkyCoord(ra, dec, unit="deg").separation(SkyCoord(*blob[:2], unit="deg")).rad
    spread = np.radians(blob[2]) ** 2
    return np.expm1((np.cos(apart) - 1) / spread) / np.expm1(-2 / spread)


def around(blob, count, seed):
    rng = np.random.default_rng(seed)
    turns, steps = rng.uniform(0, 360, count), blob[2] * rng.uniform(0, 4, count)
    places = SkyCoord(*blob[:2], unit="deg").directional_offset_by(
        np.radians(turns), np.radians(steps)
    )
    return places.ra.deg.tolist(), places.dec.deg.tolist()


@pytest.fixture(scope="module")
def maps(new_database):
    shown = [*(details(blob) for blob in MAPS), details((30.0, 0.0, 8.0), (80.0, 0.0, 8.0))]
    triggers = [make_trigger(met, details=each) for met, each in zip(METS, shown, strict=True)]
    with new_database() as engine:
        store_run(engine, "maps", [*triggers, make_trigger(START + 900.5)])
        yield engine


@pytest.mark.parametrize(("met", "blob"), list(zip(METS, MAPS, strict=False)))
def test_the_level_is_that_of_the_map(maps, met, blob):
    ra, dec = around(blob, 500, seed=1)
    with maps.connect() as connection:
        levels = connection.scalars(sa.text(LEVELS), {"met": met, "ra": ra, "dec": dec}).all()
    assert levels == pytest.approx(true_level(blob, ra, dec), abs=0.05)


def test_a_second_peak_is_within_the_region_and_the_gap_before_it_is_not(maps):
    with maps.connect() as connection:
        places = {"met": METS[-1], "ra": [80.0, 55.0], "dec": [0.0, 0.0]}
        peak, gap = connection.scalars(sa.text(LEVELS), places)
    assert peak < 0.5 and gap > 0.95


@pytest.mark.parametrize("level", [0.2, 0.5, 0.9, 0.95, 0.999])
def test_the_filter_and_adql_keep_just_the_maps_with_that_level(maps, level):
    places = [place for blob in MAPS for place in zip(*around(blob, 25, seed=2), strict=True)]
    kept = 0
    with database.readonly_engine().connect() as connection:
        for ra, dec in [*places, (0.0, 5.0), (360.0, 5.0), (17.0, 90.0), (17.0, -90.0)]:
            slow = (
                f"SELECT met FROM candidates WHERE skymap_level(run, met, {ra}, {dec}) <= {level}"
            )
            expected = sorted(connection.scalars(sa.text(slow)))
            selection = Selection(ra=ra, dec=dec, level=level)
            assert sorted(row["met"] for row in queries.page(connection, selection)) == expected
            kept += len(expected)
            if (ra, dec) in places[::20]:
                rows = answer(slow, published_tables(), FILE_LIMITS).rows
                assert sorted(met for (met,) in rows) == expected
    assert kept >= 10


def test_maps_that_were_stored_without_grids_get_the_same_ones(maps):
    every = sa.text("SELECT * FROM store.sky_regions ORDER BY met")
    with maps.connect() as connection:
        before = connection.execute(every).all()
        connection.execute(sa.text("DELETE FROM store.sky_regions"))
        sky_regions.fill_regions(connection)
        assert connection.execute(every).all() == before and len(before) == len(METS)
