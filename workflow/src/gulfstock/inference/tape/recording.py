"""Record what NumPy code does to its inputs.

The code is run on arrays of `Node`s in place of numbers. It may index, join, sum and multiply them, and use
`+ - * / **`, NumPy's `exp`, `expm1`, `log`, `log1p` and `sqrt`, and the functions of this module. It may not
branch on them. What is computed twice is recorded once, and what is constant is worked out at once.
"""

import math
import operator
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from scipy import special

INPUT, CONSTANT, ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE, EXP, LOG, SQRT = range(10)
MAXIMUM, LOG_GAMMA, LOG_RISING = range(10, 13)

_PLAIN: dict[int, Callable[[Any, Any], Any]] = {
    ADD: operator.add,
    SUBTRACT: operator.sub,
    MULTIPLY: operator.mul,
    DIVIDE: np.divide,
    NEGATE: lambda x, _: -x,
    EXP: lambda x, _: np.exp(x),
    LOG: lambda x, _: np.log(x),
    SQRT: lambda x, _: np.sqrt(x),
    MAXIMUM: np.maximum,
    LOG_GAMMA: lambda x, _: special.gammaln(x),
    LOG_RISING: lambda x, count: special.gammaln(x + count) - special.gammaln(x),
}


def _binary(kind: int, reflected: bool = False) -> Callable[["Node", Any], "Node"]:
    def method(self: "Node", other: Any) -> "Node":
        if type(other) is not Node:
            if isinstance(other, np.ndarray):
                return NotImplemented  # the array then applies it to each element
            other = self.recording.node(other)
        return (
            self.recording.apply(kind, other, self) if reflected else self.recording.apply(kind, self, other)
        )

    return method


def _unary(kind: int) -> Callable[["Node"], "Node"]:
    return lambda self: self.recording.apply(kind, self, self)


class Node:
    """One number of a recording: an input, a constant `value`, or `kind` applied to two earlier nodes."""

    __slots__ = ("index", "kind", "left", "recording", "right", "value")

    def __init__(self, recording: "Recording", kind: int, left: int, right: int, value: float | None) -> None:
        self.recording, self.kind, self.left, self.right, self.value = recording, kind, left, right, value
        self.index = len(recording.nodes)
        recording.nodes.append(self)

    __add__, __radd__ = _binary(ADD), _binary(ADD, True)
    __sub__, __rsub__ = _binary(SUBTRACT), _binary(SUBTRACT, True)
    __mul__, __rmul__ = _binary(MULTIPLY), _binary(MULTIPLY, True)
    __truediv__, __rtruediv__ = _binary(DIVIDE), _binary(DIVIDE, True)
    __neg__, exp, log, sqrt = _unary(NEGATE), _unary(EXP), _unary(LOG), _unary(SQRT)

    def expm1(self) -> "Node":
        return self.exp() - 1

    def log1p(self) -> "Node":
        return (self + 1).log()

    def __pow__(self, power: Any) -> "Node":
        if power in range(5):
            return math.prod([self] * int(power), start=self.recording.node(1))
        return np.exp(self.log() * power)

    def __rpow__(self, base: Any) -> "Node":
        return np.exp(self * np.log(base))

    def __bool__(self, *_: object) -> bool:
        raise TypeError(
            "an equation cannot compare or branch on an estimated quantity: "
            "use `maximum` or `minimum` of gulfstock.inference.tape.recording"
        )

    __lt__ = __le__ = __gt__ = __ge__ = __bool__


