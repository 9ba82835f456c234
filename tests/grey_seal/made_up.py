"""Two made-up herds, saved as the authors of the real ones saved theirs."""

import numpy as np
import xarray as xr

from gulfstock.grey_seal.settings import Herd
from gulfstock.seal.fit.draws import named
from gulfstock.seal.fit.start import first_guess
from gulfstock.seal.tables.data import model_data

YEARS = range(1960, 2017)


def write(path, header, rows):
    path.write_text("\n".join([header, *(",".join(map(str, row)) for row in rows)]))
    return str(path)


def herd(folder, key="shelf"):
    """The `inputs` of a herd whose pups rise from 300 to 80,000."""
    pups = {year: round(300 * 1.105 ** (year - 1960)) for year in YEARS[::8]}
    surveys = [
        (year, pups[year], pups[year] // 10) if year in pups else (year, " NA", " NA") for year in YEARS
    ]
    removals = [(year, 10, 2, 30, 0, 4, 6) for year in YEARS]
    tables = {
        "pup_production": ("year, obs, se", surveys),
        "removals": ("year,nuisance,science,canpup,can1plus,cull1plus,cullpup", removals),
        "pregnancy": ("year,age,nSampled,nPreg", [(1990, 8, 40, 35), (1991, 8, 0, "NA")]),
        "ice_survival": ("year,survRate", [(year, ".5" if year > 2005 else 1) for year in YEARS]),
    }
    return {name: write(folder / f"{key}_{name}.csv", *table) for name, table in tables.items()}


def config(folder, *systems, **sections):
    herds = {key: {"inputs": herd(folder, key) | {"other_estimates": None}} for key in ("shelf", "gulf")}
    return {"systems": ["grey_seal", *systems], "grey_seal": {"herds": herds}, **sections}


def data_of(tables, key="shelf"):
    own = {name.removeprefix(f"{key}_"): table for name, table in tables.items() if name.startswith(key)}
    return model_data(own, Herd().model)


def posterior(data, count=20, **parameters):
    """Draws along `sample` made without sampling: the first guess, a little scattered."""
    scatter = 1 + 0.01 * np.random.default_rng(0).standard_normal(count)
    free = {name: values.repeat(count, axis=0) for name, values in first_guess(data, {}).items()}
    free |= {name: np.full(count, value) for name, value in parameters.items()}
    free["initial_density"] = free["initial_density"] * scatter
    return named(free, data).rename(draw="sample")


def numbers(seals, years, fitted_to, ages=37):
    """A herd's `numbers.nc`, with `seals` by draw at every age of every year."""
    values = np.multiply.outer(np.array(seals, "f4"), np.ones((len(years), ages), "f4"))
    return xr.Dataset(
        {"numbers": (("draw", "year", "age"), values), "projected": ("year", np.array(years) > fitted_to)},
        {"year": list(years), "age": range(ages)},
    )
