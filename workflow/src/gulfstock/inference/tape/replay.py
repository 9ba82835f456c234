"""Run a recording forwards for its values, and backwards for a gradient.

The two kernels know no model, so they are compiled once, whatever the equations become.
"""

from math import log, sqrt
from typing import Any

import numpy as np

from gulfstock.inference.compiled import kernel
from gulfstock.inference.tape import recording as r
from gulfstock.inference.tape import stretches
from gulfstock.inference.tape.program import SUM, Program, laid_out
from gulfstock.inference.tape.special import FAST, exponentiate, log_gamma, log_rising


@kernel(fastmath=FAST)
def _forward(program: Program, v: np.ndarray, slope: np.ndarray) -> None:
    """Fill the values `v`, and the `slope` of each special function."""
    runs, left, right, terms, weights, side_by_side = program
    for run in range(len(runs)):
        kind, first, end = runs[run, 0], np.uint64(runs[run, 1]), np.uint64(runs[run, 2])
        span = range(first, end)
        if kind == r.EXP:
            for i in span:
                v[i] = v[left[i]]
            exponentiate(v, first, end)
        elif runs[run, 3]:
            stretches.forward(kind, v, first, np.uint64(left[first]), np.uint64(right[first]), end - first)
        elif kind == r.MULTIPLY:
            for i in span:
                v[i] = v[left[i]] * v[right[i]]
        elif kind == r.ADD:
            for i in span:
                v[i] = v[left[i]] + v[right[i]]
        elif kind == SUM:
            for i in span:
                total, start, count = 0.0, np.uint64(left[i]), np.uint64(side_by_side[i])
                if count:
                    total = stretches.weighted_sum(v, weights, np.uint64(terms[start]), start, count)
                for term in range(start + count, np.uint64(right[i])):
                    total += weights[term] * v[terms[term]]
                v[i] = total
        elif kind == r.SUBTRACT:
            for i in span:
                v[i] = v[left[i]] - v[right[i]]
        elif kind == r.DIVIDE:
            for i in span:
                v[i] = v[left[i]] / v[right[i]]
        elif kind == r.NEGATE:
            for i in span:
                v[i] = -v[left[i]]
        elif kind == r.LOG:
            for i in span:
                v[i] = log(v[left[i]])
        elif kind == r.SQRT:
            for i in span:
                v[i] = sqrt(v[left[i]])
        elif kind == r.MAXIMUM:
            for i in span:
                v[i] = np.maximum(v[left[i]], v[right[i]])
        elif kind == r.LOG_GAMMA:
            for i in span:
                v[i], slope[i] = log_gamma(v[left[i]])
        else:
            for i in span:
                v[i], slope[i] = log_rising(v[left[i]], v[right[i]])


@kernel(fastmath=FAST)
def _backward(program: Program, v: np.ndarray, slope: np.ndarray, d: np.ndarray) -> None:
    """The chain rule: pass each node's derivative in `d` on to the nodes that it was made from."""
    runs, left, right, terms, weights, side_by_side = program
    for run in range(len(runs) - 1, -1, -1):
        kind, first, last = runs[run, 0], np.uint64(runs[run, 1]), np.uint64(runs[run, 2] - 1)
        steps = np.uint64(runs[run, 2] - runs[run, 1])  # unsigned, so that no index is tested for sign
        span = range(steps)
        if runs[run, 3]:
            stretches.backward(kind, v, d, first, np.uint64(left[first]), np.uint64(right[first]), steps)
        elif kind == r.MULTIPLY:
            for back in span:
                i = last - back
                a, b, own = left[i], right[i], d[i]
                d[a] += own * v[b]
                d[b] += own * v[a]
        elif kind in (r.ADD, r.SUBTRACT):
            sign = 1.0 if kind == r.ADD else -1.0
            for back in span:
                i = last - back
                own = d[i]
                d[left[i]] += own
                d[right[i]] += sign * own
        elif kind == SUM:
            for back in span:
                i = last - back
                own, start, count = d[i], np.uint64(left[i]), np.uint64(side_by_side[i])
                if count:
                    stretches.share_out(d, weights, np.uint64(terms[start]), start, count, own)
                for term in range(start + count, np.uint64(right[i])):
                    d[terms[term]] += own * weights[term]
        elif kind == r.EXP:
            for back in span:
                i = last - back
                d[left[i]] += d[i] * v[i]
        elif kind == r.DIVIDE:
            for back in span:
                i = last - back
                own = d[i] / v[right[i]]
                d[left[i]] += own
                d[right[i]] -= own * v[i]
        elif kind == r.NEGATE:
            for back in span:
                i = last - back
                d[left[i]] -= d[i]
        elif kind == r.LOG:
            for back in span:
                i = last - back
                d[left[i]] += d[i] / v[left[i]]
        elif kind == r.SQRT:
            for back in span:
                i = last - back
                d[left[i]] += d[i] / (2 * v[i])
        elif kind == r.MAXIMUM:
            for back in span:
                i = last - back
                d[left[i] if v[i] == v[left[i]] else right[i]] += d[i]
        else:
            for back in span:
                i = last - back
                d[left[i]] += d[i] * slope[i]


class Tape:
    """The `outputs` of a recording as a function of all its inputs, both as flat vectors."""

    def __init__(self, recording: r.Recording, outputs: Any) -> None:
        self.size = recording.size
        program, self._values, self._outputs = laid_out(recording, [*map(recording.node, np.ravel(outputs))])
        slopes, self._derivatives = np.zeros((2, len(self._values)))
        self._arrays = (program, self._values, slopes)

    def __call__(self, inputs: np.ndarray) -> np.ndarray:
        self._values[: self.size] = inputs
        _forward(*self._arrays)
        return self._values[self._outputs]

    def gradient(self, weights: np.ndarray) -> np.ndarray:
        """The gradient of the first outputs' weighted sum, at the inputs of the last call."""
        self._derivatives.fill(0.0)
        np.add.at(self._derivatives, self._outputs[: len(weights)], weights)
        _backward(*self._arrays, self._derivatives)
        return self._derivatives[: self.size].copy()
