"""Maturity, fecundity and sex ratio at age, and length at maturity, from sampled fish."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
import xarray as xr

from gulfstock.io.store import quantity
from gulfstock.mackerel.samples.model.frames import (
    at_age,
    described,
    fill_gaps,
    in_season,
    records,
    spawning_females,
)
from gulfstock.mackerel.samples.model.ogives import fit_ogive
from gulfstock.mackerel.samples.settings import BiologySettings, SpawnerSettings
from gulfstock.notices import noticed, warning

#: Females with counted eggs from which the fecundity regression is refitted.
MIN_COUNTED = 20

_COHORT = {
    "l50": ("mm", "length at which half of the cohort is mature"),
    "l50_lower": ("mm", "lower end of its 95% interval"),
    "l50_upper": ("mm", "upper end of its 95% interval"),
    "mature_at_minimum_size": ("1", "share of the cohort that is mature at the minimum size"),
    "cohort_fish": ("1", "fish staged"),
    "cohort_separated": ("1", "whether mature and immature lengths do not overlap"),
}


def _cells(fish: pd.DataFrame, values: pd.Series, like: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The mean and the number of values by year and age, with older fish in the plus group."""
    cells = values.astype(float).groupby([fish["year"], fish["age"].clip(upper=like.columns[-1])])
    mean, count = (table.unstack().reindex_like(like).astype(float) for table in (cells.mean(), cells.size()))
    return mean, count.fillna(0)


def maturity_at_age(staged: pd.DataFrame, like: pd.DataFrame) -> xr.Dataset:
    """Each year's ogive, at the ages that the year sampled and at the first age.

    Other ages are interpolated between years. A year with no ogive, such as one with only mature fish,
    keeps its observed shares.
    """
    observed, count = _cells(staged, staged["mature"], like)
    fitted, separated = like.copy(), []
    for year, fish in staged.groupby("year"):
        if ogive := fit_ogive(fish["age"].to_numpy(), fish["mature"].to_numpy()):
            fitted.loc[year] = ogive(like.columns.to_numpy())
            separated += [year] if ogive.separated else []
    from_ogive = (count > 0) | (count.sum() == 0) | (like.columns == like.columns[0])
    result = {
        "fraction_mature": at_age(fill_gaps(fitted.where(from_ogive).fillna(observed)), "1", "share mature"),
        "observed_mature": at_age(observed, "1", "share mature among the staged fish"),
        "fish_staged": at_age(count, "1", "fish staged"),
    }
    unfitted = like.index[(count.sum(axis=1) > 0) & fitted.isna().all(axis=1)]
    doubts = {"mackerel.samples.separated": separated, "mackerel.samples.no_ogive": list(unfitted)}
    return xr.Dataset(
        result, attrs=noticed(*(warning(code, years=years) for code, years in doubts.items() if years))
    )


def length_at_maturity(staged: pd.DataFrame, last_year: int, settings: BiologySettings) -> xr.Dataset:
    """L50 of each cohort that has enough mature and immature fish and is old enough."""
    rows = []
    for cohort, fish in staged.groupby((staged["year"] - staged["age"]).astype(int)):
        mature = fish["mature"].to_numpy()
        enough = min(mature.sum(), (~mature).sum()) >= settings.min_fish
        old_enough = cohort <= last_year - settings.recent_cohorts
        if enough and old_enough and (ogive := fit_ogive(fish["length_mm"].to_numpy(), mature)):
            l50, error = ogive.midpoint()
            legal = ogive(np.array(settings.minimum_size_mm))
            rows.append(
                (cohort, l50, l50 - 1.96 * error, l50 + 1.96 * error, legal, len(fish), ogive.separated)
            )
    result = described(pd.DataFrame(rows, columns=["cohort", *_COHORT]), "cohort", _COHORT)
    return result.assign(minimum_size=quantity((), settings.minimum_size_mm, "mm", "minimum legal size"))


