"""Draw balanced models from the uncertainty of the inputs, without rebalancing any.

Each input is lognormal around its value. Hardly any independent draw of a tight model is balanced, so
each member is a Metropolis chain that starts at the model itself: one input at a time is drawn afresh,
and kept if the web is still feasible. This converges to what rejecting unbalanced draws would give.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import xarray as xr

from gulfstock.food_web.model.flows import PEDIGREE_PARAMETERS, Flows, ratio
from gulfstock.food_web.settings import VariationSettings


def log_sd(cv: np.ndarray | float) -> np.ndarray:
    """The standard deviation of the logarithm of a lognormal with this CV."""
    return np.sqrt(np.log1p(np.square(cv)))


def input_cvs(model: xr.Dataset, defaults: VariationSettings) -> dict[str, np.ndarray]:
    """By kind of input and group: the CV of the pedigree's uniform range, or else the default."""
    ranges = model["pedigree_range"] / np.sqrt(3)
    return {
        name: ranges.sel(parameter=name).fillna(getattr(defaults, name)).values
        for name in PEDIGREE_PARAMETERS
    }


class _Chains:
    """All members at once. Feasible means that no EE passes 1 and no respiration falls below 0.

    A group that breaks either rule in the model itself may not break it by more.
    """

    def __init__(self, flows: Flows, members: int) -> None:
        self.flows = flows
        base = {"biomass": flows.biomass, "pb": np.nan_to_num(flows.pb), "qb": flows.qb, "catch": flows.catch}
        self.base = base
        self.values = {name: np.tile(values[:, None], members) for name, values in base.items()}
        self.used = np.tile(flows.used[:, None], members)
        # Each predator's rows are its prey and itself; its shares are of those, then of imported food.
        self.rows = [np.union1d(np.flatnonzero(diet), j) for j, diet in enumerate(flows.diet.T)]
        self.base_diets = [np.r_[flows.diet[r, j], flows.diet_import[j]] for j, r in enumerate(self.rows)]
        self.diets = [np.tile(shares[:, None], members) for shares in self.base_diets]
        self.max_ee = np.maximum(ratio(flows.used, flows.production), 1) + 1e-9
        self.max_pq = np.maximum(ratio(flows.production, flows.consumption), 1 - flows.unassimilated) + 1e-9

    def propose(self, j: int, name: str, spread: float, rng: np.random.Generator) -> None:
        flows, rows, members = self.flows, self.rows[j], self.used.shape[1]
        old = {key: values[j] for key, values in self.values.items()} | {"diet": self.diets[j]}
        if name == "diet":
            drawn = self.base_diets[j][:, None] * rng.lognormal(0, spread, old["diet"].shape)
            new = old | {"diet": drawn / drawn.sum(axis=0)}
        else:
            new = old | {name: self.base[name][j] * rng.lognormal(0, spread, members)}
        used = self.used[rows]
        used += new["diet"][:-1] * (new["biomass"] * new["qb"]) - old["diet"][:-1] * (
            old["biomass"] * old["qb"]
        )
        own, by_rate = np.searchsorted(rows, j), flows.emigration_rate[j] + flows.accumulation_rate[j]
        used[own] += new["catch"] - old["catch"] + by_rate * (new["biomass"] - old["biomass"])
        production = self.values["biomass"][rows] * self.values["pb"][rows]
        production[own] = new["biomass"] * new["pb"]
        kept = (used <= production * self.max_ee[rows, None])[flows.living[rows]].all(axis=0)
        if flows.kind[j] == "consumer":
            kept &= new["pb"] <= new["qb"] * self.max_pq[j]
        np.copyto(old[name], new[name], where=kept)
        self.used[rows] = np.where(kept, used, self.used[rows])

    def member(self, index: int) -> Flows:
        flows = self.flows
        diet, imported = np.zeros_like(flows.diet), np.zeros_like(flows.diet_import)
        for j, (rows, shares) in enumerate(zip(self.rows, self.diets, strict=True)):
            diet[rows, j], imported[j] = shares[:-1, index], shares[-1, index]
        scale = ratio(self.values["catch"][:, index], flows.catch)[:, None]
        return replace(
            flows,
            biomass=self.values["biomass"][:, index].copy(),
            pb=self.values["pb"][:, index].copy(),
            qb=self.values["qb"][:, index].copy(),
            diet=diet,
            diet_import=imported,
            landings=flows.landings * scale,
            discards=flows.discards * scale,
        )


def draw_webs(
    model: xr.Dataset, cvs: dict[str, np.ndarray], members: int, sweeps: int, rng: np.random.Generator
) -> Iterator[Flows]:
    """Feasible webs around a balanced model. Detritus biomass is not drawn."""
    flows = Flows.of(model)
    chains = _Chains(flows, members)
    present = {**chains.base, "diet": flows.kind == "consumer"}
    inputs = [
        (int(j), name, float(log_sd(cvs[name][j])))
        for j in np.flatnonzero(flows.living)
        for name in PEDIGREE_PARAMETERS
        if cvs[name][j] > 0 and present[name][j] > 0
    ]
    for _ in range(sweeps):
        for j, name, spread in inputs:
            chains.propose(j, name, spread, rng)
    return map(chains.member, range(members))
