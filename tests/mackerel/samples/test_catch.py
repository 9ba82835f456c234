import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gulfstock.errors import InputError
from gulfstock.mackerel.samples import simulation
from gulfstock.mackerel.samples.fit.catch import catch_at_age
from gulfstock.mackerel.samples.model.frames import along
from gulfstock.mackerel.samples.model.keys import complete_key
from gulfstock.mackerel.samples.model.strata import STEPS, circles, lenders
from gulfstock.mackerel.samples.settings import CatchSettings
from tests.mackerel.samples.helpers import bundled, read

QUICK = CatchSettings(bootstraps=20)
HERE = {"year": 2000, "quarter": 2, "division": "4T", "gear": "seine"}


def small_fishery(landings=None, lengths=None):
    """Fish of 200 mm are aged 1, those of 300 mm 1 or 2, and those of 400 mm 3. Grams are mm³ / 100,000."""
    length = np.repeat([200, 300, 300, 400], [10, 5, 15, 10])
    fish = HERE | {
        "length_mm": length,
        "age": np.repeat([1, 1, 2, 3], [10, 5, 15, 10]),
        "weight_g": length**3 / 1e5,
    }
    return (
        read("landings_by_stratum", landings or [HERE | {"landings_t": 350}]),
        read("length_samples", HERE | (lengths or {"length_mm": [200, 300], "count": [100, 100]})),
        read("fish_samples", fish),
    )


def test_catch_matches_a_worked_example():
    catch = catch_at_age(*small_fishery(), range(1, 4), QUICK).sel(year=2000)
    assert catch["catch_thousands"].values == pytest.approx([1250, 750, 0])
    assert catch["weight_kg"].values[:2] == pytest.approx([(1000 * 0.08 + 250 * 0.27) / 1250, 0.27])
    assert catch["weight_kg"].notnull().all()
    assert catch["length_weight_exponent"].item() == pytest.approx(3)
    assert catch["sum_of_products"].item() == pytest.approx(1)


def test_a_length_with_no_aged_fish_is_interpolated_and_reported():
    catch = catch_at_age(*small_fishery(lengths={"length_mm": [250], "count": [200]}), range(1, 4), QUICK)
    numbers = catch["catch_thousands"].values[0]
    assert numbers / numbers.sum() == pytest.approx([0.625, 0.375, 0])
    assert catch["at_age_t"].item() == pytest.approx(350)
    assert "at lengths with no aged fish in 2000" in catch.attrs["warnings"]


def test_a_length_beyond_the_key_takes_the_years_key():
    aged, lengths = np.array([[0, 0], [3, 1], [0, 0]]), np.array([200, 250, 300])
    assert complete_key(aged, lengths).tolist() == [[0.75, 0.25]] * 3
    assert complete_key(aged, lengths, np.eye(2)[[0, 0, 1]]).tolist() == [[1, 0], [0.75, 0.25], [0, 1]]


def test_strata_borrow_in_the_papers_order():
    changes = [{}, {"quarter": 3}, {"division": "4R"}, {"gear": "Trap"}, {"quarter": 4, "division": "3K"}]
    landings = [HERE | change | {"landings_t": 10} for change in [*changes, {"gear": "gillnet"}]]
    catch = catch_at_age(*small_fishery(landings), range(1, 4), QUICK)
    strata = along(catch, "stratum", "stratum_").set_index("ages_step").loc[list(STEPS)]
    assert strata["gear"].tolist() == ["seine", "seine", "seine", "trap", "seine", "gillnet"]
    assert strata["quarter"].tolist() == [2, 3, 2, 2, 4, 2]
    assert set(strata["ages_from"]) == set(strata["lengths_from"]) == {"Q2 4T seine"}
    assert "unlike gears in 2000 (10 t)" in catch.attrs["warnings"]


