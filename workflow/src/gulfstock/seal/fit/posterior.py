"""Chains joined into one posterior, with the verdict on its convergence."""

from collections.abc import Sequence

import xarray as xr

from gulfstock.inference.convergence import diagnose, stacked
from gulfstock.inference.outcome import concluded, converged
from gulfstock.io.store import quantity
from gulfstock.notices import notices_of, unsound
from gulfstock.seal.model.parameters import OWN, estimated, idle
from gulfstock.seal.settings.model import ConvergenceSettings

NAMED_PRIORS = 4
#: Only age samples tell these apart.
MORTALITY_AT_AGE = ("prime_log_hazard", "youth_slope", "senescence_slope")


def merge_chains(
    chains: Sequence[xr.DataTree], data: xr.Dataset, settings: ConvergenceSettings
) -> xr.DataTree:
    """A tree that ArviZ opens, with a `diagnostics` group and the fit's `outcome`.

    The diagnostics cover final abundance and every parameter but the yearly effects.
    """
    groups = {
        name: stacked([chain[name].to_dataset() for chain in chains])
        for name in ("posterior", "sample_stats")
    }
    posterior, statistics = groups["posterior"], groups["sample_stats"]
    final = posterior["total_abundance"].isel(state_year=-1, drop=True)
    own = [name for name, array in posterior.items() if OWN in array.attrs and name not in estimated(data)]
    watched = posterior[estimated(data) + own].assign(final_abundance=final)
    diagnostics = diagnose(watched, settings.max_r_hat, settings.min_ess)
    divergences = int(statistics["divergences"].sum())
    iterations = statistics["divergences"].size * int(statistics.attrs["thin"])
    diagnostics["divergences"] = quantity((), divergences, "iterations", "divergent transitions")
    diagnostics["iterations"] = quantity(
        (), iterations, "iterations", "iterations after warm-up, in all chains"
    )
    if converged(diagnostics) and divergences > settings.max_divergent_share * iterations:
        diagnostics.attrs = concluded([unsound("inference.divergences", count=divergences)])
    attributes = concluded(notices_of(diagnostics), data)
    return xr.DataTree.from_dict({"/": xr.Dataset(attrs=attributes), **groups, "diagnostics": diagnostics})


def priors_to_set(diagnostics: xr.Dataset, data: xr.Dataset) -> list[str]:
    """The priors to narrow when a fit does not converge: those that mixed worst, and any that lack data."""
    sizes = diagnostics["ess_bulk"].fillna(0).values
    ranked = dict.fromkeys(diagnostics["family"].values[sizes.argsort()].tolist())
    worst = [name for name in ranked if name in estimated(data) and name not in idle(data)][:NAMED_PRIORS]
    return list(dict.fromkeys([*worst, *(() if data["aged"].any() else MORTALITY_AT_AGE)]))


def verdict(fit: xr.DataTree) -> str:
    """A fit's convergence in one line."""
    found = fit["diagnostics"]
    return (
        f"largest R-hat {float(found['max_r_hat']):.3f}, smallest ESS {float(found['min_ess_bulk']):.0f}, "
        f"{int(found['divergences'])} divergences" + ("" if converged(fit) else ": NOT CONVERGED")
    )
