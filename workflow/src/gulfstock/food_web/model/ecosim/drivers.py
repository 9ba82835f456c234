"""What acts on a web from outside, year by year: fishing, primary production and forced biomass."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.food_web.model.ecosim.web import BIOMASS, FISHING, Web

#: Rows of `Schedule.values`.
RATE, TONNAGE, PRODUCTIVITY, FORCED_START, FORCED_SLOPE = range(5)

#: What can drive a group, with units and long names.
DRIVERS = {
    "fishing_rate": ("1/year", "fishing mortality, in place of the model's"),
    "forced_catch": ("t/km2/year", "catch to take, in place of the model's fishing"),
    "removal_rate": ("1/year", "fishing mortality on top of all other fishing"),
    "removal_catch": ("t/km2/year", "catch to take on top of all other fishing"),
    "primary_production": ("1", "multiplier of a producer's production"),
    "forced_biomass": ("t/km2", "biomass imposed at the start of the year"),
}


class Schedule(NamedTuple):
    """Drivers as periods, within which nothing changes but forced biomass, at a steady rate."""

    ends: np.ndarray  #: years from the start
    values: np.ndarray  #: by period, row name and group


@dataclass(frozen=True)
class Drivers:
    """Each of `DRIVERS` by year and group, the run's last year included. NaN leaves a group alone."""

    fishing_rate: np.ndarray
    forced_catch: np.ndarray
    removal_rate: np.ndarray
    removal_catch: np.ndarray
    primary_production: np.ndarray
    forced_biomass: np.ndarray

    @classmethod
    def of(cls, forcing: xr.Dataset | None, years: np.ndarray, groups: np.ndarray) -> "Drivers":
        """From a Dataset that has any of `DRIVERS` by year and group, or by group alone."""
        arrays = {name: np.full((len(years), len(groups)), np.nan) for name in DRIVERS}
        if forcing is None:
            return cls(**arrays)
        forcing = forcing.drop_dims("series", errors="ignore")  # a history's observations
        faults = [f"{name} is not one of {', '.join(DRIVERS)}." for name in forcing if name not in DRIVERS]
        if "group" not in forcing.coords:
            raise InputError([*faults, "Forcing needs a `group` coordinate."])
        forcing = forcing if "group" in forcing.dims else forcing.expand_dims("group")
        faults += [
            f"{group}: it is forced, but is not a group of the model."
            for group in np.setdiff1d(forcing["group"].values, groups)
        ]
        for name in [name for name in DRIVERS if name in forcing]:
            given = forcing[name] if "year" in forcing[name].dims else forcing[name].expand_dims(year=years)
            values = arrays[name] = given.reindex(year=years, group=groups).transpose("year", "group").values
            positive = name == "forced_biomass"
            bad = (values <= 0 if positive else values < 0) | np.isinf(values)
            rule = "positive" if positive else "0 or more"
            faults += [f"{group}: {name} must be finite and {rule}." for group in groups[bad.any(axis=0)]]
        if faults:
            raise InputError(faults)
        return cls(**{name: values.astype(float) for name, values in arrays.items()})

    def with_series(self, name: str, group: int, values: np.ndarray) -> "Drivers":
        """A copy with one driver of one group replaced."""
        array = getattr(self, name).copy()
        array[:, group] = values
        return replace(self, **{name: array})

    def fishing(self, web: Web) -> tuple[np.ndarray, np.ndarray]:
        """The rate and the tonnage that are taken from each group in each year."""
        usual = np.where(np.isnan(self.forced_catch), web.groups[FISHING], 0)
        rate = np.where(np.isnan(self.fishing_rate), usual, self.fishing_rate)
        tonnage = np.nan_to_num(self.forced_catch) + np.nan_to_num(self.removal_catch)
        return (rate + np.nan_to_num(self.removal_rate))[:-1], tonnage[:-1]

    def schedule(self, web: Web) -> Schedule:
        """Forced biomass moves geometrically from one year's value to the next, and is free without one."""
        forced = np.log(self.forced_biomass / web.groups[BIOMASS])
        productivity = np.nan_to_num(self.primary_production[:-1], nan=1.0)
        values = np.stack([*self.fishing(web), productivity, forced[:-1], np.diff(forced, axis=0)], axis=1)
        same = (values[1:] == values[:-1]) | (np.isnan(values[1:]) & np.isnan(values[:-1]))
        starts = np.flatnonzero(np.r_[True, ~same.all(axis=(1, 2))])
        return Schedule(np.r_[starts[1:], len(values)].astype(float), np.ascontiguousarray(values[starts]))
