"""What the manual of commit 354c451 told a programmer still works. Never edit the examples beside this."""

import runpy
import subprocess
import sys
from pathlib import Path
from pkgutil import resolve_name

import pytest

NAMES = {
    "": "GulfstockError InputError load_config load_tables read read_tree",
    ".compiled": "kernel",
    ".consumption": "ConsumptionSettings Predator simulate total",
    ".food_web": "balance fit history new_model read_model read_series rebalance reconstruct simulate",
    ".food_web.ecopath": "balance",
    ".harp_seal": "fit model_data pooled pymc_model reconstruct",
    ".harp_seal.advice": "AdviceSettings advise",
    ".ice": "IceSettings ice_anomalies read_charts",
    ".io.table": "Column Schema read_table to_dataset",
    ".job": "run",
    ".mackerel": "DataSettings FitSettings ProjectionSettings ReferenceSettings assemble decision_table fit "
    "reference_points refit simulate",
    ".mackerel.samples": "catch_at_age egg_production read_egg_stations read_fish_samples "
    "read_landings_by_stratum read_length_samples read_spawning_curves reproduction spawning_curves",
    ".report.page": "Page",
    ".report.publish": "publish",
    ".report.style": "band points stack level zones bubbles",
}


@pytest.mark.parametrize("module", NAMES)
def test_its_names_are_where_they_were(module):
    assert all(callable(resolve_name(f"gulfstock{module}:{name}")) for name in NAMES[module].split())


@pytest.mark.parametrize("package", ["food_web", "harp_seal", "mackerel"])
def test_the_room_fit_does_not_hide_the_function(package):
    code = f"import gulfstock.{package}.fit; from gulfstock.{package} import fit; assert callable(fit)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.full
@pytest.mark.parametrize(
    "example", sorted(Path(__file__).parent.glob("*.py.txt")), ids=lambda path: path.name
)
def test_its_examples_run(example, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    names = runpy.run_path(str(example))
    assert capsys.readouterr().out or "weights" in names


@pytest.mark.full
@pytest.mark.parametrize("module", ["ice.simulate", "mackerel.samples.simulation"])
def test_its_programs_write_their_stand_ins(module, tmp_path):
    subprocess.run([sys.executable, "-m", f"gulfstock.{module}", tmp_path], check=True)
    assert list(tmp_path.iterdir())
