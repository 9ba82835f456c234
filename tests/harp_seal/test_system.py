"""What the check decides of the bundled herd, and what it refuses."""

import pytest

from gulfstock.errors import InputError
from gulfstock.harp_seal import system
from gulfstock.harp_seal.settings import HarpSealSettings
from gulfstock.run.plan import load_tables
from gulfstock.system import Context
from tests.findings import skipped


def facts(settings, without=(), origin="bundled"):
    tables = {name: table for name, table in load_tables(None, "harp_seal").items() if name not in without}
    context = Context(["harp_seal"], dict.fromkeys(tables, origin), dict.fromkeys(tables, "my.csv"))
    return system.SYSTEM.check(HarpSealSettings(**settings), tables, context)


def test_what_the_tables_cannot_support_is_skipped_with_the_reason():
    assert skipped(facts({})) == {}
    for found in (facts({}, without=["ice"]), facts({"ice": {"trend_from": 2020}})):
        assert found.ice_scenarios == ["recent", "runs"]
        assert list(skipped(found)) == ["harvest advice under declining ice"]
    before_any_bycatch = facts(
        {"advice": {"projection": {"source": "bycatch"}}, "model": {"last_year": 1960}}
    )
    assert before_any_bycatch.ice_scenarios == []
    assert "advice.projection.source" in skipped(before_any_bycatch)["harvest advice"]


def test_the_paper_is_compared_only_with_its_own_tables_and_years():
    assert facts({}).as_paper
    assert not facts({}, origin="user").as_paper
    assert not facts({"model": {"last_year": 2019}}).as_paper


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"ice": {"areas": {"gulf": {"weeks": ["05-01"]}}}}, "my.csv: area gulf, week 05-01"),
        ({"model": {"pupping_areas": {"front": {"ice": "white_sea"}}}}, 'ice area "white_sea"'),
        ({"advice": {"harvest": {"step": 1}}}, "more than 1,000 steps"),
    ],
)
def test_settings_that_do_not_fit_the_tables_are_refused(settings, message):
    with pytest.raises(InputError, match=message):
        facts(settings)
