"""The assessment inside the loop: the real model, refitted to each draw's lengthened data."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import xarray as xr

from gulfstock.fish.advice.recent import MeasureOfF, last_population, last_stock
from gulfstock.fish.advice.stock import Recruits, Stock, Timing
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.fish.model.specification import Model
from gulfstock.fish.model.starts import HOP_SD
from gulfstock.fish.strategies.seen import Seen
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.inference.laplace.optimiser import Optimum, minimise

#: The gradient at which a refit stops. It leaves the parameters a small part of a standard error away.
TOLERANCE = 0.05
_RECENT_YEARS = 10


@dataclass(frozen=True)
class Assessment:
    """The base run, with the reference points that the rules hold fixed."""

    model: Model
    fit: xr.Dataset
    f_reference: float
    lrp: float
    usr: float
    limit_timing: Timing | None
    maximum_f: float
    measure_of_f: MeasureOfF

    @cached_property
    def first_year(self) -> int:
        return int(self.fit["year"][0])

    @cached_property
    def limits(self) -> tuple[np.ndarray, np.ndarray]:
        """A parameter that the base run held stays held."""
        free, held = self.fit["standard_error"].notnull().values, self.fit["estimate"].values
        return np.where(free, self.fit["lower_limit"], held), np.where(free, self.fit["upper_limit"], held)

    @cached_property
    def optimum(self) -> Optimum:
        size, free = self.fit.sizes["state"], self.limits[0] < self.limits[1]
        hessian = np.linalg.inv(self.fit["final_covariance"].values[size:, size:] + np.diag(~free))
        return Optimum(self.fit["estimate"].values, self.fit["states"].values, np.nan, free, hessian=hessian)

    def refit(self, model: Model, start: Optimum, starts: int) -> Optimum:
        """From an earlier optimum, or if that fails from the base run's. Further starts hop from the best."""
        search, hessian = Marginal(likelihood(model), reports=False), self.optimum.hessian

        def searched(earlier: Optimum, hop: np.ndarray | float = 0.0) -> Optimum:
            states = earlier.states[np.arange(model.years).clip(max=len(earlier.states) - 1)]
            with np.errstate(all="ignore"):
                return minimise(search, states, earlier.parameters + hop, *self.limits, hessian, TOLERANCE)

        best = searched(start)
        if best.failure and start is not self.optimum:
            best = searched(self.optimum)
        for hop in np.random.default_rng(model.years).normal(0, HOP_SD, (starts - 1, len(start.parameters))):
            best = min(best, searched(best, hop), key=lambda one: (bool(one.failure), one.value))
        return best

    def estimate(self, model: Model, states: np.ndarray, parameters: np.ndarray, tacs: np.ndarray) -> Stock:
        """The stock, carried on for each of ``tacs`` but the first, which is that of the data's last year.

        It has the last biology, the recent years' median recruits, and takes each TAC that is already set.
        """
        last = last_population(model, states[-1:], parameters[None])
        stock = last_stock(last, self.measure_of_f, last.natural)
        year = stock.year
        usual = Recruits(lambda *_: states[-_RECENT_YEARS:, 0].mean(), 0.0)
        for tac in tacs[1:]:
            stock = stock.advanced(year, usual).taking(tac, self.maximum_f)
        return stock.advanced(year, usual) if len(tacs) else stock


class Assessor:
    """Assesses the first ``count`` draws of a block each year, each from its own last optimum."""

    def __init__(self, assessment: Assessment, count: int, starts: int) -> None:
        self.assessment, self._latest = assessment, [assessment.optimum] * count
        self._starts = starts

    def stocks(self, seen: Seen) -> list[Stock | None]:
        """Each draw's estimated stock in the TAC's year, or None if its refit failed."""
        found: list[Stock | None] = []
        since = seen.year - seen.years[-1]
        for draw, latest in enumerate(self._latest):
            model = seen.lengthened(draw)
            if seen.new or draw == 0:  # until data are simulated, every draw has the same
                optimum = self.assessment.refit(model, latest, self._starts)
            tacs = seen.tacs[draw, np.arange(-since, 0).clip(-seen.tacs.shape[1])]
            found.append(
                None
                if optimum.failure
                else self.assessment.estimate(model, optimum.states, optimum.parameters, tacs)
            )
            self._latest[draw] = latest if optimum.failure else optimum
        return found
