from functools import cache

import numpy as np
import xarray as xr

from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.flows import new_model
from gulfstock.food_web.model.rebalancing import rebalance
from gulfstock.food_web.tables.formats.tidy import tidy_model
from gulfstock.food_web.tables.reconstruction import reconstruct
from gulfstock.run.plan import load_tables

MALES, COD = "Grey seal males", "Large cod"


@cache
def bundled():
    return load_tables(None, "food_web")


@cache
def eighties():
    return balance(tidy_model(bundled()["southern_gulf_1980s_groups"], bundled()["southern_gulf_1980s_diet"]))


@cache
def thesis_model():
    return rebalance(reconstruct(bundled()), fixed=[MALES, "Grey seal females"])


def chain(**changes):
    """Seals eat fish, which eat krill, which eat algae and detritus. Fish are caught."""
    diet = np.zeros((5, 5))
    diet[1, 0], diet[2, 1], diet[3, 2], diet[4, 2] = 1, 1, 0.8, 0.2
    arrays = {
        "biomass": [0.1, 4, 10, 20, 50],
        "pb": [0.1, 0.5, 4, 30, np.nan],
        "qb": [10, 3, 20, np.nan, np.nan],
        "unassimilated": [0.2, 0.2, 0.3, 0, 0],
        "landings": [[0], [0.4], [0], [0], [0]],
        "diet": diet,
    }
    kinds = ["consumer"] * 3 + ["producer", "detritus"]
    return new_model(["seals", "fish", "krill", "algae", "detritus"], kinds, ["trawl"], **arrays | changes)


def random_web(seed, closed=False):
    """A feasible web with cannibals, two fleets and two pools. Unless closed, with imports and migration."""
    rng = np.random.default_rng(seed)
    consumers = int(rng.integers(3, 12))
    count = consumers + 4  # then two producers and two pools
    living = np.arange(count) < count - 2
    pb = np.sort(rng.lognormal(0, 1.5, count) + 0.05)
    qb = pb / rng.uniform(0.1, 0.3, count) * (np.arange(count) < consumers)
    diet, imported = np.zeros((count, count)), np.zeros(count)
    for j in range(consumers):
        prey = rng.choice(np.arange(j + 1, count - 1), min(3, count - 2 - j), replace=False)
        diet[prey, j] = rng.dirichlet(np.ones(len(prey))) * np.where(living[prey], 1, 0.05)
        diet[count - 3, j] += 0.05
        diet[j, j] = 0.01 * rng.integers(2) * diet[:, j].sum()
        imported[j] = 0 if closed else 0.2 * rng.integers(2)
        diet[:, j] *= (1 - imported[j]) / diet[:, j].sum()
    biomass = np.ones(count)
    for i in range(1, count - 2):  # enough for the predators above
        biomass[i] = (diet[i, :i] @ (biomass * qb)[:i] + 0.1) / (pb[i] * rng.uniform(0.2, 0.6))
    biomass[-2:] = biomass.sum()
    share = rng.uniform(0, 0.04, (6, count)) * biomass * pb * living
    fate = rng.dirichlet([3, 3], count)
    fate[-2:] = [[0, 0.5], [0, 0]]
    return new_model(
        [f"group {i}" for i in range(count)],
        ["consumer"] * consumers + ["producer"] * 2 + ["detritus"] * 2,
        ["trawl", "line"],
        biomass=biomass,
        pb=pb,
        qb=qb,
        diet=diet,
        diet_import=imported,
        unassimilated=0.2 * (qb > 0),
        landings=share[:2].T,
        discards=share[2:4].T,
        immigration=share[4] * (not closed),
        emigration=share[5] * (not closed),
        detritus_fate=fate,
        discard_fate=[[1, 0], [0.3, 0.7]],
    )


def forcing(**drivers):
    """Drivers that are the same in every year, as `name={group: value}`."""
    return xr.Dataset(
        {name: xr.DataArray(list(by.values()), {"group": list(by)}) for name, by in drivers.items()}
    )


def saved(folder, files, old="", new=""):
    """The folder, with these texts in it by file name, and one change made to them."""
    assert any(old in text for text in files.values())
    for name, text in files.items():
        (folder / name).write_text(text.replace(old, new), "utf-8")
    return folder
