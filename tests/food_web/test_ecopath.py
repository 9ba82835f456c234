import numpy as np
import pytest
from numpy.testing import assert_allclose

from gulfstock.errors import InputError
from gulfstock.food_web.checks import prebalance
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.rebalancing import rebalance
from tests.food_web.helpers import chain, random_web

NAN = np.nan


def test_a_chain_worked_by_hand():
    model = balance(chain())
    inflow = (0.01 + 0.6 + 28 + 440) + (0.2 + 2.4 + 60)
    assert_allclose(model["ee"], [0, 1.4 / 2, 12 / 40, 160 / 600, 40 / inflow])
    assert_allclose(model["trophic_level"], [4, 3, 2, 1, 1])
    assert_allclose(model["respiration"], [0.79, 7.6, 100, 0, 0])
    assert model["predation_mortality"].sel(prey="fish", predator="seals") == pytest.approx(0.25)
    assert model.attrs["warnings"] == ""


@pytest.mark.parametrize("seed", range(8))
def test_mass_is_conserved(seed):
    model = balance(random_web(seed))
    gained = model["production"].where(model["kind"] == "producer").sum() + model["immigration"].sum()
    gained += (model["diet_import"] * model["consumption"]).sum()
    surplus = (model["other_mortality"] * model["biomass"]) * (1 - model["detritus_fate"].sum("pool"))
    lost = model["respiration"].sum() + model["landings"].sum() + model["emigration"].sum() + surplus.sum()
    assert float(gained) == pytest.approx(float(lost), rel=1e-10)
    assert (model["ee"] < 1).all()


@pytest.mark.parametrize("seed", range(8))
def test_any_mix_of_unknowns_is_recovered(seed):
    given = random_web(seed)
    given["accumulation_rate"].values[:-2] = 0.002
    truth = balance(given)
    given["ee"].values[:] = truth["ee"].values
    rng = np.random.default_rng(seed)
    for index in range(1, given.sizes["group"] - 2):
        blank = [["biomass"], ["pb"], ["ee"], ["pb", "qb"], ["qb", "biomass"]][rng.integers(5)]
        for name in blank:
            given[name].values[index] = NAN
        if len(blank) > 1:
            given["pq"].values[index] = truth["pq"].values[index]
    solved = balance(given)
    for name in ("biomass", "pb", "qb", "ee"):
        assert_allclose(solved[name], truth[name], rtol=1e-8)


def test_an_unknown_qb_comes_from_a_fully_known_prey():
    model = balance(chain(qb=[NAN, 3, 20, NAN, NAN], ee=[0, 0.7, NAN, NAN, NAN]))
    assert model["qb"].values[0] == pytest.approx(10)
    assert model.attrs["warnings"] == ""


def test_a_group_with_no_unknown_accumulates_the_rest():
    model = balance(chain(ee=[NAN, 0.9, NAN, NAN, NAN]))
    assert model["accumulation"].values[1] == pytest.approx(0.4)
    assert "fish: B, P/B and EE are all given" in model.attrs["warnings"]


@pytest.mark.parametrize("seed", range(3))
def test_the_order_of_groups_changes_nothing(seed):
    model = random_web(seed)
    order = np.random.default_rng(seed).permutation(model["group"].values)
    pools = [name for name in order if name in model["pool"]]
    shuffled = balance(model.sel(group=order, prey=order, predator=order, pool=pools))
    model = balance(model)
    for name in ("ee", "trophic_level", "keystoneness", "mixed_trophic_impact", "predation_mortality"):
        assert_allclose(shuffled[name].reindex_like(model[name]), model[name], atol=1e-9)


def test_impacts_sum_the_direct_ones_over_all_paths():
    direct = np.zeros((6, 6))  # the five groups, then the trawl
    direct[1, 0], direct[2, 1], direct[3, 2], direct[4, 2], direct[1, 5] = 1, 1, 0.8, 0.2, 1
    direct[0, 1], direct[5, 1], direct[1, 2], direct[2, 3] = -1 / 1.4, -0.4 / 1.4, -1, -1
    model = balance(chain())
    impacts = model["mixed_trophic_impact"].values
    assert_allclose(impacts, direct + direct @ impacts, atol=1e-12)
    overall = np.linalg.norm(impacts[0, 1:4])
    assert model["keystoneness"].values[0] == pytest.approx(np.log10(overall * (1 - 0.1 / 34.1)))


