"""The `grey_seal` section of the config: the seal engine's settings, with this species' and herds' values."""

from typing import Annotated, Any, Self

from pydantic import Field, field_validator, model_validator

from gulfstock.inference.priors import Beta, Gamma, Prior
from gulfstock.seal.settings import model, priors
from gulfstock.seal.settings.advice import NumbersSettings, ReferenceSettings
from gulfstock.seal.settings.checks import QuickChecksSettings
from gulfstock.seal.settings.model import PuppingArea, Recovery, RemovalColumns
from gulfstock.seal.settings.section import HerdSettings, SamplerSettings
from gulfstock.settings import Advised, Settings

Key = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$", max_length=40)]
_YOUNG = {"nuisance": 0, "science": 0, "canpup": 1, "can1plus": 0, "cull1plus": 0, "cullpup": 1}


def _gamma(mean: float, sd: float) -> Gamma:
    return Gamma(distribution="gamma", shape=round((mean / sd) ** 2, 3), rate=round(mean / sd**2, 3))


def _columns() -> RemovalColumns:
    kinds = {name: {"source": "removals", "young": young} for name, young in _YOUNG.items()}
    return RemovalColumns.model_validate({"columns": kinds})


class ModelSettings(model.ModelSettings):
    """A grey seal's biology. The ages of mortality are the harp seal's, since its priors are."""

    plus_age: int = 36
    prime_age: int = 10
    first_breeding_age: int = 4
    mature_age: int = 8
    youngest_sampled_age: int = 1
    sources: dict[str, list[Recovery]] = Field({"removals": [Recovery(young=1, adult=1)]})
    removal_columns: RemovalColumns | None = Field(default_factory=_columns)
    pupping_areas: dict[str, PuppingArea | None] = Field({"all": PuppingArea(ice="all", share=1)})
    pupping_precision: float = 1


class Priors(priors.Priors):
    """What grey seal data inform too weakly. docs/grey_seal.md gives the source of each."""

    fecundity_density: Prior = _gamma(0.1, 0.1)
    survival_density: Prior = _gamma(0.55, 0.35)
    adult_density_share: Prior = Beta(distribution="beta", alpha=3, beta=40)
    survival_sd: Prior = _gamma(0.15, 0.07)
    fecundity_sd: Prior = _gamma(0.28, 0.1)
    # The harp seal's posterior in `published`.
    prime_log_hazard: Prior = _gamma(0.24, 0.21)
    youth_slope: Prior = _gamma(0.648, 0.039)
    senescence_slope: Prior = _gamma(0.341, 0.013)


class Inputs(Settings):
    """Each table's file: a path, `retrieve:NAME`, or null for none."""

    pup_production: str | None = Field(None, description="Pup surveys. It is required.")
    removals: str | None = Field(None, description="Reported removals. It is required.")
    pregnancy: str | None = Field(None, description="Females examined and found pregnant.")
    age_composition: str | None = Field(None, description="Seals aged.")
    ice_survival: str | None = Field(
        None, description="The share of each year's pups that survives poor ice."
    )
    climate_index: str | None = Field(None, description="A yearly climate index.")
    pymc_model: str | None = Field(None, description="A Python file that extends the model.")
    other_estimates: str | None = Field(
        None, description="Another model's total abundance, in thousands. It is drawn, and never fitted."
    )


class Herd(HerdSettings):
    """One herd: the keys of `grey_seal.herds.<name>`."""

    name: str | None = Field(None, min_length=1, max_length=80, description="Its name in the report.")
    inputs: Inputs = Field(default_factory=Inputs, description="Its tables.")
    model: ModelSettings = Field(default_factory=ModelSettings)
    priors: Priors = Field(default_factory=Priors)
    advice: ReferenceSettings = Field(default_factory=ReferenceSettings, description="K, the zones and PBR.")


def _canadian_herds() -> dict[str, Any]:
    folder = "retrieve:grey_seal/seal-"
    pregnancy = f"{folder}reproductive.csv"  # sampled in the Gulf, and used for both herds
    return {
        "shelf": {
            "inputs": {
                "pup_production": f"{folder}pup-production-shelf.csv",
                "removals": f"{folder}removal-shelf.csv",
                "pregnancy": pregnancy,
                "other_estimates": "retrieve:consumption/grey_seals_scotian_shelf.rda",
            },
            "model": {"density_unit": 100_000},
            "priors": {"initial_density": _gamma(0.02, 0.015)},
        },
        "gulf": {
            "inputs": {
                "pup_production": f"{folder}pup-production-gulf.csv",
                "removals": f"{folder}removals-gulf.csv",
                "pregnancy": pregnancy,
                "ice_survival": f"{folder}ice-survival.csv",
            },
            "model": {"density_unit": 20_000},
            "priors": {"initial_density": _gamma(0.3, 0.25)},
        },
    }


class GreySealSettings(SamplerSettings):
    """Grey seal herds under the seal model, each fitted by itself."""

    herds: dict[Key, Herd | None] = Field(
        default_factory=_canadian_herds,
        validate_default=True,
        description="The herds by key. Another key adds a herd, and null turns one off.",
    )
    sampling: model.SamplingSettings = Field(
        default_factory=lambda: model.SamplingSettings(target_accept=0.93)
    )
    convergence: model.ConvergenceSettings = Field(
        default_factory=lambda: model.ConvergenceSettings(min_ess=200)
    )
    checks: QuickChecksSettings = Field(
        default_factory=QuickChecksSettings, description="Checks of each fit."
    )
    numbers: NumbersSettings = Field(
        default_factory=NumbersSettings,
        description="The numbers at age that consumption and the food web take.",
    )

    @property
    def fitted(self) -> dict[str, Herd]:
        """The herds that are turned on."""
        return {key: herd for key, herd in self.herds.items() if herd}

    def advised(self, system: str) -> dict[str, Advised]:
        return {system: Advised(system)}

    def paths(self) -> dict[str, Any]:
        return {"inputs": True, "herds": {key: {"inputs": True} for key in self.fitted}}

    @field_validator("inputs")
    @classmethod
    def _under_a_herd(cls, inputs: dict[str, Any]) -> dict[str, Any]:
        if inputs:
            raise ValueError("name each table under its herd, as in herds.shelf.inputs.pup_production")
        return inputs

    @model_validator(mode="after")
    def _has_a_herd(self) -> Self:
        if not self.fitted:
            raise ValueError("every herd is turned off: leave grey_seal out of `systems` instead")
        return self
