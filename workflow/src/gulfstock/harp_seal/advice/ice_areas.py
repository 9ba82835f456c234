"""The ice areas that a herd's pups meet."""

from gulfstock.errors import InputError
from gulfstock.harp_seal.settings import HarpSealSettings
from gulfstock.ice.settings import IceSettings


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
