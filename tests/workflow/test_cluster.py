import os
import re

import pytest

from tests.workflow import slurm
from tests.workflow.project import Project, assert_same_numbers

# The test cluster has no accounting database, and a short queue.
OPTIONS = (
    "--profile config/profiles/slurm --slurm-status-command squeue "
    "--slurm-init-seconds-before-status-checks 2 --seconds-between-status-checks 2"
)


def test_a_machine_with_a_slurm_config_is_not_touched(tmp_path):
    (tmp_path / "slurm.conf").write_text("theirs")
    with pytest.raises(slurm.Refused, match="already has a Slurm config"):
        slurm.refuse_unless_free(tmp_path / "slurm.conf")
    assert (tmp_path / "slurm.conf").read_text() == "theirs"


@pytest.fixture(scope="session")
def free_machine():
    try:
        slurm.refuse_unless_free()
    except slurm.Refused as refusal:
        pytest.fail(str(refusal), pytrace=False)


@pytest.mark.cluster
def test_slurm_gives_the_numbers_of_a_local_run(free_machine, finished, tmp_path):
    project = Project.new(tmp_path / "cluster")
    with slurm.one_node_cluster():
        printed = project.gulfstock("run", "--", *OPTIONS.split())
        states = slurm.output("squeue", "--states=all", "--noheader", "--format=%T %k")
    assert not os.path.lexists(slurm.CONFIG)
    for system in ("harp_seal", "mackerel", "consumption", "food_web"):
        assert re.search(f"COMPLETED rule_{system}", states), printed
    assert_same_numbers(project, finished)
    assert not project.stale()
