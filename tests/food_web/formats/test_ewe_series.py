"""EwE's time series, effort and forcing functions: from each kind of file to the drivers of a run."""

import csv

import numpy as np
import pytest
import xarray as xr
from numpy.testing import assert_allclose

from gulfstock.cli.main import main
from gulfstock.errors import InputError
from gulfstock.food_web import balance, fit, history, read_model, read_series, simulate
from gulfstock.food_web.settings import FoodWebSettings, SeriesSettings
from gulfstock.food_web.system import SYSTEM, Stage
from gulfstock.system import Context
from tests.food_web.formats.test_ewe_rules import BAY, CASES
from tests.food_web.formats.test_small_models import XML, eiixml
from tests.food_web.helpers import saved
from tests.io import forms

FISHED = BAY | {"Bay-Landings.csv": ",Group name,Trawl,Line\n1,Worms,1,2\n"}
SERIES = (
    "Name,Survey,Boats,Z,Catch,Bloom,Size,Old\nWeight,2,1,1,1,1,1,0\nPool code,1,2,1,1,2,1,1\n"
    "Type,0,3,5,6,-1,7,1\n2000,1.5,1,2.1,3,10,0.1,9\n2001,0,2,,3.5,12,0.2,9\n2002,0.75,0,1.9,-9999,0,0.2,9\n"
)
MONTHS = [
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
]


