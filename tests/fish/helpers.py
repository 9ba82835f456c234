"""A made-up stock with two catch fleets, two surveys and an index, simulated without the package's model."""

from functools import cache

import numpy as np
import pandas as pd

from gulfstock import fish
from gulfstock.fish.tables.stock import joined

YEARS, AGES = np.arange(1981, 2021), np.arange(2, 8)
SURVEYS = {"spring": (slice(0, 4), 0.25), "autumn": (slice(1, 6), 0.8)}
#: A factor on all the catch leaves the size of the stock unknown.
SCALELESS = {"catch_scaling": [{"years": YEARS.tolist()}]}


def long(name, values, years=YEARS, ages=AGES, **labels):
    index = pd.MultiIndex.from_product([years, ages], names=["year", "age"])
    return pd.DataFrame({name: np.ravel(values)} | labels, index).reset_index()


@cache
def frames(seed=0, length=40, plus_group=True):
    """The tidy tables, and the true SSB and F. The last year has surveys only."""
    rng, years = np.random.default_rng(seed), YEARS[0] + np.arange(length)
    time = np.arange(length)[:, None]
    weight, natural = (1 + 0.1 * np.sin(time / 4)) * 3 * (1 - np.exp(-0.3 * AGES)) ** 3, 0.15 + 0.2 / AGES
    maturity, effort = ((AGES - 2) / 3).clip(0, 1), np.exp(0.7 * np.sin(time / 6))
    patterns = {
        "nets": np.array([0.02, 0.06, 0.15, 0.2, 0.2, 0.2]),
        "trawl": np.array([0.1, 0.2, 0.15, 0.1, 0.1, 0.1]),
    }
    walks = {
        name: rng.normal(0, 0.04, (length, 5)).cumsum(axis=0)[:, [0, 1, 2, 3, 4, 4]] for name in patterns
    }
    f = {name: effort * pattern * np.exp(walks[name]) for name, pattern in patterns.items()}
    total = natural + sum(f.values())
    numbers = np.tile(5e4 * np.exp(-0.5 * np.arange(6)), (length, 1))
    spawning = weight * maturity * np.exp(-0.2 * (total - natural) - 0.3 * natural)
    for year in range(1, length):
        ssb, alive = (
            (numbers * spawning)[max(year - 2, 0)].sum(),
            numbers[year - 1] * np.exp(-total[year - 1]),
        )
        numbers[year] = [4 * ssb / (1 + 6e-5 * ssb), *alive[:-2], alive[-2] + plus_group * alive[-1]]
        numbers[year] *= rng.lognormal(0, [0.4, *[0.12] * 5])
    caught = {name: numbers * one / total * (1 - np.exp(-total)) for name, one in f.items()}
    catch = [
        long("catch", (one * rng.lognormal(0, 0.15, one.shape))[:-1], years[:-1], fleet=name)
        for name, one in caught.items()
    ]
    surveys = []
    for name, (ages, at) in SURVEYS.items():
        seen = (0.01 * numbers * np.exp(-at * total) * rng.lognormal(0, 0.25, total.shape))[5:, ages]
        surveys.append(long("index", seen, years[5:], AGES[ages], survey=name, time=at))
    ssb = (numbers * spawning).sum(axis=1)
    surveys.append(
        long("index", 0.1 * ssb * rng.lognormal(0, 0.2, length), years, [-1], survey="sound", time=0.5)
    )
    biology = long("weight", weight, years, f_before=0.2, m_before=0.3).assign(
        maturity=np.tile(maturity, length), natural_mortality=np.tile(natural, length)
    )
    biology = biology.assign(catch_weight=1.1 * biology["weight"], fecundity=biology["weight"] ** 1.3)
    tables = {"catch": pd.concat(catch), "surveys": pd.concat(surveys), "biology": biology}
    return {name: table.reset_index(drop=True) for name, table in tables.items()}, ssb, sum(f.values())


def data_of(tables):
    return joined({name: table.rename_axis("row").to_xarray() for name, table in tables.items()})


@cache
def stock():
    """Its data, and their fit with the default model."""
    data = data_of(frames()[0])
    return data, fish.fit(data, fish.ModelSettings(mean_f_ages=(3, 6)))


def _rows(frame, name):
    return frame.pivot(index="year", columns="age", values=name)


def _lines(wide, lead=""):
    return [lead + " ".join(map(repr, row)) for row in wide.to_numpy().tolist()]


def matrix(frame, name):
    wide = _rows(frame, name)
    header = [name, "1 2", f"{wide.index[0]} {wide.index[-1]}", f"{wide.columns[0]} {wide.columns[-1]}", "1"]
    return "\n".join([*header, *_lines(wide), ""])


def write_folder(folder, prefix="", tables=None):
    """The same stock as Lowestoft files. Its catch fleets are then `catch_1` and `catch_2`."""
    tables = tables or frames()[0]
    files = {
        f"cn_0000{n}": matrix(rows, "catch")
        for n, (_, rows) in enumerate(tables["catch"].groupby("fleet"), 1)
    }
    columns = {"sw": "weight", "cw": "catch_weight", "mo": "maturity", "nm": "natural_mortality"}
    for stem, name in (columns | {"pf": "f_before", "pm": "m_before"}).items():
        files[stem] = matrix(tables["biology"], name)
    lines = ["Surveys", "103"]
    for name, rows in tables["surveys"].groupby("survey"):
        wide, time = _rows(rows, "index"), rows["time"].iloc[0]
        lines += [name, f"{wide.index[0]} {wide.index[-1]}", f"1 1 {time - 0.125} {time + 0.125}"]
        lines += [f"{wide.columns[0]} {wide.columns[-1]}", *_lines(2 * wide, "2 ")]
    folder.mkdir(parents=True, exist_ok=True)
    for stem, text in (files | {"survey": "\n".join(lines) + "\n"}).items():
        (folder / f"{prefix}{stem}.dat").write_text(text)
    return folder


def write_tables(folder, tables=None):
    """The `inputs` that name the stock's tidy tables, written as CSV."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, table in (tables := tables or frames()[0]).items():
        table.to_csv(folder / f"{name}.csv", index=False)
    return {name: str(folder / f"{name}.csv") for name in tables}
