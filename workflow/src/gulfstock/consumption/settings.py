"""The `consumption` section of the config."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import yaml
from pydantic import Field, field_validator

from gulfstock.consumption.declaration import DISTRIBUTIONS, Name, Predator
from gulfstock.paths import RESOURCES
from gulfstock.settings import SystemSettings

_ORIGIN_KEYS = {*DISTRIBUTIONS, "table"}


@cache
def bundled_predators() -> dict[str, Any]:
    """The declarations of the paper's predators, as written."""
    return yaml.safe_load((RESOURCES / "consumption" / "predators.yaml").read_text(encoding="utf-8"))


def _override(bundled: Any, given: Any) -> Any:
    """Merge key by key, except that a new distribution or table takes the place of the bundled ones."""
    if not (isinstance(bundled, Mapping) and isinstance(given, Mapping)):
        return given
    if named := {key for key in _ORIGIN_KEYS if given.get(key) is not None}:
        replaced = {*_ORIGIN_KEYS, "stand_in"} - named
        bundled = {key: value for key, value in bundled.items() if key not in replaced}
    merged = {
        key: value if key == "where" else _override(bundled.get(key), value) for key, value in given.items()
    }
    return {**bundled, **merged}


class ConsumptionSettings(SystemSettings):
    """Consumption of mackerel by its predators."""

    draws: int = Field(default=1000, ge=20, le=100_000, description="Monte Carlo draws of each predator.")
    predators: dict[Name, Predator | None] = Field(
        default_factory=dict,
        validate_default=True,
        description="Changes and additions to `resources/consumption/predators.yaml`. Null turns one off.",
    )

    @field_validator("predators", mode="before")
    @classmethod
    def _over_bundled(cls, given: Any) -> Any:
        return _override(bundled_predators(), given)

    @field_validator("predators")
    @classmethod
    def _not_total(cls, predators: dict[str, Predator | None]) -> dict[str, Predator | None]:
        if "total" in predators:
            raise ValueError("`total` names the sum of the predators, and cannot name one of them")
        return predators
