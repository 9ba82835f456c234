"""What several exhibits draw and tabulate alike."""

from collections.abc import Sequence
from typing import Any

import pandas as pd
import xarray as xr
from matplotlib.axes import Axes

from gulfstock.io.store import ENDS, with_interval
from gulfstock.report.style import band

#: Figures show kilotonnes and millions of fish, where results hold tonnes and thousands.
THOUSAND = 1000


def long(result: xr.Dataset, names: Sequence[str]) -> pd.DataFrame:
    """Some variables as a long table, with a column for each of their dimensions."""
    dims = list(dict.fromkeys(dim for name in names for dim in result[name].dims))
    return result[list(names)].to_dataframe(dims).reset_index()[[*dims, *names]]


def interval_names(name: str) -> list[str]:
    return [name + end for end in ENDS]


def series(ax: Axes, result: xr.Dataset, name: str, per: float = 1, **line: Any) -> None:
    """A yearly estimate inside its interval."""
    band(ax, result["year"], *with_interval(result, name, per), **line)
