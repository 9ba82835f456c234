"""A stock's folder and tidy tables, as their owners keep them."""

import json
import re

import numpy as np
import pytest
import xarray as xr

from gulfstock import fish, load_config, load_tables, notices_of
from gulfstock.cli.main import main
from gulfstock.errors import InputError
from gulfstock.fish.censored.tables.readers import SCHEMAS, read
from gulfstock.fish.model.structure import prepared, settled
from gulfstock.mackerel.tables.data import assemble
from gulfstock.mackerel.tables.readers import SCHEMAS as MACKEREL
from gulfstock.run.plan import make_plan
from tests.conftest import ROOT
from tests.fish.censored.helpers import other_tables
from tests.fish.helpers import frames, stock, write_folder, write_tables

CASES = ROOT / "tests/cases/lowestoft"
NONE = "-1 -1 -1 -1 -1 -1"
CONFIGURATION = f"""\
# The fleets are two catches, autumn, sound and spring.
$minAge
2
$maxAge
7
$maxAgePlusGroup
1 1 1 0 1
$keyLogFsta
-1 0 1 2 2 2  # age 2 is not fished
3 4 4 4 4 4
{NONE}
{NONE}
{NONE}
$corFlag
1 0
$keyLogFpar
{NONE}
{NONE}
-1 0 1 1 1 1
2 -1 -1 -1 -1 -1
3 0 4 4 -1 -1
$obsCorStruct
"ID" "ID" "AR" "ID" "US"
$keyCorObs
NA NA NA NA NA
NA NA NA NA NA
-1 0 0 1 1
-1 -1 -1 -1 -1
NA NA NA -1 -1
$stockRecruitmentModelCode
3
$constRecBreaks
2000
$noScaledYears
2
$keyScaledYears
1990 1991
$keyParScaledYA
0 0 0 0 0 0
0 0 1 1 1 -1
$fbarRange
3 5
$keyBiomassTreat
-1 -1 -1 5 -1
$fracMixF
0
$keyXtraSd

$keyMatureMean
0 1 2 3 4 5
"""


@pytest.fixture
def folder(tmp_path):
    return write_folder(tmp_path / "stock")


def edit(path, change):
    path.write_text(change(path.read_text()))


def said(data):
    return " | ".join(map(str, notices_of(data)))


def test_a_folder_gives_the_same_data_as_the_tidy_tables(folder):
    data, tidy = fish.read_folder(folder), stock()[0].drop_vars("fecundity")
    assert data["fleet"].values.tolist() == ["catch_1", "catch_2", "autumn", "sound", "spring"]
    xr.testing.assert_allclose(data.drop_vars("fleet"), tidy.drop_vars("fleet"))


SAVED = {
    "Windows": lambda text: ("\ufeff" + text.replace("\n", "\r\n") + "\x1a").encode(),
    "UTF-16 with tabs": lambda text: text.replace(" ", "\t").replace("\n", "\t\t\n").encode("utf-16"),
    "commas": lambda text: text.replace(" ", ",").encode(),
    "decimal commas": lambda text: text.replace(" ", ";").replace(".", ",").encode(),
    "a Latin-1 title of two lines": lambda text: f"Morue du golfe, été\n{text}".encode("latin-1"),
    "no title": lambda text: ("\n" + text.partition("\n")[2]).encode(),
    "blank lines and comments": lambda text: text.replace("\n", "  # as revised\n\n").encode(),
}


@pytest.mark.parametrize("form", SAVED)
def test_files_give_the_same_data_however_they_were_saved(folder, form):
    clean = fish.read_folder(folder)
    for path in folder.iterdir():
        path.write_bytes(SAVED[form](path.read_text()))
    xr.testing.assert_equal(fish.read_folder(folder), clean)


def test_names_may_have_a_prefix_in_any_case_and_other_files_are_named(folder, tmp_path):
    other = write_folder(tmp_path / "other", "HAKE_")
    (other / "HAKE_sw.dat").rename(other / "hake_WEST.DAT")
    for name in ("HAKE_la.dat", "notes.txt", "old_nm.dat", ".DS_Store"):
        (other / name).write_text("anything")
    data = fish.read_folder(other)
    xr.testing.assert_equal(data, fish.read_folder(folder))
    assert said(data) == "files that are not used: HAKE_la.dat, notes.txt, old_nm.dat"


