"""The random effects and the data: equations 12, 13, 23 and 25-33 of Van de Walle et al. (2025).

As with `equations.py`, this is their only statement: the fit, the PyMC model and the checks all run it.
"""

from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from gulfstock.inference.distributions import (
    BetaBinomial,
    Dirichlet,
    DirichletMultinomial,
    Gamma,
    NegativeBinomial,
    Normal,
)
from gulfstock.seal.model import equations as eq
from gulfstock.seal.model.parameters import shapes


def random_effects(p: eq.Draws, data: xr.Dataset) -> dict[str, Any]:
    """The distribution of each kind of yearly effect, given the parameters."""
    _, source = np.nonzero(data["reported"].values)  # where nothing is reported, there is no hazard
    effects = {
        "survival_effect": Normal(0, p["survival_sd"][:, None]),  # equation 6
        "fecundity_effect": Normal(0, p["fecundity_sd"][:, None]),  # equation 17
        "young_removal": Normal(p["mean_young_removal"][:, source], p["removal_sd"][:, source]),  # 12
        "adult_removal": Normal(p["mean_adult_removal"][:, source], p["removal_sd"][:, source]),  # 13
        "pupping_share": Dirichlet(data["share_concentration"].values),  # equation 11
    }
    return {name: effect for name, effect in effects.items() if name in shapes(data)}


def draw_years(effect: Any, shape: tuple[int, ...], rng: np.random.Generator) -> np.ndarray:
    """New values (draw, year) of a year effect. A longer series starts with the values of a shorter one."""
    return type(effect)(*(np.broadcast_to(argument, shape).T for argument in effect)).draw(rng).T


class Observed(NamedTuple):
    """One kind of data. Its distribution has draws first, then observations."""

    distribution: Any
    values: np.ndarray
    year: np.ndarray  # as a position
    detail: np.ndarray | None = None  # the age or source that tells a year's observations apart


def observed(p: eq.Draws, herd: eq.Year, data: xr.Dataset) -> dict[str, Observed]:
    """Each kind of observation that the data hold."""
    known = {name: array.values for name, array in data.variables.items()}
    found = {}

    (t,) = np.nonzero(~np.isnan(known["pups"]))
    surveys = Gamma(eq.counted(p, herd, data)[:, t], known["pups_se"][t])  # equation 28
    found["pups"] = Observed(surveys, known["pups"][t], t)

    t, column = np.nonzero(known["females"])
    age, precision = known["pregnancy_age"][column], p["pregnancy_precision"][:, None]
    samples = BetaBinomial(known["females"][t, column], herd.fecundity[:, t, age - 1], precision)  # 29
    found["pregnant"] = Observed(samples, known["pregnant"][t, column], t, age.astype(str))

    (t,) = np.nonzero(known["aged"].any(1))
    youngest, oldest = known["sampled_age"][[0, -1]] - 1  # the oldest class holds all older seals
    numbers = herd.numbers[:, t]
    present = np.concatenate(
        [numbers[..., youngest:oldest], numbers[..., oldest:].sum(-1, keepdims=True)], -1
    )
    weights = present * (p["age_precision"][:, None] / present.sum(-1))[..., None]  # equation 23
    found["aged"] = Observed(
        DirichletMultinomial(known["aged"][t].sum(1), weights), known["aged"][t], t
    )  # 30

    t, j = np.nonzero(known["reported"])
    young_killed, adults_killed = eq.killed(herd)
    young = young_killed[:, t, j] * known["recovered_young"][t, j]  # equation 25
    total = young + adults_killed[:, t, j] * known["recovered_adult"][t, j]  # equation 27
    reported, source = known["reported"][t, j], known["source"][j]
    # Equation 31. The dispersion is 1 / CV^2, since equation 32 fails for small catches.
    found["reported"] = Observed(
        NegativeBinomial(total, known["reported_cv"][t, j] ** -2), reported, t, source
    )
    among = BetaBinomial(reported, young / total, known["young_precision"][t, j])  # equation 33
    found["reported_young"] = Observed(among, known["reported_young"][t, j], t, source)
    return {name: kind for name, kind in found.items() if len(kind.year)}
