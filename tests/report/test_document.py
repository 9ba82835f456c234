import base64
import io
import math
import re

import numpy as np
import openpyxl
import pandas as pd
import pytest
import yaml
from PIL import Image

from gulfstock.report.document import overview, pages, workbook
from gulfstock.report.document.outline import outline, report_words
from tests.report import made_up


@pytest.fixture
def records(small_report):
    return made_up.records(small_report)


def chapters(records, language="en"):
    return outline(records, made_up.PROVENANCE, report_words(language))


def test_parts_merge_into_their_systems_sections_and_are_numbered_in_order(records):
    cod, other = chapters(records)
    assert [(section.title, [title for title, _ in section.parts]) for section in cod.sections] == [
        ("Data", [""]),
        ("Fit", [""]),
        ("Diagnostics", ["Checks of the cod model"]),
        ("Catch options", [""]),
        ("Comparison with published results", [""]),
    ]
    assert [block.get("number") for block in cod.blocks() if block["kind"] == "table"] == [1, None, 2, 3, 4]
    assert not other.sections
    assert other.cautions == {"skipped": ["projections: no recent landings"]}


def test_a_stock_with_a_status_comes_first(records):
    found = outline(records, made_up.PROVENANCE | {"systems": ["cod2", "cod"]}, report_words("en"))
    assert [chapter.system for chapter in found] == ["cod", "cod2"]


def test_only_the_fit_behind_the_advice_earns_the_badge_of_no_convergence(records):
    assert overview.card(chapters(records)[0]).unconverged
    for line in records[1]["en"]["headline"]:
        line["warnings"] = line["unsound"] = []
    assert not overview.card(chapters(records)[0]).unconverged


def test_bundled_tables_beside_a_users_are_named(records):
    assert chapters(records)[0].cautions["notes"][-1].endswith("names no other: survey")


def test_the_headline_has_the_numbers_and_the_warnings_behind_them(small_report):
    assert (small_report / "headline.txt").read_text(encoding="utf-8").splitlines() == [
        "Made-up cod (critical zone, probability >99%)",
        "  Biomass in 2020 was 50% of the limit reference point.",
        f"  A catch of 4,000 t of {made_up.SCRIPT} meets the objective.",
        "  Warning: not converged (R-hat 1.250, ESS 17)",
        "  Warning: These results are made up.",
        "  Rests on stand-in data: simulated ice",
        "  Side analyses, which the above does not rest on, have 1 warning.",
        "cod2",
        "  Not run: projections: no recent landings",
    ]


def test_a_flood_of_warnings_is_counted_and_never_hides_a_failure_to_converge(records):
    for language in ("en", "fr"):
        flood = [f"trouble {number}" for number in range(9)] + records[1][language]["warnings"]
        records[1][language]["warnings"] = records[1][language]["headline"][0]["warnings"] = flood
        cod, _ = outline(records, made_up.PROVENANCE | {"inputs": []}, report_words(language))
        card = overview.card(cod)
        assert flood[-1] in card.warnings
        assert len(card.warnings) == overview.MOST_WARNINGS
        assert len(card.warnings + card.unlisted) == 11 and len(card.side_warnings) == 1


def test_a_gauge_survives_missing_and_huge_values():
    gauge = {"estimate": 50, "lower": math.nan, "upper": math.inf, "limit": 50, "upper_reference": 100}
    at = overview.positions(gauge)
    assert (at["lower"], at["upper"]) == (at["limit"], 100)
    assert overview.positions(gauge | {"limit": math.nan}) is None


def test_the_french_page_has_french_words_and_numbers(small_report):
    page = (small_report / "report.fr.html").read_text(encoding="utf-8").replace("\N{NO-BREAK SPACE}", " ")
    for text in (
        "Zone critique",
        "Convergence non atteinte",
        "4 000 t",
        "50 %",
        "glaces simulées",
        "Tableau 1.",
        "graine 20240101",
    ):
        assert text in page


def test_the_workbook_holds_every_table_with_text_as_text(small_report):
    book = openpyxl.load_workbook(small_report / "tables.xlsx")
    contents = pd.read_excel(small_report / "tables.xlsx")
    assert book.sheetnames == ["contents", "summary", "inputs", *contents.sheet]
    assert set(contents.file) == {f"tables/{path.name}" for path in (small_report / "tables").iterdir()}
    sheet = book["cod-biomass"]
    assert (sheet["B4"].value, sheet["B4"].data_type) == (made_up.FORMULA, "s")
    assert [sheet[f"C{row}"].value for row in (2, 3, 4)] == [12_345.678, None, 0]


def test_long_table_names_get_sheets_of_their_own(records):
    table = records[0]["en"]["blocks"][0]
    records[0]["en"]["blocks"] = [table | {"name": f"cod_checks-{'residuals' * 4}{n}"} for n in range(12)]
    sheets = workbook.sheets(chapters(records), chapters(records, "fr"), made_up.SUMMARY, made_up.PROVENANCE)
    assert len(sheets) == 3 + 4 + 12
    assert max(map(len, sheets)) <= 31


def test_heavy_pictures_are_coarsened_in_the_page_alone(records, tmp_path, monkeypatch):
    (tmp_path / "figures").mkdir()
    file = tmp_path / "figures/cod-biomass.png"
    Image.fromarray(np.random.default_rng(1).integers(0, 256, (200, 200, 3), dtype=np.uint8)).save(file)
    drawn = file.read_bytes()
    monkeypatch.setattr(pages, "PICTURE_BUDGET", len(drawn) // 2)
    page = pages.html(tmp_path, chapters(records), made_up.PROVENANCE, report_words("en"))
    shown = base64.b64decode(re.search(r'base64,([^"]+)"', page)[1])
    assert len(shown) <= len(drawn) // 2
    assert Image.open(io.BytesIO(shown)).size == (200, 200)
    assert file.read_bytes() == drawn


def test_settings_keep_zeros_and_a_stage_turned_off_but_not_empty_details(records, small_report):
    settings = {"smoothing": None, "groups": {"cod": {"normal": None, "fixed": 0, "shared": False}}}
    provenance = made_up.PROVENANCE | {"settings": {"cod": settings}}
    page = pages.html(small_report, chapters(records), provenance, report_words("en"))
    shown = yaml.safe_load(re.search(r"<pre.*?>(.*)</pre>", page, re.DOTALL)[1])
    assert shown == {"cod": {"smoothing": None, "groups": {"cod": {"fixed": 0, "shared": False}}}}
