"""A user's PyMC model is what the sampler is given."""

import re

import numpy as np
import pytest
from scipy import stats

from gulfstock import harp_seal
from gulfstock.errors import InputError
from gulfstock.run.plan import load_tables
from gulfstock.seal.fit.density import Density, density_of
from gulfstock.seal.fit.draws import parameters
from gulfstock.seal.settings.priors import Priors
from tests.conftest import ROOT

#: The manual's own example.
(EXAMPLE,) = re.findall(r"```py\n(# my_model.*?)```", (ROOT / "docs/harp_seal_fit.md").read_text(), re.DOTALL)
START = "import pymc as pm\nfrom gulfstock.harp_seal import pymc_model\ndef model(data, priors):\n"


def data_with(folder, source):
    (folder / "mine.py").write_text(source)
    section = {"inputs": {"ice": None, "pymc_model": str(folder / "mine.py")}, "model": {"first_year": 2015}}
    return harp_seal.model_data(load_tables({"harp_seal": section}, "harp_seal"))


def test_a_new_prior_and_a_new_likelihood_are_all_that_changes(tmp_path):
    data = data_with(tmp_path, EXAMPLE)
    mine, stated = density_of(data, Priors()), Density(data, Priors())
    assert mine.dimensions == stated.dimensions + 1
    positions = np.random.default_rng(0).normal(0, 0.1, (3, mine.dimensions))
    draws = parameters(mine.free(positions), data)
    total = harp_seal.reconstruct(draws, data)["total_abundance"].sel(state_year=2020).values
    seen = mine.extension.draws(mine.flat(positions), positions[:, -1:])["share_seen"].values
    sd = draws["survival_sd"].values
    expected = stats.lognorm.logpdf(sd, 0.3, scale=np.exp(-2)) - stats.cauchy.logpdf(sd, 0, 0.05)
    expected += stats.beta.logpdf(seen, 80, 20) + np.log(seen * (1 - seen))
    expected += stats.norm.logpdf(4e6, seen * total, 2e5)
    found = [mine(position)[0] - stated(position[:-1])[0] for position in positions]
    assert np.ptp(expected) > 1
    assert np.ptp(found - expected) < 1e-6
    for place in (0, stated.coordinates.blocks["survival_sd"].start, mine.dimensions - 1):
        step = 1e-5 * np.eye(mine.dimensions)[place]
        slope = (mine(positions[0] + step)[0] - mine(positions[0] - step)[0]) / 2e-5
        assert mine(positions[0])[1][place] == pytest.approx(slope, rel=1e-5)


@pytest.mark.full
def test_the_sampler_keeps_within_a_new_priors_bounds(tmp_path):
    body = """    with pm.Model() as mine:
        pm.Uniform("pup_log_hazard_ratio", 1.5, 2)
    return pymc_model(data, priors, mine)"""
    density = density_of(data_with(tmp_path, START + body), Priors())
    positions = np.random.default_rng(0).normal(0, 3, (50, density.dimensions))
    ratio = density.free(positions)["pup_log_hazard_ratio"]
    assert 1.5 < ratio.min() < 1.6 and 1.9 < ratio.max() < 2


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("def model(data, priors)\n", "mine.py, line 1: this is not Python"),
        ("model = 1\n", "mine.py: it needs a function `model"),
        (START + "    return nothing", "inputs.pymc_model, line 4: NameError"),
        (START + "    pass", "must return a PyMC model, and returned NoneType"),
        (START + "    return pm.Model()", "must be free variables.*initial_density"),
    ],
)
def test_a_faulty_file_is_explained(tmp_path, source, fault):
    with pytest.raises(InputError, match=fault):
        density_of(data_with(tmp_path, source), Priors())
