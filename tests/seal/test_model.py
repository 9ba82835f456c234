"""All that is made from the model's one statement agrees with an independent version of it."""

import numpy as np
import pytensor
import pytest
import xarray as xr

from gulfstock.harp_seal.settings import ModelSettings
from gulfstock.harp_seal.tables import model_data
from gulfstock.run.plan import load_tables
from gulfstock.seal.checks.observations import observations
from gulfstock.seal.fit.coordinates import EFFECTS
from gulfstock.seal.fit.density import Density
from gulfstock.seal.fit.draws import parameters
from gulfstock.seal.model import equations as eq
from gulfstock.seal.model.population import reconstruct
from gulfstock.seal.model.pymc_model import pymc_model
from gulfstock.seal.settings.priors import Priors
from tests.seal.plain_model import plain_model


def covariates():
    rng, years = np.random.default_rng(1), {"year": np.arange(1950, 2025)}
    ice = xr.DataArray(rng.normal(size=(75, 2)) - 0.5, years | {"ice_area": ["gulf", "front"]})
    climate = xr.DataArray(rng.normal(0, 0.5, 75), years)
    return {
        "ice": ice.to_dataset(name="ice_anomaly"),
        "climate_index": climate.to_dataset(name="climate_index"),
    }


def northwest_atlantic():
    """The bundled tables, with made-up ice and climate so that every term counts."""
    return model_data(load_tables(None, "harp_seal") | covariates()), Priors()


def recent_years():
    """The same, cut short, with the first year's effects."""
    return model_data(
        load_tables(None, "harp_seal") | covariates(), ModelSettings(first_year=2015, first_year_effects=True)
    ), Priors()


def other_biology():
    """Few years, other ages, one area, a pooled oldest class, no climate, and other families of prior."""
    tables = load_tables(None, "harp_seal")
    tables["ice"] = covariates()["ice"]
    tables["age_composition"] = tables["age_composition"].sel(age=slice(None, 15))
    areas = {"southern_gulf": None, "northern_gulf": None}
    ages = {"plus_age": 20, "prime_age": 6, "first_breeding_age": 3, "mature_age": 6}
    priors = {
        "ice_effect": {"distribution": "gamma", "shape": 3, "rate": 2},
        "adult_density_share": {"distribution": "beta", "alpha": 2, "beta": 9},
        "early_mortality": {"distribution": "normal", "mean": 0.05, "sd": 0.1},
    }
    model = ModelSettings(
        first_year=1990, last_year=1995, pupping_areas=areas, first_year_effects=True, **ages
    )
    return model_data(tables, model), Priors.model_validate(priors)


class Case:
    """Three positions, in coordinates tuned at random, and the independent version's results at each."""

    def __init__(self, data, priors):
        rng, information = np.random.default_rng(2), {}
        for name, size in zip(EFFECTS, (data.sizes["year"] - 1, data.sizes["year"]), strict=True):
            information[name] = np.linalg.qr(rng.normal(size=(size, size)))[0], rng.uniform(0, 100, size)
        self.data, self.priors, self.density = data, priors, Density(data, priors, information=information)
        self.positions = rng.normal(0, 0.15, (3, self.density.dimensions))
        self.free = self.density.free(self.positions)
        self.points = [{name: values[i] for name, values in self.free.items()} for i in range(3)]
        self.draws = parameters(self.free, data)
        results = [plain_model(point, data, priors) for point in self.points]
        self.prior, self.likelihood, self.abundance = map(np.array, zip(*results, strict=True))

    def log_jacobian(self, position):
        steps = 1e-6 * np.eye(len(position))
        up, down = self.density.free(position + steps), self.density.free(position - steps)
        slopes = {name: (up[name] - down[name]) / 2e-6 for name in up}
        if "pupping_share" in slopes:  # shares sum to one
            slopes["pupping_share"] = slopes["pupping_share"][..., 1:]
        return np.linalg.slogdet(np.hstack([one.reshape(len(steps), -1) for one in slopes.values()]))[1]


