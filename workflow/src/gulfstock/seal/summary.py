"""A herd's rows of `summary.csv`."""

import math
from collections.abc import Sequence

import numpy as np
import xarray as xr

from gulfstock.inference.outcome import cause, converged
from gulfstock.io.summary import Row, advice_rows, join, rows
from gulfstock.io.units import unit_name


def convergence_row(fit: xr.Dataset | xr.DataTree) -> Row:
    """The one row that a fit has even if it failed."""
    return Row("converged", converged(fit), unit="1 or 0")


def parameter_rows(diagnostics: xr.Dataset) -> list[Row]:
    """Each parameter under its name in `priors`, and after a slash its area, source or survey."""
    table = diagnostics[["family", "element", "mean", "lower", "upper"]].to_dataframe()
    return [
        Row("parameter", mean, lower, upper, "model units", "/".join(filter(None, (family, element))))
        for _, family, element, mean, lower, upper in table.itertuples()
        if family != "final_abundance"
    ]


def status_rows(
    system: str, status: xr.Dataset, diagnostics: xr.Dataset, show_unsound: bool = False
) -> xr.Dataset:
    """Abundance and pups by year, reference quantities, convergence, parameters and PBR."""

    def estimates(*names: str) -> list[Row]:
        return [Row(name, *status[name].values, unit=unit_name(status[name])) for name in names]  # type: ignore[misc]

    yearly = [
        Row(name, *status[name].sel(year=year).values, unit="seals", year=int(year))  # type: ignore[misc]
        for name in ("total_abundance", "pup_production")
        for year in status["year"].values
    ]
    mixing = [
        Row("max_r_hat", float(diagnostics["max_r_hat"]), unit="ratio"),
        Row("min_ess_bulk", float(diagnostics["min_ess_bulk"]), unit="draws"),
        convergence_row(diagnostics),
    ]
    pbr = [
        Row("pbr", removal, unit="seals", scenario=basis)
        for basis, removal in status["pbr"].to_series().items()
    ]
    return join(
        [
            rows(system, yearly, [status]),
            advice_rows(system, estimates("n_max", "carrying_capacity"), status, show_unsound),
            rows(
                system, estimates("generation_time", "r_max") + mixing + parameter_rows(diagnostics), [status]
            ),
            advice_rows(system, pbr, status, show_unsound),
        ]
    )


def of_herd(part: xr.Dataset, herd: str) -> xr.Dataset:
    """The rows of one herd among several, whose name leads each scenario."""
    scenarios = ["/".join(filter(None, (herd, scenario))) for scenario in part["scenario"].values]
    return part.assign(scenario=part["scenario"].copy(data=np.array(scenarios, dtype=str)))


def failed_rows(system: str, fit: xr.DataTree, harvest: bool = True) -> xr.Dataset:
    """What stands for all of a herd's rows when its fit failed."""
    names = ["n_max", "carrying_capacity", "pbr", *["harvest_limit", "harvest_limit_range"] * harvest]
    advice = [Row(name, math.nan, unit="seals") for name in names]
    return join([rows(system, [convergence_row(fit)], [fit]), advice_rows(system, advice, fit, False)])


def limit_rows(system: str, limits: xr.Dataset, show_unsound: bool = False) -> xr.Dataset:
    """One harvest limit for each objective, ice scenario and percent of young."""
    entries = [
        Row("harvest_limit", limit, unit="seals", scenario="/".join(map(str, scenario)))
        for scenario, limit in limits["harvest_limit"].to_series().items()
    ]
    return advice_rows(system, entries, limits, show_unsound)


def range_rows(system: str, readings: xr.Dataset, show_unsound: bool = False) -> xr.Dataset:
    """Each limit of the base case, between the lowest and the highest of any reading."""
    base = readings.isel(reading=0)[["harvest_limit", "lower", "upper"]].reset_coords(drop=True)
    entries = [
        Row("harvest_limit_range", limit, lower, upper, "seals", "/".join(map(str, scenario)))
        for scenario, limit, lower, upper in base.to_dataframe(base["lower"].dims).itertuples()
    ]
    return advice_rows(system, entries, readings, show_unsound)


def variant_rows(system: str, variants: Sequence[xr.Dataset]) -> xr.Dataset:
    """Each variant's final abundance, under its name."""
    parts = []
    for variant in (one for one in variants if not cause(one)):
        (estimate, lower, upper), year = variant["total_abundance"].values[:, -1], variant["state_year"][-1]
        row = Row("total_abundance", estimate, lower, upper, "seals", variant.attrs["name"], int(year))
        parts.append(rows(system, [row], [variant]))
    return join(parts)
