"""Projections can start from the full posterior."""

import numpy as np
import pytest
import xarray as xr

from gulfstock.fish.censored.advice.reference import reference_points
from gulfstock.fish.censored.fit.chain import sample_chain
from gulfstock.fish.fit.posterior import join_chains
from gulfstock.fish.settings.stages import PosteriorSettings
from gulfstock.io import store
from gulfstock.mackerel.advice.decisions import decision_table
from gulfstock.mackerel.fit import fit
from gulfstock.mackerel.settings import ProjectionSettings
from tests.fish.censored.helpers import OTHER_SETTINGS, other_stock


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
