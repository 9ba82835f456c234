"""Mackerel's decision table, with the Canadian and US catch that is taken outside the TAC."""

import numpy as np
import xarray as xr

from gulfstock.fish.censored.advice import decisions
from gulfstock.inference.outcome import usable
from gulfstock.mackerel.advice.outside import outside_catch
from gulfstock.mackerel.settings import ProjectionSettings
from gulfstock.settings import settings_for


def decision_table(
    data: xr.Dataset,
    fit: xr.Dataset,
    reference: xr.Dataset,
    settings: ProjectionSettings | None = None,
    rng: np.random.Generator | None = None,
    posterior: xr.Dataset | None = None,
) -> xr.Dataset:
    """What each TAC, each constant F and the control rule would do to the stock.

    Args:
        data: What was fitted.
        fit: Its fit. Raises `NoAdviceError` if that failed.
        reference: Its `reference_points`.
        settings: The TACs, years and assumptions. What it does not set comes from the data's config.
        rng: The source of the futures. By default it has the seed 0.
        posterior: The root of a full posterior to draw from, in place of the fit's joint normal.

    Returns:
        By `recruitment`, `tac` (t) and `year`: `p_above_lrp`, and `ssb` (t), `ssb_over_lrp`, `full_f` (per
        year) and `catch` (t) with 95% intervals. Also `years_to_rebuild`, the same with no fishing at all as
        `unfished_years_to_rebuild`, and `largest_tac` (t). The variables `rule_*` give the same by `rule`.
    """
    settings = settings_for(ProjectionSettings, settings, "projection", data)
    return decisions.decision_table(
        data, usable(fit), reference, settings, rng, posterior, outside_catch(data, settings.missing_catch)
    )
