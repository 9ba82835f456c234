"""The tutorial as written, and what becomes of its advisory report when it is edited or archived."""

import shlex
import shutil
import subprocess
import sys

import docx
import pytest

from tests.conftest import ROOT
from tests.report.word import text
from tests.workflow.project import Project
from tests.workflow.test_docs import TUTORIAL, blocks

pytestmark = pytest.mark.full


@pytest.fixture(scope="module")
def followed(tmp_path_factory):
    project = Project(shutil.copytree(ROOT / "docs/tutorial", tmp_path_factory.mktemp("tutorial") / "hake"))
    script = f'gulfstock() {{ {shlex.quote(sys.executable)} -m gulfstock "$@"; }}\n' + "".join(
        blocks(TUTORIAL, "sh")
    )
    done = subprocess.run(["bash", "-ec", script], cwd=project.folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-4000:]
    project.printed = done.stdout
    return project


def test_it_goes_from_three_tables_to_two_archived_advisory_reports(followed):
    (headline,) = blocks(TUTORIAL, "text")
    assert headline.splitlines()[0].partition(",")[0] in followed.printed
    first, second = (
        text(docx.Document(followed.folder / f"results/archive/hake-{year}/advice/hake.docx"))
        for year in (2025, 2026)
    )
    assert (
        "Spawning biomass in 2024" in first and "A made-up review of hake" in first and "revious" not in first
    )
    assert "Spawning biomass in 2025" in second and "The settings are the same." in second
    assert "The previous assessment is “hake-2025”. These data have been extended" in second
    assert "Spawning biomass|2024|" in second


def test_an_edited_report_is_kept_and_a_new_template_rewrites_the_reports_alone(followed, tmp_path):
    project = followed.copy(tmp_path / "hake")
    results, config = project.folder / "results/hake", project.folder / "config.yaml"
    draft = docx.Document(results / "advice/hake.docx")
    draft.add_paragraph("A day's work.")
    for name in ("results/hake/advice/hake.docx", "results/hake/advice/hake draft 2.docx", "ours.docx"):
        draft.save(project.folder / name)
    config.write_text(config.read_text() + "  template: ours.docx\n")
    fitted = (results / "records/fish_exhibits.hake.json").stat().st_mtime_ns
    assert "Your version is kept as" in project.gulfstock("run")
    (kept,) = (results / "advice/edited").iterdir()
    assert "A day's work." in text(docx.Document(kept)) and (results / "advice/hake draft 2.docx").exists()
    assert "A day's work." not in text(docx.Document(results / "advice/hake.docx"))

    draft.styles["Normal"].font.name = "Courier New"
    draft.save(project.folder / "ours.docx")
    assert "Your version" not in project.gulfstock("run")
    assert docx.Document(results / "advice/hake.fr.docx").styles["Normal"].font.name == "Courier New"
    assert (results / "records/fish_exhibits.hake.json").stat().st_mtime_ns == fitted

    # The archive's own config and files are the same assessment, without the template or the earlier archive.
    project.gulfstock("archive", "last")
    again = Project(shutil.copytree(project.folder / "results/archive/last", tmp_path / "again"))
    shutil.copytree(results, again.folder / "results/hake")
    assert "stale" not in again.gulfstock("status")
