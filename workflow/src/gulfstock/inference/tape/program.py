"""A recording laid out as arrays for the kernels that replay it."""

from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from gulfstock.inference.tape import recording as r

#: A kind of step that no recording holds: a weighted sum, in place of a tree of additions.
SUM = r.LOG_RISING + 1
#: Added to the kind of a stretch whose steps all have the same right operand.
BY_ONE = 16
#: A stretch is at least this many steps, or terms of a sum, whose operands lie side by side.
SHORTEST_STRETCH = 8
STRETCHED = {r.MULTIPLY, r.MULTIPLY + BY_ONE, r.ADD + BY_ONE, r.SUBTRACT, r.DIVIDE, r.NEGATE, r.EXP}

Terms = list[tuple[int, float]]


class Program(NamedTuple):
    """Steps in the order of their places among the values, which start with the inputs and the constants."""

    runs: np.ndarray  # of neighbouring steps that do the same: kind, first place, end, and 1 for a stretch
    left: np.ndarray  # by place: the places of a step's operands, or where a sum's terms start and end
    right: np.ndarray
    terms: np.ndarray
    weights: np.ndarray
    side_by_side: np.ndarray  # by place: how many of a sum's first terms are a stretch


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


def _batches(steps: list[r.Node], kind: dict[int, int], sums: dict[int, Terms]) -> list[list[r.Node]]:
    """The steps in few batches of one kind, since the processor stumbles at the start and end of each.

    A batch is all the ready steps of the kind of the one with the longest chain ahead. So steps that little
    rests on, such as the likelihood's, wait until they can be done together.
    """
    users: dict[int, list[r.Node]] = {node.index: [] for node in steps}
    unmet = dict.fromkeys(users, 0)
    for node in steps:
        for index in {index for index, _ in sums[node.index]} if node.index in sums else {*_operands(node)}:
            if index in users:
                users[index].append(node)
                unmet[node.index] += 1
    ahead: dict[int, int] = {}
    for node in reversed(steps):
        ahead[node.index] = 1 + max([ahead[user.index] for user in users[node.index]], default=0)
    ready: dict[int, list[r.Node]] = defaultdict(list)
    longest: dict[int, int] = defaultdict(int)
    batches, freed = [], [node for node in steps if not unmet[node.index]]
    while freed or ready:
        for node in freed:
            ready[own := kind[node.index]].append(node)
            longest[own] = max(longest[own], ahead[node.index])
        del longest[chosen := max(longest, key=longest.__getitem__)]
        batch, freed = (
            sorted(ready.pop(chosen), key=lambda node: (len(sums.get(node.index, ())), node.index)),
            [],
        )
        batches.append(batch)
        for user in (user for node in batch for user in users[node.index]):
            unmet[user.index] -= 1
            if not unmet[user.index]:
                freed.append(user)
    return batches


def _stretches(regular: np.ndarray) -> list[tuple[int, int]]:
    """The start and end of each stretch, given whether each item but the first follows on from the last."""
    edges = np.flatnonzero(np.diff(regular, prepend=False, append=False)).reshape(-1, 2)
    edges[:, 1] += 1
    return edges[edges[:, 1] - edges[:, 0] >= SHORTEST_STRETCH].tolist()


def _runs(kinds: np.ndarray, batch: np.ndarray, left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """The runs of these steps, counted from the first. The operands of a stretch may be swapped in place."""
    alike = np.diff(batch) == 0  # so none rests on another
    for start, end in _stretches(alike & (np.diff(left) == 0) & (np.diff(right) == 1)):
        if kinds[start] in (r.ADD, r.MULTIPLY):
            left[start:end], right[start:end] = right[start:end].copy(), left[start:end].copy()
    kinds, stretch = kinds.copy(), np.zeros(len(kinds), dtype=int)
    for stride, more in ((1, 0), (0, BY_ONE)):
        for start, end in _stretches(alike & (np.diff(left) == 1) & (np.diff(right) == stride)):
            start += bool(stretch[start])
            end -= bool(stretch[end - 1])
            if kinds[start] + more in STRETCHED:
                kinds[start:end] += more
                stretch[start:end] = start + 1
    edges = np.flatnonzero(np.diff([batch, stretch], prepend=-1, append=-1).any(axis=0))
    return np.column_stack([kinds[edges[:-1]], edges[:-1], edges[1:], stretch[edges[:-1]] > 0])


def _stretch_first(terms: Terms) -> tuple[Terms, int]:
    """A sum's terms, given by place, with a stretch first if that is most of them, and its length.

    Other sums keep their order, in which large terms cancel as they come.
    """
    rising = sorted(terms)
    for start, end in (
        _stretches(np.diff(rising, axis=0)[:, 0] == 1) if len(terms) >= SHORTEST_STRETCH else ()
    ):
        if 2 * (end - start) > len(terms):
            return rising[start:end] + rising[:start] + rising[end:], end - start
    return terms, 0


def laid_out(recording: r.Recording, results: list[r.Node]) -> tuple[Program, np.ndarray, np.ndarray]:
    """The program, its values with the constants filled in, and the places of the results."""
    used = recording.behind(results)
    constants = [node for node in used if node.kind == r.CONSTANT]
    steps, sums = _merged([node for node in used if node.kind > r.CONSTANT], results)
    kind = {node.index: SUM if node.index in sums else node.kind for node in steps}
    batches = _batches(steps, kind, sums)
    steps = [node for batch in batches for node in batch]

    first = recording.size + len(constants)
    place = np.array([node.left for node in recording.nodes])  # right for the inputs
    place[[node.index for node in constants + steps]] = np.arange(recording.size, first + len(steps))
    kinds = np.array([kind[node.index] for node in steps], dtype=int)
    counts = np.array([len(sums.get(node.index, ())) for node in steps], dtype=int)
    batch = np.repeat(np.arange(len(batches)), list(map(len, batches)))
    left, right, side_by_side = np.zeros((3, first + len(steps)), dtype=int)
    left[first:] = np.where(counts, counts.cumsum() - counts, place[[node.left for node in steps]])
    right[first:] = np.where(counts, counts.cumsum(), place[[node.right for node in steps]])
    runs = _runs(kinds, batch, left[first:], right[first:])
    runs[:, 1:3] += first
    every: Terms = []
    for own in (node.index for node in steps if node.index in sums):
        ordered, side_by_side[place[own]] = _stretch_first(
            [(place[index], weight) for index, weight in sums[own]]
        )
        every += ordered
    added, weights = np.array([index for index, _ in every]), np.array([weight for _, weight in every])
    values = np.zeros(len(left))
    values[recording.size : first] = [node.value for node in constants]
    runs, left, right, added, side_by_side = (
        places.astype(np.uint32) for places in (runs, left, right, added, side_by_side)
    )
    program = Program(runs, left, right, added, weights, side_by_side)
    return program, values, place[[node.index for node in results]]
