"""Run the removals on many drawn models, for intervals and the probability that a group gains."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np
import xarray as xr

from gulfstock.errors import NoAdviceError
from gulfstock.food_web.advice.draws import draw_webs, input_cvs, log_sd
from gulfstock.food_web.advice.scenarios import BASELINE, Experiment
from gulfstock.food_web.model.ecosim.simulation import DivergedError, trajectory
from gulfstock.food_web.model.ecosim.web import build_web
from gulfstock.food_web.model.flows import ratio
from gulfstock.food_web.model.units import biomass_unit
from gulfstock.food_web.settings import VariationSettings
from gulfstock.io.store import quantity
from gulfstock.notices import note, noticed, warning

#: A gain must be larger than this share, so that the integrator's error is not counted as one.
LEAST_GAIN = 1e-5


def run_members(
    experiment: Experiment, cv: VariationSettings, members: int, sweeps: int, rng: np.random.Generator
) -> xr.Dataset:
    """Biomass by member, scenario, year and group. A member that cannot be followed is NaN.

    Forced biomass keeps its path relative to the member's own first biomass.
    """
    model, scenarios = experiment.model, experiment.removal_rates()
    groups = model["group"].values
    biomass = np.full((members, len(scenarios), len(experiment.years), len(groups)), np.nan, np.float32)
    for index, flows in enumerate(draw_webs(model, input_cvs(model, cv), members, sweeps, rng)):
        factor = rng.lognormal(0, log_sd(cv.vulnerability), len(groups))
        web = build_web(flows, 1 + (experiment.vulnerability - 1) * factor)
        scale = ratio(flows.biomass, model["biomass"].values)
        schedules = [
            replace(d, forced_biomass=d.forced_biomass * scale).schedule(web) for d in scenarios.values()
        ]
        with suppress(DivergedError):
            biomass[index] = [
                trajectory(web, schedule, experiment.ecosim.tolerance) for schedule in schedules
            ]
    dims = ("member", "scenario", "year", "group")
    return xr.Dataset(
        {"biomass": quantity(dims, biomass, biomass_unit(model), "biomass at the start of the year")},
        {"scenario": list(scenarios), "year": experiment.years, "group": groups},
    )


def summarise(batches: Sequence[xr.Dataset]) -> xr.Dataset:
    """Medians and 95% intervals over members. Each member's removals are set against its own baseline."""
    drawn = np.concatenate([batch["biomass"].values for batch in batches])
    biomass = drawn[np.isfinite(drawn).all(axis=(1, 2, 3))]
    if not len(biomass):
        raise NoAdviceError(note("food_web.no_member"))
    baseline = batches[0]["scenario"].values.tolist().index(BASELINE)
    floored = np.maximum(biomass, np.finfo(np.float32).tiny)
    effect = floored / floored[:, [baseline]] - 1
    result = batches[0].drop_vars("biomass").drop_attrs().assign_coords(quantile=[0.025, 0.5, 0.975])
    dims, failed = ("quantile", "scenario", "year", "group"), len(drawn) - len(biomass)
    gain = (effect[:, :, -1] > LEAST_GAIN).mean(axis=0)
    return result.assign(
        biomass=quantity(
            dims, np.quantile(biomass, result["quantile"].values, axis=0), biomass_unit(batches[0]), "biomass"
        ),
        effect=quantity(
            dims,
            np.quantile(effect, result["quantile"].values, axis=0),
            "1",
            "biomass over that with no removal, less 1",
        ),
        p_gain=quantity(
            ("scenario", "group"), gain, "1", "probability of ending above the run with no removal"
        ),
        members=quantity((), len(biomass), "1", "members that were run"),
    ).assign_attrs(noticed(*[warning("food_web.lost_members", count=failed)] * (failed > 0)))
