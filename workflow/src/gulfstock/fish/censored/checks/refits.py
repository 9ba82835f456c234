"""Change or drop some of the data and refit: peels, the profile over M, sensitivities and the self-test."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import xarray as xr

from gulfstock.errors import InputError, NoAdviceError
from gulfstock.fish.censored.advice.reference import reference_points
from gulfstock.fish.censored.checks.simulation import observe
from gulfstock.fish.censored.fit import search
from gulfstock.fish.censored.model.observations import shortfalls
from gulfstock.fish.censored.model.specification import as_model
from gulfstock.fish.censored.model.structure import called, model_of
from gulfstock.fish.censored.settings import ReferenceSettings
from gulfstock.fish.censored.tables.data import truncate
from gulfstock.fish.model.population import Population
from gulfstock.inference.outcome import cause, failed
from gulfstock.io.store import quantity
from gulfstock.notices import chained, noticed, unsound, verbatim

SERIES = ("ssb", "ssb_lower", "ssb_upper", "recruitment", "fbar", "catch")


def refit(
    data: xr.Dataset, base: xr.Dataset, rng: np.random.Generator | None = None, **changes: Any
) -> xr.Dataset:
    """Fit changed data as an earlier fit was made, with its optimum as one start.

    Args:
        data: The changed data. If they have become too few, the result is a failed fit and not an error.
        base: The earlier fit.
        rng: Spreads the other starts.
        changes: Keys of `FitSettings` that differ from those of ``base``.

    Returns:
        A fit, in the form and units of ``base``.
    """
    _, settings = model_of(base)
    changed = settings.model_validate(settings.model_dump() | changes)
    try:
        return search.fit(data, changed, rng, start=base)
    except InputError as error:
        return search.failed_fit(data, chained("both", shortfalls(data) or map(verbatim, error.faults)))


def _peeled(data: xr.Dataset, base: xr.Dataset, years: float, rng: np.random.Generator) -> xr.Dataset:
    return truncate(data, max(data["year"].values[-1] - int(years), data["year"].values[0]))


def _with_mortality(data: xr.Dataset, base: xr.Dataset, mean: float, rng: np.random.Generator) -> xr.Dataset:
    natural = data["natural_mortality"]
    return data.assign(natural_mortality=natural * mean / natural.mean())


def _with_upper_bound(
    data: xr.Dataset, base: xr.Dataset, factor: float, rng: np.random.Generator
) -> xr.Dataset:
    return data.assign(catch_upper=data["catch_lower"] + factor * (data["catch_upper"] - data["catch_lower"]))


def _simulated(data: xr.Dataset, base: xr.Dataset, _: float, rng: np.random.Generator) -> xr.Dataset:
    model = as_model(data, *model_of(base))
    return observe(
        data, Population(model, model.conditions, base["states"].values, base["estimate"].values[None]), rng
    )


#: How each kind of diagnostic changes the data for one of its cases.
CHANGES = {
    "peel": _peeled,
    "mortality": _with_mortality,
    "bounds": _with_upper_bound,
    "self_test": _simulated,
}


def refits(
    data: xr.Dataset,
    base: xr.Dataset,
    kind: str,
    cases: Sequence[float],
    rng: Callable[[float], np.random.Generator],
    starts: int,
    reference: ReferenceSettings | None = None,
) -> xr.Dataset:
    """The main results of each case. One that fails has NaN and its reason, and the others are kept."""
    found = []
    for case in cases:
        stream = rng(case)
        changed = CHANGES[kind](data, base, case, stream)
        found.append(_digest(changed, refit(changed, base, stream, starts=starts), base, reference))
    result = xr.concat(found, "case").assign_coords(case=list(cases))
    lost = [case for case, one in zip(cases, found, strict=True) if one["ssb"].isnull().all()]
    return result.assign_attrs(left_out(data, kind, lost), kind=kind)


def left_out(data: xr.Dataset, kind: str, cases: Sequence[float | str]) -> dict[str, str]:
    """The attributes of a set of refits, of which these cases failed."""
    return noticed(*[unsound("fish.refits", stock=called(data), kind=kind, cases=cases)] * bool(cases))


def _moved_back(settings: ReferenceSettings | None, years: int) -> ReferenceSettings | None:
    """A peel's window of recruitment ends as long before its last year as the full fit's does."""
    if not (settings and settings.recruitment_years):
        return settings
    return settings.model_copy(
        update={"recruitment_years": tuple(year - years for year in settings.recruitment_years)}
    )


def _digest(
    data: xr.Dataset, fit: xr.Dataset, base: xr.Dataset, settings: ReferenceSettings | None
) -> xr.Dataset:
    names = [*SERIES, "negative_log_likelihood"]
    kept = xr.full_like(base[names], np.nan) if cause(fit) else fit[names].reindex(year=base["year"])
    try:
        reference = reference_points(
            data, fit, _moved_back(settings, base.sizes["year"] - data.sizes["year"])
        )
    except NoAdviceError as error:
        reference = failed(error.reason)
    return kept.drop_attrs(deep=False).assign(
        lrp=quantity((), float(reference.get("lrp", np.nan)), "t", "limit reference point"),
        f40=quantity((), float(reference.get("f40", np.nan)), "1/year", "F40%"),
        optima=quantity((), fit.sizes.get("optimum", 0), "1", "distinct optima found"),
        reason=quantity((), reference.attrs["failure"], "", "why the refit has no reference points"),
        cause=quantity((), reference.attrs.get("cause", ""), "", "the same, as a notice"),
    )
