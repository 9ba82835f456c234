"""The food web's rows of `summary.csv`."""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np
import xarray as xr

from gulfstock.food_web.advice.readings import LITERAL, beside_literal
from gulfstock.food_web.advice.scenarios import BASELINE
from gulfstock.food_web.model.units import biomass_unit
from gulfstock.food_web.settings import ScenarioSettings
from gulfstock.io import summary
from gulfstock.io.summary import Row
from gulfstock.notices import noticed

SYSTEM = "food_web"


def _biomass(
    runs: xr.Dataset, ensemble: xr.Dataset | None, settings: ScenarioSettings, area: float | None
) -> Iterator[Row]:
    """Every year for the focal and removed groups. For others, the first, the last and the first removal."""
    values = np.stack([runs["biomass"].values] * 3) * (area or 1)
    values[1:] = np.nan if ensemble is None else ensemble["biomass"].values[[0, -1]] * (area or 1)
    scenarios, years, groups = (runs[dim].values.tolist() for dim in ("scenario", "year", "group"))
    for s, g, y in product(range(len(scenarios)), range(len(groups)), range(len(years))):
        main = groups[g] in (settings.focal_group, settings.removed_group)
        if main or years[y] in (years[0], settings.removal_year, years[-1]):
            estimate, lower, upper = values[:, s, y, g]
            unit = "t" if area else biomass_unit(runs)
            yield Row("biomass", estimate, lower, upper, unit, f"{scenarios[s]}/{groups[g]}", years[y])


def _effects(removals: xr.Dataset, ensemble: xr.Dataset | None) -> Iterator[Row]:
    last, year = removals["biomass"].isel(year=-1), int(removals["year"][-1])
    ratios = (last / last.sel(scenario=BASELINE)).values
    bounds = (
        np.full((2, *ratios.shape), np.nan)
        if ensemble is None
        else 1 + ensemble["effect"].values[[0, -1], :, -1]
    )
    for s, g in product(*map(range, ratios.shape)):
        if (scenario := removals["scenario"].values[s]) != BASELINE:
            name = f"{scenario}/{removals['group'].values[g]}"
            lower, upper = bounds[:, s, g]
            yield Row("biomass_over_no_removal", ratios.item(s, g), lower, upper, "ratio", name, year)
            if ensemble is not None:
                yield Row(
                    "p_gain", ensemble["p_gain"].item(s, g), unit="probability", scenario=name, year=year
                )


def _readings(readings: xr.Dataset, removals: xr.Dataset) -> Iterator[Row]:
    """Each other reading, and the literal one with the range over them all."""
    ratios, year = beside_literal(readings, removals), int(removals["year"][-1])
    for percent, group in product(ratios["percent"].values, ratios["group"].values):
        each = ratios.sel(percent=percent, group=group).to_series()
        name = f"removal_{percent}/{group}"
        yield Row("biomass_over_no_removal_range", each[LITERAL], each.min(), each.max(), "ratio", name, year)
        for reading, value in each.drop(LITERAL).items():
            yield Row(
                "biomass_over_no_removal",
                value,
                unit="ratio",
                scenario=f"{reading}_{percent}/{group}",
                year=year,
            )


def _mortality(model: xr.Dataset, year: int) -> Iterator[Row]:
    groups, rates = model["group"].values, model["predation_mortality"].values
    for prey, predator in np.argwhere(rates * (model["kind"].values != "detritus")[:, None]):
        name = f"{groups[prey]}/{groups[predator]}"
        yield Row("predation_mortality", rates[prey, predator], unit="1/year", scenario=name, year=year)


def summary_rows(
    model: xr.Dataset,
    removals: xr.Dataset,
    variants: Sequence[xr.Dataset],
    ensemble: xr.Dataset | None,
    settings: ScenarioSettings,
    area: float | None,
    show_unsound: bool = False,
    readings: xr.Dataset | None = None,
) -> xr.Dataset:
    """Estimates are those of the model itself, and intervals are the ensemble's."""
    sources = [removals] if ensemble is None else [removals, ensemble]
    removal_rows = [*_biomass(removals, ensemble, settings, area), *_effects(removals, ensemble)]
    if readings is not None:
        removal_rows += _readings(readings, removals)
    return summary.join(
        [
            summary.rows(SYSTEM, _mortality(model, settings.first_year), [model]),
            summary.advice_rows(SYSTEM, removal_rows, xr.Dataset(attrs=noticed(*sources)), show_unsound),
            *(
                summary.advice_rows(SYSTEM, _biomass(runs, None, settings, area), runs, show_unsound)
                for runs in variants
            ),
        ]
    )
