"""All that a rule may know: the real data, the simulated data so far, and the TACs that were set."""

from dataclasses import dataclass, replace

import numpy as np

from gulfstock.fish.model.specification import Bounds, Conditions, Model
from gulfstock.fish.strategies.indices import index_of, running, survey_of
from gulfstock.fish.strategies.world import Observations


@dataclass(frozen=True)
class Seen:
    """What a rule is given. It returns a TAC for each draw, or NaN to keep the last and count a failure."""

    #: The year whose TAC is wanted.
    year: int
    #: By draw and year, from the fit's last year to the one before `year`.
    tacs: np.ndarray
    #: The real data, as the assessment's model has them, and their first year.
    model: Model
    first_year: int
    #: The simulated years that have come in.
    new: tuple[Observations, ...]
    #: How many of the real years have come in, which is all of them unless the lag is over a year.
    real_years: int

    @property
    def years(self) -> np.ndarray:
        return self.first_year + np.arange(self.real_years + len(self.new))

    def index(self, name: str | None = None) -> np.ndarray:
        """A survey's sum over ages, or an index, by draw and `years`. It is NaN where there was none."""
        fleet, count = survey_of(self.model, name), len(self.tacs)
        past = np.broadcast_to(index_of(fleet.observed[: self.real_years]), (count, self.real_years))
        return np.column_stack([past, *(index_of(one.fleets[fleet.name]) for one in self.new)])

    def _conditions(self, draw: int) -> Conditions:
        """Weights and maturity are measured. All else, M included, is taken to stay as it last was."""
        past = self.model.conditions
        rows = np.minimum(np.arange(self.model.years + len(self.new)), self.model.years - 1)
        known = past.map(lambda table: table[rows])
        for row, one in enumerate(self.new, self.model.years):
            known.weight[row], known.maturity[row] = one.weight[draw], one.maturity[draw]
            known.catch_weight[row] = one.catch_weight[draw]
            known.open[row] = known.open[row - 1] if one.fished is None else past.going_on & one.fished[draw]
        return known

    def lengthened(self, draw: int) -> Model:
        """The assessment's model of one draw's data."""
        if not self.new:
            return self.model.until(self.real_years)
        count, fleets, fisheries = len(self.new), [], []
        for fleet in self.model.fleets:
            future, none = running(fleet), np.full(fleet.observed.shape[1], np.nan)
            rows = [one.fleets[fleet.name][draw] if future else none for one in self.new]
            log_sd = fleet.log_sd
            if log_sd is not None:
                log_sd = np.vstack(
                    [log_sd, *[none if future is None or future.log_sd is None else future.log_sd] * count]
                )
            scales = {name: np.pad(cells, ((0, count), (0, 0))) for name, cells in fleet.scales.items()}
            fleets.append(
                replace(fleet, observed=np.vstack([fleet.observed, *rows]), log_sd=log_sd, scales=scales)
            )
        for fishery in self.model.fisheries:
            if past := fishery.bounds:
                ends = np.array(
                    [one.bounds[fishery.name][draw] if one.bounds else [np.nan] * 2 for one in self.new]
                )
                longer = Bounds(np.append(past.lower, ends[:, 0]), np.append(past.upper, ends[:, 1]), past.sd)
                fishery = replace(fishery, bounds=longer)
            fisheries.append(fishery)
        return replace(self.model, conditions=self._conditions(draw), fleets=fleets, fisheries=fisheries)
