"""Reading the egg survey's tables: its tows, and spawning curves that were fitted elsewhere."""

from pathlib import Path

import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.table import Column, Rule, Schema, faults, read_table
from gulfstock.mackerel.samples.model.frames import GIVEN_CURVE, described
from gulfstock.mackerel.samples.model.stations import egg_density
from gulfstock.mackerel.samples.tables.columns import DATE_COLUMNS, calendar, column, optional, stored

_YES_OR_NO = {"1": ("yes", "oui", "true", "vrai"), "0": ("no", "non", "false", "faux")}

_STATIONS = Schema(
    [
        *DATE_COLUMNS,
        Column("station", "text", optional=True),
        optional("pass", "text", aliases=("passage",)),
        Column("latitude", aliases=("lat",), min=-90, max=90, missing=True),
        Column("longitude", aliases=("lon", "long"), min=-180, max=180, missing=True),
        Column("temperature_c", aliases=("temperature", "temp"), above=0, max=40, missing=True),
        optional("eggs_per_m2", aliases=("N_m2", "oeufs_par_m2"), min=0),
        optional("stage_1", aliases=("stade_1",), min=0),
        optional("stage_5", aliases=("stade_5",), min=0),
        optional("fraction", above=0, max=1),
        optional("depth_m", aliases=("depth", "profondeur", "profondeur_m"), above=0),
        optional("volume_m3", aliases=("volume",), above=0),
        optional("rejected", "text", aliases=("rejete",), choices=_YES_OR_NO),
        # These two mark the survey's own station file.
        optional("use", "text", choices=_YES_OR_NO),
        optional("stn", "text"),
    ],
    ordered=True,
)
_COUNTED = ("stage_1", "stage_5", "fraction", "depth_m", "volume_m3")
_TOW = {
    "year": ("year", "year"),
    "pass": ("1", "pass of the survey"),
    "day": ("day of year", "day"),
    "station": ("", "station"),
    "latitude": ("degrees_north", "latitude"),
    "longitude": ("degrees_east", "longitude"),
    "temperature_c": ("degC", "temperature of the top 10 m"),
    "eggs_per_m2": ("m-2", "density of stage 1 and stage 5 eggs"),
    "rejected": ("1", "whether the survey was rejected"),
}

_CURVES = Schema(
    [
        Column("year", "integer", min=1800, max=2200),
        Column("midpoint", aliases=("x0", "logistic_param_x0"), min=1, max=366, missing=True),
        Column("slope", aliases=("b", "logistic_param_b", "pente"), above=1, missing=True),
        optional("midpoint_se", min=0),
        optional("slope_se", min=0),
    ],
    key=("year",),
    rules=[
        Rule(
            "slope", lambda t: t.slope.isna() != t.midpoint.isna(), "needs a midpoint and a slope, or neither"
        )
    ],
)


def _density(frame: pd.DataFrame, path: Path) -> tuple[pd.Series, list[str]]:
    """Each tow's density, as given or else from its counts."""
    if "eggs_per_m2" not in frame and not set(_COUNTED) <= set(frame):
        raise InputError(f"{path}: needs the column `eggs_per_m2`, or all of {', '.join(_COUNTED)}.")
    first, fifth, *gear = (column(frame, name) for name in _COUNTED)
    density = column(frame, "eggs_per_m2").fillna(egg_density(first + fifth, *gear))
    unfinished = density.isna() & (first.notna() | fifth.notna())
    found = []
    for name in _COUNTED:
        if name in frame:
            found += faults(frame, unfinished & frame[name].isna(), name, "is needed where eggs were counted")
    if (absent := [name for name in _COUNTED if name not in frame]) and unfinished.any():
        found.append(f"{path}: tows whose eggs were counted also need {', '.join(absent)}.")
    return density, found


def read_egg_stations(path: Path) -> xr.Dataset:
    """Read the tows of the egg survey. Those of a pass named `extra` are left out.

    Args:
        path: A table with a row for each tow.

    Returns:
        By `row`: its year, day, position (degrees), temperature (°C) and `eggs_per_m2`.
    """
    frame = read_table(path, _STATIONS)
    dates, found = calendar(frame, path)
    density, unfinished = _density(frame, path)
    blank = pd.Series("", frame.index)
    tows = frame.assign(year=dates["year"], day=dates["day"], eggs_per_m2=density)
    if "stn" in frame and "use" in frame:
        # In that file `use` = 1 marks the rejected surveys, and a letter after a station a later visit.
        tows["rejected"] = frame["use"]
        tows["station"] = frame.get("station", frame["stn"]).str.replace(r"(?<=\d)[a-z]$", "", regex=True)
    elif "use" in frame:
        found.append(
            f"{path}: a column `use` could mean either. Mark rejected surveys in a column `rejected`."
        )
    tows["rejected"] = (tows.get("rejected", blank) == "1").astype(int)

    passes = frame.get("pass", blank).fillna("").str.lower().replace("", "1")
    tows["pass"] = pd.to_numeric(passes, errors="coerce")
    if "pass" in frame:
        found += faults(
            frame, tows["pass"].isna() & (passes != "extra"), "pass", "must be a number or `extra`"
        )
    towed = density.notna() & tows["pass"].notna()
    for name in ("latitude", "longitude"):
        found += faults(frame, towed & frame[name].isna(), name, "is needed for a tow")
    found += faults(
        frame, towed & dates["day"].isna(), "latitude", "this tow needs a `date` or a `day_of_year`"
    )
    measured = frame["temperature_c"].groupby([tows["year"], passes]).transform("count")
    found += faults(frame, towed & (measured == 0), "temperature_c", "no tow of this pass has a temperature")
    if found or unfinished:
        raise InputError(found + unfinished)
    return stored(tows.dropna(subset="pass"), _TOW)


def read_spawning_curves(path: Path) -> xr.Dataset:
    """Read spawning curves that were fitted elsewhere.

    Args:
        path: A table with a row for each year.

    Returns:
        By year: `midpoint` (day of year) and `slope`, with their standard errors if known.
    """
    frame = read_table(path, _CURVES)
    return described(frame.reindex(columns=["year", *GIVEN_CURVE]), "year", GIVEN_CURVE)
