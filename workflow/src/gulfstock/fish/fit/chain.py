"""Sample one chain of the full posterior."""

import numpy as np
import nutpie
import pytensor
import xarray as xr

from gulfstock.fish.model.pymc_model import build_model
from gulfstock.fish.model.structure import model_of
from gulfstock.fish.settings import PosteriorSettings
from gulfstock.io.store import quantity


def sample_chain(
    data: xr.Dataset, fit: xr.Dataset, settings: PosteriorSettings, rng: np.random.Generator
) -> xr.Dataset:
    """Draws by NUTS from the model of ``fit``, started from its estimates with a jitter."""
    groups, model = model_of(fit)
    states = rng.normal(fit["states"].values, 0.05)
    start = {"log_numbers": states[:, :-1], "log_f": states[:, -1]}
    free = [name for name in groups.parameters if name not in model.fixed]
    start |= {name: rng.normal(fit["estimate"].sel(parameter=name).item(), 0.2) for name in free}
    # With no C code and no cache, parallel chains share no compile folder and wait on no lock.
    with pytensor.config.change_flags(cxx="", numba__cache=False):
        built = build_model(data, model, settings.prior_sd)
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
    labels = {name: ("1", name) for name in free} | {
        "log_numbers": ("log thousands", "log numbers on 1 January"),
        "log_f": ("log 1/year", "log F of fully selected ages"),
        "ssb": ("t", fit["ssb"].attrs["long_name"]),
    }
    drawn = trace["posterior"]
    found = {name: quantity(drawn[name].dims, drawn[name].values, *label) for name, label in labels.items()}
    diverging = trace["sample_stats"]["diverging"].values.astype("int8")
    found["diverging"] = quantity(("chain", "draw"), diverging, "1", "whether the transition diverged")
    return xr.Dataset(found, {"year": data["year"].values, "age": data["age"].values})
