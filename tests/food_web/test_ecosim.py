import numpy as np
import pytest
import xarray as xr
from numpy.testing import assert_allclose
from scipy.integrate import solve_ivp

from gulfstock.errors import InputError
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.ecosim import rosenbrock
from gulfstock.food_web.model.ecosim.drivers import Drivers
from gulfstock.food_web.model.ecosim.integrator import integrate
from gulfstock.food_web.model.ecosim.simulation import simulate, trajectory
from gulfstock.food_web.model.ecosim.web import BIOMASS, build_web, vulnerabilities
from gulfstock.food_web.model.flows import Flows
from gulfstock.food_web.settings import EcosimSettings
from tests.food_web.helpers import chain, eighties, forcing, random_web
from tests.food_web.plain_ecosim import derivative


def disturbed(seed, closed=False):
    """A random web, with v from 1 to 1e10 by link, and fishing by rate and by tonnage."""
    model, rng = balance(random_web(seed, closed)), np.random.default_rng(seed)
    groups = model["group"].values
    table = rng.choice([1, 1.3, 2, 10, 1e10], (len(groups) + 1, len(groups)))
    web = build_web(Flows.of(model), table)
    drivers = forcing(
        removal_rate={groups[0]: 0.1},
        removal_catch={groups[1]: 0.05 * model["production"].values[1]},
        primary_production={groups[-3]: 1.2},
    )
    return model, web, Drivers.of(drivers, np.arange(6), groups).schedule(web)


@pytest.mark.parametrize("seed", range(5))
def test_the_kernel_follows_the_plain_equations(seed):
    _, web, schedule = disturbed(seed)
    change, start = derivative(web, schedule.values[0]), web.groups[BIOMASS]
    plain = solve_ivp(change, (0, 5), start, "LSODA", np.arange(61) / 12, rtol=1e-9, atol=1e-14 * start)
    assert_allclose(trajectory(web, schedule, 1e-8, per_year=12), plain.y.T, rtol=1e-5)


@pytest.mark.parametrize("seed", range(5))
def test_mass_is_conserved_away_from_balance(seed):
    """With nothing respired, landed or exported, the total changes by primary production alone."""
    given = random_web(seed, closed=True)
    given["unassimilated"].values[:] = np.where(given["qb"] > 0, 1 - given["pb"] / given["qb"], 0)
    given["landings"].values[:] = 0
    model = balance(given)
    web = build_web(Flows.of(model), vulnerabilities(model, 3))
    schedule = Drivers.of(None, np.arange(2), model["group"].values).schedule(web)
    r = np.random.default_rng(seed).lognormal(0, 0.5, model.sizes["group"])
    biomass = r * model["biomass"].values
    made = (model["production"] * 2 * r / (1 + r)).where(model["kind"] == "producer").sum()
    exported = (model["other_mortality"] * biomass * (1 - model["detritus_fate"].sum("pool"))).sum()
    assert derivative(web, schedule.values[0])(0, biomass).sum() == pytest.approx(made - exported)


@pytest.mark.parametrize("seed", range(5))
def test_a_web_rests_until_overfished_and_then_stays_positive(seed):
    model = balance(random_web(seed))
    assert_allclose(simulate(model, 0, 100)["biomass"] / model["biomass"], 1, atol=1e-6)
    heavy = forcing(
        removal_catch=dict(zip(model["group"].values[::2], 9 * model["production"].values[::2], strict=True))
    )
    for v in (1, 2, 1e10):
        biomass = simulate(model, 0, 50, heavy, EcosimSettings(vulnerability=v))["biomass"]
        assert (np.isfinite(biomass) & (biomass >= 0)).all()
        assert biomass[-1, 0] < 0.5 * biomass[0, 0]


def test_the_order_of_groups_changes_nothing():
    model = random_web(1)
    order = model["group"].values[::-1]
    turned = model.sel(group=order, prey=order, predator=order, pool=order[:2])
    runs = [simulate(balance(m), 0, 20, forcing(removal_rate={"group 1": 0.3})) for m in (model, turned)]
    assert_allclose(runs[1]["biomass"].sel(group=model["group"]), runs[0]["biomass"], rtol=1e-8)


