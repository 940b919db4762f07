"""Credible levels in SQL: a grid for each stored sky map, and the functions that read it.

``search.localize.level_grid`` describes the grid.
"""

import logging

import sqlalchemy as sa

from shortlist.catalog.db import blobs
from shortlist.catalog.db.schema import details, triggers
from shortlist.catalog.db.schema.trigger_tables import sky_regions
from shortlist.search.errors import ShortlistError
from shortlist.search.localize.level_grid import (
    CELL_HEIGHT,
    CELL_LEVELS,
    CELL_WIDTH,
    CELLS,
    RINGS,
    SPOKES,
    STEPS_PER_SIGMA,
    level_grid,
)
from shortlist.search.records import Localisation

log = logging.getLogger(__name__)

FIRST_REVISION = "0009"

# In the arguments of skymaps_holding: $1 is the RA, $2 the declination and $3 the level.
_MASK = " ".join(f"WHEN $3 <= {most} THEN {k}" for k, most in enumerate(CELL_LEVELS))
_ROWS, _COLUMNS = 180 // CELL_HEIGHT, 360 // CELL_WIDTH
_CELL = (
    f"{_COLUMNS} * least(greatest(floor(($2 + 90) / {CELL_HEIGHT}), 0), {_ROWS - 1})::int "
    f"+ (floor($1 / {CELL_WIDTH})::int % {_COLUMNS} + {_COLUMNS}) % {_COLUMNS}"
)
_LEVEL = "public.grid_level(g.ra, g.dec, g.scale, g.levels, {}, {})"

# They read the public view, so they are created after it. "+ 1 - 1" rounds a tiny term to zero,
# where PostgreSQL would take an underflow for an error.
FUNCTIONS = (
    f"""CREATE OR REPLACE FUNCTION public.grid_level(
        ra0 float8, dec0 float8, scale float8, levels bytea, ra float8, declination float8
    ) RETURNS float8 LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
    DECLARE
        sin0 float8 := sin(radians(dec0 + 1 - 1));
        cos0 float8 := cos(radians(dec0 + 1 - 1));
        up float8 := sin(radians(declination + 1 - 1));
        wide float8 := cos(radians(declination + 1 - 1));
        along float8 := wide * cos(radians(ra - ra0 + 1 - 1));
        ring float8 := {RINGS - 1.000001}::float8 / asinh(180 / scale)
            * asinh(degrees(acos(least(greatest(sin0 * up + cos0 * along, -1), 1))) / scale);
        spoke float8 := {SPOKES} + {SPOKES} / (2 * pi())
            * atan2(wide * sin(radians(ra - ra0 + 1 - 1)), cos0 * up - sin0 * along);
        first int := floor(ring)::int * {SPOKES} + floor(spoke)::int % {SPOKES};
        next int := floor(ring)::int * {SPOKES} + (floor(spoke)::int + 1) % {SPOKES};
        outward float8 := ring - floor(ring);
    BEGIN
        RETURN 1 - exp(-0.5 * ((
            (1 - spoke + floor(spoke)) * ((1 - outward) * get_byte(levels, first)
                + outward * get_byte(levels, first + {SPOKES}))
            + (spoke - floor(spoke)) * ((1 - outward) * get_byte(levels, next)
                + outward * get_byte(levels, next + {SPOKES}))
        ) / {STEPS_PER_SIGMA}) ^ 2);
    END $$""",
    f"""CREATE OR REPLACE FUNCTION public.skymap_level(
        run text, met float8, ra float8, declination float8
    ) RETURNS float8 LANGUAGE sql STABLE STRICT PARALLEL SAFE AS $$
        SELECT {_LEVEL.format("$3", "$4")} FROM public.sky_regions g
        WHERE g.met = $2 AND g.run = $1 COLLATE "C" AND abs($4) <= 90 $$""",
    """COMMENT ON FUNCTION public.skymap_level IS
        'The credible level of a position, in degrees, in the sky map of a run''s candidate'""",
    f"""CREATE OR REPLACE FUNCTION public.skymaps_holding(
        ra float8, declination float8, level float8
    ) RETURNS TABLE (run text, met float8) LANGUAGE sql STABLE PARALLEL SAFE AS $$
        SELECT g.run, g.met FROM public.sky_regions g
        WHERE abs($2) <= 90 AND CASE
            WHEN $3 > {CELL_LEVELS[-1]}
                OR get_bit(g.cells, {CELLS} * CASE {_MASK} ELSE 0 END + {_CELL}) = 1
            THEN {_LEVEL.format("$1", "$2")} <= $3 ELSE false END $$""",
    """COMMENT ON FUNCTION public.skymaps_holding IS
        'The triggers whose sky maps hold a position, in degrees, within a credible level'""",
)


def store_region(
    connection: sa.Connection, trigger_id: int, run: str, met: float, place: Localisation
) -> None:
    key = {"trigger_id": trigger_id, "run": run, "met": float(met)}
    connection.execute(sky_regions.insert(), key | vars(level_grid(place)))


def fill_regions(connection: sa.Connection) -> None:
    """Give a grid to each sky map that a version without grids stored."""
    t, after = triggers.c, 0
    stored = sa.select(t.id, t.run, t.met, details.c.data).join(details).where(t.kind == "search")
    while rows := connection.execute(stored.where(t.id > after).order_by(t.id).limit(500)).all():
        if len(rows) == 500 and not after:
            log.info("Indexing the stored sky maps. That takes about a minute for 10,000.")
        for after, run, met, blob in rows:
            try:
                place = blobs.unpack(blob).localisation
            except ShortlistError:  # its page reports the damage; it must not bar all the others
                continue
            if place:
                store_region(connection, after, run, met, place)
