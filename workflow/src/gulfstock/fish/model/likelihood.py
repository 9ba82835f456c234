"""The state-space model's joint likelihood (Nielsen and Berg 2014; Smith et al. 2022, Table S11).

Each line stands for all years at once. `population` has the means and `errors` the spreads. The first
year's states have no prior.
"""

import numpy as np

from gulfstock.fish.model.errors import expected, regressions
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.specification import Errors, Model
from gulfstock.inference.laplace.graph import Graph
from gulfstock.inference.laplace.values import times


def likelihood(model: Model) -> Graph:
    lag = model.lag if model.has_curve else 1
    graph = Graph(model.years, model.states, model.parameters, far=(0, lag))
    stock = Population(model, model.conditions.map(graph.known), graph.now, graph.parameters)
    year, steps = np.arange(model.years), graph.following - graph.now
    not_last = year < year[-1]

    def normals(
        name: str, residual: np.ndarray, log_sd: np.ndarray, errors: Errors, seen: np.ndarray
    ) -> None:
        for one, (slopes, left) in enumerate(regressions(stock, errors, seen, graph.known)):
            new = residual[:, one]
            for other, slope in slopes.items():
                new = new - times(times(slope, np.exp(log_sd[:, one] - log_sd[:, other])), residual[:, other])
            graph.normal(f"{name} {one}", new, log_sd[:, one] + left, seen[:, one])

    # Each fishery's log F is a random walk, and so is the log rate of predation.
    for place, fishery in enumerate(model.fisheries):
        every = np.tile(not_last[:, None], len(fishery.states))
        normals(f"step {place}", steps[:, fishery.states], stock.take(fishery.steps.sd), fishery.steps, every)
    if model.predation:
        graph.normal("predation step", steps[:, -1], stock.take([model.predation]), not_last)

    # Recruits come from the SSB of `lag` years before, or of the first year if there is no such year.
    numbers_sd = stock.take(model.numbers_sd)
    next_period = graph.known(np.roll(model.conditions.period, -1, axis=0))
    log_recruits = stock.log_recruits(stock.ssb, next_period)
    for ahead in range(min(lag, 1), lag + 1):
        where = (year + ahead > 0) & (year + ahead <= year[-1]) & ((ahead == lag) | (year == 0))
        graph.normal(f"recruits {ahead}", graph.ahead(ahead, 0) - log_recruits, numbers_sd[:, 0], where)

    # Older ages are last year's survivors.
    surviving = graph.following[:, 1 : model.ages] - np.log(stock.survivors())
    for age in range(1, model.ages):
        graph.normal(f"survival {age}", surviving[:, age - 1], numbers_sd[:, age], not_last)
        if model.first_year_sd:
            ratio = graph.now[:, age] - graph.now[:, age - 1]
            graph.normal(f"first year {age}", ratio, np.log(model.first_year_sd), year == 0)

    # A censored catch lies between its bounds.
    for place, fishery in enumerate(model.fisheries):
        if bounds := fishery.bounds:
            lower, upper, bounded = *np.nan_to_num([bounds.lower, bounds.upper]), np.isfinite(bounds.upper)
            graph.censored(
                f"bounds {place}", np.log(stock.catches[:, place]), lower, upper, bounds.sd, bounded
            )

    # All other observations are normal, as logs or as continuation-ratio logits.
    for place, fleet in enumerate(model.fleets):
        mean, log_sd = expected(stock, fleet, graph.known)
        residual = (graph.known(np.nan_to_num(fleet.observed)) - mean) * graph.known(fleet.present)
        normals(f"fleet {place}", residual, log_sd, fleet.errors, fleet.present)

    graph.report("ssb", np.log(stock.ssb))
    graph.report("recruitment", graph.now[:, 0])
    graph.report("fbar", np.log(stock.mean_f))
    graph.report("catch", np.log(stock.catch))
    if model.predation:
        graph.report("predation_rate", graph.now[:, -1])
        graph.report("eaten", np.log(stock.eaten))
    return graph
