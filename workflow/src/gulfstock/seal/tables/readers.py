"""A herd's tables: their columns, and the rules that each must meet by itself."""

import ast
from collections.abc import Mapping, Sequence
from importlib.util import decode_source
from pathlib import Path

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.io.store import quantity
from gulfstock.io.table import Column, Rule, Schema, Wide, faults, read_table, to_dataset

TOTAL = "total"

#: The names that a column may hold, each with its other spellings.
Choices = Mapping[str, Sequence[str]]

_YEAR = Column("year", "integer", min=1700, max=2300)
_AGE = Column("age", "integer", min=0, max=100)


def _count(name: str, long_name: str, *aliases: str) -> Column:
    return Column(name, "integer", aliases=aliases, min=0, units="animals", long_name=long_name)


def read_pup_production(path: Path, areas: Choices) -> xr.Dataset:
    """Pup surveys by year and area. Each year needs a total, or a row for every area."""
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
            Column("pups", aliases=("chiots", "petits"), min=0, units="animals", long_name="pups surveyed"),
            Column(
                "pups_se",
                aliases=("se", "erreur type", "chiots_et"),
                min=0,
                units="animals",
                long_name="standard error",
            ),
        ],
        key=("year", "area"),
        rules=[
            Rule("pups", lambda t: (t["area"] == TOTAL) & (t["pups"] == 0), "a total must be above 0"),
            Rule(
                "pups_se",
                lambda t: (t["pups"] > 0) & (t["pups_se"] == 0),
                "must be above 0 where pups were counted",
            ),
        ],
    )
    table = read_table(path, schema)
    by_year = table.assign(total=table["area"] == TOTAL).groupby("year")
    partial = ~by_year["total"].transform("any") & (by_year["area"].transform("size") < len(areas))
    found = faults(
        table, partial, "year", f"needs a row for area {TOTAL}, or one for each of {', '.join(areas)}"
    )
    found += faults(table, by_year["pups"].transform("sum") == 0, "pups", "the year's total must be above 0")
    if found:
        raise InputError(found)
    return to_dataset(table, schema)


def read_pregnancy(path: Path) -> xr.Dataset:
    """Females examined and found pregnant, by year and age."""
    schema = Schema(
        [
            _YEAR,
            _AGE,
            _count("females", "females examined", "femelles", "sampled"),
            _count("pregnant", "females pregnant", "gestantes", "gravides"),
        ],
        key=("year", "age"),
        rules=[Rule("pregnant", lambda t: t["pregnant"] > t["females"], "must not exceed females")],
    )
    return to_dataset(read_table(path, schema), schema)


def read_age_composition(path: Path) -> xr.Dataset:
    """Seals aged, by year and age."""
    schema = Schema(
        [_YEAR, _AGE, _count("seals", "seals aged", "phoques")],
        key=("year", "age"),
        wide=Wide("age", "seals"),
    )
    return to_dataset(read_table(path, schema), schema)


def read_removals(path: Path, sources: Choices, levels: Choices) -> xr.Dataset:
    """Reported removals, with a row for every year and source: a year without any is a zero."""
    schema = Schema(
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
