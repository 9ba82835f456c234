"""Small predators and tables for the consumption tests."""

import numpy as np
import xarray as xr

from gulfstock.consumption.fit.simulation import simulate
from gulfstock.consumption.model.resolution import resolve
from gulfstock.consumption.model.sampling import Sampler
from gulfstock.consumption.settings import Predator

YEARS = [2000, 2001, 2002]

#: With 1,000 animals, these eat 1,000 x 0.5 x 100 days x 2 kg = 100 t.
PLAIN = {
    "abundance": {"table": "numbers"},
    "diet_share": {"fixed": 0.5},
    "days": {"fixed": 100},
    "daily_intake": {"fixed": 2},
}


def by_year(years=YEARS, **columns):
    values = {
        name: ("year", np.broadcast_to(np.array(of, float), len(years))) for name, of in columns.items()
    }
    return xr.Dataset(values, {"year": years})


def predator(changes=None, **settings):
    return Predator(parameters=PLAIN | (changes or {}), **settings)


def numbers(levels=None):
    return {"numbers": by_year(value=1000).expand_dims(levels or {})}


def tonnes(changes=None, tables=None, draws=20, **settings):
    """Draws by year of the plain predator with these changes."""
    tables = numbers(settings.get("levels")) | (tables or {})
    return simulate("shark", predator(changes, **settings), tables, draws)["consumption"].sel(
        sharing="declared"
    )


def drawn(name, changes, tables=None, draws=20_000, **settings):
    """One parameter's draws, by draw, year and level."""
    model = resolve("shark", predator(changes, **settings), numbers(settings.get("levels")) | (tables or {}))
    sampler = Sampler(model)
    chunks = sampler.chunks(draws)
    return np.concatenate(
        [np.broadcast_to(v[name], (at.stop - at.start, *sampler.shape)) for at, v in chunks]
    )
