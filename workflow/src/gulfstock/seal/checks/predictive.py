"""Posterior predictive checks, leave-one-out cross-validation, and what each kind of data contributes."""

import numpy as np
import xarray as xr

from gulfstock.inference.convergence import leave_one_out
from gulfstock.io.store import quantity
from gulfstock.seal.checks.observations import Observations, observations

STATISTIC = ["mean", "lower", "upper"]


def interval(draws: np.ndarray, dim: str, units: str, long_name: str) -> xr.Variable:
    """A (statistic, dim) variable from a (draw, dim) array."""
    values = [draws.mean(0), *np.quantile(draws, [0.025, 0.975], axis=0)]
    return quantity(("statistic", dim), values, units, long_name)


HIGH_PARETO_K = 0.7  # above this, importance sampling cannot stand in for a refit
_YEARLY_UNITS = "animals, share of the sample, or years of age"


def yearly_prediction(kind: Observations) -> xr.Dataset:
    """Each year's total (or pregnancy rate, mean age, share of young), observed and predicted."""
    in_year = kind.year[:, None] == np.unique(kind.year)
    joint = kind.log_likelihood @ in_year
    log_score = np.logaddexp.reduce(joint, axis=0) - np.log(len(joint))
    return xr.Dataset(
        {
            "observed": quantity("year", kind.yearly(kind.observed), _YEARLY_UNITS, "observed"),
            "predicted": interval(kind.yearly(kind.replicate), "year", _YEARLY_UNITS, "posterior prediction"),
            "log_score": quantity(
                "year", log_score, "1", "log predictive density of the year's observations"
            ),
        },
        coords={"year": np.unique(kind.year), "statistic": STATISTIC},
    )


def by_kind(parts: dict[str, xr.Dataset]) -> xr.Dataset:
    """Datasets side by side along `kind`, with NaN for a year that one lacks."""
    return xr.concat(list(parts.values()), "kind", join="outer").assign_coords(kind=list(parts))


def predictive_checks(draws: xr.Dataset, data: xr.Dataset, rng: np.random.Generator) -> xr.Dataset:
    """By kind of data, by year and by observation.

    The p-value is the chance that replicated data have a larger sum of squared Pearson residuals than
    the real ones: near 0 the model fits too loosely, and near 1 the stated errors are too wide.
    """
    kinds = observations(draws, data, data, rng)
    each = list(kinds.values())
    elpd, effective, pareto_k = leave_one_out(np.concatenate([kind.log_likelihood for kind in each], axis=1))
    counts = np.array([len(kind.year) for kind in each])
    starts = np.cumsum(counts) - counts
    elpd_sum, effective_sum = np.add.reduceat(elpd, starts), np.add.reduceat(effective, starts)
    p_values = [np.mean(kind.discrepancy(kind.replicate) > kind.discrepancy(kind.observed)) for kind in each]
    errors = [np.sqrt(len(part) * part.var()) for part in np.split(elpd, starts[1:])]
    high = np.add.reduceat((pareto_k > HIGH_PARETO_K).astype(int), starts)
    result = by_kind({name: yearly_prediction(kind).drop_vars("log_score") for name, kind in kinds.items()})
    return result.assign(
        observations=quantity("kind", counts, "1", "number of observations"),
        p_value=quantity("kind", p_values, "1", "Bayesian p-value"),
        elpd=quantity("kind", elpd_sum, "1", "expected log predictive density, leaving one out"),
        elpd_se=quantity("kind", errors, "1", "standard error of elpd"),
        effective_parameters=quantity("kind", effective_sum, "1", "effective number of parameters"),
        high_pareto_k=quantity("kind", high, "1", f"observations with Pareto k above {HIGH_PARETO_K}"),
        elpd_share=quantity("kind", abs(elpd_sum) / abs(elpd_sum).sum(), "1", "share of elpd"),
        parameter_share=quantity(
            "kind", effective_sum / effective_sum.sum(), "1", "share of effective parameters"
        ),
        pointwise_elpd=quantity("observation", elpd, "1", "expected log predictive density when left out"),
        pareto_k=quantity("observation", pareto_k, "1", "Pareto k"),
    ).assign_coords(
        observation_kind=("observation", np.repeat(list(kinds), counts)),
        observation_year=("observation", np.concatenate([kind.year for kind in each])),
        observation_detail=("observation", np.concatenate([kind.detail for kind in each])),
    )
