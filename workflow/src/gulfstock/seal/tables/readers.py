"""A herd's tables: their columns, and the rules that each must meet by itself."""

import ast
from collections.abc import Mapping, Sequence
from dataclasses import replace
from importlib.util import decode_source
from pathlib import Path

import pandas as pd
import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.grid import read_grids
from gulfstock.io.header import SEARCHED_ROWS, find_header
from gulfstock.io.store import quantity
from gulfstock.io.table import Column, Rule, Schema, Wide, faults, read_table, to_dataset
from gulfstock.seal.settings.model import RemovalColumns

TOTAL = "total"

#: The names that a column may hold, each with its other spellings.
Choices = Mapping[str, Sequence[str]]

_YEAR = Column("year", "integer", min=1700, max=2300)
_AGE = Column("age", "integer", min=0, max=100)
_NUMBER = r"\d[\d\s.,]*"
_MISSING = "must not be missing"


def _count(name: str, long_name: str, *aliases: str) -> Column:
    return Column(name, "integer", aliases=aliases, min=0, units="animals", long_name=long_name)


def read_pup_production(path: Path, areas: Choices) -> xr.Dataset:
    """Pup surveys by year and area. Each needs a total, or a row for every area. A blank row is no survey."""
    schema = Schema(
        [
            _YEAR,
            Column(
                "area",
                "text",
                ("aire", "région"),
                choices={**areas, TOTAL: ()},
                optional=True,
                default=TOTAL,
            ),
            Column(
                "pups",
                aliases=("chiots", "petits", "obs"),
                min=0,
                missing=True,
                units="animals",
                long_name="pups surveyed",
            ),
            Column(
                "pups_se",
                aliases=("se", "erreur type", "chiots_et"),
                min=0,
                missing=True,
                units="animals",
                long_name="standard error",
            ),
        ],
        key=("year", "area"),
        rules=[
            Rule("pups", lambda t: t["pups"].isna() & t["pups_se"].notna(), _MISSING),
            Rule("pups_se", lambda t: t["pups_se"].isna() & t["pups"].notna(), _MISSING),
            Rule("pups", lambda t: (t["area"] == TOTAL) & (t["pups"] == 0), "a total must be above 0"),
            Rule(
                "pups_se",
                lambda t: (t["pups"] > 0) & (t["pups_se"] == 0),
                "must be above 0 where pups were counted",
            ),
        ],
    )
    table = read_table(path, schema)
    counted = table["pups"].notna()
    if not counted.any():
        raise InputError(f"{path}: has no survey")
    by_year = table.assign(total=counted & (table["area"] == TOTAL)).groupby("year")
    partial = counted & ~by_year["total"].transform("any") & (by_year["pups"].transform("count") < len(areas))
    found = faults(
        table, partial, "year", f"needs a row for area {TOTAL}, or one for each of {', '.join(areas)}"
    )
    none = counted & (by_year["pups"].transform("sum") == 0)
    if found := found + faults(table, none, "pups", "the year's total must be above 0"):
        raise InputError(found)
    return to_dataset(table[counted], schema)


def read_pregnancy(path: Path) -> xr.Dataset:
    """Females examined and found pregnant, by year and age. With none examined, the second may be blank."""
    schema = Schema(
        [
            _YEAR,
            _AGE,
            _count("females", "females examined", "femelles", "sampled", "nSampled"),
            replace(_count("pregnant", "females pregnant", "gestantes", "gravides", "nPreg"), missing=True),
        ],
        key=("year", "age"),
        rules=[
            Rule("pregnant", lambda t: t["pregnant"] > t["females"], "must not exceed females"),
            Rule(
                "pregnant",
                lambda t: t["pregnant"].isna() & (t["females"] > 0),
                f"{_MISSING} (write 0 for none)",
            ),
        ],
    )
    return to_dataset(read_table(path, schema).fillna({"pregnant": 0}).astype({"pregnant": "int64"}), schema)


def read_age_composition(path: Path) -> xr.Dataset:
    """Seals aged, by year and age."""
    schema = Schema(
        [_YEAR, _AGE, _count("seals", "seals aged", "phoques")],
        key=("year", "age"),
        wide=Wide("age", "seals"),
    )
    return to_dataset(read_table(path, schema), schema)


