"""One stock's data, from the tables of a config."""

import json
from collections.abc import Mapping

import xarray as xr

from gulfstock.errors import InputError
from gulfstock.fish.tables.tidy import SCHEMAS, from_tables, with_bounds, with_consumption
from gulfstock.io.names import correction
from gulfstock.notices import noticed
from gulfstock.settings import CARRIED, carried, file_stem

FOLDER = "folder"


def table_name(key: str, table: str) -> str:
    """What a stock's folder or tidy table is called among the system's tables."""
    return file_stem(key) if table == FOLDER else f"{file_stem(key)}.{table}"


def joined(own: Mapping[str, xr.Dataset]) -> xr.Dataset:
    """``own`` has a stock's `folder` or its tidy tables, by those names."""
    data = own[FOLDER] if FOLDER in own else from_tables(own)
    if "catch_bounds" in own:
        data = with_bounds(data, own["catch_bounds"])
    if "consumption" in own:
        data = with_consumption(data, own["consumption"])
    attrs = {"model": data.attrs.get("model", "{}"), **noticed(data, *own.values())}
    return data.drop_attrs(deep=False).assign_attrs(attrs)


def assemble(tables: Mapping[str, xr.Dataset], key: str) -> xr.Dataset:
    """One stock's data, from the tables of a config. Raises `InputError` if they do not fit together.

    Args:
        tables: From `load_tables(config, "fish")`.
        key: The stock's key under `fish.stocks`.

    Returns:
        The data for `fit`, as from `read_folder`. They carry the stock's settings in the config.
    """
    own = {table: tables[name] for table in (FOLDER, *SCHEMAS) if (name := table_name(key, table)) in tables}
    if not own:
        known = list(dict.fromkeys(name.partition(".")[0] for name in tables))
        raise InputError(f"there is no stock '{key}'. {correction(key, known)}")
    stocks = json.loads(carried(*own.values()).get(CARRIED, "{}")).get("stocks", {})
    section = [one for name, one in stocks.items() if file_stem(name) == file_stem(key)]
    return joined(own).assign_attrs({CARRIED: json.dumps(section[0])} if section else {})
