"""The PyMC model is the Laplace fit's model, and projections can start from its posterior."""

import numpy as np
import pytensor
import pytest
import xarray as xr

from gulfstock.fish.advice.reference import reference_points
from gulfstock.fish.fit.chain import sample_chain
from gulfstock.fish.fit.posterior import join_chains
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.fish.model.pymc_model import build_model
from gulfstock.fish.model.starts import start_at
from gulfstock.fish.model.structure import structure
from gulfstock.fish.settings import PosteriorSettings
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.io import store
from gulfstock.mackerel.advice import decision_table
from gulfstock.mackerel.fit import fit
from gulfstock.mackerel.settings import FitSettings, ProjectionSettings
from tests.fish.helpers import OTHER_SETTINGS, bundled_data, gappy_stock, other_stock


@pytest.mark.parametrize(
    ("make_data", "definition"),
    [(bundled_data, "paper"), (gappy_stock, "january"), (gappy_stock, "after_m_and_f")],
)
def test_the_two_log_densities_agree_inside_and_far_outside_the_bounds(make_data, definition):
    data, settings = make_data(), FitSettings(ssb_definition=definition)
    groups = structure(data["age"].values, settings)
    marginal = Marginal(likelihood(data, groups, settings))
    with pytensor.config.change_flags(cxx="", mode="FAST_COMPILE"):
        model = build_model(data, settings, prior_sd=2.0)
        density = model.compile_fn(model.potentiallogp, inputs=model.value_vars)
    rng = np.random.default_rng(0)
    for spread in (0.01, 1.5):
        states, values = (rng.normal(start, spread) for start in start_at(data, groups, settings))
        point = dict(zip(groups.parameters, values, strict=True))
        point |= {"log_numbers": states[:, :-1], "log_f": states[:, -1]}
        assert -density(point) == pytest.approx(marginal.joint(states, values), rel=1e-9)


@pytest.mark.full
def test_the_posterior_agrees_with_the_laplace_fit_and_feeds_the_projections(tmp_path, sampler_seed):
    data, _ = other_stock(0, years=20)
    result = fit(data, OTHER_SETTINGS.model_copy(update={"fixed": {"log_beta": -10.0}}))
    chain = sample_chain(
        data, result, PosteriorSettings(draws=300, tune=300), np.random.default_rng(sampler_seed)
    )
    store.write(join_chains([chain], result), tmp_path / "posterior.nc")
    tree = store.read_tree(tmp_path / "posterior.nc")
    np.testing.assert_allclose(tree["posterior"]["ssb"].median(["chain", "draw"]), result["ssb"], rtol=0.1)

    settings = ProjectionSettings(draws=600, tacs=[15_000], missing_catch=None, rebuilding_years=3)
    inputs = data, result, reference_points(data, result), settings
    normal, sampled = decision_table(*inputs), decision_table(*inputs, posterior=tree.to_dataset())
    assert sampled.attrs["draws_from"] == "posterior" and not sampled["ssb"].equals(normal["ssb"])
    xr.testing.assert_allclose(sampled["ssb"], normal["ssb"], rtol=0.15)
