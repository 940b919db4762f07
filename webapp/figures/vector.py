"""The site's figures as PDF or SVG files, with no browser.

Matplotlib draws what the Bokeh model holds, so a figure is defined once and the two cannot differ.
"""

import io
import threading
from collections.abc import Mapping
from datetime import UTC, datetime
from typing import Any

import matplotlib
from bokeh.models import DatetimeAxis, FixedTicker, LogScale, Range1d
from bokeh.models.annotations.geometry import BoxAnnotation, Span
from bokeh.models.annotations.legends import ColorBar
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from shortlist.search.data.times import met_to_iso, utc_to_met
from shortlist.webapp.figures import style, vector_glyphs
from shortlist.webapp.presentation import formatting

MOCK_TITLE = "Mock data: simulated, not observed"
CONTENT_TYPES = {"pdf": "application/pdf", "svg": "image/svg+xml", "png": "image/png"}

_WIDTH = 6.0  # inches
_LOOK = {
    **{"font.size": 9, "axes.spines.top": False, "axes.spines.right": False},
    **{"pdf.fonttype": 42, "svg.hashsalt": "shortlist", "text.parse_math": False},
    "axes.formatter.useoffset": False,
}
_WITHOUT_DATE = {"pdf": {"CreationDate": None}, "svg": {"Date": None}, "png": {}}
_drawing = threading.Lock()  # Matplotlib's settings and fonts are shared by all threads


def render(plots: Mapping[str, Any], form: str, title: str = "") -> bytes:
    """One plot, or a sheet of several in two columns under their names."""
    columns = min(len(plots), 2)
    heights = [_height(plot) for plot in plots.values()]
    rows = [max(heights[first : first + columns]) for first in range(0, len(plots), columns)]
    with _drawing, matplotlib.rc_context(_LOOK):
        sheet = Figure((_WIDTH * columns, sum(rows) + 0.3 * bool(title)), layout="constrained")
        grid = sheet.add_gridspec(len(rows), columns, height_ratios=rows)
        for place, (name, plot) in enumerate(plots.items()):
            panel = sheet.add_subfigure(grid[divmod(place, columns)])
            axes = panel.add_subplot()
            _draw(axes, plot)
            if len(plots) > 1:
                axes.set_title(name, loc="left", color=style.GREY, fontsize=8)
        if title:
            sheet.suptitle(title)
        file = io.BytesIO()
        sheet.savefig(file, format=form, dpi=120, metadata=_WITHOUT_DATE[form])
    return file.getvalue()


def _height(plot: Any) -> float:
    return max((plot.height or (360 if plot.match_aspect else 480)) / 96, 2.0)


def _draw(axes: Axes, plot: Any) -> None:
    for name in "xy":
        if isinstance(getattr(plot, f"{name}_scale"), LogScale):
            getattr(axes, f"set_{name}scale")("log")
    symbols = {
        renderer.id: vector_glyphs.draw(axes, renderer, 2 + order)
        for order, renderer in enumerate(plot.renderers)
    }
    axes.autoscale_view()
    for name in "xy":
        _frame(axes, plot, name)
    if plot.match_aspect or plot.height is None:
        axes.set_aspect("equal")
    axes.set_axisbelow(True)
    if not plot.xaxis[0].visible:
        axes.set_axis_off()
    for layout in (*plot.center, *plot.right):
        _annotate(axes, layout)
    for legend in plot.legend:
        handles: list[Any] = [
            tuple(symbols[each.id](item.index or 0) for each in item.renderers)
            for item in legend.items
        ]
        labels = [item.label.value for item in legend.items]
        if labels and axes.figure is not None:
            axes.figure.legend(
                handles, labels, loc="outside lower center", ncols=3, frameon=False, fontsize=8
            )


def _frame(axes: Axes, plot: Any, name: str) -> None:
    """Give the axis ``name`` ("x" or "y") the model's label, ticks, grid and range."""
    model, axis = getattr(plot, f"{name}axis")[0], getattr(axes, f"{name}axis")
    axis.set_label_text(model.axis_label or "")
    if isinstance(model.ticker, FixedTicker):
        ticks, words = model.ticker.ticks, model.major_label_overrides
        axis.set_ticks(ticks, [words.get(tick) or _tick(tick) for tick in ticks])
        axis.set_minor_formatter(NullFormatter())
    elif isinstance(model, DatetimeAxis):
        axis.set_major_locator(MaxNLocator(3))
        axis.set_major_formatter(FuncFormatter(lambda value, _: _time(value)))
    elif axis.get_scale() == "log":
        low, high = (getattr(getattr(plot, f"{name}_range"), end) for end in ("start", "end"))
        if high / low < 10:
            axis.set_major_locator(MaxNLocator(5))
        axis.set_major_formatter(FuncFormatter(lambda value, _: _tick(value)))
        axis.set_minor_formatter(NullFormatter())
    if getattr(plot, f"{name}grid")[0].visible:
        axis.grid(color=style.FAINT)
    span = getattr(plot, f"{name}_range")
    if isinstance(span, Range1d):
        getattr(axes, f"set_{name}lim")(span.start, span.end)
    elif span.start == 0:
        getattr(axes, f"set_{name}lim")(0, None)


def _tick(value: float) -> str:
    return formatting.significant(value, 6)


def _time(milliseconds: float) -> str:
    met = utc_to_met(datetime.fromtimestamp(milliseconds / 1000, UTC))
    return met_to_iso(met, 0).replace("T", "\n")


def _annotate(axes: Axes, layout: Any) -> None:
    if isinstance(layout, BoxAnnotation):
        limits = axes.get_xlim()
        left, right = (
            given if isinstance(given, int | float) else limit
            for given, limit in zip((layout.left, layout.right), limits, strict=True)
        )
        axes.axvspan(left, right, facecolor=layout.fill_color, alpha=layout.fill_alpha, zorder=1)
        axes.set_xlim(limits)
    elif isinstance(layout, Span):
        rule: Any = axes.axhline if layout.dimension == "width" else axes.axvline
        rule(layout.location, color=layout.line_color, linewidth=0.75, linestyle=":")
    elif isinstance(layout, ColorBar) and axes.figure is not None:
        axes.figure.colorbar(axes.images[0], ax=axes, label=layout.title, shrink=0.8)
