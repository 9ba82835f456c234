"""Where a stock stands against its limits, given the uncertainty of its size. The limits are held fixed."""

import numpy as np
import xarray as xr
from scipy.special import ndtr

from gulfstock.io.store import quantity


def status(fit: xr.Dataset, errors_wide: float, lrp: float, usr: float) -> dict[str, xr.Variable]:
    """By year. SSB is lognormal, and its interval reaches ``errors_wide`` standard errors each way.

    The zone is that of the estimate. With an LRP alone, only the critical zone is known.
    """
    ssb = fit["ssb"].values
    spread = np.log(fit["ssb_upper"].values / ssb) / errors_wide
    with np.errstate(divide="ignore"):  # an estimate with no error is on one side for certain
        above = {name: ndtr(np.log(ssb / limit) / spread) for name, limit in (("lrp", lrp), ("usr", usr))}
    zone = np.select([ssb < lrp, ssb < usr, ssb >= usr], ["critical", "cautious", "healthy"], "")
    return {
        f"p_above_{name}": quantity("year", chance, "1", f"probability of SSB above the {name.upper()}")
        for name, chance in above.items()
    } | {"zone": quantity("year", zone, "", "zone of the precautionary approach, if it is known")}


def last_chances(reference: xr.Dataset) -> dict[str, float]:
    """The probability of each zone in the last year."""
    lrp, usr = (float(reference[name][-1]) for name in ("p_above_lrp", "p_above_usr"))
    return {"critical": 1 - lrp, "cautious": lrp - usr, "healthy": usr}
