"""An own stock of each system, from `gulfstock init --own` to its report and archive."""

import re
import shutil

import pandas as pd
import pytest

from tests.conftest import ROOT
from tests.seal import small_herd
from tests.workflow.project import REDUCED, Project, assert_same_numbers, unstandard_units

pytestmark = pytest.mark.full

SYSTEMS = ["harp_seal", "mackerel", "consumption", "food_web"]
GULF = r"[Mm]ackerel(?![_.\-:<\x22])|aquereau|Canad|\bUS\b|trillion|\begg |œufs"
GULF += r"|Gulf|golfe|[Hh]arp seal|Greenland|Grey seal|cod\b|Smith|Walle|thesis\b"


def fill(data, scratch):
    """Each table's rows go under the header that `init` wrote."""
    toy, herd = ROOT / "tests/cases/own_stock", small_herd.simulate(scratch)[0]
    caught = pd.read_csv(toy / "catch.csv").melt("year")
    weight = 0.2 * caught["variable"].astype(int)
    herd["removals"] = herd["removals"].query("source == 'greenland'").assign(source="hunt")
    rows = {
        **{f"harp_seal/{name}": frame for name, frame in herd.items()},
        "mackerel/catch_at_age": caught,
        "mackerel/weight_at_age": caught.assign(value=weight),
        "mackerel/maturity_at_age": caught.assign(value=weight.clip(upper=1)),
        "mackerel/index": pd.read_csv(toy / "index.csv"),
        "mackerel/catch_bounds": pd.read_csv(toy / "bounds.csv"),
        "consumption/predator_abundance": pd.DataFrame({"year": range(2001, 2021), "mean": 500, "sd": 50}),
        "food_web/groups": pd.DataFrame(
            [
                ["Pike", 0.1, 0.5, 3, ""],
                ["Krill", 1, 5, 20, ""],
                ["Algae", 10, 100, "", ""],
                ["Detritus", 50, "", "", ""],
            ]
        ),
        "food_web/diet": pd.DataFrame([["Pike", "Krill", 1], ["Krill", "Algae", 1]]),
    }
    for name, frame in rows.items():
        frame.to_csv(data / f"{name}.csv", mode="a", header=False, index=False)


def test_every_system_runs_under_its_own_name(tmp_path):
    project = Project(tmp_path / "mine")
    project.folder.mkdir()
    project.gulfstock("init", ".", "--own", *SYSTEMS)
    lacking = project.gulfstock("check", succeeds=False)
    assert all(
        key in lacking for key in ("model.sources", "natural_mortality", "projection.tacs", "predators")
    )

    fill(project.folder / "data", tmp_path)
    project.config.write_text(re.sub(r"(?m)^  # (?!Required|Optional)", "  ", project.config.read_text()))
    small = {key: REDUCED["harp_seal"][key] for key in ("sampling", "chains")}
    project.configure(
        {
            "assessment": "small",
            "show_unsound": True,
            "harp_seal": small | {"advice": {"capacity": {"draws": 50}, "projection": {"simulations": 50}}},
            "mackerel": {"fit": {"starts": 2}, "diagnostics": {"peels": 1, "self_tests": 1, "starts": 1}},
            "food_web": {
                "scenarios": {"removed_group": "Pike", "focal_group": "Krill"},
                "ensemble": {"members": 8},
            },
        }
    )
    printed = project.run()
    for name in ("My seal herd", "My fish stock", "My prey: consumption", "My food web"):
        assert name in printed
    assert set(project.summary().system) == set(SYSTEMS)
    assert project.summary().stand_ins.dropna().str.startswith("not advice").all()
    for page in ("report.html", "report.fr.html"):
        text = re.sub(r"base64,[^\"]*|(?s:<style.*?</style>)", "", (project.results / page).read_text())
        assert re.findall(f".{{0,30}}(?:{GULF}).{{0,30}}", text) == []
    assert unstandard_units(project.results) == []

    project.gulfstock("archive", "first")
    again = Project(shutil.copytree(project.folder / "results/archive/first", tmp_path / "again"))
    shutil.copytree(project.results, again.results)
    assert "up to date" in again.gulfstock("status", "--config", "config.yaml")
    assert_same_numbers(project, again)
