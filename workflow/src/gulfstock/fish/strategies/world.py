"""An operating model: the true stock by draw, its future, and how it is observed."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from gulfstock.fish.advice.stock import Recruits, Stock, Timing, Year
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.simulation import draw_bounds, draw_fleet
from gulfstock.fish.model.specification import Fleet
from gulfstock.fish.settings.strategies import Assumptions
from gulfstock.fish.strategies.indices import running

#: The catch outside the TAC by draw, from the year's position, its SSB on 1 January and the TAC.
Outside = Callable[[int, np.ndarray, np.ndarray], np.ndarray]


@dataclass(frozen=True)
class Observations:
    """One year's new data, by draw. Fleets and fisheries go by their names."""

    #: Logs or logits, by column.
    fleets: dict[str, np.ndarray]
    #: The logs of the lower and upper bound of the catch.
    bounds: dict[str, np.ndarray]
    #: Whether anything was caught, or None while that is not known.
    fished: np.ndarray | None
    weight: np.ndarray
    catch_weight: np.ndarray
    maturity: np.ndarray


@dataclass(frozen=True)
class World:
    """One block of draws. `last` and `stock` are the fit's last year, as the model and the step see it."""

    last: Population
    stock: Stock
    recruits: Recruits
    years: list[Year]
    outside: Outside
    lrp: float
    #: When SSB is counted for the LRP, and for its growth or decline. None is as in the fit.
    limit_timing: Timing | None
    trend_timing: Timing | None
    maximum_f: float
    extinct_below: float = 0.0

    def assuming(self, assumed: Assumptions) -> "World":
        years = [
            replace(
                year,
                natural=year.natural * assumed.m_factor,
                weight=year.weight * assumed.weight_factor,
                catch_weight=year.catch_weight * assumed.weight_factor,
            )
            for year in self.years
        ]
        return replace(self, years=years)

    @cached_property
    def fleets(self) -> list[Fleet]:
        return list(filter(None, map(running, self.last.model.fleets)))

    def errors(self, rng: np.random.Generator) -> dict[str, np.ndarray]:
        """One year's random numbers for its observations."""
        count, fisheries = len(self.stock.numbers), len(self.last.model.fisheries)
        found = {
            "place": rng.uniform(size=(fisheries, count)),
            "bounds": rng.standard_normal((fisheries, count)),
        }
        return found | {
            f"fleet {one.name}": rng.standard_normal((count, one.observed.size)) for one in self.fleets
        }

    def _population(self, stock: Stock) -> Population:
        """The stock as the model's states, with every fishery's F scaled alike."""
        last, year, fished = self.last, stock.year, stock.f > 0
        fishing = last.known.going_on
        scale = stock.fishing.sum(axis=1) / (last.open_f * fishing[..., None]).sum(axis=(1, 2))
        rates = last.states[:, last.model.ages :] + np.log(np.where(fished, scale, 1))[:, None]
        known = last.known._replace(
            weight=year.weight,
            maturity=year.maturity,
            natural=year.natural,
            catch_weight=np.atleast_2d(year.catch_weight)[:, None],
            open=fishing & fished[:, None],
            exposure=0 * last.known.exposure,
        )
        return Population(last.model, known, np.hstack([np.log(stock.numbers), rates]), last.parameters)

    def observe(self, stock: Stock, errors: dict[str, np.ndarray], whole: bool = True) -> Observations:
        """New data from the model's own equations. Unless the year is ``whole``, its catch is not yet in."""
        true, fleets, bounds = self._population(stock), {}, {}
        for fleet in self.fleets:
            drawn = draw_fleet(true, fleet, errors[f"fleet {fleet.name}"])
            if fleet.measure in ("catch_at_age", "composition", "catch"):
                fished = stock.f > 0 if fleet.measure == "catch" else true.known.open[:, fleet.fishery]
                drawn = np.where(fished[:, None] & whole, drawn, np.nan)
            fleets[fleet.name] = drawn
        for place, fishery in enumerate(true.model.fisheries):
            if (past := fishery.bounds) and whole:
                ratio = np.exp(past.lower - past.upper)[np.isfinite(past.upper)][-1]
                noise = errors["place"][place], errors["bounds"][place]
                ends = np.log(draw_bounds(true.catches[:, place], ratio * (ratio > 1e-9), past.sd, *noise)[1])
                both = np.column_stack([ends + np.log(ratio), ends])
                bounds[fishery.name] = np.where(true.known.open[:, [place]], both, np.nan)
        year = stock.year
        biology = (
            np.broadcast_to(one, stock.numbers.shape)
            for one in (year.weight, year.catch_weight, year.maturity)
        )
        return Observations(fleets, bounds, stock.f > 0 if whole else None, *biology)
