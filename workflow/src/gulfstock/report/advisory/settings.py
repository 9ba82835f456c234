"""What only the author of an advisory report knows."""

from datetime import date
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from gulfstock.settings import Settings


class Bilingual(Settings):
    """A text in each language. One that is missing becomes a highlighted blank."""

    en: str | None = Field(default=None, description="In English.")
    fr: str | None = Field(default=None, description="In French.")


def _typed(value: Any) -> Any:
    """YAML takes `2021-02-25` for a date and `2021` for a number."""
    return str(value) if isinstance(value, date | int | float) and not isinstance(value, bool) else value


def _in_both(value: Any) -> Any:
    return dict.fromkeys(("en", "fr"), text) if isinstance(text := _typed(value), str) else value


Text = Annotated[Bilingual, BeforeValidator(_in_both)]
Name = Annotated[str, BeforeValidator(_typed)]


class StockParticulars(Settings):
    """What is said of one stock."""

    context: Text | None = Field(
        default=None, description="The request for advice. A blank line starts a new paragraph."
    )
    tac: dict[Annotated[int, Field(ge=1800, le=2200)], Annotated[float, Field(ge=0)]] = Field(
        default_factory=dict, description="The TAC by year, in the unit of the catch. No model uses it."
    )


class AdvisorySettings(Settings):
    """The Word advisory reports. A text is one for both languages, or `{en: ..., fr: ...}`."""

    template: str | None = Field(
        default=None, description="Your Word file (.docx or .dotx), whose styles and page layout are used."
    )
    french_template: str | None = Field(default=None, description="Another for the French. Null: the same.")
    previous: Name | None = Field(
        default=None,
        description="An earlier archive, by name or path. The reports say what has changed since.",
    )
    region: Text | None = Field(default=None, description="The region that gives the advice.")
    meeting: Text | None = Field(default=None, description="The peer review's title and dates.")
    participants: list[str] = Field(default_factory=list, description="Each as it is to be printed.")
    stocks: dict[Name, StockParticulars] = Field(
        default_factory=dict, description="By the name of the report: a system, or a fish stock's key."
    )
