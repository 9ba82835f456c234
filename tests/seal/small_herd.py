"""Another herd, simulated from known parameters: a hundredth the size, other years, two sources."""

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.harp_seal.tables import model_data
from gulfstock.run.plan import load_tables
from gulfstock.seal.checks.observations import observations
from gulfstock.seal.fit.draws import parameters
from gulfstock.seal.model.parameters import shapes
from gulfstock.seal.model.population import reconstruct

YEARS = np.arange(1996, 2021)
SOURCES = ["bycatch", "greenland"]
TRUTH = {
    "initial_density": 3.0,
    "pregnancy_precision": 30.0,
    "age_precision": 300.0,
    "fecundity_density": 0.2,
    "survival_density": 0.45,
    "adult_density_share": 0.1,
    "pup_log_hazard_ratio": 1.1,
    "survival_sd": 0.15,
    "fecundity_sd": 0.25,
    "barren_log_hazard": 1.2,
    "immaturity": 0.15,
    "prime_log_hazard": 0.3,
    "youth_slope": 0.65,
    "senescence_slope": 0.33,
    "ice_effect": 1.5,
    "removal_sd": 0.5,
    "mean_young_removal": np.array([6.5, 7.5]),
    "mean_adult_removal": np.array([4.0, 5.5]),
    "early_mortality": 0.05,
}


def grid(**axes):
    return pd.MultiIndex.from_product(list(axes.values()), names=list(axes)).to_frame(index=False)


def config(folder, frames, **settings):
    """Save the frames as a user's tables, and name them in a config that keeps the Gulf's biology."""
    inputs = {"ice": None}
    for name, frame in frames.items():
        frame.to_csv(folder / f"{name}.csv", index=False)
        inputs[name] = str(folder / f"{name}.csv")
    return {
        "assessment": "own",
        "systems": ["harp_seal"],
        "harp_seal": {"stock": "gulf", "inputs": inputs, **settings},
    }


def design():
    """The sampling design, with placeholders for what is observed."""
    levels = {"reported_uncertainty": "moderate", "yoy_fraction_uncertainty": "moderate"}
    return {
        "pup_production": grid(year=YEARS[::3]).assign(pups=9000.0, pups_se=600.0),
        "pregnancy": grid(year=YEARS[1:], age=range(4, 9)).assign(females=40, pregnant=20),
        "age_composition": grid(year=YEARS[::2], age=range(5, 31)).assign(seals=15),
        "removals": grid(year=YEARS, source=SOURCES).assign(reported=500, yoy_fraction=0.5, **levels),
    }


def simulate(folder, seed=0):
    """The herd's tables as frames, and its true history."""
    rng, frames = np.random.default_rng(seed), design()
    data = model_data(load_tables(config(folder, frames), "harp_seal"))
    yearly = {
        "survival_effect": rng.normal(0, TRUTH["survival_sd"], len(YEARS)),
        "fecundity_effect": rng.normal(0, TRUTH["fecundity_sd"], len(YEARS) + 1),
        "young_removal": rng.normal(TRUTH["mean_young_removal"], TRUTH["removal_sd"], (len(YEARS), 2)),
        "adult_removal": rng.normal(TRUTH["mean_adult_removal"], TRUTH["removal_sd"], (len(YEARS), 2)),
        "pupping_share": rng.dirichlet(data["share_concentration"], len(YEARS)),
    }
    values = TRUTH | yearly
    truth = parameters(
        {name: np.resize(values[name], (1, *shape)) for name, shape in shapes(data).items()}, data
    )
    drawn = observations(truth, data, data, rng)
    frames["pup_production"]["pups"] = drawn["pup_production"].replicate[0].round()
    frames["pregnancy"]["pregnant"] = drawn["pregnancy"].replicate[0]
    frames["age_composition"]["seals"] = drawn["age_composition"].replicate.ravel()
    frames["removals"]["reported"] = drawn["removals"].replicate[0]
    frames["removals"]["yoy_fraction"] = drawn["removals_young"].replicate[0] / 500
    return frames, xr.merge([truth, reconstruct(truth, data)]).isel(sample=0)
