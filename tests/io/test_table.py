import gzip
import io
from dataclasses import replace

import numpy as np
import openpyxl
import pandas as pd
import pytest
import rdata
import xarray as xr
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from gulfstock.errors import InputError
from gulfstock.io.grid import preamble, read_grids
from gulfstock.io.table import Column, Rule, Schema, Wide, faults, read_table, to_dataset
from tests.io import forms

YEAR, AGE = Column("year", "integer"), Column("age", "integer")
INDEX = Schema([YEAR, Column("weight_kg", min=0, missing=True, units="kg")], key=["year"])
AT_AGE = Schema([YEAR, AGE, Column("catch", min=0)], key=["year", "age"])
PREGNANCY = Schema(
    [YEAR, AGE, Column("females", "integer", min=0), Column("pregnant", "integer", min=0)],
    key=["year", "age"],
    rules=[Rule("pregnant", lambda table: table.pregnant > table.females, "must not exceed females")],
)


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def read(content, schema=INDEX):
        (tmp_path / "t.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table("t.csv", schema)

    return read


@pytest.fixture
def refusal(read):
    def refusal(*arguments):
        with pytest.raises(InputError) as error:
            read(*arguments)
        return error.value.faults

    return refusal


def test_all_faults_come_at_once_with_their_place(refusal):
    text = "Table 2\n\nAnnée,age,females,pregnant\n2001,4,ten,1\n2001,5,3,4\n2001,5,-3,\n2002,4.5,3,0\n"
    assert sorted(refusal(text, PREGNANCY)) == [
        't.csv, row 4, column "females", value "ten": must be a number',
        't.csv, row 5, column "pregnant", value "4": must not exceed females',
        't.csv, row 6, column "age", value "5": year 2001, age 5 is already in row 5',
        't.csv, row 6, column "females", value "-3": must be at least 0',
        't.csv, row 6, column "pregnant", value "": must not be missing (write 0 for none)',
        't.csv, row 7, column "age", value "4.5": must be a whole number',
    ]


def test_later_checks_name_the_row_of_the_file(read):
    frame = read("year,2,1\n2002,7,8\n2001,9,6\n", AT_AGE).query("year == 2001")
    assert faults(frame, frame["catch"] > 7, "catch", "is high") == [
        't.csv, row 3, column "2", value "9": is high'
    ]


def test_a_long_list_of_faults_is_cut(refusal):
    listed = refusal("year,weight_kg\n" + "".join(f"{year},-1\n" for year in range(1000, 2000)))
    assert len(listed) == 51 and "950 more rows" in listed[-1]


def test_zero_is_not_missing(read):
    frame = read("year,weight_kg\n2001,0\n2002,\n2003,NA\n2004,-\n2005,n.d.\n2006,0.0\n")
    np.testing.assert_array_equal(frame["weight_kg"], [0, np.nan, np.nan, np.nan, np.nan, 0])


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["1,234", "0,5"], [1.234, 0.5]),
        (["1,234", "0.5"], [1234, 0.5]),
        (["1,234", "1,234,567"], [1234, 1234567]),
        (["1.234", "1.234,5"], [1234, 1234.5]),
        (["1.234", "12"], [1.234, 12]),
        (["2 kg", "3.5²"], [2, 3.5]),
    ],
)
def test_other_values_settle_a_comma_or_point(read, cells, expected):
    frame = read(forms.delimited([["year", "weight_kg"], *enumerate(cells, 2001)], "\t"))
    assert frame["weight_kg"].tolist() == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('year,weight_kg\n2001,"1,234"\n', "ambiguous, as the comma may mark thousands or decimals"),
        ("year;weight_kg\n2001;1.234\n", "ambiguous, as the point"),
        ("year;weight_kg\n2001;1,234\n2002;0,5\n2003;0.5\n", "ambiguous"),
        ("year,weight_kg\n2001,0,5\n", "row 2: has 3 cells and the header 2; a decimal comma"),
        ("year weight_kg\n2001 1\n2002\n2003 1\n", "row 3: has 1 cells and the header 2"),
        ('year,weight_kg,note\n2001,1,"a\n2002,2,b\n', "row 2: a quotation mark is never closed"),
        ("year,weight (g)\n2001,1\n", 'no column "weight_kg" (the nearest is "weight (g)")'),
        ("year,weight_kg\n2001,2 g\n", "must be a number"),
        ("year,weight_kg\n2001,12%\n", "not a percentage"),
        ("year,weight_kg\n2001,1e999\n", "finite"),
        ("year,weight_kg,Year\n2001,1,2002\n", 'columns 1 and 3 are each named "year"'),
        ("year,weight_kg\n2001,1\n2OO2,2\n", 'row 3, column "year", value "2OO2"'),
        ("year,weight_kg\n2001,1\nlast year,2\n", 'value "last year"'),
        ("year,weight_kg\n2001,1\n,2\n", 'row 3, column "year", value "": must not be missing'),
        ("year,weight_kg\n2001,1\n20020,2\n", "at most four digits"),
        ("2001,1\n2002,2\n", "none of the first 100 rows is a header"),
        ("year,weight_kg\n", "no rows of data"),
        ("", "is empty"),
        (b"\xd0\xcf\x11\xe0\xa1", "old xls workbook"),
        (b"PK\3\4 cut short", "not a readable xlsx workbook"),
        (gzip.compress(b"RDX3\nX\n\0\0"), "not readable R data"),
        (gzip.compress(b"year\n" * 99)[:-9], "cannot be unpacked"),
        ("year,weight_kg\n2001,1\n".encode("utf-16")[:-1], "not valid UTF-16"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0", "is not a table"),
    ],
)
def test_refusals_name_the_cause(refusal, text, message):
    assert message in "\n".join(refusal(text))


