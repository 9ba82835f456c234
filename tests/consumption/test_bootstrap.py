"""Bootstraps from raw samples, and groundfish by both methods, on simulated tables."""

import numpy as np
import pandas as pd
import pytest

from gulfstock.consumption.fit.simulation import simulate
from gulfstock.consumption.model.bootstrap import bootstrap
from gulfstock.consumption.model.resolution import resolve
from gulfstock.run.config import load_config
from gulfstock.run.plan import load_tables
from tests.consumption.helpers import numbers, predator

#: Each simulated year is one trial of the interval.
TRIALS = 300


def coverage(samples, parameter, truth):
    replicates, _ = bootstrap(samples.to_xarray(), parameter, [], np.random.default_rng(0))
    lower, upper = replicates["value"].quantile([0.025, 0.975], "draw").values
    return np.mean((lower < truth) & (truth < upper))


def diet_samples(rng, years, stratum, count, share, weight):
    total = rng.gamma(4, 25, years * count)
    prey = total * rng.beta(3 * share, 3 * (1 - share), len(total))
    columns = {"prey_weight": prey, "total_weight": total, "stratum": stratum, "stratum_weight": weight}
    return pd.DataFrame({"year": 1900 + np.repeat(range(years), count), **columns})


def stomachs(rng, years, tows=30, fish=8):
    """The fish of a tow have fed alike. Their mean contents are 20 g."""
    tow_mean = np.repeat(rng.gamma(5, 4, years * tows), fish)
    year, tow = np.divmod(np.repeat(range(years * tows), fish), tows)
    return pd.DataFrame({"year": 1900 + year, "tow": tow, "stomach_weight": rng.gamma(4, tow_mean / 4)})


def test_diet_intervals_cover_the_truth_of_unevenly_sampled_strata():
    rng = np.random.default_rng(1)
    samples = pd.concat(
        [diet_samples(rng, TRIALS, "inshore", 50, 0.6, 1), diet_samples(rng, TRIALS, "offshore", 25, 0.2, 3)],
        ignore_index=True,
    )
    assert 0.91 <= coverage(samples, "diet_share", (0.6 + 3 * 0.2) / 4) <= 0.98


def test_stomach_intervals_cover_the_truth_only_when_resampled_by_tow():
    samples = stomachs(np.random.default_rng(2), TRIALS)
    assert 0.91 <= coverage(samples, "stomach_weight", 20) <= 0.98
    by_fish = samples.assign(tow=range(len(samples))).query("year < 1960")
    assert coverage(by_fish, "stomach_weight", 20) < 0.85


def test_samples_never_leave_their_stratum():
    samples = pd.DataFrame({"stratum": list("aabbb"), "prey_weight": [10, 10, 0, 0, 0], "total_weight": 10})
    replicates, lone = bootstrap(samples.to_xarray(), "diet_share", [], np.random.default_rng(0))
    assert (replicates["value"] == 0.4).all()
    assert lone == 0


def test_a_stratum_of_one_sample_is_pointed_out():
    samples = pd.DataFrame({"stratum": list("aab"), "prey_weight": [1, 2, 3], "total_weight": 9}).to_xarray()
    model = resolve("shark", predator({"diet_share": {"table": "t"}}), numbers() | {"t": samples})
    assert list(map(str, model.notes)) == [
        "predator shark, parameter diet_share: 1 strata of one sample or tow add no variance"
    ]


def groundfish(folder, tables, parameters):
    for name, frame in tables.items():
        frame.to_csv(folder / f"{name}.csv", index=False)
    section = {
        "inputs": {name: str(folder / f"{name}.csv") for name in tables},
        "predators": {"groundfish": {"parameters": parameters}},
    }
    config = load_config({"consumption": section})
    declared = config.consumption.predators["groundfish"]
    return simulate("groundfish", declared, load_tables(config, "consumption"), 4000)["consumption"][0]


def test_groundfish_from_a_supplied_table(tmp_path):
    table = pd.DataFrame({"year": 2000, "species": ["Spiny dogfish", "Cod"], "consumption": [9000, 1000]})
    tonnes = groundfish(tmp_path, {"groundfish_consumption": table}, {})
    np.testing.assert_allclose(tonnes.quantile([0, 0.5, 1]), [1500, 5000, 8500], rtol=0.03)


def test_groundfish_by_evacuation_from_raw_samples(tmp_path):
    rng, species = np.random.default_rng(3), {"dogfish": 4e8, "cod": 1e8}
    tables = {
        "swept_area": pd.DataFrame(
            [(year, name, count) for year in (1900, 1902) for name, count in species.items()],
            columns=["year", "species", "abundance"],
        ),
        "stomachs": pd.concat([stomachs(rng, 3, 300, 3).assign(species=name) for name in species]),
        "diets": diet_samples(rng, 3, "shelf", 2000, 0.1, 1),
    }
    parameters = {
        "consumption": None,
        "abundance": {"table": "swept_area"},
        "stomach_weight": {"table": "stomachs"},
        "diet_share": {"table": "diets"},
        "days": {"fixed": 182.5},
        "temperature": {"fixed": 7},
        "evacuation_rate": {"fixed": 0.004},
        "evacuation_slope": {"fixed": 0.115},
    }
    truth = 5e8 * 0.1 * 182.5 * 24 * 20 * 0.004 * np.exp(0.115 * 7) / 1e6 * 0.5
    tonnes = groundfish(tmp_path, tables, parameters)
    assert tonnes.median("draw").values == pytest.approx([truth] * 3, rel=0.12)
