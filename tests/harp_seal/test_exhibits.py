"""The exhibits of a herd unlike the paper's. The whole-workflow tests draw those of the bundled one."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr

from gulfstock.harp_seal.advice import advise
from gulfstock.harp_seal.exhibits.present import present, present_harvest
from gulfstock.harp_seal.settings import AdviceSettings
from gulfstock.inference.convergence import diagnose
from gulfstock.notices import runs
from gulfstock.report.publish import render
from gulfstock.seal.exhibits.history import history
from gulfstock.seal.model.population import reconstruct
from tests.seal.paper_herd import as_fit, bundled, scattered


@pytest.fixture(scope="module")
def herd():
    """Other years, one source and one area, and neither ice charts nor age samples."""
    data = bundled()[0].sel(
        year=slice(1975, 1994),
        state_year=slice(1975, 1995),
        survey_year=slice(1975, 1994),
        source=["atlantic_canada"],
        area=["southern_gulf"],
        ice_area=["gulf"],
    )
    data = data.assign({name: 0 * data[name] for name in ("has_ice", "ice_anomaly", "aged")})
    data = data.assign_coords(source=["coastal <hunt>"], area=["bay"])
    draws = scattered(data, 50).assign_attrs(warnings="not converged")
    settings = AdviceSettings(
        capacity={"years": 50},
        projection={"simulations": 50, "source": "coastal <hunt>"},
        harvest={"percent_young": [100], "maximum": 2_000_000},
        objectives={"fixed_levels": {"far": {"seals": 1e8}}},
    )
    return data, draws, advise(as_fit(draws), data, settings=settings)


def test_causes_of_death_add_up_to_mortality(herd):
    data, draws, _ = herd
    summary, past = history(as_fit(draws), data), reconstruct(draws, data)
    dying = summary["natural_deaths"].sum("cause") + summary["removal_deaths"].sum("source")
    np.testing.assert_allclose(dying.sel(group="young"), 1 - np.exp(-past["pup_total_hazard"]).mean("sample"))
    survivors = past["numbers"].values[:, 1:, 1:].sum(axis=2) / past["abundance"].values[:, :-1]
    np.testing.assert_allclose(dying.sel(group="adults"), 1 - survivors.mean(axis=0))


@pytest.mark.full
def test_assessment_of_another_herd(herd, tmp_path):
    data, draws, advice = herd
    fit = as_fit(draws)
    diagnostics = diagnose(fit["posterior"].to_dataset()[["initial_density", "ice_effect"]], 2, 1)
    given = (data, None, history(fit, data), diagnostics, advice["status"].to_dataset(), False)
    record = render(tmp_path, "harp_seal", present, *given)
    assert record["en"]["headline"][0]["text"].startswith("In 1995 the herd was")
    assert record["en"]["warnings"] == ["not converged"]
    assert not any("paper" in name or "-ice" in name for name in record["files"])
    assert pd.read_csv(tmp_path / "tables/harp_seal-abundance.csv")["year"].tolist() == list(
        range(1975, 1996)
    )


def test_harvest_advice_of_another_herd(herd, tmp_path):
    advice = herd[2]
    limits, status = advice["limits"].to_dataset(), advice["status"].to_dataset()
    record = render(tmp_path, "harp_seal_harvest", present_harvest, limits, status, False)
    assert "coastal <hunt>" in record["fr"]["blocks"][0]["text"]
    table = pd.read_csv(tmp_path / "tables/harp_seal_harvest-limits.csv").set_index(["objective", "ice"])
    assert table["outcome"]["revised_far", "recent"] == "no harvest meets this objective"
    assert "revised" not in table.index and "current" in table.index  # its pups were still rising
    assert table["warnings"].str.contains("not converged").all()


def test_a_limit_that_no_harvest_meets_never_reads_as_no_limit(herd, tmp_path):
    limits, status = (herd[2][name].to_dataset() for name in ("limits", "status"))
    one = limits.isel(percent_young=[0, 0]).assign_coords(percent_young=[95, 50])
    one["harvest_limit"] = xr.full_like(one["harvest_limit"], 1234).where(one["percent_young"] == 95)
    record = render(tmp_path, "harp_seal_harvest", present_harvest, one, status, False)
    met, missed = (line["text"] for line in record["en"]["headline"][:2])
    assert "1,230 seals with 95% young" in met and "50% young" not in met
    assert "with 50% young, no harvest meets the objective" in missed
    for language, words in (("en", "objective missed"), ("fr", "objectif manqué")):
        (table,) = (block for block in record[language]["blocks"] if block["key"] == "limits")
        assert {row[-1] for row in table["grid"]["rows"]} == {words}


def test_years_are_listed_as_spans():
    assert runs(np.array([1951, 1952, 1953, 2023]), "–") == ["1951–1953", "2023"]
    assert runs(np.array([], dtype=int)) == []
