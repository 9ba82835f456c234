"""Totals and shares over predators, made draw by draw."""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.inference.outcome import usable
from gulfstock.io.store import quantity
from gulfstock.notices import noticed

_QUANTILES = {"": (0.5, "median"), "_lower": (0.025, "2.5% quantile"), "_upper": (0.975, "97.5% quantile")}


def _quantiles(draws: xr.DataArray) -> xr.DataArray:
    levels = [level for level, _ in _QUANTILES.values()]
    return draws.quantile(levels, "draw", skipna=False).astype(float)


def _described(quantiles: xr.DataArray, name: str, units: str, meaning: str) -> dict[str, xr.DataArray]:
    return {
        name + suffix: quantiles.sel(quantile=level, drop=True).assign_attrs(
            units=units, long_name=f"{meaning}, {words}"
        )
        for suffix, (level, words) in _QUANTILES.items()
    }


def _by_group(quantiles: dict[str, xr.DataArray], groups: list[str], years: np.ndarray) -> xr.DataArray:
    parts = [values.reindex(year=years).expand_dims(group=[name]) for name, values in quantiles.items()]
    return xr.concat(parts, "group").reindex(group=groups)


def total(predators: Sequence[xr.Dataset], left_out: Sequence[str] = ()) -> xr.Dataset:
    """The sum of predators' draws, with the median, interval and share of each.

    Args:
        predators: Results of `simulate`, with equal numbers of draws.
        left_out: The names of predators that could not be drawn. They join the attribute `left_out`.

    Returns:
        `total` (t) by draw, and `consumption` (t) and `share` with 95% intervals by `group` and `year`.
        A year that a counted predator lacks has no total: `lacks` names the predator, and `partial_total`
        sums the others. The notices are those of the counted predators.
    """
    draws = {one.attrs["predator"]: one["consumption"] for one in predators}
    if not predators or len(draws) < len(predators) or len({one.sizes["draw"] for one in predators}) > 1:
        raise InputError("a total needs one or more predators, each once, with the same number of draws")
    counted = [one for one in predators if one.attrs["in_total"]]
    names = [one.attrs["predator"] for one in counted]
    every_year = np.concatenate([one["year"].values for one in predators])
    years = np.arange(every_year.min(), every_year.max() + 1)

    partial = xr.zeros_like(predators[0]["consumption"].reindex(year=years))
    for name in names:
        partial += draws[name].reindex(year=years, fill_value=0)
    lacks = [[name for name in names if year not in draws[name]["year"].values] for year in years]
    partial = partial.where(xr.DataArray([len(lacking) < len(names) for lacking in lacks], dims="year"))
    whole = partial.where(xr.DataArray([not lacking for lacking in lacks], dims="year"))

    groups, positive = [*draws, "total"], whole.where(whole > 0)
    tonnes = {name: _quantiles(values) for name, values in {**draws, "total": whole}.items()}
    shares = {
        name: _quantiles(values / positive)
        for name, values in [*((n, draws[n]) for n in names), ("total", whole)]
    }
    return xr.Dataset(
        {
            "total": whole.assign_attrs(units="t", long_name="consumption by all the counted predators"),
            **_described(_by_group(tonnes, groups, years), "consumption", "t", "consumption"),
            **_described(_by_group(shares, groups, years), "share", "1", "share of the total"),
            **_described(
                _quantiles(partial), "partial_total", "t", "sum of the predators that have the year"
            ),
            "lacks": quantity(
                "year", [", ".join(lacking) for lacking in lacks], "", "counted predators missing"
            ),
        },
        attrs={
            "left_out": ", ".join([*(name for name in draws if name not in names), *left_out]),
            **noticed(*counted),
        },
    )


def against_stock(
    totals: xr.Dataset, data: xr.Dataset, fit: xr.Dataset, rng: np.random.Generator
) -> xr.Dataset:
    """Total consumption over the prey's landings, estimated catch and SSB, in the years of its assessment.

    Catch and SSB are drawn from the lognormals of their 95% intervals, independently of consumption.
    """
    eaten = totals["total"].sel(sharing="declared", drop=True).reindex(year=usable(fit)["year"])
    landings = data["canada_landings"].reindex(year=fit["year"])
    result = xr.Dataset(
        {"landings": landings.assign_attrs(units="t", long_name=landings.attrs.get("long_name", "landings"))}
    )
    divisors = {"landings": landings.where(landings > 0)}
    for name in ("catch", "ssb"):
        result[name] = fit[name]
        log_sd = np.log(fit[f"{name}_upper"] / fit[f"{name}_lower"]) / (2 * 1.959964)
        divisors[name] = fit[name] * np.exp(log_sd * eaten.copy(data=rng.standard_normal(eaten.shape)))
    for name, divisor in divisors.items():
        meaning = f"total consumption over {result[name].attrs['long_name']}"
        result.update(_described(_quantiles(eaten / divisor), f"over_{name}", "1", meaning))
    return result.assign_attrs(noticed(totals, data, fit))
