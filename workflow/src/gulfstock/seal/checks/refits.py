"""Variants and hindcasts: the data that each is fitted to, and what is kept of the fit."""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from gulfstock.inference.outcome import concluded, converged
from gulfstock.notices import unsound
from gulfstock.seal.checks.observations import observations
from gulfstock.seal.checks.predictive import STATISTIC, by_kind, interval, yearly_prediction
from gulfstock.seal.model.population import pooled
from gulfstock.seal.settings.checks import Variant
from gulfstock.seal.settings.model import ModelSettings
from gulfstock.seal.tables.data import model_data

#: The kinds of observation that a hindcast can leave out.
_WITHHELD = ("pup_production", "pregnancy", "age_composition")


def variant_data(tables: Mapping[str, xr.Dataset], variant: Variant, model: ModelSettings) -> xr.Dataset:
    """`model_data` of the tables as a variant changes them."""
    tables = {name: table.copy(deep=True) for name, table in tables.items() if name not in variant.without}
    tables["pup_production"]["pups_se"] *= np.sqrt(variant.pup_variance)
    if change := variant.young_share:
        cells = {"source": change.source, "year": slice(change.from_year, None)}
        tables["removals"]["yoy_fraction"].loc[cells] = change.share
    return model_data(tables, model)


def withheld(data: xr.Dataset, from_year: int, samples: bool) -> xr.Dataset:
    """The data without the pup surveys from a year on, and if `samples`, without the samples either.

    Removals, ice and climate stay: a hindcast asks what the model predicts when they are known.
    """
    kept = data.sel(survey_year=data["survey_year"] < from_year).copy(deep=True)
    late = data["year"].values >= from_year
    for name in ("pups", "pups_se", "surveyed_share"):
        kept[name].values[late] = np.nan
    for name in ("females", "pregnant", "aged") if samples else ():
        kept[name].values[late] = 0
    return kept


def digest(fit: xr.DataTree, name: str) -> xr.Dataset:
    """A refit's abundance, parameters and convergence."""
    draws = pooled(fit)
    result = (
        fit["diagnostics"]
        .to_dataset()
        .assign(
            total_abundance=interval(
                draws["total_abundance"].values, "state_year", "animals", "total abundance"
            )
        )
    )
    result.attrs = {"name": name, **concluded([] if converged(fit) else [unsound("seal.refit", name=name)])}
    return result.assign_coords(state_year=draws["state_year"].values, statistic=STATISTIC)


def scores(draws: xr.Dataset, kept: xr.Dataset, data: xr.Dataset, rng: np.random.Generator) -> xr.Dataset:
    """How a fit to `kept` predicts the rest of `data`, by kind of data and year."""
    rest = data.copy(deep=True)
    rest["pups"].values[kept["pups"].notnull().values] = np.nan
    for name in ("females", "aged"):
        rest[name].values[:] -= kept[name].values
    kinds = observations(draws, kept, rest, rng)
    left_out = {name: kind for name, kind in kinds.items() if len(kind.year) and name in _WITHHELD}
    if not left_out:
        return xr.Dataset()
    return by_kind({name: yearly_prediction(kind) for name, kind in left_out.items()})
