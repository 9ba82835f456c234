"""The families of prior that a config can name."""

import math
from typing import Annotated, Literal

from pydantic import Field

from gulfstock.settings import Settings


class Normal(Settings):
    """A normal prior, truncated to the parameter's range."""

    distribution: Literal["normal"] = Field(description="The family.")
    mean: float = Field(description="The mean before truncation.")
    sd: float = Field(gt=0, description="The standard deviation before truncation.")


class Cauchy(Settings):
    """A Cauchy prior, truncated to the parameter's range."""

    distribution: Literal["cauchy"] = Field(description="The family.")
    location: float = Field(description="The mode.")
    scale: float = Field(gt=0, description="The half-width at half the height.")


class Gamma(Settings):
    """A gamma prior, which keeps the parameter above zero."""

    distribution: Literal["gamma"] = Field(description="The family.")
    shape: float = Field(gt=0, description="The shape: the mean is shape / rate.")
    rate: float = Field(gt=0, description="The rate.")


class Beta(Settings):
    """A beta prior, which keeps the parameter between zero and one."""

    distribution: Literal["beta"] = Field(description="The family.")
    alpha: float = Field(gt=0, description="The first shape: the mean is alpha / (alpha + beta).")
    beta: float = Field(gt=0, description="The second shape.")


Prior = Annotated[Normal | Cauchy | Gamma | Beta, Field(discriminator="distribution")]


def arguments(prior: Prior) -> tuple[float, float]:
    """A prior's two numbers, in the order of its fields."""
    first, second = prior.model_dump(exclude={"distribution"}).values()
    return first, second


def allowed(prior: Prior) -> tuple[float, float]:
    """The least and the greatest value of a prior's family."""
    return {"gamma": (0.0, math.inf), "beta": (0.0, 1.0)}.get(prior.distribution, (-math.inf, math.inf))
