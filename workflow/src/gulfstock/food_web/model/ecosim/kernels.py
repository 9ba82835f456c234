"""Ecosim's equations (Walters, Christensen and Pauly 1997) and their approximate Jacobian, compiled.

With r = B/B0, the flow from prey i to predator j is Q0 r(i) v r(j) / (v - 1 + r(j)). The state is
y = log r, so biomass cannot go negative and errors are relative. `drivers` are one period of a `Schedule`.
"""

import numpy as np

from gulfstock.food_web.model.ecosim.drivers import FORCED_SLOPE, PRODUCTIVITY, RATE, TONNAGE
from gulfstock.food_web.model.ecosim.web import (
    BIOMASS,
    DISCARDS,
    EFFICIENCY,
    EMIGRATION,
    INFLOW,
    MAX_FISHING,
    MORTALITY,
    PRODUCTION,
    UNASSIMILATED,
    WASTE,
    Web,
)
from gulfstock.inference.compiled import kernel

#: Rows of the work array.
RELATIVE, INTAKE, PREDATION, CATCH, CHANGE, DIAGONAL, TRIAL = range(7)
#: Below exp(-FLOOR) of its first biomass, a group acts as if it were at that level.
FLOOR = 200.0

Array = np.ndarray
OPTIONS: dict = {"fastmath": {"contract", "reassoc", "arcp", "nsz"}, "_nrt": False}  # NaN keeps its meaning


@kernel(**OPTIONS)
def log_change(web: Web, drivers: Array, work: Array, flows: Array) -> None:
    """Put dy/dt at `work[TRIAL]` in `work[CHANGE]`, and each link's flow in `flows`."""
    prey, predator, flow, vulnerability, groups, pools, routes, _ = web
    n = groups.shape[1]
    for i in range(n):
        work[RELATIVE, i] = np.exp(max(work[TRIAL, i], -FLOOR))
    for i in range(n + 1):
        work[INTAKE, i] = work[PREDATION, i] = 0.0
    work[RELATIVE, n] = 1.0
    for link in range(len(prey)):
        i, j = prey[link], predator[link]
        hunters, v = work[RELATIVE, j], vulnerability[link]
        eaten = flow[link] * work[RELATIVE, i] * v * hunters / max(v - 1.0 + hunters, hunters)
        flows[link] = eaten
        work[INTAKE, j] += eaten
        work[PREDATION, i] += eaten
    for i in range(n):  # dB/dt = growth - predation - catch - (M0 + emigration) B
        r = work[RELATIVE, i]
        b = r * groups[BIOMASS, i]
        work[CATCH, i] = drivers[RATE, i] * b + min(drivers[TONNAGE, i], groups[MAX_FISHING, i] * b)
        growth = groups[EFFICIENCY, i] * work[INTAKE, i] + groups[INFLOW, i]
        growth += groups[PRODUCTION, i] * drivers[PRODUCTIVITY, i] * 2.0 * r / (1.0 + r)
        net = growth - work[PREDATION, i] - work[CATCH, i]
        work[CHANGE, i] = net / b - groups[MORTALITY, i] - groups[EMIGRATION, i]
    for p in range(len(pools)):  # a pool also receives deaths, unassimilated food and discards
        total = 0.0
        for i in range(n):
            deaths = groups[MORTALITY, i] * groups[BIOMASS, i] * work[RELATIVE, i]
            total += routes[WASTE, p, i] * (deaths + groups[UNASSIMILATED, i] * work[INTAKE, i])
            total += routes[DISCARDS, p, i] * work[CATCH, i]
        work[CHANGE, pools[p]] += total / (groups[BIOMASS, pools[p]] * work[RELATIVE, pools[p]])
    for i in range(n):
        if not np.isnan(drivers[FORCED_SLOPE, i]):
            work[CHANGE, i] = drivers[FORCED_SLOPE, i]


@kernel(**OPTIONS)
def jacobian(web: Web, row_of: Array, drivers: Array, work: Array, flows: Array, rows: Array) -> None:
    """After `log_change`: the Jacobian's diagonal in `work[DIAGONAL]`, and the fast groups' `rows`.

    Slow groups have `row_of` past the last fast row. Discards are left out.
    """
    prey, predator, _, vulnerability, groups, pools, routes, fast = web
    n, count = groups.shape[1], len(fast)
    for row in range(count):
        for i in range(n + 1):
            rows[row, i] = 0.0
    for i in range(n):  # per-capita rates change only through terms not in proportion to biomass
        r = work[RELATIVE, i]
        own = groups[PRODUCTION, i] * drivers[PRODUCTIVITY, i] * 2.0 * r * r / (1.0 + r) ** 2
        uncapped = drivers[TONNAGE, i] < groups[MAX_FISHING, i] * groups[BIOMASS, i] * r
        work[DIAGONAL, i] = drivers[TONNAGE, i] * uncapped - own - groups[INFLOW, i]
    for link in range(len(prey)):
        i, j, eaten = prey[link], predator[link], flows[link]
        refuge = vulnerability[link] - 1.0
        by_predator = eaten * refuge / max(refuge + work[RELATIVE, j], work[RELATIVE, j])
        work[DIAGONAL, j] += groups[EFFICIENCY, j] * (by_predator - eaten)
        if i == j:
            work[DIAGONAL, j] += groups[EFFICIENCY, j] * eaten - by_predator
        elif row_of[i] < count:
            rows[row_of[i], j] -= by_predator
        if row_of[j] < count:
            if i != j:
                rows[row_of[j], i] += groups[EFFICIENCY, j] * eaten
            for p in range(len(pools)):  # the food that slow predators waste is left out too
                share = routes[WASTE, p, j] * groups[UNASSIMILATED, j]
                rows[row_of[pools[p]], i] += share * eaten
                rows[row_of[pools[p]], j] += share * by_predator
    for p in range(len(pools)):
        for i in range(n):
            deaths = groups[MORTALITY, i] * groups[BIOMASS, i] * work[RELATIVE, i]
            rows[row_of[pools[p]], i] += routes[WASTE, p, i] * deaths
            received = routes[WASTE, p, i] * (deaths + groups[UNASSIMILATED, i] * work[INTAKE, i])
            work[DIAGONAL, pools[p]] -= received + routes[DISCARDS, p, i] * work[CATCH, i]
    for row in range(count):
        i = fast[row]
        rows[row, i] += work[DIAGONAL, i]
        scale = np.isnan(drivers[FORCED_SLOPE, i]) / (groups[BIOMASS, i] * work[RELATIVE, i])
        for j in range(n):
            rows[row, j] *= scale
    for i in range(n):
        scale = np.isnan(drivers[FORCED_SLOPE, i]) / (groups[BIOMASS, i] * work[RELATIVE, i])
        work[DIAGONAL, i] = min(work[DIAGONAL, i] * scale, 0.0)
