"""Run Ecosim on a balanced model."""

from collections.abc import Iterator

import numpy as np
import xarray as xr

from gulfstock.errors import GulfstockError, InputError
from gulfstock.food_web.ecosim.drivers import Drivers, Schedule
from gulfstock.food_web.ecosim.integrator import integrate
from gulfstock.food_web.ecosim.web import BIOMASS, MAX_FISHING, Web, build_web, vulnerabilities
from gulfstock.food_web.model import FLOW, Flows, unused_features
from gulfstock.food_web.settings import EcosimSettings
from gulfstock.store import labels, quantity


class DivergedError(GulfstockError):
    """The integrator could not follow the web."""


def trajectory(web: Web, schedule: Schedule, tolerance: float, per_year: int = 1) -> np.ndarray:
    """Biomass by time and group, `per_year` times a year, from the start to the end of the schedule."""
    out = np.empty((int(schedule.ends[-1]) * per_year + 1, web.groups.shape[1]))
    if integrate(*web, *schedule, tolerance, out) < 0:
        raise DivergedError(
            "Ecosim could not follow this web: a biomass grows without limit or swings too fast. Look for "
            "groups with EE above 1 or a large accumulation, and for very high vulnerabilities."
        )
    np.exp(out, out=out)
    out *= web.groups[BIOMASS]
    return out


def yearly_catch(web: Web, drivers: Drivers, biomass: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each year's catch by the trapezoid rule on a `trajectory`, and whether its tonnage was capped."""
    rate, tonnage = drivers.fishing(web)
    per_year = (len(biomass) - 1) // len(rate)
    within = np.stack([biomass[k : len(biomass) - per_year + k : per_year] for k in range(per_year + 1)])
    most = web.groups[MAX_FISHING] * within
    catch = np.trapezoid(rate * within + np.minimum(tonnage, most), dx=1 / per_year, axis=0)
    return catch, (tonnage > most).any(axis=0)


def link_vulnerabilities(
    model: xr.Dataset, settings: EcosimSettings, fit: xr.Dataset | None = None
) -> np.ndarray:
    """The vulnerabilities of a fit, or else those that the settings give to this model."""
    if fit is not None:
        if fit["predator"].values.tolist() != model["group"].values.tolist():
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
    """Run a balanced model from the start of `first_year` to the start of `last_year`.

    `forcing` has any of `fishing_rate`, `forced_catch`, `removal_rate`, `removal_catch`,
    `primary_production` and `forced_biomass`, by group and perhaps by year; a `history` will do. A tonnage
    that the stock cannot yield is capped, and named in the `warnings` attribute. With `fit`, its
    vulnerabilities are used.
    """
    if "trophic_level" not in model:
        raise InputError("Ecosim needs a solved model: call `balance` first.")
    if last_year <= first_year:
        raise InputError(f"The last year, {last_year}, must come after the first, {first_year}.")
    settings = settings or EcosimSettings()
    years = np.arange(first_year, last_year + 1)
    web = build_web(Flows.of(model), link_vulnerabilities(model, settings, fit))
    return run(model, web, Drivers.of(forcing, years, model["group"].values), years, settings.tolerance)


def run(model: xr.Dataset, web: Web, drivers: Drivers, years: np.ndarray, tolerance: float) -> xr.Dataset:
    """`simulate`, for a web and drivers that are already built."""
    monthly = trajectory(web, drivers.schedule(web), tolerance, per_year=12)
    catch, capped = yearly_catch(web, drivers, monthly)
    groups, dims = model["group"].values, ("year", "group")
    warnings = [*labels(model, "warnings"), *_capped(capped, years, groups), *unused_features(model)]
    return xr.Dataset(
        {
            "biomass": quantity(dims, monthly[::12], "t/km2", "biomass at the start of the year"),
            "catch": quantity(dims, np.vstack([catch, np.nan * catch[:1]]), FLOW, "catch during the year"),
            "capped": quantity(
                dims, np.vstack([capped, 0 * capped[:1]]).astype("i1"), "1", "whether a tonnage was capped"
            ),
        },
        {"year": years, "group": groups},
        {"stand_ins": model.attrs.get("stand_ins", ""), "warnings": "; ".join(warnings)},
    )


def _capped(capped: np.ndarray, years: np.ndarray, groups: np.ndarray) -> Iterator[str]:
    for index in np.flatnonzero(capped.any(axis=0)):
        first = years[capped[:, index].argmax()]
        yield f"{groups[index]}: the removal is larger than the stock, and is capped from {first}"
