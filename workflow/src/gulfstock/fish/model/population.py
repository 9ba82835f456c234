"""What follows from a year's states: mortality, spawners, catch, next year's fish and what fleets see.

The arrays' first axis may be years or draws. In the fit they hold recorded values in place of numbers.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gulfstock.fish.model import equations
from gulfstock.fish.model.specification import Conditions, Fishery, Fleet, Model, Names
from gulfstock.inference.laplace.values import times

#: Keeps a logarithm finite in a year with nothing mature, no eggs or no catch.
TINY = 1e-30


@dataclass
class Population:
    model: Model
    known: Conditions
    states: np.ndarray
    parameters: np.ndarray

    def take(self, names: Names) -> np.ndarray:
        return self.model.take(self.parameters, names)

    @cached_property
    def numbers(self) -> np.ndarray:
        """N on 1 January."""
        return np.exp(self.states[..., : self.model.ages])

    def _open_f(self, fishery: Fishery) -> np.ndarray:
        ages = range(self.model.ages)
        f = np.exp(self.states[..., [fishery.state.get(age, 0) for age in ages]])
        if fishery.selectivity:
            share = equations.logistic(self.take([fishery.selectivity.get(age) for age in ages]))
            f = np.where([age in fishery.selectivity for age in ages], f * share, f)
        return f * [age in fishery.state for age in ages]

    @cached_property
    def open_f(self) -> np.ndarray:
        """F by fishery and age, as it would be with no closure."""
        return np.stack([self._open_f(fishery) for fishery in self.model.fisheries], axis=-2)

    @cached_property
    def fishing(self) -> np.ndarray:
        """F of all fisheries together."""
        return (self.open_f * self.known.open[..., None]).sum(axis=-2)

    @cached_property
    def predation(self) -> np.ndarray:
        """The predators' selectivity times a yearly rate."""
        return np.exp(self.states[..., -1:]) * self.known.exposure

    @cached_property
    def natural(self) -> np.ndarray:
        """M, with any predation."""
        return self.known.natural + self.predation if self.model.predation else self.known.natural

    @cached_property
    def mortality(self) -> np.ndarray:
        """Z."""
        return self.fishing + self.natural

    @cached_property
    def mean_f(self) -> np.ndarray:
        """Fbar, with no closure."""
        return self.open_f[..., self.model.mean_f].sum(axis=(-2, -1)) / len(self.model.mean_f) + TINY

    def _mature(self, m_share: np.ndarray, f_share: np.ndarray, each: np.ndarray) -> np.ndarray:
        alive = self.numbers * equations.alive(self.natural, self.fishing, m_share, f_share)
        return (alive * (self.known.maturity * each)).sum(axis=-1) + TINY

    @cached_property
    def ssb(self) -> np.ndarray:
        return self._mature(self.known.m_before, self.known.f_before, self.known.weight)

    @cached_property
    def caught(self) -> np.ndarray:
        """Numbers by fishery and age, with no closure."""
        return equations.removals(self.numbers[..., None, :], self.open_f, self.mortality[..., None, :])

    @cached_property
    def catches(self) -> np.ndarray:
        """Weight by fishery, with no closure."""
        return (self.caught * self.known.catch_weight).sum(axis=-1) + TINY

    @cached_property
    def catch(self) -> np.ndarray:
        return (self.catches * self.known.open).sum(axis=-1) + TINY

    @cached_property
    def eaten(self) -> np.ndarray:
        """The weight that predators take."""
        taken = equations.removals(self.numbers, self.predation, self.mortality)
        return (taken * self.known.weight).sum(axis=-1) + TINY

    def survivors(self) -> np.ndarray:
        """Next year's median numbers from the second age up."""
        return equations.survivors(self.numbers, self.mortality, self.model.plus_group)

    def log_recruits(self, ssb: np.ndarray, period: np.ndarray) -> np.ndarray:
        """The mean log recruitment of next year, or with a curve, of the year class that ``ssb`` spawns."""
        if self.model.recruitment == "random_walk":
            return self.states[..., 0]
        curve = self.take(self.model.curve)
        if self.model.recruitment == "periods":
            return (curve * period).sum(axis=-1)
        form = equations.ricker if self.model.recruitment == "ricker" else equations.beverton_holt
        return np.log(form(ssb, curve[..., 0], curve[..., 1]))

    def _index(self, fleet: Fleet) -> np.ndarray:
        """What a series that is not by age is in proportion to."""
        known = self.known
        match fleet.measure:
            case "ssb" | "catch":
                return self.ssb if fleet.measure == "ssb" else self.catch
            case "consumption":
                return self.eaten
            case "eggs":
                return self._mature(known.m_before_eggs, known.f_before_eggs, known.fecundity)
            case "fishable_biomass":
                midyear = (self.numbers * np.exp(-0.5 * self.mortality))[..., None, :]
                fished = (midyear * self.open_f * known.catch_weight).sum(axis=(-2, -1))
                return (fished + TINY) / self.open_f.sum(axis=(-2, -1))
        alive = self.numbers * np.exp(-fleet.time * self.mortality)
        return (alive * known.weight if fleet.measure == "total_biomass" else alive).sum(axis=-1) + TINY

    def predicted(self, fleet: Fleet) -> np.ndarray:
        """A fleet's expected logs or logits, before any catch scaling."""
        if fleet.measure in ("catch_at_age", "composition", "survey"):
            if fleet.measure == "survey":
                fish = self.numbers * np.exp(-fleet.time * self.mortality)
            else:
                fish = self.caught[..., fleet.fishery, :]
            seen = fish[..., fleet.ages]
            if fleet.plus_group:
                seen[..., -1] = fish[..., fleet.ages[-1] :].sum(axis=-1)
        else:
            seen = self._index(fleet)[..., None]
        if fleet.measure == "composition":
            return equations.continuation_logits(seen)
        logs = times(np.exp(self.take(fleet.power)), np.log(seen)) if any(fleet.power) else np.log(seen)
        return logs + self.take(fleet.q) if any(fleet.q) else logs
