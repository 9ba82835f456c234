"""A fit of a simulated herd: it recovers the truth, and the checks say so."""

import json

import numpy as np
import pytest
import xarray as xr
from scipy import stats

from gulfstock.harp_seal import fit
from gulfstock.harp_seal.exhibits.present import present_checks, present_refits
from gulfstock.harp_seal.settings import ModelSettings
from gulfstock.harp_seal.tables import model_data
from gulfstock.inference.convergence import arviz
from gulfstock.inference.nuts import run_chain
from gulfstock.io import store
from gulfstock.report.publish import render
from gulfstock.run.plan import load_tables
from gulfstock.seal.checks.learning import prior_probability, priors_and_posteriors
from gulfstock.seal.checks.observations import observations
from gulfstock.seal.checks.predictive import predictive_checks
from gulfstock.seal.checks.refits import digest, scores, variant_data, withheld
from gulfstock.seal.checks.simulation import redrawn, simulate_history
from gulfstock.seal.fit.chain import dispersed_start
from gulfstock.seal.fit.density import Density
from gulfstock.seal.fit.metric import find_metric, in_coordinates_of
from gulfstock.seal.fit.posterior import merge_chains
from gulfstock.seal.model.population import pooled
from gulfstock.seal.settings.checks import Variant
from gulfstock.seal.settings.model import ConvergenceSettings, SamplingSettings
from gulfstock.seal.settings.priors import Priors
from tests.seal.small_herd import TRUTH, config, simulate

#: Twenty-five years leave a ridge between phi_F and beta1. The truth lies 3 SDs along it, so the chains
#: must be long enough to measure that distance well.
CAREFUL = SamplingSettings(warmup=200, draws=1000, thin=4)
LENIENT = ConvergenceSettings(max_r_hat=1.1, min_ess=30)


@pytest.fixture(scope="module")
def herd(tmp_path_factory):
    folder = tmp_path_factory.mktemp("herd")
    frames, truth = simulate(folder)
    return load_tables(config(folder, frames), "harp_seal"), truth


@pytest.fixture(scope="module")
def data(herd):
    return model_data(herd[0])


@pytest.fixture(scope="module")
def fitted(data, sampler_seed):
    return fit(data, sampling=CAREFUL, convergence=LENIENT, seed=sampler_seed)


@pytest.fixture(scope="module")
def draws(fitted):
    return pooled(fitted)


@pytest.fixture(scope="module")
def checks(draws, data):
    return predictive_checks(draws, data, np.random.default_rng(0))


def test_the_sampler_draws_a_correlated_gaussian_and_repeats_itself(sampler_seed):
    covariance = np.array([[4.0, 1.9], [1.9, 1.0]])
    precision, messages = np.linalg.inv(covariance), []

    def sample():
        def density(x):
            return -(x - 3) @ precision @ (x - 3) / 2, -precision @ (x - 3)

        rough, rng = np.linalg.cholesky(covariance + 0.1 * np.eye(2)), np.random.default_rng(sampler_seed)
        return run_chain(
            density, np.zeros(2), rough, rng, warmup=100, iterations=3000, progress=messages.append
        )

    positions = sample().positions
    np.testing.assert_allclose(positions.mean(0), 3, atol=0.2)
    np.testing.assert_allclose(np.cov(positions.T), covariance, rtol=0.15)
    assert messages[-1] == "3100 of 3100 iterations"
    np.testing.assert_array_equal(sample().positions, positions)


def test_the_truth_is_recovered(herd, fitted, draws):
    assert fitted.attrs["warnings"] == ""
    for name in [*TRUTH, "total_abundance"]:
        scale = np.log if name.endswith("_sd") else np.asarray  # the posterior of an SD is skewed
        estimates, truth = scale(draws[name].values), scale(herd[1][name].values)
        assert np.all(abs(estimates.mean(0) - truth) < 3.5 * estimates.std(0)), name
    np.testing.assert_allclose(draws["total_abundance"].mean("sample"), herd[1]["total_abundance"], rtol=0.15)


def test_the_usual_step_hardly_ever_diverges(fitted):
    assert fitted["diagnostics"]["divergences"] < 0.003 * fitted["diagnostics"]["iterations"]


def test_chains_start_further_apart_than_the_posterior_is_wide(data, draws, sampler_seed):
    rng, density = np.random.default_rng(sampler_seed), Density(data, Priors())
    metric = find_metric(density, rng)
    density = in_coordinates_of(metric, density)
    starts = density.free(np.array([dispersed_start(density, metric, rng) for _ in range(200)]))
    for name in ("initial_density", "survival_density", "survival_sd", "age_precision"):
        assert starts[name].std() > 1.25 * draws[name].std(), name


def test_a_stored_posterior_opens_with_arviz(fitted, tmp_path):
    store.write(fitted, tmp_path / "posterior.nc")
    opened = arviz().from_netcdf(tmp_path / "posterior.nc")
    r_hat = arviz().rhat(opened, var_names=["immaturity"])["immaturity"]
    assert r_hat == pytest.approx(fitted["diagnostics"]["r_hat"].sel(parameter="immaturity").item())
    assert opened.sample_stats["diverging"].shape == (2, CAREFUL.draws)


