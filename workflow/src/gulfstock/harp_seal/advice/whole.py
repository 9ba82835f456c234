"""All of the advice in one call, for use outside the workflow."""

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.harp_seal.advice.capacity import capacity
from gulfstock.harp_seal.advice.limits import limits
from gulfstock.harp_seal.advice.objectives import objectives
from gulfstock.harp_seal.advice.settings import AdviceSettings
from gulfstock.harp_seal.advice.status import status
from gulfstock.harp_seal.advice.sweep import sweep
from gulfstock.harp_seal.population import pooled
from gulfstock.streams import stream


def advise(
    fit: xr.DataTree,
    data: xr.Dataset,
    ice: xr.Dataset | None = None,
    settings: AdviceSettings | None = None,
    seed: int = 0,
) -> xr.DataTree:
    """The groups `capacity`, `status` and `limits`, as the workflow stores them under the same seed.

    Declining ice is left out unless `ice`, from `gulfstock.ice.ice_anomalies`, has a trend.
    """
    settings = settings or AdviceSettings()
    grid, source = settings.harvest, settings.projection.source
    if source not in data["source"].values:
        raise InputError(f'projection.source: "{source}" is none of {", ".join(data["source"].values)}')
    trend = None if ice is None else ice["trend"].sel(ice_area=data["ice_area"]).values
    has_trend = ice is not None and bool(ice["trend"].notnull().all())
    scenarios = [name for name in grid.ice if name != "declining" or has_trend]
    if not scenarios:
        raise InputError("harvest.ice: `declining` needs ice anomalies with a trend")
    draws, thinned = pooled(fit), pooled(fit, settings.capacity.draws)
    potential = capacity(thinned, data, settings.capacity, stream(seed, "harp_seal_capacity"))
    goals = objectives(potential, settings.objectives, settings.status.precautionary)
    tried = (goals, grid.levels(float(data["pups"].max())), grid.percent_young, settings.projection)
    slices = [sweep(draws, data, *tried, stream(seed, "harp_seal_sweep"), name, trend) for name in scenarios]
    return xr.DataTree.from_dict(
        {
            "capacity": potential,
            "status": status(draws, potential, settings.status),
            "limits": limits(slices, potential),
        }
    )
