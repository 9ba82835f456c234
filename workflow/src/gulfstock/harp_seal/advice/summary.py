"""The harp seal rows of `summary.csv`."""

import xarray as xr

from gulfstock.summary import Row, rows

SYSTEM = "harp_seal"


def status_rows(status: xr.Dataset, diagnostics: xr.Dataset) -> xr.Dataset:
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
        Row("converged", "not converged" not in status.attrs.get("warnings", ""), unit="1 or 0"),
    ]
    entries += [
        Row("pbr", removal, unit="seals", scenario=basis)
        for basis, removal in status["pbr"].to_series().items()
    ]
    return rows(SYSTEM, entries, [status])


def limit_rows(limits: xr.Dataset) -> xr.Dataset:
    """One harvest limit for each objective, ice scenario and percent of young."""
    entries = [
        Row("harvest_limit", limit, unit="seals", scenario="/".join(map(str, scenario)))
        for scenario, limit in limits["harvest_limit"].to_series().items()
    ]
    return rows(SYSTEM, entries, [limits])
