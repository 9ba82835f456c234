"""The mackerel variant in which M is a residual rate plus predation."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr

from gulfstock.consumption.system import ConsumptionFindings
from gulfstock.errors import InputError
from gulfstock.fish.censored.advice.reference import reference_points
from gulfstock.fish.censored.tables.predation import with_predation
from gulfstock.inference.outcome import failed
from gulfstock.mackerel.advice.decisions import decision_table
from gulfstock.mackerel.exhibits.predation import Case, present
from gulfstock.mackerel.fit import fit, simulate
from gulfstock.mackerel.settings import DataSettings, PredationSettings, ProjectionSettings
from gulfstock.mackerel.system import why_no_predation
from gulfstock.mackerel.tables.data import assemble
from gulfstock.notices import verbatim
from gulfstock.report.publish import render
from gulfstock.system import Context
from tests.fish.censored.helpers import OTHER_PARAMETERS, OTHER_SETTINGS, other_stock, other_tables

SETTINGS = PredationSettings(residual_mortality=0.15, selectivity=[1, 0.8, 0.5])


def totals(years, tonnes, log_sd=0.15):
    noise = np.exp(log_sd * np.random.default_rng(0).standard_normal((2000, len(years))))
    coords = {"sharing": ["declared"], "year": np.asarray(years)}
    total = (("sharing", "draw", "year"), [np.asarray(tonnes) * noise])
    return xr.Dataset({"total": total}, coords, {"left_out": "whales", "stand_ins": "simulated predators"})


def preyed_on(seed):
    """A stock whose predation rate rises from 0.1 to 0.45, with consumption seen in all but six years."""
    rng, time = np.random.default_rng(seed), np.arange(40)
    base = assemble(other_tables(), DataSettings(smoothing=None))
    seen = base["year"].values[3:-3]
    rate = 0.1 * 4.5 ** (time / 39) * np.exp(0.15 * np.sin(time / 3))
    fishing = 0.25 * np.exp(0.8 * np.sin(time / 5) + rng.normal(0, 0.1, 40))
    numbers = 8e4 * np.exp(-0.45 * np.arange(7))
    blank = with_predation(base, totals(seen, 1.0), SETTINGS)
    data, truth = simulate(blank, OTHER_PARAMETERS, numbers, fishing, rng, rate, OTHER_SETTINGS)
    observed = totals(seen, data["consumption"].sel(year=seen))
    return with_predation(data, observed, SETTINGS), truth, rate


def test_the_data_step():
    base = assemble(other_tables(), DataSettings(smoothing=None))
    data = with_predation(
        base, totals([1980, 1985, 1986, 1987], [9, 500, 0, 700], [0.3, 0.3, 0.3, 0.01]), SETTINGS
    )
    np.testing.assert_allclose(data["consumption"][:4], [500, 0, 700, np.nan], rtol=0.03)
    np.testing.assert_allclose(data["consumption_log_sd"][[0, 2]], [0.3, 0.1], rtol=0.05)
    assert data["predation_selectivity"].values.tolist() == [1, 0.8, 0.5, 0.5, 0.5, 0.5, 0.5]
    assert (data["natural_mortality"] == 0.15).all()
    assert data.attrs["stand_ins"] == "simulated predators"


def test_a_simulated_predation_mortality_is_recovered():
    errors, covered = [], []
    for seed in range(5):
        data, truth, rate = preyed_on(seed)
        result = fit(data, OTHER_SETTINGS)
        errors.append([np.log(result["predation_rate"] / rate), np.log(result["ssb"] / truth["ssb"])])
        covered.append((result["predation_rate_lower"] < rate) & (rate < result["predation_rate_upper"]))
        expected = 0.15 + result["predation_rate"] * data["predation_selectivity"]
        np.testing.assert_allclose(result["natural_mortality"], expected)
    assert (np.abs(np.mean(errors, axis=(0, 2))) < 0.1).all()
    assert (np.median(np.abs(errors), axis=(0, 2)) < 0.15).all()
    assert np.mean(covered) > 0.85


def advised(data):
    result = fit(data, OTHER_SETTINGS)
    reference = reference_points(data, result)
    settings = ProjectionSettings(draws=100, missing_catch=None, rebuilding_years=3)
    return Case(result, reference, decision_table(data, result, reference, settings))


@pytest.mark.parametrize("residual", [None, 0.3])
def test_without_consumption_the_variant_is_the_base_model(residual):
    base, _ = other_stock(1)
    if residual:
        base["natural_mortality"] = xr.full_like(base["natural_mortality"], residual)
    data = with_predation(base, totals(base["year"], 0.0), PredationSettings(residual_mortality=residual))
    for ours, theirs in zip(advised(data), advised(base), strict=True):
        xr.testing.assert_equal(ours, theirs)


def test_exhibits_set_the_variant_beside_the_base_case(tmp_path):
    data, _, _ = preyed_on(0)
    base, variant = advised(data.assign(consumption=0 * data["consumption"])), advised(data)
    record = render(tmp_path, "mackerel_predation", present, data, base, variant)
    assert all("xplorat" in block.get("caption", block.get("text")) for block in record["fr"]["blocks"])
    assert record["en"]["headline"] == []
    status = pd.read_csv(tmp_path / "tables/mackerel_predation-status.csv")
    assert status["lrp_t"].tolist() == pytest.approx(
        [float(case.reference["lrp"]) for case in (base, variant)]
    )
    decisions = pd.read_csv(tmp_path / "tables/mackerel_predation-decisions.csv")
    np.testing.assert_allclose(
        decisions["p_above_lrp_predation"], variant.projection["p_above_lrp"].values.flat
    )

    nothing = failed(verbatim("no optimum"))
    record = render(tmp_path, "mackerel_predation", present, data, base, Case(nothing, nothing, nothing))
    assert "a fit failed: no optimum" in record["en"]["blocks"][0]["text"]
    assert record["files"] == []


@pytest.mark.parametrize(
    ("systems", "years", "reason"),
    [
        (["mackerel"], [], "consumption is not among the systems"),
        (["consumption"], range(1960, 1990), "covers 10 of the fit's 40 years"),
        (["consumption"], range(1985, 2018), None),
    ],
)
def test_it_is_skipped_with_the_reason(systems, years, reason):
    eaten = ConsumptionFindings(predators={}, left_out=[], total_years=years, as_published=[])
    found = why_no_predation(SETTINGS, range(1980, 2020), range(1, 11), Context(systems, {}, {}, [eaten]))
    assert reason in str(found) if reason else found is None


def test_selectivity_must_fit_the_ages():
    with pytest.raises(InputError, match="has 3 values for 2 ages"):
        why_no_predation(SETTINGS, range(1980, 2020), range(1, 3), Context([], {}, {}))