def test_counts_with_commas_are_thousands(read):
    frame = read('year,age,females,pregnant\n2001,4,"1,234",900\n2002,4,"1,000",9\n', PREGNANCY)
    assert frame["females"].tolist() == [1234, 1000]


@pytest.mark.parametrize(
    "text",
    [
        "year,weight_kg\rAnnée,Poids (kg)\r,(kg)\r2001,1.5\r2002,2\rTotal,3.5\r",
        "sep=;\nYear / Année;Weight (kg)*\n2001;1,5\n# checked\nYear / Année;Weight (kg)*\n2002;2\n"
        "1 Provisoire\n",
        '"year" "weight_kg"\n"1" 2001 1.5\n"2" 2002 2\n',
        "| year | weight_kg |\n| --- | --- |\n| 2001 | 1.5 |\n| 2002 | 2 |\n",
        "year;weight_kg\n2001;1,5\n2002;2b\nMoyenne;1,75\nb 2002 est provisoire\n",
        "id,year,weight_kg\n#1,2001,1.5\n#2,2002.0,2\n",
        "année\tpoids_kg\n2001\t1,5\n2002\t2\n".encode("utf-16-be"),
        "Année,".encode() + "weight_kg,où\n2001,1.5,é\n2002,2,à\n".encode("latin-1"),
        gzip.compress(b"year,weight_kg\n2001,1.5\n2002,2\n"),
    ],
)
def test_untidy_files(read, text):
    assert read(text).to_numpy().tolist() == [[2001, 1.5], [2002, 2]]


def test_an_optional_column_is_not_lost_to_a_slip(read, refusal):
    schema = Schema([YEAR, Column("landings_t", aliases=["catch"], optional=True, default=0, units="t")])
    assert read("year,vessel\n2001,Teleost\n", schema)["landings_t"].tolist() == [0]
    for title in ("landigs_t", "catch (kg)"):
        assert 'is close to "landings_t" (t)' in refusal(f"year,{title}\n2001,5\n", schema)[0]


@pytest.mark.parametrize(
    "text",
    [
        "year,1,2+,Total\n2001,5,0,5\n2002,,7,7\n",
        "Catch at age\nannée\\âge;Âge 1;Âge 2\n2001;5;0\n2002;;7\n",
        '"","X2001","X2002"\n"1",5,NA\n"2",0,7\n',
    ],
)
def test_wide_tables_keep_zeros_and_drop_blanks(read, text):
    assert read(text, AT_AGE).to_numpy().tolist() == [[2001, 1, 5], [2001, 2, 0], [2002, 2, 7]]


