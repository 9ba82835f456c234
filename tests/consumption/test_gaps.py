"""The smoother that fills gaps inside a series."""

import numpy as np
import pytest
import xarray as xr

from gulfstock.consumption.fit.simulation import simulate
from gulfstock.consumption.model.gaps import fill
from gulfstock.consumption.tables import Use, read
from tests.consumption.helpers import by_year, drawn, predator, tonnes

CENSUSES = {"numbers": by_year([2000, 2004, 2008, 2012], value=[1000, 2000, 4000, 8000])}


def test_censuses_stay_exact_and_gaps_are_uncertain():
    values = drawn("abundance", {}, CENSUSES, 2000)
    assert (values[:, ::4] == [1000, 2000, 4000, 8000]).all()
    np.testing.assert_allclose(np.median(values, axis=0), 1000 * 2 ** (np.arange(13) / 4), rtol=0.01)
    log_sd = np.log(values).std(0)
    assert log_sd[2] > log_sd[1] > 0.005
    assert simulate("shark", predator(), CENSUSES, 20)["filled"].values.tolist() == [0, 1, 1, 1] * 3 + [0]


def test_a_gap_is_at_least_as_uncertain_as_its_neighbours():
    values = drawn("abundance", {}, {"numbers": by_year([2000, 2010], log_mean=7, log_sd=0.5)})
    assert np.log(values[:, 5]).std() > 0.5


def test_a_draw_shared_over_years_is_shared_with_the_filled_ones():
    table = {"numbers": by_year([2000, 2002], log_mean=7, log_sd=0.5)}
    values = np.log(drawn("abundance", {"abundance": {"table": "numbers", "shared": ["year"]}}, table, 100))
    assert np.corrcoef(values.T).min() == pytest.approx(1)


def test_gaps_stay_missing_when_filling_is_off():
    assert tonnes(tables=CENSUSES, fill_gaps=False)["year"].values.tolist() == [2000, 2004, 2008, 2012]


def test_no_level_is_filled_beyond_its_own_series():
    table = xr.concat(
        [by_year([2000, 2005], value=10), by_year([2002, 2009], value=10)],
        xr.DataArray(["a", "b"], dims="herd"),
        join="outer",
    )
    assert tonnes(tables={"numbers": table}, levels={"herd": ["a", "b"]})["year"].values.tolist() == [
        *range(2002, 2006)
    ]


def test_a_series_with_a_zero_is_filled_within_range():
    shares = {"t": by_year([2000, 2002], value=[0, 0.2])}
    values = drawn("diet_share", {"diet_share": {"table": "t"}}, shares, 2000)[:, 1]
    assert values.min() >= 0
    assert np.median(values) == pytest.approx(0.1, abs=0.01)


@pytest.mark.parametrize(("wobble", "bend"), [(0.02, 0.01), (0.15, 0.001), (0.05, 0.0)])
def test_intervals_cover_simulated_series(wobble, bend):
    rng, years, inside = np.random.default_rng(1), np.arange(40), []
    for _ in range(100):
        truth = 8 + np.cumsum(rng.normal(0, wobble, 40) + np.cumsum(rng.normal(0, bend, 40)))
        seen = np.isin(years, [0, 39, *rng.choice(years, 10)])
        mean, sd = fill(years, np.where(seen, np.exp(truth), np.nan), np.zeros(40), logarithmic=True)
        inside += list(abs(truth - mean)[~seen] < 1.96 * sd[~seen])
    assert 0.9 < np.mean(inside) < 0.99


def test_intervals_cover_real_gannet_censuses_left_out_in_turn(shared):
    inside = []
    for path in (shared / "data/external/consumption").glob("gannet_*_abundance.txt"):
        table = read([path], Use("gannets", "abundance"))
        censuses = table["mean"].where(table["sd"] == 0).values
        for i in np.flatnonzero(np.isfinite(censuses))[1:-1]:
            others = np.where(np.arange(len(censuses)) == i, np.nan, censuses)
            mean, sd = fill(table["year"].values, others, 0 * others, logarithmic=True)[:, i]
            inside.append(abs(np.log(censuses[i]) - mean) < 1.96 * sd)
    assert len(inside) > 60
    assert np.mean(inside) > 0.85