def test_the_coefficients_meet_the_conditions_of_a_third_order_w_method():
    b, alpha, gamma = rosenbrock.third_order, rosenbrock.alpha, rosenbrock.gamma
    a, g = alpha.sum(axis=1), gamma.sum(axis=1)
    found = [b.sum(), b @ a, b @ a**2, b @ alpha @ a, b @ g, b @ alpha @ g, b @ gamma @ a, b @ gamma @ g]
    assert_allclose(found, [1, 1 / 2, 1 / 3, 1 / 6, 0, 0, 0, 0], atol=1e-14)
    assert_allclose(rosenbrock.DENSE.sum(axis=1), rosenbrock.WEIGHTS)


def test_faster_plankton_does_not_shorten_the_steps():
    steps = []
    for scale in (1, 1000):
        model = eighties().copy(deep=True)
        model["ee"].values[:] = np.nan
        model["pb"].loc["Phytoplankton"] *= scale
        model["biomass"].loc["Phytoplankton"] /= scale
        web = build_web(Flows.of(balance(model)), vulnerabilities(model))
        drivers = Drivers.of(forcing(removal_rate={"Large cod": 0.2}), np.arange(51), model["group"].values)
        steps.append(integrate(*web, *drivers.schedule(web), 1e-4, np.empty((51, 30))))
    assert 0 < steps[1] < 1.5 * steps[0] < 100


def test_a_tonnage_is_taken_exactly_or_capped_and_reported():
    model = balance(chain())
    modest = simulate(model, 2000, 2010, forcing(forced_catch={"fish": 0.5}))
    assert_allclose(modest["catch"].sel(group="fish")[:-1], 0.5)
    assert modest.attrs["warnings"] == ""
    ruin = simulate(model, 2000, 2010, forcing(removal_catch={"seals": 5}))
    assert ruin.attrs["warnings"] == "seals: the removal is larger than the stock, and is capped from 2000"
    assert 0.1 < ruin["catch"].sel(group="seals").sum() < 0.11  # the stock, and its last production


def test_forced_biomass_is_followed_and_then_set_free():
    path = xr.DataArray([[0.1], [0.15], [0.3]], {"year": [0, 1, 2], "group": ["seals"]})
    run = simulate(balance(chain()), 0, 300, path.to_dataset(name="forced_biomass"))["biomass"]
    assert_allclose(run[:3, 0], path[:, 0], rtol=1e-10)
    assert run[2, 1] < 4
    assert_allclose(run[-1], run[0], rtol=1e-3)


def test_more_production_lifts_the_chain_and_accumulation_sets_the_first_slope():
    richer = simulate(balance(chain()), 0, 50, forcing(primary_production={"algae": 1.2}))["biomass"]
    assert (richer[-1] > richer[0]).all()
    growing = simulate(balance(chain(accumulation_rate=[0.01, 0, 0, 0, 0])), 0, 1)["biomass"]
    assert growing[1, 0] / growing[0, 0] - 1 == pytest.approx(0.01, rel=0.05)


def test_a_link_overrides_its_predator_which_overrides_the_model():
    own = np.full((5, 5), np.nan)
    own[1, 0] = own[3, 2] = 7
    table = vulnerabilities(chain(vulnerability=own), 2, {"krill": 3}, {"krill": {"detritus": 5}})
    assert [table[1, 0], table[2, 1], table[3, 2], table[4, 2]] == [7, 2, 3, 5]


def test_what_ecosim_ignores_is_named():
    model = balance(chain().assign_attrs(unused="mediation"))
    assert simulate(model, 0, 1).attrs["warnings"] == "Ecosim does not use the model's mediation"


@pytest.mark.parametrize(
    ("drivers", "settings", "message"),
    [
        (forcing(removal_rate={"whales": 0.1}), {}, "whales: it is forced"),
        (forcing(removal_rate={"fish": -1}), {}, "fish: removal_rate must be"),
        (forcing(effort={"fish": 1}), {}, "effort is not one of"),
        (None, {"by_predator": {"algae": 3}}, "algae: it is given a vulnerability"),
        (None, {"by_link": {"seals": {"krill": 3}}}, "seals eating krill"),
    ],
)
def test_bad_drivers_are_refused(drivers, settings, message):
    with pytest.raises(InputError, match=message):
        simulate(balance(chain()), 0, 5, drivers, EcosimSettings(**settings))
