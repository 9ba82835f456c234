import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from gulfstock.errors import InputError
from gulfstock.food_web import fit
from gulfstock.food_web.fit.search import best_fit
from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.ecosim.simulation import simulate
from gulfstock.food_web.settings import EcosimSettings, FitSettings, SeriesSettings
from gulfstock.food_web.tables.readers import read_series, read_stocks
from gulfstock.food_web.tables.series import history
from tests.food_web.helpers import COD, MALES, bundled, chain, eighties, thesis_model

COLUMNS = ["group", "kind", "year", "value"]


def history_of(model, rows, folder, last_year=2025):
    pd.DataFrame(rows, columns=COLUMNS).to_csv(folder / "series.csv", index=False)
    return history(model, {"series": read_series(folder / "series.csv")}, 2000, last_year)


def simulated(model, truth, fished, observed, noise, folder):
    """Fishing that rises and falls, and noisy series of the given kinds."""
    rng = np.random.default_rng(1)
    rows = [
        (group, "fishing_rate", year, rate * (1 + np.sin((year - 2000) / (2 + index))))
        for index, (group, rate) in enumerate(fished.items())
        for year in range(2000, 2025)
    ]
    run = simulate(model, 2000, 2025, history_of(model, rows, folder), truth)
    for group, kind in observed:
        values = run[kind.removeprefix("relative_")].sel(group=group).to_series().dropna()
        values *= rng.lognormal(0, noise, len(values)) * (7 if kind.startswith("relative") else 1)
        rows += [(group, kind, year, value) for year, value in values.items()]
    return history_of(model, rows, folder)


def test_vulnerabilities_by_predator_are_recovered(tmp_path):
    truth = {"Large cod": 6.0, "Plank. small pelagics": 1.3, "Grey seals": 4.0}
    fished = {"Large cod": 0.25, "Plank. small pelagics": 0.15, "Grey seals": 0.05}
    observed = [(group, "relative_biomass") for group in [*truth, "Capelin"]] + [("Large cod", "catch")]
    past = simulated(eighties(), EcosimSettings(by_predator=truth), fished, observed, 0.01, tmp_path)
    result = fit(eighties(), past, FitSettings(max_parameters=4), EcosimSettings(tolerance=1e-5))
    found = dict(zip(result["candidate_predator"].values, result["estimate"].values, strict=True))
    assert_allclose([found[group] for group in truth], list(truth.values()), rtol=0.15)
    assert result["sum_of_squares"] < 1.5 * 0.01**2 * result["observed"].count()
    assert result["candidate_predator"][result["sensitivity"].argmax("candidate")] in list(truth)


def test_links_are_recovered_from_any_start_and_the_fit_can_be_replayed(tmp_path):
    model, truth = balance(chain()), EcosimSettings(by_link={"fish": {"krill": 8}, "seals": {"fish": 1.2}})
    observed = [("fish", "biomass"), ("seals", "relative_biomass"), ("fish", "relative_catch")]
    past = simulated(model, truth, {"fish": 0.15, "seals": 0.04}, observed, 0.005, tmp_path)
    settings = FitSettings(by="link", max_parameters=3)
    starts = [fit(model, past, settings, rng=rng) for rng in (None, np.random.default_rng(2))]
    best = best_fit(starts)
    assert best["aicc"] == best["start_aicc"].min() == best["step_aicc"].min()
    for result in starts:
        assert_allclose(result["vulnerability"].values[[2, 1], [1, 0]], [8, 1.2], rtol=0.1)
    replayed = simulate(model, 2000, 2025, past, fit=best)["biomass"].sel(group="fish")
    assert_allclose(best["fitted"][best["series_kind"] == "biomass"][0], replayed, rtol=1e-6)


def test_too_few_observations_free_nothing(tmp_path):
    model = balance(chain())
    result = fit(
        model, history_of(model, [("fish", "biomass", y, 4 * np.e) for y in (2001, 2002, 2003)], tmp_path)
    )
    assert result["estimate"].count() == 0
    assert result["sum_of_squares"] == pytest.approx(3)
    assert result["aicc"] == pytest.approx(3 * np.log(1) + 2 + 4)


def test_drivers_are_interpolated_and_held_but_forced_biomass_ends(tmp_path):
    rows = [
        ("fish", kind, year, value)
        for kind in ("fishing_rate", "forced_biomass")
        for year, value in ((2001, 1), (2003, 3))
    ]
    past = history_of(balance(chain()), rows, tmp_path, 2004).sel(group="fish")
    assert_allclose(past["fishing_rate"], [np.nan, 1, 2, 3, 3])
    assert_allclose(past["forced_biomass"], [np.nan, 1, 2, 3, np.nan])


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (("whales", "biomass", 2001, 1), "whales: it has a series"),
        (("krill", "catch", 2001, 1), "krill: it has a catch series to fit, but is not fished"),
        (("fish", "primary_production", 2001, 1), "fish: .* not a producer"),
        (("fish", "biomass", 2001, 0), "row 2.*must be above 0"),
        (("fish", "effort", 2001, 1), "row 2.*effort"),
    ],
)
def test_bad_series_are_refused(row, message, tmp_path):
    with pytest.raises(InputError, match=message):
        history_of(balance(chain()), [row], tmp_path)


def test_ram_legacy_gives_summed_indices_and_rates(shared):
    settings = SeriesSettings(last_year=2010)
    stocks = [stock for names in settings.stocks.values() for stock in names]
    tables = {
        **bundled(),
        "ram_legacy": read_stocks(shared / "data/external/food_web/ram_legacy.rda", stocks),
    }
    past = history(thesis_model(), tables, 1995, 2045, settings, MALES)
    reference = pd.read_csv(shared / "data/reference/ram_legacy_gulf_stocks.csv").query(
        "1995 <= year <= 2010"
    )
    herring = reference[reference["stock_id"].str.startswith("HERR4T")].groupby("year").sum()
    group = "Plank. small pelagics"
    assert_allclose(
        past["observed"][past["series_group"] == group][0, :16], herring["total_biomass_t"], rtol=1e-5
    )
    rates = herring["catch_t"] / herring["total_biomass_t"]
    assert_allclose(past["fishing_rate"].sel(group=group)[:16], rates, rtol=1e-5)
    assert past["observed"].count() == 8 * 16 - 2
    assert past["forced_biomass"].count("year").sel(group=[MALES, COD]).values.tolist() == [16, 0]
