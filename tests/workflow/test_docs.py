"""The manual's Python examples and commands run, and its links lead somewhere."""

import re
import shlex
import subprocess
import sys
from importlib import import_module

import pytest

from tests.conftest import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TEXT = (".md", ".py", ".smk", ".yaml", ".json", ".csv", ".j2")
TUTORIAL = ROOT / "docs/tutorial.md"  # whose commands test_tutorial.py runs


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


@pytest.mark.full
@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "python")], ids=lambda page: page.name
)
def test_python_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for block in blocks(page, "python"):
        exec(compile(block, page.name, "exec"), names)
    assert len(names) > 1


def anchors(page):
    prose = re.sub(r"^```.*?^```", "", page.read_text(), flags=re.MULTILINE | re.DOTALL)
    headings = re.findall(r"^#+ (.*)", prose, re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"


def test_only_the_developers_page_names_the_folder_that_users_lack():
    folders = [ROOT / name for name in ("docs", "resources", "config", "profiles", "workflow")]
    files = [path for folder in folders for path in folder.rglob("*") if path.suffix in TEXT]
    files += [ROOT / "README.md", ROOT / "Snakefile"]
    naming = [path for path in files if re.search(rb"\.\./shared|\bshared/", path.read_bytes())]
    assert naming == [ROOT / "docs/architecture.md"]


@pytest.mark.full
@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "sh") and page != TUTORIAL], ids=lambda page: page.name
)
def test_commands_run(page, project, tmp_path):
    """As written, except that `init` also lays down the reduced settings and their finished results."""
    project.results.rename(project.results.with_name("example"))
    project.configure({"assessment": "example"})
    preamble = f"""
        gulfstock() {{
            {shlex.quote(sys.executable)} -m gulfstock "$@"
            if [ "$1" = init ]; then cp -r {shlex.quote(str(project.folder))}/. "$2"; fi
        }}
    """
    script = preamble + "".join(blocks(page, "sh"))
    done = subprocess.run(["bash", "-ec", script], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-4000:]


def test_the_manual_lists_the_public_names():
    listed = (ROOT / "docs/python.md").read_text().partition("## Public names")[2]
    rows = re.findall(r"^\| `(gulfstock[\w.]*)` \| (.*) \|$", listed, re.MULTILINE)
    assert len(rows) > 5
    for package, names in rows:
        module = import_module(package)
        assert sorted(re.findall(r"`(\w+)`", names)) == sorted(module.__all__)
        assert all(callable(getattr(module, name)) for name in module.__all__), package
