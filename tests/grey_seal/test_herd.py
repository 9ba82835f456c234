"""A herd's known ice mortality, its numbers at age, and when it has a K and advice."""

import numpy as np
import pytest
import xarray as xr

from gulfstock.grey_seal.exhibits.herds import Herd, present_checks, present_fit
from gulfstock.grey_seal.exhibits.present import headline, present
from gulfstock.inference.convergence import diagnose
from gulfstock.inference.outcome import failed
from gulfstock.notices import note, noticed
from gulfstock.report.publish import render
from gulfstock.run.plan import load_tables
from gulfstock.seal.advice import futures
from gulfstock.seal.advice.capacity import capacity
from gulfstock.seal.advice.evidence import doubts, why_no_capacity
from gulfstock.seal.advice.numbers import numbers_at_age
from gulfstock.seal.advice.status import status
from gulfstock.seal.model.population import reconstruct
from gulfstock.seal.settings.advice import (
    CapacitySettings,
    NumbersSettings,
    ProjectionSettings,
    StatusSettings,
)
from tests.grey_seal import made_up

LEVEL, GROWING = {"survival_density": 30.0}, {"survival_density": 0.01, "fecundity_density": 0.01}


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    return made_up.data_of(load_tables(made_up.config(tmp_path_factory.mktemp("herds")), "grey_seal"))


def rng():
    return np.random.default_rng(0)


def test_the_table_of_ice_survival_thins_each_cohort_by_its_share(data):
    draws = made_up.posterior(data)
    with_ice, without = (reconstruct(draws, one)["numbers"] for one in (data, data.drop_vars("ice_survival")))
    np.testing.assert_allclose((with_ice / without).sel(state_year=2006), 1)
    np.testing.assert_allclose((with_ice / without).sel(state_year=2007, age=1), 0.5)


def test_futures_relive_the_known_ice(data):
    draws, settings = (
        made_up.posterior(data),
        ProjectionSettings(source="removals", regime_year=2030, regime_scale=0.1),
    )
    for ahead in (
        futures.resample(draws, data, settings, 3, rng()),
        futures.unhunted(draws, data, np.full((20, 3), 56)),
    ):
        np.testing.assert_allclose(ahead.young_hazard, np.log(2), atol=1e-3)


def test_projected_numbers_are_what_the_model_gives_if_the_last_years_repeat(data):
    """The last ten years of these draws are alike but for their removals, which are made so."""
    draws = made_up.posterior(data)
    for name in ("young_removal_hazard", "adult_removal_hazard"):
        draws[name].values[:] = 0.02
    whole = reconstruct(draws, data)
    cut = {"year": slice(2012), "state_year": slice(2013)}
    found = numbers_at_age(draws.sel(cut), data.sel(cut), NumbersSettings(years=4, recent_years=5), rng())
    assert found["year"][found["projected"]].values.tolist() == [2014, 2015, 2016, 2017]
    np.testing.assert_allclose(found["numbers"].sel(age=slice(1, None)), whole["numbers"], rtol=1e-6)
    np.testing.assert_allclose(found["numbers"].sum("age"), whole["total_abundance"], rtol=1e-5)


@pytest.mark.parametrize(
    ("pups", "k", "codes"),
    [
        (np.full(30, 100.0), 600, []),
        (np.full(30, 100.0), 1100, ["seal.far_below_k"]),
        (100 * 1.05 ** np.arange(-29, 1), 600, ["seal.still_growing"]),
        (np.append(100, 50 * 1.05 ** np.arange(-28, 1)), 600, []),  # it is recovering to a level that it had
    ],
)
def test_k_is_informed_once_a_herd_has_levelled_off_near_it(pups, k, codes):
    series = xr.DataArray([pups], dims=("sample", "state_year"))
    draws = xr.Dataset({"pup_production": series, "total_abundance": 5 * series})
    assert [notice.code for notice in doubts(draws, np.array([k]), CapacitySettings())] == codes


def assessed(key, data, parameters, converged=True):
    draws = made_up.posterior(data, **parameters)
    chain = draws[["initial_density"]].rename(sample="draw").expand_dims("chain")
    diagnostics = diagnose(chain, 100, 0 if converged else 1e6)
    draws.attrs = noticed(diagnostics)
    found = status(draws, capacity(draws, data, CapacitySettings(years=20), rng()), StatusSettings())
    numbers = numbers_at_age(draws, data, NumbersSettings(), rng())
    return Herd(key, None, data, xr.DataTree.from_dict({"diagnostics": diagnostics}), found, numbers)


def lines(tmp_path, herds, function=headline):
    subject = {"show_unsound": False}
    return render(tmp_path, "grey_seal", function, herds, subject=subject)["en"]["headline"]


def test_only_a_herd_that_informs_k_has_zones_but_both_have_pbr(data, tmp_path):
    growing, level = assessed("shelf", data, GROWING), assessed("gulf", data, LEVEL)
    assert why_no_capacity(growing.status) and not why_no_capacity(level.status)
    for name in ("carrying_capacity", "reference_level", "zone_probability"):
        assert growing.status[name].isnull().all() and level.status[name].notnull().all()
    first, second, advice, caution = lines(tmp_path, [growing, level])
    assert "No K or zone, as the herd has stayed far below K" in first["text"]
    assert "healthy zone with a probability of >99%" in second["text"]
    assert "(Scotian Shelf)" in advice["text"] and "(Gulf)" in advice["text"]
    assert "not DFO's" in caution["text"]
    assert second["zone"] is None  # the card's badge would speak for both
    assert lines(tmp_path, [level])[0]["zone"] == "healthy"


def test_an_unsound_herd_gives_no_advice_and_leaves_the_others(data, tmp_path):
    lost = failed(note("seal.no_density"))
    herds = [
        assessed("shelf", data, LEVEL, converged=False),
        assessed("gulf", data, LEVEL),
        Herd("mine", "My herd", data, xr.DataTree(lost), lost, lost),
    ]
    said = {line["text"]: line for line in lines(tmp_path, herds, present)}
    assert said["Scotian Shelf: no advice."]["unsound"] and said["My herd: no advice."]["unsound"]
    assert any("herds.shelf.priors: initial_density, prime_log_hazard" in text for text in said)
    (advice,) = (line for line in said.values() if line["kind"] == "advice")
    assert "(Gulf)" in advice["text"] and "Shelf" not in advice["text"] and not advice["unsound"]
    shelf, gulf = (tmp_path / "tables/grey_seal-herds.csv").read_text().splitlines()[1:]
    assert shelf.split(",")[5:8] == [""] * 3 and all(gulf.split(",")[5:8])
    for part, function, results in (("fit", present_fit, ()), ("checks", present_checks, (lost, lost))):
        record = render(tmp_path, f"grey_seal_{part}", function, "mine", "My herd", *results)
        assert (record["fr"]["title"], record["files"]) == ("My herd", [])
