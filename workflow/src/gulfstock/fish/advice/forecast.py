"""The table of catch options: a stochastic forecast through the interim years, then by F or by catch."""

from collections.abc import Iterator

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from gulfstock.fish.advice.futures import Futures, draw_futures
from gulfstock.fish.advice.reference import POINTS
from gulfstock.fish.advice.stock import Stock
from gulfstock.fish.fit.estimates import DATA_UNITS
from gulfstock.fish.fit.search import model_of
from gulfstock.fish.settings.stages import ForecastSettings, Interim
from gulfstock.inference.outcome import usable
from gulfstock.io.store import ENDS, quantity
from gulfstock.notices import noticed, warning
from gulfstock.settings import settings_for

#: The share of draws that may be unable to take an interim catch before that is worth a warning.
_SHORT = 0.05


def _number(value: float) -> str:
    return np.format_float_positional(value, trim="-")


def _options(reference: xr.Dataset, settings: ForecastSettings) -> Iterator[tuple[str, str, float, Interim]]:
    """Each option's name, kind, the number that it was given by, and what it does."""
    for multiple in settings.f_multiples:
        f = multiple * reference["f_status_quo"].item()
        yield f"f_x{_number(multiple)}", "multiple", multiple, Interim(f=f)
    for point in POINTS:
        if np.isfinite(f := reference[point].item()):
            yield point, point, f, Interim(f=f)
    yield from ((f"f_{_number(f)}", "f", f, Interim(f=f)) for f in settings.f)
    yield from ((f"tac_{_number(tac)}", "tac", tac, Interim(catch=tac)) for tac in settings.tacs)


def _path(futures: Futures, plan: list[Interim | None], status_quo: float, cap: float) -> Iterator[Stock]:
    """The stock from the fit's last year on. A year with no plan keeps its fitted F."""
    stock = futures.stock
    for year, step in zip([None, *futures.years], plan, strict=True):
        stock = stock.advanced(year, futures.recruits) if year else stock
        if step and step.catch is not None:
            stock = stock.taking(step.catch, cap)
        elif step:
            stock = stock.fished(status_quo if step.f is None else step.f)
        yield stock


def _outcomes(path: list[Stock], lrp: float, cap: float, advised: int) -> dict[str, xr.Variable]:
    ssb = np.array([stock.ssb() for stock in path])
    series: dict[str, tuple[ArrayLike, str, str]] = {
        "ssb": (ssb, DATA_UNITS, "spawning stock biomass"),
        "recruitment": ([stock.numbers[:, 0] for stock in path], DATA_UNITS, "recruits"),
        "fbar": ([stock.f for stock in path], "1/year", "mean F"),
        "catch": ([stock.catch for stock in path], DATA_UNITS, "total catch"),
    }
    found = {
        name + end: quantity(
            "year", np.quantile(np.array(values), share, axis=1), units, f"{label}, {share:.1%} point"
        )
        for name, (values, units, label) in series.items()
        for end, share in zip(ENDS, (0.5, 0.025, 0.975), strict=True)
    }
    above = (ssb > lrp).mean(axis=1) + 0 * lrp
    capped = np.array([(stock.f == cap).mean() for stock in path])
    change = np.median(ssb[advised + 1] / ssb[advised]) - 1
    return found | {
        "p_above_lrp": quantity("year", above, "1", "probability of SSB above the LRP"),
        "p_capped": quantity("year", capped, "1", "probability that F is at its cap, short of the catch"),
        "ssb_change": quantity((), change, "1", "median change of SSB from the advice year to the next"),
    }


def forecast(
    data: xr.Dataset,
    fit: xr.Dataset,
    reference: xr.Dataset,
    settings: ForecastSettings | None = None,
    rng: np.random.Generator | None = None,
    posterior: xr.Dataset | None = None,
) -> xr.Dataset:
    """What each F and each catch would do to the stock, after the interim years.

    Args:
        data: What was fitted.
        fit: Its fit. Raises `NoAdviceError` if that failed.
        reference: Its `reference_points`.
        settings: The interim years, the options and the assumptions on the future.
        rng: The source of the futures. By default it has the seed 0.
        posterior: The root of a full posterior to draw from, in place of the fit's joint normal.

    Returns:
        By `option` and `year`, from the fit's last: the median and 95% interval of `ssb`, `recruitment`,
        `fbar` and `catch`, and `p_above_lrp`. The attribute `advice_year` is the first of the options.
    """
    settings = settings_for(ForecastSettings, settings, "forecast", data)
    last, caught = int(usable(fit)["year"][-1]), int(usable(reference).attrs["last_catch"])
    advice_year = max(caught + len(settings.interim) + 1, last)
    years = np.arange(last, advice_year + settings.years)
    interim = dict(enumerate(settings.interim, caught + 1))
    fitted, model, _ = model_of(data, fit)
    rng = rng or np.random.default_rng(0)
    futures = draw_futures(fitted, model, fit, settings, settings.draws, len(years) - 1, rng, posterior)
    options, cap = list(_options(reference, settings)), settings.maximum_f
    cells = []
    for name, kind, value, option in options or [("f_x1", "multiple", 1.0, Interim())]:
        plan = [interim.get(year) if year < advice_year else option for year in years.tolist()]
        path = list(_path(futures, plan, reference["f_status_quo"].item(), cap))
        found = _outcomes(path, reference["lrp"].item(), cap, advice_year - last)
        found["kind"] = quantity((), kind, "", "how the option is given")
        found["value"] = quantity((), value, "1", "its multiple of F, its F or its catch")
        cells.append(xr.Dataset(found, {"year": years}).expand_dims(option=[name]))
    result = xr.concat(cells, "option")
    short = result["p_capped"].isel(option=0).sel(year=slice(advice_year - 1)).values.max(initial=0)
    own = [warning("fish.interim_short", share=short)] if short > _SHORT else []
    own += (
        [warning("fish.interim_past", years=past)]
        if (past := [year for year in interim if year < last])
        else []
    )
    attrs: dict[str, object] = {
        "advice_year": advice_year,
        "recruitment": settings.recruitment,
        "draws": settings.draws,
    }
    attrs |= {"recent_years": settings.recent_years, "average_years": settings.average_years, "failure": ""}
    return result.assign_attrs(attrs | noticed(fit, reference, *own))
