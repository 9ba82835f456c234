"""Catch at age and catch weights from landings, length samples and aged fish, by stratum."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.mackerel.samples.model import keys
from gulfstock.mackerel.samples.model.frames import at_age, described, fill_gaps, records
from gulfstock.mackerel.samples.model.raising import YearOfSamples
from gulfstock.mackerel.samples.model.strata import STRATUM
from gulfstock.mackerel.samples.settings import CatchSettings
from gulfstock.notices import Notice, note, noticed, warning

#: How far the sum of products may be from the landings.
SUM_OF_PRODUCTS_TOLERANCE = 0.05
#: The share of the catch that may be at lengths with no aged fish.
UNKEYED_TOLERANCE = 0.1

_AT_AGE = {
    "catch_thousands": ("thousands", "catch at age"),
    "catch_se": ("thousands", "bootstrap standard error of the catch at age"),
    "catch_lower": ("thousands", "lower end of its 95% bootstrap interval"),
    "catch_upper": ("thousands", "upper end of its 95% bootstrap interval"),
    "weight_kg": ("kg", "mean weight of the catch at age, with gaps filled"),
    "weight_se": ("kg", "bootstrap standard error of the mean weight"),
}
_YEAR = {
    "landed_t": ("t", "landings"),
    "at_age_t": ("t", "catch at age times weight at age"),
    "under_age_t": ("t", "landings of fish below the first age"),
    "unsampled_t": ("t", "landings of a year with no lengths or no aged fish"),
    "sum_of_products": ("1", "numbers caught times the weights of the weighed fish, over the landings"),
    "unkeyed_share": ("1", "share of the fish at lengths that their stratum's key lacks"),
}
_STRATUM = {
    "year": ("year", "year"),
    "quarter": ("1", "quarter"),
    "division": ("", "division"),
    "gear": ("", "gear"),
    "landings_t": ("t", "landings"),
    "lengths_step": ("", "fallback step that gave the lengths"),
    "lengths_fish": ("1", "fish measured"),
    "lengths_from": ("", "strata that gave the lengths"),
    "ages_step": ("", "fallback step that gave the key"),
    "ages_fish": ("1", "fish aged"),
    "ages_from": ("", "strata that gave the key"),
}
_RELATION = {
    "year": ("year", "year"),
    "quarter": ("1", "quarter"),
    "fitted_to": ("", "whether the fish are the quarter's, the year's or all years'"),
    "intercept": ("log g", "intercept of log grams on log mm"),
    "exponent": ("1", "slope of log grams on log mm"),
    "residual_sd": ("1", "residual standard deviation"),
    "fish": ("1", "fish weighed"),
}


@dataclass(frozen=True)
class _Relations:
    """Length-weight fits by quarter, which fall back on the year's fish and then on all."""

    weighed: pd.DataFrame

    def of(self, year: int, quarter: int) -> tuple[str, keys.LengthWeight]:
        of_year = self.weighed[self.weighed["year"] == year]
        choices = {"quarter": of_year[of_year["quarter"] == quarter], "year": of_year, "all": self.weighed}
        for name, fish in choices.items():
            if fit := keys.fit_length_weight(fish["length_mm"].to_numpy(), fish["weight_g"].to_numpy()):
                return name, fit
        raise InputError(
            f"fish_samples: a length-weight relation needs {keys.MIN_WEIGHED} weighed fish of various "
            f"lengths, and there are {len(self.weighed)} weighed fish."
        )


def _estimate(samples: YearOfSamples, bootstraps: int, rng: np.random.Generator) -> dict[str, np.ndarray]:
    """Catch and weight at age with their errors. The first age is that of fish too young for the table."""
    numbers, tonnes = samples.catch()
    drawn, drawn_tonnes = np.moveaxis(np.array([samples.catch(rng) for _ in range(bootstraps)]), 1, 0)
    lower, upper = np.quantile(drawn, [0.025, 0.975], axis=0)
    return {
        "catch_thousands": numbers,
        "catch_se": drawn.std(axis=0, ddof=1),
        "catch_lower": lower,
        "catch_upper": upper,
        "weight_kg": tonnes / np.where(numbers > 0, numbers, np.nan),
        "weight_se": pd.DataFrame(drawn_tonnes / np.where(drawn > 0, drawn, np.nan)).std().to_numpy(),
        "tonnes": tonnes,
    }


