"""The report's mackerel part, where it has less than usual to show."""

import json

import pandas as pd
import pytest

from gulfstock.fish.censored.advice.reference import reference_points
from gulfstock.fish.censored.checks.refits import refits
from gulfstock.fish.censored.fit.search import failed_fit
from gulfstock.fish.censored.summary import summary_rows
from gulfstock.inference.outcome import failed
from gulfstock.inference.streams import stream
from gulfstock.io.summary import frame as frame_of
from gulfstock.mackerel.advice.decisions import decision_table
from gulfstock.mackerel.exhibits.present import present
from gulfstock.mackerel.settings import ProjectionSettings
from gulfstock.notices import note, noticed, unsound
from gulfstock.report.publish import render
from tests.fish.censored.helpers import other_fit


def test_a_failed_fit_shows_its_data_and_its_reason_in_both_languages(tmp_path):
    data, reason = other_fit()[0], note("fish.no_optimum", count=3, reason=note("inference.stalled"))
    fit = failed_fit(data, reason)
    results = {"data": data, "fit": fit, "reference": failed(reason, fit)}
    text = json.dumps(render(tmp_path, "mackerel", present, results), ensure_ascii=False)
    assert "gives no advice" in text and "the search stalled" in text and "enlisée" in text
    assert {path.stem for path in (tmp_path / "tables").iterdir()} == {
        "mackerel-landings",
        "mackerel-data_at_age",
    }


@pytest.mark.full
def test_another_stock_is_shown_with_a_failed_peel_and_one_tac(tmp_path):
    data, _, fit = other_fit()
    reference = reference_points(data, fit)
    settings = ProjectionSettings(draws=50, tacs=[0], recruitment=["recent_mean"], missing_catch=None)
    results = {
        "data": data,
        "fit": fit,
        "reference": reference,
        "projection": decision_table(data, fit, reference, settings),
        "peel": refits(data, fit, "peel", [1, 36], lambda case: stream(1, case), starts=1),
    }
    text = json.dumps(render(tmp_path, "mackerel", present, results))
    assert "needs at least 8 years" in text and "mackerel-decisions" in text and "mackerel-paper" not in text


def test_a_fit_that_is_unsound_shows_its_diagnostics_and_no_advice(tmp_path):
    data, _, fit = other_fit()
    fit = fit.assign_attrs(noticed(unsound("inference.not_converged")))
    reference = reference_points(data, fit)
    projection = decision_table(data, fit, reference, ProjectionSettings(draws=40, missing_catch=None))
    results = {"data": data, "fit": fit, "reference": reference, "projection": projection}
    record = render(tmp_path, "mackerel", present, results, subject={"show_unsound": False})
    assert [(line["kind"], line.get("zone")) for line in record["en"]["headline"]] == [
        ("status", None),
        ("warning", None),
    ]
    for table, column in [("reference_points", "estimate"), ("decisions", "p_above_lrp")]:
        frame = pd.read_csv(tmp_path / f"tables/mackerel-{table}.csv")
        assert len(frame) and frame[column].isna().all()
    assert "zone" not in pd.read_csv(tmp_path / "tables/mackerel-stock.csv")
    rows = frame_of(summary_rows("mackerel", fit, reference, projection)).groupby("quantity").estimate.count()
    assert set(rows[rows > 0].index) == {"ssb", "recruitment", "fbar", "catch", "negative_log_likelihood"}
