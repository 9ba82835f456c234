"""The first Ecosim scenario and the first set of time series in an .eiixml file."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from gulfstock.errors import InputError
from gulfstock.food_web.tables.formats.eiixml_tables import Database, by_ids
from gulfstock.food_web.tables.formats.ewe_scenario import Scenario
from gulfstock.food_web.tables.formats.ewe_series import Series, as_rows
from gulfstock.food_web.tables.formats.ewe_settings import SETTINGS, switched_on
from gulfstock.food_web.tables.formats.roster import ignored
from gulfstock.io.origin import shown
from gulfstock.notices import Notice, note

#: Features that Ecosim here lacks, by a table that has rows when a model uses them.
_UNUSED_TABLES = {
    "EcosimShapeMediation": "food_web.mediation",
    "EcosimShapeEggProd": "food_web.eggs",
    "EcosimScenarioArena": "food_web.arenas",
    "EcospaceScenario": "food_web.ecospace",
    "EcotracerScenario": "food_web.ecotracer",
}
#: The FunctionType of a forcing function that multiplies a producer's production.
_PRODUCTION = "1"


class _Reader:
    """The series of one scenario. Tables refer to each other by IDs, which are compared as text."""

    def __init__(self, base: Database, groups: pd.DataFrame, fleets: pd.DataFrame) -> None:
        self.base, self.unused = base, list[Notice]()
        self.groups = {f"{row.GroupID:.0f}": row.GroupName for row in groups.itertuples()}
        self.fleets = {f"{row.FleetID:.0f}": row.FleetName for row in fleets.itertuples()}
        self.producers = set(groups["GroupName"][groups["Type"] == 1])
        self.scenario, self.dataset = base.first("EcosimScenario"), base.first("EcosimTimeSeriesDataset")
        dated = self.dataset or base.first("EcopathModel")
        self.start = max(int(self._number(dated, "FirstYear", 1)), 1)

    def _numbers(self, row: dict[str, str], column: str) -> np.ndarray:
        try:
            values = np.array(row.get(column, "").split(), dtype=float)
        except ValueError:
            values = np.array([np.inf])
        if np.isinf(values).any():
            raise InputError(
                f"{self.base.file} [{row['table']}], row {row['row']}, column {shown(column)}, "
                f"value {shown(row[column])}: must be numbers, with spaces between them"
            )
        return values

    def _number(self, row: dict[str, str], column: str, default: float) -> float:
        return float(np.nan_to_num([*self._numbers(row, column), default][0], nan=default))

    def _own(self, table: str) -> list[dict[str, str]]:
        rows = self.base.texts(table)
        return [row for row in rows if row.get("ScenarioID") == self.scenario.get("ScenarioID")]

    def _function(self, shape: dict[str, str], code: int, group: str, number: int = 0) -> Series:
        """A shape has a value for each month, and runs on past the end of the scenario."""
        values = self._numbers(shape, "zScale")[
            : 12 * int(self._number(self.scenario, "TotalTime", 0)) or None
        ]
        years = self.start + np.arange(len(values)) // 12
        return Series(shape.get("Title") or group, code, years, values, group, number, sketched=True)

    def effort(self) -> Iterator[Series]:
        shapes = {row.get("ShapeID"): row for row in self.base.texts("EcosimShapeFishRate")}
        for row in self._own("EcosimScenarioFleet"):
            fleet, shape = (
                self.fleets.get(row.get("EcopathFleetID", "")),
                shapes.get(row.get("FishRateShapeID")),
            )
            if fleet and shape:
                yield self._function(shape, 3, fleet)

    def forcing(self) -> Iterator[Series]:
        """Each function, once for each producer whose production it forces, or else once with no group."""
        names = {
            row.get("GroupID"): self.groups.get(row.get("EcopathGroupID", ""), "")
            for row in self._own("EcosimScenarioGroup")
        }
        applied, elsewhere = self._own("EcosimScenarioPredPreyShape"), []
        for number, shape in enumerate(self.base.texts("EcosimShapeTime"), start=1):
            uses = [row for row in applied if row.get("ShapeID") == shape.get("ShapeID")]
            producers = [
                names[row.get("PredID")]
                for row in uses
                if names.get(row.get("PredID")) in self.producers and row.get("FunctionType") == _PRODUCTION
            ]
            if 0 < len(producers) < len(uses):
                elsewhere.append(shape.get("Title", ""))
            yield from (self._function(shape, 2, group, number) for group in producers or [""])
        if elsewhere:
            self.unused.append(ignored("food_web.other_forcing", elsewhere))

    def series(self) -> Iterator[Series]:
        if later := self.base.texts("EcosimTimeSeriesDataset")[1:]:
            self.unused.append(
                ignored("food_web.later_series", (row.get("DatasetName", "") for row in later))
            )
        targets = {
            row.get("TimeSeriesID"): names.get(row.get(f"{what}ID", ""))
            for what, names in (("Group", self.groups), ("Fleet", self.fleets))
            for row in self.base.texts(f"EcosimTimeSeries{what}")
        }
        per_year = 12 if self._number(self.dataset, "DataInterval", 0) else 1
        length, lost = int(self._number(self.dataset, "NumPoints", 0)) or None, []
        for row in self.base.texts("EcosimTimeSeries"):
            if row.get("DatasetID") == self.dataset.get("DatasetID"):
                name, code = row.get("DatName", ""), int(self._number(row, "DatType", 0))
                target, values = (
                    targets.get(row.get("TimeSeriesID")),
                    self._numbers(row, "TimeValues")[:length],
                )
                years = self.start + np.arange(len(values)) // per_year
                if code == 2 or target:
                    weight = self._number(row, "WtType", 1)
                    yield Series(name, code, years, values, (target or "") * (code != 2), weight=weight)
                else:
                    lost.append(name)
        if lost:
            self.unused.append(ignored("food_web.no_target", lost))


def read_scenario(base: Database, groups: pd.DataFrame, fleets: pd.DataFrame) -> Scenario:
    """The vulnerabilities and series, and what else the file sets for Ecosim."""
    unused = [note(feature) for table, feature in _UNUSED_TABLES.items() if base.count(table)]
    scenarios = base.table("EcosimScenario", ["ScenarioID", "ScenarioName"])
    if len(scenarios) > 1:
        unused.append(ignored("food_web.later", scenarios["ScenarioName"][1:]))
    own = base.table("EcosimScenarioGroup", ["ScenarioID", "GroupID", "EcopathGroupID"], list(SETTINGS))
    own = own[own["ScenarioID"].isin(scenarios["ScenarioID"][:1])]
    unused += switched_on(own)
    links = base.table("EcosimScenarioForcingMatrix", ["ScenarioID", "PredID", "PreyID"], ["vulnerability"])
    links = links[links["ScenarioID"].isin(scenarios["ScenarioID"][:1])]
    in_ecopath = dict(zip(own["GroupID"], own["EcopathGroupID"], strict=True))
    links = links.assign(PredID=links["PredID"].map(in_ecopath), PreyID=links["PreyID"].map(in_ecopath))
    matrix = by_ids(links, links["vulnerability"], PreyID=groups["GroupID"], PredID=groups["GroupID"])
    series, problems = [], []
    try:
        reader = _Reader(base, groups, fleets)
        series = [*reader.effort(), *reader.forcing(), *reader.series()]
        unused += reader.unused
    except InputError as error:
        problems = list(error.faults)
    rows, passed = as_rows(series)
    return Scenario(np.where(matrix >= 1, matrix, np.nan), rows, unused + passed, problems)
