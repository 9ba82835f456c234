"""The `predation` variant beside the base case, in the report."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.inference.outcome import cause, failed
from gulfstock.io.store import with_interval
from gulfstock.notices import note
from gulfstock.report.page import Page
from gulfstock.report.style import BLUE, GREY, ORANGE, band, level, points

_COLOURS = {"base": BLUE, "predation": ORANGE}


class Case(NamedTuple):
    fit: xr.Dataset
    reference: xr.Dataset
    projection: xr.Dataset | None


def present(page: Page, data: xr.Dataset, base: Case, predation: Case) -> None:
    """``data`` is the variant's."""
    cases = {"base": base, "predation": predation}
    for name, case in cases.items():
        if page.withholds(case.reference):
            cases[name] = Case(case.fit, failed(note("withheld")), None)
        elif case.projection is not None and page.withholds(case.projection):
            cases[name] = case._replace(projection=None)
    # Nothing here is a headline: an exploratory result must not appear beside the manager's advice.
    if failures := [reason for case in cases.values() if (reason := cause(case.fit))]:
        page.paragraph("failed", "fit", reason=page.notice(failures[0]))
        return
    if not any(cause(case.reference) for case in cases.values()):
        _status(page, cases)
    selectivity = data["predation_selectivity"].values
    page.paragraph(
        "model",
        "fit",
        residual=data["natural_mortality"].mean(),
        selectivity=selectivity.tolist() if np.ptp(selectivity) else page.label("flat"),
        observed=int(data["consumption"].notnull().sum()),
        years=data.sizes["year"],
    )
    _stock(page, data, cases)
    projections = {name: case.projection for name, case in cases.items()}
    if all(one is not None and not cause(one) for one in projections.values()):
        _decisions(page, {name: one for name, one in projections.items() if one is not None})


def _mortality(fit: xr.Dataset) -> xr.DataArray:
    """M of the stock as a whole: the mean over ages, weighted by numbers."""
    return fit["natural_mortality"].weighted(fit["numbers"]).mean("age")


def _stock(page: Page, data: xr.Dataset, cases: Mapping[str, Case]) -> None:
    fits, fit, years = [case.fit for case in cases.values()], cases["predation"].fit, data["year"]
    with page.figure("stock", "fit", fits, panels=4, sharex=True) as (ssb, status, mortality, eaten):
        for name, case in cases.items():
            colour = _COLOURS[name]
            band(ssb, years, *with_interval(case.fit, "ssb", 1000), color=colour, label=page.name(name))
            if "lrp" in case.reference:
                band(
                    status, years, *with_interval(case.fit, "ssb", float(case.reference["lrp"])), color=colour
                )
            mortality.plot(years, _mortality(case.fit), color=colour)
        level(status, 1, page.label("lrp"))
        if "eaten" in fit:
            residual = data["natural_mortality"].weighted(fit["numbers"]).mean("age")
            exposed = data["predation_selectivity"].weighted(fit["numbers"]).mean("age")
            ends = [residual + exposed * rate for rate in with_interval(fit, "predation_rate")]
            band(mortality, years, *ends, color=ORANGE)
            band(eaten, years, *with_interval(fit, "eaten", 1000), color=ORANGE)
        seen, margin = data["consumption"] / 1000, np.exp(1.96 * data["consumption_log_sd"])
        style: dict[str, Any] = {"color": GREY, "markersize": 2.5, "label": page.label("consumption")}
        points(eaten, years, seen, seen / margin, seen * margin, **style)
        for ax, label in zip(
            (ssb, status, mortality, eaten), ("ssb", "ratio", "mortality", "eaten"), strict=True
        ):
            ax.set(ylabel=page.label(f"{label}_axis"), **{"yscale": "log"} if ax is status else {"ylim": 0})
    columns = {
        **{f"ssb_{name}_t": case.fit["ssb"] for name, case in cases.items()},
        **{f"m_{name}": _mortality(case.fit) for name, case in cases.items()},
        "consumption_t": data["consumption"],
        "eaten_t": fit.get("eaten", 0 * data["consumption"]),
    }
    frame = xr.Dataset(columns).to_dataframe().reset_index()
    formats = dict.fromkeys(columns, ",.0f") | {f"m_{name}": ".2f" for name in cases}
    page.table("by_year", "fit", frame, fits, formats=formats, show=frame.tail(10))


def _status(page: Page, cases: Mapping[str, Case]) -> None:
    rows: dict[str, dict[str, Any]] = {
        name: {
            "case": name,
            "year": int(case.fit["year"][-1]),
            "ssb_t": float(case.fit["ssb"][-1]),
            "m": float(_mortality(case.fit)[-1]),
            "f40": float(case.reference["f40"]),
            "lrp_t": float(case.reference["lrp"]),
            "ssb_over_lrp": float(case.reference["ssb_over_lrp"][-1]),
            "ssb_over_base_lrp": float(case.fit["ssb"][-1] / cases["base"].reference["lrp"]),
        }
        for name, case in cases.items()
    }
    sources = [case.reference for case in cases.values()]
    base, own = rows["base"], rows["predation"]
    page.paragraph("status", "fit", **own, **{f"base_{name}": value for name, value in base.items()})
    page.brief.reuse("environment", "paragraph", "status")
    formats = dict.fromkeys(list(own)[2:], ".2f") | {"ssb_t": ",.0f", "lrp_t": ",.0f"}
    page.table("status", "fit", pd.DataFrame(rows.values()), sources, formats=formats)


def _decisions(page: Page, projections: Mapping[str, xr.Dataset]) -> None:
    columns = {
        f"{quantity}_{name}": projection[quantity]
        for quantity in ("p_above_lrp", "ssb_over_lrp")
        for name, projection in projections.items()
    }
    frame = xr.Dataset(columns).to_dataframe(["recruitment", "tac", "year"]).reset_index()
    frame, year, base = (
        frame.rename(columns={"tac": "tac_t"}),
        int(np.max(frame["year"])),
        projections["base"],
    )
    page.table(
        "decisions",
        "projections",
        frame,
        list(projections.values()),
        formats={"tac_t": ",.0f"}
        | dict.fromkeys(columns, ".2f")
        | {f"p_above_lrp_{name}": "chance" for name in projections},
        show=frame[frame["year"] == year].drop(columns="year"),
        year=year,
        probability_ssb=page.name(base.attrs["probability_ssb"]),
        ratio_ssb=page.name(base.attrs["ratio_ssb"]),
    )
