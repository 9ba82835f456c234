"""Run a short recording for many draws at once, as vector instructions.

The draws are the lanes of one work array, whose rows are the recording's inputs. It is stored by vectors of
lanes, and each vector goes through all its steps while it is in the processor's cache. LLVM, which comes with
Numba, compiles them in a fraction of a second, so nothing is cached.
"""

import ctypes
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
from llvmlite import binding, ir

from gulfstock.inference.tape import recording as r

WIDTH = 8
MOST_REPEATS = 100
_VECTOR, _BITS = ir.VectorType(ir.DoubleType(), WIDTH), ir.VectorType(ir.IntType(64), WIDTH)
_INDEX = ir.IntType(64)
_ARITHMETIC = {r.ADD: "fadd", r.SUBTRACT: "fsub", r.MULTIPLY: "fmul", r.DIVIDE: "fdiv"}
_FUSED = ("contract",)
_ROUNDER = 1.5 * 2**52  # adding it leaves the nearest integer in a double's low bits
_MOST_POWER = 300.0  # of two, either way: products of such numbers stay normal and finite
# (2**f - 1) / f for |f| <= 1/2. Fitting that quotient keeps 1 - exp(-hazard) precise for small hazards.
_QUOTIENT = np.polynomial.Chebyshev.interpolate(lambda f: np.expm1(f * math.log(2)) / f, 5, (-0.5, 0.5))
_SERIES = [1.0, *map(float, _QUOTIENT.convert(kind=np.polynomial.Polynomial).coef)]


def in_vectors(values: np.ndarray) -> np.ndarray:
    """(..., row, lane) as (..., vector, row, WIDTH), the form of a work array. The last lane fills it up."""
    lanes = values.shape[-1]
    filled = values[..., np.minimum(np.arange(math.ceil(lanes / WIDTH) * WIDTH), lanes - 1)]
    return np.array(filled.reshape(*values.shape[:-1], -1, WIDTH).swapaxes(-2, -3), dtype=float, order="C")


def _constant(value: Any) -> ir.Constant:
    return ir.Constant(_VECTOR, [value] * WIDTH)


def _chosen(build: ir.IRBuilder, comparison: str, a: ir.Value, b: ir.Value) -> ir.Value:
    return build.select(build.fcmp_ordered(comparison, a, b), a, b)


def _exp(build: ir.IRBuilder, x: ir.Value) -> ir.Value:
    """The exponential to 1 part in 1e8, as a power of two times a polynomial."""
    power = build.fmul(x, _constant(1 / math.log(2)))
    power = _chosen(build, "<", _constant(_MOST_POWER), _chosen(build, ">", _constant(-_MOST_POWER), power))
    shifted = build.fadd(power, _constant(_ROUNDER))
    fraction = build.fsub(power, build.fsub(shifted, _constant(_ROUNDER)))
    series = _constant(_SERIES[-1])
    for coefficient in _SERIES[-2::-1]:
        series = build.fadd(build.fmul(series, fraction, flags=_FUSED), _constant(coefficient), flags=_FUSED)
    exponent = build.shl(build.bitcast(shifted, _BITS), ir.Constant(_BITS, [52] * WIDTH))
    return build.fmul(
        series, build.bitcast(build.add(exponent, build.bitcast(_constant(1.0), _BITS)), _VECTOR)
    )


def _operation(build: ir.IRBuilder, kind: int, a: ir.Value, b: ir.Value) -> ir.Value:
    if kind in _ARITHMETIC:
        return getattr(build, _ARITHMETIC[kind])(a, b, flags=_FUSED)
    if kind == r.NEGATE:
        return build.fneg(a)
    if kind == r.EXP:
        return _exp(build, a)
    if kind == r.MAXIMUM:
        return _chosen(build, ">", a, b)
    if kind not in (r.LOG, r.SQRT):
        raise TypeError("an equation that is projected cannot use the gamma function")
    name = f"llvm.{'log' if kind == r.LOG else 'sqrt'}.v{WIDTH}f64"
    known = build.module.globals.get(name)
    return build.call(known or ir.Function(build.module, ir.FunctionType(_VECTOR, [_VECTOR]), name), [a])


