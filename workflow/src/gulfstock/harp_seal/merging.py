"""Chains joined into one posterior, with the verdict on its convergence."""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from gulfstock.harp_seal.fit_settings import ConvergenceSettings
from gulfstock.harp_seal.parameters import estimated
from gulfstock.posterior import diagnose
from gulfstock.store import joined, quantity


def merge_chains(
    chains: Sequence[xr.DataTree], data: xr.Dataset, settings: ConvergenceSettings
) -> xr.DataTree:
    """A tree that ArviZ opens, with a `diagnostics` group, and `warnings` if the fit cannot be trusted.

    The diagnostics cover final abundance and every parameter but the yearly effects.
    """
    groups = {}
    for group in ("posterior", "sample_stats"):
        stacked = xr.concat([chain[group].to_dataset() for chain in chains], "chain")
        groups[group] = stacked.assign_coords(
            chain=np.arange(len(chains)), draw=np.arange(stacked.sizes["draw"])
        )
    posterior, statistics = groups["posterior"], groups["sample_stats"]
    final = posterior["total_abundance"].isel(state_year=-1, drop=True)
    watched = posterior[estimated(data)].assign(final_abundance=final)
    diagnostics = diagnose(watched, settings.max_r_hat, settings.min_ess)
    divergences = int(statistics["divergences"].sum())
    iterations = statistics["divergences"].size * int(statistics.attrs["thin"])
    diagnostics["divergences"] = quantity((), divergences, "iterations", "divergent transitions")
    diagnostics["iterations"] = quantity(
        (), iterations, "iterations", "iterations after warm-up, in all chains"
    )
    if "warnings" not in diagnostics.attrs and divergences > settings.max_divergent_share * iterations:
        diagnostics.attrs["warnings"] = f"not converged ({divergences} divergences)"
    attributes = {
        "stand_ins": joined([data], "stand_ins"),
        "warnings": joined([data, diagnostics], "warnings"),
    }
    return xr.DataTree.from_dict({"/": xr.Dataset(attrs=attributes), **groups, "diagnostics": diagnostics})


def verdict(fit: xr.DataTree) -> str:
    """A fit's convergence in one line."""
    found = fit["diagnostics"]
    return (
        f"largest R-hat {float(found['max_r_hat']):.3f}, smallest ESS {float(found['min_ess_bulk']):.0f}, "
        f"{int(found['divergences'])} divergences"
        + (": NOT CONVERGED" if found.attrs.get("warnings") else "")
    )
