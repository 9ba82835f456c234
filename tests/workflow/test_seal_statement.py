"""The seal model that is written is the one that the workflow samples and projects."""

import os
import shutil
import subprocess
import sys

import numpy as np
import pytest

import gulfstock
from tests.conftest import ROOT
from tests.seal.test_own_model import EXAMPLE
from tests.workflow.project import Project

pytestmark = pytest.mark.full

#: Fit a short series, and project draws that come from no fit.
BOTH = """
import numpy as np
from gulfstock import harp_seal, load_tables
from gulfstock.harp_seal.settings import ProjectionSettings
from gulfstock.seal.advice import futures, projection
from gulfstock.seal.settings.model import SamplingSettings
from tests.seal.paper_herd import bundled, scattered

tables = load_tables({"harp_seal": {"inputs": {"ice": None}, "model": {"first_year": 2008}}}, "harp_seal")
short = SamplingSettings(warmup=50, draws=200, thin=1)
fit = harp_seal.fit(harp_seal.model_data(tables), sampling=short, chains=1)
data = bundled()[0]
draws = scattered(data, 20)
draws["final_numbers"].values[:] = 1e5
ahead = futures.resample(draws, data, ProjectionSettings(), 10, np.random.default_rng(0))
total = projection.project(ahead, np.full(1, 1e4), np.full(1, 1e3)).total
fitted = harp_seal.pooled(fit)
barren = fitted["barren_log_hazard"] + fitted["fecundity_density"] * fitted["abundance"] / 1e6
print(barren.values.mean(), total[0, 0].mean(), total[0, -1].mean())
"""


def test_one_edited_equation_changes_the_fit_and_the_projection(tmp_path):
    def results():
        environment = {**os.environ, "PYTHONPATH": str(package.parent)}
        printed = subprocess.check_output([sys.executable, "-B", "-c", BOTH], cwd=ROOT, env=environment)
        return np.array(printed.split(), dtype=float)

    package = tmp_path / "workflow/src/gulfstock"
    shutil.copytree(ROOT / "workflow/src/gulfstock", package, ignore=shutil.ignore_patterns("__pycache__"))
    (tmp_path / "resources").symlink_to(ROOT / "resources")
    before, equations = results(), package / "seal/model/equations.py"
    hazard = "-rates.barren_hazard * crowding[:, None]"
    assert equations.read_text().count(hazard) == 1
    equations.write_text(equations.read_text().replace(hazard, f"{hazard} / np.e"))
    fitted, first_year, tenth_year = results() - before
    assert fitted == pytest.approx(1, abs=0.4)  # the parameters make up for it, to fit the same pregnancies
    assert first_year > 1e5  # the same parameters bear more pups
    assert tenth_year > 1e5


def test_the_workflow_samples_a_users_pymc_model(tmp_path):
    section = {
        "inputs": {"pymc_model": "my_model.py"},
        "model": {"first_year": 2016},
        "chains": 1,
        "checks": {"refits": False},
    }
    project = Project.new(tmp_path / "mine", {"systems": ["harp_seal"], "harp_seal": section})
    source = project.folder / "my_model.py"
    source.write_text(EXAMPLE.replace("mu=-2, sigma=0.3", "mu=-4, sigma=0.02"))
    project.run()
    estimates = project.summary().query("quantity == 'parameter'").set_index("scenario")["estimate"]
    assert estimates["survival_sd"] == pytest.approx(np.exp(-4), rel=0.1)
    assert 0.5 < estimates["share_seen"] < 1
    assert "survival_sd" not in gulfstock.read(project.results / "harp_seal/checks/priors.nc")["family"]
    assert project.stale() == set()
    source.write_text(EXAMPLE)
    assert {"harp_seal_chain.0", "harp_seal_range"} <= project.stale()