@pytest.fixture(
    scope="module",
    params=[
        recent_years,
        *(pytest.param(f, marks=pytest.mark.full) for f in (northwest_atlantic, other_biology)),
    ],
)
def case(request):
    return Case(*request.param())


def test_the_samplers_density_is_the_model_times_the_jacobian(case):
    expected = case.prior + case.likelihood + [case.log_jacobian(position) for position in case.positions]
    assert np.ptp(expected) > 10
    assert np.ptp(expected - [case.density(position)[0] for position in case.positions]) < 1e-5


def test_the_history_and_the_checks_have_the_models_abundance_and_likelihood(case):
    abundance = reconstruct(case.draws, case.data)["total_abundance"]
    np.testing.assert_allclose(abundance, case.abundance, rtol=1e-10)
    kinds = observations(case.draws, case.data, case.data, np.random.default_rng(0))
    likelihood = sum(kind.log_likelihood.sum(1) for kind in kinds.values())
    np.testing.assert_allclose(likelihood, case.likelihood, rtol=1e-9)


def test_the_pymc_model_has_the_models_density_and_gradient(case):
    from pymc.model.transform.conditioning import remove_value_transforms

    with pytensor.config.change_flags(mode="FAST_COMPILE", cxx=""):
        model = remove_value_transforms(pymc_model(case.data, case.priors))
        values, total = model.value_vars, model.logp()
        (abundance,) = model.replace_rvs_by_values([model["total_abundance"]])
        function = pytensor.function(
            values, [total, model.observedlogp, abundance, *pytensor.grad(total, values)]
        )
    results = [function(*(point[value.name] for value in values)) for point in case.points]
    totals, likelihoods, abundances, *slopes = zip(*results, strict=True)
    assert np.ptp(totals - case.prior - case.likelihood) < 1e-6
    np.testing.assert_allclose(likelihoods, case.likelihood, rtol=1e-9)
    np.testing.assert_allclose(abundances, case.abundance, rtol=1e-10)
    step = np.random.default_rng(3).normal(0, 1e-5, case.density.dimensions)
    ends = case.density.free(case.positions[0] + [[1], [-1]] * step)
    up, down = (
        sum(plain_model({n: v[i] for n, v in ends.items()}, case.data, case.priors)[:2]) for i in (0, 1)
    )
    moves = (ends[value.name][0] - ends[value.name][1] for value in values)
    assert sum((slope[0] * move).sum() for slope, move in zip(slopes, moves, strict=True)) == pytest.approx(
        up - down, rel=1e-5
    )


def test_the_samplers_gradient_is_that_of_its_density(case):
    density, position = case.density, case.positions[1]
    steps = 1e-5 * np.eye(len(position))
    numeric = [(density(position + h)[0] - density(position - h)[0]) / 2e-5 for h in steps]
    np.testing.assert_allclose(density(position)[1], numeric, rtol=1e-4, atol=1e-3)


def test_the_first_year_has_a_stable_age_distribution(case):
    numbers = reconstruct(case.draws, case.data)["numbers"].values
    growth_by_age = numbers[:, 1] / numbers[:, 0]
    assert np.ptp(growth_by_age, axis=1).max() < 1e-9


def test_every_seal_survives_or_dies_of_one_cause(case):
    history = reconstruct(case.draws, case.data)
    numbers, births = history["numbers"].values[:, :-1], history["births"].values[:, :-1]
    adults = eq.exposure(numbers, history["adult_total_hazard"].values) * history["adult_hazard"].values
    pups = eq.exposure(births, history["pup_total_hazard"].values) * (
        history["pup_hazard"] + history["ice_hazard"]
    )
    deaths = adults.sum(-1) + pups + (history["young_killed"] + history["adult_killed"]).sum("source")
    np.testing.assert_allclose(
        history["total_abundance"][:, :-1] - deaths.values, history["abundance"][:, 1:]
    )


def test_the_ice_hazard_has_the_survival_that_the_paper_gives_for_its_prior():
    quartiles = 1.5 + 0.7 * np.array([0.6745, -0.6745])
    np.testing.assert_allclose(np.exp(-eq.ice_hazard(quartiles, -2.5)), [0.50, 0.99], atol=0.02)
