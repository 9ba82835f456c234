import json

import pytest
from pydantic import Field

from gulfstock.errors import InputError
from gulfstock.run.config import Sections, load_config
from gulfstock.run.config_reference import page
from gulfstock.settings import Settings
from tests.conftest import ROOT

TEXT = "# Évaluation\nassessment: été 2024\nsystems: [mackerel]\nmackerel:\n  natural_mortality: 0.3\n"


def faults_of(tmp_path, text):
    (tmp_path / "c.yaml").write_text(text)
    with pytest.raises(InputError) as raised:
        load_config(tmp_path / "c.yaml")
    return str(raised.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "latin-1"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\t\n\n"])
def test_a_config_reads_the_same_however_it_was_saved(tmp_path, encoding, ending):
    (tmp_path / "c.yaml").write_bytes(TEXT.replace("\n", ending).encode(encoding))
    config = load_config(tmp_path / "c.yaml")
    assert (config.assessment, config.mackerel.natural_mortality) == ("été 2024", 0.3)


def test_all_unknown_keys_are_named_with_the_nearest(tmp_path):
    message = faults_of(tmp_path, "sead: 1\nsystems: [makerel]\nmackerel:\n  natural_mortalty: 0.3\n")
    for part in (
        "c.yaml",
        "'sead'",
        "'seed'",
        "'mackerel.natural_mortalty'",
        "'natural_mortality'",
        "'mackerel'",
    ):
        assert part in message


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("seed: 1\nseed: 2\n", "line 2: not valid YAML: 'seed' is given twice"),
        ("mackerel:\n\tfirst_year: 1970\n", "not tabs"),
        ("mackerel:\n  natural_mortality: 0,3\n", "decimal point"),
        ("- seed\n", "key: value"),
        ("seed: -1\n", "seed: value -1"),
        ("#" * 1_000_001, "at most 1,000,000 bytes"),
        ("a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)), "values"),
    ],
    ids=range(7),
)
def test_a_faulty_config_names_the_cause(tmp_path, text, cause):
    assert cause in faults_of(tmp_path, text)


@pytest.mark.parametrize(
    "name", ["..", "../x", "/x", "a/b", "a\\b", ".hidden", "", "archive", "{x}", "a;b", "a\n"]
)
def test_an_assessment_name_cannot_leave_results(name):
    with pytest.raises(InputError, match="assessment"):
        load_config({"assessment": name})


def test_defaults_are_overridden_key_by_key():
    class Prior(Settings):
        distribution: str = "normal"
        mean: float = 0
        sd: float = 1

    class Model(Settings):
        priors: dict[str, Prior] = Field(default={"a": Prior(mean=5, sd=3), "b": Prior(mean=2)})

    assert Model(priors={"a": {"sd": 4}}).priors == {"a": Prior(mean=5, sd=4), "b": Prior(mean=2)}


@pytest.mark.parametrize("name", ["config.yaml", "published.yaml", "strategies_2019.yaml"])
def test_a_resolved_config_loads_back_unchanged(name):
    resolved = load_config(ROOT / "config" / name).model_dump(mode="json")
    assert load_config(json.loads(json.dumps(resolved))).model_dump(mode="json") == resolved


def test_the_example_is_the_defaults_but_for_its_strategies_and_tacs():
    example, defaults = (
        one.model_dump(exclude={"mackerel": {"strategies"}, "advisory": {"stocks"}})
        for one in (load_config(ROOT / "config/config.yaml"), load_config())
    )
    assert example == defaults


def test_the_reference_page_and_schema_are_current():
    assert (ROOT / "docs/config.md").read_text() == page(), "run `make docs`"
    assert json.loads((ROOT / "config/schema.json").read_text()) == Sections.model_json_schema(), (
        "run `make docs`"
    )


def test_an_accent_typed_apart_from_its_letter_names_the_same_folder():
    assert load_config({"assessment": "e\u0301te\u0301"}).assessment == "été"


def test_a_case_that_gives_a_default_keeps_the_engines_limits():
    with pytest.raises(InputError, match="less than or equal to 5"):
        load_config({"mackerel": {"natural_mortality": 6}})
