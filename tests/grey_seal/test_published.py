"""The `published` herds against DFO's estimates, and the Shelf herd as someone's own."""

import pandas as pd
import pytest
import yaml

from gulfstock import load_config, load_tables, read
from gulfstock.harp_seal import fit, model_data
from gulfstock.harp_seal.advice import AdviceSettings
from gulfstock.inference.outcome import converged
from gulfstock.inference.streams import stream
from gulfstock.report.publish import render
from gulfstock.seal.advice.capacity import capacity
from gulfstock.seal.advice.status import status
from gulfstock.seal.exhibits.present import opening
from gulfstock.seal.model.population import pooled
from gulfstock.seal.settings.model import SamplingSettings
from tests.conftest import ROOT
from tests.workflow.test_docs import blocks

pytestmark = pytest.mark.full


@pytest.fixture(scope="module")
def summary(published):
    rows = pd.read_csv(published / "summary.csv").query("system == 'grey_seal'")
    return rows.fillna({"year": 0}).set_index(["quantity", "scenario", "year"])["estimate"].sort_index()


@pytest.mark.parametrize("herd", ["shelf", "gulf"])
def test_each_herd_converges(summary, herd):
    assert summary["converged", herd, 0] == 1
    assert summary["max_r_hat", herd, 0] <= 1.05
    assert summary["min_ess_bulk", herd, 0] >= 200
    assert summary["pbr", f"{herd}/default_r_max", 0] > 0


@pytest.mark.parametrize(("year", "theirs", "tolerance"), [(1995, 102_000, 0.15), (2016, 285_000, 0.2)])
def test_the_shelf_herd_is_near_dfos(summary, year, theirs, tolerance):
    assert summary["total_abundance", "shelf", year] == pytest.approx(theirs, rel=tolerance)


def test_only_the_herd_that_has_levelled_off_has_a_k(summary):
    assert pd.isna(summary["carrying_capacity", "shelf", 0])
    assert summary["carrying_capacity", "gulf", 0] == pytest.approx(
        summary["total_abundance", "gulf", 2016], rel=0.2
    )


def test_consumption_has_the_fitted_herds(published):
    eaten = read(published / "consumption/predators/grey_seals.nc")
    assert "grey_seal/gulf/numbers.nc" in eaten.attrs["input_hashes"]
    assert eaten["year"].values.tolist() == list(range(1960, 2022))
    assert "assumed split of grey seals by sex" in eaten.attrs["stand_ins"]


def test_with_default_priors_the_shelf_herd_converges_or_names_the_priors_to_set(
    shared, tmp_path, monkeypatch, sampler_seed
):
    """The worked example of the manual, with chains a third of the usual length."""
    monkeypatch.setenv("GULFSTOCK_MIRROR", str(shared / "data/external"))
    given = yaml.safe_load(blocks(ROOT / "docs/own_stock.md", "yaml")[0])
    assert "priors" not in given["harp_seal"]
    data = model_data(load_tables(load_config(given), "harp_seal"))
    assert data["density_unit"] == 100_000
    posterior = fit(data, sampling=SamplingSettings(thin=1), seed=sampler_seed)
    draws, advice = pooled(posterior, 200), AdviceSettings()
    found = status(draws, capacity(draws, data, advice.capacity, stream(0, "capacity")), advice.status)
    subject = {"name": "Mine", "show_unsound": False}
    record = render(tmp_path, "harp_seal", opening, data, posterior["diagnostics"].ds, found, subject=subject)
    said = " ".join(line["text"] for line in record["en"]["headline"])
    if converged(posterior):
        assert "no zone is given" in said
        assert found["total_abundance"].sel(year=1995, statistic="estimate") == pytest.approx(
            102_000, rel=0.15
        )
    else:
        assert "no advice" in said and "priors to set" in said and "youth_slope" in said
