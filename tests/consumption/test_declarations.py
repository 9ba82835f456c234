"""Predators as data: overriding and adding them, their tables, and what is refused."""

import numpy as np
import pytest
import xarray as xr

from gulfstock.consumption import system
from gulfstock.consumption.fit.simulation import simulate
from gulfstock.consumption.model.resolution import resolve
from gulfstock.consumption.settings import ConsumptionSettings
from gulfstock.consumption.tables import Use, read
from gulfstock.errors import InputError
from gulfstock.run.config import load_config
from gulfstock.run.plan import load_tables
from gulfstock.system import Context
from tests.consumption.helpers import PLAIN, by_year, numbers, predator
from tests.findings import skipped

HERDS = {"herd": ["east", "west"]}


def loaded(**section):
    config = load_config({"consumption": section})
    return config.consumption, load_tables(config, "consumption")


def facts(systems=("consumption",), **section):
    settings, tables = loaded(**section)
    origin = dict.fromkeys(tables, "user")
    return system.SYSTEM.check(settings, tables, Context(systems, origin, origin))


def written(folder, text, name="table.csv"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def test_a_predator_is_added_with_config_and_a_table_alone(tmp_path):
    section = {
        "inputs": {"numbers": str(written(tmp_path, "Année;Abondance\n2000;1 000\n2001;2 000\n"))},
        "predators": {"porbeagle": {"parameters": PLAIN}},
    }
    settings, tables = loaded(**section)
    result = simulate("porbeagle", settings.predators["porbeagle"], tables, 20)
    assert result["consumption"][0, 0].values.tolist() == [100, 200]
    found = facts(**section)
    assert found.predators["porbeagle"] == ["numbers"]
    assert found.total_years == [2000, 2001]


def test_changing_one_predator_leaves_the_others_declarations_and_draws():
    before, tables = loaded()
    after, _ = loaded(predators={"tuna": {"parameters": {"ration": {"fixed": 0.02}}}, "cetaceans": None})
    assert after.predators["gannets"] == before.predators["gannets"]
    tuna, gannets = (
        [simulate(name, settings.predators[name], tables, 20) for settings in (before, after)]
        for name in ("tuna", "gannets")
    )
    xr.testing.assert_identical(*gannets)
    assert not tuna[0].equals(tuna[1])


def test_overrides_go_key_by_key_and_survive_a_round_trip():
    changes = {
        "diet_share": {"shared": "all", "cases": {"newfoundland": None}},
        "abundance_factor": {"cases": {"chicks": {"normal": [0.3, 0.1]}}},
    }
    settings = ConsumptionSettings(predators={"gannets": {"parameters": changes}, "tuna": None})
    own = settings.predators["gannets"].parameters
    assert (own["diet_share"].uniform, list(own["diet_share"].sources())) == ((0.54, 1), [""])
    chicks = own["abundance_factor"].cases["chicks"]
    assert (chicks.table, chicks.fixed, chicks.stand_in, chicks.where) == (
        None,
        None,
        "",
        {"stage": ["chicks"]},
    )
    assert ConsumptionSettings.model_validate(settings.model_dump(mode="json")) == settings


def test_what_is_left_out_is_named_with_the_reason():
    found = facts(predators={"cetaceans": None}, inputs={"tuna_abundance": None})
    assert found.left_out == ["cetaceans", "groundfish", "tuna"]
    assert "consumption.inputs.groundfish_consumption" in skipped(found)["groundfish"]
    assert skipped(found)["comparison with the stock"] == "mackerel is not among the systems"
    assert "comparison with the stock" not in skipped(facts(["consumption", "mackerel"]))


def test_a_real_seal_array_takes_the_place_of_the_assumed_structure(tmp_path):
    rows = [
        f"2020,{herd},{sex},{age}{'+' * (age == 30)},{draw},{100 * draw}"
        for herd in ("Scotian Shelf", "Gulf")
        for sex in ("Female", "Male")
        for age in range(31)
        for draw in (1, 2)
    ]
    path = written(tmp_path, "\n".join(["year,herd,sex,age,draw,abundance", *rows]))
    settings, tables = loaded(inputs={"grey_seal_abundance": str(path)})
    result = simulate("grey_seals", settings.predators["grey_seals"], tables, 200)
    assert result.attrs["stand_ins"] == ""
    by_herd = result["mean_by_level"].sum(["year", "sex", "age"])
    assert by_herd[0] / by_herd[1] == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("year,mean,cv\n2000,50,0.1\n", {"mean": 50, "sd": 5}),
        ("year,abundance,se\n2000,50,4\n2001,,\n", {"mean": 50, "sd": 4}),
        ("year,median,log_sd\n2000,1,0.5\n", {"log_mean": 0, "log_sd": 0.5}),
        (f"year,lower,median,upper\n2000,{np.exp(-1.96)},1,{np.exp(1.96)}\n", {"log_mean": 0, "log_sd": 1}),
        ("year,min,mode,max\n2000,1,2,4\n", {"min": 1, "mode": 2, "max": 4}),
        ("ABUNDANCE\nyear,value\n2000,0\n", {"value": 0}),
    ],
)
def test_columns_choose_the_distribution(tmp_path, text, expected):
    table = read([written(tmp_path, text)], Use("shark", "abundance")).sel(year=2000)
    assert {name: float(value) for name, value in table.items()} == pytest.approx(expected, abs=1e-4)


