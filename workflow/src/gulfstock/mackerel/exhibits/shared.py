"""What several of the mackerel exhibits draw and tabulate alike."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib import colormaps
from matplotlib.axes import Axes

from gulfstock.report.style import SEQUENTIAL, band

#: Figures show kilotonnes and millions of fish, where results hold tonnes and thousands.
THOUSAND = 1000


def long(result: xr.Dataset, names: Sequence[str]) -> pd.DataFrame:
    """Some variables as a long table, with a column for each of their dimensions."""
    dims = list(dict.fromkeys(dim for name in names for dim in result[name].dims))
    return result[list(names)].to_dataframe(dims).reset_index()[[*dims, *names]]


def with_interval(name: str) -> list[str]:
    return [name, f"{name}_lower", f"{name}_upper"]


def series(ax: Axes, result: xr.Dataset, name: str, per: float = 1, **line: Any) -> None:
    """A yearly estimate inside its interval."""
    middle, lower, upper = (result[column] / per for column in with_interval(name))
    band(ax, result["year"], middle, lower, upper, **line)


def shades(count: int) -> np.ndarray:
    """Colours for an ordered set of lines, from dark to light."""
    return colormaps[SEQUENTIAL](np.linspace(0, 0.9, count))
