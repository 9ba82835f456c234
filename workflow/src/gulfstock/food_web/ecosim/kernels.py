"""The compiled form of `equations`, and its integrator.

The state is y = log(B/B0), so biomass cannot go negative and errors are relative. The integrator is the
Rosenbrock-W method ROS34PW2 (Rang and Angermann 2005), which is L-stable and keeps its third order with
any approximate Jacobian. Ours has whole rows for the fast groups and the diagonal for the rest, so a step
costs in proportion to the links, plus a small dense solve.
"""

import numpy as np

from gulfstock.compiled import kernel
from gulfstock.food_web.ecosim.drivers import FORCED_SLOPE, FORCED_START, PRODUCTIVITY, RATE, TONNAGE
from gulfstock.food_web.ecosim.rosenbrock import COUPLING, DENSE, ERROR, GAMMA, STAGES, WEIGHTS
from gulfstock.food_web.ecosim.web import (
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
)

#: Rows of the work array.
RELATIVE, INTAKE, PREDATION, CATCH, CHANGE, DIAGONAL, TRIAL = range(7)
#: Below exp(-FLOOR) of its first biomass, a group acts as if it were at that level.
FLOOR = 200.0
MAX_STEPS = 200_000

Array = np.ndarray
_FAST = {"fastmath": {"contract", "reassoc", "arcp", "nsz"}, "_nrt": False}  # NaN keeps its meaning


@kernel(**_FAST)
def log_change(
    prey: Array,
    predator: Array,
    flow: Array,
    v: Array,
    groups: Array,
    pools: Array,
    routes: Array,
    drivers: Array,
    work: Array,
    flows: Array,
) -> None:
    """Put dy/dt at `work[TRIAL]` in `work[CHANGE]`, and each link's flow in `flows`."""
    n = groups.shape[1]
    for i in range(n):
        work[RELATIVE, i] = np.exp(max(work[TRIAL, i], -FLOOR))
    for i in range(n + 1):
        work[INTAKE, i] = work[PREDATION, i] = 0.0
    work[RELATIVE, n] = 1.0
    for link in range(len(prey)):
        i, j = prey[link], predator[link]
        hunters = work[RELATIVE, j]
        eaten = flow[link] * work[RELATIVE, i] * v[link] * hunters / max(v[link] - 1.0 + hunters, hunters)
        flows[link] = eaten
        work[INTAKE, j] += eaten
        work[PREDATION, i] += eaten
    for i in range(n):
        r = work[RELATIVE, i]
        b = r * groups[BIOMASS, i]
        work[CATCH, i] = drivers[RATE, i] * b + min(drivers[TONNAGE, i], groups[MAX_FISHING, i] * b)
        growth = groups[EFFICIENCY, i] * work[INTAKE, i] + groups[INFLOW, i]
        growth += groups[PRODUCTION, i] * drivers[PRODUCTIVITY, i] * 2.0 * r / (1.0 + r)
        net = growth - work[PREDATION, i] - work[CATCH, i]
        work[CHANGE, i] = net / b - groups[MORTALITY, i] - groups[EMIGRATION, i]
    for p in range(len(pools)):
        total = 0.0
        for i in range(n):
            deaths = groups[MORTALITY, i] * groups[BIOMASS, i] * work[RELATIVE, i]
            total += routes[WASTE, p, i] * (deaths + groups[UNASSIMILATED, i] * work[INTAKE, i])
            total += routes[DISCARDS, p, i] * work[CATCH, i]
        work[CHANGE, pools[p]] += total / (groups[BIOMASS, pools[p]] * work[RELATIVE, pools[p]])
    for i in range(n):
        if not np.isnan(drivers[FORCED_SLOPE, i]):
            work[CHANGE, i] = drivers[FORCED_SLOPE, i]


@kernel(**_FAST)
def jacobian(
    prey: Array,
    predator: Array,
    v: Array,
    groups: Array,
    pools: Array,
    routes: Array,
    fast: Array,
    row_of: Array,
    drivers: Array,
    work: Array,
    flows: Array,
    rows: Array,
) -> None:
    """After `log_change`: the Jacobian's diagonal in `work[DIAGONAL]`, and the fast groups' `rows`.

    Slow groups have `row_of` past the last fast row. Discards are left out.
    """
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
        refuge = v[link] - 1.0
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


@kernel(**_FAST)
def _invert(rows: Array, fast: Array, shift: float, inverse: Array) -> None:
    """The inverse of shift I - J over the fast groups, by Gauss-Jordan. A bad pivot fails the step."""
    count = len(fast)
    for a in range(count):
        for b in range(count):
            inverse[a, b] = -rows[a, fast[b]]
        inverse[a, a] += shift
    for a in range(count):
        pivot = 1.0 / inverse[a, a]
        inverse[a, a] = 1.0
        for c in range(count):
            inverse[a, c] *= pivot
        for b in range(count):
            factor = inverse[b, a]
            if b != a and factor != 0.0:
                inverse[b, a] = 0.0
                for c in range(count):
                    inverse[b, c] -= factor * inverse[a, c]


