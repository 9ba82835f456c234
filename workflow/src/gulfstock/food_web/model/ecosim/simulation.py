"""Run Ecosim on a balanced model."""

from collections.abc import Iterator

import numpy as np
import xarray as xr

from gulfstock.errors import InputError, NoAdviceError
from gulfstock.food_web.model.ecosim.drift import drift_warnings
from gulfstock.food_web.model.ecosim.drivers import Drivers, Schedule
from gulfstock.food_web.model.ecosim.integrator import integrate
from gulfstock.food_web.model.ecosim.web import (
    BIOMASS,
    MAX_FISHING,
    MORTALITY,
    Web,
    build_web,
    vulnerabilities,
)
from gulfstock.food_web.model.flows import FLOW, Flows, ratio, unused_warnings
from gulfstock.food_web.model.units import biomass_unit, in_unit
from gulfstock.food_web.settings import EcosimSettings
from gulfstock.inference.outcome import usable
from gulfstock.io.store import quantity
from gulfstock.notices import Notice, note, noticed, warning


class DivergedError(NoAdviceError):
    """The integrator could not follow the web."""


def trajectory(web: Web, schedule: Schedule, tolerance: float, per_year: int = 1) -> np.ndarray:
    """Biomass by time and group, `per_year` times a year, from the start to the end of the schedule."""
    out = np.empty((int(schedule.ends[-1]) * per_year + 1, web.groups.shape[1]))
    if integrate(*web, *schedule, tolerance, out) < 0:
        raise DivergedError(note("food_web.diverged"))
    np.exp(out, out=out)
    out *= web.groups[BIOMASS]
    return out


def yearly_catch(web: Web, drivers: Drivers, biomass: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each year's catch by the trapezoid rule on a `trajectory`, and whether its tonnage was capped."""
    rate, tonnage = drivers.fishing(web)
    within = _within_years(biomass, len(rate))
    most = web.groups[MAX_FISHING] * within
    return _yearly_mean(rate * within + np.minimum(tonnage, most)), (tonnage > most).any(axis=0)


def yearly_mortality(web: Web, drivers: Drivers, biomass: np.ndarray) -> np.ndarray:
    """Each year's total mortality (Z) on a `trajectory`: all deaths over the mean biomass."""
    relative = np.column_stack([biomass / web.groups[BIOMASS], np.ones(len(biomass))])
    hunters, v = relative[:, web.predator], web.vulnerability
    eaten = web.flow * relative[:, web.prey] * ratio(v * hunters, v - 1 + hunters)
    deaths = eaten @ (web.prey[:, None] == np.arange(biomass.shape[1])) + web.groups[MORTALITY] * biomass
    catch = yearly_catch(web, drivers, biomass)[0]
    lost, mean = (_yearly_mean(_within_years(values, len(catch))) for values in (deaths, biomass))
    return ratio(lost + catch, mean)


def _within_years(values: np.ndarray, years: int) -> np.ndarray:
    """Values by time of year, from its start to its end, and then by year."""
    per_year = (len(values) - 1) // years
    return np.stack([values[k : len(values) - per_year + k : per_year] for k in range(per_year + 1)])


def _yearly_mean(within: np.ndarray) -> np.ndarray:
    return np.trapezoid(within, dx=1 / (len(within) - 1), axis=0)


def unforced_drift(model: xr.Dataset, web: Web, years: np.ndarray, tolerance: float) -> list[Notice]:
    """A warning if the web does not stay flat over these years when nothing drives it."""
    schedule = Drivers.of(None, years, model["group"].values).schedule(web)
    try:
        return drift_warnings(model, trajectory(web, schedule, tolerance))
    except DivergedError:
        return drift_warnings(model, None)


def link_vulnerabilities(
    model: xr.Dataset, settings: EcosimSettings, fit: xr.Dataset | None = None
) -> np.ndarray:
    """The vulnerabilities of a fit, or else those that the settings give to this model."""
    if fit is not None:
        if usable(fit)["predator"].values.tolist() != model["group"].values.tolist():
            raise InputError("The fit is of a model with other groups.")
        return fit["vulnerability"].values
    return vulnerabilities(model, settings.vulnerability, settings.by_predator, settings.by_link)


def simulate(
    model: xr.Dataset,
    first_year: int,
    last_year: int,
    forcing: xr.Dataset | None = None,
    settings: EcosimSettings | None = None,
    fit: xr.Dataset | None = None,
) -> xr.Dataset:
    """Run Ecosim.

    Args:
        model: A balanced model.
        first_year: The run starts as this year does.
        last_year: It ends as this year starts.
        forcing: By group and perhaps by year, any of `fishing_rate` and `removal_rate` (per year),
            `forced_catch` and `removal_catch` (t/km2 a year), `primary_production` (relative) and
            `forced_biomass` (t/km2). A `history` will do.
        settings: The keys of `food_web.ecosim`.
        fit: Its vulnerabilities are used in place of those of the settings.

    Returns:
        `biomass` (t/km2) and `catch` (t/km2 a year) by year and group, or in the model's own unit. A tonnage
        that the stock cannot yield is `capped`, with a warning. Another warns of drift in an unforced run.
    """
    if "trophic_level" not in model:
        raise InputError("Ecosim needs a solved model: call `balance` first.")
    if last_year <= first_year:
        raise InputError(f"The last year, {last_year}, must come after the first, {first_year}.")
    settings = settings or EcosimSettings()
    years = np.arange(first_year, last_year + 1)
    web = build_web(Flows.of(model), link_vulnerabilities(model, settings, fit))
    result = run(model, web, Drivers.of(forcing, years, model["group"].values), years, settings.tolerance)
    drift = unforced_drift(model, web, years, settings.tolerance)
    return result.assign_attrs(noticed(result, *[forcing] * (forcing is not None), *drift))


def run(model: xr.Dataset, web: Web, drivers: Drivers, years: np.ndarray, tolerance: float) -> xr.Dataset:
    """`simulate`, for a web and drivers that are already built."""
    monthly = trajectory(web, drivers.schedule(web), tolerance, per_year=12)
    catch, capped = yearly_catch(web, drivers, monthly)
    groups, dims = model["group"].values, ("year", "group")
    result = xr.Dataset(
        {
            "biomass": quantity(dims, monthly[::12], "t/km2", "biomass at the start of the year"),
            "catch": quantity(dims, np.vstack([catch, np.nan * catch[:1]]), FLOW, "catch during the year"),
            "capped": quantity(
                dims, np.vstack([capped, 0 * capped[:1]]).astype("i1"), "1", "whether a tonnage was capped"
            ),
        },
        {"year": years, "group": groups},
        noticed(model, *_capped(capped, years, groups), *unused_warnings(model)),
    )
    return in_unit(result, biomass_unit(model))


def _capped(capped: np.ndarray, years: np.ndarray, groups: np.ndarray) -> Iterator[Notice]:
    for index in np.flatnonzero(capped.any(axis=0)):
        yield warning("food_web.capped", group=groups[index], year=years[capped[:, index].argmax()])
