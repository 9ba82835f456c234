"""Record a likelihood's equations, for all years at once.

Each node applies one function of one variable to a weighted sum of states, parameters and earlier
nodes. With nothing else in the graph, three derivatives of each function are all that the Hessian and
the gradient of its log determinant need.
"""

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from gulfstock.inference.laplace.values import CENSORED, IDENTITY, LINEAR, NORMAL, Known, Sum, Value, times
from gulfstock.inference.vectors import zeros


class Tape(NamedTuple):
    """A graph as arrays. Its slots are the states of a year's window, the parameters, then the nodes.

    Its years are filled up to whole vectors by repeats of the last, in which no term counts.
    """

    first_node: int
    kind: np.ndarray
    #: Slot i sums `source[edges[i]:edges[i + 1]]` times the same rows of `coefficient`, plus `constant[i]`.
    edges: np.ndarray
    source: np.ndarray
    coefficient: np.ndarray
    constant: np.ndarray
    #: Slot i depends on the states `depends[reach[i]:reach[i + 1]]`, in rising order.
    reach: np.ndarray
    depends: np.ndarray
    #: For the terms of the likelihood: 1 in the years in which they count.
    counted: np.ndarray
    #: The slot of the parameter in a normal term's log SD, or 0 if it has none.
    scale: np.ndarray
    #: The known part of a normal term's log SD, or half the distance between a censored term's bounds.
    width: np.ndarray


def _key(known: Known) -> Hashable:
    return known.tobytes() if isinstance(known, np.ndarray) else known


def _filled(by_year: np.ndarray, repeat: bool = True) -> np.ndarray:
    filled = zeros(*by_year.shape)
    filled[:] = by_year[:, -1:] if repeat else 0.0
    filled[:, : by_year.shape[1]] = by_year
    return filled


def _row(values: Iterable[Value]) -> np.ndarray:
    return np.array([list(values)], dtype=object)


