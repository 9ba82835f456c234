"""Several runs of one stock, side by side."""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from gulfstock.inference.outcome import cause, sound
from gulfstock.io.store import quantity


def compare_runs(fits: Mapping[str, xr.Dataset]) -> xr.Dataset:
    """Compare runs by AIC.

    Args:
        fits: The fits by name, with the base run first.

    Returns:
        By `run`: `negative_log_likelihood`, `parameter_count`, `aic`, `last_ssb` and `last_fbar`, which are
        NaN for a run that did not converge. `delta_aic` is the excess over the best run, among those that
        fit the same observations as the first that converged. For any other it is NaN.
    """
    good = {name: fit for name, fit in fits.items() if not cause(fit) and sound(fit)}

    def column(name: str, units: str, label: str) -> xr.Variable:
        values = [np.ravel(good[run][name])[-1] if run in good else np.nan for run in fits]
        return quantity("run", np.array(values, dtype=float), units, label)

    found = {
        "negative_log_likelihood": column("negative_log_likelihood", "1", "Laplace negative log likelihood"),
        "parameter_count": column("parameter_count", "1", "parameters estimated"),
        "aic": column("aic", "1", "Akaike's information criterion"),
        "last_ssb": column("ssb", "1", "SSB in the run's last year"),
        "last_fbar": column("fbar", "1/year", "mean F in the run's last year"),
    }
    seen = [fit.attrs["observations"] for fit in good.values()][:1]
    aic = found["aic"].where(np.array([[fit.attrs.get("observations")] == seen for fit in fits.values()]))
    found["delta_aic"] = quantity(
        "run", aic.values - np.nanmin(aic.values, initial=np.inf), "1", "AIC less the best"
    )
    return xr.Dataset(found, {"run": list(fits)})