def test_listed_files_take_a_label_from_their_names_in_any_order(tmp_path):
    use = Use("seal", "mass", levels={"sex": ["female", "male"]}, aliases={"mâles": "male"})
    paths = [
        written(tmp_path, f"year,value\n2000,{kg}\n", name)
        for name, kg in (("a female.csv", 1), ("Mâles.csv", 2))
    ]
    assert read(paths, use)["value"].sel(year=2000).to_series().to_dict() == {"female": 1, "male": 2}
    xr.testing.assert_identical(read(paths[::-1], use), read(paths, use))
    with pytest.raises(InputError, match="differ in sex"):
        read([paths[0], written(tmp_path, "year,value\n2000,1\n")], use)
    with pytest.raises(InputError, match="year 2000, sex female is given twice"):
        read([paths[0], paths[0]], use)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("year,value\n2000,0.2\n2001,35\n", 'row 3, column "value", value "35"'),
        ("year,min,mode,max\n2000,0.1,0.9,0.5\n", 'row 2, column "mode", value "0.9": must lie between'),
        ("year,mean,sd\n2000,0.2,\n", "must not be missing while its row has other values"),
        ("year,share\n2000,0.2\n", "no row is a header"),
        ("year,value\n2000,0.2\n2000,0.3\n", "already in row 2"),
        ("year,prey_weight,total_weight\n2000,5,4\n", "must not exceed total_weight"),
        ("stratum,stratum_weight,prey_weight,total_weight\na,1,1,4\na,2,1,4\n", "varies in its stratum"),
    ],
)
def test_a_bad_table_names_the_predator_parameter_and_place(tmp_path, text, message):
    with pytest.raises(InputError) as error:
        read([written(tmp_path, text)], Use("shark", "diet_share"))
    assert str(error.value).startswith("predator shark, parameter diet_share: ")
    assert message in str(error.value)


def joint(covariance):
    return {"multivariate_normal": {"mean": [5, 5], "covariance": covariance, "across": "herd"}}


@pytest.mark.parametrize(
    ("name", "declared", "message"),
    [
        ("diet_share", {"uniform": (0.1, 75)}, "max 75 must be between 0 and 1"),
        ("diet_share", {"fixed": 120, "unit": "percent"}, "between 0 and 100"),
        ("diet_share", {"normal": (-0.1, 0.1)}, "central value -0.1 must be between"),
        (
            "diet_share",
            {"fixed": 0.1, "cases": {"w": {"where": {"herd": ["west"]}, "fixed": 2}}},
            "case w: value 2",
        ),
        ("days", {"pert": (10, 90, 50)}, "mode 90 must lie between"),
        ("days", {"uniform": (50, 10)}, "max 10 must not be below"),
        ("days", {"normal": (50, -1)}, "sd -1 must not be negative"),
        ("days", {"gamma": (0, 1)}, "shape 0 must be above 0"),
        ("days", joint([[1, 2], [2, 1]]), "not positive semi-definite"),
        ("days", joint([[-1, 0], [0, 1]]), "not positive semi-definite"),
        ("days", joint([[1, 0.5], [0, 1]]), "must be symmetric"),
        ("days", joint([[1]]), "2 rows of 2 numbers"),
        ("days", {"fixed": 1, "unit": "weeks"}, "unknown unit weeks. Use one of days"),
        ("days", {"fixed": 1, "where": {"herd": ["east"]}}, "no value for herd west"),
        (
            "days",
            {"fixed": 1, "where": {"herd": ["north"]}},
            "names herd north, but its labels are east, west",
        ),
        ("days", {"fixed": 1, "shared": ["colony"]}, "`shared` names colony"),
        ("days", {"table": "east"}, "table east: no value for herd west"),
        ("days", {"table": "absent"}, "set consumption.inputs.absent"),
        ("days", {"unit": "days"}, "needs a distribution or a table"),
        ("days", None, "no value for any level"),
        ("dayz", {"fixed": 1}, "Did you mean days?"),
        ("abundance", {"table": "whole"}, "lacks the level herd"),
        ("abundance", {"table": "three"}, "has herd north, which `levels` does not list"),
    ],
)
def test_a_bad_declaration_names_the_predator_and_parameter(name, declared, message):
    tables = numbers(HERDS) | {
        "whole": by_year(value=5),
        "east": by_year(value=5).expand_dims(herd=["east"]),
        "three": by_year(value=5).expand_dims(herd=["east", "west", "north"]),
    }
    with pytest.raises(InputError) as error:
        resolve("shark", predator({name: declared}, levels=HERDS), tables)
    assert str(error.value).startswith(f"predator shark, parameter {name}")
    assert message in str(error.value)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"daily_intake": None}, "no intake for any level"),
        ({"total_intake": {"fixed": 1}}, "total_intake and daily_intake each give the intake"),
        ({"abundance": {"fixed": 1}}, "needs a table with the column `year`"),
        ({"days": {"table": "later"}}, "numbers 2000-2002, later 2010-2010"),
    ],
)
def test_a_predator_that_cannot_be_computed_is_refused(changes, message):
    with pytest.raises(InputError, match=f"predator shark: .*{message}"):
        resolve("shark", predator(changes), numbers() | {"later": by_year([2010], value=5)})


def test_the_faults_of_all_predators_come_at_once():
    changes = {
        "tuna": {"parameters": {"diet_share": {"fixed": 2}, "mass": {"unit": "lb"}}},
        "gannets": {"split": {"colony": None}},
    }
    with pytest.raises(InputError) as error:
        facts(predators=changes)
    assert [fault.split(":")[0] for fault in error.value.faults] == [
        "predator gannets, parameter abundance",
        "predator tuna, parameter diet_share",
        "predator tuna, parameter mass",
    ]


@pytest.mark.parametrize("name", ["total", "../seals", "Grey seals"])
def test_a_predators_name_must_suit_a_file(name):
    with pytest.raises(InputError, match=r"consumption\.predators"):
        load_config({"consumption": {"predators": {name: {"parameters": PLAIN}}}})
