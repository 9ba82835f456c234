"""Edits to a table's file, as a yearly update makes them."""

from pathlib import Path

import pandas as pd


def add_year(path: Path) -> None:
    """Repeat the last year as the next."""
    table = pd.read_csv(path)
    last = table[table.year == table.year.max()]
    pd.concat([table, last.assign(year=last.year + 1)]).to_csv(path, index=False)
