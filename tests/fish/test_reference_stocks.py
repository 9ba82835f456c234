"""SAM's fits of its ten test stocks, from their folders as they are and from neutral starts."""

from functools import cache

import numpy as np
import pandas as pd
import pytest

from gulfstock import fish

STOCKS = ["greenland_cod", "north_sea_herring", "bluefin_tuna", "baltic_herring_fleets", "north_sea_cod"]
STOCKS += [f"north_sea_cod_{form}" for form in ("ricker", "periods", "beverton_holt_unstructured")]
STOCKS += ["arctic_haddock_beverton_holt"]


@cache
def fitted(shared, name):
    data = fish.read_folder(shared / "data/reference/sam" / name)
    return data, fish.fit(data)


@pytest.mark.parametrize("name", STOCKS)
def test_sams_likelihood_estimates_and_intervals(shared, name):
    folder, (_, fit) = shared / "data/reference/sam", fitted(shared, name)
    sam = pd.read_csv(folder / "likelihoods.csv", index_col="stock").loc[name]
    assert fit["negative_log_likelihood"].item() == pytest.approx(sam["negative_log_likelihood"], abs=0.005)
    assert (fit.sizes["state"], fit.sizes["parameter"]) == (sam["states"], sam["parameters"])
    expected = pd.read_csv(folder / name / "expected/by_year.csv")
    assert fit["year"].values.tolist() == expected["year"].tolist()
    for ours, theirs in {"ssb": "ssb", "fbar": "fbar", "recruitment": "recruits"}.items():
        np.testing.assert_allclose(fit[ours], expected[theirs], rtol=0.001)
        width = expected[f"{theirs}_upper"] - expected[f"{theirs}_lower"]
        np.testing.assert_allclose(fit[f"{ours}_upper"] - fit[f"{ours}_lower"], width, rtol=0.03)


def test_haddock_with_powers_and_variance_links(shared):
    """SAM takes missing values as random effects, which moves this fit. These are the equations' figures."""
    _, fit = fitted(shared, "arctic_haddock")
    assert fit["negative_log_likelihood"].item() == pytest.approx(977.4918, abs=0.005)
    assert fit["ssb"].values[-1] == pytest.approx(185_808, rel=0.001)


def test_cods_peels(shared):
    data, fit = fitted(shared, "north_sea_cod")
    peels = fish.peels(data, fit)
    likelihoods = [143.3229, 141.3585, 138.2411, 128.9821, 125.4034]
    assert peels["negative_log_likelihood"].values == pytest.approx(likelihoods, abs=0.005)
    assert fish.mohn_rho(fit, peels) == pytest.approx(
        {"recruitment": -0.0755, "ssb": -0.0144, "fbar": 0.1091}, abs=2e-4
    )


def test_cod_without_each_survey(shared):
    without = fish.leave_out(*fitted(shared, "north_sea_cod"))
    assert without["negative_log_likelihood"].values == pytest.approx([111.1936, 122.4274], abs=0.005)
    last = [one.dropna("year")[-1] for one in without["ssb"]]
    assert {int(one["year"]): one.item() for one in last} == pytest.approx(
        {2014: 75_357, 2015: 136_276}, rel=0.001
    )


@pytest.mark.parametrize("name", [*STOCKS[:5], "arctic_haddock"])
def test_each_stock_also_fits_without_its_model_cfg(shared, name):
    data, configured = fitted(shared, name)
    fit = fish.fit(data.assign_attrs(model="{}"))
    assert fit.attrs["outcome"] == "converged"
    assert 0.5 < (fit["ssb"] / configured["ssb"]).median() < 2


@pytest.mark.full
def test_published_has_greenland_cod_and_gives_it_no_zone(shared, published):
    rows = pd.read_csv(published / "summary.csv").query("system == 'fish' and scenario == 'greenland_cod'")
    expected = pd.read_csv(shared / "data/reference/sam/greenland_cod/expected/by_year.csv")
    np.testing.assert_allclose(rows.query("quantity == 'ssb'")["estimate"], expected["ssb"], rtol=0.001)
    assert "lrp" not in set(rows["quantity"])
    assert "no zone is given" in " ".join((published / "headline.txt").read_text().split())