def test_code_in_a_file_is_named_and_never_run(folder):
    clean = fish.read_folder(folder)
    edit(folder / "nm.dat", lambda text: text + "#' x <- 2 * x\n")
    data = fish.read_folder(folder)
    xr.testing.assert_equal(data, clean)
    assert "nm.dat has R code in rows 46" in data.attrs["warnings"]


def test_every_layout_spare_columns_and_short_tables(folder):
    header = "title\n1 2\n1981 2019\n2 7\n"
    bodies = {"nm": "5\n" + "0.2\n" * 38 + "0.3\n", "pf": "3\n0.5\n", "mo": "2\n0 0 .5 1 1 1 1 1\n"}
    for stem, body in bodies.items():
        (folder / f"{stem}.dat").write_text(header + body)
    (folder / "pm.dat").unlink()
    data = fish.read_folder(folder)
    assert data["natural_mortality"].values[-3:].tolist() == [[0.2] * 6, [0.3] * 6, [0.3] * 6]
    assert (data["f_before"] == 0.5).all() and (data["m_before"] == 0).all()
    assert (data["maturity"] == [0, 0, 0.5, 1, 1, 1]).all()
    for words in ("mo.dat has more columns", "nm.dat ends in 2019", "no share of M before spawning"):
        assert words in said(data)


def test_a_negative_effort_or_value_is_missing(folder):
    def gaps(text):
        lines = text.splitlines()
        lines[6:9] = ["-1 -1 -1 -1 -1 -1", "2 NA -9 0 4 6", "1990 2000 1.5 1 1 1"]  # the last is no header
        return "\n".join(lines)

    edit(folder / "survey.dat", gaps)
    seen = fish.read_folder(folder)["observed"].sel(fleet="autumn", year=[1986, 1987], age=slice(3, None))
    np.testing.assert_array_equal(seen, [[np.nan] * 5, [np.nan, np.nan, 0, 2, 3]])


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        ("sw.dat", None, "has no sw.dat, the stock weights"),
        ("sw.dat", lambda text: "", "sw.dat: lacks the Lowestoft header"),
        (
            "sw.dat",
            lambda text: text.replace("1981 2020", "1982 2021"),
            "weight in the stock is missing .* 1981",
        ),
        ("sw.dat", lambda text: text.replace("1981 2020", "1981 2021"), "has 40 rows of values where row 3"),
        ("sw.dat", lambda text: text.replace("\n1\n", "\n4\n"), 'row 5, value "4": the layout code'),
        ("mo.dat", lambda text: text.replace("1.0", "100"), "mo.dat: fraction mature must be at most 1"),
        ("mo.dat", lambda text: text.replace("1.0", "one", 1), 'mo.dat, row 6, column 4, value "one"'),
        ("mo.dat", lambda text: "t\n1 2\n1981 2020\n2 7\n3\n0\n", "no fish are mature"),
        ("survey.dat", lambda text: text.replace("0.675", "7"), "row 5.*start and end, from 0 to 1"),
        ("cn_00001.dat", lambda text: "t\n1 2\n1001 9999\n2 7\n3\n1\n", "at most 1,000 years, not 8,999"),
        ("cn_00001.dat", lambda text: "t\n1 2\n1981 2019\n2 99\n3\n1\n", "at most 60 ages, not 98"),
        ("cn_sum.dat", lambda text: "", "cn_sum.dat: gulfstock has no summed fleets"),
        ("tag.dat", lambda text: "", "tag.dat: gulfstock has no tags"),
    ],
)
def test_a_faulty_folder_is_refused_with_the_place(folder, name, change, words):
    (folder / name).touch()
    edit(folder / name, change) if change else (folder / name).unlink()
    with pytest.raises(InputError, match=words):
        fish.read_folder(folder)


