"""Change or drop some of the data and refit: peels, left-out surveys and the self-test. Also the jitter."""

from collections.abc import Iterable, Mapping

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.checks.simulation import simulate
from gulfstock.fish.fit.optimum import SAME_OPTIMUM
from gulfstock.fish.fit.search import failed_fit, fitted, model_of
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.starts import spread_starts, start_at
from gulfstock.fish.model.structure import covered
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.inference.laplace.optimiser import minimise
from gulfstock.inference.outcome import cause, sound
from gulfstock.io.store import quantity
from gulfstock.notices import Severity, chained, noticed, notices_of, to_json, verbatim, warning

_KEPT = ["ssb", "ssb_lower", "ssb_upper", "recruitment", "fbar", "catch", "negative_log_likelihood"]


def refit(data: xr.Dataset, base: xr.Dataset) -> xr.Dataset:
    """Fit changed data as ``base`` was fitted, from its optimum. Too few data give a failed fit."""
    try:
        data, model, settings = model_of(covered(data), base)
    except InputError as error:
        return failed_fit(data, chained("both", map(verbatim, error.faults)))
    return fitted(data, model, settings, start=base)


def _digest(fit: xr.Dataset, base: xr.Dataset) -> xr.Dataset:
    usable = not cause(fit) and sound(fit)
    kept = fit[_KEPT].reindex(year=base["year"]) if usable else xr.full_like(base[_KEPT], np.nan)
    reasons = notices_of(fit, Severity.UNSOUND)
    return kept.drop_attrs(deep=False).assign(
        reason=quantity((), "; ".join(map(str, reasons)), "", "why the refit failed"),
        cause=quantity((), to_json(reasons), "", "the same, as notices"),
    )


def refits(kind: str, base: xr.Dataset, cases: Iterable[tuple[int | str, xr.Dataset]]) -> xr.Dataset:
    """The main results of each case's data. One that fails has NaN and its reason."""
    found: Mapping[int | str, xr.Dataset] = {case: _digest(refit(data, base), base) for case, data in cases}
    result = xr.concat(list(found.values()) or [_digest(base, base)], "case").isel(case=slice(len(found)))
    lost = [str(case) for case, one in found.items() if one["reason"].item()]
    own = [warning("fish.lost_refits", kind=kind, cases=lost)] if lost else []
    return result.assign_coords(case=list(found)).assign_attrs(noticed(base, *own), kind=kind, failure="")


def peeled(data: xr.Dataset, years: int) -> xr.Dataset:
    """The data less the last years of every fleet."""
    has = data["covered"].values > 0
    last = has.shape[1] - 1 - has[:, ::-1].argmax(axis=1)
    kept = xr.DataArray(np.arange(has.shape[1]) <= last[:, None] - years, data["covered"].coords)
    dropped = {
        name: data[name].where(kept) for name in ("observed", "catch_lower", "catch_upper") if name in data
    }
    return data.assign(dropped | {"covered": data["covered"] * kept})


def peels(data: xr.Dataset, fit: xr.Dataset, count: int = 5) -> xr.Dataset:
    """The retrospective analysis: refits that each drop one more year from the end of every fleet.

    Args:
        data: What was fitted.
        fit: Its fit. Raises `NoAdviceError` if that failed.
        count: The most years to drop.

    Returns:
        By `case`, the years dropped: `ssb`, `recruitment`, `fbar`, `catch` and `negative_log_likelihood`.
        A refit that fails has NaN, and its `reason`.
    """
    data = model_of(data, fit)[0]
    return refits("peel", fit, ((years, peeled(data, years)) for years in range(1, count + 1)))


def leave_out(data: xr.Dataset, fit: xr.Dataset) -> xr.Dataset:
    """Refits without each survey or index in turn. A stock with only one has none.

    Args:
        data: What was fitted.
        fit: Its fit. Raises `NoAdviceError` if that failed.

    Returns:
        The same as `peels`, with the survey that is left out as the `case`.
    """
    data = model_of(data, fit)[0]
    surveys = data["fleet"].values[data["kind"].values != "catch"].tolist()
    return refits("leave_out", fit, ((name, data.drop_sel(fleet=name)) for name in surveys if surveys[1:]))


def self_test(
    data: xr.Dataset, fit: xr.Dataset, count: int = 10, rng: np.random.Generator | None = None
) -> xr.Dataset:
    """Refits to new observations of the fitted stock, which should give it back.

    Args:
        data: What was fitted.
        fit: Its fit. Raises `NoAdviceError` if that failed.
        count: The number of simulated data sets.
        rng: The source of their errors. By default it has the seed 0.

    Returns:
        The same as `peels`, with the data set's number as the `case`.
    """
    streams = enumerate((rng or np.random.default_rng(0)).spawn(count), 1)
    return refits("self_test", fit, ((case, simulate(data, fit, stream)[0]) for case, stream in streams))


def jitter(
    data: xr.Dataset, fit: xr.Dataset, count: int = 10, rng: np.random.Generator | None = None
) -> xr.Dataset:
    """Searches from scattered starts, which should all end at the fit's optimum.

    Args:
        data: What was fitted.
        fit: Its fit. Raises `NoAdviceError` if that failed.
        count: The number of starts. Their F is spread from 0.08 to 1.2, and each parameter has an SD of 0.5.
        rng: Scatters them. By default it has the seed 0.

    Returns:
        By `case`: `excess`, its negative log likelihood less the fit's, and `last_ssb`. Both are NaN for a
        search that failed. It has a warning if any start does better than the fit.
    """
    _, model, _ = model_of(data, fit)
    search, limits = Marginal(likelihood(model), reports=False), (fit["lower_limit"], fit["upper_limit"])
    found = np.full((count, 2), np.nan)
    starts = spread_starts(lambda f: start_at(model, f), count, rng or np.random.default_rng(0))
    for case, start in enumerate(starts):
        with np.errstate(all="ignore"):
            end = minimise(search, *start, limits[0].values, limits[1].values)
        if not end.failure:
            ssb = Population(model, model.conditions, end.states, end.parameters[None]).ssb
            found[case] = end.value - fit["negative_log_likelihood"].item(), ssb[-1]
    gain = -np.nanmin(found[:, 0], initial=0.0)
    own = [warning("fish.better_optimum", gain=gain)] if gain > 5 * SAME_OPTIMUM else []
    variables = {
        "excess": quantity("case", found[:, 0], "1", "negative log likelihood, less the fit's"),
        "last_ssb": quantity("case", found[:, 1], fit["ssb"].attrs["units"], "SSB in the last year"),
    }
    attrs = {"kind": "jitter", "failure": "", "better": len(own), **noticed(fit, *own)}
    return xr.Dataset(variables, {"case": np.arange(1, count + 1)}, attrs)
