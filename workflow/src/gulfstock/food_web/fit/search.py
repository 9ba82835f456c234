"""Fit vulnerabilities to series: rank them by sensitivity, free one at a time, and stop by AICc.

The search is on 1/v, which runs from 0 (top-down) to 1 (bottom-up) and keeps a gradient at both ends.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import xarray as xr
from scipy.optimize import least_squares

from gulfstock.errors import InputError
from gulfstock.food_web.fit.objective import Objective
from gulfstock.food_web.model.ecosim.simulation import link_vulnerabilities
from gulfstock.food_web.settings import EcosimSettings, FitSettings
from gulfstock.inference.outcome import cause, concluded, usable
from gulfstock.io.store import quantity
from gulfstock.io.units import unit_name
from gulfstock.notices import unsound

HIGHEST = 1e10
#: The values of v at which a candidate is tried, to rank it.
TRIALS = (1.01, 1.4, 4.0, 100.0)
#: A random start frees one of this many best candidates at each step.
CHOICES = 3
#: The name of food from outside the system, as a prey.
IMPORTED = "(import)"


class Step(NamedTuple):
    """The fit with some candidates freed."""

    freed: list[int]
    vulnerability: np.ndarray  #: by link
    sum_of_squares: float
    aicc: float
    converged: bool = True


def rank(objective: Objective, now: np.ndarray, candidates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each candidate (a mask over links), the sum of squares at its best trial value, and that value."""
    sums = np.array(
        [[objective.sum_of_squares(np.where(mask, v, now)) for v in TRIALS] for mask in candidates]
    )
    return sums.min(axis=1), np.array(TRIALS)[sums.argmin(axis=1)]


def _refit(objective: Objective, candidates: np.ndarray, freed: list[int], starts: list[np.ndarray]) -> Step:
    """The best least-squares fit of the freed candidates, from each start (1/v by candidate)."""
    masks = candidates[freed]
    free, owner = masks.any(axis=0), masks.argmax(axis=0)

    def links(x: np.ndarray) -> np.ndarray:  # x is 1 + 1/v, so that SciPy's relative step is near constant
        return np.where(
            free, np.minimum(1 / np.maximum(x - 1, 1 / HIGHEST), HIGHEST)[owner], objective.web.vulnerability
        )

    fits = [
        least_squares(
            lambda x: objective.residuals(links(x)),
            1 + start,
            bounds=(1, 2),
            diff_step=5e-4,
            ftol=1e-5,
            xtol=1e-5,
            max_nfev=100,
        )
        for start in starts
    ]
    best = min(fits, key=lambda result: result.cost)
    x = np.where(np.abs(best.x - best.x.round()) < 1e-4, best.x.round(), best.x)  # at a bound
    total = objective.sum_of_squares(links(x))
    return Step(freed, links(x), total, objective.aicc(total, len(freed)), best.success)


def _search(
    objective: Objective, candidates: np.ndarray, settings: FitSettings, rng: np.random.Generator | None
) -> list[Step]:
    total = objective.sum_of_squares(objective.web.vulnerability)
    steps = [Step([], objective.web.vulnerability, total, objective.aicc(total, 0))]
    for count in range(1, min(settings.max_parameters, len(candidates)) + 1):
        since_best = len(steps) - 1 - np.argmin([step.aicc for step in steps])
        if since_best >= settings.patience or np.isinf(objective.aicc(1, count)):
            break
        last = steps[-1]
        others = np.setdiff1d(np.arange(len(candidates)), last.freed)
        sums, values = rank(objective, last.vulnerability, candidates[others])
        chosen = np.argsort(sums, kind="stable")[rng.integers(min(CHOICES, len(others))) if rng else 0]
        warm = 1 / np.r_[last.vulnerability[candidates[last.freed].argmax(axis=1)], values[chosen]]
        starts = [warm, rng.uniform(size=count)] if rng else [warm]
        steps.append(_refit(objective, candidates, [*last.freed, int(others[chosen])], starts))
    return steps


