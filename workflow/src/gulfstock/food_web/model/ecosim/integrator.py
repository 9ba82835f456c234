"""A compiled, stiff-safe integrator for Ecosim, with error control.

The method of `rosenbrock` keeps its third order with any approximate Jacobian. Ours has whole rows for the
fast groups and the diagonal for the rest, so a step costs in proportion to the links, plus a dense solve
among the fast groups.
"""

import numpy as np

from gulfstock.food_web.model.ecosim.drivers import FORCED_START
from gulfstock.food_web.model.ecosim.kernels import (
    CHANGE,
    DIAGONAL,
    OPTIONS,
    TRIAL,
    Array,
    jacobian,
    log_change,
)
from gulfstock.food_web.model.ecosim.rosenbrock import COUPLING, DENSE, ERROR, GAMMA, STAGES, WEIGHTS
from gulfstock.food_web.model.ecosim.web import Web
from gulfstock.inference.compiled import kernel

MAX_STEPS = 200_000


@kernel(**OPTIONS)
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


@kernel(**OPTIONS)
def _solve(rows: Array, fast: Array, inverse: Array, slow: Array, spare: Array, stage: Array) -> None:
    """Turn `stage` from a right side into the solution: first the slow groups, then the fast."""
    n, count = len(slow), len(fast)
    for a in range(count):
        spare[a] = stage[fast[a]]
    for i in range(n):
        stage[i] *= slow[i]
    for a in range(count):
        total = 0.0
        for i in range(n):
            total += rows[a, i] * stage[i]
        spare[a] += total
    for a in range(count):
        total = 0.0
        for b in range(count):
            total += inverse[a, b] * spare[b]
        stage[fast[a]] = total


@kernel(fastmath=OPTIONS["fastmath"])
def integrate(
    prey: Array,
    predator: Array,
    flow: Array,
    vulnerability: Array,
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
    web = Web(prey, predator, flow, vulnerability, groups, pools, routes, fast)  # arrays are passed faster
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
                log_change(web, drivers, work, flows)
                jacobian(web, row_of, drivers, work, flows, rows)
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
                    log_change(web, drivers, work, flows)
                    for i in range(n):
                        stages[s, i] += work[CHANGE, i]
                _solve(rows, fast, inverse, slow, work[TRIAL], stages[s])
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


@kernel(**OPTIONS)
def _blend(weights: Array, stages: Array, i: int) -> float:
    return (
        weights[0] * stages[0, i]
        + weights[1] * stages[1, i]
        + weights[2] * stages[2, i]
        + weights[3] * stages[3, i]
    )
