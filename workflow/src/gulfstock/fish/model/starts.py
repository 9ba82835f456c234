"""Starting values that come from the data, and the range in which each parameter is searched."""

import numpy as np
import xarray as xr

from gulfstock.fish.model import equations
from gulfstock.fish.model.observations import observations
from gulfstock.fish.model.structure import KINDS, Structure
from gulfstock.fish.settings import FitSettings

NEUTRAL_F = 0.3

#: How far a logit of selectivity, or the log of beta times a typical SSB, may go from 0.
_FAR = 7.0
_LOG_SD_RANGE = (np.log(0.01), np.log(20.0))


def _filled(values: np.ndarray, known: np.ndarray) -> np.ndarray:
    """Interpolate a series over the years in which it is not known."""
    return np.interp(np.arange(len(values)), np.flatnonzero(known), values[known])


def start_at(
    data: xr.Dataset, model: Structure, settings: FitSettings, f: float = NEUTRAL_F
) -> tuple[np.ndarray, np.ndarray]:
    """States and parameters at a constant F, with numbers that give a catch midway between the bounds."""
    seen = observations(data, settings)
    natural, weight, maturity = (data[name].values for name in ("natural_mortality", "weight", "maturity"))
    shares = seen.caught / seen.caught.sum(axis=1, keepdims=True)
    shares = np.column_stack([_filled(at_age, seen.aged) for at_age in shares.T])
    tonnes = np.exp((np.maximum(seen.log_lower, seen.log_upper - 2) + seen.log_upper) / 2)
    caught = shares * (tonnes / (shares * data["catch_weight"].values).sum(axis=1))[:, None]
    fishing = f * np.array([0.5 if age in model.selectivity else 1.0 for age in range(data.sizes["age"])])
    log_numbers = np.log(caught / equations.removals(np.ones_like(caught), fishing, fishing + natural))
    log_numbers = np.column_stack([_filled(at_age, seen.fished) for at_age in log_numbers.T])
    states = [log_numbers, np.full(len(tonnes), np.log(f))]
    numbers = np.exp(log_numbers)
    if model.predation:
        exposed = equations.removals(numbers, data["predation_selectivity"].values, fishing + natural)
        log_rate = seen.log_consumption - np.log((exposed * weight).sum(axis=1))
        states.append(np.minimum(_filled(log_rate, seen.consumption_known), 0.0))

    spawners = numbers * np.exp(-settings.spawning_time * natural) * maturity
    log_ssb = np.log(np.median((spawners * weight).sum(axis=1)))
    eggs = (spawners * data["fecundity"].values * data["fraction_female"].values).sum(axis=1)
    parameters = {
        "log_q": np.median(seen.log_eggs[seen.surveyed] - np.log(eggs[seen.surveyed])),
        "log_alpha": np.log(2) + np.median(log_numbers[:, 0]) - log_ssb,
        "log_beta": -log_ssb,
        **dict.fromkeys(["log_sd_f", "log_sd_predation", *model.survival.values()], -1.0),
    }
    return np.column_stack(states), np.array([parameters.get(name, 0.0) for name in model.parameters])


def spread_starts(
    data: xr.Dataset, model: Structure, settings: FitSettings, count: int, rng: np.random.Generator
) -> list[tuple[np.ndarray, np.ndarray]]:
    """Starts with F spread from 0.08 to 1.2, and their parameters jittered."""
    levels = [0.08 * 15 ** ((index + rng.uniform()) / count) for index in range(count)]
    starts = [start_at(data, model, settings, f) for f in levels]
    return [(states, rng.normal(parameters, 0.5)) for states, parameters in starts]


def search_range(
    model: Structure, settings: FitSettings, neutral: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Bounds for parameters that can run to a limit: no error, full selection, no density dependence."""
    ranges = []
    for (name, kind), start in zip(model.kinds.items(), neutral, strict=True):
        searched = {"log_sd": _LOG_SD_RANGE, "free": (-np.inf, np.inf), "near": (start - _FAR, start + _FAR)}
        ranges.append((settings.fixed[name],) * 2 if name in settings.fixed else searched[KINDS[kind]])
    lower, upper = np.array(ranges).T
    return lower, upper