def fit(
    model: xr.Dataset,
    history: xr.Dataset,
    settings: FitSettings | None = None,
    ecosim: EcosimSettings | None = None,
    rng: np.random.Generator | None = None,
) -> xr.Dataset:
    """One stepwise search for vulnerabilities. Raises `NoAdviceError` if Ecosim cannot follow the web.

    Args:
        model: A balanced model.
        history: From `history`.
        settings: The keys of `food_web.fit`.
        ecosim: The keys of `food_web.ecosim`, which give the vulnerabilities that are not freed.
        rng: Without it, each step frees the best candidate and starts from the step before. With it, each
            step frees one of the best few, and also tries a random start.

    Returns:
        The step of lowest AICc: `vulnerability` by food and predator, `fitted` in the units of each series,
        and the sum of squares and AICc of every step.
    """
    settings, ecosim = settings or FitSettings(), ecosim or EcosimSettings()
    if not history["observed"].notnull().any():
        raise InputError("There is no observation to fit within the years of the run.")
    table, groups = link_vulnerabilities(model, ecosim), model["group"].values
    objective = Objective(model, history, table, ecosim.tolerance)
    web, food = objective.web, np.array([*groups, IMPORTED])
    owner = web.predator if settings.by == "predator" else np.arange(len(web.prey))
    candidates = np.unique(owner)[:, None] == owner
    first = candidates.argmax(axis=1)
    prey = food[web.prey[first]] if settings.by == "link" else np.full(len(first), "")

    steps = _search(objective, candidates, settings, rng)
    best = min(steps, key=lambda step: step.aicc)
    table[web.prey, web.predator] = best.vulnerability
    estimate = np.full(len(first), np.nan)
    estimate[best.freed] = best.vulnerability[first[best.freed]]
    sensitivity = steps[0].sum_of_squares - rank(objective, web.vulnerability, candidates)[0]
    by_year, units = ("series", "year"), unit_name(history["observed"])
    observations = objective.history.drop_dims("group")
    doubts = [] if best.converged else [unsound("inference.not_converged")]
    return (
        observations.assign(
            fitted=quantity(by_year, np.exp(objective.log_fitted(best.vulnerability)), units, "fitted"),
            unfitted=quantity(
                by_year, np.exp(objective.log_fitted(web.vulnerability)), units, "before fitting"
            ),
            vulnerability=quantity(("food", "predator"), table, "1", "vulnerability, fitted or as set"),
            candidate_predator=quantity("candidate", groups[web.predator[first]], "1", "predator"),
            candidate_prey=quantity("candidate", prey, "1", "prey, or empty for all the predator's prey"),
            sensitivity=quantity(
                "candidate", sensitivity, "1", "fall in the sum of squares when tried alone"
            ),
            estimate=quantity("candidate", estimate, "1", "fitted vulnerability, if freed"),
            step_candidate=quantity("step", [-1, *steps[-1].freed], "1", "position of the candidate freed"),
            step_sum_of_squares=quantity("step", [s.sum_of_squares for s in steps], "1", "sum of squares"),
            step_aicc=quantity("step", [step.aicc for step in steps], "1", "AICc"),
            sum_of_squares=quantity((), best.sum_of_squares, "1", "weighted sum of squared log residuals"),
            aicc=quantity((), best.aicc, "1", "AICc"),
        )
        .assign_coords(food=food, predator=groups, step=np.arange(len(steps)))
        .assign_attrs(concluded(doubts, model, history))
    )


def best_fit(fits: Sequence[xr.Dataset]) -> xr.Dataset:
    """The search of lowest AICc, with what each start reached. Starts that failed are left out."""
    fits = [result for result in fits if not cause(result)] or [usable(fits[0])]
    return min(fits, key=lambda result: result["aicc"].item()).assign(
        start_aicc=quantity("start", [result["aicc"].item() for result in fits], "1", "AICc of each start"),
        start_parameters=quantity(
            "start", [result["estimate"].count().item() for result in fits], "1", "vulnerabilities freed"
        ),
    )
