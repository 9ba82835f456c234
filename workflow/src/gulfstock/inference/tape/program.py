"""A recording laid out as arrays for the kernels that replay it."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from gulfstock.inference.tape import recording as r

#: A kind of step that no recording holds: a weighted sum, in place of a tree of additions.
SUM = r.LOG_RISING + 1

Terms = list[tuple[int, float]]


class Program(NamedTuple):
    """Steps in the order of their places among the values, which start with the inputs and the constants."""

    runs: np.ndarray  # the kind, first place and end of neighbouring steps that do the same
    left: np.ndarray  # by place: the places of a step's operands, or where a sum's terms start and end
    right: np.ndarray
    terms: np.ndarray
    weights: np.ndarray


def _linear_terms(node: r.Node) -> Terms | None:
    """A node's operands with their weights, if it is their weighted sum."""
    if node.kind in (r.ADD, r.SUBTRACT):
        return [(node.left, 1.0), (node.right, 1.0 if node.kind == r.ADD else -1.0)]
    if node.kind == r.NEGATE:
        return [(node.left, -1.0)]
    if node.kind == r.MULTIPLY:
        for operand, other in ((node.left, node.right), (node.right, node.left)):
            if (weight := node.recording.nodes[other].value) is not None:
                return [(operand, weight)]
    return None


def _operands(node: r.Node) -> tuple[int, ...]:
    return (node.left,) if node.kind == r.NEGATE else (node.left, node.right)


def _merged(steps: list[r.Node], results: list[r.Node]) -> tuple[list[r.Node], dict[int, Terms]]:
    """The steps that remain, and the terms of those that took in linear steps which nothing else uses."""
    uses = Counter(index for node in steps for index in _operands(node))
    uses.update(2 * [node.index for node in results])
    linear = {node.index: terms for node in steps if (terms := _linear_terms(node))}
    absorbed: set[int] = set()
    sums = {}
    for node in reversed(steps):
        if node.index in linear and node.index not in absorbed:
            terms, waiting, before = [], list(linear[node.index]), len(absorbed)
            while waiting:
                index, weight = waiting.pop()
                if uses[index] == 1 and index in linear:
                    absorbed.add(index)
                    waiting += [(inner, weight * own) for inner, own in linear[index]]
                else:
                    terms.append((index, weight))
            if len(absorbed) > before:
                sums[node.index] = terms[::-1]
    return [node for node in steps if node.index not in absorbed], sums


def laid_out(recording: r.Recording, results: list[r.Node]) -> tuple[Program, np.ndarray, np.ndarray]:
    """The program, its values with the constants filled in, and the places of the results."""
    used = recording.behind(results)
    constants = [node for node in used if node.kind == r.CONSTANT]
    steps, sums = _merged([node for node in used if node.kind > r.CONSTANT], results)
    depth, order = [0] * len(recording.nodes), {}
    for node in steps:
        terms = sums.get(node.index, ())
        operands = [index for index, _ in terms] or (node.left, node.right)
        depth[node.index] = 1 + max(depth[index] for index in operands)
        order[node.index] = (depth[node.index], SUM if terms else node.kind, len(terms))
    steps.sort(key=lambda node: order[node.index])  # long runs, of steps that need not wait for each other

    first = recording.size + len(constants)
    place = np.array([node.left for node in recording.nodes], dtype=np.uint32)  # right for the inputs
    place[[node.index for node in constants + steps]] = np.arange(recording.size, first + len(steps))
    kinds = np.array([order[node.index][1] for node in steps], dtype=int)
    counts = np.array([order[node.index][2] for node in steps], dtype=int)
    left, right = np.zeros((2, first + len(steps)), dtype=np.uint32)
    left[first:] = np.where(counts, counts.cumsum() - counts, place[[node.left for node in steps]])
    right[first:] = np.where(counts, counts.cumsum(), place[[node.right for node in steps]])
    edges = np.flatnonzero(np.diff(kinds, prepend=-1, append=-1))
    runs = np.column_stack([kinds[edges[:-1]], first + edges[:-1], first + edges[1:]]).astype(np.uint32)
    every = [term for node in steps for term in sums.get(node.index, ())]
    added, weights = place[[index for index, _ in every]], np.array([weight for _, weight in every])
    values = np.zeros(len(left))
    values[recording.size : first] = [node.value for node in constants]
    outputs = place[[node.index for node in results]].astype(np.intp)
    return Program(runs, left, right, added, weights), values, outputs
