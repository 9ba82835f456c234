"""One small web in each format, and what happens when its files are wrong."""

from functools import partial

import numpy as np
import pytest
from scipy.integrate import quad

from gulfstock.cli.main import main
from gulfstock.errors import InputError
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.tables.formats.models import read_model
from gulfstock.food_web.tables.formats.stanzas import Stanzas, stage_values
from tests.food_web.helpers import saved

TIDY = {
    "groups.csv": "group,biomass_t_km2,pb_per_year,qb_per_year,ee,catch_t_km2_year,accumulation_t_km2_year\n"
    "Cod,2,0.5,3,,0.4,0.1\nKrill,,5,20,0.9,,\nAlgae,10,100,,,,\nDetritus,50,,,,,\n",
    "diet.csv": "predator,prey,fraction\nCod,Krill,0.75\nCod,Import,0.25\nKrill,Algae,0.5\n"
    "Krill,Detritus,0.5\n",
}
EWE = {
    "Bay-Basic input.csv": ",Group name,Hab area (proportion),Biomass in habitat area (t/km²),"
    "Production / biomass (/year),Consumption / biomass (/year),Other mortality,Production / consumption,"
    "Unassim. consumption\n1,Cod,0.5,4,0.5,3,,,0.2\n2,Krill,1,,5,,0.1,0.25,0.2\n3,Algae,1,10,100,,,,\n"
    "4,Detritus,1,50,,,,,\n",
    "Bay-Diet composition.csv": ",Prey \\ predator,1,2\n1,Cod,,\n2,Krill,0.75,\n3,Algae,,0.5\n"
    "4,Detritus,,0.5\n"
    "5,Import,0.25,\n6,Sum,1,1\n7,(1 - Sum),0,0\n",
    "Bay-Landings.csv": ",Group name,Trawl (t/km²/year),Total\n1,Cod,0.3,0.3\n5,Sum,0.3,0.3\n",
    "Bay-Discards.csv": ",Group name,Trawl (t/km²/year),Total\n1,Cod,0.2,0.2\n",
    "Bay-Discard mortality rate.csv": ",Group name,Trawl\n1,Cod,0.5\n",
    "Bay-Discard fate.csv": ",Fleet name,Detritus,Exported,Sum\n1,Trawl,0,1,1\n",
    "Bay-Detritus fate.csv": ",Source / fate,Detritus,Export,Sum\n1,Cod,1,0,1\n2,Krill,1,0,1\n"
    "3,Algae,1,0,1\n",
    "Bay-Other production.csv": ",Group name,Immigration (t/km²/year),Biomass accumulation (t/km²/year),"
    "Biom. acc. rate (/year)\n1,Cod,0,0.1,0.05\n",
}
RPATH = {
    "bay_model.csv": "Group,Type,Biomass,PB,QB,EE,ProdCons,BioAcc,Unassim,DetInput,Detritus,Trawl,Trawl\n"
    "Cod,0,2,0.5,3,NA,NA,0.1,0.2,NA,1,0.3,0.1\nKrill,0,NA,5,20,0.9,NA,0,0.2,NA,1,0,0\n"
    "Algae,1,10,100,NA,NA,NA,0,0,NA,1,0,0\nDetritus,2,50,NA,NA,NA,NA,0,0,0,0,0,0\nTrawl,3,,,,,,,,,0,,\n",
    "bay_diet.csv": "Group,Cod,Krill,Algae\nKrill,0.75,,\nAlgae,,0.5,\nDetritus,,0.5,\nImport,0.25,,\n",
}


def eiixml(**tables):
    text = '<?xml version="1.0"?>\n<EwEModel>'
    for name, lines in tables.items():
        header, *rows = lines.split(" | ")
        columns = ",".join(f"{title}:System.Single" for title in header.split(","))
        text += f'<Table Name="{name}" Columns="{columns}">{"".join(f"<Row>{r}</Row>" for r in rows)}</Table>'
    return text + "</EwEModel>"


