"""Small figures as plain SVG, for reviewing: they take milliseconds, and Bokeh's a second."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import healpy
import numpy as np
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from shortlist.search.data.detectors import NAMES
from shortlist.search.localize.healpix import rasterize
from shortlist.search.records import LightCurve, Localisation
from shortlist.webapp.figures import sky, skymap, style
from shortlist.webapp.presentation import formatting, lightcurves
from shortlist.webapp.presentation.detector_counts import DetectorCounts

WIDTH, HEIGHT = 440, 220


@dataclass
class Sketch:
    """A picture whose shapes are given in the units of the data."""

    x: tuple[float, float]
    y: tuple[float, float]
    margins: tuple[int, int] = (46, 22)  # pixels on the left and below
    shapes: list[str] = field(default_factory=list)

    def at(self, x: object, y: object) -> tuple[np.ndarray, np.ndarray]:
        (left, below), (x0, x1), (y0, y1) = self.margins, self.x, self.y
        across = (np.asarray(x, float) - x0) / (x1 - x0)
        up = (np.asarray(y, float) - y0) / (y1 - y0 or 1)
        return left + across * (WIDTH - left - 6), 4 + (1 - up) * (HEIGHT - below - 4)

    def outline(self, x: object, y: object) -> str:
        """Path data through the points; NaN lifts the pen."""
        pieces, is_drawing = [], False
        for u, v in zip(
            *(np.round(each, 1).tolist() for each in np.broadcast_arrays(*self.at(x, y))),
            strict=True,
        ):
            if u == u and v == v:
                pieces.append(f"{'L' if is_drawing else 'M'}{u} {v}")
            is_drawing = u == u and v == v
        return "".join(pieces)

    def line(self, x: object, y: object, colour: str, width: float = 1.2) -> None:
        path = self.outline(x, y)
        self.shapes.append(
            f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"/>'
        )

    def area(self, rings: Sequence[tuple[object, object]], colour: str, alpha: float) -> None:
        path = "".join(self.outline(x, y) for x, y in rings)
        self.shapes.append(
            f'<path d="{path}" fill="{colour}" opacity="{alpha}" fill-rule="evenodd"/>'
        )

    def box(self, x: Sequence[float], y: Sequence[float], colour: str, alpha: float) -> None:
        self.area([(np.repeat(x, 2), [*y, *reversed(y)])], colour, alpha)

    def dot(self, x: float, y: float, colour: str, radius: float = 3.5) -> None:
        u, v = self.at(x, y)
        self.shapes.append(f'<circle cx="{u:.1f}" cy="{v:.1f}" r="{radius}" fill="{colour}"/>')

    def label(
        self, text: str, x: float | None = None, y: float | None = None, row: int = 0
    ) -> None:
        """Under the picture at ``x``, or to its left at ``y``."""
        u, v = self.at(self.x[0] if x is None else x, self.y[0] if y is None else y)
        u, v, anchor = (u - 4, v + 4, "end") if x is None else (u, v + 15 + 12 * row, "middle")
        self.shapes.append(
            f'<text x="{u:.0f}" y="{v:.0f}" text-anchor="{anchor}">{escape(text)}</text>'
        )

    def svg(self) -> SafeString:
        return mark_safe(
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" role="img" '
            f'font-family="sans-serif" font-size="11" fill="{style.GREY}">'
            f"{''.join(self.shapes)}</svg>"
        )


def light_curve(
    curve: LightCurve, counts: np.ndarray, expected: np.ndarray, met: float, duration: float
) -> SafeString:
    """The rate, over the ranges of noise at 1 and 3 sigma, with the box shaded."""
    edges, rate = lightcurves.edges(curve) - met, lightcurves.rates(curve, counts)
    bands = [
        [lightcurves.rates(curve, end) for end in lightcurves.noise_range(expected, sigmas)]
        for sigmas in (3, 1)
    ]
    shown = np.concatenate([rate, *bands[0]])
    low, high = (np.nanmin(shown), np.nanmax(shown)) if np.isfinite(shown).any() else (0, 1)
    made = Sketch((edges[0], edges[-1]), (low, high))
    _shade_box(made, duration)
    for (bottom, top), alpha in zip(bands, (0.12, 0.25), strict=True):
        # A gap in the data closes the band.
        (x, upper), (_, lower) = (
            style.steps(edges, np.nan_to_num(v, nan=low)) for v in (top, bottom)
        )
        made.area([(np.append(x, x[::-1]), np.append(upper, lower[::-1]))], style.GREY, alpha)
    made.line(*style.steps(edges, rate), style.BLUE, 1.5)
    for tick in _ticks(low, high, 4):
        made.label(f"{tick:,.0f}", y=tick)
    _time_ticks(made)
    return made.svg()


def detector_rows(curve: LightCurve, met: float, duration: float) -> SafeString:
    """Each live detector's excess, one above the other on one scale of sigmas."""
    edges, live = lightcurves.edges(curve) - met, lightcurves.live_detectors(curve)
    counts, expected = (values[:, live].sum(axis=2) for values in (curve.counts, curve.background))
    sigmas = (counts - expected) / np.sqrt(np.maximum(expected, 1))
    spacing = max(5.0, sigmas.max(initial=0) / 1.5)
    made = Sketch((edges[0], edges[-1]), (0.4 - len(live), 1.2))
    _shade_box(made, duration)
    for row, detector in enumerate(live):
        made.line(*style.steps(edges, sigmas[:, row] / spacing - row), style.BLUE, 1)
        made.label(NAMES[detector], y=-row)
    _time_ticks(made)
    return made.svg()


