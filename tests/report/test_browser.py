"""Both pages, as headless Chromium shows and prints them."""

import re
from contextlib import contextmanager

import pytest

from tests.report.made_up import SCRIPT

PAGES = {"en": "report.html", "fr": "report.fr.html"}
LAPTOP = {"width": 1440, "height": 900}
PHONE = {"width": 320, "height": 640}
PAPER = {"width": 658, "height": 900}  # A4 less its margins, in CSS pixels
REPORTS = ["small_report", *(pytest.param(name, marks=pytest.mark.full) for name in ("example", "published"))]


@contextmanager
def opened(browser, path):
    """The page, with no network. Any request but for the file itself, or any error, fails the test."""
    context = browser.new_context(viewport=LAPTOP, offline=True)
    page, trouble = context.new_page(), []
    page.on(
        "request", lambda request: trouble.append(request.url[:80]) if request.url != path.as_uri() else 0
    )
    page.on("console", lambda message: trouble.append(message.text))
    page.on("pageerror", lambda error: trouble.append(str(error)))
    try:
        page.goto(path.as_uri())
        yield page
    finally:
        context.close()
    assert not trouble


def each(page, selector, expression):
    return page.eval_on_selector_all(selector, f"all => all.map(it => {expression})")


def overflow(page):
    return page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth")


@pytest.mark.parametrize("language", PAGES)
@pytest.mark.parametrize("report", REPORTS)
def test_page_is_whole_offline_and_fits_a_laptop_a_phone_and_paper(browser, request, report, language):
    path = (request.getfixturevalue(report) / PAGES[language]).resolve()
    assert path.stat().st_size < 15e6
    with opened(browser, path) as page:
        assert page.get_attribute("html", "lang") == language
        assert page.locator("script").count() == 0

        images = each(page, "img", "[it.complete && it.naturalWidth > 0, it.alt.length > 20]")
        assert images
        assert all(map(all, images))
        assert all(each(page, "figure", "it.querySelector('figcaption').innerText.length > 20"))

        anchors = each(page, "[id]", "it.id")
        assert len(anchors) == len(set(anchors))
        for link in each(page, "a", "it.getAttribute('href')"):
            assert link[1:] in anchors if link.startswith("#") else (path.parent / link).is_file(), link

        assert not re.findall(
            r"\bnan\b|\{\w+[:}]", " ".join(each(page, "header, figure, main p", "it.innerText"))
        )
        assert page.locator("#overview").bounding_box()["height"] <= LAPTOP["height"]

        page.set_viewport_size(PHONE)
        assert overflow(page) == 0

        page.set_viewport_size(PAPER)
        page.emulate_media(media="print")
        assert overflow(page) == 0
        assert all(each(page, "pre", "it.checkVisibility()")), "the settings are printed though folded"


@pytest.mark.parametrize("language", PAGES)
def test_a_group_named_script_shows_as_text(browser, small_report, language):
    with opened(browser, small_report / PAGES[language]) as page:
        assert page.title() != "ran"
        for place in (".card .advice", ".cautions", "#figure-1 figcaption", "#table-1"):
            assert SCRIPT in page.locator(place).first.inner_text(), place
        assert f'"{SCRIPT}' in page.get_attribute("img", "alt")
        assert "<img src=x>.csv" in page.inner_text("#provenance")


def test_the_gauge_puts_a_critical_stock_in_the_critical_zone(browser, small_report):
    with opened(browser, small_report / PAGES["en"]) as page:
        zone, dot = (page.locator(f".gauge .{name}").bounding_box() for name in ("critical", "estimate"))
    assert (dot["x"] + dot["width"] / 2 - zone["x"]) / zone["width"] == pytest.approx(0.5, abs=0.01)
