"""How far Ecosim is from the observations: weighted log residuals, their sum of squares, and AICc."""

import numpy as np
import xarray as xr

from gulfstock.food_web.model.ecosim.drivers import Drivers
from gulfstock.food_web.model.ecosim.simulation import (
    DivergedError,
    trajectory,
    yearly_catch,
    yearly_mortality,
)
from gulfstock.food_web.model.ecosim.web import build_web
from gulfstock.food_web.model.flows import Flows, ratio
from gulfstock.food_web.tables.kinds import CATCH_KINDS, MORTALITY, RELATIVE_KINDS

#: The residual of every observation when a run fails, which turns a search back.
FAILED = 50.0


class Objective:
    """A model and its history, ready to be run at many vulnerabilities (one for each link of `web`)."""

    def __init__(self, model: xr.Dataset, history: xr.Dataset, table: np.ndarray, tolerance: float) -> None:
        groups, kinds = model["group"].values, history["series_kind"].values
        self.is_catch, self.is_relative = np.isin(kinds, CATCH_KINDS), np.isin(kinds, RELATIVE_KINDS)
        self.is_mortality = kinds == MORTALITY
        self.monthly = bool((self.is_catch | self.is_mortality).any())
        last = np.flatnonzero(history["observed"].notnull().any("series"))[-1]
        self.history = history.isel(year=slice(max(last + 1 + self.monthly, 2)))
        self.web, self.tolerance = build_web(Flows.of(model), table), tolerance
        self.drivers = Drivers.of(history, self.history["year"].values, groups)
        self.schedule = self.drivers.schedule(self.web)
        self.group = np.array([groups.tolist().index(name) for name in history["series_group"].values])
        self.log_observed = np.log(self.history["observed"].values)
        self.seen = np.isfinite(self.log_observed)
        self.weight = np.where(self.seen, self.history["weight"].values, 0)

    def log_fitted(self, vulnerability: np.ndarray) -> np.ndarray:
        """By series and year. A relative series is scaled by its best catchability."""
        web, per_year = self.web._replace(vulnerability=vulnerability), 12 if self.monthly else 1
        biomass = trajectory(web, self.schedule, self.tolerance, per_year)
        predicted = biomass[::per_year, self.group].T
        if self.is_catch.any():
            catch = yearly_catch(web, self.drivers, biomass)[0][:, self.group[self.is_catch]]
            predicted[self.is_catch] = np.vstack([catch, np.nan * catch[:1]]).T
        if self.is_mortality.any():
            rates = yearly_mortality(web, self.drivers, biomass)[:, self.group[self.is_mortality]]
            predicted[self.is_mortality] = np.vstack([rates, np.nan * rates[:1]]).T
        logs = np.log(np.maximum(predicted, 1e-30))
        gaps = np.where(self.seen, self.log_observed - logs, 0)
        return (
            logs
            + (self.is_relative * ratio((self.weight * gaps).sum(axis=1), self.weight.sum(axis=1)))[:, None]
        )

    def residuals(self, vulnerability: np.ndarray) -> np.ndarray:
        try:
            return (np.sqrt(self.weight) * (self.log_observed - self.log_fitted(vulnerability)))[self.seen]
        except DivergedError:
            return FAILED * np.sqrt(self.weight[self.seen])

    def sum_of_squares(self, vulnerability: np.ndarray) -> float:
        return float((self.residuals(vulnerability) ** 2).sum())

    def aicc(self, sum_of_squares: float, vulnerabilities: int) -> float:
        """The count of parameters includes the catchabilities and the residual variance."""
        n, k = self.seen.sum(), vulnerabilities + self.is_relative.sum() + 1
        if n <= k + 1:
            return np.inf
        return float(n * np.log(max(sum_of_squares, 1e-300) / n) + 2 * k + 2 * k * (k + 1) / (n - k - 1))
