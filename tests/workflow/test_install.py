"""Installed outside the checkout, from a wheel and from a git URL."""

import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import pytest

from tests.conftest import ROOT
from tests.workflow.project import Project, assert_same_numbers

pytestmark = pytest.mark.full

PIP = (sys.executable, "-m", "pip", "--quiet")


def installed(folder, what):
    """A new environment with its own gulfstock. It borrows the locked libraries, so needs no network."""
    venv.create(folder)
    site = Path(sysconfig.get_path("purelib", vars={"base": str(folder)}))
    (site / "libraries.pth").write_text(sysconfig.get_path("purelib"))
    options = ("--no-deps", "--no-build-isolation", "--ignore-installed")
    subprocess.run([*PIP, "--python", folder / "bin/python", "install", *options, what], check=True)
    where = [folder / "bin/python", "-c", "import gulfstock.io.paths as p; print(p.BUNDLE)"]
    assert subprocess.check_output(where, text=True, cwd=folder).startswith(str(site))
    return (folder / "bin/gulfstock",)


def test_a_wheel_does_the_main_job(finished, tmp_path):
    subprocess.run([*PIP, "wheel", "--no-deps", "--no-build-isolation", "-w", tmp_path, ROOT], check=True)
    (wheel,) = tmp_path.glob("*.whl")
    assert not [name for name in zipfile.ZipFile(wheel).namelist() if "__pycache__" in name]
    command = installed(tmp_path / "mon environnement", wheel)
    project = Project.new(tmp_path / "évaluation", command=command, environment=shared_kernels())
    project.run()
    assert_same_numbers(project, finished)


def test_a_git_url_installs_a_working_command(tmp_path):
    command = installed(tmp_path / "environment", f"git+{ROOT.as_uri()}")
    project = Project.new(
        tmp_path / "a", {"systems": ["harp_seal"]}, command=command, environment=shared_kernels()
    )
    project.run()
    assert "harvest_limit" in set(project.summary().quantity)


def shared_kernels():
    from gulfstock.inference.compiled import cache_folder

    return {"GULFSTOCK_CACHE": str(cache_folder())}
