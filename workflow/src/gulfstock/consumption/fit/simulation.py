"""The Monte Carlo estimate of one predator's consumption, and which input drives its variance."""

from dataclasses import replace

import numpy as np
import xarray as xr

from gulfstock.consumption.model.resolution import Model, resolve
from gulfstock.consumption.model.sampling import Sampler
from gulfstock.consumption.settings import Predator
from gulfstock.io.store import quantity
from gulfstock.notices import noticed
from gulfstock.system import Tables

SHARING = ("declared", "shared")


def simulate(name: str, predator: Predator, tables: Tables, draws: int = 1000, seed: int = 0) -> xr.Dataset:
    """Draws of what a predator eats each year, which depend on nothing but these arguments.

    Args:
        name: The predator's name, which also names its random streams.
        predator: Its declaration.
        tables: The tables that it names, as `load_tables` gives them.
        draws: The number of Monte Carlo draws.
        seed: The assessment's seed.

    Returns:
        `consumption` (t) by `sharing`, `draw` and `year`, `mean_by_level` (t) and `variance_share`. Along
        `sharing`, `declared` shares draws as each parameter says. In `shared`, every declared distribution
        has one draw for all years and levels, so that its errors cannot cancel. Tables are drawn
        as declared.
    """
    model = resolve(name, predator, tables, seed)
    models = (model, _all_shared(model))
    yearly = np.empty((len(models), draws, len(model.years)), np.float32)
    means = [_draw(each, into) for each, into in zip(models, yearly, strict=True)]
    used = [tables[piece.table] for piece in model.pieces() if piece.table]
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
            **noticed(*used, *model.stand_ins),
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


DRAWS = 5000


def variance_shares(model: Model) -> np.ndarray:
    """Each parameter's total-effect index in the last year, by Jansen's estimator.

    It is the share of the variance that would be left if all other parameters were known. Interactions count
    for each parameter in them, so the shares add up to 1 or more.
    """
    last_year = replace(model, years=model.years[-1:])
    first, second = Sampler(last_year, "variance"), Sampler(last_year, "variance", "redrawn")
    totals = np.empty((1 + len(model.parameters), DRAWS))
    for (rows, values), (_, redrawn) in zip(first.chunks(DRAWS), second.chunks(DRAWS), strict=True):
        trials = [values, *({**values, name: redrawn[name]} for name in model.parameters)]
        for total, trial in zip(totals, trials, strict=True):
            total[rows] = first.tonnes(trial, rows).reshape(rows.stop - rows.start, -1).sum(1)
    changes = ((totals[1:] - totals[0]) ** 2).mean(1)
    # Each index is divided by the variance of its own two samples, so that a rare huge draw cancels.
    variances = totals[1:].var(1) + totals[0].var()
    return np.divide(changes, variances, out=np.zeros(len(changes)), where=changes > 0)
