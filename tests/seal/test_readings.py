"""The running mean of the climate index, which readings are run, and the range over them."""

import numpy as np
import pytest
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.harp_seal.settings import ModelSettings
from gulfstock.harp_seal.tables import model_data
from gulfstock.inference.outcome import failed, sound
from gulfstock.io import summary
from gulfstock.notices import Severity, note, noticed, notices_of, unsound
from gulfstock.run.config import load_config
from gulfstock.run.plan import load_tables, make_plan
from gulfstock.seal.advice.readings import limit_range
from gulfstock.seal.summary import range_rows


def test_the_climate_index_is_averaged_over_the_years_that_have_one():
    years = np.arange(1951, 2021)
    index = xr.Dataset({"climate_index": ("year", years - 1950.0)}, {"year": years})
    tables = load_tables({"harp_seal": {"inputs": {"ice": None}}}, "harp_seal") | {"climate_index": index}
    yearly, mean = (model_data(tables, ModelSettings(climate_years=span)) for span in (1, 3))
    some = [1951, 1952, 1960, 2021, 2023]
    assert yearly["climate_survival"].sel(year=some).values.tolist() == [1, 2, 10, 0, 0]
    assert mean["climate_survival"].sel(year=some).values.tolist() == [1, 1.5, 9, 69.5, 0]
    assert mean["climate_fecundity"].sel(state_year=[1951, 1960]).values.tolist() == [0, 8]


@pytest.fixture
def planned(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def readings(**section):
        config = {"systems": ["harp_seal"], "harp_seal": {"inputs": {"ice": None}, **section}}
        return make_plan(load_config(config)).findings["harp_seal"].readings

    return readings


def test_the_readings_are_the_sides_that_the_base_case_does_not_take(planned):
    assert planned() == dict.fromkeys(
        [
            "fresh_year_effects",
            "k_from_recent_years",
            "removals_as_numbers",
            "growth_10_years",
            "growth_20_years",
        ],
        False,
    )
    found = planned(
        advice={
            "year_effects": "fresh",
            "projection": {"regime_year": None},
            "objectives": {"growth_years": 10},
        },
        readings={"growth_20_years": None, "later": {"model": {"first_year": 1960}}},
    )
    assert found == {
        "fitted_year_effects": False,
        "removals_as_numbers": False,
        "growth_30_years": False,
        "later": True,
    }


@pytest.mark.parametrize(
    ("readings", "fault"),
    [
        (
            {"mine": {"advice": {"year_effects": "new"}}},
            "harp_seal.readings.mine: advice.year_effects: .*'fresh'",
        ),
        ({"mine": {"model": {"climate_years": 0}}}, "readings.mine: model.climate_years"),
        ({"mine": {"model": {"first_year": 2023}}}, "readings.mine: .*a fit needs 3"),
        (
            {"mine": {"advice": {"harvest": {"percent_young": [1]}}}},
            "percent_young must stay as in the base case",
        ),
        ({"base": {}}, "`base` names the base case"),
    ],
)
def test_a_faulty_reading_is_refused(planned, readings, fault):
    with pytest.raises(InputError, match=fault):
        planned(readings=readings)


def limits(*values, notices=()):
    coords = {"objective": ["a", "b", "c"], "ice": ["recent"], "percent_young": [95]}
    limit = xr.DataArray(np.reshape(values, (3, 1, 1)), coords)
    return limit.to_dataset(name="harvest_limit").assign_attrs(noticed(*notices))


def rows(result):
    return summary.frame(range_rows("seal", result)).set_index("scenario")[["estimate", "lower", "upper"]]


def test_the_range_spans_the_sound_readings_and_keeps_none_apart_from_zero():
    readings = {
        "one": limits(80, np.nan, np.nan),
        "two": limits(130, 0, np.nan),
        "stuck": limits(999, 999, 999, notices=[unsound("seal.refit", name="stuck")]),
        "broken": failed(note("seal.no_density")),
    }
    result = limit_range(limits(100, 20, np.nan), readings, show_unsound=False)
    np.testing.assert_array_equal(rows(result), [[100, 80, 130], [20, np.nan, 20], [np.nan] * 3])
    assert rows(result).index[0] == "a/recent/95"
    assert sound(result)
    assert [notice.code for notice in notices_of(result, Severity.WARNING)] == ["seal.reading_left_out"] * 2


def test_an_unsound_base_case_has_no_range():
    base = limits(100, 20, 5, notices=[unsound("inference.divergences", count=99)])
    assert rows(limit_range(base, {"one": limits(80, 10, 1)}, show_unsound=False)).isna().all(axis=None)


def test_a_reading_with_a_fit_of_its_own_may_sample_for_longer(planned):
    readings = {"later": {"model": {"first_year": 1960}, "sampling": {"thin": 7}}}
    section = load_config({"harp_seal": {"sampling": {"draws": 300}, "readings": readings}}).harp_seal
    assert section.under("later").sampling == section.sampling.model_copy(update={"thin": 7})
    with pytest.raises(InputError, match=r"readings\.later: sampling\.thin"):
        planned(readings={"later": {"sampling": {"thin": 0}}})
