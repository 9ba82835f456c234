"""From a sweep to the harvest limit of each objective, with its Monte Carlo error."""

import itertools
from collections.abc import Sequence

import numpy as np
import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.notices import noticed, warning


def crossing(harvests: np.ndarray, chance: np.ndarray, required: float) -> np.ndarray:
    """The harvest at which `chance` (..., harvest) first falls below `required`, interpolated.

    It is NaN if even no harvest fails, and the largest harvest if none does.
    """
    failed = chance < required - 1e-12  # a share that equals the requirement meets it
    after = failed.argmax(axis=-1, keepdims=True)
    before = np.maximum(after - 1, 0)
    high, low = (np.take_along_axis(chance, index, axis=-1) for index in (before, after))
    part = np.clip((high - required) / np.where(high > low, high - low, np.nan), 0, 1)
    limit = (harvests[before] + part * (harvests[after] - harvests[before]))[..., 0]
    return np.where(failed.any(axis=-1), limit, harvests[-1])


def monte_carlo_error(scored: xr.Dataset, capacity: xr.Dataset) -> np.ndarray:
    """The standard error (ice, percent young) of one objective's limit, by a jackknife over batches.

    A batch holds neighbouring draws, so the chains' autocorrelation counts. Leaving one out also moves
    mean N_max or K, and the level with it.
    """
    met = scored["met"].transpose("batch", "ice", "percent_young", "harvest", "scale").values
    batches, scales = len(met), scored["scale"].values
    shift = np.ones(batches)
    if basis := scored["basis"].item():
        means = capacity[basis].values.repeat(batches).reshape(batches, -1).mean(axis=1)
        shift = (means.sum() - means) / (batches - 1) / means.mean()
    weights = np.array([np.interp(shift, scales, corner) for corner in np.eye(len(scales))])
    chance = np.einsum("biphs,sb->biph", (met.sum(axis=0) - met) / (batches - 1), weights)
    without = np.nan_to_num(crossing(scored["harvest"].values, chance, float(scored["probability"])))
    return np.sqrt(batches - 1) * without.std(axis=0)


def join_slices(slices: Sequence[xr.Dataset]) -> xr.Dataset:
    """One sweep from its slices, given by ice scenario and then by rising harvest."""
    by_ice = itertools.groupby(slices, key=lambda part: part["ice"].item())
    return xr.concat([xr.concat(list(parts), "harvest") for _, parts in by_ice], "ice")


def limits(slices: Sequence[xr.Dataset], capacity: xr.Dataset) -> xr.Dataset:
    """The largest harvest that meets each objective; NaN where not even closing the hunt does."""
    sweep = join_slices(slices)
    harvests, dims = sweep["harvest"].values, ("objective", "ice", "percent_young")
    chance = sweep["met"].mean("batch").transpose(*dims, "scale", "harvest")
    required = sweep["probability"].values
    by_scale = np.stack([crossing(harvests, *pair) for pair in zip(chance.values, required, strict=True)])
    limit = by_scale[..., sweep.indexes["scale"].get_loc(1)].round()
    beyond = limit == harvests[-1]
    error = np.stack([monte_carlo_error(sweep.sel(objective=name), capacity) for name in sweep["objective"]])
    curves = sweep["shortfall"].transpose(*dims, "harvest").values.reshape(limit.size, -1)
    short = np.reshape(
        [np.interp(at, harvests, curve) for at, curve in zip(limit.flat, curves, strict=True)], limit.shape
    )
    result = sweep.drop_dims("batch").assign(
        shortfall_at_limit=quantity(
            dims, short, "probability", "chance that some year cannot supply the limit"
        ),
        chance=quantity(
            (*dims, "harvest"), chance.sel(scale=1).values, "probability", "chance of meeting the objective"
        ),
        harvest_limit=quantity(dims, limit, "seals a year", "largest reported harvest that meets it"),
        monte_carlo_error=quantity(
            dims, np.where(np.isnan(limit) | beyond, np.nan, error), "seals a year", "standard error"
        ),
        beyond_grid=quantity(dims, beyond, "1", "whether the limit is only known to be at least this"),
        limit_by_scale=quantity((*dims, "scale"), by_scale, "seals a year", "limit with the level scaled"),
    )
    own = []
    if beyond.any():
        own.append(warning("seal.short_grid"))
    elif np.isfinite(limit).any() and np.nanmax(limit) < harvests[1]:
        own.append(warning("seal.coarse_grid"))
    return result.assign_attrs(noticed(*slices, capacity, *own))
