"""The censored catch-at-age model (Smith et al. 2022, Table S11), as the Laplace fit records it.

Each line stands for all years at once. A year's states are log N at each age, log F and, with predation,
the log predation rate. The first year's states have no prior.
"""

import numpy as np
import xarray as xr

from gulfstock.fish.model.equations import egg_timing, ssb_used
from gulfstock.fish.model.observations import FIRST_YEAR_SD, biology, observations
from gulfstock.fish.model.structure import Structure
from gulfstock.fish.settings import FitSettings
from gulfstock.inference.laplace.graph import Graph, total

#: Keeps a logarithm finite in a year with nothing mature or no eggs.
_TINY = 1e-30


def likelihood(data: xr.Dataset, model: Structure, settings: FitSettings) -> Graph:
    years, count = data.sizes["year"], data.sizes["age"]
    ages, seen = range(count), observations(data, settings)
    weight, catch_weight, maturity, fecundity, female, residual = (table.T for table in biology(data))
    graph = Graph(years, count + 1 + model.predation, model.parameters)
    exp, log, parameter = graph.exp, graph.log, graph.parameters
    log_numbers, log_f, following = graph.now[:count], graph.now[count], graph.following
    not_last = np.arange(years) < years - 1

    # Mortality: F(a,y) = Sel(a) F(y), and Z = F + M. log F is a random walk.
    log_sel = {name: -log(1 + exp(-parameter[name])) for name in dict.fromkeys(model.selectivity.values())}
    log_fishing = [log_f + log_sel[model.selectivity[a]] if a in model.selectivity else log_f for a in ages]
    full_f = exp(log_f)
    open_f = [exp(log_fishing[a]) if a in model.selectivity else full_f for a in ages]
    fishing = [open_f[a] * seen.fished for a in ages]
    graph.normal("f_step", following[count] - log_f, "log_sd_f", not_last)

    # With predation, M is a residual plus selectivity times a yearly rate, whose log is a random walk.
    natural = list(residual)
    if model.predation:
        log_rate, taken = graph.now[-1], data["predation_selectivity"].values
        rate = exp(log_rate) * seen.preyed_on
        natural = [residual[a] + rate * taken[a] for a in ages]
        graph.normal("predation_step", following[-1] - log_rate, "log_sd_predation", not_last)
    mortality = [fishing[a] + natural[a] for a in ages]

    # Spawners: the fish that are alive at the time to which a definition of SSB refers.
    time = settings.spawning_time
    lost = {"january": [0.0] * count, "after_m": natural, "after_m_and_f": mortality}
    counted, spawning = ssb_used(settings.ssb_definition, "fit"), egg_timing(settings.ssb_definition)
    alive = {
        definition: [exp(log_numbers[a] - time * lost[definition][a]) for a in ages]
        for definition in dict.fromkeys((counted, spawning))
    }
    ssb = total([alive[counted][a] * (weight[a] * maturity[a]) for a in ages]) + _TINY
    log_ssb = log(ssb)

    # Recruits follow Beverton-Holt. Older ages are last year's survivors, and the plus group keeps its own.
    log_recruits = parameter["log_alpha"] + log_ssb - log(1 + exp(parameter["log_beta"] + log_ssb))
    graph.normal("recruits", following[0] - log_recruits, "log_sd_recruits", not_last)
    log_survivors = [log_numbers[a] - mortality[a] for a in ages]
    log_survivors[-2] = log(exp(log_survivors[-2]) + exp(log_survivors[-1]))
    for a in ages[1:]:
        graph.normal(f"survival {a}", following[a] - log_survivors[a - 1], model.survival[a], not_last)
        if not seen.aged[0]:
            ratio = log_numbers[a] - log_numbers[a - 1]
            graph.normal(f"first year {a}", ratio, FIRST_YEAR_SD, np.arange(years) == 0)

    # Catch, by Baranov's equation. Its total lies between the bounds.
    log_exposed = [log_numbers[a] + log(1 - exp(-mortality[a])) - log(mortality[a]) for a in ages]
    log_caught = [log_exposed[a] + log_fishing[a] for a in ages]
    caught = [exp(log_caught[a]) for a in ages]
    log_tonnes = log(total([caught[a] * catch_weight[a] for a in ages]))
    graph.censored("bounds", log_tonnes, seen.log_lower, seen.log_upper, settings.catch_bound_sd, seen.fished)

    # Age composition, as continuation-ratio logits.
    for a in ages[:-1]:
        logit = log_caught[a] - log(total(caught[a + 1 :]))
        graph.normal(f"composition {a}", seen.logits[:, a] - logit, model.composition[a], seen.aged)

    # The egg index is q times the eggs that mature females lay.
    eggs = total([alive[spawning][a] * (maturity[a] * fecundity[a] * female[a]) for a in ages]) + _TINY
    graph.normal("eggs", seen.log_eggs - parameter["log_q"] - log(eggs), "log_sd_egg", seen.surveyed)

    # Consumption is a lognormal observation of the tonnes that predators take.
    if model.predation:
        log_eaten = log_rate + log(total([exp(log_exposed[a]) * (taken[a] * weight[a]) for a in ages]))
        graph.normal(
            "consumption", seen.log_consumption - log_eaten, seen.consumption_sd, seen.consumption_known
        )
        graph.report("predation_rate", log_rate)
        graph.report("eaten", log_eaten)

    graph.report("ssb", log_ssb)
    graph.report("recruitment", log_numbers[0])
    graph.report("fbar", log(total([open_f[a] for a in model.mean_f]) * (1 / len(model.mean_f))))
    graph.report("catch", log_tonnes)
    return graph
