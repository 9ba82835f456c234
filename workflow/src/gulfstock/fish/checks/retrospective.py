"""Gather batches of refits, and measure the retrospective pattern."""

from collections.abc import Iterable

import numpy as np
import xarray as xr

from gulfstock.inference.outcome import cause
from gulfstock.notices import noticed


def by_kind(batches: Iterable[xr.Dataset]) -> dict[str, xr.Dataset]:
    """The refits of each kind that has any, along `case`."""
    kinds: dict[str, list[xr.Dataset]] = {}
    for batch in batches:
        if not cause(batch):
            kinds.setdefault(batch.attrs["kind"], []).append(batch)
    return {
        kind: xr.concat(some, "case").sortby("case").assign_attrs(noticed(*some))
        for kind, some in kinds.items()
    }


def mohn_rho(fit: xr.Dataset, peels: xr.Dataset) -> dict[str, float]:
    """The mean relative difference between each peel's last year and the full fit in that year.

    Args:
        fit: The full fit.
        peels: Its peels. Those that failed are left out, and so is F in a year with no fishing.

    Returns:
        Rho for `ssb`, `recruitment` and `fbar`.
    """
    last = (peels["ssb"].notnull().values * np.arange(fit.sizes["year"])).max(axis=1, initial=0)
    rho = {}
    for name in ("ssb", "recruitment", "fbar"):
        peeled, full = peels[name].values[np.arange(len(last)), last], fit[name].values[last]
        usable = np.isfinite(peeled) & (full > 0)
        rho[name] = float(np.mean(peeled[usable] / full[usable] - 1)) if usable.any() else np.nan
    return rho