XML = {
    "bay.eiixml": eiixml(
        EcopathGroup="GroupID,GroupName,Sequence,Type,Biomass,ProdBiom,ConsBiom,EcoEfficiency,Unassim,ImpVar,"
        "BiomAccRate | 1,Detritus,4,2,50,-9999,-9999,0,0,0,0 | 7,Cod,1,0,2,0.5,3,-9999,0.2,0.25,0.05"
        " | 3,Krill,2,0,-9999,5,20,0.9,0.2,0,0 | 4,Algae,3,1,10,100,-9999,-9999,0,0,0",
        EcopathDietComp="PredID,PreyID,Diet,DetritusFate | 7,3,0.75,0 | 3,4,0.5,0 | 3,1,0.5,1"
        " | 7,1,0,1 | 4,1,0,1",
        EcopathFleet='FleetID,FleetName,Sequence | 2,"Trawl, deep",1',
        EcopathCatch="GroupID,FleetID,Landing,Discards,DiscardMortality | 7,2,0.3,0.2,0.5",
        EcosimScenario="ScenarioID,ScenarioName | 1,Base | 2,Warm",
        EcosimScenarioGroup="ScenarioID,GroupID,EcopathGroupID,SwitchPower | 1,11,7,2 | 1,12,3,0",
        EcosimScenarioForcingMatrix="ScenarioID,PredID,PreyID,vulnerability | 1,11,12,8 | 2,11,12,3",
        EcosimShapeMediation="ShapeID | 5",
    )
}


@pytest.fixture
def folder(tmp_path):
    return partial(saved, tmp_path)


@pytest.mark.parametrize("files", [TIDY, EWE, RPATH, XML], ids=["tidy", "EwE", "Rpath", "eiixml"])
def test_every_format_gives_the_balance_worked_on_paper(folder, files):
    model = balance(read_model(folder(files)))
    assert model["kind"].values.tolist() == ["consumer", "consumer", "producer", "detritus"]
    np.testing.assert_allclose(model["biomass"], [2, 1, 10, 50])
    inflow = (1.2 + 0.5) + (4 + 0.5) + 990
    np.testing.assert_allclose(model["ee"], [0.5, 0.9, 0.01, 10 / inflow])


def test_eiixml_gives_vulnerabilities_and_names_what_is_unused(folder):
    model = read_model(folder(XML))
    assert (
        model["vulnerability"].sel(prey="Krill", predator="Cod") == 8 and model["vulnerability"].count() == 1
    )
    assert model.attrs["unused"] == "mediation; later Ecosim scenarios (Warm); prey switching"


@pytest.mark.parametrize(
    ("files", "old", "new", "message"),
    [
        (
            TIDY,
            "Cod,Krill",
            "Cod,Kril",
            '"Kril", a prey of Cod in the diet table, is not a group of the model (the',
        ),
        (TIDY, "Krill,0.75", "Krill,-0.75", "Cod eating Krill"),
        (TIDY, "Krill,0.75", "Krill,0.2", "Cod: its diet sums to 0.45"),
        (TIDY, "20,0.9", "20,", "Krill: B and EE are unknown"),
        (TIDY, "Algae,10", "Cod,10", "group Cod is already in row 2"),
        (
            EWE,
            "2,Krill,0.75",
            "2,Shrimp,0.75",
            'row 3, column "Prey \\ predator", value "Shrimp": is not a group',
        ),
        (EWE, "area (t/km²)", "area (kg/km²)", "must be in the model's unit of biomass, kg/km2"),
        (
            RPATH,
            "Krill,0.75",
            "Krill,lots",
            'bay_diet.csv, row 2, column "Cod", value "lots": must be a number',
        ),
        (RPATH, "Trawl,3,,,,,,,,,0,,\n", "", "has 3 columns after DetInput, and needs 1"),
        (XML, "7,3,0.75", "7,9,0.75", '[EcopathDietComp], row 1, column "PreyID", value "9": is not the ID'),
        (XML, "</EwEModel>", "", "not well-formed XML"),
        (XML, "EcopathGroup", "Other", "no EcopathGroup table"),
        (
            XML,
            "<EwEModel>",
            '<!DOCTYPE m [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><EwEModel>&b;',
            "XML entities",
        ),
        (XML, "<EwEModel>", '<!DOCTYPE m [<!ENTITY a SYSTEM "absent.txt">]><EwEModel>&a;', "XML entities"),
        ({"groups.csv": TIDY["groups.csv"]}, "", "", "has no diet table"),
    ],
)
def test_faults_are_named_without_a_traceback(folder, capsys, files, old, new, message):
    assert main(["ecopath", str(folder(files, old, new))]) == 1
    printed, error = capsys.readouterr()
    assert not printed and message in error


