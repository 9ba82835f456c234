"""The compiled kernels against plain versions, and the exact gradient against differences."""

import mpmath
import numpy as np
import pytest
from scipy.stats import multivariate_normal

from gulfstock.fish.censored.model.specification import as_model
from gulfstock.fish.censored.model.starts import start_at
from gulfstock.fish.censored.model.structure import structure
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.inference.laplace import blocks, sweeps
from gulfstock.inference.laplace.graph import Graph
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.inference.laplace.optimiser import minimise
from gulfstock.inference.laplace.values import times
from tests.fish.censored import plain
from tests.fish.censored.helpers import OTHER_SETTINGS, gappy_stock


@pytest.mark.parametrize("half_width", [1e-3, 0.5, 20.0])
@pytest.mark.parametrize("z", [0.0, -0.7, 19.0, -24.9, 25.6, 46.0, -700.0])
def test_censored_term_and_its_derivatives_hold_far_outside_the_bounds(z, half_width):
    def exact(x):
        x = x if z >= 0 else -x
        return -mpmath.log(mpmath.ncdf(half_width - x) - mpmath.ncdf(-half_width - x))

    with mpmath.workdps(60):
        expected = [float(derivative) for derivative in mpmath.diffs(exact, z, 3)]
    assert sweeps.censored(z, half_width) == pytest.approx(expected, rel=1e-7, abs=1e-6)


@pytest.mark.parametrize(
    ("years", "size", "lag"), [(1, 1, 1), (2, 3, 1), (7, 5, 1), (9, 3, 4), (2, 2, 3), (3, 8, 1), (40, 19, 2)]
)
def test_block_algebra_matches_dense_algebra(years, size, lag):
    rng, window = np.random.default_rng(years), np.array(Graph(years, size, [], far=(0, lag)).window)
    places = window + size * np.arange(years)[:, None]
    roots = rng.normal(size=(years, len(window), 2 * len(window))) * (places < years * size)[..., None]
    pairs = np.einsum("yak,ybk->aby", roots, roots).copy()
    dense = np.zeros((size * (years + lag),) * 2)
    for year in range(years):
        dense[np.ix_(places[year], places[year])] += pairs[..., year]
    dense = dense[: years * size, : years * size]
    factor, right = blocks.room_for(years, size, window), np.zeros((len(window), years))
    right[:size] = rng.normal(size=(size, years))

    assert np.isnan(blocks.factorise(-pairs, 0.0, factor))
    assert blocks.factorise(pairs, 0.0, factor) == pytest.approx(np.linalg.slogdet(dense)[1])
    assert blocks.solve(factor, right).ravel() == pytest.approx(
        np.linalg.solve(dense, right[:size].T.ravel())
    )
    blocks.invert(factor, pairs)
    inverse = np.pad(np.linalg.inv(dense), (0, lag * size))
    for year in range(years):
        assert np.triu(pairs[..., year]) == pytest.approx(
            np.triu(inverse[np.ix_(places[year], places[year])])
        )


def test_recorded_arithmetic_is_numpys():
    def equations(x, table):
        grown = np.exp(x) * table
        mixed = grown / grown.sum(axis=-1, keepdims=True) * -np.expm1(-np.exp(x)) + 0.5
        return (times(x, x[..., ::-1] - table) + np.log(mixed) + mixed ** x[..., :1] + 2 / mixed).sum(axis=-1)

    rng = np.random.default_rng(0)
    states, table, graph = rng.normal(size=(6, 3)), rng.uniform(size=(6, 3)), Graph(6, 3, [])
    table[2, 1] = 0
    graph.report("value", equations(graph.now, graph.known(table)))
    marginal = Marginal(graph)
    marginal.joint(states, np.zeros(0))
    assert marginal.value[marginal.named["value"]] == pytest.approx(equations(states, table), rel=1e-12)


