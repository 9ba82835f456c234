"""A tape as one differentiable operation of PyTensor, so that a PyMC model can hold it."""

import threading
import warnings
from typing import Any

import numpy as np

from gulfstock.inference.tape.replay import Tape

# Not among the top imports, which every job that might come here would be started with.
with warnings.catch_warnings(action="ignore", category=FutureWarning):
    import pytensor.tensor as pt
    from pytensor.graph.basic import Apply
    from pytensor.graph.op import Op

_TURN = threading.Lock()  # a tape keeps its last values, and a sampler may run its chains as threads


class _OnTape(Op):
    def __init__(self, tape: Tape, size: int) -> None:
        self.tape, self.size = tape, size

    def make_node(self, *inputs: Any) -> Apply:
        return Apply(self, list(map(pt.as_tensor, inputs)), [pt.tensor(dtype="float64", shape=(self.size,))])


class _Gradient(_OnTape):
    def perform(self, node: Apply, inputs: Any, outputs: Any) -> None:
        with _TURN:
            self.tape(inputs[0])
            outputs[0][0] = self.tape.gradient(np.asarray(inputs[1]))


class Replay(_OnTape):
    """A vector of the tape's inputs to one of its `size` outputs. It has first derivatives only."""

    def perform(self, node: Apply, inputs: Any, outputs: Any) -> None:
        with _TURN:
            outputs[0][0] = self.tape(inputs[0])

    def grad(self, inputs: Any, output_grads: Any) -> list[Any]:
        return [_Gradient(self.tape, self.tape.size)(inputs[0], output_grads[0])]
