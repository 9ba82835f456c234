"""Run a short recording for many draws at once, as vector instructions.

The draws are the lanes of one work array, whose rows are the recording's inputs. It is stored by vectors of
lanes, so that a step reads it from end to end. LLVM, which comes with Numba, compiles a step in a fraction of
a second, so nothing is cached.
"""

import ctypes
import math
from collections.abc import Sequence
from typing import Any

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


def _module(recording: r.Recording, rows: list[int], results: list[r.Node], unsettled: r.Node) -> ir.Module:
    """`step(work, vectors, rows)`: a loop over the vectors, which reads all its rows and then writes."""
    module = ir.Module()
    function = ir.Function(
        module, ir.FunctionType(ir.VoidType(), [_VECTOR.as_pointer(), _INDEX, _INDEX]), "step"
    )
    work, vectors, height = function.args
    entry, loop, settled, end = (function.append_basic_block() for _ in range(4))
    ir.IRBuilder(entry).branch(loop)
    ir.IRBuilder(end).ret_void()
    build = ir.IRBuilder(loop)
    vector, repeat = build.phi(_INDEX), build.phi(_INDEX)
    first_row = build.gep(work, [build.mul(vector, height)])

    def address(row: int) -> ir.Value:
        return build.gep(first_row, [_INDEX(row)])

    values: dict[int, ir.Value] = {}

    def emit(node: r.Node) -> ir.Value:
        """Depth first, so that few values are held at once."""
        if node.index not in values:
            if node.kind == r.INPUT:
                values[node.index] = build.load(address(node.left), align=8)
            elif node.kind == r.CONSTANT:
                values[node.index] = _constant(node.value)
            else:
                operands = emit(recording.nodes[node.left]), emit(recording.nodes[node.right])
                values[node.index] = _operation(build, node.kind, *operands)
        return values[node.index]

    for node in (*results, unsettled):
        emit(node)
    for row, node in zip(rows, results, strict=True):
        build.store(values[node.index], address(row), align=8)
    above = build.bitcast(build.fcmp_ordered(">", values[unsettled.index], _constant(0.0)), ir.IntType(WIDTH))
    repeated = build.add(repeat, _INDEX(1))
    again = build.icmp_unsigned("!=", above, above.type(0))
    build.cbranch(build.and_(again, build.icmp_signed("<", repeated, _INDEX(MOST_REPEATS))), loop, settled)
    build = ir.IRBuilder(settled)
    following = build.add(vector, _INDEX(1))
    build.cbranch(build.icmp_signed("<", following, vectors), loop, end)
    for block, place, count in (
        (entry, _INDEX(0), _INDEX(0)),
        (loop, vector, repeated),
        (settled, following, _INDEX(0)),
    ):
        vector.add_incoming(place, block)
        repeat.add_incoming(count, block)
    return module


def rows_of(inputs: np.ndarray) -> list[int]:
    """Where these inputs lie in the work array."""
    return [node.left for node in inputs.ravel()]


class Step:
    """Assignments, each of an array of inputs and its new values, made together in every lane.

    They are made again, in a lane and its neighbours, for as long as `unsettled` is above zero there.
    """

    def __init__(
        self, recording: r.Recording, assignments: Sequence[tuple[np.ndarray, Any]], unsettled: Any = 0
    ) -> None:
        rows = [row for target, _ in assignments for row in rows_of(target)]
        results = [recording.node(value) for _, values in assignments for value in np.ravel(values)]
        binding.initialize_native_target()
        binding.initialize_native_asmprinter()
        machine = binding.Target.from_default_triple().create_target_machine(
            binding.get_host_cpu_name(), binding.get_host_cpu_features().flatten(), opt=1, jit=True
        )
        code = binding.parse_assembly(str(_module(recording, rows, results, recording.node(unsettled))))
        self._engine = binding.create_mcjit_compiler(code, machine)  # which holds the machine code
        self._engine.finalize_object()
        signature = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_int64, ctypes.c_int64)
        self._run, self._rows = signature(self._engine.get_function_address("step")), recording.size

    def __call__(self, work: np.ndarray) -> None:
        vectors, rows, width = work.shape
        whole = work.dtype == float and work.flags.c_contiguous
        if not (whole and vectors and rows >= self._rows and width == WIDTH):
            raise ValueError("a step needs an array from `in_vectors`, with a row for each input")
        self._run(work.ctypes.data, vectors, rows)
