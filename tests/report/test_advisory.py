"""The advisory report of a made-up stock: its form, blanks and limits, and a user's template and text."""

import shutil
import zipfile
from copy import deepcopy
from types import SimpleNamespace

import docx
import pandas as pd
import pytest
from docx.enum.text import WD_COLOR_INDEX
from docx.shared import Cm

from gulfstock.errors import InputError
from gulfstock.io.files import sha256
from gulfstock.report.advisory import build, changes, sections
from gulfstock.report.advisory.changes import Assessed
from gulfstock.report.advisory.settings import AdvisorySettings
from gulfstock.report.advisory.template import STYLES, empty_document
from gulfstock.report.document.outline import outline, report_words
from gulfstock.run import advisory
from gulfstock.run.config import load_config
from gulfstock.run.outdated import keep_edited
from gulfstock.settings import Advised
from tests.conftest import ROOT
from tests.report import made_up
from tests.report.word import pages, section, text, words_in

MARKUP = '</w:t><w:b/> & {name} **x** <script>"\x0b'
HEADINGS = {
    "en": "Context|Science Advice|Basis for Assessment|Assessment|Sources of Uncertainty|"
    "List of Meeting Participants|Sources of Information",
    "fr": "Contexte|Avis scientifique|Fondement de l’évaluation|Évaluation|Sources d’incertitude|"
    "Liste des participants à la réunion|Sources de renseignements",
}


def summary(biomass, stand_ins=""):
    rows = pd.DataFrame({"year": pd.array(list(biomass), "Int64"), "estimate": list(biomass.values())})
    return rows.assign(system="cod", quantity="biomass", scenario="", unit="t", stand_ins=stand_ins)


@pytest.fixture
def records(small_report):
    return made_up.records(small_report)


@pytest.fixture
def write(small_report, records, tmp_path):
    """Writes both reports, and returns them opened, by language."""
    shutil.copytree(small_report / "figures", tmp_path / "figures")

    def written(settings=None, template=None, before=None):
        now = Assessed("made_up", made_up.PROVENANCE, summary({2019: 26_000.0, 2020: 23_000.0}))
        templates = dict.fromkeys(HEADINGS, template)
        occasion = sections.Occasion(tmp_path, now, AdvisorySettings(**settings or {}), templates, before)
        chapters = {one: outline(records, made_up.PROVENANCE, report_words(one)) for one in HEADINGS}
        sections.write(occasion, "cod", Advised("cod"), chapters)
        return {one: docx.Document(tmp_path / file) for one, file in Advised.files("cod").items()}

    return written


def blanks(document):
    runs = [run for paragraph in document.paragraphs for run in paragraph.runs]
    return [run.text for run in runs if run.font.highlight_color == WD_COLOR_INDEX.YELLOW]


def test_it_has_the_sections_and_real_styles_captions_tables_and_alternative_text(write):
    for language, document in write().items():
        headings = [one.text for one in document.paragraphs if one.style.name == "Heading 1"]
        assert headings == HEADINGS[language].split("|")
        assert {one.style.name for one in document.paragraphs} <= set(STYLES)
        body = document.element.body
        assert len(body.xpath(".//w:fldSimple")) == len(document.tables) + len(document.inline_shapes) == 4
        assert len(body.xpath(".//w:tblHeader")) == len(document.tables)
        assert [len(alt) > 20 for alt in body.xpath(".//wp:docPr/@descr")] == [True, True]
        assert section(document, headings[3])[1].startswith("Figure\N{NO-BREAK SPACE}1. (A)")
        assert document.sections[0].header.paragraphs[0].text.startswith(("DRAFT", "ÉBAUCHE"))
        assert document.styles["Normal"].element.xpath("w:rPr/w:lang/@w:val") == [f"{language}-CA"]


def test_what_only_the_author_knows_is_hers_or_a_highlighted_blank(write):
    asked = " ".join(blanks(write()["en"]))
    keys = ["region", "meeting", "participants", "stocks.cod.context", "stocks.cod.tac"]
    assert all(f"advisory.{key}" in asked for key in keys)
    given = {"region": "Gulf", "meeting": {"en": "Review of 3 March"}, "participants": ["Chair, Science"]}
    english, french = write(
        given | {"stocks": {"cod": {"context": "One\nline.\n\nTwo.", "tac": {2020: 4e3}}}}
    ).values()
    assert "advisory." not in text(english)
    assert section(english, "Context") == ["One line.", "Two.", "Peer review: Review of 3 March"]
    assert [blank for blank in blanks(french) if "advisory." in blank] == [
        "[Titre et dates de la réunion\N{NO-BREAK SPACE}: advisory.meeting]"
    ]


def test_a_name_that_holds_markup_stays_text(write, records, tmp_path):
    for language in HEADINGS:
        records[1][language]["title"] = MARKUP
    for document in write({"participants": [MARKUP]}).values():
        assert document.paragraphs[0].text.startswith(MARKUP[:-1])
        assert text(document).count(MARKUP[:-1]) == 2 and made_up.SCRIPT in text(document)
    assert "</w:t><w:b/> & {name} **x**" in pages(tmp_path / "advice/cod.docx")


