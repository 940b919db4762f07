"""The look that all figures share, and their way to the browser."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import contourpy
import numpy as np
from bokeh.core.json_encoder import serialize_json
from bokeh.document import Document
from bokeh.models import (
    DatetimeTickFormatter,
    FixedTicker,
    HoverTool,
    NumeralTickFormatter,
    OpenURL,
    Range1d,
    TapTool,
)
from bokeh.models.annotations.legends import ColorBar, Legend, LegendItem
from bokeh.plotting import figure

# Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
# Series also differ in marker or dash, so that colour is never the only sign.
BLUE = "#0072B2"
SKY = "#56B4E9"
GREEN = "#009E73"
ORANGE = "#E69F00"
VERMILION = "#D55E00"
PURPLE = "#CC79A7"
YELLOW = "#F0E442"
INK = "#1b2430"
GREY = "#6b7480"
FAINT = "#e6e9ed"

FONT = "system-ui, sans-serif"

LOGARITHMIC: dict[str, Any] = {"x_axis_type": "log", "y_axis_type": "log"}

Plots = dict[str, Any]  # a slot's name in the page -> the plot that fills it


def plot(x_label: str, y_label: str, *, height: int | None = 300, **options: Any) -> Any:
    """An empty plot as wide as its slot; with no ``height``, as high as the style sheet says.

    Dragging uses the first of its tools. The wheel is left to scroll the page.
    """
    tools = options.pop("tools", "box_zoom,pan,reset,save")
    made = figure(
        sizing_mode="stretch_width" if height else "stretch_both",
        height=height,
        tools=tools,
        active_drag=tools.partition(",")[0] or None,
        toolbar_location="above" if tools else None,
        outline_line_color=None,
        **options,
    )
    made.toolbar.update(logo=None, autohide=True)
    made.grid.grid_line_color = FAINT
    for axis, label in ((made.xaxis[0], x_label), (made.yaxis[0], y_label)):
        axis.update(
            axis_label=label,
            axis_label_text_font=FONT,
            axis_label_text_font_style="normal",
            axis_label_text_font_size="12px",
            major_label_text_font=FONT,
            axis_line_color=GREY,
            major_tick_line_color=GREY,
            minor_tick_line_color=None,
            major_tick_in=0,
        )
    return made


def frame_log_axis(made: Any, name: str, values: Any, margin: float = 1.3) -> None:
    """Fit the logarithmic axis ``name`` ("x" or "y") to the positive ones of ``values``."""
    values = np.asarray(values, dtype=float)
    values = values[values > 0] if (values > 0).any() else np.ones(1)
    low, high = values.min() / margin, values.max() * margin
    setattr(made, f"{name}_range", Range1d(start=low, end=high))
    axis, decades = getattr(made, f"{name}axis")[0], np.log10(high / low)
    axis.update(minor_tick_line_color=GREY, minor_tick_out=3)
    axis.formatter.min_exponent = 5  # 0.01 and 1000, not powers of ten
    if 0.7 < decades < 2.3 and low > 1e-4:
        # Over so short a range Bokeh's own ticks are evenly spaced numbers, which crowd at one end.
        powers = 10.0 ** np.arange(np.floor(np.log10(low)) - 1, np.log10(high) + 1)
        major = np.outer(powers, (1, 2, 5) if decades < 1.5 else (1, 3)).ravel()
        minor = np.outer(powers, range(1, 10)).ravel()
        axis.ticker = FixedTicker(ticks=major.tolist(), minor_ticks=minor.tolist())
        axis.formatter = NumeralTickFormatter(format="0,0.[0000]")
    elif decades <= 0.7:
        axis.ticker.update(desired_num_ticks=4, num_minor_ticks=0)


def time_axis(made: Any, milliseconds: np.ndarray) -> None:
    """Frame the Unix times on the x axis, and give the date where the ticks show only hours."""
    first, last = milliseconds.min(), milliseconds.max()
    margin = max(0.03 * (last - first), 30_000)
    made.x_range = Range1d(start=first - margin, end=last + margin)
    day = "%Y-%m-%d"
    ticks: dict[str, Any] = dict.fromkeys(("seconds", "minsec"), "%H:%M:%S")
    ticks |= dict.fromkeys(("minutes", "hourmin", "hours"), "%H:%M")
    dates: dict[str, Any] = dict.fromkeys(ticks, day) | dict.fromkeys(
        ("days", "months", "years"), ""
    )
    context = DatetimeTickFormatter(**dates, boundary_scaling=False)
    made.xaxis.formatter = DatetimeTickFormatter(
        **ticks, days=day, months="%Y-%m", boundary_scaling=False, context=context
    )
    made.xaxis.ticker.desired_num_ticks = 3


def add_legend(made: Any, items: Sequence[Any], columns: int = 3) -> None:
    """A legend under the plot, where it hides no data, from (label, renderers) pairs."""

    def entry(label: str, drawn: Any) -> LegendItem:
        return LegendItem(label=label, renderers=drawn if isinstance(drawn, list) else [drawn])

    legend = Legend(
        items=[item if isinstance(item, LegendItem) else entry(*item) for item in items],
        orientation="horizontal",
        ncols=columns,
        location="center",
        border_line_color=None,
        label_text_font=FONT,
        label_text_font_size="12px",
        padding=0,  # type: ignore[arg-type]  # Bokeh's stub has this type wrong
        margin=4,
        spacing=8,
    )
    made.add_layout(legend, "below")


def colour_bar(colours: Any, title: str) -> ColorBar:
    return ColorBar(
        color_mapper=colours,
        title=title,
        width=10,
        padding=4,
        title_text_font=FONT,
        title_text_font_style="normal",
        major_label_text_font=FONT,
    )


def add_hover(made: Any, renderers: Sequence[Any], tips: Sequence[tuple[str, str]]) -> None:
    """Tooltips in Bokeh's list form, which shows a value as text and never as markup."""
    made.add_tools(
        HoverTool(renderers=list(renderers), tooltips=list(tips), limit=3, visible=False)
    )


