"""The herd simulated from its first year with new year effects, as in the paper's Figure A3."""

import numpy as np
import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.seal.checks.predictive import STATISTIC, interval
from gulfstock.seal.model.likelihood import draw_years, random_effects
from gulfstock.seal.model.population import arrays, reconstruct


def redrawn(draws: xr.Dataset, data: xr.Dataset, rng: np.random.Generator) -> xr.Dataset:
    """The draws with new year effects and unsurveyed shares, and each year's mean removal hazards."""
    new = draws.copy(deep=True)
    effects = random_effects(arrays(draws), data)
    for name in ("survival_effect", "fecundity_effect"):
        effect = new[name].values
        effect[:] = (
            draw_years(effects[name], effect.shape, rng) * data["has_effects"].values[: effect.shape[1]]
        )
    for name in ("young_removal_hazard", "adult_removal_hazard"):
        new[name].values[:] = draws[name].values.mean(0)
    unsurveyed = data["surveyed_share"].isnull().any("area").values
    size = (draws.sizes["sample"], int(unsurveyed.sum()))
    new["pupping_share"].values[:, unsurveyed] = rng.dirichlet(data["share_concentration"].values, size)
    return new


def simulate_history(draws: xr.Dataset, data: xr.Dataset, rng: np.random.Generator) -> xr.Dataset:
    """Total abundance as fitted and as simulated. A good model's fitted path lies among its simulations."""
    fitted = draws["total_abundance"].values
    with np.errstate(over="ignore", invalid="ignore"):  # an extreme year effect means certain death
        simulated = reconstruct(redrawn(draws, data, rng), data)["total_abundance"].values
    simulated = simulated[np.isfinite(simulated).all(1)]
    below = (simulated < fitted.mean(0)).mean(0)
    return xr.Dataset(
        {
            "fitted": interval(fitted, "year", "animals", "fitted total abundance"),
            "simulated": interval(
                simulated, "year", "animals", "total abundance with the year effects redrawn"
            ),
            "below": quantity("year", below, "1", "share of simulations below the fitted mean"),
        },
        coords={"year": data["state_year"].values, "statistic": STATISTIC},
    )
