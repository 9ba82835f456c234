"""A herd's rows of `summary.csv`."""

from collections.abc import Sequence

import xarray as xr

from gulfstock.inference.outcome import cause, converged
from gulfstock.io.summary import Row, join, rows


def convergence_row(fit: xr.Dataset | xr.DataTree) -> Row:
    """The one row that a fit has even if it failed."""
    return Row("converged", converged(fit), unit="1 or 0")


def status_rows(system: str, status: xr.Dataset, diagnostics: xr.Dataset) -> xr.Dataset:
    """Abundance and pups by year, reference quantities, convergence and PBR."""
    entries = [
        Row(name, *status[name].sel(year=year).values, unit="seals", year=int(year))  # type: ignore[misc]
        for name in ("total_abundance", "pup_production")
        for year in status["year"].values
    ]
    for name in ("n_max", "carrying_capacity", "generation_time", "r_max"):
        estimate, lower, upper = status[name].values
        entries.append(Row(name, estimate, lower, upper, status[name].attrs["units"]))
    entries += [
        Row("max_r_hat", float(diagnostics["max_r_hat"]), unit="ratio"),
        Row("min_ess_bulk", float(diagnostics["min_ess_bulk"]), unit="draws"),
        convergence_row(diagnostics),
    ]
    entries += [
        Row("pbr", removal, unit="seals", scenario=basis)
        for basis, removal in status["pbr"].to_series().items()
    ]
    return rows(system, entries, [status])


def limit_rows(system: str, limits: xr.Dataset) -> xr.Dataset:
    """One harvest limit for each objective, ice scenario and percent of young."""
    entries = [
        Row("harvest_limit", limit, unit="seals", scenario="/".join(map(str, scenario)))
        for scenario, limit in limits["harvest_limit"].to_series().items()
    ]
    return rows(system, entries, [limits])


def variant_rows(system: str, variants: Sequence[xr.Dataset]) -> xr.Dataset:
    """Each variant's final abundance, under its name."""
    parts = []
    for variant in (one for one in variants if not cause(one)):
        (estimate, lower, upper), year = variant["total_abundance"].values[:, -1], variant["state_year"][-1]
        row = Row("total_abundance", estimate, lower, upper, "seals", variant.attrs["name"], int(year))
        parts.append(rows(system, [row], [variant]))
    return join(parts)
