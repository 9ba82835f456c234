"""Where the herd stands: reference levels, the chance of each zone, recent change, and PBR."""

from statistics import NormalDist

import numpy as np
import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.notices import noticed
from gulfstock.seal.advice.evidence import why_no_capacity
from gulfstock.seal.advice.objectives import BASIS
from gulfstock.seal.settings.advice import StatusSettings

STATISTICS = ["estimate", "lower", "upper"]
ZONES = ["critical", "cautious", "healthy"]
RECENT_YEARS = 5
MINIMUM_PERCENTILE = 0.2  # N_min of equation 35
_NEED_CAPACITY = (
    "carrying_capacity",
    "generation_time",
    "reference_level",
    "zone_probability",
    "paired_zone_probability",
)


def summarise(values: xr.DataArray) -> xr.DataArray:
    """The mean and 95% interval over `sample`, along a new first dimension `statistic`."""
    draws = values.transpose("sample", ...).values
    numbers = np.stack([draws.mean(axis=0), *np.quantile(draws, [0.025, 0.975], axis=0)])
    template = values.isel(sample=0, drop=True).expand_dims(statistic=STATISTICS)
    return template.copy(data=numbers)


def zone_probabilities(abundance: np.ndarray, critical: np.ndarray, precautionary: np.ndarray) -> np.ndarray:
    """The share of draws in each of `ZONES`."""
    zone = (abundance >= critical).astype(int) + (abundance >= precautionary)
    return np.bincount(zone, minlength=len(ZONES)) / len(abundance)


def minimum_abundance(abundance: np.ndarray) -> float:
    """N_min: the 20th percentile of a log-normal distribution fitted to the draws."""
    logs = np.log(abundance)
    return float(np.exp(logs.mean() + NormalDist().inv_cdf(MINIMUM_PERCENTILE) * logs.std()))


def status(draws: xr.Dataset, capacity: xr.Dataset, settings: StatusSettings) -> xr.Dataset:
    """Summarise the draws (`population.pooled`) and their `capacity` for a manager.

    As in the paper, a reference level is its posterior mean. `paired_zone_probability` instead holds
    each draw to its own level, so that it counts the uncertainty of N_max and K too. Where the data
    do not inform K, it has no value, and nor have the levels and the zones.
    """
    total = draws["total_abundance"]
    span = min(RECENT_YEARS, total.sizes["state_year"] - 1)
    change = (total.isel(state_year=-1, drop=True) / total.isel(state_year=-1 - span, drop=True)) ** (
        1 / span
    )
    result = capacity.drop_vars(["total_abundance", "year"]).map(summarise)
    for name in result.data_vars:
        result[name].attrs = capacity[name].attrs
    for name in ("total_abundance", "pup_production"):
        result[name] = summarise(draws[name]).rename(state_year="year")
    result["recent_change"] = summarise(change - 1)
    result["recent_change"].attrs = {"units": "per year", "long_name": "recent change", "years": span}

    shares = np.array([settings.critical, settings.precautionary])
    final = capacity["total_abundance"].values
    levels = [shares[:, None] * capacity[basis].values for basis in BASIS.values()]
    n_min = minimum_abundance(final)
    r_max = np.array([settings.default_r_max, float(capacity["r_max"].mean())])
    recovery = np.array([settings.default_recovery, settings.estimated_recovery])
    by_zone = ("strategy", "zone")
    result = result.assign(
        reference_level=quantity(
            ("strategy", "level", "statistic"),
            [np.outer(shares, result[basis]) for basis in BASIS.values()],
            "seals",
            "reference level",
        ),
        zone_probability=quantity(
            by_zone,
            [zone_probabilities(final, *level.mean(axis=1)) for level in levels],
            "probability",
            "chance that the herd is in the zone",
        ),
        paired_zone_probability=quantity(
            by_zone,
            [zone_probabilities(final, *level) for level in levels],
            "probability",
            "chance of the zone, with each draw's own reference levels",
        ),
        n_min=quantity((), n_min, "seals", "minimum abundance"),
        pbr_r_max=quantity("pbr_basis", r_max, "per year", "maximum rate of increase used for PBR"),
        recovery_factor=quantity("pbr_basis", recovery, "1", "recovery factor"),
        pbr=quantity("pbr_basis", 0.5 * r_max * recovery * n_min, "seals", "potential biological removal"),
    ).assign_coords(
        strategy=list(BASIS),
        level=["critical", "precautionary"],
        level_share=("level", shares),
        zone=ZONES,
        pbr_basis=["default_r_max", "estimated_r_max"],
    )
    if why_no_capacity(capacity):
        result.update({name: xr.full_like(result[name], np.nan) for name in _NEED_CAPACITY})
    result.attrs = noticed(draws, capacity)
    return result
