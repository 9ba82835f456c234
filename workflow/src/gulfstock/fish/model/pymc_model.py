"""The censored catch-at-age model (Smith et al. 2022, Table S11) in PyMC."""

import numpy as np
import pymc as pm
import pytensor.tensor as pt
import xarray as xr
from pymc.distributions.dist_math import normal_lcdf

from gulfstock.fish.model.equations import egg_timing, ssb_used
from gulfstock.fish.model.observations import FIRST_YEAR_SD, biology, observations
from gulfstock.fish.model.starts import start_at
from gulfstock.fish.model.structure import structure
from gulfstock.fish.settings import FitSettings


def _normal(name: str, residual: pt.TensorVariable, sd: pt.TensorVariable | float) -> None:
    pm.Potential(name, pm.logp(pm.Normal.dist(0, sd), residual).sum())


def build_model(data: xr.Dataset, settings: FitSettings, prior_sd: float) -> pm.Model:
    """The potentials sum to the joint log likelihood. Priors are normal about the neutral start."""
    groups, seen = structure(data["age"].values.tolist(), settings), observations(data, settings)
    weight, catch_weight, maturity, fecundity, female, natural = biology(data)
    ages = range(data.sizes["age"])
    with pm.Model(coords={"year": data["year"].values, "age": data["age"].values}) as model:
        parameter = {
            name: pt.constant(np.float64(settings.fixed[name]))
            if name in settings.fixed
            else pm.Normal(name, centre, prior_sd)
            for name, centre in zip(groups.parameters, start_at(data, groups, settings)[1], strict=True)
        }
        log_numbers, log_f = pm.Flat("log_numbers", dims=("year", "age")), pm.Flat("log_f", dims="year")
        numbers = pt.exp(log_numbers)

        # Mortality: F(a,y) = Sel(a) F(y), and Z = F + M. log F is a random walk.
        selectivity = pt.stack(
            [pt.sigmoid(parameter[groups.selectivity[a]]) if a in groups.selectivity else 1.0 for a in ages]
        )
        open_f = pt.exp(log_f)[:, None] * selectivity
        mortality = open_f * seen.fished[:, None] + natural
        _normal("f_steps", pt.diff(log_f), pt.exp(parameter["log_sd_f"]))

        # Spawners: the fish that are alive at the time to which a definition of SSB refers.
        lost = {"january": 0.0, "after_m": natural, "after_m_and_f": mortality}
        counted, spawning = (
            numbers * maturity * pt.exp(-settings.spawning_time * lost[definition])
            for definition in (ssb_used(settings.ssb_definition, "fit"), egg_timing(settings.ssb_definition))
        )
        ssb = pm.Deterministic("ssb", (counted * weight).sum(axis=1), dims="year")

        # Recruits follow Beverton-Holt. Older ages are survivors, and the plus group keeps its own.
        log_recruits = parameter["log_alpha"] + pt.log(ssb) - pt.log1p(pt.exp(parameter["log_beta"]) * ssb)
        _normal("recruits", log_numbers[1:, 0] - log_recruits[:-1], pt.exp(parameter["log_sd_recruits"]))
        alive = (numbers * pt.exp(-mortality))[:-1]
        survivors = pt.inc_subtensor(alive[:, :-1][:, -1], alive[:, -1])
        survival_sd = pt.exp(pt.stack([parameter[groups.survival[a]] for a in ages[1:]]))
        _normal("survival", log_numbers[1:, 1:] - pt.log(survivors), survival_sd)
        if not seen.aged[0]:
            _normal("first_year", pt.diff(log_numbers[0]), FIRST_YEAR_SD)

        # Catch, by Baranov's equation. Mirrored about the middle of its bounds, the difference of the two
        # normal probabilities keeps its accuracy on either side.
        caught = numbers * open_f / mortality * -pt.expm1(-mortality)
        log_tonnes = pt.log((caught * catch_weight).sum(axis=1))
        away = pt.abs(log_tonnes - (seen.log_lower + seen.log_upper) / 2) / settings.catch_bound_sd
        half_width = np.maximum((seen.log_upper - seen.log_lower) / (2 * settings.catch_bound_sd), 1e-3)
        near, far = (normal_lcdf(0, 1, edge - away) for edge in (half_width, -half_width))
        pm.Potential("bounds", (near + pt.log1mexp(far - near))[seen.fished.nonzero()].sum())

        # Age composition, as continuation-ratio logits.
        older = pt.cumsum(caught[:, :0:-1], axis=1)[:, ::-1]
        composition_sd = pt.exp(pt.stack([parameter[groups.composition[a]] for a in ages[:-1]]))
        _normal(
            "composition", (seen.logits - pt.log(caught[:, :-1] / older))[seen.aged.nonzero()], composition_sd
        )

        # The egg index is q times the eggs that mature females lay.
        log_index = parameter["log_q"] + pt.log((spawning * fecundity * female).sum(axis=1))
        _normal("eggs", (seen.log_eggs - log_index)[seen.surveyed.nonzero()], pt.exp(parameter["log_sd_egg"]))
    return model
