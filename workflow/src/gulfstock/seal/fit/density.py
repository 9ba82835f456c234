"""The density that the chains sample: the model, in the sampler's coordinates, recorded with its gradient."""

import math
from functools import cached_property
from typing import Any, Protocol

import numpy as np
import xarray as xr

from gulfstock.inference.tape.recording import Recording
from gulfstock.inference.tape.replay import Tape
from gulfstock.seal.fit.coordinates import Coordinates, Information
from gulfstock.seal.fit.start import Supports
from gulfstock.seal.model.joint import Free, log_terms
from gulfstock.seal.model.parameters import estimated, shapes, support
from gulfstock.seal.settings.priors import Priors

_ONE = np.ones(1)


class Extension(Protocol):
    """What a user's PyMC model changes. Its own free variables follow the model's in a position."""

    #: The model's terms that it keeps, and the ranges of the parameters whose priors it replaces.
    kept: set[str]
    supports: Supports
    size: int

    def __call__(self, free: np.ndarray, own: np.ndarray) -> tuple[float, np.ndarray, np.ndarray]:
        """The log density of its own terms, and the gradient in each of the two flat vectors."""

    def draws(self, free: np.ndarray, own: np.ndarray) -> dict[str, xr.Variable]:
        """Its own free variables along `draw`, from a row of each vector for each draw."""


class Density:
    """One fit's log posterior density, up to a constant, in coordinates tuned by `information`."""

    def __init__(
        self,
        data: xr.Dataset,
        priors: Priors,
        extension: Extension | None = None,
        information: Information | None = None,
    ) -> None:
        self.data, self.priors, self.extension = data, priors, extension
        supports = {name: support(name, getattr(priors, name)) for name in estimated(data)}
        self.coordinates = Coordinates(data, supports | (extension.supports if extension else {}))
        self.dimensions = self.coordinates.size + (extension.size if extension else 0)
        self.information = information or {}

    def tuned(self, information: Information) -> "Density":
        return Density(self.data, self.priors, self.extension, information)

    @cached_property
    def _tape(self) -> Tape:
        """The log density, then the free variables."""
        recording = Recording()
        placed = self.coordinates(recording.inputs(1, self.coordinates.size), self.information)
        terms = log_terms(placed.free, placed.draws, placed.herd, self.data, self.priors)
        kept = [term for name, term in terms.items() if not self.extension or name in self.extension.kept]
        outputs: list[Any] = [sum(kept, placed.log_jacobian), *map(np.ravel, placed.free.values())]
        return Tape(recording, np.concatenate(outputs))

    def _forward(self, position: np.ndarray) -> np.ndarray:
        return self._tape(position[: self.coordinates.size])

    def __call__(self, position: np.ndarray) -> tuple[float, np.ndarray]:
        """The log density and its gradient."""
        outputs, size = self._forward(position), self.coordinates.size
        if not self.extension:
            return outputs[0], self._tape.gradient(_ONE)[:size]
        more, by_free, by_own = self.extension(outputs[1:], position[size:])
        return outputs[0] + more, np.append(self._tape.gradient(np.append(1.0, by_free))[:size], by_own)

    def flat(self, positions: np.ndarray) -> np.ndarray:
        """The model's free variables end to end, for each row of `positions`."""
        return np.array([self._forward(position)[1:] for position in positions])

    def free(self, positions: np.ndarray) -> Free:
        """The same by name."""
        each = shapes(self.data)
        parts = np.split(self.flat(positions), np.cumsum(list(map(math.prod, each.values())))[:-1], axis=1)
        return {name: part.reshape(-1, *each[name]) for name, part in zip(each, parts, strict=True)}


def density_of(data: xr.Dataset, priors: Priors) -> Density:
    """The stated model's density, or that of the user's PyMC model if the data carry one."""
    if "pymc_source" not in data:
        return Density(data, priors)
    from gulfstock.seal.fit.extension import UserModel  # PyMC takes seconds to load

    return Density(data, priors, UserModel(data, priors))