def test_chains_that_disagree_or_diverge_are_flagged(fitted, data):
    def chains():
        groups = {name: fitted[name].to_dataset().copy(deep=True) for name in ("posterior", "sample_stats")}
        return [
            xr.DataTree.from_dict({k: v.isel(chain=i, drop=True) for k, v in groups.items()}) for i in (0, 1)
        ]

    apart, diverging = chains(), chains()
    apart[0]["posterior"]["total_abundance"].values *= 2
    diverging[0]["sample_stats"]["divergences"].values[:] = 1
    flagged = merge_chains(apart, data, LENIENT)
    assert pooled(flagged).attrs["warnings"].startswith("not converged (R-hat")
    assert digest(flagged, "mine").attrs["warnings"] == "refit mine did not converge"
    assert "divergences" in merge_chains(diverging, data, LENIENT).attrs["warnings"]


def test_replicates_have_the_stated_mean_and_variance(draws, data, sampler_seed):
    one = draws.isel(sample=[0] * 10_000)
    for name, kind in observations(one, data, data, np.random.default_rng(sampler_seed)).items():
        # A count that is all but certain varies too seldom to measure.
        errors, varies = kind.replicate - kind.mean, kind.variance[0] > 0.01
        residuals = (errors / np.sqrt(kind.variance))[:, varies]
        assert (residuals.mean(), residuals.var()) == pytest.approx((0, 1), abs=0.06), name
        assert ((errors**2).mean(axis=0)[~varies] < 0.03).all(), name


def test_the_checks_pass_the_true_model_and_catch_a_wild_survey(checks, draws, data):
    assert ((checks["p_value"] > 0.01) & (checks["p_value"] < 0.99)).all()
    assert checks["elpd"].sum() == pytest.approx(checks["pointwise_elpd"].sum())
    assert checks["observations"].values.tolist() == [9, 120, 13, 50, 50]
    wild = data.copy(deep=True)
    wild["pups"].loc[2005] *= 1.7
    caught = predictive_checks(draws, wild, np.random.default_rng(0))
    assert caught["p_value"].sel(kind="pup_production") < 0.01
    loss = (checks["pointwise_elpd"] - caught["pointwise_elpd"]).values
    assert caught["observation_year"][loss.argmax()] == 2005


def test_a_posterior_overlaps_its_prior_only_where_the_data_are_silent(draws, data):
    overlap = priors_and_posteriors(draws, data, Priors())["overlap"]
    assert overlap.sel(parameter="ice_effect[front]") > 0.8  # this herd has no ice data
    assert overlap.sel(parameter="senescence_slope") < 0.2
    half = prior_probability("survival_sd", Priors().survival_sd, np.array([-1, 0.05]))
    assert half == pytest.approx(stats.halfcauchy.cdf(0.05, scale=0.05))


def test_simulation_redraws_the_year_effects_around_the_fit(draws, data):
    new = redrawn(draws, data, np.random.default_rng(0))
    assert (new["survival_effect"][:, 1:] / new["survival_sd"]).std() == pytest.approx(1, abs=0.03)
    assert (new["survival_effect"][:, 0] == 0).all()
    simulation = simulate_history(draws, data, np.random.default_rng(0))
    width = simulation.sel(statistic="upper") - simulation.sel(statistic="lower")
    # Over all years: in the last, no data hold the fit in, and the two are as wide as each other.
    assert width["simulated"].mean() > 1.1 * width["fitted"].mean()
    assert 0.01 < simulation["below"].min() <= simulation["below"].max() < 0.99


def test_a_variant_changes_only_what_it_names(herd, data):
    share = {"source": "greenland", "share": 0, "from_year": 2010}
    variant = Variant(young_share=share, pup_variance=4, without=["pregnancy"])
    changed = variant_data(herd[0], variant, ModelSettings())
    differing = {name for name in data if not changed[name].equals(data[name])}
    assert differing == {"pups_se", "reported_young", "females", "pregnant"}
    xr.testing.assert_allclose(changed["pups_se"], 2 * data["pups_se"])
    zeroed = (data["year"] >= 2010) & (data["source"] == "greenland")
    xr.testing.assert_equal(changed["reported_young"], data["reported_young"].where(~zeroed, 0))
    xr.testing.assert_identical(model_data(herd[0]), data)


@pytest.fixture(scope="module")
def hindcast(data, sampler_seed):
    kept = withheld(data, 2017, samples=True)
    refit = fit(
        kept,
        sampling=SamplingSettings(warmup=100, draws=600, thin=1),
        chains=1,
        seed=sampler_seed,
    )
    return (
        digest(refit, "years_4")
        .merge(scores(pooled(refit), kept, data, np.random.default_rng(0)), compat="equals")
        .assign_attrs(from_year=2017, samples=True)
    )


def test_a_hindcast_predicts_just_what_was_withheld(hindcast):
    assert hindcast["year"].values.tolist() == [2017, 2018, 2019, 2020]
    assert hindcast["observed"].count("year").values.tolist() == [2, 4, 2]
    lower, upper = (hindcast["predicted"].sel(statistic=end) for end in ("lower", "upper"))
    assert ((lower <= hindcast["observed"]) & (hindcast["observed"] <= upper)).sum() >= 6


@pytest.mark.full
def test_the_exhibits_are_made_in_both_languages(tmp_path, checks, draws, data, fitted, hindcast):
    simulation = simulate_history(draws, data, np.random.default_rng(0))
    learning, variants = priors_and_posteriors(draws, data, Priors()), [digest(fitted, "mine")]
    record = render(tmp_path, "harp_seal_checks", present_checks, fitted, checks, learning, simulation)
    render(tmp_path, "harp_seal_refits", present_refits, simulation, variants, [hindcast])
    assert "Relevés des petits" in json.dumps(record, ensure_ascii=False)
    assert len(list(tmp_path.glob("figures/*.fr.png"))) == 6
    assert "mine,2021" in (tmp_path / "tables/harp_seal_refits-variants.csv").read_text()
