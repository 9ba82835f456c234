"""A fit of any stock: what it recovers, what it refuses, and how it fails."""

import numpy as np
import pytest

from gulfstock import fish, notices_of
from gulfstock.errors import InputError, NoAdviceError
from gulfstock.fish.fit.chain import sample_chain
from gulfstock.fish.fit.posterior import join_chains
from gulfstock.fish.settings.stages import PosteriorSettings
from gulfstock.fish.summary import summary_rows
from gulfstock.inference.outcome import failed
from tests.fish.helpers import SCALELESS, data_of, frames, stock


def test_a_stock_simulated_without_the_package_is_recovered():
    (_, fit), (_, ssb, f) = stock(), frames()
    assert np.mean((fit["ssb_lower"] < ssb) & (ssb < fit["ssb_upper"])) > 0.85
    assert np.abs(np.log(fit["fbar"] / f[:, 1:5].mean(axis=1))).mean() < 0.1
    assert fit["aic"] == 2 * (fit["negative_log_likelihood"] + fit.sizes["parameter"])


def test_no_result_depends_on_the_units():
    tables, (_, fit) = frames()[0], stock()
    other = {
        "catch": tables["catch"].assign(catch=1e3 * tables["catch"]["catch"]),
        "surveys": tables["surveys"].assign(index=1e-7 * tables["surveys"]["index"]),
        "biology": tables["biology"].assign(**(1e3 * tables["biology"][["weight", "catch_weight"]])),
    }
    scaled = fish.fit(data_of(other), fish.ModelSettings(mean_f_ages=(3, 6)))
    np.testing.assert_allclose(scaled["ssb_upper"], 1e6 * fit["ssb_upper"], rtol=1e-5)
    np.testing.assert_allclose(scaled["fbar"], fit["fbar"], rtol=1e-5)


def test_mean_f_takes_the_ages_of_the_middle_half_of_the_catch_and_says_so():
    fit = fish.fit(stock()[0], start=stock()[1])
    caught = frames()[0]["catch"].pivot_table("catch", "year", "age", "sum")
    reached = caught.div(caught.sum(axis=1), axis=0).mean().cumsum()
    assert fit.attrs["mean_f_ages"].tolist() == [(reached >= share).idxmax() for share in (0.25, 0.75)]
    assert "fish.mean_f_chosen" in [notice.code for notice in notices_of(fit)]


def test_years_and_surveys_can_be_left_out_and_parameters_held():
    settings = fish.ModelSettings(first_year=1990, without=["sound"], fixed={"log_sd_nets": -2.0})
    fit = fish.fit(stock()[0], settings)
    assert (fit["year"][0], fit["fleet"].values.tolist()) == (1990, ["nets", "trawl", "autumn", "spring"])
    held = fit.sel(parameter="log_sd_nets")
    assert held["estimate"] == -2 and held["standard_error"].isnull()
    assert fit["parameter_count"] == fit.sizes["parameter"] - 1


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"fleets": {"sprung": {}}}, "no fleet 'sprung'. Did you mean 'spring'"),
        ({"without": ["nets"]}, "no survey 'nets'"),
        ({"fleets": {"spring": {"sd": [[2, 3]]}}}, "fleets.spring.sd: age 4 is in no group"),
        (
            {"fleets": {"spring": {"q": [[2, 3], [3, 9]]}}},
            "age 9 is not among ages 2 to 7\n.*3 is listed twice",
        ),
        ({"fleets": {"spring": {"f_correlation": "equal"}}}, "spring.f_correlation: is for a catch"),
        ({"fleets": {"spring": {"distances": [[2]]}}}, "spring.distances: is for `errors: distance`"),
        ({"fleets": {"nets": {"observed_as": "composition"}}}, "needs two ages, and .*catch_bounds"),
        ({"fleets": {"nets": {"selectivity": [[2]]}}}, "leave one age of each F state out"),
        ({"mean_f_ages": [5, 9]}, "mean_f_ages: age 9"),
        ({"recruitment_breaks": [2000]}, "is for `recruitment: periods`"),
        ({"catch_scaling": [{"years": [1900]}]}, "catch_scaling: .*1900"),
        ({"fixed": {"log_sd_net": 0}}, "Did you mean 'log_sd_nets'"),
        ({"first_year": 2018}, "at least 5 years"),
        ({"first_year": 2050}, "at least 5 years"),
        ({"without": ["spring", "autumn", "sound"]}, "needs a survey"),
    ],
)
def test_settings_that_do_not_suit_the_data_are_refused(settings, words):
    with pytest.raises(InputError, match=words):
        fish.fit(stock()[0], fish.ModelSettings(**settings))


def test_a_parameter_on_which_nothing_depends_is_held_with_a_warning():
    twice = [{"years": [2000], "label": label} for label in ("one", "other")]
    fit, once = (fish.fit(stock()[0], fish.ModelSettings(catch_scaling=one)) for one in (twice, twice[:1]))
    assert fit.attrs["outcome"] == "converged" and "log_scale_o" in fit.attrs["warnings"]
    np.testing.assert_allclose(fit["ssb_upper"], once["ssb_upper"], rtol=1e-4)


def test_a_first_year_that_does_not_tell_the_oldest_ages_apart_gets_a_weak_prior():
    data = stock()[0].copy(deep=True)
    data["observed"][:, 0, -2:] = np.nan
    fit = fish.fit(data)
    assert "weak prior" in fit.attrs["warnings"]
    np.testing.assert_allclose(fit["ssb"][5:], stock()[1]["ssb"][5:], rtol=0.02)
    assert fish.peels(data, fit, 1)["ssb"].notnull().any()


def test_a_fit_that_fails_names_the_parameters_and_gives_no_advice():
    fit = fish.fit(stock()[0], fish.ModelSettings(**SCALELESS))
    assert not fit.data_vars
    assert "do not determine" in fit.attrs["failure"] and "log_q" in fit.attrs["failure"]
    assert "log_sd" not in fit.attrs["failure"]
    with pytest.raises(NoAdviceError) as error:
        fish.reference_points(stock()[0], fit)
    lost = failed(error.value.reason, fit)
    rows = summary_rows(
        "k", {"fit": fit, "reference": lost, "forecast": lost, "peel": lost}, {}, ["lrp"], True
    )
    assert rows["estimate"].isnull().all() and {"f_spr", "lrp"} <= set(rows["quantity"].values)


@pytest.mark.full
def test_the_posterior_agrees_with_the_laplace_fit_and_feeds_the_forecast(sampler_seed):
    data = data_of(frames(length=20)[0])
    fleet = {"f_states": [[2, 3, 4, 5, 6, 7]], "selectivity": [[2], [3]]}
    trawl = fleet | {"selectivity": [[2], [4], [5, 6, 7]]}
    fit = fish.fit(data, fish.ModelSettings(fleets={"nets": fleet, "trawl": trawl}))
    chain = sample_chain(
        data, fit, PosteriorSettings(draws=300, tune=300), np.random.default_rng(sampler_seed)
    )
    tree = join_chains([chain], fit)
    np.testing.assert_allclose(tree["posterior"]["ssb"].median(["chain", "draw"]), fit["ssb"], rtol=0.1)
    inputs = data, fit, fish.reference_points(data, fit)
    normal, sampled = fish.forecast(*inputs), fish.forecast(*inputs, posterior=tree.to_dataset())
    assert not sampled["ssb"].equals(normal["ssb"])
    np.testing.assert_allclose(sampled["ssb"], normal["ssb"], rtol=0.15)
