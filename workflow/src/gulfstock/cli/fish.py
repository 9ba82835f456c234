"""`gulfstock fish`: fit a folder of Lowestoft files."""

import sys
from pathlib import Path

import pandas as pd

from gulfstock.errors import GulfstockError, placed
from gulfstock.fish.fit.search import fit
from gulfstock.fish.tables.folder import read_folder
from gulfstock.inference.outcome import sound
from gulfstock.io.output import csv_text
from gulfstock.notices import Severity, notices_of

COLUMNS = ("year", "ssb", "ssb_lower", "ssb_upper", "fbar", "recruitment")


def fish(folder: Path) -> None:
    """Print the estimates as CSV, and the likelihood and notices on standard error."""
    data = read_folder(folder)
    with placed(f"{folder}: "):
        result = fit(data)
    for notice in notices_of(result, Severity.NOTE, Severity.WARNING):
        print(f"{notice.severity.capitalize()}: {notice}", file=sys.stderr)
    if not sound(result):
        reasons = "; ".join(map(str, notices_of(result, Severity.UNSOUND)))
        raise GulfstockError(f"{reasons}. Share or fix those parameters, or simplify the model.")
    print(f"Negative log likelihood: {result['negative_log_likelihood'].item():.4f}", file=sys.stderr)
    sys.stdout.write(csv_text(pd.DataFrame({name: result[name].values for name in COLUMNS})))
