"""Per-recruit analysis, reference points and stock status."""

from functools import partial

import numpy as np
import xarray as xr
from scipy.optimize import brentq

from gulfstock.errors import NoAdviceError
from gulfstock.fish.advice import zones
from gulfstock.fish.advice.stock import Year, per_recruit
from gulfstock.fish.censored.fit.estimates import Z_95
from gulfstock.fish.censored.model.definitions import SSB_LABELS, shares_before, ssb_used
from gulfstock.fish.censored.model.structure import model_of, stock_of
from gulfstock.fish.censored.settings import ReferenceSettings
from gulfstock.io.store import quantity
from gulfstock.notices import note, noticed, verbatim
from gulfstock.settings import settings_for

_LARGEST_F = 20.0


def reference_points(
    data: xr.Dataset, fit: xr.Dataset, settings: ReferenceSettings | None = None
) -> xr.Dataset:
    """F40%, the reference SSB that it gives at mean recruitment, the LRP and USR, and status against them.

    Args:
        data: What was fitted.
        fit: Its fit. Raises `NoAdviceError` if that failed.
        settings: The share of spawners, the years of biology and recruitment, and the limits' shares.

    Returns:
        `f40` (per year), `ssb_reference`, `lrp` and `usr` (t), spawners and yield per recruit (kg) by `f`,
        and `ssb_over_lrp`, `f_over_f40`, `zone`, `p_above_lrp` and `p_above_usr` by year.
    """
    settings = settings_for(ReferenceSettings, settings, "reference", data)
    _, model = model_of(fit)
    recent = slice(-settings.biology_years, None)
    weight, catch_weight, maturity = (
        data[name].values[recent].mean(axis=0) for name in ("weight", "catch_weight", "maturity")
    )
    natural = fit["natural_mortality"].values[recent].mean(axis=0)
    definition = ssb_used(model.ssb_definition, "limit")

    year = Year(weight, catch_weight, maturity, natural, shares_before(definition, model.spawning_time))
    equilibrium = partial(per_recruit, selectivity=fit["selectivity"].values, year=year)
    target = settings.spawners_share * equilibrium(0.0).ssb().item()
    if not equilibrium(_LARGEST_F).ssb().item() < target:
        raise NoAdviceError(note("fish.no_f40", share=settings.spawners_share))
    f40 = brentq(lambda f: equilibrium(f).ssb().item() - target, 0, _LARGEST_F)
    recruitment = fit["recruitment"].sel(year=slice(*settings.recruitment_years or (None,)))
    if not recruitment.size:
        raise NoAdviceError(note("fish.no_recruits", section=verbatim(stock_of(data))))
    recruits = float(recruitment.mean())
    limit, upper = (share * target * recruits for share in (settings.limit_share, settings.upper_share))

    grid = np.linspace(0, max(4 * f40, 1.1 * float(fit["full_f"].max())), 201)
    spawners, harvest = equilibrium(grid).ssb(), equilibrium(grid).catch
    ssb, label = fit["ssb"].values, SSB_LABELS[definition]
    found = {
        "f40": quantity((), f40, "1/year", f"full F that leaves {settings.spawners_share:.0%} of spawners"),
        "mean_recruitment": quantity((), recruits, "thousands", "mean recruitment"),
        "ssb_reference": quantity((), target * recruits, "t", f"equilibrium SSB at F40%, {label}"),
        "lrp": quantity((), limit, "t", f"limit reference point, SSB {label}"),
        "usr": quantity((), upper, "t", f"upper stock reference, SSB {label}"),
        "spawners_per_recruit": quantity("f", spawners, "kg", f"SSB per recruit, {label}"),
        "yield_per_recruit": quantity("f", harvest, "kg", "yield per recruit"),
        "ssb_over_lrp": quantity("year", ssb / limit, "1", f"{fit['ssb'].attrs['long_name']}, over the LRP"),
        "f_over_f40": quantity("year", fit["full_f"].values / f40, "1", "fully selected F over F40%"),
        **zones.status(fit, Z_95, limit, upper),
    }
    coords = {"year": fit["year"].variable, "f": quantity("f", grid, "1/year", "fully selected F")}
    return xr.Dataset(found, coords, {"ssb_definition": definition, "failure": "", **noticed(fit)})