def test_undeclared_columns_may_be_kept(read):
    frame = read("year,low,Remarques,high\n2001,1,à revoir,\n", Schema([YEAR], others="number"))
    assert list(frame) == ["year", "low", "high"] and frame["low"][0] == 1 and frame["high"].isna().all()


def test_wide_table_of_two_values(read):
    frame = read("year,females_4,pregnant_4,females_5,pregnant_5\n2001,9,3,8,7\n", PREGNANCY)
    assert frame.to_numpy().tolist() == [[2001, 4, 9, 3], [2001, 5, 8, 7]]


def test_wide_table_loses_no_column(refusal):
    assert refusal("year,1,two,3\n2001,5,6,7\n", AT_AGE) == [
        't.csv, row 1, column 3, value "two": must give the age'
    ]


def test_a_second_block_of_other_ages_is_not_taken_for_the_first(refusal):
    assert (
        'row 4, column "year", value "year"'
        in refusal("year,1,2\n2001,5,6\n\nyear,3,4\n2002,7,8\n", AT_AGE)[0]
    )


def test_a_long_name_without_values_is_not_a_footnote(read):
    schema = Schema([Column("group", "text"), Column("biomass", missing=True)])
    assert len(read("group,biomass\nCod,1\nSmall and very small pelagic fish,\n", schema)) == 2


def test_complete_tables(refusal):
    schema = replace(AT_AGE, complete=["year", "age"])
    assert refusal("year,age,catch\n2001,1,5\n2003,1,5\n", schema) == [
        "t.csv: there is no row for year 2002, age 1"
    ]
    assert "must not be missing" in refusal("year,1,2\n2001,5,\n", schema)[0]
    assert "rows are missing from year 1 to" in refusal("year,age,catch\n1,1,5\n2,1e15,5\n", schema)[0]


def test_text_dates_and_dataset(read):
    schema = Schema(
        [
            Column("sex", "text", choices={"female": ["femelle", "F"], "male": ["M"]}),
            AGE,
            Column("date", "date"),
            Column("share", max=1, units="1"),
        ],
        key=["sex", "age"],
    )
    frame = read("sexe;âge;date;share\nFemelle;10+;03/06/2021;29 %\nMâle;1;21/06/2021;0,5\n", schema)
    data = to_dataset(frame, schema)
    assert data["sex"].values.tolist() == ["female", "male"]
    np.testing.assert_array_equal(data["share"], [[np.nan, 0.29], [0.5, np.nan]])
    assert data["date"].sel(sex="female", age=10) == np.datetime64("2021-06-03")


def test_text_across_columns(read):
    columns = [Column("prey", "text"), Column("predator", "text"), Column("share")]
    schema = Schema(columns, key=["prey", "predator"], wide=Wide("predator", "share"))
    frame = read("prey,Seals,Cod\nHerring,1,\n'=Krill,,1\nTotal,1,1\n", schema)
    assert frame.to_numpy().tolist() == [["=Krill", "Cod", 1], ["Herring", "Seals", 1]]


def test_workbook_formulas_and_merged_cells(read, refusal):
    def saved(last):
        book = openpyxl.Workbook()
        for row in (["year", "age", "catch"], [2001, 1, 1.234], [None, 2, last]):
            book.active.append(row)
        book.active.merge_cells("A2:A3")
        book.save(data := io.BytesIO())
        return data.getvalue()

    assert read(saved("0,5"), AT_AGE).to_numpy().tolist() == [[2001, 1, 1.234], [2001, 2, 0.5]]
    assert "is a formula with no saved result" in refusal(saved("=C2*2"), AT_AGE)[0]


def test_two_sheets_that_fit(read, refusal):
    book = forms.workbook(
        {name: [["year", "weight_kg"], ["2001", kg]] for name, kg in (("old", "1"), ("new", "2"))}
    )
    assert '"old", "new" all have this table\'s columns' in refusal(book)[0]
    assert read(book, replace(INDEX, sheet="New"))["weight_kg"].tolist() == [2]


