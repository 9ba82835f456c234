"""The herd's history under given parameters: the process equations run over the fitted years."""

import numpy as np
import xarray as xr

from gulfstock.inference.outcome import usable
from gulfstock.io.store import quantity
from gulfstock.notices import noticed
from gulfstock.seal.model import equations as eq

BATCH = 250  # draws whose numbers at age are held at once
_STATE, _YEAR = ("sample", "state_year"), ("sample", "year")
_DESCRIPTIONS = {
    "numbers": ((*_STATE, "age"), "animals", "numbers at age just before pupping"),
    "fecundity": ((*_STATE, "age"), "1", "chance that a female gives birth"),
    "abundance": (_STATE, "animals", "seals aged one and over"),
    "births": (_STATE, "animals", "pups born"),
    "pup_production": (_STATE, "animals", "pups alive at the time of a survey"),
    "total_abundance": (_STATE, "animals", "seals of all ages, with the year's pups"),
    "pup_hazard": (_YEAR, "per year", "natural hazard of pups, ice aside"),
    "ice_hazard": (_YEAR, "per year", "hazard of pups from poor ice"),
    "pup_total_hazard": (_YEAR, "per year", "hazard of pups from all causes"),
    "adult_hazard": ((*_YEAR, "age"), "per year", "natural hazard"),
    "adult_total_hazard": ((*_YEAR, "age"), "per year", "hazard from all causes"),
    "young_killed": ((*_YEAR, "source"), "animals", "young of the year killed, reported or not"),
    "adult_killed": ((*_YEAR, "source"), "animals", "older seals killed, reported or not"),
}


def pooled(fit: xr.DataTree, size: int | None = None) -> xr.Dataset:
    """A fit's draws along one dimension, `sample`.

    Args:
        fit: From `fit`, or `posterior.nc`. Raises `NoAdviceError` if it failed.
        size: The most draws to keep, evenly spaced. By default all are kept.

    Returns:
        The variables of the group `posterior`, in their own units, with the fit's notices.
    """
    posterior = usable(fit)["posterior"].to_dataset()
    total = posterior.sizes["chain"] * posterior.sizes["draw"]
    kept = np.linspace(0, total - 1, min(size or total, total)).round().astype(int)
    chain, draw = (xr.Variable("sample", index) for index in divmod(kept, posterior.sizes["draw"]))
    draws = posterior.isel(chain=chain, draw=draw).drop_vars(["chain", "draw"]).transpose("sample", ...)
    draws.attrs = noticed(fit)
    return draws


def arrays(draws: xr.Dataset) -> dict[str, np.ndarray]:
    """Draws as the equations take them."""
    return {str(name): array.values for name, array in draws.items()}


def reconstruct(draws: xr.Dataset, data: xr.Dataset) -> xr.Dataset:
    """The herd in every fitted year, for each draw.

    Args:
        draws: From `pooled`.
        data: What was fitted.

    Returns:
        By `sample` and year: numbers at age, abundance, births and deaths by source (animals), fecundity,
        and the hazards of each cause (per year).
    """
    given = arrays(draws)
    herd = eq.history(given, data)
    young_killed, adult_killed = eq.killed(herd)
    values = herd._asdict() | {
        "abundance": herd.numbers.sum(-1),
        "pup_production": eq.counted(given, herd, data),
        "total_abundance": eq.total_abundance(herd.numbers, herd.births),
        "young_killed": young_killed,
        "adult_killed": adult_killed,
    }
    return xr.Dataset(
        {name: quantity(dims, values[name], *text) for name, (dims, *text) in _DESCRIPTIONS.items()},
        coords={name: data[name].values for name in ("year", "state_year", "age", "source")},
        attrs=noticed(draws),
    )
