"""The one table that the seal engine does not read: another model's estimates, to draw beside ours."""

from pathlib import Path

import xarray as xr

from gulfstock.io.table import Column, Rule, Schema, read_table, to_dataset

_ESTIMATES = Schema(
    [
        Column("year", "integer", min=1700, max=2300),
        Column("lower", above=0, units="thousands", long_name="lower end of the 95% interval"),
        Column(
            "median", aliases=("median_value", "estimate"), units="thousands", long_name="total abundance"
        ),
        Column("upper", units="thousands", long_name="upper end of the 95% interval"),
    ],
    key=("year",),
    rules=[
        Rule(
            "median",
            lambda t: ~t["median"].between(t["lower"], t["upper"]),
            "must lie between lower and upper",
        )
    ],
)


def read_other_estimates(path: Path) -> xr.Dataset:
    """Total abundance by year with its 95% interval, in thousands of seals."""
    return to_dataset(read_table(path, _ESTIMATES), _ESTIMATES)