def _removals_schema(sources: Choices, levels: Choices) -> Schema:
    return Schema(
        [
            _YEAR,
            Column("source", "text", choices=sources),
            Column(
                "reported", aliases=("déclarés", "prises"), min=0, units="animals", long_name="seals reported"
            ),
            Column(
                "yoy_fraction",
                aliases=("proportion_ja", "proportion de jeunes"),
                min=0,
                max=1,
                units="1",
                long_name="share of young of the year",
            ),
            Column(
                "reported_uncertainty",
                "text",
                ("incertitude_déclarés", "incertitude_prises"),
                choices=levels,
                units="1",
                long_name="uncertainty of the number reported",
            ),
            Column(
                "yoy_fraction_uncertainty",
                "text",
                ("incertitude_proportion_ja",),
                choices=levels,
                units="1",
                long_name="uncertainty of the share of young",
            ),
        ],
        key=("year", "source"),
        complete=("year", "source"),
    )


def _has_columns(path: Path, schema: Schema) -> bool:
    headers = (find_header(grid.cells[:SEARCHED_ROWS].tolist(), schema) for grid in read_grids(path))
    return any(not header.lacks(schema) for header in headers)


def _by_source(path: Path, layout: RemovalColumns) -> pd.DataFrame:
    """A table with a column for each kind of removal, summed into the rows of the usual one."""
    columns = [Column(name, min=0, optional=True) for name in layout.kinds]
    table = read_table(path, Schema([_YEAR, *columns], key=("year",), complete=("year",), others="text"))
    others = table.drop(columns=["year", *layout.kinds], errors="ignore").astype(str)
    if unknown := [name for name in others if others[name].str.fullmatch(_NUMBER).any()]:
        raise InputError(
            f"{path}: the column {name} would not be counted: add it to model.removal_columns, or delete it"
            for name in unknown
        )
    if not (kinds := {name: kind for name, kind in layout.kinds.items() if name in table}):
        raise InputError(f"{path}: it needs the column source, or some of {', '.join(layout.kinds)}")
    parts = (
        table[["year"]].assign(source=kind.source, reported=table[name], young=table[name] * kind.young)
        for name, kind in kinds.items()
    )
    rows = pd.concat(parts).groupby(["year", "source"], as_index=False).sum()
    return rows.assign(
        yoy_fraction=(rows.pop("young") / rows["reported"]).fillna(0),
        reported_uncertainty=layout.reported_uncertainty,
        yoy_fraction_uncertainty=layout.yoy_fraction_uncertainty,
    )


def read_removals(
    path: Path, sources: Choices, levels: Choices, layout: RemovalColumns | None = None
) -> xr.Dataset:
    """Reported removals, with a row for every year and source: a year without any is a zero.

    Given a `layout`, the file may instead have a row for each year and a column for each kind of removal.
    """
    schema = _removals_schema(sources, levels)
    if layout and not _has_columns(path, Schema([_YEAR, schema["source"]])):
        return to_dataset(_by_source(path, layout), schema)
    return to_dataset(read_table(path, schema), schema)


def read_ice_survival(path: Path) -> xr.Dataset:
    """The share of each year's pups that survives poor ice, where that is known and not estimated."""
    survival = Column(
        "ice_survival",
        aliases=("survival", "survRate", "survie"),
        above=0,
        max=1,
        units="1",
        long_name="share of pups that survives poor ice",
    )
    schema = Schema([_YEAR, survival], key=("year",))
    return to_dataset(read_table(path, schema), schema)


def read_climate_index(path: Path) -> xr.Dataset:
    """A yearly climate index. A blank is a year without one."""
    names = ("index", "nlci", "nlci_value", "indice climatique", "indice", "ictnl", "value")
    index = Column(
        "climate_index", aliases=names, min=-10, max=10, missing=True, units="1", long_name="climate index"
    )
    schema = Schema([_YEAR, index], key=("year",))
    return to_dataset(read_table(path, schema), schema)


def read_pymc_model(path: Path) -> xr.Dataset:
    """The text of a Python file that defines `model(data, priors)`. Only the fit runs it."""
    try:
        source = decode_source(path.read_bytes())
        tree = ast.parse(source)
    except (SyntaxError, ValueError) as error:
        line = f", line {error.lineno}" if getattr(error, "lineno", None) else ""  # type: ignore[union-attr]
        raise InputError(
            f"{path}{line}: this is not Python in UTF-8 ({getattr(error, 'msg', error)})"
        ) from None
    if not any(isinstance(node, ast.FunctionDef) and node.name == "model" for node in tree.body):
        raise InputError(f"{path}: it needs a function `model(data, priors)` that returns a PyMC model")
    return xr.Dataset({"source": quantity((), source, "", "Python source of the PyMC model")})
