import numpy as np
import pytest
from pydantic import ValidationError

from gulfstock.errors import InputError
from gulfstock.ice.model import ice_anomalies
from gulfstock.ice.settings import IceSettings
from gulfstock.ice.tables import read_charts

YEARS = np.arange(1969, 2011)
COVER = np.random.default_rng(0).uniform(0, 0.3, (4, len(YEARS))).round(4)
WEEKS = [("gulf", "02-26"), ("gulf", "03-26"), ("front", "03-05"), ("front", "04-09")]
ROWS = [
    (area, f"{year}-{week}", cover)
    for (area, week), covers in zip(WEEKS, COVER, strict=True)
    for year, cover in zip(YEARS, covers, strict=True)
]
REFERENCE = COVER[:, YEARS <= 2000]
Z = (COVER - REFERENCE.mean(axis=1)[:, None]) / REFERENCE.std(axis=1, ddof=1)[:, None]


@pytest.fixture
def index(tmp_path):
    def anomalies(rows, **settings):
        path = tmp_path / "ice.csv"
        path.write_text(
            "area,date,cover\n" + "".join(f"{area},{date},{cover}\n" for area, date, cover in rows)
        )
        return ice_anomalies(read_charts([path]), IceSettings(**settings))

    return anomalies


def test_anomaly_is_the_mean_z_score_of_the_weeks(index):
    ice, expected = index(ROWS), Z.reshape(2, 2, -1).mean(axis=1).T
    np.testing.assert_allclose(ice["ice_anomaly"], expected)
    np.testing.assert_allclose(ice["trend"], np.polyfit(YEARS[11:], expected[11:], 1)[0])


def test_nearest_chart_wins_and_gaps_stay_missing(index):
    rows = [row for row in ROWS if not row[1].startswith(("2005", "2006-03-26"))]
    rows += [("gulf", "2007-03-03", 0.9), ("gulf", "2005-03-04", 0.9)]
    gulf = index(rows)["ice_anomaly"].sel(ice_area="gulf")
    assert np.isnan(gulf.sel(year=2005))
    assert gulf.sel(year=2006).item() == pytest.approx(Z[0, YEARS == 2006].item())
    assert gulf.sel(year=2007).item() == pytest.approx(Z[:2, YEARS == 2007].mean())


def test_too_short_a_series_has_no_trend(index):
    assert index(ROWS, trend_from=2005)["trend"].isnull().all()


@pytest.mark.parametrize(
    ("rows", "settings", "message"),
    [
        ([row for row in ROWS if "04-09" not in row[1]], {}, "area front, week 04-09 .* no chart"),
        ([row for row in ROWS if row[0] == "gulf"], {}, "set ice.areas.front.region"),
        (ROWS, {"reference_years": (1940, 1970)}, "hold 2 charts"),
        (ROWS, {"ice_type": "old"}, "no chart of old ice"),
        ([(area, date, 0) for area, date, _ in ROWS], {}, "is 0 in all reference years"),
        ([*ROWS, ("Southern Labrador", "1970-03-05", 0.9)], {}, "two charts of 1970-03-05"),
    ],
)
def test_charts_that_cannot_give_the_index_are_refused(index, rows, settings, message):
    with pytest.raises(InputError, match=message):
        index(rows, **settings)


@pytest.mark.parametrize("settings", [{"areas": {"gulf": {"weeks": ["28-02"]}}}, {"reference_years": (2, 1)}])
def test_bad_settings_are_refused(settings):
    with pytest.raises(ValidationError):
        IceSettings(**settings)


def test_real_ice_declines_as_the_paper_says_per_decade(shared):
    charts = read_charts([shared / "data/external/harp_seal/icegraph_pupping_weeks.xlsx"])
    ice = ice_anomalies(
        charts, IceSettings(areas={"gulf": {"weeks": ["02-28"]}, "front": {"weeks": ["03-05"]}})
    )
    assert ((ice["trend"] > -0.04) & (ice["trend"] < -0.03)).all()
