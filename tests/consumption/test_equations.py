"""Each way of getting intake, against a case worked out here. The predator has 1,000 animals."""

import math

import numpy as np
import pytest

from gulfstock.consumption.model.equations import stable_shares
from tests.consumption.helpers import by_year, drawn, tonnes


def fixed(**values):
    return {"daily_intake": None} | {name: {"fixed": value} for name, value in values.items()}


@pytest.mark.parametrize(
    ("changes", "kg_a_day"),
    [
        (fixed(daily_intake=2), 2),
        ({"daily_intake": {"fixed": 2000, "unit": "g/day"}}, 2),
        (fixed(total_intake=300), 3),
        (fixed(mass=200, ration=0.015), 3),
        (fixed(mass=200) | {"ration": {"fixed": 1.5, "unit": "percent/day"}}, 3),
        (
            fixed(stomach_weight=50, evacuation_rate=0.004, evacuation_slope=0.1, temperature=10),
            24 * 0.05 * 0.004 * math.e,
        ),
        (fixed(energy_need=4800, energy_density=8, assimilation=0.75), 0.8),
        (fixed(energy_density=4.184) | {"energy_need": {"fixed": 500, "unit": "kcal/day"}}, 0.5),
        # 300 x 81^0.75 = 8,100 kJ; x 2 x 1.5 / 0.9 = 27,000 kJ; / (6 kJ/g x 0.9) = 5,000 g
        (
            fixed(kleiber=(300, 0.75), mass=81, activity=2, growth_premium=1.5, metabolic_efficiency=0.9)
            | fixed(energy_density=6, assimilation=0.9),
            5,
        ),
        (fixed(kleiber_food=(0.3, 0.5), mass=100), 3),
        (fixed(daily_intake=2, abundance_factor=0.25, stock_share=0.4), 0.2),
    ],
)
def test_intake(changes, kg_a_day):
    np.testing.assert_allclose(tonnes(changes), 1000 * 0.5 * 100 * kg_a_day / 1000, rtol=1e-6)


def test_supplied_consumption_is_only_shared_between_stocks():
    changes = fixed(stock_share=0.25) | {"consumption": {"table": "eaten", "unit": "kt"}}
    assert tonnes(changes, {"eaten": by_year(value=[8, 0, 2])})[0].values.tolist() == [2000, 0, 500]


def test_levels_take_their_own_routes_and_add_up():
    changes = {
        "daily_intake": {"fixed": 2, "where": {"stage": ["adult"]}},
        "total_intake": {"fixed": 24, "where": {"stage": ["chick"]}},
        "diet_share": {"fixed": 0.5, "cases": {"outer": {"where": {"colony": ["a", "c"]}, "fixed": 0.1}}},
    }
    result = tonnes(changes, levels={"colony": ["a", "b", "c"], "stage": ["adult", "chick"]})
    np.testing.assert_allclose(result, (0.1 + 0.5 + 0.1) * (200 + 24), rtol=1e-6)


def test_gompertz_mass_at_age():
    curve = {"asymptote": (200, 0), "displacement": (1, 0), "rate": (math.log(2), 0)}
    mass = drawn(
        "mass", fixed(ration=0.1) | {"mass": {"gompertz": curve}}, draws=1, levels={"age": [0, 1, 2]}
    )
    np.testing.assert_allclose(mass[0, 0], 200 * np.exp([-1, -0.5, -0.25]))


def test_stable_structure():
    # After the young, females are 1 : 0.5 / (1 - 0.5) and males 1 : 0.75 / (1 - 0.75), which is 6 in all.
    shares = stable_shares(np.array([0.5, 0.75]), 0.4, np.arange(3))
    np.testing.assert_allclose(shares, [[0.2, 0.1, 0.1], [0.2, 0.1, 0.3]])


def test_a_total_is_split_as_one_draw_unless_the_table_has_the_level():
    settings = {"levels": {"herd": ["east", "west"]}, "split": {"herd": {"east": 1, "west": 0.25}}}
    split = drawn("abundance", {}, {"numbers": by_year(mean=1000, sd=100)}, 50, **settings)
    np.testing.assert_allclose(split[..., 1], split[..., 0] / 4)
    assert split.std() > 50
    assert (drawn("abundance", {}, draws=1, **settings) == 1000).all()
