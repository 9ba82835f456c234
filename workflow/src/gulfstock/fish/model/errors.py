"""Normal errors, and their correlation as a regression of each on those before it.

The likelihood takes these regressions away to leave independent terms, and a simulation adds them back.
"""

from collections.abc import Callable
from itertools import combinations

import numpy as np

from gulfstock.fish.model.population import Population
from gulfstock.fish.model.specification import Errors, Fleet
from gulfstock.inference.laplace.values import times

#: Turns a table by year into the kind of array that the population is made of.
Lift = Callable[[np.ndarray], np.ndarray]

#: For one error, in units of SDs: its slope on each earlier one, and the log of the SD that is left.
Regression = tuple[dict[int, np.ndarray], np.ndarray | float]


def expected(stock: Population, fleet: Fleet, lift: Lift) -> tuple[np.ndarray, np.ndarray]:
    """The mean and log SD of a fleet's observations (Berg and Nielsen 2016)."""
    mean, log_sd = stock.predicted(fleet), stock.take(fleet.errors.sd)
    for name, cells in fleet.scales.items():
        mean = mean - stock.take([name]) * lift(cells)
    if any(fleet.link):
        linked = np.log(1 + np.exp(log_sd + times(np.expm1(stock.take(fleet.link)), mean)))
        log_sd = np.where([name is not None for name in fleet.link], 0.5 * np.log(linked), log_sd)
    if fleet.log_sd is not None:
        if fleet.sd_is_known:
            log_sd = log_sd * lift(np.isnan(fleet.log_sd))
        log_sd = log_sd + lift(np.nan_to_num(fleet.log_sd))
    return mean, log_sd


def regressions(stock: Population, errors: Errors, present: np.ndarray, lift: Lift) -> list[Regression]:
    """One for each column of ``present``, which says by year which errors there are."""
    count = present.shape[1]
    if errors.correlation == "independent" or count == 1:
        return [({}, 0.0)] * count
    values = stock.take(errors.names)
    if errors.correlation == "distance":
        return _by_distance(np.exp(values), present, lift)
    if errors.correlation == "unstructured":
        return _unstructured(values, present, lift)
    rho = 1 - 2 / (1 + np.exp(2 * values[..., 0]))  # tanh
    if errors.correlation == "steps":
        left = 0.5 * np.log(1 - times(rho, rho))
        return [({}, 0.0), *(({one - 1: rho}, left) for one in range(1, count))]
    slopes = {one: times(rho, 1 / (1 + (one - 1) * rho)) for one in range(1, count)}
    later = [
        (dict.fromkeys(range(one), slope), 0.5 * np.log(1 - one * times(rho, slope)))
        for one, slope in slopes.items()
    ]
    return [({}, 0.0), *later]


def _by_distance(gaps: np.ndarray, present: np.ndarray, lift: Lift) -> list[Regression]:
    """A correlation of 0.5^distance is a chain, so each error rests on the nearest before it alone."""
    found: list[Regression] = [({}, 0.0)]
    for one in range(1, present.shape[1]):
        slopes, explained = {}, 0 * gaps[..., 0]
        for other in range(one):
            nearest = present[:, one] & present[:, other] & ~present[:, other + 1 : one].any(axis=1)
            if nearest.any():
                slopes[other] = np.exp(np.log(0.5) * gaps[..., other:one].sum(axis=-1)) * lift(nearest)
                explained = explained + slopes[other] * slopes[other]
        found.append((slopes, 0.5 * np.log(1 - explained)))
    return found


def _unstructured(below: np.ndarray, present: np.ndarray, lift: Lift) -> list[Regression]:
    """The correlations are L L' scaled to a unit diagonal. An absent error is made independent."""
    count, unit = present.shape[1], 0 * below[..., 0] + 1
    rows = [
        np.concatenate([below[..., one * (one - 1) // 2 : one * (one + 1) // 2], unit[..., None]], axis=-1)
        for one in range(count)
    ]
    scale = [np.exp(-0.5 * np.log(times(row, row).sum(axis=-1))) for row in rows]
    correlation = {
        (one, other): times(
            times(rows[one][..., : other + 1], rows[other]).sum(axis=-1), scale[one] * scale[other]
        )
        * lift(present[:, one] & present[:, other])
        for other, one in combinations(range(count), 2)
    }
    # Gram-Schmidt: take from each error its share of what was new in each earlier one.
    slopes: list[dict[int, np.ndarray]] = []
    variances: list[np.ndarray] = []
    for one in range(count):
        own: dict[int, np.ndarray] = {}
        variance = unit
        for other in range(one):
            shared = correlation[one, other] - sum(
                times(slope, correlation[one, earlier]) for earlier, slope in slopes[other].items()
            )
            own[other] = times(shared, 1 / variances[other])
            variance = variance - times(own[other], shared)
            for earlier, slope in slopes[other].items():
                own[earlier] = own[earlier] - times(own[other], slope)
        slopes.append(own)
        variances.append(variance)
    return [(own, 0.5 * np.log(variance)) for own, variance in zip(slopes, variances, strict=True)]


def correlated(noise: np.ndarray, chain: list[Regression]) -> np.ndarray:
    """Standard normals with the correlations of ``chain``, from independent ones."""
    drawn = np.empty_like(noise)
    for one, (slopes, log_sd) in enumerate(chain):
        rest = sum(slope * drawn[..., other] for other, slope in slopes.items())
        drawn[..., one] = rest + np.exp(log_sd) * noise[..., one]
    return drawn