def test_command_warns_of_ee_above_one_and_keeps_names_as_text(folder, capsys):
    files = {name: text.replace("Cod", "=Cod") for name, text in TIDY.items()}
    assert main(["ecopath", str(folder(files, "0.4,0.1", "1.4,0.1") / "groups.csv")]) == 0
    printed, warnings = capsys.readouterr()
    assert printed.splitlines()[:2] == ["group,trophic_level,biomass,ee", "'=Cod,3.0,2.0,1.5"]
    assert warnings.startswith("Warning: =Cod") and "EE" in warnings


def test_two_models_in_a_folder(folder):
    path = folder(TIDY | RPATH)
    with pytest.raises(InputError, match="several models"):
        read_model(path)
    assert read_model(path / "bay_model.csv", neighbours=True)["fleet"].values.tolist() == ["Trawl"]


def test_a_consumer_that_also_produces_imports_that_share(folder):
    model = read_model(folder(RPATH, "Krill,0,NA", "Krill,0.4,NA"))
    np.testing.assert_allclose(model["diet"].sel(predator="Krill"), [0, 0, 0.3, 0.3])
    assert model["diet_import"].sel(group="Krill") == 0.4
    assert model.attrs["unused"] == "photosynthesis by consumers (Krill)"


def test_stages_follow_the_continuous_stable_age_structure():
    arrays = {"biomass": np.array([np.nan, 2]), "pb": np.array([0.8, 0.3]), "qb": np.array([np.nan, 3])}
    biomass, qb = stage_values(Stanzas("Cod", [0, 1], [0, 48], 1, 1, 0.2, 0.05), arrays)

    def total(power, start, end):
        def at(age):  # a month's sum stands for the half month either side
            return np.exp(-0.85 * min(age, 4) - 0.35 * max(age - 4, 0)) * (1 - np.exp(-0.2 * age)) ** power

        return quad(at, max(start - 1 / 24, 0), end - 1 / 24)[0]

    share = total(3, 0, 4) / total(3, 4, 200)
    np.testing.assert_allclose(biomass, [2 * share, 2], rtol=1e-3)
    np.testing.assert_allclose(qb, [3 * total(2, 0, 4) / total(2, 4, 200) / share, 3], rtol=1e-3)


def test_rpath_stanzas(folder):
    files = {
        "bay_model.csv": RPATH["bay_model.csv"] + "Young cod,0,NA,NA,NA,NA,NA,0,0.2,NA,1,0,0\n",
        "bay_diet.csv": "Group,Cod,Krill,Young.cod\nKrill,1,,1\nAlgae,,1,\n",
        "bay_stanza_groups.csv": "StGroupNum,StanzaGroup,nstanzas,VBGF_Ksp,VBGF_d,Wmat,BAB\n"
        "1,Cod,2,0.2,NA,0.1,0.05\n",
        "bay_stanzas.csv": "StGroupNum,Group,First,Last,Z,Leading\n1,Cod,48,400,0.3,TRUE\n"
        "1,Young cod,0,47,0.8,FALSE\n",
    }
    model = read_model(folder(files))
    stages = model.sel(group=["Young cod", "Cod"])
    given = {"biomass": np.array([np.nan, 2]), "pb": np.array([0.8, 0.3]), "qb": np.array([np.nan, 3])}
    biomass, qb = stage_values(Stanzas("Cod", [0, 1], [0, 48], 1, 1, 0.2, 0.05), given)
    np.testing.assert_allclose(stages[["biomass", "qb", "pb"]].to_dataarray(), [biomass, qb, given["pb"]])
    assert balance(model)["ee"].sel(group="Young cod") == pytest.approx(0.05 / 0.8)
    assert model.attrs["unused"] == "stanza ageing (Cod)"
    with pytest.raises(InputError, match="exactly one stanza of a population must lead"):
        read_model(folder(files, "FALSE", "TRUE"))
