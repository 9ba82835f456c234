"""Balance a model by the smallest weighted change to its diets, as a linear programme."""

from collections.abc import Iterable

import numpy as np
import xarray as xr
from scipy import sparse
from scipy.optimize import linprog

from gulfstock.errors import InputError
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.flows import Flows, ratio
from gulfstock.food_web.model.plausibility import balance_warnings, main_causes
from gulfstock.io.store import quantity
from gulfstock.notices import noticed, notices_of


def rebalance(model: xr.Dataset, fixed: Iterable[str] = (), max_ee: float = 1.0) -> xr.Dataset:
    """Bring each living group's EE down, by the least sum of |change| / share over all diet shares.

    No predator gains a new prey, and biomasses and rates stay as first solved.

    Args:
        model: Solved or not.
        fixed: The predators whose diets must not change.
        max_ee: The highest EE to leave.

    Returns:
        The model as `balance` gives it, with the diets and EE that it had as `diet_before` and `ee_before`.
    """
    before = balance(model)
    flows = Flows.of(before)
    prey, predator = np.nonzero(flows.diet * ~np.isin(before["group"].values, list(fixed)))
    excess = np.where(flows.living, ratio(flows.used, flows.supply) - max_ee, -np.inf)
    after = before.copy(deep=True)
    if (excess > 1e-9).any():
        change, unmet = _least_change(flows, prey, predator, excess)
        if unmet.any():
            raise InputError(
                f"{before['group'].values[i]}: no change to the free diets brings its EE of "
                f"{before['ee'].values[i]:.3g} down to {max_ee:g} "
                f"(main causes: {', '.join(map(str, main_causes(before, i)))})."
                for i in map(int, np.flatnonzero(unmet))
            )
        after["diet"].values[prey, predator] = np.maximum(flows.diet[prey, predator] + change, 0)
        after["ee"].values[:] = np.nan
        outdated = set(balance_warnings(before))
        kept = [notice for notice in notices_of(before) if notice not in outdated]
        after = balance(after.assign_attrs(noticed(*kept)))
    return after.assign(
        estimated=before["estimated"],
        diet_before=quantity(("prey", "predator"), flows.diet, "1", "diet share before rebalancing"),
        ee_before=quantity("group", before["ee"].values, "1", "EE before rebalancing"),
    )


def _least_change(
    flows: Flows, prey: np.ndarray, predator: np.ndarray, excess: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The change to each free share, and the groups that none can balance.

    The variables are each share's relative rise, its relative fall, and each group's unmet excess.
    """
    groups, links = len(excess), len(prey)
    shares = flows.diet[prey, predator]
    on_ee = ratio(flows.eaten[prey, predator], flows.supply[prey])
    uses = sparse.csr_array((on_ee, (prey, np.arange(links))), (groups, links))
    totals = sparse.csr_array((shares, (predator, np.arange(links))), (groups, links))

    def solve(cost: float, slack: float) -> np.ndarray | None:
        return linprog(
            np.r_[np.full(2 * links, cost), np.ones(groups)],
            A_ub=sparse.hstack([uses, -uses, -sparse.eye_array(groups)], "csr")[np.flatnonzero(flows.living)],
            b_ub=-excess[flows.living],
            A_eq=sparse.hstack([totals, -totals, sparse.csr_array((groups, groups))]),
            b_eq=np.zeros(groups),
            bounds=[(0, np.inf)] * links + [(0, 1)] * links + [(0, slack)] * groups,
        ).x

    if (x := solve(cost=1, slack=0)) is not None:
        return shares * (x[:links] - x[links : 2 * links]), np.zeros(groups, bool)
    nearest = solve(cost=0, slack=np.inf)
    return np.zeros(links), excess > 0 if nearest is None else nearest[2 * links :] > 1e-9
