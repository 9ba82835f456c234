import numpy as np
import pandas as pd
import pytest
import xarray as xr

from gulfstock.errors import GulfstockError
from gulfstock.inference.streams import stream
from gulfstock.io import store, summary
from gulfstock.io.files import atomic


def series(values=(1.0, 0.0, np.nan)):
    return xr.Dataset({"pups": store.quantity("year", list(values), "days", "pups")}, {"year": [1, 2, 3]})


def test_a_result_comes_back_as_written_with_its_format_version(tmp_path):
    store.write(series(), tmp_path / "é t é/a.nc")
    back = store.read(tmp_path / "é t é/a.nc")
    xr.testing.assert_equal(back, series())
    assert back.attrs["format_version"] == 2
    assert back.pups.attrs["units"] == "days"


def test_none_attributes_stacked_indexes_and_pandas_text_are_saved(tmp_path):
    data = xr.Dataset(
        {"x": store.quantity(("chain", "draw"), np.arange(6.0).reshape(2, 3), "1", "x")},
        {"chain": [0, 1], "draw": [0, 1, 2], "source": pd.Index(["a", "é"], dtype="string")},
        {"nothing": None, "flag": True, "nested": {"a": [1, None]}},
    ).stack(sample=("chain", "draw"))
    store.write(data, tmp_path / "a.nc")
    back = store.read(tmp_path / "a.nc")
    assert back.chain.values.tolist() == [0, 0, 0, 1, 1, 1]
    assert back.source.values.tolist() == ["a", "é"]
    assert (back.nothing, back.flag, back.nested) == ("", 1, '{"a": [1, null]}')
    assert data.attrs["nothing"] is None


def test_a_tree_keeps_its_groups(tmp_path):
    store.write(xr.DataTree.from_dict({"posterior": series(), "stats": series()}), tmp_path / "a.nc")
    tree = store.read_tree(tmp_path / "a.nc")
    assert set(tree.children) == {"posterior", "stats"}
    assert tree.attrs["format_version"] == 2


def test_a_variable_without_units_is_refused(tmp_path):
    with pytest.raises(ValueError, match="bare"):
        store.write(xr.Dataset({"bare": 1.0}), tmp_path / "a.nc")


def test_a_later_format_and_a_cut_file_get_a_message(tmp_path):
    series().assign_attrs(format_version=3).to_netcdf(tmp_path / "later.nc")
    with pytest.raises(GulfstockError, match="Upgrade"):
        store.read(tmp_path / "later.nc")
    (tmp_path / "cut.nc").write_bytes((tmp_path / "later.nc").read_bytes()[:500])
    with pytest.raises(GulfstockError, match=r"cut\.nc"):
        store.read(tmp_path / "cut.nc")


def test_a_failed_write_leaves_the_earlier_file_and_nothing_else(tmp_path):
    (tmp_path / "a.txt").write_text("earlier")
    with pytest.raises(OSError, match="full"), atomic(tmp_path / "a.txt") as partial:
        partial.write_text("half")
        raise OSError("full")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_the_hash_of_values_tells_zero_from_missing_but_not_whole_numbers_from_floats():
    assert store.values_hash(series((1, 0, 2))) == store.values_hash(series((1.0, -0.0, 2.0)))
    assert store.values_hash(series((1, 0, 2))) != store.values_hash(series((1, np.nan, 2)))


def test_summary_rows_keep_their_own_stand_ins():
    simulated = xr.Dataset(attrs={"stand_ins": "ice; ages"})
    parts = [
        summary.rows("harp_seal", [summary.Row("pbr", 3.0, scenario="a")], [simulated]),
        summary.rows("mackerel", []),
        summary.rows("mackerel", [summary.Row("ssb", 2.0, 1.0, 4.0, "t", year=2020)]),
    ]
    assert summary.frame(summary.join(parts)).to_csv(index=False).splitlines() == [
        "system,quantity,scenario,year,estimate,lower,upper,unit,stand_ins",
        "harp_seal,pbr,a,,3.0,,,,ages; ice",
        "mackerel,ssb,,2020,2.0,1.0,4.0,t,",
    ]


def test_a_stream_depends_on_its_seed_and_name_alone():
    first = stream(1, "chain", 0).random()
    others = [stream(*names).random() for names in [(2, "chain", 0), (1, "chain", 1), (1, "chain0")]]
    assert stream(1, "chain", 0).random() == first
    assert len({first, *others}) == 4
