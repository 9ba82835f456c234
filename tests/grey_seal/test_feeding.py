"""Consumption and the food web take the fitted herds, and a new pup count reaches nothing else."""

from fnmatch import fnmatch
from pathlib import Path

import numpy as np
import pytest
import xarray as xr
import yaml

from gulfstock.consumption.fit.simulation import simulate
from gulfstock.consumption.fit.totals import total
from gulfstock.consumption.model.herds import with_herds
from gulfstock.consumption.settings import ConsumptionSettings
from gulfstock.consumption.summary import summarise, without_total
from gulfstock.errors import InputError
from gulfstock.food_web.tables.assembly import assemble, solve
from gulfstock.food_web.tables.series import history
from gulfstock.inference.outcome import failed
from gulfstock.io.summary import frame
from gulfstock.notices import note, noticed, unsound
from gulfstock.run.config import load_config
from gulfstock.run.plan import load_tables, make_plan
from gulfstock.settings import merge
from tests.findings import notes
from tests.grey_seal import made_up
from tests.workflow.project import Project

SEALS = ConsumptionSettings().predators["grey_seals"]
#: All that a new pup count of the Shelf herd may rerun.
AFTER_A_COUNT = """
ingest.grey_seal.shelf_pup_production grey_seal_*.shelf grey_seal_chain.shelf.* grey_seal_exhibits
consumption_predator.grey_seals consumption_total consumption_against_stock consumption_exhibits
mackerel_*predation* summary provenance report
"""


def assert_reruns_of_a_count(jobs):
    patterns = AFTER_A_COUNT.split()
    assert [job for job in jobs if not any(fnmatch(job, pattern) for pattern in patterns)] == []
    assert [pattern for pattern in patterns if not any(fnmatch(job, pattern) for job in jobs)] == []