def test_model_cfg_becomes_settings_by_name_that_yaml_can_override(folder):
    (folder / "model.cfg").write_text(CONFIGURATION)
    data = fish.read_folder(folder)
    settings = settled(data)
    fleets = settings.fleets
    assert (fleets["catch_1"].f_states, fleets["catch_1"].f_correlation) == ([[3], [4], [5, 6, 7]], "equal")
    assert fleets["spring"].q == {"key_0": [3], "key_3": [2], "key_4": [4, 5]} and fleets["spring"].plus_group
    assert (fleets["autumn"].distances, fleets["sound"].measures) == ([[3, 4], [5, 6]], "total_biomass")
    _, model = prepared(data, settings)
    assert model.fleets[0].ages == [1, 2, 3, 4, 5] and model.fleets[2].q[0] == model.fleets[4].q[1]
    assert [cells.sum() for cells in model.fleets[1].scales.values()] == [8, 3]
    assert model.curve == ["log_recruits_from_1981", "log_recruits_from_2001"]
    changed = settled(
        data, fish.ModelSettings(recruitment="ricker", fleets={"spring": {"q": {"all": [2, 3, 4, 5]}}})
    )
    assert (list(changed.fleets["spring"].q), changed.fleets["spring"].errors) == (["all"], "unstructured")
    assert prepared(data, changed)[1].curve == ["log_alpha", "log_beta"]


@pytest.mark.parametrize(
    ("block", "value"),
    [
        ("stockRecruitmentModelCode", "50"),
        ("corFlag", "3 0"),
        ("obsLikelihoodFlag", '"LN" "ALN" "LN" "LN" "LN"'),
        ("keyBiomassTreat", "-1 -1 -1 3 -1"),
        ("fracMixF", "0.1"),
        ("keyXtraSd", "1 1990 2 0"),
        ("keyVarLogP", "0"),
        ("logNMeanAssumption", "0 1"),
        ("initState", "1"),
        ("matureModel", "1"),
        ("optionOfALaterSam", "2"),
        ("keyLogFsta", "\n".join(["0 1 2 3 4 4"] * 2 + [NONE] * 3)),
        ("keyLogFpar", "\n".join([NONE] * 6)),
        ("fbarRange", "system('true')"),
    ],
)
def test_an_option_that_we_lack_is_refused_by_its_name(folder, block, value):
    (folder / "model.cfg").write_text(
        re.sub(rf"\${block}\n[^$]*", "", CONFIGURATION) + f"${block}\n{value}\n"
    )
    with pytest.raises(InputError, match=rf"model.cfg, row \d+, \${block}"):
        fish.read_folder(folder)


def test_python_fits_a_configs_stock_as_the_workflow_does(tmp_path):
    own = {"inputs": write_tables(tmp_path), "model": {"mean_f_ages": [3, 6]}, "reference": {"lrp": 123}}
    data = fish.assemble(load_tables({"fish": {"stocks": {"My.cod": own}}}, "fish"), "My.cod")
    fit = fish.fit(data)
    xr.testing.assert_allclose(fit[["ssb", "fbar"]], stock()[1][["ssb", "fbar"]])
    assert fish.reference_points(data, fit)["lrp"] == 123
    assert json.loads(fit.attrs["model"])["recruitment"] == "random_walk"


def test_stocks_that_would_not_run_for_want_of_systems_are_not_passed_over(folder):
    with pytest.raises(InputError, match=r"systems: \[fish\]"):
        make_plan(load_config({"fish": {"stocks": {"cod": {"folder": str(folder)}}}}))


def test_a_tidy_survey_has_one_time_and_an_index_has_blank_ages(tmp_path):
    tables = frames()[0]
    blank = tables["surveys"].assign(age=tables["surveys"]["age"].astype("Int64").replace(-1, None))
    config = {"fish": {"stocks": {"a": {"inputs": write_tables(tmp_path, tables | {"surveys": blank})}}}}
    xr.testing.assert_allclose(fish.assemble(load_tables(config, "fish"), "a"), stock()[0])
    blank.loc[3, "time"] = 0.9
    write_tables(tmp_path, {"surveys": blank})
    with pytest.raises(InputError, match=r"row 5.*same in all of a survey's rows"):
        load_tables(config, "fish")
    blank.loc[3, ["time", "survey"]] = 0.25, "Spring."
    write_tables(tmp_path, {"surveys": blank})
    with pytest.raises(InputError, match=r"row 5.*spelled as in the other rows"):
        load_tables(config, "fish")


