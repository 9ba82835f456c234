"""Oversized files are refused, and a long table is read, by a process whose memory is capped."""

import gzip
import struct
import subprocess
import sys
import zipfile

import pytest

from tests.io import forms

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="caps memory as Linux does")

CAPPED = """
import resource, sys
import openpyxl, pandas, rdata
from gulfstock.errors import InputError
from gulfstock.food_web.tables.formats.models import read_model
from gulfstock.io.table import Column, Schema, read_table

pandas.Series(["starts the string allocator"]).sort_values()
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 600_000_000,) * 2)
schema = Schema([Column("year", "integer"), Column("catch")])
for path in sys.argv[1:]:
    try:
        print(len(read_model(path) if path.endswith("xml") else read_table(path, schema)), "rows")
    except InputError as error:
        print(error.faults[0])
"""


def capped(paths):
    done = subprocess.run([sys.executable, "-c", CAPPED, *paths], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


def sparse(path):
    with path.open("wb") as file:
        file.truncate(3_000_000_000)


def workbook_with(path, rows, repeats=1):
    path.write_bytes(forms.workbook({}))
    with zipfile.ZipFile(path) as book:
        parts = {name: book.read(name) for name in book.namelist() if "sheet1" not in name}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        for name, part in parts.items():
            book.writestr(name, part)
        with book.open("xl/worksheets/sheet1.xml", "w") as sheet:
            sheet.write(
                b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>'
            )
            for _ in range(repeats):
                sheet.write(rows)
            sheet.write(b"</sheetData></worksheet>")


def r_sequence(path):
    """What R writes for `1:1e9`: a length, a start and a step."""

    def symbol(name):
        return struct.pack(">4i", 2, 1, 0x40009, len(name)) + name

    header = b"X\n" + struct.pack(">4i", 3, 0x40300, 0x30500, 5) + b"UTF-8"
    info = symbol(b"compact_intseq") + symbol(b"base") + struct.pack(">5i", 2, 13, 1, 13, 254)
    path.write_bytes(header + struct.pack(">i", 238) + info + struct.pack(">2i3di", 14, 3, 1e9, 1, 1, 254))


def written(content):
    return lambda path: path.write_bytes(content())


OVERSIZED = {
    "huge.csv": (sparse, "limit of 100 MB"),
    "huge.eiixml": (sparse, "limit of 50 MB"),
    "packed.rda": (written(lambda: gzip.compress(b"0" * 10_000_000) * 300), "unpacked file is larger"),
    "rows.csv": (written(lambda: b"year,catch\n" + b"1,1\n" * 2_000_001), "2,000,000 rows"),
    "columns.csv": (written(lambda: b"year,catch" + b",x" * 3000), "2,000 columns"),
    "cells.csv": (written(lambda: b"year,catch" + b",x" * 1900 + b"\n1,1" * 500_000), "20,000,000 cells"),
    "line.csv": (written(lambda: b"1," * 10_000_000), "a line is larger"),
    "years.dat": (written(lambda: b"T\n1 2\n1000 999999999\n1 10\n3\n0.2\n"), "2,000,000 rows"),
    "sequence.rds": (r_sequence, "2,000,000 rows"),
    "packed.xlsx": (lambda path: workbook_with(path, b" " * 10_000_000, 11), "unpacked workbook is larger"),
    "far.xlsx": (
        lambda path: workbook_with(path, b'<row r="9999999999"><c><v>1</v></c></row>'),
        "2,000,000 rows",
    ),
    "crowded.xlsx": (
        lambda path: workbook_with(path, b"<row>" + b"<c/>" * 9_000_000 + b"</row>"),
        "limit of",
    ),
    "elements.eiixml": (written(lambda: b"<EwEModel>" + b"<a/>" * 9_000_000), "limit of"),
}


def test_oversized_files_are_refused_within_the_cap(tmp_path):
    for name, (write, _) in OVERSIZED.items():
        write(tmp_path / name)
    lines = capped(tmp_path / name for name in OVERSIZED)
    for (name, (_, message)), line in zip(OVERSIZED.items(), lines, strict=True):
        assert name in line and message in line


@pytest.mark.full
def test_a_million_rows_are_read_within_the_cap(tmp_path):
    rows = "".join(f"{1970 + row % 50},{row / 7:.4f},4T\n" for row in range(1_000_000))
    (tmp_path / "long.csv").write_text("year,catch,area\n" + rows)
    assert capped([tmp_path / "long.csv"]) == ["1000000 rows"]
