"""The management objectives, as tests on a projected herd."""

import math
from dataclasses import dataclass
from typing import Literal

import xarray as xr

from gulfstock.seal.settings.advice import ObjectiveSettings

#: What each strategy takes its reference levels from.
BASIS = {"current": "n_max", "revised": "carrying_capacity"}
#: Years. A fit without age samples can have draws in which old seals hardly die, and a generation never ends.
LONGEST = 200


@dataclass(frozen=True)
class Objective:
    """With this `probability`, `reach` the level in `years`, `stay` above it for as long, or `grow`."""

    name: str
    kind: Literal["reach", "stay", "grow"]
    years: int
    probability: float
    level: float = math.nan
    #: The variable of `capacity` whose mean sets the level, unless that is fixed.
    basis: str = ""
    strategy: str = ""


def objectives(capacity: xr.Dataset, settings: ObjectiveSettings, precautionary: float) -> list[Objective]:
    """Each objective with its level and horizon. N70 is `precautionary` times mean N_max or K."""
    generations = settings.revised_generations * float(capacity["generation_time"].mean())
    horizon = {"current": settings.current_years, "revised": math.ceil(min(LONGEST, generations))}
    levels = [
        (strategy, strategy, precautionary * float(capacity[basis].mean()), basis)
        for strategy, basis in BASIS.items()
    ]
    levels += [
        (f"{fixed.strategy}_{name}", fixed.strategy, fixed.seals, "")
        for name, fixed in settings.fixed_levels.items()
    ]
    return [
        *(
            Objective(name, "reach", horizon[strategy], settings.probability, level, basis, strategy)
            for name, strategy, level, basis in levels
        ),
        *(
            Objective(
                f"stay_{name}", "stay", settings.stay_years, settings.probability, level, basis, strategy
            )
            for name, strategy, level, basis in levels
        ),
        Objective("growth", "grow", settings.growth_years, settings.growth_probability),
    ]
