"""Eight neighbouring values at once, in a kernel.

Numba makes vector instructions of a long loop. Those over years and states are short, and their checks and
remainders cost more than their sums. After `for y in eights(0, years)`, `array[row, y]` is instead eight
values in the processor's registers, which take `+ - * /`. Outside a kernel, `y` is a plain slice.

Nothing checks the bounds, so the last axis must be a whole number of vectors: see `whole` and `zeros`.
"""

import operator
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import extending, types
from numba.core import cgutils
from numba.extending import models, overload, register_model

intrinsic: Any = extending.intrinsic  # whose stubs count the typing context as an argument

WIDTH = 8
_DOUBLES = ir.VectorType(ir.DoubleType(), WIDTH)


def whole(count: int) -> int:
    """The least multiple of `WIDTH` that holds so many."""
    return -(-count // WIDTH) * WIDTH


def zeros(*shape: int) -> np.ndarray:
    """An array whose last axis is filled up to whole vectors, each within one line of the cache."""
    shape = (*shape[:-1], whole(shape[-1]))
    memory = np.zeros(int(np.prod(shape)) + WIDTH)
    start = -(memory.ctypes.data // memory.itemsize) % WIDTH
    return memory[start : start - WIDTH].reshape(shape)


def eights(first: int, end: int) -> Iterable[Any]:
    """The indices of the vectors that hold these places."""
    return [slice(start, start + WIDTH) for start in range(first - first % WIDTH, end, WIDTH)]


def each(value: float) -> Any:
    """A vector with this value in every place."""
    return np.full(WIDTH, value)


def total(vector: Any) -> float:
    return vector.sum()


class _Vector(types.Type):
    pass


class _Index(types.Type):
    pass


_VECTOR, _INDEX = _Vector("eight values"), _Index("index of eight values")
register_model(_Vector)(lambda manager, kind: models.PrimitiveModel(manager, kind, _DOUBLES))
register_model(_Index)(lambda manager, kind: manager.lookup(types.intp))


def _spread(build: ir.IRBuilder, value: ir.Value) -> ir.Value:
    if value.type == _DOUBLES:
        return value
    first = build.insert_element(_DOUBLES(ir.Undefined), value, cgutils.int32_t(0))
    return build.shuffle_vector(first, first, ir.VectorType(cgutils.int32_t, WIDTH)(None))


@intrinsic
def _index(_: Any, start: Any) -> Any:
    return _INDEX(types.intp), lambda context, build, signature, given: given[0]


@overload(eights)
def _eights(first: Any, end: Any) -> Any:
    def indices(first: Any, end: Any) -> Any:
        start = first - first % WIDTH
        while start < end:
            yield _index(start)
            start += WIDTH

    return indices


@intrinsic
def _each(_: Any, value: Any) -> Any:
    return _VECTOR(types.float64), lambda context, build, signature, given: _spread(build, given[0])


@intrinsic
def _total(_: Any, vector: Any) -> Any:
    def code(context: Any, build: ir.IRBuilder, signature: Any, given: Any) -> ir.Value:
        parts = [build.extract_element(given[0], cgutils.int32_t(place)) for place in range(WIDTH)]
        while half := len(parts) // 2:
            parts = list(map(build.fadd, parts[:half], parts[half:]))
        return parts[0]

    return types.float64(vector), code


overload(each)(lambda value: lambda value: _each(value))
overload(total)(lambda vector: lambda vector: _total(vector))


def _address(context: Any, build: ir.IRBuilder, signature: Any, given: Any) -> ir.Value:
    kind, index = signature.args[:2]
    places = [given[1]] if index == _INDEX else cgutils.unpack_tuple(build, given[1])
    array = context.make_array(kind)(context, build, given[0])
    first = cgutils.get_item_pointer(context, build, kind, array, places, wraparound=False)
    return build.bitcast(first, _DOUBLES.as_pointer())


@intrinsic
def _load(_: Any, array: Any, index: Any) -> Any:
    return _VECTOR(array, index), lambda *call: call[1].load(_address(*call), align=8)


@intrinsic
def _store(_: Any, array: Any, index: Any, vector: Any) -> Any:
    def code(context: Any, build: ir.IRBuilder, signature: Any, given: Any) -> None:
        build.store(given[2], _address(context, build, signature, given), align=8)

    return types.void(array, index, vector), code


def _is_by_vector(array: Any, index: Any) -> bool:
    *rows, last = getattr(index, "types", [index])
    return (
        last == _INDEX
        and isinstance(array, types.Array)
        and (array.dtype, array.layout, array.ndim) == (types.float64, "C", len(rows) + 1)
        and all(types.unliteral(row) in (types.intp, types.uintp) for row in rows)
    )


@overload(operator.getitem)
def _get(array: Any, index: Any) -> Any:
    def get(array: Any, index: Any) -> Any:
        return _load(array, index)

    return get if _is_by_vector(array, index) else None


@overload(operator.setitem)
def _set(array: Any, index: Any, vector: Any) -> Any:
    def put(array: Any, index: Any, vector: Any) -> None:
        _store(array, index, vector)

    return put if vector == _VECTOR and _is_by_vector(array, index) else None


def _arithmetic(instruction: str, *operators: Callable[..., Any]) -> None:
    @intrinsic
    def apply(_: Any, a: Any, b: Any) -> Any:
        def code(context: Any, build: ir.IRBuilder, signature: Any, given: Any) -> ir.Value:
            return getattr(build, instruction)(*(_spread(build, one) for one in given), flags=["contract"])

        return _VECTOR(a, b), code

    def form(a, b):  # type: ignore[no-untyped-def]  # Numba wants the same annotations on both
        return (lambda a, b: apply(a, b)) if {_VECTOR} <= {a, b} <= {_VECTOR, types.float64} else None

    for one in operators:
        overload(one)(form)


_arithmetic("fadd", operator.add, operator.iadd)
_arithmetic("fsub", operator.sub, operator.isub)
_arithmetic("fmul", operator.mul, operator.imul)
_arithmetic("fdiv", operator.truediv)
