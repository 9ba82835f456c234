"""Join the chains of the full posterior, and check that they agree."""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from gulfstock.inference.convergence import diagnose, stacked
from gulfstock.inference.outcome import concluded
from gulfstock.io.store import quantity
from gulfstock.notices import notices_of, unsound, warning

MAX_R_HAT = 1.05
MIN_ESS = 100


def join_chains(chains: Sequence[xr.Dataset], fit: xr.Dataset, stock: str = "stock") -> xr.DataTree:
    """A posterior that ArviZ opens. Its root has `final_draws`, from which projections can start."""
    draws = stacked(chains).drop_attrs(deep=False)
    last, estimates = draws.isel(year=-1, drop=True), fit["estimate"].to_series()
    diagnostics = diagnose(
        last[[*(name for name in estimates.index if name in last), "ssb"]], MAX_R_HAT, MIN_ESS
    )
    diverged = int(draws["diverging"].sum())
    diagnostics["divergences"] = quantity((), diverged, "1", "divergent transitions")

    # A parameter that was fixed has no draws, and keeps its value.
    columns = [last.get(name, 0 * last["ssb"] + value) for name, value in estimates.items()]
    final = np.dstack([last["log_numbers"], last["log_f"], *columns])
    root = xr.Dataset(
        {
            "final_draws": quantity(
                ("sample", "term"), np.concatenate(final), "1", "last states, then parameters"
            )
        }
    )
    own = [unsound("fish.posterior", stock=stock, doubt=doubt) for doubt in notices_of(diagnostics)]
    if diverged > 0.01 * draws["diverging"].size:
        own.append(warning("fish.divergences", stock=stock, count=diverged))
    groups = {"posterior": draws.drop_vars("diverging"), "sample_stats": draws[["diverging"]]}
    root.attrs = concluded(own)
    return xr.DataTree.from_dict({"/": root, **groups, "diagnostics": diagnostics})
