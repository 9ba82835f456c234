"""The consumption equations (Van Beveren et al. 2024, section 2.2). Masses are in kg unless stated."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

#: A number, or an array of draws.
Value = Any
Values = Mapping[str, Value]


def eaten(abundance: Value, diet_share: Value, total_intake: Value) -> Value:
    """C = N x %W x TI, in tonnes, for one level."""
    return abundance / 1000 * diet_share * total_intake


def intake_from_ration(mass: Value, ration: Value) -> Value:
    """Option 2: DI = M x %BM."""
    return mass * ration


def intake_from_evacuation(stomach_grams: Value, rate: Value, slope: Value, temperature: Value) -> Value:
    """Option 3: DI = 24 x SW x a exp(bT)."""
    return 24 * stomach_grams / 1000 * rate * np.exp(slope * temperature)


def intake_from_energy(energy_need: Value, energy_density: Value, assimilation: Value) -> Value:
    """Option 4: DI = DEE / (ED x AE), from kJ a day and kJ a gram."""
    return energy_need / (energy_density * assimilation * 1000)


def kleiber(
    intercept: Value, exponent: Value, mass: Value, activity: Value, growth_premium: Value, efficiency: Value
) -> Value:
    """The modified Kleiber equation: DEE = α M^β x AF x GP / ME, in the unit of α."""
    return intercept * activity / efficiency * growth_premium * mass**exponent


def gompertz(asymptote: Value, displacement: Value, rate: Value, age: Value) -> Value:
    """M = γ1 exp(-γ2 exp(-γ3 age)) (section 2.3.2.3)."""
    return asymptote * np.exp(-displacement * np.exp(-rate * age))


def stable_shares(survival: np.ndarray, young: float, ages: np.ndarray) -> np.ndarray:
    """Shares by sex and age of a stationary population with an even sex ratio in its first two ages."""
    older = survival[:, None] ** (ages[1:] - ages[1])
    older[:, -1] /= 1 - survival
    return np.column_stack([np.full(len(survival), young / len(survival)), (1 - young) * older / older.sum()])


@dataclass(frozen=True)
class Route:
    """One way from parameters to tonnes of prey."""

    needs: tuple[str, ...]
    #: Parameters that are 1 unless declared.
    may_use: tuple[str, ...]
    tonnes: Callable[[Values], Value]


def _seasonal(needs: tuple[str, ...], may_use: tuple[str, ...], intake: Callable[[Values], Value]) -> Route:
    return Route(
        ("abundance", "diet_share", *needs),
        ("abundance_factor", "stock_share", *may_use),
        lambda v: eaten(
            v["abundance"] * (v["abundance_factor"] * v["stock_share"]), v["diet_share"], intake(v)
        ),
    )


def _daily(needs: tuple[str, ...], may_use: tuple[str, ...], intake: Callable[[Values], Value]) -> Route:
    """TI = DI x DAY."""
    return _seasonal(("days", *needs), may_use, lambda v: intake(v) * v["days"])


_MODIFIERS = ("activity", "growth_premium", "metabolic_efficiency")


def _metabolism(v: Values, key: str) -> Value:
    return kleiber(v[key][..., 0], v[key][..., 1], v["mass"], *(v[name] for name in _MODIFIERS))


#: Each route, under the name of the parameter that chooses it.
ROUTES = {
    "consumption": Route((), ("stock_share",), lambda v: v["consumption"] * v["stock_share"]),
    "total_intake": _seasonal((), (), lambda v: v["total_intake"]),
    "daily_intake": _daily((), (), lambda v: v["daily_intake"]),
    "ration": _daily(("mass",), (), lambda v: intake_from_ration(v["mass"], v["ration"])),
    "stomach_weight": _daily(
        ("evacuation_rate", "evacuation_slope", "temperature"),
        (),
        lambda v: intake_from_evacuation(
            v["stomach_weight"], v["evacuation_rate"], v["evacuation_slope"], v["temperature"]
        ),
    ),
    "energy_need": _daily(
        ("energy_density",),
        ("assimilation",),
        lambda v: intake_from_energy(v["energy_need"], v["energy_density"], v["assimilation"]),
    ),
    "kleiber": _daily(
        ("mass", "energy_density"),
        ("assimilation", *_MODIFIERS),
        lambda v: intake_from_energy(_metabolism(v, "kleiber"), v["energy_density"], v["assimilation"]),
    ),
    "kleiber_food": _daily(
        ("mass",), ("assimilation", *_MODIFIERS), lambda v: _metabolism(v, "kleiber_food") / v["assimilation"]
    ),
}
