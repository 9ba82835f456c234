"""The change of variables from the sampler's unbounded position to the model's free variables.

It leaves the posterior as it is, and makes it nearer to a Gaussian. The origin is about the first guess. Each
variable depends on its own coordinate and on variables before it, so the log Jacobian is a sum.
"""

import math
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from gulfstock.seal.fit.start import Supports, first_guess, usual_density
from gulfstock.seal.model import equations as eq
from gulfstock.seal.model.joint import Free, expanded
from gulfstock.seal.model.parameters import shapes

# A year effect sits in an exponent within an exponent, so a large one is a wall that traps the sampler.
# So is a large ice effect. Beyond WALL_AT, each gains only 1 - SOFTENING for a unit of its coordinate.
SOFTENING, WALL_AT, WALL_WIDTH = 0.8, 0.4, 0.4
#: The product of psi and a shortfall of ice at which the ice hazard reaches 0.1 (equation 10).
ICE_KILLS = 3.85
POSITIVE = (0, np.inf)
#: Each kind of year effect, with its SD and the density dependence that it scales.
EFFECTS = {
    "survival_effect": ("survival_sd", "survival_density"),
    "fecundity_effect": ("fecundity_sd", "fecundity_density"),
}
#: The first year's natural hazard of pups has a log scale up to about this, and a linear one above.
HAZARD_KNEE = 0.15

#: For each kind of year effect, patterns over the years after the first (columns), and the precision with
#: which the data measure each pattern times phi.
Information = dict[str, tuple[np.ndarray, np.ndarray]]


class Placed(NamedTuple):
    """The model at a position."""

    free: Free
    draws: dict[str, np.ndarray]
    herd: eq.Year
    log_jacobian: Any


