"""Between stored samples, which have one row per record, and described results."""

from collections.abc import Iterable, Mapping

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.mackerel.samples.settings import SpawnerSettings

#: The units and long name of each variable.
Descriptions = Mapping[str, tuple[str, str]]

#: What a table of spawning curves holds, and a fitted curve too.
GIVEN_CURVE = {
    "midpoint": ("day of year", "day by which half of the eggs are shed (x0)"),
    "slope": ("1", "steepness of the spawning curve (b)"),
    "midpoint_se": ("day", "standard error of the midpoint"),
    "slope_se": ("1", "standard error of the slope"),
}


def records(samples: xr.Dataset) -> pd.DataFrame:
    """Samples as a frame with one row per record."""
    return samples.to_dataframe().reset_index(drop="row" in samples.dims)


def described(frame: pd.DataFrame, dim: str, descriptions: Descriptions, prefix: str = "") -> xr.Dataset:
    """The described columns of a frame, along ``dim``. A column of that name becomes its coordinate."""
    variables = {
        prefix + name: quantity(dim, np.array(frame[name].tolist()), *description)
        for name, description in descriptions.items()
    }
    return xr.Dataset(variables, coords={dim: frame[dim].to_numpy(int)} if dim in frame else None)


def at_age(table: pd.DataFrame, units: str, long_name: str) -> xr.DataArray:
    """A frame of years by ages as an array."""
    coords = {"year": table.index.to_numpy(int), "age": table.columns.to_numpy(int)}
    return xr.DataArray(quantity(("year", "age"), table.to_numpy(float), units, long_name), coords=coords)


def along(result: xr.Dataset, dim: str, prefix: str) -> pd.DataFrame:
    """The variables that `described` laid along ``dim``, as a frame with its columns' own names again."""
    arrays = {str(name): array for name, array in result.items() if array.dims == (dim,)}
    return pd.DataFrame({name.removeprefix(prefix): array.values for name, array in arrays.items()})


def listed(values: Iterable[object]) -> str:
    return ", ".join(map(str, values))


def in_season(fish: pd.DataFrame, spawners: SpawnerSettings) -> pd.DataFrame:
    """The fish with a maturity stage that were caught in the spawning season."""
    return fish[fish["month"].isin(spawners.months) & fish["maturity_stage"].notna()]


def spawning_females(fish: pd.DataFrame, spawners: SpawnerSettings) -> pd.DataFrame:
    """The mature females of the spawning season and ground whose gonads were weighed."""
    fish = in_season(fish, spawners)
    if spawners.divisions is not None:
        fish = fish[fish["division"].isin([name.upper() for name in spawners.divisions])]
    mature = fish["maturity_stage"] >= spawners.mature_stage
    return fish[mature & (fish["sex"] == "female") & (fish["gonad_g"] > 0)]


def fill_gaps(table: pd.DataFrame) -> pd.DataFrame:
    """Fill a table of years by ages.

    A gap between sampled years is interpolated, and one before or after them takes the age's mean. An age
    that was never sampled is interpolated between its neighbours, or copies the nearest.
    """
    table = table.interpolate(method="index", limit_area="inside").fillna(table.mean())
    return table.interpolate(axis=1, limit_direction="both")