def functions(**columns):
    """A grid of functions from 2000, from each one's values by month."""
    lines = [
        "Index," + ",".join(str(n + 1) for n in range(len(columns))),
        "Image",
        "Name," + ",".join(columns),
    ]
    for month, values in enumerate(zip(*columns.values(), strict=True)):
        lines.append(",".join(map(str, [[2000 + month // 12, *MONTHS][month % 12], *values])))
    return "\n".join(lines) + "\n"


def past(folder, tables=None, first=2000, **settings):
    return history(balance(read_model(folder)), tables or {}, first, first + 4, SeriesSettings(**settings))


def test_a_time_series_file_is_the_same_beside_the_model_or_named_alone(tmp_path):
    beside = past(CASES / "ewe_time_series")
    alone = past(saved(tmp_path, BAY), {"series": read_series(CASES / "ewe_time_series/series.csv")})
    xr.testing.assert_identical(beside, alone)
    assert beside["series_kind"].values.tolist() == ["relative_biomass"]
    assert_allclose(beside["observed"][0, :3], [1, 0.9, 0.8])
    assert_allclose(beside["fishing_rate"].sel(group="Worms"), [0.1, 0.2, 0.2, 0.2, 0.2])


def test_each_type_is_used_or_named(tmp_path):
    found = past(saved(tmp_path, FISHED | {"series.csv": SERIES}))
    observed = found["observed"].assign_coords(series=found["series_kind"].values)
    assert_allclose(observed.sel(series="relative_biomass")[:3], [1.5, np.nan, 0.75])
    assert_allclose(observed.sel(series="total_mortality")[:3], [2.1, np.nan, 1.9])
    assert_allclose(observed.sel(series="catch")[:3], [3, 3.5, np.nan])
    assert found["weight"].max() == 2
    assert_allclose(found["fishing_rate"].sel(group="Worms"), [0.3, 0.5, 0.1, 0.1, 0.1])
    assert_allclose(found["forced_biomass"].sel(group="Algae")[:3], [10, 12, np.nan])
    assert read_model(tmp_path).attrs["unused"] == "series of weight 0 (Old); series of type 7 (Size)"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Name,", "My series\n\nTitle,"),
        ("Pool code,", "PoolCode,"),
        ("Type,0,3,5", "Pool code 2\nType,BiomassRel,Fishing effort (3),5.0"),
        ("\n2000,", "\n2nd target,1\n2000,"),
        ("0,0.2,9\n", "0,0.2,9\nTotal,2.25\n"),
        ("Old\nWeight,2,1,1,1,1,1,0", "Old,Remarks\nWeight,2,1,1,1,1,1,0,checked"),
        ("Pool code,1,2", "Target,1.0,2"),
        ("0,0.2,9\n", "0,0.2,9\n\nSource: the survey\n"),
    ],
)
def test_other_spellings_of_the_layout(tmp_path, old, new):
    clean = read_series(saved(tmp_path, {"a.csv": SERIES}) / "a.csv")
    xr.testing.assert_identical(read_series(saved(tmp_path, {"a.csv": SERIES}, old, new) / "a.csv"), clean)


def test_a_mistyped_row_and_an_empty_table_are_named(tmp_path):
    model = read_model(
        saved(tmp_path, FISHED | {"series.csv": SERIES, "Bay-Vulnerabilities.csv": ""}, "Weight", "Wieght")
    )
    assert (
        "series file (Wieght)" in model.attrs["unused"]
        and "tables (vulnerabilities)" in model.attrs["unused"]
    )


def test_a_french_file_and_a_workbook_give_the_same_series(tmp_path):
    rows = list(csv.reader(SERIES.splitlines()))
    (tmp_path / "b.csv").write_bytes(forms.FORMS["French"][1](rows))
    (tmp_path / "c.xlsx").write_bytes(forms.workbook({"series": rows}))
    for name in ("b.csv", "c.xlsx"):
        xr.testing.assert_identical(
            read_series(tmp_path / name), read_series(saved(tmp_path, {"a.csv": SERIES}) / "a.csv")
        )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("2001,0,2", "2001,lots,2", 'series.csv, row 6, column "Survey", value "lots": must be a number'),
        ("2001,0,2", "2001,0,-2", 'row 6, column "Boats", value "-2": must not be negative'),
        ("2001,", "2000,", 'row 6, column 1, value "2000": is already in an earlier row'),
        ("2001,", "20O1,", 'row 6, column 1, value "20O1": must be a year'),
        ("Type,0", "Type,", 'row 4, column "Survey", value "": must be one of EwE\'s types'),
        ("code,1,2", "code,worms,2", 'row 3, column "Survey", value "worms": must be the number of a group'),
        ("code,1,2", "code,1,5", 'Series "Boats": its pool code is 5, and the model has 2 fleets'),
    ],
)
def test_bad_series_stop_a_run_but_not_the_balance(tmp_path, capsys, old, new, message):
    saved(tmp_path, FISHED | {"series.csv": SERIES}, old, new)
    with pytest.raises(InputError) as caught:
        past(tmp_path)
    assert message in str(caught.value)
    assert main(["ecopath", str(tmp_path)]) == 0
    assert message in capsys.readouterr().err
    assert "from_model is false" in past(tmp_path, from_model=False).attrs["warnings"]


def test_which_fishing_driver_wins(tmp_path):
    def series(*codes):
        columns = {3: ("Boats", 3), 4: ("F", 0.7), -6: ("Quota", 2)}
        rows = [["Name", "Pool code", "Type", 2000], *([columns[c][0], 1, c, columns[c][1]] for c in codes)]
        return {"series.csv": "\n".join(",".join(map(str, row)) for row in zip(*rows, strict=True))}

    steps = [
        ({"Bay-Fishing effort functions grid.csv": functions(Trawl=[1] * 6 + [3] * 6, Line=[1] * 12)}, 0.4),
        ({"Bay-Fishing mortality functions grid.csv": functions(Worms=[0.9] * 12)}, 0.9),
        (series(3), 0.5),
        (series(3, 4), 0.7),
        (series(3, 4, -6), np.nan),
    ]
    for files, rate in steps:
        found = past(saved(tmp_path, FISHED | files)).sel(group="Worms")
        assert_allclose(found["fishing_rate"], rate)
    assert_allclose(found["forced_catch"], 2)
    assert "a forced catch overrides (F)" in found.attrs["warnings"]


def test_a_table_of_ours_replaces_the_models_time_series_and_may_hold_effort(tmp_path):
    ours = "group,kind,year,value\nLine,fishing_effort,2001,2\nWorms,total_mortality,2000,2\n"
    saved(tmp_path, FISHED | {"series.csv": SERIES, "ours.csv": ours})
    found = past(tmp_path, {"series": read_series(tmp_path / "ours.csv")})
    assert found["series_kind"].values.tolist() == ["total_mortality"]
    assert_allclose(found["fishing_rate"].sel(group="Worms")[:2], [np.nan, 0.5])
    assert "inputs.series takes their place" in found.attrs["warnings"]


def test_an_exported_forcing_function_acts_once_it_is_given_a_producer(tmp_path):
    saved(
        tmp_path,
        BAY | {"Bay-Forcing functions grid.csv": functions(Light=[1] * 12 + [1.5] * 12, Heat=[-1] * 24)},
    )
    idle = past(tmp_path)
    assert idle["primary_production"].isnull().all() and "no producer (Light, Heat)" in idle.attrs["warnings"]
    found = past(tmp_path, primary_production={"Algae": "light"})
    assert_allclose(found["primary_production"].sel(group="Algae"), [1, 1.5, 1.5, 1.5, 1.5])
    assert simulate(balance(read_model(tmp_path)), 2000, 2004, found)["biomass"].sel(group="Algae")[-1] > 15
    (tmp_path / "series.csv").write_text("Name,Measured\nPool code,1\nType,2\n2000,0.5\n")
    assert_allclose(past(tmp_path, primary_production={"Algae": "Light"})["primary_production"][:, 1], 0.5)
    for chosen, message in [
        ({"Worms": "Light"}, "not a producer"),
        ({"Algae": "Lite"}, "no forcing function"),
        ({"Algae": "Heat"}, "negative"),
    ]:
        with pytest.raises(InputError, match=message):
            past(tmp_path, primary_production=chosen)


def scenario_file(folder, old="", new=""):
    tables = eiixml(
        EcosimScenarioGroup="ScenarioID,GroupID,EcopathGroupID | 1,11,7 | 1,12,3 | 1,13,4",
        EcosimScenarioFleet="ScenarioID,EcopathFleetID,FishRateShapeID | 1,2,20 | 2,2,21",
        EcosimShapeFishRate=f"ShapeID,Title,zScale | 20,Trawl,{'1 ' * 12}{'2 ' * 12} | 21,Trawl,9",
        EcosimShapeTime=f"ShapeID,Title,zScale | 30,Light,{'1.2 ' * 12} | 31,Heat,3",
        EcosimScenarioPredPreyShape="ScenarioID,PredID,PreyID,ShapeID,FunctionType"
        " | 1,13,13,30,1 | 1,11,12,30,2 | 1,11,12,31,1",
        EcosimTimeSeriesDataset="DatasetID,DatasetName,FirstYear,NumPoints,DataInterval"
        " | 1,Main,2000,3,0 | 2,Spare,1990,1,0",
        EcosimTimeSeries="TimeSeriesID,DatasetID,DatName,DatType,WtType,TimeValues | 1,1,Survey,1,3,2 0 1.5 7"
        " | 2,1,Krill F,4,1,0.1 0.2 0.3 | 3,2,Old,0,1,5 | 4,1,Lost,0,1,5",
        EcosimTimeSeriesGroup="TimeSeriesID,GroupID | 1,7 | 2,3 | 3,7",
    ).partition("<EwEModel>")[2]
    return saved(folder, {"bay.eiixml": XML["bay.eiixml"].replace("</EwEModel>", tables)}, old, new)


def test_the_series_inside_an_eiixml_file(tmp_path):
    found = past(scenario_file(tmp_path))
    assert_allclose(found["observed"], [[2, np.nan, 1.5, np.nan, np.nan]])
    assert_allclose(found["fishing_rate"][:3, :2].T, [[0.2, 0.4, 0.4], [0.1, 0.2, 0.3]])
    assert_allclose(found["primary_production"].sel(group="Algae"), 1.2)
    assert "no producer (Heat)" in found.attrs["warnings"]
    for named in ("but primary production (Light)", "time series (Spare)", "no group or fleet (Lost)"):
        assert named in read_model(tmp_path).attrs["unused"]
    assert past(tmp_path, primary_production={"Algae": None})["primary_production"].isnull().all()
    undated = past(scenario_file(tmp_path, "Main,2000", "Main,0"), first=1950)
    assert_allclose(undated["fishing_rate"], found["fishing_rate"])
    with pytest.raises(InputError, match=r'\[EcosimTimeSeries\], row 2, column "TimeValues", value "0.1 x'):
        past(scenario_file(tmp_path, "0.1 0.2", "0.1 x"))


def test_a_model_with_series_is_run_over_their_years_unless_told_otherwise(tmp_path):
    def check(**settings):
        tables = {"model": read_model(scenario_file(tmp_path))}
        context = Context(["food_web"], {"model": "user"}, {})
        return SYSTEM.check(FoodWebSettings(stock="own", **settings), tables, context)

    found = check(scenarios={"removed_group": "Cod"})
    assert (found.scenarios.first_year, found.scenarios.removal_year, found.scenarios.last_year) == (
        2000,
        2000,
        2050,
    )
    assert found.has_history and found.runs(Stage.FIT) and found.runs(Stage.REMOVALS)
    assert check(scenarios={"first_year": 2001}).scenarios.first_year == 2001
    assert not check(series={"from_model": False}).runs(Stage.FIT)


def test_total_mortality_is_pb_at_rest_and_rises_with_fishing(tmp_path):
    text = "Name,Z,Z,F\nPool code,1,2,1\nType,5,5,4\n2000,2,50,0.3\n2001,2,50,1\n"
    model = balance(read_model(saved(tmp_path, FISHED | {"series.csv": text})))
    predicted = fit(model, history(model, {}, 2000, 2004))["unfitted"]
    assert_allclose(predicted[:, 0], [50, 2], rtol=1e-6)
    assert predicted[1, 1] == pytest.approx(2.7)
    assert predicted[0, 1] < 49.9  # fewer worms eat less algae