class Factored(r.Recording):
    """A recording in the form that suits a search: what the search does not change stands apart.

    exp(-(a + b)) of two inputs is the product of two exponentials, and quotients share their reciprocals.
    """

    def apply(self, kind: int, left: r.Node, right: r.Node) -> r.Node:
        if kind == r.DIVIDE and left.value is None:
            return left * super().apply(kind, self.node(1), right)
        if kind == r.EXP and left.kind == r.NEGATE and (total := self.nodes[left.left]).kind == r.ADD:
            a, b = self.nodes[total.left], self.nodes[total.right]
            if a.kind == b.kind == r.INPUT:
                return (-a).exp() * (-b).exp()
        return super().apply(kind, left, right)


def rows_of(inputs: np.ndarray) -> list[int]:
    """Where these inputs lie in the work array."""
    return [node.left for node in inputs.ravel()]


class Step(NamedTuple):
    """Assignments, each of an array of inputs and its new values, made together in every lane."""

    assignments: Sequence[tuple[np.ndarray, Any]]
    #: They are made again, in a lane and its neighbours, for as long as this is above zero there.
    unsettled: Any = 0
    #: They are skipped unless this is above zero in a lane or its neighbours.
    needed: Any = 1


@contextmanager
def _loop(build: ir.IRBuilder, count: ir.Value, again: Sequence[ir.Value] = ()) -> Iterator[ir.Value]:
    """Code that runs once, and on to `count` times unless the condition put in the list `again` fails."""
    before, body = build.block, build.append_basic_block()
    build.branch(body)
    build.position_at_end(body)
    index = build.phi(_INDEX)
    yield index
    following, after = build.add(index, _INDEX(1)), build.append_basic_block()
    index.add_incoming(_INDEX(0), before)
    index.add_incoming(following, build.block)
    more = build.icmp_signed("<", following, count)
    build.cbranch(build.and_(more, *again) if again else more, body, after)
    build.position_at_end(after)


class _Writer:
    """Writes the steps for one vector of lanes. A value is worked out again only once its inputs change."""

    def __init__(self, build: ir.IRBuilder, recording: r.Recording, first_row: ir.Value) -> None:
        self.build, self.recording, self.first_row = build, recording, first_row
        self.values: dict[int, ir.Value] = {}

    def address(self, row: int) -> ir.Value:
        return self.build.gep(self.first_row, [_INDEX(row)])

    def emit(self, node: r.Node) -> ir.Value:
        """Depth first, so that few values are held at once."""
        if node.kind == r.INPUT:
            return self.build.load(self.address(node.left), align=8)
        if node.kind == r.CONSTANT:
            return _constant(node.value)
        if node.index not in self.values:
            left = self.emit(self.recording.nodes[node.left])
            right = left if node.right == node.left else self.emit(self.recording.nodes[node.right])
            self.values[node.index] = _operation(self.build, node.kind, left, right)
        return self.values[node.index]

    def anywhere(self, node: r.Node) -> ir.Value:
        above = self.build.fcmp_ordered(">", self.emit(node), _constant(0.0))
        return self.build.icmp_unsigned(
            "!=", self.build.bitcast(above, ir.IntType(WIDTH)), ir.IntType(WIDTH)(0)
        )

    def resting_on(self, rows: list[int]) -> set[int]:
        found = {node.index for node in self.recording.nodes if node.kind == r.INPUT and node.left in rows}
        for node in self.recording.nodes:
            if node.kind > r.CONSTANT and (node.left in found or node.right in found):
                found.add(node.index)
        return found

    def step(self, step: Step) -> None:
        rows = [row for target, _ in step.assignments for row in rows_of(target)]
        results = [self.recording.node(value) for _, values in step.assignments for value in np.ravel(values)]
        unsettled, changing = self.recording.node(step.unsettled), self.resting_on(rows)
        for node in self.recording.behind([*results, unsettled]) if unsettled.value is None else ():
            if node.kind > r.CONSTANT and node.index not in changing:
                self.emit(node)
        lasting = {index: value for index, value in self.values.items() if index not in changing}
        again: list[ir.Value] = []
        with (
            self.build.if_then(self.anywhere(self.recording.node(step.needed))),
            _loop(self.build, _INDEX(MOST_REPEATS), again),
        ):
            values = list(map(self.emit, results))
            again.append(self.anywhere(unsettled))
            for row, value in zip(rows, values, strict=True):
                self.build.store(value, self.address(row), align=8)
        self.values = lasting


