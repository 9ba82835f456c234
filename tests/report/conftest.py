import os
import shutil

import pytest

from gulfstock.notices import noticed
from gulfstock.report.document.build import build, chapters_of
from gulfstock.report.publish import render
from tests.report import made_up

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


@pytest.fixture(scope="session")
def small_report(tmp_path_factory):
    """The results folder of the made-up assessment."""
    results = tmp_path_factory.mktemp("made up é")
    fit = made_up.stock(**noticed(made_up.ICE, made_up.UNMIXED))
    render(results, "cod_checks", made_up.present_checks, made_up.stock(warnings="residuals drift"))
    render(results, "cod", made_up.present, fit)
    build(
        results,
        chapters_of(made_up.records(results), made_up.PROVENANCE),
        made_up.PROVENANCE,
        made_up.SUMMARY,
    )
    return results


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs `chromium` on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=QUIET)
        yield launched
        launched.close()