def noisy_walk(observed):
    graph, year = Graph(len(observed), 1, ["log_step", "log_noise"]), np.arange(len(observed))
    log_step, log_noise = graph.parameters.T
    graph.normal("start", graph.now, np.log(2.0), year == 0)
    graph.normal("step", graph.following - graph.now, log_step, year < year[-1])
    graph.normal("noise", graph.known(observed) - graph.now, log_noise, year >= 0)
    return Marginal(graph)


@pytest.mark.parametrize("years", [2, 7, 8, 9, 16])  # about the ends of vectors
def test_laplace_is_exact_for_a_linear_model(years):
    observed, year = np.random.default_rng(1).normal(size=years), np.arange(years)
    prior = 4 + 0.3**2 * np.minimum.outer(year, year)
    covariance, marginal = prior + 0.8**2 * np.eye(years), noisy_walk(observed)
    value = marginal.laplace(np.zeros((years, 1)), np.log([0.3, 0.8]))
    assert value == pytest.approx(-multivariate_normal(cov=covariance).logpdf(observed))
    posterior = prior - prior @ np.linalg.solve(covariance, prior)
    assert marginal.state_covariance()[0, 0] == pytest.approx(np.diag(posterior))
    assert marginal.state_covariance()[1, 0, :-1] == pytest.approx(np.diag(posterior, 1))


@pytest.mark.parametrize(("years", "parameters"), [(8, 2), (9, 1), (9, 3)])
def test_a_point_of_another_shape_is_refused(years, parameters):
    with pytest.raises(ValueError, match="shape"):
        noisy_walk(np.ones(9)).mode(np.zeros((years, 1)), np.zeros(parameters))


def test_search_stops_at_a_bound_and_solves_for_the_rest():
    observed = np.tile([1.0, -1.0], 20)  # pure noise: the best step is none
    best = minimise(noisy_walk(observed), np.zeros((40, 1)), np.zeros(2), np.full(2, -5.0), np.full(2, 5.0))
    assert (best.failure, list(best.free)) == (None, [False, True])
    assert np.exp(best.parameters) == pytest.approx([np.exp(-5), observed.std(ddof=1)], rel=2e-3)


@pytest.fixture(params=["paper", "january", "after_m_and_f", "predation"])
def at_mode(request):
    data, predation = gappy_stock(), request.param == "predation"
    settings = OTHER_SETTINGS.model_copy(update={"ssb_definition": "paper" if predation else request.param})
    if predation:
        data["consumption"] = "year", [np.nan, 0, *np.linspace(5e3, 9e3, 9), np.nan]
        data["consumption_log_sd"] = "year", np.linspace(0.2, 0.4, 12)
        data["predation_selectivity"] = "age", np.linspace(1, 0, 7)
    model = structure(data["age"].values, settings, predation)
    marginal = Marginal(likelihood(as_model(data, model, settings)))
    assert marginal.mode(*start_at(data, model, settings))
    return marginal, lambda states, parameters: plain.joint(data, model, settings, states, parameters)


def test_joint_likelihood_matches_the_plain_one(at_mode):
    marginal, joint = at_mode
    states = np.random.default_rng(0).normal(marginal.states, 0.005)
    assert marginal.joint(states, marginal.parameters) == pytest.approx(joint(states, marginal.parameters))


def test_gradient_and_drift_of_the_mode_match_differences(at_mode):
    marginal, _ = at_mode
    states, parameters, gradient = marginal.states, marginal.parameters, marginal.gradient()
    steps = np.eye(len(parameters))
    for slope, step, drift in zip(gradient, steps, [marginal.drift(step) for step in steps], strict=True):
        (above, high), (below, low) = (
            (marginal.laplace(states, parameters + h * step, 1e-11), marginal.states) for h in (1e-5, -1e-5)
        )
        assert slope == pytest.approx((above - below) / 2e-5, rel=1e-4, abs=1e-4)
        assert drift == pytest.approx((high - low) / 2e-5, abs=1e-4)