def test_borrowing_stops_at_the_first_step_with_enough_fish():
    strata = pd.DataFrame([HERE, HERE | {"quarter": 3}, HERE | {"division": "4R"}, HERE | {"gear": "trap"}])
    step, lent = lenders(circles(strata, QUICK), np.array([20, 20, 500, 500]), 100)
    assert STEPS[step[0]] == "adjacent_division"
    assert lent[0].tolist() == [True, True, True, False]


def test_no_tonne_is_dropped_in_silence():
    landings = [
        HERE | {"year": year, "landings_t": tonnes}
        for year, tonnes in {2000: 350, 2001: 12.5, 2002: 0}.items()
    ]
    catch = catch_at_age(*small_fishery(landings), range(2, 5), QUICK)
    assert catch["under_age_t"].values == pytest.approx([147.5, 0, 0])
    assert catch["unsampled_t"].values.tolist() == [0, 12.5, 0]
    assert "no catch at age in 2001 (12.5 t)" in catch.attrs["warnings"]
    assert "left out of the catch at age in 2000 (147.5 t)" in catch.attrs["warnings"]
    assert catch["catch_thousands"].sel(year=2001).isnull().all()
    assert (catch["catch_thousands"].sel(year=2002) == 0).all()


@settings(max_examples=8, deadline=None, derandomize=True)
@given(st.integers(0, 1000), st.floats(0.02, 1), st.integers(1, 3))
def test_tonnes_add_up_however_thin_the_samples(seed, share, first_age):
    rng = np.random.default_rng(seed)
    thinned = [bundled(name) for name in ("length_samples", "fish_samples")]
    thinned = [table.isel(row=rng.random(table.sizes["row"]) < share) for table in thinned]
    catch = catch_at_age(bundled("landings_by_stratum"), *thinned, range(first_age, 8), QUICK)
    products = (catch["catch_thousands"] * catch["weight_kg"]).sum("age")
    assert (products + catch["under_age_t"] + catch["unsampled_t"]).values == pytest.approx(
        catch["landed_t"].values
    )


def test_the_sum_of_products_notices_weights_that_the_regression_misses():
    landings, lengths, fish = small_fishery(lengths={"length_mm": [300], "count": [200]})
    fish["weight_g"] = fish["weight_g"] * np.where(fish["length_mm"] == 300, 1.3, 1)
    assert (
        "sum of products is over 5%"
        in catch_at_age(landings, lengths, fish, range(1, 4), QUICK).attrs["warnings"]
    )


def test_samples_that_cannot_give_a_catch_are_refused():
    landings, lengths, fish = small_fishery()
    with pytest.raises(InputError, match="no year with landings has both"):
        catch_at_age(landings.assign(year=landings["year"] + 1), lengths, fish)
    with pytest.raises(InputError, match="needs 20 weighed fish"):
        catch_at_age(landings, lengths, fish.isel(row=slice(5)))


def test_truth_is_recovered_with_errors_of_the_right_size():
    years = np.arange(2000, 2040)
    truth, eggs = (each.isel(year=[0] * 40).assign_coords(year=years) for each in simulation.example_truth())
    tables, _ = simulation.simulate_samples(truth, eggs, np.random.default_rng(3))
    samples = (read(name, tables[name]) for name in ("landings_by_stratum", "length_samples", "fish_samples"))
    catch = catch_at_age(*samples, settings=CatchSettings(bootstraps=100)).sel(age=slice(1, 7))
    error = catch["catch_thousands"] - truth
    assert abs((error / truth).mean("year")).max() < 0.08
    assert float((error.std("year") / catch["catch_se"].mean("year")).mean()) == pytest.approx(1, abs=0.2)
    assert ((catch["catch_lower"] < truth) & (truth < catch["catch_upper"])).mean() > 0.88
    weights = simulation.true_biology(range(1, 8))["weight_kg"].values
    assert catch["weight_kg"].mean("year").values == pytest.approx(weights, rel=0.03)
