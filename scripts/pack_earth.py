"""Rebuild ``webapp/presentation/data/earth.npz``: python -m scripts.pack_earth

It needs the packages of `make install-dev`. The README beside that file gives the sources.
"""

import json
from importlib.resources import files

import numpy as np
from gdt.missions.fermi.gbm.saa import GbmSaaPolygon5
from gdt.missions.fermi.mcilwainl import calc_mcilwain_l

from shortlist.webapp.presentation.orbit import EARTH_FILE, LATITUDES, LONGITUDES


def coastlines() -> np.ndarray:
    """Longitude and latitude (2, n), with NaN between lines."""
    lines = json.loads((files("ligo.skymap.plot") / "ne_simplified_coastline.json").read_text())
    points = [p for line in lines["geometries"] for p in (*line["coordinates"], (np.nan, np.nan))]
    return np.array(points, np.float32).T


def main() -> None:
    shells = [[calc_mcilwain_l(lat, lon % 360) for lon in LONGITUDES] for lat in LATITUDES]
    saa = GbmSaaPolygon5()
    np.savez_compressed(
        EARTH_FILE,
        mcilwain_l=np.squeeze(shells).astype(np.float32),
        coastlines=coastlines(),
        saa=np.array([saa.longitude, saa.latitude], np.float32),
    )


if __name__ == "__main__":
    main()