def _module(recording: r.Recording, steps: Sequence[Step], given: list[int], kept: list[int]) -> ir.Module:
    """`run(work, given, kept, vectors, rows, rounds)`, whose arrays are those of `Rounds`."""
    module = ir.Module()
    signature = ir.FunctionType(ir.VoidType(), 3 * [_VECTOR.as_pointer()] + 3 * [_INDEX])
    function = ir.Function(module, signature, "run")
    work, sources, results, vectors, height, rounds = function.args
    build = ir.IRBuilder(function.append_basic_block())

    def place(array: ir.Value, first: ir.Value, size: ir.Value, second: ir.Value) -> ir.Value:
        return build.gep(array, [build.add(build.mul(first, size), second)])

    with _loop(build, vectors) as vector, _loop(build, rounds) as turn:
        writer = _Writer(build, recording, place(work, vector, height, _INDEX(0)))
        for index, row in enumerate(given):
            source = place(
                sources, build.add(build.mul(vector, rounds), turn), _INDEX(len(given)), _INDEX(index)
            )
            build.store(build.load(source, align=8), writer.address(row), align=8)
        for step in steps:
            writer.step(step)
        for index, row in enumerate(kept):
            result = place(results, build.add(build.mul(_INDEX(index), rounds), turn), vectors, vector)
            build.store(build.load(writer.address(row), align=8), result, align=8)
    build.ret_void()
    return module


class Rounds:
    """Steps taken round after round. Each round is `given` some inputs anew, and others are `kept`."""

    def __init__(
        self, recording: r.Recording, steps: Sequence[Step], given: np.ndarray, kept: np.ndarray
    ) -> None:
        binding.initialize_native_target()
        binding.initialize_native_asmprinter()
        machine = binding.Target.from_default_triple().create_target_machine(
            binding.get_host_cpu_name(), binding.get_host_cpu_features().flatten(), opt=1, jit=True
        )
        code = binding.parse_assembly(str(_module(recording, steps, rows_of(given), rows_of(kept))))
        code.verify()
        self._engine = binding.create_mcjit_compiler(code, machine)  # which holds the machine code
        self._engine.finalize_object()
        signature = ctypes.CFUNCTYPE(None, *3 * [ctypes.c_void_p], *3 * [ctypes.c_int64])
        self._run = signature(self._engine.get_function_address("run"))
        self._rows, self._given, self._kept = recording.size, given.size, kept.size

    def __call__(self, work: np.ndarray, given: np.ndarray) -> np.ndarray:
        """Change `work`. `given` is (vector, round, row, WIDTH), and the result (kept row, round, lane)."""
        (vectors, rows, width), rounds = work.shape, given.shape[1]
        whole = all(
            array.dtype == float and array.flags.c_contiguous and array.size for array in (work, given)
        )
        if not (
            whole
            and rows >= self._rows
            and given.shape == (vectors, rounds, self._given, WIDTH)
            and width == WIDTH
        ):
            raise ValueError("steps need arrays from `in_vectors`, with a row for each input")
        kept = np.empty((self._kept, rounds, vectors * WIDTH))
        self._run(work.ctypes.data, given.ctypes.data, kept.ctypes.data, vectors, rows, rounds)
        return kept
