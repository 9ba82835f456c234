"""The harvest sweep: every harvest tried against the same futures, and scored on every objective."""

import math
from collections.abc import Sequence

import numpy as np
import xarray as xr

from gulfstock.inference.compiled import kernel
from gulfstock.io.store import quantity
from gulfstock.notices import noticed
from gulfstock.seal.advice import futures
from gulfstock.seal.advice.objectives import Objective
from gulfstock.seal.advice.projection import Projection
from gulfstock.seal.settings.advice import ProjectionSettings, YearEffects

#: Simulations are scored in batches of neighbouring draws, which gives the Monte Carlo error.
BATCHES = 25
#: Each objective is also scored with its level scaled by these, which shows how advice depends on K.
SCALE_STEP = 0.025
SCALES = np.round(1 + SCALE_STEP * np.arange(-12, 13), 3)
PERCENTILES = [20, 50]
#: How far below the chance required an objective has clearly failed, whichever batch is left out.
CLEARLY = 0.1
#: Projected abundances held at once, which bounds the memory.
VALUES_AT_ONCE = 2_000_000


def kills(data: xr.Dataset, source: str, harvests: Sequence[int], percent_young: Sequence[int]) -> np.ndarray:
    """Young and adults killed (2, percent young, harvest): the reported numbers over the last year's Q."""
    last = data.isel(year=-1).sel(source=source)
    young = np.outer(percent_young, harvests) / 100
    return np.stack(
        [young / float(last["recovered_young"]), (harvests - young) / float(last["recovered_adult"])]
    )


@kernel
def _count_by_scale(total: np.ndarray, first: int, last: int, level: float, batch: np.ndarray) -> np.ndarray:
    """Count the years `first` to `last` of all paths by how many of the scaled levels they exceed."""
    counts = np.zeros((len(total), BATCHES, len(SCALES) + 1))
    per_step, steps_below = 1 / (level * SCALE_STEP), SCALES[0] / SCALE_STEP - 1
    for harvest in range(len(total)):
        for year in range(first, last + 1):
            for path in range(len(batch)):
                passed = min(max(total[harvest, year, path] * per_step - steps_below, 0.0), len(SCALES))
                counts[harvest, batch[path], int(passed)] += 1
    return counts


def count_meeting(total: np.ndarray, objective: Objective, batch: np.ndarray) -> np.ndarray:
    """How many paths (harvest, year, simulation) meet an objective, by (harvest, batch, scale).

    Staying above a level pools all years, as in the paper: a path counts for its share of years above.
    """
    if objective.kind == "grow":  # the mean yearly log growth is positive
        grown = (total[:, objective.years] > total[:, 0]) @ np.eye(BATCHES)[batch]
        return grown[..., None].repeat(len(SCALES), axis=2)
    first = 1 if objective.kind == "stay" else objective.years
    counts = _count_by_scale(total, first, objective.years, objective.level, batch)
    return counts[..., :0:-1].cumsum(axis=2)[..., ::-1] / (objective.years - first + 1)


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
    year_effects: YearEffects = "fitted",
    only_limits: bool = False,
) -> xr.Dataset:
    """Score harvests under one ice scenario. Slices given equal generators meet the same futures.

    With `only_limits`, harvests beyond one that clearly fails every objective are not tried, and fail too.
    """
    killed = kills(data, settings.source, harvests, percent_young).reshape(2, -1)
    per_batch = math.ceil(settings.simulations / BATCHES)
    simulation = np.arange(per_batch * BATCHES)
    draw = simulation * draws.sizes["sample"] // len(simulation)  # evenly spread, in the chains' order
    horizons = [objective.years for objective in objectives]
    ahead = futures.resample(
        draws.isel(sample=draw), data, settings, max(horizons) + 1, rng, ice, trend, year_effects
    )
    project = Projection(ahead)
    met = np.zeros((len(objectives), killed.shape[1], BATCHES, len(SCALES)))
    short = np.full(met.shape[:2], np.nan)
    abundance = np.full((*met.shape[:2], len(PERCENTILES)), np.nan)
    at_once = 1 if only_limits else max(VALUES_AT_ONCE // ahead.young_hazard.size, 1)
    failing = np.array([max(objective.probability - CLEARLY, 0) for objective in objectives])
    for first in range(0, killed.shape[1], at_once):
        some = slice(first, first + at_once)
        follows = only_limits and first % len(harvests)
        if follows and (met[:, first - 1, :, len(SCALES) // 2].mean(axis=1) <= failing).all():
            continue
        paths = project(*killed[:, some])
        for years in set(horizons):
            ending = np.equal(horizons, years)
            abundance[ending, some] = np.percentile(paths.total[:, years], PERCENTILES, axis=1).T
            short[ending, some] = paths.short[:, :years].any(axis=1).mean(axis=1)
        for index, objective in enumerate(objectives):
            met[index, some] = count_meeting(paths.total, objective, simulation // per_batch) / per_batch

    def gridded(values: np.ndarray, dims: Sequence[str], units: str, long_name: str) -> xr.Variable:
        shape = (1, len(objectives), len(percent_young), len(harvests), *values.shape[2:])
        all_dims = ("ice", "objective", "percent_young", "harvest", *dims)
        return quantity(all_dims, values.reshape(shape), units, long_name)

    described = {
        field: ("objective", [getattr(objective, field) for objective in objectives])
        for field in ("kind", "years", "probability", "level", "basis", "strategy")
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
            "simulations": len(simulation),
            "source": settings.source,
            "year_effects": year_effects,
            "other_removals": settings.other_removals,
            **described,
        },
        attrs=noticed(draws, data),
    )