@pytest.fixture
def config(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return made_up.config(tmp_path, "consumption")


def planned(config, change=None, system="consumption"):
    return make_plan(load_config(merge(config, change or {}))).findings[system]


@pytest.fixture
def herds():
    years = range(2015, 2028)
    return {
        "shelf": made_up.numbers([1e3, 1e6], years, 2017),
        "gulf": made_up.numbers([10, 20, 30], years, 2017),
    }


def test_each_herd_and_age_keeps_its_seals(herds):
    table = with_herds("grey_seals", SEALS, {}, herds, 2021)["grey_seal_abundance"]
    seals = table["value"].isel(draw=0).sel(year=2021, sex="male")
    assert seals.sel(herd="scotian_shelf").values.tolist() == [500] * 30 + [3500]  # ages 30 to 36
    assert seals.sel(herd="gulf").sum() == 37 * 5
    assert table.attrs["stand_ins"] == (
        "assumed split of grey seals by sex; numbers of grey seals projected for 2018-2021"
    )


def test_a_draw_of_the_herd_stays_whole_over_the_years(herds):
    eaten = simulate("grey_seals", SEALS, with_herds("grey_seals", SEALS, {}, herds, 2018), 40)["consumption"]
    large = eaten.sel(sharing="declared") > 10_000
    assert eaten["year"].values.tolist() == [2015, 2016, 2017, 2018]
    assert 5 < large.all("year").sum() == large.any("year").sum() < 35


def test_a_unit_meant_for_a_table_does_not_scale_the_herds(herds):
    change = {"grey_seals": {"parameters": {"abundance": {"unit": "thousands"}}}}
    one, other = (
        simulate("grey_seals", seals, with_herds("grey_seals", seals, {}, herds, 2016), 20)["consumption"]
        for seals in (SEALS, ConsumptionSettings(predators=change).predators["grey_seals"])
    )
    np.testing.assert_allclose(one, other, rtol=1e-5)


def test_consumption_by_an_unconverged_herd_is_withheld(herds):
    herds["gulf"].attrs = noticed(unsound("inference.not_converged"))
    eaten = [simulate("grey_seals", SEALS, with_herds("grey_seals", SEALS, {}, herds, 2016), 20)]
    rows = frame(summarise(total(eaten), eaten))
    assert (
        len(rows) == 4
        and rows["estimate"].isna().all()
        and rows["stand_ins"].str.startswith("withheld").all()
    )


def test_a_herd_that_failed_leaves_the_other_predators_their_rows(herds):
    other = simulate("others", SEALS, with_herds("others", SEALS, {}, herds, 2016), 20)
    rows = frame(without_total({"others": other, "grey_seals": failed(note("withheld"))})).set_index(
        "scenario"
    )
    assert rows.index.tolist() == ["others", "others", "grey_seals", "total"]
    assert rows["estimate"].notna().tolist() == [True, True, False, False]
    assert rows["stand_ins"].str.startswith("withheld").tolist() == [False, False, True, True]


def test_consumption_keeps_its_years_as_far_as_the_herds_are_carried(config):
    found = planned(config)
    assert (found.supplied["grey_seals"].last_year, found.unused) == (2021, ["grey_seal_abundance"])
    assert found.total_years == list(range(1969, 2019))
    assert planned(config, {"grey_seal": {"numbers": {"years": 0}}}).total_years[-1] == 2017
    no_table = planned(config, {"consumption": {"inputs": {"grey_seal_abundance": None}}})
    assert no_table.supplied["grey_seals"].last_year == no_table.total_years[-1] == 2018


def test_a_table_of_her_own_takes_precedence(config, tmp_path):
    table = made_up.write(tmp_path / "seals.csv", "year,value", [(2000, 1e5), (2010, 2e5)])
    found = planned(config, {"consumption": {"inputs": {"grey_seal_abundance": table}}})
    assert (found.supplied, found.predators["grey_seals"]) == ({}, ["grey_seal_abundance"])
    assert any("takes precedence" in text for text in notes(found))


def test_only_the_predators_own_herds_count_and_it_needs_them_all(config, tmp_path):
    found = planned(config, {"grey_seal": {"herds": {"gulf": None}}})
    assert not found.supplied and any("not among them (gulf)" in text for text in notes(found))
    more = merge(config, {"grey_seal": {"herds": {"maine": {"inputs": made_up.herd(tmp_path, "maine")}}}})
    assert any("not counted (maine)" in text for text in notes(planned(more)))
    listed = {"consumption": {"predators": {"grey_seals": {"levels": {"herd": ["scotian_shelf", "maine"]}}}}}
    assert list(planned(more, listed).supplied["grey_seals"].files) == ["shelf", "maine"]


def test_the_food_web_follows_a_herd_only_if_asked(config, tmp_path):
    series = made_up.write(
        tmp_path / "series.csv",
        "group,kind,year,value",
        [("Large cod", "relative_biomass", y, 1) for y in (1995, 2005)],
    )
    config = merge(config, {"systems": ["grey_seal", "food_web"], "food_web": {"inputs": {"series": series}}})
    assert planned(config, system="food_web").herd_file is None
    found = planned(config, {"food_web": {"fitted_herd": "gulf"}}, "food_web")
    assert (found.herd_file, found.history_tables) == ("grey_seal/gulf/numbers.nc", ["series"])

    tables, herd = load_tables(config, "food_web"), made_up.numbers([1, 2, 3], range(1990, 2001), 2000)
    herd["numbers"] = herd["numbers"] * xr.where(herd["age"] > 0, herd["year"] - 1985, 1)
    unbalanced = assemble(
        {name: tables[name] for name in found.model_tables}, load_config(config).food_web.reconstruction
    )
    past = history(
        solve(unbalanced, found.balancing), tables | {"fitted_herd": herd}, 1995, 2010, herd=found.herd
    )
    forced = past["forced_biomass"].sel(group="Grey seal males", year=[1995, 2000, 2005, 2006])
    np.testing.assert_allclose(forced, [0.025, 0.0375, 0.0375, np.nan])


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"systems": ["food_web"]}, "needs grey_seal among the systems"),
        ({"food_web": {"fitted_herd": "golf"}}, "'golf' is not a fitted herd"),
        ({"grey_seal": {"herds": {"gulf": {"model": {"first_year": 2000}}}}}, "scenarios.first_year is 1995"),
    ],
)
def test_a_herd_that_the_food_web_cannot_follow_is_refused(config, change, message):
    config = merge(config, {"systems": ["grey_seal", "food_web"], "food_web": {"fitted_herd": "gulf"}})
    with pytest.raises(InputError, match=message):
        planned(config, change, "food_web")


def test_a_new_pup_count_reaches_the_herd_consumption_and_the_variant_alone(config, tmp_path):
    """Rules take their params from the plan, so a job is stale only if it lies after a changed table."""
    config["systems"] += ["harp_seal", "mackerel", "food_web"]
    (tmp_path / "config.yaml").write_text(yaml.safe_dump(config))
    before, pups = make_plan(load_config(config)), Path("shelf_pup_production.csv")
    pups.write_text(pups.read_text().replace("2015, NA, NA", "2015,70000,7000"))
    after = make_plan(load_config(config))
    assert after.findings == before.findings
    changed = [
        f"ingest.{system}.{name}"
        for system, tables in after.tables.items()
        for name, table in tables.items()
        if table != before.tables[system][name]
    ]
    jobs = Project(tmp_path).jobs()
    for job in changed:
        changed += [name for name in jobs if job in jobs[name]["needs"] and name not in changed]
    assert_reruns_of_a_count(changed)
