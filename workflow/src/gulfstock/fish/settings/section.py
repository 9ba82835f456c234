"""The `fish` section of the config: any number of stocks, each with its files and settings."""

from typing import Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from gulfstock.fish.settings.model import ModelSettings
from gulfstock.fish.settings.stages import (
    DiagnosticsSettings,
    ForecastSettings,
    PosteriorSettings,
    ReferenceSettings,
)
from gulfstock.fish.settings.strategies import StrategySettings
from gulfstock.settings import Advised, Settings, SystemSettings, file_stem, own_stems

TidyTable = Literal["catch", "surveys", "biology", "catch_bounds", "consumption"]
_CORE: tuple[TidyTable, ...] = ("catch", "surveys", "biology")
BASE = "base"


class StockSettings(Settings):
    """One stock."""

    name: str | None = Field(
        default=None, min_length=1, max_length=80, description="The heading of its chapter. Null: its key."
    )
    folder: str | None = Field(
        default=None,
        min_length=1,
        description="Its Lowestoft files and any `model.cfg`: a path, or `retrieve:NAME`.",
    )
    inputs: dict[TidyTable, str] = Field(
        default_factory=dict,
        description="Its tidy tables: `catch`, `surveys` and `biology` in place of a folder, and with "
        "either, any `catch_bounds` and `consumption`.",
    )
    biomass_unit: str | None = Field(
        default=None,
        min_length=1,
        max_length=20,
        description="What the report calls the unit of its numbers times its weights, such as `t`.",
    )
    model: ModelSettings = Field(default_factory=ModelSettings, description="The model of the base run.")
    runs: dict[str, ModelSettings] = Field(
        default_factory=dict, description="Other runs to compare by AIC, each as its changes to `model`."
    )
    diagnostics: DiagnosticsSettings = Field(
        default_factory=DiagnosticsSettings, description="The refits and residuals that test the base run."
    )
    reference: ReferenceSettings = Field(default_factory=ReferenceSettings, description="Reference points.")
    forecast: ForecastSettings | None = Field(
        default_factory=ForecastSettings, description="The table of catch options. Null: none."
    )
    posterior: PosteriorSettings | None = Field(
        default=None, description="Sample the full posterior too. `{}` takes the defaults."
    )
    strategies: StrategySettings | None = Field(
        default=None, description="Harvest rules to try in a closed loop. Null: none."
    )

    @field_validator("runs")
    @classmethod
    def _named_runs(cls, runs: dict[str, ModelSettings]) -> dict[str, ModelSettings]:
        own_stems([BASE, *runs])
        return runs

    @model_validator(mode="after")
    def _has_data(self) -> Self:
        given = [table for table in _CORE if table in self.inputs]
        if self.folder and given:
            raise ValueError(f"has a folder, so inputs.{given[0]} would not be read: give one or the other")
        if not self.folder and len(given) < len(_CORE):
            raise ValueError("needs a `folder` of Lowestoft files, or `inputs` of catch, surveys and biology")
        return self

    @model_validator(mode="after")
    def _can_evaluate(self) -> Self:
        if self.strategies and not self.reference.lrp:
            raise ValueError("its strategies are judged against an agreed limit: set reference.lrp")
        for name, model in (self.strategies.models if self.strategies else {}).items():
            if model.run and model.run not in self.runs:
                raise ValueError(f"strategies.models.{name}.run: '{model.run}' is not among its `runs`")
        return self


def chapter(key: str) -> str:
    """A stock's chapter of the report."""
    return f"fish_{file_stem(key)}"


class FishSettings(SystemSettings):
    """Any age-structured fish stocks, from Lowestoft files or tidy tables."""

    inputs: dict[str, str | list[str] | None] = Field(
        default_factory=dict, description="Stays empty: each stock names its own files."
    )
    stocks: dict[str, StockSettings] = Field(
        default_factory=dict, description="Each stock by a short key, which names its rows and files."
    )

    @field_validator("inputs")
    @classmethod
    def _by_stock(cls, inputs: dict[str, Any]) -> dict[str, Any]:
        if inputs:
            raise ValueError("a stock's tables go under fish.stocks.KEY.inputs")
        return inputs

    @field_validator("stocks")
    @classmethod
    def _keyed(cls, stocks: dict[str, StockSettings]) -> dict[str, StockSettings]:
        own_stems(stocks)
        return stocks

    @property
    def stems(self) -> dict[str, str]:
        """Each stock's key, by the name of its files and jobs."""
        return {file_stem(key): key for key in self.stocks}

    def advised(self, system: str) -> dict[str, Advised]:
        return {key: Advised(chapter(key), place=("stocks", key)) for key in self.stocks}

    def paths(self) -> dict[str, Any]:
        return super().paths() | {"stocks": {"__all__": {"folder", "inputs"}}}
