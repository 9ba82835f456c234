import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.stats import ks_2samp

from gulfstock.food_web.advice.draws import draw_webs, input_cvs, log_sd
from gulfstock.food_web.advice.ensemble import run_members, summarise
from gulfstock.food_web.advice.scenarios import Experiment
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.settings import EcosimSettings, ScenarioSettings, VariationSettings
from tests.food_web.helpers import chain, random_web, thesis_model

CERTAIN = dict.fromkeys(VariationSettings.model_fields, 0)


def webs(model, members, sweeps=30, **cv):
    cvs = input_cvs(model, VariationSettings(**cv))
    return list(draw_webs(model, cvs, members, sweeps, np.random.default_rng(0)))


def test_the_chains_give_what_rejection_gives():
    drawn = np.array([web.biomass[:4] for web in webs(balance(chain()), 2000, **CERTAIN | {"biomass": 0.6})])
    free = [0.1, 4, 10, 20] * np.random.default_rng(1).lognormal(0, log_sd(0.6), (8000, 4))
    seals, fish, krill, algae = free.T
    kept = free[(10 * seals + 0.4 <= 0.5 * fish) & (3 * fish <= 4 * krill) & (16 * krill <= 30 * algae)]
    assert ks_2samp(drawn, kept).pvalue.min() > 0.001
    assert ks_2samp(drawn[:, 0], seals).pvalue < 1e-10


@pytest.mark.parametrize("model", [thesis_model, lambda: balance(random_web(3))])
def test_every_member_is_balanced_and_different(model):
    model = model()
    drawn = webs(model, 20, sweeps=15)
    for web in drawn:
        assert (web.used <= web.production * (1 + 1e-6))[web.living].all()
        assert_allclose((web.diet.sum(axis=0) + web.diet_import)[web.kind == "consumer"], 1)
        assert ((web.diet > 0) == (model["diet"].values > 0)).all()
    assert (np.std([web.biomass for web in drawn], axis=0)[drawn[0].living] > 0).all()


def test_a_pedigree_replaces_the_assumed_cv():
    ranges = np.full((5, 5), np.nan)
    ranges[[0, 3], 0] = 0, 0.1
    biomass = np.array([web.biomass for web in webs(balance(chain(pedigree_range=ranges)), 1000, sweeps=5)])
    assert (biomass[:, 0] == 0.1).all()
    assert biomass[:, 3].std() / 20 == pytest.approx(0.1 / np.sqrt(3), rel=0.1)


def test_without_uncertainty_the_ensemble_is_the_model():
    experiment = Experiment(balance(chain()), ScenarioSettings(removed_group="seals"), EcosimSettings())
    batch = run_members(experiment, VariationSettings(**CERTAIN), 2, 1, np.random.default_rng(0))
    lost = batch.copy(data={"biomass": batch["biomass"].values * np.nan})
    ensemble = summarise([batch, lost])
    assert_allclose(ensemble["biomass"] / experiment.removals()["biomass"], 1, rtol=1e-5)
    assert ensemble["p_gain"].sel(scenario="removal_50").values[:3].tolist() == [0, 1, 0]
    assert ensemble["members"] == 2
    assert ensemble.attrs["warnings"].startswith("2 members")
