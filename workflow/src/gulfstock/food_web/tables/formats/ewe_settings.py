"""Ecosim's settings by group that have no counterpart here, to be named when a model uses them."""

import pandas as pd

from gulfstock.notices import Notice, note

#: By column of EwE's database: how its title starts in Group info, the feature, and whether it is on.
SETTINGS = {
    "FtimeAdjust": ("feeding time adjust", "food_web.feeding_time", lambda value: value > 0),
    "RiskTime": ("predator effect", "food_web.risk", lambda value: value > 0),
    "SwitchPower": ("switching power", "food_web.switching", lambda value: value > 0),
    "CmCo": ("qbmax", "food_web.handling", lambda value: (value > 0) & (value < 1000)),
    "QmQo": ("density dep", "food_web.catchability", lambda value: value > 1),
    "Pbmaxs": ("max rel p b", "food_web.most_pb", lambda value: (value > 0) & (value != 2)),
}


def switched_on(groups: pd.DataFrame) -> list[Notice]:
    """The features that any group uses, in a table with some of the columns of `SETTINGS`."""
    return [
        note(feature)
        for column, (_, feature, is_on) in SETTINGS.items()
        if column in groups and is_on(groups[column]).any()
    ]
