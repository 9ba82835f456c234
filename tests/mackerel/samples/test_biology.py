import numpy as np
import pandas as pd
import pytest
from scipy.optimize import minimize
from scipy.special import expit

from gulfstock.mackerel.samples import simulation
from gulfstock.mackerel.samples.fit.biology import reproduction
from gulfstock.mackerel.samples.model.frames import fill_gaps
from gulfstock.mackerel.samples.model.ogives import fit_ogive
from tests.mackerel.samples.helpers import bundled, read


def fish(**columns):
    usual = {"year": 2000, "month": 6, "division": "4T", "gear": "seine", "length_mm": 300, "sex": "F"}
    return pd.DataFrame(usual | columns)


def tables(*frames, ages=range(1, 5)):
    return reproduction(read("fish_samples", pd.concat(frames)), ages)


def test_ogive_is_the_maximum_of_the_likelihood():
    rng = np.random.default_rng(0)
    age = rng.integers(1, 7, 400)
    mature = rng.random(400) < expit(1.5 * (age - 2.5))
    best = minimize(lambda b: np.logaddexp(0, np.where(mature, -1, 1) * (b[0] + b[1] * age)).sum(), [0, 0])
    ogive = fit_ogive(age, mature)
    assert [ogive.intercept, ogive.slope] == pytest.approx(best.x, rel=1e-4)
    assert ogive.midpoint()[0] == pytest.approx(2.5, abs=3 * ogive.midpoint()[1])


def test_complete_separation_gives_firths_estimate_and_a_warning():
    # With two ages, Firth's penalty adds half a fish of each state to each.
    result = tables(fish(age=[1] * 9 + [2] * 19, maturity_stage=[1] * 9 + [4] * 19))
    assert result["fraction_mature"].values[0, :2] == pytest.approx([0.5 / 10, 19.5 / 20], rel=1e-5)
    assert "ogive is penalised in 2000" in result.attrs["warnings"]


def test_separated_lengths_put_l50_in_the_gap():
    length = np.r_[200:250, 270:350].astype(float)
    ogive = fit_ogive(length, length > 260)
    assert ogive.separated
    assert 250 < ogive.midpoint()[0] < 270


def test_gaps_in_maturity_are_filled_as_in_the_paper():
    def year(year, shares):
        stages = [4 if n < 10 * share else 1 for share in shares.values() for n in range(10)]
        return fish(year=year, age=np.repeat(list(shares), 10), maturity_stage=stages)

    result = tables(
        year(2000, {1: 0.1, 2: 0.3, 3: 0.6, 4: 0.9}),
        year(2001, {2: 0.5, 4: 0.9}),
        year(2002, {1: 0.1, 2: 0.6, 3: 0.9, 4: 1}),
        year(2003, {3: 1, 4: 1}),
    )
    maturity = result["fraction_mature"].to_pandas()
    assert maturity.loc[2001, 1] == pytest.approx(0.25, rel=1e-5)
    assert maturity.loc[2001, 3] == pytest.approx(maturity.loc[[2000, 2002], 3].mean())
    assert maturity.loc[2003].tolist() == pytest.approx([*maturity.loc[:2002, :2].mean(), 1, 1])
    assert "maturity is as observed in 2003" in result.attrs["warnings"]


def test_years_beyond_the_samples_take_the_mean_at_age():
    table = pd.DataFrame({1: [np.nan, 1, np.nan, 5], 2: np.nan, 3: 9.0}, [2000, 2001, 2002, 2003])
    assert fill_gaps(table).values.tolist() == [[3, 6, 9], [1, 5, 9], [3, 6, 9], [5, 7, 9]]


def test_fecundity_is_of_ripe_females_in_season_on_the_ground():
    ripe = fish(age=[2, 2, 6], gonad_g=[20, 40, 50], maturity_stage=5)
    others = [{"sex": "M"}, {"month": 9}, {"division": "3K"}, {"maturity_stage": 7}]
    eggs = tables(ripe, *(ripe.assign(gonad_g=1, **other) for other in others))["eggs_per_female"].values[0]

    def paper(age, gonad):
        return np.exp(12.4 + 0.0139 * age + 0.00826 * gonad)

    assert eggs[[0, 1, 3]] == pytest.approx([paper(1, 30), (paper(2, 20) + paper(2, 40)) / 2, paper(6, 50)])


def test_counted_eggs_refit_the_fecundity_regression():
    rng = np.random.default_rng(0)
    age, gonad = rng.integers(2, 9, 300), rng.uniform(10, 90, 300)
    eggs = np.exp(11 + 0.05 * age + 0.02 * gonad + rng.normal(0, 0.05, 300))
    result = tables(fish(age=age, gonad_g=gonad, eggs=eggs, maturity_stage=5))
    assert result["fecundity_coefficient"].values == pytest.approx([11, 0.05, 0.02], rel=0.1)


def test_sex_ratio_counts_the_fish_whose_sex_is_known():
    result = tables(fish(age=[2, 2, 2, 2, 2, 9], sex=["F", "femelle", "f", "M", "", "M"]))
    assert result["fraction_female"].values.tolist() == [[0.5, 0.75, 0.5, 0]]
    assert "fraction_mature" not in result


def test_simulated_truth_is_recovered():
    result, truth = reproduction(bundled("fish_samples")), simulation.true_biology(range(1, 11))
    assert result["cohort"].max() == 2018
    assert ((result["l50_lower"] < simulation.L50) & (result["l50_upper"] > simulation.L50)).all()
    assert float(result["mature_at_minimum_size"].mean()) == pytest.approx(
        simulation.mature_at_length(268), abs=0.05
    )
    mean = result.mean("year")
    assert mean["fraction_mature"].values == pytest.approx(truth["fraction_mature"].values, abs=0.05)
    assert mean["eggs_per_female"].values[:6] == pytest.approx(truth["eggs_per_female"].values[:6], rel=0.1)
    assert mean["fraction_female"].values[:6] == pytest.approx(0.5, abs=0.08)