def _warnings(years: pd.DataFrame, strata: pd.DataFrame) -> Iterator[Notice]:
    last_resort = strata[(strata["lengths_step"] == "year") | (strata["ages_step"] == "year")]
    for code, tonnes in (
        ("mackerel.samples.unsampled", years["unsampled_t"]),
        ("mackerel.samples.under_age", years["under_age_t"]),
        ("mackerel.samples.unlike_gears", last_resort.groupby("year")["landings_t"].sum()),
    ):
        each = tonnes[tonnes > 0].round(2).items()
        if found := [note("mackerel.samples.tonnes", year=year, tonnes=value) for year, value in each]:
            yield warning(code, years=found)
    for code, excess, limit in (
        ("mackerel.samples.sum_of_products", (years["sum_of_products"] - 1).abs(), SUM_OF_PRODUCTS_TOLERANCE),
        ("mackerel.samples.unkeyed", years["unkeyed_share"], UNKEYED_TOLERANCE),
    ):
        if (excess > limit).any():
            yield warning(code, limit=limit, years=years.index[excess > limit])


def catch_at_age(
    landings: xr.Dataset,
    lengths: xr.Dataset,
    fish: xr.Dataset,
    ages: Sequence[int] = range(1, 11),
    settings: CatchSettings | None = None,
    rng: np.random.Generator | None = None,
) -> xr.Dataset:
    """Catch and mean weight at age, with bootstrap errors and a record of what each stratum borrowed.

    Args:
        landings: From `read_landings_by_stratum`.
        lengths: From `read_length_samples`.
        fish: From `read_fish_samples`.
        ages: The ages of the result. The last is a plus group.
        settings: The keys of `mackerel.samples.catch`.
        rng: The source of the bootstraps. By default it has the seed 0.

    Returns:
        `catch_thousands` and `weight_kg` by year and age, so that it serves as the `catch_at_age` and weight
        tables. Every landed tonne is in `at_age_t`, `under_age_t` or `unsampled_t`.
    """
    settings, rng = settings or CatchSettings(), rng or np.random.default_rng(0)
    landed, measured, sampled = records(landings), records(lengths), records(fish)
    years = pd.RangeIndex(landed["year"].min(), landed["year"].max() + 1, name="year")
    tables = {name: pd.DataFrame(np.nan, years, list(ages)) for name in _AT_AGE}
    totals = pd.DataFrame(np.nan, years, list(_YEAR))
    relations = _Relations(sampled.dropna(subset="weight_g"))
    by_year = dict(iter(measured[measured["count"] > 0].groupby("year")))
    strata, fits, entropy = [], [], int(rng.integers(2**63))

    for year, rows in landed.groupby("year"):
        tonnes = rows["landings_t"].sum()
        totals.loc[year, ["landed_t", "at_age_t", "under_age_t", "unsampled_t"]] = tonnes, 0, 0, 0
        if tonnes == 0:
            tables["catch_thousands"].loc[year] = 0
            continue
        rows = rows[rows["landings_t"] > 0].groupby(STRATUM, as_index=False)["landings_t"].sum()
        of_year = by_year.get(year, measured.iloc[:0]), sampled[sampled["year"] == year]
        fitted = {quarter: relations.of(year, quarter) for quarter in np.unique(rows["quarter"])}
        samples = YearOfSamples(rows, *of_year, {q: fit for q, (_, fit) in fitted.items()}, ages, settings)
        strata.append(samples.record.assign(year=year))
        if not samples.usable:
            totals.loc[year, "unsampled_t"] = tonnes
            continue
        fits += [
            {"year": year, "quarter": q, "fitted_to": to, **vars(fit)} for q, (to, fit) in fitted.items()
        ]
        estimate = _estimate(samples, settings.bootstraps, np.random.default_rng([entropy, year]))
        for name, table in tables.items():
            table.loc[year] = estimate[name][1:]
        totals.loc[year, ["under_age_t", "at_age_t"]] = estimate["tonnes"][0], estimate["tonnes"][1:].sum()
        totals.loc[year, ["sum_of_products", "unkeyed_share"]] = samples.checks()

    if not fits:
        raise InputError(
            "landings_by_stratum: no year with landings has both length samples and aged fish, so there "
            "is no catch at age."
        )
    record = pd.concat(strata)
    tables["weight_kg"] = fill_gaps(tables["weight_kg"])
    parts = [
        xr.Dataset({name: at_age(table, *_AT_AGE[name]) for name, table in tables.items()}),
        described(totals.reset_index(), "year", _YEAR),
        described(record, "stratum", _STRATUM, prefix="stratum_"),
        described(pd.DataFrame(fits), "relation", _RELATION, prefix="length_weight_"),
    ]
    attrs = noticed(landings, lengths, fish, *_warnings(totals, record))
    return xr.merge(parts, join="exact").assign_attrs(attrs)