def test_the_pedigree_is_the_mean_of_the_scored_inputs():
    scores = np.full((5, 5), NAN)
    scores[0, :2], scores[1, 3] = 1, 0.4
    assert balance(chain(pedigree_index=scores))["pedigree"] == pytest.approx(0.8)
    assert np.isnan(balance(chain())["pedigree"])


def test_diagnostics_find_the_slope_of_biomass():
    found = prebalance(balance(chain(biomass=[0.1, 10, 1000, 1e5, 1])))
    assert found["biomass_slope"] == pytest.approx(-2)
    assert found["biomass_span"] == pytest.approx(6)


def with_diet(**shares):
    model = chain()
    for link, share in shares.items():
        predator, prey = link.split("_")
        model["diet"].loc[prey, predator] = share
    return model


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (with_diet(fish_krill=1.2, fish_algae=-0.2), "fish eating algae: .* must not be negative"),
        (with_diet(fish_krill=0.5), "fish: its diet sums to 0.5"),
        (with_diet(algae_krill=1), "algae: it has a diet"),
        (with_diet(krill_algae=0, krill_detritus=0, krill_fish=1), "krill: .* singular"),
        (chain(biomass=[0.1, NAN, 10, 20, 50]), "fish: B and EE are unknown"),
        (chain(biomass=[0, 4, 10, 20, 50]), "seals: B is 0"),
        (chain(biomass=[np.inf, 4, 10, 20, 50]), "seals: .* finite"),
        (chain(biomass=[NAN, 4, 10, 20, 50], ee=[0.5] + [NAN] * 4), "seals: its B comes out as"),
        (chain(biomass=[0.1, NAN, 10, 20, 50], ee=[NAN, 0, NAN, NAN, NAN]), "fish: .* singular"),
        (chain(qb=[NAN, 3, 20, NAN, NAN], ee=[0] + [NAN] * 4), "seals: to estimate its Q/B"),
        (chain(detritus_fate=2), "fish: its shares to the detritus pools sum to 2"),
    ],
)
def test_a_fault_names_its_group(model, message):
    with pytest.raises(InputError, match=message):
        balance(model)


def test_cannibalism_that_cancels_production_is_singular():
    model = with_diet(fish_fish=0.1, fish_krill=0.9)  # Q/B x 0.1 = P/B x 0.6, up to rounding
    model["biomass"].loc["fish"], model["ee"].loc["fish"] = NAN, 0.6
    with pytest.raises(InputError, match=r"fish: .* singular"):
        balance(model)


def test_ee_above_one_is_reported_with_its_causes_and_left_alone():
    given = chain(biomass=[0.3, 4, 10, 20, 50])
    model = balance(given)
    assert "fish: EE is 1.7, above 1" in model.attrs["warnings"]
    assert "seals 150%, trawl 20%" in model.attrs["warnings"]
    assert model["diet"].equals(given["diet"])


def test_a_pool_without_inflow_is_reported():
    assert "detritus: it is eaten, but no detritus" in balance(chain(detritus_fate=0)).attrs["warnings"]


def test_rebalancing_moves_no_more_than_it_must():
    model = with_diet(seals_fish=0.8, seals_krill=0.2)
    model["biomass"].loc["seals"] = 0.3
    after = rebalance(model)
    assert_allclose(after["diet"].sel(predator="seals"), [0, 1.6 / 3, 1.4 / 3, 0, 0])
    assert after["diet"][:, 1:].equals(model["diet"][:, 1:])
    assert after["ee"].values[1] == pytest.approx(1)
    assert after.attrs["warnings"] == ""
    with pytest.raises(InputError, match=r"fish: no change .* seals"):
        rebalance(model, fixed=["seals"])