def test_the_command_prints_csv_and_says_the_rest_on_standard_error(folder, capsys):
    assert main(["fish", str(folder)]) == 0
    printed, fit = capsys.readouterr(), stock()[1]
    header, *rows = printed.out.splitlines()
    assert header == "year,ssb,ssb_lower,ssb_upper,fbar,recruitment"
    assert [float(row.split(",")[1]) for row in rows] == pytest.approx(fit["ssb"].values, rel=1e-5)
    assert (
        f"{fit['negative_log_likelihood'].item():.4f}" in printed.err and "mean F is that of" in printed.err
    )
    assert main(["fish", str(folder / "none")]) == 1 and "does not exist" in capsys.readouterr().err


def test_the_command_prints_no_estimates_from_a_fit_that_fails(folder, capsys):
    every = "\n".join(["0 0 0 0 0 0"] * 39)  # a factor on all the catch trades against every q
    years = " ".join(map(str, range(1981, 2020)))
    (folder / "model.cfg").write_text(
        f"$noScaledYears\n39\n$keyScaledYears\n{years}\n$keyParScaledYA\n{every}\n"
    )
    assert main(["fish", str(folder)]) == 1
    printed = capsys.readouterr()
    assert not printed.out and "not converged" in printed.err and "log_" in printed.err


def test_ordinary_lowestoft_files_are_read_as_single_tables():
    def values(name, schema):
        return next(iter(read(CASES / f"{name}.dat", schema).values())).values.tolist()

    catch = SCHEMAS["catch_at_age"]
    np.testing.assert_array_equal(values("catch_minus_one", catch), [[1, 2, 3], [np.nan] * 3, [7, 8, 9]])
    assert (
        values("spare_column", catch) == values("two_line_title", catch) == [[1, 2, 3], [4, 5, 6], [7, 8, 9]]
    )
    assert values("m_code5", SCHEMAS["natural_mortality"]) == [[0.2] * 3, [0.3] * 3, [0.4] * 3]
    assert values("weight_zero", SCHEMAS["weight_at_age"]) == [[0, 0.1, 0.2]] * 3
    for schema in (SCHEMAS["catch_bounds"], MACKEREL["canadian_catch"]):
        total = read(CASES / "total_catch_code5.dat", schema)
        assert total["lower_t"].values.tolist() == total["upper_t"].values.tolist() == [100, 200, 300]


def test_a_survey_at_age_is_read_from_a_folder(tmp_path):
    for stem, name in {
        "cn": "catch_minus_one",
        "nm": "m_code5",
        "sw": "spare_column",
        "survey": "survey_by_age",
    }.items():
        (tmp_path / f"{stem}.dat").write_bytes((CASES / f"{name}.dat").read_bytes())
    (tmp_path / "mo.dat").write_text("t\n1 2\n2001 2003\n1 3\n3\n1\n")
    survey = fish.read_folder(tmp_path).sel(fleet="Trawl", age=[1, 2])
    assert (survey["observed"].values.tolist(), survey["time"]) == ([[3, 4], [5, 6], [7, 8]], 0.125)


def test_a_weight_may_be_zero_only_where_nothing_is_mature_or_caught():
    tables = other_tables()
    tables["weight_at_age"]["weight_kg"].loc[{"age": 2}] = 0
    assert (assemble(tables)["weight"].sel(age=2) == 0).all()
    tables["catch_weight_at_age"]["weight_kg"].loc[{"age": 2}] = 0
    with pytest.raises(InputError, match="catch_weight_at_age: a weight_kg above 0 is missing for ages 2"):
        assemble(tables)
