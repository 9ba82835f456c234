"""The closed loop: the stock steps on, a rule sets the TAC, the catch is taken, and new data are drawn."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.advice.stock import JANUARY, Stock
from gulfstock.fish.settings.strategies import BLOCK, RuleSettings
from gulfstock.fish.strategies.assessment import Assessment
from gulfstock.fish.strategies.rules import Rule, control, limited, rule_of, target_f
from gulfstock.fish.strategies.seen import Seen
from gulfstock.fish.strategies.world import Observations, World
from gulfstock.inference.streams import stream
from gulfstock.io.store import quantity
from gulfstock.io.units import unit_name

#: Draws one block of an operating model, for so many years.
Operating = Callable[[int, np.random.Generator], World]

#: A user's function has the lag of a rule by default, and no limits.
_FUNCTION = RuleSettings(kind="index_trend")
_BLIND = ("no_fishing", "constant_catch", "constant_f", "truth")
_PATHS = {
    "ssb": "SSB, as the LRP counts it",
    "trend_ssb": "SSB, as its growth is counted",
    "tac": "TAC",
    "catch": "catch under the TAC",
    "removals": "all catch",
    "f": "F",
    "failed": "whether the rule failed, so that the last TAC was kept",
}


@dataclass(frozen=True)
class Loop:
    """One operating model under one assessment."""

    operating: Operating
    assessment: Assessment
    years: int
    last_tac: float | None
    seed: int

    def run(
        self, rule: RuleSettings | Rule, draws: range, progress: Callable[[str], None] = lambda text: None
    ) -> xr.Dataset:
        """The paths of some draws, from the fit's last year. ``draws`` starts at the start of a block."""
        blocks, fit = [], self.assessment.fit
        settings = rule if isinstance(rule, RuleSettings) else _FUNCTION
        for start in range(draws.start, draws.stop, BLOCK):
            count = min(BLOCK, draws.stop - start)
            future, errors = stream(self.seed, "strategies", start).spawn(2)
            world = self.operating(self.years, future)
            decide = rule_of(rule, self.assessment, count) if isinstance(rule, RuleSettings) else rule
            path = []
            for year in self._years(world, settings, decide, errors):
                path.append([np.broadcast_to(year[name], BLOCK)[:count] for name in _PATHS])
                if settings.kind == "assessment" and len(path) > 1:
                    progress(f"draws {start + 1} to {start + count}: year {len(path) - 1} of {self.years}")
            blocks.append(np.array(path, dtype=float))
        values, unit = np.concatenate(blocks, axis=2).swapaxes(0, 1), unit_name(fit["ssb"])
        found = {
            name: quantity(("year", "draw"), one, {"f": "1/year", "failed": "1"}.get(name, unit), label)
            for (name, label), one in zip(_PATHS.items(), values, strict=True)
        }
        coords = {"year": fit["year"].values[-1] + np.arange(self.years + 1), "draw": np.array(draws)}
        return xr.Dataset(found, coords, {"lrp": world.lrp, "failure": ""})

    def _years(
        self, world: World, rule: RuleSettings, decide: Rule, rng: np.random.Generator
    ) -> Iterator[dict[str, np.ndarray | float]]:
        assessment, stock = self.assessment, world.stock
        first = assessment.fit["catch"].values[-1] if self.last_tac is None else self.last_tac
        tacs, extinct = np.full((BLOCK, 1), float(first)), np.zeros(BLOCK, dtype=bool)
        new: list[Observations] = []
        yield _record(world, stock, tacs[:, 0], 0 * tacs[:, 0], extinct)
        for position, (year, year_rng) in enumerate(zip(world.years, rng.spawn(self.years), strict=True)):
            stock, errors = stock.advanced(year, world.recruits), world.errors(year_rng)
            january = stock.ssb(JANUARY)
            extinct = extinct | (january < world.extinct_below)
            if rule.kind == "truth":
                advised = control(stock, rule, assessment)
            elif rule.kind == "constant_f":  # effort is what is held, so F covers all removals
                stock = stock.fished(target_f(rule, assessment))
                advised = (stock.catch - world.outside(position, january, stock.catch)).clip(0)
            else:
                early = [world.observe(stock, errors, whole=False)] if rule.lag == 0 else []
                advised = _checked(decide(self._seen(tacs, [*new, *early], position + 1 - rule.lag)))
            tac = np.where(np.isnan(advised), tacs[:, -1], limited(advised, tacs[:, -1], rule))
            outside = world.outside(position, january, tac) * (rule.kind != "no_fishing")
            stock = stock.taking(tac + outside, world.maximum_f)
            tacs = np.column_stack([tacs, tac])
            if rule.kind not in _BLIND:
                new.append(world.observe(stock, errors))
            yield _record(world, stock, tac, outside, extinct) | {"failed": np.isnan(advised)}

    def _seen(self, tacs: np.ndarray, new: list[Observations], count: int) -> Seen:
        """With the first ``count`` simulated years, which is negative while even real ones are to come."""
        model, first = self.assessment.model, self.assessment.first_year
        year = first + model.years - 1 + tacs.shape[1]
        return Seen(year, tacs.copy(), model, first, tuple(new[: max(count, 0)]), model.years + min(count, 0))


def _checked(advised: np.ndarray | float) -> np.ndarray:
    tacs = np.asarray(advised, dtype=float)
    if tacs.shape not in ((), (BLOCK,)) or (tacs < 0).any() or np.isinf(tacs).any():
        raise InputError("a rule must return one TAC, or one for each draw: finite and not negative, or NaN")
    return np.broadcast_to(tacs, BLOCK)


def _record(
    world: World, stock: Stock, tac: np.ndarray, outside: np.ndarray, extinct: np.ndarray
) -> dict[str, np.ndarray | float]:
    """Where F is at its cap, the TAC and the catch outside it fall short alike."""
    removals = stock.catch
    alive = {
        "ssb": stock.ssb(world.limit_timing),
        "trend_ssb": stock.ssb(world.trend_timing),
        "removals": removals,
    }
    alive["catch"] = removals * tac / np.maximum(tac + outside, 1e-300)
    return {name: one * ~extinct for name, one in alive.items()} | {"tac": tac, "f": stock.f, "failed": 0.0}
