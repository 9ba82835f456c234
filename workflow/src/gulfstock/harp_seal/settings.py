"""The `harp_seal` section of the config: the seal engine's settings, with this herd's values."""

from pydantic import Field

from gulfstock.errors import InputError
from gulfstock.ice.settings import IceSettings
from gulfstock.seal.settings import advice, checks, model
from gulfstock.seal.settings.checks import Variant, YoungShare
from gulfstock.seal.settings.model import PuppingArea, Recovery
from gulfstock.seal.settings.section import SealSettings


class ModelSettings(model.ModelSettings):
    """The herd's biology, and how the tables are read into the model: the keys of `harp_seal.model`."""

    plus_age: int = 36
    prime_age: int = 10
    first_breeding_age: int = 4
    mature_age: int = 8
    youngest_sampled_age: int = 5
    sources: dict[str, list[Recovery]] = Field(
        {
            "canadian_arctic": [Recovery(young=0.5, adult=0.5)],
            "bycatch": [Recovery(young=1, adult=1)],
            "atlantic_canada": [
                Recovery(young=0.99, adult=0.5),
                Recovery(from_year=1983, young=0.95, adult=0.5),
            ],
            "greenland": [Recovery(young=0.5, adult=0.5)],
        }
    )
    pupping_areas: dict[str, PuppingArea | None] = Field(
        {
            "southern_gulf": PuppingArea(ice="gulf", share=0.17),
            "northern_gulf": PuppingArea(ice="front", share=0.07),
            "front": PuppingArea(ice="front", share=0.76),
        }
    )
    pupping_precision: float = 30.15
    fecundity_climate_lag: int = 1


class ProjectionSettings(advice.ProjectionSettings):
    source: str = "atlantic_canada"
    regime_year: float | None = 1995
    pupping_shares: dict[str, advice.PuppingShare] | None = Field(
        {"southern_gulf": 0.15, "northern_gulf": 0.05, "front": 0.80}
    )


class AdviceSettings(advice.AdviceSettings):
    """Everything after the fit, by stage: the keys of `harp_seal.advice`."""

    projection: ProjectionSettings = Field(default_factory=ProjectionSettings)


def _greenland(share: float) -> Variant:
    return Variant(young_share=YoungShare(source="greenland", share=share, from_year=1985))


class ChecksSettings(checks.ChecksSettings):
    variants: checks.Variants = Field(
        {
            "greenland_young_0": _greenland(0),
            "greenland_young_40": _greenland(0.4),
            "pup_variance_3": Variant(pup_variance=3),
        }
    )


class HarpSealSettings(SealSettings):
    """Harp seals."""

    model: ModelSettings = Field(default_factory=ModelSettings)
    checks: ChecksSettings = Field(default_factory=ChecksSettings)
    advice: AdviceSettings = Field(default_factory=AdviceSettings)
    ice: IceSettings = Field(default_factory=IceSettings, description="How ice charts become anomalies.")


def ice_settings(settings: HarpSealSettings) -> IceSettings:
    """The ice settings, less the areas where this herd has no pups."""
    used = {area.ice for area in settings.model.areas.values()}
    if unknown := sorted(used - set(settings.ice.areas)):
        raise InputError(
            f'harp_seal.model.pupping_areas names the ice area "{name}": give its weeks in '
            "harp_seal.ice.areas, or set inputs.ice to null"
            for name in unknown
        )
    areas = {name: area for name, area in settings.ice.areas.items() if name in used}
    return settings.ice.model_copy(update={"areas": areas})
