"""A stored archive of format version 1, cut down to one file of each kind. Never edit or remake it."""

import shutil
from pathlib import Path

import pytest

import gulfstock
from gulfstock import mackerel, store, summary
from gulfstock.cli.main import main
from gulfstock.ledger import Ledger
from gulfstock.posterior import arviz

SAMPLE = Path(__file__).with_name("version_1")


def test_it_verifies():
    assert main(["verify", str(SAMPLE)]) == 0


def test_its_results_open_with_their_attributes():
    paths = list(SAMPLE.rglob("*.nc"))
    assert len(paths) == 8
    for path in paths:
        tree = gulfstock.read_tree(path)
        assert (tree.attrs["format_version"], tree.attrs["seed"]) == (1, 1)
        assert not [name for group in tree.subtree for name in store.undescribed(group.dataset)]
    assert arviz().from_netcdf(SAMPLE / "harp_seal/posterior.nc").posterior.sizes["draw"] == 30
    assert [record["job"] for record in Ledger(SAMPLE).records()] == ["mackerel_fit.base"]


def test_its_fit_still_gives_the_reference_point_in_its_summary():
    data, fit = (gulfstock.read(SAMPLE / f"mackerel/base/{name}.nc") for name in ("data", "fit"))
    rows = summary.frame(gulfstock.read(SAMPLE / "summary.nc"))
    (stored,) = rows.query("quantity == 'lrp' and scenario == ''").estimate
    assert len(rows) == 2187
    assert float(mackerel.reference_points(data, fit)["lrp"]) == pytest.approx(stored)


def test_every_key_of_its_config_is_still_accepted():
    assert gulfstock.load_config(SAMPLE / "config.yaml").harp_seal.model.first_year == 2000


def test_it_compares(capsys):
    assert main(["compare", str(SAMPLE), str(SAMPLE)]) == 0
    assert capsys.readouterr().out.count("no change") == 6


def test_a_later_format_is_refused(tmp_path, capsys):
    later = shutil.copytree(SAMPLE, tmp_path / "later")
    (later / "archive.json").write_text('{"format_version": 2}')
    assert main(["compare", str(SAMPLE), str(later)]) == 1
    assert "Upgrade gulfstock" in capsys.readouterr().err
