"""A candidate's sky map: credible regions, the Earth, the Sun and the Galactic plane."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import healpy
import numpy as np
from bokeh.models import ColumnDataSource, Range1d

from shortlist.search.localize.healpix import rasterize
from shortlist.search.records import Localisation
from shortlist.webapp.figures import sky, style

REGIONS = ((0.9, style.SKY), (0.5, style.BLUE))
WIDEST_CLOSE_UP = 45.0  # degrees from the centre; the all-sky map serves a wider region better
TIPS = [("", "@label"), ("RA", "@ra{0.00}°"), ("Dec", "@dec{0.00}°")]


@dataclass(frozen=True)
class Marker:
    """A named position."""

    label: str
    ra: float
    dec: float


@dataclass(frozen=True)
class SkyView:
    """A grid on which contours are traced, and the projection that draws them."""

    u: np.ndarray  # (columns,)
    v: np.ndarray  # (rows,)
    vectors: np.ndarray  # (rows, columns, 3) J2000
    grid_to_plot: Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]
    sky_to_plot: Callable[[Any, Any], tuple[np.ndarray, np.ndarray]]


def sky_maps(place: Localisation, markers: Sequence[Marker], frame: sky.Frame) -> style.Plots:
    """The whole sky, and the surroundings of the best position."""
    probability = rasterize(place.skymap, _resolution(place.area50))
    levels = credible_thresholds(probability, [level for level, _ in REGIONS])

    whole = sky.all_sky(frame, height=None)
    view = whole_sky_view(frame)
    legend = _draw(whole, view, place, probability, levels, markers)
    legend.append(("Galactic plane", sky.draw_galactic_plane(whole, frame)))
    style.add_legend(whole, legend)

    reach = float(np.clip(2.2 * np.sqrt(place.area90 / np.pi), 2, WIDEST_CLOSE_UP))
    close = style.plot(
        f"Degrees east of RA {place.ra:.2f}°",
        f"Degrees north of Dec {place.dec:+.2f}°",
        x_range=Range1d(start=reach, end=-reach),
        y_range=Range1d(start=-reach, end=reach),
        height=None,
    )
    view = _tangent_view(place.ra, place.dec, reach)
    _draw(close, view, place, probability, levels, markers)
    x, y = view.sky_to_plot(*sky.galactic_plane())
    close.line(np.where(np.hypot(x, y) < 90, x, np.nan), y, color=style.GREY, line_dash="dashed")
    return {"sky": whole, "close_up": close}


def whole_sky_view(frame: sky.Frame, step: int = 1) -> SkyView:
    """On a grid of ``step`` degrees."""
    u, v = np.arange(-180.0, 181, step), np.arange(-90.0, 91, step)
    vectors = sky.from_frame(sky.CENTRE[frame] + u[None, :], v[:, None], frame)
    return SkyView(u, v, vectors, sky.mollweide, lambda ra, dec: sky.project(ra, dec, frame))


def _resolution(area50: float) -> int:
    """The coarsest nside with 60 pixels in the 50% region: finer ones would trace pixels' edges."""
    enough = (n for n in (16, 32, 64, 128) if area50 >= 60 * healpy.nside2pixarea(n, degrees=True))
    return next(enough, 256)


def credible_thresholds(probability: np.ndarray, levels: Sequence[float]) -> np.ndarray:
    """The least pixel value inside each smallest region that holds ``levels`` of the total."""
    ordered = np.sort(probability)[::-1]
    held = np.cumsum(ordered, dtype=float)
    return ordered[np.searchsorted(held, np.multiply(levels, held[-1]))]


def _tangent_view(ra: float, dec: float, reach: float) -> SkyView:
    """The azimuthal equidistant projection about a position: true distances from it, in degrees."""
    centre, east = sky.to_vectors(ra, dec), sky.to_vectors(ra + 90, 0.0)
    north = np.cross(centre, east)

    def sky_to_plot(ra: Any, dec: Any) -> tuple[np.ndarray, np.ndarray]:
        x, y, z = (sky.to_vectors(ra, dec) @ axis for axis in (east, north, centre))
        distance, bearing = np.degrees(np.arctan2(np.hypot(x, y), z)), np.arctan2(y, x)
        return distance * np.cos(bearing), distance * np.sin(bearing)

    offsets = np.linspace(-reach, reach, 121)
    x, y = (np.radians(grid)[..., None] for grid in np.meshgrid(offsets, offsets))
    distance = np.hypot(x, y)
    vectors = np.cos(distance) * centre + np.sinc(distance / np.pi) * (x * east + y * north)
    return SkyView(offsets, offsets, vectors, lambda u, v: (u, v), sky_to_plot)


def _draw(
    made: Any,
    view: SkyView,
    place: Localisation,
    probability: np.ndarray,
    thresholds: np.ndarray,
    markers: Sequence[Marker],
) -> list[tuple[str, Any]]:
    """Draw the map's layers, and return their legend entries."""
    earth = draw_earth(made, view, place.earth_ra, place.earth_dec, place.earth_radius)

    ra, dec = sky.to_angles(view.vectors)
    values = healpy.get_interp_val(probability, ra, dec, nest=True, lonlat=True)
    legend = [
        (f"{level:.0%} region", fill(made, view, values, threshold, colour, alpha=0.6))
        for (level, colour), threshold in zip(REGIONS, thresholds, strict=True)
    ]
    legend.append(("Earth", earth))
    layers = [
        ("Best position", [Marker("Best position", place.ra, place.dec)], "plus", "white", 9),
        ("Sun", [Marker("Sun", place.sun_ra, place.sun_dec)], "circle_dot", style.YELLOW, 14),
        ("Catalog", markers, "star", style.VERMILION, 13),
    ]
    return legend + draw_markers(made, view, layers)


def draw_earth(made: Any, view: SkyView, ra: float, dec: float, radius: float) -> Any:
    nearness = view.vectors @ sky.to_vectors(ra, dec)
    return fill(made, view, nearness, np.cos(np.radians(radius)), style.GREY, alpha=0.2)


def draw_markers(
    made: Any, view: SkyView, layers: Sequence[tuple[str, Sequence[Marker], str, str, int]]
) -> list[tuple[str, Any]]:
    """Each layer is a label, points, and their marker, colour and size. Returns legend entries."""
    legend = []
    for label, points, marker, colour, size in layers:
        if not points:
            continue
        data = {key: [getattr(point, key) for point in points] for key in ("label", "ra", "dec")}
        x, y = view.sky_to_plot(np.array(data["ra"]), np.array(data["dec"]))
        source = ColumnDataSource({**data, "x": x, "y": y})
        drawn = made.scatter(
            source=source, marker=marker, size=size, fill_color=colour, line_color=style.INK
        )
        legend.append((label, drawn))
    style.add_hover(made, [drawn for _, drawn in legend], TIPS)
    return legend


def fill(
    made: Any, view: SkyView, values: np.ndarray, threshold: float, colour: str, alpha: float
) -> Any:
    """Fill where ``values`` on the view's grid exceed ``threshold``, holes left open."""
    xs, ys = style.filled_contour(view.u, view.v, values, threshold, view.grid_to_plot)
    return made.multi_polygons([xs], [ys], fill_color=colour, fill_alpha=alpha, line_color=None)
