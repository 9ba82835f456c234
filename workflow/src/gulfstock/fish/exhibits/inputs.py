"""Exhibits of the data: which fleets there are, and what they saw."""

import pandas as pd
import xarray as xr

from gulfstock.report.page import Page
from gulfstock.report.style import bubbles


def show(page: Page, data: xr.Dataset) -> None:
    seen, years, ages = data["observed"] > 0, data["year"].values, data["age"].values
    page.paragraph("data", "data", first=years[0], last=years[-1], youngest=ages[0], oldest=ages[-1])
    spans = [years[has > 0][[0, -1]] for has in data["covered"].values]
    aged = data["first_age"].values >= 0
    fleets = pd.DataFrame(
        {
            "fleet": data["fleet"].values,
            "kind": [f"{kind}_fleet" for kind in data["kind"].values],
            "first_year": [span[0] for span in spans],
            "last_year": [span[1] for span in spans],
            "first_age": pd.Series(data["first_age"].values, dtype="Int64").where(aged),
            "last_age": pd.Series(data["last_age"].values, dtype="Int64").where(aged),
            "time": data["time"].where(data["kind"] != "catch").values,
            "observations": seen.sum(["year", "age"]).values,
        }
    )
    page.table("fleets", "data", fleets, [data], formats={"time": ".2f"})
    caught = data["observed"].isel(fleet=data["kind"].values == "catch").sum("fleet")
    with page.figure("catch_at_age", "data", [data], height=2.8) as ax:
        bubbles(ax, years, ages, caught / caught.sum("age").clip(1e-300))
