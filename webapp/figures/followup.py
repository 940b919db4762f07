"""The figures of a follow-up: its window in time, and its rank among windows of noise."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from bokeh.models import ColumnDataSource, FixedTicker, LinearColorMapper, Range1d
from bokeh.models.annotations.geometry import BoxAnnotation, Span
from bokeh.palettes import Blues256

from shortlist.search.followup.records import FluxCurve, OffSource, SignificanceGrid
from shortlist.webapp.figures import style
from shortlist.webapp.presentation import formatting

TIME_LABEL = "Time from the event (s)"
FLUX_UNIT = 1e-7  # erg/cm2/s
_SNR_RANGE = (2.0, 7.0)

Rows = Sequence[Mapping[str, Any]]


def significance_map(grid: SignificanceGrid, before: float, after: float, candidates: Rows) -> Any:
    """The SNR by time and duration, with each candidate ringed."""
    rows = len(grid.durations)
    made = style.plot(
        TIME_LABEL,
        "Duration (s)",
        height=340,
        x_range=Range1d(start=-before, end=after),
        y_range=Range1d(start=-0.5, end=rows - 0.5),
    )
    colours = LinearColorMapper(
        palette=["#ffffff", *Blues256[::-1]],
        low=_SNR_RANGE[0],
        high=_SNR_RANGE[1],
        nan_color="#c9ced6",
    )
    image = made.image(
        [grid.snr.astype(np.float32)],
        x=-before,
        y=-0.5,
        dw=before + after,
        dh=rows,
        color_mapper=colours,
    )
    style.add_hover(made, [image], [("time", "$x{0.00} s"), ("SNR", "@image{0.0}")])
    made.add_layout(style.colour_bar(colours, "SNR"), "right")

    def place(durations: Any) -> np.ndarray:
        return np.interp(np.log(durations), np.log(grid.durations), np.arange(rows))

    ticks = [
        d
        for d in (0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 8)
        if grid.durations[0] <= d <= grid.durations[-1]
    ]
    places = np.round(place(ticks), 3).tolist()
    made.yaxis.ticker = FixedTicker(ticks=places)
    made.yaxis.major_label_overrides = {at: f"{d:g}" for at, d in zip(places, ticks, strict=True)}
    made.grid.visible = False
    times, durations = ([row[key] for row in candidates] for key in ("time_offset", "duration"))
    made.scatter(
        times, place(durations), size=20, fill_color=None, line_color=style.VERMILION, line_width=2
    )
    _mark_event(made)
    return made


def flux_curve(curve: FluxCurve, spectrum: int, met: float, best: Mapping[str, Any] | None) -> Any:
    """One spectrum's light curve, over the band in which noise lies two times in three."""
    edges = curve.start - met + curve.width * np.arange(curve.flux.shape[1] + 1)
    flux, error = curve.flux[spectrum] / FLUX_UNIT, curve.error[spectrum] / FLUX_UNIT
    made = style.plot(
        TIME_LABEL, "Flux (10⁻⁷ erg/cm²/s)", x_range=Range1d(start=edges[0], end=edges[-1])
    )
    times, heights = style.steps(edges, np.nan_to_num(error))
    band = made.varea(times, -heights, heights, color=style.GREY, alpha=0.25)
    line = made.line(*style.steps(edges, flux), color=style.BLUE, line_width=1.5)
    if best:
        left = best["time_offset"] - best["duration"] / 2
        box = BoxAnnotation(left=left, right=left + best["duration"], level="underlay")
        box.update(fill_color=style.ORANGE, fill_alpha=0.25, line_color=None)
        made.add_layout(box)
    _mark_event(made)
    style.add_legend(
        made, [(f"Bins of {formatting.span(curve.width, 4)}", line), ("Noise, ±1σ", band)]
    )
    return made


def rank_among_noise(noise: OffSource, best: Mapping[str, Any]) -> Any:
    """The share of the windows that reach each ``log_bayes``, and the best candidate on it."""
    made = style.plot(
        "ln B of a window's best peak", "Share of windows as loud", height=340, y_axis_type="log"
    )
    legend, values = [], noise.log_bayes[np.isfinite(noise.log_bayes)]
    for label, chosen, colour, dash in (
        ("Off-source", ~noise.is_slid, style.GREEN, "dashed"),
        ("Slides", noise.is_slid, style.ORANGE, "solid"),
    ):
        if chosen.any():
            rising = np.sort(noise.log_bayes[chosen])
            shares, kept = 1 - np.arange(len(rising)) / len(rising), np.isfinite(rising)
            drawn = made.step(
                rising[kept],
                shares[kept],
                mode="before",
                color=colour,
                line_dash=dash,
                line_width=2,
            )
            legend.append((f"{label} ({len(rising):,})", drawn))
    # A bright burst lies so far out that the noise would shrink to a line.
    farthest = values.max(initial=0) + 5
    is_far = best["log_bayes"] > farthest
    source = ColumnDataSource({"x": [min(best["log_bayes"], farthest)], "y": [best["p_value"]]})
    mark = made.scatter(
        source=source,
        marker="triangle" if is_far else "circle",
        angle=-np.pi / 2,
        color=style.BLUE,
        size=13,
    )
    label = (
        f"Best, far off at {formatting.significant(best['log_bayes'])}"
        if is_far
        else "Best candidate"
    )
    style.frame_log_axis(made, "y", [1, 1 / (len(noise.log_bayes) + 1)])
    style.add_legend(made, [*legend, (label, mark)], columns=2)
    return made


def _mark_event(made: Any) -> None:
    made.add_layout(Span(location=0, dimension="height", line_color=style.INK, line_dash="dotted"))
