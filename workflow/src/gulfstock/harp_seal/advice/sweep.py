"""The harvest sweep: every harvest tried against the same futures, and scored on every objective."""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from gulfstock.harp_seal.advice import futures
from gulfstock.harp_seal.advice.kernel import project
from gulfstock.harp_seal.advice.objectives import Objective
from gulfstock.harp_seal.advice.settings import ProjectionSettings
from gulfstock.store import INHERITED, joined, quantity

#: Simulations are scored in batches of neighbouring draws, which gives the Monte Carlo error.
BATCHES = 25
#: Each objective is also scored with its level scaled by these, which shows how advice depends on K.
SCALE_STEP = 0.025
SCALES = np.round(1 + SCALE_STEP * np.arange(-12, 13), 3)
PERCENTILES = [20, 50]
#: Harvests projected at once, which bounds the memory.
HARVESTS_AT_ONCE = 64


def in_batches(draws: int, simulations: int) -> np.ndarray:
    """The draw behind each simulation, as (batch, simulation): evenly spread, in the chains' order."""
    size = -(-simulations // BATCHES) * BATCHES
    return (np.arange(size) * draws // size).reshape(BATCHES, -1)


def kills(data: xr.Dataset, source: str, harvests: Sequence[int], percent_young: Sequence[int]) -> np.ndarray:
    """Young and adults killed (2, percent young, harvest): the reported numbers over the last year's Q."""
    last = data.isel(year=-1).sel(source=source)
    young = np.outer(percent_young, harvests) / 100
    return np.stack(
        [young / float(last["recovered_young"]), (harvests - young) / float(last["recovered_adult"])]
    )


def share_meeting(total: np.ndarray, objective: Objective) -> np.ndarray:
    """The share (harvest, scale) of paths (harvest, year, simulation) that meet an objective.

    Staying above a level pools all years and simulations, as in the paper.
    """
    if objective.kind == "grow":  # the mean yearly log growth is positive
        grown = (total[:, objective.years] > total[:, 0]).mean(axis=1)
        return np.repeat(grown[:, None], len(SCALES), axis=1)
    judged = total[:, 1 if objective.kind == "stay" else objective.years : objective.years + 1]
    steps = judged * (1 / (objective.level * SCALE_STEP)) + (1 - SCALES[0] / SCALE_STEP)
    passed = steps.clip(0, len(SCALES), out=steps).astype(np.intp).reshape(len(total), -1)
    counts = np.array([np.bincount(row, minlength=len(SCALES) + 1) for row in passed])
    return 1 - counts.cumsum(axis=1)[:, :-1] / passed.shape[1]


def sweep(
    draws: xr.Dataset,
    data: xr.Dataset,
    objectives: Sequence[Objective],
    harvests: Sequence[int],
    percent_young: Sequence[int],
    settings: ProjectionSettings,
    rng: np.random.Generator,
    ice: str = "recent",
    trend: np.ndarray | None = None,
) -> xr.Dataset:
    """Score harvests under one ice scenario. Slices given equal generators meet the same futures."""
    killed = kills(data, settings.source, harvests, percent_young).reshape(2, -1)
    batches = in_batches(draws.sizes["sample"], settings.simulations)
    horizons = [objective.years for objective in objectives]
    ahead = [
        futures.resample(draws.isel(sample=batch), data, settings, max(horizons) + 1, own, ice, trend)
        for batch, own in zip(batches, rng.spawn(BATCHES), strict=True)
    ]
    met = np.empty((len(objectives), killed.shape[1], BATCHES, len(SCALES)))
    short = np.zeros(met.shape[:2])
    abundance = np.empty((*met.shape[:2], len(PERCENTILES)))
    for first in range(0, killed.shape[1], HARVESTS_AT_ONCE):
        some, ends = slice(first, first + HARVESTS_AT_ONCE), []
        for batch, future in enumerate(ahead):
            paths = project(future, *killed[:, some])
            ends.append(paths.total[:, horizons])
            for index, objective in enumerate(objectives):
                met[index, some, batch] = share_meeting(paths.total, objective)
                short[index, some] += paths.short[:, : objective.years].any(axis=1).mean(axis=1) / BATCHES
        abundance[:, some] = np.percentile(np.concatenate(ends, axis=2), PERCENTILES, axis=2).T

    def gridded(values: np.ndarray, dims: Sequence[str], units: str, long_name: str) -> xr.Variable:
        shape = (1, len(objectives), len(percent_young), len(harvests), *values.shape[2:])
        all_dims = ("ice", "objective", "percent_young", "harvest", *dims)
        return quantity(all_dims, values.reshape(shape), units, long_name)

    described = {
        field: ("objective", [getattr(objective, field) for objective in objectives])
        for field in ("kind", "years", "probability", "level", "basis")
    }
    return xr.Dataset(
        {
            "met": gridded(met, ["batch", "scale"], "probability", "chance of meeting the objective"),
            "shortfall": gridded(short, [], "probability", "chance that some year cannot supply the harvest"),
            "abundance": gridded(abundance, ["percentile"], "seals", "abundance at the objective's horizon"),
        },
        coords={
            "ice": [ice],
            "objective": [objective.name for objective in objectives],
            "percent_young": list(percent_young),
            "harvest": ("harvest", np.array(harvests, dtype=int), {"units": "reported seals a year"}),
            "scale": SCALES,
            "percentile": PERCENTILES,
            "simulations": batches.size,
            "source": settings.source,
            **described,
        },
        attrs={name: joined([draws, data], name) for name in INHERITED},
    )
