"""A stored archive of each format version, cut down to one file of each kind. Never edit or remake one."""

import json
import shutil
from pathlib import Path

import pytest
import xarray as xr

import gulfstock
from gulfstock import mackerel
from gulfstock.cli.main import main
from gulfstock.inference.convergence import arviz
from gulfstock.io import store, summary
from gulfstock.io.paths import FORMAT_VERSION
from gulfstock.run.ledger import Ledger

VERSIONS = {
    version: Path(__file__).with_name(f"version_{version}") for version in range(1, FORMAT_VERSION + 1)
}
NEWEST = VERSIONS[FORMAT_VERSION]


@pytest.fixture(params=VERSIONS)
def version(request):
    return request.param


@pytest.fixture
def sample(version):
    return VERSIONS[version]


def test_it_verifies(sample):
    assert main(["verify", str(sample)]) == 0


def test_its_results_open_with_their_attributes(sample, version):
    paths = list(sample.rglob("*.nc"))
    assert len(paths) == 8
    for path in paths:
        tree = gulfstock.read_tree(path)
        assert (tree.attrs["format_version"], tree.attrs["seed"]) == (version, 1)
        assert not [name for group in tree.subtree for name in store.undescribed(group.dataset)]
    assert arviz().from_netcdf(sample / "harp_seal/posterior.nc").posterior.sizes["draw"] == 30
    assert [record["job"] for record in Ledger(sample).records()] == ["mackerel_fit.base"]


def test_its_fit_still_gives_the_reference_point_in_its_summary(sample):
    data, fit = (gulfstock.read(sample / f"mackerel/base/{name}.nc") for name in ("data", "fit"))
    rows = summary.frame(gulfstock.read(sample / "summary.nc"))
    (stored,) = rows.query("quantity == 'lrp' and scenario == ''").estimate
    assert len(rows) == 2187
    assert float(mackerel.reference_points(data, fit)["lrp"]) == pytest.approx(stored)


def test_every_key_of_its_config_is_still_accepted(sample):
    assert gulfstock.load_config(sample / "config.yaml").harp_seal.model.first_year == 2000


def test_it_compares(sample, capsys):
    assert main(["compare", str(sample), str(sample)]) == 0
    assert capsys.readouterr().out.count("no change") == 6
    assert main(["compare", str(sample), str(NEWEST)]) == 0
    assert "Inputs\n  no change" in capsys.readouterr().out


def test_a_later_format_is_refused(sample, tmp_path, capsys):
    later = shutil.copytree(sample, tmp_path / "later")
    (later / "archive.json").write_text(json.dumps({"format_version": FORMAT_VERSION + 1}))
    assert main(["compare", str(sample), str(later)]) == 1
    assert "Upgrade gulfstock" in capsys.readouterr().err


def test_its_fits_say_how_they_ended(sample):
    seals, fish = (
        gulfstock.read_tree(sample / name) for name in ("harp_seal/posterior.nc", "mackerel/base/fit.nc")
    )
    assert (seals.attrs["outcome"], fish.attrs["outcome"]) == ("unconverged", "converged")
    limits = gulfstock.read(sample / "harp_seal/limits.nc")
    assert {notice.severity for notice in gulfstock.notices_of(limits)} >= {"unsound", "stand_in"}


def test_a_failure_of_version_1_is_a_failure_still(tmp_path):
    said = {
        "format_version": 1,
        "failure": "no optimum",
        "warnings": "mackerel fit not converged: no optimum",
    }
    xr.Dataset(attrs=said).to_netcdf(tmp_path / "fit.nc")
    fit, data = gulfstock.read(tmp_path / "fit.nc"), gulfstock.read(VERSIONS[1] / "mackerel/base/data.nc")
    assert fit.attrs["outcome"] == "failed"
    with pytest.raises(gulfstock.NoAdviceError, match="no optimum"):
        mackerel.reference_points(data, fit)