def test_r_factors_and_missing_integers(tmp_path):
    table = pd.DataFrame(
        {"year": pd.Categorical(["2002", "2001"]), "weight_kg": pd.array([None, 3], "Int32")}
    )
    rdata.write_rds(tmp_path / "t.rds", table)
    np.testing.assert_array_equal(read_table(tmp_path / "t.rds", INDEX), [[2001, 3], [2002, np.nan]])


@pytest.mark.parametrize(
    ("body", "expected"),
    [("1\n1 2\n3 4\n", [1, 2, 3, 4]), ("2\n1 2\n", [1, 2, 1, 2]), ("3\n0.2\n", [0.2] * 4)],
)
def test_lowestoft_layouts(read, body, expected):
    assert read(f"Title\n1 2\n2001 2002\n1 2\n{body}", AT_AGE)["catch"].tolist() == expected


def test_lowestoft_survey_is_catch_over_effort(read):
    frame = read("Title\n101\nEggs\n2001 2002\n1 1 0.4 0.5\n-1 -1\n2 9\n1 -1\n")
    np.testing.assert_array_equal(frame["weight_kg"], [4.5, np.nan])


def test_lowestoft_year_added_without_its_header(refusal):
    assert refusal("Title\n1 2\n2001 2002\n1 2\n1\n1 2\n3\n5 6\n", AT_AGE) == [
        "t.csv, row 7: has 1 values where the header lines call for 2",
        "t.csv: has 3 rows of values where row 3 (2001 to 2002) calls for 2",
    ]


def test_files_as_scientists_keep_them(shared):
    external = shared / "data/external"
    catch = read_table(external / "mackerel/lowestoft/cn.dat", AT_AGE)
    assert catch.shape == (530, 3) and catch.iloc[0].tolist() == [1968, 1, 43062]
    weeks = Schema([Column("week", "date"), Column("CT")], key=["week"])
    assert len(read_table(external / "harp_seal/icegraph_east_coast_0129.csv", weeks)) == 56
    front = read_grids(external / "harp_seal/icegraph_pupping_weeks.xlsx")[0].block(columns=slice(16, None))
    assert read_table(front, weeks)["week"].iloc[0] == pd.Timestamp("1969-03-05")
    kriging = Schema(
        [YEAR, Column("model", "text", missing=True), Column("psill", missing=True)], key=["year"]
    )
    first = read_table(external / "mackerel/egg_survey/krigging_parameters.csv", kriging).iloc[0]
    assert first.tolist() == [1979, "Sphérique", 42840]
    climate = Schema([YEAR, Column("nlci_value", missing=True)], key=["year"])
    assert read_table(external / "harp_seal/nlci_2024.rda", climate)["year"].iloc[-1] == 2024
    assert preamble(external / "consumption/pilot_whale_abundance.txt")["unit"] == "log numbers"


PROPERTY = settings(
    max_examples=60,
    deadline=None,
    derandomize=True,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)


@PROPERTY
@given(
    st.lists(st.floats(0, 1e12) | st.none(), min_size=1, max_size=6), st.sampled_from(["French", "spaces"])
)
def test_any_numbers_read_back_exactly(read, values, form):
    values = [0.5, *values]
    rows = [[str(2001 + i), "" if value is None else repr(value)] for i, value in enumerate(values)]
    frame = read(forms.FORMS[form][1]([["year", "weight_kg"], *rows]))
    np.testing.assert_array_equal(frame["weight_kg"], np.array(values, dtype=float))


@settings(PROPERTY, max_examples=80)
@given(st.lists(st.sampled_from([*'\n\n\n,,,; \t"#*-.%é', "year", "age", "catch", "1", "2", "2001", "NA"])))
def test_any_text_gives_a_table_or_an_input_error(read, pieces):
    for start in ("", "year,age,catch\n", "year,1,2\n", "T\n1 2\n2001 2001\n1 2\n"):
        try:
            data = to_dataset(read(start + "".join(pieces), AT_AGE), AT_AGE)
        except InputError as error:
            assert error.faults and all(fault.startswith("t.csv") for fault in error.faults)
        else:
            assert isinstance(data, xr.Dataset) and data["catch"].min() >= 0
