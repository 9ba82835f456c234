"""Convergence diagnostics and cross-validation of posterior draws. Every ArviZ call is here."""

import warnings
from collections.abc import Sequence
from types import ModuleType

import numpy as np
import xarray as xr

from gulfstock.inference.outcome import concluded
from gulfstock.io.store import quantity
from gulfstock.notices import unsound


def arviz() -> ModuleType:
    """ArviZ, imported on first use and without its notice about the next major version."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", FutureWarning)
        import arviz

    return arviz


def flattened(draws: xr.Dataset) -> xr.DataArray:
    """One (chain, draw, parameter) array. `ice_effect[front]` is the `element` front of its `family`."""
    parts, columns = [], []
    for name, array in draws.items():
        array = array.transpose("chain", "draw", ...)
        columns.append(array.values.reshape(*array.shape[:2], -1))
        axes = [array[dim].values for dim in array.dims[2:]]
        for index in np.ndindex(array.shape[2:]):
            parts.append((str(name), ",".join(str(axis[i]) for axis, i in zip(axes, index, strict=True))))
    coords = {
        "parameter": [f"{name}[{element}]" if element else name for name, element in parts],
        "family": ("parameter", [name for name, _ in parts]),
        "element": ("parameter", [element for _, element in parts]),
    }
    return xr.DataArray(np.concatenate(columns, 2), coords, ("chain", "draw", "parameter"))


def diagnose(draws: xr.Dataset, max_r_hat: float, min_ess: float) -> xr.Dataset:
    """Summarise each parameter of (chain, draw, ...) variables, with rank-normalised R-hat and ESS.

    The `outcome` is `unconverged` if any parameter misses either threshold, or never moved. A single
    chain is split in two, so that it has an R-hat.
    """
    az = arviz()
    flat = flattened(draws)
    values = flat.values
    if len(values) == 1:
        half = values.shape[1] // 2
        values = values[0, : 2 * half].reshape(2, half, -1)
    columns = np.moveaxis(values, 2, 0)
    with np.errstate(invalid="ignore", divide="ignore"):
        r_hat = np.array([az.rhat(column) for column in columns])
        bulk, tail = (
            np.array([az.ess(column, method=kind) for column in columns]) for kind in ("bulk", "tail")
        )
    lower, upper = np.quantile(values, [0.025, 0.975], axis=(0, 1))
    own = "that of the parameter"
    result = xr.Dataset(
        {
            "family": quantity("parameter", flat["family"].values, "", "the variable that holds it"),
            "element": quantity("parameter", flat["element"].values, "", "its label in that variable"),
            "mean": quantity("parameter", values.mean((0, 1)), own, "posterior mean"),
            "sd": quantity("parameter", values.std((0, 1), ddof=1), own, "posterior standard deviation"),
            "lower": quantity("parameter", lower, own, "2.5% quantile"),
            "upper": quantity("parameter", upper, own, "97.5% quantile"),
            "r_hat": quantity("parameter", r_hat, "1", "rank-normalised split R-hat"),
            "ess_bulk": quantity("parameter", bulk, "draws", "bulk effective sample size"),
            "ess_tail": quantity("parameter", tail, "draws", "tail effective sample size"),
            "max_r_hat": quantity((), r_hat.max(), "1", "largest R-hat"),
            "min_ess_bulk": quantity((), bulk.min(), "draws", "smallest bulk effective sample size"),
        },
        coords={"parameter": flat["parameter"].values},
    )
    mixed = r_hat.max() <= max_r_hat and bulk.min() >= min_ess
    doubts = [] if mixed else [unsound("inference.unmixed", r_hat=r_hat.max(), ess=bulk.min())]
    return result.assign_attrs(concluded(doubts))


def stacked(chains: Sequence[xr.Dataset]) -> xr.Dataset:
    """Chains side by side, with `chain` and `draw` numbered from 0, as ArviZ expects."""
    draws = xr.concat(chains, "chain")
    return draws.assign_coords(chain=np.arange(len(chains)), draw=np.arange(draws.sizes["draw"]))


def leave_one_out(log_likelihood: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """PSIS-LOO from a (draw, observation) array of nearly independent draws.

    Returns each observation's expected log predictive density, effective number of parameters and Pareto k.
    """
    pointwise = np.ascontiguousarray(log_likelihood.T)
    with np.errstate(over="ignore", divide="ignore", invalid="ignore"):
        log_weights, pareto_k = arviz().psislw(-pointwise)
    left_out = np.logaddexp.reduce(pointwise + log_weights, axis=1)
    fitted = np.logaddexp.reduce(pointwise, axis=1) - np.log(len(log_likelihood))
    return left_out, fitted - left_out, pareto_k
