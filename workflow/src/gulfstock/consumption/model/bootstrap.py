"""Bootstraps from raw samples: diet shares by sample within stratum, and stomach weights by tow.

Each replicate takes n - 1 of a stratum's n samples (Rao and Wu), since taking n understates the variance of
small strata.
"""

from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd
import xarray as xr

REPLICATES = 2000

Rng = np.random.Generator


def _stratified_ratio(units: pd.DataFrame, rng: Rng) -> np.ndarray:
    """Replicates of sum(top) / sum(bottom), from one row for each independent unit.

    With `stratum_weight`, each stratum's mean unit is weighted by it. Without, every unit counts alike.
    """
    totals, pooled = np.zeros((REPLICATES, 2)), np.zeros(2)
    for _, stratum in units.groupby("stratum"):
        values = stratum[["top", "bottom"]].to_numpy()
        n, taken = len(values), max(len(values) - 1, 1)
        weight = stratum["stratum_weight"].iloc[0] if "stratum_weight" in stratum else n
        pooled += weight * values.mean(0)
        for block in np.array_split(totals, 1 + n // 500):
            block += weight * values[rng.integers(n, size=(len(block), taken))].mean(1)
    if pooled[1] == 0:
        return np.full(REPLICATES, np.nan)
    # A replicate of empty stomachs alone says nothing about the diet, and takes the samples' own ratio.
    fallback = np.full(REPLICATES, pooled[0] / pooled[1])
    return np.divide(totals[:, 0], totals[:, 1], out=fallback, where=totals[:, 1] > 0)


def _units(samples: pd.DataFrame, by: list[str]) -> pd.DataFrame:
    """Rows that are resampled together, summed."""
    how = {"top": "sum", "bottom": "sum"} | (
        {"stratum_weight": "first"} if "stratum_weight" in samples else {}
    )
    return samples.groupby(by).agg(how).reset_index()


def diet_units(samples: pd.DataFrame, cell: list[str]) -> pd.DataFrame:
    """Prey weight over the weight of all food, by sample. Rows with one `sample` name stay together."""
    samples = samples.assign(top=samples["prey_weight"], bottom=samples["total_weight"])
    if "sample" not in samples:
        samples = samples.assign(sample=range(len(samples)))
    return _units(samples, [*cell, "stratum", "sample"])


def stomach_units(samples: pd.DataFrame, cell: list[str]) -> pd.DataFrame:
    """Stomach contents over the number of fish, by tow: the fish of one tow have fed alike."""
    return _units(samples.assign(top=samples["stomach_weight"], bottom=1.0), [*cell, "stratum", "tow"])


#: For each parameter that can come from samples, the column that marks such a table, and its units.
SAMPLED: dict[str, tuple[str, Callable[[pd.DataFrame, list[str]], pd.DataFrame]]] = {
    "diet_share": ("prey_weight", diet_units),
    "stomach_weight": ("tow", stomach_units),
}


def bootstrap(samples: xr.Dataset, parameter: str, levels: Sequence[str], rng: Rng) -> tuple[xr.Dataset, int]:
    """Replicates by year and level, as a table of presampled draws, and how many strata have a lone unit."""
    frame = samples.to_dataframe().reset_index(drop=True)
    if "stratum" not in frame:
        frame["stratum"] = ""
    cell = [name for name in ("year", *levels) if name in frame]
    units = SAMPLED[parameter][1](frame, cell)
    lone = int((units.groupby([*cell, "stratum"]).size() == 1).sum())
    if not cell:
        return xr.Dataset({"value": ("draw", _stratified_ratio(units, rng))}), lone
    coords = {name: np.unique(units[name].to_numpy()) for name in cell}
    replicates = np.full((*map(len, coords.values()), REPLICATES), np.nan)
    for labels, group in units.groupby(cell):
        place = tuple(np.searchsorted(coords[name], label) for name, label in zip(cell, labels, strict=True))
        replicates[place] = _stratified_ratio(group, rng)
    return xr.Dataset({"value": ((*cell, "draw"), replicates)}, coords), lone
