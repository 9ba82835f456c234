"""Ecosim's equations in plain NumPy (Walters, Christensen and Pauly 1997; the thesis's section 1.4).

The compiled `kernels` are tested and timed against this.
"""

from collections.abc import Callable

import numpy as np

from gulfstock.food_web.model.ecosim.drivers import PRODUCTIVITY, RATE, TONNAGE
from gulfstock.food_web.model.ecosim.web import DISCARDS, WASTE, Web


def derivative(web: Web, drivers: np.ndarray) -> Callable[[float, np.ndarray], np.ndarray]:
    """dB/dt as a function of time and biomass, under the drivers of one period of a `Schedule`.

    With r = B/B0, the flow from prey i to predator j is Q0 r(i) v r(j) / (v - 1 + r(j)).
    """
    base, efficiency, production, mortality, emigration, inflow, unassimilated, _, max_fishing = web.groups
    prey, predator, count = web.prey.astype(np.intp), web.predator.astype(np.intp), len(base)
    pools, waste_routes, discard_routes = web.pools.astype(np.intp), web.routes[WASTE], web.routes[DISCARDS]
    most_flow, refuge = web.flow * web.vulnerability, web.vulnerability - 1
    most_production = 2 * production * drivers[PRODUCTIVITY]
    rate, tonnage, by_tonnage = drivers[RATE], drivers[TONNAGE], drivers[TONNAGE].any()
    with_imports = np.ones(count + 1)
    r = with_imports[:count]

    def change(time: float, biomass: np.ndarray) -> np.ndarray:
        np.divide(biomass, base, out=r)
        hunters = r[predator]
        flow = most_flow * with_imports[prey] * hunters / (refuge + hunters)
        intake = np.bincount(predator, flow, count)
        predation = np.bincount(prey, flow, count + 1)[:count]
        catch = rate * biomass
        if by_tonnage:
            catch += np.minimum(tonnage, max_fishing * biomass)
        deaths = mortality * biomass  # M0 B, or a pool's surplus
        growth = efficiency * intake + most_production * r / (1 + r) + inflow
        growth[pools] += waste_routes @ (deaths + unassimilated * intake) + discard_routes @ catch
        return growth - predation - deaths - catch - emigration * biomass

    return change
