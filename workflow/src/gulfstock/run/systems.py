"""The systems. This is the one place where a new one is named."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from gulfstock.consumption.settings import ConsumptionSettings
from gulfstock.fish.settings.section import FishSettings
from gulfstock.food_web.settings import FoodWebSettings
from gulfstock.grey_seal.settings import GreySealSettings
from gulfstock.harp_seal.settings import HarpSealSettings
from gulfstock.mackerel.settings import MackerelSettings
from gulfstock.settings import SystemSettings

if TYPE_CHECKING:
    from gulfstock.system import System

#: Each system's section of the config, by the name of its package and rule file. They are checked in
#: this order, and a check can see the findings of those before it.
SYSTEMS: dict[str, type[SystemSettings]] = {
    "harp_seal": HarpSealSettings,
    "grey_seal": GreySealSettings,
    "consumption": ConsumptionSettings,
    "mackerel": MackerelSettings,
    "food_web": FoodWebSettings,
    "fish": FishSettings,
}
#: Those with no bundled data run only when a config lists them.
UNBUNDLED = ("grey_seal", "fish")
BUNDLED_SYSTEMS = [system for system in SYSTEMS if system not in UNBUNDLED]


def declaration(system: str) -> "System[Any, Any]":
    """A system's `SYSTEM`. It is imported only when it is needed, as it brings the numerical libraries."""
    return import_module(f"gulfstock.{system}.system").SYSTEM
