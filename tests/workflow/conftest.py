import fcntl
import os
import shutil

import pytest

from tests.conftest import ROOT
from tests.workflow.project import Project


@pytest.fixture(scope="session")
def finished(tmp_path_factory):
    """A reduced run of all systems, made once and shared by the test processes. Tests must not change it."""
    base = tmp_path_factory.getbasetemp()
    base = base.parent if os.environ.get("PYTEST_XDIST_WORKER") else base
    folder, printed = base / "Évaluation du golfe", base / "printed.txt"
    with (base / "finished.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not printed.exists():
            shutil.rmtree(folder, ignore_errors=True)
            printed.write_text(Project.new(folder).run())
    project = Project(folder)
    project.printed = printed.read_text()
    return project


@pytest.fixture
def project(finished, tmp_path):
    """A copy of that run, at another path, to change at will."""
    return finished.copy(tmp_path / "copie à jour")


@pytest.fixture(scope="session")
def finished_small(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("small"))
    project.config.parent.mkdir()
    project.config.write_text((ROOT / "tests/cases/reruns/order_before.yaml").read_text())
    project.configure({"assessment": "small"})
    project.run()
    return project


@pytest.fixture
def small(finished_small, tmp_path):
    """A finished run of one predator, for tests of the workflow's machinery."""
    return finished_small.copy(tmp_path / "small")
