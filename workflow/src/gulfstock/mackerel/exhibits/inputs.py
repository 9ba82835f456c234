"""Exhibits of the data: landings and catch bounds, catch at age, and biology."""

import xarray as xr

from gulfstock.mackerel.exhibits.shared import THOUSAND, long, shades
from gulfstock.report.page import Page
from gulfstock.report.style import INK, bubbles, stack

_BIOLOGY = {"weight": 1, "maturity": 1, "fecundity": THOUSAND, "fraction_female": 1}
_FLEETS = ("canada_commercial_t", "canada_foreign_t", "us_commercial_t", "us_recreational_t", "us_discards_t")


def show(page: Page, data: xr.Dataset, landings: xr.Dataset | None) -> None:
    years, ages = data["year"].values, data["age"].values
    page.paragraph(
        "data",
        "data",
        first=years[0],
        last=years[-1],
        youngest=ages[0],
        oldest=ages[-1],
        aged=int(data["catch_at_age"][:, 0].count()),
        surveys=int(data["egg_index"].count()),
    )
    with page.figure("landings", "data", [data]) as ax:
        fleets = _fleets(data, landings)
        if fleets:
            stack(ax, years, {page.label(name): tonnes / THOUSAND for name, tonnes in fleets.items()})
        ax.plot(years, data["catch_lower"] / THOUSAND, "-", color=INK, lw=1, label=page.label("lower_bound"))
        ax.plot(years, data["catch_upper"] / THOUSAND, "--", color=INK, lw=1, label=page.label("upper_bound"))
    yearly = long(data, ["canada_landings", "us_landings", "catch_lower", "catch_upper", "egg_index"])
    formats = dict.fromkeys(yearly.columns[1:-1], ",.0f")
    page.table("landings", "data", yearly, [data], formats=formats, show=yearly.tail(10))
    if landings is not None:
        page.table("fleets", "data", landings.to_dataframe().reset_index(), [landings], show=False)

    shares = data["catch_at_age"] / data["catch_at_age"].sum("age", skipna=False)
    with page.figure("catch_at_age", "data", [data], largest=shares.max()) as ax:
        bubbles(ax, years, ages, shares)
    names = [page.label("at_age", age=age) for age in (*ages[:-1], f"{ages[-1]}+")]
    with page.figure("biology", "data", [data], panels=4, columns=2, sharex=True) as axes:
        for ax, (name, per) in zip(axes, _BIOLOGY.items(), strict=True):
            values = data[name].values / per
            if (values == values[:, :1]).all():
                ax.plot(years, values[:, 0], color=INK, lw=1)
            else:
                for label, colour, at_age in zip(names, shades(len(ages)), values.T, strict=True):
                    ax.plot(years, at_age, "-", color=colour, lw=1, label=label)
            ax.set_title(page.label(name))
    by_age = [str(name) for name, array in data.items() if "age" in array.dims]
    page.table("data_at_age", "data", long(data, by_age), [data], show=False)


def _fleets(data: xr.Dataset, landings: xr.Dataset | None) -> dict[str, xr.DataArray]:
    """Each country's catch by fleet, with what no fleet accounts for under the country's own name."""
    fleets: dict[str, xr.DataArray] = {}
    for country in ("canada", "us"):
        whole = data[f"{country}_landings"].fillna(0)
        parts = {
            name: landings[name].reindex(year=data["year"]).fillna(0)
            for name in _FLEETS
            if landings is not None and name in landings and name.startswith(country)
        }
        known = sum(parts.values(), 0 * whole)
        scale = (whole / known.where(known > 0)).clip(max=1).fillna(0)
        fleets |= {name: tonnes * scale for name, tonnes in parts.items()}
        fleets[f"{country}_other"] = (whole - known).clip(min=0)
    largest = max(float(tonnes.max()) for tonnes in fleets.values())
    return {name: tonnes for name, tonnes in fleets.items() if tonnes.max() > 0.01 * largest}
