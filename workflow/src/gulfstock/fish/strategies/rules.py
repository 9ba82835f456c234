"""Harvest rules: from what has been seen to a TAC."""

from collections.abc import Callable

import numpy as np

from gulfstock.fish.advice.stock import Stock
from gulfstock.fish.settings.strategies import RuleSettings
from gulfstock.fish.strategies.assessment import Assessment, Assessor
from gulfstock.fish.strategies.indices import index_levels
from gulfstock.fish.strategies.seen import Seen

Rule = Callable[[Seen], np.ndarray | float]


def limited(tac: np.ndarray, last: np.ndarray, rule: RuleSettings) -> np.ndarray:
    """Within the limits on change, and then within the floor and the ceiling."""
    most = np.inf if rule.max_increase is None else np.where(last > 0, last * (1 + rule.max_increase), np.inf)
    return np.clip(tac, last * (1 - rule.max_decrease), most).clip(rule.min_tac, rule.max_tac)


def target_f(rule: RuleSettings, assessment: Assessment) -> float:
    return rule.f_multiple * assessment.f_reference if rule.f is None else rule.f


def control(stock: Stock, rule: RuleSettings, assessment: Assessment) -> np.ndarray:
    """The catch at an F that rises from the LRP to the USR, less the allowance. With no USR it is a step."""
    ssb, lrp = stock.ssb(assessment.limit_timing), assessment.lrp
    share = np.interp(ssb, [lrp, np.fmax(assessment.usr, lrp * (1 + 1e-9))], [rule.below_lrp, 1])
    return (stock.fished(share * target_f(rule, assessment)).catch - rule.allowance).clip(0)


def _log_index(seen: Seen, rule: RuleSettings) -> np.ndarray:
    """By draw, in the years that have a value."""
    index = seen.index(rule.index)
    return np.log(index[:, np.isfinite(index).all(axis=0)])


def _trend(seen: Seen, rule: RuleSettings) -> np.ndarray:
    logs = _log_index(seen, rule)
    return seen.tacs[:, -1] * np.exp(logs[:, -1] - logs[:, -1 - rule.window : -1].mean(axis=1))


def _target(seen: Seen, rule: RuleSettings, levels: tuple[float, float]) -> np.ndarray:
    index, base = np.exp(_log_index(seen, rule)[:, -rule.window :].mean(axis=1)), rule.tac or 0.0
    below = {"floor": 1.0, "zero": 0.0, "ramp": (index / levels[0]) ** 3}[rule.below]
    return np.where(
        index < levels[0], base * np.asarray(below), np.interp(index, levels, [base, rule.target_tac or 0.0])
    )


def _assessed(seen: Seen, rule: RuleSettings, assessor: Assessor) -> np.ndarray:
    tacs = np.zeros(len(seen.tacs))  # the draws of a block that are not wanted get none
    for draw, stock in enumerate(assessor.stocks(seen)):
        tacs[draw] = control(stock, rule, assessor.assessment).item() if stock else np.nan
    return tacs


def rule_of(rule: RuleSettings, assessment: Assessment, count: int) -> Rule:
    """The function of a rule that goes by the data, for the first ``count`` draws of one block."""
    if rule.kind == "assessment":
        assessor = Assessor(assessment, count, rule.starts)
        return lambda seen: _assessed(seen, rule, assessor)
    if rule.kind == "index_target":
        levels = index_levels(rule, assessment.model, assessment.first_year)
        return lambda seen: _target(seen, rule, levels)
    if rule.kind == "index_trend":
        return lambda seen: _trend(seen, rule)
    return lambda seen: rule.tac or 0.0
