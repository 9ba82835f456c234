import fcntl
import os
import shutil

import pytest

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
