"""The shipped assessments converge, on the final abundance and on every parameter but the yearly effects."""

import pytest

from gulfstock.io.store import read_tree
from gulfstock.seal.model.parameters import PARAMETERS

pytestmark = pytest.mark.full


@pytest.mark.parametrize(("assessment", "r_hat", "ess"), [("example", 1.05, 100), ("published", 1.02, 400)])
def test_the_fit_converges(request, assessment, r_hat, ess):
    fit = read_tree(request.getfixturevalue(assessment) / "harp_seal/posterior.nc")
    diagnostics = fit["diagnostics"]
    watched = {label.partition("[")[0] for label in diagnostics["parameter"].values}
    assert watched | {"climate_effect"} == {*PARAMETERS, "final_abundance"}
    assert diagnostics["r_hat"].max() <= r_hat
    assert diagnostics["ess_bulk"].min() >= ess
    assert "not converged" not in fit.attrs["warnings"]
