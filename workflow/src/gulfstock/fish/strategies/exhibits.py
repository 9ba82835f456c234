"""The report's part on a strategy evaluation."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.fish.exhibits.marks import interval_names, long, series
from gulfstock.inference.outcome import cause
from gulfstock.report.page import Page
from gulfstock.report.style import COLOURS, GREY, RED, in_percent, level

_OVERALL = ["mean_catch", "mean_catch_error", "catch_variation", "catch_variation_error"]
_OVERALL += [*interval_names("years_to_rebuild"), "lrp", "draws", "failures"]
_YEARLY = ["p_above_lrp", "p_above_lrp_error", "p_decline", "p_decline_error"]
_YEARLY += [name for one in ("ssb", "catch", "tac") for name in interval_names(one)]
_MARKS = "osD^v<>P"
_MOST_PANELS = 12


def present(
    page: Page, performance: xr.Dataset, twins: Mapping[str, str], decline_risk: float, unit: str | None
) -> None:
    """``twins`` names, for each rule that refits, the one that knows the truth."""
    if cause(performance) or page.withholds(performance):
        page.paragraph("withheld", "projections")
        return
    last, target = performance.isel(year=-1), performance.attrs["rebuilding_probability"]
    words: dict[str, Any] = {"year": last["year"], "target": target, "risk": decline_risk}
    words |= {"first": performance["model"].values[0], "models": performance.sizes["model"]}
    words |= {"unit": unit or page.label("data_units"), "rules": performance.sizes["rule"] - len(twins)}
    error = max(last["p_above_lrp_error"].max(), last["p_decline_error"].max())
    page.paragraph("method", "projections", years=performance.sizes["year"], error=100 * error, **words)
    meets = (last["p_above_lrp"] >= target) & (last["p_decline"] <= decline_risk)
    _objectives(page, performance, meets, words)
    robust = [rule for rule in meets["rule"].values[meets.all("model")] if rule not in twins.values()]
    page.advice("robust" if robust else "none_robust", [performance], names=robust, **words)
    page.brief.reuse("options", "paragraph", "method")
    page.brief.reuse("options", "table", "objectives")
    _trade_off(page, performance, words)
    _paths(page, performance, words)
    if twins:
        _cost_of_error(page, performance, twins, words)
    page.table("by_year", "projections", long(performance, _YEARLY), [performance], show=False)


def _objectives(page: Page, performance: xr.Dataset, meets: xr.DataArray, words: dict[str, Any]) -> None:
    last = performance.isel(year=-1, drop=True)
    first = last.isel(model=0, drop=True)
    names = ["p_above_lrp", "p_decline", "mean_catch", "catch_variation", "years_to_rebuild"]
    shown = first[names].assign(worst=last["p_above_lrp"].min("model"), meets=meets.sum("model"))
    formats = dict.fromkeys(["p_above_lrp", "p_decline", "worst"], "chance")
    formats |= {"mean_catch": ".3s", "catch_variation": ".0%", "years_to_rebuild": ".0f"}
    saved = long(last.assign(meets=meets), [*_YEARLY[:4], *_OVERALL, "meets"])
    frame = long(shown, names + ["worst", "meets"] * (words["models"] > 1))
    page.table("objectives", "projections", saved, [performance], formats=formats, show=frame, **words)
    if words["models"] > 1:
        wide = last["p_above_lrp"].T.to_pandas().rename_axis(columns=None).reset_index()
        page.table("by_model", "projections", wide, [performance], formats="chance", **words)


def _trade_off(page: Page, performance: xr.Dataset, words: dict[str, Any]) -> None:
    last = performance.isel(year=-1)
    with page.figure("trade_off", "projections", [performance], height=4.0, **words) as ax:
        for place, rule in enumerate(last["rule"].values):
            own, colour = last.sel(rule=rule), COLOURS[place % (len(COLOURS) - 1)]
            catch, risk = own["mean_catch"].values, 1 - own["p_above_lrp"].values
            mark = {"marker": _MARKS[place % len(_MARKS)], "color": colour, "linestyle": "none"}
            ax.plot(catch[1:], risk[1:], markersize=3.5, markerfacecolor="none", alpha=0.7, **mark)
            ax.plot(catch[:1], risk[:1], markersize=7, label=rule, **mark)
        level(ax, 1 - words["target"], page.label("objective"))
        ax.set_ylim(-0.03, 1.03)
        in_percent(ax)


def _paths(page: Page, performance: xr.Dataset, words: dict[str, Any]) -> None:
    first = performance.isel(model=0, rule=slice(_MOST_PANELS))
    count = first.sizes["rule"]
    columns = min(count, 4 if count in (4, 7, 8) or count > 9 else 3)
    layout: dict[str, Any] = {"panels": count, "columns": columns, "sharex": True, "sharey": True}
    for name in ("ssb", "catch"):
        height = 0.9 + 1.35 * -(-count // columns)
        with page.figure(name, "projections", [performance], height=height, **layout, **words) as axes:
            for place, ax in enumerate(axes):
                own = first.isel(rule=place)
                series(ax, own, name, label=page.label("median"))
                ax.plot(
                    own["year"],
                    own[f"{name}_draws"],
                    "-",
                    color=GREY,
                    linewidth=0.6,
                    label=page.label("draws"),
                )
                if name == "ssb":
                    level(ax, own["lrp"].item(), page.label("lrp"), color=RED)
                ax.set_title(own["rule"].item())
            axes[0].set_ylim(bottom=0)


def _cost_of_error(
    page: Page, performance: xr.Dataset, twins: Mapping[str, str], words: dict[str, Any]
) -> None:
    last, frames = performance.isel(year=-1, drop=True), []
    for rule, twin in twins.items():
        own, true = last.sel(rule=rule), last.sel(rule=twin)
        columns = {"rule": rule, "model": last["model"].values}
        for name in ("p_above_lrp", "mean_catch", "catch_variation"):
            columns |= {name: own[name].values, f"true_{name}": true[name].values}
        frames.append(pd.DataFrame(columns | {"failures": own["failures"].values.astype(np.int64)}))
    specs = {"p_above_lrp": "chance", "mean_catch": ".3s", "catch_variation": ".0%"}
    formats = specs | {f"true_{name}": spec for name, spec in specs.items()}
    page.table("cost_of_error", "projections", pd.concat(frames), [performance], formats=formats, **words)
