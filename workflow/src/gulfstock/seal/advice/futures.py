"""The years ahead of each posterior draw, made by resampling its fitted years."""

import numpy as np
import xarray as xr

from gulfstock.seal.advice.projection import Futures
from gulfstock.seal.model import equations
from gulfstock.seal.model.likelihood import draw_years, random_effects
from gulfstock.seal.model.population import BATCH, arrays
from gulfstock.seal.settings.advice import ProjectionSettings, YearEffects


def past_ice_hazard(draws: xr.Dataset, data: xr.Dataset) -> np.ndarray:
    """The hazard from ice in each fitted year."""
    charted = equations.herd_ice_hazard(draws, data, data["ice_anomaly"].values, draws["pupping_share"])
    return charted + equations.known_ice_hazard(data)


def environments(
    draws: xr.Dataset, data: xr.Dataset, past: np.ndarray, fresh: np.random.Generator | None
) -> list[np.ndarray]:
    """The environments of survival and fecundity in the fitted years at the positions `past` (draw, year).

    Given a generator, each year keeps its climate but takes `fresh` random effects.
    """
    if fresh is None:
        return [np.take_along_axis(series, past, axis=1) for series in equations.environments(draws, data)]
    effects, found = random_effects(arrays(draws), data), []
    for rate, rng in zip(("survival", "fecundity"), fresh.spawn(2), strict=True):
        drawn = draw_years(effects[f"{rate}_effect"], past.shape, rng)
        found.append(equations.environment(draws, data[f"climate_{rate}"].values[past], drawn))
    return found


def unhunted(
    draws: xr.Dataset, data: xr.Dataset, past: np.ndarray, fresh: np.random.Generator | None = None
) -> Futures:
    """Futures without removals, that relive the fitted years at the positions `past` (draw, year)."""
    survival, fecundity = environments(draws, data, past, fresh)
    ice = np.take_along_axis(past_ice_hazard(draws, data), past, axis=1)
    rates = equations.rates(draws, data)
    return Futures(rates, draws["final_numbers"].values, survival, fecundity, ice, np.zeros(past.shape))


def other_kills(draws: xr.Dataset, data: xr.Dataset, settings: ProjectionSettings) -> np.ndarray:
    """The young and the older seals (draw, 2) that the other sources killed in a mean recent year."""
    others, means = data["source"].values != settings.source, []
    for first in range(0, draws.sizes["sample"], BATCH):
        herd = equations.history(arrays(draws.isel(sample=slice(first, first + BATCH))), data)
        means.append(
            (np.array(equations.killed(herd))[:, :, -settings.other_removal_years :] @ others).mean(-1)
        )
    return np.concatenate(means, axis=1).T


def year_weights(years: np.ndarray, centre: float | None, scale: float) -> np.ndarray:
    """The chance of drawing each past year: a logistic rise at the change of regime (Figure 5)."""
    if centre is None:
        return np.full(len(years), 1 / len(years))
    log_weight = -np.logaddexp(0, (centre - years) / scale)
    weight = np.exp(log_weight - log_weight.max())
    return weight / weight.sum()


def in_runs(past: np.ndarray, length: int, years: int, rng: np.random.Generator) -> np.ndarray:
    """Replace single years (simulation, year) by runs of `length` consecutive ones, out of `years`.

    Each run lies at random around the year drawn for its start, and turns back at either end of the
    series. So the last years are drawn as often as before, and only the order changes much.
    """
    ahead = np.arange(past.shape[1])
    offset = rng.integers(length, size=past.shape[::-1]).T
    position = ((past - offset)[:, ahead - ahead % length] + ahead % length) % (2 * years)
    return np.minimum(position, 2 * years - 1 - position)


def share_concentration(data: xr.Dataset, settings: ProjectionSettings) -> np.ndarray:
    """The Dirichlet parameters of future pupping shares, as precise as the fit's prior."""
    prior, means = data["share_concentration"].values, settings.pupping_shares or {}
    if any(area not in means for area in data["area"].values):
        return prior
    shares = np.array([means[area] for area in data["area"].values])
    return prior.sum() * shares / shares.sum()


def resample(
    draws: xr.Dataset,
    data: xr.Dataset,
    settings: ProjectionSettings,
    years: int,
    rng: np.random.Generator,
    ice: str = "recent",
    trend: np.ndarray | None = None,
    year_effects: YearEffects = "fitted",
) -> Futures:
    """One future of `years` years for each draw, with every removal but the harvest to be set.

    A past year is drawn whole: its ice, its climate and, unless they are `fresh`, its random effects.
    Given equal generators, the ice scenarios and futures of any length share their random numbers.
    `trend` is the yearly change of each ice area's anomaly under `declining` ice.
    """
    for_years, for_runs, for_shares, for_removals, for_effects = rng.spawn(5)
    shape, fitted = (years, draws.sizes["sample"]), data.sizes["year"]
    past = for_years.choice(fitted, shape, p=year_weights(data["year"].values, *settings.regime)).T
    if ice == "runs":
        past = in_runs(past, settings.run_years, fitted, for_runs)
    anomaly = data["ice_anomaly"].values[past]
    if ice == "declining":
        anomaly = anomaly + np.outer(np.arange(years), np.asarray(trend))
    shares = for_shares.dirichlet(share_concentration(data, settings), shape).swapaxes(0, 1)

    recent = for_removals.integers(max(fitted - settings.other_removal_years, 0), fitted, shape).T
    as_hazards = settings.other_removals == "hazards"
    others = (data["source"].values != settings.source) & as_hazards
    young, adults = (
        np.take_along_axis(draws[name].values @ others, recent, axis=1)
        for name in ("young_removal_hazard", "adult_removal_hazard")
    )
    young = young + equations.known_ice_hazard(data)[past]
    survival, fecundity = environments(draws, data, past, for_effects if year_effects == "fresh" else None)
    fecundity[:, 0] = equations.environments(draws, data)[1][:, -1]  # the first pups are the assessment's
    return Futures(
        rates=equations.rates(draws, data),
        numbers=draws["final_numbers"].values,
        survival_environment=survival,
        fecundity_environment=fecundity,
        young_hazard=young + equations.herd_ice_hazard(draws, data, anomaly, shares),
        adult_hazard=adults,
        other_kills=None if as_hazards else other_kills(draws, data, settings),
    )