def test_a_flood_of_text_keeps_within_500_words_and_keeps_the_advice(write, records):
    for language in HEADINGS:
        line, brief = records[1][language]["headline"][0], records[1][language]["brief"]
        line["warnings"] += [f"trouble {number} " + "word " * 30 for number in range(40)]
        brief += [brief[0] | {"text": f"trend {number} " + "word " * 30} for number in range(40)]
    for language, document in write().items():
        advice, uncertainty = (section(document, HEADINGS[language].split("|")[at]) for at in (1, 4))
        assert 400 < words_in(advice) <= 500 and 400 < words_in(uncertainty) < 500
        assert made_up.SCRIPT in " ".join(advice) and "250" in " ".join(advice) and "250" in uncertainty[0]
        assert "points" in advice[-1] and "points" in uncertainty[-2]


def test_it_says_what_changed_since_an_earlier_assessment(write):
    earlier = deepcopy(made_up.PROVENANCE)
    earlier["inputs"][1]["sha256"], earlier["settings"]["cod"]["fit"]["starts"] = "other", 9
    document = write(before=Assessed("2019", earlier, summary({2018: 1.0, 2019: 20_000.0})))["en"]
    assert "extended or revised: catch. These settings differ: fit.starts." in text(document)
    assert "Biomass|2019|20,000|26,000|+30%" in text(document)
    trial = write(before=Assessed("2019", earlier, summary({2019: 20_000.0}, "not advice")))["en"]
    assert "Biomass|2019|–|26,000|–" in text(trial)
    other = write(before=Assessed("seals", earlier | {"inputs": []}, summary({})))["en"]
    assert "“seals”, does not have this stock" in text(other)


@pytest.mark.parametrize("version", [1, 2])
def test_an_archive_of_any_format_can_be_the_previous_one(version, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    config = load_config({"advisory": {"previous": str(ROOT / f"tests/formats/version_{version}")}})
    planned = advisory.planned(config)
    advisory.keep(config, planned["files"])
    before = build.earlier(planned)
    chapter, words = SimpleNamespace(system="mackerel", key="mackerel"), sections.advisory_words("en", {})
    said = " ".join(changes.sentences(chapter, (), before, before, words))
    assert said.endswith(f"“version_{version}”. The data are the same. The settings are the same.")
    followed = [{"quantity": "ssb", "scenario": "", "label": "SSB"}]
    ((label, year, was, now, _),) = changes.grid("mackerel", "", followed, before, before, words)["rows"]
    assert (label, year, was) == ("SSB", "2020", now) and now[0].isdigit()


def bare_template(path):
    """As Word saves one: a .dotx with only the styles in use, and no lists."""
    document = docx.Document()
    document.add_paragraph("Type here.")
    document.sections[0].left_margin, document.styles["Normal"].font.name = Cm(5), "Courier New"
    document.sections[0].header.paragraphs[0].text = "Our letterhead"
    for style in [one for one in document.styles if one.name not in ("Normal", "Heading 1", "Header")]:
        style.delete()
    lists = next(key for key, one in document.part.rels.items() if one.reltype.endswith("numbering"))
    del document.part.rels[lists]
    document.save(plain := path.with_suffix(".docx"))
    with zipfile.ZipFile(plain) as given, zipfile.ZipFile(path, "w") as template:
        for name in given.namelist():
            template.writestr(name, given.read(name).replace(b"document.main+xml", b"template.main+xml"))
    return path


def test_a_template_gives_its_styles_and_page_and_gets_the_styles_that_it_lacks(write, tmp_path):
    document = write(template=bare_template(tmp_path / "ours.dotx"))["en"]
    assert document.styles["Normal"].font.name == "Courier New" and "Type here" not in text(document)
    assert document.styles["Caption"].base_style.name == "Normal"
    page = document.sections[0]
    assert document.inline_shapes[0].width == page.page_width - page.left_margin - page.right_margin
    shown = pages(tmp_path / "advice/cod.docx")
    assert "Our letterhead" in shown and "DRAFT" in shown and "• Biomass in 2020" in shown


@pytest.mark.parametrize("content", [b"", b"\xd0\xcf\x11\xe0 an old .doc", b"PK\x05\x06" + bytes(18)])
def test_a_template_that_is_no_word_file_is_refused(tmp_path, content):
    (tmp_path / "ours.docx").write_bytes(content)
    with pytest.raises(InputError, match="not a Word file"):
        empty_document(tmp_path / "ours.docx")


def test_every_fault_of_the_settings_is_named_before_a_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "results/archive/2024").mkdir(parents=True)
    given = {"template": "absent.docx", "previous": 2025, "stocks": {"makerel": {}}}
    with pytest.raises(InputError) as raised:
        advisory.planned(load_config({"advisory": given}))
    stock, template, previous = raised.value.faults
    assert "advisory.stocks.makerel" in stock and "'mackerel'" in stock
    assert "'absent.docx' does not exist" in template
    assert "'2025' is not an archive" in previous and "2024" in previous


def test_no_two_stocks_share_a_file():
    stocks = {key: {"folder": key} for key in ("Mackerel", "cod", "cod.fr", "hake")}
    config = load_config({"systems": ["mackerel", "fish"], "fish": {"stocks": stocks}})
    assert list(advisory.advised(config)) == ["mackerel", "fish_mackerel", "fish_cod", "fish_cod_fr", "hake"]


def test_only_a_report_that_was_edited_is_moved_to_safety(tmp_path):
    drafts = [tmp_path / name for name in ("cod.docx", "cod.fr.docx", "gone.docx")]
    for draft in drafts[:2]:
        draft.write_text("as written")
    written = dict.fromkeys(drafts, sha256(drafts[0]))
    drafts[1].write_text("edited")
    (kept,) = keep_edited(drafts, written)
    assert (kept.parent.name, kept.read_text(), drafts[0].exists()) == ("edited", "edited", True)