class Recording:
    """The nodes made so far, each after those that it uses."""

    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.size = 0
        self._known: dict[object, Node] = {}

    def inputs(self, *shape: int) -> np.ndarray:
        """An array of new inputs. Each has as its `left` its place among all inputs."""
        first, self.size = self.size, self.size + math.prod(shape)
        made = [Node(self, INPUT, place, place, None) for place in range(first, self.size)]
        return np.array(made, dtype=object).reshape(shape)

    def node(self, value: Any) -> Node:
        """A number as a constant, or a node as it is."""
        if type(value) is Node:
            return value
        value = float(value)
        if (found := self._known.get(value)) is None:
            found = self._known[value] = Node(self, CONSTANT, 0, 0, value)
        return found

    def apply(self, kind: int, left: Node, right: Node) -> Node:
        a, b = left.value, right.value
        if a is not None or b is not None:
            if a is not None and b is not None:
                return self.node(_PLAIN[kind](a, b))
            if (b == 0 and kind in (ADD, SUBTRACT)) or (b == 1 and kind in (MULTIPLY, DIVIDE)):
                return left
            if (a == 0 and kind == ADD) or (a == 1 and kind == MULTIPLY):
                return right
            if (a == 0 and kind in (MULTIPLY, DIVIDE)) or (b == 0 and kind in (MULTIPLY, LOG_RISING)):
                return self.node(0)
        key = (kind, left.index, right.index)
        if (found := self._known.get(key)) is None:
            found = self._known[key] = Node(self, *key, None)
        return found

    def behind(self, outputs: Iterable[Node]) -> list[Node]:
        """The nodes that these need, themselves included, in order."""
        needed = [False] * len(self.nodes)
        for node in outputs:
            needed[node.index] = True
        for node in reversed(self.nodes):
            if needed[node.index] and node.kind > CONSTANT:
                needed[node.left] = needed[node.right] = True
        return [node for node in self.nodes if needed[node.index]]

    def slope(self, output: Node, along: Node) -> Node:
        """The derivative of one node in one input, as another node."""
        zero = self.node(0)
        slopes = {along.index: self.node(1)}
        for node in self.behind([output]):
            if node.kind <= CONSTANT or not (node.left in slopes or node.right in slopes):
                continue
            a, b = self.nodes[node.left], self.nodes[node.right]
            slopes[node.index] = _SLOPES[node.kind](
                node, a, b, slopes.get(a.index, zero), slopes.get(b.index, zero)
            )
        return slopes.get(output.index, zero)


_SLOPES: dict[int, Callable[..., Node]] = {
    ADD: lambda y, a, b, da, db: da + db,
    SUBTRACT: lambda y, a, b, da, db: da - db,
    MULTIPLY: lambda y, a, b, da, db: da * b + a * db,
    DIVIDE: lambda y, a, b, da, db: (da - y * db) / b,
    NEGATE: lambda y, a, b, da, db: -da,
    EXP: lambda y, a, b, da, db: y * da,
    LOG: lambda y, a, b, da, db: da / a,
    SQRT: lambda y, a, b, da, db: da / (2 * y),
    MAXIMUM: lambda y, a, b, da, db: db + (da - db) * (y - b) / ((y - a) + (y - b) + 1e-300),
}


def _either(kind: int, first: Any, second: Any) -> Any:
    """Apply a function to numbers, or record it if any of them is a node."""
    first, second = np.asarray(first), np.asarray(second)
    if object not in (first.dtype, second.dtype):
        return _PLAIN[kind](first, second)

    def each(a: Any, b: Any) -> Any:
        if not (nodes := [one for one in (a, b) if type(one) is Node]):
            return _PLAIN[kind](a, b)
        recording = nodes[0].recording
        return recording.apply(kind, recording.node(a), recording.node(b))

    return np.frompyfunc(each, 2, 1)(first, second)


def maximum(first: Any, second: Any) -> Any:
    return _either(MAXIMUM, first, second)


def minimum(first: Any, second: Any) -> Any:
    return -maximum(-first, -second)


def log_gamma(value: Any) -> Any:
    return _either(LOG_GAMMA, value, value)


def log_rising(value: Any, count: np.ndarray) -> Any:
    """log(value (value + 1) ... (value + count - 1)), for known whole counts."""
    return _either(LOG_RISING, value, count)
