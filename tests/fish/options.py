"""Every option of the model, in a few sets, each with the tables that it needs."""

import numpy as np
import pandas as pd

from gulfstock.fish import ModelSettings
from tests.fish.helpers import YEARS, data_of, frames

ALL_AGES = [2, 3, 4, 5, 6, 7]
SEPARABLE = {"f_states": [ALL_AGES], "selectivity": [[2], [3]], "observed_as": "composition"}

OPTIONS = {
    "defaults": {},
    "correlated errors": {
        "recruitment": "ricker",
        "fleets": {
            "nets": {"f_correlation": "equal", "errors": "distance", "sd": [[2], [3, 4, 5, 6, 7]]},
            "trawl": {"f_correlation": "independent", "f_sd": [[2, 3], [4, 5, 6, 7]]},
            "spring": {"errors": "unstructured", "plus_group": True},
            "autumn": {"errors": "distance", "distances": [[3], [4, 5, 6]]},
            "sound": {"measures": "total_biomass"},
        },
    },
    "powers, links and scaling": {
        "recruitment": "beverton_holt",
        "recruitment_lag": 3,
        "catch_scaling": [{"years": [1990, 1991]}, {"years": [1992], "ages": [2, 3]}],
        "fleets": {
            "nets": {"variance_link": [[2, 3, 4]], "sd": [[2, 3, 4], [5, 6, 7]], "errors": "distance"},
            "spring": {"power": [[2, 3]], "q": {"young": [2, 3], "old": [4, 5]}},
            "autumn": {"q": {"young": [3], "old": [4, 5, 6, 7]}},
            "sound": {"measures": "fishable_biomass"},
        },
    },
    "weights": {
        "recruitment": "periods",
        "recruitment_breaks": [1995],
        "plus_group": False,
        "fleets": {"spring": {"weights": "variances"}, "sound": {"measures": "total_numbers"}},
    },
    "recruits of the same year": {
        "recruitment": "beverton_holt",
        "recruitment_lag": 0,
        "fleets": {"sound": {"measures": "catch"}},
    },
    "censored, with predators": {
        "catch_bound_sd": 0.1,
        "predation_selectivity": [1, 0.5, 0.1],
        "fleets": {"nets": SEPARABLE, "sound": {"measures": "eggs"}},
    },
}


def case(name, years=40, gaps=False):
    """The data and settings of one set. With ``gaps``, a tenth of the surveys' values are missing."""
    tables, rng = dict(frames(0, years, OPTIONS[name].get("plus_group", True))[0]), np.random.default_rng(1)
    surveys = tables["surveys"]
    if gaps:
        surveys = surveys.assign(index=surveys["index"].where(rng.uniform(size=len(surveys)) > 0.1, 0))
    if name == "weights":
        weights = np.where(surveys["survey"] == "spring", 0.05, 1) * rng.uniform(0.3, 3, len(surveys))
        surveys = surveys.assign(observation_weight=np.where(surveys["year"] % 4, weights, np.nan))
    if name == "censored, with predators":
        nets = tables["catch"].query("fleet == 'nets'").merge(tables["biology"])
        tonnes = (nets["catch"] * nets["catch_weight"]).groupby(nets["year"]).sum()
        bounds = pd.DataFrame({"fleet": "nets", "lower": 0.95 * tonnes, "upper": 1.05 * tonnes})
        eaten = 1500 * np.exp(0.5 * np.sin(np.arange(years) / 3))
        tables["consumption"] = pd.DataFrame(
            {"year": YEARS[0] + np.arange(years), "consumption": eaten, "log_sd": 0.2}
        )
        if gaps:
            bounds.iloc[4, 1:], tables["consumption"].loc[[2, 3], "consumption"] = 0, [0, np.nan]
        tables["catch_bounds"] = bounds.reset_index()
    return data_of(tables | {"surveys": surveys}), ModelSettings.model_validate(OPTIONS[name])
