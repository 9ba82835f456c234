"""The harp seal system: the seal engine's, with the bundled tables and the ice charts."""

from dataclasses import replace

from gulfstock.errors import placed
from gulfstock.harp_seal.settings import HarpSealSettings, ice_settings
from gulfstock.harp_seal.tables import BUNDLED, SIMULATED_ICE, SPELLINGS
from gulfstock.ice.model import FEWEST_TREND_YEARS, ice_anomalies
from gulfstock.ice.tables import read_charts
from gulfstock.notices import Notice, note, stand_in
from gulfstock.seal import system as seal
from gulfstock.seal.tables.data import fitted_years
from gulfstock.system import Context, Input, System, Tables

_PAPER_YEARS = range(1951, 2024)


class HarpSealFindings(seal.SealFindings):
    #: Whether the data are the paper's, so that the results can be set beside it.
    as_paper: bool


class HarpSeal(System[HarpSealSettings, HarpSealFindings]):
    findings, stages = HarpSealFindings, seal.Stage

    def tables(self, settings: HarpSealSettings) -> dict[str, Input]:
        herd = seal.inputs(settings.model, SPELLINGS)
        ice = Input(read_charts, SIMULATED_ICE, stand_in("ice.simulated"), many=True, required=False)
        return {name: replace(table, bundled=BUNDLED.get(name)) for name, table in herd.items()} | {
            "ice": ice
        }

    def check(self, settings: HarpSealSettings, tables: Tables, context: Context) -> HarpSealFindings:
        found = seal.check("harp_seal", settings, tables, context, _why_no_trend(settings, tables, context))
        bundled = all(context.origin.get(name) == "bundled" for name in BUNDLED)
        as_paper = (
            bundled and not settings.own and fitted_years(tables["removals"], settings.model) == _PAPER_YEARS
        )
        return HarpSealFindings(**dict(found), as_paper=as_paper)


def _why_no_trend(settings: HarpSealSettings, tables: Tables, context: Context) -> Notice | None:
    """Check the ice charts. Return why they give no trend, if they do not."""
    if "ice" not in tables:
        return note("ice.no_table")
    used = ice_settings(settings)
    with placed(f"{context.files['ice']}: "):
        ice = ice_anomalies(tables["ice"], used)
    if ice["trend"].isnull().any():
        return note("ice.no_trend", count=FEWEST_TREND_YEARS, year=settings.ice.trend_from)
    return None


SYSTEM = HarpSeal()
