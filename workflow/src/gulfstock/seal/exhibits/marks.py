"""Small helpers that a herd's figures share."""

from typing import Any, NamedTuple

import numpy as np
import xarray as xr
from matplotlib.axes import Axes

from gulfstock.report import style
from gulfstock.report.page import Page

Z_95 = 1.96


class Unit(NamedTuple):
    """Seals, thousands or millions: whichever keeps an axis short."""

    size: float
    name: str


def unit(page: Page, largest: Any) -> Unit:
    """The unit for numbers of seals up to `largest`."""
    for size, name in ((1e6, "in_millions"), (1e3, "in_thousands")):
        if largest >= 2 * size:
            return Unit(size, page.label(name))
    return Unit(1, page.label("in_seals"))


def in_words(page: Page, seals: float) -> str:
    """A number of seals for a sentence, such as 4.68 million or 118,000."""
    return page.label("millions", count=seals / 1e6) if seals >= 1e6 else page.number(seals, ".3s")


def in_seals(page: Page, seals: float) -> str:
    """The same with its unit."""
    return (
        page.label("million_seals", count=seals / 1e6) if seals >= 1e6 else page.label("seals", count=seals)
    )


def band(ax: Axes, summary: xr.DataArray, per: float = 1, **line: Any) -> None:
    """Draw a summary (`statistic` and one other dimension) as a line in its interval."""
    estimate, lower, upper = summary.transpose("statistic", ...).values / per
    (along,) = set(summary.dims) - {"statistic"}
    style.band(ax, summary[along], estimate, lower, upper, **line)


def proportions(ax: Axes, x: xr.DataArray, count: xr.DataArray, size: xr.DataArray, label: str) -> None:
    """Observed proportions with Wilson's 95% intervals, where there is a sample."""
    sampled = size.values > 0
    n = size.values[sampled]
    share = count.values[sampled] / n
    middle = (share + Z_95**2 / (2 * n)) / (1 + Z_95**2 / n)
    half = Z_95 * np.sqrt(share * (1 - share) / n + Z_95**2 / (4 * n**2)) / (1 + Z_95**2 / n)
    ax.vlines(x.values[sampled], middle - half, middle + half, color=style.GREY, linewidth=0.6, alpha=0.45)
    style.points(ax, x.values[sampled], share, label=label, markersize=2, zorder=2)
