"""Settings of the model and its sampler."""

from itertools import pairwise
from typing import Self

from pydantic import Field, field_validator, model_validator

from gulfstock.settings import Settings


class Recovery(Settings):
    """Q of equations 25 and 27: the share of kills that is reported, the rest being struck and lost."""

    from_year: int | None = Field(None, description="The period's first year. The first period has none.")
    young: float = Field(gt=0, le=1, description="The share of killed young of the year that is reported.")
    adult: float = Field(gt=0, le=1, description="The share of killed older seals that is reported.")


class Uncertainty(Settings):
    """What a level of uncertainty in the removals table means."""

    cv: float = Field(gt=0, description="CV of the reported number (equation 31).")
    precision: float = Field(gt=0, description="kappa: precision of the share of young (equation 33).")


class RemovalKind(Settings):
    """What one column of a removals table counts."""

    source: str = Field(description="The source that it is added to.")
    young: float = Field(ge=0, le=1, description="The share of its seals that are young of the year.")


class RemovalColumns(Settings):
    """How to read a removals table that has a row for each year and a column for each kind of removal."""

    columns: dict[str, RemovalKind | None] = Field(description="Each column by its header. Null drops one.")
    reported_uncertainty: str = Field("moderate", description="The uncertainty of every number reported.")
    yoy_fraction_uncertainty: str = Field("moderate", description="The uncertainty of every share of young.")

    @property
    def kinds(self) -> dict[str, RemovalKind]:
        """The columns in use."""
        return {name: kind for name, kind in self.columns.items() if kind}


class PuppingArea(Settings):
    """One area where pups are born."""

    ice: str = Field(description="The ice area whose anomaly its pups meet.")
    share: float = Field(gt=0, description="Its mean share of the pups. Shares are scaled to sum to one.")


class ModelSettings(Settings):
    """The herd's biology, and how the tables are read into the model."""

    first_year: int | None = Field(None, description="First year of the fit. Default: that of the removals.")
    last_year: int | None = Field(
        None,
        description="Last year of the fit; abundance is carried one year on. Default: that of the removals.",
    )
    plus_age: int = Field(le=100, description="The oldest age class, which holds all older seals.")
    prime_age: int = Field(ge=2, description="The age of lowest natural mortality (equation 4).")
    first_breeding_age: int = Field(ge=1, description="The youngest age that gives birth (equation 16).")
    mature_age: int = Field(description="The age from which fecundity is constant (equation 18).")
    youngest_sampled_age: int = Field(ge=1, description="Younger seals in the age samples are left out.")
    first_year_effects: bool = Field(
        False,
        description="Give the first year random effects, as the paper does. They then shape the starting "
        "ages as if they had lasted for ever, which gives N0 a long tail.",
    )
    density_unit: float | None = Field(
        None,
        gt=0,
        description="Animals in one unit of density N', the unit of the priors on N0 and phi. "
        "Default: the power of ten nearest the largest pup survey, a million for the Northwest Atlantic.",
    )
    sources: dict[str, list[Recovery]] = Field(
        description="The sources that the removals table may name, each with its periods of recovery.",
    )
    uncertainty: dict[str, Uncertainty] = Field(
        {
            "high": Uncertainty(cv=0.2, precision=25),
            "moderate": Uncertainty(cv=0.1, precision=100),
            "low": Uncertainty(cv=0.05, precision=2500),
        },
        description="The levels of uncertainty that the removals table may name.",
    )
    removal_columns: RemovalColumns | None = Field(
        None,
        description="For a removals table with a column for each kind of removal, and none for `source`.",
    )
    pupping_areas: dict[str, PuppingArea | None] = Field(
        description="The areas that the pup surveys may name, besides `total`. Null drops one.",
    )
    pupping_precision: float = Field(
        gt=0, description="Dirichlet precision of the areas' shares in years without a survey of each."
    )
    survival_climate_lag: int = Field(
        0, description="Survival in year t responds to the index of year t - lag."
    )
    fecundity_climate_lag: int = Field(
        0, description="Births in year t respond to the index of year t - lag."
    )
    climate_years: int = Field(
        1,
        ge=1,
        le=50,
        description="The climate index of a year is its mean over this many years, ending with that one.",
    )

    @property
    def areas(self) -> dict[str, PuppingArea]:
        """The pupping areas in use."""
        return {name: area for name, area in self.pupping_areas.items() if area}

    @field_validator("sources")
    @classmethod
    def _periods_in_order(cls, sources: dict[str, list[Recovery]]) -> dict[str, list[Recovery]]:
        for name, periods in sources.items():
            later = [period.from_year or 0 for period in periods[1:]]
            if not periods or periods[0].from_year or any(a >= b for a, b in pairwise([0, *later])):
                raise ValueError(
                    f"{name} needs a first period with no from_year, then rising from_year values"
                )
        return sources

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if not self.first_breeding_age <= self.mature_age <= self.plus_age:
            raise ValueError("first_breeding_age, mature_age and plus_age must be in that order")
        if max(self.prime_age, self.youngest_sampled_age) >= self.plus_age:
            raise ValueError("prime_age and youngest_sampled_age must be below plus_age")
        if not self.areas or "total" in self.areas:
            raise ValueError("pupping_areas needs at least one area, and none named total")
        return self

    @model_validator(mode="after")
    def _columns_known(self) -> Self:
        if not (layout := self.removal_columns):
            return self
        if not layout.kinds or "year" in layout.kinds:
            raise ValueError("removal_columns.columns needs at least one column, and none named year")
        if unknown := sorted({kind.source for kind in layout.kinds.values()} - set(self.sources)):
            raise ValueError(f"removal_columns names the source {unknown[0]}, which `sources` lacks")
        if not {layout.reported_uncertainty, layout.yoy_fraction_uncertainty} <= set(self.uncertainty):
            raise ValueError(
                f"each uncertainty of removal_columns must be one of {', '.join(self.uncertainty)}"
            )
        return self


class SamplingSettings(Settings):
    """The length of the Markov chains."""

    warmup: int = Field(
        200, ge=10, description="Iterations of each chain that tune the sampler and are dropped."
    )
    draws: int = Field(1000, ge=10, description="Draws kept from each chain.")
    thin: int = Field(3, ge=1, description="Iterations for each draw kept.")
    target_accept: float = Field(0.88, gt=0, lt=1, description="Raise this if there are divergences.")


class ConvergenceSettings(Settings):
    """A fit that misses any of these is flagged on everything that rests on it."""

    max_r_hat: float = Field(1.05, gt=1, description="The largest R-hat accepted.")
    min_ess: float = Field(100, ge=0, description="The smallest bulk effective sample size accepted.")
    max_divergent_share: float = Field(
        0.01, ge=0, le=1, description="The share of iterations that may diverge."
    )
