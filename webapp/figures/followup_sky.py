"""A follow-up on the sky: the outside map with the Earth and our candidates, and the limits."""

from collections.abc import Sequence
from typing import Any

import healpy
import numpy as np
from bokeh.models import LinearColorMapper
from bokeh.palettes import Viridis256

from shortlist.search.followup.records import LIMIT_ORDER, Followup, FollowupCandidate, OutsideEvent
from shortlist.search.localize.healpix import centres, credible_area, rasterize
from shortlist.search.records import SkyMap
from shortlist.webapp.figures import sky, skymap, style
from shortlist.webapp.figures.followup import FLUX_UNIT

_SMALLEST_DRAWN = 150.0  # deg2; a smaller 90% region gets a marker, since it may be hard to see
_IMAGE = (300, 600)


def outside_map(
    details: Followup, significant: Sequence[FollowupCandidate], frame: sky.Frame
) -> Any:
    """``significant`` candidates get their 90% region; the others only a marker."""
    made, view, state = (
        sky.all_sky(frame, height=None),
        skymap.whole_sky_view(frame),
        details.result.sky,
    )
    legend = []
    if state:
        earth = skymap.draw_earth(made, view, state.earth_ra, state.earth_dec, state.earth_radius)
        legend.append(("Earth", earth))
    if details.event.skymap and not _is_point(details.event):
        values, thresholds = _on_view(
            details.event.skymap, view, [level for level, _ in skymap.REGIONS]
        )
        for (level, colour), threshold in zip(skymap.REGIONS, thresholds, strict=True):
            legend.append(
                (
                    f"Event, {level:.0%}",
                    skymap.fill(made, view, values, threshold, colour, alpha=0.6),
                )
            )
    regions = [
        skymap.fill(made, view, values, threshold, style.ORANGE, alpha=0.45)
        for candidate in significant
        if candidate.localisation
        for values, (threshold,) in [_on_view(candidate.localisation.skymap, view, [0.9])]
    ]
    legend += [("Transient, 90%", regions)] if regions else []
    peaks = [
        skymap.Marker(f"Candidate {number}", place.ra, place.dec)
        for number, candidate in enumerate(details.result.candidates, 1)
        if (place := candidate.localisation)
    ]
    sun = [skymap.Marker("Sun", state.sun_ra, state.sun_dec)] if state else []
    legend += skymap.draw_markers(
        made,
        view,
        [
            ("Sun", sun, "circle_dot", style.YELLOW, 14),
            ("Candidates", peaks, "plus", style.ORANGE, 11),
            ("Event", _event_marker(details.event), "star", style.BLUE, 14),
        ],
    )
    legend.append(("Galactic plane", sky.draw_galactic_plane(made, frame)))
    style.add_legend(made, legend)
    return made


def limits_map(limits: np.ndarray, event: OutsideEvent, frame: sky.Frame) -> Any:
    """One NESTED map of ``limits``, with the outline of the event's 90% region."""
    made, view = sky.all_sky(frame, height=None), skymap.whole_sky_view(frame)
    y, x = (
        np.linspace(-half, half, 2 * n + 1)[1::2] for half, n in zip((1, 2), _IMAGE, strict=True)
    )
    offset, latitude = sky.from_mollweide(x[None, :], y[:, None])
    vectors = sky.from_frame(sky.CENTRE[frame] + offset, latitude, frame)
    values = limits[healpy.vec2pix(1 << LIMIT_ORDER, *np.moveaxis(vectors, -1, 0), nest=True)]
    values = np.where(np.abs(offset) <= 180, values / FLUX_UNIT, np.nan).astype(np.float32)
    low, high = np.nanpercentile(values, [0, 98]).tolist()
    colours = LinearColorMapper(palette=Viridis256, low=low, high=high, nan_color="#00000000")
    image = made.image([values], x=-2, y=-1, dw=4, dh=2, color_mapper=colours, level="image")
    style.add_hover(made, [image], [("limit", "@image{0.00}×10⁻⁷ erg/cm²/s")])
    made.add_layout(style.colour_bar(colours, "10⁻⁷ erg/cm²/s"), "right")
    if event.skymap and not _is_point(event):
        density, (threshold,) = _on_view(event.skymap, view, [0.9])
        outline = skymap.fill(made, view, density, threshold, style.VERMILION, alpha=0)
        outline.glyph.update(line_color=style.VERMILION, line_width=1.5)
    skymap.draw_markers(made, view, [("Event", _event_marker(event), "star", style.VERMILION, 14)])
    return made


def _is_point(event: OutsideEvent) -> bool:
    return event.ra is not None and (event.radius or 0) < 1


def _event_marker(event: OutsideEvent) -> list[skymap.Marker]:
    if event.ra is not None and event.dec is not None:
        return [skymap.Marker("Event", event.ra, event.dec)]
    if event.skymap is None or credible_area(event.skymap, 0.9) > _SMALLEST_DRAWN:
        return []
    ra, dec = sky.to_angles(centres(event.skymap.uniq[[event.skymap.density.argmax()]])[0])
    return [skymap.Marker("Peak of the event's map", float(ra), float(dec))]


def _on_view(
    region: SkyMap, view: skymap.SkyView, levels: Sequence[float]
) -> tuple[np.ndarray, np.ndarray]:
    """The map's values on the view's grid, and those that bound its credible regions."""
    probability = rasterize(region, 64)
    values = healpy.get_interp_val(
        probability, *sky.to_angles(view.vectors), nest=True, lonlat=True
    )
    return values, skymap.credible_thresholds(probability, levels)
