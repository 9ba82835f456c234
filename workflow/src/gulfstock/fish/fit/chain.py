"""Sample one chain of the full posterior."""

import warnings
from collections.abc import Mapping

import numpy as np
import nutpie
import pytensor
import xarray as xr

from gulfstock.fish.fit.search import model_of
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.pymc_model import build_model
from gulfstock.fish.model.specification import Model
from gulfstock.fish.model.starts import start_at
from gulfstock.fish.settings.stages import PosteriorSettings
from gulfstock.io.store import quantity


def draw_chain(
    model: Model,
    fit: xr.Dataset,
    centres: np.ndarray,
    fixed: Mapping[str, float],
    settings: PosteriorSettings,
    rng: np.random.Generator,
) -> xr.Dataset:
    """Draws by NUTS, started from the estimates of ``fit`` with a jitter. Priors are about ``centres``."""
    free = [name for name in model.parameters if name not in fixed]
    start = {"states": rng.normal(fit["states"].values, 0.05)}
    start |= {name: rng.normal(fit["estimate"].sel(parameter=name).item(), 0.2) for name in free}
    # With no C code and no cache, parallel chains share no compile folder and wait on no lock.
    with pytensor.config.change_flags(cxx="", numba__cache=False), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Numba will use object mode")  # the likelihood is compiled already
        built = build_model(model, centres, settings.prior_sd, fixed)
        compiled = nutpie.compile_pymc_model(built, initial_points=start, jitter_rvs=set())
    trace = nutpie.sample(
        compiled,
        draws=settings.draws,
        tune=settings.tune,
        chains=1,
        cores=1,
        target_accept=settings.target_accept,
        seed=int(rng.integers(2**31)),
        save_warmup=False,
        progress_bar=False,
    )
    drawn, by_draw = trace["posterior"], ("chain", "draw")
    states = drawn["states"].values
    columns = [
        drawn[name].values[0] if name in free else np.full(settings.draws, fixed[name])
        for name in model.roles
    ]
    ssb = [
        Population(model, model.conditions, one, values[None]).ssb
        for one, values in zip(states[0], np.column_stack(columns), strict=True)
    ]
    diverging = trace["sample_stats"]["diverging"].values.astype("int8")
    found = {name: quantity(by_draw, drawn[name].values, "1", name) for name in free} | {
        "log_numbers": quantity((*by_draw, "year", "age"), states[..., : model.ages], "1", "log numbers"),
        "log_f": quantity(
            (*by_draw, "year", "rate"), states[..., model.ages :], "1", "log F, and any predation"
        ),
        "ssb": xr.Variable((*by_draw, "year"), [ssb], fit["ssb"].attrs),
        "diverging": quantity(by_draw, diverging, "1", "whether the transition diverged"),
    }
    return xr.Dataset(found, {"year": fit["year"].values, "age": fit["age"].values})


def sample_chain(
    data: xr.Dataset, fit: xr.Dataset, settings: PosteriorSettings, rng: np.random.Generator
) -> xr.Dataset:
    """A chain from the model of ``fit``, with priors about the neutral start."""
    _, model, fitted = model_of(data, fit)
    return draw_chain(model, fit, start_at(model)[1], fitted.fixed, settings, rng)