@kernel(**_FAST)
def _solve(rows: Array, fast: Array, inverse: Array, slow: Array, work: Array, stage: Array) -> None:
    """Turn `stage` from a right side into the solution: first the slow groups, then the fast."""
    n, count = len(slow), len(fast)
    for a in range(count):
        work[CATCH, a] = stage[fast[a]]
    for i in range(n):
        stage[i] *= slow[i]
    for a in range(count):
        total = 0.0
        for i in range(n):
            total += rows[a, i] * stage[i]
        work[CATCH, a] += total
    for a in range(count):
        total = 0.0
        for b in range(count):
            total += inverse[a, b] * work[CATCH, b]
        stage[fast[a]] = total


@kernel(fastmath=_FAST["fastmath"])
def integrate(
    prey: Array,
    predator: Array,
    flow: Array,
    v: Array,
    groups: Array,
    pools: Array,
    routes: Array,
    fast: Array,
    ends: Array,
    schedule: Array,
    tolerance: float,
    out: Array,
) -> int:
    """Fill `out` with y at evenly spaced times from 0 to the end. Return the steps taken, or -1."""
    n, count = groups.shape[1], len(fast)
    work, flows = np.zeros((TRIAL + 1, n + 1)), np.zeros(len(prey))
    rows, inverse, stages = np.zeros((count, n + 1)), np.zeros((count, count)), np.zeros((4, n))
    y, start, slow, row_of = np.zeros(n), np.zeros(n), np.zeros(n), np.zeros(n + 1, np.uint32)
    for i in range(n + 1):
        row_of[i] = count
    for a in range(count):
        row_of[fast[a]] = a
    spacing = ends[-1] / (len(out) - 1)
    time, step, written, steps = 0.0, 5.0 * tolerance ** (1 / 3), 0, 0
    for period in range(len(ends)):
        drivers, end, moved = schedule[period], ends[period], True
        for i in range(n):
            if not np.isnan(drivers[FORCED_START, i]):
                y[i] = drivers[FORCED_START, i]
        while time < end:
            steps += 1
            if steps > MAX_STEPS + 100 * len(ends) or step < 1e-13:
                return -1
            if moved:
                for i in range(n):
                    work[TRIAL, i] = y[i]
                log_change(prey, predator, flow, v, groups, pools, routes, drivers, work, flows)
                jacobian(prey, predator, v, groups, pools, routes, fast, row_of, drivers, work, flows, rows)
                for i in range(n):
                    start[i] = work[CHANGE, i]
            pieces = np.ceil((end - time) / (1.05 * step))
            h = (end - time) / pieces
            shift = 1.0 / (GAMMA * h)
            _invert(rows, fast, shift, inverse)
            for i in range(n):
                slow[i] = (row_of[i] == count) / (shift - work[DIAGONAL, i])
                stages[0, i] = start[i]
            for s in range(4):
                if s:
                    for i in range(n):
                        work[TRIAL, i], stages[s, i] = y[i], 0.0
                    for k in range(s):
                        for i in range(n):
                            work[TRIAL, i] += STAGES[s, k] * stages[k, i]
                            stages[s, i] += COUPLING[s, k] / h * stages[k, i]
                    log_change(prey, predator, flow, v, groups, pools, routes, drivers, work, flows)
                    for i in range(n):
                        stages[s, i] += work[CHANGE, i]
                _solve(rows, fast, inverse, slow, work, stages[s])
            error = 1e-12
            for i in range(n):
                size = abs(_blend(ERROR, stages, i)) / tolerance
                error = max(error, size) if size < 1e12 else 1e12  # NaN too
            growth = min(5.0, max(0.1, 0.9 * error ** (-1 / 3)))
            step, moved = h * growth, error <= 1.0
            if moved:
                reached = end if pieces == 1 else time + h
                while written < len(out) - 1 and written * spacing < reached - 1e-9:
                    share = (written * spacing - time) / h
                    for k in range(4):
                        weight = share * (DENSE[k, 0] + share * (DENSE[k, 1] + share * DENSE[k, 2]))
                        for i in range(n):
                            out[written, i] = (out[written, i] if k else y[i]) + weight * stages[k, i]
                    written += 1
                for i in range(n):
                    y[i] += _blend(WEIGHTS, stages, i)
                time = reached
    for i in range(n):
        out[-1, i] = y[i]
    return steps


@kernel(**_FAST)
def _blend(weights: Array, stages: Array, i: int) -> float:
    return (
        weights[0] * stages[0, i]
        + weights[1] * stages[1, i]
        + weights[2] * stages[2, i]
        + weights[3] * stages[3, i]
    )
