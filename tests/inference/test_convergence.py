import numpy as np
import pytest
import xarray as xr
from scipy import stats

from gulfstock.inference.convergence import diagnose, leave_one_out


def independent(chains=4):
    noise = np.random.default_rng(0).normal(size=(chains, 1000, 3))
    variables = {
        "a": (("chain", "draw"), noise[..., 0]),
        "b": (("chain", "draw", "area"), 5 + noise[..., 1:]),
    }
    return xr.Dataset(variables, {"area": ["north", "south"]})


@pytest.mark.parametrize("chains", [1, 4])
def test_independent_draws_have_converged(chains):
    found = diagnose(independent(chains), 1.01, 400)
    assert found["parameter"].values.tolist() == ["a", "b[north]", "b[south]"]
    np.testing.assert_allclose(found["mean"][1:], independent(chains)["b"].mean(["chain", "draw"]))
    np.testing.assert_allclose(found["ess_bulk"], 1000 * chains, rtol=0.25)
    assert (found.attrs["outcome"], found.attrs["warnings"]) == ("converged", "")


@pytest.mark.parametrize(
    "spoil", [lambda a: a + np.arange(4)[:, None], lambda a: a.cumsum(1), lambda a: 0 * a]
)
def test_chains_apart_wandering_or_stuck_have_not(spoil):
    draws = independent()
    draws["a"].values = spoil(draws["a"].values)
    assert diagnose(draws, 1.05, 100).attrs["warnings"].startswith("not converged")


def test_leave_one_out_matches_the_exact_answer_for_a_normal_mean():
    rng, n = np.random.default_rng(0), 20
    y = rng.normal(size=n)
    means = rng.normal(y.mean(), n**-0.5, (8000, 1))
    elpd, effective, pareto_k = leave_one_out(stats.norm.logpdf(y, means))
    exact = stats.norm.logpdf(y, (y.sum() - y) / (n - 1), np.sqrt(n / (n - 1)))
    np.testing.assert_allclose(elpd, exact, atol=0.02)
    assert effective.sum() == pytest.approx(y.var(), abs=0.15)
    assert pareto_k.max() < 0.5
