"""Light curves around a trigger: summed, by energy band and by detector."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from bokeh.models import ColumnDataSource, FixedTicker, NumeralTickFormatter, Range1d
from bokeh.models.annotations.geometry import BoxAnnotation

from shortlist.search.data.detectors import N_NAI, NAMES
from shortlist.search.records import LightCurve
from shortlist.webapp.figures import style
from shortlist.webapp.presentation import formatting, lightcurves
from shortlist.webapp.presentation.curve_choice import CurveChoice
from shortlist.webapp.presentation.subjects import Subject

TIPS = [
    ("time", "@time{0.000} s"),
    ("counts", "@counts{0}"),
    ("expected", "@expected{0.0}"),
    ("rate", "@rate{0} counts/s"),
]


@dataclass(frozen=True)
class Trace:
    """One row of a figure: (bins,) observed and expected counts."""

    label: str
    counts: np.ndarray
    expected: np.ndarray


def light_curves(subject: Subject, choice: CurveChoice) -> style.Plots:
    """The chosen sum, its minutes of context, its bands, and every live detector."""
    curve, detectors = choice.curve, choice.detectors
    edges = lightcurves.edges(curve) - subject.zero
    view = Range1d(start=edges[0], end=edges[-1])

    def trace(label: str, chosen: Sequence[int], bands: slice) -> Trace:
        return Trace(label, *lightcurves.summed(curve, chosen, bands))

    kinds = ([d for d in detectors if d < N_NAI], [d for d in detectors if d >= N_NAI])
    bands = [
        trace(lightcurves.band_label(curve, kind, band), kind, band)
        for kind in kinds
        if kind
        for band in (slice(first, first + 1) for first in range(curve.counts.shape[2]))
    ]
    each = [trace(NAMES[d], [d], choice.bands) for d in lightcurves.live_detectors(curve)]
    height = 90 + max(48 * len(bands), 34 * len(each), 260)
    plots = {
        "sum": _summed(subject, curve, choice, view),
        "bands": _rows(curve, edges, view, [b for b in bands if b.expected.any()], height),
        "detectors": _rows(curve, edges, view, each, height),
    }
    if context := subject.details.context:
        first, last = lightcurves.edges(context)[[0, -1]] - subject.zero
        plots["context"] = _summed(subject, context, choice, Range1d(start=first, end=last))
    for made in plots.values():
        made.xaxis.axis_label = f"Time from {formatting.utc(subject.zero, 3)[11:]} UTC (s)"
        if subject.has_box:
            start = subject.row["met"] - subject.row["duration"] / 2 - subject.zero
            box = BoxAnnotation(left=start, right=start + subject.row["duration"], level="underlay")
            box.update(fill_color=style.ORANGE, fill_alpha=0.25, line_color=None)
            made.add_layout(box)
    return plots


def _summed(subject: Subject, curve: LightCurve, choice: CurveChoice, view: Range1d) -> Any:
    made = style.plot("", "Rate (counts/s)", height=340, x_range=view)
    made.yaxis.formatter = NumeralTickFormatter(format="0,0")
    edges, trace = lightcurves.edges(curve) - subject.zero, Trace("", *choice.summed(curve))
    rate, background = (lightcurves.rates(curve, c) for c in (trace.counts, trace.expected))
    legend: list[tuple[str, Any]] = []
    shown = [rate]
    for sigmas, alpha in ((3, 0.12), (1, 0.25)):
        low, high = (
            lightcurves.rates(curve, c) for c in lightcurves.noise_range(trace.expected, sigmas)
        )
        live = np.isfinite(low)
        band = made.quad(
            edges[:-1][live], edges[1:][live], high[live], low[live],
            color=style.GREY, alpha=alpha, line_color=None,
        )  # fmt: skip
        legend.insert(0, (f"±{sigmas}σ", band))
        shown += [low, high]
    level = made.line(
        _centres(edges), background, color=style.VERMILION, line_dash="dashed", line_width=1.5
    )
    data = made.line(*style.steps(edges, rate), color=style.BLUE, line_width=1.5)
    _hover_bins(made, curve, edges, [trace], [rate])
    values = np.concatenate(shown)
    values = values[np.isfinite(values)] if np.isfinite(values).any() else np.zeros(1)
    marks = _marks(made, subject, edges, float(values.min()), float(values.max()))
    style.add_legend(made, [("Observed", data), ("Background", level), *legend, *marks], columns=2)
    return made


def _marks(
    made: Any, subject: Subject, edges: np.ndarray, low: float, high: float
) -> list[tuple[str, Any]]:
    """T90 as a bar over the curve, and GBM's triggers as lines. Returns legend entries."""
    timing, legend, top = subject.details.timing, [], high + 0.05 * (high - low)
    if timing.t90 is not None and timing.t90_start is not None:
        ends = timing.t90_start - subject.zero + np.array([0, timing.t90])
        legend.append(("T90", made.line(ends, [top, top], color=style.GREEN, line_width=5)))
    times = np.array([each["met"] for each in subject.onboard]) - subject.zero
    if len(times := times[(times >= edges[0]) & (times <= edges[-1])]):
        lines = made.segment(
            times, low, times, top, color=style.INK, line_dash="dotted", line_width=1.5
        )
        legend.append(("GBM trigger", lines))
    return legend


