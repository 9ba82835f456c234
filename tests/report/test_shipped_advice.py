"""The shipped assessments' advisory reports and first screens say what `summary.csv` holds."""

import json
import re

import docx
import pandas as pd
import pytest

from gulfstock.report.numbers import numbers
from tests.report.word import pages, section, text, words_in

pytestmark = pytest.mark.full

REPORTS = {
    "example": ["harp_seal", "mackerel"],
    "published": ["greenland_cod", "grey_seal", "harp_seal", "mackerel"],
}
LIMITED = {
    "en": ("Science Advice", "Sources of Uncertainty"),
    "fr": ("Avis scientifique", "Sources d’incertitude"),
}


def opened(results, name, language):
    return docx.Document(results / "advice" / f"{name}{'.fr' * (language == 'fr')}.docx")


def rows_of(results, system, quantity, scenario=""):
    summary = pd.read_csv(results / "summary.csv").fillna({"scenario": ""})
    found = summary[(summary.system == system) & (summary.quantity == quantity)]
    found = found[found.scenario.str.fullmatch(scenario)]
    assert len(found)
    return found


@pytest.mark.parametrize("assessment", REPORTS)
def test_each_report_opens_in_libreoffice_and_keeps_its_limits(request, assessment):
    results = request.getfixturevalue(assessment)
    files = sorted((results / "advice").glob("*.docx"))
    assert [file.name for file in files] == [
        f"{name}{end}" for name in REPORTS[assessment] for end in (".docx", ".fr.docx")
    ]
    shown = pages(*files)
    assert shown.count("Sources of Information") == shown.count("Sources de renseignements") == len(files) / 2
    assert not re.findall(r"\bnan\b|\{\w+[:}]", shown)
    for name in REPORTS[assessment]:
        for language, headings in LIMITED.items():
            advice, uncertainty = (section(opened(results, name, language), one) for one in headings)
            assert 50 < words_in(advice) <= 500 and 20 < words_in(uncertainty) < 500


@pytest.mark.parametrize("language", LIMITED)
@pytest.mark.parametrize("assessment", REPORTS)
def test_mackerel_has_the_numbers_of_the_summary(request, assessment, language):
    results, shown = request.getfixturevalue(assessment), numbers(language).format
    document = opened(results, "mackerel", language)
    whole, advice = text(document), " ".join(section(document, LIMITED[language][0]))
    ssb = rows_of(results, "mackerel", "ssb")
    for row in ssb.tail(15).itertuples():
        assert shown("{0.year:.0f}|{0.estimate:,.0f}|{0.lower:,.0f}|{0.upper:,.0f}|", row) in whole
    assert shown("{:.2s}", ssb.estimate.iloc[-1]) in advice
    assert (
        shown("{:chance}", rows_of(results, "mackerel", "zone_probability", "critical").estimate.item())
        in advice
    )
    for point in ("lrp", "usr", "f40"):
        assert shown("|{:.3s}|", rows_of(results, "mackerel", point).estimate.item()) in whole
    for scenario, years in rows_of(results, "mackerel", "p_above_lrp", r"\w+/\d+").groupby("scenario"):
        tac, (before, last) = int(scenario.partition("/")[2]), years.estimate.tail(2)
        assert shown("|{:,d}|{:chance}|{:chance}|", tac, before, last) in whole
    for tac in rows_of(results, "mackerel", "largest_tac", r"\w+").estimate.dropna():
        assert shown("{:.2s}", tac) in advice


@pytest.mark.parametrize("language", LIMITED)
@pytest.mark.parametrize(
    ("system", "herd"), [("harp_seal", ""), ("grey_seal", "shelf"), ("grey_seal", "gulf")]
)
def test_seals_have_the_numbers_of_the_summary(published, system, herd, language):
    document, shown = opened(published, system, language), numbers(language).format
    whole, advice = text(document), " ".join(section(document, LIMITED[language][0]))
    for row in rows_of(published, system, "total_abundance", herd).tail(10).itertuples():
        assert shown("{0.year:.0f}|{0.estimate:.3s}|{0.lower:.3s}|{0.upper:.3s}|", row) in whole
    assert (
        shown("{:.3s}", rows_of(published, system, "pbr", f"{herd}/?default_r_max").estimate.item()) in advice
    )
    if not herd:
        for limit in rows_of(published, system, "harvest_limit", ".*").estimate.dropna():
            assert shown("{:.3s}", limit) in whole
        (base,) = rows_of(published, system, "harvest_limit_range", "revised/recent/95").itertuples()
        assert all(shown("{:.3s}", value) in advice for value in (base.estimate, base.lower, base.upper))


@pytest.mark.parametrize("language", LIMITED)
def test_a_fish_stock_has_the_numbers_of_the_summary(published, language):
    whole, shown = text(opened(published, "greenland_cod", language)), numbers(language).format
    for row in rows_of(published, "fish", "ssb", "greenland_cod").tail(10).itertuples():
        assert shown("{0.year:.0f}|{0.estimate:,.0f}|{0.lower:,.0f}|{0.upper:,.0f}|", row) in whole
    for _, years in rows_of(published, "fish", "forecast_catch", "greenland_cod/.*").groupby("scenario"):
        assert shown("|{:,.0f}|", years.estimate.iloc[0]) in whole


@pytest.mark.parametrize("assessment", REPORTS)
def test_no_headline_can_be_misread(request, assessment):
    """Each zone has its probability, each scale its units, and no name a capital within its sentence."""
    paths = (request.getfixturevalue(assessment) / "report").glob("*.json")
    records = [json.loads(path.read_bytes()) for path in paths]
    lines = [line for record in records for language in LIMITED for line in record[language]["headline"]]
    zoned = [line for line in lines if line.get("zone")]
    assert len(zoned) >= 4 and all(1 / 3 < line["chance"] <= 1 for line in zoned)
    scales = [line["scale"]["limit"] for line in zoned if line["gauge"]]
    assert len(scales) >= 4 and all(re.search(r"\s(t|seals|phoques)$", limit) for limit in scales)
    said = " ".join(line["text"] for line in lines)
    assert not re.findall(r"(be|is|\() ?none\b|: aucune\b[.;]|\w (Grey|Large|Cetaceans|Cétacés|Grande)", said)
    assert "Groundfish are often the largest part" in said
