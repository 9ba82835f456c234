"""Consumption's results as tables."""

from collections.abc import Mapping

import pandas as pd
import xarray as xr

from gulfstock.io.store import ENDS
from gulfstock.notices import labels

Predators = Mapping[str, xr.Dataset]


def _stand_ins(groups: pd.Series, sources: Predators) -> pd.Series:
    return groups.map({name: "; ".join(labels(source, "stand_ins")) for name, source in sources.items()})


def series(predators: Predators) -> pd.DataFrame:
    """The years that each predator has, and how many of them rest on a filled input."""
    rows = [
        (name, int(one["year"][0]), int(one["year"][-1]), one.sizes["year"], int(one["filled"].sum()))
        for name, one in predators.items()
    ]
    frame = pd.DataFrame(rows, columns=["group", "first_year", "last_year", "years", "filled_years"])
    return frame.assign(stand_ins=_stand_ins(frame["group"], predators))


def by_group(totals: xr.Dataset, predators: Predators) -> pd.DataFrame:
    """Each group's median and interval by year, as declared and shared, and its share of the total."""
    declared, shared = (totals.sel(sharing=sharing, drop=True) for sharing in ("declared", "shared"))
    columns = {
        **{f"consumption{end}_t": declared[f"consumption{end}"] for end in ENDS},
        **{f"shared{end}_t": shared[f"consumption{end}"] for end in ENDS},
        **{f"share{end}": declared[f"share{end}"] for end in ENDS},
    }
    frame = xr.Dataset(columns).to_dataframe(["group", "year"]).reset_index().dropna(subset="consumption_t")
    return frame.assign(stand_ins=_stand_ins(frame["group"], {**predators, "total": totals}))


def total(totals: xr.Dataset) -> pd.DataFrame:
    """The total by year, with the predators that it lacks that year and those that it never counts."""
    declared = totals.sel(sharing="declared", group="total", drop=True)
    columns = {f"total{end}_t": declared[f"consumption{end}"] for end in ENDS}
    columns |= {"partial_total_t": declared["partial_total"], "lacks": declared["lacks"]}
    return xr.Dataset(columns).to_dataframe().reset_index().assign(left_out=totals.attrs["left_out"])


def by_level(predators: Predators) -> pd.DataFrame:
    """Mean consumption by each level in turn, summed over the others."""
    rows = [
        (name, level, label, year, tonnes)
        for name, predator in predators.items()
        for means in [predator["mean_by_level"]]
        for level in means.dims[1:]
        for (year, label), tonnes in means.sum(set(means.dims) - {"year", level}).to_series().items()
    ]
    frame = pd.DataFrame(rows, columns=["group", "level", "label", "year", "mean_t"])
    return frame.assign(stand_ins=_stand_ins(frame["group"], predators))


def variance(predators: Predators) -> pd.DataFrame:
    """Each predator's uncertain parameters, from the one that drives most of its variance."""
    parts = []
    for name, predator in predators.items():
        shares = predator["variance_share"].to_pandas().T.add_suffix("_share").reset_index()
        shares = shares[shares["declared_share"] > 0].sort_values("declared_share", ascending=False)
        parts.append(
            shares.assign(group=name, year=int(predator["year"][-1]), rank=range(1, len(shares) + 1))
        )
    frame = pd.concat(parts)[["group", "year", "rank", "parameter", "declared_share", "shared_share"]]
    return frame.assign(stand_ins=_stand_ins(frame["group"], predators))
