"""The `harp_seal` section of the config."""

from pydantic import Field

from gulfstock.harp_seal.advice.settings import AdviceSettings
from gulfstock.harp_seal.checks.settings import ChecksSettings
from gulfstock.harp_seal.fit_settings import ConvergenceSettings, ModelSettings, SamplingSettings
from gulfstock.harp_seal.priors import Priors
from gulfstock.ice.settings import IceSettings
from gulfstock.settings import SystemSettings


class HarpSealSettings(SystemSettings):
    """The harp seal assessment: ice anomalies, population model and harvest advice."""

    ice: IceSettings = Field(default_factory=IceSettings, description="How ice charts become anomalies.")
    model: ModelSettings = Field(default_factory=ModelSettings, description="Years, ages, sources and areas.")
    priors: Priors = Field(default_factory=Priors, description="The parameters' priors.")
    chains: int = Field(
        2, ge=1, le=10_000, description="Markov chains, one job each. Adding one reruns no other."
    )
    sampling: SamplingSettings = Field(
        default_factory=SamplingSettings, description="The length of each chain."
    )
    convergence: ConvergenceSettings = Field(
        default_factory=ConvergenceSettings, description="When the fit counts as converged."
    )
    checks: ChecksSettings = Field(
        default_factory=ChecksSettings, description="Checks, variants and hindcasts."
    )
    advice: AdviceSettings = Field(
        default_factory=AdviceSettings, description="Reference levels and harvest limits."
    )
