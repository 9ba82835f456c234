"""The parameters that a predator may declare, with their units and ranges."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from gulfstock.io.names import nearest


@dataclass(frozen=True)
class Quantity:
    #: Each accepted unit, as a multiple of the first, which is the default and the one that equations use.
    units: Mapping[str, float]
    low: float = 0.0
    high: float = math.inf
    #: Whether an equation divides by it, so that it must stay above zero.
    divisor: bool = False
    #: How many numbers make one value.
    components: int = 1


_SHARE = {"fraction": 1.0, "percent": 0.01}
_RATIO = {"ratio": 1.0, "percent": 0.01}
_MASS = {"kg": 1.0, "g": 1e-3, "t": 1e3}

QUANTITIES = {
    "abundance": Quantity({"animals": 1.0, "thousands": 1e3, "millions": 1e6}),
    "abundance_factor": Quantity(_RATIO),
    "diet_share": Quantity(_SHARE, high=1),
    "stock_share": Quantity(_SHARE, high=1),
    "consumption": Quantity({"t": 1.0, "kg": 1e-3, "kt": 1e3}),
    "total_intake": Quantity(_MASS),
    "days": Quantity({"days": 1.0}, high=366),
    "daily_intake": Quantity({"kg/day": 1.0, "g/day": 1e-3}),
    "mass": Quantity(_MASS, divisor=True),  # a power of it can be negative
    "ration": Quantity({"fraction/day": 1.0, "percent/day": 0.01}, high=1),
    "stomach_weight": Quantity({"g": 1.0, "kg": 1e3}),
    "temperature": Quantity({"celsius": 1.0}, low=-3, high=45),
    "evacuation_rate": Quantity({"1/hour": 1.0}),
    "evacuation_slope": Quantity({"1/celsius": 1.0}, low=-1, high=1),
    "energy_need": Quantity({"kJ/day": 1.0, "MJ/day": 1e3, "kcal/day": 4.184}),
    "energy_density": Quantity({"kJ/g": 1.0, "MJ/kg": 1.0, "kcal/g": 4.184}, divisor=True),
    "assimilation": Quantity(_SHARE, high=1, divisor=True),
    "kleiber": Quantity({"kJ/day": 1.0}, components=2),
    "kleiber_food": Quantity({"kg/day": 1.0}, components=2),
    "activity": Quantity(_RATIO),
    "growth_premium": Quantity(_RATIO),
    "metabolic_efficiency": Quantity(_SHARE, high=1, divisor=True),
}

#: The parameters that are amounts, which add up over levels. The others hold for each animal.
AMOUNTS = ("abundance", "consumption")

#: Names that tables and results use, and a level therefore cannot.
RESERVED = {
    *("year", "draw", "month", "row", "component", "argument", "parameter", "sharing", "group", "quantile"),
    *("stratum", "stratum_weight", "sample", "tow", "prey_weight", "total_weight", "stomach_weight"),
    *("value", "mean", "sd", "cv", "log_mean", "log_sd", "min", "mode", "max", "shape", "rate"),
    *("lower", "median", "upper", "consumption", "mean_by_level", "variance_share", "filled"),
}


def unknown(name: str) -> str:
    """What to say of a name that is not a parameter's."""
    return f"there is no such parameter. Did you mean {nearest(name, QUANTITIES, 0)}?"
