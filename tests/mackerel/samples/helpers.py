"""Samples for the tests, saved and read back as a user's would be."""

import tempfile
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

from gulfstock.mackerel import samples

RESOURCES = Path(__file__).parents[3] / "resources/mackerel/samples"
NAMES = ("egg_stations", "fish_samples", "length_samples", "landings_by_stratum")


def read(name, frame):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"{name}.csv")
        pd.DataFrame(frame).to_csv(path, index=False)
        return getattr(samples, f"read_{name}")(path)


@cache
def bundled(name):
    return getattr(samples, f"read_{name}")(RESOURCES / f"{name}.csv")


def raw(name):
    return pd.read_csv(RESOURCES / f"{name}.csv")


def curves(years, midpoint=172.0, slope=25.0, **errors):
    frame = pd.DataFrame({"year": years, "midpoint": midpoint, "slope": slope, **errors})
    return frame.set_index("year").to_xarray()


def grid_survey(year=2000, density=100.0, day=172, **columns):
    """A survey of 36 stations, at 10 °C."""
    east, north = np.indices((6, 6)).reshape(2, -1)
    place = {"station": [f"S{n}" for n in range(36)], "latitude": 46 + north / 3, "longitude": -64 + east / 2}
    return pd.DataFrame(
        {"year": year, "day_of_year": day, "temperature_c": 10.0, "eggs_per_m2": density, **place, **columns}
    )
