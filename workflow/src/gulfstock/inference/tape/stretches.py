"""Steps whose operands lie side by side, such as one step at every age, as loops of vector instructions.

Each function does `count` steps, from the place `i`, with operands from the places `a` and `b`.
"""

import numpy as np

from gulfstock.inference.compiled import kernel
from gulfstock.inference.tape import recording as r
from gulfstock.inference.tape.program import BY_ONE

_FAST = {"contract", "reassoc", "nsz"}


@kernel(fastmath=_FAST)
def forward(kind: int, v: np.ndarray, i: int, a: int, b: int, count: int) -> None:
    one = v[b]
    if kind == r.MULTIPLY:
        for k in range(count):
            v[i + k] = v[a + k] * v[b + k]
    elif kind == r.MULTIPLY + BY_ONE:
        for k in range(count):
            v[i + k] = v[a + k] * one
    elif kind == r.ADD + BY_ONE:
        for k in range(count):
            v[i + k] = v[a + k] + one
    elif kind == r.SUBTRACT:
        for k in range(count):
            v[i + k] = v[a + k] - v[b + k]
    elif kind == r.DIVIDE:
        for k in range(count):
            v[i + k] = v[a + k] / v[b + k]
    else:
        for k in range(count):
            v[i + k] = -v[a + k]


@kernel(fastmath=_FAST)
def backward(kind: int, v: np.ndarray, d: np.ndarray, i: int, a: int, b: int, count: int) -> None:
    one, total = v[b], 0.0
    if kind == r.MULTIPLY:
        for k in range(count):
            d[a + k] += d[i + k] * v[b + k]
        for k in range(count):
            d[b + k] += d[i + k] * v[a + k]
    elif kind == r.MULTIPLY + BY_ONE:
        for k in range(count):
            total += d[i + k] * v[a + k]
            d[a + k] += d[i + k] * one
    elif kind == r.ADD + BY_ONE:
        for k in range(count):
            total += d[i + k]
            d[a + k] += d[i + k]
    elif kind == r.SUBTRACT:
        for k in range(count):
            d[a + k] += d[i + k]
        for k in range(count):
            d[b + k] -= d[i + k]
    elif kind == r.DIVIDE:
        for k in range(count):
            d[i + k] /= v[b + k]
            d[a + k] += d[i + k]
        for k in range(count):
            d[b + k] -= d[i + k] * v[i + k]
    elif kind == r.EXP:
        for k in range(count):
            d[a + k] += d[i + k] * v[i + k]
    else:
        for k in range(count):
            d[a + k] -= d[i + k]
    d[b] += total


@kernel(fastmath=_FAST)
def weighted_sum(v: np.ndarray, weights: np.ndarray, a: int, first_weight: int, count: int) -> float:
    total = 0.0
    for k in range(count):
        total += weights[first_weight + k] * v[a + k]
    return total


@kernel(fastmath=_FAST)
def share_out(d: np.ndarray, weights: np.ndarray, a: int, first_weight: int, count: int, own: float) -> None:
    """The chain rule for `weighted_sum`."""
    for k in range(count):
        d[a + k] += weights[first_weight + k] * own
