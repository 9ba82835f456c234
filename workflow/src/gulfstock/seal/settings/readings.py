"""Other readings of the method, over which the harvest limits are given a range."""

from typing import Annotated, Any

from pydantic import AfterValidator, Field

from gulfstock.seal.settings.advice import Name
from gulfstock.settings import Settings


class Reading(Settings):
    """How a reading differs from the base case, key by key. With `model` or `priors`, it costs a fit."""

    advice: dict[str, Any] = Field({}, description="Overrides of the base case's `advice`.")
    model: dict[str, Any] = Field({}, description="Overrides of the base case's `model`.")
    priors: dict[str, Any] = Field({}, description="Overrides of the base case's `priors`.")
    sampling: dict[str, Any] = Field({}, description="Overrides of `sampling`, if it has a fit of its own.")


def _not_base(readings: dict[str, Any]) -> dict[str, Any]:
    if "base" in readings:
        raise ValueError("`base` names the base case: give the reading another name")
    return readings


Readings = Annotated[dict[Name, Reading | None], AfterValidator(_not_base)]

#: Both sides of each open choice that needs no refit. The side that the base case takes is not run again.
USUAL: Readings = {
    "fitted_year_effects": Reading(advice={"year_effects": "fitted"}),
    "fresh_year_effects": Reading(advice={"year_effects": "fresh"}),
    "k_from_all_years": Reading(advice={"capacity": {"drawn_from": "all_years"}}),
    "k_from_recent_years": Reading(advice={"capacity": {"drawn_from": "recent_years"}}),
    "removals_as_hazards": Reading(advice={"projection": {"other_removals": "hazards"}}),
    "removals_as_numbers": Reading(advice={"projection": {"other_removals": "numbers"}}),
    **{
        f"growth_{years}_years": Reading(advice={"objectives": {"growth_years": years}})
        for years in (10, 20, 30)
    },
}
