"""Samples drawn from a known stock, to show the stages at work and to test that they recover it.

`python -m gulfstock.mackerel.samples.simulation FOLDER` writes the example's samples.
"""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr
from scipy.special import expit

from gulfstock.io.output import write_csv
from gulfstock.mackerel.samples.model import spawning
from gulfstock.mackerel.samples.model.stations import incubation_hours
from gulfstock.mackerel.samples.settings import BiologySettings, EggSurveySettings

EXAMPLE_SEED = 1
LENGTHS = np.arange(120.0, 521.0)
L50, L50_SPREAD, SLOPE, RIPE_INDEX, SPENT_INDEX = 262.0, 12.0, 24.0, 13.0, 0.5
#: Each stratum's share of the landings and of the samples. The last two have to borrow.
STRATA = (
    (2, "4T", "gillnet", 0.3, 0.4),
    (3, "4T", "gillnet", 0.15, 0.3),
    (3, "4R", "seine", 0.35, 0.3),
    (4, "4R", "seine", 0.1, 0),
    (3, "4R", "trap", 0.1, 0),
)
#: The days on which each quarter is sampled: the first two fill the spawning season.
SAMPLED_DAYS = {2: (153, 181), 3: (183, 211)}
#: How much each gear favours older fish, as a slope of log odds on age.
GEAR_BIAS = {"gillnet": 0.15, "seine": -0.15, "trap": -0.15}


@dataclass(frozen=True)
class Effort:
    """How much is sampled in a year."""

    samples: int = 14
    measured: int = 120
    aged_per_class: int = 1
    station_rows: int = 6


def length_at_age(ages: np.ndarray) -> np.ndarray:
    """The distribution of ``LENGTHS`` at each age: von Bertalanffy growth with a spread of 5%."""
    mean = 405 * (1 - np.exp(-0.3 * (ages[:, None] + 2.1)))
    density = np.exp(-0.5 * ((LENGTHS - mean) / (0.05 * mean)) ** 2)
    return density / density.sum(axis=1, keepdims=True)


def grams(length: np.ndarray) -> np.ndarray:
    return 3.2e-6 * np.power(length, 3.23)


def mature_at_length(length: np.ndarray) -> np.ndarray:
    return expit((length - L50) / L50_SPREAD)


def true_biology(ages: Sequence[int]) -> xr.Dataset:
    """The mean weight, maturity and fecundity at age of the simulated fish."""
    age, fixed = np.array(ages), BiologySettings()
    lengths, mature = length_at_age(age), mature_at_length(LENGTHS)
    gonad = grams(LENGTHS) * RIPE_INDEX / 100
    eggs = np.exp(
        fixed.fecundity_intercept + fixed.fecundity_per_year * age[:, None] + fixed.fecundity_per_gram * gonad
    )
    values = {
        "weight_kg": lengths @ grams(LENGTHS) / 1000,
        "fraction_mature": lengths @ mature,
        "eggs_per_female": (lengths * eggs) @ mature / (lengths @ mature),
    }
    return xr.Dataset({name: ("age", value) for name, value in values.items()}, coords={"age": age})


def _examine(
    length: np.ndarray, day: int, midpoint: float, rng: np.random.Generator
) -> dict[str, np.ndarray]:
    """Weigh, sex and stage some fish. Stage 2 is immature, 5 ripe, 6 spawning and 7 spent."""
    weight = grams(length) * rng.lognormal(-(0.07**2) / 2, 0.07, len(length))
    mature = rng.random(len(length)) < mature_at_length(length)
    spawned = spawning.share_spawned(day, midpoint, SLOPE)
    index = spawning.gonad_index(day, midpoint, SLOPE, SPENT_INDEX, RIPE_INDEX - SPENT_INDEX)
    index = np.where(mature, index, SPENT_INDEX / 2) * rng.lognormal(-(0.15**2) / 2, 0.15, len(length))
    return {
        "length_mm": length.astype(int),
        "weight_g": weight.round(1),
        "sex": rng.choice(["F", "M"], len(length)),
        "maturity_stage": np.where(mature, 5 + np.searchsorted([0.15, 0.9], spawned), 2),
        "gonad_g": (weight * index / 100).round(2),
    }


