"""The scenarios: yearly removals of one group as a rate or a tonnage, and other diets for it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.food_web.model.ecosim.drivers import Drivers
from gulfstock.food_web.model.ecosim.simulation import link_vulnerabilities, run, unforced_drift
from gulfstock.food_web.model.ecosim.web import build_web
from gulfstock.food_web.model.flows import Flows
from gulfstock.food_web.settings import EcosimSettings, ScenarioSettings
from gulfstock.food_web.tables.series import herd_path
from gulfstock.io.store import quantity
from gulfstock.notices import noticed, notices_of, warning

BASELINE = "removal_0"


@dataclass(frozen=True)
class Experiment:
    """A balanced model with what all its scenarios share: years, history and vulnerabilities."""

    model: xr.Dataset
    settings: ScenarioSettings
    ecosim: EcosimSettings
    history: xr.Dataset | None = None
    fit: xr.Dataset | None = None
    #: Vulnerabilities to use in place of those of the fit or the settings.
    links: np.ndarray | None = None

    @classmethod
    def of(cls, results: Mapping[str, Any], settings: Mapping[str, Any]) -> "Experiment":
        """From a job's results by name, and its settings `scenarios` and `ecosim`."""
        scenarios, ecosim = ScenarioSettings(**settings["scenarios"]), EcosimSettings(**settings["ecosim"])
        return cls(settings=scenarios, ecosim=ecosim, **results)

    @cached_property
    def years(self) -> np.ndarray:
        return np.arange(self.settings.first_year, self.settings.last_year + 1)

    @cached_property
    def vulnerability(self) -> np.ndarray:
        return link_vulnerabilities(self.model, self.ecosim, self.fit) if self.links is None else self.links

    @cached_property
    def _past(self) -> Drivers:
        return Drivers.of(self.history, self.years, self.model["group"].values)

    @cached_property
    def _removed(self) -> int:
        return self.model["group"].values.tolist().index(self.settings.removed_group)

    @property
    def _percents(self) -> list[int]:
        return sorted({0, *self.settings.removal_percent})

    def _set_free(self, year: int) -> Drivers:
        """The past, with the removed group no longer forced after this year, or nothing could remove it."""
        forced = np.where(self.years > year, np.nan, self._past.forced_biomass[:, self._removed])
        return self._past.with_series("forced_biomass", self._removed, forced)

    def removal_rates(self) -> dict[str, Drivers]:
        """No removal, and each percentage a year. Only the first if the model lacks the group or the year."""
        start = self.settings.removal_year
        if self.settings.why_no_removal(self.model["group"].values.tolist()):
            return {BASELINE: self._past}
        return {
            f"removal_{percent}": self._set_free(start).with_series(
                "removal_rate", self._removed, (self.years >= start) * percent / 100
            )
            for percent in self._percents
        }

    def removals(self) -> xr.Dataset:
        """Run `removal_rates`, with a warning if the model would drift with nothing driving it."""
        runs = {name: self._run(drivers) for name, drivers in self.removal_rates().items()}
        result = _stack(runs, "removal", self._percents[: len(runs)])
        web = build_web(Flows.of(self.model), self.vulnerability)
        return result.assign_attrs(
            noticed(result, *unforced_drift(self.model, web, self.years, self.ecosim.tolerance))
        )

    def _by_column(self, removals: xr.Dataset, driver: str) -> dict[int, xr.Dataset]:
        """No removal, and each column of the table as this driver of a herd that is not made to grow."""
        table = removals["tonnage"].reindex(year=self.years)
        free = self._set_free(int(removals["year"][0]))
        return {0: self._run(free)} | {
            percent: self._run(free.with_series(driver, self._removed, table.sel(percent=percent).values))
            for percent in table["percent"].values.tolist()
        }

    def tonnages(self, removals: xr.Dataset) -> xr.Dataset:
        """Remove each column of the table as a tonnage."""
        runs = self._by_column(removals, "removal_catch")
        del runs[0]
        return _stack({f"tonnage_{percent}": one for percent, one in runs.items()}, "tonnage", list(runs))

    def table_as_rates(self, removals: xr.Dataset) -> xr.Dataset:
        """No removal, and each column of the table as a fishing rate."""
        runs = self._by_column(removals, "removal_rate")
        return _stack({f"removal_{percent}": one for percent, one in runs.items()}, "removal", list(runs))

    def diets(self, models: Mapping[str, xr.Dataset], removals: xr.Dataset) -> xr.Dataset:
        """Run a model for each diet, with the group forced along the `herd_path` of tonnages or a herd."""
        runs = {}
        for name, model in models.items():
            path = herd_path(model, self.settings.removed_group, removals, self.years)
            runs[f"diet_{name}"] = self._run(
                self._past.with_series("forced_biomass", self._removed, path), model
            )
        return _stack(runs, "diet", list(models))

    def _run(self, drivers: Drivers, model: xr.Dataset | None = None) -> xr.Dataset:
        model = self.model if model is None else model
        web = build_web(Flows.of(model), self.vulnerability)
        return run(model, web, drivers, self.years, self.ecosim.tolerance)


def _stack(runs: Mapping[str, xr.Dataset], kind: str, options: Any) -> xr.Dataset:
    """Scenarios of one ``kind``. Each has its `option`: a percentage, or the name of a diet."""
    result = xr.concat(list(runs.values()), "scenario").assign_coords(scenario=list(runs))
    biomass = result["biomass"].values
    change = biomass[:, -1] / biomass[:, 0] - 1
    result["change"] = quantity(("scenario", "group"), change, "1", "last biomass over the first, less 1")
    result["option"] = quantity("scenario", options, "", "the percentage removed, or the diet")
    found = {name: notices_of(one) for name, one in runs.items()}
    common = set.intersection(*map(set, found.values()))
    every = (
        notice if notice in common else warning("food_web.in_scenario", warning=notice, scenario=name)
        for name in runs
        for notice in found[name]
    )
    return result.assign_attrs(noticed(*sorted(every, key=str)), kind=kind)