def add_links(made: Any, renderer: Any) -> None:
    """A click on a point opens the address in its ``url`` column."""
    follow = OpenURL(url="@url", same_tab=True)
    # By default a click would only unmark a point that is marked.
    made.add_tools(TapTool(renderers=[renderer], callback=follow, mode="replace", visible=False))


def steps(edges: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The outline of a histogram with (n + 1,) edges and (n,) values; NaN leaves a gap."""
    return np.repeat(edges, 2)[1:-1], np.repeat(np.asarray(values, dtype=np.float32), 2)


def filled_contour(
    u: np.ndarray,
    v: np.ndarray,
    values: np.ndarray,
    threshold: float,
    project: Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]] = lambda u, v: (
        u,
        v,
    ),
) -> tuple[list[list[np.ndarray]], list[list[np.ndarray]]]:
    """x and y of the shapes in which ``values`` (v, u) exceed ``threshold``, ring by ring.

    A shape's first ring is its outline, and the rest are its holes.
    """
    generator = contourpy.contour_generator(u, v, values, fill_type="OuterOffset")
    polygons: Any = generator.filled(threshold, np.inf)
    shapes = [
        [project(*ring.T) for ring in np.split(points, offsets[1:-1])]
        for points, offsets in zip(*polygons, strict=True)
    ]
    xs, ys = ([[ring[axis] for ring in shape] for shape in shapes] for axis in (0, 1))
    return xs, ys


def to_json(plots: Mapping[str, Any], note: str) -> str:
    """One document for all ``plots``, so that they can share data, ranges and selections."""
    document = Document()
    with document.models.freeze():
        for made in plots.values():
            document.add_root(made)
    slots = {name: made.id for name, made in plots.items()}
    return serialize_json({"doc": document.to_json(deferred=False), "slots": slots, "note": note})
