"""How each rule did under each operating model, with Monte Carlo errors."""

from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np
import xarray as xr

from gulfstock.fish.settings.strategies import Evaluation
from gulfstock.fish.strategies.loop import Loop
from gulfstock.fish.strategies.rules import Rule
from gulfstock.inference.outcome import usable
from gulfstock.io.store import ENDS, quantity
from gulfstock.io.units import unit_name
from gulfstock.notices import noticed, warning

#: How many single draws are kept to be shown.
SHOWN = 3


def measures(paths: xr.Dataset, rebuilt_at: float) -> xr.Dataset:
    """The performance of one rule under one model. Every draw counts, whether or not its rule failed."""
    unit, years, count = unit_name(paths["ssb"]), paths["year"].values[1:], paths.sizes["draw"]
    catch, spawners = paths["catch"].values, paths["trend_ssb"].values
    fell = (np.diff(spawners, axis=0) < 0) | (spawners[1:] == 0)  # an extinct stock has not stopped declining
    changes, taken = np.abs(np.diff(catch[1:], axis=0)).mean(axis=0), catch[1:].mean(axis=0)
    by_draw = {
        "p_above_lrp": (
            paths["ssb"].values[1:] > paths.attrs["lrp"],
            "1",
            "probability of SSB above the LRP",
        ),
        "p_decline": (
            fell.cumsum(axis=0) / np.arange(1, len(years) + 1)[:, None],
            "1",
            "share of steps so far in which SSB fell",
        ),
        "mean_catch": (taken, unit, "mean yearly catch under the TAC"),
        "catch_variation": (
            changes / np.maximum(taken, 1e-300),
            "1",
            "mean yearly change of catch, over its mean",
        ),
    }
    found = {}
    for name, (values, units, label) in by_draw.items():
        dims = ["year"][: values.ndim - 1]
        found[name] = quantity(dims, values.mean(axis=-1), units, label)
        error = values.std(axis=-1, ddof=1) / np.sqrt(count)
        found[f"{name}_error"] = quantity(dims, error, units, f"Monte Carlo error of the {label}")
    for name in ("ssb", "catch", "tac"):
        values, label = paths[name].values[1:], paths[name].attrs["long_name"]
        for end, share in zip(ENDS, (0.5, 0.025, 0.975), strict=True):
            found[name + end] = quantity(
                "year", np.quantile(values, share, axis=1), unit, f"{label}, {share:.1%} point"
            )
        found[f"{name}_draws"] = quantity(
            ("year", "draw"), values[:, np.arange(SHOWN) % count], unit, f"{label}, first draws"
        )
    above, error = found["p_above_lrp"].values, found["p_above_lrp_error"].values
    for end, errors in zip(ENDS, (0, 2, -2), strict=True):
        reached = np.flatnonzero(above + errors * error >= rebuilt_at)
        label = "years from the fit's last until rebuilt" + (", two Monte Carlo errors away" if end else "")
        found[f"years_to_rebuild{end}"] = quantity(
            (), reached[0] + 1.0 if len(reached) else np.nan, "years", label
        )
    found["lrp"] = quantity((), paths.attrs["lrp"], unit, "the operating model's LRP")
    found["draws"] = quantity((), count, "1", "number of draws")
    found["failures"] = quantity(
        (), int(paths["failed"].sum()), "1", "years and draws in which the rule failed"
    )
    return xr.Dataset(found, {"year": years})


def performance(
    cells: Callable[[str, str], Iterable[xr.Dataset]],
    models: Sequence[str],
    rules: Sequence[str],
    rebuilt_at: float,
) -> xr.Dataset:
    """``cells`` gives the slices of a model and rule. Only one cell's draws are held at a time."""
    found, notices = [], []
    for model in models:
        row = []
        for rule in rules:
            slices = list(map(usable, cells(model, rule)))
            row.append(one := measures(xr.concat(slices, "draw"), rebuilt_at))
            notices.append(xr.Dataset(attrs=noticed(*slices)))
            if failures := one["failures"].item():
                total = one["draws"].item() * one.sizes["year"]
                notices.append(
                    xr.Dataset(
                        attrs=noticed(
                            warning("fish.rule_failed", rule=rule, model=model, count=failures, total=total)
                        )
                    )
                )
        found.append(row)
    stacked = {
        name: xr.Variable(
            ("model", "rule", *first.dims),
            [[cell[name].values for cell in row] for row in found],
            first.attrs,
        )
        for name, first in found[0][0].items()
    }
    coords = {"model": list(models), "rule": list(rules), "year": found[0][0]["year"].values}
    return xr.Dataset(
        stacked, coords, {"rebuilding_probability": rebuilt_at, "failure": "", **noticed(*notices)}
    )


def evaluate(
    loops: Mapping[str, Loop], settings: Evaluation, functions: Mapping[str, Rule] | None
) -> xr.Dataset:
    """Run every rule under every model, as the workflow's jobs do."""
    rules = settings.all_rules

    def cells(model: str, name: str) -> Iterable[xr.Dataset]:
        if functions and name in functions:
            return [loops[model].run(functions[name], range(settings.draws))]
        return (loops[model].run(rules[name], draws) for draws in settings.slices(rules[name]))

    return performance(
        cells, list(loops), list({**rules, **(functions or {})}), settings.rebuilding_probability
    )
