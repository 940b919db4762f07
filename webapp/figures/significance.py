"""Figures of a run's ranking: how its candidates stand against the background."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from bokeh.models import ColumnDataSource, Range1d
from scipy.special import gammaincinv, pdtrik

from shortlist.webapp.figures import style
from shortlist.webapp.presentation import formatting, links

STATISTICS = {"score": "Score", "snr": "SNR"}
BACKGROUNDS = {
    "slide": ("Slides", style.ORANGE, "solid"),
    "simulation": ("Simulation", style.GREEN, "dashed"),
}


def snr_distributions(histograms: Mapping[str, Any]) -> Any:
    """The search's counts against SNR squared, with each background scaled to its live time."""
    search = histograms["search"]
    made = style.plot("SNR²", "Candidates in each bin", y_axis_type="log")
    legend, shown = [], [0.5, 2.0]
    for kind, (label, colour, dash) in BACKGROUNDS.items():
        if kind in histograms and histograms[kind].livetime:
            counts = np.array(histograms[kind].counts, dtype=float)
            scaled = np.where(counts > 0, counts, np.nan) * search.livetime
            scaled /= histograms[kind].livetime
            outline = style.steps(np.array(histograms[kind].edges), scaled)
            label += "" if counts.any() else ": none"
            legend.append((label, made.line(*outline, color=colour, line_dash=dash, line_width=2)))
            shown += scaled.tolist()

    edges, counts = np.array(search.edges), np.array(search.counts, dtype=float)
    centres, counts = ((edges[1:] + edges[:-1]) / 2)[counts > 0], counts[counts > 0]
    low, high = gammaincinv(counts, 0.16), gammaincinv(counts + 1, 0.84)  # Garwood's interval
    made.segment(centres, low, centres, high, color=style.BLUE)
    legend.insert(0, ("Search", made.scatter(centres, counts, color=style.BLUE, size=7)))
    shown += [*low, *high]
    made.x_range = Range1d(start=edges[0] - 1, end=edges[-1] + 1)
    style.frame_log_axis(made, "y", shown)
    style.add_legend(made, legend)
    return made


def cumulative_counts(histograms: Mapping[str, Any]) -> Any:
    """The number of candidates from each SNR up, and what each background gives in that time."""
    search = histograms["search"]
    made = style.plot("SNR", "Candidates at or above it", y_axis_type="log")
    snr, legend, shown = np.sqrt(search.edges[:-1]), [], [0.5, 2.0]
    for kind, (label, colour, dash) in (
        {"search": ("Search", style.BLUE, "solid")} | BACKGROUNDS
    ).items():
        if kind in histograms and histograms[kind].livetime:
            above = np.cumsum(histograms[kind].counts[::-1])[::-1]
            scaled = (
                np.where(above > 0, above, np.nan) * search.livetime / histograms[kind].livetime
            )
            line = made.line(snr, scaled, color=colour, line_dash=dash, line_width=2)
            legend.append((label, [line, made.scatter(snr, scaled, color=colour, size=3)]))
            shown += scaled.tolist()
    style.frame_log_axis(made, "y", shown)
    style.add_legend(made, legend)
    return made


def observed_against_expected(counts: Any) -> Any:
    """Cumulative candidates against false-alarm rate, with the range that noise allows."""
    far, observed, expected = (
        np.array(values, dtype=float)
        for values in (counts.far_per_year, counts.observed, counts.expected)
    )
    floor = min(expected.min(), 0.5) / 2
    made = style.plot(
        "False-alarm rate (per year)", "Candidates at or below it", **style.LOGARITHMIC
    )
    low, high = (np.maximum(np.ceil(pdtrik(level, expected)), floor) for level in (0.05, 0.95))
    band = made.varea(far, low, high, color=style.GREY, alpha=0.2)
    noise = made.line(far, expected, color=style.INK, line_dash="dashed")
    seen = np.where(observed > 0, observed, np.nan)
    found = [
        made.step(far, seen, mode="after", color=style.BLUE, line_width=2),
        made.scatter(far, seen, color=style.BLUE, size=4),
    ]
    style.frame_log_axis(made, "x", far, 1.1)
    style.frame_log_axis(made, "y", [1.3 * floor, observed.max(), high.max(), 2])
    style.add_legend(made, [("Observed", found), ("Noise alone", noise), ("Its 90% range", band)])
    return made


def p_astro_by_rank(rows: Sequence[Mapping[str, Any]], column: str) -> Any:
    """``rows`` are candidates in falling order of ``column``, one of the p_astro."""
    data = {
        "rank": np.arange(1, len(rows) + 1),
        "p_astro": np.array([row[column] for row in rows], dtype=float),
        "name": [row["name"] for row in rows],
        "url": [links.page_of(row) for row in rows],
    }
    made = style.plot(
        "Rank",
        "p_astro",
        x_axis_type="log",
        y_range=Range1d(start=-0.04, end=1.04),
    )
    style.frame_log_axis(made, "x", [1, 10, len(rows)])
    if column == "p_astro":
        low, high = (
            np.array([row[f"p_astro_{end}"] for row in rows], dtype=float)
            for end in ("low", "high")
        )
        made.segment(data["rank"], low, data["rank"], high, color=style.SKY)
    drawn = made.scatter("rank", "p_astro", source=ColumnDataSource(data), color=style.BLUE, size=7)
    style.add_hover(made, [drawn], [("name", "@name"), ("p_astro", "@p_astro{0.000}")])
    style.add_links(made, drawn)
    return made


def place_in_background(rates: Any, ranking: str, statistic: float, far: float) -> Any:
    """The background's cumulative rate against the ranked statistic, and one candidate on it."""
    x, y = np.array(rates.statistic, dtype=float), np.array(rates.far_per_year, dtype=float)
    made = style.plot(
        STATISTICS[ranking], "Ranked as high (per year)", height=430, y_axis_type="log"
    )
    style.frame_log_axis(made, "y", [*y, far])
    background = [
        made.line(x, y, color=style.ORANGE, line_width=2),
        made.scatter(x, y, color=style.ORANGE, size=4),
    ]
    # A bright burst lies so far out that the background would shrink to a line.
    farthest = x.max() + max(np.ptp(x), 1.0)
    label = "This candidate"
    if statistic > farthest:
        label += f", far off at {formatting.significant(statistic)}"
    mark = made.scatter(
        [min(statistic, farthest)],
        [far],
        marker="triangle" if statistic > farthest else "circle",
        angle=-np.pi / 2,
        color=style.BLUE,
        size=13,
    )
    style.add_legend(made, [("Background", background), (label, mark)], columns=1)
    return made
