"""Data for the mackerel tests: the bundled stock, the authors' inputs, and a simulated other stock."""

from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.fish.censored.tables.readers import read
from gulfstock.mackerel.fit import fit, simulate
from gulfstock.mackerel.settings import DataSettings, FitSettings
from gulfstock.mackerel.tables.data import assemble
from gulfstock.mackerel.tables.readers import SCHEMAS

RESOURCES = Path(__file__).parents[3] / "resources/mackerel"

OTHER_SETTINGS = FitSettings(
    selectivity_groups=[[2], [3, 4]],
    composition_groups=[[2, 3], [4, 5, 6, 7]],
    survival_groups=[[3, 4], [5, 6, 7, 8]],
    spawning_time=0.3,
    starts=2,
)
OTHER_PARAMETERS = {
    "log_q": 7.0,
    "log_sd_recruits": np.log(0.5),
    "log_sd_survival_3_4": np.log(0.2),
    "log_sd_survival_5_8": np.log(0.12),
    "log_sd_crl_2_3": np.log(0.25),
    "log_sd_crl_4_7": np.log(0.15),
    "log_sd_egg": np.log(0.15),
    "log_alpha": 1.5,
    "log_beta": -10.0,
    "logit_sel_2": -1.5,
    "logit_sel_3_4": 0.5,
}


@cache
def bundled_tables():
    paths = {name: RESOURCES / f"{name}.csv" for name in SCHEMAS}
    return {name: read(path, SCHEMAS[name]) for name, path in paths.items() if path.exists()}


@cache
def bundled_data():
    return assemble(bundled_tables())


@cache
def bundled_fit():
    return fit(bundled_data(), FitSettings(starts=4))


def authors_fit(shared):
    """The authors' smoothed data, their fitted states, their parameters and their SSB."""
    folder = shared / "data/reference"
    at_age = pd.read_csv(folder / "ccam_2020_at_age.csv", index_col=["year", "age"]).to_xarray()
    by_year = pd.read_csv(folder / "ccam_2020_by_year.csv", index_col="year").to_xarray()
    bounds = xr.Dataset({"lower_t": by_year["catch_lower_t"], "upper_t": by_year["catch_upper_t"]})
    biology = dict.fromkeys(
        ["weight_at_age", "maturity_at_age", "fecundity_at_age", "fraction_female"], at_age
    )
    data = assemble(bundled_tables() | biology | {"catch_bounds": bounds}, DataSettings(smoothing=None))
    states = np.column_stack([at_age["log_n"], by_year["log_f"]])
    return data, states, pd.read_csv(folder / "ccam_2020_parameters.csv", index_col="name"), by_year


def other_tables(years=40):
    """Biology for ages 2 to 8 from 1985, with M by year and age, and placeholders for the observations."""
    year = xr.DataArray(np.arange(years), {"year": 1985 + np.arange(years)})
    age = xr.DataArray(np.arange(2, 9), {"age": np.arange(2, 9)})
    every = 1 + 0 * year * age
    weight = (1 + 0.1 * np.sin(year / 5)) * 1.2 * (1 - np.exp(-0.35 * age)) ** 3
    columns = {
        "catch_at_age": {"catch_thousands": every},
        "weight_at_age": {"weight_kg": weight},
        "catch_weight_at_age": {"weight_kg": 1.1 * weight},
        "maturity_at_age": {"fraction_mature": every * ((age - 2) / 3).clip(0, 1)},
        "fecundity_at_age": {"eggs_per_female": 5e5 * weight},
        "fraction_female": {"fraction_female": 0.5 * every},
        "natural_mortality": {"natural_mortality": (1 + 0.2 * year / years) * (0.15 + 0.3 / age)},
        "egg_index": {"total_egg_production_trillions": 1.0 + 0 * year},
        "catch_bounds": {"lower_t": 1.0 + 0 * year, "upper_t": 1.15 + 0 * year},
    }
    return {name: xr.Dataset(table) for name, table in columns.items()}


def other_stock(seed, years=40, closed=()):
    """Simulated data and their truth, under OTHER_SETTINGS. ``closed`` indexes the closed years."""
    rng = np.random.default_rng(seed)
    fishing = 0.35 * np.exp(0.8 * np.sin(np.arange(years) / 5) + rng.normal(0, 0.1, years))
    fishing[list(closed)] = 0
    data = assemble(other_tables(years), DataSettings(smoothing=None))
    numbers = 8e4 * np.exp(-0.45 * np.arange(7))
    return simulate(data, OTHER_PARAMETERS, numbers, fishing, rng, settings=OTHER_SETTINGS)


def gappy_stock():
    """Twelve years with every kind of gap: no samples (the first year too), no survey, no catch, no floor."""
    data, _ = other_stock(3, years=12, closed=[6])
    data["catch_at_age"][[0, 4]] = np.nan
    data["catch_at_age"][8, -1] = 0
    data["egg_index"][[2, 11]] = np.nan
    data["catch_lower"][9] = 0
    return data


def lowestoft_tables(shared):
    files = {
        "catch_at_age": "cn",
        "weight_at_age": "sw",
        "catch_weight_at_age": "cw",
        "maturity_at_age": "mo",
        "fecundity_at_age": "fec",
        "fraction_female": "propFemale",
        "egg_index": "tep",
        "canadian_catch": "ct",
        "us_catch": "ctUSA",
    }
    folder = shared / "data/external/mackerel/lowestoft"
    return {table: read(folder / f"{stem}.dat", SCHEMAS[table]) for table, stem in files.items()}


@cache
def other_fit():
    """The other stock's data, truth and fit."""
    data, truth = other_stock(0)
    return data, truth, fit(data, OTHER_SETTINGS)