def counts_by_detector(detectors: Sequence[DetectorCounts]) -> SafeString:
    """Points for the excess that each detector saw, and bars for what the fit predicts."""
    ends = [0.0, *(d.predicted or 0 for d in detectors)]
    ends += [d.excess + sign * d.error for d in detectors for sign in (-1, 1)]
    made = Sketch((-0.6, len(detectors) - 0.4), (min(ends), max(ends)), (46, 32))
    made.line(made.x, 0, style.GREY, 0.6)
    for place, each in enumerate(detectors):
        made.box((place - 0.4, place + 0.4), (0, each.predicted or 0), style.ORANGE, 0.5)
        made.line(place, each.excess + np.array([-1, 1]) * each.error, style.BLUE)
        made.dot(place, each.excess, style.BLUE)
        made.label(each.name, x=place)
        made.label("" if each.angle is None else f"{each.angle:.0f}", x=place, row=1)
    for tick in _ticks(*made.y, 4):
        made.label(formatting.typeset(f"{tick:,.0f}"), y=tick)
    return made.svg()


def sky_map(place: Localisation) -> SafeString:
    """The 50% and 90% regions, the Earth, the Sun and the Galactic plane."""
    made, view = (
        Sketch((-2.03, 2.03), (-1.02, 1.02), (6, 4)),
        skymap.whole_sky_view("equatorial", 3),
    )
    probability = rasterize(place.skymap, 32)
    ra, dec = sky.to_angles(view.vectors)
    density = healpy.get_interp_val(probability, ra, dec, nest=True, lonlat=True)
    levels = skymap.credible_thresholds(probability, [level for level, _ in skymap.REGIONS])
    nearness = view.vectors @ sky.to_vectors(place.earth_ra, place.earth_dec)
    layers = [(nearness, np.cos(np.radians(place.earth_radius)), style.GREY, 0.25)]
    layers += [
        (density, at, colour, 0.7) for at, (_, colour) in zip(levels, skymap.REGIONS, strict=True)
    ]
    for values, threshold, colour, alpha in layers:
        xs, ys = style.filled_contour(view.u, view.v, values, threshold, view.grid_to_plot)
        rings = [ring for shape in zip(xs, ys, strict=True) for ring in zip(*shape, strict=True)]
        made.area(rings, colour, alpha)
    turn = np.linspace(0, 2 * np.pi, 91)
    made.line(2 * np.cos(turn), np.sin(turn), style.GREY)
    x, y = (each[::4].copy() for each in view.sky_to_plot(*sky.galactic_plane()))
    x[1:][np.abs(np.diff(x)) > 0.5] = np.nan
    made.line(x, y, style.GREY, 0.6)
    for position, colour, radius in (
        ((place.sun_ra, place.sun_dec), style.ORANGE, 6),
        ((place.ra, place.dec), style.INK, 2.5),
    ):
        x, y = view.sky_to_plot(*position)
        made.dot(float(x), float(y), colour, radius)
    return made.svg()


def _shade_box(made: Sketch, duration: float) -> None:
    half = max(duration, (made.x[1] - made.x[0]) / 300) / 2
    made.box((-half, half), made.y, style.ORANGE, 0.25)


def _time_ticks(made: Sketch) -> None:
    for tick in _ticks(*made.x, 6):
        made.label(formatting.typeset(f"{round(tick, 6):g}") + " s", x=tick)


def _ticks(low: float, high: float, most: int) -> list[float]:
    """Round numbers between ``low`` and ``high``."""
    if not high > low:
        return []
    power = 10 ** np.floor(np.log10((high - low) / most))
    step = next(power * m for m in (1, 2, 5, 10) if power * m * most >= high - low)
    return (step * np.arange(np.ceil(low / step), high / step) + 0.0).tolist()
