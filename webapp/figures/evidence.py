"""What an analyst checks beside the light curve: detectors, orbit and kind of source."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from bokeh.models import ColumnDataSource, FixedTicker, Range1d

from shortlist.webapp.figures import style
from shortlist.webapp.presentation import orbit
from shortlist.webapp.presentation.detector_counts import DetectorCounts

SOURCE_KINDS = {
    "p_short": "Short burst",
    "p_long": "Long burst",
    "p_galactic": "Galactic",
    "p_solar": "Solar flare",
    "p_terrestrial": "Terrestrial",
    "p_other": "Other",
}


def counts_by_detector(detectors: Sequence[DetectorCounts]) -> Any:
    """Each detector's excess in the box, and as a bar what the fitted source would give it."""
    made = style.plot("Detector", "Counts above the background", height=340)
    x, excess = np.arange(len(detectors)), np.array([each.excess for each in detectors])
    error, legend = np.array([each.error for each in detectors]), []
    if detectors[0].predicted is not None:
        predicted = [each.predicted for each in detectors]
        bars = made.quad(
            x - 0.4, x + 0.4, predicted, 0, color=style.ORANGE, alpha=0.5, line_color=None
        )
        legend.append(("Predicted", bars))
    made.line([-0.6, len(x) - 0.4], [0, 0], color=style.GREY)
    made.segment(x, excess - error, x, excess + error, color=style.BLUE)
    source = ColumnDataSource({"x": x, "y": excess, "sigma": [d.residual for d in detectors]})
    points = made.scatter(source=source, color=style.BLUE, size=7)
    style.add_hover(made, [points], [("excess", "@y{0.0}"), ("residual", "@sigma{0.0}σ")])
    made.x_range = Range1d(start=-0.6, end=len(x) - 0.4)
    made.xaxis.ticker = FixedTicker(ticks=x.tolist())
    made.xaxis.major_label_overrides = {
        place: each.name + ("" if each.angle is None else f"\n{each.angle:.0f}")
        for place, each in enumerate(detectors)
    }
    if detectors[0].angle is not None:
        made.xaxis.axis_label = "Detector, and its angle to the source (degrees)"
    made.xgrid.visible = False
    style.add_legend(made, [("Observed", points), *legend])
    return made


def earth_map(place: orbit.OrbitPlace) -> Any:
    """Fermi over the tropics, with the SAA and the zones where particles rain down."""
    made = style.plot(
        "East longitude (degrees)",
        "Latitude (degrees)",
        height=260,
        x_range=Range1d(start=-180, end=180),
        y_range=Range1d(start=-45, end=45),
    )
    made.xaxis.ticker = FixedTicker(ticks=list(range(-180, 181, 60)))
    made.grid.visible = False
    tables = orbit.earth_tables()
    xs, ys = style.filled_contour(
        orbit.LONGITUDES, orbit.LATITUDES, tables["mcilwain_l"], orbit.HIGH_L
    )
    high = made.multi_polygons(
        [xs], [ys], fill_color=style.PURPLE, fill_alpha=0.35, line_color=None
    )
    x, y = ([[[side]]] for side in tables["saa"])
    saa = made.multi_polygons(x, y, fill_color=style.ORANGE, fill_alpha=0.35, line_color=None)
    made.line(*tables["coastlines"], color=style.GREY)
    fermi = made.scatter(
        [place.longitude], [place.latitude], marker="star", size=16, color=style.BLUE
    )
    style.add_legend(made, [("Fermi", fermi), ("SAA", saa), (f"L over {orbit.HIGH_L}", high)])
    return made


def class_probabilities(row: Mapping[str, Any]) -> Any:
    """The six kinds of source and noise, which sum to 1."""
    shares = {label: row[name] for name, label in SOURCE_KINDS.items()}
    shares["Noise"] = 1 - row["p_astro"]
    made = style.plot("Probability", "", height=260, x_range=Range1d(start=0, end=1), tools="")
    y, values = -np.arange(len(shares)), np.array(list(shares.values()))
    made.quad(0, values[:-1], y[:-1] + 0.35, y[:-1] - 0.35, color=style.BLUE, line_color=None)
    made.quad(0, values[-1:], y[-1:] + 0.35, y[-1:] - 0.35, color=style.GREY, line_color=None)
    made.yaxis.ticker = FixedTicker(ticks=y.tolist())
    made.yaxis.major_label_overrides = dict(zip(y.tolist(), shares, strict=True))
    made.ygrid.visible = False
    return made
