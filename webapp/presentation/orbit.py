"""Where on its orbit Fermi was: the particle background depends on it."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from shortlist.search.data.geography import place_below
from shortlist.search.records import Details, Spacecraft
from shortlist.webapp.presentation import formatting

EARTH_FILE = Path(__file__).parent / "data" / "earth.npz"
LATITUDES, LONGITUDES = np.arange(-28.0, 29, 2), np.arange(-180.0, 181, 2)
HIGH_L = 1.4  # from here on, trapped particles often rain down
JUST_AFTER_SAA = 600.0  # s in which the detectors still glow


@dataclass(frozen=True)
class OrbitPlace:
    latitude: float
    longitude: float  # east, from -180 to 180
    spacecraft: Spacecraft

    @property
    def mcilwain_l(self) -> float | None:
        """None beyond the latitudes that Fermi reaches."""
        if abs(self.latitude) > LATITUDES[-1]:
            return None
        along = [np.interp(self.longitude, LONGITUDES, row) for row in earth_tables()["mcilwain_l"]]
        return float(np.interp(self.latitude, LATITUDES, along))

    def facts(self) -> dict[str, str]:
        north, east = "NS"[self.latitude < 0], "EW"[self.longitude < 0]
        since, shell = self.spacecraft.since_saa, self.mcilwain_l
        place = f"{abs(self.latitude):.1f}° {north}, {abs(self.longitude):.1f}° {east}"
        over = "over " if self.spacecraft.since_saa_is_limit else ""
        return {
            "Fermi was over": place,
            "McIlwain L": formatting.UNKNOWN if shell is None else f"{shell:.2f}",
            "Since the SAA": "not known" if since is None else over + formatting.span(since, 2),
        }

    def cautions(self) -> list[str]:
        since, found = self.spacecraft.since_saa, []
        if (self.mcilwain_l or 0) >= HIGH_L:
            found.append("McIlwain L is high, and there particle events are common.")
        if since is not None and since < JUST_AFTER_SAA and not self.spacecraft.since_saa_is_limit:
            found.append("Fermi had just left the SAA, so the background was falling.")
        return found


@cache
def earth_tables() -> dict[str, np.ndarray]:
    with np.load(EARTH_FILE) as tables:
        return dict(tables)


def orbit_place(met: float, details: Details) -> OrbitPlace | None:
    """None without an attitude. Details of the first release hold the Earth in their sky map."""
    craft, sky = details.spacecraft, details.localisation
    if craft is None and sky is not None:
        craft = Spacecraft(sky.earth_ra, sky.earth_dec)
    if craft is None:
        return None
    return OrbitPlace(*place_below(met, craft.earth_ra, craft.earth_dec), craft)