def fecundity_coefficients(fish: pd.DataFrame, ripe_stage: int, settings: BiologySettings) -> np.ndarray:
    """Log eggs on age and gonad grams: refitted if enough ripe females had their eggs counted."""
    counted = fish[fish["maturity_stage"] == ripe_stage].dropna(subset=["eggs", "gonad_g"])
    design = np.column_stack([np.ones(len(counted)), counted["age"], counted["gonad_g"]])
    if len(counted) >= MIN_COUNTED and np.linalg.matrix_rank(design) == 3:
        return np.linalg.lstsq(design, np.log(counted["eggs"].to_numpy()))[0]
    return np.array([settings.fecundity_intercept, settings.fecundity_per_year, settings.fecundity_per_gram])


def fecundity_at_age(ripe: pd.DataFrame, coefficients: np.ndarray, like: pd.DataFrame) -> xr.Dataset:
    """The mean of the ripe females' predicted eggs.

    A gap at the first age takes the regression's value for the mean gonad of the youngest ripe females.
    """
    intercept, per_year, per_gram = coefficients
    eggs, count = _cells(ripe, np.exp(intercept + per_year * ripe["age"] + per_gram * ripe["gonad_g"]), like)
    first, gonad = like.columns[0], ripe.loc[ripe["age"] == ripe["age"].min(), "gonad_g"].mean()
    eggs[first] = eggs[first].fillna(np.exp(intercept + per_year * first + per_gram * gonad))
    return xr.Dataset(
        {
            "eggs_per_female": at_age(fill_gaps(eggs), "eggs", "potential fecundity"),
            "ripe_females": at_age(count, "1", "ripe females sampled"),
            "fecundity_coefficient": quantity("term", coefficients, "log eggs", "regression of fecundity"),
        },
        coords={"term": ["intercept", "age", "gonad_g"]},
    )


def sex_ratio(sexed: pd.DataFrame, like: pd.DataFrame) -> xr.Dataset:
    """The share of females among the fish whose sex could be told, and a half where there are none."""
    share, count = _cells(sexed, sexed["sex"] == "female", like)
    return xr.Dataset(
        {
            "fraction_female": at_age(share.fillna(0.5), "1", "share of females"),
            "fish_sexed": at_age(count, "1", "fish sexed"),
        }
    )


def reproduction(
    fish: xr.Dataset,
    ages: Sequence[int] = range(1, 11),
    spawners: SpawnerSettings | None = None,
    settings: BiologySettings | None = None,
    years: Sequence[int] | None = None,
) -> xr.Dataset:
    """Maturity, fecundity and the share of females by year and age, and L50 by cohort.

    Args:
        fish: From `read_fish_samples`.
        ages: The ages of the result. The last is a plus group.
        spawners: The keys of `mackerel.samples.spawners`: which fish count.
        settings: The keys of `mackerel.samples.biology`.
        years: Years to cover besides the sampled ones. Gaps are filled.

    Returns:
        `fraction_mature`, `eggs_per_female` and `fraction_female`, so that it serves as each of those
        tables, and `l50` (mm). It lacks any for which no fish was sampled.
    """
    spawners, settings = spawners or SpawnerSettings(), settings or BiologySettings()
    sampled = records(fish)
    span = [*sampled["year"].unique(), *(years or ())]
    like = pd.DataFrame(np.nan, range(min(span), max(span) + 1), list(ages))
    aged = sampled.dropna(subset="age")
    staged = in_season(aged, spawners)
    staged = staged.assign(mature=staged["maturity_stage"] >= spawners.mature_stage)
    females = spawning_females(aged, spawners)
    ripe = females[(females["maturity_stage"] == spawners.ripe_stage) & (females["age"] >= ages[0])]
    sexed = aged[aged["sex"].isin(["female", "male"])]

    parts = []
    if len(staged):
        parts += [maturity_at_age(staged, like), length_at_maturity(staged, sampled["year"].max(), settings)]
    if len(ripe):
        parts.append(
            fecundity_at_age(ripe, fecundity_coefficients(aged, spawners.ripe_stage, settings), like)
        )
    if len(sexed):
        parts.append(sex_ratio(sexed, like))
    return xr.merge(parts, join="exact").assign_attrs(noticed(fish, *parts))
