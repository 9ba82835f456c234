import numpy as np
import pytest

from gulfstock.errors import InputError
from gulfstock.mackerel import system
from gulfstock.mackerel.samples import system as samples
from gulfstock.mackerel.samples.exhibits.present import present
from gulfstock.mackerel.samples.fit.biology import reproduction
from gulfstock.mackerel.samples.fit.catch import catch_at_age
from gulfstock.mackerel.samples.fit.eggs import egg_production
from gulfstock.mackerel.samples.model.spawning import spawning_curves
from gulfstock.mackerel.samples.tables.products import PRODUCTS, as_table, with_egg_index
from gulfstock.mackerel.settings import MackerelSettings
from gulfstock.mackerel.tables.data import assemble
from gulfstock.notices import noticed
from gulfstock.report.publish import render
from gulfstock.system import Context
from tests.findings import skipped
from tests.fish.censored.helpers import bundled_tables, other_tables
from tests.mackerel.samples.helpers import NAMES, bundled, curves

OWN_SAMPLES = dict.fromkeys(NAMES, "user")


def check(origin, tables=None, whole=False, **settings):
    tables = bundled_tables() | {name: bundled(name) for name in NAMES} | (tables or {})
    context = Context(
        ["mackerel"], dict.fromkeys(tables, "bundled") | origin, {name: name for name in tables}
    )
    section = MackerelSettings(samples=settings)
    return (
        system.SYSTEM.check(section, tables, context)
        if whole
        else samples.check(section.samples, tables, context)
    )


@pytest.fixture(scope="module")
def stages():
    fish = bundled("fish_samples").assign_attrs(noticed(samples.STAND_IN))
    return {
        "eggs": egg_production(bundled("egg_stations"), spawning_curves(fish)),
        "catch": catch_at_age(bundled("landings_by_stratum"), bundled("length_samples"), fish),
        "biology": reproduction(fish),
    }


def test_simulated_samples_run_every_stage_and_feed_no_fit():
    facts, _ = check({})
    assert list(facts.years) == ["eggs", "catch", "biology"]
    assert (facts.rebuilt, facts.variant) == ([], False)
    with pytest.raises(InputError, match="names no samples that can build egg_index"):
        check({}, update=["egg_index"])


def test_simulated_samples_stay_away_from_a_users_tables():
    facts, _ = check({"catch_at_age": "user"})
    assert (facts.years, facts.unused) == ({}, list(NAMES))
    with pytest.raises(InputError, match="also needs `spawning_curves`"):
        check({"egg_stations": "user"})
    with pytest.raises(InputError, match="also needs landings_by_stratum, fish_samples"):
        check({"length_samples": "user"})


def test_samples_replace_the_tables_that_are_not_supplied():
    assert check(OWN_SAMPLES)[0].rebuilt == list(PRODUCTS)
    facts, _ = check(OWN_SAMPLES | dict.fromkeys(["egg_index", "catch_at_age", "maturity_at_age"], "user"))
    assert facts.rebuilt == ["weight_at_age", "fecundity_at_age", "fraction_female"]
    assert facts.variant


def test_retrieved_stations_give_a_variant():
    origin = dict.fromkeys(["egg_stations", "spawning_curves"], "retrieved")
    facts, _ = check(origin, {"spawning_curves": curves([2015])})
    assert (list(facts.years), facts.rebuilt, facts.variant) == (["eggs"], [], True)


def test_built_tables_take_the_ages_of_the_users_others():
    origin, own = (
        OWN_SAMPLES | {"maturity_at_age": "user"},
        {"maturity_at_age": other_tables()["maturity_at_age"]},
    )
    assert check(origin, own)[0].ages == list(range(2, 9))
    assert check(OWN_SAMPLES, ages=(0, 6))[1]["catch_at_age"]["age"].values.tolist() == list(range(7))


def test_a_table_that_the_fish_cannot_build_is_named():
    facts, _ = check({"fish_samples": "user"}, spawners={"divisions": ["4X"]})
    assert "fecundity_at_age" not in facts.rebuilt
    assert "fecundity_at_age from samples" in skipped(facts)


def test_centimetres_in_one_table_are_noticed():
    lengths = bundled("length_samples")
    with pytest.raises(InputError, match="as if one were in centimetres"):
        check(OWN_SAMPLES, {"length_samples": lengths.assign(length_mm=lengths["length_mm"] / 10)})


def test_an_update_keeps_the_other_years(stages):
    facts = check(OWN_SAMPLES, whole=True, update=["catch_at_age"])
    assert facts.samples.rebuilt == ["catch_at_age"]
    old = bundled_tables()["catch_at_age"]
    table = as_table("catch_at_age", stages["catch"], old)
    data = assemble(bundled_tables() | {"catch_at_age": table})
    assert np.array_equal(
        data["catch_at_age"].sel(year=slice(2014)), old["catch_thousands"].sel(year=slice(2014))
    )
    assert np.array_equal(
        data["catch_at_age"].sel(year=slice(2015, None)), stages["catch"]["catch_thousands"]
    )
    assert data.attrs["stand_ins"] == "simulated mackerel samples"


def test_the_variant_has_only_the_index_from_stations(stages):
    base = assemble(bundled_tables())
    variant = with_egg_index(base, stages["eggs"])
    assert np.array_equal(variant["egg_index"].dropna("year"), stages["eggs"]["estimate"])
    assert variant.drop_vars("egg_index").equals(base.drop_vars("egg_index"))


@pytest.mark.full
def test_every_exhibit_of_simulated_samples_is_stamped(stages, tmp_path):
    record = render(tmp_path, "mackerel_samples", present, stages)
    exhibits = [block for block in record["fr"]["blocks"] if block["kind"] != "paragraph"]
    assert len(exhibits) > 10
    assert all("échantillons de maquereau simulés" in block["notes"][0] for block in exhibits)
