"""The place on the Earth under Fermi."""

import numpy as np

from shortlist.search.data.attitude import J2000_MET, to_angles, unit_vectors
from shortlist.search.data.times import DAY, met_to_mjd


def place_below(met: float, earth_ra: float, earth_dec: float) -> tuple[float, float]:
    """Geocentric latitude and east longitude (-180 to 180), good to about 0.02 degrees.

    ``earth_ra`` and ``earth_dec`` give the J2000 direction from Fermi to the Earth's centre.
    """
    zenith = -unit_vectors(earth_ra, earth_dec)
    # The pole precesses by 20 arcseconds a year towards RA 0.
    tilt = np.radians(20.043 / 3600) * (met - J2000_MET) / (365.25 * DAY)
    x, y, z = zenith
    ra, latitude = to_angles([x - tilt * z, y, z + tilt * x])
    rotation = 360 * (0.7790572732640 + 1.00273781191135 * (met_to_mjd(met) - 51544.5))
    return float(latitude), float((ra - rotation + 180) % 360 - 180)
