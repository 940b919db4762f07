"""Bokeh's glyphs, drawn by Matplotlib. Only those that the site's figures use are known."""

from collections.abc import Callable
from typing import Any

import numpy as np
from bokeh.core.property.vectorization import Field, Value
from bokeh.models import LogColorMapper
from matplotlib import colors
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path

POINT = 0.75  # of a CSS pixel
_MARKERS = {
    **{"circle": "o", "circle_dot": "o", "square": "s", "triangle": "^", "diamond": "D"},
    **{"inverted_triangle": "v", "star": "*", "hex": "h", "plus": "P", "cross": "+"},
}


class Glyph:
    """A renderer's properties, each as one value or as one for every row of its data."""

    def __init__(self, renderer: Any) -> None:
        self.model, self.data = renderer.glyph, renderer.data_source.data

    def __getitem__(self, name: str) -> Any:
        spec = self.model.lookup(name).get_value(self.model)
        if not isinstance(spec, Field):
            return spec.value if isinstance(spec, Value) else spec
        values = self.data[spec.field]
        mapper: Any = spec.transform
        if not hasattr(mapper, "factors"):
            return values
        looks = dict(
            zip(mapper.factors, getattr(mapper, "markers", None) or mapper.palette, strict=True)
        )
        return [looks[value] for value in values]

    def arrays(self, *names: str) -> list[np.ndarray]:
        return list(np.broadcast_arrays(*(np.asarray(self[name], float) for name in names)))

    def colours(self, part: str, rows: int = 1) -> np.ndarray:
        """RGBA (rows, 4) of its "line" or its "fill"."""
        colour = self[f"{part}_color"]
        if colour is None or not rows:
            return np.zeros((rows, 4))
        rgba = np.broadcast_to(colors.to_rgba_array(colour), (rows, 4)).copy()
        rgba[:, 3] = self[f"{part}_alpha"]
        return rgba

    @property
    def stroke(self) -> dict[str, Any]:
        dash = self["line_dash"]
        return {
            "color": tuple(self.colours("line")[0]),
            "linewidth": POINT * self["line_width"],
            "linestyle": dash
            if isinstance(dash, str)
            else (0, tuple(np.divide(dash, 2)))
            if len(dash)
            else "-",
        }


def draw(axes: Axes, renderer: Any, order: int) -> Callable[[int], Any]:
    """Draw one renderer. Returns a function that gives the legend's symbol for one of its rows."""
    return _DRAWERS[type(renderer.glyph).__name__](axes, Glyph(renderer), order)


def _line(axes: Axes, glyph: Glyph, order: int) -> Callable[[int], Any]:
    mode = {"after": "steps-post", "before": "steps-pre", "center": "steps-mid"}
    style = mode.get(getattr(glyph.model, "mode", ""), "default")
    axes.plot(
        *glyph.arrays("x", "y"),
        drawstyle=style,
        zorder=order,
        solid_capstyle="butt",
        **glyph.stroke,
    )
    return lambda row: Line2D([], [], **glyph.stroke)


def _lines(axes: Axes, glyph: Glyph, order: int, lines: Any) -> Callable[[int], Any]:
    axes.add_collection(LineCollection(lines, zorder=order, **glyph.stroke))
    return lambda row: Line2D([], [], **glyph.stroke)


def _multi_line(axes: Axes, glyph: Glyph, order: int) -> Callable[[int], Any]:
    pairs = zip(glyph["xs"], glyph["ys"], strict=True)
    return _lines(axes, glyph, order, [np.column_stack(pair) for pair in pairs])


def _segment(axes: Axes, glyph: Glyph, order: int) -> Callable[[int], Any]:
    ends = np.column_stack(glyph.arrays("x0", "y0", "x1", "y1"))
    return _lines(axes, glyph, order, ends.reshape(-1, 2, 2))


