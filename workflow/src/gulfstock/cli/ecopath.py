"""`gulfstock ecopath`: balance a model file or folder."""

import sys
from pathlib import Path

import pandas as pd

from gulfstock.food_web.model.ecopath import balance
from gulfstock.food_web.model.flows import unused_warnings
from gulfstock.food_web.tables.formats.models import read_model
from gulfstock.io.output import csv_text
from gulfstock.notices import Severity, notices_of


def ecopath(path: Path) -> None:
    """Print each group's trophic level, biomass and EE as CSV, and warnings on standard error."""
    model = balance(read_model(path, neighbours=True))
    columns = {name: model[name].values for name in ("group", "trophic_level", "biomass", "ee")}
    sys.stdout.write(csv_text(pd.DataFrame(columns).round({"trophic_level": 10, "ee": 12})))
    for notice in [*notices_of(model, Severity.WARNING), *unused_warnings(model)]:
        print(f"Warning: {notice}", file=sys.stderr)
