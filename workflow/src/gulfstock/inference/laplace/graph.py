"""Record a likelihood's equations, for all years at once.

Each node applies one function of one variable to a weighted sum of states, parameters and earlier
nodes. With nothing else in the graph, three derivatives of each function are all that the Hessian and
the gradient of its log determinant need.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

#: The kinds of node. The last two are terms of the negative log likelihood.
IDENTITY, EXP, LOG, NORMAL, CENSORED = range(5)

#: A number, or one number a year.
Known = float | np.ndarray


class Value:
    """A quantity of the model in each year: a constant plus a weighted sum of the graph's slots."""

    __array_ufunc__ = None  # so that `array * value` comes here

    def __init__(self, terms: Mapping[int, Known], constant: Known = 0.0) -> None:
        self.terms, self.constant = terms, constant

    def __add__(self, other: "Value | Known") -> "Value":
        if not isinstance(other, Value):
            return Value(self.terms, self.constant + other)
        terms = dict(self.terms)
        for slot, weight in other.terms.items():
            terms[slot] = terms[slot] + weight if slot in terms else weight
        return Value(terms, self.constant + other.constant)

    def __mul__(self, factor: Known) -> "Value":
        return Value({slot: weight * factor for slot, weight in self.terms.items()}, self.constant * factor)

    def __neg__(self) -> "Value":
        return self * -1.0

    def __sub__(self, other: "Value | Known") -> "Value":
        return self + -other

    def __rsub__(self, other: Known) -> "Value":
        return -self + other

    __radd__ = __add__
    __rmul__ = __mul__


def total(values: Sequence[Value]) -> Value:
    return sum(values, Value({}))


class Tape(NamedTuple):
    """A graph as arrays. Its slots are this year's states, next year's, the parameters, then the nodes."""

    states: int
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
    #: The slot of a normal term's log SD, or 0 if that is known.
    scale: np.ndarray
    #: A normal term's known log SD, or half the distance between a censored term's bounds, in SDs.
    width: np.ndarray


class Graph:
    """Builds a `Tape`. `now` and `following` are the states of a year and of the next."""

    def __init__(self, years: int, states: int, parameters: Sequence[str]) -> None:
        self.years = years
        self.now = [Value({slot: 1.0}) for slot in range(states)]
        self.following = [Value({states + slot: 1.0}) for slot in range(states)]
        self.parameters = {name: Value({2 * states + i: 1.0}) for i, name in enumerate(parameters)}
        #: The slots of the nodes that were given a name.
        self.named: dict[str, int] = {}
        self._first_node = 2 * states + len(parameters)
        self._nodes: list[tuple[int, Value]] = []
        self._terms: dict[int, tuple[Known, int, Known]] = {}

    def _node(self, kind: int, argument: Value, name: str = "") -> int:
        slot = self._first_node + len(self._nodes)
        self._nodes.append((kind, argument))
        if name:
            self.named[name] = slot
        return slot

    def exp(self, value: Value) -> Value:
        return Value({self._node(EXP, value): 1.0})

    def log(self, value: Value) -> Value:
        return Value({self._node(LOG, value): 1.0})

    def report(self, name: str, value: Value) -> None:
        """Name a quantity whose estimate and standard error are wanted."""
        self._node(IDENTITY, value, name)

    def normal(self, name: str, residual: Value, sd: str | Known, where: np.ndarray) -> None:
        """In the years ``where``, the residual is normal with mean 0.

        ``sd`` is a known SD, or the name of the parameter that is its logarithm.
        """
        slot = self._node(NORMAL, residual, name)
        if isinstance(sd, str):
            (scale,) = self.parameters[sd].terms
            self._terms[slot] = (where, scale, 0.0)
        else:
            self._terms[slot] = (where, 0, np.log(sd))

    def censored(
        self, name: str, value: Value, lower: Known, upper: Known, sd: float, where: np.ndarray
    ) -> None:
        """In the years ``where``, the value plus a normal error lies between the bounds.

        Equal bounds are held a five-hundredth of an SD apart, which makes the term a normal density.
        """
        slot = self._node(CENSORED, (value - (lower + upper) / 2) * (1 / sd), name)
        self._terms[slot] = (where, 0, np.maximum((upper - lower) / (2 * sd), 1e-3))

    def tape(self) -> Tape:
        states, first = len(self.now), self._first_node
        slots = first + len(self._nodes)
        arguments = [argument for _, argument in self._nodes]
        constant, counted, width = np.zeros((3, slots, self.years))
        scale = np.zeros(slots, dtype=np.int64)
        for slot, term in self._terms.items():
            counted[slot], scale[slot], width[slot] = term
        source = [slot for argument in arguments for slot in argument.terms]
        coefficient = np.empty((len(source), self.years))
        for edge, weight in enumerate(weight for argument in arguments for weight in argument.terms.values()):
            coefficient[edge] = weight
        depends = [{slot} if slot < 2 * states else set() for slot in range(first)]
        for slot, argument in enumerate(arguments, first):
            constant[slot] = argument.constant
            depends.append(set().union(*(depends[earlier] for earlier in argument.terms)))
        return Tape(
            states,
            first,
            kind=np.array([IDENTITY] * first + [kind for kind, _ in self._nodes]),
            edges=np.cumsum([0] * (first + 1) + [len(argument.terms) for argument in arguments]),
            source=np.array(source),
            coefficient=coefficient,
            constant=constant,
            reach=np.cumsum([0] + [len(some) for some in depends]),
            depends=np.array([state for some in depends for state in sorted(some)]),
            counted=counted,
            scale=scale,
            width=width,
        )
