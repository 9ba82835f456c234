"""From samples to spawning biomass, on a stock whose truth is known."""

import numpy as np
import xarray as xr

from gulfstock.mackerel import samples
from gulfstock.mackerel.fit import fit
from gulfstock.mackerel.samples import simulation
from gulfstock.mackerel.samples.tables.products import PRODUCTS, as_table
from gulfstock.mackerel.settings import FitSettings
from gulfstock.mackerel.tables.data import assemble
from tests.mackerel.samples.helpers import read


def known_stock(rng, years=30):
    """Catch, eggs and spawning biomass under M = 0.27, with spawning at 0.47 of the year."""
    coords = {"year": 1990 + np.arange(years), "age": np.arange(1, 11)}
    rate = 0.3 * np.exp(0.6 * np.sin(np.arange(years) / 4) + rng.normal(0, 0.1, years))
    fishing = np.outer(rate, np.minimum(0.2 * coords["age"], 1))
    survival = np.exp(-0.27 - fishing)
    numbers = np.tile(1.5e5 * np.exp(-0.45 * np.arange(10)), (years, 1))
    for year in range(1, years):
        alive = numbers[year - 1] * survival[year - 1]
        numbers[year] = [1.5e5 * rng.lognormal(0, 0.5), *alive[:-2], alive[-2:].sum()]
        numbers[year, 1:] *= rng.lognormal(0, 0.1, 9)
    biology = simulation.true_biology(range(1, 11))
    spawners = xr.DataArray(numbers, coords) * np.exp(-0.47 * 0.27) * biology["fraction_mature"]
    catch = xr.DataArray(numbers * fishing / (0.27 + fishing) * (1 - survival), coords)
    eggs = (1000 * spawners * 0.5 * biology["eggs_per_female"]).sum("age") / 1e12
    return catch, eggs, (spawners * biology["weight_kg"]).sum("age")


def test_spawning_biomass_is_recovered_from_samples():
    rng = np.random.default_rng(0)
    catch, eggs, ssb = known_stock(rng)
    drawn = {
        name: read(name, frame) for name, frame in simulation.simulate_samples(catch, eggs, rng)[0].items()
    }
    fish = drawn["fish_samples"]
    stages = {
        "eggs": samples.egg_production(drawn["egg_stations"], samples.spawning_curves(fish)),
        "catch": samples.catch_at_age(drawn["landings_by_stratum"], drawn["length_samples"], fish),
        "biology": samples.reproduction(fish),
    }
    tables = {name: as_table(name, stages[product.stage]) for name, product in PRODUCTS.items()}
    landed = stages["catch"]["landed_t"]
    tables["catch_bounds"] = xr.Dataset({"lower_t": 0.97 * landed, "upper_t": 1.03 * landed})
    fitted = fit(assemble(tables), FitSettings(starts=2))
    error = abs(fitted["ssb"] / ssb - 1)
    assert error.median() < 0.1
    assert error.max() < 0.25
    assert ((fitted["ssb_lower"] < ssb) & (ssb < fitted["ssb_upper"])).mean() >= 0.8
