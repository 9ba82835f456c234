"""The herd's history under given parameters: the process equations run over the fitted years."""

import numpy as np
import xarray as xr

from gulfstock.inference.outcome import usable
from gulfstock.io.store import quantity
from gulfstock.notices import noticed
from gulfstock.seal.model import equations as eq

_STATE, _YEAR = ("sample", "state_year"), ("sample", "year")
_DESCRIPTIONS = {
    "numbers": ((*_STATE, "age"), "animals", "numbers at age just before pupping"),
    "fecundity": ((*_STATE, "age"), "1", "chance that a female gives birth"),
    "abundance": (_STATE, "animals", "seals aged one and over"),
    "births": (_STATE, "animals", "pups born"),
    "pup_production": (_STATE, "animals", "pups alive at the time of a survey"),
    "total_abundance": (_STATE, "animals", "seals of all ages, with the year's pups"),
    "pup_hazard": (_YEAR, "per year", "natural hazard of pups, ice aside"),
    "ice_hazard": (_YEAR, "per year", "hazard of pups from poor ice"),
    "pup_total_hazard": (_YEAR, "per year", "hazard of pups from all causes"),
    "adult_hazard": ((*_YEAR, "age"), "per year", "natural hazard"),
    "adult_total_hazard": ((*_YEAR, "age"), "per year", "hazard from all causes"),
    "young_killed": ((*_YEAR, "source"), "animals", "young of the year killed, reported or not"),
    "adult_killed": ((*_YEAR, "source"), "animals", "older seals killed, reported or not"),
}


def pooled(fit: xr.DataTree, size: int | None = None) -> xr.Dataset:
    """A fit's draws along one dimension, `sample`.

    Args:
        fit: From `fit`, or `posterior.nc`. Raises `NoAdviceError` if it failed.
        size: The most draws to keep, evenly spaced. By default all are kept.

    Returns:
        The variables of the group `posterior`, in their own units, with the fit's notices.
    """
    posterior = usable(fit)["posterior"].to_dataset()
    total = posterior.sizes["chain"] * posterior.sizes["draw"]
    kept = np.linspace(0, total - 1, min(size or total, total)).round().astype(int)
    chain, draw = (xr.Variable("sample", index) for index in divmod(kept, posterior.sizes["draw"]))
    draws = posterior.isel(chain=chain, draw=draw).drop_vars(["chain", "draw"]).transpose("sample", ...)
    draws.attrs = noticed(fit)
    return draws


def _counted(births: np.ndarray, hazard: np.ndarray, early: np.ndarray, data: xr.Dataset) -> np.ndarray:
    """Equation 22. Years without a survey take the surveys' mean pi, and the final year the last hazard."""
    share = np.repeat(early.mean(1, keepdims=True), births.shape[1], axis=1)
    share[:, np.searchsorted(data["year"].values, data["survey_year"].values)] = early
    return births * np.exp(-share * np.column_stack([hazard, hazard[:, -1]]))


def reconstruct(draws: xr.Dataset, data: xr.Dataset) -> xr.Dataset:
    """The herd in every fitted year, for each draw.

    Args:
        draws: From `pooled`.
        data: What was fitted.

    Returns:
        By `sample` and year: numbers at age, abundance, births and deaths by source (animals), fecundity,
        and the hazards of each cause (per year).
    """
    rates = eq.rates(draws, data)
    climate_effect = draws["climate_effect"].values[:, None]
    survival_environment = climate_effect * data["climate_survival"].values + draws["survival_effect"].values
    fecundity_environment = (
        climate_effect * data["climate_fecundity"].values + draws["fecundity_effect"].values
    )
    young_removal, adult_removal = draws["young_removal_hazard"].values, draws["adult_removal_hazard"].values
    by_ice_area = eq.ice_hazard(draws["ice_effect"].values[:, None], data["ice_anomaly"].values)
    ice = (draws["pupping_share"].values * by_ice_area[..., data["ice_area_index"].values]).sum(-1)

    samples, years = ice.shape
    numbers, fecundity = np.empty((2, samples, years + 1, data.sizes["age"]))
    adult, adult_total = np.empty((2, samples, years, data.sizes["age"]))
    pup, pup_total = np.empty((2, samples, years))
    abundance = draws["initial_density"].values * float(data["density_unit"])
    for t in range(years):
        fecundity[:, t] = eq.fecundity(rates, abundance, fecundity_environment[:, t])
        pup[:, t], adult[:, t] = eq.natural_hazards(rates, abundance, survival_environment[:, t])
        pup_total[:, t] = pup[:, t] + ice[:, t] + young_removal[:, t].sum(-1)
        adult_total[:, t] = adult[:, t] + adult_removal[:, t].sum(-1, keepdims=True)
        if t == 0:
            numbers[:, 0] = abundance[:, None] * eq.stable_ages(
                fecundity[:, 0], pup_total[:, 0], adult_total[:, 0]
            )
        born = eq.births(numbers[:, t], fecundity[:, t])
        numbers[:, t + 1] = eq.advance(numbers[:, t], born, pup_total[:, t], adult_total[:, t])
        abundance = numbers[:, t + 1].sum(-1)
    fecundity[:, -1] = eq.fecundity(rates, abundance, fecundity_environment[:, -1])

    pups = eq.births(numbers, fecundity)
    values = {
        "numbers": numbers,
        "fecundity": fecundity,
        "abundance": numbers.sum(-1),
        "births": pups,
        "pup_production": _counted(pups, pup_total, draws["early_mortality"].values, data),
        "total_abundance": numbers.sum(-1) + pups,
        "pup_hazard": pup,
        "ice_hazard": ice,
        "pup_total_hazard": pup_total,
        "adult_hazard": adult,
        "adult_total_hazard": adult_total,
        "young_killed": young_removal * eq.exposure(pups[:, :-1], pup_total)[..., None],
        "adult_killed": adult_removal * eq.exposure(numbers[:, :-1], adult_total).sum(-1, keepdims=True),
    }
    return xr.Dataset(
        {name: quantity(dims, values[name], *text) for name, (dims, *text) in _DESCRIPTIONS.items()},
        coords={name: data[name].values for name in ("year", "state_year", "age", "source")},
        attrs=noticed(draws),
    )
