"""The observations as the likelihood sees them, and the years in which each counts."""

from dataclasses import dataclass

import numpy as np
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.model.equations import EGGS_PER_TRILLION, continuation_logits
from gulfstock.fish.model.structure import called, has_predation
from gulfstock.fish.settings import FitSettings
from gulfstock.notices import Notice, note

#: The SD of a weak prior on the log ratio of neighbouring ages in the first year. It is used only if that
#: year has no age samples, since nothing else then tells the two oldest ages apart.
FIRST_YEAR_SD = 1.5

FEWEST_YEARS = 8
FEWEST_OBSERVED = 3


@dataclass(frozen=True)
class Observations:
    """Values are finite in every year. Where a mask is false they are placeholders."""

    fished: np.ndarray
    log_lower: np.ndarray
    log_upper: np.ndarray
    aged: np.ndarray
    caught: np.ndarray
    logits: np.ndarray
    surveyed: np.ndarray
    log_eggs: np.ndarray
    preyed_on: np.ndarray
    consumption_known: np.ndarray
    log_consumption: np.ndarray
    consumption_sd: np.ndarray


def aged_years(data: xr.Dataset) -> np.ndarray:
    """Whether each year has a catch and age samples of it."""
    return (data["catch_upper"].values > 0) & (data["catch_at_age"].values.sum(axis=1) > 0)


def observations(data: xr.Dataset, settings: FitSettings) -> Observations:
    """A zero upper bound closes the fishery, and a zero lower bound leaves the catch bounded above only."""
    lower, upper = data["catch_lower"].values, data["catch_upper"].values
    fished = upper > 0
    upper = np.where(fished, upper, 1.0)

    caught = data["catch_at_age"].values
    aged = aged_years(data)
    caught = np.where(aged[:, None], caught, 1.0)
    whole, zeros = caught.sum(axis=1, keepdims=True), (caught == 0).sum(axis=1, keepdims=True)
    small = settings.zero_catch_at_age or whole * np.min(caught / whole, where=caught > 0, initial=1) / 2
    caught = np.where(caught == 0, small, caught * whole / (whole + small * zeros))

    eggs = data["egg_index"].values * EGGS_PER_TRILLION
    eaten, eaten_sd = np.zeros_like(upper), np.ones_like(upper)
    if has_predation(data):
        eaten, eaten_sd = data["consumption"].values, data["consumption_log_sd"].values
    return Observations(
        fished=fished,
        log_lower=np.log(np.maximum(lower, 1e-12 * upper)),
        log_upper=np.log(upper),
        aged=aged,
        caught=caught,
        logits=continuation_logits(caught),
        surveyed=eggs > 0,
        log_eggs=np.log(np.where(eggs > 0, eggs, 1.0)),
        preyed_on=eaten != 0,
        consumption_known=eaten > 0,
        log_consumption=np.log(np.where(eaten > 0, eaten, 1.0)),
        consumption_sd=np.where(eaten > 0, eaten_sd, 1.0),
    )


def biology(data: xr.Dataset) -> list[np.ndarray]:
    """Weight in the stock and in the catch, maturity, fecundity, fraction female and M, by year and age."""
    names = ("weight", "catch_weight", "maturity", "fecundity", "fraction_female", "natural_mortality")
    return [data[name].values for name in names]


def shortfalls(data: xr.Dataset) -> list[Notice]:
    """What the fit's years have too little of."""
    counts = {
        "fish.few_years": (data.sizes["year"], FEWEST_YEARS),
        "fish.few_samples": (aged_years(data).sum(), FEWEST_OBSERVED),
        "fish.few_surveys": ((data["egg_index"].values > 0).sum(), FEWEST_OBSERVED),
    }
    first, last = data["year"].values[[0, -1]]
    return [
        note(code, stock=called(data), needed=needed, first=first, last=last, count=count)
        for code, (count, needed) in counts.items()
        if count < needed
    ]


def check_zeros(data: xr.Dataset, settings: FitSettings) -> None:
    """A stated value for zeros is in thousands of fish, and would outweigh a table of shares."""
    caught = data["catch_at_age"].values[aged_years(data)]
    totals = caught.sum(axis=1)[(caught == 0).any(axis=1)]
    if settings.zero_catch_at_age and (settings.zero_catch_at_age > 0.05 * totals).any():
        raise InputError(
            f"fit.zero_catch_at_age: {settings.zero_catch_at_age:g} would replace a zero in a year whose "
            f"catch at age adds up to {totals.min():g}. Give it in thousands of fish, or set this to null."
        )
