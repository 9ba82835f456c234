"""All of the advice in one call, for use outside the workflow."""

from collections.abc import Callable

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.seal.advice.capacity import capacity
from gulfstock.seal.advice.evidence import informed
from gulfstock.seal.advice.limits import limits
from gulfstock.seal.advice.objectives import objectives
from gulfstock.seal.advice.status import status
from gulfstock.seal.advice.sweep import sweep
from gulfstock.seal.model.population import pooled
from gulfstock.seal.settings.advice import AdviceSettings


def advise(
    fit: xr.DataTree,
    data: xr.Dataset,
    ice: xr.Dataset | None,
    settings: AdviceSettings,
    rng: Callable[[str], np.random.Generator],
    only_limits: bool = False,
) -> xr.DataTree:
    """The groups `capacity`, `status` and `limits`. ``rng`` gives the stream of each stage by its name."""
    grid, source = settings.harvest, settings.projection.source
    if source not in data["source"].values:
        raise InputError(f'projection.source: "{source}" is none of {", ".join(data["source"].values)}')
    trend = None if ice is None else ice["trend"].sel(ice_area=data["ice_area"]).values
    has_trend = ice is not None and bool(ice["trend"].notnull().all())
    scenarios = [name for name in grid.ice if name != "declining" or has_trend]
    if not scenarios:
        raise InputError("harvest.ice: `declining` needs ice anomalies with a trend")
    draws, thinned = pooled(fit), pooled(fit, settings.capacity.draws)
    potential = capacity(
        thinned, data, settings.capacity, rng("capacity"), settings.projection.regime, settings.year_effects
    )
    goals = objectives(potential, settings.objectives, settings.status.precautionary)
    tried = (goals, grid.levels(float(data["pups"].max())), grid.percent_young, settings.projection)
    slices = [
        sweep(draws, data, *tried, rng("sweep"), name, trend, settings.year_effects, only_limits)
        for name in scenarios
    ]
    found = limits(slices, potential)
    return xr.DataTree.from_dict(
        {
            "capacity": potential,
            "status": status(draws, potential, settings.status),
            "limits": found if only_limits else informed(found),  # a reading follows its base case
        }
    )
