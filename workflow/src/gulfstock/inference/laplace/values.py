"""Stand-ins for numbers, which record the arithmetic that is done on them.

In a NumPy array of objects they take `+ - * / **`, `np.exp`, `np.expm1`, `np.log` and sums. So one
function serves both for plain numbers and for the likelihood that is differentiated. Products and
quotients of unknowns are taken through logarithms, and need positive values. `times` takes any sign.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

#: The kinds of node. The last three are terms of the negative log likelihood.
IDENTITY, EXP, LOG, SQUARE, LINEAR, NORMAL, CENSORED = range(7)

#: A number, or one number a year.
Known = float | np.ndarray

#: Records a function of a sum, and returns the slot of its result.
Record = Callable[[int, "Sum"], int]

_NEARLY_ZERO = 1e-300


def is_zero(known: Known) -> bool:
    return not known.any() if isinstance(known, np.ndarray) else known == 0


class Value:
    """A quantity of the model in each year."""

    __slots__ = ("record",)
    __array_ufunc__ = None  # so that `array * value` comes here
    record: Record

    def linear(self) -> "Sum":
        raise NotImplementedError

    def log(self) -> "Sum":
        raise NotImplementedError

    def scaled(self, factor: Known) -> "Value":
        raise NotImplementedError

    def known(self) -> Known | None:
        """Its value, if that depends on no state or parameter."""
        raise NotImplementedError

    def _exponential(self) -> "Exponential":
        return Exponential(self.log())

    def exp(self) -> "Value":
        argument = self.linear()
        return Exponential(argument) if argument.terms else Sum(self.record, {}, np.exp(argument.constant))

    def expm1(self) -> "Value":
        return self.exp() - 1.0

    def __add__(self, other: "Value | Known") -> "Value":
        if (known := _known(other)) is not None:
            if is_zero(known):
                return self
            own = self.linear()
            return Sum(self.record, own.terms, own.constant + known)
        assert isinstance(other, Value)
        if (known := self.known()) is not None:
            return other + known
        own, added = self.linear(), other.linear()
        terms = dict(own.terms)
        for slot, weight in added.terms.items():
            if slot not in terms or not is_zero(weight := terms.pop(slot) + weight):
                terms[slot] = weight
        return Sum(self.record, terms, own.constant + added.constant)

    def __mul__(self, other: "Value | Known") -> "Value":
        if (known := _known(other)) is not None:
            return Sum(self.record, {}) if is_zero(known) else self.scaled(known)
        assert isinstance(other, Value)
        if (known := self.known()) is not None:
            return other * known
        one, two = self._exponential(), other._exponential()
        return (one.exponent + two.exponent).exp().scaled(one.factor * two.factor)

    def __truediv__(self, other: "Value | Known") -> "Value":
        return self * (1.0 / other)

    def __rtruediv__(self, other: Known) -> "Value":
        if (known := self.known()) is not None:
            return Sum(self.record, {}, other / known)
        return (-self.log()).exp() * other

    def __pow__(self, power: "Value | Known") -> "Value":
        return _product(self.log(), power).exp()

    def __neg__(self) -> "Value":
        return self.scaled(-1.0)

    def __sub__(self, other: "Value | Known") -> "Value":
        return self + -other

    def __rsub__(self, other: Known) -> "Value":
        return -self + other

    __radd__ = __add__
    __rmul__ = __mul__


class Sum(Value):
    """A constant plus a weighted sum of the graph's slots."""

    __slots__ = ("constant", "terms")

    def __init__(self, record: Record, terms: dict[int, Known], constant: Known = 0.0) -> None:
        self.record, self.terms, self.constant = record, terms, constant

    def linear(self) -> "Sum":
        return self

    def known(self) -> Known | None:
        return None if self.terms else self.constant

    def through(self, kind: int) -> "Sum":
        return Sum(self.record, {self.record(kind, self): 1.0})

    def log(self) -> "Sum":
        return self.through(LOG) if self.terms else Sum(self.record, {}, np.log(self.constant))

    def scaled(self, factor: Known) -> "Sum":
        terms = {slot: weight * factor for slot, weight in self.terms.items()}
        return Sum(self.record, terms, self.constant * factor)


class Exponential(Value):
    """A known factor times the exponential of a sum. It takes a node only once it is added to something."""

    __slots__ = ("exponent", "factor")

    def __init__(self, exponent: Sum, factor: Known = 1.0) -> None:
        self.record, self.exponent, self.factor = exponent.record, exponent, factor

    def linear(self) -> Sum:
        return Sum(self.record, {self.record(EXP, self.exponent): self.factor})

    def known(self) -> None:
        return None

    def _exponential(self) -> "Exponential":
        return self

    def log(self) -> Sum:
        """It stays finite in a year whose factor is zero, which the likelihood must then leave out."""
        return (self.exponent + np.log(np.maximum(self.factor, _NEARLY_ZERO))).linear()

    def scaled(self, factor: Known) -> "Exponential":
        return Exponential(self.exponent, self.factor * factor)


def _known(value: Value | Known) -> Known | None:
    return value.known() if isinstance(value, Value) else value


def _product(one: Any, other: Any) -> Any:
    """ab = ((a + b)^2 - (a - b)^2) / 4, so that every node stays a function of one variable."""
    if _known(one) is not None or _known(other) is not None:
        return one * other
    return ((one + other).linear().through(SQUARE) - (one - other).linear().through(SQUARE)) * 0.25


_products = np.frompyfunc(_product, 2, 1)


def times(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    """The product of two arrays, of numbers or of values, whatever their signs."""
    return _products(one, other) if one.dtype == other.dtype == object else one * other
