"""Reading an advisory report back, with python-docx and with LibreOffice."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest


def _line(paragraph):
    return "".join(paragraph._element.xpath(".//w:t/text()"))


def text(document):
    """Its paragraphs, and then each row of its tables with `|` between cells."""
    rows = ["|".join(cell.text for cell in row.cells) for table in document.tables for row in table.rows]
    return "\n".join([*map(_line, document.paragraphs), *rows])


def section(document, heading):
    """The paragraphs under a main heading, with their subheadings."""
    found, within = [], False
    for paragraph in document.paragraphs:
        if paragraph.style.name == "Heading 1":
            within = paragraph.text == heading
        elif within:
            found.append(_line(paragraph))
    return found


def words_in(paragraphs):
    return len(" ".join(paragraphs).split())


def pages(*files):
    """The text of the pages that LibreOffice lays out, with single spaces."""
    if not (shutil.which("soffice") and shutil.which("pdftotext")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs `soffice` and `pdftotext` on the PATH")
    with tempfile.TemporaryDirectory() as folder:
        profile = f"-env:UserInstallation={Path(folder, 'profile').as_uri()}"
        convert = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder, *files]
        subprocess.run(convert, check=True, capture_output=True)
        printed = [Path(folder, Path(file).with_suffix(".pdf").name) for file in files]
        texts = [subprocess.check_output(["pdftotext", "-layout", pdf, "-"], text=True) for pdf in printed]
    return " ".join(" ".join(texts).split())
