"""The `harp_seal` section of the config: the seal engine's settings, with this herd's values."""

from collections.abc import Mapping
from typing import Any

from pydantic import Field

from gulfstock.errors import InputError
from gulfstock.ice.settings import IceSettings
from gulfstock.seal.settings import advice, checks, model
from gulfstock.seal.settings.checks import Variant, YoungShare
from gulfstock.seal.settings.model import PuppingArea, Recovery
from gulfstock.seal.settings.section import SealSettings
from gulfstock.settings import Advised, Alone, CaseSettings, dug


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


class HarpSealSettings(SealSettings, CaseSettings):
    """Harp seals, or your own herd under the same model."""

    CORE = ("pup_production", "pups")
    IDLE = ("ice",)

    model: ModelSettings = Field(default_factory=ModelSettings)
    checks: ChecksSettings = Field(default_factory=ChecksSettings)
    advice: AdviceSettings = Field(default_factory=AdviceSettings)
    ice: IceSettings = Field(default_factory=IceSettings, description="How ice charts become anomalies.")

    @classmethod
    def neutral(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        """The ages, and the ice if there are charts, are required: see `needs`."""
        sources, areas = (dug(given, f"model.{key}") for key in ("sources", "pupping_areas"))
        whole = (
            {} if isinstance(areas, Mapping) and any(areas.values()) else {"all": {"ice": "all", "share": 1}}
        )
        first = next(iter(sources), "") if isinstance(sources, Mapping) else ""
        return {
            "model": {
                "youngest_sampled_age": 1,
                "sources": Alone(),
                "pupping_areas": Alone(whole),
                "pupping_precision": 1,  # with one area it has no effect
                "fecundity_climate_lag": 0,
            },
            "checks": {"variants": Alone(checks.ChecksSettings().model_dump()["variants"])},
            "advice": {
                "projection": {
                    "source": first,
                    "regime_year": None,
                    "pupping_shares": Alone() if dug(given, "advice.projection.pupping_shares") else None,
                }
            },
            "ice": {"areas": Alone()} if dug(given, "ice.areas") else {},
        }

    def advised(self, system: str) -> dict[str, Advised]:
        return {system: Advised(system)}

    def needs(self) -> dict[str, str]:
        needed = {
            "inputs.pup_production": "its pup surveys",
            "inputs.removals": "its removals",
            "model.sources": "its sources of removals, and the share of each one's kills that is reported",
            "model.plus_age": "its oldest age class",
            "model.prime_age": "its age of lowest mortality",
            "model.first_breeding_age": "its age at first birth",
            "model.mature_age": "its age of full fecundity",
        }
        if len(self.model.sources) > 1:
            needed["advice.projection.source"] = "the source whose harvest is being set"
        if len(self.model.areas) > 1:
            needed["model.pupping_precision"] = "the precision of its areas' shares"
        if self.gives("inputs.ice"):
            needed["ice.areas"] = "its ice areas and their weeks"
            needed["ice.reference_years"] = "its years of normal ice"
            needed["ice.trend_from"] = "the first year of its trend in ice"
        return needed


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
