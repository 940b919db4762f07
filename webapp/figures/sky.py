"""The all-sky frame: a Mollweide projection with east to the left."""

from typing import Any, Literal

import numpy as np
from bokeh.core.properties import value

from shortlist.search.significance.known_sources import GALACTIC_AXES
from shortlist.webapp.figures import style

Frame = Literal["equatorial", "galactic"]

# The longitude in the middle of the map: 12 h, or the Galactic centre.
CENTRE = {"equatorial": 180.0, "galactic": 0.0}


def to_vectors(lon: Any, lat: Any) -> np.ndarray:
    """Unit vectors (..., 3) from degrees."""
    lon, lat = np.broadcast_arrays(np.radians(lon), np.radians(lat))
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=-1)


def to_angles(vectors: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Longitude in [0, 360) and latitude, in degrees."""
    x, y, z = np.moveaxis(vectors, -1, 0)
    return np.degrees(np.arctan2(y, x)) % 360, np.degrees(np.arctan2(z, np.hypot(x, y)))


def in_frame(ra: Any, dec: Any, frame: Frame) -> tuple[np.ndarray, np.ndarray]:
    """Longitude and latitude in ``frame`` of J2000 positions."""
    if frame == "equatorial":
        return np.asarray(ra, dtype=float), np.asarray(dec, dtype=float)
    return to_angles(to_vectors(ra, dec) @ GALACTIC_AXES.T)


def from_frame(lon: Any, lat: Any, frame: Frame) -> np.ndarray:
    """J2000 unit vectors of positions in ``frame``."""
    vectors = to_vectors(lon, lat)
    return vectors if frame == "equatorial" else vectors @ GALACTIC_AXES


def mollweide(offset: Any, lat: Any) -> tuple[np.ndarray, np.ndarray]:
    """x in [-2, 2] and y in [-1, 1] of a longitude ``offset`` east of the centre."""
    # The auxiliary angle solves 2θ + sin 2θ = π sin(lat); a table avoids Newton's trouble at
    # the poles.
    table = np.linspace(-np.pi / 2, np.pi / 2, 2001)
    latitudes = np.arcsin(np.clip((2 * table + np.sin(2 * table)) / np.pi, -1, 1))
    theta = np.interp(np.radians(lat), latitudes, table)
    x, y = np.broadcast_arrays(-np.asarray(offset) / 90 * np.cos(theta), np.sin(theta))
    return x.astype(np.float32), y.astype(np.float32)


def from_mollweide(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The inverse of ``mollweide``. Outside the map's ellipse the offset exceeds 180 degrees."""
    theta = np.arcsin(y)
    lat = np.degrees(np.arcsin((2 * theta + np.sin(2 * theta)) / np.pi))
    offset, lat = np.broadcast_arrays(-90 * x / np.cos(theta), lat)
    return offset, lat


def project(ra: Any, dec: Any, frame: Frame) -> tuple[np.ndarray, np.ndarray]:
    """Map coordinates of J2000 positions."""
    lon, lat = in_frame(ra, dec, frame)
    return mollweide((lon - CENTRE[frame] + 180) % 360 - 180, lat)


def galactic_plane() -> tuple[np.ndarray, np.ndarray]:
    """RA and declination along the Galactic equator."""
    return to_angles(from_frame(np.linspace(-179.99, 179.99, 721), 0.0, "galactic"))


def draw_galactic_plane(made: Any, frame: Frame) -> Any:
    x, y = project(*galactic_plane(), frame)
    x[1:][np.abs(np.diff(x)) > 0.5] = np.nan  # where it leaves one side and enters the other
    return made.line(x, y, color=style.GREY, line_dash="dashed", line_width=1.5)


def all_sky(frame: Frame, **options: Any) -> Any:
    """An empty map with its graticule."""
    made = style.plot("", "", match_aspect=True, **options)
    made.x_range.range_padding = made.y_range.range_padding = 0.03
    made.axis.visible = made.grid.visible = False

    along = np.linspace(-90, 90, 61)
    lines = [mollweide(offset, along) for offset in range(-120, 121, 60)]
    lines += [mollweide(np.array([-180, 180]), lat) for lat in range(-60, 61, 30)]
    made.multi_line([x for x, _ in lines], [y for _, y in lines], color="#d3d8de")
    turn = np.linspace(0, 2 * np.pi, 181)
    made.line(2 * np.cos(turn), np.sin(turn), color=style.GREY)

    offsets, lats = np.arange(-120, 121, 60), np.array([-60, -30, 30, 60])
    (x_lon, y_lon), (x_lat, y_lat) = mollweide(offsets, 0.0), mollweide(180, lats)
    made.text(
        np.concatenate([x_lon, x_lat + 0.22]),
        np.concatenate([y_lon - 0.06, y_lat - 0.06 * np.sign(lats)]),
        text=[f"{(CENTRE[frame] + offset) % 360:.0f}°" for offset in offsets]
        + [f"{lat:+d}°".replace("-", "−") for lat in lats],
        text_font=value(style.FONT),
        text_font_size="10px",
        text_color=style.GREY,
        text_align="center",
        text_baseline="middle",
    )
    return made