def _port_year(
    catch: xr.DataArray, midpoint: float, effort: Effort, rng: np.random.Generator
) -> Iterator[tuple[str, pd.DataFrame]]:
    ages, year = catch["age"].values, int(catch["year"])
    shares = np.array([share * np.exp(GEAR_BIAS[gear] * (ages - 3)) for _, _, gear, share, _ in STRATA])
    for (quarter, division, gear, _, sampled), numbers in zip(
        STRATA, catch.values * shares / shares.sum(0), strict=True
    ):
        stratum = {"year": year, "quarter": quarter, "division": division, "gear": gear}
        joint = numbers[:, None] * length_at_age(ages)
        yield (
            "landings_by_stratum",
            pd.DataFrame([stratum | {"landings_t": round((joint @ grams(LENGTHS)).sum() / 1000, 1)}]),
        )
        count = round(sampled * effort.samples)
        days = np.linspace(*SAMPLED_DAYS[quarter], count).astype(int) if count else ()
        for number, day in enumerate(days, start=1):
            # Each school leans to larger or smaller fish.
            school = (joint * np.exp(rng.normal(0, 0.003) * (LENGTHS - 300))).ravel()
            age, length = np.unravel_index(
                rng.choice(len(school), effort.measured, p=school / school.sum()), joint.shape
            )
            classes = pd.Series(5 * np.floor(LENGTHS[length] / 5 + 0.5).astype(int), name="length_mm")
            tally = classes.value_counts().sort_index()
            yield (
                "length_samples",
                pd.DataFrame(stratum | {"sample": number, "length_mm": tally.index, "count": tally.values}),
            )
            kept = classes.groupby(classes).head(effort.aged_per_class).index
            fish = {
                "day_of_year": day,
                "age": ages[age[kept]],
                **_examine(LENGTHS[length[kept]], day, midpoint, rng),
            }
            yield "fish_samples", pd.DataFrame(stratum | fish)


def _survey(
    year: int, trillions: float, midpoint: float, rows: int, rng: np.random.Generator
) -> pd.DataFrame:
    """A week's survey of a grid, over two patches of eggs whose mean gives the year's production."""
    settings, side = EggSurveySettings(), np.linspace(0, 1, 60)
    centres = rng.uniform(0.2, 0.8, (2, 2))

    def patches(x: np.ndarray, y: np.ndarray) -> np.ndarray:
        return 0.02 + np.sum(
            [np.exp(-((x - east) ** 2 + (y - north) ** 2) / 0.06) for east, north in centres], axis=0
        )

    x, y = np.array(list(product(np.linspace(0, 1, rows + 2), np.linspace(0, 1, rows)))).T
    day = np.round(midpoint - 5 + rng.normal(0, 2) + 6 * x).astype(int)
    daily = trillions * 1e12 / (settings.area_m2 or 0) * spawning.daily_share(day, midpoint, SLOPE)
    daily *= patches(x, y) / patches(*np.meshgrid(side, side)).mean() * rng.gamma(8, 1 / 8, len(x))
    temperature = (11.5 - 3 * y + rng.normal(0, 0.5, len(x))).round(1)
    depth, volume = rng.integers(25, 51, len(x)), rng.integers(200, 400, len(x))
    in_net = daily * incubation_hours(temperature, settings) / 24 * volume / depth
    fraction = 0.5 ** np.clip(np.floor(np.log2(in_net / 200)), 0, 8)
    tows = {
        "year": year,
        "station": [f"S{number}" for number in range(1, len(x) + 1)],
        "day_of_year": day,
        "latitude": (46.4 + 2.2 * y).round(3),
        "longitude": (-64.6 + 3.8 * x).round(3),
        "temperature_c": temperature,
        "depth_m": depth,
        "volume_m3": volume,
        "fraction": fraction,
    }
    return pd.DataFrame(
        tows
        | {"stage_1": rng.poisson(0.85 * in_net * fraction), "stage_5": rng.poisson(0.15 * in_net * fraction)}
    )


def simulate_samples(
    catch: xr.DataArray, eggs: xr.DataArray, rng: np.random.Generator, effort: Effort | None = None
) -> tuple[dict[str, pd.DataFrame], pd.Series]:
    """The four tables of samples as a user would save them, and each year's true midpoint of spawning.

    ``catch`` is in thousands by year and age, and ``eggs`` in trillions by year.
    """
    effort, parts = effort or Effort(), []
    midpoints = pd.Series(rng.normal(173, 2.5, catch.sizes["year"]), catch["year"].values)
    for year, midpoint in midpoints.items():
        parts += list(_port_year(catch.sel(year=year), midpoint, effort, rng))
        parts.append(
            ("egg_stations", _survey(year, float(eggs.sel(year=year)), midpoint, effort.station_rows, rng))
        )
    names = dict.fromkeys(name for name, _ in parts)
    return {
        name: pd.concat([part for of, part in parts if of == name], ignore_index=True) for name in names
    }, midpoints


def example_truth() -> tuple[xr.DataArray, xr.DataArray]:
    """Catch and eggs of an invented stock with one strong cohort, over six years."""
    coords = {"year": np.arange(2015, 2021), "age": np.arange(1, 11)}
    year, age = (xr.DataArray(values, {name: values}) for name, values in coords.items())
    numbers = 120_000 * xr.where(year - age == 2014, 2.5, 1) * np.exp(-0.5 * (age - 1))
    biology = true_biology(coords["age"].tolist())
    eggs = (numbers * 1000 * 0.5 * biology["fraction_mature"] * biology["eggs_per_female"]).sum("age") / 1e12
    return 0.2 * numbers * expit(1.5 * (age - 1.5)), eggs


def example_samples() -> dict[str, pd.DataFrame]:
    """The samples that the `example` assessment bundles."""
    return simulate_samples(*example_truth(), np.random.default_rng(EXAMPLE_SEED))[0]


if __name__ == "__main__":
    for table, frame in example_samples().items():
        write_csv(frame, Path(sys.argv[1], f"{table}.csv"))
