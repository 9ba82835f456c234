"""The harp seal tables: the bundled files, and the French names of the herd's areas and hunts."""

import xarray as xr

from gulfstock.harp_seal.settings import ModelSettings
from gulfstock.seal.tables import data
from gulfstock.settings import carried, settings_for
from gulfstock.system import Tables

BUNDLED = {
    name: f"harp_seal/{name}.csv" for name in ("pup_production", "pregnancy", "age_composition", "removals")
}
SIMULATED_ICE = [
    f"harp_seal/ice/simulated_{name}.csv" for name in ("front_0305", "front_0409", "gulf_0226", "gulf_0326")
]
SPELLINGS = {
    "southern_gulf": ("sud du golfe",),
    "northern_gulf": ("nord du golfe",),
    "canadian_arctic": ("Arctique canadien",),
    "bycatch": ("prises accidentelles", "prises accessoires"),
    "atlantic_canada": ("Canada atlantique",),
    "greenland": ("Groenland",),
}


def model_data(tables: Tables, settings: ModelSettings | None = None) -> xr.Dataset:
    """Everything that the model is given.

    Args:
        tables: `pup_production` and `removals`, and any of `pregnancy`, `age_composition`, `climate_index`
            and `ice`. That last is the anomalies of `gulfstock.ice`, not the charts.
        settings: The keys of `harp_seal.model`. What it does not set comes from the config that
            ``tables`` were loaded with, or else is the Northwest Atlantic herd's.

    Returns:
        The observations (animals) and covariates on the fit's years, ages, sources and areas.
    """
    chosen = settings_for(ModelSettings, settings, "model", *tables.values())
    return data.model_data(tables, chosen).assign_attrs(carried(*tables.values()))
