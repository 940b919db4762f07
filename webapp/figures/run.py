"""Figures of a run's vetoes and efficiency, and of its SNR against another catalog's."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from bokeh.models import ColumnDataSource, Range1d
from bokeh.models.annotations.geometry import BoxAnnotation

from shortlist.webapp.figures import style
from shortlist.webapp.presentation import links


def veto_histogram(
    edges: np.ndarray, counts: Mapping[str, np.ndarray], threshold: float, vetoes_below: bool
) -> Any:
    """The search's and the slides' share of triggers in each bin; the vetoed side is shaded."""
    made = style.plot("Statistic (σ)", "Share of triggers", height=200, tools="")
    made.x_range = Range1d(start=edges[0] - 0.5, end=edges[-1] + 0.5)
    made.y_range.start = 0
    side: dict[str, Any] = {"right" if vetoes_below else "left": threshold}
    made.add_layout(BoxAnnotation(fill_color=style.VERMILION, fill_alpha=0.1, **side))
    legend = []
    if "search" in counts:
        share = counts["search"] / counts["search"].sum()
        bars = made.quad(edges[:-1], edges[1:], share, 0, color=style.BLUE, line_color=None)
        legend.append((f"Search ({counts['search'].sum():,})", bars))
    if "slide" in counts:
        outline = style.steps(edges, counts["slide"] / counts["slide"].sum())
        line = made.line(*outline, color=style.ORANGE, line_width=2)
        legend.append((f"Slides ({counts['slide'].sum():,})", line))
    style.add_legend(made, legend)
    return made


def efficiency_curve(curve: Any, label: str) -> Any:
    """The share of injections recovered in each bin, beside the onboard model's."""
    centres, share, low, high, onboard = (
        np.array(getattr(curve, name), dtype=float)
        for name in ("centres", "efficiency", "low", "high", "onboard_efficiency")
    )
    made = style.plot(
        label, "Share recovered", x_axis_type="log", y_range=Range1d(start=-0.04, end=1.04)
    )
    style.frame_log_axis(made, "x", centres[~np.isnan(share)])
    source = ColumnDataSource(
        {"x": centres, "y": share, "injected": curve.injected, "recovered": curve.recovered}
    )
    made.segment(centres, low, centres, high, color=style.BLUE)
    points = made.scatter(source=source, color=style.BLUE, size=7)
    ours = [made.line(centres, share, color=style.BLUE), points]
    theirs = [
        made.line(centres, onboard, color=style.ORANGE, line_dash="dashed"),
        made.scatter(
            centres, onboard, color=style.ORANGE, marker="square", size=9, fill_color=None
        ),
    ]
    style.add_hover(made, [points], [("recovered", "@recovered of @injected")])
    style.add_legend(made, [("Shortlist", ours), ("Onboard model", theirs)])
    return made


def snr_comparison(
    rows: Sequence[Mapping[str, Any]], injected: Sequence[Mapping[str, Any]] = ()
) -> Any | None:
    """Our SNR against the onboard one or the catalog's; None if nothing has either.

    ``injected`` bursts are set against the model of the onboard trigger.
    """
    any_catalog = any(row["event_snr"] for row in rows)
    made = style.plot(
        f"Onboard {'or catalog ' * any_catalog}significance (σ)",
        "Shortlist SNR",
        height=340,
        x_axis_type="log",
        y_axis_type="log",
    )
    legend, shown = [], []
    if injected:
        theirs, ours = ([row[key] for row in injected] for key in ("onboard_sigma", "snr"))
        legend.append(
            ("Injections, by a model", made.scatter(theirs, ours, color=style.GREY, alpha=0.5))
        )
        shown += theirs + ours
    for column, label, marker, colour in (
        ("onboard_snr", "Onboard", "circle", style.BLUE),
        ("event_snr", "Catalog", "square", style.ORANGE),
    ):
        chosen = [row for row in rows if (row[column] or 0) > 0]
        if not chosen:
            continue
        data = {key: [row[key] for row in chosen] for key in ("candidate", "event", "snr")}
        data["other"] = [row[column] for row in chosen]
        data["url"] = [links.page_of({"run": r["run"], "name": r["candidate"]}) for r in chosen]
        drawn = made.scatter(
            "other", "snr", source=ColumnDataSource(data), marker=marker, color=colour, size=9
        )
        tips = [("candidate", "@candidate"), ("event", "@event"), ("SNR", "@snr{0.0}")]
        style.add_hover(made, [drawn], [*tips, (label.lower(), "@other{0.0}")])
        style.add_links(made, drawn)
        legend.append((label, drawn))
        shown += data["other"] + data["snr"]
    if not legend:
        return None
    ends = (min(shown) / 1.5, max(shown) * 1.5)
    for axis in "xy":
        style.frame_log_axis(made, axis, ends, 1)
    legend.append(("Equal", made.line(ends, ends, color=style.GREY, line_dash="dashed")))
    style.add_legend(made, legend, columns=2)
    return made
