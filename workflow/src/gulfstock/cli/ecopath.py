"""`gulfstock ecopath`: balance a model file or folder."""

import sys
from pathlib import Path

import pandas as pd

from gulfstock.food_web.ecopath import balance
from gulfstock.food_web.formats.models import read_model
from gulfstock.io.output import csv_text
from gulfstock.store import labels


def ecopath(path: Path) -> None:
    """Print each group's trophic level, biomass and EE as CSV, and warnings on standard error."""
    model = balance(read_model(path, neighbours=True))
    columns = {name: model[name].values for name in ("group", "trophic_level", "biomass", "ee")}
    sys.stdout.write(csv_text(pd.DataFrame(columns).round({"trophic_level": 10, "ee": 12})))
    for warning in labels(model, "warnings"):
        print(f"Warning: {warning}", file=sys.stderr)
    for feature in labels(model, "unused"):
        print(f"Warning: Ecosim will not use this model's {feature}", file=sys.stderr)
