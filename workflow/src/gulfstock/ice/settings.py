"""Settings of the ice anomaly index."""

import datetime
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, field_validator

from gulfstock.settings import Settings


def _month_and_day(week: str) -> str:
    try:
        return datetime.datetime.strptime(f"2001-{week}", "%Y-%m-%d").strftime("%m-%d")
    except ValueError:
        raise ValueError("write a week as month-day, such as '02-28'") from None


Week = Annotated[str, AfterValidator(_month_and_day)]
IceType = Literal["first_year", "old", "young", "new", "total"]


class IceArea(Settings):
    """Where and when the pups of one area depend on ice."""

    weeks: list[Week] = Field(min_length=1, description="Weeks to average, as month-day.")
    region: str | None = Field(
        default=None, description="Words in the title of the area's IceGraph exports, if not the area's name."
    )


class IceSettings(Settings):
    """How ice charts become yearly anomalies (eq. 1): the keys of `harp_seal.ice`."""

    areas: dict[str, IceArea] = Field(
        default={
            "gulf": IceArea(weeks=["02-28", "03-26"], region="Gulf"),
            "front": IceArea(weeks=["03-05", "04-09"], region="Southern Labrador"),
        },
        min_length=1,
        description="Ice areas, each with its `weeks` and the `region` that names it in the charts.",
    )
    ice_type: IceType = Field(default="first_year", description="Stage of ice whose cover is measured.")
    reference_years: tuple[int, int] = Field(
        default=(1969, 2000), description="First and last year of the period that defines normal ice."
    )
    trend_from: int = Field(
        default=1980, description="First year of the linear trend behind `declining` ice."
    )

    @field_validator("reference_years")
    @classmethod
    def _in_order(cls, years: tuple[int, int]) -> tuple[int, int]:
        if years[0] >= years[1]:
            raise ValueError("the first year must come before the last")
        return years
