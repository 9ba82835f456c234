"""Exhibits of the ice and the climate, and of their effects on the herd."""

import numpy as np
import xarray as xr

from gulfstock.notices import runs
from gulfstock.report import style
from gulfstock.report.page import Page
from gulfstock.report.style import in_percent
from gulfstock.seal.exhibits.marks import band


def ice_anomalies(page: Page, data: xr.Dataset, ice: xr.Dataset | None) -> None:
    """The index (Figure 4A), and the fitted years that have no chart."""
    if "ice_survival" in data:
        with page.figure("ice_survival", "data", [data], height=2.4) as ax:
            ax.bar(data["year"], data["ice_survival"], color=style.BLUE)
            in_percent(ax)
        return
    if ice is None:
        page.paragraph("no_ice", "data")
        return
    areas = ice["ice_area"].values
    period = {name: ice[name].item() for name in ("reference_from", "reference_to", "trend_from")}
    with page.figure("ice", "data", [ice], panels=len(areas), sharey=True, height=2.8, **period) as axes:
        for ax, area in zip(axes, areas, strict=True):
            anomaly = ice["ice_anomaly"].sel(ice_area=area).dropna("year")
            ax.bar(anomaly["year"], anomaly, color=np.where(anomaly < 0, style.RED, style.BLUE))
            title = page.name(area)
            if np.isfinite(slope := ice["trend"].sel(ice_area=area).item()):
                since = anomaly.sel(year=slice(ice["trend_from"].item(), None))
                years = since["year"].values
                ax.plot(years, float(since.mean()) + slope * (years - years.mean()), color=style.INK)
                title = page.label("with_trend", area=title, slope=10 * slope)
            ax.set_title(title)
    table = ice["ice_anomaly"].to_series().dropna().reset_index()
    page.table("ice", "data", table, [ice], show=False)
    areas_by_gap: dict[tuple[str, ...], list[str]] = {}
    for area in data["ice_area"].values:
        if gap := runs(data["year"].values[data["has_ice"].sel(ice_area=area).values == 0], "–"):
            areas_by_gap.setdefault(tuple(gap), []).append(page.name(area))
    for missing, names in areas_by_gap.items():
        page.paragraph("years_without_ice", "data", area=names, years=missing)


def effects(page: Page, data: xr.Dataset, history: xr.Dataset) -> None:
    """The fitted effects of ice (Figure 6) and of the climate index (Figure 7)."""
    if data["has_ice"].any():
        with page.figure("ice_effect", "fit", [history], height=2.9) as ax:
            for index, area in enumerate(data["ice_area"].values):
                band(ax, history["ice_survival"].isel(ice_area=index), label=page.name(area))
            ax.plot(
                data["ice_anomaly"].where(data["has_ice"]).values.ravel(), [0] * data["has_ice"].size, "|k"
            )
            ax.set_xlim(*history["anomaly"].values[[0, -1]])
            in_percent(ax)
    if not data["has_climate"]:
        page.paragraph("no_climate", "fit")
        return
    if (span := int(data.get("climate_years", 1))) > 1:
        page.paragraph("climate_mean", "fit", years=span)
    year = data["state_year"][-1]
    with page.figure(
        "climate_effect", "fit", [history], panels=2, sharey=True, height=2.8, year=year
    ) as axes:
        for ax, name in zip(axes, ("climate_pregnancy", "climate_survival"), strict=True):
            band(ax, history[name])
            ax.set(title=page.label(name, age=data["mature_age"]), ylim=(0, 1))
            in_percent(ax)
