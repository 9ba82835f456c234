"""The `fish` system: each stock's files, and the check that its settings suit them."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import xarray as xr

from gulfstock import system
from gulfstock.errors import InputError, placed
from gulfstock.fish.model.specification import Model
from gulfstock.fish.model.structure import prepared, settled
from gulfstock.fish.settings.section import FishSettings, StockSettings, chapter
from gulfstock.fish.settings.strategies import StrategySettings
from gulfstock.fish.strategies.indices import rule_faults
from gulfstock.fish.strategies.operating import check_observed
from gulfstock.fish.tables import tidy
from gulfstock.fish.tables.folder import read_files
from gulfstock.fish.tables.stock import FOLDER, assemble, table_name
from gulfstock.notices import Notice, Severity, notices_of
from gulfstock.system import Context, Findings, Input, Tables


class Stage(system.Stage):
    """No stage is skipped: each stock's settings say what it runs."""


def _read_folder(paths: Sequence[Path]) -> xr.Dataset:
    return read_files(paths, str(paths[0].parent))


def _check_strategies(
    place: str,
    settings: StrategySettings,
    runs: Mapping[str | None, tuple[xr.Dataset, Model]],
    faults: list[str],
) -> None:
    data, model = runs[None]
    faults += rule_faults(place, settings.rules, model, int(data["year"][0]))
    for name, one in settings.models.items():
        with placed(f"{place}.models.{name}: ", faults):
            check_observed(runs[one.run], runs[None])


def _checked(key: str, stock: StockSettings, tables: Tables, faults: list[str]) -> list[Notice]:
    place = f"fish.stocks.{key}"
    with placed(f"{place}: ", faults):
        data, before = assemble(tables, key), len(faults)
        runs: dict[str | None, tuple[xr.Dataset, Model]] = {}
        for name, changes in [(None, None), *stock.runs.items()]:
            where = f"runs.{name}" if name else "model"
            if len(faults) == before:  # a fault of the base run would be one of every run
                with placed(f"{place}.{where}: ", faults):
                    runs[name] = prepared(data, settled(data, stock.model, changes))
        if stock.strategies and len(faults) == before:
            _check_strategies(f"{place}.strategies", stock.strategies, runs, faults)
        return notices_of(data, Severity.NOTE, Severity.WARNING)
    return []


class Fish:
    findings = Findings
    stages: type[system.Stage] = Stage

    def tables(self, settings: FishSettings) -> Mapping[str, Input]:
        found = {}
        for key, stock in settings.stocks.items():
            if stock.folder:
                found[table_name(key, FOLDER)] = Input(
                    _read_folder, files_of_folder=True, place=("stocks", key, FOLDER), chapter=chapter(key)
                )
            for table in stock.inputs:
                found[table_name(key, table)] = Input(
                    tidy.read,
                    options={"table": table},
                    place=("stocks", key, "inputs", table),
                    chapter=chapter(key),
                )
        return found

    def check(self, settings: FishSettings, tables: Tables, context: Context) -> Findings:
        faults = [] if settings.stocks else ["fish.stocks: name a stock, as in `cod: {folder: data/cod}`"]
        notes = {chapter(key): _checked(key, stock, tables, faults) for key, stock in settings.stocks.items()}
        if faults:
            raise InputError(faults)
        return Findings(chapter_notes=notes)


SYSTEM: system.System[FishSettings, Findings] = Fish()
