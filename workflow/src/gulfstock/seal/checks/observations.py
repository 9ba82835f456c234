"""Each observation's likelihood, moments and replicates under posterior draws, from `model/likelihood.py`."""

from typing import NamedTuple

import numpy as np
import xarray as xr

from gulfstock.seal.model.equations import history
from gulfstock.seal.model.likelihood import observed
from gulfstock.seal.model.population import arrays

#: What the checks call the likelihood's variables.
KINDS = {
    "pups": "pup_production",
    "pregnant": "pregnancy",
    "aged": "age_composition",
    "reported": "removals",
    "reported_young": "removals_young",
}


class Observations(NamedTuple):
    """One kind of data. Predictions have draws first, then observations, then ages for an age sample."""

    year: np.ndarray
    detail: np.ndarray  # the age or source that tells a year's observations apart
    observed: np.ndarray
    mean: np.ndarray
    variance: np.ndarray
    replicate: np.ndarray
    log_likelihood: np.ndarray  # (draw, observation)
    size: np.ndarray | None = None  # animals examined, if the observation is a count among them
    score: np.ndarray | None = None  # what each class counts for in a yearly summary

    def discrepancy(self, values: np.ndarray) -> np.ndarray:
        """Each draw's sum of squared Pearson residuals."""
        squares = (values - self.mean) ** 2 / np.maximum(self.variance, 1e-300)
        return squares.reshape(len(squares), -1).sum(1)

    def yearly(self, values: np.ndarray) -> np.ndarray:
        """One figure for each year observed: the total, or the mean over the animals examined."""
        in_year = (self.year[:, None] == np.unique(self.year)).astype(float)
        totals = (values if self.score is None else values @ self.score) @ in_year
        return totals if self.size is None else totals / (self.size @ in_year)


def observations(
    draws: xr.Dataset, fitted: xr.Dataset, data: xr.Dataset, rng: np.random.Generator
) -> dict[str, Observations]:
    """Each kind of observation in `data`, under draws from a fit to `fitted`, which may lack some."""
    given, found = arrays(draws), {}
    surveyed = data.drop_dims("survey_year").assign_coords(survey_year=fitted["survey_year"])
    for name, (distribution, values, year, detail) in observed(
        given, history(given, fitted), surveyed
    ).items():
        mean, variance = distribution.moments()
        found[KINDS.get(name, name)] = Observations(
            data["year"].values[year],
            np.full(len(year), "") if detail is None else detail,
            values,
            mean,
            variance,
            distribution.draw(rng),
            distribution.log_density(values),
            size=getattr(distribution, "n", None),
            score=data["sampled_age"].values if values.ndim > 1 else None,
        )
    return found
