"""The three statements of the model agree: PyMC, the compiled kernels, and NumPy."""

import numpy as np
import pytensor
import pytest
import xarray as xr
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import special

from gulfstock.harp_seal.settings import ModelSettings
from gulfstock.harp_seal.tables import model_data
from gulfstock.run.plan import load_tables
from gulfstock.seal.checks.observations import observations
from gulfstock.seal.fit.draws import parameters
from gulfstock.seal.fit.start import first_coordinates, first_guess
from gulfstock.seal.model import equations as eq
from gulfstock.seal.model.density import Density
from gulfstock.seal.model.kernels.joint import log_joint
from gulfstock.seal.model.kernels.likelihood import log_rising
from gulfstock.seal.model.population import reconstruct
from gulfstock.seal.model.pymc_model import pymc_model
from gulfstock.seal.settings.priors import Priors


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
    """The same, cut short."""
    return model_data(load_tables(None, "harp_seal") | covariates(), ModelSettings(first_year=2015)), Priors()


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
    def __init__(self, data, priors):
        self.data, self.priors, self.density = data, priors, Density(data, priors)
        rng, guess = np.random.default_rng(2), first_guess(self.density)
        axes = first_coordinates(self.density, guess)
        self.axes = axes._replace(information=rng.uniform(0, 100, len(axes.information)))
        centre = self.density.position(guess, self.axes)
        self.positions = centre + rng.normal(0, 0.15, (3, len(centre)))
        self.thetas = np.array([self.density.parameters(x, self.axes) for x in self.positions])

    def compiled(self, theta):
        gradient = np.zeros(len(theta))
        return log_joint(theta.copy(), gradient, self.density.at, self.density.herd, False), gradient


@pytest.fixture(
    scope="module",
    params=[
        recent_years,
        *(pytest.param(f, marks=pytest.mark.full) for f in (northwest_atlantic, other_biology)),
    ],
)
def case(request):
    return Case(*request.param())


@pytest.fixture(scope="module")
def plain(case):
    """PyMC's log density, log likelihood, abundance and gradient at each parameter vector."""
    from pymc.model.transform.conditioning import remove_value_transforms

    with pytensor.config.change_flags(mode="FAST_COMPILE", cxx=""):
        model = remove_value_transforms(pymc_model(case.data, case.priors))
        values, total = model.value_vars, model.logp()
        (abundance,) = model.replace_rvs_by_values([model["total_abundance"]])
        function = pytensor.function(
            values, [total, model.observedlogp, abundance, *pytensor.grad(total, values)]
        )
    results = []
    for theta in case.thetas:
        point = [theta[case.density.blocks[value.name]] for value in values]
        shapes = [((), -1, (-1, case.density.areas))[value.ndim] for value in values]
        total, likelihood, abundance, *slopes = function(*map(np.reshape, point, shapes))
        gradient = {value.name: slope for value, slope in zip(values, slopes, strict=True)}
        results.append(
            {"total": total, "likelihood": likelihood, "abundance": abundance, "gradient": gradient}
        )
    return results


def test_the_kernel_has_the_value_of_the_pymc_model_up_to_a_constant(case, plain):
    totals = np.array([result["total"] for result in plain])
    assert np.ptp(totals) > 10
    assert np.ptp(totals - [case.compiled(theta)[0] for theta in case.thetas]) < 1e-6


def test_the_kernel_has_the_gradient_of_the_pymc_model(case, plain):
    for theta, result in zip(case.thetas, plain, strict=True):
        gradient = case.compiled(theta)[1]
        for name, expected in result["gradient"].items():
            np.testing.assert_allclose(
                gradient[case.density.blocks[name]], expected.ravel(), 1e-6, 1e-6, err_msg=name
            )


def test_numpy_has_the_abundance_and_likelihood_of_the_pymc_model(case, plain):
    draws = parameters(case.thetas, case.density)
    abundance = reconstruct(draws, case.data)["total_abundance"]
    np.testing.assert_allclose(abundance, [result["abundance"] for result in plain], rtol=1e-10)
    kinds = observations(draws, case.data, case.data, np.random.default_rng(0))
    likelihood = sum(kind.log_likelihood.sum(1) for kind in kinds.values())
    np.testing.assert_allclose(likelihood, [result["likelihood"] for result in plain], rtol=1e-9)


def test_the_samplers_density_is_the_model_times_the_jacobian(case):
    density, position = case.density, case.positions[0]
    steps = 1e-6 * np.eye(len(position))
    free = np.ones(density.size, dtype=bool)
    free[density.at.pupping_share + density.areas - 1 :: density.areas] = False  # shares sum to one
    jacobian = [
        density.parameters(position + h, case.axes) - density.parameters(position - h, case.axes)
        for h in steps
    ]
    log_determinant = np.linalg.slogdet(np.array(jacobian)[:, free] / 2e-6)[1]
    expected = case.compiled(case.thetas[0])[0] + log_determinant
    assert density(position, case.axes)[0] == pytest.approx(expected, abs=1e-5)


def test_the_samplers_gradient_is_that_of_its_density(case):
    density, position = case.density, case.positions[1]
    steps = 1e-5 * np.eye(len(position))
    numeric = [
        (density(position + h, case.axes)[0] - density(position - h, case.axes)[0]) / 2e-5 for h in steps
    ]
    np.testing.assert_allclose(density(position, case.axes)[1], numeric, rtol=1e-4, atol=1e-3)


def test_the_first_year_has_a_stable_age_distribution(case):
    numbers = reconstruct(parameters(case.thetas, case.density), case.data)["numbers"].values
    growth_by_age = numbers[:, 1] / numbers[:, 0]
    assert np.ptp(growth_by_age, axis=1).max() < 1e-9


def test_every_seal_survives_or_dies_of_one_cause(case):
    history = reconstruct(parameters(case.thetas, case.density), case.data)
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


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.floats(1e-8, 1e5), st.integers(0, 40) | st.integers(0, 500_000))
def test_log_rising_agrees_with_scipy(a, count):
    value, slope = log_rising(a, float(count))
    assert value == pytest.approx(special.gammaln(a + count) - special.gammaln(a), rel=1e-10, abs=1e-9)
    assert slope == pytest.approx(special.digamma(a + count) - special.digamma(a), rel=1e-9, abs=1e-10)
