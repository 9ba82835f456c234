"""Drawing a model's parameters a chunk of draws at a time, so that memory does not grow with their number.

Arrays have the axes (draw, year, *levels, component), of length 1 where nothing varies. Each distribution has
its own stream, read in the order of the draws: neither the chunk size nor another parameter affects it.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.consumption.model.distributions import FAMILIES
from gulfstock.consumption.model.equations import ROUTES
from gulfstock.consumption.model.pieces import Piece
from gulfstock.consumption.model.quantities import QUANTITIES
from gulfstock.consumption.model.resolution import Model
from gulfstock.inference.streams import stream

#: Values in one array of a chunk: few enough to stay in the processor's cache.
CHUNK_VALUES = 100_000

#: The least that a normal draw of a divisor may be, as a share of its mean.
DIVISOR_FLOOR = 0.1

Draw = Callable[[int], np.ndarray]


class Sampler:
    """The draws of one model. Samplers with different ``labels`` are independent."""

    def __init__(self, model: Model, *labels: str) -> None:
        self._model, self._labels = model, labels
        self._dims = ("year", *model.levels, "component")
        self.shape = (len(model.years), *map(len, model.levels.values()))
        self._draws = {name: self._parameter(name, pieces) for name, pieces in model.parameters.items()}
        self._routes = {key: self._array(on)[..., 0] for key, on in model.routes.items()}

    def chunks(self, draws: int) -> Iterator[tuple[slice, dict[str, np.ndarray]]]:
        """Which draws each chunk holds, and its parameter values."""
        size = max(1, CHUNK_VALUES // int(np.prod(self.shape)))
        for start in range(0, draws, size):
            count = min(size, draws - start)
            yield slice(start, start + count), {name: draw(count) for name, draw in self._draws.items()}

    def tonnes(self, values: Mapping[str, np.ndarray], rows: slice) -> np.ndarray:
        """Consumption by draw, year and cell."""
        result: Any = 0.0
        for key, on in self._routes.items():
            route = ROUTES[key]
            tonnes = route.tonnes({**dict.fromkeys(route.may_use, 1.0), **values})
            result = tonnes if on.all() else np.where(on, tonnes, result)
        return np.broadcast_to(result, (rows.stop - rows.start, *self.shape))

    def _array(self, values: xr.DataArray, block: Mapping[str, np.ndarray] | None = None) -> np.ndarray:
        """Values for the model's years and a block of cells. Presampled members, if any, lie along `draw`."""
        values = values.sel(year=self._model.years) if "year" in values.dims else values
        values = values.drop_vars(list(values.coords)).isel(block, missing_dims="ignore")
        dims = ("month" if "month" in values.dims else "draw", *self._dims)
        return np.ascontiguousarray(
            values.expand_dims([d for d in dims if d not in values.dims]).transpose(*dims)
        )

    def _parameter(self, name: str, pieces: list[Piece]) -> Draw:
        levels, components = list(self._model.levels), QUANTITIES[name].components
        blocks = [
            {level: np.flatnonzero(piece.cells.any(set(levels) - {level})) for level in levels}
            for piece in pieces
        ]
        draws = [self._piece(name, piece, block) for piece, block in zip(pieces, blocks, strict=True)]
        component = 0 if components == 1 else slice(None)
        if len(pieces) == 1 and pieces[0].cells.all():
            return lambda count: draws[0](count)[..., component]

        def assembled(count: int) -> np.ndarray:
            parts = [draw(count) for draw in draws]
            rows, years = np.broadcast_shapes(*(part.shape[:2] for part in parts))
            values = np.ones((rows, years, *self.shape[1:], components))
            for part, block in zip(parts, blocks, strict=True):
                values[:, :, *_index(list(block.values()))] = part
            return values[..., component]

        return assembled

    def _piece(self, name: str, piece: Piece, block: dict[str, np.ndarray]) -> Draw:
        """Draws in the unit of the equations, kept in the parameter's range."""
        quantity = QUANTITIES[name]
        lengths = {"year": len(self._model.years), **{level: len(at) for level, at in block.items()}}
        size = (
            *(1 if dim in piece.shared - {piece.across} else n for dim, n in lengths.items()),
            quantity.components,
        )
        draw, scale = self._raw(name, piece, block, size), self._array(piece.scale, block)
        if piece.gaps:
            # Filled years read the same stream, so that a draw shared over years is high or low in them too.
            fill = self._raw(name, replace(piece.gaps, case=piece.case), block, size)
            draw = _either(self._array(piece.gaps.known(), block), fill, draw)
        low = quantity.low
        if quantity.divisor and piece.family in ("normal", "multivariate_normal", "gompertz"):
            low = DIVISOR_FLOOR * float((piece.moments()[0] * piece.scale).min())
        bounded = not piece.gaps and piece.family in ("fixed", "uniform", "pert", "presampled", "monthly")

        def scaled(count: int) -> np.ndarray:
            values = draw(count) if (scale == 1).all() else draw(count) * scale
            return values if bounded else values.clip(low, quantity.high)

        return scaled

    def _raw(self, name: str, piece: Piece, block: dict[str, np.ndarray], size: tuple[int, ...]) -> Draw:
        # Presampled tables of one predator share a stream, so that the draws of one posterior stay together.
        labels = ("presampled",) if piece.family == "presampled" else (name, piece.case)
        rng = stream(self._model.seed, "consumption", self._model.name, *labels, *self._labels)
        arguments = _without_gaps(
            {str(key): self._array(values, block) for key, values in piece.arguments.items()}
        )
        if piece.family == "presampled":
            members = arguments["value"]
            return lambda count: members[rng.integers(len(members), size=count)]
        if piece.family == "monthly":
            months = arguments["value"]
            places = np.arange(months[0].size).reshape(months[0].shape)
            return lambda count: months.take(
                rng.integers(len(months), size=(count, *size)) * places.size + places
            )
        if piece.root is not None:
            axis, chosen = 1 + self._dims.index(piece.across), block.get(piece.across, slice(None))
            root = piece.root[chosen].T

            def correlated(count: int) -> np.ndarray:
                noise = rng.standard_normal((count, *size[: axis - 1], *size[axis:], len(root)))
                noise = (noise.reshape(-1, len(root)) @ root).reshape(*noise.shape[:-1], -1)
                return arguments["mean"] + np.moveaxis(noise, -1, axis)

            return correlated
        return lambda count: FAMILIES[piece.family].draw(arguments, rng, (count, *size))


def _either(chosen: np.ndarray, there: Draw, elsewhere: Draw) -> Draw:
    return lambda count: np.where(chosen, there(count), elsewhere(count))


def _index(block: list[np.ndarray]) -> tuple[Any, ...]:
    """An index for a block of cells: slices where it can be, which are much faster."""
    if all(at[-1] - at[0] + 1 == len(at) for at in block):
        return tuple(slice(at[0], at[-1] + 1) for at in block)
    return np.ix_(*block)


def _without_gaps(arguments: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
    """Arguments that a generator accepts. Cells without any are filled or overridden after the draw."""
    return {name: np.nan_to_num(values, nan=1.0) for name, values in arguments.items()}
