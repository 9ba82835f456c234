import json
from itertools import pairwise
from pathlib import Path

import pandas as pd
import pytest
from matplotlib.ticker import PercentFormatter
from PIL import Image

from gulfstock.notices import Severity, noticed, unsound, verbatim, warning
from gulfstock.report import style
from gulfstock.report.catalogue import Catalogue
from gulfstock.report.page import Page
from gulfstock.report.publish import render
from gulfstock.report.tables import Comparison
from tests.report import made_up

TEXT = Path(__file__).parent / "text"
ABOUT = {"group": "cod", "year": 2020}


def spaced(text):
    return text.replace("\N{NO-BREAK SPACE}", " ")


def ticks(axis):
    return [spaced(label.get_text()) for label in axis.get_ticklabels()]


def blocks(results, language):
    record = json.loads((results / "report/cod.json").read_bytes())
    return {(block["kind"], block.get("name")): block for block in record[language]["blocks"]}


@pytest.fixture
def french(tmp_path):
    return Page(tmp_path, "cod", Catalogue(TEXT, "cod", "fr"))


def test_a_figure_is_saved_in_both_languages_and_formats(small_report):
    names = sorted(path.name for path in (small_report / "figures").iterdir())
    assert names == ["cod-biomass.fr.pdf", "cod-biomass.fr.png", "cod-biomass.pdf", "cod-biomass.png"]
    assert (small_report / "figures/cod-biomass.pdf").read_bytes().startswith(b"%PDF")
    with Image.open(small_report / "figures/cod-biomass.png") as picture:
        assert list(picture.size) == blocks(small_report, "en")["figure", "cod-biomass"]["size"]


def test_french_axes_have_french_numbers_and_whole_years(french):
    with french.figure("biomass", "fit", [], panels=4, **ABOUT) as axes:
        axes[0].plot([2019, 2020], [0, 2e6])
        axes[1].plot([0, 1], [-0.5, 0.5])
        axes[2].semilogy([0, 1], [0.001, 10])
        axes[3].yaxis.set_major_formatter(PercentFormatter(1))
    assert {"2019", "2020"} <= set(ticks(axes[0].xaxis))
    assert all(len(year) == 4 for year in ticks(axes[0].xaxis))
    assert "1 000 000" in ticks(axes[0].yaxis)
    assert "−0,4" in ticks(axes[1].yaxis)
    assert {"0,01", "10"} <= set(ticks(axes[2].yaxis))
    assert "100 %" in ticks(axes[3].yaxis)
    assert axes[0].figure.get_supxlabel() == "Année"


def test_a_figure_is_stamped_clear_of_its_axes(french):
    fit = made_up.stock(**noticed(made_up.ICE, unsound("inference.not_converged")))
    fit.attrs["stand_ins"] += "; my own guess"
    with french.figure("biomass", "fit", [fit, fit], **ABOUT) as ax:
        style.stack(ax, fit.year, {made_up.MATHS: fit.biomass, "_private": fit.biomass})
    (stamp,) = ax.figure.texts
    assert spaced(stamp.get_text()).splitlines() == [
        "Repose sur des données de substitution : glaces simulées; my own guess",
        "Avertissement : convergence non atteinte",
    ]
    assert 0 <= stamp.get_window_extent().y0 < stamp.get_window_extent().y1 < ax.get_tightbbox().y0
    assert [text.get_text() for text in ax.figure.legends[0].texts] == [made_up.MATHS, "_private"]


def test_a_long_stamp_names_a_failure_to_converge_and_counts_the_rest(tmp_path):
    diets = [verbatim(f"the diet of group {number} sums to 0.94", Severity.WARNING) for number in range(20)]
    fit = made_up.stock(**noticed(*diets, unsound("inference.not_converged")))
    page = Page(tmp_path, "cod", Catalogue(TEXT, "cod", "en"))
    page.table("draws", "fit", pd.DataFrame(), [fit], show=False)
    (stamp,) = page.blocks[0]["notes"]
    assert stamp.startswith("Warning: not converged; the diet of group 0")
    assert stamp.endswith(f"; and {20 - stamp.count('diet')} more")
    assert len(stamp) < 200


def test_a_difference_of_shares_is_in_percentage_points(french):
    french.compare("paper", [Comparison("decline", -0.55, -0.06, "+.0%", relative=False)], [])
    assert list(map(spaced, french.blocks[0]["grid"]["rows"][0])) == [
        "decline",
        "−55 %",
        "−6 %",
        "−49 points",
    ]


def test_the_same_figure_gives_the_same_bytes(tmp_path):
    for folder in "ab":
        with Page(tmp_path / folder, "cod", Catalogue(TEXT, "cod", "en")).figure(
            "biomass", "fit", [], **ABOUT
        ) as ax:
            ax.plot([1, 2])
    for name in ("figures/cod-biomass.png", "figures/cod-biomass.pdf"):
        assert (tmp_path / "a" / name).read_bytes() == (tmp_path / "b" / name).read_bytes()


