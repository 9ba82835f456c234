"""Exhibits of the balanced model: the web, its impacts, one group's mortality, and the diagnostics."""

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.collections import LineCollection

from gulfstock.food_web.exhibits.results import MOST_GROUPS, printed_unit
from gulfstock.report.page import Page
from gulfstock.report.style import BLUE, DIVERGING, GREEN, GREY, INK, ORANGE, RED

_KIND_COLOURS = {"consumer": BLUE, "producer": GREEN, "detritus": ORANGE}
_LABEL_BOX = {"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 0.6}


def _across(levels: np.ndarray, gap: float = 0.2) -> np.ndarray:
    """A place from 0 to 1 for each group, as far as can be from those of a similar level."""
    places, choices = np.full(len(levels), np.nan), np.linspace(0, 1, 61)
    choices = choices[np.argsort(np.abs(choices - 0.5), kind="stable")]
    for index in np.argsort(levels, kind="stable"):
        apart = np.hypot((choices[:, None] - places) * 5, (levels[index] - levels) / gap)
        places[index] = choices[np.argmax(np.minimum(np.nan_to_num(apart, nan=9).min(axis=1), 1.25))]
    return places


def web(page: Page, model: xr.Dataset) -> None:
    """The groups by trophic level, and the table of their parameters."""
    levels, groups, diet = model["trophic_level"].values, model["group"].values, model["diet"].values
    spots = np.column_stack([_across(levels), levels])
    logs = np.log10(np.maximum(model["biomass"].values, 1e-9))
    sizes = 12 + 30 * (logs - logs.min())
    key = page.label("numbered") if len(groups) > MOST_GROUPS else ""
    with page.figure("web", "data", [model], height=6.2, note=key) as ax:
        prey, predator = np.nonzero(diet >= 0.02)
        widths = 0.2 + 2.5 * diet[prey, predator]
        lines = np.stack([spots[prey], spots[predator]], axis=1)
        ax.add_collection(LineCollection(list(lines), linewidths=widths, color=GREY, alpha=0.4))
        for kind, colour in _KIND_COLOURS.items():
            if (shown := model["kind"].values == kind).any():
                ax.scatter(*spots[shown].T, sizes[shown], color=colour, zorder=3, label=page.label(kind))
        for number, (group, spot) in enumerate(zip(groups, spots, strict=True), start=1):
            text = str(number) if key else page.name(group)
            place = {
                "xytext": (0, 3 + sizes[number - 1] ** 0.5 / 2),
                "textcoords": "offset points",
                "ha": "center",
            }
            ax.annotate(text, spot, size=6.5, bbox=_LABEL_BOX, zorder=4, **place)
        ax.set(xticks=[], xlim=(-0.12, 1.12))
        ax.spines["bottom"].set_visible(False)
    shown = ["trophic_level", "biomass", "pb", "qb", "ee", "pq"]
    frame = model[
        [*shown, "respiration", "other_mortality", "omnivory", "keystoneness", "estimated"]
    ].to_dataframe()
    frame = frame.reset_index().assign(number=np.arange(1, len(groups) + 1))
    page.table(
        "groups",
        "data",
        frame,
        [model],
        show=frame[["number", "group", *shown, "keystoneness"]],
        unit=printed_unit(model),
    )


def diet_changes(page: Page, model: xr.Dataset) -> None:
    """Every share that rebalancing changed."""
    shares = model[["diet_before", "diet"]].to_dataframe(["predator", "prey"]).reset_index()
    changes = shares[(shares["diet"] - shares["diet_before"]).abs() > 1e-9]
    if len(changes):
        over = model["group"].values[
            ((model["ee_before"] - model["ee"] > 1e-6) & (model["ee_before"] > 1)).values
        ]
        page.paragraph("rebalanced", "data", changes=len(changes), count=len(over))
        page.table("diet_changes", "data", changes, [model], formats=".4f")


def mortality(page: Page, model: xr.Dataset, group: str) -> None:
    """One group's mortality by cause, and everyone's in a table."""
    by_predator = model["predation_mortality"].to_series().rename_axis(["group", "source"])
    by_fleet = model["fishing_mortality"].to_series().rename_axis(["group", "source"])
    causes = {"predation": by_predator, "fishing": by_fleet, "other": model["other_mortality"].to_series()}
    frame = pd.concat([rates.reset_index(name="rate").assign(cause=cause) for cause, rates in causes.items()])
    frame = frame.loc[frame["rate"].abs() > 1e-12, ["group", "cause", "source", "rate"]].fillna(
        {"source": ""}
    )
    own = frame[frame["group"] == group].sort_values("rate").tail(15)
    with page.figure("mortality", "fit", [model], height=1.3 + 0.24 * len(own), group=page.name(group)) as ax:
        for cause, colour in zip(causes, (BLUE, ORANGE, GREY), strict=True):
            if len(rows := np.flatnonzero(own["cause"] == cause)):
                bars = ax.barh(rows, own["rate"].iloc[rows], color=colour, label=page.name(cause))
                ax.bar_label(
                    bars, [page.number(rate, ".3f") for rate in own["rate"].iloc[rows]], padding=3, size=7.5
                )
        ax.set_yticks(range(len(own)), [page.name(source or "other") for source in own["source"]])
        ax.margins(x=0.1)
    page.table("mortality", "fit", frame.sort_values("group", kind="stable"), [model], show=False)


def impacts(page: Page, model: xr.Dataset) -> None:
    """Mixed trophic impacts among the groups and fleets of most impact."""
    matrix = model["mixed_trophic_impact"]
    kept = np.sort(np.argsort(-(matrix.values**2).sum(axis=1), kind="stable")[:MOST_GROUPS])
    values, names = (
        matrix.values[np.ix_(kept, kept)],
        [page.name(n) for n in matrix["impacting"].values[kept]],
    )
    with page.figure("impacts", "fit", [model], height=6.4, count=len(kept)) as ax:
        image = ax.imshow(
            values, cmap=DIVERGING, vmin=-np.abs(values).max(), vmax=np.abs(values).max(), aspect="auto"
        )
        ax.set_xticks(range(len(kept)), names, rotation=90, size=6.5)
        ax.set_yticks(range(len(kept)), names, size=6.5)
        ax.figure.colorbar(image, ax=ax, shrink=0.6, label=page.label("impact"))
    page.table("impacts", "fit", matrix.to_dataframe().reset_index(), [model], show=False)


def diagnostics(page: Page, model: xr.Dataset, before: xr.Dataset) -> None:
    """Biomass and rates against trophic level, and EE, before any rebalancing."""
    living, over = model["kind"].values != "detritus", before["ee"].values > 1 + 1e-6
    slopes: dict = {"span": before["biomass_span"], "slope": before["biomass_slope"]}
    with page.figure("prebalance", "diagnostics", [model], panels=4, sharex=True, **slopes) as axes:
        levels = before["trophic_level"].values
        for ax, name in zip(axes, ("biomass", "pb", "qb", "ee"), strict=True):
            values = (before if name == "ee" else model)[name].values
            for shown, colour, marker, key in ((~over, BLUE, "o", "ee_within"), (over, RED, "^", "ee_above")):
                if (shown := shown & living & ((values > 0) | (name == "ee"))).any():
                    ax.plot(levels[shown], values[shown], marker, color=colour, label=page.label(key))
            ax.set_ylabel(page.label(name, unit=printed_unit(model)))
            if name == "ee":
                ax.axhline(1, color=INK, linewidth=0.8, linestyle="--")
            elif (order := np.argsort(levels))[np.isfinite(before[f"{name}_residual"].values[order])].size:
                trend = values / 10 ** before[f"{name}_residual"].values
                order = order[np.isfinite(trend[order])]
                ax.semilogy(levels[order], trend[order], "-", color=GREY, linewidth=0.8)
    frame = before[[name for name, array in before.items() if array.ndim]].to_dataframe().reset_index()
    page.table("prebalance", "diagnostics", frame, [model], show=False)