def _scatter(axes: Axes, glyph: Glyph, order: int) -> Callable[[int], Any]:
    x, y, size = glyph.arrays("x", "y", "size")
    fill, line = (glyph.colours(part, len(x)) for part in ("fill", "line"))
    markers = np.array([_MARKERS[name] for name in np.broadcast_to(glyph["marker"], len(x))])
    if glyph["angle"]:
        markers[markers == "^"] = ">"  # the one glyph that is turned points off the figure
    for marker in np.unique(markers) if fill[:, 3].any() or line[:, 3].any() else ():
        own = markers == marker
        edge = {} if marker == "+" else {"edgecolors": line[own]}
        area = (POINT * size[own] * (1.3 if marker == "*" else 1)) ** 2
        axes.scatter(
            x[own], y[own], area, fill[own], marker=marker, zorder=order, linewidths=POINT, **edge
        )
    if not len(x):
        return lambda row: Line2D([], [], linestyle="none")
    return lambda row: Line2D(
        [], [], linestyle="none", marker=markers[row], markersize=min(POINT * size[row], 9),
        markerfacecolor=fill[row], markeredgecolor=line[row],
    )  # fmt: skip


def _quad(axes: Axes, glyph: Glyph, order: int) -> Callable[[int], Any]:
    left, right, low, high = glyph.arrays("left", "right", "bottom", "top")
    corners = np.column_stack([left, low, right, low, right, high, left, high]).reshape(-1, 4, 2)
    fill = tuple(glyph.colours("fill")[0])
    # One path, so that no viewer draws seams between bins.
    path = Path.make_compound_path_from_polys(corners)
    if len(corners):
        axes.add_collection(PolyCollection(list(corners), facecolors="none", linewidths=0))
        axes.add_artist(PathPatch(path, facecolor=fill, linewidth=0, zorder=order))
    return lambda row: Patch(facecolor=fill)


def _area(axes: Axes, glyph: Glyph, order: int) -> Callable[[int], Any]:
    x, low, high = glyph.arrays("x", "y1", "y2")
    fill = tuple(glyph.colours("fill")[0])
    axes.fill_between(x, low, high, facecolor=fill, linewidth=0, zorder=order)
    return lambda row: Patch(facecolor=fill)


def _polygons(axes: Axes, glyph: Glyph, order: int) -> Callable[[int], Any]:
    rings = [
        Path(np.column_stack([np.append(x, x[0]), np.append(y, y[0])]), closed=True)
        for shape in zip(glyph["xs"][0], glyph["ys"][0], strict=True)
        for x, y in zip(*shape, strict=True)
    ]
    look: dict[str, Any] = {
        "facecolor": tuple(glyph.colours("fill")[0]),
        "edgecolor": tuple(glyph.colours("line")[0]),
    }
    if rings:
        axes.add_artist(PathPatch(Path.make_compound_path(*rings), zorder=order, **look))
    return lambda row: Patch(**look)


def _text(axes: Axes, glyph: Glyph, order: int) -> Callable[[int], Any]:
    for x, y, text in zip(glyph["x"], glyph["y"], glyph["text"], strict=True):
        axes.text(x, y, text, color=glyph["text_color"], fontsize=7, ha="center", va="center")
    return lambda row: Patch(visible=False)


def _image(axes: Axes, glyph: Glyph, order: int) -> Callable[[int], Any]:
    mapper = glyph.model.color_mapper
    x, y, width, height = (float(np.ravel(glyph[name])[0]) for name in ("x", "y", "dw", "dh"))
    blank = (0, 0, 0, 0) if not str(mapper.nan_color).startswith("#") else mapper.nan_color
    scale = colors.LogNorm if isinstance(mapper, LogColorMapper) else colors.Normalize
    axes.imshow(
        glyph["image"][0],
        cmap=colors.ListedColormap(mapper.palette).with_extremes(bad=blank),
        norm=scale(mapper.low, mapper.high),
        extent=(x, x + width, y, y + height),
        origin="lower",
        aspect="auto",
        interpolation="none",
    )
    return lambda row: Patch(visible=False)


_DRAWERS: dict[str, Callable[[Axes, Glyph, int], Callable[[int], Any]]] = {
    "Line": _line,
    "Step": _line,
    "MultiLine": _multi_line,
    "Segment": _segment,
    "Scatter": _scatter,
    "Quad": _quad,
    "VArea": _area,
    "MultiPolygons": _polygons,
    "Text": _text,
    "Image": _image,
}