def test_a_csv_keeps_english_names_full_precision_and_its_flags(small_report):
    table = pd.read_csv(small_report / "tables/cod-biomass.csv")
    assert list(table) == ["year", "group", "biomass_t", "stand_ins", "warnings"]
    assert list(table.group[:3]) == ["seals", made_up.SCRIPT, "'" + made_up.FORMULA]
    assert table.biomass_t[0] == 12_345.678
    assert set(table.stand_ins) == {"simulated ice"}
    assert pd.read_csv(small_report / "tables/cod-draws.csv").stand_ins.isna().all()


def test_a_shown_table_is_translated_and_tells_zero_from_missing(small_report):
    grid = blocks(small_report, "fr")["table", "cod-biomass"]["grid"]
    assert grid["headers"] == ["Année", "Groupe", "Biomasse (t)"]
    assert [list(map(spaced, row)) for row in grid["rows"][:3]] == [
        ["2019", "Phoques gris", "12 345,7"],
        ["2020", made_up.SCRIPT, "–"],
        ["2020", made_up.FORMULA, "0,0"],
    ]


def test_a_comparison_shows_the_difference_and_marks_a_miss(small_report):
    grid = blocks(small_report, "en")["table", "cod-paper"]["grid"]
    assert grid["rows"] == [
        ["Limit reference point (t)", "46,000", "40,000 (35,000 to 45,000)", "+15.0%", "no"],
        ["Growth rate", "0.11", "0.12", "−0.01", "yes"],
    ]
    assert grid["marked"] == [0]
    assert pd.read_csv(small_report / "tables/cod-paper.csv").relative_difference[0] == pytest.approx(0.15)


def test_a_notice_is_translated_with_its_numbers(french):
    assert spaced(french.notice(warning("food_web.low_ee", group="seals", ee=-0.25))) == (
        "Phoques gris : l’EE est de −0,25, sous 0, car l’immigration ou le déclin dépasse ses pertes"
    )
    assert french.notice(verbatim("something {else}")) == "something {else}"


def test_suffixes_from_a_user_stay_in_the_folder_and_apart(tmp_path):
    page = Page(tmp_path, "cod", Catalogue(TEXT, "cod", "en"))
    for suffix in ("../../Épaulard", "epaulard", "Epaulard", "鯖", "鱈"):
        page.table("draws", "fit", pd.DataFrame({"x": [1]}), [], suffix=suffix)
    assert len({path.name.lower() for path in (tmp_path / "tables").iterdir()}) == 5
    with pytest.raises(ValueError, match="made twice"):
        page.table("draws", "fit", pd.DataFrame({"x": [1]}), [], suffix="epaulard")


def test_a_missing_entry_or_value_is_named(french):
    with pytest.raises(KeyError, match=r"cod\.fr\.yaml has no text for paragraphs\.absent"):
        french.paragraph("absent", "fit")
    with pytest.raises(KeyError, match=r"paragraphs\.model needs a value for 'years'"):
        french.paragraph("model", "fit")


def test_a_part_removes_its_own_old_files_and_no_others(tmp_path):
    (tmp_path / "tables").mkdir()
    for name in ("cod_checks-old.csv", "cod-biomass.csv", "mine.csv"):
        (tmp_path / "tables" / name).touch()
    record = render(tmp_path, "cod_checks", made_up.present_checks, made_up.stock())
    assert record["files"] == ["tables/cod_checks-residuals.csv"]
    left = {path.name for path in (tmp_path / "tables").iterdir()}
    assert left == {"cod_checks-residuals.csv", "cod-biomass.csv", "mine.csv"}


def test_tick_labels_leave_a_gap_in_narrow_panels(french):
    with french.figure("biomass", "fit", [], panels=2, **ABOUT) as (years, tonnes):
        years.plot([1951, 2024], [0, 1])
        tonnes.plot([0, 700_000], [0, 1])
    years.figure.canvas.draw()
    for ax in (years, tonnes):
        boxes = [label.get_window_extent() for label in ax.get_xticklabels()]
        assert len(boxes) >= 3
        assert all(right.x0 - left.x1 > left.height / 2 for left, right in pairwise(boxes))


def test_a_long_title_stays_over_its_own_panel(french):
    name = "Small planktivorous pelagic fishes of the southern Gulf"
    with french.figure("biomass", "fit", [], panels=3, **ABOUT) as axes:
        axes[0].set_title(name)
    assert axes[0].get_title("left").split() == name.split()
    assert axes[0].get_tightbbox().x1 < axes[1].get_window_extent().x0
