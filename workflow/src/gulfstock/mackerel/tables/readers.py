"""The tables of a mackerel assessment: the engine's, and the landings of Canada and the US."""

import pandas as pd

from gulfstock.fish.censored.tables import readers as fish
from gulfstock.io.table import Column, Rule


def _fleet(name: str, label: str) -> Column:
    return Column(name, min=0, missing=True, optional=True, units="t", long_name=label)


def _foreign_over_total(table: pd.DataFrame) -> object:
    return table["us_foreign_t"] > table.get("us_total_t", 0)


SCHEMAS = fish.SCHEMAS | {
    "landings": fish.by_year(
        _fleet("canada_commercial_t", "Canadian vessels in Canadian waters"),
        _fleet("canada_foreign_t", "foreign vessels in Canadian waters"),
        fish.measure(
            "canada_total_t", "t", "landings from Canadian waters", "landings_t", "débarquements_t", min=0
        ),
        _fleet("us_commercial_t", "US commercial landings"),
        _fleet("us_recreational_t", "US recreational landings"),
        _fleet("us_discards_t", "US discards"),
        _fleet("us_foreign_t", "foreign vessels in US waters"),
        _fleet("us_total_t", "catch from US waters"),
        rules=(Rule("us_foreign_t", _foreign_over_total, "must not exceed us_total_t"),),
    ),
    "canadian_catch": fish.bounds("Canada's catch"),
    "us_catch": fish.by_year(fish.measure("catch_t", "t", "catch by US vessels", "catch", "captures", min=0)),
}
