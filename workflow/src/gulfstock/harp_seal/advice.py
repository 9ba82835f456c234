"""The seal engine's advice, with the Northwest Atlantic herd's settings as their default."""

import xarray as xr

from gulfstock.harp_seal.settings import AdviceSettings
from gulfstock.inference.streams import stream
from gulfstock.seal.advice import whole
from gulfstock.settings import settings_for

__all__ = ["AdviceSettings", "advise"]


def advise(
    fit: xr.DataTree,
    data: xr.Dataset,
    ice: xr.Dataset | None = None,
    settings: AdviceSettings | None = None,
    seed: int = 0,
) -> xr.DataTree:
    """All of the advice, as the workflow stores it under the same seed.

    Args:
        fit: From `fit`, or `posterior.nc`.
        data: What was fitted.
        ice: From `gulfstock.ice.ice_anomalies`. Declining ice is left out unless it has a trend.
        settings: The keys of `harp_seal.advice`, over those of the data's config.
        seed: The assessment's seed.

    Returns:
        The groups `capacity` (K of each draw), `status` (zones, reference levels and PBR) and `limits`
        (`harvest_limit`, in reported seals a year). Other numbers are seals of all ages.
    """
    return whole.advise(
        fit,
        data,
        ice,
        settings_for(AdviceSettings, settings, "advice", data),
        lambda stage: stream(seed, f"harp_seal_{stage}"),
    )
