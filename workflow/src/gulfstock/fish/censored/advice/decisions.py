"""The decision table, advice by F or by a control rule, the largest TAC within a risk, and rebuilding."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import xarray as xr

from gulfstock.fish.censored.advice.futures import Futures, Outside, draw_futures
from gulfstock.fish.censored.advice.projection import Policy, project
from gulfstock.fish.censored.model.definitions import SSB_LABELS, ssb_used
from gulfstock.fish.censored.model.specification import as_model
from gulfstock.fish.censored.model.structure import model_of, stock_of
from gulfstock.fish.censored.settings import ProjectionSettings
from gulfstock.inference.outcome import usable
from gulfstock.io.store import quantity
from gulfstock.notices import noticed, verbatim, warning


def decision_table(
    data: xr.Dataset,
    fit: xr.Dataset,
    reference: xr.Dataset,
    settings: ProjectionSettings,
    rng: np.random.Generator | None = None,
    posterior: xr.Dataset | None = None,
    outside: Outside | None = None,
) -> xr.Dataset:
    """Table 1 of Smith et al. 2022, by `recruitment` and `tac`, and as `rule_*` by `rule` on F.

    The draws come from the fit's joint normal, or from ``posterior`` if there is one.
    """
    model, rng = as_model(data, *model_of(fit)), rng or np.random.default_rng(0)
    horizon = max(settings.years, settings.rebuilding_years)
    futures = draw_futures(
        model, fit, settings.draws, horizon, settings.recent_years, rng, posterior, outside
    )
    lrp, last = float(usable(reference)["lrp"]), int(fit["year"][-1])
    rules = dict(_rules(reference, settings))
    found = {}
    for dim, prefix, policies in (("tac", "", settings.tacs), ("rule", "rule_", list(rules.values()))):
        cells = [
            _outcomes(futures, assumption, policy, lrp, settings)
            for assumption in settings.recruitment
            for policy in policies
        ]
        for name, one in (cells[0] if cells else {}).items():
            values = np.reshape([cell[name].values for cell in cells], (-1, len(policies), *one.shape))
            found[prefix + name] = xr.Variable(("recruitment", dim, *one.dims), values, one.attrs)
    unfished = [
        _outcomes(replace(futures, fleets={}), one, 0.0, lrp, settings) for one in settings.recruitment
    ]
    for name in ("p_rebuilt", "years_to_rebuild"):
        one = xr.Variable.concat([cell[name] for cell in unfished], "recruitment")
        one.attrs["long_name"] += ", with no fishing at all"
        found[f"unfished_{name}"] = one
    largest = [_largest_tac(futures, assumption, lrp, settings) for assumption in settings.recruitment]
    label = (
        f"largest TAC with a risk of at most {settings.risk:g} that SSB is not above the LRP in the last year"
    )
    found["largest_tac"] = quantity("recruitment", np.array(largest), "t", label)
    multiples = np.array(settings.f_multiples + [np.nan] * bool(settings.control_rule))
    found["f_multiple"] = quantity(
        "rule", multiples, "1", "constant F over F40%, or none for the control rule"
    )
    coords = {
        "recruitment": settings.recruitment,
        "tac": quantity("tac", np.array(settings.tacs), "t", "total allowable catch"),
        "rule": np.array(list(rules), dtype=str),
        "year": last + np.arange(1, settings.years + 1),
        "rebuilding_year": last + np.arange(1, settings.rebuilding_years + 1),
    }
    attrs = {
        "probability_ssb": ssb_used(futures.ssb_definition, "limit"),
        "ratio_ssb": ssb_used(futures.ssb_definition, "ratio"),
        "draws_from": "joint_normal" if posterior is None else "posterior",
        "risk": settings.risk,
        "rebuilding_probability": settings.rebuilding_probability,
        "failure": "",
    }
    own = [warning("fish.extinct", section=verbatim(stock_of(data)))] * (settings.extinct_below > lrp / 2)
    return xr.Dataset(found, coords, attrs | noticed(reference, *own))


def _rules(reference: xr.Dataset, settings: ProjectionSettings) -> Iterator[tuple[str, Policy]]:
    f40, corners = float(reference["f40"]), [float(reference["lrp"]), float(reference["usr"])]

    def ramp(low: float, high: float) -> Policy:
        return lambda ssb: f40 * np.interp(ssb, corners, [low, high])

    for multiple in settings.f_multiples:
        yield f"{multiple:g}_f40", ramp(multiple, multiple)
    if rule := settings.control_rule:
        yield "control_rule", ramp(rule.below_lrp, rule.above_usr)


def _outcomes(
    futures: Futures, assumption: str, policy: Policy, lrp: float, settings: ProjectionSettings
) -> dict[str, xr.Variable]:
    limit, ratio = (ssb_used(futures.ssb_definition, use) for use in ("limit", "ratio"))
    whole = project(futures, assumption, policy, len(futures.years), settings)
    path = {name: values[: settings.years] for name, values in whole.items()}
    above = (whole[limit] > lrp).mean(axis=1)
    rebuilding = above[: settings.rebuilding_years]
    rebuilt = np.flatnonzero(rebuilding >= settings.rebuilding_probability)
    probability = f"probability that SSB {SSB_LABELS[limit]} is above the LRP"
    growth = f"probability that SSB {SSB_LABELS[ratio]} is higher in the last year than in the first"
    found = {
        "p_above_lrp": quantity("year", above[: settings.years], "1", probability),
        "p_growth": quantity((), (path[ratio][-1] > path[ratio][0]).mean(), "1", growth),
        "p_rebuilt": quantity("rebuilding_year", rebuilding, "1", probability),
        "years_to_rebuild": quantity(
            (),
            rebuilt[0] + 1.0 if len(rebuilt) else np.nan,
            "years",
            "years from the fit's last until rebuilt",
        ),
    }
    for name, values, units, label in (
        ("ssb", path[ratio], "t", f"SSB {SSB_LABELS[ratio]}"),
        ("ssb_over_lrp", path[ratio] / lrp, "1", f"SSB {SSB_LABELS[ratio]}, over the LRP"),
        ("full_f", path["f"], "1/year", "F of fully selected ages"),
        ("catch", path["catch"], "t", "all removals"),
        ("allowed_catch", path["tac"], "t", "TAC"),
    ):
        median, lower, upper = np.quantile(values, [0.5, 0.025, 0.975], axis=1)
        found[name] = quantity("year", median, units, f"{label}, median")
        found[f"{name}_lower"] = quantity("year", lower, units, f"{label}, 2.5% point")
        found[f"{name}_upper"] = quantity("year", upper, units, f"{label}, 97.5% point")
    for fleet, (label, *_) in futures.fleets.items():
        for percent in (5, 95):
            value = np.percentile(path[fleet], percent)
            found[f"{fleet}_catch_{percent}"] = quantity(
                (), value, "t", f"{label}, {percent}% point of all years"
            )
    return found


def _largest_tac(futures: Futures, assumption: str, lrp: float, settings: ProjectionSettings) -> float:
    """By bisection, to one part in a thousand. NaN if a TAC of zero is too risky.

    It is at most the median TAC that can be caught in the first year, at the cap on F.
    """
    limit = ssb_used(futures.ssb_definition, "limit")

    def meets(tac: float) -> bool:
        ssb = project(futures, assumption, tac, settings.years, settings)[limit][-1]
        return bool((ssb <= lrp).mean() <= settings.risk)

    if not meets(0.0):
        return np.nan
    capped = project(futures, assumption, lambda ssb: np.full_like(ssb, settings.maximum_f), 1, settings)
    low, high = 0.0, float(np.median(capped["tac"]))
    if meets(high):
        return high
    while high - low > 1e-3 * max(high, 1e-3 * lrp):
        middle = (low + high) / 2
        low, high = (middle, high) if meets(middle) else (low, middle)
    return low
