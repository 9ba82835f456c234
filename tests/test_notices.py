"""Notices: every code has its words, and what is stored comes back."""

import ast
import json
import string

import numpy as np
import pytest
import xarray as xr

from gulfstock import notices_of
from gulfstock.errors import NoAdviceError
from gulfstock.inference.outcome import cause, concluded, converged, failed, usable
from gulfstock.io import store
from gulfstock.io.paths import PACKAGE
from gulfstock.io.source_hash import sources
from gulfstock.notices import (
    Severity,
    Wording,
    chained,
    note,
    noticed,
    spans,
    template,
    unsound,
    verbatim,
    warning,
)
from gulfstock.report.catalogue import load
from gulfstock.run.systems import SYSTEMS, declaration
from tests.conftest import ROOT

NODES = [node for path in (ROOT / "workflow").rglob("*.py") for node in ast.walk(ast.parse(path.read_text()))]
OFF = note("turned_off")


def test_each_notice_is_given_the_values_that_its_words_need():
    calls = [
        node
        for node in NODES
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in set(Severity)
        and isinstance(node.args[0], ast.Constant)
    ]
    assert len(calls) > 80
    for call in calls:
        code, given = call.args[0].value, {keyword.arg for keyword in call.keywords}
        assert template(code), code
        needed = {name for _, name, _, _ in string.Formatter().parse(template(code)) if name}
        assert needed <= given or None in given, code


def test_no_catalogue_words_a_notice_that_is_never_given():
    texts = {node.value for node in NODES if isinstance(node, ast.Constant)}
    for path in PACKAGE.rglob("notices.en.yaml"):
        package = path.relative_to(PACKAGE).parts[:-2]
        assert [key for key in load(path)["notices"] if ".".join([*package, key]) not in texts] == []


@pytest.mark.parametrize("system", SYSTEMS)
def test_every_stage_has_a_title(system):
    assert all(template(stage, language) for stage in declaration(system).stages for language in ("en", "fr"))


def test_notices_come_back_from_a_file_with_their_values(tmp_path):
    given = [
        warning("and", first=np.array([1.5, np.inf]), second=OFF),
        verbatim("a; b {c}", Severity.STAND_IN),
    ]
    store.write(xr.Dataset(attrs=noticed(*given)), tmp_path / "result.nc")
    result = store.read(tmp_path / "result.nc")
    assert notices_of(result) == given
    assert notices_of(result, Severity.STAND_IN) == given[1:]
    assert result.attrs["warnings"] == "1.5, inf and turned off in the config"
    assert result.attrs["stand_ins"] == "a; b {c}"


def test_a_label_that_a_user_adds_is_inherited_once():
    table = xr.Dataset(attrs={"stand_ins": "my guess"})
    first = xr.Dataset(attrs=noticed(table))
    assert notices_of(xr.Dataset(attrs=noticed(first, table))) == [verbatim("my guess", Severity.STAND_IN)]


@pytest.mark.parametrize("code", ["fish.dropped_since", "../../elsewhere.key"])
def test_a_code_that_has_no_words_keeps_its_stored_english(code):
    stored = json.dumps([{"code": code, "severity": "unsound", "values": {}, "text": "as it was"}])
    assert notices_of(xr.Dataset(attrs={"notices": stored})) == [verbatim("as it was", Severity.UNSOUND)]


def test_wording():
    assert spans([1968, 1969, 1970, 1975]) == "1968-1970, 1975"
    assert Wording("fr").word(chained("and", map(verbatim, "abc"))) == "a et b et c"


def test_a_fit_ends_in_one_of_three_ways():
    doubted = xr.Dataset(attrs=concluded([unsound("turned_off")]))
    after = xr.Dataset(attrs=concluded([warning("turned_off")], doubted))
    assert (converged(doubted), converged(after), cause(doubted)) == (False, True, None)
    assert notices_of(after, Severity.UNSOUND) == [unsound("turned_off")]
    assert usable(doubted) is doubted
    lost = failed(OFF, doubted)
    assert (lost.attrs["outcome"], cause(lost), converged(lost)) == ("failed", OFF, False)
    with pytest.raises(NoAdviceError, match="turned off"):
        usable(lost)


def test_new_wording_redraws_but_does_not_refit():
    assert "fish/text/notices.fr.yaml" in sources(ROOT / "workflow/scripts/mackerel/exhibits.py")
    assert not [name for name in sources(ROOT / "workflow/scripts/mackerel/fit.py") if name.endswith(".yaml")]
