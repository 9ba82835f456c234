"""A stock's rows of `summary.csv`. Its key starts each scenario, and the units are its data's own."""

from collections.abc import Iterator, Mapping

import numpy as np
import xarray as xr

from gulfstock.fish.advice.reference import POINTS
from gulfstock.fish.checks.retrospective import mohn_rho
from gulfstock.fish.fit.estimates import DATA_UNITS
from gulfstock.inference.outcome import cause
from gulfstock.io.store import with_interval
from gulfstock.io.summary import Row, advice_rows, join, rows

SYSTEM = "fish"
_SERIES = {"ssb": DATA_UNITS, "recruitment": DATA_UNITS, "fbar": "1/year", "catch": DATA_UNITS}


def yearly(
    result: xr.Dataset, name: str, unit: str, scenario: str, label: str = "", factor: int = 1
) -> Iterator[Row]:
    """An estimate and its interval in each year."""
    columns = [factor * end.values for end in with_interval(result, name)]
    for year, estimate, lower, upper in zip(result["year"].values, *columns, strict=True):
        yield Row(label or name, estimate, lower, upper, unit, scenario, int(year))


def _likelihood(fit: xr.Dataset, scenario: str) -> list[Row]:
    names = ("negative_log_likelihood", "aic")
    return [Row(name, float(fit.get(name, np.nan)), unit="1", scenario=scenario) for name in names]


def _points(reference: xr.Dataset, key: str, limits: list[str]) -> Iterator[Row]:
    units = dict.fromkeys(POINTS, "1/year") | dict.fromkeys(limits, DATA_UNITS)
    for name, unit in units.items():
        yield Row(name, float(reference.get(name, np.nan)), unit=unit, scenario=key)
    if limits and not cause(reference):
        last = reference.isel(year=-1)
        yield Row(
            "p_above_lrp",
            last["p_above_lrp"].item(),
            unit="probability",
            scenario=key,
            year=int(last["year"]),
        )


def _options(forecast: xr.Dataset, key: str) -> Iterator[Row]:
    if cause(forecast):
        yield Row("forecast_catch", np.nan, unit=DATA_UNITS, scenario=key)
        return
    for option in forecast["option"].values:
        one, scenario = (
            forecast.sel(option=option, year=slice(forecast.attrs["advice_year"], None)),
            f"{key}/{option}",
        )
        for name in ("catch", "fbar", "ssb"):
            yield from yearly(one, name, _SERIES[name], scenario, f"forecast_{name}")
        for year, above in one["p_above_lrp"].to_series().dropna().items():
            yield Row("p_above_lrp", above, unit="probability", scenario=scenario, year=year)


def summary_rows(
    key: str,
    results: Mapping[str, xr.Dataset],
    runs: Mapping[str, xr.Dataset],
    limits: list[str],
    show_unsound: bool = False,
) -> xr.Dataset:
    """``results`` has `fit` and `reference`, and any `forecast` and `peel`. ``limits`` are those agreed."""
    fit, reference = results["fit"], results["reference"]
    series = [row for name, unit in _SERIES.items() if not cause(fit) for row in yearly(fit, name, unit, key)]
    parts = [
        rows(SYSTEM, series + _likelihood(fit, key), [fit]),
        advice_rows(SYSTEM, _points(reference, key, limits), reference, show_unsound),
        *(rows(SYSTEM, _likelihood(run, f"{key}/{name}"), [run]) for name, run in runs.items()),
    ]
    if "forecast" in results:
        parts.append(
            advice_rows(SYSTEM, _options(results["forecast"], key), results["forecast"], show_unsound)
        )
    if "peel" in results and not cause(results["peel"]):
        rho = mohn_rho(fit, results["peel"])
        entries = [Row("mohn_rho", value, unit="1", scenario=f"{key}/{name}") for name, value in rho.items()]
        parts.append(rows(SYSTEM, entries, [results["peel"]]))
    return join(parts)
