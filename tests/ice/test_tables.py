import numpy as np
import openpyxl
import pytest

from gulfstock.errors import InputError
from gulfstock.ice.simulate import write_stand_in
from gulfstock.ice.tables import read_charts
from gulfstock.io.store import values_hash
from tests.conftest import ROOT

BUNDLED = sorted((ROOT / "resources/harp_seal/ice").glob("*.csv"))
HEADER = "Week,Status,Interpolated (%),CT,No Data,Old Ice,First-Year Ice,Young Ice,New Ice"


def export(path, rows, title="Gulf - Area: 1 km²"):
    lines = [f"{date},{status},0,0.5,0,0,{cover},0,0" for date, status, cover in rows]
    path.write_text("\n".join([title, "", HEADER, *lines]), encoding="latin-1")
    return path


def first_year(charts):
    return charts["cover"].sel(ice_type="first_year").values.tolist()


def test_real_export_is_read_through_its_preamble_and_legend(shared):
    charts = read_charts([shared / "data/external/harp_seal/icegraph_east_coast_0129.csv"])
    assert charts["date"].dt.year.values.tolist() == list(range(1969, 2025))
    assert set(charts["region"].values) == {"Regional East Coast (ecoast) / Régionale Côte Est (ecoast)"}
    assert first_year(charts)[0] == 0.0102


def test_real_workbook_gives_both_of_its_blocks(shared):
    path = shared / "data/external/harp_seal/icegraph_pupping_weeks.xlsx"
    charts, sheet = read_charts([path]), openpyxl.load_workbook(path).active
    for word, column in (("Gulf", "G"), ("Labrador", "W")):
        own = charts.isel(chart=np.strings.find(charts["region"].values, word) >= 0)
        assert first_year(own) == [cell.value for cell in sheet[column][2:]]


def test_bundled_stand_in_is_what_its_generator_writes(tmp_path):
    written = sorted(write_stand_in(tmp_path))
    assert [path.read_text() for path in written] == [path.read_text() for path in BUNDLED]
    reference = read_charts(written).sel(ice_type="first_year").to_dataframe().query("date < '2001'")
    assert reference.groupby("region").cover.mean().tolist() == pytest.approx([0.14, 0.17], abs=0.003)
    assert reference.groupby("region").cover.std().tolist() == pytest.approx([0.065, 0.065], abs=0.01)


def test_order_format_and_repeats_of_the_files_change_nothing(tmp_path):
    book = openpyxl.Workbook()
    for path in BUNDLED:
        sheet = book.create_sheet(path.stem)
        for line in path.read_text().splitlines():
            sheet.append(line.split(",") if line[:1] in "W12" else [line])
    book.save(tmp_path / "ice.xlsx")
    french = tmp_path / "glace.csv"
    french.write_text(BUNDLED[0].read_text().replace(",", ";").replace("0.", "0,"), encoding="utf-16")
    forms = (BUNDLED, BUNDLED[::-1] * 2, [tmp_path / "ice.xlsx"], [french, *BUNDLED[1:]])
    assert len({values_hash(read_charts(paths)) for paths in forms}) == 1


def test_status_zero_is_no_data_and_no_ice_is_data(tmp_path):
    path = export(tmp_path / "a.csv", [(19700226, 2, 0), (19710226, 0, 0), (19720226, 1, 0.2)])
    charts = read_charts([path])
    assert charts["date"].dt.year.values.tolist() == [1970, 1972]
    assert first_year(charts) == [0, 0.2]


@pytest.mark.parametrize("header", ["area,date,first_year_ice", "Région,Semaine,Glace de première année"])
def test_tidy_table(tmp_path, header):
    path = tmp_path / "ice.csv"
    path.write_text(f"{header}\ngulf,1970-02-26,0.1\nfront,1970-03-05,0.3\n", encoding="utf-8")
    charts = read_charts([path])
    assert charts["region"].values.tolist() == ["front", "gulf"]
    assert first_year(charts) == [0.3, 0.1]


def test_faults_of_all_files_come_at_once_with_their_places(tmp_path):
    percent = export(tmp_path / "percent.csv", [(19700226, 2, 14)])
    twice = export(tmp_path / "twice.csv", [(19700226, 2, 0.1), (19700226, 2, 0.2)])
    untitled = export(tmp_path / "untitled.csv", [(19700226, 2, 0.1)], title="")
    (empty := tmp_path / "empty.csv").touch()
    (bare := tmp_path / "bare.csv").write_text("area,date\ngulf,1970-02-26\n")
    with pytest.raises(InputError) as caught:
        read_charts([percent, twice, untitled, empty, bare])
    expected = [
        "percent.csv, row 4",
        "twice.csv, row",
        "names no region",
        "is empty",
        "no column of ice cover",
    ]
    for text, fault in zip(expected, caught.value.faults, strict=True):
        assert text in fault
