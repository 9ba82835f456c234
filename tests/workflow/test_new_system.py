"""The system that docs/architecture.md adds, built from that page in a copy of the workflow."""

import re
import shutil

import pandas as pd

from gulfstock.io.paths import BUNDLED
from tests.conftest import ROOT
from tests.workflow.project import Project


def patched(text, diff):
    lines = diff.splitlines(keepends=True)
    for kept, added in zip(lines[::2], lines[1::2], strict=True):
        assert text.count(kept[1:]) == 1
        text = text.replace(kept[1:], kept[1:] + added[1:])
    return text


def test_the_manuals_system_runs_skips_and_archives(tmp_path):
    code, folder = tmp_path / "code", tmp_path / "assessment"
    code.mkdir()
    for name in (*BUNDLED, "workflow/src"):
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copyfile)(ROOT / name, code / name)
    page = (ROOT / "docs/architecture.md").read_text()
    blocks = re.findall(r"^```(\w+)\n# (workflow/\S+)\n(.*?)^```", page, re.MULTILINE | re.DOTALL)
    assert [name for _, name, _ in blocks if (code / name).exists()] == [
        "workflow/src/gulfstock/run/systems.py"
    ]
    for language, name, text in [*blocks, ("py", "workflow/src/gulfstock/whelk/__init__.py", "")]:
        (code / name).parent.mkdir(parents=True, exist_ok=True)
        (code / name).write_text(patched((code / name).read_text(), text) if language == "diff" else text)

    project = Project(folder, environment={"PYTHONPATH": str(code / "workflow/src")})
    project.config.parent.mkdir(parents=True)
    project.config.write_text("{assessment: small, systems: [whelk], whelk: {inputs: {rates: rates.csv}}}")
    (folder / "rates.csv").write_text("year,kg_per_trap\n2020,9\n2021,1\n2022,2\n2023,6\n")
    project.run()
    (row,) = project.summary().itertuples()
    assert (row.system, row.quantity, row.estimate) == ("whelk", "recent_catch_rate", 3)
    project.gulfstock("archive", "first")
    assert pd.read_csv(folder / "results/archive/first/raw/whelk/rates.csv").shape == (4, 2)

    project.configure({"whelk": {"years": 5}})
    assert "Skipped, whelk recent mean: the table has fewer than 5 years" in project.run()
    assert "moins de 5 années" in (project.results / "report.fr.html").read_text()
    assert project.summary().empty
