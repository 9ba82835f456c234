"""The Monte Carlo estimate of one predator's consumption."""

from dataclasses import replace

import numpy as np
import xarray as xr

from gulfstock.consumption.declaration import Predator
from gulfstock.consumption.model import Model, Tables, resolve
from gulfstock.consumption.sampling import Sampler
from gulfstock.consumption.variance import variance_shares
from gulfstock.store import joined, quantity

SHARING = ("declared", "shared")


def simulate(name: str, predator: Predator, tables: Tables, draws: int = 1000, seed: int = 0) -> xr.Dataset:
    """Draws of the tonnes that a predator eats each year, which depend on nothing but these arguments.

    Along `sharing`, `declared` shares draws as each parameter says. In `shared`, every declared distribution
    has one draw for all years and levels, so that its errors cannot cancel. Tables are drawn as declared.
    """
    model = resolve(name, predator, tables, seed)
    models = (model, _all_shared(model))
    yearly = np.empty((len(models), draws, len(model.years)), np.float32)
    means = [_draw(each, into) for each, into in zip(models, yearly, strict=True)]
    used = [tables[piece.table] for piece in model.pieces() if piece.table]
    assumed = xr.Dataset(attrs={"stand_ins": "; ".join(model.stand_ins)})
    return xr.Dataset(
        {
            "consumption": quantity(("sharing", "draw", "year"), yearly, "t", "consumption"),
            "mean_by_level": quantity(("year", *model.levels), means[0], "t", "mean consumption by level"),
            "variance_share": quantity(
                ("sharing", "parameter"),
                [variance_shares(each) for each in models],
                "1",
                "total-effect share of the variance of the last year's consumption",
            ),
            "filled": quantity(
                "year", _filled_years(model), "1", "whether an input was filled by the smoother"
            ),
        },
        {
            "sharing": list(SHARING),
            "year": model.years,
            "parameter": list(model.parameters),
            **{level: [str(label) for label in labels] for level, labels in model.levels.items()},
        },
        {
            "predator": name,
            "in_total": int(predator.in_total),
            "stand_ins": joined([*used, assumed], "stand_ins"),
        },
    )


def _draw(model: Model, yearly: np.ndarray) -> np.ndarray:
    """Fill ``yearly`` with the sums over levels, and return the mean of each year and cell."""
    sampler = Sampler(model)
    sums = np.zeros(sampler.shape)
    for rows, values in sampler.chunks(len(yearly)):
        tonnes = sampler.tonnes(values, rows)
        yearly[rows] = tonnes.reshape(*tonnes.shape[:2], -1).sum(2)
        sums += tonnes.sum(0)
    return sums / len(yearly)


def _all_shared(model: Model) -> Model:
    everything = frozenset({"year", *model.levels})
    parameters = {
        name: [piece if piece.table else replace(piece, shared=everything) for piece in pieces]
        for name, pieces in model.parameters.items()
    }
    return replace(model, parameters=parameters)


def _filled_years(model: Model) -> np.ndarray:
    filled = np.zeros(len(model.years), np.int8)
    for piece in model.pieces():
        if piece.gaps:
            filled |= (piece.gaps.known() & piece.cells).any(list(model.levels)).sel(year=model.years).values
    return filled