class Graph:
    """Builds a `Tape`. Its arrays hold values, and their first axis, of length 1, stands for all years.

    `now` and `following` are the states of a year and of the next. ``far`` names a state that terms reach
    further ahead, and by how many years at most.
    """

    def __init__(
        self, years: int, states: int, parameters: Sequence[str], far: tuple[int, int] = (0, 1)
    ) -> None:
        self.years, self.size = years, states
        #: The states that a year's terms can involve, as years ahead times `size` plus the state.
        self.window = [*range(2 * states), *(ahead * states + far[0] for ahead in range(2, far[1] + 1))]
        self._first_node = len(self.window) + len(parameters)
        self._slots = _row(Sum(self._record, {slot: 1.0}) for slot in range(self._first_node))
        self.now, self.following = self._slots[:, :states], self._slots[:, states : 2 * states]
        self.parameters = self._slots[:, len(self.window) :]
        self._named: dict[str, int] = {}
        self._nodes: list[tuple[int, Sum]] = []
        self._seen: dict[Hashable, int] = {}
        self._terms: dict[int, tuple[Known, int, Known]] = {}

    def ahead(self, years: int, state: int) -> np.ndarray:
        return self._slots[:, self.window.index(years * self.size + state)]

    def known(self, table: np.ndarray) -> np.ndarray:
        """A table whose first axis is the year, as values."""
        columns = table.reshape(len(table), -1).T.astype(float)
        steady = (columns == columns[:, :1]).all(axis=1)
        constants = (float(one[0]) if same else one for one, same in zip(columns, steady, strict=True))
        return _row(Sum(self._record, {}, constant) for constant in constants).reshape(1, *table.shape[1:])

    def _record(self, kind: int, argument: Sum) -> int:
        """The slot of a function of a sum. The same function of the same sum is worked out once."""
        terms = frozenset((slot, _key(weight)) for slot, weight in argument.terms.items())
        key = (kind, _key(argument.constant), terms)
        if key not in self._seen:
            self._seen[key] = self._node(kind, argument)
        return self._seen[key]

    def _node(self, kind: int, argument: Value, name: str = "") -> int:
        self._nodes.append((kind, argument.linear()))
        slot = self._first_node + len(self._nodes) - 1
        if name:
            self._named[name] = slot
        return slot

    def report(self, name: str, value: np.ndarray) -> None:
        """Name a quantity whose estimate and standard error are wanted."""
        self._node(IDENTITY, value.item(), name)

    def normal(self, name: str, residual: np.ndarray, log_sd: np.ndarray | float, where: np.ndarray) -> None:
        """In the years ``where``, the residual is normal with mean 0.

        An SD that is more than a known multiple of one parameter gets a term of its own, "NAME sd".
        """
        if not where.any():
            return
        spread = log_sd.item().linear() if isinstance(log_sd, np.ndarray) else Sum(self._record, {}, log_sd)
        slots, weights = list(spread.terms), list(spread.terms.values())
        if len(slots) > 1 or (slots and not (self._is_parameter(slots[0]) and np.all(weights[0] == 1))):
            self._terms[self._node(LINEAR, spread, f"{name} sd")] = (where, 0, 0.0)
            residual, slots, spread = times(residual, np.exp(-log_sd)), [], Sum(self._record, {})
        slot = self._node(NORMAL, residual.item() * np.exp(-spread.constant), name)
        self._terms[slot] = (where, slots[0] if slots else 0, spread.constant)

    def _is_parameter(self, slot: int) -> bool:
        return len(self.window) <= slot < self._first_node

    def censored(
        self, name: str, value: np.ndarray, lower: Known, upper: Known, sd: float, where: np.ndarray
    ) -> None:
        """In the years ``where``, the value plus a normal error lies between the bounds.

        Equal bounds are held a five-hundredth of an SD apart, which makes the term a normal density.
        """
        slot = self._node(CENSORED, (value.item() - (lower + upper) / 2) * (1 / sd), name)
        self._terms[slot] = (where, 0, np.maximum((upper - lower) / (2 * sd), 1e-3))

    def _needed(self, reports: bool) -> list[int]:
        """The slots that the terms, and perhaps the reports, rest on."""
        first = self._first_node
        needed = {*range(first), *self._terms, *(self._named.values() if reports else ())}
        for slot in range(first + len(self._nodes) - 1, first - 1, -1):
            if slot in needed:
                needed.update(self._nodes[slot - first][1].terms)
        return sorted(needed)

    def tape(self, reports: bool = True) -> tuple[Tape, dict[str, int]]:
        """The tape, and the slots of its nodes that have a name. A search is quicker without the reports."""
        first = self._first_node
        moved = {old: new for new, old in enumerate(self._needed(reports))}
        kinds, arguments = zip(*(self._nodes[old - first] for old in moved if old >= first), strict=True)
        constant, counted, width = np.zeros((3, len(moved), self.years))
        scale = np.zeros(len(moved), dtype=np.int64)
        for old, term in self._terms.items():
            counted[moved[old]], scale[moved[old]], width[moved[old]] = term
        source = [moved[slot] for argument in arguments for slot in argument.terms]
        coefficient = np.empty((len(source), self.years))
        for edge, weight in enumerate(weight for argument in arguments for weight in argument.terms.values()):
            coefficient[edge] = weight
        depends = [{slot} if slot < len(self.window) else set() for slot in range(first)]
        for slot, argument in enumerate(arguments, first):
            constant[slot] = argument.constant
            depends.append(set().union(*(depends[moved[earlier]] for earlier in argument.terms)))
        tape = Tape(
            first,
            kind=np.array([IDENTITY] * first + list(kinds)),
            edges=np.cumsum([0] * (first + 1) + [len(argument.terms) for argument in arguments]),
            source=np.array(source),
            coefficient=_filled(coefficient),
            constant=_filled(constant),
            reach=np.cumsum([0] + [len(some) for some in depends]),
            depends=np.array([state for some in depends for state in sorted(some)]),
            counted=_filled(counted, repeat=False),
            scale=scale,
            width=_filled(width),
        )
        return tape, {name: moved[old] for name, old in self._named.items() if old in moved}