def _rows(
    curve: LightCurve, edges: np.ndarray, view: Range1d, traces: list[Trace], height: int
) -> Any:
    """Traces one above the other, on a common scale about each one's mean background."""
    rates = [lightcurves.rates(curve, trace.counts) for trace in traces]
    levels = [lightcurves.rates(curve, trace.expected) for trace in traces]
    means = [np.nanmean(level) if np.isfinite(level).any() else 0.0 for level in levels]
    swings = [np.nan_to_num(np.abs(rate - mean)) for rate, mean in zip(rates, means, strict=True)]
    spacing = float(f"{max(1.15 * np.max(swings, initial=0), 1):.2g}")
    shifts = [-row - mean / spacing for row, mean in enumerate(means)]
    heights = [rate / spacing + shift for rate, shift in zip(rates, shifts, strict=True)]

    made = style.plot(
        "",
        f"Rows are {spacing:,.0f} counts/s apart",
        height=height,
        x_range=view,
        y_range=Range1d(start=0.3 - len(traces), end=1),
    )
    outlines = [style.steps(edges, values) for values in heights]
    made.multi_line([x for x, _ in outlines], [y for _, y in outlines], color=style.BLUE)
    made.multi_line(
        [_centres(edges)] * len(traces),
        [(b / spacing + shift).astype(np.float32) for b, shift in zip(levels, shifts, strict=True)],
        color=style.VERMILION,
        line_dash="dashed",
    )
    made.yaxis.ticker = FixedTicker(ticks=[-row for row in range(len(traces))])
    made.yaxis.major_label_overrides = {
        -row: trace.label.replace(" ", "\n", 1) for row, trace in enumerate(traces)
    }
    made.ygrid.visible = False
    if traces:
        _hover_bins(made, curve, edges, traces, heights)
    return made


def _hover_bins(
    made: Any,
    curve: LightCurve,
    edges: np.ndarray,
    traces: list[Trace],
    heights: list[np.ndarray],
) -> None:
    columns = {
        "time": [_centres(edges)] * len(traces),
        "height": heights,
        "counts": [trace.counts for trace in traces],
        "expected": [trace.expected for trace in traces],
        "rate": [lightcurves.rates(curve, trace.counts) for trace in traces],
    }
    source = ColumnDataSource({k: np.concatenate(v).astype(np.float32) for k, v in columns.items()})
    style.add_hover(made, [made.scatter("time", "height", source=source, size=7, alpha=0)], TIPS)


def _centres(edges: np.ndarray) -> np.ndarray:
    return ((edges[1:] + edges[:-1]) / 2).astype(np.float32)
