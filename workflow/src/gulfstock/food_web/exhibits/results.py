"""What the food web's exhibits are drawn from."""

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np
import xarray as xr

from gulfstock.food_web.advice.scenarios import BASELINE
from gulfstock.food_web.model.units import biomass_unit
from gulfstock.food_web.settings import ScenarioSettings
from gulfstock.notices import Notice, noticed, notices_of

#: A figure with a row or column for each group shows no more than this many.
MOST_GROUPS = 40


def printed_unit(data: xr.Dataset) -> str:
    """The unit of biomass, as a page prints it."""
    return biomass_unit(data).replace("m2", "m²")


@dataclass(frozen=True)
class Results:
    """The stored results. Those of a skipped stage are None."""

    settings: ScenarioSettings
    #: Whether the model is the reconstruction from the bundled tables, to be set beside the thesis.
    thesis: bool
    model: xr.Dataset
    diagnostics: xr.Dataset
    removals: xr.Dataset
    tonnages: xr.Dataset | None = None
    diets: xr.Dataset | None = None
    ensemble: xr.Dataset | None = None
    fit: xr.Dataset | None = None
    readings: xr.Dataset | None = None
    history: xr.Dataset | None = None

    def without(self, said: Collection[Notice]) -> "Results":
        """The same results, less warnings that are better said once than stamped on every exhibit."""
        quieter: dict = {
            name: data.assign_attrs(noticed(*(one for one in notices_of(data) if one not in said)))
            for name, data in vars(self).items()
            if isinstance(data, xr.Dataset)
        }
        return replace(self, **quieter)

    @property
    def focal_group(self) -> str:
        """The one in the settings, or else the living group of largest catch, then of most predation."""
        model, groups = self.model, self.model["group"].values
        if self.settings.focal_group in groups:
            return self.settings.focal_group
        predation = model["predation_mortality"].sum("predator").values
        order = np.lexsort(
            [predation, model["landings"].sum("fleet").values, model["kind"].values != "detritus"]
        )
        return str(groups[order[-1]])

    @property
    def reconstructed(self) -> bool:
        return "own_diet" in self.model

    @property
    def rates(self) -> list[str]:
        """The scenarios that remove something, from least to most."""
        return [name for name in self.removals["scenario"].values.tolist() if name != BASELINE]

    @property
    def effect(self) -> xr.DataArray:
        """Biomass over that with no removal, less 1."""
        return self.removals["biomass"] / self.removals["biomass"].sel(scenario=BASELINE, drop=True) - 1

    @property
    def removal_sources(self) -> list[xr.Dataset]:
        return [data for data in (self.removals, self.ensemble) if data is not None]
