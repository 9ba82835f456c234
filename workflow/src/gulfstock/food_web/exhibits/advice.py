"""Exhibits of the scenarios."""

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.ticker import PercentFormatter

from gulfstock.food_web.exhibits.results import MOST_GROUPS, Results, printed_unit
from gulfstock.report.page import Page
from gulfstock.report.style import COLOURS, DASHES, points

#: The page lists the groups that change by more than this share. The files list all.
NOTABLE = 0.05


def scenario_name(page: Page, runs: xr.Dataset, scenario: str) -> str:
    """One of the scenarios of ``runs``, in words."""
    kind, option = runs.attrs["kind"], runs["option"].sel(scenario=scenario).item()
    if kind == "diet":
        return page.label("diet_scenario", diet=page.name(option))
    return page.label(f"{kind}_scenario", share=option / 100) if option else page.label("no_removal")


def _most_moved(results: Results, runs: xr.Dataset, count: int) -> list[str]:
    """The removed and focal groups, then those that the scenarios move or set apart the most."""
    logs = np.log(np.maximum(runs["biomass"].values, 1e-300))
    spread = np.ptp(logs, axis=0).max(axis=0) if len(logs) > 1 else np.ptp(logs[0], axis=0)
    groups = runs["group"].values[np.argsort(-spread.round(6), kind="stable")].tolist()
    first = [name for name in (results.settings.removed_group, results.focal_group) if name in groups]
    return list(dict.fromkeys(first + groups))[:count]


def trajectories(page: Page, results: Results, key: str, runs: xr.Dataset, panels: int) -> None:
    """Biomass through time for the groups most moved, and every group's change in a table."""
    groups, relative = _most_moved(results, runs, panels), runs["biomass"] / runs["biomass"].isel(year=0)
    values: dict = {
        "group": page.name(results.settings.removed_group),
        "first": runs["year"][0],
        "last": runs["year"][-1],
    }
    names = {name: scenario_name(page, runs, name) for name in runs["scenario"].values}
    if np.allclose(relative.fillna(1), 1, atol=1e-6):
        page.paragraph("flat", "projections", **values)
    else:
        with page.figure(key, "projections", [runs], panels=len(groups), sharex=True, **values) as axes:
            for ax, group in zip(axes, groups, strict=True):
                for index, (scenario, label) in enumerate(names.items(), start=key == "tonnages"):
                    style = {"color": COLOURS[index % len(COLOURS)], "linestyle": DASHES[index % len(DASHES)]}
                    ax.plot(runs["year"], relative.sel(scenario=scenario, group=group), label=label, **style)
                low, high = ax.get_ylim()
                ax.set(title=page.name(group), ylim=(min(low, 0.98), max(high, 1.02)))
    frame = runs["change"].to_dataframe().reset_index()
    changes = runs["change"].T.to_pandas().round(6).add(0.0).rename(columns=names)
    moved = changes[changes.abs().max(axis=1) > NOTABLE].reset_index()
    shown = moved if len(moved) else False
    page.table(
        f"{key}_change", "projections", frame, [runs], show=shown, formats="+.1%", least=NOTABLE, **values
    )
    frame = runs[["biomass", "catch", "capped"]].to_dataframe().reset_index()
    page.table(key, "projections", frame, [runs], show=False, unit=printed_unit(runs))


def final_effects(results: Results) -> pd.DataFrame:
    """Each removal against none in the last year, with the ensemble's interval and probability of a gain."""
    table = results.effect.isel(year=-1, drop=True).to_dataset(name="estimate")
    if (ensemble := results.ensemble) is None:
        table = table.assign(
            dict.fromkeys(("lower", "median", "upper", "p_gain"), table["estimate"] * np.nan)
        )
    else:
        last = ensemble["effect"].isel(year=-1, drop=True)
        for index, name in enumerate(("lower", "median", "upper")):
            table[name] = last.isel(quantile=index, drop=True)
        table["p_gain"] = ensemble["p_gain"]
    return table.sel(scenario=results.rates).to_dataframe(["scenario", "group"])


def effects(page: Page, results: Results) -> None:
    """What each removal does to each group by the last year."""
    table, sources = final_effects(results), results.removal_sources
    others = table.loc[results.rates[-1], "estimate"].drop(results.settings.removed_group)
    groups = others[others.abs().nlargest(MOST_GROUPS).index].sort_values().index
    values: dict = {"group": page.name(results.settings.removed_group), "last": results.removals["year"][-1]}
    with page.figure("effects", "projections", sources, height=1.4 + 0.17 * len(groups), **values) as ax:
        for index, scenario in enumerate(results.rates):
            rows = table.loc[scenario].loc[groups]
            place = np.arange(len(groups)) + 0.7 * ((index + 0.5) / len(results.rates) - 0.5)
            style = {
                "color": COLOURS[(index + 1) % len(COLOURS)],
                "marker": "os^Dv"[index % 5],
                "markersize": 2.5,
            }
            label = scenario_name(page, results.removals, scenario)
            points(
                ax,
                place,
                rows["estimate"],
                rows["lower"],
                rows["upper"],
                horizontal=True,
                label=label,
                **style,
            )
        ax.axvline(0, color="black", linewidth=0.6)
        ax.set_yticks(range(len(groups)), [page.name(group) for group in groups], size=7)
        ax.xaxis.set_major_formatter(PercentFormatter(1))
        ax.margins(y=0.01)
    frame = table.reset_index()
    shown = frame[frame["group"] == results.focal_group].drop(columns="group").dropna(axis="columns")
    if results.reconstructed:  # every member shares its borrowed diets, so their agreement is no probability
        shown = shown.drop(columns="p_gain", errors="ignore")
    shown = shown.assign(scenario=[scenario_name(page, results.removals, name) for name in shown["scenario"]])
    formats = dict.fromkeys(("estimate", "lower", "median", "upper"), "+.1%") | {"p_gain": ".1%"}
    focal = page.name(results.focal_group)
    page.table("effects", "projections", frame, sources, show=shown, formats=formats, focal=focal, **values)
