"""The years ahead of each posterior draw, made by resampling its fitted years."""

import numpy as np
import xarray as xr

from gulfstock.seal.advice.projection import Futures
from gulfstock.seal.model import equations
from gulfstock.seal.settings.advice import ProjectionSettings


def environments(draws: xr.Dataset, data: xr.Dataset) -> tuple[np.ndarray, np.ndarray]:
    """The exponents of equations 6 and 17 in each fitted year; fecundity's runs one year further."""
    effect = draws["climate_effect"].values[:, None]
    return (
        effect * data["climate_survival"].values + draws["survival_effect"].values,
        effect * data["climate_fecundity"].values + draws["fecundity_effect"].values,
    )


def ice_hazard(draws: xr.Dataset, data: xr.Dataset, anomaly: np.ndarray, shares: np.ndarray) -> np.ndarray:
    """Equation 11, from anomalies (draw, year, ice area) and pupping shares (draw, year, area)."""
    by_ice_area = equations.ice_hazard(draws["ice_effect"].values[:, None], anomaly)
    return (shares * by_ice_area[..., data["ice_area_index"].values]).sum(axis=-1)


def past_ice_hazard(draws: xr.Dataset, data: xr.Dataset) -> np.ndarray:
    """The hazard from ice in each fitted year."""
    return ice_hazard(draws, data, data["ice_anomaly"].values, draws["pupping_share"].values)


def unhunted(draws: xr.Dataset, data: xr.Dataset, past: np.ndarray) -> Futures:
    """Futures without removals, that relive the fitted years at the positions `past` (draw, year)."""
    survival, fecundity, ice = (
        np.take_along_axis(series, past, axis=1)
        for series in (*environments(draws, data), past_ice_hazard(draws, data))
    )
    rates = equations.rates(draws, data)
    return Futures(rates, draws["final_numbers"].values, survival, fecundity, ice, np.zeros(past.shape))


def year_weights(years: np.ndarray, settings: ProjectionSettings) -> np.ndarray:
    """The chance of drawing each past year: a logistic rise at the change of regime (Figure 5)."""
    if settings.regime_year is None:
        return np.full(len(years), 1 / len(years))
    log_weight = -np.logaddexp(0, (settings.regime_year - years) / settings.regime_scale)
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
) -> Futures:
    """One future of `years` years for each draw, with every removal but the harvest to be set.

    A past year is drawn whole: its ice, its climate and both of its random effects. Given equal
    generators, the ice scenarios and futures of any length share their random numbers. `trend` is the
    yearly change of each ice area's anomaly under `declining` ice.
    """
    for_years, for_runs, for_shares, for_removals = rng.spawn(4)
    shape, fitted = (years, draws.sizes["sample"]), data.sizes["year"]
    past = for_years.choice(fitted, shape, p=year_weights(data["year"].values, settings)).T
    if ice == "runs":
        past = in_runs(past, settings.run_years, fitted, for_runs)
    anomaly = data["ice_anomaly"].values[past]
    if ice == "declining":
        anomaly = anomaly + np.outer(np.arange(years), np.asarray(trend))
    shares = for_shares.dirichlet(share_concentration(data, settings), shape).swapaxes(0, 1)

    recent = for_removals.integers(max(fitted - settings.other_removal_years, 0), fitted, shape).T
    others = data["source"].values != settings.source
    young, adults = (
        np.take_along_axis(draws[name].values @ others, recent, axis=1)
        for name in ("young_removal_hazard", "adult_removal_hazard")
    )
    survival, fecundity = environments(draws, data)
    future_fecundity = np.take_along_axis(fecundity, past, axis=1)
    future_fecundity[:, 0] = fecundity[:, -1]  # the first year's pups are those of the assessment
    return Futures(
        rates=equations.rates(draws, data),
        numbers=draws["final_numbers"].values,
        survival_environment=np.take_along_axis(survival, past, axis=1),
        fecundity_environment=future_fecundity,
        young_hazard=young + ice_hazard(draws, data, anomaly, shares),
        adult_hazard=adults,
    )
