"""A herd's whole section of the config."""

from typing import Self

from pydantic import Field

from gulfstock.seal.settings.advice import AdviceSettings
from gulfstock.seal.settings.checks import ChecksSettings
from gulfstock.seal.settings.model import ConvergenceSettings, ModelSettings, SamplingSettings
from gulfstock.seal.settings.priors import Priors
from gulfstock.seal.settings.readings import USUAL, Reading, Readings
from gulfstock.settings import WHOLE, Settings, SystemSettings, merge


class HerdSettings(Settings):
    """What describes one herd."""

    model: ModelSettings = Field(description="Years, ages, sources and areas.")
    priors: Priors = Field(default_factory=Priors, description="The parameters' priors.")


class SamplerSettings(SystemSettings):
    """How a system samples each of its herds."""

    chains: int = Field(
        2, ge=1, le=10_000, description="Markov chains, one job each. Adding one reruns no other."
    )
    sampling: SamplingSettings = Field(
        default_factory=SamplingSettings, description="The length of each chain."
    )
    convergence: ConvergenceSettings = Field(
        default_factory=ConvergenceSettings, description="When the fit counts as converged."
    )


class SealSettings(SamplerSettings, HerdSettings):
    """A herd's population model and harvest advice."""

    checks: ChecksSettings = Field(
        default_factory=ChecksSettings, description="Checks, variants and hindcasts."
    )
    advice: AdviceSettings = Field(description="Reference levels and harvest limits.")
    readings: Readings = Field(
        USUAL,
        description="Other readings of the method, by name, which give each limit its range. Null drops one.",
    )

    def under(self, reading: str) -> Self:
        """These settings as one of the readings has them."""
        changes = (self.readings[reading] or Reading()).model_dump()
        return self.model_validate(merge(self.model_dump(), changes), context=WHOLE)
