"""Reading the port samples: length frequencies, the fish examined in the laboratory, and landings."""

from collections.abc import Callable
from pathlib import Path

import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.names import fold
from gulfstock.io.table import Column, Schema, faults, read_table
from gulfstock.mackerel.samples.tables.columns import DATE_COLUMNS, calendar, column, optional, stored

#: A length this many times from the table's median is taken for one in another unit.
UNIT_SLIP = 5
#: Fulton's condition factor, 100 g / cm³, is near 1. Outside these limits a unit is wrong.
CONDITION = (0.02, 20)

_STRATUM_COLUMNS = (*DATE_COLUMNS, Column("division", "text"), Column("gear", "text", aliases=("engin",)))
_LENGTH_COLUMNS = (
    optional("length_mm", aliases=("longueur_mm",), above=0, max=10_000),
    optional("length_cm", aliases=("longueur_cm",), above=0, max=1000),
    optional("length", aliases=("longueur",), above=0, max=10_000),
    optional("length_unit", "text", aliases=("unit", "unite"), choices=("mm", "cm")),
)
_SEXES = {"female": ("f", "femelle"), "male": ("m",), "unknown": ("u", "i", "indetermine", "inconnu")}

_LANDINGS = Schema(
    [*_STRATUM_COLUMNS, Column("landings_t", aliases=("tonnes", "debarquements_t"), min=0)], ordered=True
)
_LENGTHS = Schema(
    [
        *_STRATUM_COLUMNS,
        *_LENGTH_COLUMNS,
        Column("sample", "text", aliases=("echantillon",), optional=True),
        Column("count", aliases=("nombre",), min=0, optional=True),
    ],
    ordered=True,
)
_FISH = Schema(
    [
        *_STRATUM_COLUMNS,
        *_LENGTH_COLUMNS,
        optional("weight_g", aliases=("poids_g", "masse_g"), above=0),
        optional("age", "integer", min=0, max=200),
        optional("sex", "text", aliases=("sexe",), choices=_SEXES),
        optional("maturity_stage", "integer", aliases=("stade_de_maturite",), min=0),
        optional("gonad_g", aliases=("gonades_g",), min=0),
        optional("eggs", aliases=("oeufs",), above=0),
    ],
    ordered=True,
)

_STRATUM = {
    "year": ("year", "year"),
    "quarter": ("1", "quarter"),
    "division": ("", "division"),
    "gear": ("", "gear"),
}
_MEASURES = {
    "weight_g": ("g", "weight"),
    "age": ("year", "age on 1 January"),
    "maturity_stage": ("1", "maturity stage"),
    "gonad_g": ("g", "weight of the gonads"),
    "eggs": ("1", "eggs counted in the ovaries"),
}
_LENGTH = {"length_mm": ("mm", "length")}


def _spelt(names: pd.Series, spelling: Callable[[str], str]) -> pd.Series:
    return names.map({name: spelling(name) for name in names.unique()})


def _strata(frame: pd.DataFrame, path: Path) -> tuple[pd.DataFrame, list[str]]:
    """Each row's date and stratum, with one spelling for each name."""
    if not {"quarter", "month", "date", "day_of_year"} & set(frame):
        raise InputError(f"{path}: needs a column `quarter`, `month`, `date` or `day_of_year`.")
    rows, found = calendar(frame, path)
    found += faults(frame, rows["quarter"].isna(), "division", "this row needs a quarter, a month or a date")
    rows["quarter"] = rows["quarter"].fillna(1).astype(int)
    return rows.assign(division=_spelt(frame["division"], str.upper), gear=_spelt(frame["gear"], fold)), found


