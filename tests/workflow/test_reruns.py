"""The exact jobs that each kind of change makes stale."""

import csv
import shutil
from fnmatch import fnmatch

import pytest

from tests.conftest import ROOT
from tests.io.forms import FORMS
from tests.io.tables import add_year
from tests.workflow.project import Project, assert_same_numbers

ENDING = ("provenance", "summary", "report")
SEAL_AFTER_DATA = ("harp_seal_*", "-harp_seal_ice", "-harp_seal_data")
SEAL_RANGE = ("harp_seal_range", "harp_seal_harvest_exhibits")
PREDATION = ("mackerel_predation_*", "mackerel_*.predation")
AFTER_A_PREDATOR = ("consumption_total", "consumption_against_stock", "consumption_exhibits", *PREDATION)
MACKEREL_FIT = ("mackerel_*", "-mackerel_samples_*", "consumption_against_stock", "consumption_exhibits")


def named(finished, *patterns):
    """The finished run's jobs that match a pattern, less those that match one with a leading minus."""
    chosen = set()
    for pattern in patterns:
        matches = {job for job in finished.records() if fnmatch(job, pattern.lstrip("-"))}
        assert matches, f"no job is named {pattern}"
        chosen = chosen - matches if pattern.startswith("-") else chosen | matches
    return chosen


def test_results_copied_to_another_path_and_name_are_current(project):
    assert project.stale() == set()
    assert "up to date" in project.gulfstock("status")
    project.results.rename(project.results.with_name("renamed"))
    project.configure({"assessment": "renamed"})
    assert project.stale() == {"provenance", "report"}


@pytest.mark.parametrize(
    ("system", "table", "following"),
    [
        ("harp_seal", "removals", ("harp_seal_*", "-harp_seal_ice")),
        ("mackerel", "landings", MACKEREL_FIT),
        ("consumption", "gannet_abundance", ("consumption_predator.gannets", *AFTER_A_PREDATOR)),
        (
            "food_web",
            "grey_seal_removals",
            (
                "food_web_tonnages",
                "food_web_diets",
                "food_web_readings",
                "food_web_summary",
                "food_web_exhibits",
            ),
        ),
    ],
)
def test_a_new_year_in_one_table(project, finished, system, table, following):
    add_year(project.table(system, table))
    assert project.stale() == named(finished, f"ingest.{system}.{table}", *following, *ENDING)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (
            {"harp_seal": {"advice": {"harvest": {"step": 25_000}}}},
            ("harp_seal_sweep.*", "harp_seal_limits", "harp_seal_reading.*", *SEAL_RANGE),
        ),
        (
            {"harp_seal": {"readings": {"fresh_year_effects": {"advice": {"capacity": {"years": 60}}}}}},
            ("harp_seal_reading.fresh_year_effects", *SEAL_RANGE),
        ),
        ({"harp_seal": {"priors": {"ice_effect": {"sd": 0.5}}}}, SEAL_AFTER_DATA),
        (
            {"consumption": {"predators": {"tuna": {"parameters": {"days": {"fixed": 150}}}}}},
            ("consumption_predator.tuna", *AFTER_A_PREDATOR),
        ),
    ],
    ids=["harvest grid", "one reading", "prior", "one predator"],
)
def test_a_changed_setting(project, finished, change, expected):
    project.configure(change)
    assert project.stale() == named(finished, *expected, *ENDING)


def test_a_config_comment_and_a_table_saved_again_rerun_nothing(project):
    project.config.write_text(f"# Revu à Moncton\n{project.config.read_text()}", encoding="utf-8")
    for system, name in [("harp_seal", "pregnancy"), ("mackerel", "weight_at_age")]:
        path = project.table(system, name)
        path.write_bytes(FORMS["French"][1](list(csv.reader(path.read_text().splitlines()))))
    assert project.stale() == set()


@pytest.mark.parametrize(
    ("module", "expected"),
    [
        ("seal/model/equations.py", SEAL_AFTER_DATA),
        ("inference/streams.py", ("*",)),
        (
            "fish/censored/advice/projection.py",
            (
                "mackerel_projection.*",
                "mackerel_definitions",
                "mackerel_summary.*",
                "mackerel_exhibits",
                "mackerel_predation_exhibits",
            ),
        ),
    ],
)
def test_edited_model_code(project, finished, tmp_path, module, expected):
    package = tmp_path / "checkout/workflow/src/gulfstock"
    shutil.copytree(ROOT / "workflow/src/gulfstock", package)
    (tmp_path / "checkout/resources").symlink_to(ROOT / "resources")
    (package / module).write_text((package / module).read_text() + "\nEDITED = True\n")
    project.environment = {"PYTHONPATH": str(package.parent)}
    assert project.stale() == named(finished, *expected, *ENDING)


def test_a_deleted_figure_or_a_cut_file_is_made_again(project):
    next((project.results / "figures").glob("food_web-*.png")).unlink()
    cut = project.results / "summary.csv"
    cut.write_bytes(cut.read_bytes()[:100])
    assert project.stale() == {"food_web_exhibits", *ENDING}


def test_status_says_what_is_stale_and_why(project):
    project.configure({"harp_seal": {"advice": {"harvest": {"step": 25_000}}}})
    add_year(project.table("food_web", "grey_seal_removals"))
    printed = project.gulfstock("status")
    assert "ingest.food_web.grey_seal_removals: the table's values changed" in printed
    assert "harp_seal_sweep.recent.0" in printed
    assert "harp_seal_chain" not in printed


@pytest.mark.full
def test_a_partial_rerun_does_the_stale_jobs_and_gives_the_numbers_of_a_run_from_nothing(project, tmp_path):
    add_year(project.table("consumption", "gannet_abundance"))
    project.configure({"harp_seal": {"advice": {"harvest": {"step": 25_000}}}})
    fresh = project.copy(tmp_path / "fresh")
    shutil.rmtree(fresh.folder / "results")
    stale, before = project.stale(), project.finish_times()
    project.run()
    assert {job for job, when in project.finish_times().items() if when != before[job]} == stale
    fresh.gulfstock("run", "--", "--cores", "1")
    assert_same_numbers(project, fresh)


@pytest.mark.full
def test_a_graph_of_5000_jobs_is_planned(tmp_path):
    project = Project.new(tmp_path / "large", {"systems": ["harp_seal"], "harp_seal": {"chains": 5000}})
    assert sum(job.startswith("harp_seal_chain.") for job in project.stale()) == 5000
