"""The report's mackerel part, where it has less than usual to show."""

import json

import pytest

from gulfstock.fish.advice.reference import reference_points
from gulfstock.fish.checks.refits import refits
from gulfstock.fish.fit.search import failed_fit
from gulfstock.inference.outcome import failed
from gulfstock.inference.streams import stream
from gulfstock.mackerel.advice import decision_table
from gulfstock.mackerel.exhibits.present import present
from gulfstock.mackerel.settings import ProjectionSettings
from gulfstock.notices import note
from gulfstock.report.publish import render
from tests.fish.helpers import other_fit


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
