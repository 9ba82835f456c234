"""A model that does not stay flat says which groups drift, and why."""

import numpy as np
import pytest

from gulfstock.cli.main import main
from gulfstock.food_web import balance, simulate
from gulfstock.food_web.advice.scenarios import Experiment
from gulfstock.food_web.checks import prebalance
from gulfstock.food_web.exhibits.present import present
from gulfstock.food_web.exhibits.results import Results
from gulfstock.food_web.model.ecosim.drift import drift_warnings
from gulfstock.food_web.settings import EcosimSettings, ScenarioSettings
from gulfstock.report.publish import render
from tests.food_web.formats.test_small_models import TIDY
from tests.food_web.helpers import chain, forcing, saved

GROWING = chain(accumulation_rate=[0.02, 0, 0, 0, 0])


def test_accumulation_is_named_as_the_cause():
    run = simulate(balance(GROWING), 0, 30)
    change = run["biomass"].sel(group="seals")[-1].item() / 0.1 - 1
    assert f"within 30 years, seals {change:+.1%}" in run.attrs["warnings"]
    assert "accumulation: seals at a rate of +0.02 a year" in run.attrs["warnings"]


def test_a_change_that_is_forced_is_no_drift():
    run = simulate(balance(chain()), 0, 30, forcing(removal_rate={"seals": 0.1}))
    assert run["biomass"][-1, 0] < 0.05 and not run.attrs["warnings"]


def test_without_accumulation_the_cause_is_instability():
    moved = np.array([np.ones(5), [1, 2, 1, 1, 1]])
    assert "fish +100.0%. Its balance is unstable: try" in str(*drift_warnings(balance(chain()), moved))
    overeaten = balance(chain(biomass=[0.3, 4, 10, 20, 50]))
    assert "runs away. Its balance is unstable, and EE is above 1 for fish" in str(
        *drift_warnings(overeaten, None)
    )


def test_the_command_foresees_drift(tmp_path, capsys):
    assert main(["ecopath", str(saved(tmp_path, TIDY))]) == 0
    assert (
        "will not stay flat, since the model has biomass accumulation: Cod at a rate of +0.05"
        in capsys.readouterr().err
    )


@pytest.mark.full
def test_the_report_says_it_once_in_each_language(tmp_path):
    model, settings = balance(GROWING), ScenarioSettings(removed_group="seals", focal_group="fish")
    removals = Experiment(model, settings, EcosimSettings()).removals()
    record = render(
        tmp_path, "food_web", present, Results(settings, False, model, prebalance(model), removals)
    )
    for language, words in (("en", "is drift"), ("fr", "une dérive")):
        assert (
            sum(words in line["text"] and "seals" in line["text"] for line in record[language]["headline"])
            == 1
        )
        assert not record[language]["warnings"]
