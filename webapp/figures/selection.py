"""Linked figures of a selection: the sky, Epeak against duration, and a timeline."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from bokeh.models import ColumnDataSource
from bokeh.models.annotations.legends import LegendItem
from bokeh.transform import factor_cmap, factor_mark

from shortlist.webapp.figures import sky, style
from shortlist.webapp.presentation import links

COLUMNS = ["run", "name", "mock", "met", "time_utc", "snr", "duration", "epeak", "ra", "dec"]
COLUMNS += ["p_astro", "class"]

LOOKS = {
    "short": ("circle", style.BLUE),
    "long": ("square", style.ORANGE),
    "terrestrial": ("triangle", style.GREEN),
    "solar": ("star", style.VERMILION),
    "galactic": ("diamond", style.PURPLE),
    "unclear": ("inverted_triangle", style.GREY),
    "no class": ("hex", style.GREY),
    "vetoed": ("plus", style.INK),
}
TIPS = [("name", "@name"), ("run", "@run"), ("SNR", "@snr{0.0}"), ("class", "@group")]
TOOLS = "box_select,box_zoom,reset,save"


def selection(rows: Sequence[Mapping[str, Any]], frame: sky.Frame) -> style.Plots:
    """The three figures share their data, so that points picked in one stand out in all."""
    source = _source(rows, frame)
    shared: dict[str, Any] = {"height": 270, "tools": TOOLS}
    plots = {
        "sky": sky.all_sky(frame, **shared),
        "hardness": style.plot("Duration (s)", "Epeak (keV)", **style.LOGARITHMIC, **shared),
        "timeline": style.plot(
            "Time (UTC)", "SNR", x_axis_type="datetime", y_axis_type="log", **shared
        ),
    }
    # The usual range of each quantity stays in view, so that a few points keep their context.
    style.frame_log_axis(plots["hardness"], "x", [*source.data["duration"], 0.01, 2], 1.5)
    style.frame_log_axis(plots["hardness"], "y", [*source.data["epeak"], 30, 2000])
    style.frame_log_axis(plots["timeline"], "y", [*source.data["snr"], 10], 1.15)
    sky.draw_galactic_plane(plots["sky"], frame)
    style.time_axis(plots["timeline"], np.asarray(source.data["time"]))
    axes = {"sky": ("x", "y"), "hardness": ("duration", "epeak"), "timeline": ("time", "snr")}
    groups = [group for group in LOOKS if group in source.data["group"]]
    # Vetoed triggers have neither a position nor an Epeak.
    plots = {name: plots[name] for name in plots if np.isfinite(source.data[axes[name][1]]).any()}
    points = {}
    for name, made in plots.items():
        points[name] = drawn = made.scatter(
            *axes[name],
            source=source,
            size="size",
            marker=factor_mark("group", [LOOKS[group][0] for group in groups], groups),
            color=factor_cmap("group", [LOOKS[group][1] for group in groups], groups),
            alpha="opacity",
            nonselection_alpha=0.08,
        )
        style.add_hover(made, [drawn], TIPS)
        style.add_links(made, drawn)
    # One legend serves all three. Each entry takes its look from the group's boldest point.
    boldest = {group: index for index, group in enumerate(source.data["group"])}
    first = next(iter(plots))
    entries = [LegendItem(label=g, renderers=[points[first]], index=boldest[g]) for g in groups]
    style.add_legend(plots[first], entries, columns=4)
    return plots


def sky_by_class(rows: Sequence[Mapping[str, Any]], frame: sky.Frame) -> Any:
    """The best positions of events, each with its ``class``."""
    made, legend = sky.all_sky(frame, height=340), []
    sky.draw_galactic_plane(made, frame)
    for name, (marker, colour) in LOOKS.items():
        if chosen := [row for row in rows if row["class"] == name]:
            data = {key: [row[key] for row in chosen] for key in ("name", "snr", "ra", "dec")}
            x, y = sky.project(data["ra"], data["dec"], frame)
            source = ColumnDataSource(
                data | {"x": x, "y": y, "url": list(map(links.page_of, chosen))}
            )
            size = 4 if len(rows) > 500 else 8
            drawn = made.scatter(source=source, marker=marker, color=colour, size=size, alpha=0.8)
            style.add_hover(made, [drawn], [("name", "@name"), ("SNR", "@snr{0.0}")])
            style.add_links(made, drawn)
            legend.append((f"{name} ({len(chosen):,})", drawn))
    style.add_legend(made, legend)
    return made


def _source(rows: Sequence[Mapping[str, Any]], frame: sky.Frame) -> ColumnDataSource:
    rows = sorted(rows, key=lambda row: row["snr"])  # the loudest are drawn on top

    def numbers(name: str) -> np.ndarray:
        return np.array([row[name] for row in rows], dtype=np.float32)

    x, y = sky.project(numbers("ra"), numbers("dec"), frame)
    belief = np.nan_to_num(numbers("p_astro"), nan=0.5)
    return ColumnDataSource(
        {
            "x": x,
            "y": y,
            "time": np.array([1000 * row["time_utc"].timestamp() for row in rows]),
            **{name: numbers(name) for name in ("snr", "duration", "epeak")},
            "size": (4 if len(rows) > 500 else 6) + 5 * belief,
            "opacity": 0.35 + 0.55 * belief,
            "name": [row["name"] for row in rows],
            "run": [row["run"] + (" (mock)" if row["mock"] else "") for row in rows],
            "group": ["vetoed" if r.get("vetoed_by") else r["class"] or "no class" for r in rows],
            "url": [links.page_of(row) for row in rows],
        }
    )