def _millimetres(frame: pd.DataFrame, path: Path) -> tuple[pd.Series, list[str]]:
    """Lengths in mm. Units may be mixed only where each row names its own."""
    given = [name for name in ("length_mm", "length_cm", "length") if name in frame]
    if not given or ("length" in frame and "length_unit" not in frame):
        raise InputError(
            f"{path}: needs a column `length_mm` or `length_cm`, or `length` with `length_unit`."
        )
    scale = frame["length_unit"].map({"mm": 1, "cm": 10}) if "length_unit" in frame else float("nan")
    by_header = column(frame, "length_mm").fillna(10 * column(frame, "length_cm"))
    length = (column(frame, "length") * scale).fillna(by_header).astype(float)
    found = faults(frame, length.isna(), given[0], "needs a length and its unit")
    usual = by_header.quantile(0.5, interpolation="higher")
    slip = (by_header < usual / UNIT_SLIP) | (by_header > usual * UNIT_SLIP)
    rule = (
        f"is far from the usual {usual:g} mm, as if millimetres and centimetres were mixed. Convert it, or "
        "use the columns `length` and `length_unit`"
    )
    return length, found + faults(frame, slip, given[0], rule)


def read_landings_by_stratum(path: Path) -> xr.Dataset:
    """Read the landings. Rows of one stratum add up.

    Args:
        path: A table of landings by year, quarter or month, division and gear.

    Returns:
        By `row`: each stratum and its `landings_t`, in tonnes.
    """
    frame = read_table(path, _LANDINGS)
    rows, found = _strata(frame, path)
    if found:
        raise InputError(found)
    rows = (
        rows.assign(landings_t=frame["landings_t"])
        .groupby(list(_STRATUM), as_index=False)["landings_t"]
        .sum()
    )
    return stored(rows, _STRATUM | {"landings_t": ("t", "landings")})


def read_length_samples(path: Path) -> xr.Dataset:
    """Read the length frequencies. A row with no `count` is one fish.

    Args:
        path: A table of lengths by stratum and sample.

    Returns:
        By `row`: the `count` of fish at each `length_mm` in each sample.
    """
    frame = read_table(path, _LENGTHS)
    (rows, found), (length, slips) = _strata(frame, path), _millimetres(frame, path)
    if found or slips:
        raise InputError(found + slips)
    # With no sample names, the fish of a stratum and day are one sample.
    sample = pd.factorize(frame["sample"] if "sample" in frame else rows["day"], sort=True)[0]
    rows = rows.assign(sample=sample, length_mm=length, count=frame.get("count", 1.0))
    rows = rows.groupby([*_STRATUM, "sample", "length_mm"], as_index=False)["count"].sum()
    return stored(rows, _STRATUM | {"sample": ("1", "sample")} | _LENGTH | {"count": ("1", "fish measured")})


def read_fish_samples(path: Path) -> xr.Dataset:
    """Read the fish that were examined in the laboratory.

    Args:
        path: A table with a row for each fish.

    Returns:
        By `row`: its stratum, date and `length_mm`, and any age, sex, stage, `weight_g`, `gonad_g` and eggs.
    """
    frame = read_table(path, _FISH)
    (rows, found), (length, slips) = _strata(frame, path), _millimetres(frame, path)
    sex = frame["sex"].fillna("").replace("", "unknown") if "sex" in frame else "unknown"
    rows = rows.assign(length_mm=length, sex=sex, **{name: column(frame, name) for name in _MEASURES})
    if "weight_g" in frame and not slips:
        condition = 1e5 * rows["weight_g"] / length**3
        rule = "does not suit the fish's length: check the unit of lengths, and that weights are in grams"
        found += faults(frame, (condition < CONDITION[0]) | (condition > CONDITION[1]), "weight_g", rule)
    if "gonad_g" in frame:
        found += faults(
            frame, rows["gonad_g"] >= rows["weight_g"], "gonad_g", "must be under the fish's weight"
        )
    if found or slips:
        raise InputError(found + slips)
    dates = {"month": ("1", "month"), "day": ("day of year", "day")}
    return stored(rows, _STRATUM | dates | _LENGTH | {"sex": ("", "sex")} | _MEASURES)
