"""The ice table, and which parts of the advice a herd's tables can support."""

from typing import Any

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.harp_seal.advice.ice_areas import ice_settings
from gulfstock.harp_seal.settings import HarpSealSettings
from gulfstock.ice.anomalies import FEWEST_TREND_YEARS, ice_anomalies
from gulfstock.ice.charts import read_charts
from gulfstock.inputs import Context, Input

_STAND_IN = [
    f"harp_seal/ice/simulated_{name}.csv" for name in ("front_0305", "front_0409", "gulf_0226", "gulf_0326")
]
_PAPER_TABLES = ("pup_production", "pregnancy", "age_composition", "removals")
_PAPER_YEARS = range(1951, 2024)


def ice_input() -> Input:
    """Ice charts: any number of IceGraph exports, workbooks and tidy tables."""
    return Input(read_charts, _STAND_IN, stand_in="simulated ice", many=True, required=False)


def _why_no_trend(settings: HarpSealSettings, tables: dict[str, xr.Dataset], context: Context) -> str:
    """Check the ice charts. Return why they give no trend, if they do not."""
    if "ice" not in tables:
        return "there is no ice table"
    used = ice_settings(settings)
    try:
        ice = ice_anomalies(tables["ice"], used)
    except InputError as error:
        raise InputError(f"{context.files['ice']}: {fault}" for fault in error.faults) from None
    if ice["trend"].isnull().any():
        return f"a trend needs {FEWEST_TREND_YEARS} years of ice charts since {settings.ice.trend_from}"
    return ""


def check(
    settings: HarpSealSettings, tables: dict[str, xr.Dataset], context: Context, years: range
) -> dict[str, Any]:
    """Check the ice and the advice settings.

    `ice_scenarios` lists the sweeps that can be run, and `as_paper` says whether the paper's values apply.
    """
    advice, skipped, notes = settings.advice, {}, []
    scenarios = list(advice.harvest.ice)
    if (reason := _why_no_trend(settings, tables, context)) and "declining" in scenarios:
        scenarios.remove("declining")
        skipped["harvest advice under declining ice"] = reason
    source, shares = advice.projection.source, advice.projection.pupping_shares
    reported = tables["removals"]["reported"].sel(year=slice(years[0], years[-1])).round().sum("year")
    if source not in reported["source"].values[reported.values > 0]:
        scenarios = []
        skipped["harvest advice"] = (
            f'no removals are reported for "{source}": name the hunt to be set in advice.projection.source'
        )
    if scenarios and shares and not set(settings.model.areas) <= set(shares):
        notes.append(
            "projections keep the fitted pupping shares, as advice.projection.pupping_shares lacks an area"
        )
    advice.harvest.levels(float(tables["pup_production"]["pups"].max()))
    as_paper = years == _PAPER_YEARS and all(context.origin.get(name) == "bundled" for name in _PAPER_TABLES)
    return {"ice_scenarios": scenarios, "as_paper": as_paper, "skipped": skipped, "notes": notes}
