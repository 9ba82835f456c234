"""The one statement of the model: against a plain likelihood, against differences, and as a simulator."""

import numpy as np
import pytensor
import pytest

from gulfstock import fish
from gulfstock.fish.model.errors import correlated, regressions
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.fish.model.population import Population
from gulfstock.fish.model.pymc_model import build_model
from gulfstock.fish.model.starts import start_at
from gulfstock.fish.model.structure import prepared
from gulfstock.inference.laplace.marginal import Marginal
from tests.fish import plain
from tests.fish.options import OPTIONS, case


@pytest.fixture(params=OPTIONS)
def at_mode(request):
    data, model = prepared(*case(request.param, years=16, gaps=True))
    states, parameters = start_at(model)
    marginal = Marginal(likelihood(model))
    assert marginal.mode(states, np.random.default_rng(0).normal(parameters, 0.1))
    return data, model, marginal


def test_the_joint_likelihood_matches_the_plain_one(at_mode):
    data, model, marginal = at_mode
    point = np.random.default_rng(0).normal(marginal.states, 0.05), marginal.parameters
    assert marginal.joint(*point) == pytest.approx(plain.joint(data, model, *point), rel=1e-9)


def test_the_gradient_matches_differences(at_mode):
    marginal = at_mode[2]
    states, parameters, gradient = marginal.states, marginal.parameters, marginal.gradient()
    ends = [
        [marginal.laplace(states, parameters + h * step, 1e-10) for h in (1e-5, -1e-5)]
        for step in np.eye(len(parameters))
    ]
    assert gradient == pytest.approx(-np.diff(ends).ravel() / 2e-5, rel=1e-4, abs=1e-4)


def test_pymc_has_the_same_density_and_gradient():
    data, model = prepared(*case("correlated errors", years=12))
    (states, values), rng = start_at(model), np.random.default_rng(0)
    with pytensor.config.change_flags(cxx="", mode="FAST_COMPILE"):
        built = build_model(model, values, 2.0, {})
        outputs = [built.potentiallogp, *pytensor.grad(built.potentiallogp, built.value_vars)]
        density, *slopes = built.compile_fn(outputs, inputs=built.value_vars)(
            dict(zip(model.parameters, values, strict=True)) | {"states": states}
        )
    assert -density == pytest.approx(plain.joint(data, model, states, values))
    way = rng.normal(size=states.shape), rng.normal(size=values.shape)
    above, below = (plain.joint(data, model, states + h * way[0], values + h * way[1]) for h in (1e-6, -1e-6))
    assert (slopes[-1] * way[0]).sum() + slopes[:-1] @ way[1] == pytest.approx(
        (below - above) / 2e-6, rel=1e-5
    )


def test_simulated_errors_have_the_correlations_that_the_likelihood_assumes():
    _, model = prepared(*case("correlated errors", years=12))
    values = np.random.default_rng(0).normal(0.5, 0.3, len(model.roles))
    stock = Population(model, model.conditions, start_at(model)[0], values[None])
    kinds = [one.steps for one in model.fisheries] + [one.errors for one in model.fleets]
    for errors in [*kinds, prepared(*case("defaults"))[1].fisheries[0].steps]:
        count, named = len(errors.sd), dict(zip(model.parameters, values, strict=True))
        root = correlated(np.eye(count), regressions(stock, errors, np.ones((1, count), bool), np.asarray))
        assert root.T @ root == pytest.approx(plain.correlation(errors, named, count))


@pytest.mark.parametrize("name", OPTIONS)
def test_simulated_truth_is_recovered(name):
    """Errors in units of their standard errors are about standard normal, and intervals cover the truth."""
    data, settings = case(name)
    first = fish.fit(data, settings)
    # A first fit may find nothing of an option that its data lack, so the truth is given some.
    roles, true = prepared(data, settings)[1].roles, first["estimate"].to_series()
    given = {"gap": 0.0, "rho": 0.7, "factor": 0.4}
    truth = {
        one: given.get(roles[one], max(true[one], -2.3)) for one in roles if roles[one] in {*given, "sd"}
    }
    errors, covered = [], []
    for seed in range(10):
        simulated, stock = fish.simulate(data, first, np.random.default_rng(seed), "all", truth)
        result = fish.fit(simulated, settings)
        error = ((result["estimate"] - stock["estimate"]) / result["standard_error"]).to_series()
        # Where SSB never falls far, the curve is flat and only alpha over beta is known.
        errors.append(error.mask(error.index.isin(["log_alpha"]) & np.isnan(error.get("log_beta", 0))))
        covered.append((result["ssb_lower"] < stock["ssb"]) & (stock["ssb"] < result["ssb_upper"]))
    assert 0.7 < np.sqrt(np.nanmean(np.square(errors))) < 1.4
    assert np.abs(np.nanmean(errors, axis=0)).max() < 1.3  # four standard errors of a mean of ten
    assert np.mean(covered) > 0.85
