"""Every catalogue of the package says the same things in English and in French."""

import json
import re
import string

import pytest
import yaml

from gulfstock.io.paths import PACKAGE
from gulfstock.notices import LOADER
from gulfstock.report.catalogue import load, shipped
from gulfstock.report.document.outline import report_words, worded

ENGLISH = pytest.mark.parametrize("path", shipped("en"), ids=lambda path: str(path.relative_to(PACKAGE)))


def in_french(path):
    return path.with_name(path.name.replace(".en.", ".fr."))


def leaves(entry, keys=()):
    if isinstance(entry, dict):
        return {path: text for key in entry for path, text in leaves(entry[key], (*keys, key)).items()}
    return {keys: entry}


def placeholders(text):
    """The values that a text shows, with their formats. Each language makes its own words agree."""
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name and "|" not in spec}


def repeated_keys(node):
    keys = [key.value for key, _ in node.value] if isinstance(node, yaml.MappingNode) else []
    deeper = [key for _, child in node.value for key in repeated_keys(child)] if keys else []
    return [key for key in keys if keys.count(key) > 1] + deeper


#: The French papers' term for each thing, and the others that it could go by.
FRENCH_TERMS = {
    "biomasse du stock reproducteur, BSR": r"biomasse (reproductrice|féconde|génitrice)|\bSSB\b",
    "prises": r"(?<!total autorisé des )\bcaptures\b",
    "selon l'âge": r"(prises|masse|maturité|fécondité|effectifs|nombres) à l’âge",
    "point de référence limite, de précaution": r"niveaux? (critique|de précaution|de référence)",
    "abondance": r"\bl’effectif\b",
    "écart type": r"écarts?-type",
    "rho de Mohn": "rhô",
    "modèle à espace d'états": "espace-état",
}


@pytest.mark.parametrize("term", FRENCH_TERMS)
def test_the_french_has_one_term_for_each_thing(term):
    texts = [re.sub(r"\{.*?\}", "", text) for path in shipped("fr") for text in leaves(load(path)).values()]
    assert len(texts) > 1000
    assert [text for text in texts if re.search(FRENCH_TERMS[term], text, re.IGNORECASE)] == []


def test_no_french_catalogue_stands_alone():
    assert sorted(map(in_french, shipped("en"))) == shipped("fr")


@ENGLISH
def test_both_languages_have_the_same_entries_and_numbers(path):
    english, french = leaves(load(path)), leaves(load(in_french(path)))
    # A name from data needs no English entry: it stays as it is.
    assert english.keys() == {keys for keys in french if keys in english or keys[0] != "names"}
    assert not [keys for keys in english if not (english[keys] and french[keys])], "empty: an unquoted comma?"
    assert not [keys for keys in english if placeholders(english[keys]) != placeholders(french[keys])]
    wordy = [keys for keys, text in english.items() if len(re.findall(r"(?<![{\w])[a-z]{3,} ", text)) > 3]
    assert not [keys for keys in wordy if english[keys] == french[keys]], "left in English"


@ENGLISH
def test_no_entry_hides_another(path):
    for file in (path, in_french(path)):
        assert not repeated_keys(yaml.compose(file.read_text(encoding="utf-8"), LOADER))


@ENGLISH
def test_figures_have_a_caption_and_their_own_alternative_text(path):
    for key, figure in load(path).get("figures", {}).items():
        assert figure["caption"] != figure["alt"], key


@pytest.mark.full
@pytest.mark.parametrize("assessment", ["example", "published"])
def test_every_caution_of_a_shipped_assessment_is_translated(request, assessment):
    results = request.getfixturevalue(assessment)
    provenance = json.loads((results / "provenance.json").read_bytes())
    french = report_words("fr")
    rows = [row for kind in ("inputs", "skipped", "notes") for row in provenance[kind]]
    pairs = [(row[key], worded(row, key, french)) for row in rows for key in row["notices"] if key != "stage"]
    for path in (results / "report").glob("*.json"):
        record = json.loads(path.read_bytes())
        for flag in ("stand_ins", "warnings"):
            pairs += zip(record["en"][flag], record["fr"][flag], strict=True)
    assert pairs
    assert not {english for english, local in pairs if local == english}
