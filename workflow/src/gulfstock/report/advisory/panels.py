"""The standard four panels, drawn alike for every stock."""

import io
from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes

from gulfstock.report import canvas, style
from gulfstock.report.catalogue import Catalogue
from gulfstock.report.shortcuts import kept_text

HEIGHT = 4.8  # inches
DPI = 200
#: How far an interval may stretch its panel, as a multiple of the largest estimate.
LONGEST_INTERVAL = 2.0
_LINES = ((style.BLUE, "-"), (style.GREY, "-"), (style.BLUE, ":"), (style.GREY, ":"))
_LEVELS = ({"color": style.RED}, {"color": style.GREEN, "linestyle": "-."})


@kept_text()
def picture(
    panels: Sequence[Mapping[str, Any]], tac: Mapping[int, float], words: Catalogue, stamps: Sequence[str]
) -> bytes:
    """As PNG. The first panel is of the catch, and gets the ``tac``."""
    with matplotlib.rc_context(style.STYLE):
        figure, axes = canvas.new_figure(len(panels), 2, HEIGHT, sharex=True)
        for ax, letter, panel in zip(axes, "ABCD", panels, strict=True):
            _panel(ax, panel, tac if ax is axes[0] else {}, words)
            ax.set_title(f"({letter}) {panel['title']}")
        canvas.label_axes(figure, {"x": words.fill("labels", "year")})
        canvas.finish(figure, words.numbers, stamps)
        figure.savefig(png := io.BytesIO(), format="png", dpi=DPI)
    return png.getvalue()


def _panel(ax: Axes, panel: Mapping[str, Any], tac: Mapping[int, float], words: Catalogue) -> None:
    tops = [0.0]
    for line, (colour, dash) in zip(panel["lines"], _LINES, strict=False):
        year, value, lower, upper = (
            np.array(line[key], float) for key in ("year", "value", "lower", "upper")
        )
        look: dict[str, Any] = {"label": line["label"] or None, "color": colour, "linestyle": dash, "lw": 1.2}
        if line["points"]:
            ends = (lower, upper) if upper.ndim else (None, None)
            style.points(ax, year, value, *ends, label=look["label"], markersize=2.5)
        elif upper.ndim:
            style.band(ax, year, value, lower, upper, **look)
        else:
            ax.plot(year, value, **look)
        largest, widest = (np.nan_to_num(one).max(initial=0) for one in (value, upper))
        tops += [largest, min(widest, LONGEST_INTERVAL * largest)]
    for (label, level), look in zip(panel["levels"].items(), _LEVELS, strict=False):
        if np.isfinite(level):
            style.level(ax, level, label, **look)
            tops.append(level)
    if tac:
        years, allowed = np.array(list(tac)), np.array(list(tac.values())) / panel["per"]
        ax.hlines(allowed, years - 0.5, years + 0.5, style.INK, lw=2, label=words.fill("labels", "tac"))
        tops += allowed.tolist()
    rows = -(-len(ax.get_legend_handles_labels()[1]) // 2)
    ax.set_ylim(0, (1.05 + 0.13 * rows) * (max(tops) or 1))  # room for the legend
    if rows:
        ax.legend(loc="upper left", ncols=2, fontsize=7, borderaxespad=0.1, columnspacing=1, handlelength=1.8)
