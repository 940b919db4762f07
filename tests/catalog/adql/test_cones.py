import numpy as np
import pytest
from astropy.coordinates import SkyCoord

from tests.catalog.adql.conftest import DEC, MET, RA

FORMS = (
    "1 = CONTAINS(POINT('ICRS', ra, dec), CIRCLE('ICRS', {0}, {1}, {2}))",
    "CONTAINS(POINT({0}, {1}), CIRCLE(POINT(ra, dec), {2})) = 1",
    "INTERSECTS(CIRCLE('', {0}, {1}, {2}), POINT('', ra, dec))",
    "DISTANCE(ra, dec, {0}, {1}) < {2}",
    "{2} >= DISTANCE(POINT({0}, {1}), POINT(ra, dec))",
    "NOT 0 = CONTAINS(POINT(ra, dec), CIRCLE({0}, {1}, {2}))",
)


@pytest.mark.parametrize(
    "cone",
    [
        *((0, 0, 10), (360, 3, 6), (359.9, -2, 5), (-1, 0, 3), (0, 0, 1e-7), (140, 50, 30)),
        *((0, 90, 5), (77, -90, 10), (200, 87, 6), (10, -84, 7), (1e-300, 1e-300, 179)),
    ],
)
def test_a_cone_holds_what_brute_force_finds(ask, cone):
    apart = SkyCoord(RA, DEC, unit="deg").separation(SkyCoord(*cone[:2], unit="deg")).deg
    inside = MET[apart <= cone[2]]
    assert len(inside)
    for form in FORMS:
        rows = ask(f"SELECT met FROM candidates WHERE {form.format(*cone)} ORDER BY met").rows
        assert np.array_equal(np.ravel(rows), inside), form


def test_a_candidate_without_a_position_is_neither_inside_a_cone_nor_outside(ask):
    for condition in (FORMS[0], f"NOT ({FORMS[0]})", FORMS[0].replace("1 =", "0 =")):
        adql = f"SELECT DISTINCT run FROM candidates WHERE {condition.format(0, 0, 30)}"
        assert ask(adql).rows == [("sky",)]
