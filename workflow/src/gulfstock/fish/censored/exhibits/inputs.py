"""Exhibits of the data: catch at age, and biology."""

from collections.abc import Callable

import xarray as xr

from gulfstock.fish.exhibits.marks import THOUSAND, long
from gulfstock.report.page import Page
from gulfstock.report.style import INK, bubbles, shades

_BIOLOGY = {"weight": 1, "maturity": 1, "fecundity": THOUSAND, "fraction_female": 1}


def show(page: Page, data: xr.Dataset, catch: Callable[[], None]) -> None:
    """``catch`` shows the case's own account of the landings."""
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
    catch()
    shares = data["catch_at_age"] / data["catch_at_age"].sum("age", skipna=False)
    with page.figure("catch_at_age", "data", [data], largest=shares.max()) as ax:
        bubbles(ax, years, ages, shares)
    # Without tables of them, fecundity and the fraction female only repeat weight and 1.
    biology = dict(list(_BIOLOGY.items())[: 2 if (data["fecundity"] == data["weight"]).all() else 4])
    names = [page.label("at_age", age=age) for age in (*ages[:-1], f"{ages[-1]}+")]
    with page.figure("biology", "data", [data], panels=len(biology), columns=2, sharex=True) as axes:
        for ax, (name, per) in zip(axes, biology.items(), strict=True):
            values = data[name].values / per
            if (values == values[:, :1]).all():
                ax.plot(years, values[:, 0], color=INK, lw=1)
            else:
                for label, colour, at_age in zip(names, shades(len(ages)), values.T, strict=True):
                    ax.plot(years, at_age, "-", color=colour, lw=1, label=label)
            ax.set_title(page.label(name))
    by_age = [str(name) for name, array in data.items() if "age" in array.dims]
    page.table("data_at_age", "data", long(data, by_age), [data], show=False)