def _softened(x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A hyperbola whose slope falls from 1 to 1 - SOFTENING, and that slope."""
    radius = np.sqrt((x - WALL_AT) ** 2 + WALL_WIDTH**2)
    rise = (x - WALL_AT + radius) / 2
    return x - SOFTENING * rise, 1 - SOFTENING * rise / radius


def _bounded(x: np.ndarray, guess: Any, lower: float, upper: float) -> tuple[np.ndarray, Any]:
    """A value within its bounds, and its slope in x."""
    if lower > -np.inf and upper < np.inf:
        share = 1 / (1 + (upper - guess) / (guess - lower) * np.exp(-x))
        return lower + (upper - lower) * share, (upper - lower) * share * (1 - share)
    if lower > -np.inf:
        return lower + (above := (guess - lower) * np.exp(x)), above
    if upper < np.inf:
        return upper - (below := (upper - guess) * np.exp(-x)), below
    return guess + x, 1 + 0 * x


def _linear(x: np.ndarray, guess: Any, knees: Any = 5, shift: Any = 0.0) -> tuple[np.ndarray, np.ndarray]:
    """A positive value plus a shift, on a log scale below its guess over `knees` and a linear one above."""
    knee = guess / knees
    rise = np.expm1(knees) * np.exp(x + shift / knee)
    return knee * np.log1p(rise), knee * rise / (1 + rise)


class Coordinates:
    """The coordinates of one fit. `blocks` gives each variable's part of a position."""

    def __init__(self, data: xr.Dataset, supports: Supports) -> None:
        self.data, self.supports, self.guess = data, supports, first_guess(data, supports)
        self.shapes = shapes(data)
        if "pupping_share" in self.shapes:  # as log ratios to the last area's
            self.shapes["pupping_share"] = (self.shapes["pupping_share"][0], data.sizes["area"] - 1)
        ends = np.cumsum([0, *map(math.prod, self.shapes.values())]).tolist()
        self.blocks = {name: slice(*ends[i : i + 2]) for i, name in enumerate(self.shapes)}
        self.size, self.first_has_effects = ends[-1], bool(data["has_effects"][0])

    def __call__(self, positions: np.ndarray, information: Information) -> Placed:
        """The model at each row of `positions`."""
        x = {name: positions[:, at].reshape(-1, *self.shapes[name]) for name, at in self.blocks.items()}
        moved = self._parameters(x)
        for name, (sd, phi) in EFFECTS.items():
            moved[name] = self._effects(x[name], moved[sd][0], moved[phi][0], information.get(name))
        if "pupping_share" in x:
            ratios = np.concatenate([x["pupping_share"], 0 * x["pupping_share"][..., :1]], axis=-1)
            weights = self.guess["pupping_share"] * np.exp(ratios)
            moved["pupping_share"] = (weights / weights.sum(-1, keepdims=True),) * 2
        free, slopes = ({name: pair[part] for name, pair in moved.items()} for part in (0, 1))
        free |= {name: self.guess[name] + x[name] for name in ("young_removal", "adult_removal")}

        if self.first_has_effects:
            for name, (effect, slope) in self._first_effects(x, free).items():
                free[name][:, 0], slopes[name][:, 0] = effect, slope
        if self.supports["initial_density"] == POSITIVE:
            free["initial_density"] = free["initial_density"] * self._herd_scale(free)
            slopes["initial_density"] = free["initial_density"]
        for name in (
            EFFECTS if self.first_has_effects else ()
        ):  # so that N0 leaves the first rates as they are
            free[name][:, 0] -= np.log(free["initial_density"] / self.guess["initial_density"])

        scales: list[np.ndarray] = []

        def young_scale(other_hazards: np.ndarray, fecundity: np.ndarray) -> np.ndarray:
            """A catch measures the pups' removal hazard times fecundity and the time that a pup lives.

            Not so in the first year, whose hazards also set the number of mothers.
            """
            lived = eq.exposure(np.ones(1), other_hazards)
            scales.append(1 / (lived * fecundity[:, -1]) if scales else 1 + 0 * lived)
            return scales[-1]

        draws = expanded(free, self.data)
        herd = eq.history(draws, self.data, young_scale)
        draws["young_removal_hazard"] = herd.young_removal_hazard
        year, _ = np.nonzero(self.data["reported"].values)
        free["young_removal"] = free["young_removal"] + np.log(np.column_stack(scales))[:, year]
        log_jacobian = sum(np.log(slope).reshape(len(slope), -1).sum(1) for slope in slopes.values())
        return Placed({name: free[name] for name in self.shapes}, draws, herd, log_jacobian)

    def _effects(
        self, x: np.ndarray, sd: np.ndarray, phi: np.ndarray, measured: tuple[np.ndarray, np.ndarray] | None
    ) -> tuple[np.ndarray, np.ndarray]:
        """Year effects and their slopes.

        Each pattern is in units of its posterior SD, which follows sigma only as far as the data are silent.
        """
        patterns, precision = measured or (None, np.zeros(x.shape[1] - 1))
        later = sd[:, None] / np.sqrt(1 + ((sd * phi) ** 2)[:, None] * precision)
        scale = np.column_stack([sd, later])
        effects = x * scale
        if patterns is not None:
            effects[:, 1:] = effects[:, 1:] @ patterns.T
        effects, slope = _softened(effects)
        return effects, scale * slope

    def _first_effects(self, x: Free, free: Free) -> dict[str, tuple[np.ndarray, np.ndarray]]:
        """The first year's effects at the guess of N0, and their slopes.

        They set the first ages as if they had lasted for ever. So their coordinates stand for what they lead
        to, whatever the parameters are: the hazard that crowding adds for pups, and crowding in fecundity.
        """
        guess, density = self.guess, self.guess["initial_density"]
        usual = eq.rates(guess, self.data).pup_hazard * np.expm1(guess["survival_density"] * density)
        added, slope = _linear(x["survival_effect"][:, 0] / 2, usual, usual / HAZARD_KNEE)
        hazard = eq.rates(free, self.data).pup_hazard
        on_survival = np.log1p(added / hazard)
        on_fecundity, fecundity_slope = _softened(x["fecundity_effect"][:, 0] / 5)
        delta = free.get("climate_effect", 0.0)
        return {
            "survival_effect": (
                np.log(on_survival / (free["survival_density"] * density))
                - delta * self.data["climate_survival"].values[0],
                slope / (2 * (hazard + added) * on_survival),
            ),
            "fecundity_effect": (
                on_fecundity
                - np.log(free["fecundity_density"] / guess["fecundity_density"])
                - delta * self.data["climate_fecundity"].values[0],
                fecundity_slope / 5,
            ),
        }

    def _parameters(self, x: Free) -> dict[str, tuple[np.ndarray, np.ndarray]]:
        """Each parameter and its slope. Those that add up in a log hazard stand for what the data measure."""
        data, guess = self.data, self.guess
        moved = {name: _bounded(x[name], guess[name], *ends) for name, ends in self.supports.items()}
        positive = {name for name, ends in self.supports.items() if ends == POSITIVE}

        if "prime_log_hazard" in positive:  # on a log scale, its long tail would bend its ridges
            moved["prime_log_hazard"] = _linear(x["prime_log_hazard"], guess["prime_log_hazard"], 1)
        above_prime = moved["prime_log_hazard"][0] - guess["prime_log_hazard"]
        prime = int(data["prime_age"])
        years = {"youth_slope": prime - 1, "senescence_slope": 0.8 * (data.sizes["age"] - prime)}
        for name in positive & set(years):  # the log hazard of a yearling, and of an old seal
            moved[name] = _linear(x[name], guess[name], shift=-above_prime / years[name])
        if "immaturity" in positive:
            moved["immaturity"] = _linear(x["immaturity"], guess["immaturity"])
        if positive >= {"barren_log_hazard", "fecundity_density"}:
            # The log hazard of barrenness at a usual density, and the share of it that density makes.
            base, usual = guess["barren_log_hazard"], usual_density(data)
            whole = base + usual * guess["fecundity_density"]
            total, total_slope = _linear(x["barren_log_hazard"], whole)
            share, share_slope = _bounded(x["fecundity_density"], 1 - base / whole, 0, 1)
            moved["barren_log_hazard"] = total * (1 - share), total_slope
            moved["fecundity_density"] = total * share / usual, total * share_slope / usual

        if self.supports["ice_effect"] == (-np.inf, np.inf):
            worst = -data["ice_anomaly"].values.min(0)
            walled = worst > 1
            foot = ICE_KILLS / worst[walled] - WALL_AT
            effect, slope = moved["ice_effect"]
            past, slope[:, walled] = _softened(effect[:, walled] - foot)
            effect[:, walled] = foot + past
        return moved

    def _herd_scale(self, free: Free) -> np.ndarray:
        """What makes the coordinate of N0 stand for the pups that the first herd will bear.

        The first year's effects and removals set its ages. An old herd soon dies, so it must be the larger
        to leave as many pups.
        """

        def first_year(values: Free) -> eq.Year:
            guessed = 0 * values["initial_density"] + self.guess["initial_density"]
            draws = expanded(values | {"initial_density": guessed}, self.data)
            return eq.history(draws, self.data, years=1, steps=5)

        usual = first_year(self.guess)
        surviving, to_bear = eq.survival(usual.adult_total_hazard[0, 0]), usual.fecundity[0, 0].copy()
        for age in range(len(to_bear) - 2, -1, -1):
            to_bear[age] += surviving[age] * to_bear[age + 1]
        return (usual.numbers[0, 0] @ to_bear) / (first_year(free).numbers[:, 0] @ to_bear)
