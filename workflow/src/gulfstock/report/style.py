"""The one figure style, and the marks that figures share.

Colours are Okabe and Ito's, which readers with any common colour blindness can tell apart.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from cycler import cycler
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.ticker import PercentFormatter
from numpy.typing import ArrayLike

BLUE, ORANGE, GREEN, RED = "#0072B2", "#E69F00", "#009E73", "#D55E00"
PURPLE, SKY, YELLOW, GREY, INK = "#CC79A7", "#56B4E9", "#F0E442", "#7F7F7F", "#222222"
COLOURS = (BLUE, ORANGE, GREEN, RED, PURPLE, SKY, GREY, YELLOW)
DASHES = ("-", "--", ":", "-.")
ZONES = {"critical": RED, "cautious": YELLOW, "healthy": GREEN}
SEQUENTIAL, DIVERGING = "viridis", "RdBu"

STYLE: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 8.5,
    "text.parse_math": False,  # a group named "$x$" is a name
    "text.color": INK,
    "text.hinting": "no_hinting",  # as in the PDF, and quicker
    "axes.prop_cycle": cycler(linestyle=DASHES) * cycler(color=COLOURS),
    "axes.edgecolor": "#555555",
    "axes.linewidth": 0.7,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 9,
    "axes.titlelocation": "left",
    "axes.titley": 1.0,
    "axes.axisbelow": True,
    "axes.xmargin": 0.03,
    "figure.labelsize": 8.5,
    "xtick.labelsize": 8,
    "ytick.labelsize": 8,
    "xtick.major.size": 3,
    "ytick.major.size": 3,
    "lines.linewidth": 1.5,
    "lines.markersize": 3.5,
    "legend.frameon": False,
    "legend.fontsize": 8,
    "image.cmap": SEQUENTIAL,
}


def band(ax: Axes, x: ArrayLike, middle: ArrayLike, lower: ArrayLike, upper: ArrayLike, **line: Any) -> None:
    """An estimate as a line inside its interval. `line` goes to `Axes.plot` (`label`, `color`...)."""
    x, middle, lower, upper = map(np.asarray, (x, middle, lower, upper))
    (drawn,) = ax.plot(x, middle, **line)
    ax.fill_between(x, lower, upper, color=drawn.get_color(), alpha=0.2, linewidth=0)


def points(
    ax: Axes,
    x: ArrayLike,
    y: ArrayLike,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    *,
    horizontal: bool = False,
    **marker: Any,
) -> None:
    """Observations as points, with a bar from `lower` to `upper`; `horizontal` lays the values along x."""
    x, y = np.asarray(x), np.asarray(y)
    marker = {"color": INK, "marker": "o", "linestyle": "none", "zorder": 3, **marker}
    ax.plot(*((y, x) if horizontal else (x, y)), **marker)
    if lower is not None and upper is not None:
        bars = ax.hlines if horizontal else ax.vlines
        bars(x, np.asarray(lower), np.asarray(upper), color=marker["color"], linewidth=0.8, zorder=3)


def stack(ax: Axes, x: ArrayLike, layers: Mapping[str, ArrayLike]) -> None:
    """Parts of a total, stacked, by label. A missing value takes no height."""
    heights = np.nan_to_num(np.array([np.asarray(layer, float) for layer in layers.values()]))
    areas = ax.stackplot(np.asarray(x), heights, labels=list(layers), colors=COLOURS, linewidth=0)
    for index, area in enumerate(areas[len(COLOURS) :]):
        area.set(hatch=("///", "...")[index // len(COLOURS) % 2], edgecolor="white")
    ax.margins(x=0)


def level(ax: Axes, value: float, label: str | None = None, **line: Any) -> None:
    """A horizontal reference line."""
    line = {"color": INK, "linewidth": 0.9, "linestyle": "--", **line}
    ax.axhline(float(value), label=label, **line)


def zones(ax: Axes, limit: float, upper: float, labels: Sequence[str | None] = (None,) * 3) -> None:
    """Shade the critical, cautious and healthy zones. Call it last: it fixes the vertical axis."""
    top = max(ax.get_ylim()[1], 1.1 * float(upper))
    edges = (0, float(limit), float(upper), top)
    for colour, low, high, label in zip(ZONES.values(), edges[:-1], edges[1:], labels, strict=True):
        ax.axhspan(low, high, facecolor=to_rgba(colour, 0.16), linewidth=0, zorder=0, label=label)
    for edge in edges[1:3]:  # the zones can be told apart in grey too
        ax.axhline(edge, color=GREY, linewidth=0.5, linestyle="-", zorder=0.5)
    ax.set_ylim(0, top)


def bubbles(
    ax: Axes, x: ArrayLike, y: ArrayLike, values: ArrayLike, labels: Sequence[str | None] = (None, None)
) -> None:
    """Values on a grid (x by y) as circles of proportional area; `labels` name the positive and negative."""
    across, up = np.meshgrid(np.asarray(x), np.asarray(y), indexing="ij")
    values = np.nan_to_num(np.asarray(values, float))
    area = 110 * np.abs(values) / (np.abs(values).max() or 1)
    for shown, face, edge, label in (
        (values > 0, to_rgba(BLUE, 0.6), BLUE, labels[0]),
        (values < 0, "none", RED, labels[1]),
    ):
        if shown.any():
            ax.scatter(
                across[shown],
                up[shown],
                area[shown],
                fc=face,
                ec=edge,
                lw=0.7,
                label=label,
                clip_on=False,
                in_layout=False,
            )


def shades(count: int) -> np.ndarray:
    """Colours for an ordered set of lines, from dark to light."""
    return colormaps[SEQUENTIAL](np.linspace(0, 0.9, count))


def in_percent(ax: Axes) -> None:
    """Label the vertical axis, which holds shares, in per cent."""
    ax.yaxis.set_major_formatter(PercentFormatter(1))
