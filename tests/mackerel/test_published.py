"""Against the authors' saved fit, and the tables of Smith et al. 2022."""

from functools import cache

import numpy as np
import pandas as pd
import pytest

from gulfstock.fish.censored.advice.reference import reference_points
from gulfstock.fish.censored.model.specification import as_model
from gulfstock.fish.censored.model.structure import structure
from gulfstock.fish.model.likelihood import likelihood
from gulfstock.inference.laplace.marginal import Marginal
from gulfstock.io import store
from gulfstock.mackerel.advice.decisions import decision_table
from gulfstock.mackerel.fit import fit
from gulfstock.mackerel.settings import FitSettings, ProjectionSettings
from gulfstock.mackerel.tables.data import assemble
from tests.fish.censored.helpers import (
    RESOURCES,
    authors_fit,
    bundled_data,
    bundled_fit,
    bundled_tables,
    lowestoft_tables,
)

#: Table 1, by TAC. Each pair is Beverton-Holt then recent mean: the percent chance of SSB above the LRP in
#: 2022 and in 2023, the percent chance of growth, and SSB over the LRP in 2022 and in 2023.
TABLE_1 = np.array(
    [
        [42, 46, 51, 58, 85, 92, 0.73, 0.78, 0.85, 0.97],
        [39, 44, 46, 54, 75, 86, 0.67, 0.72, 0.76, 0.88],
        [37, 40, 41, 49, 64, 79, 0.61, 0.66, 0.65, 0.79],
        [34, 38, 36, 45, 55, 72, 0.55, 0.61, 0.55, 0.69],
        [32, 36, 33, 41, 46, 66, 0.50, 0.55, 0.46, 0.60],
        [30, 34, 29, 37, 39, 59, 0.44, 0.50, 0.39, 0.52],
    ]
)


def assert_as_published(result, reference, projection):
    paper = pd.read_csv(RESOURCES / "published_summary.csv")
    off = abs(result["ssb"].values / paper["ssb_t"] - 1)
    assert off.median() < 0.03 and off.iloc[-1] < 0.12
    assert reference["lrp"] == pytest.approx(47_207, rel=0.05)
    above, ratio = projection["p_above_lrp"].T, projection["ssb_over_lrp"].T
    assert 100 * np.hstack([above[1], above[2]]) == pytest.approx(TABLE_1[:, :4], abs=8)
    assert 100 * projection["p_growth"].values[0] == pytest.approx(TABLE_1[:, 4], abs=8)
    assert np.hstack([ratio[1], ratio[2]]) == pytest.approx(TABLE_1[:, 6:], abs=0.12)


def test_likelihoods_at_the_authors_estimates(shared):
    data, states, parameters, _ = authors_fit(shared)
    model = structure(data["age"].values, FitSettings())
    marginal = Marginal(likelihood(as_model(data, model, FitSettings())))
    values = parameters["estimate"][model.parameters].to_numpy(copy=True)
    assert marginal.joint(states, values) == pytest.approx(572.7661, abs=0.005)
    assert marginal.laplace(states, values) == pytest.approx(788.1689, abs=0.005)


@pytest.mark.parametrize("starts", [1, FitSettings().starts])
def test_a_fit_from_neutral_values_is_the_authors_fit(shared, starts):
    data, _, parameters, by_year = authors_fit(shared)
    result = fit(data, FitSettings(starts=starts))
    np.testing.assert_allclose(result["estimate"], parameters["estimate"], atol=0.01)
    np.testing.assert_allclose(result["standard_error"], parameters["se"], rtol=0.05)
    np.testing.assert_allclose(result["ssb"], by_year["ssb_t"], rtol=0.005)
    for end in ("lower", "upper"):
        margin, theirs = (
            np.log(result[f"ssb_{end}"] / result["ssb"]),
            by_year[f"ssb_{end}_t"] / by_year["ssb_t"],
        )
        np.testing.assert_allclose(margin, np.log(theirs), rtol=0.05)

    paper = pd.read_csv(RESOURCES / "published_summary.csv")
    np.testing.assert_allclose(result["catch"], paper["catch_t"], rtol=0.005)
    np.testing.assert_allclose(result["mean_age"], paper["mean_age"], atol=0.01)
    np.testing.assert_allclose(100 * result["exploitation_rate"], paper["exploitation_percent"], atol=0.5)
    for ours, table in ((result["numbers"] / 1000, "numbers"), (result["fishing_mortality"], "f")):
        printed = pd.read_csv(RESOURCES / f"published_{table}_at_age.csv").iloc[:, -1]
        np.testing.assert_allclose(ours.values.ravel(), printed, rtol=0.005, atol=0.01)


def advice(data, result):
    reference = reference_points(data, result)
    return result, reference, decision_table(data, result, reference, ProjectionSettings(rebuilding_years=3))


@cache
def from_printed_tables():
    return advice(bundled_data(), bundled_fit())


def assert_growth_with_recent_recruitment(projection):
    assert 100 * projection["p_growth"].values[1] == pytest.approx(TABLE_1[:, 5], abs=8)


def test_the_authors_files_give_the_published_advice(shared):
    tables = lowestoft_tables(shared)
    del tables["us_catch"]
    data = assemble(bundled_tables() | tables)
    results = advice(data, fit(data, FitSettings(starts=4)))
    assert_as_published(*results)
    assert_growth_with_recent_recruitment(results[2])


def test_the_printed_tables_give_the_published_advice():
    results = from_printed_tables()
    assert_as_published(*results)
    canada = [results[2][f"canada_catch_{percent}"].values[0, 0] for percent in (5, 95)]
    assert canada == pytest.approx([982, 1883], rel=0.03)


@pytest.mark.xfail(
    strict=True, reason="Table S9's last fecundities are not the fit's, and lower 2020's recruits"
)
def test_the_printed_tables_give_the_published_growth_with_recent_recruitment():
    assert_growth_with_recent_recruitment(from_printed_tables()[2])


@pytest.mark.full
@pytest.mark.parametrize("assessment", ["example", "published"])
def test_the_shipped_assessments_give_the_published_advice(request, assessment):
    folder = request.getfixturevalue(assessment) / "mackerel/base"
    assert_as_published(*(store.read(folder / f"{name}.nc") for name in ("fit", "reference", "projection")))
