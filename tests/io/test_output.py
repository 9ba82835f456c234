import csv

import numpy as np
import openpyxl
import pandas as pd
import pytest

from gulfstock.io.output import write_csv, write_workbook
from gulfstock.io.table import Column, Schema, read_table

NAMES = ["=1+1", "+A1", "-A1", "@SUM(A1)", "Morue, âgée"]
TABLE = pd.DataFrame({"group": NAMES, "=change": [-1.5, 0, np.nan, 2, 1 / 3]})


def test_csv_text_stays_text_and_reads_back(tmp_path):
    write_csv(TABLE, path := tmp_path / "t.csv")
    header, *rows = csv.reader(path.read_text("utf-8").splitlines())
    assert header == ["group", "'=change"]
    assert rows[:3] == [["'=1+1", "-1.5"], ["'+A1", "0.0"], ["'-A1", ""]]
    back = read_table(path, Schema([Column("group", "text"), Column("change", missing=True)], ordered=True))
    assert back["group"].tolist() == NAMES
    np.testing.assert_array_equal(back["change"], TABLE["=change"])


def test_workbook_holds_no_formula(tmp_path):
    long = "harvest/limits: " + "x" * 30
    write_workbook({long: TABLE, long + "y": TABLE}, path := tmp_path / "t.xlsx")
    book = openpyxl.load_workbook(path)
    assert len(set(book.sheetnames)) == 2 and max(map(len, book.sheetnames)) <= 31
    sheet = book.worksheets[0]
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [(name, "s") for name in NAMES]
    assert [cell.value for cell in sheet["B"][:4]] == ["=change", -1.5, 0, None]


def test_workbook_keeps_each_kind_of_value(tmp_path):
    values = [" a <b> & c ", "two\r\nlines", "bell\a", "#N/A", True, 7, 1e-300, -np.inf, None, pd.NA, ""]
    wide = pd.DataFrame([range(30)], columns=["same"] * 30)
    sheets = {"mixed": pd.DataFrame({"value": values, "one": 1}), "wide": wide, "empty": pd.DataFrame()}
    write_workbook(sheets | {"quoted": TABLE}, path := tmp_path / "t.xlsx")
    book = openpyxl.load_workbook(path)
    expected = [" a <b> & c ", "two\r\nlines", "bell ", "#N/A", True, 7, 1e-300, "-inf", None, None, None]
    assert [cell.value for cell in book["mixed"]["A"][1:]] == expected
    assert list(book["wide"].values) == [("same",) * 30, tuple(range(30))]
    assert not list(book["empty"].values) and book["wide"].freeze_panes == "A2"
    assert [cell.quotePrefix for cell in book["quoted"]["A"][1:]] == [True] * 4 + [False]


def test_a_failed_write_keeps_the_old_file(tmp_path):
    write_csv(TABLE, path := tmp_path / "t.csv")
    before = path.read_bytes()
    with pytest.raises(UnicodeError):
        write_csv(pd.DataFrame({"group": pd.Series(["\ud800"], dtype=object)}), path)
    assert path.read_bytes() == before and list(tmp_path.iterdir()) == [path]
