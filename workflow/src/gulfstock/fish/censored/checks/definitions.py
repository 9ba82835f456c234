"""What the assessment says when it uses one definition of SSB throughout."""

from collections.abc import Callable
from typing import get_args

import numpy as np
import xarray as xr

from gulfstock.errors import NoAdviceError
from gulfstock.fish.censored.advice.decisions import decision_table
from gulfstock.fish.censored.advice.futures import Outside
from gulfstock.fish.censored.advice.reference import reference_points
from gulfstock.fish.censored.checks.refits import left_out, refit
from gulfstock.fish.censored.model.structure import model_of, stock_of
from gulfstock.fish.censored.settings import ProjectionSettings, ReferenceSettings, SsbDefinition
from gulfstock.io.store import quantity
from gulfstock.notices import note


def compare_definitions(
    data: xr.Dataset,
    base: xr.Dataset,
    reference: ReferenceSettings,
    projection: ProjectionSettings | None,
    rng: Callable[[str], np.random.Generator],
    outside: Outside | None = None,
) -> xr.Dataset:
    """The fit, reference points and (with ``projection``) decision table by `definition`.

    All meet the same random numbers. A definition that gives no advice is left out, with a warning.
    """
    chosen = model_of(base)[1].ssb_definition
    found, lost = [], []
    for definition in get_args(SsbDefinition):
        fit = base if definition == chosen else refit(data, base, rng(definition), ssb_definition=definition)
        try:
            points = reference_points(data, fit, reference)
        except NoAdviceError:
            lost.append(definition)
            continue
        kept = {
            "negative_log_likelihood": fit["negative_log_likelihood"].variable,
            "last_ssb": quantity((), fit["ssb"].values[-1], "t", "SSB in the last year, by the definition"),
            "lrp": quantity((), points["lrp"].values, "t", "limit reference point, by the definition"),
            "f40": points["f40"].variable,
        }
        one = xr.Dataset(kept)
        if projection:
            short: dict[str, object] = {
                "f_multiples": [],
                "control_rule": None,
                "rebuilding_years": projection.years,
            }
            futures = rng(f"{stock_of(data)}_projection")
            table = decision_table(
                data, fit, points, projection.model_copy(update=short), futures, None, outside
            )
            above = table["p_above_lrp"].isel(year=-1)
            one["p_above_lrp"] = above.assign_attrs(long_name="probability of SSB above the LRP, last year")
        found.append(one.expand_dims(definition=[definition]))
    if not found:
        raise NoAdviceError(note("fish.no_definition"))
    return xr.concat(found, "definition").assign_attrs(left_out(data, "definition", lost))
