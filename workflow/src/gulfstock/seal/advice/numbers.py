"""Numbers at age, draw by draw, for other systems: the fitted years, and then some carried forward."""

import numpy as np
import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.notices import noticed
from gulfstock.seal.model import equations as eq
from gulfstock.seal.model.population import arrays
from gulfstock.seal.settings.advice import NumbersSettings


def numbers_at_age(
    draws: xr.Dataset, data: xr.Dataset, settings: NumbersSettings, rng: np.random.Generator
) -> xr.Dataset:
    """Seals of both sexes at pupping, by `draw`, `year` and `age`. Age 0 is the pups born.

    Each year after the fit relives one of that draw's last years whole: its environment, its ice and its
    hazards of removal. Density acts as in the fit.
    """
    given = arrays(draws)
    herd, rates = eq.history(given, data), eq.rates(given, data)
    for_survival, for_fecundity = eq.environments(given, data)
    on_young = herd.ice_hazard + herd.young_removal_hazard.sum(-1)
    on_adults = herd.adult_removal_hazard.sum(-1, keepdims=True)
    each, fitted = np.arange(draws.sizes["sample"]), data.sizes["year"]
    numbers, pups = list(herd.numbers.swapaxes(0, 1)), list(herd.births.T)
    for past in rng.integers(max(fitted - settings.recent_years, 0), fitted, (settings.years, len(each))):
        young, adults = eq.natural_hazards(rates, numbers[-1].sum(-1), for_survival[each, past])
        hazards = young + on_young[each, past], adults + on_adults[each, past]
        numbers.append(eq.advance(numbers[-1], pups[-1], *hazards))
        fecundity = eq.fecundity(rates, numbers[-1].sum(-1), for_fecundity[each, past + 1])
        pups.append(eq.births(numbers[-1], fecundity))
    seals = np.concatenate([np.stack(pups, axis=1)[..., None], np.stack(numbers, axis=1)], axis=-1)
    years = data["year"].values[0] + np.arange(len(pups))
    return xr.Dataset(
        {
            "numbers": quantity(("draw", "year", "age"), seals.astype("f4"), "animals", "numbers at pupping"),
            "projected": quantity("year", years > years[fitted], "1", "whether the year is after the fit"),
        },
        coords={"year": years, "age": np.append(0, data["age"].values)},
        attrs=noticed(draws, data),
    )
